"""From what a case evaluates to, or throws, to the expectation."""

from collections.abc import Callable
from dataclasses import replace
from itertools import count
from typing import TypeVar

from harness.corpus.case import Case
from harness.corpus.topics import OWN_KEYS, TAIL_CALL, VALUE
from harness.errors import CannotJudge
from harness.language.features import PROMISE_JOBS
from harness.language.numbers import number_for_json
from harness.language.tree import Node
from harness.oracle.expectation import Expectation, Stage
from harness.text import compact_json

from .closures import Closure
from .exotic import AnonymousBuiltin, BoundFunction
from .host import within_limits
from .promises import Promise, State, run_jobs
from .realm import Builtin, Call, Realm
from .recursion import Recursion
from .scripts import evaluate_subject, run_source, top_scope
from .values import NULL, UNDEFINED, ChosenString, ErrorObject, Object, Symbol, Throw, Value

# The driver waits ten times as long, before it calls a promise pending.
_MAX_JOBS_TO_SETTLE = 1000

_T = TypeVar("_T")


class Evaluation:
    """A case's source and subject in one realm, as the driver would run them."""

    def __init__(self, realm: Realm, tree: Node, case: Case) -> None:
        self.realm = realm
        self.tree = tree
        self.case = case
        self.leaves_jobs = False  # some run after the driver has its answer
        self._source_leaves_jobs = False
        self._completion: Promise | None = None
        if case.about == TAIL_CALL:
            realm.agent.recursion = Recursion(realm)

    def expectation(self) -> Expectation:
        """Some hosts run the jobs between a source and its subject, and some do not. That must not matter."""
        found = self._run(jobs_first=False)
        if self._source_leaves_jobs and not self._settles_alike():
            other = Evaluation(Realm(self.realm.behaviours, self.realm.max_steps), self.tree, self.case)
            if other._run(jobs_first=True) != found:
                raise CannotJudge("the answer depends on whether the host runs jobs before the subject")
        return found

    def _settles_alike(self) -> bool:
        """A fulfilled promise that no job has tampered with answers a later `then` as it did the first."""
        promise = self._completion
        if promise is None or promise.state is not State.FULFILLED or self.realm.changed_builtins:
            return False
        return not promise.properties and promise.prototype is self.realm.intrinsic("Promise.prototype")

    def _run(self, jobs_first: bool) -> Expectation:
        try:
            found = within_limits(lambda: self._outcome(jobs_first))
            self.leaves_jobs = bool(self.realm.agent.jobs)
            within_limits(self._run_remaining_jobs)
        finally:
            self.realm.agent.close()
        if self.case.about:
            found.form = found.topic = found.topic or self.case.about
        found.disputed = found.disputed or self.realm.disputed
        return found

    def _outcome(self, jobs_first: bool) -> Expectation:
        subject = self.case.subject
        if subject is None and self.case.goal == "module":
            subject = "default"
        scope = top_scope(self.realm, self.tree, self.case.source)
        try:
            value = run_source(self.tree, scope)
            is_fixed = subject is None and not isinstance(value, Object)  # no job can change a primitive
            self._source_leaves_jobs = bool(self.realm.agent.jobs) and not is_fixed
            if jobs_first:
                run_jobs(self.realm)
            if subject is not None:
                value = evaluate_subject(self.tree, scope, subject)
            if self.case.about and isinstance(value, Promise):
                if subject is None:
                    self._completion = value
                return self._settled(value)
            return self._value(value)
        except Throw as thrown:
            return self._error(thrown.value, Stage.EVALUATE)

    def _settled(self, promise: Promise) -> Expectation:
        realm = self.realm
        realm.needs.add(PROMISE_JOBS)
        seen: list[Value] = []

        def see(it: Call) -> Value:
            seen.append(it[0])
            return UNDEFINED

        try:
            realm.intrinsic("Promise.prototype.then").call(promise, [AnonymousBuiltin(realm, 1, see)] * 2)
        except Throw:
            raise CannotJudge("the subject is a promise on which `then` throws") from None
        jobs = count()
        self._run_jobs(until=lambda: bool(seen) or next(jobs) > _MAX_JOBS_TO_SETTLE)
        if not seen and realm.agent.jobs:
            raise CannotJudge(f"the promise takes more than {_MAX_JOBS_TO_SETTLE:,} jobs to settle")
        if not seen:
            return Expectation(value=compact_json({"js": "a pending promise"}))
        if promise.state is State.REJECTED:
            return self._error(promise.result, Stage.SETTLE)
        return self._value(promise.result)

    def _run_jobs(self, until: Callable[[], bool]) -> None:
        try:
            run_jobs(self.realm, until)
        except Throw:
            raise CannotJudge("what an error in a job does is the host's choice") from None

    def _run_remaining_jobs(self) -> None:
        self.realm.joined_keys = None
        self._run_jobs(until=lambda: False)
        if self.realm.agent.unhandled:
            raise CannotJudge("what a rejected promise with no handler does is the host's choice")

    def _value(self, value: Value) -> Expectation:
        if self.realm.joined_keys:
            found = _describe_keys(value, *self.realm.joined_keys)
            found.form = found.topic = self.case.about or VALUE
            if found.topic == VALUE:
                found.form = found.topic = OWN_KEYS
            return found
        if self.case.about:
            return Expectation(value=compact_json(_primitive(value)))
        return describe_function(value)

    def _error(self, error: Value, stage: Stage) -> Expectation:
        if not isinstance(error, ErrorObject) or self.realm.joined_keys:
            raise CannotJudge("the case throws a value that is not an error")
        if error.is_held and _data_property(error, "name", str) != error.name:
            raise CannotJudge("the case throws an error that it has given another name")
        reason = error.reason or "the case throws it"
        return Expectation(throws=error.name, stage=stage, reason=reason, form="error")


def _primitive(value: Value) -> object:
    """As the driver spells it."""
    if isinstance(value, Object):
        raise CannotJudge("the case is about a value, but its subject is no primitive")
    if isinstance(value, ChosenString):
        value.refuse()
    if isinstance(value, bool | str):
        return value
    if isinstance(value, float):
        return number_for_json(value)
    if isinstance(value, Symbol):
        return {"js": f"Symbol({value.description or ''})"}
    if value is NULL:
        return None
    if value is UNDEFINED:
        return {"js": "undefined"}
    return {"js": f"{value}n"}


def _describe_keys(value: Value, text: str, barred: list[str]) -> Expectation:
    if value != text:
        raise CannotJudge("engines may add keys, so a list of them must be the subject itself")
    return Expectation(value=compact_json(text), barred_keys=barred)


def describe_function(value: Value) -> Expectation:
    """sec-function.prototype.tostring"""
    if not isinstance(value, Object) or not value.is_callable:
        return Expectation(throws="TypeError", stage=Stage.TO_STRING, form="not callable")
    found = Expectation(
        is_constructor=value.is_constructor, named_by=value.named_by, counted_by=value.counted_by
    )
    if isinstance(value, Closure):
        found.text = value.source_text
        found.form = value.syntax.form
        if value.is_dynamic:
            found.form = f"dynamic {found.form}"
    elif isinstance(value, Builtin):
        value.realm.need_builtin(value.id)
        found.native, found.form = value.facts.name, "built-in"
        if value.id.startswith(("get ", "set ")):
            found.form = "built-in accessor"
        found.disputed = value.facts.disputed
        if value.facts.name is None:
            return replace(found, native=True, is_constructor=None)
    elif isinstance(value, AnonymousBuiltin):
        found.native, found.form = "", "built-in"
    elif isinstance(value, BoundFunction):
        found.native, found.form = True, "bound function"
    else:
        found.native, found.form = True, "proxy"
    found.name = _data_property(value, "name", str)
    found.length = _data_property(value, "length", float)
    if found.length == 1:
        found.disputed_length = value.disputed_length
    found.has_prototype = _if_known(lambda: value.find_own("prototype") is not None)
    return found


def _if_known(lookup: Callable[[], _T]) -> _T | None:
    try:
        return lookup()
    except (CannotJudge, Throw):
        return None


def _data_property(function: Object, key: str, expected_type: type[_T]) -> _T | None:
    found = _if_known(lambda: function.find(key))
    if found and isinstance(found.value, expected_type):
        return found.value
    return None
