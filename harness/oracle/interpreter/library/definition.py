"""How a built-in gets its steps.

`language/builtins.py` gives each built-in an identifier, its name and length, and the object that holds it.
A realm makes the function object when a program first touches it. The steps are all that is left to say:

    @builtin("Array.isArray")
    def array_is_array(it: Call) -> Value:
        return is_array(it[0])

A getter's identifier is like `get Map.prototype.size`. A constructor tells `new` from a call by
`it.new_target`. A function that an algorithm makes as it runs is an `exotic.AnonymousBuiltin`.
"""

from collections.abc import Callable
from typing import TypeVar

from harness.language.builtins import INTRINSICS

from ..conversions import to_integer_or_infinity
from ..realm import Behaviour, Call
from ..values import UNDEFINED, Nullish, Object, Value, require_presence_known, type_error

_Kind = TypeVar("_Kind", bound=Object)

BEHAVIOURS: dict[str, Behaviour] = {}


def builtin(*identifiers: str) -> Callable[[Behaviour], Behaviour]:
    """Built-ins whose clauses have the same steps share them, and tell themselves apart by `it.callee`."""

    def register(steps: Behaviour) -> Behaviour:
        for identifier in identifiers:
            assert INTRINSICS[identifier].is_function, identifier
            BEHAVIOURS[identifier] = steps
        return steps

    return register


def require_new(it: Call) -> Object:
    if it.new_target is None:
        raise type_error(f"`{it.callee}` called without `new`")
    return it.new_target


def require_object_coercible(value: Value) -> Value:
    """sec-requireobjectcoercible"""
    if isinstance(require_presence_known(value), Nullish):
        raise type_error("null or undefined used as an object")
    return value


def receiver(it: Call, kind: type[_Kind]) -> _Kind:
    """sec-requireinternalslot, of `this`. A class stands for its slots."""
    if not isinstance(it.this, kind):
        raise type_error(f"{it.callee} called on another kind of value")
    return it.this


def relative_index(value: Value, length: int, default: int = 0) -> int:
    """A position that counts from the end if it is negative, and is kept within the length."""
    if value is UNDEFINED:
        return default
    position = to_integer_or_infinity(value)
    if position < 0:
        position += length
    return clamp(position, length)


def clamp(position: float, length: int) -> int:
    return int(min(max(position, 0), length))


def return_this(it: Call) -> Value:
    return it.this
