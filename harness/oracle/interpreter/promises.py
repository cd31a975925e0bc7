"""Promise objects and their jobs (clauses 27.2.1 and 27.2.2)."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial

from .agent import Place
from .exotic import AnonymousBuiltin
from .operations import require_callable
from .realm import Call, Realm
from .values import UNDEFINED, Object, Throw, Value, call, construct, is_callable, type_error

Handler = Callable[[Value], Value]


class State(Enum):
    PENDING = auto()
    FULFILLED = auto()
    REJECTED = auto()


@dataclass(frozen=True, slots=True)
class Capability:
    """sec-promisecapability-records"""

    promise: Object
    resolve: Object
    reject: Object


@dataclass(frozen=True, slots=True)
class _Reaction:
    """sec-promisereaction-records, for both ways of settling"""

    on_fulfilled: Handler
    on_rejected: Handler
    capability: Capability | None


class Promise(Object):
    def __init__(self, realm: Realm, prototype: Object | None = None) -> None:
        super().__init__(prototype or realm.intrinsic("Promise.prototype"))
        self.realm = realm
        self.state = State.PENDING
        self.result: Value = UNDEFINED
        self.thrown_at: Place | None = None  # if an async function's `throw` rejected it
        self.reactions: list[_Reaction] = []

    def resolve(self, resolution: Value) -> None:
        """sec-createresolvingfunctions: the steps of the resolve function, on its first call"""
        then: Value = UNDEFINED
        try:
            if resolution is self:
                raise type_error("a promise resolved with itself")
            if isinstance(resolution, Object):
                then = resolution.get("then")
        except Throw as thrown:
            self.reject(thrown.value)
            return
        if is_callable(then):
            self.realm.agent.jobs.append(partial(self._resolve_thenable_job, resolution, then))
        else:
            self._settle(State.FULFILLED, resolution)

    def _resolve_thenable_job(self, thenable: Value, then: Value) -> None:
        """sec-newpromiseresolvethenablejob"""
        functions = capability_of(self)
        try:
            call(then, thenable, [functions.resolve, functions.reject])
        except Throw as thrown:
            call(functions.reject, UNDEFINED, [self.realm.caught(thrown)])

    def reject(self, reason: Value, thrown_at: Place | None = None) -> None:
        """sec-rejectpromise"""
        self.thrown_at = thrown_at
        if not self.reactions:
            self.realm.agent.unhandled.append(self)
        self._settle(State.REJECTED, self.realm.caught(Throw(reason)))

    def _settle(self, state: State, result: Value) -> None:
        """sec-fulfillpromise, sec-triggerpromisereactions"""
        self.state = state
        self.result = result
        for reaction in self.reactions:
            self.realm.agent.jobs.append(partial(_reaction_job, self, reaction))
        self.reactions = []


def _reaction_job(settled: Promise, reaction: _Reaction) -> None:
    """sec-newpromisereactionjob"""
    capability = reaction.capability
    try:
        if settled.state is State.FULFILLED:
            result = reaction.on_fulfilled(settled.result)
        else:
            result = reaction.on_rejected(settled.result)
    except Throw as thrown:
        assert capability is not None
        call(capability.reject, UNDEFINED, [settled.realm.caught(thrown)])
        return
    if capability is not None:
        call(capability.resolve, UNDEFINED, [result])


def perform_promise_then(
    promise: Promise, on_fulfilled: Handler, on_rejected: Handler, capability: Capability | None = None
) -> None:
    """sec-performpromisethen"""
    agent = promise.realm.agent
    reaction = _Reaction(on_fulfilled, on_rejected, capability)
    if promise.state is State.PENDING:
        promise.reactions.append(reaction)
        return
    if promise in agent.unhandled:
        agent.unhandled.remove(promise)
    agent.jobs.append(partial(_reaction_job, promise, reaction))


def capability_of(promise: Promise) -> Capability:
    """sec-createresolvingfunctions"""
    already_resolved = False

    def settle(how: Callable[[Value], None], it: Call) -> Value:
        nonlocal already_resolved
        if not already_resolved:
            already_resolved = True
            how(it[0])
        return UNDEFINED

    return Capability(
        promise,
        resolve=AnonymousBuiltin(promise.realm, 1, partial(settle, promise.resolve)),
        reject=AnonymousBuiltin(promise.realm, 1, partial(settle, promise.reject)),
    )


def new_promise_capability(realm: Realm, constructor: Value) -> Capability:
    """sec-newpromisecapability"""
    resolve: Value = UNDEFINED
    reject: Value = UNDEFINED

    def executor(it: Call) -> Value:
        nonlocal resolve, reject
        if resolve is not UNDEFINED or reject is not UNDEFINED:
            raise type_error("a promise's executor is called twice")
        resolve, reject = it[0], it[1]
        return UNDEFINED

    promise = construct(constructor, [AnonymousBuiltin(realm, 2, executor)])
    return Capability(
        promise, require_callable(resolve, "a `resolve`"), require_callable(reject, "a `reject`")
    )


def promise_resolve(realm: Realm, constructor: Object, value: Value) -> Object:
    """sec-promise-resolve"""
    if isinstance(value, Promise) and value.get("constructor") is constructor:
        return value
    capability = new_promise_capability(realm, constructor)
    call(capability.resolve, UNDEFINED, [value])
    return capability.promise


def run_jobs(realm: Realm, until: Callable[[], bool] = lambda: False) -> None:
    """sec-hostenqueuepromisejob. Only a program's own resolving function can make a job throw."""
    jobs = realm.agent.jobs
    while jobs and not until():
        realm.step()
        jobs.popleft()()
