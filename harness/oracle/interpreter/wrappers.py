"""Objects that wrap a primitive, and the String exotic object (clause 10.4.3)."""

from harness.language.numbers import is_array_index

from .conversions import code_units
from .values import Descriptor, Key, Object, Property, Value, hidden


class Wrapper(Object):
    def __init__(self, prototype: Object, primitive: Value) -> None:
        super().__init__(prototype)
        self.primitive = primitive


class StringObject(Wrapper):
    def __init__(self, prototype: Object, text: str) -> None:
        """sec-stringcreate"""
        super().__init__(prototype, text)
        self.units = code_units(text)
        self.properties["length"] = hidden(float(len(self.units)), writable=False, configurable=False)

    def _own_character(self, key: Key) -> Property | None:
        """sec-stringgetownproperty"""
        if isinstance(key, str) and is_array_index(key) and int(key) < len(self.units):
            return Property(self.units[int(key)], writable=False, configurable=False)
        return None

    def get_own_property(self, key: Key) -> Property | None:
        return self.properties.get(key) or self._own_character(key)

    def define_own_property(self, key: Key, given: Descriptor) -> bool:
        character = self._own_character(key)
        if character:
            return given.is_compatible_with(character)
        return super().define_own_property(key, given)

    def own_keys(self) -> list[Key]:
        return [*map(str, range(len(self.units))), *super().own_keys()]
