"""A trace is what one run of a script shows, in order. It holds values, not a host's formatting of them."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import zip_longest

from harness.scripts.running.portrait import Portrait


class ValueType(StrEnum):
    UNDEFINED = "undefined"
    NULL = "null"
    BOOLEAN = "boolean"
    NUMBER = "number"
    BIGINT = "bigint"
    STRING = "string"
    SYMBOL = "symbol"
    FUNCTION = "function"
    ARRAY = "array"
    OBJECT = "object"
    MAP = "map"
    SET = "set"
    ERROR = "error"
    BOXED = "boxed"
    GLOBAL = "global"
    ACCESSOR = "accessor"  # in the place of a property's value
    PATTERN = "pattern"  # a string with gaps that ECMA-262 leaves to the engine, one between any two parts
    UNKNOWN = "unknown"  # it cannot be looked into


WITH_PARTS = frozenset(
    {ValueType.ARRAY, ValueType.OBJECT, ValueType.MAP, ValueType.SET, ValueType.ERROR, ValueType.BOXED}
)


@dataclass(frozen=True, slots=True)
class Snapshot:
    """A value at the moment when it was printed."""

    type: ValueType
    text: str = ""  # a primitive as a string, a function's name, or the name of an object's class
    parts: tuple[tuple[str, "Snapshot"], ...] = ()
    portrait: Portrait | None = field(default=None, compare=False)  # of a function that an engine printed

    def walk(self) -> Iterator["Snapshot"]:
        yield self
        for _, part in self.parts:
            yield from part.walk()

    @property
    def says_nothing(self) -> bool:
        is_any_string = self.type == ValueType.PATTERN and not any(part.text for _, part in self.parts)
        return is_any_string or self.type == ValueType.UNKNOWN

    def spelling(self) -> str:
        """On one line, and alike for every engine."""
        match self.type:
            case ValueType.STRING:
                return json.dumps(self.text, ensure_ascii=False)
            case ValueType.PATTERN:
                return json.dumps("\u2026".join(part.text for _, part in self.parts), ensure_ascii=False)
            case ValueType.BIGINT:
                return f"{self.text}n"
            case ValueType.FUNCTION:
                return f"[Function {self.text}]".replace(" ]", "]")
            case ValueType.GLOBAL:
                return "globalThis"
            case ValueType.ACCESSOR:
                return "[accessor]"
            case ValueType.UNKNOWN:
                return "\u2026"
            case ValueType.ERROR | ValueType.BOXED:
                (_, first), *others = self.parts
                members = "".join(f", {key}: {part.spelling()}" for key, part in others)
                return f"{self.text}({first.spelling()}{members})"
            case ValueType.MAP | ValueType.SET:
                return f"{self.text} {{{self._spell_entries()}}}"
            case ValueType.ARRAY:
                return f"{self._class_prefix('Array')}[{self._spell_items()}]"
            case ValueType.OBJECT:
                members = ", ".join(f"{key}: {part.spelling()}" for key, part in self.parts)
                return f"{self._class_prefix('Object')}{{{members}}}"
        return self.text

    def _class_prefix(self, usual: str) -> str:
        if self.text == usual:
            return ""
        return f"{self.text or '(no class)'} "

    def _spell_entries(self) -> str:
        separators = {"key": " => ", "value": ", "}
        return "".join(part.spelling() + separators[key] for key, part in self.parts).removesuffix(", ")

    def _spell_items(self) -> str:
        (_, length), *members = self.parts
        items = []
        for position, (key, part) in enumerate(members):
            if key == str(position):
                items.append(part.spelling())
            else:
                items.append(f"{key}: {part.spelling()}")
        if length.text != str(sum(key.isdigit() for key, _ in members)):
            items.append(f"length: {length.text}")
        return ", ".join(items)


UNKNOWN = Snapshot(ValueType.UNKNOWN)


@dataclass(frozen=True, slots=True)
class Difference:
    """The innermost place at which two values differ. None stands for a part that one of them lacks."""

    expected: Snapshot | None
    actual: Snapshot | None


def first_difference(expected: Snapshot, actual: Snapshot, *, minds_names: bool = True) -> Difference | None:
    """An unknown part differs from nothing. Names are those of functions and classes."""
    if ValueType.UNKNOWN in (expected.type, actual.type):
        return None
    is_pattern = expected.type == ValueType.PATTERN and actual.type == ValueType.STRING
    if is_pattern and _fits([part.text for _, part in expected.parts], actual.text):
        return None
    has_a_name = expected.type == ValueType.FUNCTION or expected.type in WITH_PARTS
    minds_text = minds_names or not has_a_name
    if expected.type != actual.type or (minds_text and expected.text != actual.text):
        return Difference(expected, actual)
    if [key for key, _ in expected.parts] != [key for key, _ in actual.parts]:
        return Difference(expected, actual)
    return first_difference_of_lists(
        tuple(part for _, part in expected.parts),
        tuple(part for _, part in actual.parts),
        minds_names=minds_names,
    )


def _fits(pieces: list[str], text: str) -> bool:
    first, *inner, last = pieces
    if not text.startswith(first):
        return False
    position = len(first)
    for piece in inner:
        position = text.find(piece, position)
        if position < 0:
            return False
        position += len(piece)
    return text[position:].endswith(last)


def first_difference_of_lists(
    expected: tuple[Snapshot, ...], actual: tuple[Snapshot, ...], *, minds_names: bool = True
) -> Difference | None:
    for one, other in zip_longest(expected, actual):
        if one is None or other is None:
            return Difference(one, other)
        difference = first_difference(one, other, minds_names=minds_names)
        if difference:
            return difference
    return None


def spell_line(values: tuple[Snapshot, ...]) -> str:
    return " ".join(value.spelling() for value in values)


@dataclass(frozen=True, slots=True)
class Printed:
    """One call of `print`, `console.log` or their like."""

    values: tuple[Snapshot, ...]


@dataclass(frozen=True, slots=True)
class Converted:
    """A function was converted to a string."""

    portrait: Portrait


@dataclass(frozen=True, slots=True)
class Listed:
    """The script listed a function's own keys."""

    portrait: Portrait
    keys: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Asserted:
    helper: str  # such as "assertEq"
    holds: bool
    message: str = ""  # this and the values are kept only for a false one
    values: tuple[Snapshot, ...] = ()  # the actual value, and then the expected one

    @classmethod
    def of(cls, helper: str, holds: bool, arguments: tuple[Snapshot, ...]) -> "Asserted":
        """`arguments` are as templates/assertions.js gives them: the message, and then the values."""
        message = ""
        if arguments and arguments[0].type == ValueType.STRING:
            message = arguments[0].text
        return cls(helper, holds, message, arguments[1:])

    @property
    def spellings(self) -> tuple[str, ...]:
        return tuple(value.spelling() for value in self.values)


Entry = Printed | Converted | Listed | Asserted
