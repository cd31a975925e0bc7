"""Operations on objects (clause 7.3)."""

from collections.abc import Iterator

from .agent import check_argument_count
from .arrays import Array
from .conversions import SYMBOLS, to_length
from .realm import Realm
from .values import UNDEFINED, Descriptor, Key, Nullish, Object, Property, Value, call, type_error


def require_object(value: Value, what: str) -> Object:
    if not isinstance(value, Object):
        raise type_error(f"{what} that is not an object")
    return value


def require_callable(value: Value, what: str) -> Object:
    if not isinstance(value, Object) or not value.is_callable:
        raise type_error(f"{what} that is not a function")
    return value


def is_constructor(value: Value) -> bool:
    """sec-isconstructor"""
    return isinstance(value, Object) and value.is_constructor


def get_method(realm: Realm, value: Value, key: Key) -> Object | None:
    """sec-getmethod"""
    function = realm.get(value, key)
    if isinstance(function, Nullish):
        return None
    return require_callable(function, "a method")


def invoke(realm: Realm, value: Value, key: Key, arguments: list[Value]) -> Value:
    """sec-invoke"""
    return call(realm.get(value, key), value, arguments)


def set_or_throw(target: Object, key: Key, value: Value) -> None:
    """sec-set-o-p-v-throw"""
    if not target.set(key, value):
        raise type_error("assignment to a read-only property")


def create_data_property_or_throw(target: Object, key: Key, value: Value) -> None:
    """sec-createdatapropertyorthrow"""
    if not target.define(key, Property(value)):
        raise type_error("a property that cannot be defined so")


def define_property_or_throw(target: Object, key: Key, given: Descriptor) -> None:
    """sec-definepropertyorthrow"""
    if not target.define_own_property(key, given):
        raise type_error("a property that cannot be defined so")


def delete_property_or_throw(target: Object, key: Key) -> None:
    """sec-deletepropertyorthrow"""
    if not target.delete(key):
        raise type_error("deletion of a permanent property")


def length_of_array_like(target: Object) -> int:
    """sec-lengthofarraylike"""
    return to_length(target.get("length"))


def create_list_from_array_like(realm: Realm, value: Value) -> list[Value]:
    """sec-createlistfromarraylike"""
    source = require_object(value, "a list")
    if realm.agent.recursion and not _is_plain_list(source):
        realm.agent.recursion.effects += 1  # reading it may run code, or turn the counter into a length
    length = length_of_array_like(source)
    check_argument_count(length)
    realm.step(length)
    return [source.get(str(index)) for index in range(length)]


def _is_plain_list(source: Object) -> bool:
    if type(source) is not Array or len(source.properties) != source.length + 1:
        return False
    return all(
        str(index) in source.properties and not source.properties[str(index)].is_accessor
        for index in range(source.length)
    )


def enumerable_own_names(target: Object) -> Iterator[str]:
    """sec-enumerableownproperties. Each key is looked at only when the caller has dealt with the last."""
    for key in target.keys_to_enumerate():
        if isinstance(key, str) and is_enumerable(target, key):
            yield key


def is_enumerable(target: Object, key: Key) -> bool:
    found = target.get_own_property(key)
    return found is not None and found.enumerable


def inherits(instance: Object, prototype: Object) -> bool:
    """A proxy can make the chain endless, but each use of one costs steps."""
    ancestor = instance.get_prototype_of()
    while ancestor is not None and ancestor is not prototype:
        ancestor = ancestor.get_prototype_of()
    return ancestor is not None


def species_constructor(instance: Object, default: Object) -> Object:
    """sec-speciesconstructor"""
    constructor = instance.get("constructor")
    if constructor is UNDEFINED:
        return default
    species = require_object(constructor, "a `constructor`").get(SYMBOLS["species"])
    if isinstance(species, Nullish):
        return default
    if not isinstance(species, Object) or not species.is_constructor:
        raise type_error("a species that is not a constructor")
    return species
