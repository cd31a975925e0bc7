"""Reference Records (clause 6.2.5): places that can be read and assigned."""

from __future__ import annotations

from dataclasses import dataclass

from harness.language.tree import Node
from harness.oracle import expressions
from harness.oracle.conversions import to_property_key
from harness.oracle.scope import Scope
from harness.oracle.values import Key, Nullish, Object, PrivateName, Property, Value, read, type_error, write


@dataclass(slots=True)
class NameReference:
    scope: Scope
    name: str

    def get(self) -> Value:
        return self.scope.get(self.name)

    def put(self, value: Value) -> None:
        self.scope.assign(self.name, value)


@dataclass(slots=True)
class PropertyReference:
    scope: Scope
    base: Value
    key: Key | PrivateName
    home: Object | None = None  # of a `super` property

    def get(self) -> Value:
        if isinstance(self.key, PrivateName):
            return read(self._private_element(self.key), self.base)
        if self.home is None:
            return self.scope.realm.get(self.base, self.key)
        if (parent := self.home.get_prototype_of()) is None:
            raise type_error("a `super` property without a prototype")
        return parent.get(self.key, self.base)

    def put(self, value: Value) -> None:
        if isinstance(self.key, PrivateName):
            done = write(self._private_element(self.key), self.base, value)
        elif isinstance(self.base, Nullish):
            raise type_error("a property of null or undefined")
        elif self.home or not isinstance(self.base, Object):
            raise expressions.outside_subset("assignment to a property of `super` or of a primitive")
        else:
            done = self.base.set(self.key, value)
        if not done and self.scope.strict:
            raise type_error("assignment to a read-only property")

    def delete(self) -> bool:
        if self.home or not isinstance(self.base, Object) or isinstance(self.key, PrivateName):
            raise expressions.outside_subset("this `delete`")
        self.scope.realm.need_to_change(self.base, self.key)
        done = self.base.delete(self.key)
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
    key: Key | PrivateName
    if node.computed:
        key = to_property_key(expressions.evaluate(node.property, scope))
    elif node.property.type == "PrivateIdentifier":
        key = scope.special(f"#{node.property.name}")
    else:
        key = node.property.name
    return PropertyReference(scope, base, key, scope.special("%super") if is_super else None)
