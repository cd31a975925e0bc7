"""What ES5 (15.3.4.2) and ES2015 (19.2.3.5) asked of `toString`, which was less than the exact text."""

from functools import lru_cache

from harness.errors import CannotJudge
from harness.judge.source_text import habit
from harness.judge.verdict import PASS, Judgement, Verdict, fail
from harness.language.features import FEATURES, MODULE_FEATURES
from harness.language.functions import FunctionSyntax, function_syntax
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.language.tree import Node, walk
from harness.oracle.expectation import Expectation
from harness.oracle.native_function import parse_native_function

EDITIONS = {"es5": 5, "es2015": 2015, "latest": 9999}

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
        return _es5(expected, actual) if edition == "es5" else _es2015(expected, actual)
    except CannotJudge as refusal:
        return Judgement(Verdict.UNSUPPORTED, None, str(refusal))


def _es5(expected: Expectation, actual: str) -> Judgement:
    try:
        body = parse(actual).body
        if len(body) == 1 and body[0].type == "FunctionDeclaration":
            return PASS
    except InvalidSyntax:
        pass
    original = _read(expected.text, expected.form) if expected.text else None
    is_nameless = original is not None and original.node.id is None
    if expected.native is not None or (
        is_nameless and (_read(actual, "function") or _read(actual, expected.form))
    ):
        return Judgement(
            Verdict.DISPUTED, None, "ES5 15.3.4.2 asks for a FunctionDeclaration, which no engine gave here"
        )
    is_native = parse_native_function(actual).fault is None
    return fail(
        "source-hidden" if is_native else "edition-rule", "not a FunctionDeclaration, as ES5 requires"
    )


def _es2015(expected: Expectation, actual: str) -> Judgement:
    shown = _read(actual, expected.form)
    if shown is None:
        return fail("edition-rule", "neither a function nor a SyntaxError") if is_valid(actual) else PASS
    if expected.text is None:
        return (
            fail("edition-rule", "a built-in shown as code that can be evaluated")
            if is_valid(actual)
            else PASS
        )
    original = _read(expected.text, expected.form)
    if original is None:
        raise CannotJudge("the function does not parse outside its context")
    if shown.form != original.form:
        fault = "not the function's own form"
    elif shown.length != original.length or len(shown.parameters) != len(original.parameters):
        fault = "other parameters"
    elif shown.key is None and _names(shown.node) - _names(original.node):
        fault = "new free names"
    else:
        return PASS
    # Text on which eval throws a SyntaxError is always allowed.
    return fail("edition-rule", f"{fault}: {habit(expected.text, actual)}") if is_valid(actual) else PASS


def _read(text: str, form: str) -> FunctionSyntax | None:
    """The text as one function, class or method."""
    wrappers = ["(%s\n)"]
    if form.endswith(("method", "getter", "setter")):
        wrappers.insert(0, "({%s\n})")
    for wrapper in wrappers:
        program = wrapper % text
        try:
            node = parse(program).body[0].expression
        except InvalidSyntax:
            continue
        if (
            node.type == "ObjectExpression"
            and len(node.properties) == 1
            and node.properties[0].value.params is not None
        ):
            return function_syntax(node.properties[0], program)
        if node.type in ("FunctionExpression", "ArrowFunctionExpression", "ClassExpression"):
            return function_syntax(node, program)
    return None


def _names(function: Node) -> set[str]:
    """Identifiers that are not property names, or declared by a function or a `var`."""
    nodes = walk(function)
    not_references = {id(node.property or node.key) for node in nodes if not node.computed}
    declared = {part.name for node in nodes for part in (node.id, *(node.params or ())) if part}
    return {
        node.name for node in nodes if node.type == "Identifier" and id(node) not in not_references
    } - declared
