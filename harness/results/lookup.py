"""From a finding's id to the run that has it, and to its example."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from harness.corpus.case import Case
from harness.corpus.selection import Selection
from harness.errors import FndiffError
from harness.judge.findings import Finding, Findings
from harness.results import migration
from harness.results.manifest import FindingRecord
from harness.results.store import DEFAULT_ROOT, StoredRun
from harness.results.summary import Summary, record_of


@dataclass
class Found:
    run: StoredRun
    finding: FindingRecord

    def example(self, engines: Collection[str] = ()) -> Case:
        """The smallest case that failed; on one of these engines, as given to -e, if they have one."""
        examples, asked = self.finding.examples, self.run.manifest.options
        names = (name for option in engines for name in (option, option.partition("=")[0]))
        wanted = next((examples[name] for name in names if name in examples), next(iter(examples.values())))
        if asked.command == "run":
            with suppress(FndiffError, StopIteration):  # a stored row has all but a case's pins
                return next(iter(Selection(asked.located(asked.paths), ids=(wanted,))))[1]
        for row in self.run.rows():
            if row.case == wanted:
                return row.as_case()
        raise FndiffError(f"{self.run.results}: has no case `{wanted}`")


def named(findings: Findings, name: str) -> Finding | None:
    """By its id, or by one that an older release gave to it."""
    failing = findings.in_order()
    for finding in failing:
        if finding.id == name:
            return finding
    return next((finding for finding in failing if name in migration.former_ids(finding)), None)


def find_finding(name: str, folder: Path | None = None) -> Found:
    """In the given run; or else in the latest under results/ that has it, since a rerun holds one case."""
    latest = folder or DEFAULT_ROOT / "latest"
    if not folder and not (latest / "run.json").is_file():
        raise FndiffError(
            f"there is no case or finding `{name}`, and no {latest}; name its run with --run DIR"
        )
    earlier = [] if folder else sorted(DEFAULT_ROOT.glob("[0-9]*/run.json"), reverse=True)
    for path in (latest, *earlier):
        with suppress(FndiffError):
            run = StoredRun.open(path)
            for record in run.manifest.findings or ():
                if record.id == name:
                    return Found(run, record)
    run = StoredRun.open(latest)  # it may be incomplete, or from before runs listed their findings
    finding = named(Summary.of(run.manifest, run.rows()).findings, name)
    if finding:
        return Found(run, record_of(finding))
    advice = "" if folder else "; name its run with --run DIR"
    raise FndiffError(f"there is no case or finding `{name}` in {latest}{advice}")
