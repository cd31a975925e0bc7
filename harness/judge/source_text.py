"""How a wrong source text is wrong."""

import re

from harness.judge.verdict import Judgement, fail
from harness.language.lexical import COMMENT, LINE_END, TRIVIA, is_trivia, rough_tokens
from harness.oracle.native_function import BAD_NAME, parse_native_function

_NON_ASCII = re.compile(r"[^\0-\x7f]|\\u\{\w+\}|\\u\w{4}|\\x\w\w")
_PLACEHOLDER = re.compile(
    r"\{\s*(?:\[[a-z]+ ?code[^\]]*\]|\.\.\.)\s*\}\s*$|^\s*$|^\[object \w+\]$", re.IGNORECASE
)
_HEADER = re.compile(rf"\s*(?:async\b{TRIVIA})?(function\b)?(?:{COMMENT}|[^(])*+\(")
_ANONYMOUS = re.compile(rf"\s*(?:async\b{TRIVIA})?function{TRIVIA}\*?{TRIVIA}\(")
_CONSTANT_OPERATION = re.compile(r"""(?<![\w$])(?:\d+\s*[-+*/]\s*\d|"\s*\+\s*")""")
_KEYWORDS = frozenset({"async", "class", "default", "export", "function", "get", "set", "static"})

DECOMPILED = "comments dropped and body decompiled"


def diagnose(expected: str, actual: str, source: str, form: str) -> Judgement:
    if "native" in actual and parse_native_function(actual).fault in (None, BAD_NAME):
        return fail(
            "source-hidden",
            f"a NativeFunction for a {'class' if form == 'class' else 'function'} that has source",
        )
    if is_placeholder(actual) and not is_placeholder(expected):
        return fail("reprinted", "a placeholder that is neither the source nor a NativeFunction")
    if LINE_END.sub("\n", expected) == LINE_END.sub("\n", actual):
        return fail("line-terminators", "line terminators are converted")
    return _wrong_slice(expected, actual, source) or fail("reprinted", habit(expected, actual))


def is_placeholder(text: str) -> bool:
    return _PLACEHOLDER.search(text) is not None


def _wrong_slice(expected: str, actual: str, source: str) -> Judgement | None:
    if actual.endswith(expected):
        return fail("slice-start", f"starts early, taking in {_name_of(actual[: -len(expected)], 0)}")
    if actual.startswith(expected):
        return fail("slice-end", f"ends late, taking in {_name_of(actual[len(expected) :], -1)}")
    if expected.endswith(actual):
        return fail("slice-start", f"starts late, losing {_name_of(expected[: -len(actual)], 0)}")
    if expected.startswith(actual):
        return fail("slice-end", f"ends early, losing {_name_of(expected[len(actual) :], -1)}")
    if actual in source and actual.strip() != expected:
        return fail("slice-start", "another part of the source")
    return None


def _name_of(text: str, end: int) -> str:
    """A description of the first or last token that does not vary from case to case."""
    if is_trivia(text):
        return "white space or a comment"
    token = [token for token in rough_tokens(text) if not is_trivia(token)][end:][0]
    return f"`{token}`" if token in _KEYWORDS or token in "()*;{}," else "other code"


def habit(expected: str, actual: str) -> str:
    """Names what old engines, and transpilers, do to a function's text."""
    if _NON_ASCII.sub("", expected) == _NON_ASCII.sub("", actual):
        if "\ufffd" in actual and "\ufffd" not in expected:
            return "lone surrogates or other characters become U+FFFD"
        return "non-ASCII characters or escapes are rewritten"
    if actual.count("use strict") > expected.count("use strict"):
        return 'an inherited "use strict" inserted'
    old, new = _HEADER.match(expected), _HEADER.match(actual)
    if new and new[1] and _ANONYMOUS.match(expected) and not _ANONYMOUS.match(actual):
        return "an inferred name inserted"
    if old and new and expected[old.end() :] == actual[new.end() :]:
        return "header rebuilt from the name"
    if len(_CONSTANT_OPERATION.findall(expected)) > len(_CONSTANT_OPERATION.findall(actual)):
        return "constants folded"
    if expected.startswith("function anonymous(") and _squeezed(expected) == _squeezed(actual):
        return "a dynamic function's text is laid out differently"
    return DECOMPILED


def _squeezed(text: str) -> str:
    return "".join(re.sub(r"/\*(?:``)?\*/", "", text).split())
