"""From the options that name engines to a bench on which cases can be judged."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from harness.corpus.case import Case
from harness.engines.definition import read_definitions
from harness.engines.discovery import requests_for
from harness.errors import EngineUnusable
from harness.judge.verdict import Row
from harness.oracle.expectation import Derivation
from harness.runner.pipeline import DEFAULT_TIMEOUT, Bench, Prepared
from harness.runner.probe import Probed, probe_all
from harness.runner.program import Program, program_for
from harness.runner.workspace import open_workspace


@dataclass(frozen=True)
class Setup:
    engines: Sequence[str] = ()  # as given to -e; none means all that are installed
    engines_files: Sequence[Path] = ()
    mode: str = "batch"
    edition: str = "latest"
    timeout: float = DEFAULT_TIMEOUT

    def probe(
        self, workspace: Path, features: Collection[str] | None = None, snippet: Program | None = None
    ) -> list[Probed]:
        requests = requests_for(self.engines, read_definitions(self.engines_files))
        return probe_all(requests, workspace, self.mode, self.timeout, features, snippet)

    @contextmanager
    def bench(
        self, features: Collection[str] | None = None, snippet: Program | None = None
    ) -> Iterator[Bench]:
        """An engine that is there but cannot start is an error, whether or not it was asked for by name."""
        with open_workspace() as workspace:
            probed = self.probe(workspace, features, snippet)
            if problems := [item.problem for item in probed if item.problem]:
                advice = "" if self.engines else "\nName the other engines with -e to run without it."
                raise EngineUnusable("\n".join(problems) + advice)
            engines = sorted((item.engine for item in probed if item.engine), key=lambda engine: engine.label)
            if not engines:
                raise EngineUnusable("no engine was found; `fndiff engines` tells how to get them")
            yield Bench(tuple(engines), workspace, self.mode, self.edition, self.timeout)

    def check(self, case: Case, derivation: Derivation, jobs: int = 1) -> Row:
        """One case on every engine, as quickly as can be."""
        program = program_for(case, derivation, self.mode)
        with self.bench(derivation.footprint.needs, program) as bench:
            return bench.judge([Prepared(0, case, derivation, program)], jobs)[0]
