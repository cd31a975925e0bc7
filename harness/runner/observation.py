"""What an engine did with one program. The driver prints it as JSON, and a run stores it as `actual`."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Any

from harness.oracle.expectation import (
    Expectation,
    Primitive,
    Stage,
    number_to_json,
    primitive_from_json,
    primitive_to_json,
)
from harness.report.wording.deaths import death_phrase
from harness.runner.death import Death


class WrongType(Enum):
    """A text or `name` that is no string, or a `length` that is no number. JSON spells it as null."""

    WRONG_TYPE = "wrong type"


WRONG_TYPE = WrongType.WRONG_TYPE


@dataclass(slots=True)
class FunctionSeen:
    """The subject as a function. None means that the engine was not asked."""

    text: str | WrongType | None = None
    name: str | WrongType | None = None
    length: float | str | WrongType | None = None  # a string spells NaN or an infinity
    has_prototype: bool | None = None
    is_constructor: bool | None = None
    call: str | None = None  # what calling a class gave in the place of a TypeError

    def to_json(self) -> dict[str, object]:
        fields: dict[str, object] = {}
        for key, value in (
            ("text", self.text),
            ("name", self.name),
            ("length", self.length),
            ("prototype", self.has_prototype),
            ("constructor", self.is_constructor),
            ("call", self.call),
        ):
            if value is WRONG_TYPE:
                fields[key] = None
            elif value is not None:
                fields[key] = value
        return fields


@dataclass(slots=True)
class ValueSeen:
    """The subject as a primitive."""

    value: Primitive

    def to_json(self) -> dict[str, object]:
        return {"value": primitive_to_json(self.value)}


@dataclass(slots=True)
class Thrown:
    error: str  # its name
    stage: Stage
    message: str = ""
    subject_type: str | None = None  # where `toString` threw, and the subject is no function

    def to_json(self) -> dict[str, object]:
        fields: dict[str, object] = {"throws": self.error, "stage": self.stage.value, "message": self.message}
        if self.subject_type:
            fields["subject_type"] = self.subject_type
        return fields


@dataclass(slots=True)
class Parsed:
    """An invalid program began to run."""

    def to_json(self) -> dict[str, object]:
        return {"parsed": True}


@dataclass(slots=True)
class Unsupported:
    """The program could not be put to this engine fairly."""

    reason: str

    def to_json(self) -> dict[str, object]:
        return {"unsupported": self.reason}


@dataclass(slots=True)
class Died:
    """The engine's process ended without an answer."""

    death: Death
    output: str = ""  # its last words
    alone: "Observation | None" = None  # what it answered without the earlier programs of its batch
    is_repeatable: bool = True

    def to_json(self) -> dict[str, object]:
        fields: dict[str, object] = {
            "died": self.death.kind.value,
            "detail": death_phrase(self.death),
            "death": self.death.to_json(),
            "output": self.output,
        }
        if self.alone:
            fields["alone"] = self.alone.to_json()
        if not self.is_repeatable:
            fields["repeatable"] = False
        return fields


Observation = FunctionSeen | ValueSeen | Thrown | Parsed | Unsupported | Died


def observation_from_json(data: Mapping[str, Any]) -> Observation:
    if "throws" in data:
        return Thrown(data["throws"], Stage(data["stage"]), data.get("message", ""), data.get("subject_type"))
    if "value" in data:
        return ValueSeen(primitive_from_json(data["value"]))
    if "parsed" in data:
        return Parsed()
    if "unsupported" in data:
        return Unsupported(data["unsupported"])
    if "died" in data:
        died = Died(Death.from_json(data["death"]), data.get("output", ""))
        died.is_repeatable = data.get("repeatable", True)
        if "alone" in data:
            died.alone = observation_from_json(data["alone"])
        return died
    return FunctionSeen(
        text=_typed(data, "text"),
        name=_typed(data, "name"),
        length=_typed(data, "length"),
        has_prototype=data.get("prototype"),
        is_constructor=data.get("constructor"),
        call=data.get("call"),
    )


def _typed(data: Mapping[str, Any], key: str) -> Any:
    value = data.get(key)
    if value is None and key in data:
        return WRONG_TYPE
    return value


def text_of(seen: Observation | None) -> str | None:
    """The function's text, if the engine gave one."""
    if isinstance(seen, FunctionSeen) and isinstance(seen.text, str):
        return seen.text
    return None


def string_of(seen: Observation | None) -> str | None:
    """The program's value, if that is a string."""
    if isinstance(seen, ValueSeen) and isinstance(seen.value, str):
        return seen.value
    return None


def error_of(seen: Observation | None) -> str | None:
    """The name of the error, if the program threw."""
    if isinstance(seen, Thrown):
        return seen.error
    return None


def repeats(seen: Observation | None, expected: Expectation) -> bool:
    """Whether a function is exactly as expected, so that a stored result need not describe it twice."""
    if not isinstance(seen, FunctionSeen) or expected.text is None or seen.text != expected.text:
        return False
    if expected.length is None:
        has_same_length = seen.length is None
    else:
        has_same_length = seen.length == number_to_json(expected.length)
    return (
        has_same_length
        and seen.name == expected.name
        and seen.has_prototype == expected.has_prototype
        and seen.is_constructor == expected.is_constructor
        and seen.call is None
    )
