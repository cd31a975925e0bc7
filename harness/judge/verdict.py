"""The records that a run is made of."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from harness.corpus.case import Case
from harness.corpus.topics import TOPICS
from harness.language.words import words_in
from harness.oracle.expectation import Expectation, Stage
from harness.runner.observation import Observation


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


EXPECTED_STANDINGS = frozenset({Standing.KNOWN, Standing.FIXED, Standing.ADDED})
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


class Judgement(NamedTuple):
    verdict: Verdict
    kind: str | None = None
    cause: str | None = None  # equal for failures that belong to one finding
    also: tuple[tuple[str, str], ...] = ()  # the kind and cause of each further fault


PASS = Judgement(Verdict.PASS)


def fail(kind: str, cause: str) -> Judgement:
    return Judgement(Verdict.FAIL, kind, cause)


@dataclass(slots=True)
class Answer:
    """One engine on one case."""

    engine: str
    verdict: Verdict
    kind: str | None
    cause: str | None
    also: tuple[tuple[str, str], ...]
    actual: Observation | None
    baseline: Standing | None = None
    before: "Answer | None" = None  # what a changed or fixed failure was
    bug: str = ""  # with `note`, from the baseline
    note: str = ""

    @classmethod
    def of(cls, engine: str, judgement: Judgement, actual: Observation | None) -> "Answer":
        return cls(engine, judgement.verdict, judgement.kind, judgement.cause, judgement.also, actual)

    def actual_json(self) -> dict[str, object]:
        return self.actual.to_json() if self.actual else {}

    @property
    def failed(self) -> bool:
        return self.verdict in FAILURES

    @property
    def unexpected(self) -> bool:
        return self.failed if self.baseline is None else self.baseline not in EXPECTED_STANDINGS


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

    def clause(self, kind: str | None) -> str:
        if own := KINDS.get(kind or ""):
            return own
        if topic := TOPICS.get(self.form):
            return self.spec or topic.clause
        if self.expected.stage is Stage.EVALUATE and self.expected.throws == "SyntaxError":
            return "sec-performeval" if "eval" in words_in(self.source) else "sec-createdynamicfunction"
        return self.spec or (
            "sec-ecmascript-language-functions-and-classes" if kind != "wrong-error" else _TO_STRING
        )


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
    return clause if clause.startswith("https://") else f"https://tc39.es/ecma262/#{clause}"
