"""The host that the oracle gives a script: what templates/recorder/host.js gives it on an engine."""

from dataclasses import dataclass
from functools import cache

from harness.errors import CannotJudge
from harness.language.hosts import COMMONJS_NAMES
from harness.language.parser import parse
from harness.language.scopes import declared_names
from harness.language.tree import Node
from harness.oracle.interpreter.bindings import Binding, Kind
from harness.oracle.interpreter.conversions import to_string
from harness.oracle.interpreter.exotic import AnonymousBuiltin
from harness.oracle.interpreter.realm import Behaviour, Call, Realm
from harness.oracle.interpreter.scope import Scope
from harness.oracle.interpreter.scripts import run_source, top_scope
from harness.oracle.interpreter.values import UNDEFINED, ChosenString, Key, Object, Property, Value, call
from harness.scripts.following.timers import Timers
from harness.scripts.output_calls import imports_assert
from harness.scripts.reach import PRINTING_FUNCTIONS
from harness.scripts.running.messages import Presence
from harness.scripts.running.recorder import PRINTING_METHODS, SILENT_METHODS, assertions_text
from harness.scripts.running.routes import TopLevel
from harness.scripts.script import Script
from harness.scripts.suites import ASSERT_MODULES, ASSERTION_NAMES

_INHERITED = frozenset({"apply", "bind", "call", "toString"})


@dataclass(frozen=True)
class HostFacts:
    """What the oracle must know of the way in which an engine has run the script."""

    top_level: TopLevel
    global_names: tuple[tuple[str, Presence], ...]
    is_main_module: bool
    gives_completion: bool


def _unknown(key: Key) -> CannotJudge:
    return CannotJudge(f"`{getattr(key, 'description', key)}` of a host's object is up to the host")


class HostObject(Object):
    """Only the properties that it is given are known."""

    def get_own_property(self, key: Key) -> Property | None:
        if key not in self.properties:
            raise _unknown(key)
        return self.properties[key]

    def own_keys(self) -> list[Key]:
        raise CannotJudge("the keys of a host's object are up to the host")


class HostFunction(AnonymousBuiltin):
    def __init__(self, realm: Realm, steps: Behaviour, name: str | None = None) -> None:
        super().__init__(realm, 0, steps)
        self.properties.clear()
        if name:
            self.set_length_and_name(0.0, name)

    def get_own_property(self, key: Key) -> Property | None:
        if key not in self.properties and key not in _INHERITED and isinstance(key, str):
            raise _unknown(key)
        return self.properties.get(key)

    def set(self, key: Key, value: Value, receiver: Value | None = None) -> bool:
        """test262's includes add to `assert`."""
        if receiver is not None or key in ("name", "length"):
            raise _unknown(key)
        self.properties[key] = Property(value)
        return True

    def own_keys(self) -> list[Key]:
        raise CannotJudge("the keys of a host's function are up to the host")


class OracleHost:
    def __init__(self, realm: Realm, script: Script, facts: HostFacts) -> None:
        self.timers = Timers()
        self._realm, self._script, self._facts = realm, script, facts
        self._console = HostObject(realm.intrinsic("Object.prototype"))
        self._require: Value = UNDEFINED
        self._sealed: dict[Object, HostFunction] = {}

    def supply(self, printing: Behaviour, showing: Behaviour, asserted: Behaviour) -> None:
        realm = self._realm
        functions = dict.fromkeys(PRINTING_FUNCTIONS, printing) | self.timers.functions()
        for name, steps in (functions | {"queueMicrotask": self._queue_microtask}).items():
            self._define(name, HostFunction(realm, steps, name if name in PRINTING_FUNCTIONS else None))
        methods = dict.fromkeys(PRINTING_METHODS, printing) | dict.fromkeys(
            SILENT_METHODS, lambda _: UNDEFINED
        )
        for name, steps in methods.items():
            self._console.properties[name] = Property(HostFunction(realm, steps, name))
        self._define("console", self._console)
        hook = HostObject(None)
        hook.properties["show"] = Property(HostFunction(realm, showing))
        self._define("$fndiff", hook)
        if self._may_assert():
            self._supply_assertions(asserted)
        for name, presence in self._facts.global_names:
            if presence == Presence.ABSENT and not self._is_the_wrappers(name):
                realm.global_object.absent.add(name)
            elif presence == Presence.SPECIAL:
                realm.global_object.reserved.add(name)

    def top_scope(self, tree: Node, text: str) -> Scope:
        """With the names that a loader or an import gives."""
        realm, top_level = self._realm, self._facts.top_level
        scope = top_scope(realm, tree, text)
        declared = set(declared_names(tree))
        if top_level == TopLevel.GLOBAL:
            self._check_declarations(declared)
        elif top_level != TopLevel.MODULE:
            if not declared.isdisjoint(COMMONJS_NAMES):
                raise CannotJudge("the script declares a name that its loader has declared")
            scope = scope.child(holds_vars=True)
            self._bind_wrapper(scope)
        for statement in tree.body:
            if imports_assert(statement):
                self._bind_import(statement, scope)
        return scope

    def _define(self, name: str, value: Value) -> None:
        self._realm.global_object.properties[name] = Property(value)

    def _queue_microtask(self, it: Call) -> Value:
        if not isinstance(it[0], Object) or not it[0].is_callable:
            raise CannotJudge(
                "what `queueMicrotask` does with something that is no function is the host's choice"
            )
        self._realm.agent.jobs.append(lambda: call(it[0], UNDEFINED, []))
        return UNDEFINED

    def _is_the_wrappers(self, name: str) -> bool:
        return name in COMMONJS_NAMES and self._facts.top_level != TopLevel.GLOBAL

    def _check_declarations(self, declared: set[str]) -> None:
        for name, presence in self._facts.global_names:
            if name in declared and presence == Presence.SPECIAL:
                raise CannotJudge(f"the script declares `{name}`, which the host keeps for itself")
            if name in declared and presence == Presence.PLAIN:
                self._define(name, ChosenString(is_optional=True))  # a `var` leaves it the host's value

    def _bind_wrapper(self, scope: Scope) -> None:
        realm = self._realm
        scope.bindings["%new.target"] = Binding(UNDEFINED)
        if self._facts.top_level == TopLevel.FUNCTION:
            scope.bindings["%this"] = Binding(realm.global_object)
            return
        exports, module = realm.new_object(), HostObject(realm.intrinsic("Object.prototype"))
        module.properties["exports"] = Property(exports)
        require = HostFunction(realm, self._load)
        if self._facts.is_main_module:
            require.properties["main"] = Property(module)
        scope.bindings["%this"] = Binding(exports)
        given: dict[str, Value] = {"exports": exports, "module": module, "require": require}
        for name, value in (given | dict.fromkeys(("__filename", "__dirname"), ChosenString())).items():
            scope.bindings[name] = Binding(value, Kind.VAR)

    # Assertions

    def _may_assert(self) -> bool:
        reach = self._script.source.reach
        names = reach.free_names | reach.keys | reach.evaluated_words
        return reach.loads_assert or bool(self._script.includes) or not names.isdisjoint(ASSERTION_NAMES)

    def _supply_assertions(self, asserted: Behaviour) -> None:
        realm, text = self._realm, assertions_text()
        host = realm.new_object(
            asserted=HostFunction(realm, asserted),
            isInexact=HostFunction(realm, _refuse),
            isTest262=self._script.test262 is not None,
        )
        make = run_source(_assertions_tree(), top_scope(realm, _assertions_tree(), text))
        made = call(make, UNDEFINED, [realm.global_object, host])
        helpers = realm.get(made, "helpers")
        self._define("$262", HostObject(None))
        self._define("Test262Error", realm.get(made, "Test262Error"))
        for name in ASSERTION_NAMES - {"$262", "Test262Error"}:
            self._define(name, self._seal(realm.get(helpers, name)))
        self._console.properties["assert"] = Property(self._seal(realm.get(made, "consoleAssert")))
        self._require = call(realm.get(made, "requireFor"), UNDEFINED, [])
        if self._script.source.reach.requires_only_assert:
            self._define("require", HostFunction(realm, self._load))

    def _seal(self, helper: Value) -> Value:
        """A real helper may have more members than ours."""
        if not isinstance(helper, Object) or not helper.is_callable:
            return helper
        if helper not in self._sealed:
            sealed = HostFunction(self._realm, lambda it: call(helper, it.this, it.arguments))
            self._sealed[helper] = sealed
            for key, member in helper.properties.items():
                if member.enumerable:
                    sealed.properties[key] = Property(self._seal(member.value))
        return self._sealed[helper]

    def _load(self, it: Call) -> Value:
        return self._module(it[0])

    def _module(self, name: Value) -> Value:
        if not isinstance(name, str) or name not in ASSERT_MODULES or self._require is UNDEFINED:
            raise CannotJudge("loading a module is outside the oracle's subset")
        return self._seal(call(self._require, UNDEFINED, [name]))

    def _bind_import(self, statement: Node, scope: Scope) -> None:
        module = self._module(statement.source.value)
        for specifier in statement.specifiers:
            value = module
            if specifier.imported and specifier.imported.name != "default":
                value = self._realm.get(module, specifier.imported.name or specifier.imported.value)
            scope.declare_lexical(specifier.local.name, Kind.CONST, value)


def _refuse(it: Call) -> Value:
    raise CannotJudge(f"{to_string(it[0])} is outside the oracle's subset")


@cache
def _assertions_tree() -> Node:
    return parse(assertions_text())
