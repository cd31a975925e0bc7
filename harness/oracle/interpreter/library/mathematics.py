"""The functions of Math whose results are exact (clause 21.3). An engine may approximate the others."""

import math
import struct
from collections.abc import Callable
from fractions import Fraction

from ..conversions import to_int32, to_number, to_uint32
from ..operators import exponentiate
from ..realm import Call
from ..values import Value
from .definition import builtin


def _round_half_up(number: float) -> int:
    return math.floor(Fraction(number) + Fraction(1, 2))


_ROUNDINGS: dict[str, Callable[[float], int]] = {
    "Math.ceil": math.ceil,
    "Math.floor": math.floor,
    "Math.round": _round_half_up,
    "Math.trunc": math.trunc,
}
_NARROWER_FORMATS = {"Math.fround": "<f", "Math.f16round": "<e"}


@builtin(*_ROUNDINGS)
def round_to_integer(it: Call) -> Value:
    """sec-math.ceil, sec-math.floor, sec-math.round, sec-math.trunc"""
    number = to_number(it[0])
    if not math.isfinite(number):
        return number
    return math.copysign(_ROUNDINGS[it.callee](number), number)


@builtin(*_NARROWER_FORMATS)
def round_to_format(it: Call) -> Value:
    """sec-math.fround, sec-math.f16round"""
    number = to_number(it[0])
    layout = struct.Struct(_NARROWER_FORMATS[it.callee])
    try:
        return float(layout.unpack(layout.pack(number))[0])
    except OverflowError:
        return math.copysign(math.inf, number)


@builtin("Math.abs")
def absolute(it: Call) -> Value:
    """sec-math.abs"""
    return abs(to_number(it[0]))


@builtin("Math.clz32")
def count_leading_zeros(it: Call) -> Value:
    """sec-math.clz32"""
    return float(32 - to_uint32(it[0]).bit_length())


@builtin("Math.imul")
def integer_multiply(it: Call) -> Value:
    """sec-math.imul"""
    product = to_uint32(it[0]) * to_uint32(it[1]) % 2**32
    return float(to_int32(float(product)))


def _with_signed_zero(number: float) -> tuple[float, float]:
    return number, math.copysign(1, number)


@builtin("Math.max", "Math.min")
def extreme(it: Call) -> Value:
    """sec-math.max, sec-math.min"""
    numbers = [to_number(argument) for argument in it.arguments]
    if any(map(math.isnan, numbers)):
        return math.nan
    if it.callee == "Math.max":
        return max(numbers, key=_with_signed_zero, default=-math.inf)
    return min(numbers, key=_with_signed_zero, default=math.inf)


@builtin("Math.pow")
def power(it: Call) -> Value:
    """sec-math.pow"""
    return exponentiate(to_number(it[0]), to_number(it[1]))


@builtin("Math.sign")
def sign(it: Call) -> Value:
    """sec-math.sign"""
    number = to_number(it[0])
    if number == 0 or math.isnan(number):
        return number
    return math.copysign(1, number)


@builtin("Math.sqrt")
def square_root(it: Call) -> Value:
    """sec-math.sqrt"""
    number = to_number(it[0])
    if number < 0:
        return math.nan
    return math.sqrt(number)
