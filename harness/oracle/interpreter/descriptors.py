"""Property descriptors as a program sees them: objects with fields (clause 6.2.6)."""

from dataclasses import replace

from .operations import require_callable, require_object
from .realm import Realm
from .values import UNDEFINED, Descriptor, Object, Value, to_boolean, type_error


def from_property_descriptor(realm: Realm, given: Descriptor) -> Object:
    """sec-frompropertydescriptor"""
    fields = {
        "value": given.value,
        "writable": given.writable,
        "get": given.getter,
        "set": given.setter,
        "enumerable": given.enumerable,
        "configurable": given.configurable,
    }
    return realm.new_object(**{name: value for name, value in fields.items() if value is not None})


def to_property_descriptor(value: Value) -> Descriptor:
    """sec-topropertydescriptor"""
    source = require_object(value, "a property descriptor")
    given = Descriptor(enumerable=_flag(source, "enumerable"), configurable=_flag(source, "configurable"))
    if source.has_property("value"):
        given = replace(given, value=source.get("value"))
    given = replace(
        given,
        writable=_flag(source, "writable"),
        getter=_accessor(source, "get"),
        setter=_accessor(source, "set"),
    )
    if given.is_accessor and given.is_data:
        raise type_error("a descriptor with both a value and an accessor")
    return given


def _flag(source: Object, name: str) -> bool | None:
    if not source.has_property(name):
        return None
    return to_boolean(source.get(name))


def _accessor(source: Object, name: str) -> Value | None:
    if not source.has_property(name):
        return None
    function = source.get(name)
    if function is UNDEFINED:
        return function
    return require_callable(function, "an accessor")
