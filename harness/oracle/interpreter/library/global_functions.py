"""The functions of the global object (clause 19.2)."""

import math
import re
import string

from harness.errors import CannotJudge

from .. import dynamic
from ..conversions import (
    DECIMAL_LITERAL,
    MAX_SAFE_INTEGER,
    WHITE_SPACE,
    decimal_value,
    number_value,
    to_int32,
    to_number,
    to_string,
)
from ..realm import Call
from ..scope import Scope
from ..values import Value
from .definition import builtin

DIGITS = string.digits + string.ascii_lowercase


@builtin("eval")
def indirect_eval(it: Call) -> Value:
    """sec-eval-x"""
    return dynamic.perform_eval(it.arguments, Scope(it.realm, "", False), direct=False)


@builtin("isFinite")
def is_finite(it: Call) -> Value:
    """sec-isfinite-number"""
    return math.isfinite(to_number(it[0]))


@builtin("isNaN")
def is_nan(it: Call) -> Value:
    """sec-isnan-number"""
    return math.isnan(to_number(it[0]))


@builtin("parseFloat")
def parse_float(it: Call) -> Value:
    """sec-parsefloat-string"""
    prefix = DECIMAL_LITERAL.match(to_string(it[0]).lstrip(WHITE_SPACE))
    if prefix is None:
        return math.nan
    return decimal_value(prefix[0])


@builtin("parseInt")
def parse_int(it: Call) -> Value:
    """sec-parseint-string-radix"""
    text = to_string(it[0]).lstrip(WHITE_SPACE)
    sign = -1.0 if text.startswith("-") else 1.0
    if text.startswith(("+", "-")):
        text = text[1:]
    radix = to_int32(it[1])
    if radix != 0 and not 2 <= radix <= 36:
        return math.nan
    if radix in (0, 16) and text.startswith(("0x", "0X")):
        text, radix = text[2:], 16
    radix = radix or 10
    digits = re.match(f"[{DIGITS[:radix]}]+", text, re.ASCII | re.IGNORECASE)
    if digits is None:
        return math.nan
    integer = int(digits[0], radix)
    is_exact = radix in (2, 4, 8, 16, 32) or (radix == 10 and len(str(integer).rstrip("0")) <= 20)
    if integer > MAX_SAFE_INTEGER and not is_exact:
        raise CannotJudge("an engine may approximate what `parseInt` makes of so many digits")
    return sign * number_value(integer)
