"""Environment Records (clause 9.1).

`this`, `new.target` and private names are kept as bindings whose names no identifier can have,
so that arrows inherit them as they inherit everything else.
"""

from __future__ import annotations

from typing import Any, cast

from harness.errors import CannotJudge
from harness.language.builtins import is_standard_global

from .realm import Binding, Realm
from .values import UNDEFINED, Value, type_error


class Scope:
    __slots__ = ("bindings", "disposals", "holds_vars", "in_global_code", "parent", "realm", "strict", "text")

    def __init__(self, realm: Realm, text: str, strict: bool, parent: Scope | None = None) -> None:
        self.realm = realm
        self.text = text  # what the ranges of the code in this scope index
        self.strict = strict
        self.parent = parent
        self.bindings: dict[str, Binding] = {} if parent else realm.global_lexicals
        self.holds_vars = parent is None
        self.disposals: tuple[tuple[Value, Value], ...] = ()  # each `using` value's method, and that value
        # Code from indirect eval or `Function` sees the case's names only if they really are global.
        self.in_global_code: bool = parent is not None and parent.in_global_code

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
            if scope.parent is None:
                return None
            scope = scope.parent
        if scope.parent is None and self.in_global_code:
            self.realm.needs.add("global-lexical")
        return scope

    def resolve(self, name: str) -> Binding | None:
        scope = self.holder(name)
        return scope.bindings[name] if scope else None

    def delete(self, name: str) -> bool:
        """sec-declarative-environment-records-deletebinding-n"""
        scope = self.holder(name)
        if scope is None or scope.parent is None:
            raise CannotJudge("deleting a global name is outside the oracle's subset")
        if (binding := scope.bindings[name]).is_deletable:
            binding.kind = "deleted"
            del scope.bindings[name]
        return binding.is_deletable

    def get(self, name: str) -> Value:
        if binding := self.resolve(name):
            return cast(Value, binding.read())
        self._note_global_use(name)
        return self.realm.global_object.get(name)

    def assign(self, name: str, binding: Binding | None, value: Value) -> None:
        """`binding` is what the name resolved to before the value was evaluated."""
        if binding is None:
            self._note_global_use(name)
            self.realm.global_object.set(name, value)
            return
        binding.read()
        if binding.kind == "deleted":
            raise CannotJudge(
                "assignment to a name that was deleted meanwhile is outside the oracle's subset"
            )
        if binding.kind == "const" or (binding.kind == "function-name" and self.strict):
            raise type_error("assignment to a constant")
        if binding.kind != "function-name":
            binding.value = value

    def _note_global_use(self, name: str) -> None:
        if self.in_global_code and not is_standard_global(name):
            self.realm.needs.add("global-var")

    def declare_var(self, name: str, value: Value | None = None, is_deletable: bool = False) -> None:
        if self.parent is None:
            slot: Any = self.realm.global_object.declare(name)
        else:
            slot = self.bindings.setdefault(name, Binding(UNDEFINED, "var", is_deletable))
        if value is not None:
            slot.value = value

    def declare_lexical(self, name: str, kind: str, value: Value | None = None) -> None:
        if self.parent is None and name in ("undefined", "NaN", "Infinity"):
            raise CannotJudge(f"declaring `{name}` is outside the oracle's subset")
        self.bindings[name] = Binding(value, kind)

    def this(self) -> Value:
        if binding := self.resolve("%this"):
            return cast(Value, binding.read())
        self.realm.needs.add("global-var")
        return self.realm.global_object

    def special(self, name: str) -> Any:
        binding = self.resolve(name)
        if binding is None:
            raise CannotJudge(f"`{name.lstrip('%')}` here is outside the oracle's subset")
        return binding.read()
