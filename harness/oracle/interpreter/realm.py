"""One case's world: its built-ins, made on first use, and a record of what the case touched."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from harness.errors import CannotJudge
from harness.language.builtins import INTRINSICS, PRESENCE_TESTS, is_standard_global
from harness.language.features import FUNCTION_NAME, HIDDEN_BUILTIN
from harness.language.tree import Node
from harness.oracle.function_object import RESTRICTED_KEYS, STANDARD_KEYS

from . import extensions
from .agent import Agent
from .arrays import Array
from .bindings import Binding
from .constants import CONSTANTS, UNSCOPABLES
from .conversions import SYMBOLS
from .values import (
    UNDEFINED,
    ChosenString,
    EnginesChoice,
    ErrorObject,
    Key,
    Nullish,
    Object,
    Property,
    Symbol,
    Throw,
    Value,
    hidden,
    type_error,
)
from .wrappers import StringObject, Wrapper

MAX_STEPS = 200_000
# What is large costs steps, so that their budget also bounds the memory that a program can take.
_CHARACTERS_IN_A_STEP = 4096
_ELEMENTS_IN_A_STEP = 8

_HIDDEN_BUILTINS = frozenset(
    {"%GeneratorFunction%", "%GeneratorFunction%.prototype", "%GeneratorPrototype%"}
    | {"%AsyncGeneratorFunction%", "%AsyncGeneratorFunction%.prototype", "%AsyncGeneratorPrototype%"}
    | {"%AsyncFunction%", "%AsyncFunction%.prototype", "%AsyncIteratorPrototype%"}
)
_WRAPPERS = {bool: "Boolean", float: "Number", int: "BigInt", str: "String", Symbol: "Symbol"}
_CONSTANTS: dict[str, Value] = {"undefined": UNDEFINED, "NaN": float("nan"), "Infinity": float("inf")}


@dataclass(slots=True)
class Call:
    """A call of a built-in. An index gives an argument."""

    realm: Realm
    this: Value
    arguments: list[Value]
    new_target: Object | None
    callee: str

    def __getitem__(self, index: int) -> Value:
        return self.arguments[index] if index < len(self.arguments) else UNDEFINED

    def prototype_for(self, constructor: str) -> Object:
        """For a constructor's instance. Without `new`, the constructor itself stands for NewTarget."""
        new_target = self.new_target or self.realm.intrinsic(constructor)
        return self.realm.prototype_from_constructor(new_target, f"{constructor}.prototype")


Behaviour = Callable[[Call], Value]


class Realm:
    def __init__(self, behaviours: dict[str, Behaviour], max_steps: int = MAX_STEPS) -> None:
        self.behaviours = behaviours
        self.needs: set[str] = set()
        self.changed_builtins = False
        self.registered_symbols: dict[str, Symbol] = {}
        self.template_objects: dict[Node, Object] = {}
        self._intrinsics: dict[str, Builtin] = {}
        self._steps = 0
        self.max_steps = max_steps
        self.disputed: str | None = None  # the reference, once the case has done something in dispute
        self.disputes: dict[Node, str] = {}  # the declarations that would do so, if they were reached
        self.joined_keys: tuple[str, list[str]] | None = None  # the text, and the keys barred from it
        self.being_joined: list[Object] = []
        self.agent = Agent()
        self.global_lexicals: dict[str, Binding] = {}
        self.global_object = GlobalObject(self)

    def step(self, count: int = 1) -> None:
        self._steps += count
        if self.joined_keys:
            raise CannotJudge("engines may add keys, so a list of them must be the case's last step")
        if self._steps > self.max_steps:
            raise CannotJudge(f"the program takes more than {self.max_steps:,} steps")

    def noted(self, value: Value) -> Value:
        """For a value that the program is about to get."""
        if type(value) is Builtin and value.id in _HIDDEN_BUILTINS:
            self.needs.add(HIDDEN_BUILTIN)
        return value

    def paid_for(self, made: Value) -> Value:
        if isinstance(made, str):
            self.pay_for_characters(len(made))
        return made

    def pay_for_characters(self, count: int) -> None:
        if count >= _CHARACTERS_IN_A_STEP:
            self.step(count // _CHARACTERS_IN_A_STEP)

    def intrinsic(self, identifier: str) -> Builtin:
        if identifier not in self._intrinsics:
            kind = _ArrayPrototype if identifier == "Array.prototype" else Builtin
            self._intrinsics[identifier] = kind(self, identifier)
        return self._intrinsics[identifier]

    def need_builtin(self, identifier: str) -> None:
        if identifier in PRESENCE_TESTS:
            self.needs.add(f"builtin:{identifier}")

    def need_to_change(self, target: Object, key: Key) -> None:
        if target.is_callable and key in ("name", "length"):
            self.needs.add("configurable-name")

    def new_object(self, **members: Value) -> Object:
        made = Object(self.intrinsic("Object.prototype"))
        for name, value in members.items():
            made.properties[name] = Property(value)
        return made

    def caught(self, thrown: Throw) -> Value:
        """The value of a throw completion, for a program to hold."""
        error = thrown.value
        if isinstance(error, ErrorObject) and not error.is_held:
            error.is_held = True
            error.prototype = self.intrinsic(f"{error.name}.prototype")
        return error

    def restricted_property(self, configurable: bool) -> Property:
        thrower = self.intrinsic("%ThrowTypeError%")
        return Property(UNDEFINED, False, configurable, True, thrower, thrower, enumerable=False)

    def new_array(self, items: Sequence[Value | None]) -> Array:
        """sec-createarrayfromlist. None leaves a hole."""
        self.step(len(items) // _ELEMENTS_IN_A_STEP)
        return Array(self.intrinsic("Array.prototype"), items)

    def get(self, base: Value, key: Key) -> Value:
        """sec-getv"""
        if key == "name" and isinstance(base, Function):
            self.needs.add(FUNCTION_NAME)
        if isinstance(base, Object):
            return self.noted(base.get(key))
        if isinstance(base, Nullish):
            raise type_error("a property of null or undefined")
        if isinstance(base, ChosenString) and not base.is_optional and key in ("concat", "toString"):
            return self.intrinsic("String.prototype").get(key, base)
        return self.to_object(base).get(key, base)

    def to_object(self, value: Value) -> Object:
        """sec-toobject"""
        if isinstance(value, Object):
            return value
        if isinstance(value, Nullish):
            raise type_error("null or undefined used as an object")
        if isinstance(value, ChosenString):
            value.refuse()
        prototype = self.intrinsic(f"{_WRAPPERS[type(value)]}.prototype")
        if isinstance(value, str):
            return StringObject(prototype, value)
        return Wrapper(prototype, value)

    def prototype_from_constructor(self, constructor: Object, fallback: str) -> Object:
        """sec-getprototypefromconstructor"""
        prototype = constructor.get("prototype")
        if isinstance(prototype, Object):
            return prototype
        constructor.get_function_realm()
        return self.intrinsic(fallback)


class Function(Object):
    is_callable = True
    barred_keys: tuple[str, ...] = STANDARD_KEYS + RESTRICTED_KEYS

    def set_length_and_name(self, length: float, name: str) -> None:
        self.properties["length"] = hidden(length, writable=False)
        self.properties["name"] = hidden(name, writable=False)

    def get_own_property(self, key: Key) -> Property | None:
        is_free = (key in extensions.OF_FUNCTIONS or key in RESTRICTED_KEYS) and key not in self.barred_keys
        if is_free and key not in self.properties:
            raise EnginesChoice(f"engines may give functions a `{key}` of their own")
        return self.properties.get(key)

    def define(self, key: Key, new: Property) -> bool:
        prototype = self.properties.get("prototype")
        if (
            key in extensions.OF_FUNCTIONS
            and self.is_constructor
            and prototype
            and not prototype.writable
            and self.extensible
        ):
            self.properties.setdefault(key, new)  # every engine lets a class have such a member
        return super().define(key, new)


class Builtin(Object):
    """A standard built-in. A key that the table lacks may be an engine's own, so it is not judged."""

    def __init__(self, realm: Realm, identifier: str) -> None:
        self.realm = realm
        self.id = identifier
        self.facts = facts = INTRINSICS[identifier]
        super().__init__(realm.intrinsic(facts.prototype) if facts.prototype else None)
        self.is_callable = facts.is_function
        self.is_constructor = facts.is_constructor
        self.disputed_length = facts.disputed_length
        self._settled: set[Key] = set()
        if facts.name is not None and facts.length is not None:
            self.extensible = identifier != "%ThrowTypeError%"  # the only one that is frozen
            self.properties["length"] = hidden(float(facts.length), False, self.extensible)
            self.properties["name"] = hidden(facts.name, False, self.extensible)
            self.barred_keys = STANDARD_KEYS + RESTRICTED_KEYS

    def own_keys(self) -> list[Key]:
        if self.barred_keys is None or self.facts.members:
            raise CannotJudge(f"the keys of {self.id} have no fixed order")
        return super().own_keys()

    def keys_to_enumerate(self) -> list[Key]:
        """Only a program's own properties are enumerable on a standard prototype or method."""
        if self.id.isidentifier():
            return self.own_keys()
        if any(
            own.enumerable and self._spelling(key) in self.facts.members
            for key, own in self.properties.items()
        ):
            raise CannotJudge(f"the keys of {self.id} have no fixed order")
        return Object.own_keys(self)

    def before_change(self) -> None:
        self.realm.changed_builtins = True

    def set_prototype_of(self, parent: Object | None) -> bool:
        if self.id == "Object.prototype":  # sec-set-immutable-prototype
            return parent is None
        return super().set_prototype_of(parent)

    def set(self, key: Key, value: Value, receiver: Value | None = None) -> bool:
        """An inherited method of the engine's own would not keep an instance from getting a property."""
        is_inherited = receiver is not None and receiver is not self and not self.is_callable
        is_unheard_of = key not in extensions.OF_ERRORS and self._spelling(key) not in self.facts.members
        if is_inherited and is_unheard_of and self.prototype and self._is_in_doubt(key):
            return self.prototype.set(key, value, receiver)
        return super().set(key, value, receiver)

    def get_own_property(self, key: Key) -> Property | None:
        if key not in self._settled:
            found = key not in self.properties and self._standard_property(key)
            if found:
                self.properties[key] = found
            self._settled.add(key)
        return self.properties.get(key)

    def _spelling(self, key: Key) -> str | None:
        if isinstance(key, str):
            return None if key.startswith("@") else key
        if key.well_known:
            return f"@{str(key.description).removeprefix('Symbol.')}"
        return None

    def _standard_property(self, key: Key) -> Property | None:
        realm, spelling = self.realm, self._spelling(key)
        if self.id == "Symbol" and isinstance(key, str) and key in SYMBOLS:
            realm.need_builtin(f"Symbol.{key}")
            return hidden(SYMBOLS[key], writable=False, configurable=False)
        if (self.id, spelling) in CONSTANTS:
            return replace(CONSTANTS[self.id, spelling])
        if (self.id, spelling) == ("Array.prototype", "@unscopables"):
            names = Object(None)
            names.properties = {name: Property(True) for name in UNSCOPABLES}
            return hidden(names, writable=False)
        if key in RESTRICTED_KEYS and self.id == "Function.prototype":  # sec-addrestrictedfunctionproperties
            return realm.restricted_property(configurable=True)
        member = self.facts.members.get(spelling or "")
        if member is None:
            if self._is_in_doubt(key):
                raise CannotJudge(f"`{spelling}` of {self.id} is not a standard built-in function")
            return None
        realm.need_builtin(member.id)
        if member.value:
            return hidden(realm.intrinsic(member.value), member.writable, not member.locked)
        getter, setter = (
            realm.intrinsic(part) if part else UNDEFINED for part in (member.getter, member.setter)
        )
        return Property(is_accessor=True, getter=getter, setter=setter, enumerable=False)

    def _is_in_doubt(self, key: Key) -> bool:
        """Whether an engine may have added the key, given that the table lacks it."""
        spelling = self._spelling(key)
        if key in self.properties or key in self._settled or spelling is None:
            return False
        if (self.id, spelling) in CONSTANTS or key in (self.barred_keys or ()):
            return False
        if self.id == "Object.prototype" or self.id.endswith(("Function.prototype", "Function%.prototype")):
            return key in extensions.OF_FUNCTIONS
        if isinstance(key, Symbol):
            return False  # the standard's algorithms look for each of the well-known symbols
        # What it inherits from the standard, an engine has no reason to shadow.
        holder = self.prototype
        while isinstance(holder, Builtin):
            if spelling in holder.facts.members:
                return False
            holder = holder.prototype
        return not extensions.is_never_added(key)

    def call(self, this: Value, arguments: list[Value]) -> Value:
        return self._behave(this, arguments, None)

    def construct(self, arguments: list[Value], new_target: Object) -> Object:
        made = self._behave(UNDEFINED, arguments, new_target)
        assert isinstance(made, Object)
        return made

    def _behave(self, this: Value, arguments: list[Value], new_target: Object | None) -> Value:
        if not self.is_callable:
            raise type_error("call of an object that is not a function")
        if self.id not in self.realm.behaviours:
            for value in (this, *arguments):
                if isinstance(value, ChosenString):
                    value.refuse()
            raise CannotJudge(f"calling {self.id} is outside the oracle's subset")
        if self.realm.agent.recursion:
            self.realm.agent.recursion.note_builtin(self.id)
        it = Call(self.realm, this, arguments, new_target, self.id)
        return self.realm.noted(self.realm.paid_for(self.realm.behaviours[self.id](it)))


class _ArrayPrototype(Builtin, Array):
    """sec-properties-of-the-array-prototype-object: it is itself an array."""


class GlobalObject(Object):
    """Holds the standard globals and the case's own. Any other name may be the host's."""

    def __init__(self, realm: Realm) -> None:
        super().__init__(None)
        self.realm = realm
        self.created: set[str] = set()
        # For a script that an engine has run, the recorder tells these of the host.
        self.absent: set[str] = set()
        self.reserved: set[str] = set()
        self.missing: dict[Value, str] = {}  # the name that each ReferenceError was about

    def lacks(self, key: Key) -> bool:
        is_absent = isinstance(key, str) and key in self.absent and not self._may_inherit(key)
        return is_absent and key not in self.properties

    def unresolvable(self, name: str) -> Throw:
        thrown = Throw(error="ReferenceError", reason="a name that is not declared")
        self.missing[thrown.value] = name
        return thrown

    def has_property(self, key: Key) -> bool:
        return not self.lacks(key) and super().has_property(key)

    def get(self, key: Key, receiver: Value | None = None) -> Value:
        if self.lacks(key):
            return UNDEFINED
        return super().get(key, receiver)

    def get_prototype_of(self) -> Object | None:
        raise CannotJudge("the global object's prototype is the host's")

    def get_own_property(self, key: Key) -> Property | None:
        if key not in self.properties:
            if not isinstance(key, str):
                raise CannotJudge("the symbols of the global object are the host's")
            if not is_standard_global(key):
                raise CannotJudge(f"`{key}` is neither declared in the case nor a standard built-in")
            self.realm.need_builtin(key)
            value = self if key == "globalThis" else _CONSTANTS.get(key)
            self.properties[key] = Property(
                self.realm.intrinsic(key) if value is None else value, writable=key not in _CONSTANTS
            )
        return self.properties[key]

    def own_keys(self) -> list[Key]:
        raise CannotJudge("the global object's keys are the host's")

    def is_extensible(self) -> bool:
        raise CannotJudge("the state of the global object is the host's")

    def declare(self, name: str) -> Property:
        if name in _CONSTANTS or name in self.reserved:
            raise CannotJudge(f"declaring `{name}` is outside the oracle's subset")
        if is_standard_global(name):
            self.realm.changed_builtins = True
            self.realm.needs.add("global-var")
            self.get_own_property(name)
        else:
            self.created.add(name)
        return self.properties.setdefault(name, Property())

    def set(self, key: Key, value: Value, receiver: Value | None = None) -> bool:
        if receiver is not None:
            self.before_change()
        if not isinstance(key, str):
            raise CannotJudge("a symbol on the global object is outside the oracle's subset")
        if key not in self.properties and (key == "__proto__" or self._may_inherit(key)):
            raise CannotJudge(f"what assigning to `{key}` does depends on the global object's prototype")
        self.declare(key).value = value
        return True

    def _may_inherit(self, key: str) -> bool:
        return self.realm.changed_builtins and key in self.realm.intrinsic("Object.prototype").properties

    def before_change(self) -> None:
        raise CannotJudge("redefining a property of the global object is outside the oracle's subset")
