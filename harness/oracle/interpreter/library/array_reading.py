"""The methods of Array.prototype that leave their receiver as it is (clause 23.1.3)."""

from collections.abc import Iterator
from contextlib import contextmanager

from harness.errors import CannotJudge

from ..conversions import SYMBOLS, concatenate_texts, to_integer_or_infinity, to_string, to_text
from ..operations import (
    create_data_property_or_throw,
    length_of_array_like,
    require_callable,
    set_or_throw,
)
from ..proxies import is_array
from ..realm import Call, Realm
from ..values import (
    UNDEFINED,
    Nullish,
    Object,
    Text,
    Value,
    call,
    is_callable,
    is_strictly_equal,
    range_error,
    same_value_zero,
    to_boolean,
    type_error,
)
from .array_constructor import array_species_create, new_array_of_length
from .definition import builtin, clamp, relative_index
from .elements import Elements, check_safe_length
from .iterators import BuiltinIterator
from .reflection import OpenKeys

_CYCLIC_JOIN = "engines cut short a `join` within itself: https://github.com/tc39/ecma262/issues/289"


@builtin("Array.prototype.at")
def at(it: Call) -> Value:
    """sec-array.prototype.at"""
    array = Elements.of_this(it)
    index = to_integer_or_infinity(it[0])
    if not -array.length <= index < array.length:
        return UNDEFINED
    return array.get(int(index) % array.length)


@builtin("Array.prototype.concat")
def concat(it: Call) -> Value:
    """sec-array.prototype.concat"""
    first = it.realm.to_object(it.this)
    made = array_species_create(it.realm, first, 0)
    length = 0
    for item in (first, *it.arguments):
        if isinstance(item, Object) and _is_concat_spreadable(item):
            part = Elements.of(it.realm, item)
            check_safe_length(length + part.length)
            for index, value in part.present():
                create_data_property_or_throw(made, str(length + index), value)
            length += part.length
        else:
            create_data_property_or_throw(made, str(length), item)
            length += 1
    set_or_throw(made, "length", float(length))
    return made


def _is_concat_spreadable(item: Object) -> bool:
    """sec-isconcatspreadable"""
    spreadable = item.get(SYMBOLS["isConcatSpreadable"])
    if spreadable is UNDEFINED:
        return is_array(item)
    return to_boolean(spreadable)


class _Visit:
    """The first three steps of a method that calls back with each element, its index and the object."""

    def __init__(self, it: Call) -> None:
        self.array = Elements.of_this(it)
        self.callback = require_callable(it[0], "a callback")
        self.this = it[1]

    def result_for(self, index: int, value: Value) -> Value:
        return self.callback.call(self.this, [value, float(index), self.array.holder])

    def accepts(self, index: int, value: Value) -> bool:
        return to_boolean(self.result_for(index, value))


@builtin("Array.prototype.every")
def every(it: Call) -> Value:
    """sec-array.prototype.every"""
    visit = _Visit(it)
    return all(visit.accepts(index, value) for index, value in visit.array.present())


@builtin("Array.prototype.some")
def some(it: Call) -> Value:
    """sec-array.prototype.some"""
    visit = _Visit(it)
    return any(visit.accepts(index, value) for index, value in visit.array.present())


@builtin("Array.prototype.forEach")
def for_each(it: Call) -> Value:
    """sec-array.prototype.foreach"""
    visit = _Visit(it)
    for index, value in visit.array.present():
        visit.result_for(index, value)
    return UNDEFINED


@builtin("Array.prototype.map")
def map_elements(it: Call) -> Value:
    """sec-array.prototype.map"""
    visit = _Visit(it)
    made = array_species_create(it.realm, visit.array.holder, visit.array.length)
    for index, value in visit.array.present():
        create_data_property_or_throw(made, str(index), visit.result_for(index, value))
    return made


@builtin("Array.prototype.filter")
def filter_elements(it: Call) -> Value:
    """sec-array.prototype.filter"""
    visit = _Visit(it)
    made = array_species_create(it.realm, visit.array.holder, 0)
    length = 0
    for index, value in visit.array.present():
        if visit.accepts(index, value):
            create_data_property_or_throw(made, str(length), value)
            length += 1
    return made


def _find_via_predicate(it: Call) -> tuple[int, Value]:
    """sec-findviapredicate"""
    visit = _Visit(it)
    indices = range(visit.array.length)
    if it.callee in ("Array.prototype.findLast", "Array.prototype.findLastIndex"):
        indices = indices[::-1]
    for index in indices:
        value = visit.array.get(index)
        if visit.accepts(index, value):
            return index, value
    return -1, UNDEFINED


@builtin("Array.prototype.find", "Array.prototype.findLast")
def find(it: Call) -> Value:
    """sec-array.prototype.find, sec-array.prototype.findlast"""
    _, value = _find_via_predicate(it)
    return value


@builtin("Array.prototype.findIndex", "Array.prototype.findLastIndex")
def find_index(it: Call) -> Value:
    """sec-array.prototype.findindex, sec-array.prototype.findlastindex"""
    index, _ = _find_via_predicate(it)
    return float(index)


def _flattened(realm: Realm, element: Value, depth: float) -> Iterator[Value]:
    """sec-flattenintoarray, for one element of the source"""
    if depth > 0 and isinstance(element, Object) and is_array(element):
        for _, inner in Elements.of(realm, element).present():
            yield from _flattened(realm, inner, depth - 1)
    else:
        yield element


def _filled(made: Object, values: Iterator[Value]) -> Object:
    for index, value in enumerate(values):
        create_data_property_or_throw(made, str(index), value)
    return made


@builtin("Array.prototype.flat")
def flat(it: Call) -> Value:
    """sec-array.prototype.flat"""
    array = Elements.of_this(it)
    depth = 1.0
    if it[0] is not UNDEFINED:
        depth = to_integer_or_infinity(it[0])
    made = array_species_create(it.realm, array.holder, 0)
    return _filled(
        made, (leaf for _, value in array.present() for leaf in _flattened(it.realm, value, depth))
    )


@builtin("Array.prototype.flatMap")
def flat_map(it: Call) -> Value:
    """sec-array.prototype.flatmap"""
    visit = _Visit(it)
    made = array_species_create(it.realm, visit.array.holder, 0)
    results = (visit.result_for(index, value) for index, value in visit.array.present())
    return _filled(made, (leaf for result in results for leaf in _flattened(it.realm, result, 1)))


@builtin("Array.prototype.includes")
def includes(it: Call) -> Value:
    """sec-array.prototype.includes"""
    array = Elements.of_this(it)
    if array.length == 0:
        return False
    start = relative_index(it[1], array.length)
    return any(same_value_zero(it[0], array.get(index)) for index in range(start, array.length))


def _first_index_of(wanted: Value, array: Elements, indices: range) -> float:
    for index, value in array.present(indices):
        if is_strictly_equal(wanted, value):
            return float(index)
    return -1.0


@builtin("Array.prototype.indexOf")
def index_of(it: Call) -> Value:
    """sec-array.prototype.indexof"""
    array = Elements.of_this(it)
    if array.length == 0:
        return -1.0
    return _first_index_of(it[0], array, range(relative_index(it[1], array.length), array.length))


@builtin("Array.prototype.lastIndexOf")
def last_index_of(it: Call) -> Value:
    """sec-array.prototype.lastindexof"""
    array = Elements.of_this(it)
    if array.length == 0:
        return -1.0
    start = -1.0
    if len(it.arguments) > 1:
        start = to_integer_or_infinity(it[1])
    if start < 0:
        start += array.length
    return _first_index_of(it[0], array, range(clamp(start + 1, array.length))[::-1])


@builtin("Array.prototype.join")
def join(it: Call) -> Value:
    """sec-array.prototype.join"""
    if isinstance(it.this, OpenKeys):
        return _join_open_keys(it, it.this)
    holder = it.realm.to_object(it.this)
    with _joining(it.realm, holder):
        array = Elements.of(it.realm, holder)
        separator = "," if it[0] is UNDEFINED else to_text(it[0])
        parts: list[Text] = []
        for index in range(array.length):
            if index > 0:
                parts.append(separator)
            element = array.get(index)
            if not isinstance(element, Nullish):
                parts.append(to_text(element))
    return concatenate_texts(*parts)


@contextmanager
def _joining(realm: Realm, holder: Object) -> Iterator[None]:
    if holder in realm.being_joined:
        realm.disputed = _CYCLIC_JOIN
    realm.being_joined.append(holder)
    try:
        yield
    finally:
        realm.being_joined.pop()


def _join_open_keys(it: Call, keys: OpenKeys) -> str:
    """The judge splits the text again, to tell the keys that an engine has added from the others."""
    separator = "," if it[0] is UNDEFINED else it[0]
    if not isinstance(separator, str) or separator not in (",", ", ", " "):
        raise CannotJudge("engines may add keys, so a list of them must be joined with commas or spaces")
    names = [to_string(key) for key in keys.keys]
    if any(not name or "," in name or " " in name for name in names):
        raise CannotJudge("engines may add keys, and these could not be told apart once joined")
    text = separator.join(names)
    it.realm.joined_keys = text, list(keys.barred)
    return text


@builtin("Array.prototype.toString")
def array_to_string(it: Call) -> Value:
    """sec-array.prototype.tostring"""
    holder = it.realm.to_object(it.this)
    function = holder.get("join")
    if not is_callable(function):
        function = it.realm.intrinsic("Object.prototype.toString")
    return call(function, holder, [])


@builtin("Array.prototype.reduce", "Array.prototype.reduceRight")
def reduce(it: Call) -> Value:
    """sec-array.prototype.reduce, sec-array.prototype.reduceright"""
    array = Elements.of_this(it)
    callback = require_callable(it[0], "a callback")
    indices = range(array.length)
    if it.callee == "Array.prototype.reduceRight":
        indices = indices[::-1]
    accumulator: Value | None = None
    if len(it.arguments) > 1:
        accumulator = it[1]
    for index, value in array.present(indices):
        if accumulator is None:
            accumulator = value
        else:
            accumulator = callback.call(UNDEFINED, [accumulator, value, float(index), array.holder])
    if accumulator is None:
        raise type_error("reduction of an empty array without a first value")
    return accumulator


@builtin("Array.prototype.slice")
def slice_elements(it: Call) -> Value:
    """sec-array.prototype.slice"""
    array = Elements.of_this(it)
    start = relative_index(it[0], array.length)
    end = relative_index(it[1], array.length, default=array.length)
    return copy_of_part(array, range(start, end))


def copy_of_part(array: Elements, part: range) -> Object:
    made = array_species_create(array.realm, array.holder, len(part))
    for index, value in array.present(part):
        create_data_property_or_throw(made, str(index - part.start), value)
    set_or_throw(made, "length", float(len(part)))
    return made


@builtin("Array.prototype.toReversed")
def to_reversed(it: Call) -> Value:
    """sec-array.prototype.toreversed"""
    array = Elements.of_this(it)
    made = new_array_of_length(it.realm, array.length)
    return _filled(made, map(array.get, reversed(range(array.length))))


def spliced_part(it: Call, length: int) -> range:
    """The indices that the first two arguments of `splice` or `toSpliced` take out."""
    start = relative_index(it[0], length)
    if len(it.arguments) == 1:
        return range(start, length)
    return range(start, start + clamp(to_integer_or_infinity(it[1]), length - start))


@builtin("Array.prototype.toSpliced")
def to_spliced(it: Call) -> Value:
    """sec-array.prototype.tospliced"""
    array = Elements.of_this(it)
    skipped = spliced_part(it, array.length)
    items = it.arguments[2:]
    length = array.length - len(skipped) + len(items)
    check_safe_length(length)
    made = new_array_of_length(it.realm, length)
    before = [array.get(index) for index in range(skipped.start)]
    after = [array.get(index) for index in range(skipped.stop, array.length)]
    return _filled(made, iter(before + items + after))


@builtin("Array.prototype.with")
def with_element(it: Call) -> Value:
    """sec-array.prototype.with"""
    array = Elements.of_this(it)
    relative = to_integer_or_infinity(it[0])
    if not -array.length <= relative < array.length:
        raise range_error("an index outside the array")
    replaced = int(relative) % array.length
    made = new_array_of_length(it.realm, array.length)
    before = [array.get(index) for index in range(replaced)]
    after = [array.get(index) for index in range(replaced + 1, array.length)]
    return _filled(made, iter([*before, it[1], *after]))


@builtin("Array.prototype.keys", "Array.prototype.values", "Array.prototype.entries")
def create_array_iterator(it: Call) -> Value:
    """sec-createarrayiterator"""
    holder = it.realm.to_object(it.this)

    def values() -> Iterator[Value]:
        index = 0
        while index < length_of_array_like(holder):
            if it.callee == "Array.prototype.keys":
                yield float(index)
            elif it.callee == "Array.prototype.values":
                yield holder.get(str(index))
            else:
                yield it.realm.new_array([float(index), holder.get(str(index))])
            index += 1

    return BuiltinIterator(it.realm, "%ArrayIteratorPrototype%", values())
