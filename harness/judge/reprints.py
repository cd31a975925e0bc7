"""For build tools, which may rewrite a function's text if it still stands alone, as ES2015 asked."""

from collections.abc import Callable
from dataclasses import replace

from harness.errors import CannotJudge
from harness.judge.compare import unsupported
from harness.judge.editions import read_function
from harness.judge.source_text import is_placeholder
from harness.judge.verdict import Judgement, Verdict
from harness.language.builtins import is_standard_global
from harness.language.scopes import free_names
from harness.language.words import words_in
from harness.oracle.expectation import Expectation
from harness.runner.observation import (
    Died,
    Observation,
    ValueSeen,
    text_of,
)

_RENAMES = unsupported("the tool renames functions")


def judge_reprinted(
    expected: Expectation,
    actual: Observation,
    source: str,
    renames: bool,
    judge: Callable[[Expectation], Judgement],
) -> Judgement:
    """`judge` holds `actual` to an expectation in the usual way."""
    if renames and expected.name is not None and not isinstance(expected.native, str):
        expected = replace(expected, name=None)
        if not expected.to_json() and not isinstance(actual, Died):
            return _RENAMES
    if renames and expected.topic and "name" in words_in(source):
        return (
            _RENAMES
            if isinstance(actual, ValueSeen) and judge(expected).verdict == Verdict.FAIL
            else judge(expected)
        )
    text = text_of(actual)
    if expected.text is None or text is None or text == expected.text or is_placeholder(text):
        return judge(expected)
    rest = judge(replace(expected, text=text))
    try:
        fault = None if expected.disputed else _fault(expected.text, text, expected.form, renames)
    except CannotJudge as refusal:
        return rest if rest.verdict == Verdict.FAIL else unsupported(str(refusal))
    if fault is None:
        return rest
    others = ((rest.kind, rest.cause), *rest.also) if rest.kind and rest.cause else ()
    return Judgement(Verdict.FAIL, "reprinted", f"it no longer stands alone: {fault}", others)


def _fault(expected: str, actual: str, form: str, renames: bool) -> str | None:
    if (original := read_function(expected, form)) is None:
        raise CannotJudge("the function does not parse outside its context")
    if (shown := read_function(actual, form)) is None or shown.form != original.form:
        return "not the function's own form"
    before, after = (
        {name for name in free_names(function.node) if not is_standard_global(name)}
        for function in (original, shown)
    )
    new, gone = after - before, before - after
    # A variable of an enclosing function may have a new name: any, or its own, marked against a clash.
    if not renames:
        new = {name for name in new if _stem(name) not in map(_stem, gone)}
    if len(new) <= (len(gone) if renames else 0):
        return None
    telling = [name for name in new if len(name) > 3]  # a minified name tells nothing
    return f"the new free name `{telling[0]}`" if len(new) == len(telling) == 1 else "new free names"


def _stem(name: str) -> str:
    return name.strip("_$0123456789")
