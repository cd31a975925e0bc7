"""The verdict on a case that is about a primitive, by the first difference."""

import json
import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import zip_longest

from harness.judge.diagnoses import (
    Diagnosis,
    KeyFlaw,
    MissingThrow,
    UnexpectedError,
    WrongFact,
    WrongKeys,
    WrongStep,
    WrongValue,
)
from harness.judge.verdict import PASS, Judgement, fail
from harness.oracle.expectation import Expectation, Primitive, Spelled
from harness.text import shorten

THREW = "threw"  # the label of the fact with which a trace records an error

_FACT = re.compile(r"([\w .,#-]+)=(.*)", re.DOTALL)
_TELLING = re.compile(r"true|false|absent|\w*Error")
_LONGEST_VALUE = 40


@dataclass(frozen=True)
class Step:
    """One part of a trace, which is a string such as `key;this=undefined;`."""

    text: str  # empty after the end
    label: str = ""  # with `value`, if the step is a fact
    value: str = ""

    @classmethod
    def of(cls, text: str | None) -> "Step":
        fact = _FACT.fullmatch(text or "")
        if fact:
            return cls(fact[0], label=fact[1], value=fact[2])
        return cls(text or "")

    @property
    def name(self) -> str:
        return _short(self.text.partition("=")[0])


def judge_value(expected: Expectation, actual: Primitive) -> Judgement:
    diagnosis = diagnose_value(expected.primitive, actual, expected.barred_keys)
    if diagnosis:
        return fail(expected.topic, diagnosis)
    return PASS


def diagnose_value(
    wanted: Primitive, actual: Primitive, barred_keys: Collection[str] | None = None
) -> Diagnosis | None:
    if not (isinstance(wanted, str) and isinstance(actual, str)):
        if _is_same(wanted, actual):
            return None
        return WrongValue(got=_short(spell(actual)), wanted=_short(spell(wanted)))
    if barred_keys is not None:
        return diagnose_keys(split_keys(wanted), split_keys(actual), barred_keys)
    if wanted == actual:
        return None
    return _diagnose_trace(wanted, actual)


def spell(value: Primitive) -> str:
    """As JavaScript."""
    if isinstance(value, Spelled):
        return value.js
    return json.dumps(value, ensure_ascii=False)


def split_keys(text: str) -> list[str]:
    return re.findall("[^, ]+", text)


def diagnose_keys(wanted: list[str], listed: list[str], barred: Collection[str]) -> WrongKeys | None:
    """An engine may add properties of its own (clause 2), unless they are `barred`."""
    listed = [key for key in listed if key in wanted or key in barred]
    for key in listed:
        if key not in wanted:
            return WrongKeys(KeyFlaw.EXTRA, key)
        if listed.count(key) > 1:
            return WrongKeys(KeyFlaw.TWICE, key)
    for key in wanted:
        if key not in listed:
            return WrongKeys(KeyFlaw.MISSING, key)
    for key, got in zip(wanted, listed, strict=True):
        if key != got:
            return WrongKeys(KeyFlaw.ORDER, got, before=key)
    return None


def _is_same(wanted: Primitive, actual: Primitive) -> bool:
    """To Python, true is 1; and JSON spells a large number in several ways."""
    if isinstance(wanted, bool) or isinstance(actual, bool):
        return wanted is actual
    if isinstance(wanted, int | float) and isinstance(actual, int | float):
        return float(wanted) == float(actual)
    return wanted == actual


def first_difference(wanted: str, actual: str) -> tuple[Step, Step]:
    """The step that is due, and the one that came. The two traces must differ."""
    pairs = zip_longest(wanted.split(";"), actual.split(";"))
    due, got = next(pair for pair in pairs if pair[0] != pair[1])
    return Step.of(due), Step.of(got)


def _diagnose_trace(wanted: str, actual: str) -> Diagnosis:
    due, got = first_difference(wanted, actual)
    if due.label and due.label == got.label:
        if _TELLING.fullmatch(got.value):
            return WrongFact(due.label, got=got.value)
        if due.value.endswith("Error"):
            return WrongFact(due.label, missing_error=due.value)
        return WrongFact(due.label)
    if ";" not in wanted + actual:
        return WrongValue(got=_short(actual), wanted=_short(wanted))
    if got.label == THREW:
        return UnexpectedError(got.value, before=due.name)
    if due.label == THREW:
        return MissingThrow(due.value, step=got.name)
    return WrongStep(got=got.name, wanted=due.name)


def _short(text: str) -> str:
    return shorten(text, _LONGEST_VALUE)
