"""Generator and async generator objects (clauses 27.5 and 27.6), and `yield` (clause 15.5.5)."""

from collections import deque
from dataclasses import dataclass
from enum import Enum, auto
from typing import cast

from .async_iteration import async_iterator_close, get_async_iterator
from .completions import Return
from .coroutines import Body, Coroutine, Resumption, await_value, go_on, running
from .iteration import (
    IteratorRecord,
    create_iterator_result_object,
    get_iterator,
    iterator_close,
    iterator_complete,
    require_object,
)
from .operations import get_method
from .promises import Promise, perform_promise_then, promise_resolve
from .realm import Realm
from .values import UNDEFINED, Object, Throw, Value, call, type_error


class State(Enum):
    SUSPENDED_START = auto()
    SUSPENDED_YIELD = auto()
    EXECUTING = auto()
    DRAINING_QUEUE = auto()
    COMPLETED = auto()


class Generator(Object):
    def __init__(self, realm: Realm, function: Object, body: Body) -> None:
        """sec-runtime-semantics-evaluategeneratorbody, after the parameters are bound"""
        super().__init__(realm.prototype_from_constructor(function, "%GeneratorPrototype%"))
        self.realm = realm
        self.state = State.SUSPENDED_START
        self.coroutine = Coroutine(realm, body, self)

    def resume(self, resumption: Resumption) -> Value:
        """sec-generatorresume, sec-generatorresumeabrupt"""
        if self.state is State.EXECUTING:
            raise type_error("a generator is resumed while it runs")
        if self.state is State.SUSPENDED_START and isinstance(resumption, Throw | Return):
            self.state = State.COMPLETED
        if self.state is State.COMPLETED:
            return create_iterator_result_object(self.realm, _after_the_end(resumption), done=True)
        self.state = State.EXECUTING
        try:
            pause = self.coroutine.resume(resumption)
        except Throw:
            self.state = State.COMPLETED
            raise
        if pause.is_final:
            self.state = State.COMPLETED
            return create_iterator_result_object(self.realm, pause.value, done=True)
        self.state = State.SUSPENDED_YIELD
        return pause.value

    def yield_value(self, value: Value) -> Resumption:
        """sec-generatoryield"""
        return self.coroutine.suspend(create_iterator_result_object(self.realm, value, done=False))


def _after_the_end(resumption: Resumption) -> Value:
    if isinstance(resumption, Throw):
        raise resumption
    if isinstance(resumption, Return):
        return resumption.value
    return UNDEFINED


@dataclass(frozen=True, slots=True)
class _Request:
    """sec-asyncgeneratorrequest-records"""

    resumption: Resumption
    promise: Promise


class AsyncGenerator(Object):
    def __init__(self, realm: Realm, function: Object, body: Body) -> None:
        """sec-runtime-semantics-evaluateasyncgeneratorbody, after the parameters are bound"""
        super().__init__(realm.prototype_from_constructor(function, "%AsyncGeneratorPrototype%"))
        self.realm = realm
        self.body = body
        self.state = State.SUSPENDED_START
        self.queue: deque[_Request] = deque()
        self.coroutine = Coroutine(realm, self._run, self)

    def request(self, resumption: Resumption) -> Promise:
        """sec-asyncgenerator-prototype-next, -return and -throw, after AsyncGeneratorValidate"""
        promise = Promise(self.realm)
        self.queue.append(_Request(resumption, promise))
        if self.state is State.SUSPENDED_START and isinstance(resumption, Throw | Return):
            self.state = State.COMPLETED
        if self.state is State.COMPLETED and isinstance(resumption, Return):
            self._drain_queue()
        elif self.state is State.COMPLETED:
            self._complete_step(resumption if isinstance(resumption, Throw) else UNDEFINED, done=True)
        elif self.state in (State.SUSPENDED_START, State.SUSPENDED_YIELD):
            self.state = State.EXECUTING  # sec-asyncgeneratorresume
            self.coroutine.resume(resumption)
        return promise

    def _run(self) -> Value:
        """sec-asyncgeneratorstart"""
        result: Value | Throw
        try:
            result = self.body()
        except Throw as thrown:
            result = thrown
        self._finish_request(result)
        return UNDEFINED

    def _finish_request(self, result: Value | Throw) -> Value:
        self.state = State.DRAINING_QUEUE
        self._complete_step(result, done=True)
        self._drain_queue()
        return UNDEFINED

    def _complete_step(self, result: Value | Throw, done: bool) -> None:
        """sec-asyncgeneratorcompletestep"""
        promise = self.queue.popleft().promise
        if isinstance(result, Throw):
            promise.reject(result.value, result.place)
        else:
            promise.resolve(create_iterator_result_object(self.realm, result, done))

    def _drain_queue(self) -> None:
        """sec-asyncgeneratordrainqueue"""
        self.state = State.DRAINING_QUEUE
        while self.queue:
            resumption = self.queue[0].resumption
            if isinstance(resumption, Return):
                self._await_return(resumption.value)
                return
            if isinstance(resumption, Throw):
                self._complete_step(resumption, done=True)
            else:
                self._complete_step(UNDEFINED, done=True)
        self.state = State.COMPLETED

    def _await_return(self, value: Value) -> None:
        """sec-asyncgeneratorawaitreturn"""
        try:
            promise = promise_resolve(self.realm, self.realm.intrinsic("Promise"), value)
        except Throw as thrown:
            self._finish_request(thrown)
            return
        perform_promise_then(
            cast(Promise, promise), self._finish_request, lambda reason: self._finish_request(Throw(reason))
        )

    def yield_value(self, value: Value) -> Resumption:
        """sec-asyncgeneratoryield"""
        self._complete_step(value, done=False)
        if self.queue:
            resumption = self.queue[0].resumption
        else:
            self.state = State.SUSPENDED_YIELD
            resumption = self.coroutine.suspend()
        if not isinstance(resumption, Return):  # sec-asyncgeneratorunwrapyieldresumption
            return resumption
        try:
            return Return(await_value(self.realm, resumption.value))
        except Throw as thrown:
            return thrown


def _running_generator() -> Generator | AsyncGenerator:
    return cast(Generator | AsyncGenerator, running().owner)


def yield_one(value: Value) -> Value:
    """sec-yield"""
    generator = _running_generator()
    if isinstance(generator, AsyncGenerator):
        value = await_value(generator.realm, value)
    return go_on(generator.yield_value(value))


def yield_all(iterable: Value) -> Value:
    """sec-generator-function-definitions-runtime-semantics-evaluation, for `yield*`"""
    generator = _running_generator()
    realm = generator.realm
    is_async = isinstance(generator, AsyncGenerator)
    record = get_async_iterator(realm, iterable) if is_async else get_iterator(realm, iterable)
    received: Resumption = UNDEFINED
    while True:
        realm.step()
        answer = _forward(realm, record, received, is_async)
        if is_async:
            answer = await_value(realm, answer)
        result = require_object(answer)
        if iterator_complete(result):
            break
        if is_async:
            received = generator.yield_value(result.get("value"))
        else:
            received = generator.coroutine.suspend(result)
    if isinstance(received, Return):
        raise Return(result.get("value"))
    return result.get("value")


def _forward(realm: Realm, record: IteratorRecord, received: Resumption, is_async: bool) -> Value:
    """Hands the inner iterator what the generator was resumed with."""
    if isinstance(received, Throw):
        method = get_method(realm, record.iterator, "throw")
        if method is None:
            if is_async:
                async_iterator_close(realm, record)
            else:
                iterator_close(realm, record)
            raise type_error("`yield*` has an error for an iterator with no `throw`")
        return call(method, record.iterator, [received.value])
    if isinstance(received, Return):
        method = get_method(realm, record.iterator, "return")
        if method is None and is_async:
            raise Return(await_value(realm, received.value))
        if method is None:
            raise received
        return call(method, record.iterator, [received.value])
    return call(record.next_method, record.iterator, [received])
