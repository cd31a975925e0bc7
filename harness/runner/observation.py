"""What an engine did with one program."""

from typing import Any, TypedDict


class Observation(TypedDict, total=False):
    """The driver prints it and a run stores it, as `actual`. The first key of a group tells which it is."""

    text: str | None  # None wherever the engine gave another type
    name: str | None
    length: float | str | None
    prototype: bool
    constructor: bool
    call: str  # what calling a class gave in the place of a TypeError

    throws: str
    stage: str
    message: str

    parsed: bool  # an invalid program began to run

    value: Any  # a primitive: as JSON, or else as in {"js": "undefined"}

    unsupported: str

    died: str
    detail: str
    output: str
    alone: "Observation"  # what it answered without the company in which it died
    repeatable: bool
