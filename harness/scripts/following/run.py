"""One run of a script by the oracle: its top level, its jobs and timers, and its ending."""

from contextlib import suppress
from dataclasses import replace

from harness.errors import CannotJudge
from harness.language.hosts import COMMONJS_NAMES
from harness.language.scopes import declared_names
from harness.oracle.interpreter.agent import NestsTooDeep, Place
from harness.oracle.interpreter.completions import Return
from harness.oracle.interpreter.host import within_limits
from harness.oracle.interpreter.promises import run_jobs
from harness.oracle.interpreter.realm import Builtin
from harness.oracle.interpreter.recursion import Recursion
from harness.oracle.interpreter.scripts import run_source, top_scope
from harness.oracle.interpreter.values import (
    UNDEFINED,
    EnginesChoice,
    Object,
    Throw,
    Value,
    is_callable,
)
from harness.scripts.following.expected import (
    ExpectedAssertion,
    ExpectedEnding,
    ExpectedTrace,
    Refusal,
)
from harness.scripts.following.host import HostFacts, OracleHost
from harness.scripts.following.snapshots import Camera
from harness.scripts.following.witness import Witness
from harness.scripts.output_calls import imports_assert
from harness.scripts.running.recorder import JOBS_BETWEEN_TIMERS
from harness.scripts.running.routes import TopLevel
from harness.scripts.running.trace import Asserted
from harness.scripts.script import Script
from harness.scripts.source import Source
from harness.scripts.suites import ASSERTION_NAMES


class OracleRun:
    def __init__(
        self, script: Script, facts: HostFacts, witness: Witness, *, has_tail_calls: bool = False
    ) -> None:
        self.nests_too_deep = False
        self._script, self._facts, self._witness, self._realm = script, facts, witness, witness.realm
        self._host = OracleHost(self._realm, script, facts)
        self._realm.agent.run_host_task = self._host.timers.run_next
        if has_tail_calls:
            self._realm.agent.recursion = Recursion(self._realm)
        witness.trace.is_read_as_module = facts.top_level == TopLevel.MODULE and not script.is_module

    def trace(self) -> ExpectedTrace:
        try:
            trace, reach = self._witness.trace, self._script.source.reach
            trace.ending = within_limits(self._ending)
            may_assert = reach.loads_assert or not reach.free_names.isdisjoint(ASSERTION_NAMES)
            trace.waits_before_asserting = (
                may_assert and not trace.assertions and bool(self._realm.agent.suspended)
            )
        except CannotJudge as refusal:
            self.nests_too_deep = isinstance(refusal, NestsTooDeep)
            moment = self._witness.moment(self._realm.agent.refused_at)
            self._witness.trace.refusal = Refusal(str(refusal), moment, isinstance(refusal, EnginesChoice))
        finally:
            self._realm.agent.close()
        own = [
            closure for closure in self._realm.closures_read if closure.scope.text == self._script.source.text
        ]
        self._witness.trace.functions_read = {closure.syntax.start for closure in own}
        return self._witness.trace

    def _ending(self) -> ExpectedEnding:
        realm, timers = self._realm, self._host.timers
        try:
            self._run_top_level()
            self._witness.is_after_top_level = True
            self._run_jobs()
            while not realm.agent.unhandled and timers.run_next():
                self._run_jobs()
        except Throw as thrown:
            return self._thrown(realm.caught(thrown), thrown.place)
        if realm.agent.unhandled:
            promise = realm.agent.unhandled[0]
            return replace(self._thrown(promise.result, promise.thrown_at), is_rejection=True)
        return ExpectedEnding(self._witness.moment(None))

    def _run_top_level(self) -> None:
        realm, source = self._realm, self._script.source
        if self._script.is_only_commonjs and self._facts.top_level != TopLevel.COMMONJS:
            raise CannotJudge("it is valid only as a CommonJS module")
        self._host.supply(self._witness.print, self._witness.show, self._witness.asserted)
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
            self._witness.note_conversion(completion)
        elif self._script.asks_for_completion:
            self._witness.add_line([completion], last)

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
        moment = self._witness.moment(place)
        if isinstance(value, Object) and Camera(self._realm).snapshot(value, 1).text == "Test262Error":
            self._witness.trace.assertions.append(ExpectedAssertion(Asserted("assert", False), moment))
        may_show_more = bool(self._realm.agent.jobs) or _may_run_code_when_reported(value)
        return ExpectedEnding(moment, Camera(self._realm).snapshot(value, 1), may_show_more=may_show_more)

    def _is_declared_somewhere(self, name: str) -> bool:
        source = self._script.source
        if name in COMMONJS_NAMES:
            return False
        return name in source.reach.evaluated_words or any(
            name in declared_names(node) for node in source.nodes
        )


def _may_run_code_when_reported(thrown: Value) -> bool:
    """Whether it has a getter, a method or a trap of the script's."""
    holder: Value | None = thrown
    while isinstance(holder, Object) and not isinstance(holder, Builtin):
        members = [own for key, own in holder.properties.items() if key != "constructor"]
        if holder.is_proxy or any(own.is_accessor or is_callable(own.value) for own in members):
            return True
        holder = holder.prototype
    return False
