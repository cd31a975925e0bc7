"""The Promise constructor and its prototype (clauses 27.2.3 to 27.2.5)."""

from collections.abc import Callable
from functools import partial
from typing import NoReturn

from harness.errors import CannotJudge

from ..exotic import AnonymousBuiltin
from ..iteration import closing_on_throw, get_iterator, remaining_values
from ..operations import invoke, require_callable, require_object, species_constructor
from ..promises import (
    Capability,
    Handler,
    Promise,
    capability_of,
    new_promise_capability,
    perform_promise_then,
    promise_resolve,
)
from ..realm import Call, Realm
from ..values import UNDEFINED, ErrorObject, Throw, Value, call, hidden, is_callable, type_error
from .definition import builtin


@builtin("Promise")
def promise_constructor(it: Call) -> Value:
    """sec-promise-executor"""
    if it.new_target is None:
        raise type_error("`Promise` called without `new`")
    executor = require_callable(it[0], "an executor")
    promise = Promise(it.realm, it.realm.prototype_from_constructor(it.new_target, "Promise.prototype"))
    functions = capability_of(promise)
    try:
        call(executor, UNDEFINED, [functions.resolve, functions.reject])
    except Throw as thrown:
        call(functions.reject, UNDEFINED, [it.realm.caught(thrown)])
    return promise


@builtin("get Promise[Symbol.species]")
def species(it: Call) -> Value:
    """sec-get-promise-%symbol.species%"""
    return it.this


@builtin("Promise.resolve")
def resolve(it: Call) -> Value:
    """sec-promise.resolve"""
    return promise_resolve(it.realm, require_object(it.this, "a constructor"), it[0])


@builtin("Promise.reject")
def reject(it: Call) -> Value:
    """sec-promise.reject"""
    capability = new_promise_capability(it.realm, it.this)
    call(capability.reject, UNDEFINED, [it[0]])
    return capability.promise


@builtin("Promise.withResolvers")
def with_resolvers(it: Call) -> Value:
    """sec-promise.withResolvers"""
    made = new_promise_capability(it.realm, it.this)
    return it.realm.new_object(promise=made.promise, resolve=made.resolve, reject=made.reject)


@builtin("Promise.try")
def promise_try(it: Call) -> Value:
    """sec-promise.try, as far as it is the same before and after tc39/ecma262#3883"""
    if require_object(it.this, "a promise's constructor") is not it.realm.intrinsic("Promise"):
        raise CannotJudge("editions differ on when `Promise.try` calls another constructor")
    capability = new_promise_capability(it.realm, it.this)
    try:
        result = call(it[0], UNDEFINED, it.arguments[1:])
    except Throw as thrown:
        call(capability.reject, UNDEFINED, [it.realm.caught(thrown)])
    else:
        if isinstance(result, Promise):
            raise CannotJudge("editions differ on whether `Promise.try` wraps a promise")
        call(capability.resolve, UNDEFINED, [result])
    return capability.promise


def _rethrow(reason: Value) -> NoReturn:
    raise Throw(reason)


def _pass_on(value: Value) -> Value:
    return value


def _handler(function: Value, default: Handler) -> Handler:
    if is_callable(function):
        return lambda argument: call(function, UNDEFINED, [argument])
    return default


@builtin("Promise.prototype.then")
def then(it: Call) -> Value:
    """sec-promise.prototype.then"""
    if not isinstance(it.this, Promise):
        raise type_error("`then` on a value that is not a promise")
    constructor = species_constructor(it.this, it.realm.intrinsic("Promise"))
    capability = new_promise_capability(it.realm, constructor)
    perform_promise_then(it.this, _handler(it[0], _pass_on), _handler(it[1], _rethrow), capability)
    return capability.promise


@builtin("Promise.prototype.catch")
def catch(it: Call) -> Value:
    """sec-promise.prototype.catch"""
    return invoke(it.realm, it.this, "then", [UNDEFINED, it[0]])


@builtin("Promise.prototype.finally")
def promise_finally(it: Call) -> Value:
    """sec-promise.prototype.finally"""
    realm, on_finally = it.realm, it[0]
    promise = require_object(it.this, "a promise")
    constructor = species_constructor(promise, realm.intrinsic("Promise"))
    if not is_callable(on_finally):
        return invoke(realm, promise, "then", [on_finally, on_finally])

    def clean_up(afterwards: Handler, settled: Call) -> Value:
        cleaned = promise_resolve(realm, constructor, call(on_finally, UNDEFINED, []))
        return invoke(realm, cleaned, "then", [AnonymousBuiltin(realm, 0, lambda _: afterwards(settled[0]))])

    then_finally = AnonymousBuiltin(realm, 1, partial(clean_up, _pass_on))
    catch_finally = AnonymousBuiltin(realm, 1, partial(clean_up, _rethrow))
    return invoke(realm, promise, "then", [then_finally, catch_finally])


class _Tally:
    """The list of results that a combinator fills, and its count of remaining elements."""

    def __init__(self, realm: Realm, finish: Handler) -> None:
        self.realm = realm
        self.finish = finish
        self.results: list[Value] = []
        self.remaining = 1  # the iteration itself

    def add_element(self, *conversions: Handler) -> list[Value]:
        """A function for each conversion. The first call of any of them records the element's result."""
        index = len(self.results)
        self.results.append(UNDEFINED)
        self.remaining += 1
        already_called = False

        def record(convert: Handler, it: Call) -> Value:
            nonlocal already_called
            if already_called:
                return UNDEFINED
            already_called = True
            self.results[index] = convert(it[0])
            return self.count_down(self.finish)

        return [AnonymousBuiltin(self.realm, 1, partial(record, convert)) for convert in conversions]

    def count_down(self, finish: Handler) -> Value:
        self.remaining -= 1
        if self.remaining:
            return UNDEFINED
        return finish(self.realm.new_array(list(self.results)))


def _combine(
    it: Call, capability: Capability, handlers: Callable[[], list[Value]], at_the_end: Callable[[], Value]
) -> Value:
    """The steps that the four combinators share. `handlers` gives the arguments of each element's `then`."""
    realm = it.realm
    try:
        resolve_one = require_callable(realm.get(it.this, "resolve"), "a `resolve`")  # sec-getpromiseresolve
        record = get_iterator(realm, it[0])
        with closing_on_throw(realm, record):
            for value in remaining_values(realm, record):
                invoke(realm, call(resolve_one, it.this, [value]), "then", handlers())
        at_the_end()
    except Throw as thrown:  # sec-ifabruptrejectpromise
        call(capability.reject, UNDEFINED, [realm.caught(thrown)])
    return capability.promise


@builtin("Promise.all", "Promise.allSettled")
def promise_all(it: Call) -> Value:
    """sec-performpromiseall, sec-performpromiseallsettled"""
    realm = it.realm
    capability = new_promise_capability(realm, it.this)
    tally = _Tally(realm, lambda values: call(capability.resolve, UNDEFINED, [values]))

    def handlers() -> list[Value]:
        if it.callee == "Promise.all":
            return [*tally.add_element(_pass_on), capability.reject]
        return tally.add_element(
            lambda value: realm.new_object(status="fulfilled", value=value),
            lambda reason: realm.new_object(status="rejected", reason=reason),
        )

    return _combine(it, capability, handlers, at_the_end=lambda: tally.count_down(tally.finish))


@builtin("Promise.any")
def promise_any(it: Call) -> Value:
    """sec-performpromiseany"""
    realm = it.realm
    capability = new_promise_capability(realm, it.this)

    def aggregate(errors: Value) -> Value:
        prototype = realm.intrinsic("AggregateError.prototype")
        error = ErrorObject("AggregateError", "every promise is rejected", prototype)
        error.properties["errors"] = hidden(errors)
        return error

    tally = _Tally(realm, lambda errors: call(capability.reject, UNDEFINED, [aggregate(errors)]))
    return _combine(
        it,
        capability,
        handlers=lambda: [capability.resolve, *tally.add_element(_pass_on)],
        at_the_end=lambda: tally.count_down(lambda errors: _rethrow(aggregate(errors))),
    )


@builtin("Promise.race")
def race(it: Call) -> Value:
    """sec-performpromiserace"""
    capability = new_promise_capability(it.realm, it.this)
    return _combine(
        it, capability, handlers=lambda: [capability.resolve, capability.reject], at_the_end=lambda: UNDEFINED
    )
