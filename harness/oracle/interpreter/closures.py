"""ECMAScript function objects (clause 10.2): making, naming and calling them."""

from functools import partial

from harness.language.functions import FunctionSyntax, bound_names, contains_expression, function_syntax
from harness.language.tree import Node, is_strict
from harness.oracle.function_object import (
    accessor_prefix,
    barred_keys,
    function_length,
    is_constructor,
    set_function_name,
)
from harness.oracle.origins import Holder, KeyKind, Origin, key_origin
from harness.oracle.source_text import source_text
from harness.oracle.tail_calls import tail_calls

from . import declarations, expressions, patterns, statements
from .arguments import Arguments
from .bindings import Binding, Kind
from .completions import Return
from .coroutines import Body, start_async
from .generators import AsyncGenerator, Generator
from .realm import Function
from .scope import Scope
from .values import UNDEFINED, Key, Nullish, Object, PrivateName, Property, Symbol, Value, hidden

_PROTOTYPES = {
    (False, False): ("Function.prototype", None),
    (False, True): ("%GeneratorFunction%.prototype", "%GeneratorPrototype%"),
    (True, False): ("%AsyncFunction%.prototype", None),
    (True, True): ("%AsyncGeneratorFunction%.prototype", "%AsyncGeneratorPrototype%"),
}


class Closure(Function):
    is_dynamic = False

    def __init__(self, syntax: FunctionSyntax, scope: Scope, home: Object | None = None) -> None:
        """sec-ordinaryfunctioncreate"""
        realm = scope.realm
        inherits, instances_inherit = _PROTOTYPES[bool(syntax.node.isAsync), bool(syntax.node.generator)]
        super().__init__(realm.intrinsic(inherits))
        self.syntax = syntax
        self.scope = scope
        self.home = home
        self.is_constructor = is_constructor(syntax)
        length, self.counted_by = function_length(syntax)
        self.set_length_and_name(length, "")
        self.barred_keys = barred_keys(syntax, scope.strict or _has_use_strict(syntax.node))
        if instances_inherit:
            self.properties["prototype"] = hidden(Object(realm.intrinsic(instances_inherit)), True, False)
        elif self.is_constructor:  # sec-makeconstructor
            prototype = realm.new_object()
            prototype.properties["constructor"] = hidden(self)
            self.properties["prototype"] = hidden(prototype, True, False)

    @property
    def source_text(self) -> str:
        return source_text(self.syntax, self.scope.text)

    def set_function_name(self, key: Key | PrivateName, named_by: str, prefix: str = "") -> None:
        """sec-setfunctionname"""
        if isinstance(key, str):
            name = key
        elif isinstance(key, PrivateName):
            name = key.description
        elif key.description is None:
            name = ""
        else:
            name = f"[{key.description}]"
        self.properties["name"].value = set_function_name(name, prefix)
        self.named_by = named_by

    def call(self, this: Value, arguments: list[Value]) -> Value:
        """sec-ecmascript-function-objects-call-thisargument-argumentslist"""
        recursion = self.scope.realm.agent.recursion
        if recursion is None:
            return self._evaluate_body(this, arguments)
        if self.syntax.node.isAsync or self.syntax.node.generator:
            recursion.effects += 1
        return recursion.call(self, [this, *arguments], self._evaluate_body)

    def _evaluate_body(self, this: Value, arguments: list[Value]) -> Value:
        """sec-runtime-semantics-evaluatebody"""
        code, realm = self.syntax.node, self.scope.realm
        scope = self.enter(code, this, UNDEFINED)
        if code.generator:
            body = realm.agent.in_new_context(partial(self.instantiate, code, scope, arguments))
            if code.isAsync:
                return AsyncGenerator(realm, self, body)
            return Generator(realm, self, body)
        if code.isAsync:
            return start_async(realm, lambda: self.instantiate(code, scope, arguments)())
        return self.run(code, scope, arguments)

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        this = Object(self.scope.realm.prototype_from_constructor(new_target, "Object.prototype"))
        result = self.run(self.syntax.node, self.enter(self.syntax.node, this, new_target), arguments)
        if isinstance(result, Object):
            return result
        return this

    def enter(self, code: Node, this: Value | None, new_target: Value) -> Scope:
        """sec-prepareforordinarycall, sec-ordinarycallbindthis"""
        scope = self.scope.child(strict=_has_use_strict(code))
        scope.holds_vars = True
        scope.code = code
        if code.type == "ArrowFunctionExpression":
            return scope
        if scope.strict or this is None or isinstance(this, Object):
            scope.bindings["%this"] = Binding(this)
        elif isinstance(this, Nullish):
            scope.bindings["%this"] = _GlobalThis(scope)
        else:
            scope.bindings["%this"] = Binding(scope.realm.to_object(this))
        scope.bindings["%new.target"] = Binding(new_target)
        scope.bindings["%function"] = Binding(self)
        if self.home:
            scope.bindings["%super"] = Binding(self.home)
        return scope

    def run(self, code: Node, scope: Scope, arguments: list[Value]) -> Value:
        return scope.realm.agent.in_new_context(lambda: self.instantiate(code, scope, arguments)())

    def instantiate(self, code: Node, scope: Scope, arguments: list[Value]) -> Body:
        """sec-functiondeclarationinstantiation"""
        names = [name for parameter in code.params for name in bound_names(parameter)]
        # Expressions among the parameters get a scope for eval's vars outside, and the body's go inside.
        has_expressions = any(map(contains_expression, code.params))
        kind = Kind.VAR
        if has_expressions:
            scope, kind = scope.child(), Kind.LET
        for name in names:
            scope.bindings[name] = Binding(None, kind)
        if code.type != "ArrowFunctionExpression" and "arguments" not in names:
            made = Arguments(scope.realm, arguments)
            if not scope.strict and all(parameter.type == "Identifier" for parameter in code.params):
                made.map_to(self, [scope.bindings[name] for name in names])
            scope.bindings["arguments"] = Binding(made, kind)
        remaining = iter(arguments)
        for parameter in code.params:
            patterns.bind_element(parameter, remaining, scope, patterns.Role.PARAMETER)
        variables = scope
        if has_expressions:
            variables = scope.child(holds_vars=True)
        body = variables
        if code.body.type == "BlockStatement":
            body = variables.child()
            declarations.instantiate(code.body.body, body, variables, parameters=scope, parameter_names=names)
        if scope.realm.agent.recursion:
            scope.realm.agent.recursion.tail_calls |= tail_calls(code, scope.strict)
        return partial(_run_body, code.body, body)


def _run_body(body: Node, scope: Scope) -> Value:
    if body.type != "BlockStatement":
        return expressions.evaluate(body, scope)
    try:
        statements.run_all(body.body, scope)
    except Return as returned:
        return returned.value
    return UNDEFINED


def _has_use_strict(code: Node) -> bool:
    return code.body.type == "BlockStatement" and is_strict(code.body.body)


class _GlobalThis(Binding):
    """A sloppy function's `this`, which counts as a use of the global object only once it is read."""

    def __init__(self, scope: Scope) -> None:
        super().__init__()
        self.realm = scope.realm

    def read(self) -> Value:
        self.realm.needs.add("global-var")
        return self.realm.global_object


def instantiate_function(
    node: Node, scope: Scope, name: Key | PrivateName = "", named_by: str = ""
) -> Closure:
    """sec-runtime-semantics-instantiatefunctionobject and its kin for expressions"""
    if node.id and node.type == "FunctionExpression":
        scope = scope.child()
    function = Closure(function_syntax(node, scope.text), scope)
    if node.id is None:
        function.set_function_name(name, named_by)
        return function
    function.set_function_name(node.id.name, Origin.OWN_IDENTIFIER)
    if node.type == "FunctionExpression":
        scope.declare_lexical(node.id.name, Kind.FUNCTION_NAME, function)
    return function


def define_method(member: Node, scope: Scope, home: Object, key: Key | PrivateName) -> Property:
    """sec-runtime-semantics-methoddefinitionevaluation: the property that a method or accessor makes."""
    method = Closure(function_syntax(member, scope.text), scope, home)
    prefix = accessor_prefix(member)
    is_enumerable = member.type == "Property"
    if not prefix:
        method.set_function_name(key, key_origin(Holder.METHOD, key_kind(member, key)))
        return Property(method, writable=not isinstance(key, PrivateName), enumerable=is_enumerable)
    method.set_function_name(key, key_origin(Holder.ACCESSOR, key_kind(member, key)), prefix)
    made = Property(writable=False, is_accessor=True, enumerable=is_enumerable)
    if prefix == "get":
        made.getter = method
    else:
        made.setter = method
    return made


def merge_accessors(old: Property | None, new: Property) -> Property:
    if old and old.is_accessor and new.is_accessor:
        if new.getter is UNDEFINED:
            new.getter = old.getter
        if new.setter is UNDEFINED:
            new.setter = old.setter
    return new


def key_kind(member: Node, key: Key | PrivateName) -> KeyKind:
    if isinstance(key, Symbol):
        return KeyKind.SYMBOL
    if isinstance(key, PrivateName):
        return KeyKind.PRIVATE
    if member.computed:
        return KeyKind.COMPUTED
    if member.key.type == "Literal" and not isinstance(member.key.value, str):
        return KeyKind.NUMERIC
    return KeyKind.PLAIN
