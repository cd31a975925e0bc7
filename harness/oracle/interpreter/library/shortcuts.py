"""What the few built-ins that the oracle can call do."""

from functools import partial
from typing import cast

from harness.language.builtins import NATIVE_ERRORS
from harness.oracle.dynamic_function import PREFIXES

from .. import closures, dynamic, values
from ..conversions import to_string
from ..exotic import AnonymousBuiltin, BoundFunction, Proxy
from ..operators import ordinary_has_instance
from ..realm import Builtin, Call
from ..scope import Scope
from ..values import NULL, UNDEFINED, Object, Opaque, Symbol, Value, type_error
from .definition import builtin
from .reflection import as_list, as_object, require


def _dynamic(kind: str, it: Call) -> Value:
    return dynamic.create_dynamic_function(it.realm, kind, it.arguments, it.new_target)


def _error(name: str, it: Call) -> Value:
    require(it.new_target in (None, it.realm.intrinsic(name)) and len(it.arguments) < 2)
    to_string(it[0])
    return values.ErrorObject(name, "the case throws it", it.realm.intrinsic(f"{name}.prototype"))


for _kind in PREFIXES:
    builtin(_kind)(partial(_dynamic, _kind))
for _name in ("Error", *NATIVE_ERRORS):
    builtin(_name)(partial(_error, _name))

builtin("eval")(lambda it: dynamic.perform_eval(it.arguments, Scope(it.realm, "", False), direct=False))
builtin("Function.prototype")(lambda it: UNDEFINED)
builtin("Function.prototype.call")(lambda it: values.call(it.this, it[0], it.arguments[1:]))
builtin("Function.prototype.apply")(
    lambda it: values.call(it.this, it[0], [] if it[1] is UNDEFINED else as_list(it[1]))
)
builtin("Reflect.apply")(lambda it: values.call(it[0], it[1], as_list(it[2])))
builtin("Object.prototype.valueOf")(lambda it: as_object(it.this))
builtin("get Object.prototype.__proto__")(lambda it: as_object(it.this).get_prototype_of() or NULL)
builtin("Object.getPrototypeOf", "Reflect.getPrototypeOf")(
    lambda it: as_object(it[0]).get_prototype_of() or NULL
)


@builtin("%ThrowTypeError%")
def _throw_type_error(it: Call) -> Value:
    raise type_error("a restricted `caller`, `callee` or `arguments`")


@builtin("Function.prototype[Symbol.hasInstance]")
def _has_instance(it: Call) -> Value:
    """sec-ordinaryhasinstance"""
    return ordinary_has_instance(it.this, it[0])


@builtin(*(f"{name}.prototype.valueOf" for name in ("BigInt", "Boolean", "Number", "String", "Symbol")))
def _value_of(it: Call) -> Value:
    wrapper = it.realm.to_object(it.this)
    require(
        isinstance(wrapper, values.Wrapper)
        and wrapper.prototype is it.realm.intrinsic(it.callee.removesuffix(".valueOf"))
    )
    return cast(values.Wrapper, wrapper).primitive


@builtin("Function.prototype.bind")
def _bind(it: Call) -> Value:
    if not values.is_callable(it.this):
        raise type_error("`bind` on a value that is not a function")
    return BoundFunction(as_object(it.this), it[0], it.arguments[1:])


@builtin("Function.prototype.toString")
def _function_to_string(it: Call) -> Value:
    if isinstance(it.this, closures.Closure):
        it.realm.needs.add("source-text")
        return it.this.source_text
    require(not values.is_callable(it.this))
    raise type_error("`toString` on a value that is not a function")


@builtin("Reflect.construct")
def _reflect_construct(it: Call) -> Value:
    new_target = as_object(it[2] if len(it.arguments) > 2 else it[0])
    require(new_target.is_constructor)
    return values.construct(it[0], as_list(it[1]), new_target)


@builtin("String")
def _string(it: Call) -> Value:
    require(not isinstance(it[0], Symbol) and it.new_target is None)
    return to_string(it[0]) if it.arguments else ""


@builtin("Symbol")
def _symbol(it: Call) -> Value:
    if it.new_target:
        raise type_error("`new Symbol`")
    return Symbol(None if it[0] is UNDEFINED else to_string(it[0]))


@builtin("Symbol.for")
def _symbol_for(it: Call) -> Value:
    key = to_string(it[0])
    return it.realm.registered_symbols.setdefault(key, Symbol(key))


@builtin("Object")
def _object_constructor(it: Call) -> Value:
    if it.new_target and it.new_target is not it.realm.intrinsic("Object"):
        return Object(it.realm.prototype_from_constructor(it.new_target, "Object.prototype"))
    return it.realm.new_object() if isinstance(it[0], values.Nullish) else it.realm.to_object(it[0])


@builtin("Object.create")
def _create(it: Call) -> Value:
    require(it[1] is UNDEFINED)
    return Object(None if it[0] is NULL else as_object(it[0]))


@builtin("Object.setPrototypeOf")
def _set_prototype_of(it: Call) -> Value:
    target, parent = as_object(it[0]), None if it[1] is NULL else as_object(it[1])
    require(not isinstance(target, Builtin) or target.is_callable)
    require(target.extensible and not (parent and any(o is target or o.is_proxy for o in parent.ancestors())))
    target.before_change()
    target.prototype = parent
    return target


@builtin("Proxy")
def _proxy(it: Call) -> Value:
    if it.new_target is None:
        raise type_error("`Proxy` called without `new`")
    return Proxy(it[0], it[1])


@builtin("Proxy.revocable")
def _revocable(it: Call) -> Value:
    proxy = Proxy(it[0], it[1])

    def revoke(it: Call) -> Value:
        proxy.revoke()
        return UNDEFINED

    return it.realm.new_object(proxy=proxy, revoke=AnonymousBuiltin(it.realm, 0, revoke))


def _maker(prototype: str, receiver: str | None, arguments: list[Value], it: Call) -> Value:
    """A call that is modelled only as the way to a hidden prototype."""
    realm = it.realm
    require(len(it.arguments) == len(arguments) and not realm.changed_builtins)
    if receiver is None:
        require(it.new_target is realm.intrinsic(prototype.removesuffix(".prototype")))
    elif receiver == "String.prototype":
        require(isinstance(it.this, str))
    else:
        require(isinstance(it.this, Object) and it.this.prototype is realm.intrinsic(receiver))
    if arguments == [0.0] and type(it[0]) in (int, Symbol):
        raise type_error("a BigInt or a symbol used as a number")
    require(all(map(values.same_value, it.arguments, arguments)))
    return Opaque(realm.intrinsic(prototype), f"an instance of {prototype}")


_MAKERS: dict[str, tuple[str, str | None, list[Value]]] = {
    "Map": ("Map.prototype", None, []),
    "Set": ("Set.prototype", None, []),
    "String.prototype[Symbol.iterator]": ("%StringIteratorPrototype%", "String.prototype", []),
    "Map.prototype.entries": ("%MapIteratorPrototype%", "Map.prototype", []),
    "Set.prototype.values": ("%SetIteratorPrototype%", "Set.prototype", []),
    "RegExp.prototype[Symbol.matchAll]": ("%RegExpStringIteratorPrototype%", "RegExp.prototype", [""]),
    "Iterator.prototype.drop": ("%IteratorHelperPrototype%", "%ArrayIteratorPrototype%", [0.0]),
}
for _identifier, _facts in _MAKERS.items():
    builtin(_identifier)(partial(_maker, *_facts))


@builtin("Iterator.from")
def _iterator_from(it: Call) -> Value:
    source = as_object(it[0])
    require(type(source) is Object and not source.properties and not it.realm.changed_builtins)
    require(source.prototype is it.realm.intrinsic("Object.prototype"))
    return Opaque(it.realm.intrinsic("%WrapForValidIteratorPrototype%"), "a wrapped iterator")
