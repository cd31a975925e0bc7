"""Statements (clause 14). None stands for an empty completion."""

from collections.abc import Callable
from functools import partial

from harness.errors import CannotJudge
from harness.language.functions import bound_names
from harness.language.tree import Node
from harness.oracle.origins import Origin

from . import classes, declarations, expressions, loops, patterns
from .bindings import Kind
from .completions import ABRUPT, Break, Continue, Jump, Return
from .conversions import SYMBOLS
from .coroutines import await_value
from .patterns import Role
from .scope import Scope
from .values import UNDEFINED, Nullish, Object, Throw, Value, call, is_callable, to_boolean, type_error


def run_all(body: list[Node], scope: Scope) -> Value | None:
    completion = None
    try:
        for statement in body:
            value = run(statement, scope)
            if value is not None:
                completion = value
    except ABRUPT as abrupt:
        if isinstance(abrupt, Jump):
            abrupt.update_empty(completion)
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
    agent = scope.realm.agent
    try:
        scope.realm.step()
        if agent.recursion:
            agent.recursion.evaluated.append(node)
        return _run(node, scope)
    except Throw as thrown:
        thrown.place = thrown.place or agent.place(node, scope.text)
        raise
    except CannotJudge:
        agent.refused_at = agent.refused_at or agent.place(node, scope.text)
        raise


def _run(node: Node, scope: Scope) -> Value | None:
    match node.type:
        case "ExpressionStatement":
            return expressions.evaluate(node.expression, scope)
        case "ReturnStatement":
            raise Return(_returned_value(node, scope))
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
        case "IfStatement":
            return _never_empty(_if, node, scope)
        case "TryStatement":
            return _never_empty(_try, node, scope)
        case "WithStatement":
            return _never_empty(_with, node, scope)
        case "ThrowStatement":
            raise Throw(expressions.evaluate(node.argument, scope))
        case "BreakStatement":
            raise Break(node.label and node.label.name)
        case "ContinueStatement":
            raise Continue(node.label and node.label.name)
        case kind if kind == "LabeledStatement" or kind in loops.BREAKABLE:
            return loops.labelled_evaluation(node, scope)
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


def _never_empty(evaluation: Callable[[Node, Scope], Value | None], node: Node, scope: Scope) -> Value:
    """UpdateEmpty(completion, undefined)"""
    try:
        completion = evaluation(node, scope)
    except Jump as jump:
        jump.update_empty(UNDEFINED)
        raise
    if completion is None:
        return UNDEFINED
    return completion


def _block(body: list[Node], outer: Scope) -> Value | None:
    scope = outer.child()
    declarations.instantiate_block(body, scope)
    return run_all(body, scope)


def _if(node: Node, scope: Scope) -> Value | None:
    """sec-if-statement-runtime-semantics-evaluation"""
    branch = node.alternate
    if to_boolean(expressions.evaluate(node.test, scope)):
        branch = node.consequent
    if branch is None:
        return None
    if branch.type == "FunctionDeclaration":  # sec-functiondeclarations-in-ifstatement-statement-clauses
        return _block([branch], scope)
    return run(branch, scope)


def _with(node: Node, outer: Scope) -> Value | None:
    """sec-with-statement-runtime-semantics-evaluation"""
    scope = outer.child()
    scope.with_object = outer.realm.to_object(expressions.evaluate(node.object, outer))
    return run(node.body, scope)


def _returned_value(node: Node, scope: Scope) -> Value:
    """sec-return-statement-runtime-semantics-evaluation"""
    if node.argument is None:
        return UNDEFINED
    value = expressions.evaluate(node.argument, scope)
    if scope.code.isAsync and scope.code.generator:
        return await_value(scope.realm, value)
    return value


def _declare(node: Node, scope: Scope) -> None:
    if node.kind == "await using":
        raise expressions.outside_subset("an await using declaration")
    role = patterns.role_of(node)
    for declarator in node.declarations:
        target = declarator.id
        if declarator.init:
            fetch = partial(patterns.initializer, target, declarator.init, scope, Origin.DECLARATION)
            if node.kind == "using":
                fetch = partial(_use, fetch, scope)
            patterns.bind(target, fetch, scope, role)
        elif role is Role.LEXICAL:
            patterns.bind_value(target, UNDEFINED, scope, role)


def _use(fetch: Callable[[], Value], scope: Scope) -> Value:
    """sec-adddisposableresource"""
    resource = fetch()
    if isinstance(resource, Nullish):
        return resource
    if not isinstance(resource, Object):
        raise type_error("`using` a value that cannot be disposed of")
    method = resource.get(SYMBOLS["dispose"])
    if not is_callable(method):
        raise type_error("`using` a value that cannot be disposed of")
    scope.disposals += ((method, resource),)
    return resource


def _try(node: Node, scope: Scope) -> Value | None:
    """sec-try-statement-runtime-semantics-evaluation"""
    try:
        try:
            completion = run(node.block, scope)
        except Throw as thrown:
            if node.handler is None:
                raise
            completion = _catch(node.handler, scope.realm.caught(thrown), scope)
    except ABRUPT:
        if node.finalizer:
            run(node.finalizer, scope)
        raise
    if node.finalizer:
        run(node.finalizer, scope)
    return completion


def _catch(handler: Node, error: Value, outer: Scope) -> Value | None:
    """sec-runtime-semantics-catchclauseevaluation"""
    scope = outer.child()
    if handler.param:
        kind = Kind.CATCH if handler.param.type == "Identifier" else Kind.CATCH_PATTERN
        for name in bound_names(handler.param):
            scope.declare_lexical(name, kind)
        patterns.bind_value(handler.param, error, scope, Role.LEXICAL)
    return run(handler.body, scope)


def _export_default(node: Node, scope: Scope) -> None:
    """sec-exports-runtime-semantics-evaluation"""
    if node.type == "FunctionDeclaration" or (node.type == "ClassDeclaration" and node.id):
        run(node, scope)
    else:
        value = expressions.named_evaluation(node, scope, "default", Origin.DEFAULT_EXPORT)
        scope.declare_lexical(declarations.DEFAULT_EXPORT, Kind.CONST, value)
