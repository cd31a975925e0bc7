"""What a run amounts to, gathered one row at a time."""

from collections import Counter
from collections.abc import Iterable
from functools import partial

from harness.errors import FndiffError, note
from harness.judge.findings import Finding, Findings
from harness.judge.verdict import Row, Standing, Verdict, clause_url
from harness.report.wording.causes import cause_of
from harness.report.wording.titles import title_of
from harness.results import migration
from harness.results.manifest import FindingRecord, Manifest


class Summary:
    def __init__(self, manifest: Manifest) -> None:
        self.manifest = manifest
        self.cases = 0
        self.cells: Counter[tuple[str, str, Verdict]] = Counter()  # by engine, family and verdict
        self.standings: Counter[tuple[str, Standing | None]] = Counter()  # by engine; None: no baseline
        self.unexpected_cells: Counter[tuple[str, str]] = Counter()  # by engine and family
        stored_ids = [record.id for record in manifest.findings or ()]
        self.findings = Findings(manifest.lineages, partial(migration.keep_stored_ids, stored_ids))
        self.disputes = Findings()
        self.fixed: list[tuple[str, str]] = []  # engine and case
        self.obstacles: dict[str, str] = {}  # for each engine, why its first unsupported case is

    @classmethod
    def of(cls, manifest: Manifest, rows: Iterable[Row]) -> "Summary":
        summary = cls(manifest)
        for row in rows:
            summary.add(row)
        return summary

    def add(self, row: Row) -> None:
        self.cases += 1
        for answer in row.answers:
            self.cells[answer.engine, row.family, answer.verdict] += 1
            if answer.verdict is Verdict.PASS and not answer.baseline:
                continue
            if answer.failed or answer.baseline:
                self.standings[answer.engine, answer.baseline] += 1
                self.unexpected_cells[answer.engine, row.family] += answer.unexpected
                self.findings.add(row, answer)
                if answer.baseline is Standing.FIXED:
                    self.fixed.append((answer.engine, row.case))
            elif answer.verdict == Verdict.DISPUTED:
                self.disputes.add(row, answer)
            else:
                self.obstacles.setdefault(answer.engine, cause_of(answer))

    def merge(self, later: "Summary") -> None:
        self.cases += later.cases
        self.cells += later.cells
        self.standings += later.standings
        self.unexpected_cells += later.unexpected_cells
        self.findings.merge(later.findings)
        self.disputes.merge(later.disputes)
        self.fixed += later.fixed
        self.obstacles = later.obstacles | self.obstacles

    @property
    def unexpected(self) -> int:
        return self.unexpected_cells.total()

    def unexpected_on(self, engine: str) -> int:
        return sum(self.unexpected_cells[engine, family] for family in self.families)

    def count(self, standing: Standing | None) -> int:
        return sum(self.standings[engine, standing] for engine in self.engines)

    @property
    def is_red(self) -> bool:
        return bool(self.unexpected or (self.manifest.options.strict_baseline and self.count(Standing.FIXED)))

    @property
    def engines(self) -> list[str]:
        return [engine.name for engine in self.manifest.engines]

    @property
    def families(self) -> list[str]:
        return sorted({family for _, family, _ in self.cells})

    def tally(self, engine: str, family: str | None = None) -> dict[str, int]:
        families = self.families if family is None else [family]
        return {
            verdict.value: sum(self.cells[engine, name, verdict] for name in families) for verdict in Verdict
        }

    def require_judged(self) -> None:
        """An exit 0 must have been earned. Only a shard may be empty, and `merge` checks the whole."""
        if self.unexpected or any(verdict != Verdict.UNSUPPORTED for _, _, verdict in +self.cells):
            return
        if self.cases == 0 and self.manifest.options.shard:
            note("this shard holds no case")
        else:
            message = "no case was judged on any engine"
            reasons = "; ".join(f"{engine}: {cause}" for engine, cause in self.obstacles.items())
            if reasons:
                message += f" ({reasons})"
            raise FndiffError(message)

    def counts(self) -> dict[str, dict[str, int]]:
        return {engine: self.tally(engine) for engine in self.engines}

    def records(self) -> list[FindingRecord]:
        return list(map(record_of, self.findings.in_order()))


def record_of(finding: Finding) -> FindingRecord:
    parts = finding.by_engine
    return FindingRecord(
        id=finding.id,
        title=title_of(finding),
        counts={engine: part.count for engine, part in parts.items()},
        examples={engine: part.example.case for engine, part in parts.items()},
        clause=clause_url(finding.clause),
    )
