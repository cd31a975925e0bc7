"""Code made from strings: the four function constructors, and eval."""

import re

from harness.errors import CannotJudge
from harness.language.features import as_dynamic_code, features_of_text, features_of_tree
from harness.language.functions import function_syntax
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.language.tree import Node, is_strict, walk
from harness.oracle.dynamic_function import parse_dynamic_function, source_string

from . import closures, declarations, statements
from .conversions import concatenate, to_string
from .realm import Realm
from .scope import Scope
from .values import UNDEFINED, Object, Throw, Value

# Direct eval inherits what makes these valid or invalid, and a parse of the string alone cannot know.
_CONTEXTUAL = re.compile(r"super|target|#|\\u")


def _syntax_error(realm: Realm, text: str, reason: str) -> Throw:
    realm.needs |= as_dynamic_code(features_of_text(text, "script"))
    return Throw(error="SyntaxError", reason=reason)


def _global_code(realm: Realm, text: str, strict: bool) -> Scope:
    scope = Scope(realm, text, strict).child()
    scope.in_global_code = True
    return scope


def create_dynamic_function(
    realm: Realm, kind: str, arguments: list[Value], new_target: Object | None
) -> Object:
    """sec-createdynamicfunction"""
    *parameters, body = [to_string(argument) for argument in arguments] or [""]
    text = concatenate(source_string(kind, parameters, body))
    try:
        tree = parse_dynamic_function(text, body)
    except InvalidSyntax as error:
        raise _syntax_error(realm, text, str(error)) from None
    realm.needs |= as_dynamic_code(features_of_tree(walk(tree), text))
    function = tree.body[0].expression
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
