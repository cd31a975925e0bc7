"""The text that the four function constructors make (sec-createdynamicfunction)."""

from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import Node

PREFIXES = {
    "Function": "function",
    "%GeneratorFunction%": "function*",
    "%AsyncFunction%": "async function",
    "%AsyncGeneratorFunction%": "async function*",
}

_NOT_VALID_ALONE = "the parameters or the body of a dynamic function do not parse alone"


def source_string(constructor: str, parameters: list[str], body: str) -> str:
    """In parentheses, which make it a script and are no part of the function."""
    return f"({PREFIXES[constructor]} anonymous({','.join(parameters)}\n) {{\n{body}\n}})"


def parse_dynamic_function(text: str, body: str) -> Node:
    try:
        tree = parse(text)
    except InvalidSyntax as error:
        if str(error).startswith("Unexpected"):
            raise InvalidSyntax(_NOT_VALID_ALONE) from None
        raise
    # The parts parse alone exactly when the body of the whole lies where the body was put.
    function, end = tree.body[0].expression, len(text) - 1
    if function.type != "FunctionExpression" or function.body.range != (end - len(f"{{\n{body}\n}}"), end):
        raise InvalidSyntax(_NOT_VALID_ALONE)
    return tree
