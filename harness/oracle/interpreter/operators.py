"""The unary and binary operators (clauses 13.4 to 13.12), on values that are already evaluated."""

import math
import operator
from collections.abc import Callable

from harness.errors import CannotJudge

from .conversions import (
    SYMBOLS,
    concatenate_texts,
    string_to_bigint,
    to_int32,
    to_number,
    to_numeric,
    to_primitive,
    to_property_key,
    to_text,
    to_uint32,
    type_of,
)
from .exotic import BoundFunction
from .operations import inherits
from .values import (
    Nullish,
    Object,
    Symbol,
    Throw,
    Value,
    call,
    is_strictly_equal,
    require_presence_known,
    to_boolean,
    type_error,
)

# An engine may limit the size of a BigInt.
_MAX_BITS = 4096


def unary(symbol: str, value: Value) -> Value:
    if symbol == "!":
        return not to_boolean(value)
    if symbol == "typeof":
        return type_of(value)
    if symbol == "+":
        return to_number(value)
    number = to_numeric(value)
    if symbol == "-":
        return -number
    if isinstance(number, float):
        return float(~to_int32(number))
    return ~number


def binary(symbol: str, left: Value, right: Value) -> Value:
    match symbol:
        case "===" | "!==":
            return is_strictly_equal(left, right) == (symbol == "===")
        case "==" | "!=":
            return is_loosely_equal(left, right) == (symbol == "==")
        case "<" | ">" | "<=" | ">=":
            return _compare(symbol, left, right)
        case "instanceof":
            return instanceof_operator(left, right)
        case "in":
            if not isinstance(right, Object):
                raise type_error("`in` on a primitive")
            return right.has_property(to_property_key(left))
    return _apply_string_or_numeric_operator(symbol, left, right)


def is_loosely_equal(left: Value, right: Value) -> bool:
    """sec-islooselyequal"""
    require_presence_known(left)
    require_presence_known(right)
    if isinstance(left, Nullish) or isinstance(right, Nullish):
        return isinstance(left, Nullish) and isinstance(right, Nullish)
    if isinstance(left, Object) and isinstance(right, Object):
        return left is right
    if isinstance(left, Object) or isinstance(right, Object):
        return is_loosely_equal(to_primitive(left, "default"), to_primitive(right, "default"))
    if type(left) is type(right) or isinstance(left, Symbol) or isinstance(right, Symbol):
        return is_strictly_equal(left, right)
    return _comparable(left, right) == _comparable(right, left)


def _compare(symbol: str, left: Value, right: Value) -> bool:
    """sec-islessthan. Python too says false whenever one side is NaN."""
    left = to_primitive(left, "number")
    right = to_primitive(right, "number")
    test = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}[symbol]
    if isinstance(left, str) and isinstance(right, str):
        return bool(test(*(text.encode("utf-16-be", "surrogatepass") for text in (left, right))))
    return bool(test(_comparable(left, right), _comparable(right, left)))


def _comparable(primitive: Value, other: Value) -> float | int:
    if not isinstance(primitive, str) or type(other) is not int:
        return to_numeric(primitive)
    integer = string_to_bigint(primitive)
    if integer is None:
        return math.nan
    return integer


def instanceof_operator(value: Value, target: Value) -> bool:
    """sec-instanceofoperator"""
    if not isinstance(target, Object):
        raise type_error("`instanceof` on a primitive")
    method = target.get(SYMBOLS["hasInstance"])
    if not isinstance(method, Nullish):
        return to_boolean(call(method, target, [value]))
    if not target.is_callable:
        raise type_error("`instanceof` an object that is not a function")
    return ordinary_has_instance(target, value)


def ordinary_has_instance(constructor: Value, value: Value) -> bool:
    """sec-ordinaryhasinstance"""
    if isinstance(constructor, BoundFunction):
        return instanceof_operator(value, constructor.target)
    if not isinstance(constructor, Object) or not constructor.is_callable or not isinstance(value, Object):
        return False
    prototype = constructor.get("prototype")
    if not isinstance(prototype, Object):
        raise type_error("`instanceof` a function that has no prototype object")
    return inherits(value, prototype)


def _apply_string_or_numeric_operator(symbol: str, left: Value, right: Value) -> Value:
    """sec-applystringornumericbinaryoperator"""
    if symbol == "+":
        left = to_primitive(left, "default")
        right = to_primitive(right, "default")
        if isinstance(left, str) or isinstance(right, str) or "string" in (type_of(left), type_of(right)):
            return concatenate_texts(to_text(left), to_text(right))
    left = to_numeric(left)
    right = to_numeric(right)
    if isinstance(left, float) and isinstance(right, float):
        return float(_ON_NUMBERS[symbol](left, right))
    if isinstance(left, float) or isinstance(right, float) or symbol == ">>>":
        raise type_error("a BigInt where only a Number will do")
    return _on_bigints(symbol, left, right)


def _divide(left: float, right: float) -> float:
    """sec-numeric-types-number-divide"""
    if right == 0:
        return left * math.copysign(math.inf, right)
    return left / right


def _remainder(left: float, right: float) -> float:
    """sec-numeric-types-number-remainder"""
    if right == 0 or math.isinf(left):
        return math.nan
    return math.fmod(left, right)


def exponentiate(base: float, exponent: float) -> float:
    """sec-numeric-types-number-exponentiate, where it is not implementation-approximated"""
    if math.isnan(exponent) or (abs(base) == 1 and math.isinf(exponent)):
        return math.nan
    if base == 0 and exponent < 0:
        return _divide(1.0, math.pow(base, -exponent))
    if base == 0 or exponent == 0 or not math.isfinite(base) or math.isinf(exponent):
        return math.pow(base, exponent)
    if base < 0 and not exponent.is_integer():
        return math.nan
    # Every engine gets these exactly, and programs count on it.
    if base.is_integer() and exponent.is_integer() and 0 < exponent < 1024:
        power: int = int(base) ** int(exponent)
        if base == 2 or abs(power) <= 2**53:
            return float(power)
    raise CannotJudge("this power is implementation-approximated")


_ON_NUMBERS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "%": _remainder,
    "**": exponentiate,
    "&": lambda left, right: to_int32(left) & to_int32(right),
    "|": lambda left, right: to_int32(left) | to_int32(right),
    "^": lambda left, right: to_int32(left) ^ to_int32(right),
    "<<": lambda left, right: to_int32(float(to_int32(left) << to_uint32(right) % 32)),
    ">>": lambda left, right: to_int32(left) >> to_uint32(right) % 32,
    ">>>": lambda left, right: to_uint32(left) >> to_uint32(right) % 32,
}


def _on_bigints(symbol: str, left: int, right: int) -> int:
    """sec-ecmascript-language-types-bigint-type"""
    if (symbol in ("/", "%") and right == 0) or (symbol == "**" and right < 0):
        raise Throw(error="RangeError", reason="a BigInt divided by zero, or with a negative exponent")
    if max(left.bit_length(), right.bit_length()) > _MAX_BITS:
        raise CannotJudge("a BigInt grows past the oracle's limit")
    if symbol in ("**", "<<", ">>") and abs(right) > _MAX_BITS:
        raise CannotJudge("a BigInt grows past the oracle's limit")
    result = _ON_BIGINTS[symbol](left, right)
    if result.bit_length() > _MAX_BITS:
        raise CannotJudge("a BigInt grows past the oracle's limit")
    return result


def _truncated_quotient(left: int, right: int) -> int:
    quotient = abs(left) // abs(right)
    if (left < 0) != (right < 0):
        return -quotient
    return quotient


def _shift_left(value: int, count: int) -> int:
    if count < 0:
        return value >> -count
    return value << count


_ON_BIGINTS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _truncated_quotient,
    "%": lambda left, right: left - right * _truncated_quotient(left, right),
    "**": operator.pow,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<<": _shift_left,
    ">>": lambda left, right: _shift_left(left, -right),
}
