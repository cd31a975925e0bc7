"""Callables without source text: bound functions (10.4.1), proxies (10.5) and anonymous built-ins."""

import math

from harness.errors import CannotJudge
from harness.oracle.function_object import set_function_name
from harness.oracle.origins import Origin

from .realm import Behaviour, Call, Function, Realm
from .values import Key, Nullish, Object, Property, Value, construct, type_error


class BoundFunction(Function):
    named_by: str = Origin.BIND

    def __init__(self, target: Object, this: Value, arguments: list[Value]) -> None:
        """sec-function.prototype.bind"""
        super().__init__(target.get_prototype_of())
        self.target, self.this, self.arguments = target, this, arguments
        self.is_constructor, self.disputed_length = target.is_constructor, target.disputed_length
        is_plain = target.counted_by in (Origin.PLAIN_PARAMETERS, Origin.STANDARD)
        self.counted_by = Origin.BIND if is_plain else target.counted_by
        length = target.get("length") if target.get_own_property("length") else 0.0
        if not isinstance(length, float) or not length > 0:
            length = 0.0
        elif length != math.inf:
            length = max(float(math.trunc(length) - len(arguments)), 0.0)
        name = target.get("name")
        self.set_length_and_name(length, set_function_name(name if isinstance(name, str) else "", "bound"))

    def call(self, this: Value, arguments: list[Value]) -> Value:
        return self.target.call(self.this, self.arguments + arguments)

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        return construct(
            self.target, self.arguments + arguments, self.target if new_target is self else new_target
        )


class Proxy(Object):
    """A proxy forwards to its target. Running a trap is outside the subset."""

    is_proxy = True

    def __init__(self, target: Value, handler: Value) -> None:
        """sec-proxycreate"""
        if not isinstance(target, Object) or not isinstance(handler, Object):
            raise type_error("a proxy needs two objects")
        super().__init__(None)
        self.target = target
        self.handler: Object | None = handler
        self.is_callable, self.is_constructor = target.is_callable, target.is_constructor
        self.named_by, self.counted_by = target.named_by, target.counted_by
        self.disputed_length, self.barred_keys = target.disputed_length, target.barred_keys

    def revoke(self) -> None:
        self.handler = None

    def _forward(self, trap: str) -> Object:
        if self.handler is None:
            raise type_error("use of a revoked proxy")
        found = self.handler.find(trap)
        if found and (found.is_accessor or not isinstance(found.value, Nullish)):
            raise CannotJudge(f"a proxy's `{trap}` trap is outside the oracle's subset")
        return self.target

    def get_prototype_of(self) -> Object | None:
        return self._forward("getPrototypeOf").get_prototype_of()

    def get_own_property(self, key: Key) -> Property | None:
        return self._forward("getOwnPropertyDescriptor").get_own_property(key)

    def own_keys(self) -> list[Key]:
        keys = self._forward("ownKeys").own_keys()
        self.barred_keys = self.target.barred_keys
        return keys

    def is_extensible(self) -> bool:
        return self._forward("isExtensible").is_extensible()

    def find(self, key: Key) -> Property | None:
        return self._forward("get").find(key)

    def has_property(self, key: Key) -> bool:
        return self._forward("has").has_property(key)

    def before_change(self) -> None:
        raise CannotJudge("changing a proxy is outside the oracle's subset")

    def call(self, this: Value, arguments: list[Value]) -> Value:
        return self._forward("apply").call(this, arguments)

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        return self._forward("construct").construct(arguments, new_target)


class AnonymousBuiltin(Function):
    """sec-createbuiltinfunction, for a function that an algorithm makes with an empty name."""

    def __init__(self, realm: Realm, length: int, steps: Behaviour) -> None:
        super().__init__(realm.intrinsic("Function.prototype"))
        self.set_length_and_name(float(length), "")
        self.realm = realm
        self.steps = steps

    def call(self, this: Value, arguments: list[Value]) -> Value:
        if self.realm.agent.recursion:
            self.realm.agent.recursion.effects += 1
        return self.steps(Call(self.realm, this, arguments, new_target=None, callee=""))
