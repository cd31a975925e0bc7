"""Which calls are in tail position (clause 15.10)."""

from collections.abc import Iterator

from harness.language.tree import Node

# The parts of each node that end the function if the node does.
_ENDS = {
    **dict.fromkeys(("BlockStatement", "CatchClause", "LabeledStatement"), ("body",)),
    **dict.fromkeys(("DoWhileStatement", "ForInStatement", "ForStatement", "WhileStatement"), ("body",)),
    **dict.fromkeys(("IfStatement", "ConditionalExpression"), ("consequent", "alternate")),
    "SwitchStatement": ("cases",),
    "SwitchCase": ("consequent",),
    "ReturnStatement": ("argument",),
    "LogicalExpression": ("right",),
    "ChainExpression": ("expression",),
}


def tail_calls(function: Node, strict: bool) -> set[Node]:
    """sec-isintailposition"""
    if not strict or function.isAsync or function.generator:
        return set()
    return set(_calls(function.body))


def _calls(node: Node) -> Iterator[Node]:
    """sec-static-semantics-hascallintailposition"""
    if isinstance(node, list):
        for statement in node:
            if _is_using(statement):
                break  # what it declares is disposed of after any later call
            yield from _calls(statement)
    elif node is None or _is_using(node.init):
        return
    elif node.type == "TaggedTemplateExpression" or (
        node.type == "CallExpression" and node.callee.type != "Super"
    ):
        yield node
    elif node.type == "TryStatement":
        yield from _calls(node.finalizer or node.handler)
    elif node.type == "SequenceExpression":
        yield from _calls(node.expressions[-1])
    else:
        for part in _ENDS.get(node.type, ()):
            yield from _calls(getattr(node, part))


def _is_using(node: Node) -> bool:
    return bool(node and node.kind in ("using", "await using"))
