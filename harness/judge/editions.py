"""What ES5 (15.3.4.2) and ES2015 (19.2.3.5) asked of `toString`, which was less than the exact text."""

import re
from functools import lru_cache

from harness.errors import CannotJudge
from harness.judge.diagnoses import (
    BreaksEdition,
    Diagnosis,
    EditionFlaw,
    Inequivalence,
    NotEquivalent,
)
from harness.judge.source_text import habit
from harness.judge.verdict import PASS, Judgement, Verdict, fail, unsupported
from harness.language.features import FEATURES, MODULE_FEATURES
from harness.language.functions import FunctionSyntax, functions_in
from harness.language.lexical import is_trivia
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.language.scopes import free_names
from harness.language.tree import walk
from harness.oracle.expectation import Expectation
from harness.oracle.native_function import parse_native_function

EDITIONS = {"es5": 5, "es2015": 2015, "latest": 9999}

_PRIVATE_NAME = re.compile(r"#(?!constructor\b)(?:[^\W\d]|\$)[\w$]*")

# Of the built-ins, only those that cases are built with; any other is just one more function to print.
_FIRST_EDITIONS = {name: feature.edition for name, feature in (FEATURES | MODULE_FEATURES).items()} | {
    f"builtin:{name}": 2015
    for name in ("Map", "Promise", "Proxy", "Reflect", "Symbol", "Object.setPrototypeOf")
}


@lru_cache(maxsize=4096)
def newer_than(edition: str, needs: frozenset[str]) -> str | None:
    """A feature that the case needs and the edition did not have."""
    return min((name for name in needs if _FIRST_EDITIONS.get(name, 5) > EDITIONS[edition]), default=None)


def judge_text(edition: str, expected: Expectation, actual: str) -> Judgement:
    """For a text that today's rule rejects."""
    try:
        if edition == "es5":
            return _es5(expected, actual)
        return _es2015(expected, actual)
    except CannotJudge as refusal:
        return unsupported(str(refusal))


def _es5(expected: Expectation, actual: str) -> Judgement:
    try:
        body = parse(actual).body
        if len(body) == 1 and body[0].type == "FunctionDeclaration":
            return PASS
    except InvalidSyntax:
        pass
    original = read_function(expected.text, expected.form) if expected.text else None
    is_nameless = original is not None and original.node.id is None
    if expected.native is not None or (
        is_nameless and (read_function(actual, "function") or read_function(actual, expected.form))
    ):
        return Judgement(Verdict.DISPUTED, None, BreaksEdition(EditionFlaw.NO_DECLARATION_POSSIBLE))
    is_native = parse_native_function(actual).fault is None
    return fail("source-hidden" if is_native else "edition-rule", BreaksEdition(EditionFlaw.NO_DECLARATION))


def _es2015(expected: Expectation, actual: str) -> Judgement:
    diagnosis = _es2015_diagnosis(expected, actual)
    if diagnosis and is_valid(actual):  # text on which eval throws a SyntaxError is always allowed
        return fail("edition-rule", diagnosis)
    return PASS


def _es2015_diagnosis(expected: Expectation, actual: str) -> Diagnosis | None:
    shown = read_function(actual, expected.form)
    if shown is None:
        return BreaksEdition(EditionFlaw.NO_FUNCTION)
    if expected.text is None:
        return BreaksEdition(EditionFlaw.BUILT_IN_AS_CODE)
    original = read_function(expected.text, expected.form)
    if original is None:
        raise CannotJudge("the function does not parse outside its context")
    if shown.form != original.form:
        flaw = Inequivalence.FORM
    elif shown.length != original.length or len(shown.parameters) != len(original.parameters):
        flaw = Inequivalence.PARAMETERS
    elif shown.key is None and free_names(shown.node) - free_names(original.node):
        flaw = Inequivalence.FREE_NAMES
    else:
        return None
    return NotEquivalent(flaw, habit(expected.text, actual))


def read_function(text: str, form: str) -> FunctionSyntax | None:
    """The text as one function, class or method, in the least context that `super` and private names need."""
    private = "".join(f"{name};" for name in set(_PRIVATE_NAME.findall(text)))
    places = [("(", "\n)"), (f"(class extends a {{ {private} constructor() {{ (", "\n) } })")]
    places += [("({ m() { (", "\n) } })")]
    if form.endswith(("method", "getter", "setter", "pinned")):
        members = [("({", "\n})"), (f"(class {{ {private} m() {{ (class {{", "\n}) } })")]
        places = places + members if form == "pinned" else members + places
    for before, after in places:
        program = before + text + after
        try:
            functions = functions_in(walk(parse(program)), program)
        except InvalidSyntax:
            continue
        for function in functions:
            if function.start >= len(before):
                around = program[len(before) : function.start] + program[function.end : -len(after)]
                if not around or is_trivia(around):
                    return function
                break
    return None
