"""The listed faults of faults.yaml, and which of them a failure is."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import yaml

from harness import resources
from harness.judge.verdict import Row


@dataclass(frozen=True)
class Fault:
    id: str
    title: str
    topic: str
    clause: str
    engines: list[str]  # implementations, as the file's `engines` names them
    match: list[dict[str, str]]
    cases: list[dict[str, Any]]
    gives: str = ""
    should: str = ""
    note: str = ""

    def is_listed_for(self, engine: str) -> bool:
        name = re.split("[@=]", engine)[0]
        return any(name in listing()["engines"][item]["names"] for item in self.engines)


@cache
def listing() -> dict[str, Any]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    data: dict[str, Any] = yaml.load(resources.FAULTS.read_text("utf-8"), loader)
    return data


@cache
def faults() -> dict[str, Fault]:
    return {
        name: Fault(name, topic=topic, **fields | {"cases": list(map(_with_keys, fields["cases"]))})
        for topic, listed in listing()["faults"].items()
        for name, fields in listed.items()
    }


def _with_keys(case: str | dict[str, Any]) -> dict[str, Any]:
    return {"source": case} if isinstance(case, str) else case


@lru_cache(maxsize=4096)
def _candidates(engine: str, name: str, cause: str) -> list[tuple[Fault, dict[str, str]]]:
    """The engine's own faults first, since two may look alike."""
    return [
        (fault, rule)
        for fault in sorted(faults().values(), key=lambda fault: not fault.is_listed_for(engine))
        for rule in fault.match
        if re.fullmatch(rule["kind"], name) and re.search(rule.get("cause", ""), cause)
    ]


def listed_fault(row: Row, engine: str, name: str, cause: str) -> str | None:
    """`name` is the kind of a `fail`, or else the verdict."""
    for fault, rule in _candidates(engine, name, cause):
        if len(rule) == 1:
            if any(row.source == case["source"] for case in fault.cases):
                return fault.id
        elif ("case" not in rule or re.match(rule["case"], row.case)) and (
            "source" not in rule
            or re.search(rule["source"].replace(" ", r"\s*"), f"{row.source}\n{row.subject or ''}")
        ):
            return fault.id
    return None
