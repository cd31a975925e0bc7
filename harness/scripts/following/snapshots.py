"""The oracle's values as templates/recorder/snapshots.js would give them. None of the script's code runs."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from harness.errors import CannotJudge
from harness.oracle.interpreter.arguments import Arguments
from harness.oracle.interpreter.arrays import Array
from harness.oracle.interpreter.conversions import to_string, type_of
from harness.oracle.interpreter.library.keyed_collections import Collection
from harness.oracle.interpreter.realm import Realm
from harness.oracle.interpreter.values import (
    NULL,
    UNDEFINED,
    ChosenString,
    ErrorObject,
    Object,
    Symbol,
    Value,
)
from harness.oracle.interpreter.wrappers import Wrapper
from harness.scripts.running.recorder import ERROR_KEYS, IGNORED_ERROR_KEYS, MOST_DEPTH, MOST_PARTS
from harness.scripts.running.trace import UNKNOWN, Snapshot, ValueType
from harness.text import join_surrogates

_Parts = Iterator[tuple[str, Value | None]]  # None stands for an accessor


@dataclass
class Camera:
    realm: Realm
    functions: list[Object] = field(default_factory=list)  # those that it has met, in order

    def snapshot(self, value: Value, depth: int = MOST_DEPTH) -> Snapshot:
        if not isinstance(value, Object):
            return _of_primitive(value)
        if value is self.realm.global_object:
            return Snapshot(ValueType.GLOBAL)
        if value.is_callable:
            self.functions.append(value)
            return Snapshot(ValueType.FUNCTION, _if_known(lambda: _name_of(value)))
        try:
            return self._of_object(value, depth - 1) if depth else UNKNOWN
        except CannotJudge:
            return UNKNOWN

    def _of_object(self, value: Object, depth: int) -> Snapshot:
        chain = list(_chain(value))
        maker = _inherited(value, "constructor")
        name = ""
        if isinstance(maker, Object) and maker.is_callable:
            name = _name_of(maker)
        kind, members = self._members(value, self.realm.intrinsic("Error.prototype") in chain)
        parts = []
        for key, member in list(members)[:MOST_PARTS]:
            part = Snapshot(ValueType.ACCESSOR) if member is None else self.snapshot(member, depth)
            parts.append((join_surrogates(key), part))
        return Snapshot(kind, name, tuple(parts))

    def _members(self, value: Object, is_error: bool) -> tuple[ValueType, _Parts]:
        if is_error:
            return ValueType.ERROR, _error_parts(value)
        if type(value) in (Object, Arguments):
            return ValueType.OBJECT, _properties(value)
        if isinstance(value, Array):
            return ValueType.ARRAY, iter([("length", float(value.length)), *_properties(value)])
        if value.prototype is not self.realm.intrinsic("Object.prototype"):
            if isinstance(value, Wrapper):
                return ValueType.BOXED, iter([("value", value.primitive)])
            if isinstance(value, Collection) and value.kind in ("Map", "Set"):
                return ValueType(value.kind.lower()), _entries(value)
        raise CannotJudge("engines differ in what such an object shows")


def _of_primitive(value: Value) -> Snapshot:
    if isinstance(value, ChosenString):
        if value.is_optional:
            return UNKNOWN
        pieces = [Snapshot(ValueType.STRING, join_surrogates(piece)) for piece in value.pieces]
        return Snapshot(ValueType.PATTERN, parts=tuple(("", piece) for piece in pieces))
    if value is NULL:
        return Snapshot(ValueType.NULL, "null")
    if isinstance(value, Symbol):
        return Snapshot(ValueType.SYMBOL, f"Symbol({value.description or ''})")
    if isinstance(value, float) and value == 0 and math.copysign(1, value) < 0:
        return Snapshot(ValueType.NUMBER, "-0")
    return Snapshot(ValueType(type_of(value)), join_surrogates(to_string(value)))


def _chain(value: Object) -> Iterator[Object]:
    holder: Object | None = value
    while holder:
        if holder.is_proxy:
            raise CannotJudge("a proxy's traps would run")
        yield holder
        holder = holder.get_prototype_of()


def _inherited(value: Object, key: str) -> Value:
    for holder in _chain(value):
        own = holder.get_own_property(key)
        if own:
            return own.value
    return UNDEFINED


def _name_of(function: Object) -> str:
    name = _inherited(function, "name")
    if isinstance(name, ChosenString):
        name.refuse()
    if isinstance(name, str):
        return join_surrogates(name)
    return ""


def _if_known(lookup: Callable[[], str]) -> str:
    try:
        return lookup()
    except CannotJudge:
        return ""


def _properties(value: Object) -> _Parts:
    for key in value.keys_to_enumerate():
        own = value.get_own_property(key)
        if isinstance(key, str) and own and own.enumerable:
            yield key, None if own.is_accessor else own.value


def _error_parts(error: Object) -> _Parts:
    if isinstance(error, ErrorObject) and error.reason:
        yield "message", ChosenString()
    else:
        yield "message", _inherited(error, "message")
    for name in ERROR_KEYS:
        held = error.properties.get(name)
        if held and not held.is_accessor and held.value is not UNDEFINED:
            yield name, held.value
    for key in Object.own_keys(error):
        own = error.properties[key]
        if isinstance(key, str) and key not in IGNORED_ERROR_KEYS and own.enumerable:
            yield key, None if own.is_accessor else own.value


def _entries(collection: Collection) -> _Parts:
    for entry in collection.entries.values():
        if collection.kind == "Map":
            yield "key", entry.key
        yield "value", entry.value
