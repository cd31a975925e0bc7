"""ECMAScript function objects (clause 10.2): making, naming and calling them."""

from harness.errors import CannotJudge
from harness.language.functions import FunctionSyntax, bound_names, contains_expression, function_syntax
from harness.language.tree import Node, is_strict
from harness.oracle.function_object import accessor_prefix, function_length, is_constructor, set_function_name
from harness.oracle.source_text import source_text

from . import declarations, expressions, patterns, statements
from .realm import Binding, Function
from .scope import Scope
from .values import UNDEFINED, ArrayLike, Key, Nullish, Object, Opaque, PrivateName, Property, Symbol, Value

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
        if instances_inherit:
            self.properties["prototype"] = Property(Object(realm.intrinsic(instances_inherit)), True, False)
        elif self.is_constructor:
            self.properties["prototype"] = Property(realm.new_object(constructor=self), True, False)

    @property
    def source_text(self) -> str:
        return source_text(self.syntax, self.scope.text)

    def set_function_name(self, key: Key | PrivateName, named_by: str, prefix: str = "") -> None:
        """sec-setfunctionname"""
        if isinstance(key, Symbol):
            name = "" if key.description is None else f"[{key.description}]"
        else:
            name = key if isinstance(key, str) else key.description
        self.properties["name"].value = set_function_name(name, prefix)
        self.named_by = named_by

    def call(self, this: Value, arguments: list[Value]) -> Value:
        return self.run(self.syntax.node, self.enter(self.syntax.node, this, UNDEFINED), arguments)

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        this = Object(self.scope.realm.prototype_from_constructor(new_target, "Object.prototype"))
        result = self.run(self.syntax.node, self.enter(self.syntax.node, this, new_target), arguments)
        return result if isinstance(result, Object) else this

    def enter(self, code: Node, this: Value | None, new_target: Value) -> Scope:
        """sec-prepareforordinarycall, sec-ordinarycallbindthis"""
        if code.isAsync or code.generator:
            raise CannotJudge("calling a generator or an async function is outside the oracle's subset")
        scope = self.scope.child(strict=code.body.type == "BlockStatement" and is_strict(code.body.body))
        scope.holds_vars = True
        if code.type == "ArrowFunctionExpression":
            return scope
        if scope.strict or this is None or isinstance(this, Object):
            scope.bindings["%this"] = Binding(this)
        elif isinstance(this, Nullish):
            scope.bindings["%this"] = _GlobalThis(scope)
        else:
            scope.bindings["%this"] = Binding(Opaque(None, "a wrapped primitive"))
        scope.bindings["%new.target"] = Binding(new_target)
        scope.bindings["%function"] = Binding(self)
        if self.home:
            scope.bindings["%super"] = Binding(self.home)
        return scope

    def run(self, code: Node, scope: Scope, arguments: list[Value]) -> Value:
        """sec-functiondeclarationinstantiation, then the body"""
        names = [name for parameter in code.params for name in bound_names(parameter)]
        # Expressions among the parameters get a scope for eval's vars outside, and the body's go inside.
        has_expressions = any(map(contains_expression, code.params))
        scope, kind = (scope.child(), "let") if has_expressions else (scope, "var")
        if code.type != "ArrowFunctionExpression":
            mapped = not scope.strict and all(parameter.type == "Identifier" for parameter in code.params)
            scope.bindings["arguments"] = Binding(self._arguments_object(arguments, mapped, names), kind)
        for name in names:
            scope.bindings[name] = Binding(None, kind)
        patterns.bind_items(code.params, arguments, scope, "parameter")
        variables = scope.child(holds_vars=True) if has_expressions else scope
        if code.body.type != "BlockStatement":
            return expressions.evaluate(code.body, variables)
        body = variables.child()
        declarations.instantiate(code.body.body, body, variables, parameters=scope, parameter_names=names)
        try:
            statements.run_all(code.body.body, body)
        except statements.Return as returned:
            return returned.value
        return UNDEFINED

    def _arguments_object(self, arguments: list[Value], mapped: bool, names: list[str]) -> Object:
        realm = self.scope.realm
        if mapped and names:
            return Opaque(None, "an arguments object that follows its parameters")
        made = _Arguments(realm.intrinsic("Object.prototype"), arguments)
        thrower = realm.intrinsic("%ThrowTypeError%")
        made.properties["callee"] = (
            Property(self) if mapped else Property(is_accessor=True, getter=thrower, setter=thrower)
        )
        return made


class _Arguments(ArrayLike):
    def get_own_property(self, key: Key) -> Property | None:
        if isinstance(key, Symbol):
            raise CannotJudge("a symbol on an arguments object is outside the oracle's subset")
        return super().get_own_property(key)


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
    function.set_function_name(node.id.name, "its own identifier")
    if node.type == "FunctionExpression":
        scope.declare_lexical(node.id.name, "function-name", function)
    return function


def define_method(member: Node, scope: Scope, home: Object, key: Key | PrivateName) -> Property:
    """sec-runtime-semantics-methoddefinitionevaluation: the property that a method or accessor makes."""
    method = Closure(function_syntax(member, scope.text), scope, home)
    prefix = accessor_prefix(member)
    method.set_function_name(
        key, f"{'an accessor' if prefix else 'a method'}'s {key_kind(member, key)}", prefix
    )
    if not prefix:
        return Property(method, writable=not isinstance(key, PrivateName))
    if prefix == "get":
        return Property(is_accessor=True, getter=method)
    return Property(is_accessor=True, setter=method)


def merge_accessors(old: Property | None, new: Property) -> Property:
    if old and old.is_accessor and new.is_accessor:
        new.getter = old.getter if new.getter is UNDEFINED else new.getter
        new.setter = old.setter if new.setter is UNDEFINED else new.setter
    return new


def key_kind(member: Node, key: Key | PrivateName) -> str:
    if not isinstance(key, str):
        return "symbol key" if isinstance(key, Symbol) else "private name"
    if member.computed:
        return "computed key"
    return "numeric key" if member.key.type == "Literal" and member.key.raw[0] not in "\"'" else "key"
