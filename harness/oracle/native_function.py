"""The NativeFunction grammar (sec-function.prototype.tostring)."""

import re
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from harness.errors import CannotJudge
from harness.language.parser import InvalidSyntax, Token, is_valid, tokenize

_BODY = ["{", "[", "native", "code", "]", "}"]
# What nearly every engine prints, and so is worth knowing without the parser.
_USUAL = re.compile(
    r"function ((?:[gs]et )?(?:[A-Za-z_$][\w$]*|\[Symbol\.[A-Za-z]+\])|)\(\) \{[ \n]+\[native code\][ \n]+\}",
    re.ASCII,
)


class NativeFlaw(StrEnum):
    BAD_NAME = "bad-name"  # it is no PropertyName
    BODY = "body"
    TOKENS = "tokens"
    START = "start"
    PARAMETERS = "parameters"


@dataclass(frozen=True, slots=True)
class NativeText:
    fault: NativeFlaw | None = None  # why the text is not a NativeFunction
    name: str = ""  # what `NativeFunctionAccessor? PropertyName` matched


@lru_cache(maxsize=8192)
def parse_native_function(text: str) -> NativeText:
    if "native" not in text:
        return NativeText(NativeFlaw.BODY)
    usual = _USUAL.fullmatch(text)
    if usual:
        return NativeText(name=usual[1])
    try:
        return _parse(text, tokenize(text))
    except (InvalidSyntax, CannotJudge):
        if _ends_well(text):
            return NativeText(NativeFlaw.BAD_NAME)
        return NativeText(NativeFlaw.TOKENS)


def _ends_well(text: str) -> bool:
    return "".join(text.split()).endswith("".join(_BODY))


def _parse(text: str, tokens: list[Token]) -> NativeText:
    words = [token.text for token in tokens]
    if words[-6:] != _BODY:
        # A quote, slash or brace in the name can swallow a body that is as it should be.
        if _ends_well(text):
            raise InvalidSyntax
        return NativeText(NativeFlaw.BODY)
    if words[0] != "function":
        return NativeText(NativeFlaw.START)
    opening = _opening_parenthesis(words[:-6])
    if opening is None or not is_valid(f"(function {text[tokens[opening].start : tokens[-7].end]} {{}})"):
        if words[-8:-6] == ["(", ")"]:
            return NativeText(NativeFlaw.BAD_NAME)
        return NativeText(NativeFlaw.PARAMETERS)
    name = tokens[1:opening]
    if not name:
        return NativeText()
    accessor = ""
    if len(name) > 1 and words[1] in ("get", "set"):
        accessor = name.pop(0).text + " "
    key = text[name[0].start : name[-1].end]
    if not _is_property_name(key, name):
        return NativeText(NativeFlaw.BAD_NAME)
    return NativeText(name=accessor + key)


def _opening_parenthesis(words: list[str]) -> int | None:
    if words[-1] != ")":
        return None
    depth = 0
    for index in range(len(words) - 1, 0, -1):
        depth += {")": 1, "(": -1}.get(words[index], 0)
        if depth == 0:
            return index
    return None


def _is_property_name(key: str, tokens: list[Token]) -> bool:
    if len(tokens) > 1:
        depth = 0
        for token in tokens[:-1]:  # the first bracket must be the one that the last closes
            depth += {"[": 1, "]": -1}.get(token.text, 0)
            if depth == 0:
                return False
    return is_valid(f"({{{key}\n: 0}})")


def shows_initial_name(shown: str, initial_name: str) -> bool:
    """SetFunctionName may leave an accessor's prefix out of [[InitialName]]."""
    return shown == initial_name or (initial_name[:4] in ("get ", "set ") and shown == initial_name[4:])
