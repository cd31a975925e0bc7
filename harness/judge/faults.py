"""The listed faults of the folder faults/, and which of them a failure is."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache, cached_property, lru_cache
from itertools import chain, product
from typing import Any, NamedTuple

import yaml

from harness import resources
from harness.errors import FndiffError
from harness.judge.diagnoses import Diagnosis
from harness.judge.verdict import Row

_INDEX = "index.yaml"


@dataclass(frozen=True)
class Rule:
    """Which failures of a run are a fault. The top of faults/index.yaml explains the keys."""

    kind: str
    diagnosis: Mapping[str, Any] = field(default_factory=dict)
    case: str = ""
    source: str = ""

    @property
    def kinds(self) -> list[str]:
        return self.kind.split("|")

    @property
    def takes_other_cases(self) -> bool:
        return bool(self.diagnosis or self.case or self.source)

    def fits_failure(self, name: str, diagnosis: Diagnosis) -> bool:
        return name in self.kinds and all(
            _fits(wanted, getattr(diagnosis, key, None)) for key, wanted in self.diagnosis.items()
        )

    def fits_case(self, row: Row) -> bool:
        return bool(self._case.match(row.case) and self._source.search(f"{row.source}\n{row.subject or ''}"))

    @cached_property
    def _case(self) -> re.Pattern[str]:
        return re.compile(self.case)

    @cached_property
    def _source(self) -> re.Pattern[str]:
        return re.compile(self.source.replace(" ", r"\s*"))


def _fits(wanted: object, value: object) -> bool:
    if isinstance(wanted, dict):
        return isinstance(value, str) and re.search(wanted["has"], value) is not None
    if isinstance(wanted, list):
        return value in wanted
    return value == wanted


class Status(StrEnum):
    """Only the first two are counted as faults."""

    OPEN = "open"
    MENDED = "mended"
    ALLOWED = "allowed"
    DOCUMENTED = "documented"


@dataclass(frozen=True)
class Coverage:
    """Whether test262 catches a fault."""

    test: str = ""  # a path within its folder `test`, or nothing if it has no such test
    fails_on: str = ""  # the engine on which that test was seen to fail, if it was run


@dataclass(frozen=True)
class Fault:
    id: str
    title: str
    topic: str
    clause: str
    engines: list[str]  # the names of implementations
    match: list[Rule]
    cases: list[dict[str, Any]]  # as in a file of cases
    input: str = ""
    gives: str = ""
    should: str = ""
    note: str = ""
    allowed: str = ""  # why the specification permits it
    documented: str = ""  # what the engine's own documentation says
    mended: Mapping[str, str] = field(default_factory=dict)  # by implementation, a build that is free of it
    test262: Coverage | None = None
    formerly: Sequence[str] = ()  # the ids of entries that became part of this one

    @property
    def status(self) -> Status:
        return self.status_in(self.engines)

    @property
    def is_counted(self) -> bool:
        return self.status in (Status.OPEN, Status.MENDED)

    @property
    def is_new_to_test262(self) -> bool:
        return self.test262 is not None and not self.test262.test

    def status_in(self, names: Iterable[str]) -> Status:
        """For an engine that is these implementations. If it is not known to have the fault, that is open."""
        if self.allowed:
            return Status.ALLOWED
        if self.documented:
            return Status.DOCUMENTED
        own = set(names).intersection(self.engines)
        if own and own.issubset(self.mended):
            return Status.MENDED
        return Status.OPEN


@dataclass(frozen=True)
class Implementation:
    ran: str
    names: list[str]  # of the engines that are it
    replay: str = ""
    partly: bool = False  # it has many faults that are not listed


class Match(NamedTuple):
    fault: str
    is_telling: bool  # more than the case's id fits, so that it may be the same fault on another engine too


@cache
def _file(name: str) -> dict[str, Any]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    data: dict[str, Any] = yaml.load((resources.FAULTS / name).read_text("utf-8"), loader)
    return data


@cache
def implementations() -> dict[str, Implementation]:
    return {name: Implementation(**keys) for name, keys in _file(_INDEX)["engines"].items()}


def topics() -> list[str]:
    """The headings of the list, the most important first."""
    return list(_file(_INDEX)["topics"])


@cache
def faults() -> dict[str, Fault]:
    found = {}
    for topic, files in _file(_INDEX)["topics"].items():
        for name, keys in chain.from_iterable(_file(file).items() for file in files):
            if name in found:
                raise FndiffError(f"{resources.FAULTS}: two faults have the id `{name}`")
            parsed = {
                "cases": [_with_keys(case) for case in keys["cases"]],
                "match": [Rule(**rule) for rule in keys["match"]],
                "test262": _coverage(keys.get("test262")),
            }
            found[name] = Fault(name, topic=topic, **keys | parsed)
    return found


def _coverage(keys: str | dict[str, str] | None) -> Coverage | None:
    if isinstance(keys, dict):
        return Coverage(**keys)
    if keys == "none":
        return Coverage()
    return None


def _with_keys(case: str | dict[str, Any]) -> dict[str, Any]:
    if isinstance(case, str):
        return {"source": case}
    return case


def implementations_of(lineage: Iterable[str]) -> set[str]:
    """By the first of an engine's names that the list knows: bun extends node, but is not V8."""
    for name in lineage:
        found = {title for title, implementation in implementations().items() if name in implementation.names}
        if found:
            return found
    return set()


def is_partly_listed(lineage: Iterable[str]) -> bool:
    return any(implementations()[name].partly for name in implementations_of(lineage))


@lru_cache(maxsize=4096)
def _candidates(name: str, diagnosis: Diagnosis) -> list[tuple[Match, Rule]]:
    return [
        (Match(fault.id, is_telling=not rule.case or bool(rule.source)), rule)
        for fault in faults().values()
        for rule in fault.match
        if rule.takes_other_cases and rule.fits_failure(name, diagnosis)
    ]


@cache
def faults_by_own_case() -> dict[tuple[str, str], list[Fault]]:
    """By source and kind. The faults of different implementations may share a case."""
    found: dict[tuple[str, str], list[Fault]] = {}
    for fault in faults().values():
        sources = {case["source"] for case in fault.cases if "source" in case}
        kinds = {kind for rule in fault.match for kind in rule.kinds}
        for key in product(sources, kinds):
            found.setdefault(key, []).append(fault)
    return found


def matches(row: Row, name: str, diagnosis: Diagnosis) -> tuple[Match, ...]:
    """In the order of the list. `name` is the kind of a `fail`, or else the verdict."""
    found = tuple(match for match, rule in _candidates(name, diagnosis) if rule.fits_case(row))
    own = [Match(fault.id, is_telling=True) for fault in faults_by_own_case().get((row.source, name), ())]
    return *(match for match in own if match not in found), *found
