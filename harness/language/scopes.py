"""The names that a piece of code takes from outside itself."""

from harness.language.functions import bound_names
from harness.language.tree import CLASS_TYPES, FUNCTION_TYPES, Node, children, declaration_of

_NO_REFERENCES = frozenset({"BreakStatement", "ContinueStatement", "MetaProperty"})


def free_names(root: Node) -> set[str]:
    found: set[str] = set()
    pending = [(root, frozenset[str]())]
    while pending:
        node, bound = pending.pop()
        if node.type == "Identifier":
            found |= {node.name} - bound
        elif node.type == "ExportSpecifier":
            pending.append((node.local, bound))
        elif node.type not in _NO_REFERENCES and not node.source:
            names = declared_names(node)
            if names:
                bound = bound.union(names)
            label = None if node.computed or node.shorthand else node.property or node.key or node.label
            pending += [(child, bound) for child in children(node) if child is not label]
    return found


def declared_names(node: Node) -> list[str]:
    """Those whose scope is this node."""
    names = [name for child in _statements(node) for name in bound_names(declaration_of(child))]
    names += bound_names(node.param)
    if node.type in FUNCTION_TYPES | CLASS_TYPES:
        names += [name for part in (node.id, *(node.params or ())) for name in bound_names(part)]
    if node.type in ("FunctionDeclaration", "FunctionExpression"):
        names.append("arguments")
    if node.type in FUNCTION_TYPES or node.type in ("Program", "StaticBlock"):
        names += _hoisted(node)
    return names


def _statements(node: Node) -> list[Node]:
    parts = node.cases if node.type == "SwitchStatement" else [node]
    return [child for part in parts for child in children(part) if child.type.endswith("Declaration")]


def _hoisted(scope: Node) -> list[str]:
    names, pending = [], children(scope)
    while pending:
        node = pending.pop()
        if node.type == "FunctionDeclaration" or node.kind == "var":
            names += bound_names(node)
        elif node.type.endswith(("Statement", "Case", "Clause")):
            pending += children(node)
    return names
