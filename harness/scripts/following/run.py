"""Having the oracle follow a script, to learn what its trace should be.

Where ECMA-262 lets an engine choose, as for the text of a built-in, the oracle goes on with the engine's
choice. So it follows the script once for each engine, unless two have made the same choices.
"""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache

from harness.errors import CannotJudge
from harness.judge.values import diagnose_keys
from harness.language.hosts import COMMONJS_NAMES
from harness.language.scopes import declared_names
from harness.oracle.interpreter.agent import NestsTooDeep, Place
from harness.oracle.interpreter.closures import Closure
from harness.oracle.interpreter.completions import Return
from harness.oracle.interpreter.conversions import to_string
from harness.oracle.interpreter.host import within_limits
from harness.oracle.interpreter.library import BEHAVIOURS
from harness.oracle.interpreter.outcome import describe_function
from harness.oracle.interpreter.promises import run_jobs
from harness.oracle.interpreter.realm import Behaviour, Call, Realm
from harness.oracle.interpreter.recursion import Recursion
from harness.oracle.interpreter.scripts import run_source, top_scope
from harness.oracle.interpreter.values import (
    UNDEFINED,
    ChosenString,
    EnginesChoice,
    Key,
    Object,
    Symbol,
    Throw,
    Value,
)
from harness.runner.observation import text_of
from harness.scripts.following.expected import (
    ExpectedAssertion,
    ExpectedEnding,
    ExpectedFunction,
    ExpectedLine,
    ExpectedTrace,
    Moment,
    Refusal,
    Span,
)
from harness.scripts.following.host import HostFacts, HostFunction, OracleHost
from harness.scripts.following.snapshots import Camera
from harness.scripts.output_calls import imports_assert
from harness.scripts.running.recorder import JOBS_BETWEEN_TIMERS, MOST_ENTRIES
from harness.scripts.running.recording import Recording
from harness.scripts.running.routes import Route, TopLevel
from harness.scripts.running.trace import Asserted, Converted, Listed, Printed
from harness.scripts.script import Script
from harness.scripts.source import Source

_TO_STRING = "Function.prototype.toString"
_KEY_LISTERS = ("Object.getOwnPropertyNames", "Reflect.ownKeys")


@dataclass(frozen=True)
class _Given:
    """What an engine gave for a conversion, or for a listing of keys."""

    line: int  # how many were printed before
    index: int  # in the trace
    is_builtin: bool
    text: str | None = None
    keys: tuple[str, ...] | None = None


class Follower:
    def __init__(self, script: Script) -> None:
        self._script = script
        self._follow = cache(self._follow_anew)

    def expected_traces(self, recording: Recording, edition: str) -> Iterator[ExpectedTrace]:
        """One for each way in which the host may have read the script."""
        if self._script.source.refusal:
            yield ExpectedTrace(refusal=Refusal(self._script.source.refusal, Moment()))
            return
        if recording.way is None or edition != "latest":
            yield ExpectedTrace(refusal=Refusal(f"it knows only {edition}'s rule for the text", Moment()))
            return
        for top_level in self._readings(recording.way.top_level, bool(recording.engine.definition.compile)):
            yield self._as(top_level, recording)

    def depends_on_sloppy_mode(self, recording: Recording, expected: ExpectedTrace) -> bool:
        if recording.way is None or self._script.is_module:
            return False
        strict = self._as(TopLevel.MODULE, recording)
        return strict.outline != expected.outline and (strict.ending is not None or expected.refusal is None)

    def _as(self, top_level: TopLevel, recording: Recording) -> ExpectedTrace:
        way, definition = recording.way, recording.engine.definition
        assert way
        facts = HostFacts(
            top_level=top_level,
            global_names=tuple(recording.messages.global_names.items()),
            is_main_module=way.route in (Route.MAIN, Route.AS_FILE) and not definition.compile,
            gives_completion=way.route == Route.EVALUATED and not self._script.is_module,
        )
        return self._follow(facts, _given_by(recording), definition.reprints or definition.hides_source)

    def _readings(self, top_level: TopLevel, is_compiled: bool) -> list[TopLevel]:
        """A loader may guess from the text that it is CommonJS, and a tool may wrap it."""
        if self._script.is_module:
            return [TopLevel.MODULE]
        if top_level == TopLevel.MODULE:
            return [TopLevel.MODULE, TopLevel.COMMONJS]
        if is_compiled and top_level == TopLevel.GLOBAL:
            return [TopLevel.GLOBAL, TopLevel.FUNCTION, TopLevel.COMMONJS]
        return [top_level]

    def _follow_anew(self, facts: HostFacts, given: tuple[_Given, ...], chooses_texts: bool) -> ExpectedTrace:
        run = _Run(self._script, facts, given, chooses_texts)
        expected = run.trace()
        if not run.nests_too_deep:
            return expected
        # Watching for tail calls slows all else down, so it is left for the scripts that need it.
        return _Run(self._script, facts, given, chooses_texts, has_tail_calls=True).trace()


def _given_by(recording: Recording) -> tuple[_Given, ...]:
    found, line = [], 0
    for index, entry in enumerate(recording.messages.trace[:MOST_ENTRIES]):
        if isinstance(entry, Printed):
            line += 1
        elif isinstance(entry, Converted | Listed):
            given = _Given(line, index, bool(entry.portrait.builtin_ids), text_of(entry.portrait.actual))
            if isinstance(entry, Listed):
                given = replace(given, text=None, keys=entry.keys)
            found.append(given)
    return tuple(found)


class _WatchedRealm(Realm):
    """It notes the names and lengths that the script reads from functions."""

    def __init__(self, behaviours: dict[str, Behaviour]) -> None:
        super().__init__(behaviours)
        self.names_read: set[str] = set()
        self.lengths_read: set[str] = set()
        self.has_read_a_name = False

    def get(self, base: Value, key: Key) -> Value:
        value = super().get(base, key)
        if isinstance(base, Object) and base.is_callable:
            if key == "name" and isinstance(value, str):
                self.names_read.add(value)
                self.has_read_a_name = True
            elif key == "length" and isinstance(value, float):
                self.lengths_read.add(to_string(value))
        return value


class _Run:
    def __init__(
        self,
        script: Script,
        facts: HostFacts,
        given: tuple[_Given, ...],
        chooses_texts: bool,
        has_tail_calls: bool = False,
    ) -> None:
        self.nests_too_deep = False
        self._script, self._facts, self._chooses_texts = script, facts, chooses_texts
        self._given = deque(given)
        behaviours = BEHAVIOURS | {_TO_STRING: self._convert} | dict.fromkeys(_KEY_LISTERS, self._list_keys)
        self._realm = _WatchedRealm(behaviours)
        if has_tail_calls:
            self._realm.agent.recursion = Recursion(self._realm)
        self._host = OracleHost(self._realm, script, facts)
        self._trace = ExpectedTrace(
            is_read_as_module=facts.top_level == TopLevel.MODULE and not script.is_module
        )
        self._entries = 0
        self._has_taken_a_choice = self._is_after_top_level = False

    def trace(self) -> ExpectedTrace:
        try:
            self._trace.ending = within_limits(self._ending)
        except CannotJudge as refusal:
            self.nests_too_deep = isinstance(refusal, NestsTooDeep)
            moment = self._moment(self._realm.agent.refused_at)
            self._trace.refusal = Refusal(str(refusal), moment, isinstance(refusal, EnginesChoice))
        finally:
            self._realm.agent.close()
        return self._trace

    def _ending(self) -> ExpectedEnding:
        realm, timers = self._realm, self._host.timers
        try:
            self._run_top_level()
            self._is_after_top_level = True
            self._run_jobs()
            while timers.pending and not realm.agent.unhandled:
                timers.run_next()
                self._run_jobs()
        except Throw as thrown:
            return self._thrown(realm.caught(thrown), thrown.place)
        if realm.agent.unhandled:
            promise = realm.agent.unhandled[0]
            return replace(self._thrown(promise.result, promise.thrown_at), is_rejection=True)
        return ExpectedEnding(self._moment(None))

    def _run_top_level(self) -> None:
        realm, source = self._realm, self._script.source
        if self._script.is_only_commonjs and self._facts.top_level != TopLevel.COMMONJS:
            raise CannotJudge("it is valid only as a CommonJS module")
        self._host.supply(self._print, self._show, self._asserted)
        realm.needs.clear()
        for include in self._script.includes:
            run_source(include.tree, top_scope(realm, include.tree, include.text))
        if self._facts.top_level == TopLevel.MODULE and not self._script.is_module:
            source = Source(source.label, source.text, "module")
        realm.agent.scripts.add(source.text)
        scope = self._host.top_scope(source.tree, source.text)
        completion: Value = UNDEFINED
        is_linked = all(imports_assert(statement) for statement in source.tree.body if statement.source)
        with suppress(Return):
            completion = run_source(source.tree, scope, is_linked)
        if not self._facts.gives_completion or completion is UNDEFINED:
            return
        last = Place(source.text, *source.tree.body[-1].range)
        if isinstance(completion, Object):
            self._note_conversion(completion)
        elif self._script.asks_for_completion:
            self._add_line([completion], last)

    def _run_jobs(self) -> None:
        jobs = iter(range(JOBS_BETWEEN_TIMERS - 10))
        run_jobs(self._realm, until=lambda: next(jobs, None) is None and bool(self._host.timers.pending))
        if self._realm.agent.jobs:
            raise CannotJudge("a timer waits for more jobs than every host lets it wait for")

    def _thrown(self, value: Value, place: Place | None) -> ExpectedEnding:
        missing = isinstance(value, Object) and self._realm.global_object.missing.get(value)
        if missing and not self._is_declared_somewhere(missing):
            self._realm.agent.refused_at = place
            raise CannotJudge(f"`{missing}` is neither declared in the script nor given by the host")
        moment = self._moment(place)
        if isinstance(value, Object) and Camera(self._realm).snapshot(value, 1).text == "Test262Error":
            self._trace.assertions.append(ExpectedAssertion(Asserted("assert", False), moment))
        return ExpectedEnding(moment, Camera(self._realm).snapshot(value, 1))

    def _is_declared_somewhere(self, name: str) -> bool:
        source = self._script.source
        if name in COMMONJS_NAMES:
            return False
        return name in source.reach.evaluated_words or any(
            name in declared_names(node) for node in source.nodes
        )

    # What the script shows

    def _moment(self, place: Place | None) -> Moment:
        realm, span = self._realm, None
        if place:
            span = Span(place.start, place.end)
        return Moment(
            span=span,
            needs=frozenset(realm.needs),
            disputed=realm.disputed,
            has_read_a_name=realm.has_read_a_name,
            has_taken_a_choice=self._has_taken_a_choice,
            is_after_top_level=self._is_after_top_level or self._script.is_module,
        )

    def _call_site(self) -> Place | None:
        agent = self._realm.agent
        return agent.call_site and agent.place(*agent.call_site)

    def _count_entry(self) -> None:
        self._entries += 1
        if self._entries > MOST_ENTRIES:
            raise CannotJudge(f"the script shows more than {MOST_ENTRIES:,} things")

    def _print(self, it: Call) -> Value:
        self._add_line(it.arguments, self._call_site())
        return UNDEFINED

    def _add_line(self, values: list[Value], place: Place | None) -> None:
        self._count_entry()
        realm, camera = self._realm, Camera(self._realm)
        line = ExpectedLine(
            values=tuple(camera.snapshot(value) for value in values),
            functions=tuple(self._function(function) for function in camera.functions),
            moment=self._moment(place),
            names_read=frozenset(realm.names_read),
            lengths_read=frozenset(realm.lengths_read),
        )
        self._trace.lines.append(line)
        realm.names_read.clear()
        realm.lengths_read.clear()

    def _asserted(self, it: Call) -> Value:
        self._count_entry()
        holds, arguments = it[1] is True, it.arguments[2:]
        if holds:
            arguments = []
        asserted = Asserted.of(to_string(it[0]), holds, tuple(map(Camera(self._realm).snapshot, arguments)))
        self._trace.assertions.append(ExpectedAssertion(asserted, self._moment(self._call_site())))
        return UNDEFINED

    def _function(self, function: Object) -> ExpectedFunction | None:
        if isinstance(function, HostFunction) or function is self._host.test262_error:
            return None
        expectation = replace(describe_function(function), has_prototype=None, is_constructor=None)
        if isinstance(function, Closure) and function.scope.text == self._script.source.text:
            return ExpectedFunction(expectation, function.syntax.start)
        return ExpectedFunction(expectation)

    def _next_given(self, function: Object, is_listing: bool) -> _Given | None:
        """The engine's answer to the same question, if it has given one since the last line."""
        line, given = len(self._trace.lines), self._given
        while given and given[0].line <= line:
            candidate = given.popleft()
            # A tool's helpers may look at built-ins for ends of their own.
            is_unasked = candidate.is_builtin and isinstance(function, Closure) and self._chooses_texts
            if candidate.line == line and (candidate.keys is not None) == is_listing and not is_unasked:
                return candidate
        return None

    def _note_conversion(self, function: Value) -> _Given | None:
        if not isinstance(function, Object) or not function.is_callable:
            return None
        self._count_entry()
        given, expected = self._next_given(function, is_listing=False), self._function(function)
        if given and expected:
            self._trace.conversions[given.index] = expected
        return given

    def _show(self, it: Call) -> Value:
        self._note_conversion(it[0])
        return UNDEFINED

    def _convert(self, it: Call) -> Value:
        text = BEHAVIOURS[_TO_STRING](it)
        given = self._note_conversion(it.this)
        is_free = self._chooses_texts or not isinstance(text, str) or it.this is self._host.test262_error
        if is_free and given and given.text is not None:
            self._has_taken_a_choice |= given.text != text
            text = given.text
        elif is_free:
            text = ChosenString()
        if isinstance(text, str):
            self._trace.texts.add(text)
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
        return self._realm.new_array(keys)
