"""Numbers as text, which is also how they name a property."""

import math
from decimal import Decimal


def number_to_string(number: float) -> str:
    """sec-numeric-types-number-tostring"""
    if math.isnan(number):
        return "NaN"
    if number < 0:
        return "-" + number_to_string(-number)
    if number == 0:
        return "0"
    if math.isinf(number):
        return "Infinity"
    decimal = Decimal(repr(number)).normalize()
    digits = "".join(map(str, decimal.as_tuple().digits))
    point = decimal.adjusted() + 1
    if -6 < point <= 21:
        return format(decimal, "f")
    mantissa = f"{digits[0]}.{digits[1:]}".removesuffix(".")
    return f"{mantissa}e{point - 1:+d}"


def number_for_json(number: float) -> object:
    """As the driver spells a primitive subject."""
    if number == 0 and math.copysign(1, number) < 0:
        return {"js": "-0"}
    if not math.isfinite(number):
        return {"js": number_to_string(number)}
    if number.is_integer() and abs(number) < 2**53:
        return int(number)
    return number


def is_array_index(key: str) -> bool:
    return (
        len(key) <= 10 and key.isascii() and key.isdigit() and key == str(int(key)) and int(key) < 2**32 - 1
    )
