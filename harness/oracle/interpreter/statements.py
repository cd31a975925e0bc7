"""Statements (clause 14), as far as they run in a straight line. None stands for an empty completion."""

from functools import partial

from harness.language.functions import bound_names
from harness.language.tree import Node

from . import classes, declarations, expressions, patterns
from .scope import Scope
from .values import UNDEFINED, Throw, Value, to_boolean


class Return(Exception):
    def __init__(self, value: Value) -> None:
        self.value = value


def run_all(body: list[Node], scope: Scope) -> Value | None:
    completion = None
    for statement in body:
        if (value := run(statement, scope)) is not None:
            completion = value
    return completion


def run(node: Node, scope: Scope) -> Value | None:
    scope.realm.step()
    match node.type:
        case "ExpressionStatement":
            return expressions.evaluate(node.expression, scope)
        case "VariableDeclaration":
            _declare(node, scope)
        case "FunctionDeclaration":
            if node.hoisted_to_var:
                scope.var_scope().declare_var(node.id.name, scope.get(node.id.name))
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
    if node.kind.endswith("using"):
        raise expressions.outside_subset("a using declaration")
    role = "var" if node.kind == "var" else "lexical"
    for declarator in node.declarations:
        target = declarator.id
        if declarator.init:
            fetch = partial(patterns.initializer, target, declarator.init, scope, "a declaration")
            patterns.bind(target, fetch, scope, role)
        elif role == "lexical":
            patterns.bind_value(target, UNDEFINED, scope, role)


def _try(node: Node, scope: Scope) -> Value:
    try:
        try:
            completion = run(node.block, scope)
        except Throw as thrown:
            if node.handler is None:
                raise
            caught = scope.child()
            if node.handler.param:
                for name in bound_names(node.handler.param):
                    caught.declare_lexical(name, "let")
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
