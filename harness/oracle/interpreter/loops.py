"""Loops and `switch` (14.7, 14.12), where the first round leaves the statement by `return` or `throw`."""

from contextlib import suppress
from typing import NoReturn

from harness.language.functions import bound_names
from harness.language.tree import Node, is_lexical

from . import declarations, expressions, patterns, statements
from .conversions import SYMBOLS, binary
from .realm import Builtin
from .scope import Scope
from .values import Nullish, Object, Throw, Value, call, to_boolean, type_error


def run_to_an_exit(node: Node, outer: Scope) -> NoReturn:
    head = node.init or node.left
    if head and head.kind and head.kind.endswith("using"):
        raise expressions.outside_subset("a using declaration in a loop's head")
    scope = _scope_of(head, outer)
    if node.type == "SwitchStatement":
        _switch(node, outer)
    elif node.type == "ForOfStatement" and not node.allowAwait:
        _for_of(node, expressions.evaluate(node.right, scope), outer)
    elif node.type == "ForInStatement":
        holder = expressions.evaluate(node.right, scope)
        if type(holder) is Object and type(holder.prototype) is Builtin and holder.properties:
            key = holder.own_keys()[0]
            if isinstance(key, str) and holder.properties[key].enumerable:
                _first_round(node, key, outer)
    elif node.type != "ForOfStatement":
        if head:
            (statements.run if head.kind else expressions.evaluate)(head, scope)
        if head and head.kind == "let":  # sec-createperiterationenvironment
            first, scope = scope, outer.child()
            for name, binding in first.bindings.items():
                scope.declare_lexical(name, "let", binding.value)
        if (
            node.type == "DoWhileStatement"
            or not node.test
            or to_boolean(expressions.evaluate(node.test, scope))
        ):
            statements.run(node.body, scope)
    raise expressions.outside_subset(f"{node.type} that does not return or throw in its first round")


def _scope_of(head: Node, outer: Scope) -> Scope:
    scope = outer.child()
    for name in bound_names(head) if head and is_lexical(head) else ():
        scope.declare_lexical(name, head.kind)
    return scope


def _first_round(node: Node, value: Value, outer: Scope) -> None:
    """sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset"""
    head, scope = node.left, _scope_of(node.left, outer)
    if head.kind and head.declarations[0].init:
        raise expressions.outside_subset("an initializer in a for-in loop")
    role = "lexical" if is_lexical(head) else "assignment"
    patterns.bind_value(head.declarations[0].id if head.kind else head, value, scope, role)
    statements.run(node.body, scope)


def _for_of(node: Node, iterable: Value, outer: Scope) -> None:
    if type(iterable) is not Object:
        raise expressions.outside_subset("ForOfStatement over a built-in iterable")
    iterator = _object(call(outer.realm.get(iterable, SYMBOLS["iterator"]), iterable, []))
    result = _object(call(iterator.get("next"), iterator, []))
    if to_boolean(result.get("done")):
        return
    value = result.get("value")
    try:
        _first_round(node, value, outer)
    except Throw:
        with suppress(Throw):
            _close(iterator)
        raise
    except statements.Return:
        _close(iterator)
        raise


def _close(iterator: Object) -> None:
    """sec-iteratorclose"""
    if not isinstance(method := iterator.get("return"), Nullish):
        _object(call(method, iterator, []))


def _object(value: Value) -> Object:
    if not isinstance(value, Object):
        raise type_error("an iterator, or its result, is not an object")
    return value


def _switch(node: Node, outer: Scope) -> None:
    """sec-runtime-semantics-caseblockevaluation"""
    value, scope = expressions.evaluate(node.discriminant, outer), outer.child()
    declarations.instantiate_block([item for case in node.cases for item in case.consequent], scope)
    matches = (
        case
        for case in node.cases
        if case.test and binary("===", value, expressions.evaluate(case.test, scope))
    )
    if start := next(matches, None) or next((case for case in node.cases if not case.test), None):
        for case in node.cases[node.cases.index(start) :]:
            statements.run_all(case.consequent, scope)
