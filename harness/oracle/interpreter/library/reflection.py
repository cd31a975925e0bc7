"""Reflect and the Proxy constructor (clause 28), and what they share with Object's functions."""

from harness.errors import CannotJudge
from harness.language.features import FUNCTION_NAME
from harness.oracle.function_object import RESTRICTED_KEYS

from ..conversions import to_property_key
from ..descriptors import from_property_descriptor, to_property_descriptor
from ..exotic import AnonymousBuiltin
from ..operations import create_list_from_array_like, require_callable, require_object
from ..proxies import Proxy, behind_proxies
from ..realm import Call, Function, GlobalObject, Realm
from ..values import NULL, UNDEFINED, Descriptor, Key, Object, Opaque, Property, Value, type_error
from .definition import builtin, require_new

_LEGACY_ACCESSORS = "engines put accessors of their own in the place of %ThrowTypeError%: https://github.com/tc39/ecma262/issues/562"
_GLOBAL_ATTRIBUTES = "the attributes of a global name are outside the oracle's subset"


def with_known_attributes(holder: Object) -> Object:
    """The attributes of a global name depend on how the program was handed to the engine."""
    if isinstance(behind_proxies(holder), GlobalObject):
        raise CannotJudge(_GLOBAL_ATTRIBUTES)
    return holder


class _GlobalDescriptor(Object):
    """Has the fields that it should, but only the functions among them can be read."""

    def get_own_property(self, key: Key) -> Property | None:
        if key in ("enumerable", "configurable", "writable"):
            raise CannotJudge(_GLOBAL_ATTRIBUTES)
        return self.properties.get(key)

    def own_keys(self) -> list[Key]:
        raise CannotJudge(_GLOBAL_ATTRIBUTES)

    def before_change(self) -> None:
        raise CannotJudge(_GLOBAL_ATTRIBUTES)


def describe_own_property(realm: Realm, holder: Object, key: Key) -> Value:
    found = holder.get_own_property(key)
    if found is None:
        return UNDEFINED
    descriptor = from_property_descriptor(realm, Descriptor.of(found))
    owner = behind_proxies(holder)
    if key == "name" and isinstance(owner, Function):
        realm.needs.add(FUNCTION_NAME)
    if key in RESTRICTED_KEYS and owner is realm.intrinsic("Function.prototype"):
        realm.disputed = _LEGACY_ACCESSORS
    if isinstance(owner, GlobalObject):
        guarded = _GlobalDescriptor(descriptor.prototype)
        guarded.properties = descriptor.properties
        return guarded
    return descriptor


class OpenKeys(Opaque):
    """The own keys of an object to which an engine may add some. They can only be joined."""

    def __init__(self, prototype: Object, keys: list[Key], barred: tuple[str, ...]) -> None:
        super().__init__(prototype, "a list of keys to which engines may add")
        self.keys = keys
        self.barred = barred


def key_list(realm: Realm, holder: Object, keys: list[Key]) -> Object:
    if holder.barred_keys is None:
        return realm.new_array(keys)
    return OpenKeys(realm.intrinsic("Array.prototype"), keys, holder.barred_keys)


def prototype_argument(value: Value) -> Object | None:
    if value is NULL:
        return None
    return require_object(value, "a prototype")


def _target(it: Call) -> Object:
    return require_object(it[0], "a target")


def _constructor(value: Value) -> Object:
    if not isinstance(value, Object) or not value.is_constructor:
        raise type_error("`new` on a value that is not a constructor")
    return value


@builtin("Reflect.apply")
def apply(it: Call) -> Value:
    """sec-reflect.apply"""
    function = require_callable(it[0], "call of a value")
    return function.call(it[1], create_list_from_array_like(it.realm, it[2]))


@builtin("Reflect.construct")
def construct(it: Call) -> Value:
    """sec-reflect.construct"""
    target = new_target = _constructor(it[0])
    if len(it.arguments) > 2:
        new_target = _constructor(it[2])
    return target.construct(create_list_from_array_like(it.realm, it[1]), new_target)


@builtin("Reflect.defineProperty")
def define_property(it: Call) -> Value:
    """sec-reflect.defineproperty"""
    target = _target(it)
    key = to_property_key(it[1])
    given = to_property_descriptor(it[2])
    it.realm.need_to_change(target, key)
    return target.define_own_property(key, given)


@builtin("Reflect.deleteProperty")
def delete_property(it: Call) -> Value:
    """sec-reflect.deleteproperty"""
    target = with_known_attributes(_target(it))
    key = to_property_key(it[1])
    it.realm.need_to_change(target, key)
    return target.delete(key)


@builtin("Reflect.get")
def get(it: Call) -> Value:
    """sec-reflect.get"""
    target = _target(it)
    key = to_property_key(it[1])
    if len(it.arguments) > 2:
        return target.get(key, it[2])
    return target.get(key)


@builtin("Reflect.getOwnPropertyDescriptor")
def get_own_property_descriptor(it: Call) -> Value:
    """sec-reflect.getownpropertydescriptor"""
    return describe_own_property(it.realm, _target(it), to_property_key(it[1]))


@builtin("Reflect.getPrototypeOf")
def get_prototype_of(it: Call) -> Value:
    """sec-reflect.getprototypeof"""
    return _target(it).get_prototype_of() or NULL


@builtin("Reflect.has")
def has(it: Call) -> Value:
    """sec-reflect.has"""
    return _target(it).has_property(to_property_key(it[1]))


@builtin("Reflect.isExtensible")
def is_extensible(it: Call) -> Value:
    """sec-reflect.isextensible"""
    return _target(it).is_extensible()


@builtin("Reflect.ownKeys")
def own_keys(it: Call) -> Value:
    """sec-reflect.ownkeys"""
    target = _target(it)
    return key_list(it.realm, target, target.own_keys())


@builtin("Reflect.preventExtensions")
def prevent_extensions(it: Call) -> Value:
    """sec-reflect.preventextensions"""
    return _target(it).prevent_extensions()


@builtin("Reflect.set")
def set_property(it: Call) -> Value:
    """sec-reflect.set"""
    target = with_known_attributes(_target(it))
    key = to_property_key(it[1])
    if len(it.arguments) > 3:
        return target.set(key, it[2], it[3])
    return target.set(key, it[2])


@builtin("Reflect.setPrototypeOf")
def set_prototype_of(it: Call) -> Value:
    """sec-reflect.setprototypeof"""
    return _target(it).set_prototype_of(prototype_argument(it[1]))


@builtin("Proxy")
def proxy_constructor(it: Call) -> Value:
    """sec-proxy-target-handler"""
    require_new(it)
    return Proxy(it.realm, it[0], it[1])


@builtin("Proxy.revocable")
def revocable(it: Call) -> Value:
    """sec-proxy.revocable"""
    proxy = Proxy(it.realm, it[0], it[1])

    def revoke(_: Call) -> Value:
        proxy.revoke()
        return UNDEFINED

    return it.realm.new_object(proxy=proxy, revoke=AnonymousBuiltin(it.realm, 0, revoke))
