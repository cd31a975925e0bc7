"""Booleans and symbols (clauses 20.3 and 20.4), and the way from any wrapper to its primitive."""

from typing import TypeVar

from ..conversions import to_string
from ..realm import Builtin, Call
from ..values import UNDEFINED, Object, Symbol, Value, to_boolean, type_error
from ..wrappers import Wrapper
from .definition import builtin

_Primitive = TypeVar("_Primitive", bool, float, int, str, Symbol)

# These prototypes are themselves wrappers.
_IN_PROTOTYPES: dict[str, Value] = {
    "Boolean.prototype": False,
    "Number.prototype": 0.0,
    "String.prototype": "",
}


def wrapped_primitive(holder: Object) -> Value | None:
    if isinstance(holder, Wrapper):
        return holder.primitive
    if isinstance(holder, Builtin):
        return _IN_PROTOTYPES.get(holder.id)
    return None


def this_value(it: Call, kind: type[_Primitive]) -> _Primitive:
    """sec-thisbooleanvalue, and its kin for the other primitives"""
    primitive = wrapped_primitive(it.realm.to_object(it.this))
    if type(primitive) is not kind:
        raise type_error(f"{it.callee} called on another kind of value")
    return primitive


@builtin("Boolean")
def boolean_constructor(it: Call) -> Value:
    """sec-boolean-constructor-boolean-value"""
    value = to_boolean(it[0])
    if it.new_target is None:
        return value
    return Wrapper(it.prototype_for("Boolean"), value)


@builtin("Boolean.prototype.toString")
def boolean_to_string(it: Call) -> Value:
    """sec-boolean.prototype.tostring"""
    return to_string(this_value(it, bool))


@builtin("Boolean.prototype.valueOf")
def boolean_value_of(it: Call) -> Value:
    """sec-boolean.prototype.valueof"""
    return this_value(it, bool)


@builtin("Symbol")
def symbol_constructor(it: Call) -> Value:
    """sec-symbol-description"""
    if it.new_target:
        raise type_error("`new Symbol`")
    if it[0] is UNDEFINED:
        return Symbol(None)
    return Symbol(to_string(it[0]))


@builtin("Symbol.for")
def symbol_for(it: Call) -> Value:
    """sec-symbol.for"""
    key = to_string(it[0])
    return it.realm.registered_symbols.setdefault(key, Symbol(key))


@builtin("Symbol.keyFor")
def key_for(it: Call) -> Value:
    """sec-symbol.keyfor"""
    if not isinstance(it[0], Symbol):
        raise type_error("`Symbol.keyFor` of a value that is not a symbol")
    for key, symbol in it.realm.registered_symbols.items():
        if symbol is it[0]:
            return key
    return UNDEFINED


@builtin("get Symbol.prototype.description")
def description(it: Call) -> Value:
    """sec-symbol.prototype.description"""
    symbol = this_value(it, Symbol)
    if symbol.description is None:
        return UNDEFINED
    return symbol.description


def symbol_descriptive_string(symbol: Symbol) -> str:
    """sec-symboldescriptivestring"""
    return f"Symbol({symbol.description or ''})"


@builtin("Symbol.prototype.toString")
def symbol_to_string(it: Call) -> Value:
    """sec-symbol.prototype.tostring"""
    return symbol_descriptive_string(this_value(it, Symbol))


@builtin("Symbol.prototype.valueOf", "Symbol.prototype[Symbol.toPrimitive]")
def symbol_value_of(it: Call) -> Value:
    """sec-symbol.prototype.valueof"""
    return this_value(it, Symbol)
