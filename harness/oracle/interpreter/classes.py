"""Class definitions (clause 15.7)."""

from dataclasses import dataclass, replace
from typing import cast

from harness.language.features import BAD_HERITAGE
from harness.language.functions import constructor_method, function_syntax
from harness.language.tree import Node
from harness.oracle.origins import Holder, Origin, key_origin

from . import closures, declarations, expressions, statements
from .bindings import Binding, Kind
from .scope import Scope
from .values import (
    NULL,
    UNDEFINED,
    Key,
    Object,
    PrivateName,
    Property,
    Throw,
    Value,
    construct,
    hidden,
    type_error,
)


@dataclass(frozen=True, slots=True)
class _Field:
    member: Node  # a field or a static block
    key: Key | PrivateName


class ClassConstructor(closures.Closure):
    def __init__(self, node: Node, scope: Scope, prototype: Object, parent: Object) -> None:
        super().__init__(function_syntax(node, scope.text), scope, prototype)
        self.prototype = parent
        self.instance_prototype = prototype
        self.properties["prototype"] = hidden(prototype, writable=False, configurable=False)
        prototype.properties["constructor"] = hidden(self)
        self.fields: list[_Field] = []
        self.private_methods: dict[PrivateName, Property] = {}

    def call(self, this: Value, arguments: list[Value]) -> Value:
        raise type_error("a class called without `new`")

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        """sec-ecmascript-function-objects-construct-argumentslist-newtarget"""
        code = constructor_method(self.syntax.node)
        this = None
        if self.syntax.node.superClass is None:
            this = Object(self.scope.realm.prototype_from_constructor(new_target, "Object.prototype"))
        elif code is None:
            this = construct(self.prototype or NULL, arguments, new_target)
        if this:
            self.initialize_instance(this)
            if code is None:
                return this
        scope = self.enter(code, this, new_target)
        result = self.run(code, scope, arguments)
        if isinstance(result, Object):
            return result
        if this is None and result is not UNDEFINED:
            raise type_error("a derived constructor returned a primitive")
        return cast(Object, scope.bindings["%this"].read())

    def initialize_instance(self, instance: Object) -> None:
        """sec-initializeinstanceelements"""
        for name, method in self.private_methods.items():
            _add_private(instance, name, replace(method))
        for field in self.fields:
            _define_field(field, instance, self.instance_prototype, self.scope)


def class_definition_evaluation(
    node: Node, outer: Scope, name: Key | PrivateName = "", named_by: str = ""
) -> ClassConstructor:
    """sec-runtime-semantics-classdefinitionevaluation"""
    scope = outer.child(strict=True)
    if node.id:
        name, named_by = node.id.name, Origin.OWN_IDENTIFIER
        scope.declare_lexical(node.id.name, Kind.CONST)
    instance_parent, constructor_parent = _heritage(node, scope)
    body = scope.child()
    body.private_names = dict(scope.private_names)
    members = node.body.body
    for member in members:
        if member.key and member.key.type == "PrivateIdentifier":
            body.private_names[f"#{member.key.name}"] = PrivateName(f"#{member.key.name}")
    constructor = ClassConstructor(node, body, Object(instance_parent), constructor_parent)
    constructor.set_function_name(name, named_by)
    static_fields: list[_Field] = []
    for member in members:
        if member.type == "StaticBlock":
            static_fields.append(_Field(member, ""))
        elif member.kind != "constructor":
            key = expressions.member_key(member, body)
            if member.type == "MethodDefinition":
                _add_method(member, key, constructor)
            elif member.static:
                static_fields.append(_Field(member, key))
            else:
                constructor.fields.append(_Field(member, key))
    if node.id:
        scope.bindings[node.id.name].value = constructor
    for field in static_fields:
        _define_field(field, constructor, constructor, body)
    return constructor


def _heritage(node: Node, scope: Scope) -> tuple[Object | None, Object]:
    realm = scope.realm
    if node.superClass is None:
        return realm.intrinsic("Object.prototype"), realm.intrinsic("Function.prototype")
    parent = expressions.evaluate(node.superClass, scope)
    if parent is NULL:
        return None, realm.intrinsic("Function.prototype")
    if not isinstance(parent, Object) or not parent.is_constructor:
        realm.needs.add(BAD_HERITAGE)
        raise type_error("a class extends what is not a constructor")
    prototype = parent.get("prototype")
    if prototype is NULL:
        return None, parent
    if not isinstance(prototype, Object):
        realm.needs.add(BAD_HERITAGE)
        raise type_error("a class extends a constructor that has no prototype object")
    return prototype, parent


def _add_method(member: Node, key: Key | PrivateName, constructor: ClassConstructor) -> None:
    home, table = constructor.instance_prototype, constructor.private_methods
    if member.static:
        home, table = constructor, constructor.private
    method = closures.define_method(member, constructor.scope, home, key)
    if isinstance(key, PrivateName):
        table[key] = closures.merge_accessors(table.get(key), method)
    elif not home.define(key, closures.merge_accessors(home.properties.get(key), method)):
        raise type_error("a static method named `prototype`")


def _define_field(field: _Field, receiver: Object, home: Object, outer: Scope) -> None:
    """sec-definefield; a static block runs the same way, and defines nothing."""
    scope = outer.child(holds_vars=True)
    member, key = field.member, field.key
    this = Binding(receiver, Kind.THIS_OF_FIELD)
    scope.bindings = {"%this": this, "%new.target": Binding(UNDEFINED), "%super": Binding(home)}
    if member.type == "StaticBlock":
        this.kind = Kind.THIS_OF_STATIC_BLOCK
        block = scope.child()
        declarations.instantiate(member.body, block, scope)
        statements.run_all(member.body, block)
        return
    value: Value = UNDEFINED
    if member.value:
        value = expressions.named_evaluation(
            member.value, scope, key, key_origin(Holder.FIELD, closures.key_kind(member, key))
        )
    if isinstance(key, PrivateName):
        _add_private(receiver, key, Property(value))
    elif not receiver.define(key, Property(value)):
        raise type_error("a field that cannot be defined")


def _add_private(receiver: Object, name: PrivateName, element: Property) -> None:
    receiver.before_change()
    if not receiver.extensible:
        raise expressions.outside_subset("a private element on an object that is not extensible")
    if name in receiver.private:
        raise type_error("a private element added twice")
    receiver.private[name] = element


def super_call(arguments: list[Node], scope: Scope) -> Value:
    """sec-super-keyword-runtime-semantics-evaluation"""
    function = cast(ClassConstructor, scope.special("%function"))
    new_target = cast(Object, scope.special("%new.target"))
    parent = function.prototype or NULL
    if scope.realm.agent.recursion:
        scope.realm.agent.recursion.effects += 1
    instance = construct(parent, expressions.argument_list(arguments, scope), new_target)
    this = scope.resolve("%this")
    assert this
    if this.value is not None:
        raise Throw(error="ReferenceError", reason="a second `super()`")
    this.value = instance
    function.initialize_instance(instance)
    return instance
