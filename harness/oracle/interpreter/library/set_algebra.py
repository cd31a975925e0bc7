"""The methods that combine or compare a set with another, which need only be like a set (clause 24.2.4)."""

import math
from collections.abc import Iterable, Iterator

from ..conversions import to_integer_or_infinity, to_number
from ..iteration import IteratorRecord, get_iterator_from_method, iterator_close, remaining_values
from ..operations import require_callable, require_object
from ..realm import Call
from ..values import Value, range_error, to_boolean, type_error
from .definition import builtin
from .keyed_collections import Collection, this_collection


class _Operands:
    def __init__(self, it: Call) -> None:
        """The receiver, then sec-getsetrecord"""
        self.realm = it.realm
        self.this = this_collection(it)
        self.other = require_object(it[0], "a set")
        size = to_number(self.other.get("size"))
        if math.isnan(size):
            raise type_error("a set whose size is not a number")
        self.other_size = to_integer_or_infinity(size)
        if self.other_size < 0:
            raise range_error("a set whose size is negative")
        self._has = require_callable(self.other.get("has"), "a method")
        self._keys = require_callable(self.other.get("keys"), "a method")

    @property
    def this_is_larger(self) -> bool:
        return len(self.this.entries) > self.other_size

    def own_values(self) -> Iterator[Value]:
        return (entry.key for entry in self.this.living(self.realm))

    def other_has(self, value: Value) -> bool:
        return to_boolean(self._has.call(self.other, [value]))

    def other_keys(self) -> IteratorRecord:
        return get_iterator_from_method(self.other, self._keys)

    def other_has_one(self, is_in_this: bool) -> bool:
        """Whether one of the other's values is, or is not, in this set. It stops at the first."""
        record = self.other_keys()
        for value in remaining_values(self.realm, record):
            if self.this.has(value) == is_in_this:
                iterator_close(self.realm, record)
                return True
        return False

    def new_set(self, values: Iterable[Value]) -> Collection:
        made = Collection(self.realm.intrinsic("Set.prototype"), "Set")
        for value in values:
            made.add(value)
        return made


@builtin("Set.prototype.union")
def union(it: Call) -> Value:
    """sec-set.prototype.union"""
    sets = _Operands(it)
    record = sets.other_keys()
    return sets.new_set([*sets.own_values(), *remaining_values(it.realm, record)])


@builtin("Set.prototype.intersection")
def intersection(it: Call) -> Value:
    """sec-set.prototype.intersection"""
    sets = _Operands(it)
    if sets.this_is_larger:
        return sets.new_set(filter(sets.this.has, remaining_values(it.realm, sets.other_keys())))
    return sets.new_set(filter(sets.other_has, sets.own_values()))


@builtin("Set.prototype.difference")
def difference(it: Call) -> Value:
    """sec-set.prototype.difference"""
    sets = _Operands(it)
    values = list(sets.own_values())
    if not sets.this_is_larger:
        return sets.new_set(value for value in values if not sets.other_has(value))
    result = sets.new_set(values)
    for value in remaining_values(it.realm, sets.other_keys()):
        result.remove(value)
    return result


@builtin("Set.prototype.symmetricDifference")
def symmetric_difference(it: Call) -> Value:
    """sec-set.prototype.symmetricdifference"""
    sets = _Operands(it)
    record = sets.other_keys()
    result = sets.new_set(sets.own_values())
    for value in remaining_values(it.realm, record):
        if sets.this.has(value):
            result.remove(value)
        else:
            result.add(value)
    return result


@builtin("Set.prototype.isSubsetOf")
def is_subset_of(it: Call) -> Value:
    """sec-set.prototype.issubsetof"""
    sets = _Operands(it)
    return not sets.this_is_larger and all(map(sets.other_has, sets.own_values()))


@builtin("Set.prototype.isSupersetOf")
def is_superset_of(it: Call) -> Value:
    """sec-set.prototype.issupersetof"""
    sets = _Operands(it)
    return len(sets.this.entries) >= sets.other_size and not sets.other_has_one(is_in_this=False)


@builtin("Set.prototype.isDisjointFrom")
def is_disjoint_from(it: Call) -> Value:
    """sec-set.prototype.isdisjointfrom"""
    sets = _Operands(it)
    if sets.this_is_larger:
        return not sets.other_has_one(is_in_this=True)
    return not any(map(sets.other_has, sets.own_values()))
