"""%Iterator% and what the built-in iterators share (clause 27.1). Its helpers can be made, but not run."""

import math
from collections.abc import Iterator

from harness.errors import CannotJudge

from ..conversions import MAX_SAFE_INTEGER, SYMBOLS, to_integer_or_infinity, to_number
from ..iteration import IteratorRecord, closing_on_throw, create_iterator_result_object
from ..operations import get_method, require_object
from ..operators import ordinary_has_instance
from ..realm import Call, Realm
from ..values import UNDEFINED, Object, Opaque, Value, call, range_error, type_error
from .definition import builtin, receiver, require_new, return_this

_KINDS = (
    "%ArrayIteratorPrototype%",
    "%StringIteratorPrototype%",
    "%MapIteratorPrototype%",
    "%SetIteratorPrototype%",
)


class BuiltinIterator(Object):
    """An iterator over an array, string, map or set. A Python generator holds its position."""

    def __init__(self, realm: Realm, kind: str, values: Iterator[Value]) -> None:
        super().__init__(realm.intrinsic(kind))
        self.kind = kind
        self.values = values
        self.is_running = False


@builtin(*(f"{kind}.next" for kind in _KINDS))
def iterator_next(it: Call) -> Value:
    """sec-%arrayiteratorprototype%.next, and its kin"""
    iterator = receiver(it, BuiltinIterator)
    if it.callee != f"{iterator.kind}.next":
        raise type_error(f"{it.callee} called on another kind of iterator")
    if iterator.is_running:
        raise CannotJudge(
            "editions differ on an iterator that is used within its own step, or after an error"
        )
    iterator.is_running = True
    value = next(iterator.values, None)
    iterator.is_running = False
    if value is None:
        return create_iterator_result_object(it.realm, UNDEFINED, done=True)
    return create_iterator_result_object(it.realm, value, done=False)


# sec-iterator.prototype-%symbol.iterator%
builtin("Iterator.prototype[Symbol.iterator]")(return_this)


@builtin("Iterator")
def iterator_constructor(it: Call) -> Value:
    """sec-iterator"""
    if require_new(it) is it.realm.intrinsic("Iterator"):
        raise type_error("`new Iterator`")
    return Object(it.prototype_for("Iterator"))


@builtin("get Iterator.prototype.constructor")
def get_constructor(it: Call) -> Value:
    """sec-get-iterator.prototype.constructor"""
    return it.realm.intrinsic("Iterator")


@builtin("get Iterator.prototype[Symbol.toStringTag]")
def get_to_string_tag(it: Call) -> Value:
    """sec-get-iterator.prototype-%symbol.tostringtag%"""
    return "Iterator"


@builtin("Iterator.from")
def iterator_from(it: Call) -> Value:
    """sec-iterator.from, sec-getiteratorflattenable"""
    source = it[0]
    if not isinstance(source, Object):
        raise CannotJudge("`Iterator.from` of a primitive is outside the oracle's subset")
    method = get_method(it.realm, source, SYMBOLS["iterator"])
    if method:
        source = require_object(call(method, source, []), "an iterator")
    source.get("next")
    if ordinary_has_instance(it.realm.intrinsic("Iterator"), source):
        return source
    return Object(it.realm.intrinsic("%WrapForValidIteratorPrototype%"))


@builtin("Iterator.prototype.drop")
def drop(it: Call) -> Value:
    """sec-iterator.prototype.drop"""
    source = receiver(it, Object)
    with closing_on_throw(it.realm, IteratorRecord(source, UNDEFINED)):
        limit = to_number(it[0])
        if math.isnan(limit) or to_integer_or_infinity(limit) < 0:
            raise range_error("a count that is negative or not a number")
    if MAX_SAFE_INTEGER < limit < math.inf:
        raise CannotJudge("editions differ on so large a count")
    source.get("next")
    return Object(it.realm.intrinsic("%IteratorHelperPrototype%"))


@builtin("RegExp.prototype[Symbol.matchAll]")
def match_all(it: Call) -> Value:
    """sec-regexp-prototype-%symbol.matchall%, where none of its steps can run a program's code."""
    is_literal = isinstance(it.this, Opaque) and it.this.prototype is it.realm.intrinsic("RegExp.prototype")
    if not is_literal or not isinstance(it[0], str) or it.realm.changed_builtins:
        raise CannotJudge("matching a regular expression is outside the oracle's subset")
    return Object(it.realm.intrinsic("%RegExpStringIteratorPrototype%"))
