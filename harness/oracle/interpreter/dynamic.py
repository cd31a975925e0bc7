"""Code made from strings: the four function constructors, and eval."""

import re
from typing import cast

from harness.errors import CannotJudge
from harness.language.code import rough_code
from harness.language.features import as_dynamic_code, features_of_text, features_of_tree
from harness.language.functions import function_syntax
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.language.tree import Node, declaration_of, is_strict, walk
from harness.oracle.dynamic_function import parse_dynamic_function, source_string
from harness.oracle.origins import Origin

from . import closures, declarations, statements
from .bindings import Kind
from .conversions import concatenate, to_string
from .realm import Realm
from .scope import Scope
from .values import UNDEFINED, ChosenString, Object, Throw, Value

# Direct eval inherits what makes these valid or invalid, and a parse of the string alone cannot know.
_CONTEXTUAL = re.compile(r"super|target|#|\\u")
# So it is parsed as the body of a function like its caller, which would let these through as well.
_ONLY_IN_A_FUNCTION = re.compile(r"return|using|\\u")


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
    made.set_function_name("anonymous", Origin.FUNCTION_CONSTRUCTOR)
    made.is_dynamic = True
    if new_target:
        made.prototype = realm.prototype_from_constructor(new_target, f"{kind}.prototype")
    return made


def perform_eval(arguments: list[Value], caller: Scope, direct: bool) -> Value:
    """sec-performeval"""
    text = next(iter(arguments), UNDEFINED)
    if isinstance(text, ChosenString):
        text.refuse()
    if not isinstance(text, str):
        return text
    realm = caller.realm
    if realm.agent.recursion:
        realm.agent.recursion.effects += 1
    if direct:
        realm.needs.add("direct-eval")
    inherits_strictness = direct and caller.strict
    if inherits_strictness:
        if text.startswith("#!"):
            raise CannotJudge("this direct eval is outside the oracle's subset")
        text = f'"use strict";\n{text}'
    try:
        whole, tree, body = _parse_eval(text, caller, direct)
    except InvalidSyntax as error:
        raise _syntax_error(realm, text, str(error)) from None
    nodes = walk(tree)
    realm.needs |= as_dynamic_code(features_of_tree(nodes, whole))
    if direct and any(node.name == "arguments" for node in nodes):
        _check_arguments(text, caller, is_plain=whole is text)
    strict = is_strict(body)
    if inherits_strictness:
        body = body[1:]
    outer = caller
    if not direct:
        outer = _global_code(realm, text, strict)
    passed: set[str] = set()
    if strict:
        outer = outer.child(strict=True, holds_vars=True)
    else:
        passed = _names_on_the_way(body, outer)
    scope = outer.child()
    scope.text = whole
    declarations.instantiate(body, scope, outer.var_scope(), parameter_names=passed, is_eval=True)
    completion = realm.agent.in_new_context(lambda: statements.run_all(body, scope))
    if completion is None:
        return UNDEFINED
    return completion


def _parse_eval(text: str, caller: Scope, direct: bool) -> tuple[str, Node, list[Node]]:
    """The text that was parsed, its tree, and the statements of `text` in it."""
    try:
        tree = parse(text)
        return text, tree, tree.body
    except InvalidSyntax:
        function = caller.holder("%new.target")
        is_like_a_script = function is None and not caller.private_names
        if not direct or not _CONTEXTUAL.search(rough_code(text)):
            raise
        if is_like_a_script:
            caller.realm.needs.add("unwrapped-script")  # in a loader's wrapper, `new.target` would be valid
            raise
    if function is None or text.startswith("#!") or _ONLY_IN_A_FUNCTION.search(rough_code(text)):
        raise CannotJudge("whether this direct eval is valid depends on its caller")
    names = "".join(f"{name};" for name in caller.private_names)
    active = function.bindings.get("%function")
    if active and cast(closures.Closure, active.value).syntax.node.superClass:
        head, tail = f"(class extends null {{ {names} constructor() {{\n", "\n} })"
    else:
        head, tail = "(function () {\n", "\n})"
        if "%super" in function.bindings:
            head, tail = "({ m() {\n", "\n} })"
        if names:
            head, tail = f"(class {{ {names} m() {{ {head}", f"{tail} }} }})"
    whole = head + text + tail
    tree = parse(whole)
    span = (len(head) - 2, len(head) + len(text) + 2)
    for node in walk(tree):
        if node.type == "BlockStatement" and tuple(node.range) == span:
            return whole, tree, node.body
    raise InvalidSyntax("eval code closes a brace that it did not open")


def _check_arguments(text: str, caller: Scope, is_plain: bool) -> None:
    """In a field's initializer, eval code obeys the initializer's own rule on `arguments`."""
    this = caller.resolve("%this")
    if this and this.kind is not Kind.LET and not is_valid(f"(class {{ p = () => {{ {text}\n}} }})"):
        if this.kind is Kind.THIS_OF_STATIC_BLOCK or not is_plain:
            raise CannotJudge("`arguments` in this eval is outside the oracle's subset")
        raise Throw(error="SyntaxError", reason="eval code in a field's initializer holds `arguments`")


def _names_on_the_way(body: list[Node], caller: Scope) -> set[str]:
    """sec-evaldeclarationinstantiation: the lexical names that a var may not pass on its way up."""
    nodes = [declaration_of(statement) for statement in body]
    declared = {node.id.name for node in nodes if node.type == "FunctionDeclaration"}
    declared.update(declarations.var_declared_names(body))
    in_blocks = {node.id.name for top in nodes for node in walk(top) if node.type == "FunctionDeclaration"}
    passed: set[str] = set()
    scope: Scope | None = caller
    while scope and (declared or in_blocks):
        for name in (declared | in_blocks) & scope.bindings.keys():
            kind = scope.bindings[name].kind
            if scope.parent is None or kind is Kind.CATCH_PATTERN:
                raise CannotJudge(f"eval declares `{name}` again")
            if kind not in (Kind.VAR, Kind.CATCH):
                passed.add(name)
        if scope.parent is None:
            caller.realm.needs.add("global-var")
        if scope.holds_vars:
            break
        scope = scope.parent
    if passed & declared:
        raise Throw(error="SyntaxError", reason="eval declares a var that would pass a lexical name")
    return passed
