"""Reference Records (clause 6.2.5): places that can be read and assigned."""

from dataclasses import dataclass
from typing import cast

from harness.language.features import REFUSED_CHANGE
from harness.language.tree import Node

from . import expressions, values
from .conversions import to_property_key
from .scope import Scope
from .values import NULL, UNDEFINED, Key, Nullish, Object, PrivateName, Property, Value, type_error


class ShortCircuit(Exception):
    """An optional chain stops early."""


class NameReference:
    def __init__(self, scope: Scope, name: str) -> None:
        """sec-resolvebinding. An eval that declares the name afterwards does not move the reference."""
        self.scope, self.name, self.binding = scope, name, scope.resolve(name)
        if self.binding is None and scope.strict:
            scope.realm.global_object.get_own_property(name)  # refuses a name that only the host may have

    def get(self) -> Value:
        return self.scope.read(self.name, self.binding)

    def put(self, value: Value) -> None:
        self.scope.assign(self.name, self.binding, value)


@dataclass(slots=True)
class PropertyReference:
    scope: Scope
    base: Value
    name: Value | PrivateName  # not made a key until the reference is used
    parent: Object | Nullish | None = None  # where the search for a `super` property starts

    def _key(self) -> Key:
        if isinstance(self.parent or self.base, Nullish):
            raise type_error("a property of null or undefined")
        assert not isinstance(self.name, PrivateName)
        self.name = key = to_property_key(self.name)
        return key

    def get(self) -> Value:
        if isinstance(self.name, PrivateName):
            element = self._private_element(self.name)
            if element.is_accessor and element.getter is UNDEFINED:
                raise type_error("a private accessor without a getter")
            return values.read(element, self.base)
        if isinstance(self.parent, Object):
            return self.parent.get(self._key(), self.base)
        return self.scope.realm.get(self.base, self._key())

    def put(self, value: Value) -> None:
        if isinstance(self.name, PrivateName):
            done = values.write(self._private_element(self.name), self.base, value)
        else:
            key = self._key()
            if isinstance(self.parent, Object):
                done = self.parent.set(key, value, self.base)
            elif isinstance(self.base, Object):
                done = self.base.set(key, value)
            else:
                done = self.scope.realm.to_object(self.base).set(key, value, self.base)
        if not done:
            self._refuse("assignment to a read-only property")

    def delete(self) -> bool:
        if self.parent:
            raise values.Throw(error="ReferenceError", reason="deletion of a `super` property")
        holder = self.scope.realm.to_object(self.base)
        key = self._key()
        self.scope.realm.need_to_change(holder, key)
        done = holder.delete(key)
        if not done:
            self._refuse("deletion of a permanent property")
        return done

    def _refuse(self, reason: str) -> None:
        """Sloppy code goes on."""
        self.scope.realm.needs.add(REFUSED_CHANGE)
        if self.scope.strict:
            raise type_error(reason)

    def _private_element(self, name: PrivateName) -> Property:
        if not isinstance(self.base, Object) or name not in self.base.private:
            raise type_error("a private name that the object does not have")
        return self.base.private[name]


def reference(node: Node, scope: Scope) -> NameReference | PropertyReference:
    if node.type == "Identifier":
        return NameReference(scope, node.name)
    if node.type != "MemberExpression":
        raise expressions.outside_subset(f"assignment to a {node.type}")
    return property_reference(node, scope)


def property_reference(node: Node, scope: Scope) -> PropertyReference:
    """sec-property-accessors-runtime-semantics-evaluation, sec-makesuperpropertyreference"""
    if node.object.type == "Super":
        this = scope.this()
        name = _property_name(node, scope)
        home = cast(Object, scope.special("%super"))
        return PropertyReference(scope, this, name, home.get_prototype_of() or NULL)
    base = expressions.evaluate(node.object, scope)
    if node.optional and isinstance(base, Nullish):
        raise ShortCircuit
    return PropertyReference(scope, base, _property_name(node, scope))


def _property_name(node: Node, scope: Scope) -> Value | PrivateName:
    if node.computed:
        return expressions.evaluate(node.property, scope)
    if node.property.type == "PrivateIdentifier":
        return scope.private_name(node.property)
    return str(node.property.name)
