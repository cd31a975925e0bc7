"""Arguments objects (clause 10.4.4)."""

from .bindings import Binding
from .conversions import SYMBOLS
from .realm import Realm
from .values import Key, Object, Property, Value, hidden


class Arguments(Object):
    barred_keys: tuple[str, ...] = ("length", "callee", "caller")

    def __init__(self, realm: Realm, items: list[Value]) -> None:
        """sec-createunmappedargumentsobject"""
        super().__init__(realm.intrinsic("Object.prototype"))
        self.count = len(items)
        self.mapped: dict[Key, Binding] = {}
        self.properties = {str(index): Property(item) for index, item in enumerate(items)}
        self.properties["length"] = hidden(float(self.count))
        self.properties["callee"] = realm.restricted_property(configurable=False)
        self.properties[SYMBOLS["iterator"]] = hidden(realm.intrinsic("Array.prototype.values"))

    def map_to(self, function: Object, parameters: list[Binding]) -> None:
        """sec-createmappedargumentsobject. Of two parameters with one name, only the last is mapped."""
        self.properties["callee"] = hidden(function)
        for index, binding in enumerate(parameters[: self.count]):
            if not any(later is binding for later in parameters[index + 1 :]):
                self.mapped[str(index)] = binding

    def get_own_property(self, key: Key) -> Property | None:
        """sec-arguments-exotic-objects-getownproperty-p"""
        if key in self.mapped:
            self.properties[key].value = self.mapped[key].read()
        return self.properties.get(key)

    def store(self, key: Key, new: Property) -> None:
        """sec-arguments-exotic-objects-defineownproperty-p-desc"""
        super().store(key, new)
        if key in self.mapped and not new.is_accessor:
            self.mapped[key].value = new.value
        if new.is_accessor or not new.writable:
            self.mapped.pop(key, None)

    def delete(self, key: Key) -> bool:
        """sec-arguments-exotic-objects-delete-p"""
        done = super().delete(key)
        if done:
            self.mapped.pop(key, None)
        return done
