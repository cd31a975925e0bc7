"""Operations on iterator objects (clause 7.4). None stands for the specification's DONE."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from .conversions import SYMBOLS
from .operations import get_method
from .realm import Realm
from .values import Object, Throw, Value, call, to_boolean, type_error


@dataclass(slots=True)
class IteratorRecord:
    """sec-iterator-records"""

    iterator: Object
    next_method: Value
    done: bool = False


def require_object(value: Value) -> Object:
    if not isinstance(value, Object):
        raise type_error("an iterator, or its result, is not an object")
    return value


def get_iterator_from_method(iterable: Value, method: Value) -> IteratorRecord:
    """sec-getiteratorfrommethod"""
    iterator = require_object(call(method, iterable, []))
    return IteratorRecord(iterator, iterator.get("next"))


def get_iterator(realm: Realm, iterable: Value) -> IteratorRecord:
    """sec-getiterator, of the kind SYNC"""
    method = get_method(realm, iterable, SYMBOLS["iterator"])
    if method is None:
        raise type_error("iteration over a value that is not iterable")
    return get_iterator_from_method(iterable, method)


def iterator_complete(result: Object) -> bool:
    """sec-iteratorcomplete"""
    return to_boolean(result.get("done"))


def iterator_step(realm: Realm, record: IteratorRecord) -> Object | None:
    """sec-iteratorstep. An iterator that throws is done, too."""
    realm.step()
    record.done = True
    result = require_object(call(record.next_method, record.iterator, []))
    if iterator_complete(result):
        return None
    record.done = False
    return result


def iterator_step_value(realm: Realm, record: IteratorRecord) -> Value | None:
    """sec-iteratorstepvalue"""
    result = iterator_step(realm, record)
    if result is None:
        return None
    record.done = True
    value = result.get("value")
    record.done = False
    return value


def remaining_values(realm: Realm, record: IteratorRecord) -> Iterator[Value]:
    """Steps the iterator each time that Python asks for a value. It closes nothing."""
    while not record.done:
        value = iterator_step_value(realm, record)
        if value is not None:
            yield value


def iterable_to_list(realm: Realm, iterable: Value) -> list[Value]:
    """sec-getiterator, then sec-iteratortolist"""
    return list(remaining_values(realm, get_iterator(realm, iterable)))


def iterator_close(realm: Realm, record: IteratorRecord) -> None:
    """sec-iteratorclose, for any completion but a throw"""
    method = get_method(realm, record.iterator, "return")
    if method is not None:
        require_object(call(method, record.iterator, []))


@contextmanager
def closing_on_throw(realm: Realm, record: IteratorRecord) -> Iterator[None]:
    """sec-ifabruptcloseiterator, unless the iterator is done. The first error wins over one from closing."""
    try:
        yield
    except Throw:
        if not record.done:
            with suppress(Throw):
                iterator_close(realm, record)
        raise


def create_iterator_result_object(realm: Realm, value: Value, done: bool) -> Object:
    """sec-createiterresultobject"""
    return realm.new_object(value=value, done=done)
