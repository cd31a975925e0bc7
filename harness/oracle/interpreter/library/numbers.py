"""Numbers and BigInts (clauses 21.1 and 21.2)."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from harness.errors import CannotJudge
from harness.language.numbers import number_to_string

from ..conversions import (
    MAX_SAFE_INTEGER,
    number_value,
    string_to_bigint,
    to_integer_or_infinity,
    to_numeric,
    to_primitive,
)
from ..realm import Call
from ..values import UNDEFINED, ChosenString, Throw, Value, range_error, type_error
from ..wrappers import Wrapper
from .definition import builtin
from .global_functions import DIGITS
from .primitives import this_value

_MAX_BITS = 2**12


@builtin("Number")
def number_constructor(it: Call) -> Value:
    """sec-number-constructor-number-value"""
    number = to_numeric(it[0]) if it.arguments else 0.0
    if isinstance(number, int):
        number = number_value(number)
    if it.new_target is None:
        return number
    return Wrapper(it.prototype_for("Number"), number)


@builtin("Number.isFinite")
def is_finite(it: Call) -> Value:
    """sec-number.isfinite"""
    value = it[0]
    return isinstance(value, float) and math.isfinite(value)


@builtin("Number.isInteger")
def is_integer(it: Call) -> Value:
    """sec-number.isinteger"""
    value = it[0]
    return isinstance(value, float) and value.is_integer()


@builtin("Number.isNaN")
def is_nan(it: Call) -> Value:
    """sec-number.isnan"""
    value = it[0]
    return isinstance(value, float) and math.isnan(value)


@builtin("Number.isSafeInteger")
def is_safe_integer(it: Call) -> Value:
    """sec-number.issafeinteger"""
    value = it[0]
    return isinstance(value, float) and value.is_integer() and abs(value) <= MAX_SAFE_INTEGER


@builtin("Number.prototype.valueOf")
def number_value_of(it: Call) -> Value:
    """sec-number.prototype.valueof"""
    return this_value(it, float)


def _within(number: float, least: int, greatest: int) -> int:
    if not least <= number <= greatest:
        raise range_error(f"an argument that is not from {least} to {greatest}")
    return int(number)


def _radix(value: Value) -> int:
    if value is UNDEFINED:
        return 10
    return _within(to_integer_or_infinity(value), 2, 36)


def _sign(number: float) -> str:
    return "-" if number < 0 else ""


def _integer_to_string(integer: int, radix: int) -> str:
    digits: list[str] = []
    rest = abs(integer)
    while rest or not digits:
        rest, digit = divmod(rest, radix)
        digits.append(DIGITS[digit])
    return _sign(integer) + "".join(reversed(digits))


@builtin("Number.prototype.toString")
def number_to_string_in_radix(it: Call) -> Value:
    """sec-number.prototype.tostring"""
    number = this_value(it, float)
    radix = _radix(it[0])
    if radix == 10 or not math.isfinite(number):
        return number_to_string(number)
    if not number.is_integer() or abs(number) > MAX_SAFE_INTEGER:
        raise CannotJudge("engines differ on the digits of such a number in another radix")
    return _integer_to_string(int(number), radix)


@builtin("Number.prototype.toFixed")
def to_fixed(it: Call) -> Value:
    """sec-number.prototype.tofixed"""
    number = this_value(it, float)
    places = _within(to_integer_or_infinity(it[0]), 0, 100)
    if not abs(number) < 1e21:
        return number_to_string(number)
    context = Context(prec=125, rounding=ROUND_HALF_UP)
    rounded = context.quantize(Decimal(abs(number)), Decimal(1).scaleb(-places))
    return _sign(number) + format(rounded, "f")


def _significant_digits(number: float, count: int) -> tuple[str, int]:
    """So many digits of the magnitude, and the exponent of the first. A tie goes to the larger."""
    rounded = Context(prec=count, rounding=ROUND_HALF_UP).create_decimal_from_float(abs(number))
    return "".join(map(str, rounded.as_tuple().digits)).ljust(count, "0"), rounded.adjusted()


def _with_point(digits: str, position: int) -> str:
    return f"{digits[:position]}.{digits[position:]}".removesuffix(".")


@builtin("Number.prototype.toExponential")
def to_exponential(it: Call) -> Value:
    """sec-number.prototype.toexponential"""
    number = this_value(it, float)
    places = to_integer_or_infinity(it[0])
    if not math.isfinite(number):
        return number_to_string(number)
    if it[0] is UNDEFINED:
        shortest = Decimal(repr(abs(number))).normalize()
        digits, exponent = "".join(map(str, shortest.as_tuple().digits)), shortest.adjusted()
    else:
        digits, exponent = _significant_digits(number, _within(places, 0, 100) + 1)
    return f"{_sign(number)}{_with_point(digits, 1)}e{exponent:+d}"


@builtin("Number.prototype.toPrecision")
def to_precision(it: Call) -> Value:
    """sec-number.prototype.toprecision"""
    number = this_value(it, float)
    if it[0] is UNDEFINED:
        return number_to_string(number)
    precision = to_integer_or_infinity(it[0])
    if not math.isfinite(number):
        return number_to_string(number)
    digits, exponent = _significant_digits(number, _within(precision, 1, 100))
    if exponent < -6 or exponent >= precision:
        return f"{_sign(number)}{_with_point(digits, 1)}e{exponent:+d}"
    if exponent < 0:
        return _sign(number) + _with_point("0" * -exponent + digits, 1)
    return _sign(number) + _with_point(digits, exponent + 1)


def _to_bigint(value: Value) -> int:
    """sec-tobigint"""
    primitive = to_primitive(value, "number")
    if isinstance(primitive, ChosenString):
        primitive.refuse()
    if isinstance(primitive, int):  # a Boolean too
        return int(primitive)
    if not isinstance(primitive, str):
        raise type_error("a value that cannot be made a BigInt")
    integer = string_to_bigint(primitive)
    if integer is None:
        raise Throw(error="SyntaxError", reason="a string that is not a BigInt")
    return integer


@builtin("BigInt")
def bigint_constructor(it: Call) -> Value:
    """sec-bigint-constructor-number-value"""
    if it.new_target:
        raise type_error("`new BigInt`")
    primitive = to_primitive(it[0], "number")
    if not isinstance(primitive, float):
        return _to_bigint(primitive)
    if not primitive.is_integer():
        raise range_error("a BigInt of a number that is not an integer")
    return int(primitive)


@builtin("BigInt.asIntN", "BigInt.asUintN")
def wrap_to_bits(it: Call) -> Value:
    """sec-bigint.asintn, sec-bigint.asuintn"""
    bits = _within(to_integer_or_infinity(it[0]), 0, MAX_SAFE_INTEGER)
    integer = _to_bigint(it[1])
    if bits > _MAX_BITS:
        raise CannotJudge("the greatest size of a BigInt is the engine's choice")
    modulus = 1 << bits
    wrapped = integer % modulus
    if it.callee == "BigInt.asIntN" and 2 * wrapped >= modulus:
        return wrapped - modulus
    return wrapped


@builtin("BigInt.prototype.toString")
def bigint_to_string(it: Call) -> Value:
    """sec-bigint.prototype.tostring"""
    return _integer_to_string(this_value(it, int), _radix(it[0]))


@builtin("BigInt.prototype.valueOf")
def bigint_value_of(it: Call) -> Value:
    """sec-bigint.prototype.valueof"""
    return this_value(it, int)
