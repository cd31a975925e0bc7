"""Language values and the ordinary object (clauses 6 and 10.1).

Booleans, Numbers, BigInts and Strings are Python's bool, float, int and str.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum
from typing import NoReturn

from harness.errors import CannotJudge
from harness.oracle.function_object import in_key_order
from harness.oracle.origins import Origin

from . import extensions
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


class EnginesChoice(CannotJudge):
    """The program depends on a value that ECMA-262 leaves to the engine."""


@dataclass(frozen=True, eq=False, slots=True)
class ChosenString:
    """A string that the engine chooses, such as the message of an error that it throws.

    A program may store it, pass it, concatenate it and ask its type. Whatever needs its content refuses.
    """

    native: Object | None = None  # the function whose NativeFunction text this is
    is_optional: bool = False  # an engine may give undefined in its place, as for an error's `stack`
    pieces: tuple[str, ...] = ("", "")  # what is known of it: anything may stand between two of these

    def refuse(self) -> NoReturn:
        raise EnginesChoice("the answer depends on a string that the engine chooses")

    def __bool__(self) -> bool:
        self.refuse()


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


@dataclass(frozen=True, slots=True)
class Descriptor:
    """sec-property-descriptor-specification-type. None is a field that is absent."""

    value: Value | None = None
    writable: bool | None = None
    getter: Value | None = None
    setter: Value | None = None
    enumerable: bool | None = None
    configurable: bool | None = None

    @staticmethod
    def of(whole: Property) -> Descriptor:
        common = Descriptor(enumerable=whole.enumerable, configurable=whole.configurable)
        if whole.is_accessor:
            return replace(common, getter=whole.getter, setter=whole.setter)
        return replace(common, value=whole.value, writable=whole.writable)

    @property
    def is_accessor(self) -> bool:
        return self.getter is not None or self.setter is not None

    @property
    def is_data(self) -> bool:
        return self.value is not None or self.writable is not None

    def applied_to(self, current: Property | None) -> Property:
        """The property that results. Applied to none, this is sec-completepropertydescriptor."""
        if current is None:
            current = Property(writable=False, configurable=False, enumerable=False)
        if (self.is_accessor or self.is_data) and self.is_accessor != current.is_accessor:
            current = Property(
                writable=False,
                is_accessor=self.is_accessor,
                configurable=current.configurable,
                enumerable=current.enumerable,
            )
        result = replace(current)
        for name in ("value", "writable", "getter", "setter", "enumerable", "configurable"):
            if getattr(self, name) is not None:
                setattr(result, name, getattr(self, name))
        return result

    def is_compatible_with(self, current: Property) -> bool:
        """sec-iscompatiblepropertydescriptor"""
        if current.configurable:
            return True
        fixed = ["configurable", "enumerable", "is_accessor", "getter", "setter"]
        if current.is_accessor or not current.writable:
            fixed += ["writable", "value"]
        new = self.applied_to(current)
        return all(same_value(getattr(current, name), getattr(new, name)) for name in fixed)


class Throw(Exception):
    """A throw completion. Errors that the language itself raises are given by name."""

    def __init__(self, value: Value = UNDEFINED, error: str | None = None, reason: str = "") -> None:
        self.value = value
        if error:
            self.value = ErrorObject(error, reason)
        self.place: Place | None = None  # the statement that threw it


def hidden(value: Value, writable: bool = True, configurable: bool = True) -> Property:
    return Property(value, writable, configurable, enumerable=False)


def type_error(reason: str) -> Throw:
    return Throw(error="TypeError", reason=reason)


def range_error(reason: str) -> Throw:
    return Throw(error="RangeError", reason=reason)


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
    key_changes = 0  # counts the changes that can alter what `for`-`in` visits

    def __init__(self, prototype: Object | None) -> None:
        self.prototype = prototype
        self.properties: dict[Key, Property] = {}
        self.private: dict[PrivateName, Property] = {}

    def get_prototype_of(self) -> Object | None:
        return self.prototype

    def set_prototype_of(self, parent: Object | None) -> bool:
        """sec-ordinarysetprototypeof"""
        if parent is self.get_prototype_of():
            return True
        if not self.is_extensible():
            return False
        ancestor = parent
        while ancestor and not ancestor.is_proxy:
            if ancestor is self:
                return False
            ancestor = ancestor.get_prototype_of()
        self.before_change()
        self.prototype = parent
        self.key_changes += 1
        return True

    def get_own_property(self, key: Key) -> Property | None:
        return self.properties.get(key)

    def own_keys(self) -> list[Key]:
        """sec-ordinaryownpropertykeys"""
        names = in_key_order(key for key in self.properties if isinstance(key, str))
        return [*names, *(key for key in self.properties if isinstance(key, Symbol))]

    def keys_to_enumerate(self) -> list[Key]:
        """The own keys, for a caller that keeps only the enumerable ones. Those may be known alone."""
        return self.own_keys()

    def is_extensible(self) -> bool:
        return self.extensible

    def prevent_extensions(self) -> bool:
        """sec-ordinarypreventextensions"""
        self.before_change()
        self.extensible = False
        return True

    def get_function_realm(self) -> None:
        """sec-getfunctionrealm. There is one realm, so all that matters is whether this throws."""

    def before_change(self) -> None:
        """Lets an object that outlives the case, or is not modelled whole, object to a change."""

    def find_own(self, key: Key) -> Property | None:
        """For the oracle's own questions, which must run none of the program."""
        return self.get_own_property(key)

    def find(self, key: Key) -> Property | None:
        """As `find_own`, along the prototype chain."""
        found = self.find_own(key)
        if found:
            return found
        parent = self.get_prototype_of()
        if parent is None:
            return None
        return parent.find(key)

    def has_property(self, key: Key) -> bool:
        if self.get_own_property(key):
            return True
        parent = self.get_prototype_of()
        return parent is not None and parent.has_property(key)

    def get(self, key: Key, receiver: Value | None = None) -> Value:
        """sec-ordinaryget"""
        if receiver is None:
            receiver = self
        found = self.get_own_property(key)
        if found:
            return read(found, receiver)
        parent = self.get_prototype_of()
        if parent is None:
            return UNDEFINED
        return parent.get(key, receiver)

    def set(self, key: Key, value: Value, receiver: Value | None = None) -> bool:
        """sec-ordinarysetwithowndescriptor"""
        if receiver is None:
            receiver = self
        found = self.get_own_property(key)
        if found is None:
            parent = self.get_prototype_of()
            if parent:
                return parent.set(key, value, receiver)
        elif found.is_accessor or not found.writable:
            return write(found, receiver, value)
        if not isinstance(receiver, Object):
            return False
        existing = receiver.get_own_property(key)
        if existing is None:
            return receiver.define(key, Property(value))
        if existing.is_accessor or not existing.writable:
            return False
        return receiver.define_own_property(key, Descriptor(value=value))

    def define(self, key: Key, new: Property) -> bool:
        """With a whole descriptor, as for a field or a method."""
        self.before_change()
        old = self.get_own_property(key)
        if (old is None and not self.extensible) or (old and not old.configurable):
            return False
        self.store(key, new)
        return True

    def define_own_property(self, key: Key, given: Descriptor) -> bool:
        """sec-validateandapplypropertydescriptor"""
        self.before_change()
        current = self.get_own_property(key)
        if current is None:
            return self.define(key, given.applied_to(None))
        if not given.is_compatible_with(current):
            return False
        self.store(key, given.applied_to(current))
        return True

    def store(self, key: Key, new: Property) -> None:
        old = self.properties.get(key)
        if old is None or old.enumerable != new.enumerable:
            self.key_changes += 1
        self.properties[key] = new

    def delete(self, key: Key) -> bool:
        self.before_change()
        old = self.get_own_property(key)
        if old and old.configurable:
            del self.properties[key]
            self.key_changes += 1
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


class ErrorObject(Object):
    """An object with [[ErrorData]].

    One that the language throws has a `reason`, and gets its prototype when a program first holds it.
    """

    def __init__(self, name: str, reason: str = "", prototype: Object | None = None) -> None:
        super().__init__(prototype)
        self.name = name
        self.reason = reason
        self.is_held = prototype is not None

    def get_own_property(self, key: Key) -> Property | None:
        if key in extensions.OF_ERRORS or (key == "message" and self.reason):
            raise CannotJudge(f"engines may give an error a `{key}` of their own")
        return self.properties.get(key)

    def get(self, key: Key, receiver: Value | None = None) -> Value:
        if key == "stack":
            return ChosenString(is_optional=True)
        if key == "message" and self.reason:
            return ChosenString()
        return super().get(key, receiver)

    def own_keys(self) -> list[Key]:
        raise CannotJudge("engines may add keys to an error")


Value = Nullish | bool | float | int | str | ChosenString | Symbol | Object
Text = str | ChosenString
Key = str | Symbol


def read(found: Property | None, receiver: Value) -> Value:
    if found is None:
        return UNDEFINED
    if not found.is_accessor:
        return found.value
    if found.getter is UNDEFINED:
        return UNDEFINED
    return call(found.getter, receiver, [])


def write(found: Property, receiver: Value, value: Value) -> bool:
    if found.is_accessor and found.setter is not UNDEFINED:
        call(found.setter, receiver, [value])
    elif found.is_accessor or not found.writable:
        return False
    else:
        found.value = value
    return True


def require_presence_known(value: Value) -> Value:
    """To be called before asking whether a value is undefined."""
    if isinstance(value, ChosenString) and value.is_optional:
        value.refuse()
    return value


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
    return is_strictly_equal(left, right)


def is_strictly_equal(left: Value, right: Value) -> bool:
    """sec-isstrictlyequal"""
    for one, other in ((left, right), (right, left)):
        if not isinstance(one, ChosenString):
            continue
        if isinstance(other, Text) or (one.is_optional and other is UNDEFINED):
            one.refuse()
    return type(left) is type(right) and left == right


def same_value_zero(left: Value, right: Value) -> bool:
    """sec-samevaluezero"""
    return is_strictly_equal(left, right) or same_value(left, right)


def to_boolean(value: Value) -> bool:
    if isinstance(value, Nullish):
        return False
    return bool(value) and not (isinstance(value, float) and math.isnan(value))
