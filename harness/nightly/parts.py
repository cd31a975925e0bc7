"""Sorting what a night's jobs left into the runs that can be merged, and the problems."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from harness.errors import FndiffError
from harness.files import read_text
from harness.nightly import layout
from harness.results.merge import merged_manifest
from harness.results.store import StoredRun
from harness.results.summary import Summary


@dataclass
class Parts:
    whole: list[StoredRun] = field(default_factory=list)
    apart: list[StoredRun] = field(default_factory=list)  # they have results, but cannot be merged
    problems: dict[str, str] = field(default_factory=dict)  # by engine

    @property
    def engines(self) -> set[str]:
        return {engine.name for run in self.whole for engine in run.manifest.engines}

    def expect(self, names: Collection[str]) -> None:
        present = self.engines | {run.folder.name for run in self.whole}
        for name in sorted(set(names) - present):
            self.problems.setdefault(name, "its job left no results")


def gather_parts() -> Parts:
    parts = Parts()
    by_engines: defaultdict[tuple[str, ...], list[StoredRun]] = defaultdict(list)  # shards stay together
    for folder in sorted(filter(Path.is_dir, layout.RUNS.glob("*"))):
        try:
            run = _open(folder, parts)
            by_engines[tuple(engine.name for engine in run.manifest.engines)].append(run)
        except FndiffError as error:
            parts.problems[folder.name] = str(error)

    # Where they did not all run the same cases, the majority is merged.
    groups = list(by_engines.values())
    corpora = [runs[0].manifest.corpus for runs in groups]
    for runs in sorted(groups, key=lambda runs: -corpora.count(runs[0].manifest.corpus)):
        try:
            merged_manifest([*parts.whole, *runs])
            parts.whole += runs
        except FndiffError as error:
            parts.problems[runs[0].folder.name] = str(error)
            parts.apart += runs
    return parts


def _open(folder: Path, parts: Parts) -> StoredRun:
    """Raises unless the run is tonight's, complete and readable, and has judged something."""
    broken = folder / layout.BROKEN_FILE
    reason = read_text(broken) if broken.exists() else None
    if reason is not None and not (folder / "run.json").exists():
        raise FndiffError(reason)
    run = StoredRun.open(folder)
    summary = Summary.of(run.manifest, run.rows())
    if not run.manifest.complete:
        if summary.cases:
            parts.apart.append(run)
        extent = f"its run is incomplete, with {summary.cases:,} of {run.manifest.total:,} cases"
        raise FndiffError(f"{extent}: {reason}" if reason else extent)
    if reason is not None:
        raise FndiffError(reason)
    summary.require_judged()
    return run
