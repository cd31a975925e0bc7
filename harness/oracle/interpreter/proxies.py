"""Proxy exotic objects (clause 10.5): each trap, and the invariants that its result must keep."""

from collections.abc import Callable
from functools import partial

from harness.errors import CannotJudge

from .arrays import Array
from .descriptors import from_property_descriptor, to_property_descriptor
from .operations import get_method, length_of_array_like, require_object
from .realm import GlobalObject, Realm
from .values import (
    NULL,
    UNDEFINED,
    ChosenString,
    Descriptor,
    Key,
    Nullish,
    Object,
    Opaque,
    Property,
    Symbol,
    Value,
    same_value,
    to_boolean,
    type_error,
)

Trap = Callable[..., Value]


def _invariant(holds: bool, trap: str) -> None:
    if not holds:
        raise type_error(f"a proxy's `{trap}` trap breaks an invariant")


def _call_trap(function: Object, handler: Object, *arguments: Value) -> Value:
    return function.call(handler, list(arguments))


class Proxy(Object):
    is_proxy = True

    def __init__(self, realm: Realm, target: Value, handler: Value) -> None:
        """sec-proxycreate"""
        if not isinstance(target, Object) or not isinstance(handler, Object):
            raise type_error("a proxy needs two objects")
        super().__init__(None)
        self.realm = realm
        self.target = target
        self.handler: Object | None = handler
        self.is_callable, self.is_constructor = target.is_callable, target.is_constructor
        self.named_by, self.counted_by = target.named_by, target.counted_by
        self.disputed_length, self.barred_keys = target.disputed_length, target.barred_keys

    def revoke(self) -> None:
        self.handler = None

    def validate_non_revoked(self) -> Object:
        """sec-validatenonrevokedproxy, which here also gives the handler"""
        if self.handler is None:
            raise type_error("use of a revoked proxy")
        return self.handler

    def _trap(self, name: str) -> Trap | None:
        """The handler's method, with the target as its first argument."""
        self.realm.step()
        handler = self.validate_non_revoked()
        function = get_method(self.realm, handler, name)
        if function is None:
            return None
        if isinstance(behind_proxies(self), GlobalObject):
            raise CannotJudge("a trap's invariants depend on the attributes of the global object's names")
        return partial(_call_trap, function, handler, self.target)

    def _refuse_trap(self, name: str) -> None:
        found = self.validate_non_revoked().find(name)
        if found and (found.is_accessor or not isinstance(found.value, Nullish)):
            raise CannotJudge(f"what a proxy's `{name}` trap would do here is not known")

    def find_own(self, key: Key) -> Property | None:
        self._refuse_trap("getOwnPropertyDescriptor")
        return self.target.find_own(key)

    def find(self, key: Key) -> Property | None:
        self._refuse_trap("get")
        return self.target.find(key)

    def get_function_realm(self) -> None:
        self.validate_non_revoked()
        self.target.get_function_realm()

    def get_prototype_of(self) -> Object | None:
        """sec-proxy-object-internal-methods-and-internal-slots-getprototypeof"""
        trap = self._trap("getPrototypeOf")
        if trap is None:
            return self.target.get_prototype_of()
        result = trap()
        parent = None
        if result is not NULL:
            parent = require_object(result, "a prototype")
        _invariant(self.target.is_extensible() or parent is self.target.get_prototype_of(), "getPrototypeOf")
        return parent

    def set_prototype_of(self, parent: Object | None) -> bool:
        """sec-proxy-object-internal-methods-and-internal-slots-setprototypeof-v"""
        trap = self._trap("setPrototypeOf")
        if trap is None:
            return self.target.set_prototype_of(parent)
        if not to_boolean(trap(parent or NULL)):
            return False
        _invariant(self.target.is_extensible() or parent is self.target.get_prototype_of(), "setPrototypeOf")
        return True

    def is_extensible(self) -> bool:
        """sec-proxy-object-internal-methods-and-internal-slots-isextensible"""
        trap = self._trap("isExtensible")
        if trap is None:
            return self.target.is_extensible()
        result = to_boolean(trap())
        _invariant(result == self.target.is_extensible(), "isExtensible")
        return result

    def prevent_extensions(self) -> bool:
        """sec-proxy-object-internal-methods-and-internal-slots-preventextensions"""
        trap = self._trap("preventExtensions")
        if trap is None:
            return self.target.prevent_extensions()
        result = to_boolean(trap())
        _invariant(not result or not self.target.is_extensible(), "preventExtensions")
        return result

    def get_own_property(self, key: Key) -> Property | None:
        """sec-proxy-object-internal-methods-and-internal-slots-getownproperty-p"""
        name = "getOwnPropertyDescriptor"
        trap = self._trap(name)
        if trap is None:
            return self.target.get_own_property(key)
        result = trap(key)
        if result is UNDEFINED:
            self._check_may_be_absent(key, name)
            return None
        require_object(result, "a property descriptor")
        current = self.target.get_own_property(key)
        is_extensible = self.target.is_extensible()
        reported = to_property_descriptor(result).applied_to(None)
        if current is None:
            _invariant(is_extensible and reported.configurable, name)
            return reported
        _invariant(Descriptor.of(reported).is_compatible_with(current), name)
        if not reported.configurable:
            _invariant(not current.configurable, name)
            _invariant(reported.is_accessor or reported.writable or not current.writable, name)
        return reported

    def _check_may_be_absent(self, key: Key, trap: str) -> None:
        current = self.target.get_own_property(key)
        if current:
            _invariant(current.configurable and self.target.is_extensible(), trap)

    def define(self, key: Key, new: Property) -> bool:
        return self.define_own_property(key, Descriptor.of(new))

    def define_own_property(self, key: Key, given: Descriptor) -> bool:
        """sec-proxy-object-internal-methods-and-internal-slots-defineownproperty-p-desc"""
        name = "defineProperty"
        trap = self._trap(name)
        if trap is None:
            return self.target.define_own_property(key, given)
        if not to_boolean(trap(key, from_property_descriptor(self.realm, given))):
            return False
        current = self.target.get_own_property(key)
        is_extensible = self.target.is_extensible()
        if current is None:
            _invariant(is_extensible and given.configurable is not False, name)
            return True
        _invariant(given.is_compatible_with(current), name)
        if current.configurable:
            _invariant(given.configurable is not False, name)
        elif current.writable and not current.is_accessor:
            _invariant(given.writable is not False, name)
        return True

    def has_property(self, key: Key) -> bool:
        """sec-proxy-object-internal-methods-and-internal-slots-hasproperty-p"""
        trap = self._trap("has")
        if trap is None:
            return self.target.has_property(key)
        result = to_boolean(trap(key))
        if not result:
            self._check_may_be_absent(key, "has")
        return result

    def get(self, key: Key, receiver: Value | None = None) -> Value:
        """sec-proxy-object-internal-methods-and-internal-slots-get-p-receiver"""
        if receiver is None:
            receiver = self
        trap = self._trap("get")
        if trap is None:
            return self.target.get(key, receiver)
        result = trap(key, receiver)
        current = self.target.get_own_property(key)
        if current and not current.configurable:
            if current.is_accessor:
                _invariant(current.getter is not UNDEFINED or same_value(result, UNDEFINED), "get")
            else:
                _invariant(current.writable or same_value(result, current.value), "get")
        return result

    def set(self, key: Key, value: Value, receiver: Value | None = None) -> bool:
        """sec-proxy-object-internal-methods-and-internal-slots-set-p-v-receiver"""
        if receiver is None:
            receiver = self
        trap = self._trap("set")
        if trap is None:
            return self.target.set(key, value, receiver)
        if not to_boolean(trap(key, value, receiver)):
            return False
        current = self.target.get_own_property(key)
        if current and not current.configurable:
            if current.is_accessor:
                _invariant(current.setter is not UNDEFINED, "set")
            else:
                _invariant(current.writable or same_value(value, current.value), "set")
        return True

    def delete(self, key: Key) -> bool:
        """sec-proxy-object-internal-methods-and-internal-slots-delete-p"""
        trap = self._trap("deleteProperty")
        if trap is None:
            return self.target.delete(key)
        if not to_boolean(trap(key)):
            return False
        self._check_may_be_absent(key, "deleteProperty")
        return True

    def own_keys(self) -> list[Key]:
        """sec-proxy-object-internal-methods-and-internal-slots-ownpropertykeys"""
        trap = self._trap("ownKeys")
        if trap is None:
            keys = self.target.own_keys()
            self.barred_keys = self.target.barred_keys
            if self.barred_keys is not None:  # the caller would show these traps the keys that engines add
                self._refuse_trap("getOwnPropertyDescriptor")
                self._refuse_trap("defineProperty")
            return keys
        reported = self._list_of_keys(trap())
        _invariant(len(set(reported)) == len(reported), "ownKeys")
        is_extensible = self.target.is_extensible()
        actual = self.target.own_keys()
        barred = self.target.barred_keys
        if barred is not None and (not is_extensible or "caller" not in barred):
            raise CannotJudge("engines may add keys that a proxy's `ownKeys` trap would have to list")
        current = [self.target.get_own_property(key) for key in actual]
        permanent = {key for key, own in zip(actual, current, strict=True) if own and not own.configurable}
        _invariant(permanent <= set(reported), "ownKeys")
        _invariant(is_extensible or set(actual) == set(reported), "ownKeys")
        self.barred_keys = None
        return reported

    def _list_of_keys(self, value: Value) -> list[Key]:
        """sec-createlistfromarraylike, of property keys"""
        source = require_object(value, "a list")
        keys: list[Key] = []
        for index in range(length_of_array_like(source)):
            self.realm.step()
            key = source.get(str(index))
            if isinstance(key, ChosenString):
                key.refuse()
            if not isinstance(key, str | Symbol):
                raise type_error("a key that is neither a string nor a symbol")
            keys.append(key)
        return keys

    def call(self, this: Value, arguments: list[Value]) -> Value:
        """sec-proxy-object-internal-methods-and-internal-slots-call-thisargument-argumentslist"""
        if not self.is_callable:
            return super().call(this, arguments)
        if self.realm.agent.recursion:
            self.realm.agent.recursion.has_called_a_proxy = True
        trap = self._trap("apply")
        if trap is None:
            return self.target.call(this, arguments)
        return trap(this, self.realm.new_array(arguments))

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        """sec-proxy-object-internal-methods-and-internal-slots-construct-argumentslist-newtarget"""
        trap = self._trap("construct")
        if trap is None:
            return self.target.construct(arguments, new_target)
        return require_object(trap(self.realm.new_array(arguments), new_target), "an instance")


def behind_proxies(value: Value) -> Value:
    while isinstance(value, Proxy):
        value = value.target
    return value


def is_array(value: Value) -> bool:
    """sec-isarray"""
    if isinstance(value, Proxy):
        value.validate_non_revoked()
        return is_array(value.target)
    if isinstance(value, Opaque):
        raise CannotJudge(f"the kind of {value.what} is outside the oracle's subset")
    return isinstance(value, Array)
