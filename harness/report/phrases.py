"""Expectations and observations in words, the same in every text report."""

from collections.abc import Iterable, Mapping

from harness.judge.values import spell
from harness.judge.verdict import FAILURES, Answer, Row, Verdict, clause_url
from harness.oracle.expectation import Expectation, Stage
from harness.report.wording.causes import cause_of
from harness.report.wording.deaths import death_phrase
from harness.runner.observation import Died, Observation, Parsed, Thrown, Unsupported, ValueSeen
from harness.text import shorten

_PROPERTY_KINDS = ("name", "length", "prototype", "constructor")
_STAGES: dict[Stage | None, str] = {
    Stage.PARSE: "{} at parse time",
    Stage.TO_STRING: "{} from toString",
    Stage.SETTLE: "a rejection with {}",
}


def _property(key: str, value: object) -> str:
    if key == "prototype":
        return "an own prototype" if value else "no own prototype"
    if key == "constructor":
        return "a constructor" if value else "not a constructor"
    if value is None:
        return f"no {key}"
    if key == "name":
        return f'name "{value}"'
    return f"length {value}"


def name_and_length(function: Expectation | Observation | None) -> str:
    if function is None:
        return ""
    fields = function.to_json()
    return ", ".join(_property(key, fields[key]) for key in ("name", "length") if key in fields)


def error_phrase(error: str, stage: Stage | None) -> str:
    return _STAGES.get(stage, "{}").format(error)


def expected_phrase(expected: Expectation, kind: str | None = None) -> str:
    """With a `kind`, the part of the expectation that such a failure is about."""
    if kind and kind in _PROPERTY_KINDS:
        return _property(kind, expected.to_json().get(kind))
    if kind == "class-call":
        return "TypeError from a call"
    if expected.throws:
        return error_phrase(expected.throws, expected.stage)
    if expected.value is not None:
        return spell(expected.primitive)
    if expected.native is True:
        return "a NativeFunction"
    if expected.native:
        return f"a NativeFunction named {expected.native}"
    if expected.native is not None:
        return "a NativeFunction with no name"
    if expected.text is not None:
        return expected.text
    if name_and_length(expected):
        return "any text"
    return "not known"


def actual_phrase(answer: Answer) -> str:
    actual = answer.actual
    match actual:
        case None | Unsupported():
            return cause_of(answer) or str(answer.verdict)
        case Died():
            return f"{death_phrase(actual.death)}: {shorten(actual.output, 300)}".removesuffix(": ")
        case ValueSeen():
            return spell(actual.value)
        case Parsed():
            return "no error at parse time"
        case Thrown(subject_type=str(subject_type)) if answer.failed:
            return f"no error, and a subject of the type {subject_type}"
        case Thrown():
            return f"{error_phrase(actual.error, actual.stage)}: {actual.message}".removesuffix(": ")
    if answer.kind and answer.kind in _PROPERTY_KINDS:
        return _property(answer.kind, actual.to_json().get(answer.kind))
    if answer.kind == "class-call":
        return f"{actual.call} from a call"
    if isinstance(actual.text, str):
        return actual.text
    return "not a string"


def evidence(row: Row, answer: Answer, command: str | None) -> list[tuple[str, str]]:
    """The labelled lines that explain one result."""
    lines = [
        ("source" if row.goal == "script" else "module", row.source),
        ("subject", row.subject or ""),
        ("expected", expected_phrase(row.expected, answer.kind)),
        ("actual", actual_phrase(answer) or "the empty string"),
        ("spec", clause_url(row.clause(answer))),
        ("rerun", command or ""),
    ]
    return [(label, text) for label, text in lines if text]


def shift_evidence(row: Row, answer: Answer, command: str | None) -> list[tuple[str, str]]:
    """A disputed case has no right answer, so the engine's old one stands in its place."""
    old, was = row.expected.to_json(), "a pass"
    if answer.before:
        old = answer.before.actual_json()
        was = _with_differences(answer.before, answer.actual_json())
    replaced = {"expected": ("was", was), "actual": ("actual", _with_differences(answer, old))}
    return [replaced.get(label, (label, text)) for label, text in evidence(row, answer, command)]


def _with_differences(answer: Answer, other: Mapping[str, object]) -> str:
    """The properties in which a function differs from the other come before its text."""
    own = answer.actual_json()
    differing = [key for key in _PROPERTY_KINDS if key in own and key in other and own[key] != other[key]]
    phrases = [_property(key, own[key]) for key in differing]
    return "; ".join([*phrases, actual_phrase(answer) or "the empty string"])


def state_phrase(answer: Answer) -> str:
    name = answer.kind if answer.verdict == Verdict.FAIL else str(answer.verdict)
    return f"{name}: {cause_of(answer)}".removesuffix(": ")


def cell_phrase(tally: dict[str, int]) -> str:
    failed = sum(tally[verdict] for verdict in FAILURES)
    if failed:
        return f"{failed:,}/{failed + tally['pass']:,}"
    if tally["pass"]:
        return "ok"
    return "-"


def some_of(names: Iterable[str], most: int = 8) -> str:
    listed = list(names)
    text = ", ".join(listed[:most])
    if len(listed) > most:
        text += f" and {len(listed) - most:,} more"
    return text


CELL_LEGEND = "n/m: n of the m judged cases failed; ok: none failed; -: none judged"
