"""What the few built-ins that the oracle can call do."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import cast

from harness.errors import CannotJudge
from harness.language.builtins import NATIVE_ERRORS
from harness.oracle.dynamic_function import PREFIXES

from . import closures, dynamic, values
from .conversions import to_property_key, to_string
from .exotic import AnonymousBuiltin, BoundFunction, Proxy
from .realm import Behaviour, Builtin, Call
from .scope import Scope
from .values import NULL, UNDEFINED, ArrayLike, Object, Opaque, Property, Symbol, Value, type_error

BEHAVIOURS: dict[str, Behaviour] = {}


def _behaviour(*identifiers: str) -> Callable[[Behaviour], None]:
    return lambda function: BEHAVIOURS.update(dict.fromkeys(identifiers, function))


def _require(condition: bool) -> None:
    if not condition:
        raise CannotJudge("a built-in is called in a way that is outside the oracle's subset")


def _object(value: Value) -> Object:
    _require(isinstance(value, Object))
    return cast(Object, value)


def _list(value: Value) -> list[Value]:
    _require(isinstance(value, ArrayLike))
    return cast(ArrayLike, value).items


def _dynamic(kind: str, it: Call) -> Value:
    return dynamic.create_dynamic_function(it.realm, kind, it.arguments, it.new_target)


def _error(name: str, it: Call) -> Value:
    _require(it.new_target in (None, it.realm.intrinsic(name)) and len(it.arguments) < 2)
    to_string(it[0])
    return values.ErrorObject(name, "the case throws it")


for _kind in PREFIXES:
    _behaviour(_kind)(partial(_dynamic, _kind))
for _name in ("Error", *NATIVE_ERRORS):
    _behaviour(_name)(partial(_error, _name))

_behaviour("eval")(lambda it: dynamic.perform_eval(it.arguments, Scope(it.realm, "", False), direct=False))
_behaviour("Function.prototype")(lambda it: UNDEFINED)
_behaviour("Function.prototype.call")(lambda it: values.call(it.this, it[0], it.arguments[1:]))
_behaviour("Function.prototype.apply")(
    lambda it: values.call(it.this, it[0], [] if it[1] is UNDEFINED else _list(it[1]))
)
_behaviour("Reflect.apply")(lambda it: values.call(it[0], it[1], _list(it[2])))
_behaviour("Object.prototype.valueOf")(lambda it: _object(it.this))
_behaviour("get Object.prototype.__proto__")(lambda it: _object(it.this).get_prototype_of() or NULL)
_behaviour("Object.getPrototypeOf", "Reflect.getPrototypeOf")(
    lambda it: _object(it[0]).get_prototype_of() or NULL
)


@_behaviour("Function.prototype.bind")
def _bind(it: Call) -> Value:
    if not values.is_callable(it.this):
        raise type_error("`bind` on a value that is not a function")
    return BoundFunction(_object(it.this), it[0], it.arguments[1:])


@_behaviour("Function.prototype.toString")
def _function_to_string(it: Call) -> Value:
    if isinstance(it.this, closures.Closure):
        it.realm.needs.add("source-text")
        return it.this.source_text
    _require(not values.is_callable(it.this))
    raise type_error("`toString` on a value that is not a function")


@_behaviour("Reflect.construct")
def _reflect_construct(it: Call) -> Value:
    new_target = _object(it[2] if len(it.arguments) > 2 else it[0])
    _require(new_target.is_constructor)
    return values.construct(it[0], _list(it[1]), new_target)


@_behaviour("String")
def _string(it: Call) -> Value:
    _require(not isinstance(it[0], Symbol) and it.new_target is None)
    return to_string(it[0]) if it.arguments else ""


@_behaviour("Symbol")
def _symbol(it: Call) -> Value:
    if it.new_target:
        raise type_error("`new Symbol`")
    return Symbol(None if it[0] is UNDEFINED else to_string(it[0]))


@_behaviour("Symbol.for")
def _symbol_for(it: Call) -> Value:
    key = to_string(it[0])
    return it.realm.registered_symbols.setdefault(key, Symbol(key))


@_behaviour("Object")
def _object_constructor(it: Call) -> Value:
    if it.new_target and it.new_target is not it.realm.intrinsic("Object"):
        return Object(it.realm.prototype_from_constructor(it.new_target, "Object.prototype"))
    return it.realm.new_object() if isinstance(it[0], values.Nullish) else _object(it[0])


@_behaviour("Object.create")
def _create(it: Call) -> Value:
    _require(it[1] is UNDEFINED)
    return Object(None if it[0] is NULL else _object(it[0]))


@_behaviour("Object.setPrototypeOf")
def _set_prototype_of(it: Call) -> Value:
    target, parent = _object(it[0]), None if it[1] is NULL else _object(it[1])
    _require(not isinstance(target, Builtin) or target.is_callable)
    _require(
        target.extensible and not (parent and any(o is target or o.is_proxy for o in parent.ancestors()))
    )
    target.before_change()
    target.prototype = parent
    return target


@_behaviour("Object.freeze")
def _freeze(it: Call) -> Value:
    target = _object(it[0])
    _require(not isinstance(target, Builtin))
    target.before_change()
    target.extensible = False
    for found in target.properties.values():
        found.writable = found.configurable = False
    return target


class _Descriptor(Object):
    """Has the fields that it should, but only the functions among them can be read."""

    def get_own_property(self, key: values.Key) -> Property | None:
        _require(key not in ("enumerable", "configurable", "writable"))
        return self.properties.get(key)

    def before_change(self) -> None:
        _require(False)


@_behaviour("Object.getOwnPropertyDescriptor", "Reflect.getOwnPropertyDescriptor")
def _get_own_property_descriptor(it: Call) -> Value:
    """sec-frompropertydescriptor"""
    found = _object(it[0]).get_own_property(to_property_key(it[1]))
    if found is None:
        return UNDEFINED
    fields = {"get": found.getter, "set": found.setter} if found.is_accessor else {"value": found.value}
    descriptor = _Descriptor(it.realm.intrinsic("Object.prototype"))
    descriptor.properties = {name: Property(value) for name, value in fields.items()}
    return descriptor


def _to_property_descriptor(descriptor: Object) -> dict[str, Value]:
    """sec-topropertydescriptor"""
    given: dict[str, Value] = {}
    for name in ("enumerable", "configurable", "value", "writable", "get", "set"):
        if descriptor.has_property(name):
            value = given[name] = descriptor.get(name)
            if name in ("get", "set") and value is not UNDEFINED and not values.is_callable(value):
                raise type_error("an accessor that is not a function")
    if given.keys() & {"get", "set"} and given.keys() & {"value", "writable"}:
        raise type_error("a descriptor with both a value and an accessor")
    return given


@_behaviour("Object.defineProperty")
def _define_property(it: Call) -> Value:
    """sec-validateandapplypropertydescriptor"""
    target, key, given = _object(it[0]), to_property_key(it[1]), _to_property_descriptor(_object(it[2]))
    target.before_change()
    old = target.get_own_property(key)
    new = replace(old) if old else Property(writable=False, configurable=False)
    is_accessor = "get" in given or "set" in given
    if (is_accessor or "value" in given or "writable" in given) and is_accessor != new.is_accessor:
        new = Property(writable=False, configurable=new.configurable, is_accessor=is_accessor)
    new.value = given.get("value", new.value)
    new.getter, new.setter = given.get("get", new.getter), given.get("set", new.setter)
    new.writable = values.to_boolean(given.get("writable", new.writable))
    new.configurable = values.to_boolean(given.get("configurable", new.configurable))
    it.realm.need_to_change(target, key)
    if old and not old.configurable:
        _require("enumerable" not in given)  # which is not modelled
        fixed = ["configurable", "is_accessor", "getter", "setter"]
        fixed += [] if old.writable else ["writable", "value"]
        if not all(values.same_value(getattr(old, name), getattr(new, name)) for name in fixed):
            raise type_error("a change to a permanent property")
        old.value, old.writable = new.value, new.writable
    elif not target.define(key, new):
        raise type_error("a new property on an object that is not extensible")
    return target


@_behaviour("Proxy")
def _proxy(it: Call) -> Value:
    if it.new_target is None:
        raise type_error("`Proxy` called without `new`")
    return Proxy(it[0], it[1])


@_behaviour("Proxy.revocable")
def _revocable(it: Call) -> Value:
    proxy = Proxy(it[0], it[1])
    return it.realm.new_object(proxy=proxy, revoke=AnonymousBuiltin(it.realm, 0, proxy.revoke))


@_behaviour("Promise")
def _promise(it: Call) -> Value:
    _require(it.new_target is it.realm.intrinsic("Promise") and values.is_callable(it[0]))
    try:
        values.call(it[0], UNDEFINED, [AnonymousBuiltin(it.realm, 1), AnonymousBuiltin(it.realm, 1)])
    except values.Throw:
        _require(False)
    return Opaque(it.realm.intrinsic("Promise.prototype"), "a promise")


def _maker(prototype: str, receiver: str | None, arguments: list[Value], it: Call) -> Value:
    """A call that is modelled only as the way to a hidden prototype."""
    realm = it.realm
    _require(len(it.arguments) == len(arguments) and not realm.changed_builtins)
    if receiver is None:
        _require(it.new_target is realm.intrinsic(prototype.removesuffix(".prototype")))
    elif receiver == "String.prototype":
        _require(isinstance(it.this, str))
    else:
        _require(isinstance(it.this, Opaque | ArrayLike) and it.this.prototype is realm.intrinsic(receiver))
    if arguments == [0.0] and type(it[0]) in (int, Symbol):
        raise type_error("a BigInt or a symbol used as a number")
    _require(all(map(values.same_value, it.arguments, arguments)))
    return Opaque(realm.intrinsic(prototype), f"an instance of {prototype}")


_MAKERS: dict[str, tuple[str, str | None, list[Value]]] = {
    "Map": ("Map.prototype", None, []),
    "Set": ("Set.prototype", None, []),
    "Array.prototype.values": ("%ArrayIteratorPrototype%", "Array.prototype", []),
    "String.prototype[Symbol.iterator]": ("%StringIteratorPrototype%", "String.prototype", []),
    "Map.prototype.entries": ("%MapIteratorPrototype%", "Map.prototype", []),
    "Set.prototype.values": ("%SetIteratorPrototype%", "Set.prototype", []),
    "RegExp.prototype[Symbol.matchAll]": ("%RegExpStringIteratorPrototype%", "RegExp.prototype", [""]),
    "Iterator.prototype.drop": ("%IteratorHelperPrototype%", "%ArrayIteratorPrototype%", [0.0]),
}
for _identifier, _facts in _MAKERS.items():
    _behaviour(_identifier)(partial(_maker, *_facts))


@_behaviour("Iterator.from")
def _iterator_from(it: Call) -> Value:
    source = _object(it[0])
    _require(type(source) is Object and not source.properties and not it.realm.changed_builtins)
    _require(source.prototype is it.realm.intrinsic("Object.prototype"))
    return Opaque(it.realm.intrinsic("%WrapForValidIteratorPrototype%"), "a wrapped iterator")
