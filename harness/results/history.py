"""Each finding over several runs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from harness.results.manifest import FindingRecord, Manifest
from harness.results.store import StoredRun
from harness.results.summary import Summary


@dataclass(frozen=True)
class Seen:
    started: str
    build: str

    def __str__(self) -> str:
        return f"{self.started[:16].replace('T', ' ')} ({self.build})"


@dataclass(kw_only=True)
class FindingHistory:
    title: str
    first: Seen
    last: Seen
    engines: list[str]
    counts: list[int]  # for each run


def with_totals(run: StoredRun, summary: Summary | None = None) -> Manifest:
    """A complete run of today's format is not read, so its run.json is enough to keep."""
    manifest = run.manifest
    if summary is None and manifest.findings is not None:
        return manifest
    summary = summary or Summary.of(manifest, run.rows())
    return replace(manifest, counts=summary.counts(), findings=summary.records())


def finding_histories(runs: Sequence[Manifest], renamed: Mapping[str, str]) -> dict[str, FindingHistory]:
    """`renamed` has today's id for each one that an older release gave."""
    found: dict[str, FindingHistory] = {}
    for index, run in enumerate(runs):
        for finding in run.findings or ():
            seen = _seen(run, finding)
            blank = FindingHistory(title="", first=seen, last=seen, engines=[], counts=[0] * len(runs))
            history = found.setdefault(renamed.get(finding.id, finding.id), blank)
            history.title = finding.title
            history.last = seen
            history.counts[index] += sum(finding.counts.values())
            history.engines = sorted({*history.engines, *finding.counts})
    return found


def _seen(run: Manifest, finding: FindingRecord) -> Seen:
    builds = (engine.label or engine.build for engine in run.engines if engine.name in finding.counts)
    return Seen(run.started, ", ".join(dict.fromkeys(builds)))
