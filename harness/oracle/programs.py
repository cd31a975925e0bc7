"""Running a case's source and then its subject (clauses 16.1.6 and 16.2.1)."""

from functools import lru_cache

from harness.errors import CannotJudge
from harness.language.features import features_of_tree
from harness.language.parser import InvalidSyntax, parse, tokenize
from harness.language.tree import Node, walk
from harness.oracle import declarations, expressions, statements
from harness.oracle.behaviours import BEHAVIOURS
from harness.oracle.realm import Realm
from harness.oracle.scope import Binding, Scope
from harness.oracle.values import UNDEFINED, Value

DEFAULT_ALIAS = "$fndiffDefault"

_BEFORE_A_KEY = ("{", "}", ",", ";", "*", "async", "get", "set", "static")


def spell_default(subject: str) -> str:
    """A module's subject, with an identifier in the place of each `default`."""
    if "default" not in subject:
        return subject
    tokens = tokenize(subject)
    words = ["", *(token.text for token in tokens), ""]
    brackets, references = [""], []
    for token, before, after in zip(tokens, words, words[2:], strict=False):
        if token.text in ("(", "[", "{"):
            brackets.append(token.text)
        elif token.text in (")", "]", "}") and len(brackets) > 1:
            brackets.pop()
        elif token.text == "default" and before not in (".", "?."):
            is_key = brackets[-1] == "{" and before in _BEFORE_A_KEY and after in (":", "(")
            references += [] if is_key else [token]
    for token in reversed(references):
        subject = subject[: token.start] + DEFAULT_ALIAS + subject[token.end :]
    return subject


@lru_cache(maxsize=1024)
def parse_subject(subject: str, goal: str, strict: bool) -> tuple[str, Node, frozenset[str]]:
    try:
        text = f"({spell_default(subject) if goal == 'module' else subject}\n)"
        text = f'"use strict";{text}' if strict else text
        tree = parse(text, goal)
        parse(f"[{text[text.index('(') + 1 : -1]}]", goal)  # `a) + (b` must not pass for one expression
    except InvalidSyntax as error:
        raise InvalidSyntax(f"`subject` is not an expression: {error}") from None
    needs = features_of_tree(walk(tree), text)
    if "top-level-await" in needs:
        raise InvalidSyntax("`subject` may not await")
    return text, tree.body[-1].expression, frozenset(needs)


def new_realm(source: str, strict: bool) -> Realm:
    realm = Realm(BEHAVIOURS)
    realm.global_scope = Scope(realm, source, strict)
    return realm


def run_program(realm: Realm, tree: Node, subject: str | None) -> Value:
    is_module = tree.sourceType == "module"
    scope = realm.global_scope
    strict = scope.strict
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
    if DEFAULT_ALIAS in text:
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
