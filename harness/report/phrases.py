"""Expectations and observations in words, the same in every text report."""

from collections.abc import Iterable, Mapping
from typing import Any

from harness.judge.values import spell
from harness.judge.verdict import FAILURES, Answer, Row, Verdict, clause_url
from harness.text import shorten

_PROPERTY_KINDS = ("name", "length", "prototype", "constructor")
_STAGES = {"parse": " at parse time", "toString": " from toString"}


def _property(key: str, value: object) -> str:
    if key == "prototype":
        return "an own prototype" if value else "no own prototype"
    if key == "constructor":
        return "a constructor" if value else "not a constructor"
    if value is None:
        return f"no {key}"
    return f'name "{value}"' if key == "name" else f"length {value}"


def name_and_length(fields: Mapping[str, Any]) -> str:
    return ", ".join(_property(key, fields[key]) for key in ("name", "length") if key in fields)


def expected_phrase(expected: Mapping[str, Any], kind: str | None = None) -> str:
    """With a `kind`, the part of the expectation that such a failure is about."""
    if kind and kind in _PROPERTY_KINDS:
        return _property(kind, expected.get(kind))
    if kind == "class-call":
        return "TypeError from a call"
    if "throws" in expected:
        return str(expected["throws"] + _STAGES.get(expected.get("stage", ""), ""))
    if "value" in expected:
        return spell(expected["value"])
    if expected.get("native") is True:
        return "a NativeFunction"
    if "native" in expected:
        return (
            f"a NativeFunction named {expected['native']}"
            if expected["native"]
            else "a NativeFunction with no name"
        )
    return str(expected.get("text", "any text" if name_and_length(expected) else "not known"))


def actual_phrase(answer: Answer) -> str:
    actual = answer.actual
    if actual is None or "unsupported" in actual:
        return answer.cause or str(answer.verdict)
    if "died" in actual:
        return str(actual["detail"] + (f": {shorten(actual['output'], 300)}" if actual.get("output") else ""))
    if answer.kind and answer.kind in _PROPERTY_KINDS:
        return _property(answer.kind, actual.get(answer.kind))
    if answer.kind == "class-call":
        return f"{actual['call']} from a call"
    if "value" in actual:
        return spell(actual["value"])
    if "parsed" in actual:
        return "no error at parse time"
    if "throws" in actual:
        return f"{actual['throws']}{_STAGES.get(actual['stage'], '')}: {actual['message']}".removesuffix(": ")
    return "not a string" if actual.get("text") is None else str(actual["text"])


def evidence(row: Row, answer: Answer, command: str | None) -> list[tuple[str, str]]:
    """The labelled lines that explain one result."""
    lines = [
        ("source" if row.goal == "script" else "module", row.source),
        ("subject", row.subject or ""),
        ("expected", expected_phrase(row.expected, answer.kind)),
        ("actual", actual_phrase(answer) or "the empty string"),
        ("spec", clause_url(row.clause(answer.kind))),
        ("rerun", command or ""),
    ]
    return [(label, text) for label, text in lines if text]


def state_phrase(answer: Answer) -> str:
    name = answer.kind if answer.verdict == Verdict.FAIL else str(answer.verdict)
    return f"{name}: {answer.cause}" if answer.cause else str(name)


def cell_phrase(tally: dict[str, int]) -> str:
    failed = sum(tally[verdict] for verdict in FAILURES)
    if failed:
        return f"{failed:,}/{failed + tally['pass']:,}"
    return "ok" if tally["pass"] else "-"


def some_of(names: Iterable[str], most: int = 8) -> str:
    listed = list(names)
    return ", ".join(listed[:most]) + (f" and {len(listed) - most:,} more" if len(listed) > most else "")


CELL_LEGEND = "n/m: n of the m judged cases failed; ok: none failed; -: none judged"
