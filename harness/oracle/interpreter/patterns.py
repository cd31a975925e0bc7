"""Binding and assignment patterns (clauses 8.6, 13.15.5 and 14.3.3)."""

from collections.abc import Callable
from functools import partial

from harness.language.tree import Node
from harness.oracle.function_object import is_identifier_ref

from . import expressions, references
from .scope import Scope
from .values import UNDEFINED, Nullish, PrivateName, Value, type_error

# A role is "lexical" or "parameter", which initialise a binding, or "var" or "assignment", which assign.


def initializer(target: Node, node: Node, scope: Scope, position: str) -> Value:
    if is_identifier_ref(target):
        return expressions.named_evaluation(node, scope, target.name, position)
    what = {"Identifier": "a parenthesized name", "MemberExpression": "a property"}.get(
        target.type, "a pattern"
    )
    return expressions.named_evaluation(node, scope, "", f"an assignment to {what}, which gives none")


def bind(target: Node, fetch: Callable[[], Value], scope: Scope, role: str) -> None:
    """The target is evaluated first, then the value is fetched, then the default is evaluated."""
    target, default = (target.left, target.right) if target.type == "AssignmentPattern" else (target, None)
    is_assigned = role in ("var", "assignment") and target.type not in ("ArrayPattern", "ObjectPattern")
    place = references.reference(target, scope) if is_assigned else None
    value = fetch()
    if default and value is UNDEFINED:
        position = "a parameter's default" if role == "parameter" else "a destructuring default"
        value = initializer(target, default, scope, position)
    if place:
        place.put(value)
    elif target.type == "ArrayPattern":
        try:
            bind_items(target.elements, scope.realm.items_of(value), scope, role)
        finally:
            scope.realm.items_of(value)  # closing the iterator must not find a `return` added meanwhile
    elif target.type == "ObjectPattern":
        _bind_properties(target.properties, value, scope, role)
    else:
        scope.bindings[target.name].value = value


def bind_value(target: Node, value: Value, scope: Scope, role: str) -> None:
    bind(target, lambda: value, scope, role)


def bind_items(targets: list[Node], items: list[Value], scope: Scope, role: str) -> None:
    for index, target in enumerate(targets):
        if target is None:
            continue
        if target.type == "RestElement":
            bind_value(target.argument, scope.realm.new_array(items[index:]), scope, role)
        else:
            bind_value(target, items[index] if index < len(items) else UNDEFINED, scope, role)


def _bind_properties(members: list[Node], value: Value, scope: Scope, role: str) -> None:
    if isinstance(value, Nullish):
        raise type_error("destructuring of null or undefined")
    for member in members:
        if member.type == "RestElement":
            raise expressions.outside_subset("a rest property")
        key = expressions.member_key(member, scope)
        assert not isinstance(key, PrivateName)
        bind(member.value, partial(scope.realm.get, value, key), scope, role)
