"""A function as an engine showed it."""

import json
from dataclasses import dataclass
from typing import Any

from harness.runner.observation import Observation, observation_from_json


def observed(text: str) -> Observation:
    """From the JSON that the driver's observer gives."""
    return observation_from_json(json.loads(text))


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
            actual=observed(data["actual"]),
            name=data["name"],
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
