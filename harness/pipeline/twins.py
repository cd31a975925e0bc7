"""Twins of a case: the same program with one kind of odd trivia made plain."""

import re
from collections.abc import Iterator
from dataclasses import replace

from harness.corpus.case import Case

SYNTAX_KINDS = frozenset({"accepts-invalid", "rejects-valid", "wrong-error"})

# Each also in the escaped spelling that it has inside a string given to eval.
_ODD_TRIVIA = (
    ("only with a carriage return", re.compile(r"\r\n?"), "\n"),
    ("only with a carriage return", re.compile(r"\\r(?:\\n)?"), r"\\n"),
    ("only with a vertical tab or form feed", re.compile(r"[\v\f]|\\u000b|\\f"), " "),
    ("only with an HTML-like comment", re.compile("<!--|-->"), "//"),
    ("only with U+2028 or U+2029", re.compile("[\u2028\u2029]"), "\n"),
    ("only with U+2028 or U+2029", re.compile(r"\\u202[89]"), r"\\n"),
    (
        "only with non-ASCII white space",
        re.compile(
            "[\xa0\ufeff\u1680\u2000-\u200a\u202f\u205f\u3000]|\\\\u(?:00a0|feff|1680|200[0-9a]|20[25]f|3000)"
        ),
        " ",
    ),
)


def plain_twins(case: Case) -> Iterator[tuple[str, Case]]:
    """Each is plainer than the one before. The first that an engine gets right names the cause."""
    source = case.source
    for cause, pattern, plain in _ODD_TRIVIA:
        source, count = pattern.subn(plain, source)
        if count:
            yield cause, replace(case, source=source, expect=None)
