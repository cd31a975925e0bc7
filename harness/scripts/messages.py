"""What templates/recorder.js tells of a run."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from harness.runner.observation import (
    Observation,
    observation_from_json,
)


@dataclass(frozen=True, slots=True)
class Portrait:
    """A function as the engine showed it, with what the recorder knows of its origin."""

    actual: Observation  # its text, `name` and `length`, or the error from `toString`
    name: str | None  # known even if `toString` threw
    builtin_ids: tuple[str, ...]  # the standard built-ins that it is
    is_hosts: bool  # it was there before the script began
    anonymous_length: int | None  # for a built-in without a name, the `length` that it should have
    dynamic_parts: tuple[str, ...]  # the function constructor that made it, and the arguments
    bound_arguments: int | None
    is_proxy: bool
    target: "Portrait | None"  # of a bound function, or of a proxy without traps
    redefined: frozenset[str]  # the keys that the script gave to `defineProperty` and its like
    unusual: frozenset[str]  # of `name` and `length`, those that are not own and read-only

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Portrait":
        target = None
        if data.get("target"):
            target = cls.from_json(data["target"])
        return cls(
            actual=observation_from_json(data["actual"]),
            name=data["actual"].get("name"),
            builtin_ids=tuple(data["builtin"] or ()),
            is_hosts=bool(data["host"]),
            anonymous_length=data["anonymous"],
            dynamic_parts=tuple(data["dynamic"] or ()),
            bound_arguments=data["bound"],
            is_proxy=data["proxy"],
            target=target,
            redefined=frozenset(data["redefined"]),
            unusual=frozenset(data["unusual"]),
        )

    @property
    def is_wrapper(self) -> bool:
        return self.is_proxy or self.bound_arguments is not None

    @property
    def may_have_source(self) -> bool:
        """Whether its text may stand in the script, or in something that the script loaded or evaluated."""
        is_builtin = bool(self.builtin_ids) or self.anonymous_length is not None
        return not (is_builtin or self.is_hosts or self.dynamic_parts or self.is_wrapper)


@dataclass(frozen=True, slots=True)
class Listing:
    """A function whose own keys the script listed."""

    portrait: Portrait
    keys: str  # joined by commas


@dataclass(frozen=True, slots=True)
class DynamicCall:
    """A call of one of the four function constructors."""

    parts: tuple[str, ...]  # the constructor, and the arguments
    actual: Observation


@dataclass
class Messages:
    shown: list[Portrait] = field(default_factory=list)
    redefined: list[Portrait] = field(default_factory=list)  # whose `name` or `length` the script changed
    listings: list[Listing] = field(default_factory=list)
    dynamic_calls: list[DynamicCall] = field(default_factory=list)
    receivers: list[Observation] = field(default_factory=list)  # what `toString` did with a non-function
    loaded_files: list[str] = field(default_factory=list)
    uncaught: Observation | None = None
    has_returned: bool = False  # from the script's top level, whatever its timers did afterwards
    has_replaced_to_string: bool = False
    has_overflowed: bool = False

    @classmethod
    def from_json(cls, messages: Iterable[Any]) -> "Messages":
        found = cls()
        for kind, data in messages:
            match kind:
                case "shown":
                    found.shown.append(Portrait.from_json(data["portrait"]))
                case "redefined":
                    found.redefined.append(Portrait.from_json(data["portrait"]))
                case "listed":
                    found.listings.append(Listing(Portrait.from_json(data["portrait"]), data["keys"]))
                case "made":
                    found.dynamic_calls.append(
                        DynamicCall(tuple(data["parts"]), observation_from_json(data["actual"]))
                    )
                case "receiver":
                    found.receivers.append(observation_from_json(data["actual"]))
                case "loaded":
                    found.loaded_files.append(data["path"])
                case "thrown":
                    found.uncaught = observation_from_json(data["actual"])
                case "returned":
                    found.has_returned = True
                case "replaced":
                    found.has_replaced_to_string = True
                case "overflow":
                    found.has_overflowed = True
        return found
