"""Type conversion (clause 7.1) and the operators built on it."""

import math
import re
from decimal import MAX_EMAX, MIN_EMIN, ROUND_DOWN, ROUND_UP, Context
from functools import lru_cache

from harness.errors import CannotJudge
from harness.language.builtins import WELL_KNOWN_SYMBOLS
from harness.language.numbers import number_to_string
from harness.text import join_surrogates

from .values import (
    NULL,
    ChosenString,
    Key,
    Nullish,
    Object,
    Symbol,
    Text,
    Value,
    call,
    is_callable,
    require_presence_known,
    type_error,
)

SYMBOLS = {name: Symbol(f"Symbol.{name}", well_known=True) for name in WELL_KNOWN_SYMBOLS}

_MAX_STRING = 2**22
_EXACT_DIGITS = 20
MAX_SAFE_INTEGER = 2**53 - 1
WHITE_SPACE = (
    "\t\n\v\f\r \xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff"
    "\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"
)
DECIMAL_LITERAL = re.compile(r"[+-]?(?:Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)", re.ASCII)
_NON_DECIMAL_LITERAL = re.compile(r"0[xX][0-9a-fA-F]+|0[oO][0-7]+|0[bB][01]+")
_IN_ANOTHER_RADIX = re.compile(r"0[xXoObB].*|0[0-7]+")
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def to_primitive(value: Value, hint: str) -> Value:
    """sec-toprimitive"""
    if not isinstance(value, Object):
        return value
    exotic = value.get(SYMBOLS["toPrimitive"])
    if not isinstance(exotic, Nullish):
        result = call(exotic, value, [hint])
        if not isinstance(result, Object):
            return result
    else:
        for name in ("toString", "valueOf") if hint == "string" else ("valueOf", "toString"):
            method = value.get(name)
            if not is_callable(method):
                continue
            result = call(method, value, [])
            if not isinstance(result, Object):
                return result
    raise type_error("an object has no primitive value")


def to_numeric(value: Value) -> float | int:
    """sec-tonumeric"""
    primitive = to_primitive(value, "number")
    if type(primitive) is int:
        return primitive
    return to_number(primitive)


def to_number(value: Value) -> float:
    """sec-tonumber"""
    primitive = to_primitive(value, "number")
    match primitive:
        case float():
            return primitive
        case bool():
            return float(primitive)
        case str():
            return string_to_number(primitive)
        case ChosenString():
            primitive.refuse()
        case Nullish.NULL:
            return 0.0
        case Nullish.UNDEFINED:
            return math.nan
    raise type_error("a BigInt or a symbol used as a number")


def string_to_number(text: str) -> float:
    """sec-stringtonumber"""
    text = text.strip(WHITE_SPACE)
    if not text:
        return 0.0
    if DECIMAL_LITERAL.fullmatch(text):
        return decimal_value(text)
    if _NON_DECIMAL_LITERAL.fullmatch(text):
        return number_value(int(text, 0))
    return math.nan


def decimal_value(text: str) -> float:
    """sec-roundmvresult: an engine may round to 20 significant digits first, either up or down."""
    value = float(text)
    if len(text) > _EXACT_DIGITS:
        for rounding in (ROUND_DOWN, ROUND_UP):
            context = Context(_EXACT_DIGITS, rounding, MIN_EMIN, MAX_EMAX, traps=[])
            if float(context.create_decimal(text)) != value:
                raise CannotJudge("an engine may round a number of more than 20 digits either way")
    return value


def numeric_literal_value(spelling: str, parsed: float | int) -> float:
    """sec-numericvalue"""
    if len(spelling) > _EXACT_DIGITS and not _IN_ANOTHER_RADIX.fullmatch(spelling):
        return decimal_value(spelling.replace("_", ""))
    if isinstance(parsed, int):
        return number_value(parsed)
    return parsed


def string_to_bigint(text: str) -> int | None:
    """sec-stringtobigint"""
    text = text.strip(WHITE_SPACE) or "0"
    if re.fullmatch(r"[+-]?[0-9]+", text):
        return int(text)
    if _NON_DECIMAL_LITERAL.fullmatch(text):
        return int(text, 0)
    return None


def number_value(integer: int) -> float:
    """The Number that is nearest to an integer of any size."""
    try:
        return float(integer)
    except OverflowError:
        return math.inf if integer > 0 else -math.inf


def to_integer_or_infinity(value: Value) -> float:
    """sec-tointegerorinfinity"""
    number = to_number(value)
    if math.isnan(number):
        return 0.0
    if math.isinf(number):
        return number
    return float(math.trunc(number))


def to_uint32(value: Value) -> int:
    """sec-touint32"""
    number = to_number(value)
    if not math.isfinite(number):
        return 0
    return math.trunc(number) % 2**32


def to_int32(value: Value) -> int:
    """sec-toint32"""
    return (to_uint32(value) + 2**31) % 2**32 - 2**31


def to_length(value: Value) -> int:
    """sec-tolength"""
    return int(min(max(to_integer_or_infinity(value), 0), MAX_SAFE_INTEGER))


def to_string(value: Value) -> str:
    """sec-tostring"""
    primitive = to_primitive(value, "string")
    match primitive:
        case Symbol():
            raise type_error("a symbol used as a string")
        case ChosenString():
            primitive.refuse()
        case Nullish():
            return str(primitive.value)
        case bool():
            return str(primitive).lower()
        case float():
            return number_to_string(primitive)
    return str(primitive)


def to_text(value: Value) -> Text:
    """sec-tostring, for a caller that does not look inside the string."""
    primitive = to_primitive(value, "string")
    if isinstance(primitive, ChosenString):
        return ChosenString(native=primitive.native, pieces=primitive.pieces)
    return to_string(primitive)


def to_property_key(value: Value) -> Key:
    """sec-topropertykey"""
    primitive = to_primitive(value, "string")
    if isinstance(primitive, Symbol):
        return primitive
    return to_string(primitive)


def check_string_length(length: float) -> None:
    if length > _MAX_STRING:
        raise CannotJudge("a string grows past the oracle's limit")


def concatenate(*parts: str) -> str:
    check_string_length(sum(map(len, parts)))
    return join_surrogates("".join(parts))


def concatenate_texts(*parts: Text) -> Text:
    known = [part for part in parts if isinstance(part, str)]
    chosen = [part for part in parts if isinstance(part, ChosenString)]
    if not chosen:
        return concatenate(*known)
    if len(chosen) == 1 and not any(known):
        return chosen[0]
    pieces = [""]
    for part in parts:
        first, *others = part.pieces if isinstance(part, ChosenString) else (part,)
        pieces[-1] = concatenate(pieces[-1], first)
        pieces += others
    return ChosenString(pieces=tuple(pieces))


@lru_cache(maxsize=8)  # a loop asks for one string's again and again
def code_units(text: str) -> str:
    """One character for each UTF-16 code unit. `concatenate` joins the halves of a pair again."""
    if text.isascii():
        return text
    return _ASTRAL.sub(_surrogate_pair, text)


def _surrogate_pair(match: re.Match[str]) -> str:
    high, low = divmod(ord(match[0]) - 0x10000, 0x400)
    return chr(0xD800 + high) + chr(0xDC00 + low)


def type_of(value: Value) -> str:
    if isinstance(value, Object):
        return "function" if value.is_callable else "object"
    if isinstance(value, Nullish):
        return "object" if value is NULL else "undefined"
    if isinstance(require_presence_known(value), ChosenString):
        return "string"
    return {bool: "boolean", float: "number", int: "bigint", str: "string", Symbol: "symbol"}[type(value)]
