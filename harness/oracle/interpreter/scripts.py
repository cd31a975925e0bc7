"""Running a script or a module (clauses 16.1.6 and 16.2.1), and a case's subject after it."""

from harness.errors import CannotJudge
from harness.language.functions import bound_names
from harness.language.tree import Node, declaration_of, is_lexical, is_strict, walk
from harness.oracle.programs import DEFAULT_ALIAS, parse_subject

from . import declarations, expressions, statements
from .bindings import Binding, Kind
from .coroutines import start_async
from .promises import Promise, State, run_jobs
from .realm import Realm
from .scope import Scope
from .values import UNDEFINED, Throw, Value


def top_scope(realm: Realm, tree: Node, source: str) -> Scope:
    if tree.sourceType != "module":
        return Scope(realm, source, is_strict(tree.body))
    scope = Scope(realm, source, strict=True).child(holds_vars=True)
    scope.bindings["%this"] = Binding(UNDEFINED)
    return scope


def run_source(tree: Node, scope: Scope, is_linked: bool = False) -> Value:
    """A script's completion value. A module that awaits runs jobs until it ends, and leaves the others.

    With `is_linked`, the scope already holds what the module imports.
    """
    if tree.sourceType == "module":
        if not is_linked and any(statement.source for statement in tree.body):
            raise CannotJudge("imports are outside the oracle's subset")
        _run_module(tree, scope)
        return UNDEFINED
    _check_redeclarations(tree.body, scope.realm)
    declarations.instantiate(tree.body, scope, scope)
    completion = statements.run_all(tree.body, scope)
    if completion is None:
        return UNDEFINED
    return completion


def _check_redeclarations(body: list[Node], realm: Realm) -> None:
    """sec-globaldeclarationinstantiation, where an earlier script has run"""
    if not realm.global_lexicals and not realm.global_object.created:
        return
    nodes = [declaration_of(statement) for statement in body]
    lexical = {name for node in nodes if is_lexical(node) for name in bound_names(node)}
    declared = lexical.union(declarations.var_declared_names(body))
    declared.update(node.id.name for node in nodes if node.type == "FunctionDeclaration")
    if not declared.isdisjoint(realm.global_lexicals):
        raise Throw(error="SyntaxError", reason="a script declares a lexical name of an earlier one")
    if not lexical.isdisjoint(realm.global_object.created):
        raise CannotJudge("a lexical declaration of an earlier script's name is outside the oracle's subset")


def _run_module(tree: Node, scope: Scope) -> None:
    """sec-source-text-module-record-execute-module"""
    declarations.instantiate(tree.body, scope, scope)

    def body() -> Value:
        statements.run_all(tree.body, scope)
        return UNDEFINED

    realm = scope.realm
    promise: Promise = start_async(realm, body)
    while True:
        run_jobs(realm, until=lambda: promise.state is not State.PENDING)
        if promise.state is not State.PENDING:
            break
        if realm.agent.unhandled or not realm.agent.run_host_task():
            raise CannotJudge("the module awaits something that no job settles")
    if promise.state is State.REJECTED:
        realm.agent.unhandled.remove(promise)
        thrown = Throw(promise.result)
        thrown.place = promise.thrown_at
        raise thrown


def evaluate_subject(tree: Node, top: Scope, subject: str) -> Value:
    text, expression, _ = parse_subject(subject, tree.sourceType, top.strict)
    scope = top.child()
    scope.text = text
    if tree.sourceType == "module" and any(node.name == DEFAULT_ALIAS for node in walk(expression)):
        scope.declare_lexical(DEFAULT_ALIAS, Kind.CONST, scope.get(_default_binding(tree)))
    return expressions.evaluate(expression, scope)


def _default_binding(module: Node) -> str:
    for statement in module.body:
        if statement.type == "ExportDefaultDeclaration":
            declaration = statement.declaration
            if declaration.type.endswith("Declaration") and declaration.id:
                return str(declaration.id.name)
            return declarations.DEFAULT_EXPORT
        for specifier in statement.specifiers or ():
            if "default" in (specifier.exported.name, specifier.exported.value):
                return str(specifier.local.name)
    raise CannotJudge("the module has no default export")
