"""Type conversion (clause 7.1) and the operators built on it."""

import math
import operator

from harness.errors import CannotJudge
from harness.language.builtins import WELL_KNOWN_SYMBOLS
from harness.language.numbers import number_to_string
from harness.text import join_surrogates

from .values import NULL, Key, Nullish, Object, Symbol, Value, call, is_callable, to_boolean, type_error

SYMBOLS = {name: Symbol(f"Symbol.{name}", well_known=True) for name in WELL_KNOWN_SYMBOLS}

_MAX_STRING = 2**22
_ON_NUMBERS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}


def to_primitive(value: Value, hint: str) -> Value:
    """sec-toprimitive"""
    if not isinstance(value, Object):
        return value
    exotic = value.get(SYMBOLS["toPrimitive"])
    if not isinstance(exotic, Nullish):
        if not isinstance(result := call(exotic, value, [hint]), Object):
            return result
    else:
        for name in ("toString", "valueOf") if hint == "string" else ("valueOf", "toString"):
            method = value.get(name)
            if is_callable(method) and not isinstance(result := call(method, value, []), Object):
                return result
    raise type_error("an object has no primitive value")


def to_string(value: Value) -> str:
    """sec-tostring"""
    match primitive := to_primitive(value, "string"):
        case Symbol():
            raise type_error("a symbol used as a string")
        case Nullish():
            return str(primitive.value)
        case bool():
            return "true" if primitive else "false"
        case float():
            return number_to_string(primitive)
    return str(primitive)


def to_property_key(value: Value) -> Key:
    """sec-topropertykey"""
    primitive = to_primitive(value, "string")
    return primitive if isinstance(primitive, Symbol) else to_string(primitive)


def concatenate(*parts: str) -> str:
    if sum(map(len, parts)) > _MAX_STRING:
        raise CannotJudge("a string grows past the oracle's limit")
    return join_surrogates("".join(parts))


def type_of(value: Value) -> str:
    if isinstance(value, Object):
        return "function" if value.is_callable else "object"
    if isinstance(value, Nullish):
        return "object" if value is NULL else "undefined"
    return {bool: "boolean", float: "number", int: "bigint", str: "string", Symbol: "symbol"}[type(value)]


def unary(symbol: str, value: Value) -> Value:
    if symbol == "!":
        return not to_boolean(value)
    if symbol == "typeof":
        return type_of(value)
    if symbol in ("+", "-") and isinstance(value, float):
        return -value if symbol == "-" else value
    raise CannotJudge(f"`{symbol}` on this operand is outside the oracle's subset")


def binary(symbol: str, left: Value, right: Value) -> Value:
    if symbol in ("===", "!=="):
        return (type(left) is type(right) and left == right) == (symbol == "===")
    if symbol in ("in", "instanceof"):
        if not isinstance(right, Object):
            raise type_error(f"`{symbol}` on a primitive")
        if symbol == "in":
            return right.has_property(to_property_key(left))
        if not isinstance(method := right.get(SYMBOLS["hasInstance"]), Nullish):  # sec-instanceofoperator
            return to_boolean(call(method, right, [left]))
    if symbol == "+":
        left, right = to_primitive(left, "default"), to_primitive(right, "default")
        if isinstance(left, str) or isinstance(right, str):
            return concatenate(to_string(left), to_string(right))
    if isinstance(left, float) and isinstance(right, float):
        if symbol in _ON_NUMBERS:
            result: Value = _ON_NUMBERS[symbol](left, right)
            return result
        if symbol == "/":
            return left / right if right else left * math.copysign(math.inf, right)
        if symbol == "**" and left.is_integer() and right.is_integer() and left == 2 and 0 <= right < 1024:
            return math.ldexp(1, int(right))  # other powers are implementation-approximated
    raise CannotJudge(f"`{symbol}` on these operands is outside the oracle's subset")
