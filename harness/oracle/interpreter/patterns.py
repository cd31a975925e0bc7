"""Binding and assignment patterns (clauses 8.6, 13.15.5 and 14.3.3)."""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from functools import partial

from harness.language.tree import Node
from harness.oracle.function_object import is_identifier_ref
from harness.oracle.origins import Origin

from . import expressions, references
from .completions import Return
from .enumeration import copy_data_properties
from .iteration import closing_on_throw, get_iterator, iterator_close, iterator_step, remaining_values
from .scope import Scope
from .values import UNDEFINED, Key, Nullish, PrivateName, Value, require_presence_known, type_error

PATTERN_TYPES = ("ArrayPattern", "ObjectPattern")
_NAMELESS_TARGETS = {"Identifier": Origin.PARENTHESIZED_TARGET, "MemberExpression": Origin.PROPERTY_TARGET}


class Role(Enum):
    """The first two initialise a binding, and the third assigns."""

    LEXICAL = auto()
    PARAMETER = auto()
    ASSIGNMENT = auto()


def role_of(declaration: Node) -> Role:
    if declaration.kind == "var":
        return Role.ASSIGNMENT
    return Role.LEXICAL


def initializer(target: Node, node: Node, scope: Scope, position: str) -> Value:
    if is_identifier_ref(target):
        return expressions.named_evaluation(node, scope, target.name, position)
    origin = _NAMELESS_TARGETS.get(target.type, Origin.PATTERN_TARGET)
    return expressions.named_evaluation(node, scope, "", origin)


def bind(target: Node, fetch: Callable[[], Value], scope: Scope, role: Role) -> None:
    """The target is evaluated first, then the value is fetched, then the default is evaluated."""
    default = None
    if target.type == "AssignmentPattern":
        target, default = target.left, target.right
    place = None
    if role is Role.ASSIGNMENT and target.type not in PATTERN_TYPES:
        place = references.reference(target, scope)
    value = fetch()
    if default and require_presence_known(value) is UNDEFINED:
        position = Origin.PARAMETER_DEFAULT if role is Role.PARAMETER else Origin.DESTRUCTURING_DEFAULT
        value = initializer(target, default, scope, position)
    if place:
        place.put(value)
    elif target.type == "ArrayPattern":
        _bind_iterable(target.elements, value, scope, role)
    elif target.type == "ObjectPattern":
        _bind_properties(target.properties, value, scope, role)
    else:
        scope.bindings[target.name].value = value


def bind_value(target: Node, value: Value, scope: Scope, role: Role) -> None:
    bind(target, lambda: value, scope, role)


def bind_element(target: Node, values: Iterator[Value], scope: Scope, role: Role) -> None:
    """sec-runtime-semantics-iteratorbindinginitialization, for one element or parameter"""
    if target.type == "RestElement":
        bind(target.argument, lambda: scope.realm.new_array(list(values)), scope, role)
    else:
        bind(target, partial(next, values, UNDEFINED), scope, role)


def _bind_iterable(targets: list[Node], iterable: Value, scope: Scope, role: Role) -> None:
    """sec-runtime-semantics-bindinginitialization, sec-runtime-semantics-destructuringassignmentevaluation"""
    realm = scope.realm
    record = get_iterator(realm, iterable)
    values = remaining_values(realm, record)
    try:
        with closing_on_throw(realm, record):
            for target in targets:
                if target is not None:
                    bind_element(target, values, scope, role)
                elif not record.done:
                    iterator_step(realm, record)
    except Return:  # from a `yield` in the pattern
        if not record.done:
            iterator_close(realm, record)
        raise
    if not record.done:
        iterator_close(realm, record)


def _bind_properties(members: list[Node], value: Value, scope: Scope, role: Role) -> None:
    """sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization"""
    if isinstance(require_presence_known(value), Nullish):
        raise type_error("destructuring of null or undefined")
    taken: list[Key] = []

    def rest() -> Value:
        made = scope.realm.new_object()
        copy_data_properties(scope.realm, made, value, taken)
        return made

    for member in members:
        if member.type == "RestElement":
            bind(member.argument, rest, scope, role)
        else:
            key = expressions.member_key(member, scope)
            assert not isinstance(key, PrivateName)
            taken.append(key)
            bind(member.value, partial(scope.realm.get, value, key), scope, role)
