"""What is wrong with a function besides its text."""

from harness.judge.diagnoses import (
    ClassCalled,
    NameFlaw,
    WrongConstructor,
    WrongLength,
    WrongName,
    WrongPrototype,
)
from harness.judge.verdict import Failure
from harness.oracle.expectation import Expectation, number_to_json
from harness.runner.observation import FunctionSeen

ACCESSOR = "getter or setter"


def object_failures(expected: Expectation, actual: FunctionSeen, edition: str) -> list[Failure]:
    """All of them, so that none hides another."""
    failures = []
    # ES5 had no `name`; ES2015 left that of an anonymous function to the implementation.
    checks_name = edition == "latest" or (edition == "es2015" and bool(expected.name))
    if expected.name is not None and checks_name and actual.name != expected.name:
        failures.append(Failure("name", _wrong_name(expected, actual)))
    is_later_rule = edition != "latest" and expected.text is None  # these lengths changed over the years
    if has_other_length(expected, actual) and not (is_later_rule or expected.disputed_length):
        failures.append(Failure("length", WrongLength(expected.counted_by)))
    if edition == "es5" and expected.form in ("getter", "setter"):
        return failures  # accessors were ordinary functions then
    if expected.has_prototype is not None and actual.has_prototype != expected.has_prototype:
        has_one = not expected.has_prototype
        failures.append(Failure("prototype", WrongPrototype(_broad_form(expected.form), has_one)))
    if edition == "es2015" and "generator" in expected.form:
        return failures  # generators were constructors until ES2016
    if actual.is_constructor not in (None, expected.is_constructor):
        is_one = not expected.is_constructor
        failures.append(Failure("constructor", WrongConstructor(_broad_form(expected.form), is_one)))
    if actual.call:
        failures.append(Failure("class-call", ClassCalled(actual.call)))
    return failures


def has_other_length(expected: Expectation, actual: FunctionSeen) -> bool:
    return expected.length is not None and actual.length != number_to_json(expected.length)


def _wrong_name(expected: Expectation, actual: FunctionSeen) -> WrongName:
    if not isinstance(actual.name, str):
        return WrongName(NameFlaw.NOT_A_STRING)
    if not actual.name:
        return WrongName(NameFlaw.EMPTY, expected.named_by)
    if not expected.name:
        return WrongName(NameFlaw.NOT_EMPTY, expected.named_by)
    return WrongName(NameFlaw.OTHER, expected.named_by)


def _broad_form(form: str) -> str:
    if form in ("getter", "setter"):
        return ACCESSOR
    return form.removeprefix("dynamic ")
