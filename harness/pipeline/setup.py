"""From the options that name engines to engines that are ready for cases."""

import os
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from harness.corpus.case import Case
from harness.engines.definition import read_definitions
from harness.engines.discovery import requests_for
from harness.engines.modes import Mode
from harness.errors import EngineUnusable
from harness.judge.verdict import Row
from harness.oracle.expectation import Derivation
from harness.pipeline.cache import Cache
from harness.pipeline.examiner import Examiner, Prepared
from harness.runner.probe import Probed, probe_all
from harness.runner.program import Program, program_for
from harness.runner.workspace import open_workspace

DEFAULT_TIMEOUT = 10.0


def default_jobs() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass(frozen=True)
class Setup:
    engines: Sequence[str] = ()  # as given to -e; none means all that are installed
    engines_files: Sequence[Path] = ()
    mode: str = Mode.BATCH.value
    edition: str = "latest"
    timeout: float = DEFAULT_TIMEOUT

    def probe(
        self, workspace: Path, features: Collection[str] | None = None, snippet: Program | None = None
    ) -> list[Probed]:
        requests = requests_for(self.engines, read_definitions(self.engines_files))
        return probe_all(requests, workspace, self.mode, self.timeout, features, snippet)

    @contextmanager
    def start(
        self, features: Collection[str] | None = None, snippet: Program | None = None, cached: bool = False
    ) -> Iterator[Examiner]:
        """An engine that is there but cannot start is an error, whether or not it was asked for by name."""
        cache = Cache.open() if cached else None
        with open_workspace() as workspace:
            probed = self.probe(workspace, features, snippet)
            problems = [item.problem for item in probed if item.problem]
            if problems and not self.engines:
                problems.append("Name the other engines with -e to run without it.")
            if problems:
                raise EngineUnusable("\n".join(problems))
            engines = sorted((item.engine for item in probed if item.engine), key=lambda engine: engine.label)
            if not engines:
                raise EngineUnusable("no engine was found; `fndiff engines` tells how to get them")
            answered = {item.request.label: item.answered for item in probed}
            try:
                yield Examiner(
                    tuple(engines),
                    workspace,
                    self.mode,
                    self.edition,
                    self.timeout,
                    self.engines_files,
                    cache,
                    answered,
                )
            finally:
                if cache:
                    cache.prune()

    def check(self, case: Case, derivation: Derivation, jobs: int = 1) -> Row:
        """One case on every engine, as quickly as can be."""
        program = program_for(case, derivation, self.mode)
        with self.start(derivation.footprint.needs, program) as examiner:
            return examiner.examine([Prepared(0, case, derivation, program)], jobs)[0]
