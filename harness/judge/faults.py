"""The listed faults of faults.yaml, and which of them a failure is."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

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
    input: str = ""
    gives: str = ""
    should: str = ""
    note: str = ""


class Match(NamedTuple):
    fault: str
    is_telling: bool  # more than the case's id fits, so that it may be the same fault on another engine too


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


def implementations_of(lineage: Iterable[str]) -> set[str]:
    """By the first of an engine's names that the list knows: bun extends node, but is not V8."""
    engines = listing()["engines"]
    found = ({item for item in engines if name in engines[item]["names"]} for name in lineage)
    return next(filter(None, found), set())


def is_partly_listed(lineage: Iterable[str]) -> bool:
    return any(listing()["engines"][name].get("partly") for name in implementations_of(lineage))


@lru_cache(maxsize=4096)
def _candidates(name: str, cause: str) -> list[tuple[Match, Callable[[Row], object]]]:
    return [
        (Match(fault.id, "case" not in rule or "source" in rule), _test_of(rule))
        for fault in faults().values()
        for rule in fault.match
        if len(rule) > 1 and name in rule["kind"].split("|") and re.search(rule.get("cause", ""), cause)
    ]


def _test_of(rule: dict[str, str]) -> Callable[[Row], object]:
    case, source = re.compile(rule.get("case", "")), re.compile(rule.get("source", "").replace(" ", r"\s*"))
    return lambda row: case.match(row.case) and source.search(f"{row.source}\n{row.subject or ''}")


@cache
def _own_cases() -> dict[tuple[str, str], Match]:
    """By source and kind."""
    return {
        (case["source"], kind): Match(fault.id, True)
        for fault in faults().values()
        for case in fault.cases
        if "source" in case
        for rule in fault.match
        for kind in rule["kind"].split("|")
    }


def matches(row: Row, name: str, cause: str) -> tuple[Match, ...]:
    """In the order of the list. `name` is the kind of a `fail`, or else the verdict."""
    found = tuple(match for match, test in _candidates(name, cause) if test(row))
    own = _own_cases().get((row.source, name))
    return (own, *found) if own and own not in found else found
