"""Statements (clause 14), as far as they run in a straight line. None stands for an empty completion."""

from collections.abc import Callable
from functools import partial

from harness.language.builtins import NATIVE_ERRORS
from harness.language.functions import bound_names
from harness.language.tree import Node

from . import classes, declarations, expressions, loops, patterns
from .conversions import SYMBOLS
from .scope import Scope
from .values import (
    UNDEFINED,
    ErrorObject,
    Nullish,
    Object,
    Throw,
    Value,
    call,
    is_callable,
    to_boolean,
    type_error,
)


class Return(Exception):
    def __init__(self, value: Value) -> None:
        self.value = value


def run_all(body: list[Node], scope: Scope) -> Value | None:
    completion = None
    try:
        for statement in body:
            if (value := run(statement, scope)) is not None:
                completion = value
    except (Throw, Return):
        _dispose(scope)
        raise
    _dispose(scope)
    return completion


def _dispose(scope: Scope) -> None:
    """sec-disposeresources"""
    try:
        for method, resource in reversed(scope.disposals):
            call(method, resource, [])
    except Throw:
        raise expressions.outside_subset("an error from disposal") from None


def run(node: Node, scope: Scope) -> Value | None:
    scope.realm.step()
    match node.type:
        case "ExpressionStatement":
            return expressions.evaluate(node.expression, scope)
        case "VariableDeclaration":
            _declare(node, scope)
        case "FunctionDeclaration":
            if node.hoisted_to_var:
                scope.realm.disputed = scope.realm.disputed or scope.realm.disputes.get(node)
                scope.var_scope().declare_var(node.id.name, scope.get(node.id.name), is_deletable=True)
        case "ClassDeclaration":
            scope.bindings[node.id.name].value = classes.class_definition_evaluation(node, scope)
        case "BlockStatement":
            return _block(node.body, scope)
        case "LabeledStatement":
            return run(node.body, scope)
        case "IfStatement":
            branch = node.consequent if to_boolean(expressions.evaluate(node.test, scope)) else node.alternate
            return _or_undefined(_block([branch], scope) if branch else None)
        case "TryStatement":
            return _try(node, scope)
        case (
            "WhileStatement"
            | "DoWhileStatement"
            | "ForStatement"
            | "ForInStatement"
            | "ForOfStatement"
            | "SwitchStatement"
        ):
            loops.run_to_an_exit(node, scope)
        case "ReturnStatement":
            raise Return(expressions.evaluate(node.argument, scope) if node.argument else UNDEFINED)
        case "ThrowStatement":
            raise Throw(expressions.evaluate(node.argument, scope))
        case "ExportNamedDeclaration" if node.source is None:
            if node.declaration:
                run(node.declaration, scope)
        case "ExportDefaultDeclaration":
            _export_default(node.declaration, scope)
        case "EmptyStatement":
            pass
        case _:
            raise expressions.outside_subset(node.type)
    return None


def _or_undefined(completion: Value | None) -> Value:
    return UNDEFINED if completion is None else completion


def _block(body: list[Node], outer: Scope) -> Value | None:
    scope = outer.child()
    declarations.instantiate_block(body, scope)
    return run_all(body, scope)


def _declare(node: Node, scope: Scope) -> None:
    if node.kind == "await using":
        raise expressions.outside_subset("an await using declaration")
    role = "var" if node.kind == "var" else "lexical"
    for declarator in node.declarations:
        target = declarator.id
        if declarator.init:
            fetch = partial(patterns.initializer, target, declarator.init, scope, "a declaration")
            patterns.bind(target, partial(_use, fetch, scope) if node.kind == "using" else fetch, scope, role)
        elif role == "lexical":
            patterns.bind_value(target, UNDEFINED, scope, role)


def _use(fetch: Callable[[], Value], scope: Scope) -> Value:
    """sec-adddisposableresource"""
    if not isinstance(resource := fetch(), Nullish):
        method = resource.get(SYMBOLS["dispose"]) if isinstance(resource, Object) else UNDEFINED
        if not is_callable(method):
            raise type_error("`using` a value that cannot be disposed of")
        scope.disposals += ((method, resource),)
    return resource


def _try(node: Node, scope: Scope) -> Value:
    try:
        try:
            completion = run(node.block, scope)
        except Throw as thrown:
            if node.handler is None:
                raise
            caught = scope.child()
            if isinstance(thrown.value, ErrorObject) and thrown.value.name in NATIVE_ERRORS:
                thrown.value.prototype = scope.realm.intrinsic(f"{thrown.value.name}.prototype")
            if node.handler.param:
                for name in bound_names(node.handler.param):
                    caught.declare_lexical(name, "catch" if node.handler.param.name else "catch-pattern")
                patterns.bind_value(node.handler.param, thrown.value, caught, "lexical")
            completion = run(node.handler.body, caught)
    except (Throw, Return):  # not `finally`: nothing may run, or swallow it, after a refusal
        if node.finalizer:
            run(node.finalizer, scope)
        raise
    if node.finalizer:
        run(node.finalizer, scope)
    return _or_undefined(completion)


def _export_default(node: Node, scope: Scope) -> None:
    """sec-exports-runtime-semantics-evaluation"""
    if node.type == "FunctionDeclaration" or (node.type == "ClassDeclaration" and node.id):
        run(node, scope)
    else:
        value = expressions.named_evaluation(node, scope, "default", "a default export")
        scope.declare_lexical(declarations.DEFAULT_EXPORT, "const", value)
