"""Code made from strings: the four function constructors, and eval."""

from __future__ import annotations

import re

from harness.errors import CannotJudge
from harness.language.features import as_dynamic_code, features_of_text, features_of_tree
from harness.language.functions import function_syntax
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.language.tree import Node, is_strict, walk
from harness.oracle import closures, declarations, statements
from harness.oracle.conversions import concatenate, to_string
from harness.oracle.realm import Realm
from harness.oracle.scope import Scope
from harness.oracle.values import UNDEFINED, Object, Throw, Value

PREFIXES = {
    "Function": "function",
    "%GeneratorFunction%": "function*",
    "%AsyncFunction%": "async function",
    "%AsyncGeneratorFunction%": "async function*",
}

_NOT_VALID_ALONE = "the parameters or the body of a dynamic function do not parse alone"

# Direct eval inherits what makes these valid or invalid, and a parse of the string alone cannot know.
_CONTEXTUAL = re.compile(r"super|target|#|\\u")


def _syntax_error(realm: Realm, text: str, reason: str) -> Throw:
    realm.needs |= as_dynamic_code(features_of_text(text, "script"))
    return Throw(error="SyntaxError", reason=reason)


def _global_code(realm: Realm, text: str, strict: bool) -> Scope:
    scope = realm.global_scope.child()
    scope.text, scope.strict, scope.in_global_code = text, strict, True
    return scope


def create_dynamic_function(
    realm: Realm, kind: str, arguments: list[Value], new_target: Object | None
) -> Object:
    """sec-createdynamicfunction"""
    *parameters, body = [to_string(argument) for argument in arguments] or [""]
    head = concatenate(f"({PREFIXES[kind]} anonymous(", ",".join(parameters), "\n) ")
    text = concatenate(head, "{\n", body, "\n})")
    try:
        tree = parse(text)
    except InvalidSyntax as error:
        raise _syntax_error(
            realm, text, _NOT_VALID_ALONE if str(error).startswith("Unexpected") else str(error)
        ) from None
    # The parts parse alone exactly when the body of the whole lies where the body was put.
    function = tree.body[0].expression
    if function.type != "FunctionExpression" or function.body.range != (len(head), len(text) - 1):
        raise _syntax_error(realm, text, _NOT_VALID_ALONE)
    realm.needs |= as_dynamic_code(features_of_tree(walk(tree), text))
    made = closures.Closure(function_syntax(function, text), _global_code(realm, text, strict=False))
    made.set_function_name("anonymous", "a function constructor")
    made.is_dynamic = True
    if new_target:
        made.prototype = realm.prototype_from_constructor(new_target, f"{kind}.prototype")
    return made


def perform_eval(arguments: list[Value], caller: Scope, direct: bool) -> Value:
    """sec-performeval"""
    text = arguments[0] if arguments else UNDEFINED
    if not isinstance(text, str):
        return text
    realm = caller.realm
    if direct:
        realm.needs.add("direct-eval")
        if caller.strict and text.startswith("#!"):
            raise CannotJudge("this direct eval is outside the oracle's subset")
        text = f'"use strict";\n{text}' if caller.strict else text
    try:
        tree = parse(text)
    except InvalidSyntax as error:
        if direct and _CONTEXTUAL.search(text):
            raise CannotJudge("whether this direct eval is valid depends on its caller") from None
        raise _syntax_error(realm, text, str(error)) from None
    realm.needs |= as_dynamic_code(features_of_tree(nodes := walk(tree), text))
    if direct and any(node.name == "arguments" for node in nodes):
        _check_arguments(text, caller)
    strict = is_strict(tree.body)
    body = tree.body[1:] if direct and caller.strict else tree.body
    outer = caller if direct else _global_code(realm, text, strict)
    variables = outer.child(strict=True, holds_vars=True) if strict else outer.var_scope()
    scope = (variables if strict else outer).child()
    scope.text = text
    if not strict:
        _check_var_conflicts(tree, outer)
    declarations.instantiate(body, scope, variables)
    completion = statements.run_all(body, scope)
    return UNDEFINED if completion is None else completion


def _check_arguments(text: str, caller: Scope) -> None:
    """In a field's initializer, eval code obeys the initializer's own rule on `arguments`."""
    this = caller.resolve("%this")
    if this and this.kind != "let" and not is_valid(f"(class {{ p = () => {{ {text}\n}} }})"):
        if this.kind == "static-block":
            raise CannotJudge("`arguments` in a static block's eval is outside the oracle's subset")
        raise Throw(error="SyntaxError", reason="eval code in a field's initializer holds `arguments`")


def _check_var_conflicts(tree: Node, caller: Scope) -> None:
    """sec-evaldeclarationinstantiation forbids a var to pass a lexical binding on its way up."""
    names = {node.id.name for node in walk(tree) if node.type == "FunctionDeclaration"}
    names.update(declarations.var_declared_names(tree.body))
    scope: Scope | None = caller
    while scope and names:
        for name in names & scope.bindings.keys():
            if scope.bindings[name].kind != "var":
                raise CannotJudge(f"eval declares `{name}` again")
        if scope.parent is None:
            caller.realm.needs.add("global-var")
        scope = None if scope.holds_vars else scope.parent
