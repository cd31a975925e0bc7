"""Cases that are valid, but probably test something else than their author meant."""

import re

from harness.corpus.case import Case
from harness.language.code import rough_code
from harness.oracle.expectation import Derivation, Stage

_PLACEHOLDER = re.compile(r"<<[a-z][\w.|-]*>>")
_MODULE_SYNTAX = re.compile(r"^\s*export\b|[;}]\s*export\s", re.MULTILINE)
_CONVERSION = re.compile(r"(?:\.(?:toString\(\)|name|length)|\b(?:String|toString\.call)\(.*\))[\s;]*$")
_BROKEN_STRING = re.compile(r"'[^'\n]*\n[^']*'")


def doubt_about(case: Case, derivation: Derivation) -> str | None:
    """A slip in a case makes it expect an error, which every engine then passes."""
    expected = derivation.expectation
    only_declares = case.goal == "script" and case.subject is None and not derivation.footprint.completion
    if only_declares and not case.expect and expected.value == '{"js":"undefined"}':
        return (
            f"{case.label}tests only for undefined, since it ends with no expression; is `subject` missing?"
        )
    if case.expect or not expected.throws:
        return None
    if expected.stage == Stage.TO_STRING and only_declares:
        cause = "it ends with no expression to judge; is `subject` missing?"
    elif expected.stage == Stage.TO_STRING and _CONVERSION.search(rough_code(case.subject or case.source)):
        cause = "its subject is a function's text, `name` or `length`; name the function itself"
    elif expected.stage != Stage.PARSE:
        return None
    elif placeholder := _PLACEHOLDER.search(case.source):
        cause = f"`{placeholder[0]}` is not filled in; is `expand` missing?"
    elif "/" not in case.id and _BROKEN_STRING.search(rough_code(case.source)):
        cause = "a string in it has a line break; in YAML's double quotes, write JavaScript's \\n as \\\\n"
    elif curly := re.search("[\u2018\u2019\u201c\u201d]", rough_code(case.source)):
        cause = f"it has the curly quote {curly[0]} in the place of a straight one"
    elif case.goal == "script" and _MODULE_SYNTAX.search(rough_code(case.source)):
        cause = "a script cannot export; is `goal: module` missing?"
    elif (case.subject or case.about) and "/" not in case.id:  # an expansion may mix in invalid programs
        cause = f"its `subject` is never reached: {expected.reason}"
    else:
        return None
    return f"{case.label}tests only for a {expected.throws}, since {cause}"
