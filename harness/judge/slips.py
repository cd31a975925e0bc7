"""Cases that are valid, but probably test something else than their author meant."""

import re
from dataclasses import dataclass
from enum import Enum, auto

from harness.corpus.case import Case
from harness.language.code import rough_code
from harness.oracle.expectation import Derivation, Spelled, Stage

_PLACEHOLDER = re.compile(r"<<[a-z][\w.|-]*>>")
_MODULE_SYNTAX = re.compile(r"^\s*export\b|[;}]\s*export\s", re.MULTILINE)
_CONVERSION = re.compile(r"(?:\.(?:toString\(\)|name|length)|\b(?:String|toString\.call)\(.*\))[\s;]*$")
_BROKEN_STRING = re.compile(r"'[^'\n]*\n[^']*'")
_CURLY_QUOTE = re.compile("[\u2018\u2019\u201c\u201d]")


class Mistake(Enum):
    NO_EXPRESSION = auto()
    SUBJECT_IS_CONVERTED = auto()
    UNFILLED_PLACEHOLDER = auto()
    LINE_BREAK_IN_STRING = auto()
    CURLY_QUOTE = auto()
    EXPORT_IN_SCRIPT = auto()
    SUBJECT_NOT_REACHED = auto()


@dataclass(frozen=True)
class Slip:
    label: str  # of the case
    throws: str | None  # the error that is all it tests for; None for the value undefined
    mistake: Mistake
    quote: str = ""  # the placeholder, the quotation mark or the parser's reason


def slip_in(case: Case, derivation: Derivation) -> Slip | None:
    """A slip in a case makes it expect an error, which every engine then passes."""
    expected = derivation.expectation
    if case.expect:
        return None
    only_declares = case.goal == "script" and case.subject is None and not derivation.footprint.completion
    if only_declares and (expected.stage is Stage.TO_STRING or expected.primitive == Spelled("undefined")):
        return Slip(case.label, expected.throws, Mistake.NO_EXPRESSION)
    if expected.stage is Stage.TO_STRING and _CONVERSION.search(rough_code(case.subject or case.source)):
        return Slip(case.label, expected.throws, Mistake.SUBJECT_IS_CONVERTED)
    if expected.stage is Stage.PARSE:
        return _slip_in_syntax(case, expected.reason)
    return None


def _slip_in_syntax(case: Case, reason: str) -> Slip | None:
    def slip(mistake: Mistake, quote: str = "") -> Slip:
        return Slip(case.label, "SyntaxError", mistake, quote)

    placeholder = _PLACEHOLDER.search(case.source)
    if placeholder:
        return slip(Mistake.UNFILLED_PLACEHOLDER, placeholder[0])
    code = rough_code(case.source)
    is_expanded = "/" in case.id  # an expansion may mix in invalid programs
    if not is_expanded and _BROKEN_STRING.search(code):
        return slip(Mistake.LINE_BREAK_IN_STRING)
    curly = _CURLY_QUOTE.search(code)
    if curly:
        return slip(Mistake.CURLY_QUOTE, curly[0])
    if case.goal == "script" and _MODULE_SYNTAX.search(code):
        return slip(Mistake.EXPORT_IN_SCRIPT)
    if (case.subject or case.about) and not is_expanded:
        return slip(Mistake.SUBJECT_NOT_REACHED, reason)
    return None
