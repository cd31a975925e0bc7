"""What the oracle says about a case."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import Any

from harness.corpus.topics import TOPICS
from harness.text import compact_json


class Stage(StrEnum):
    PARSE = "parse"
    EVALUATE = "evaluate"
    SETTLE = "settle"  # the subject is a promise, and is rejected
    TO_STRING = "toString"


@dataclass(frozen=True, slots=True)
class Spelled:
    """A primitive that JSON has no word for, such as `undefined`, `-0` or `1n`."""

    js: str


Primitive = str | bool | int | float | Spelled | None


def primitive_from_json(data: Any) -> Primitive:
    if isinstance(data, dict):
        return Spelled(data["js"])
    primitive: Primitive = data
    return primitive


def primitive_to_json(primitive: Primitive) -> object:
    if isinstance(primitive, Spelled):
        return {"js": primitive.js}
    return primitive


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
    named_by: str = ""  # with `counted_by`, a code of origins.py
    counted_by: str = ""
    disputed: str | None = None
    disputed_length: str | None = None  # the reference, where only `length` is in dispute
    value: str | None = None  # for a subject that is judged as a primitive: `actual.value`, as compact JSON
    topic: str = ""  # what that primitive, or the error in its place, tells; a key of corpus.topics.TOPICS
    barred_keys: list[str] | None = None  # where `value` lists keys: an engine may add any but these

    @property
    def primitive(self) -> Primitive:
        """What `value` spells."""
        return primitive_from_json(json.loads(self.value or "null"))

    def to_json(self) -> dict[str, object]:
        if self.value is not None:
            return {"value": json.loads(self.value)}
        fields: dict[str, object] = {}
        if self.text is not None:
            fields["text"] = self.text
        if self.native is not None:
            fields["native"] = self.native
        if self.throws is not None:
            fields["throws"] = self.throws
        if self.stage is not None:
            fields["stage"] = self.stage.value
        if self.name is not None:
            fields["name"] = self.name
        if self.length is not None:
            fields["length"] = number_to_json(self.length)
        if self.has_prototype is not None:
            fields["prototype"] = self.has_prototype
        if self.is_constructor is not None:
            fields["constructor"] = self.is_constructor
        return fields

    @classmethod
    def from_json(cls, data: Mapping[str, Any], form: str) -> "Expectation":
        """As much as a stored result tells: the answer, without the oracle's reasons."""
        found = cls(
            text=data.get("text"),
            native=data.get("native"),
            throws=data.get("throws"),
            name=data.get("name"),
            has_prototype=data.get("prototype"),
            is_constructor=data.get("constructor"),
            form=form,
        )
        if "stage" in data:
            found.stage = Stage(data["stage"])
        if "length" in data:
            found.length = float(data["length"])
        if "value" in data:
            found.value = compact_json(data["value"])
        if form in TOPICS:
            found.topic = form
        return found


@lru_cache(maxsize=256)
def number_to_json(number: float) -> int | float | str:
    """JSON has no infinities."""
    if math.isnan(number):
        return "NaN"
    if math.isinf(number):
        return "Infinity" if number > 0 else "-Infinity"
    if number == int(number):
        return int(number)
    return number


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
