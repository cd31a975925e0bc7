"""The public Python API, described in docs/python.md. Every other module may change without notice."""

import json
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from harness.corpus.case import GOALS, Case
from harness.errors import CannotJudge, FndiffError
from harness.oracle.derive import derive
from harness.results.lines import encode_rows
from harness.results.store import StoredRun
from harness.runner.session import Setup
from harness.text import join_surrogates

__all__ = ["CannotJudge", "FndiffError", "check", "expect", "read_results"]


def _case(source: str, subject: str | None, goal: str) -> Case:
    if goal not in GOALS:
        raise FndiffError(f"the goal is script or module, not `{goal}`")
    return Case("snippet", join_surrogates(source), subject and join_surrogates(subject), goal)


def expect(source: str, subject: str | None = None, *, goal: str = "script") -> dict[str, Any]:
    """The oracle's answer, with the keys of `fndiff oracle`. Raises CannotJudge rather than guess."""
    return derive(_case(source, subject, goal)).expectation.to_json()


def check(
    source: str, subject: str | None = None, *, goal: str = "script", engines: Sequence[str] = ()
) -> list[dict[str, Any]]:
    """A result for each engine, with the keys of `--format jsonl`. Engines are named as for `-e`."""
    case = _case(source, subject, goal)
    setup = Setup(engines)
    row = setup.check(case, derive(case))
    return [json.loads(line) for line in encode_rows([row], setup.mode).splitlines()]


def read_results(run: str | os.PathLike[str]) -> Iterator[dict[str, Any]]:
    """The results of a stored run, whichever release wrote it."""
    stored = StoredRun.open(Path(run))
    for row in stored.rows():
        yield from map(json.loads, encode_rows([row], stored.manifest.options.mode).splitlines())
