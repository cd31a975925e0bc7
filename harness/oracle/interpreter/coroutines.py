"""Execution contexts that can be suspended, each on a stack of its own; and `await` (clause 27.7)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import cast

from greenlet import getcurrent, greenlet

from .completions import Return
from .promises import Promise, perform_promise_then, promise_resolve
from .realm import Realm
from .values import UNDEFINED, Throw, Value

Body = Callable[[], Value]
# What a suspended context goes on with.
Resumption = Value | Throw | Return


@dataclass(frozen=True, slots=True)
class Pause:
    """What a context hands back when it stops running."""

    value: Value
    is_final: bool


class Coroutine(greenlet):
    def __init__(self, realm: Realm, body: Body, owner: object = None) -> None:
        super().__init__()
        self.agent = realm.agent
        self.body = body
        self.owner = owner  # the generator object, if there is one

    def run(self, ignored: Resumption) -> Pause:
        return Pause(self.body(), is_final=True)

    def resume(self, resumption: Resumption = UNDEFINED) -> Pause:
        """Runs it until it suspends or ends. What it throws is thrown here."""
        self.parent = getcurrent()
        self.agent.suspended.discard(self)
        pause: Pause = self.agent.in_new_context(lambda: self.switch(resumption))
        return pause

    def suspend(self, value: Value = UNDEFINED) -> Resumption:
        assert self.parent is not None
        self.agent.suspended.add(self)
        resumption: Resumption = self.parent.switch(Pause(value, is_final=False))
        return resumption

    def discard(self) -> None:
        """Unwinds Python's frames. None of the program's `finally` blocks runs."""
        self.parent = getcurrent()
        self.throw()


def running() -> Coroutine:
    """`yield` and `await` stand only in a coroutine's own body, so this is the one that they suspend."""
    return cast(Coroutine, getcurrent())


def go_on(resumption: Resumption) -> Value:
    if isinstance(resumption, Throw | Return):
        raise resumption
    return resumption


def await_value(realm: Realm, value: Value) -> Value:
    """await"""
    coroutine = running()

    def fulfilled(result: Value) -> Value:
        return coroutine.resume(result).value

    def rejected(reason: Value) -> Value:
        return coroutine.resume(Throw(reason)).value

    promise = promise_resolve(realm, realm.intrinsic("Promise"), value)
    perform_promise_then(cast(Promise, promise), fulfilled, rejected)
    return go_on(coroutine.suspend())


def start_async(realm: Realm, body: Body) -> Promise:
    """sec-async-functions-abstract-operations-async-function-start"""
    promise = Promise(realm)

    def settle() -> Value:
        try:
            result = body()
        except Throw as thrown:
            promise.reject(thrown.value, thrown.place)
        else:
            promise.resolve(result)
        return UNDEFINED

    Coroutine(realm, settle).resume()
    return promise
