"""The Object constructor and Object.prototype (clause 20.1)."""

from harness.errors import CannotJudge

from ..arguments import Arguments
from ..conversions import SYMBOLS, concatenate_texts, to_property_key
from ..descriptors import to_property_descriptor
from ..iteration import closing_on_throw, get_iterator, remaining_values
from ..operations import (
    create_data_property_or_throw,
    define_property_or_throw,
    enumerable_own_names,
    inherits,
    invoke,
    is_enumerable,
    require_callable,
    require_object,
    set_or_throw,
)
from ..proxies import is_array
from ..realm import Call, GlobalObject, Realm
from ..values import (
    NULL,
    UNDEFINED,
    ChosenString,
    Descriptor,
    ErrorObject,
    Key,
    Nullish,
    Object,
    Property,
    Symbol,
    Value,
    same_value,
    type_error,
)
from .definition import builtin, require_object_coercible
from .primitives import wrapped_primitive
from .reflection import describe_own_property, key_list, prototype_argument, with_known_attributes

_TAGS_OF_WRAPPERS: dict[type, str] = {bool: "Boolean", float: "Number", str: "String"}


@builtin("Object")
def object_constructor(it: Call) -> Value:
    """sec-object-value"""
    if it.new_target and it.new_target is not it.realm.intrinsic("Object"):
        return Object(it.prototype_for("Object"))
    if isinstance(it[0], Nullish):
        return it.realm.new_object()
    return it.realm.to_object(it[0])


@builtin("Object.assign")
def assign(it: Call) -> Value:
    """sec-object.assign"""
    target = it.realm.to_object(it[0])
    for argument in it.arguments[1:]:
        if isinstance(argument, Nullish):
            continue
        source = it.realm.to_object(argument)
        for key in source.keys_to_enumerate():
            if is_enumerable(source, key):
                set_or_throw(target, key, source.get(key))
    return target


@builtin("Object.create")
def create(it: Call) -> Value:
    """sec-object.create"""
    made = Object(prototype_argument(it[0]))
    if it[1] is UNDEFINED:
        return made
    return object_define_properties(it.realm, made, it[1])


@builtin("Object.defineProperties")
def define_properties(it: Call) -> Value:
    """sec-object.defineproperties"""
    return object_define_properties(it.realm, require_object(it[0], "a target"), it[1])


def object_define_properties(realm: Realm, target: Object, properties: Value) -> Object:
    """sec-objectdefineproperties"""
    source = realm.to_object(properties)
    descriptors: dict[Key, Descriptor] = {}
    for key in source.keys_to_enumerate():
        if is_enumerable(source, key):
            descriptors[key] = to_property_descriptor(source.get(key))
    for key, given in descriptors.items():
        realm.need_to_change(target, key)
        define_property_or_throw(target, key, given)
    return target


@builtin("Object.defineProperty")
def define_property(it: Call) -> Value:
    """sec-object.defineproperty"""
    target = require_object(it[0], "a target")
    key = to_property_key(it[1])
    given = to_property_descriptor(it[2])
    it.realm.need_to_change(target, key)
    define_property_or_throw(target, key, given)
    return target


@builtin("Object.keys")
def keys(it: Call) -> Value:
    """sec-object.keys"""
    return it.realm.new_array(list(enumerable_own_names(it.realm.to_object(it[0]))))


@builtin("Object.values")
def values(it: Call) -> Value:
    """sec-object.values"""
    source = it.realm.to_object(it[0])
    return it.realm.new_array([source.get(name) for name in enumerable_own_names(source)])


@builtin("Object.entries")
def entries(it: Call) -> Value:
    """sec-object.entries"""
    source = it.realm.to_object(it[0])
    pairs = [it.realm.new_array([name, source.get(name)]) for name in enumerable_own_names(source)]
    return it.realm.new_array(pairs)


@builtin("Object.fromEntries")
def from_entries(it: Call) -> Value:
    """sec-object.fromentries"""
    made = it.realm.new_object()
    record = get_iterator(it.realm, it[0])
    with closing_on_throw(it.realm, record):
        for item in remaining_values(it.realm, record):
            entry = require_object(item, "an entry")
            key, value = entry.get("0"), entry.get("1")
            create_data_property_or_throw(made, to_property_key(key), value)
    return made


@builtin("Object.getOwnPropertyDescriptor")
def get_own_property_descriptor(it: Call) -> Value:
    """sec-object.getownpropertydescriptor"""
    return describe_own_property(it.realm, it.realm.to_object(it[0]), to_property_key(it[1]))


@builtin("Object.getOwnPropertyDescriptors")
def get_own_property_descriptors(it: Call) -> Value:
    """sec-object.getownpropertydescriptors"""
    source = it.realm.to_object(it[0])
    own_keys = source.own_keys()
    if source.barred_keys is not None:
        raise CannotJudge("engines may add keys to the object whose descriptors are asked for")
    made = it.realm.new_object()
    for key in own_keys:
        descriptor = describe_own_property(it.realm, source, key)
        if descriptor is not UNDEFINED:
            made.define(key, Property(descriptor))
    return made


@builtin("Object.getOwnPropertyNames")
def get_own_property_names(it: Call) -> Value:
    """sec-object.getownpropertynames"""
    source = it.realm.to_object(it[0])
    return key_list(it.realm, source, [key for key in source.own_keys() if isinstance(key, str)])


@builtin("Object.getOwnPropertySymbols")
def get_own_property_symbols(it: Call) -> Value:
    """sec-object.getownpropertysymbols"""
    source = it.realm.to_object(it[0])
    return it.realm.new_array([key for key in source.own_keys() if isinstance(key, Symbol)])


@builtin("Object.getPrototypeOf")
def get_prototype_of(it: Call) -> Value:
    """sec-object.getprototypeof"""
    return it.realm.to_object(it[0]).get_prototype_of() or NULL


@builtin("Object.setPrototypeOf")
def set_prototype_of(it: Call) -> Value:
    """sec-object.setprototypeof"""
    target = require_object_coercible(it[0])
    parent = prototype_argument(it[1])
    if isinstance(target, Object) and not target.set_prototype_of(parent):
        raise type_error("a prototype that cannot be set")
    return target


@builtin("Object.hasOwn")
def has_own(it: Call) -> Value:
    """sec-object.hasown"""
    target = it.realm.to_object(it[0])
    return target.get_own_property(to_property_key(it[1])) is not None


@builtin("Object.is")
def is_same(it: Call) -> Value:
    """sec-object.is"""
    return same_value(it[0], it[1])


@builtin("Object.isExtensible")
def is_extensible(it: Call) -> Value:
    """sec-object.isextensible"""
    target = it[0]
    return isinstance(target, Object) and target.is_extensible()


@builtin("Object.preventExtensions")
def prevent_extensions(it: Call) -> Value:
    """sec-object.preventextensions"""
    target = it[0]
    if isinstance(target, Object) and not target.prevent_extensions():
        raise type_error("an object that stays extensible")
    return target


@builtin("Object.seal")
def seal(it: Call) -> Value:
    """sec-object.seal, sec-setintegritylevel"""
    target = prevent_extensions(it)
    if isinstance(target, Object):
        for key in target.own_keys():
            define_property_or_throw(target, key, Descriptor(configurable=False))
    return target


@builtin("Object.freeze")
def freeze(it: Call) -> Value:
    """sec-object.freeze, sec-setintegritylevel"""
    target = prevent_extensions(it)
    if isinstance(target, Object):
        for key in target.own_keys():
            current = target.get_own_property(key)
            if current and current.is_accessor:
                define_property_or_throw(target, key, Descriptor(configurable=False))
            elif current:
                define_property_or_throw(target, key, Descriptor(configurable=False, writable=False))
    return target


@builtin("Object.isSealed", "Object.isFrozen")
def test_integrity_level(it: Call) -> Value:
    """sec-testintegritylevel"""
    target = it[0]
    if not isinstance(target, Object):
        return True
    if target.is_extensible():
        return False
    for key in target.own_keys():
        current = target.get_own_property(key)
        if current is None:
            continue
        if current.configurable:
            return False
        if it.callee == "Object.isFrozen" and current.writable and not current.is_accessor:
            return False
    return True


@builtin("Object.prototype.hasOwnProperty")
def has_own_property(it: Call) -> Value:
    """sec-object.prototype.hasownproperty"""
    key = to_property_key(it[0])
    return it.realm.to_object(it.this).get_own_property(key) is not None


@builtin("Object.prototype.isPrototypeOf")
def is_prototype_of(it: Call) -> Value:
    """sec-object.prototype.isprototypeof"""
    value = it[0]
    return isinstance(value, Object) and inherits(value, it.realm.to_object(it.this))


@builtin("Object.prototype.propertyIsEnumerable")
def property_is_enumerable(it: Call) -> Value:
    """sec-object.prototype.propertyisenumerable"""
    key = to_property_key(it[0])
    return is_enumerable(with_known_attributes(it.realm.to_object(it.this)), key)


@builtin("Object.prototype.toLocaleString")
def to_locale_string(it: Call) -> Value:
    """sec-object.prototype.tolocalestring"""
    return invoke(it.realm, it.this, "toString", [])


@builtin("Object.prototype.toString")
def object_to_string(it: Call) -> Value:
    """sec-object.prototype.tostring"""
    if isinstance(it.this, Nullish):
        return f"[object {it.this.value.capitalize()}]"
    target = it.realm.to_object(it.this)
    builtin_tag = _builtin_tag(target)
    tag = target.get(SYMBOLS["toStringTag"])
    if isinstance(tag, ChosenString):
        tag.refuse()
    if not isinstance(tag, str):
        tag = builtin_tag
    return concatenate_texts("[object ", tag, "]")


def _builtin_tag(target: Object) -> str:
    if isinstance(target, GlobalObject):
        raise CannotJudge("the kind of the global object is the host's")
    if is_array(target):
        return "Array"
    if isinstance(target, Arguments):
        return "Arguments"
    if target.is_callable:
        return "Function"
    if isinstance(target, ErrorObject):
        return "Error"
    return _TAGS_OF_WRAPPERS.get(type(wrapped_primitive(target)), "Object")


@builtin("Object.prototype.valueOf")
def value_of(it: Call) -> Value:
    """sec-object.prototype.valueof"""
    return it.realm.to_object(it.this)


@builtin("get Object.prototype.__proto__")
def get_proto(it: Call) -> Value:
    """sec-get-object.prototype.__proto__"""
    return it.realm.to_object(it.this).get_prototype_of() or NULL


@builtin("set Object.prototype.__proto__")
def set_proto(it: Call) -> Value:
    """sec-set-object.prototype.__proto__"""
    target = require_object_coercible(it.this)
    if not isinstance(target, Object) or not (it[0] is NULL or isinstance(it[0], Object)):
        return UNDEFINED
    if not target.set_prototype_of(prototype_argument(it[0])):
        raise type_error("a prototype that cannot be set")
    return UNDEFINED


@builtin("Object.prototype.__defineGetter__", "Object.prototype.__defineSetter__")
def define_accessor(it: Call) -> Value:
    """sec-object.prototype.__defineGetter__, sec-object.prototype.__defineSetter__"""
    target = it.realm.to_object(it.this)
    function = require_callable(it[1], "an accessor")
    if it.callee == "Object.prototype.__defineGetter__":
        given = Descriptor(getter=function, enumerable=True, configurable=True)
    else:
        given = Descriptor(setter=function, enumerable=True, configurable=True)
    key = to_property_key(it[0])
    it.realm.need_to_change(target, key)
    define_property_or_throw(target, key, given)
    return UNDEFINED


@builtin("Object.prototype.__lookupGetter__", "Object.prototype.__lookupSetter__")
def lookup_accessor(it: Call) -> Value:
    """sec-object.prototype.__lookupGetter__, sec-object.prototype.__lookupSetter__"""
    holder: Object | None = it.realm.to_object(it.this)
    key = to_property_key(it[0])
    while holder:
        it.realm.step()
        descriptor = describe_own_property(it.realm, holder, key)
        if isinstance(descriptor, Object):
            field = "get" if it.callee == "Object.prototype.__lookupGetter__" else "set"
            return descriptor.properties.get(field, Property()).value
        holder = holder.get_prototype_of()
    return UNDEFINED
