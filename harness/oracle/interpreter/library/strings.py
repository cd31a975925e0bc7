"""Strings (clause 22.1). A position counts UTF-16 code units, so the methods work on `code_units`."""

import math
import re
from collections.abc import Iterator

from harness.errors import CannotJudge
from harness.text import has_surrogate

from ..conversions import (
    SYMBOLS,
    WHITE_SPACE,
    check_string_length,
    code_units,
    concatenate,
    concatenate_texts,
    to_integer_or_infinity,
    to_number,
    to_string,
    to_text,
    to_uint32,
)
from ..operations import get_method
from ..realm import Call, Realm
from ..values import (
    UNDEFINED,
    ChosenString,
    Nullish,
    Object,
    Opaque,
    Symbol,
    Text,
    Value,
    range_error,
    to_boolean,
    type_error,
)
from ..wrappers import StringObject
from .definition import builtin, clamp, relative_index, require_object_coercible
from .elements import Elements
from .iterators import BuiltinIterator
from .primitives import symbol_descriptive_string, this_value

_BEYOND_LATIN_1 = re.compile("[^\0-\xff]")
_SUBSTITUTION = re.compile(r"\$[$&`']")


def _units(value: Value) -> str:
    return code_units(to_string(value))


def _this_string(it: Call) -> str:
    """The first two steps of most methods: RequireObjectCoercible, then ToString."""
    return to_string(require_object_coercible(it.this))


def _this_units(it: Call) -> str:
    return code_units(_this_string(it))


def _position(value: Value, units: str, default: int = 0) -> int:
    if value is UNDEFINED:
        return default
    return clamp(to_integer_or_infinity(value), len(units))


@builtin("String")
def string_constructor(it: Call) -> Value:
    """sec-string-constructor-string-value"""
    value = it[0] if it.arguments else ""
    if it.new_target:
        text = to_string(value)
        return StringObject(it.prototype_for("String"), text)
    if isinstance(value, Symbol):
        return symbol_descriptive_string(value)
    return to_text(value)


@builtin("String.fromCharCode")
def from_char_code(it: Call) -> Value:
    """sec-string.fromcharcode"""
    return concatenate(*(chr(to_uint32(code) % 2**16) for code in it.arguments))


@builtin("String.fromCodePoint")
def from_code_point(it: Call) -> Value:
    """sec-string.fromcodepoint"""
    characters = []
    for argument in it.arguments:
        code = to_number(argument)
        if not code.is_integer() or not 0 <= code <= 0x10FFFF:
            raise range_error("an invalid code point")
        characters.append(chr(int(code)))
    return concatenate(*characters)


@builtin("String.raw")
def raw(it: Call) -> Value:
    """sec-string.raw"""
    literals = Elements.of(it.realm, it.realm.to_object(it.realm.to_object(it[0]).get("raw")))
    parts: list[Text] = []
    for index in range(literals.length):
        if 0 < index < len(it.arguments):
            parts.append(to_text(it[index]))
        parts.append(to_text(literals.get(index)))
    return concatenate_texts(*parts)


@builtin("String.prototype.toString", "String.prototype.valueOf")
def this_string_value(it: Call) -> Value:
    """sec-thisstringvalue"""
    if isinstance(it.this, ChosenString):
        return require_object_coercible(it.this)
    return this_value(it, str)


@builtin("String.prototype.at")
def at(it: Call) -> Value:
    """sec-string.prototype.at"""
    units = _this_units(it)
    index = to_integer_or_infinity(it[0])
    if not -len(units) <= index < len(units):
        return UNDEFINED
    return units[int(index)]


def _units_from_position(it: Call) -> str:
    """The code unit at the position that the first argument gives, and the one after it."""
    units = _this_units(it)
    index = to_integer_or_infinity(it[0])
    if not 0 <= index < len(units):
        return ""
    return units[int(index) : int(index) + 2]


@builtin("String.prototype.charAt")
def char_at(it: Call) -> Value:
    """sec-string.prototype.charat"""
    return _units_from_position(it)[:1]


@builtin("String.prototype.charCodeAt")
def char_code_at(it: Call) -> Value:
    """sec-string.prototype.charcodeat"""
    units = _units_from_position(it)
    if not units:
        return math.nan
    return float(ord(units[0]))


@builtin("String.prototype.codePointAt")
def code_point_at(it: Call) -> Value:
    """sec-string.prototype.codepointat"""
    units = _units_from_position(it)
    if not units:
        return UNDEFINED
    return float(ord(concatenate(units)[0]))


@builtin("String.prototype.concat")
def concat(it: Call) -> Value:
    """sec-string.prototype.concat"""
    return concatenate_texts(*map(to_text, [require_object_coercible(it.this), *it.arguments]))


def _is_regexp(value: Value) -> bool:
    """sec-isregexp"""
    if not isinstance(value, Object):
        return False
    matcher = value.get(SYMBOLS["match"])
    if matcher is UNDEFINED and isinstance(value, Opaque):
        raise CannotJudge(f"the kind of {value.what} is outside the oracle's subset")
    return to_boolean(matcher)


def _search_units(value: Value) -> str:
    if _is_regexp(value):
        raise type_error("a regular expression in the place of a string to search for")
    return _units(value)


@builtin("String.prototype.startsWith")
def starts_with(it: Call) -> Value:
    """sec-string.prototype.startswith"""
    units = _this_units(it)
    return units.startswith(_search_units(it[0]), _position(it[1], units))


@builtin("String.prototype.endsWith")
def ends_with(it: Call) -> Value:
    """sec-string.prototype.endswith"""
    units = _this_units(it)
    return units.endswith(_search_units(it[0]), 0, _position(it[1], units, default=len(units)))


@builtin("String.prototype.includes")
def includes(it: Call) -> Value:
    """sec-string.prototype.includes"""
    units = _this_units(it)
    return units.find(_search_units(it[0]), _position(it[1], units)) >= 0


@builtin("String.prototype.indexOf")
def index_of(it: Call) -> Value:
    """sec-string.prototype.indexof"""
    units = _this_units(it)
    return float(units.find(_units(it[0]), _position(it[1], units)))


@builtin("String.prototype.lastIndexOf")
def last_index_of(it: Call) -> Value:
    """sec-string.prototype.lastindexof"""
    units = _this_units(it)
    wanted = _units(it[0])
    position = to_number(it[1])
    if math.isnan(position):
        position = math.inf
    return float(units.rfind(wanted, 0, _position(position, units) + len(wanted)))


@builtin("String.prototype.isWellFormed")
def is_well_formed(it: Call) -> Value:
    """sec-string.prototype.iswellformed"""
    return not has_surrogate(_this_string(it))


@builtin("String.prototype.toWellFormed")
def to_well_formed(it: Call) -> Value:
    """sec-string.prototype.towellformed"""
    return re.sub("[\ud800-\udfff]", "\ufffd", _this_string(it))


@builtin("String.prototype.padStart", "String.prototype.padEnd")
def pad(it: Call) -> Value:
    """sec-stringpaddingbuiltinsimpl"""
    units = _this_units(it)
    missing = to_integer_or_infinity(it[0]) - len(units)
    if missing <= 0:
        return concatenate(units)
    filler = " " if it[1] is UNDEFINED else _units(it[1])
    if not filler:
        return concatenate(units)
    check_string_length(missing)
    count, rest = divmod(int(missing), len(filler))
    padding = filler * count + filler[:rest]
    if it.callee == "String.prototype.padStart":
        return concatenate(padding, units)
    return concatenate(units, padding)


@builtin("String.prototype.repeat")
def repeat(it: Call) -> Value:
    """sec-string.prototype.repeat"""
    text = _this_string(it)
    count = to_integer_or_infinity(it[0])
    if not 0 <= count < math.inf:
        raise range_error("a count that is negative or infinite")
    if not text:
        return ""
    check_string_length(count * len(text))
    return concatenate(text * int(count))


def _method_of_pattern(it: Call, name: str) -> Object | None:
    """The method, such as Symbol.split, to which the first argument would have the work handed over."""
    pattern = it[0]
    if isinstance(pattern, Object):
        return get_method(it.realm, pattern, SYMBOLS[name])
    if not isinstance(pattern, Nullish) and it.realm.to_object(pattern).find(SYMBOLS[name]):
        raise CannotJudge(f"editions differ on whether a primitive is asked for its Symbol.{name}")
    return None


@builtin("String.prototype.replace", "String.prototype.replaceAll")
def replace(it: Call) -> Value:
    """sec-string.prototype.replace, sec-string.prototype.replaceall"""
    require_object_coercible(it.this)
    pattern, replacement = it[0], it[1]
    replaces_all = it.callee == "String.prototype.replaceAll"
    if replaces_all and _is_regexp(pattern):
        flags = require_object_coercible(it.realm.get(pattern, "flags"))
        if "g" not in to_string(flags):
            raise type_error("`replaceAll` with a regular expression that is not global")
    replacer = _method_of_pattern(it, "replace")
    if replacer:
        return replacer.call(pattern, [it.this, replacement])
    text = to_string(it.this)
    units, wanted = code_units(text), _units(pattern)
    if not isinstance(replacement, Object) or not replacement.is_callable:
        replacement = to_string(replacement)
    parts: list[Text] = []
    done = 0
    for match in re.finditer(re.escape(wanted), units):
        it.realm.step()
        parts.append(units[done : match.start()])
        if isinstance(replacement, str):
            parts.append(_get_substitution(it.realm, match, replacement))
        else:
            parts.append(
                to_text(replacement.call(UNDEFINED, [concatenate(wanted), float(match.start()), text]))
            )
        done = match.end()
        if not replaces_all:
            break
    return concatenate_texts(*parts, units[done:])


def _get_substitution(realm: Realm, match: re.Match[str], template: str) -> str:
    """sec-getsubstitution, without captures"""
    if "$" not in template:
        return template
    units = match.string
    most_inserted = template.count("$") * len(units)
    realm.pay_for_characters(most_inserted)
    check_string_length(most_inserted)
    meanings = {"$$": "$", "$&": match[0], "$`": units[: match.start()], "$'": units[match.end() :]}
    return _SUBSTITUTION.sub(lambda found: meanings[found[0]], template)


@builtin("String.prototype.slice")
def slice_string(it: Call) -> Value:
    """sec-string.prototype.slice"""
    units = _this_units(it)
    start = relative_index(it[0], len(units))
    end = relative_index(it[1], len(units), default=len(units))
    return concatenate(units[start:end])


@builtin("String.prototype.substring")
def substring(it: Call) -> Value:
    """sec-string.prototype.substring"""
    units = _this_units(it)
    start, end = sorted((_position(it[0], units), _position(it[1], units, default=len(units))))
    return concatenate(units[start:end])


@builtin("String.prototype.substr")
def substr(it: Call) -> Value:
    """sec-string.prototype.substr"""
    units = _this_units(it)
    start = relative_index(it[0], len(units))
    return concatenate(units[start : start + _position(it[1], units, default=len(units))])


@builtin("String.prototype.split")
def split(it: Call) -> Value:
    """sec-string.prototype.split"""
    require_object_coercible(it.this)
    splitter = _method_of_pattern(it, "split")
    if splitter:
        return splitter.call(it[0], [it.this, it[1]])
    units = _units(it.this)
    limit = 2**32 - 1 if it[1] is UNDEFINED else to_uint32(it[1])
    separator = _units(it[0])
    if it[0] is UNDEFINED:
        parts = [units]
    elif separator:
        parts = units.split(separator)
    else:
        parts = list(units)
    it.realm.step(len(parts))
    return it.realm.new_array([concatenate(part) for part in parts[:limit]])


@builtin("String.prototype.toLowerCase", "String.prototype.toUpperCase")
def convert_case(it: Call) -> Value:
    """sec-string.prototype.tolowercase, sec-string.prototype.touppercase"""
    text = _this_string(it)
    if _BEYOND_LATIN_1.search(text):
        raise CannotJudge("the case of a letter beyond Latin-1 may depend on the version of Unicode")
    if it.callee == "String.prototype.toLowerCase":
        return text.lower()
    return text.upper()


@builtin("String.prototype.trim")
def trim(it: Call) -> Value:
    """sec-string.prototype.trim"""
    return _this_string(it).strip(WHITE_SPACE)


@builtin("String.prototype.trimStart")
def trim_start(it: Call) -> Value:
    """sec-string.prototype.trimstart"""
    return _this_string(it).lstrip(WHITE_SPACE)


@builtin("String.prototype.trimEnd")
def trim_end(it: Call) -> Value:
    """sec-string.prototype.trimend"""
    return _this_string(it).rstrip(WHITE_SPACE)


@builtin("String.prototype[Symbol.iterator]")
def string_iterator(it: Call) -> Value:
    """sec-string.prototype-%symbol.iterator%"""
    code_points: Iterator[Value] = iter(_this_string(it))
    return BuiltinIterator(it.realm, "%StringIteratorPrototype%", code_points)
