"""Array exotic objects (clause 10.4.2)."""

from collections.abc import Sequence
from dataclasses import replace

from harness.language.numbers import is_array_index

from .conversions import to_number, to_uint32
from .values import Descriptor, Key, Object, Property, Value, hidden, range_error

MAX_ARRAY_LENGTH = 2**32 - 1


class Array(Object):
    def __init__(self, prototype: Object | None, items: Sequence[Value | None] = ()) -> None:
        super().__init__(prototype)
        for index, item in enumerate(items):
            if item is not None:
                self.properties[str(index)] = Property(item)
        self.properties["length"] = hidden(float(len(items)), configurable=False)

    @property
    def length(self) -> int:
        return int(to_number(self.properties["length"].value))

    def define(self, key: Key, new: Property) -> bool:
        """sec-array-exotic-objects-defineownproperty-p-desc"""
        if key == "length":
            return self._set_length(Descriptor.of(new))
        if not isinstance(key, str) or not is_array_index(key) or int(key) < self.length:
            return super().define(key, new)
        length = self.properties["length"]
        if not length.writable or not super().define(key, new):
            return False
        length.value = float(key) + 1
        return True

    def define_own_property(self, key: Key, given: Descriptor) -> bool:
        if key == "length":
            return self._set_length(given)
        return super().define_own_property(key, given)

    def _set_length(self, given: Descriptor) -> bool:
        """sec-arraysetlength"""
        if given.value is None:
            return super().define_own_property("length", given)
        new_length = to_uint32(given.value)
        if new_length != to_number(given.value):
            raise range_error("an invalid array length")
        old_length = self.length
        if not super().define_own_property("length", replace(given, value=float(new_length))):
            return False
        for index in self._possible_indices(range(new_length, old_length)):
            if not self.delete(str(index)):
                self.properties["length"].value = float(index + 1)
                return False
        return True

    def _possible_indices(self, span: range) -> list[int]:
        """Greatest first. A sparse array has far fewer properties than the span has indices."""
        if len(span) <= len(self.properties):
            return list(reversed(span))
        indices = [int(key) for key in self.properties if isinstance(key, str) and is_array_index(key)]
        return sorted((index for index in indices if index in span), reverse=True)


def array_create(length: int, prototype: Object) -> Array:
    """sec-arraycreate"""
    if length > MAX_ARRAY_LENGTH:
        raise range_error("an invalid array length")
    array = Array(prototype)
    array.properties["length"].value = float(length)
    return array
