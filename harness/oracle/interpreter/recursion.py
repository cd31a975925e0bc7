"""Skips the middle of a long recursion through tail calls, where that provably changes nothing.

A *round* lasts from one call of a function to the next call of it inside that one. Say that two rounds in
a row leave no context on the stack, evaluate the same nodes, and get the same arguments but for one number,
which goes down by the same amount. If those nodes change nothing, and can only subtract constants from the
number or compare it with constants, then every round does the same until the number comes near the constants.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from harness.errors import CannotJudge
from harness.language.tree import FUNCTION_TYPES, Node

from .agent import MAX_NESTING
from .values import Object, Value, same_value

if TYPE_CHECKING:
    from .realm import Realm

_THROUGH_A_PROXY = (
    "a proxy's [[Call]] holds no execution context, but every engine's holds a frame: "
    "https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-call-thisargument-argumentslist"
)
_MOST_ROUNDS = 10**7
# These pass a call on, in tail position.
_FORWARDERS = frozenset({"Function.prototype.call", "Function.prototype.apply", "Reflect.apply"})
_COMPARISONS = frozenset({"===", "!==", "==", "!=", "<", ">", "<=", ">="})
_ALWAYS_HARMLESS = frozenset(
    {
        *("BlockStatement", "BreakStatement", "ContinueStatement", "DoWhileStatement", "EmptyStatement"),
        *("ExpressionStatement", "ForStatement", "IfStatement", "LabeledStatement", "ReturnStatement"),
        *("ThrowStatement", "TryStatement", "VariableDeclaration", "WhileStatement"),
        *("ArrayExpression", "CallExpression", "ChainExpression", "ConditionalExpression", "Identifier"),
        *("Literal", "LogicalExpression", "MetaProperty", "SequenceExpression"),
        *("TaggedTemplateExpression", "ThisExpression", *FUNCTION_TYPES),
    }
)


@dataclass(frozen=True, eq=False, slots=True)
class _Entry:
    """A call that has not returned yet."""

    function: Object
    inputs: list[Value]  # `this`, then the arguments
    contexts: int
    evaluated: int
    effects: int


class Recursion:
    def __init__(self, realm: Realm) -> None:
        self.realm = realm
        self.tail_calls: set[Node] = set()
        self.evaluated: list[Node] = []
        self.effects = 0  # how often something ran that `evaluated` does not show
        self._entries: list[_Entry] = []
        self._contexts = 0
        self.has_called_a_proxy = False

    def note_builtin(self, identifier: str) -> None:
        if identifier not in _FORWARDERS:
            self.effects += 1

    def tail_call(self, action: Callable[[], Value]) -> Value:
        """sec-preparefortailcall"""
        self._contexts -= 1
        try:
            return action()
        finally:
            self._contexts += 1

    def call(
        self, function: Object, inputs: list[Value], run: Callable[[Value, list[Value]], Value]
    ) -> Value:
        entry = _Entry(function, inputs, self._contexts, len(self.evaluated), self.effects)
        earlier = [other for other in self._entries if other.function is function][-2:]
        if len(earlier) == 2:
            self._skip_rounds(earlier[0], earlier[1], entry)
        self._entries.append(entry)
        self._contexts += 1
        try:
            return run(inputs[0], inputs[1:])
        finally:
            self._contexts -= 1
            self._entries.remove(entry)

    def _skip_rounds(self, first: _Entry, second: _Entry, third: _Entry) -> None:
        """Lowers the number among the inputs of `third`."""
        nodes = self.evaluated[second.evaluated :]
        index = _changing_input(first, second)
        if (
            index is None
            or index != _changing_input(second, third)
            or not first.contexts == second.contexts == third.contexts
            or first.effects != third.effects
            or self.evaluated[first.evaluated : second.evaluated] != nodes
            or not all(map(_is_harmless, nodes))
        ):
            return
        counts = [entry.inputs[index] for entry in (first, second, third)]
        whole = [count for count in counts if isinstance(count, float) and _is_safe_integer(count)]
        if len(whole) < 3 or not whole[0] - whole[1] == whole[1] - whole[2] > 0:
            return
        stride = whole[1] - whole[2]
        margin = stride + sum(constant.value for node in nodes for constant in _constants(node))
        rounds = (whole[2] - margin) // stride
        if rounds > _MOST_ROUNDS:
            raise CannotJudge(f"no engine can be expected to make {rounds:,.0f} calls in time")
        if rounds > MAX_NESTING:  # fewer need no tail calls
            third.inputs[index] = whole[2] - rounds * stride
            self.realm.needs.add("tail-calls")
            if self.has_called_a_proxy:
                self.realm.disputed = _THROUGH_A_PROXY


def _changing_input(one: _Entry, other: _Entry) -> int | None:
    if len(one.inputs) != len(other.inputs):
        return None
    changed = [index for index, value in enumerate(one.inputs) if not same_value(value, other.inputs[index])]
    if len(changed) != 1:
        return None
    return changed[0]


def _is_safe_integer(number: float) -> bool:
    return 0 <= number < 2**53 and number == int(number)


def _constants(node: Node) -> list[Node]:
    """What the node subtracts from a number, or compares it with."""
    if node.type == "SwitchStatement":
        return [case.test for case in node.cases if case.test]
    if node.type != "BinaryExpression":
        return []
    if node.operator in _COMPARISONS and node.left.type == "Literal":
        return [node.left]
    return [node.right]


def _is_harmless(node: Node) -> bool:
    for constant in _constants(node):
        is_number = constant.type == "Literal" and type(constant.value) in (int, float)
        if not is_number or not _is_safe_integer(constant.value):
            return False
    match node.type:
        case "BinaryExpression":
            return node.operator == "-" or node.operator in _COMPARISONS
        case "UnaryExpression":
            return node.operator in ("!", "typeof", "void")
        case "MemberExpression":
            return not node.computed or node.property.type == "Literal"
        case "ObjectExpression":
            return all(member.kind == "init" for member in node.properties)
        case "ForInStatement":
            return bool(node.left.type == "VariableDeclaration")
    return node.type == "SwitchStatement" or node.type in _ALWAYS_HARMLESS
