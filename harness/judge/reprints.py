"""For build tools, which may rewrite a function's text if it still stands alone, as ES2015 asked."""

from collections.abc import Callable
from dataclasses import replace

from harness.errors import CannotJudge
from harness.judge.diagnoses import (
    Hindered,
    Hindrance,
    Inequivalence,
    NotStandalone,
)
from harness.judge.editions import read_function
from harness.judge.source_text import is_placeholder
from harness.judge.verdict import Failure, Judgement, Verdict, unsupported
from harness.language.builtins import is_standard_global
from harness.language.functions import FunctionSyntax
from harness.language.scopes import free_names
from harness.oracle.expectation import Expectation
from harness.runner.observation import (
    Died,
    FunctionSeen,
    Observation,
    text_of,
)

_RENAMES = unsupported(Hindered(Hindrance.TOOL_RENAMES))


def judge_reprinted(
    expected: Expectation,
    actual: Observation,
    judge: Callable[[Expectation, Observation], Judgement],
    *,
    renames: bool = False,
    lowers: bool = False,
) -> Judgement:
    """`judge` holds an observation to an expectation in the usual way."""
    if renames and expected.name is not None and not isinstance(expected.native, str):
        expected = replace(expected, name=None)
        if not expected.to_json() and not isinstance(actual, Died):
            return _RENAMES
    if lowers and isinstance(actual, FunctionSeen):
        expected, actual = _without_form(expected, actual)
    text = text_of(actual)
    if expected.text is None or text is None or text == expected.text or is_placeholder(text):
        return judge(expected, actual)
    rest = judge(replace(expected, text=text), actual)
    if expected.disputed:
        return rest
    try:
        diagnosis = _diagnose(expected.text, text, expected.form, renames)
    except CannotJudge as refusal:
        if rest.verdict is Verdict.FAIL:
            return rest
        return unsupported(str(refusal))
    if diagnosis is None:
        return rest
    others = rest.also
    if rest.kind and rest.diagnosis:
        others = (Failure(rest.kind, rest.diagnosis), *others)
    return Judgement(Verdict.FAIL, "reprinted", diagnosis, others)


def _without_form(expected: Expectation, actual: FunctionSeen) -> tuple[Expectation, FunctionSeen]:
    """An arrow that has become a `function` has a `prototype`. But a constructor must still be one."""
    text = text_of(actual)
    if expected.text is not None and text is not None and not is_placeholder(text):
        expected = replace(expected, text=text)
    if not expected.is_constructor:
        actual = replace(actual, is_constructor=None)
    if not expected.has_prototype:
        expected = replace(expected, has_prototype=None)
    return expected, actual


def _diagnose(expected: str, actual: str, form: str, renames: bool) -> NotStandalone | None:
    original = read_function(expected, form)
    if original is None:
        raise CannotJudge("the function does not parse outside its context")
    shown = read_function(actual, form)
    if shown is None or shown.form != original.form:
        return NotStandalone(Inequivalence.FORM)
    before, after = _outer_names(original), _outer_names(shown)
    new, gone = after - before, before - after
    # A variable of an enclosing function may have a new name: any, or its own, marked against a clash.
    if not renames:
        new = {name for name in new if _stem(name) not in map(_stem, gone)}
    if not new or (renames and len(new) <= len(gone)):
        return None
    if len(new) == 1 and len(min(new)) > 3:  # a minified name tells nothing
        return NotStandalone(Inequivalence.FREE_NAMES, min(new))
    return NotStandalone(Inequivalence.FREE_NAMES)


def _outer_names(function: FunctionSyntax) -> set[str]:
    return {name for name in free_names(function.node) if not is_standard_global(name)}


def _stem(name: str) -> str:
    return name.strip("_$0123456789")
