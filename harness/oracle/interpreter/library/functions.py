"""The function constructors and Function.prototype (clauses 20.2, 27.3, 27.4 and 27.7)."""

from harness.oracle.dynamic_function import PREFIXES

from .. import closures, dynamic
from ..exotic import BoundFunction
from ..operations import create_list_from_array_like, require_callable
from ..operators import ordinary_has_instance
from ..realm import Call
from ..values import UNDEFINED, ChosenString, Nullish, Value, type_error
from .definition import builtin


@builtin(*PREFIXES)
def function_constructor(it: Call) -> Value:
    """sec-function-p1-p2-pn-body, and its three kin"""
    return dynamic.create_dynamic_function(it.realm, it.callee, it.arguments, it.new_target)


@builtin("Function.prototype")
def function_prototype(it: Call) -> Value:
    """sec-properties-of-the-function-prototype-object"""
    return UNDEFINED


@builtin("Function.prototype.apply")
def apply(it: Call) -> Value:
    """sec-function.prototype.apply"""
    function = require_callable(it.this, "call of a value")
    if isinstance(it[1], Nullish):
        return function.call(it[0], [])
    return function.call(it[0], create_list_from_array_like(it.realm, it[1]))


@builtin("Function.prototype.bind")
def bind(it: Call) -> Value:
    """sec-function.prototype.bind"""
    return BoundFunction(require_callable(it.this, "`bind` on a value"), it[0], it.arguments[1:])


@builtin("Function.prototype.call")
def call(it: Call) -> Value:
    """sec-function.prototype.call"""
    return require_callable(it.this, "call of a value").call(it[0], it.arguments[1:])


@builtin("Function.prototype.toString")
def to_string(it: Call) -> Value:
    """sec-function.prototype.tostring"""
    function = require_callable(it.this, "`toString` on a value")
    if isinstance(function, closures.Closure):
        it.realm.needs.add("source-text")
        return function.source_text
    return ChosenString(native=function)


@builtin("Function.prototype[Symbol.hasInstance]")
def has_instance(it: Call) -> Value:
    """sec-function.prototype-%symbol.hasinstance%"""
    return ordinary_has_instance(it.this, it[0])


@builtin("%ThrowTypeError%")
def throw_type_error(it: Call) -> Value:
    """sec-%throwtypeerror%"""
    raise type_error("a restricted `caller`, `callee` or `arguments`")
