"""Async iterators (clause 7.4), and those that wrap a sync one (clause 27.1.6)."""

from collections.abc import Callable
from functools import partial
from typing import NoReturn, cast

from .conversions import SYMBOLS
from .coroutines import await_value
from .iteration import (
    IteratorRecord,
    closing_on_throw,
    create_iterator_result_object,
    get_iterator,
    get_iterator_from_method,
    iterator_close,
    iterator_complete,
    require_object,
)
from .operations import get_method
from .promises import Promise, capability_of, perform_promise_then, promise_resolve
from .realm import Realm
from .values import UNDEFINED, Object, Property, Throw, Value, call, type_error


def get_async_iterator(realm: Realm, iterable: Value) -> IteratorRecord:
    """sec-getiterator, of the kind ASYNC"""
    method = get_method(realm, iterable, SYMBOLS["asyncIterator"])
    if method is not None:
        return get_iterator_from_method(iterable, method)
    wrapper = _AsyncFromSyncIterator(realm, get_iterator(realm, iterable))
    return IteratorRecord(wrapper, wrapper.get("next"))


def async_iterator_step_value(realm: Realm, record: IteratorRecord) -> Value | None:
    """The steps of `for await` that fetch a value. None once there are no more."""
    result = require_object(await_value(realm, call(record.next_method, record.iterator, [])))
    if iterator_complete(result):
        return None
    return result.get("value")


def async_iterator_close(realm: Realm, record: IteratorRecord) -> None:
    """sec-asynciteratorclose, for any completion but a throw"""
    method = get_method(realm, record.iterator, "return")
    if method is not None:
        require_object(await_value(realm, call(method, record.iterator, [])))


class _Method(Object):
    """No program can get hold of one, so it needs no properties."""

    is_callable = True

    def __init__(self, realm: Realm, steps: Callable[[Promise, list[Value]], None]) -> None:
        super().__init__(None)
        self.realm = realm
        self.steps = steps

    def call(self, this: Value, arguments: list[Value]) -> Value:
        promise = Promise(self.realm)
        try:
            self.steps(promise, arguments)
        except Throw as thrown:  # sec-ifabruptrejectpromise
            promise.reject(thrown.value)
        return promise


class _AsyncFromSyncIterator(Object):
    def __init__(self, realm: Realm, record: IteratorRecord) -> None:
        """sec-createasyncfromsynciterator"""
        super().__init__(None)
        self.realm = realm
        self.record = record
        for name, steps in (("next", self._next), ("return", self._return), ("throw", self._throw)):
            self.properties[name] = Property(_Method(realm, steps))

    def _next(self, promise: Promise, arguments: list[Value]) -> None:
        """sec-%asyncfromsynciteratorprototype%.next"""
        self._continue(self.record.next_method, arguments, promise, close_on_rejection=True)

    def _return(self, promise: Promise, arguments: list[Value]) -> None:
        """sec-%asyncfromsynciteratorprototype%.return"""
        method = get_method(self.realm, self.record.iterator, "return")
        if method is None:
            value = next(iter(arguments), UNDEFINED)
            promise.resolve(create_iterator_result_object(self.realm, value, done=True))
        else:
            self._continue(method, arguments, promise, close_on_rejection=False)

    def _throw(self, promise: Promise, arguments: list[Value]) -> None:
        """sec-%asyncfromsynciteratorprototype%.throw"""
        method = get_method(self.realm, self.record.iterator, "throw")
        if method is None:
            iterator_close(self.realm, self.record)
            raise type_error("`yield*` has an error for an iterator with no `throw`")
        self._continue(method, arguments, promise, close_on_rejection=True)

    def _continue(
        self, method: Value, arguments: list[Value], promise: Promise, close_on_rejection: bool
    ) -> None:
        """Calls the method, then sec-asyncfromsynciteratorcontinuation."""
        realm = self.realm
        result = require_object(call(method, self.record.iterator, arguments))
        done = iterator_complete(result)
        value = result.get("value")

        def rejected(reason: Value) -> NoReturn:
            if done or not close_on_rejection:
                raise Throw(reason)
            with closing_on_throw(realm, self.record):
                raise Throw(reason)

        try:
            wrapper = promise_resolve(realm, realm.intrinsic("Promise"), value)
        except Throw as thrown:
            rejected(thrown.value)
        unwrap = partial(create_iterator_result_object, realm, done=done)
        perform_promise_then(cast(Promise, wrapper), unwrap, rejected, capability_of(promise))
