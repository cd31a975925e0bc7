"""The verdict on a case that is about a primitive, with the first difference in words."""

import json
import re
from collections.abc import Collection
from itertools import zip_longest

from harness.corpus.topics import TOPICS
from harness.judge.verdict import PASS, Judgement, fail
from harness.oracle.expectation import Expectation, Primitive, Spelled
from harness.text import shorten

_FACT = re.compile(r"([\w .,#-]+)=(.*)", re.DOTALL)
_TELLING = re.compile(r"true|false|absent|\w*Error")


def judge_value(expected: Expectation, actual: Primitive) -> Judgement:
    wanted = expected.primitive
    if isinstance(wanted, str) and isinstance(actual, str) and expected.barred_keys is not None:
        fault = key_fault(split_keys(wanted), split_keys(actual), expected.barred_keys)
    elif _is_same(wanted, actual):
        fault = None
    elif isinstance(wanted, str) and isinstance(actual, str):
        fault = _first_difference(wanted.split(";"), actual.split(";"))
    else:
        fault = f"is {_word(spell(actual))}, not {_word(spell(wanted))}"
    return wrong(expected, fault) if fault else PASS


def wrong(expected: Expectation, how: str) -> Judgement:
    return fail(expected.topic, f"{TOPICS[expected.topic].what} {how}")


def spell(value: Primitive) -> str:
    """As JavaScript."""
    return value.js if isinstance(value, Spelled) else json.dumps(value, ensure_ascii=False)


def split_keys(text: str) -> list[str]:
    return re.findall("[^, ]+", text)


def key_fault(wanted: list[str], listed: list[str], barred: Collection[str]) -> str | None:
    """An engine may add properties of its own (clause 2), unless they are `barred`."""
    listed = [key for key in listed if key in wanted or key in barred]
    for key in listed:
        if key not in wanted or listed.count(key) > 1:
            return f"has `{key}`{' twice' if key in wanted else ''}"
    if missing := [key for key in wanted if key not in listed]:
        return f"lacks `{missing[0]}`"
    swapped = (f"has `{got}` before `{key}`" for key, got in zip(wanted, listed, strict=True) if key != got)
    return next(swapped, None)


def _is_same(wanted: Primitive, actual: Primitive) -> bool:
    """To Python, true is 1; and JSON spells a large number in several ways."""
    if {type(wanted), type(actual)} <= {int, float}:
        return float(str(wanted)) == float(str(actual))
    return type(wanted) is type(actual) and bool(wanted == actual)


def _first_difference(wanted: list[str], actual: list[str]) -> str:
    """Of two traces. A step is a word, or a fact such as `this=undefined`."""
    step, got = next(pair for pair in zip_longest(wanted, actual) if pair[0] != pair[1])
    fact, other = _FACT.fullmatch(step or ""), _FACT.fullmatch(got or "")
    if fact and other and fact[1] == other[1]:
        # One fault gives many wrong values, so a cause names only the telling ones.
        if _TELLING.fullmatch(other[2]):
            return f"gives {other[2]} for `{fact[1]}`"
        return f"gives {f'no {fact[2]}' if fact[2].endswith('Error') else 'a wrong value'} for `{fact[1]}`"
    if len(wanted) == len(actual) == 1:
        return f"is {_word(got)}, not {_word(step)}"
    if other and other[1] == "threw":
        return f"throws {other[2]}" + (f" before {_step(step)}" if step else "")
    if fact and fact[1] == "threw":
        return f"goes on to {_step(got)} and throws no {fact[2]} first" if got else f"throws no {fact[2]}"
    if not got or not step:
        return f"stops before {_step(step)}" if step else f"goes on to {_step(got)}"
    return f"comes to {_step(got)} in the place of {_step(step)}"


def _step(text: str | None) -> str:
    return _word(text and text.partition("=")[0])


def _word(text: str | None) -> str:
    return f"`{shorten(text, 40)}`" if text else "nothing"
