"""Reading an ESTree tree."""

from typing import Any

Node = Any  # a field that a node lacks reads as None

FUNCTION_TYPES = frozenset({"FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"})
CLASS_TYPES = frozenset({"ClassDeclaration", "ClassExpression"})

_LEAVES = frozenset({"Identifier", "Literal", "PrivateIdentifier", "ThisExpression", "TemplateElement"})
_SCALARS = frozenset({str, bool, int, tuple, type(None)})


def children(node: Node) -> list[Node]:
    return _add_children([node], [])


def walk(root: Node) -> list[Node]:
    """Every node, parents before their children."""
    nodes = [root]
    return _add_children(nodes, nodes)


def _add_children(parents: list[Node], found: list[Node]) -> list[Node]:
    for node in parents:
        if node.type not in _LEAVES:
            for value in node.__dict__.values():
                kind = type(value)
                if kind is list:
                    found += filter(None, value)  # an array's holes are None
                elif kind not in _SCALARS:
                    found.append(value)
    return found


def is_parenthesized(node: Node) -> bool:
    return bool(node._parenthesized)


def declaration_of(statement: Node) -> Node:
    while statement.type == "LabeledStatement":
        statement = statement.body
    return statement.declaration or statement


def is_lexical(node: Node) -> bool:
    return node.type == "ClassDeclaration" or node.kind in ("let", "const", "using", "await using")


def is_strict(statements: list[Node]) -> bool:
    """sec-directive-prologues-and-the-use-strict-directive"""
    for statement in statements:
        if statement.directive is None:
            return False
        if statement.directive == "use strict":
            return True
    return False
