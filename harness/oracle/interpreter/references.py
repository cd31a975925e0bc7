"""Reference Records (clause 6.2.5): places that can be read and assigned."""

from dataclasses import dataclass

from harness.language.tree import Node

from . import expressions, values
from .conversions import to_property_key
from .scope import Scope
from .values import NULL, UNDEFINED, Key, Nullish, Object, PrivateName, Property, Value, type_error


class NameReference:
    def __init__(self, scope: Scope, name: str) -> None:
        """sec-resolvebinding. An eval that declares the name afterwards does not move the reference."""
        self.scope, self.name, self.binding = scope, name, scope.resolve(name)
        if self.binding is None and scope.strict:
            scope.realm.global_object.get_own_property(name)  # refuses a name that only the host may have

    def get(self) -> Value:
        return self.scope.get(self.name)

    def put(self, value: Value) -> None:
        self.scope.assign(self.name, self.binding, value)


@dataclass(slots=True)
class PropertyReference:
    scope: Scope
    base: Value
    name: Value | PrivateName  # not made a key until the reference is used
    parent: Object | Nullish | None = None  # where the search for a `super` property starts

    def _key(self) -> Key:
        if isinstance(self.base if self.parent is None else self.parent, Nullish):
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
                raise expressions.outside_subset("assignment to a property of a primitive")
        if not done and self.scope.strict:
            raise type_error("assignment to a read-only property")

    def delete(self) -> bool:
        if self.parent:
            raise values.Throw(error="ReferenceError", reason="deletion of a `super` property")
        if not isinstance(self.base, Object):
            raise expressions.outside_subset("this `delete`")
        self.scope.realm.need_to_change(self.base, key := self._key())
        done = self.base.delete(key)
        if not done and self.scope.strict:
            raise type_error("deletion of a permanent property")
        return done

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
    is_super = node.object.type == "Super"
    base = scope.this() if is_super else expressions.evaluate(node.object, scope)
    if node.optional and isinstance(base, Nullish):
        raise expressions.outside_subset("an optional chain that stops early")
    name: Value | PrivateName
    if node.computed:
        name = expressions.evaluate(node.property, scope)
    elif node.property.type == "PrivateIdentifier":
        name = scope.special(f"#{node.property.name}")
    else:
        name = node.property.name
    parent = (scope.special("%super").get_prototype_of() or NULL) if is_super else None
    return PropertyReference(scope, base, name, parent)
