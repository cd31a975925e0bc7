"""Callables without source text: bound functions (10.4.1) and anonymous built-ins."""

import math

from harness.errors import CannotJudge
from harness.oracle.function_object import set_function_name
from harness.oracle.origins import Origin

from .agent import MAX_NESTING, check_argument_count
from .realm import Behaviour, Call, Function, Realm
from .values import ChosenString, Object, Value, construct


class BoundFunction(Function):
    named_by: str = Origin.BIND

    def __init__(self, target: Object, this: Value, arguments: list[Value]) -> None:
        """sec-function.prototype.bind"""
        super().__init__(target.get_prototype_of())
        self.target, self.this, self.arguments = target, this, arguments
        self.depth: int = target.depth + 1 if isinstance(target, BoundFunction) else 1
        self.is_constructor, self.disputed_length = target.is_constructor, target.disputed_length
        is_plain = target.counted_by in (Origin.PLAIN_PARAMETERS, Origin.STANDARD)
        self.counted_by = Origin.BIND if is_plain else target.counted_by
        length = target.get("length") if target.get_own_property("length") else 0.0
        if not isinstance(length, float) or not length > 0:
            length = 0.0
        elif length != math.inf:
            length = max(float(math.trunc(length) - len(arguments)), 0.0)
        name = target.get("name")
        if isinstance(name, ChosenString):
            name.refuse()
        self.set_length_and_name(length, set_function_name(name if isinstance(name, str) else "", "bound"))

    def get_function_realm(self) -> None:
        self.target.get_function_realm()

    def call(self, this: Value, arguments: list[Value]) -> Value:
        return self.target.call(self.this, self._passed_on(arguments))

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        return construct(
            self.target, self._passed_on(arguments), self.target if new_target is self else new_target
        )

    def _passed_on(self, arguments: list[Value]) -> list[Value]:
        if self.depth > MAX_NESTING:
            raise CannotJudge(
                f"a function is bound {self.depth} times, and the size of the stack is the engine's choice"
            )
        check_argument_count(len(self.arguments) + len(arguments))
        return self.arguments + arguments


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
