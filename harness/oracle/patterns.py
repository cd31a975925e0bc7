"""Binding and assignment patterns (clauses 8.6, 13.15.5 and 14.3.3)."""

from __future__ import annotations

from harness.language.tree import Node, is_parenthesized
from harness.oracle import expressions, references
from harness.oracle.scope import Scope
from harness.oracle.values import UNDEFINED, Nullish, PrivateName, Value, type_error

# A role is "lexical" or "parameter", which initialise a binding, or "var" or "assignment", which assign.


def initializer(target: Node, node: Node, scope: Scope, position: str) -> Value:
    """Only a bare identifier names an anonymous function (sec-static-semantics-isidentifierref)."""
    if target.type == "Identifier" and not is_parenthesized(target):
        return expressions.named_evaluation(node, scope, target.name, position)
    what = {"Identifier": "a parenthesized name", "MemberExpression": "a property"}.get(
        target.type, "a pattern"
    )
    return expressions.named_evaluation(node, scope, "", f"an assignment to {what}, which gives none")


def bind(target: Node, value: Value, scope: Scope, role: str) -> None:
    if target.type == "AssignmentPattern":
        # The target is evaluated before its default.
        place = references.reference(target.left, scope) if target.left.type == "MemberExpression" else None
        if value is UNDEFINED:
            position = "a parameter's default" if role == "parameter" else "a destructuring default"
            value = initializer(target.left, target.right, scope, position)
        if place:
            place.put(value)
        else:
            bind(target.left, value, scope, role)
    elif target.type == "ArrayPattern":
        bind_items(target.elements, scope.realm.items_of(value), scope, role)
    elif target.type == "ObjectPattern":
        _bind_properties(target.properties, value, scope, role)
    elif role in ("lexical", "parameter"):
        scope.bindings[target.name].value = value
    else:
        references.reference(target, scope).put(value)


def bind_items(targets: list[Node], items: list[Value], scope: Scope, role: str) -> None:
    for index, target in enumerate(targets):
        if target is None:
            continue
        if target.type == "RestElement":
            bind(target.argument, scope.realm.new_array(items[index:]), scope, role)
        else:
            bind(target, items[index] if index < len(items) else UNDEFINED, scope, role)


def _bind_properties(members: list[Node], value: Value, scope: Scope, role: str) -> None:
    if isinstance(value, Nullish):
        raise type_error("destructuring of null or undefined")
    for member in members:
        if member.type == "RestElement":
            raise expressions.outside_subset("a rest property")
        key = expressions.member_key(member, scope)
        assert not isinstance(key, PrivateName)
        target = member.value.left if member.value.type == "AssignmentPattern" else member.value
        if target.type == "MemberExpression" and (target.computed or target.object.type != "Identifier"):
            raise expressions.outside_subset("a computed target in an object pattern")
        bind(member.value, scope.realm.get(value, key), scope, role)
