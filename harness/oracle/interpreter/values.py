"""Language values and the ordinary object (clauses 6 and 10.1).

Booleans, Numbers, BigInts and Strings are Python's bool, float, int and str.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum

from harness.errors import CannotJudge
from harness.oracle.function_object import in_key_order
from harness.oracle.origins import Origin

from .agent import Place


class Nullish(Enum):
    UNDEFINED = "undefined"
    NULL = "null"


UNDEFINED = Nullish.UNDEFINED
NULL = Nullish.NULL


@dataclass(eq=False, slots=True)
class Symbol:
    description: str | None
    well_known: bool = False


@dataclass(eq=False, slots=True)
class PrivateName:
    description: str


@dataclass(slots=True)
class Property:
    value: Value = UNDEFINED
    writable: bool = True
    configurable: bool = True
    is_accessor: bool = False
    getter: Value = UNDEFINED
    setter: Value = UNDEFINED
    enumerable: bool = True


class Throw(Exception):
    """A throw completion. Errors that the language itself raises are given by name."""

    def __init__(self, value: Value = UNDEFINED, error: str | None = None, reason: str = "") -> None:
        self.value = ErrorObject(error, reason) if error else value
        self.place: Place | None = None  # the statement that threw it


def hidden(value: Value, writable: bool = True, configurable: bool = True) -> Property:
    return Property(value, writable, configurable, enumerable=False)


def type_error(reason: str) -> Throw:
    return Throw(error="TypeError", reason=reason)


class Object:
    is_callable = False
    is_constructor = False
    is_proxy = False
    extensible = True
    # For a function: what gave it, or denied it, its `name` and `length`, and any dispute about the latter.
    named_by: str = Origin.STANDARD
    counted_by: str = Origin.STANDARD
    disputed_length: str | None = None
    # Where an engine may add own keys: those that it may not.
    barred_keys: tuple[str, ...] | None = None

    def __init__(self, prototype: Object | None) -> None:
        self.prototype = prototype
        self.properties: dict[Key, Property] = {}
        self.private: dict[PrivateName, Property] = {}

    def get_prototype_of(self) -> Object | None:
        return self.prototype

    def get_own_property(self, key: Key) -> Property | None:
        return self.properties.get(key)

    def own_keys(self) -> list[Key]:
        """sec-ordinaryownpropertykeys"""
        names = in_key_order(key for key in self.properties if isinstance(key, str))
        return [*names, *(key for key in self.properties if isinstance(key, Symbol))]

    def is_extensible(self) -> bool:
        return self.extensible

    def before_change(self) -> None:
        """Lets an object that outlives the case, or is not modelled whole, object to a change."""

    def find(self, key: Key) -> Property | None:
        if found := self.get_own_property(key):
            return found
        parent = self.get_prototype_of()
        return parent.find(key) if parent else None

    def has_property(self, key: Key) -> bool:
        if self.get_own_property(key):
            return True
        parent = self.get_prototype_of()
        return parent is not None and parent.has_property(key)

    def ancestors(self) -> Iterator[Object]:
        holder: Object | None = self
        while holder:
            yield holder
            holder = holder.prototype

    def get(self, key: Key, receiver: Value | None = None) -> Value:
        return read(self.find(key), self if receiver is None else receiver)

    def set(self, key: Key, value: Value, receiver: Value | None = None) -> bool:
        """sec-ordinarysetwithowndescriptor"""
        if any(holder.is_proxy for holder in self.ancestors()):
            raise CannotJudge("assignment through a proxy is outside the oracle's subset")
        found, receiver = self.find(key), self if receiver is None else receiver
        if found and (found.is_accessor or not found.writable):
            return write(found, receiver, value)
        if not isinstance(receiver, Object):
            return False
        if (own := receiver.get_own_property(key)) is None:
            return receiver.define(key, Property(value))
        return own.writable and not own.is_accessor and receiver.define_own_property(key, {"value": value})

    def define(self, key: Key, new: Property) -> bool:
        """With a whole descriptor, as for a field or a method."""
        self.before_change()
        old = self.get_own_property(key)
        if (old is None and not self.extensible) or (old and not old.configurable):
            return False
        self.store(key, new)
        return True

    def define_own_property(self, key: Key, given: dict[str, Value]) -> bool:
        """sec-validateandapplypropertydescriptor"""
        self.before_change()
        old = self.get_own_property(key)
        new = replace(old) if old else Property(writable=False, configurable=False, enumerable=False)
        is_accessor = "get" in given or "set" in given
        if (is_accessor or "value" in given or "writable" in given) and is_accessor != new.is_accessor:
            new = Property(UNDEFINED, False, new.configurable, is_accessor, enumerable=new.enumerable)
        new.value = given.get("value", new.value)
        new.getter, new.setter = given.get("get", new.getter), given.get("set", new.setter)
        for name in given.keys() & {"writable", "enumerable", "configurable"}:
            setattr(new, name, to_boolean(given[name]))
        if old is None or old.configurable:
            return self.define(key, new)
        fixed = ["configurable", "enumerable", "is_accessor", "getter", "setter"]
        fixed += [] if old.writable and not old.is_accessor else ["writable", "value"]
        if is_allowed := all(same_value(getattr(old, name), getattr(new, name)) for name in fixed):
            self.store(key, new)
        return is_allowed

    def store(self, key: Key, new: Property) -> None:
        self.properties[key] = new

    def delete(self, key: Key) -> bool:
        self.before_change()
        old = self.get_own_property(key)
        if old and old.configurable:
            del self.properties[key]
            if self.barred_keys is not None and isinstance(key, str):
                self.barred_keys += (key,)
        return old is None or old.configurable

    def call(self, this: Value, arguments: list[Value]) -> Value:
        raise type_error("call of an object that is not a function")

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        raise type_error("`new` on an object that is not a constructor")


class Opaque(Object):
    """An object with own properties that the oracle does not model, such as a RegExp."""

    def __init__(self, prototype: Object | None, what: str) -> None:
        super().__init__(prototype)
        self.what = what

    def get_own_property(self, key: Key) -> Property | None:
        if self.prototype is None or (isinstance(key, str) and not self._inherits_method(key)):
            raise CannotJudge(f"a property of {self.what} is outside the oracle's subset")
        return None

    def own_keys(self) -> list[Key]:
        raise CannotJudge(f"the keys of {self.what} are outside the oracle's subset")

    def is_extensible(self) -> bool:
        raise CannotJudge(f"the state of {self.what} is outside the oracle's subset")

    def _inherits_method(self, key: str) -> bool:
        found = self.prototype and self.prototype.find(key)
        return bool(found and isinstance(found.value, Object))

    def get_prototype_of(self) -> Object | None:
        if self.prototype is None:
            raise CannotJudge(f"the prototype of {self.what} is outside the oracle's subset")
        return self.prototype

    def before_change(self) -> None:
        raise CannotJudge(f"changing {self.what} is outside the oracle's subset")


class ErrorObject(Opaque):
    """It gets its prototype when a program first holds it."""

    def __init__(self, name: str, reason: str, prototype: Object | None = None) -> None:
        super().__init__(prototype, "an error object")
        self.name = name
        self.reason = reason

    def get_own_property(self, key: Key) -> Property | None:
        return None if key == "name" and self.prototype else super().get_own_property(key)


class Wrapper(Opaque):
    def __init__(self, prototype: Object, primitive: Value) -> None:
        super().__init__(prototype, "a wrapped primitive")
        self.primitive = primitive


class ArrayLike(Object):
    """An array or an arguments object. While it is intact, `items` is what iterating it gives."""

    is_intact = True

    def __init__(self, prototype: Object, items: list[Value]) -> None:
        super().__init__(prototype)
        self.items = items
        self.properties = {str(index): Property(item) for index, item in enumerate(items)}
        self.properties["length"] = Property(float(len(items)), configurable=False, enumerable=False)

    def before_change(self) -> None:
        raise CannotJudge("changing an array is outside the oracle's subset")


Value = Nullish | bool | float | int | str | Symbol | Object
Key = str | Symbol


def read(found: Property | None, receiver: Value) -> Value:
    if found is None:
        return UNDEFINED
    if not found.is_accessor:
        return found.value
    return UNDEFINED if found.getter is UNDEFINED else call(found.getter, receiver, [])


def write(found: Property, receiver: Value, value: Value) -> bool:
    if found.is_accessor and found.setter is not UNDEFINED:
        call(found.setter, receiver, [value])
    elif found.is_accessor or not found.writable:
        return False
    else:
        found.value = value
    return True


def is_callable(value: Value) -> bool:
    return isinstance(value, Object) and value.is_callable


def call(function: Value, this: Value, arguments: list[Value]) -> Value:
    if not isinstance(function, Object):
        raise type_error("call of a value that is not a function")
    return function.call(this, arguments)


def construct(function: Value, arguments: list[Value], new_target: Object | None = None) -> Object:
    if not isinstance(function, Object) or not function.is_constructor:
        raise type_error("`new` on a value that is not a constructor")
    return function.construct(arguments, new_target or function)


def same_value(left: Value, right: Value) -> bool:
    """sec-samevalue. To Python's `==`, false, 0, -0 and 0n are all one, and NaN is not itself."""
    if isinstance(left, float) and isinstance(right, float):
        return left.hex() == right.hex()
    return type(left) is type(right) and left == right


def to_boolean(value: Value) -> bool:
    if isinstance(value, Nullish):
        return False
    return bool(value) and not (isinstance(value, float) and math.isnan(value))
