"""What the oracle says about a case."""

import json
import math
from dataclasses import dataclass
from enum import StrEnum


class Stage(StrEnum):
    PARSE = "parse"
    EVALUATE = "evaluate"
    TO_STRING = "toString"


@dataclass(slots=True)
class Expectation:
    """Exactly one of `text`, `native`, `throws` and `value` is set. Any other None means "not known"."""

    text: str | None = None
    native: str | bool | None = None  # the initial name, or True for any NativeFunction
    throws: str | None = None
    stage: Stage | None = None
    reason: str = ""  # for an error
    name: str | None = None
    length: float | None = None
    has_prototype: bool | None = None
    is_constructor: bool | None = None
    form: str = ""  # "arrow", "class", "bound function", "built-in", ...
    named_by: str = ""  # with `counted_by`, for telling one cause of a wrong `name` or `length` from another
    counted_by: str = ""
    disputed: str | None = None
    disputed_length: str | None = None  # the reference, where only `length` is in dispute
    value: str | None = None  # for a subject that is judged as a primitive: `actual.value`, as compact JSON
    topic: str = ""  # what that primitive, or the error in its place, tells; a key of corpus.topics.TOPICS
    barred_keys: list[str] | None = None  # where `value` lists keys: an engine may add any but these

    def to_json(self) -> dict[str, object]:
        if self.value is not None:
            return {"value": json.loads(self.value)}
        fields: dict[str, object] = {
            "text": self.text,
            "native": self.native,
            "throws": self.throws,
            "stage": self.stage and self.stage.value,
            "name": self.name,
            "length": None if self.length is None else number_to_json(self.length),
            "prototype": self.has_prototype,
            "constructor": self.is_constructor,
        }
        return {key: value for key, value in fields.items() if value is not None}


def number_to_json(number: float) -> int | float | str:
    """JSON has no infinities."""
    if math.isfinite(number):
        return int(number) if number == int(number) else number
    return "NaN" if math.isnan(number) else "Infinity" if number > 0 else "-Infinity"


@dataclass(slots=True)
class Footprint:
    """What the runner must know to run a case fairly, and beside others."""

    needs: frozenset[str] = frozenset()
    globals: tuple[str, ...] = ()  # the names that it adds to the global scope
    can_share: bool = False  # it leaves nothing else behind
    has_private_scope: bool = True  # as eval code, it would keep its names to itself
    completion: tuple[int, int] | None = None  # the statement-level expression that gives the value
    guard_at: int | None = None  # in an invalid program, where a statement can go without curing it


@dataclass(slots=True)
class Derivation:
    expectation: Expectation
    footprint: Footprint
