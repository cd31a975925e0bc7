"""Map, Set, WeakMap and WeakSet (clause 24)."""

import math
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass

from ..conversions import to_property_key, type_of
from ..iteration import closing_on_throw, get_iterator, remaining_values
from ..operations import require_callable, require_object
from ..realm import Call, Realm
from ..values import UNDEFINED, ChosenString, Nullish, Object, Property, Symbol, Value, type_error
from .definition import builtin, receiver, require_new, require_object_coercible, return_this
from .iterators import BuiltinIterator

_MAPS = ("Map", "WeakMap")
_SETS = ("Set", "WeakSet")


@dataclass(slots=True)
class Entry:
    key: Value
    value: Value
    is_deleted: bool = False


class Collection(Object):
    """Any of the four. In a set, each value is its own key."""

    def __init__(self, prototype: Object, kind: str) -> None:
        super().__init__(prototype)
        self.kind = kind
        self.entries: dict[Hashable, Entry] = {}
        self.history: list[Entry] = []  # deleted entries stay, so that an iterator keeps its place

    def put(self, key: Value, value: Value) -> None:
        identity = _identity(key)
        if identity in self.entries:
            self.entries[identity].value = value
        else:
            self.entries[identity] = Entry(_canonical(key), value)
            self.history.append(self.entries[identity])

    def add(self, value: Value) -> None:
        self.put(value, _canonical(value))

    def has(self, key: Value) -> bool:
        return _identity(key) in self.entries

    def remove(self, key: Value) -> bool:
        entry = self.entries.pop(_identity(key), None)
        if entry:
            entry.is_deleted = True
        return entry is not None

    def living(self, realm: Realm) -> Iterator[Entry]:
        """Also gives the entries that are added meanwhile."""
        for entry in self.history:
            realm.step()
            if not entry.is_deleted:
                yield entry


def _identity(key: Value) -> Hashable:
    """Equal for two keys exactly if SameValueZero holds between them."""
    if isinstance(key, ChosenString):
        key.refuse()
    if isinstance(key, float) and math.isnan(key):
        return "NaN"
    return type_of(key), key


def _canonical(key: Value) -> Value:
    """sec-canonicalizekeyedcollectionkey"""
    if isinstance(key, float) and key == 0:
        return 0.0
    return key


def _key_to_add(it: Call, collection: Collection) -> Value:
    """The first argument, which for a weak collection must pass sec-canbeheldweakly."""
    key = it[0]
    if collection.kind in ("WeakMap", "WeakSet") and not isinstance(key, Object):
        if not isinstance(key, Symbol) or key in it.realm.registered_symbols.values():
            raise type_error("a key that cannot be held weakly")
        it.realm.needs.add("weak-symbols")
    return _canonical(key)


def _method(name: str, *kinds: str) -> list[str]:
    return [f"{kind}.prototype.{name}" for kind in kinds]


def this_collection(it: Call) -> Collection:
    collection = receiver(it, Collection)
    if not it.callee.removeprefix("get ").startswith(f"{collection.kind}."):
        raise type_error(f"{it.callee} called on another kind of value")
    return collection


@builtin(*_MAPS, *_SETS)
def collection_constructor(it: Call) -> Value:
    """sec-map-iterable with sec-add-entries-from-iterable, sec-set-iterable, and their weak kin"""
    require_new(it)
    made = Collection(it.prototype_for(it.callee), it.callee)
    if isinstance(it[0], Nullish):
        return made
    is_map = it.callee in _MAPS
    adder = require_callable(made.get("set" if is_map else "add"), "a method")
    record = get_iterator(it.realm, it[0])
    with closing_on_throw(it.realm, record):
        for item in remaining_values(it.realm, record):
            if is_map:
                entry = require_object(item, "an entry")
                adder.call(made, [entry.get("0"), entry.get("1")])
            else:
                adder.call(made, [item])
    return made


def _group_by(it: Call, coerce_key: Callable[[Value], Value]) -> list[tuple[Value, Object]]:
    """sec-groupby"""
    require_object_coercible(it[0])
    callback = require_callable(it[1], "a callback")
    groups: dict[Hashable, tuple[Value, list[Value]]] = {}
    record = get_iterator(it.realm, it[0])
    with closing_on_throw(it.realm, record):
        for index, value in enumerate(remaining_values(it.realm, record)):
            key = coerce_key(callback.call(UNDEFINED, [value, float(index)]))
            _, members = groups.setdefault(_identity(key), (key, []))
            members.append(value)
    return [(key, it.realm.new_array(members)) for key, members in groups.values()]


@builtin("Map.groupBy")
def map_group_by(it: Call) -> Value:
    """sec-map.groupby"""
    made = Collection(it.realm.intrinsic("Map.prototype"), "Map")
    for key, members in _group_by(it, _canonical):
        made.put(key, members)
    return made


@builtin("Object.groupBy")
def object_group_by(it: Call) -> Value:
    """sec-object.groupby"""
    made = Object(None)
    for key, members in _group_by(it, to_property_key):
        made.define(to_property_key(key), Property(members))
    return made


# sec-get-map-%symbol.species%, sec-get-set-%symbol.species%
builtin("get Map[Symbol.species]", "get Set[Symbol.species]")(return_this)


@builtin(*_method("get", *_MAPS))
def get(it: Call) -> Value:
    """sec-map.prototype.get, sec-weakmap.prototype.get"""
    entry = this_collection(it).entries.get(_identity(it[0]))
    if entry is None:
        return UNDEFINED
    return entry.value


@builtin(*_method("getOrInsert", *_MAPS))
def get_or_insert(it: Call) -> Value:
    """sec-map.prototype.getorinsert, sec-weakmap.prototype.getorinsert"""
    collection = this_collection(it)
    key = _key_to_add(it, collection)
    if not collection.has(key):
        collection.put(key, it[1])
    return get(it)


@builtin(*_method("getOrInsertComputed", *_MAPS))
def get_or_insert_computed(it: Call) -> Value:
    """sec-map.prototype.getorinsertcomputed, sec-weakmap.prototype.getorinsertcomputed"""
    collection = this_collection(it)
    key = _key_to_add(it, collection)
    callback = require_callable(it[1], "a callback")
    if not collection.has(key):
        collection.put(key, callback.call(UNDEFINED, [key]))
    return get(it)


@builtin(*_method("set", *_MAPS))
def set_entry(it: Call) -> Value:
    """sec-map.prototype.set, sec-weakmap.prototype.set"""
    collection = this_collection(it)
    collection.put(_key_to_add(it, collection), it[1])
    return collection


@builtin(*_method("add", *_SETS))
def add(it: Call) -> Value:
    """sec-set.prototype.add, sec-weakset.prototype.add"""
    collection = this_collection(it)
    collection.add(_key_to_add(it, collection))
    return collection


@builtin(*_method("has", *_MAPS, *_SETS))
def has(it: Call) -> Value:
    """sec-map.prototype.has, and its three kin"""
    return this_collection(it).has(it[0])


@builtin(*_method("delete", *_MAPS, *_SETS))
def delete(it: Call) -> Value:
    """sec-map.prototype.delete, and its three kin"""
    return this_collection(it).remove(it[0])


@builtin(*_method("clear", "Map", "Set"))
def clear(it: Call) -> Value:
    """sec-map.prototype.clear, sec-set.prototype.clear"""
    collection = this_collection(it)
    for entry in collection.entries.values():
        entry.is_deleted = True
    collection.entries.clear()
    return UNDEFINED


@builtin("get Map.prototype.size", "get Set.prototype.size")
def size(it: Call) -> Value:
    """sec-get-map.prototype.size, sec-get-set.prototype.size"""
    return float(len(this_collection(it).entries))


@builtin(*_method("forEach", "Map", "Set"))
def for_each(it: Call) -> Value:
    """sec-map.prototype.foreach, sec-set.prototype.foreach"""
    collection = this_collection(it)
    callback = require_callable(it[0], "a callback")
    for entry in collection.living(it.realm):
        callback.call(it[1], [entry.value, entry.key, collection])
    return UNDEFINED


@builtin("Map.prototype.keys", *_method("values", "Map", "Set"), *_method("entries", "Map", "Set"))
def create_iterator(it: Call) -> Value:
    """sec-createmapiterator, sec-createsetiterator"""
    collection = this_collection(it)

    def values() -> Iterator[Value]:
        for entry in collection.living(it.realm):
            if it.callee.endswith(".keys"):
                yield entry.key
            elif it.callee.endswith(".values"):
                yield entry.value
            else:
                yield it.realm.new_array([entry.key, entry.value])

    return BuiltinIterator(it.realm, f"%{collection.kind}IteratorPrototype%", values())
