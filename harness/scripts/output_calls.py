"""The calls in a script that print or assert, as far as its tree tells."""

from harness.language.functions import bound_names
from harness.language.tree import Node
from harness.scripts.reach import OUTPUT_NAMES, string_of
from harness.scripts.source import Source
from harness.scripts.suites import ASSERT_MODULES


def output_calls(source: Source) -> list[Node]:
    """In the order of the text. A variable that is set to such a function counts as the function."""
    names = set(OUTPUT_NAMES & source.reach.free_names)
    for node in source.nodes:
        if imports_assert(node):
            names.update(specifier.local.name for specifier in node.specifiers)
        elif node.type == "VariableDeclarator" and node.init and _is_output(node.init, names):
            names.update(bound_names(node.id))
    calls = [node for node in source.nodes if node.type == "CallExpression" and not requires_assert(node)]
    return sorted((call for call in calls if _is_output(call.callee, names)), key=lambda call: call.range[0])


def _is_output(node: Node, names: set[str]) -> bool:
    while node.type == "MemberExpression":
        node = node.object
    return node.name in names or requires_assert(node)


def has_only_literals(call: Node) -> bool:
    return all(argument.type == "Literal" for argument in call.arguments)


def requires_assert(node: Node) -> bool:
    is_require = node.type == "CallExpression" and node.callee.name == "require" and bool(node.arguments)
    return is_require and string_of(node.arguments[0]) in ASSERT_MODULES


def imports_assert(node: Node) -> bool:
    return node.type == "ImportDeclaration" and node.source.value in ASSERT_MODULES
