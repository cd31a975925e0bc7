"""A run: derive, render, ask every engine, judge, and hold against the baseline."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeVar

from harness.engines.modes import Mode
from harness.judge.slips import Slip, slip_in
from harness.judge.verdict import Row
from harness.pipeline.examiner import Examiner, Numbered
from harness.pipeline.parallel import chunk_sizes, in_chunks
from harness.results.baseline import Baseline

_T = TypeVar("_T")

MAX_CHUNK: dict[str, int] = {Mode.BATCH: 8000, Mode.ISOLATED: 20, Mode.FILE: 200}


@dataclass
class Chunk(Generic[_T]):
    """What came of some neighbouring cases."""

    size: int
    kept: _T
    slips: list[Slip]


def run(
    examiner: Examiner,
    cases: Iterable[Numbered],
    total: int,
    keep: Callable[[list[Row]], _T],
    *,
    jobs: int = 1,
    baseline: Baseline | None = None,
    skips_unjudged: bool = False,
    largest_chunk: int | None = None,
) -> Iterator[Chunk[_T]]:
    """Chunks in the order of the cases. `keep` runs in the workers, and chooses what they send back."""
    largest = min(MAX_CHUNK[examiner.mode], largest_chunk or total)
    work = partial(_run_chunk, examiner, keep, baseline, skips_unjudged)
    return in_chunks(work, cases, chunk_sizes(total, jobs, max(largest, 1)), jobs)


def _run_chunk(
    examiner: Examiner,
    keep: Callable[[list[Row]], _T],
    baseline: Baseline | None,
    skips_unjudged: bool,
    cases: list[Numbered],
    threads: int,
) -> Chunk[_T]:
    prepared = examiner.prepare(cases)
    if not skips_unjudged:
        examiner.require_all(cases, prepared)
    rows = examiner.examine(prepared, threads)
    if baseline:
        rows = [baseline.mark(row, examiner.mode, examiner.edition) for row in rows]
    slips = (
        slip_in(item.case, item.derivation)
        for item in prepared
        if item.derivation.expectation.throws or item.case.about
    )
    return Chunk(len(cases), keep(rows), list(filter(None, slips)))
