"""Twins of a case: the same program with one kind of odd trivia made plain."""

import re
from collections.abc import Iterator
from dataclasses import replace

from harness.corpus.case import Case
from harness.judge.diagnoses import (
    Trivia,
)

SYNTAX_KINDS = frozenset({"accepts-invalid", "rejects-valid", "wrong-error"})

# Each also in the escaped spelling that it has inside a string given to eval.
_ODD_TRIVIA = (
    (Trivia.CARRIAGE_RETURN, re.compile(r"\r\n?"), "\n"),
    (Trivia.CARRIAGE_RETURN, re.compile(r"\\r(?:\\n)?"), r"\\n"),
    (Trivia.VERTICAL_SPACE, re.compile(r"[\v\f]|\\u000b|\\f"), " "),
    (Trivia.HTML_COMMENT, re.compile("<!--|-->"), "//"),
    (Trivia.UNICODE_LINE_END, re.compile("[\u2028\u2029]"), "\n"),
    (Trivia.UNICODE_LINE_END, re.compile(r"\\u202[89]"), r"\\n"),
    (
        Trivia.UNICODE_SPACE,
        re.compile(
            "[\xa0\ufeff\u1680\u2000-\u200a\u202f\u205f\u3000]|\\\\u(?:00a0|feff|1680|200[0-9a]|20[25]f|3000)"
        ),
        " ",
    ),
)


def plain_twins(case: Case) -> Iterator[tuple[Trivia, Case]]:
    """Each is plainer than the one before. The first that an engine gets right names the cause."""
    source = case.source
    for trivia, pattern, plain in _ODD_TRIVIA:
        source, count = pattern.subn(plain, source)
        if count:
            yield trivia, replace(case, source=source, expect=None)
