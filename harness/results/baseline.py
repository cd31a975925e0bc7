"""Known failures, and how a result stands to them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from harness.errors import EngineUnusable
from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.results.fingerprints import Shape, digest_of, fingerprint, observation_of, shape_of
from harness.results.gains import fails_only_new_checks, first_corpus, new_kinds


@dataclass
class KnownFinding:
    verdict: Verdict
    kind: str | None
    cause: str
    cases: dict[str, bytes | None] = field(default_factory=dict)  # with each one's fingerprint
    bug: str = ""
    note: str = ""
    comments: list[str] = field(default_factory=list)
    finding: str = ""  # the id; one bug may have several causes, and so several entries
    shapes: dict[bytes | None, Shape] = field(default_factory=dict)  # by fingerprint

    def answer_for(self, row: Row, engine: str) -> Answer:
        shape = self.shapes.get(self.cases[row.case])
        actual = None if shape is None else observation_of(row, shape)
        return Answer(engine, self.verdict, self.kind, self.cause, (), actual)


@dataclass
class Section:
    """What is known of one engine, under one loader and one edition."""

    lacks: set[str] = field(default_factory=set)
    findings: list[KnownFinding] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    # What fndiff had at the last update. None means not known, and then no failure is put down to fndiff.
    checks: set[str] | None = None
    corpus: set[str] | None = None  # the shipped cases, less those of the first release
    files: set[str] = field(default_factory=set)  # the user's own cases, relative to the baseline

    @cached_property
    def by_case(self) -> dict[str, KnownFinding]:
        return {case: finding for finding in self.findings for case in finding.cases}

    @cached_property
    def _remarked(self) -> dict[str, KnownFinding]:
        return {
            entry.finding: entry for entry in self.findings if entry.finding and (entry.bug or entry.note)
        }

    def predates(self, case: str) -> bool:
        """Of a shipped case."""
        return self.corpus is not None and case not in self.corpus and case not in first_corpus()

    def mark(self, row: Row, answer: Answer, is_shipped: bool) -> None:
        known = self.by_case.get(row.case)
        if known is None:
            answer.baseline = self._standing_of_unlisted(row, answer, is_shipped)
            return
        if answer.verdict in (Verdict.PASS, Verdict.DISPUTED):
            answer.baseline = Standing.FIXED
        else:
            answer.baseline = Standing.KNOWN if self._is_same(known, row, answer) else Standing.CHANGED
        if answer.baseline is not Standing.KNOWN:
            answer.before = known.answer_for(row, answer.engine)
        remarked = known if known.bug or known.note else self._remarked.get(known.finding, known)
        answer.bug, answer.note = remarked.bug, remarked.note

    def _standing_of_unlisted(self, row: Row, answer: Answer, is_shipped: bool) -> Standing | None:
        if not (answer.failed or self.lost_features(answer)):
            return None
        if is_shipped and self.predates(row.case):
            return Standing.ADDED if answer.failed else None
        if self.checks is not None and fails_only_new_checks(row, answer, self.checks):
            return Standing.ADDED
        return Standing.NEW if answer.failed else Standing.LOST

    def _is_same(self, known: KnownFinding, row: Row, answer: Answer) -> bool:
        if (known.verdict, known.kind) != (answer.verdict, answer.kind):
            return False
        digest = known.cases[row.case]
        if answer.verdict == Verdict.UNSUPPORTED or digest in (None, fingerprint(row, answer)):
            return True
        return self.checks is not None and digest == digest_of(
            shape_of(row, answer, new_kinds(answer, self.checks))
        )

    def lost_features(self, answer: Answer) -> set[str]:
        """A case that needs only what the engine used to have was judged then, and did not fail."""
        if answer.verdict != Verdict.UNSUPPORTED or not (answer.cause or "").startswith("lacks "):
            return set()
        features = set(str(answer.cause).removeprefix("lacks ").split(", "))
        return features if self.lacks.isdisjoint(features) else set()


SectionKey = tuple[str, str, str]


def section_key(engine: str, mode: str, edition: str) -> SectionKey:
    return engine, "batch" if mode == "isolated" else mode, edition


@dataclass
class Baseline:
    sections: dict[SectionKey, Section] = field(default_factory=dict)
    comments: list[str] = field(default_factory=list)
    for_shipped_cases: bool = False  # a case that users add to their own files is theirs to answer for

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
            answer.before, answer.bug, answer.note = None, "", ""  # a stored run has another baseline's
            if section := self.sections.get(section_key(answer.engine, mode, edition)):
                section.mark(row, answer, self.for_shipped_cases)
            else:
                answer.baseline = Standing.NEW if answer.failed else None
        return row

    def mark_by_cause(self, answer: Answer, mode: str, edition: str) -> None:
        """For a generated program, which no entry lists."""
        section = self.sections.get(section_key(answer.engine, mode, edition))
        for known in section.findings if section else ():
            if (known.verdict, known.kind, known.cause) == (answer.verdict, answer.kind, answer.cause):
                answer.baseline, answer.bug, answer.note = Standing.KNOWN, known.bug, known.note
