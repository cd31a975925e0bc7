"""Joining shards, or runs of single engines, into the run that one machine would have made."""

import heapq
import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from harness.errors import FndiffError
from harness.judge.verdict import Row
from harness.results.manifest import EngineRecord, Manifest
from harness.results.store import StoredRun


def merged_manifest(runs: list[StoredRun]) -> Manifest:
    """Raises unless the runs are the parts of one whole."""
    first = runs[0]
    parts: dict[str, list[tuple[StoredRun, EngineRecord]]] = defaultdict(list)
    for run in runs:
        if not run.manifest.complete:
            raise FndiffError(
                f"{run.folder} is incomplete; finish it with `fndiff run --resume {run.folder}`"
            )
        if run.manifest.corpus != first.manifest.corpus:
            raise FndiffError(
                f"mismatched corpus: {run.folder} and {first.folder} ran different cases "
                "(other files, --full or -k, or another fndiff)"
            )
        for option in ("mode", "edition"):
            ours, theirs = getattr(run.manifest.options, option), getattr(first.manifest.options, option)
            if ours != theirs:
                raise FndiffError(
                    f"mismatched {option}: {run.folder} has {ours}, {first.folder} has {theirs}"
                )
        for engine in run.manifest.engines:
            parts[engine.name].append((run, engine))
    for name, shards in parts.items():
        _check_shards(name, shards)
    baselines = {run.manifest.options.baseline for run in runs}
    return Manifest(
        [parts[name][0][1] for name in sorted(parts)],
        replace(
            first.manifest.options, shard=None, baseline=baselines.pop() if len(baselines) == 1 else None
        ),
        first.manifest.corpus,
        sum(run.manifest.total for run, _ in next(iter(parts.values()))),
        started=min(run.manifest.started for run in runs),
        checks=first.manifest.checks,
        fndiff=first.manifest.fndiff,  # which judged the results
    )


def _check_shards(engine: str, shards: list[tuple[StoredRun, EngineRecord]]) -> None:
    first_run = shards[0][0]
    count = (first_run.manifest.options.shard or (1, 1))[1]
    seen: dict[int, StoredRun] = {}
    for run, record in shards:
        index, of = run.manifest.options.shard or (1, 1)
        if of != count:
            raise FndiffError(
                f"{run.folder} is one of {of} shards of {engine}, but {first_run.folder} is one of {count}"
            )
        if index in seen:
            raise FndiffError(
                f"{run.folder} and {seen[index].folder} both hold shard {index}/{count} of {engine}"
            )
        for other, earlier in shards[: len(seen)]:
            if not record.is_same_build(earlier):
                raise FndiffError(
                    f"mismatched builds: {run.folder} ran {record}, but {other.folder} ran {earlier}"
                )
        seen[index] = run
    missing = [f"{index}/{count}" for index in range(1, count + 1) if index not in seen]
    if missing:
        raise FndiffError(f"missing shard {', '.join(missing)} of {engine}")


def merged_rows(runs: list[StoredRun]) -> Iterator[Row]:
    rows = heapq.merge(*(run.rows() for run in runs), key=lambda row: row.index)
    for _, group in itertools.groupby(rows, key=lambda row: row.index):
        parts = list(group)
        answers = sorted(
            (answer for part in parts for answer in part.answers), key=lambda answer: answer.engine
        )
        yield replace(parts[0], answers=answers)
