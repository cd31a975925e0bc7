"""The built-ins that inspect and define properties (20.1, 28.1), and the table of all that can be called."""

from typing import cast

from harness.errors import CannotJudge
from harness.oracle.function_object import RESTRICTED_KEYS

from .. import values
from ..conversions import concatenate, to_property_key, to_string
from ..exotic import Proxy
from ..realm import Builtin, Call, GlobalObject
from ..values import UNDEFINED, ArrayLike, Key, Nullish, Object, Opaque, Property, Symbol, Value, type_error
from .definition import builtin

_LEGACY_ACCESSORS = "engines put accessors of their own in the place of %ThrowTypeError%: https://github.com/tc39/ecma262/issues/562"


def require(condition: bool) -> None:
    if not condition:
        raise CannotJudge("a built-in is called in a way that is outside the oracle's subset")


def as_object(value: Value) -> Object:
    require(isinstance(value, Object))
    return cast(Object, value)


def as_list(value: Value) -> list[Value]:
    """sec-createlistfromarraylike"""
    length = as_object(value).get("length")
    require(isinstance(length, float) and length.is_integer() and 0 <= length < 2**16)
    return [as_object(value).get(str(index)) for index in range(int(cast(float, length)))]


def _own_property(holder: Value, name: Value) -> Property | None:
    key = to_property_key(name)
    return as_object(holder).get_own_property(key)


def _behind_proxies(holder: Value) -> Value:
    return _behind_proxies(holder.target) if isinstance(holder, Proxy) else holder


def _modelled(holder: Value) -> Object:
    """The attributes of a global name depend on how the program was handed to the engine."""
    require(not isinstance(_behind_proxies(holder), GlobalObject))
    return as_object(holder)


builtin("Object.is")(lambda it: values.same_value(it[0], it[1]))
builtin("Object.hasOwn")(lambda it: _own_property(it[0], it[1]) is not None)
builtin("Object.prototype.hasOwnProperty")(lambda it: _own_property(it.this, it[0]) is not None)
builtin("Object.isExtensible")(lambda it: _modelled(it[0]).is_extensible())
builtin("Reflect.set")(
    lambda it: _modelled(it[0]).set(to_property_key(it[1]), it[2], it[3] if len(it.arguments) > 3 else None)
)


@builtin("Object.prototype.propertyIsEnumerable")
def _property_is_enumerable(it: Call) -> Value:
    found = _own_property(_modelled(it.this), it[0])
    return found is not None and found.enumerable


class _GlobalDescriptor(Object):
    """Has the fields that it should, but only the functions among them can be read."""

    def get_own_property(self, key: Key) -> Property | None:
        require(key not in ("enumerable", "configurable", "writable"))
        return self.properties.get(key)

    def own_keys(self) -> list[Key]:
        raise CannotJudge("the attributes of a global name are outside the oracle's subset")

    def before_change(self) -> None:
        require(False)


@builtin("Object.getOwnPropertyDescriptor", "Reflect.getOwnPropertyDescriptor")
def _get_own_property_descriptor(it: Call) -> Value:
    """sec-frompropertydescriptor"""
    found = as_object(it[0]).get_own_property(key := to_property_key(it[1]))
    if found is None:
        return UNDEFINED
    holder = _behind_proxies(it[0])
    if key in RESTRICTED_KEYS and holder is it.realm.intrinsic("Function.prototype"):
        it.realm.disputed = _LEGACY_ACCESSORS
    fields: dict[str, Value] = (
        {"get": found.getter, "set": found.setter}
        if found.is_accessor
        else {"value": found.value, "writable": found.writable}
    )
    fields |= {"enumerable": found.enumerable, "configurable": found.configurable}
    descriptor = (_GlobalDescriptor if isinstance(holder, GlobalObject) else Object)(
        it.realm.intrinsic("Object.prototype")
    )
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


@builtin("Object.defineProperty", "Reflect.defineProperty")
def _define_property(it: Call) -> Value:
    target, key, given = as_object(it[0]), to_property_key(it[1]), _to_property_descriptor(as_object(it[2]))
    it.realm.need_to_change(target, key)
    done = target.define_own_property(key, given)
    if it.callee.startswith("Reflect"):
        return done
    if not done:
        raise type_error("a property that cannot be defined so")
    return target


@builtin("Object.preventExtensions", "Object.seal", "Object.freeze")
def _set_integrity_level(it: Call) -> Value:
    """sec-setintegritylevel"""
    target = as_object(it[0])
    require(not isinstance(target, Builtin))
    target.before_change()
    target.extensible = False
    for key in () if it.callee == "Object.preventExtensions" else target.own_keys():
        is_frozen = it.callee == "Object.freeze" and not target.properties[key].is_accessor
        target.define_own_property(key, dict.fromkeys(("configurable", "writable")[: 1 + is_frozen], False))
    return target


@builtin("Object.isSealed", "Object.isFrozen")
def _test_integrity_level(it: Call) -> Value:
    """sec-testintegritylevel"""
    target = _modelled(it[0])
    if target.is_extensible():
        return False
    is_frozen = it.callee == "Object.isFrozen"
    found = filter(None, map(target.get_own_property, target.own_keys()))
    return not any(
        item.configurable or (is_frozen and item.writable and not item.is_accessor) for item in found
    )


class _OpenKeys(Opaque):
    """The own keys of an object to which an engine may add some. They can only be joined."""

    def __init__(self, prototype: Object, keys: list[Value], barred: tuple[str, ...]) -> None:
        super().__init__(prototype, "a list of keys to which engines may add")
        self.keys, self.barred = keys, barred


@builtin("Object.getOwnPropertyNames", "Reflect.ownKeys")
def _own_keys(it: Call) -> Value:
    target = as_object(it[0])
    keys: list[Value] = [
        key for key in target.own_keys() if isinstance(key, str) or it.callee == "Reflect.ownKeys"
    ]
    if target.barred_keys is None:
        return it.realm.new_array(keys)
    return _OpenKeys(it.realm.intrinsic("Array.prototype"), keys, target.barred_keys)


@builtin("Object.keys", "Object.getOwnPropertySymbols")
def _some_keys(it: Call) -> Value:
    target = as_object(it[0])
    if it.callee != "Object.keys":
        return it.realm.new_array([key for key in target.own_keys() if isinstance(key, Symbol)])
    names = [key for key in target.own_keys() if isinstance(key, str)]
    return it.realm.new_array(
        [key for key in names if (found := target.get_own_property(key)) and found.enumerable]
    )


@builtin("Array.prototype.join")
def _join(it: Call) -> Value:
    require(isinstance(it.this, ArrayLike | _OpenKeys) and not isinstance(it[0], Object))
    separator = "," if it[0] is UNDEFINED else to_string(it[0])
    items = it.this.keys if isinstance(it.this, _OpenKeys) else as_list(it.this)
    require(type(it.this) is ArrayLike or not any(isinstance(item, Object) for item in items))
    parts = ["" if isinstance(item, Nullish) else to_string(item) for item in items]
    text = concatenate(*[piece for part in parts for piece in (separator, part)][1:])
    if isinstance(it.this, _OpenKeys):
        require(separator in (",", ", ", " ") and all(part and not {",", " "} & set(part) for part in parts))
        it.realm.joined_keys = text, list(it.this.barred)
    return text


@builtin("Array.prototype.toString")
def _array_to_string(it: Call) -> Value:
    require(values.is_callable(join := as_object(it.this).get("join")))
    return values.call(join, it.this, [])
