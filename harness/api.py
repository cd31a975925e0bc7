"""The public Python API of docs/python.md, which `import fndiff` gives. Other modules are internal."""

import json
import os
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harness import __version__ as __version__
from harness.corpus.case import GOALS, Case
from harness.corpus.selection import Selection
from harness.engines.modes import MODES
from harness.errors import CannotJudge, FndiffError, Note
from harness.judge.editions import EDITIONS
from harness.oracle.derive import Unjudged, derive
from harness.pipeline import record
from harness.pipeline.setup import DEFAULT_TIMEOUT, Setup, default_jobs
from harness.report.html import write_report
from harness.results.lines import encode_rows
from harness.results.store import StoredRun
from harness.scripts.asking import ask
from harness.scripts.questions import Question, question_of
from harness.text import join_surrogates

__all__ = ["CannotJudge", "FndiffError", "Note", "Run", "check", "expect", "read_results", "run"]

_Path = str | os.PathLike[str]


def _require_choice(what: str, given: str, choices: Collection[str]) -> None:
    if given not in choices:
        raise FndiffError(f"the {what} is {' or '.join(choices)}, not `{given}`")


def _several(given: Any) -> tuple[Any, ...]:
    return (given,) if isinstance(given, str | os.PathLike) else tuple(given)


def _case(source: str, subject: str | None, goal: str) -> Case:
    _require_choice("goal", goal, GOALS)
    return Case("snippet", join_surrogates(source), subject and join_surrogates(subject), goal)


def expect(source: str, subject: str | None = None, *, goal: str = "script") -> dict[str, Any]:
    """The oracle's answer, with the keys of `fndiff oracle`. Raises CannotJudge rather than guess."""
    return derive(_case(source, subject, goal)).expectation.to_json()


def check(
    source: str, subject: str | None = None, *, goal: str = "script", engines: Sequence[str] = ()
) -> list[dict[str, Any]]:
    """A result for each function and engine, as from `--format jsonl`. Engines are named as for `-e`."""
    case, setup = _case(source, subject, goal), Setup(_several(engines))
    try:
        question = question_of(case)
    except FndiffError:
        question = Question(case, derive(case), None)
    if isinstance(question.derivation, Unjudged):
        derive(case)
    rows = ask(question, setup).rows or [setup.check(case, derive(case))]
    return [json.loads(line) for line in encode_rows(rows, setup.mode).splitlines()]


def read_results(run: str | os.PathLike[str]) -> Iterator[dict[str, Any]]:
    """The results of a stored run, whichever release wrote it."""
    stored = StoredRun.open(Path(run))
    for row in stored.rows():
        yield from map(json.loads, encode_rows([row], stored.manifest.options.mode).splitlines())


@dataclass(frozen=True)
class Run:
    """A finished run. It stands for its folder wherever a path is wanted."""

    folder: Path
    counts: dict[str, dict[str, int]]  # by engine and verdict
    unexpected: int  # the failures that the baseline does not know

    def __fspath__(self) -> str:
        return os.fspath(self.folder)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return read_results(self.folder)


def run(
    paths: _Path | Sequence[_Path] = (),
    *,
    engines: Sequence[str] = (),
    engines_files: _Path | Sequence[_Path] = (),
    full: bool = False,
    patterns: Sequence[str] = (),
    cases: Sequence[str] = (),
    shard: tuple[int, int] | None = None,
    mode: str = "batch",
    edition: str = "latest",
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int | None = None,
    out: _Path | None = None,
    label: str = "",
    baseline: _Path | None = None,
    update_baseline: bool = False,
    cache: bool = True,
) -> Run:
    """What `fndiff run` does, with no printing. Raises FndiffError where that exits 2."""
    _require_choice("mode", mode, MODES)
    _require_choice("edition", edition, EDITIONS)
    if timeout <= 0 or (jobs is not None and jobs < 1) or (shard and not 1 <= shard[0] <= shard[1]):
        raise FndiffError("`timeout` and `jobs` must be positive, and `shard` is (I, N) with I from 1 to N")
    request = record.RunRequest(
        Selection(tuple(map(Path, _several(paths))), full, _several(patterns), _several(cases), shard),
        Setup(_several(engines), list(map(Path, _several(engines_files))), mode, edition, timeout),
        Path(out) if out else None,
        label,
        Path(baseline) if baseline else None,
        update_baseline,
    )
    packed = record.record(request, jobs or default_jobs(), cache, record.Watcher())
    write_report(packed)
    packed.summary.require_judged()
    return Run(packed.run.folder.absolute(), packed.run.manifest.counts, packed.summary.unexpected)
