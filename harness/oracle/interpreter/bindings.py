"""What a name stands for in an Environment Record (clause 9.1)."""

from dataclasses import dataclass
from enum import Enum, auto

from harness.errors import CannotJudge

from .values import UNDEFINED, Object, Throw, Value, type_error


class Kind(Enum):
    VAR = auto()
    LET = auto()
    CONST = auto()
    FUNCTION_NAME = auto()  # a function expression's own
    CATCH = auto()
    CATCH_PATTERN = auto()
    DELETED = auto()  # eval's var, after `delete`
    THIS_OF_FIELD = auto()
    THIS_OF_STATIC_BLOCK = auto()


@dataclass(slots=True)
class Binding:
    value: Value | None = None  # None until it is initialised
    kind: Kind = Kind.LET
    is_deletable: bool = False

    def read(self) -> Value:
        """sec-declarative-environment-records-getbindingvalue-n-s"""
        if self.value is None:
            raise Throw(error="ReferenceError", reason="a binding used before its initialisation")
        return self.value

    def write(self, value: Value, strict: bool) -> None:
        """sec-declarative-environment-records-setmutablebinding-n-v-s"""
        self.read()
        if self.kind is Kind.DELETED:
            raise CannotJudge(
                "assignment to a name that was deleted meanwhile is outside the oracle's subset"
            )
        if self.kind is Kind.CONST or (self.kind is Kind.FUNCTION_NAME and strict):
            raise type_error("assignment to a constant")
        if self.kind is not Kind.FUNCTION_NAME:
            self.value = value


class ObjectBinding(Binding):
    """A property that a `with` statement shows as a name, to code that is strict or not."""

    def __init__(self, holder: Object, name: str, strict: bool) -> None:
        super().__init__()
        self.holder = holder
        self.name = name
        self.strict = strict

    def _still_exists(self) -> bool:
        exists = self.holder.has_property(self.name)
        if self.strict and not exists:
            raise Throw(error="ReferenceError", reason="a property of a `with` object is gone")
        return exists

    def read(self) -> Value:
        """sec-object-environment-records-getbindingvalue-n-s"""
        if self._still_exists():
            return self.holder.get(self.name)
        return UNDEFINED

    def write(self, value: Value, strict: bool) -> None:
        """sec-object-environment-records-setmutablebinding-n-v-s"""
        self._still_exists()
        if not self.holder.set(self.name, value) and strict:
            raise type_error("assignment to a read-only property")
