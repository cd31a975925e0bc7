"""Running a case's source and then its subject (clauses 16.1.6 and 16.2.1)."""

from harness.errors import CannotJudge
from harness.language.tree import Node, is_strict, walk
from harness.oracle.programs import DEFAULT_ALIAS, parse_subject

from . import declarations, expressions, statements
from .realm import Binding, Realm
from .scope import Scope
from .values import UNDEFINED, Value


def run_program(realm: Realm, tree: Node, source: str, subject: str | None) -> Value:
    is_module = tree.sourceType == "module"
    strict = is_module or is_strict(tree.body)
    scope = Scope(realm, source, strict)
    if is_module:
        scope = scope.child(holds_vars=True)
        scope.bindings["%this"] = Binding(UNDEFINED)
        if any(statement.source for statement in tree.body):
            raise CannotJudge("imports are outside the oracle's subset")
    declarations.instantiate(tree.body, scope, scope)
    completion = statements.run_all(tree.body, scope)
    if subject is None and not is_module:
        return UNDEFINED if completion is None else completion
    text, expression, _ = parse_subject(subject or "default", tree.sourceType, strict)
    scope = scope.child()
    scope.text = text
    if is_module and any(node.name == DEFAULT_ALIAS for node in walk(expression)):
        scope.declare_lexical(DEFAULT_ALIAS, "const", scope.get(_default_binding(tree)))
    return expressions.evaluate(expression, scope)


def _default_binding(module: Node) -> str:
    for statement in module.body:
        if statement.type == "ExportDefaultDeclaration":
            declaration = statement.declaration
            is_named = declaration.type.endswith("Declaration") and declaration.id
            return str(declaration.id.name) if is_named else declarations.DEFAULT_EXPORT
        for specifier in statement.specifiers or ():
            if "default" in (specifier.exported.name, specifier.exported.value):
                return str(specifier.local.name)
    raise CannotJudge("the module has no default export")
