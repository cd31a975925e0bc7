"""The Array constructor (clause 23.1.1), and the ways in which its methods make arrays."""

from ..arrays import Array, array_create
from ..conversions import SYMBOLS, to_uint32
from ..iteration import closing_on_throw, get_iterator_from_method, remaining_values
from ..operations import (
    create_data_property_or_throw,
    get_method,
    is_constructor,
    length_of_array_like,
    require_callable,
    set_or_throw,
)
from ..proxies import is_array
from ..realm import Call, Realm
from ..values import NULL, UNDEFINED, Object, Value, construct, range_error
from .definition import builtin, return_this


def new_array_of_length(realm: Realm, length: int) -> Array:
    return array_create(length, realm.intrinsic("Array.prototype"))


def array_species_create(realm: Realm, original: Object, length: int) -> Object:
    """sec-arrayspeciescreate"""
    if not is_array(original):
        return new_array_of_length(realm, length)
    constructor = original.get("constructor")
    if constructor is realm.intrinsic("Array") and not realm.changed_builtins:
        return new_array_of_length(realm, length)  # so the case does not need an engine that has species
    if isinstance(constructor, Object):
        constructor = constructor.get(SYMBOLS["species"])
        if constructor is NULL:
            constructor = UNDEFINED
    if constructor is UNDEFINED:
        return new_array_of_length(realm, length)
    return construct(constructor, [float(length)])


@builtin("Array")
def array_constructor(it: Call) -> Value:
    """sec-array"""
    prototype = it.prototype_for("Array")
    length = it[0]
    if len(it.arguments) != 1 or not isinstance(length, float):
        return Array(prototype, it.arguments)
    if to_uint32(length) != length:
        raise range_error("an invalid array length")
    return array_create(int(length), prototype)


def _create_with_this(it: Call, length: int) -> Object:
    if is_constructor(it.this):
        return construct(it.this, [float(length)])
    return new_array_of_length(it.realm, length)


@builtin("Array.from")
def array_from(it: Call) -> Value:
    """sec-array.from"""
    realm, items = it.realm, it[0]
    mapper = None
    if it[1] is not UNDEFINED:
        mapper = require_callable(it[1], "a callback")

    def add(array: Object, index: int, value: Value) -> None:
        if mapper:
            value = mapper.call(it[2], [value, float(index)])
        create_data_property_or_throw(array, str(index), value)

    method = get_method(realm, items, SYMBOLS["iterator"])
    if method:
        made = construct(it.this, []) if is_constructor(it.this) else realm.new_array([])
        record = get_iterator_from_method(items, method)
        length = 0
        with closing_on_throw(realm, record):
            for value in remaining_values(realm, record):
                add(made, length, value)
                length += 1
    else:
        source = realm.to_object(items)
        length = length_of_array_like(source)
        made = _create_with_this(it, length)
        for index in range(length):
            realm.step()
            add(made, index, source.get(str(index)))
    set_or_throw(made, "length", float(length))
    return made


@builtin("Array.isArray")
def array_is_array(it: Call) -> Value:
    """sec-array.isarray"""
    return is_array(it[0])


@builtin("Array.of")
def array_of(it: Call) -> Value:
    """sec-array.of"""
    made = _create_with_this(it, len(it.arguments))
    for index, item in enumerate(it.arguments):
        create_data_property_or_throw(made, str(index), item)
    set_or_throw(made, "length", float(len(it.arguments)))
    return made


# sec-get-array-%symbol.species%
builtin("get Array[Symbol.species]")(return_this)
