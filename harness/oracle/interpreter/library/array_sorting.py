"""Sorting (clause 23.1.3.30), where its result is determined.

An engine chooses which pairs to compare, and how often. So the comparisons must show nothing to the
program, and must agree with one order.
"""

from functools import cmp_to_key
from itertools import combinations_with_replacement

from harness.errors import CannotJudge
from harness.language.tree import walk

from .. import closures
from ..arrays import Array
from ..conversions import code_units, to_number, to_string
from ..operations import require_callable
from ..realm import Builtin, Call, Realm
from ..values import UNDEFINED, Object, Throw, Value
from .array_constructor import new_array_of_length
from .definition import builtin
from .elements import Elements

_SYNTAX_WITHOUT_EFFECTS = frozenset(
    {"BlockStatement", "IfStatement", "ReturnStatement", "Identifier", "Literal", "MemberExpression"}
    | {"BinaryExpression", "ConditionalExpression", "LogicalExpression", "UnaryExpression"}
)
_LONE_ELEMENT = (
    "engines neither read nor write a lone element: https://tc39.es/ecma262/#sec-array.prototype.sort"
)
_UNDETERMINED = "the comparisons that `sort` makes are the engine's choice, and here they may matter"


def _has_no_effects(comparator: Object) -> bool:
    """Whether it only computes with its two parameters, as `(a, b) => a.size - b.size` does."""
    if type(comparator) is not closures.Closure:
        return False
    code = comparator.syntax.node
    if code.isAsync or code.generator or any(parameter.type != "Identifier" for parameter in code.params):
        return False
    nodes = walk(code.body)
    parameters = {parameter.name for parameter in code.params}
    keys = {node.property for node in nodes if node.type == "MemberExpression" and not node.computed}
    for node in nodes:
        if node.type not in _SYNTAX_WITHOUT_EFFECTS or node.operator in ("delete", "instanceof"):
            return False
        if node.type == "Identifier" and node not in keys and node.name not in parameters:
            return False
    return True


def _is_plain_data(realm: Realm, value: Value, seen: set[Object]) -> bool:
    """Whether it can be read and converted, to any depth, without running any of the program."""
    if not isinstance(value, Object) or value in seen:
        return True
    seen.add(value)
    if type(value) not in (Object, Array) or not isinstance(value.prototype, Builtin):
        return False
    found = value.properties.values()
    return all(not item.is_accessor and _is_plain_data(realm, item.value, seen) for item in found)


def _sorted(realm: Realm, items: list[Value], comparator: Object | None) -> list[Value]:
    """sec-sortindexedproperties and sec-comparearrayelements, once the items are read"""
    defined = [item for item in items if item is not UNDEFINED]
    if len(defined) > 1:
        seen: set[Object] = set()
        is_plain = all(_is_plain_data(realm, item, seen) for item in defined)
        if not is_plain or (realm.changed_builtins and (seen or comparator)):
            raise CannotJudge(_UNDETERMINED)
        try:
            if comparator:
                defined = _sorted_by(defined, comparator)
            else:
                defined.sort(key=lambda item: code_units(to_string(item)))
        except Throw:
            raise CannotJudge(_UNDETERMINED) from None
    return defined + [UNDEFINED] * (len(items) - len(defined))


def _sorted_by(items: list[Value], comparator: Object) -> list[Value]:
    if not _has_no_effects(comparator):
        raise CannotJudge(_UNDETERMINED)

    def compare(left: Value, right: Value) -> int:
        order = to_number(comparator.call(UNDEFINED, [left, right]))
        return (order > 0) - (order < 0)

    ordered = sorted(items, key=cmp_to_key(compare))
    ranks = [0]  # items that compare as equal share one
    for index in range(1, len(ordered)):
        ranks.append(ranks[-1] + abs(compare(ordered[index - 1], ordered[index])))
    for early, late in combinations_with_replacement(range(len(ordered)), 2):  # consistent-comparator
        expected = int(ranks[early] < ranks[late])
        if compare(ordered[late], ordered[early]) != expected:
            raise CannotJudge(_UNDETERMINED)
        if compare(ordered[early], ordered[late]) != -expected:
            raise CannotJudge(_UNDETERMINED)
    return ordered


def _is_writable_data(holder: Object, key: str) -> bool:
    found = not holder.is_proxy and holder.get_own_property(key)
    return bool(found and not found.is_accessor and found.writable)


def _comparator(it: Call) -> Object | None:
    if it[0] is UNDEFINED:
        return None
    return require_callable(it[0], "a comparator")


@builtin("Array.prototype.sort")
def sort(it: Call) -> Value:
    """sec-array.prototype.sort"""
    comparator = _comparator(it)
    array = Elements.of_this(it)
    if array.length == 1 and not _is_writable_data(array.holder, "0"):
        it.realm.disputed = _LONE_ELEMENT
    items = _sorted(it.realm, [value for _, value in array.present()], comparator)
    for index, item in enumerate(items):
        array.put(index, item)
    for index in range(len(items), array.length):
        array.put(index, None)
    return array.holder


@builtin("Array.prototype.toSorted")
def to_sorted(it: Call) -> Value:
    """sec-array.prototype.tosorted"""
    comparator = _comparator(it)
    array = Elements.of_this(it)
    new_array_of_length(it.realm, array.length)  # which may throw before any element is read
    items = [array.get(index) for index in range(array.length)]
    return it.realm.new_array(_sorted(it.realm, items, comparator))
