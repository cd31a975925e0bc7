"""How a wrong source text is wrong."""

import re

from harness.judge.diagnoses import (
    Diagnosis,
    Direction,
    Edge,
    Habit,
    OtherSource,
    Piece,
    Rewritten,
    SourceHidden,
    WrongSlice,
)
from harness.judge.verdict import Judgement, fail
from harness.language.lexical import COMMENT, LINE_END, TRIVIA, is_trivia, rough_tokens
from harness.oracle.native_function import NativeFlaw, parse_native_function

_NON_ASCII = re.compile(r"[^\0-\x7f]|\\u\{\w+\}|\\u\w{4}|\\x\w\w")
_PLACEHOLDER = re.compile(
    r"\{\s*(?:\[[a-z]+ ?code[^\]]*\]|\.\.\.)\s*\}\s*$|^\s*$|^\[object \w+\]$", re.IGNORECASE
)
_HEADER = re.compile(rf"\s*(?:async\b{TRIVIA})?(function\b)?(?:{COMMENT}|[^(])*+\(")
_ANONYMOUS = re.compile(rf"\s*(?:async\b{TRIVIA})?function{TRIVIA}\*?{TRIVIA}\(")
_CONSTANT_OPERATION = re.compile(r"""(?<![\w$])(?:\d+\s*[-+*/]\s*\d|"\s*\+\s*")""")
_KEYWORDS = frozenset({"async", "class", "default", "export", "function", "get", "set", "static"})
_BROKEN_END = re.compile("[\ufffd\ud800-\udfff]{1,3}$")
_ANY_COMMENT = re.compile(r"/\*.*?\*/|(?://|<!--|-->)[^\n\r\u2028\u2029]*", re.DOTALL)
_SPACE = re.compile(r"[\s\ufeff]+")


def diagnose(expected: str, actual: str, source: str, form: str) -> Judgement:
    if "native" in actual and parse_native_function(actual).fault in (None, NativeFlaw.BAD_NAME):
        return fail("source-hidden", SourceHidden(is_class=form == "class"))
    if is_placeholder(actual) and not is_placeholder(expected):
        return fail("reprinted", Rewritten(Habit.PLACEHOLDER))
    if LINE_END.sub("\n", expected) == LINE_END.sub("\n", actual):
        return fail("line-terminators", Rewritten(Habit.LINE_TERMINATORS))
    wrong_slice = _wrong_slice(expected, actual)
    if wrong_slice:
        return fail("slice-start" if wrong_slice.edge is Edge.START else "slice-end", wrong_slice)
    if actual in source and actual.strip() != expected:
        return fail("slice-start", OtherSource())
    return fail("reprinted", Rewritten(habit(expected, actual)))


def is_placeholder(text: str) -> bool:
    return _PLACEHOLDER.search(text) is not None


def _wrong_slice(expected: str, actual: str) -> WrongSlice | None:
    if actual.endswith(expected):
        return _off_by(actual.removesuffix(expected), Edge.START, Direction.EARLY)
    if actual.startswith(expected):
        return _off_by(actual.removeprefix(expected), Edge.END, Direction.LATE)
    if expected.endswith(actual):
        return _off_by(expected.removesuffix(actual), Edge.START, Direction.LATE)
    if expected.startswith(actual):
        return _off_by(expected.removeprefix(actual), Edge.END, Direction.EARLY)
    return None


def _off_by(text: str, edge: Edge, direction: Direction) -> WrongSlice:
    """Names the outermost token only if that does not vary from case to case."""
    if is_trivia(text):
        return WrongSlice(edge, direction, Piece.TRIVIA)
    tokens = [token for token in rough_tokens(text) if not is_trivia(token)]
    token = tokens[0] if edge is Edge.START else tokens[-1]
    if token in _KEYWORDS or token in "()*;{},":
        return WrongSlice(edge, direction, Piece.TOKEN, token)
    return WrongSlice(edge, direction, Piece.CODE)


def habit(expected: str, actual: str) -> Habit:
    """What old engines, and transpilers, do to a function's text."""
    if _NON_ASCII.sub("", expected) == _NON_ASCII.sub("", actual):
        if "\ufffd" in actual and "\ufffd" not in expected:
            return Habit.REPLACEMENT_CHARACTER
        return Habit.NON_ASCII
    if actual.count("use strict") > expected.count("use strict"):
        return Habit.USE_STRICT
    old, new = _HEADER.match(expected), _HEADER.match(actual)
    if new and new[1] and _ANONYMOUS.match(expected) and not _ANONYMOUS.match(actual):
        return Habit.INFERRED_NAME
    if old and new and expected[old.end() :] == actual[new.end() :]:
        return Habit.HEADER
    if len(_CONSTANT_OPERATION.findall(expected)) > len(_CONSTANT_OPERATION.findall(actual)):
        return Habit.CONSTANTS
    if expected.startswith("function anonymous(") and _squeezed(expected) == _squeezed(actual):
        return Habit.DYNAMIC_LAYOUT
    return Habit.DECOMPILED


def diagnose_rewriting(expected: str, actual: str) -> Diagnosis | None:
    """For grouping: a closer diagnosis than the habit, by what the two texts differ in."""
    if actual.endswith(("] }", "]}")) and is_placeholder(actual):
        return None
    if expected.startswith(_BROKEN_END.sub("", actual)):
        return WrongSlice(Edge.END, Direction.EARLY, Piece.HALF_CHARACTER)
    if expected.endswith(_BROKEN_END.sub("", actual[::-1])[::-1]):
        return WrongSlice(Edge.START, Direction.LATE, Piece.HALF_CHARACTER)
    if _SPACE.sub("", expected) == _SPACE.sub("", actual):
        return Rewritten(Habit.WHITE_SPACE)
    if _SPACE.sub("", _ANY_COMMENT.sub("", expected)) == _SPACE.sub("", _ANY_COMMENT.sub("", actual)):
        return Rewritten(Habit.COMMENTS)
    return None


def _squeezed(text: str) -> str:
    return "".join(re.sub(r"/\*(?:``)?\*/", "", text).split())
