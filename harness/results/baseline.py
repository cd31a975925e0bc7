"""Known failures: how a result stands to them, and how a run updates them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from harness.errors import EngineUnusable
from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.results.fingerprints import fingerprint
from harness.results.manifest import Manifest


@dataclass
class KnownFinding:
    verdict: Verdict
    kind: str | None
    cause: str
    cases: dict[str, bytes | None] = field(default_factory=dict)  # with each one's fingerprint
    bug: str = ""
    note: str = ""
    comments: list[str] = field(default_factory=list)


@dataclass
class Section:
    """What is known of one engine, under one loader and one edition."""

    lacks: set[str] = field(default_factory=set)
    findings: list[KnownFinding] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)

    @cached_property
    def by_case(self) -> dict[str, KnownFinding]:
        return {case: finding for finding in self.findings for case in finding.cases}

    def standing(self, row: Row, answer: Answer) -> Standing | None:
        known = self.by_case.get(row.case)
        if known is None:
            return Standing.NEW if answer.failed else Standing.LOST if self._is_lost(answer) else None
        if answer.verdict in (Verdict.PASS, Verdict.DISPUTED):
            return Standing.FIXED
        same_answer = answer.verdict == Verdict.UNSUPPORTED or known.cases[row.case] in (
            None,
            fingerprint(row, answer),
        )
        is_same = (known.verdict, known.kind) == (answer.verdict, answer.kind) and same_answer
        return Standing.KNOWN if is_same else Standing.CHANGED

    def _is_lost(self, answer: Answer) -> bool:
        """A case that needs only what the engine used to have was judged then, and did not fail."""
        if answer.verdict != Verdict.UNSUPPORTED or not (answer.cause or "").startswith("lacks "):
            return False
        return self.lacks.isdisjoint(str(answer.cause).removeprefix("lacks ").split(", "))

    def record(self, row: Row, answer: Answer) -> None:
        standing = self.standing(row, answer)
        old = self.by_case.pop(row.case, None)
        if old:
            del old.cases[row.case]
        if answer.failed or self._is_lost(answer):
            finding = self._finding_for(answer)
            finding.cases[row.case] = fingerprint(row, answer) if answer.failed else None
            self.by_case[row.case] = finding
            if old and old is not finding and standing == Standing.KNOWN:  # only the cause's wording changed
                finding.bug, finding.note = finding.bug or old.bug, finding.note or old.note

    def _finding_for(self, answer: Answer) -> KnownFinding:
        identity = (answer.verdict, answer.kind, answer.cause or "")
        for finding in self.findings:
            if (finding.verdict, finding.kind, finding.cause) == identity:
                return finding
        self.findings.append(KnownFinding(*identity))
        return self.findings[-1]


SectionKey = tuple[str, str, str]


def section_key(engine: str, mode: str, edition: str) -> SectionKey:
    return engine, "batch" if mode == "isolated" else mode, edition


@dataclass
class Baseline:
    sections: dict[SectionKey, Section] = field(default_factory=dict)
    comments: list[str] = field(default_factory=list)

    def require_engines(self, found: Iterable[str], mode: str, edition: str) -> None:
        """An engine that vanished from a nightly machine must not look like a quiet night."""
        covered = {key[0] for key in self.sections if key == section_key(key[0], mode, edition)}
        if missing := covered.difference(found):
            raise EngineUnusable(
                f"the baseline covers {', '.join(sorted(missing))}, which was not found; "
                "install it, or name the engines"
            )

    def mark(self, row: Row, mode: str, edition: str) -> Row:
        for answer in row.answers:
            if section := self.sections.get(section_key(answer.engine, mode, edition)):
                answer.baseline = section.standing(row, answer)
            else:
                answer.baseline = Standing.NEW if answer.failed else None
        return row

    def mark_by_cause(self, answer: Answer, mode: str, edition: str) -> None:
        """For a generated program, which no entry lists."""
        section = self.sections.get(section_key(answer.engine, mode, edition))
        identity = (answer.verdict, answer.kind, answer.cause)
        if section and any(
            (known.verdict, known.kind, known.cause) == identity for known in section.findings
        ):
            answer.baseline = Standing.KNOWN

    def update(self, manifest: Manifest, rows: Iterable[Row]) -> None:
        """Touches only the engines and cases that have a row."""
        sections = {}
        for engine in manifest.engines:
            key = section_key(engine.name, manifest.options.mode, manifest.options.edition)
            sections[engine.name] = section = self.sections.setdefault(key, Section(set(engine.lacks)))
            # A feature that was lost since is recorded case by case, so cases that did not run stay watched.
            section.lacks &= set(engine.lacks)
        for row in rows:
            for answer in row.answers:
                section = sections[answer.engine]
                if answer.verdict != Verdict.PASS or row.case in section.by_case:
                    section.record(row, answer)
