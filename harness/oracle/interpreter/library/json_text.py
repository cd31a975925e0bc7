"""JSON.parse and JSON.stringify (clause 25.5)."""

import json
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NoReturn

from harness.errors import CannotJudge
from harness.language.tree import walk

from .. import closures
from ..conversions import (
    code_units,
    concatenate,
    concatenate_texts,
    decimal_value,
    to_integer_or_infinity,
    to_number,
    to_string,
    to_text,
)
from ..operations import enumerable_own_names, length_of_array_like
from ..proxies import is_array
from ..realm import Call, Realm
from ..values import (
    NULL,
    UNDEFINED,
    ChosenString,
    Object,
    Property,
    Symbol,
    Text,
    Throw,
    Value,
    call,
    is_callable,
    require_presence_known,
    type_error,
)
from .definition import builtin, clamp
from .elements import Elements
from .primitives import wrapped_primitive

_LONE_SURROGATE = re.compile("[\ud800-\udfff]")


def _reject(_: str) -> NoReturn:
    raise Throw(error="SyntaxError", reason="a text that is not JSON")


@builtin("JSON.parse")
def parse(it: Call) -> Value:
    """sec-json.parse"""
    text = to_string(it[0])
    it.realm.step(len(text) // 8)
    try:
        parsed = json.loads(
            text,
            parse_int=decimal_value,
            parse_float=decimal_value,
            parse_constant=_reject,
            object_pairs_hook=_members,
        )
    except json.JSONDecodeError:
        _reject(text)
    value = _from_python(it.realm, parsed)
    reviver = it[1]
    if not isinstance(reviver, Object) or not reviver.is_callable:
        return value
    if not _sees_two_arguments_at_most(reviver):
        raise CannotJudge("editions differ on the third argument that a reviver is given")
    return _internalize(it.realm, it.realm.new_object(**{"": value}), "", reviver)


def _members(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """A surrogate pair is one key, however its halves were spelled."""
    return {concatenate(name): item for name, item in pairs}


def _from_python(realm: Realm, parsed: object) -> Value:
    if isinstance(parsed, list):
        return realm.new_array([_from_python(realm, item) for item in parsed])
    if isinstance(parsed, dict):
        made = realm.new_object()
        for name, item in parsed.items():
            made.define(name, Property(_from_python(realm, item)))
        return made
    if isinstance(parsed, str):
        return concatenate(parsed)
    if isinstance(parsed, bool | float):
        return parsed
    return NULL


def _sees_two_arguments_at_most(function: Object) -> bool:
    if not isinstance(function, closures.Closure):
        return False
    code = function.syntax.node
    if len(code.params) > 2 or any(parameter.type == "RestElement" for parameter in code.params):
        return False
    return not any(node.name in ("arguments", "eval") for node in walk(code))


def _internalize(realm: Realm, holder: Object, name: str, reviver: Object) -> Value:
    """sec-internalizejsonproperty"""
    value = holder.get(name)
    if isinstance(value, Object):
        keys: Iterable[str]
        if is_array(value):
            keys = map(str, range(length_of_array_like(value)))
        else:
            keys = list(enumerable_own_names(value))
        for key in keys:
            revived = _internalize(realm, value, key, reviver)
            if require_presence_known(revived) is UNDEFINED:
                value.delete(key)
            else:
                value.define(key, Property(revived))
    return reviver.call(holder, [name, value])


@builtin("JSON.stringify")
def stringify(it: Call) -> Value:
    """sec-json.stringify"""
    serializer = _Serializer(it.realm)
    replacer = it[1]
    if isinstance(replacer, Object) and replacer.is_callable:
        serializer.replacer = replacer
    elif isinstance(replacer, Object) and is_array(replacer):
        serializer.property_list = _property_list(Elements.of(it.realm, replacer))
    serializer.gap = _gap(it[2])
    text = serializer.serialize_property("", it.realm.new_object(**{"": it[0]}))
    if text is None:
        return UNDEFINED
    return text


def _property_list(replacer: Elements) -> list[str]:
    names = []
    for index in range(replacer.length):
        item = replacer.get(index)
        primitive = wrapped_primitive(item) if isinstance(item, Object) else item
        if isinstance(primitive, Text | float):
            names.append(to_string(item))
    return list(dict.fromkeys(names))


def _unwrapped(value: Value) -> Value:
    """A wrapper of a Number or a String is converted, which may run the program's code."""
    if not isinstance(value, Object):
        return value
    primitive = wrapped_primitive(value)
    if isinstance(primitive, float):
        return to_number(value)
    if isinstance(primitive, str):
        return to_text(value)
    if isinstance(primitive, bool | int):
        return primitive
    return value


def _gap(space: Value) -> str:
    space = _unwrapped(space)
    if isinstance(space, float):
        return " " * clamp(to_integer_or_infinity(space), 10)
    if isinstance(space, Text):
        return code_units(to_string(space))[:10]
    return ""


def _quote(text: str) -> str:
    """sec-quotejsonstring"""
    return _LONE_SURROGATE.sub(lambda half: f"\\u{ord(half[0]):04x}", json.dumps(text, ensure_ascii=False))


@dataclass(slots=True)
class _Serializer:
    """sec-json-serialization-record"""

    realm: Realm
    replacer: Object | None = None
    property_list: list[str] | None = None
    gap: str = ""
    stack: list[Object] = field(default_factory=list)

    def serialize_property(self, key: str, holder: Object) -> Text | None:
        """sec-serializejsonproperty"""
        self.realm.step()
        value = holder.get(key)
        if isinstance(value, Object) or type(value) is int:
            to_json = self.realm.get(value, "toJSON")
            if is_callable(to_json):
                value = call(to_json, value, [key])
        if self.replacer:
            value = self.replacer.call(holder, [key, value])
        value = _unwrapped(value)
        if value is UNDEFINED or isinstance(value, Symbol) or is_callable(value):
            return None
        if isinstance(value, Object):
            return self._serialize_container(value)
        if isinstance(value, ChosenString):
            return ChosenString(is_optional=value.is_optional)
        if isinstance(value, str):
            return _quote(value)
        if type(value) is int:
            raise type_error("a BigInt in JSON")
        if isinstance(value, float) and not math.isfinite(value):
            return "null"
        return to_string(value)

    def _serialize_container(self, value: Object) -> Text:
        is_list = is_array(value)
        if value in self.stack:
            raise type_error("a cycle in JSON")
        self.stack.append(value)
        if is_list:
            (opening, closing), members = "[]", self._array_members(value)
        else:
            (opening, closing), members = "{}", self._object_members(value)
        self.stack.pop()
        if not members:
            return opening + closing
        outer = inner = ""
        if self.gap:
            outer = "\n" + self.gap * len(self.stack)
            inner = outer + self.gap
        parts: list[Text] = [opening, inner, members[0]]
        for member in members[1:]:
            parts += [",", inner, member]
        return concatenate_texts(*parts, outer, closing)

    def _array_members(self, value: Object) -> list[Text]:
        """sec-serializejsonarray"""
        members: list[Text] = []
        for index in range(length_of_array_like(value)):
            text = self.serialize_property(str(index), value)
            members.append("null" if text is None else text)
        return members

    def _object_members(self, value: Object) -> list[Text]:
        """sec-serializejsonobject"""
        names = self.property_list
        if names is None:
            names = list(enumerable_own_names(value))
        colon = ": " if self.gap else ":"
        members: list[Text] = []
        for name in names:
            text = self.serialize_property(name, value)
            if text is not None:
                members.append(concatenate_texts(_quote(name), colon, text))
        return members
