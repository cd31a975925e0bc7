"""The prototypes of generators and async generators (clauses 27.1.4, 27.5.1 and 27.6.1)."""

from ..completions import Return
from ..coroutines import Resumption
from ..generators import AsyncGenerator, Generator
from ..promises import Promise
from ..realm import Call
from ..values import Throw, Value, type_error
from .definition import builtin

_METHODS = ("next", "return", "throw")


def _resumption(it: Call) -> Resumption:
    if it.callee.endswith(".return"):
        return Return(it[0])
    if it.callee.endswith(".throw"):
        return Throw(it[0])
    return it[0]


@builtin(*(f"%GeneratorPrototype%.{name}" for name in _METHODS))
def resume_generator(it: Call) -> Value:
    """sec-generator.prototype.next, .return and .throw"""
    if not isinstance(it.this, Generator):
        raise type_error("a generator's method on another value")
    return it.this.resume(_resumption(it))


@builtin(*(f"%AsyncGeneratorPrototype%.{name}" for name in _METHODS))
def resume_async_generator(it: Call) -> Value:
    """sec-asyncgenerator-prototype-next, -return and -throw"""
    if isinstance(it.this, AsyncGenerator):
        return it.this.request(_resumption(it))
    promise = Promise(it.realm)
    promise.reject(type_error("an async generator's method on another value").value)
    return promise


@builtin("%AsyncIteratorPrototype%[Symbol.asyncIterator]")
def async_iterator(it: Call) -> Value:
    """sec-%asynciteratorprototype%-%symbol.asynciterator%"""
    return it.this
