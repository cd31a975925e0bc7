"""Map, Set, WeakMap and WeakSet (clause 24)."""

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from ..conversions import type_of
from ..iteration import closing_on_throw, get_iterator, remaining_values
from ..operations import require_callable, require_object
from ..realm import Call, Realm
from ..values import UNDEFINED, ChosenString, Nullish, Object, Symbol, Value, type_error
from .definition import builtin, receiver, require_new, return_this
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
            self.entries[identity] = Entry(key, value)
            self.history.append(self.entries[identity])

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


def _key_to_add(it: Call, collection: Collection) -> Value:
    """sec-canonicalizekeyedcollectionkey, or for a weak collection sec-canbeheldweakly"""
    key = it[0]
    if collection.kind in ("WeakMap", "WeakSet") and not isinstance(key, Object):
        if not isinstance(key, Symbol) or key in it.realm.registered_symbols.values():
            raise type_error("a key that cannot be held weakly")
        it.realm.needs.add("weak-symbols")
    if isinstance(key, float) and key == 0:
        return 0.0
    return key


def _method(name: str, *kinds: str) -> list[str]:
    return [f"{kind}.prototype.{name}" for kind in kinds]


def _this_collection(it: Call) -> Collection:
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


# sec-get-map-%symbol.species%, sec-get-set-%symbol.species%
builtin("get Map[Symbol.species]", "get Set[Symbol.species]")(return_this)


@builtin(*_method("get", *_MAPS))
def get(it: Call) -> Value:
    """sec-map.prototype.get, sec-weakmap.prototype.get"""
    entry = _this_collection(it).entries.get(_identity(it[0]))
    if entry is None:
        return UNDEFINED
    return entry.value


@builtin(*_method("set", *_MAPS))
def set_entry(it: Call) -> Value:
    """sec-map.prototype.set, sec-weakmap.prototype.set"""
    collection = _this_collection(it)
    collection.put(_key_to_add(it, collection), it[1])
    return collection


@builtin(*_method("add", *_SETS))
def add(it: Call) -> Value:
    """sec-set.prototype.add, sec-weakset.prototype.add"""
    collection = _this_collection(it)
    value = _key_to_add(it, collection)
    collection.put(value, value)
    return collection


@builtin(*_method("has", *_MAPS, *_SETS))
def has(it: Call) -> Value:
    """sec-map.prototype.has, and its three kin"""
    collection = _this_collection(it)
    return _identity(it[0]) in collection.entries


@builtin(*_method("delete", *_MAPS, *_SETS))
def delete(it: Call) -> Value:
    """sec-map.prototype.delete, and its three kin"""
    entry = _this_collection(it).entries.pop(_identity(it[0]), None)
    if entry:
        entry.is_deleted = True
    return entry is not None


@builtin(*_method("clear", "Map", "Set"))
def clear(it: Call) -> Value:
    """sec-map.prototype.clear, sec-set.prototype.clear"""
    collection = _this_collection(it)
    for entry in collection.entries.values():
        entry.is_deleted = True
    collection.entries.clear()
    return UNDEFINED


@builtin("get Map.prototype.size", "get Set.prototype.size")
def size(it: Call) -> Value:
    """sec-get-map.prototype.size, sec-get-set.prototype.size"""
    return float(len(_this_collection(it).entries))


@builtin(*_method("forEach", "Map", "Set"))
def for_each(it: Call) -> Value:
    """sec-map.prototype.foreach, sec-set.prototype.foreach"""
    collection = _this_collection(it)
    callback = require_callable(it[0], "a callback")
    for entry in collection.living(it.realm):
        callback.call(it[1], [entry.value, entry.key, collection])
    return UNDEFINED


@builtin("Map.prototype.keys", *_method("values", "Map", "Set"), *_method("entries", "Map", "Set"))
def create_iterator(it: Call) -> Value:
    """sec-createmapiterator, sec-createsetiterator"""
    collection = _this_collection(it)

    def values() -> Iterator[Value]:
        for entry in collection.living(it.realm):
            if it.callee.endswith(".keys"):
                yield entry.key
            elif it.callee.endswith(".values"):
                yield entry.value
            else:
                yield it.realm.new_array([entry.key, entry.value])

    return BuiltinIterator(it.realm, f"%{collection.kind}IteratorPrototype%", values())
