"""What templates/recorder/ tells of a run."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from harness.runner.observation import Observation, Thrown
from harness.scripts.running.portrait import Portrait, observed
from harness.scripts.running.trace import Asserted, Converted, Entry, Listed, Printed, Snapshot, ValueType


class Presence(StrEnum):
    """Whether the host has a global name that the script uses."""

    ABSENT = "absent"
    PLAIN = "plain"  # the script can declare or assign it as any other
    SPECIAL = "special"


@dataclass(frozen=True, slots=True)
class DynamicCall:
    """A call of one of the four function constructors."""

    parts: tuple[str, ...]  # the constructor, and the arguments
    actual: Observation


@dataclass(frozen=True, slots=True)
class Uncaught:
    seen: Thrown
    value: Snapshot
    is_assertion: bool  # an AssertionError or a Test262Error

    @property
    def is_hearsay(self) -> bool:
        """Whether only `seen` tells of it."""
        return self.value.type == ValueType.UNKNOWN

    @property
    def class_name(self) -> str:
        return self.seen.error if self.is_hearsay else self.value.text

    def spelling(self) -> str:
        if self.is_hearsay:
            return f"{self.seen.error}({json.dumps(self.seen.message, ensure_ascii=False)})"
        return self.value.spelling()


@dataclass
class Messages:
    trace: list[Entry] = field(default_factory=list)
    redefined: list[Portrait] = field(default_factory=list)  # whose `name` or `length` the script changed
    dynamic_calls: list[DynamicCall] = field(default_factory=list)
    receivers: list[Observation] = field(default_factory=list)  # what `toString` did with a non-function
    loaded_files: list[str] = field(default_factory=list)
    global_names: dict[str, Presence] = field(default_factory=dict)
    uncaught: Uncaught | None = None
    has_returned: bool = False  # from the script's top level, whatever its timers did afterwards
    has_run_jobs: bool = False  # some embedded engines run none
    has_endless_timers: bool = False
    has_replaced_to_string: bool = False
    has_overflowed: bool = False  # from there on, the trace holds only new functions and false assertions

    @property
    def lines(self) -> list[Printed]:
        return [entry for entry in self.trace if isinstance(entry, Printed)]

    @property
    def assertions(self) -> list[Asserted]:
        return [entry for entry in self.trace if isinstance(entry, Asserted)]


def read_messages(notes: Iterable[Any]) -> Messages:
    found = Messages()
    portraits: list[Portrait] = []

    def snapshot(data: list[Any]) -> Snapshot:
        type_name, text = data[:2]
        parts, number = [*data[2:], None, None][:2]
        portrait = None
        if number is not None:
            portrait = portraits[number]
        inner = tuple((key, snapshot(part)) for key, part in parts or ())
        return Snapshot(ValueType(type_name), text, inner, portrait)

    for kind, data in notes:
        match kind:
            case "portrait":
                portraits.append(Portrait.from_json(data))
            case "printed":
                found.trace.append(Printed(tuple(map(snapshot, data["values"]))))
            case "converted":
                found.trace.append(Converted(portraits[data["portrait"]]))
            case "listed":
                found.trace.append(Listed(portraits[data["portrait"]], tuple(data["keys"])))
            case "asserted":
                arguments = tuple(map(snapshot, data["values"]))
                found.trace.append(Asserted.of(data["helper"], data["holds"], arguments))
            case "redefined":
                found.redefined.append(portraits[data["portrait"]])
            case "made":
                actual = observed(data["actual"])
                found.dynamic_calls.append(DynamicCall(tuple(data["parts"]), actual))
            case "receiver":
                found.receivers.append(observed(data["actual"]))
            case "loaded":
                found.loaded_files.append(data["path"])
            case "globals":
                found.global_names = {name: Presence(presence) for name, presence in data["found"]}
            case "thrown":
                seen = observed(data["actual"])
                assert isinstance(seen, Thrown)
                found.uncaught = Uncaught(seen, snapshot(data["value"]), data["isAssertion"])
            case "returned":
                found.has_returned = True
            case "runsJobs":
                found.has_run_jobs = True
            case "endless":
                found.has_endless_timers = True
            case "replaced":
                found.has_replaced_to_string = True
            case "overflow":
                found.has_overflowed = True
    return found
