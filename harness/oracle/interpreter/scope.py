"""Environment Records (clause 9.1).

`this`, `new.target` and the home object are kept as bindings whose names start with `%`,
so that arrows inherit them as they inherit everything else.
"""

from __future__ import annotations

from harness.errors import CannotJudge
from harness.language.builtins import is_standard_global
from harness.language.features import DEAD_ZONE, OWN_NAME_ASSIGNED
from harness.language.tree import Node

from .bindings import Binding, Kind, ObjectBinding
from .conversions import SYMBOLS
from .realm import Realm
from .values import UNDEFINED, Object, PrivateName, Property, Value, to_boolean


class Scope:
    __slots__ = (
        *("bindings", "code", "disposals", "holds_vars", "in_global_code", "parent", "private_names"),
        *("realm", "strict", "text", "with_object"),
    )

    def __init__(self, realm: Realm, text: str, strict: bool, parent: Scope | None = None) -> None:
        self.realm = realm
        self.text = text  # what the ranges of the code in this scope index
        self.strict = strict
        self.parent = parent
        self.holds_vars = parent is None
        self.with_object: Object | None = None
        self.disposals: tuple[tuple[Value, Value], ...] = ()  # each `using` value's method, and that value
        if parent is None:
            self.bindings: dict[str, Binding] = realm.global_lexicals
            self.private_names: dict[str, PrivateName] = {}
            self.code: Node = None  # the innermost function
            # Code from indirect eval or `Function` sees the case's names only if they really are global.
            self.in_global_code = False
        else:
            self.bindings = {}
            self.private_names = parent.private_names
            self.code = parent.code
            self.in_global_code = parent.in_global_code

    def child(self, *, strict: bool = False, holds_vars: bool = False) -> Scope:
        scope = Scope(self.realm, self.text, self.strict or strict, self)
        scope.holds_vars = holds_vars
        return scope

    def var_scope(self) -> Scope:
        scope = self
        while not scope.holds_vars and scope.parent:
            scope = scope.parent
        return scope

    def holder(self, name: str) -> Scope | None:
        """None for a name that can only be a property of the global object."""
        scope = self
        while name not in scope.bindings:
            if scope.with_object is not None and _shows(scope.with_object, name):
                return scope
            if scope.parent is None:
                return None
            scope = scope.parent
        if scope.parent is None and self.in_global_code:
            self.realm.needs.add("global-lexical")
        return scope

    def resolve(self, name: str) -> Binding | None:
        """sec-resolvebinding"""
        scope = self.holder(name)
        if scope is None:
            return None
        if scope.with_object is not None:
            return ObjectBinding(scope.with_object, name, self.strict)
        return scope.bindings[name]

    def delete(self, name: str) -> bool:
        """sec-declarative-environment-records-deletebinding-n, and its kin for objects"""
        scope = self.holder(name)
        if scope is None or scope.parent is None:
            raise CannotJudge("deleting a global name is outside the oracle's subset")
        if scope.with_object is not None:
            self.realm.need_to_change(scope.with_object, name)
            return scope.with_object.delete(name)
        binding = scope.bindings[name]
        if binding.is_deletable:
            binding.kind = Kind.DELETED
            del scope.bindings[name]
        return binding.is_deletable

    def lacks(self, name: str) -> bool:
        """Whether the name is known to be unresolvable. No `with` object is asked twice."""
        if not self.realm.global_object.lacks(name):
            return False
        scope: Scope | None = self
        while scope:
            if name in scope.bindings:
                return False
            if scope.with_object is not None:
                raise CannotJudge("`typeof` of a missing name within `with` is outside the oracle's subset")
            scope = scope.parent
        return True

    def get(self, name: str) -> Value:
        return self.read(name, self.resolve(name))

    def read(self, name: str, binding: Binding | None) -> Value:
        if binding is not None:
            if binding.value is None:
                self._note_dead_zone(binding)
            return binding.read()
        self._note_global_use(name)
        global_object = self.realm.global_object
        if global_object.lacks(name):
            raise global_object.unresolvable(name)
        return global_object.get(name)

    def assign(self, name: str, binding: Binding | None, value: Value) -> None:
        """`binding` is what the name resolved to before the value was evaluated."""
        if binding is not None:
            if binding.value is None:
                self._note_dead_zone(binding)
            if binding.kind is Kind.FUNCTION_NAME and self.strict:
                self.realm.needs.add(OWN_NAME_ASSIGNED)
            binding.write(value, self.strict)
            return
        self._note_global_use(name)
        global_object = self.realm.global_object
        if self.strict and global_object.lacks(name):
            raise global_object.unresolvable(name)
        global_object.set(name, value)

    def _note_dead_zone(self, binding: Binding) -> None:
        if not isinstance(binding, ObjectBinding):
            self.realm.needs.add(DEAD_ZONE)

    def _note_global_use(self, name: str) -> None:
        if self.in_global_code and not is_standard_global(name):
            self.realm.needs.add("global-var")

    def declare_var(self, name: str, value: Value | None = None, is_deletable: bool = False) -> None:
        slot: Property | Binding
        if self.parent is None:
            slot = self.realm.global_object.declare(name)
        else:
            slot = self.bindings.setdefault(name, Binding(UNDEFINED, Kind.VAR, is_deletable))
        if value is not None:
            slot.value = value

    def declare_lexical(self, name: str, kind: Kind, value: Value | None = None) -> None:
        if self.parent is None and name in ("undefined", "NaN", "Infinity"):
            raise CannotJudge(f"declaring `{name}` is outside the oracle's subset")
        self.bindings[name] = Binding(value, kind)

    def this(self) -> Value:
        """sec-resolvethisbinding"""
        binding = self.resolve("%this")
        if binding is not None:
            return binding.read()
        self.realm.needs.add("global-var")
        return self.realm.global_object

    def special(self, name: str) -> Value:
        binding = self.resolve(name)
        if binding is None:
            raise CannotJudge(f"`{name.lstrip('%')}` here is outside the oracle's subset")
        return binding.read()

    def private_name(self, identifier: Node) -> PrivateName:
        """sec-resolve-private-identifier"""
        return self.private_names[f"#{identifier.name}"]


def _shows(with_object: Object, name: str) -> bool:
    """sec-object-environment-records-hasbinding-n"""
    if name.startswith("%") or not with_object.has_property(name):
        return False
    unscopables = with_object.get(SYMBOLS["unscopables"])
    return not (isinstance(unscopables, Object) and to_boolean(unscopables.get(name)))
