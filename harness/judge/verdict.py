"""The records that a run is made of."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from harness.corpus.case import Case
from harness.corpus.topics import TOPICS
from harness.judge.diagnoses import Diagnosis, Quoted
from harness.language.words import has_word
from harness.oracle.expectation import Expectation, Stage
from harness.runner.observation import Observation, Thrown


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    DISPUTED = "disputed"
    UNSUPPORTED = "unsupported"
    CRASH = "crash"
    TIMEOUT = "timeout"


class Standing(StrEnum):
    """How a result stands to a baseline."""

    KNOWN = "known"
    NEW = "new"
    CHANGED = "changed"
    LOST = "lost"  # it passed, and is now unsupported
    FIXED = "fixed"
    ADDED = "added"  # it fails in a case or a check that fndiff has gained since
    SHIFTED = "shifted"  # it is or was disputed, and has another answer


EXPECTED_STANDINGS = frozenset({Standing.KNOWN, Standing.FIXED, Standing.ADDED, Standing.SHIFTED})
FAILURES = frozenset({Verdict.FAIL, Verdict.CRASH, Verdict.TIMEOUT})

_TO_STRING = "sec-function.prototype.tostring"

# Each kind of `fail`, with the clause that it breaks. None means the clause of the case itself.
KINDS: dict[str, str | None] = {
    "slice-start": _TO_STRING,
    "slice-end": _TO_STRING,
    "line-terminators": _TO_STRING,
    "reprinted": _TO_STRING,
    "source-hidden": "sec-hosthassourcetextavailable",
    "native-syntax": _TO_STRING,
    "native-name": _TO_STRING,
    "edition-rule": _TO_STRING,
    "name": "sec-setfunctionname",
    "length": "sec-setfunctionlength",
    "prototype": "sec-function-instances-prototype",
    "constructor": "sec-isconstructor",
    "class-call": "sec-ecmascript-function-objects-call-thisargument-argumentslist",
    "accepts-invalid": None,
    "rejects-valid": None,
    "wrong-error": None,
    **dict.fromkeys(TOPICS),
}


# The kinds that only a user's script can fail with. No run stores them.
OUTPUT = "output"
ASSERTION = "assertion"

SHIFT = "disputed-answer"  # the name of a finding about shifted answers
IN_COMPANY = "in-company"  # the kind of a death that needs the earlier cases of its batch


class Failure(NamedTuple):
    kind: str
    diagnosis: Diagnosis


class Judgement(NamedTuple):
    verdict: Verdict
    kind: str | None = None
    diagnosis: Diagnosis | None = None
    also: tuple[Failure, ...] = ()  # what else is wrong with the same answer


PASS = Judgement(Verdict.PASS)


def fail(kind: str, diagnosis: Diagnosis) -> Judgement:
    return Judgement(Verdict.FAIL, kind, diagnosis)


def unsupported(why: Diagnosis | str) -> Judgement:
    """A string is for words from elsewhere, such as a refusal."""
    if isinstance(why, str):
        why = Quoted(why)
    return Judgement(Verdict.UNSUPPORTED, None, why)


@dataclass(slots=True)
class Answer:
    """One engine on one case."""

    engine: str
    verdict: Verdict
    kind: str | None
    diagnosis: Diagnosis | None
    also: tuple[Failure, ...]
    actual: Observation | None
    baseline: Standing | None = None
    before: "Answer | None" = None  # what a changed or fixed failure was
    bug: str = ""  # with `note`, from the baseline
    note: str = ""

    @classmethod
    def of(cls, engine: str, judgement: Judgement, actual: Observation | None) -> "Answer":
        return cls(engine, judgement.verdict, judgement.kind, judgement.diagnosis, judgement.also, actual)

    def actual_json(self) -> dict[str, object]:
        if self.actual is None:
            return {}
        return self.actual.to_json()

    @property
    def failed(self) -> bool:
        return self.verdict in FAILURES

    @property
    def unexpected(self) -> bool:
        if self.baseline is None:
            return self.failed
        return self.baseline not in EXPECTED_STANDINGS


@dataclass(slots=True, kw_only=True)
class Row:
    """One case, with the oracle's answer and every engine's."""

    index: int  # its place in the selection, whatever the shard
    case: str
    family: str
    source: str
    subject: str | None
    goal: str
    spec: str | None
    expected: Expectation
    answers: list[Answer]

    @property
    def form(self) -> str:
        return self.expected.form

    def as_case(self) -> Case:
        """It lacks only the pins."""
        about = self.form if self.form in TOPICS else None
        return Case(self.case, self.source, self.subject, self.goal, spec=self.spec, about=about)

    def clause(self, answer: Answer | None = None) -> str:
        """The one that the answer breaks; without an answer, the one that the case tests."""
        kind = answer and answer.kind
        of_kind = KINDS.get(kind or "")
        if of_kind:
            return of_kind
        if self.form in TOPICS:
            return self.spec or TOPICS[self.form].clause
        if self.expected.stage is Stage.EVALUATE and self.expected.throws == "SyntaxError":
            return "sec-performeval" if has_word(self.source, "eval") else "sec-createdynamicfunction"
        if self.spec:
            return self.spec
        if answer and kind == "wrong-error" and self._is_about_to_string(answer):
            return _TO_STRING
        return "sec-ecmascript-language-functions-and-classes"

    def _is_about_to_string(self, answer: Answer) -> bool:
        if self.expected.throws:
            return self.expected.stage is Stage.TO_STRING
        actual = answer.actual
        return isinstance(actual, Thrown) and actual.stage is Stage.TO_STRING and not actual.subject_type


def result_row(
    case: Case, expected: Expectation, answers: list[Answer], *, index: int = 0, family: str | None = None
) -> Row:
    """The one builder of results, for cases, `check` and `scan`. The family is the case's, unless given."""
    return Row(
        index=index,
        case=case.id,
        family=family or case.family,
        source=case.source,
        subject=case.subject,
        goal=case.goal,
        spec=case.spec,
        expected=expected,
        answers=answers,
    )


def clause_url(clause: str) -> str:
    if clause.startswith("https://"):
        return clause
    return f"https://tc39.es/ecma262/#{clause}"
