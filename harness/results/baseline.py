"""Known failures, and how a result stands to them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from harness.errors import EngineUnusable
from harness.judge.diagnoses import (
    Diagnosis,
    Lacks,
)
from harness.judge.verdict import Answer, Judgement, Row, Standing, Verdict
from harness.results import migration
from harness.results.additions import fails_only_new_checks, first_corpus, new_kinds
from harness.results.disputes import has_shifted, is_answer_disputed
from harness.results.fingerprints import Shape, digest_of, observation_of, shape_of
from harness.runner.observation import observation_from_json


@dataclass
class KnownFinding:
    verdict: Verdict
    kind: str | None
    diagnosis: Diagnosis | None
    cases: dict[str, bytes | None] = field(default_factory=dict)  # with each one's fingerprint
    bug: str = ""
    note: str = ""
    comments: list[str] = field(default_factory=list)
    finding: str = ""  # the id; one bug may have several diagnoses, and so several entries
    shapes: dict[bytes | None, Shape] = field(default_factory=dict)  # by fingerprint

    def answer_for(self, row: Row, engine: str) -> Answer:
        shape = self.shapes.get(self.cases[row.case])
        answer = Answer.of(engine, Judgement(self.verdict, self.kind, self.diagnosis), None)
        if shape is not None:
            answer.actual = observation_of(row, shape)
        return answer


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
    disputed: dict[str, Shape] = field(default_factory=dict)  # the engine's answers, by case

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
        disputed = self.disputed.get(row.case)
        if known is None and disputed is not None and has_shifted(disputed, answer):
            answer.baseline = Standing.SHIFTED
            answer.before = Answer.of(
                answer.engine, Judgement(Verdict.DISPUTED), observation_from_json(disputed)
            )
            return
        if known is None:
            answer.baseline = self._standing_of_unlisted(row, answer, is_shipped)
            return
        if answer.verdict in (Verdict.PASS, Verdict.DISPUTED):
            answer.baseline = Standing.FIXED
        elif self._is_same(known, row, answer):
            answer.baseline = Standing.KNOWN
        else:
            answer.baseline = Standing.CHANGED
        if answer.baseline is not Standing.KNOWN:
            answer.before = known.answer_for(row, answer.engine)
        if not (known.bug or known.note):
            known = self._remarked.get(known.finding, known)
        answer.bug, answer.note = known.bug, known.note

    def _standing_of_unlisted(self, row: Row, answer: Answer, is_shipped: bool) -> Standing | None:
        # A section without disputed answers may be from a release that recorded none.
        has_entered_dispute = (
            self.disputed and row.case not in self.disputed and is_answer_disputed(row, answer)
        )
        if not (answer.failed or has_entered_dispute or self.lost_features(answer)):
            return None
        is_new_case = is_shipped and self.predates(row.case)
        if has_entered_dispute:
            return None if is_new_case else Standing.SHIFTED
        if not answer.failed:
            return None if is_new_case else Standing.LOST
        if is_new_case or (self.checks is not None and fails_only_new_checks(row, answer, self.checks)):
            return Standing.ADDED
        return Standing.NEW

    def _is_same(self, known: KnownFinding, row: Row, answer: Answer) -> bool:
        if (known.verdict, known.kind) != (answer.verdict, answer.kind):
            return False
        digest = known.cases[row.case]
        if answer.verdict == Verdict.UNSUPPORTED or digest is None:
            return True
        shape = shape_of(row, answer)
        if digest == digest_of(shape) or digest == digest_of(migration.with_old_detail(shape)):
            return True
        if self.checks is None:
            return False
        return digest == digest_of(shape_of(row, answer, new_kinds(answer, self.checks)))

    def lost_features(self, answer: Answer) -> set[str]:
        """A case that needs only what the engine used to have was judged then, and did not fail."""
        if isinstance(answer.diagnosis, Lacks) and self.lacks.isdisjoint(answer.diagnosis.features):
            return set(answer.diagnosis.features)
        return set()


class SectionKey(NamedTuple):
    engine: str
    mode: str
    edition: str


def section_key(engine: str, mode: str, edition: str) -> SectionKey:
    return SectionKey(engine, "batch" if mode == "isolated" else mode, edition)


@dataclass
class Baseline:
    sections: dict[SectionKey, Section] = field(default_factory=dict)
    comments: list[str] = field(default_factory=list)
    for_shipped_cases: bool = False  # a case that users add to their own files is theirs to answer for

    def require_engines(self, found: Iterable[str], mode: str, edition: str) -> None:
        """An engine that vanished from a nightly machine must not look like a quiet night."""
        covered = {key.engine for key in self.sections if key == section_key(key.engine, mode, edition)}
        missing = covered.difference(found)
        if missing:
            raise EngineUnusable(
                f"the baseline covers {', '.join(sorted(missing))}, which was not found; "
                "install it, or name the engines"
            )

    def mark(self, row: Row, mode: str, edition: str) -> Row:
        for answer in row.answers:
            answer.before, answer.bug, answer.note = None, "", ""  # a stored run has another baseline's
            section = self.sections.get(section_key(answer.engine, mode, edition))
            if section:
                section.mark(row, answer, self.for_shipped_cases)
            else:
                answer.baseline = Standing.NEW if answer.failed else None
        return row

    def mark_by_cause(self, answer: Answer, mode: str, edition: str) -> None:
        """For a generated program, which no entry lists."""
        section = self.sections.get(section_key(answer.engine, mode, edition))
        if section is None:
            return
        diagnoses = (answer.diagnosis, migration.without_later_fields(answer.diagnosis))
        for known in section.findings:
            if (known.verdict, known.kind) == (answer.verdict, answer.kind) and known.diagnosis in diagnoses:
                answer.baseline, answer.bug, answer.note = Standing.KNOWN, known.bug, known.note
