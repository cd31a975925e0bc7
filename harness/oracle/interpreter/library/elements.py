"""The view of an array-like object that the methods of Array.prototype share."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..conversions import MAX_SAFE_INTEGER
from ..operations import delete_property_or_throw, length_of_array_like, set_or_throw
from ..realm import Call, Realm
from ..values import Object, Value, type_error


@dataclass(frozen=True, slots=True)
class Elements:
    """An object, and the length that it had when a method began. Each access costs a step."""

    realm: Realm
    holder: Object
    length: int

    @staticmethod
    def of(realm: Realm, holder: Object) -> Elements:
        return Elements(realm, holder, length_of_array_like(holder))

    @staticmethod
    def of_this(it: Call) -> Elements:
        """The first two steps of most methods: ToObject, then LengthOfArrayLike."""
        return Elements.of(it.realm, it.realm.to_object(it.this))

    def get(self, index: int) -> Value:
        self.realm.step()
        return self.holder.get(str(index))

    def get_if_present(self, index: int) -> Value | None:
        """HasProperty, then Get. None is a hole."""
        self.realm.step()
        if not self.holder.has_property(str(index)):
            return None
        return self.holder.get(str(index))

    def present(self, indices: Iterable[int] | None = None) -> Iterator[tuple[int, Value]]:
        """Skips the holes. An element is read only when the caller has dealt with the last."""
        if indices is None:
            indices = range(self.length)
        for index in indices:
            value = self.get_if_present(index)
            if value is not None:
                yield index, value

    def put(self, index: int, value: Value | None) -> None:
        """Set, or DeletePropertyOrThrow for a hole."""
        self.realm.step()
        if value is None:
            delete_property_or_throw(self.holder, str(index))
        else:
            set_or_throw(self.holder, str(index), value)

    def move(self, indices: Iterable[int], distance: int) -> None:
        for index in indices:
            self.put(index + distance, self.get_if_present(index))

    def set_length(self, length: int) -> None:
        set_or_throw(self.holder, "length", float(length))


def check_safe_length(length: int) -> None:
    if length > MAX_SAFE_INTEGER:
        raise type_error("a length past the greatest safe integer")
