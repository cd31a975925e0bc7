"""The oracle's counterpart of the recorder: it notes what a script shows as the oracle follows it."""

from collections import deque
from dataclasses import dataclass, replace

from harness.errors import CannotJudge
from harness.judge.values import diagnose_keys
from harness.oracle.interpreter.agent import Place
from harness.oracle.interpreter.closures import Closure
from harness.oracle.interpreter.conversions import to_string
from harness.oracle.interpreter.library import BEHAVIOURS
from harness.oracle.interpreter.outcome import describe_function
from harness.oracle.interpreter.realm import Behaviour, Builtin, Call, Realm
from harness.oracle.interpreter.values import (
    UNDEFINED,
    ChosenString,
    Key,
    Object,
    Symbol,
    Value,
)
from harness.scripts.following.expected import (
    ExpectedAssertion,
    ExpectedFunction,
    ExpectedLine,
    ExpectedTrace,
    Moment,
    Span,
)
from harness.scripts.following.host import HostFunction
from harness.scripts.following.snapshots import Camera
from harness.scripts.running.recorder import MOST_ENTRIES, assertions_text
from harness.scripts.running.trace import Asserted
from harness.scripts.script import Script

_TO_STRING = "Function.prototype.toString"
_KEY_LISTERS = ("Object.getOwnPropertyNames", "Reflect.ownKeys")


@dataclass(frozen=True)
class Given:
    """What an engine gave for a conversion, or for a listing of keys."""

    line: int  # how many were printed before
    index: int  # in the trace
    is_builtin: bool
    text: str | None = None
    keys: tuple[str, ...] | None = None


class _WatchedRealm(Realm):
    """It notes the names and lengths that the script reads from functions."""

    def __init__(self, behaviours: dict[str, Behaviour]) -> None:
        super().__init__(behaviours)
        self.names_read: set[str] = set()
        self.lengths_read: set[str] = set()
        self.has_read_a_name = False
        self.closures_read: set[Closure] = set()

    def get(self, base: Value, key: Key) -> Value:
        value = super().get(base, key)
        if isinstance(base, Closure) and key in ("name", "length"):
            self.closures_read.add(base)
        if isinstance(base, Object) and base.is_callable:
            if key == "name" and isinstance(value, str):
                self.names_read.add(value)
                self.has_read_a_name |= not isinstance(base, Builtin)
            elif key == "length" and isinstance(value, float):
                self.lengths_read.add(to_string(value))
        return value


class Witness:
    def __init__(self, script: Script, given: tuple[Given, ...], chooses_texts: bool) -> None:
        """With `chooses_texts`, the engine is free to give any function another text."""
        behaviours = BEHAVIOURS | {_TO_STRING: self._convert} | dict.fromkeys(_KEY_LISTERS, self._list_keys)
        self.realm = _WatchedRealm(behaviours)
        self.trace = ExpectedTrace()
        self.is_after_top_level = False
        self._script, self._given, self._chooses_texts = script, deque(given), chooses_texts
        self._entries = 0
        self._has_taken_a_choice = False

    def moment(self, place: Place | None) -> Moment:
        realm, span = self.realm, None
        if place:
            span = Span(place.start, place.end)
        return Moment(
            span=span,
            needs=frozenset(realm.needs),
            disputed=realm.disputed,
            has_read_a_name=realm.has_read_a_name,
            has_taken_a_choice=self._has_taken_a_choice,
            is_after_top_level=self.is_after_top_level or self._script.is_module,
        )

    def _count_entry(self) -> None:
        self._entries += 1
        if self._entries > MOST_ENTRIES:
            raise CannotJudge(f"the script shows more than {MOST_ENTRIES:,} things")

    def print(self, it: Call) -> Value:
        self.add_line(it.arguments, self.realm.agent.place_of_call())
        return UNDEFINED

    def add_line(self, values: list[Value], place: Place | None) -> None:
        self._count_entry()
        realm, camera = self.realm, Camera(self.realm)
        line = ExpectedLine(
            values=tuple(camera.snapshot(value) for value in values),
            functions=tuple(self._function(function) for function in camera.functions),
            moment=self.moment(place),
            names_read=frozenset(realm.names_read),
            lengths_read=frozenset(realm.lengths_read),
        )
        self.trace.lines.append(line)
        realm.names_read.clear()
        realm.lengths_read.clear()

    def asserted(self, it: Call) -> Value:
        self._count_entry()
        holds, arguments = it[1] is True, it.arguments[2:]
        if holds:
            arguments = []
        asserted = Asserted.of(to_string(it[0]), holds, tuple(map(Camera(self.realm).snapshot, arguments)))
        self.trace.assertions.append(
            ExpectedAssertion(asserted, self.moment(self.realm.agent.place_of_call()))
        )
        return UNDEFINED

    def _function(self, function: Object) -> ExpectedFunction | None:
        if _is_the_hosts(function):
            return None
        expectation = replace(describe_function(function), has_prototype=None, is_constructor=None)
        if isinstance(function, Closure) and function.scope.text == self._script.source.text:
            return ExpectedFunction(expectation, function.syntax.start)
        return ExpectedFunction(expectation)

    def _next_given(self, function: Object, is_listing: bool) -> Given | None:
        """The engine's answer to the same question, if it has given one since the last line."""
        line, given = len(self.trace.lines), self._given
        while given and given[0].line <= line:
            candidate = given.popleft()
            # A tool's helpers may look at built-ins for ends of their own.
            is_unasked = candidate.is_builtin and isinstance(function, Closure) and self._chooses_texts
            if candidate.line == line and (candidate.keys is not None) == is_listing and not is_unasked:
                return candidate
        return None

    def note_conversion(self, function: Value) -> Given | None:
        if not isinstance(function, Object) or not function.is_callable:
            return None
        self._count_entry()
        given, expected = self._next_given(function, is_listing=False), self._function(function)
        if given and expected:
            self.trace.conversions[given.index] = expected
        return given

    def show(self, it: Call) -> Value:
        self.note_conversion(it[0])
        return UNDEFINED

    def _convert(self, it: Call) -> Value:
        text = BEHAVIOURS[_TO_STRING](it)
        given = self.note_conversion(it.this)
        is_free = self._chooses_texts or not isinstance(text, str) or _is_the_hosts(it.this)
        if is_free and given and given.text is not None:
            self._has_taken_a_choice |= given.text != text
            text = given.text
        elif is_free:
            text = ChosenString()
        if isinstance(text, str):
            self.trace.texts.add(text)
        return text

    def _list_keys(self, it: Call) -> Value:
        """An engine may give a function keys of its own, though not those that are barred."""
        function = it[0]
        if not isinstance(function, Object) or not function.is_callable:
            return BEHAVIOURS[it.callee](it)
        self._count_entry()
        given = self._next_given(function, is_listing=True)
        if function.is_proxy or function.barred_keys is None or given is None or given.keys is None:
            return BEHAVIOURS[it.callee](it)
        own = function.own_keys()
        keys: list[Value] = [key for key in own if isinstance(key, str)]
        if not diagnose_keys(list(map(str, keys)), list(given.keys), function.barred_keys):
            self._has_taken_a_choice |= len(given.keys) > len(keys)
            keys = list(given.keys)
        if it.callee == "Reflect.ownKeys":
            keys += [key for key in own if isinstance(key, Symbol)]
        return self.realm.new_array(keys)


def _is_the_hosts(function: Value) -> bool:
    """Engines have their own in the place of ours."""
    is_helper = isinstance(function, Closure) and function.scope.text is assertions_text()
    return is_helper or isinstance(function, HostFunction)
