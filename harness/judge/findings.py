"""Findings: the failures, on any number of engines, that look like one bug."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from harness.judge.faults import Fault, faults, implementations_of, is_partly_listed, listing
from harness.judge.grouping import bugs_among, describe, is_consequence, is_derived, short_hash
from harness.judge.symptoms import Symptom, subjects_of, symptoms_of
from harness.judge.verdict import EXPECTED_STANDINGS, Answer, Row, Standing

# Most urgent first. None is a failure that no baseline was asked about.
URGENCY = (
    Standing.NEW,
    Standing.LOST,
    Standing.CHANGED,
    None,
    Standing.ADDED,
    Standing.FIXED,
    Standing.KNOWN,
)

_TEXT = ("crash", "timeout", "slice-start", "slice-end", "line-terminators", "reprinted", "source-hidden")
# Any other kind is about the function object or a call, and comes at 3.
_IMPORTANCE = dict.fromkeys(_TEXT, 0) | {
    "native-syntax": 1,
    "native-name": 1,
    "name": 2,
    "length": 2,
    "rejects-valid": 4,
    "accepts-invalid": 5,
}


def example_size(row: Row, answer: Answer) -> tuple[bool, int, str]:
    """An odd character counts for more, since in an example it looks like the cause."""
    is_plain = row.source.isascii() and row.source.isprintable()
    lacks_old_answer = not (answer.before and answer.before.actual)
    return lacks_old_answer, len(row.source) + len(row.subject or "") + (0 if is_plain else 20), row.case


@dataclass(slots=True)
class Sightings:
    """The cases in which one engine showed one symptom."""

    engine: str
    symptom: Symptom
    row: Row  # the smallest
    answer: Answer
    size: tuple[bool, int, str]
    subjects: frozenset[str]  # those that all the cases have
    count: int
    remarks: set[tuple[str, str]]  # the baseline's links and notes


@dataclass(eq=False)
class Finding:
    id: str
    title: str
    parts: list[Sightings]
    fault: Fault | None = None
    is_surprise: bool = False  # not listed, on an engine whose faults should all be

    @cached_property
    def _best(self) -> Sightings:
        """An example that the baseline does not know says more than a smaller one that it does."""
        return min(
            self.parts,
            key=lambda part: (
                URGENCY.index(part.symptom.standing),
                bool(part.subjects),
                is_derived(part.symptom),
                part.symptom.form == "proxy",
                not part.symptom.is_first,
                part.size,
                part.engine,
            ),
        )

    @property
    def example(self) -> Row:
        return self._best.row

    @property
    def answer(self) -> Answer:
        """The example's, led by the fault that this finding is about."""
        answer, symptom = self._best.answer, self._best.symptom
        return (
            answer if symptom.is_first else replace(answer, kind=symptom.name, cause=symptom.cause, also=())
        )

    @property
    def name(self) -> str:
        return self._best.symptom.name

    @property
    def standing(self) -> Standing | None:
        return self._best.symptom.standing

    @property
    def clause(self) -> str:
        return self.example.clause(self.answer.kind)

    @cached_property
    def standings(self) -> Counter[Standing | None]:
        counts: Counter[Standing | None] = Counter()
        for part in self.parts:
            counts[part.symptom.standing] += part.count
        return counts

    @property
    def count(self) -> int:
        """Of the results that fail now."""
        return self.standings.total() - self.standings[Standing.FIXED]

    @property
    def unexpected(self) -> int:
        return sum(count for standing, count in self.standings.items() if standing not in EXPECTED_STANDINGS)

    @property
    def remarks(self) -> list[tuple[str, str]]:
        return sorted({remark for part in self.parts for remark in part.remarks})

    @cached_property
    def by_engine(self) -> "dict[str, Finding]":
        """The example's engine comes first."""
        engines = dict.fromkeys([self._best.engine, *sorted(part.engine for part in self.parts)])
        return {
            name: replace(self, parts=[part for part in self.parts if part.engine == name])
            for name in engines
        }

    def only(self, *standings: Standing | None) -> "Finding | None":
        parts = [part for part in self.parts if part.symptom.standing in standings]
        return replace(self, parts=parts) if parts else None

    @property
    def rank(self) -> tuple[object, ...]:
        """What is news comes first; then a surprise, or if known has a link; then the text."""
        importance = _IMPORTANCE.get(self.name, 3)
        if self.fault:
            importance = list(listing()["faults"]).index(self.fault.topic)
        is_later = not self.remarks if self.standing is Standing.KNOWN else not self.is_surprise
        return URGENCY.index(self.standing), is_later, importance, -self.standings[self.standing], self.id


class Findings:
    """Gathering is cheap for each failure; the grouping works on the few distinct symptoms."""

    def __init__(self, lineages: Mapping[str, list[str]] | None = None) -> None:
        self._lineages = lineages or {}
        self._seen: dict[tuple[str, Symptom], Sightings] = {}
        self._grouped: list[Finding] | None = None

    def add(self, row: Row, answer: Answer) -> None:
        size = example_size(row, answer)
        for symptom in symptoms_of(row, answer):
            remarks = (
                {(answer.bug, answer.note)} if (answer.bug or answer.note) and symptom.is_first else set()
            )
            self._take(
                Sightings(
                    answer.engine, symptom, row, answer, size, subjects_of(row, answer, symptom), 1, remarks
                )
            )

    def merge(self, other: "Findings") -> None:
        for part in other._seen.values():
            self._take(replace(part))

    def _take(self, new: Sightings) -> None:
        self._grouped = None
        part = self._seen.setdefault((new.engine, new.symptom), new)
        if part is not new:
            part.count += new.count
            part.subjects &= new.subjects
            part.remarks = part.remarks | new.remarks
            if new.size < part.size:
                part.row, part.answer, part.size = new.row, new.answer, new.size

    def with_fixed(self) -> list[Finding]:
        if self._grouped is None:
            engines = defaultdict(list)
            for part in self._seen.values():
                engines[part.engine].append(part)
            found: dict[str, Finding] = {}
            for engine in sorted(engines):
                lineage = self._lineages.get(engine) or re.split("[@=]", engine)[:1]
                for finding in _findings_of(lineage, engines[engine]):
                    joined = found.setdefault(finding.id, replace(finding, parts=[]))
                    joined.parts += finding.parts
                    joined.is_surprise |= not (finding.fault or is_partly_listed(lineage))
            self._grouped = sorted(found.values(), key=lambda finding: finding.rank)
        return self._grouped

    def in_order(self) -> list[Finding]:
        """Those that still fail."""
        failing = [standing for standing in URGENCY if standing is not Standing.FIXED]
        found = filter(None, (finding.only(*failing) for finding in self.with_fixed()))
        return sorted(found, key=lambda finding: finding.rank)

    def of_each_engine(self) -> list[Finding]:
        return [part for finding in self.in_order() for part in finding.by_engine.values()]

    def ids_by_symptom(self) -> dict[tuple[str, Symptom], str]:
        return {
            (part.engine, part.symptom): finding.id for finding in self.with_fixed() for part in finding.parts
        }

    def named(self, name: str) -> Finding | None:
        """By its id, or by one that the first release gave to a part of it."""
        for finding in self.in_order():
            answers = (part.answer for part in finding.parts if part.symptom.is_first)
            old_ids = (short_hash(item.engine, str(item.verdict), item.kind, item.cause) for item in answers)
            if finding.id == name or name in old_ids:
                return finding
        return None


def _explanations(lineage: list[str], parts: list[Sightings]) -> dict[Symptom, str]:
    """The listed fault of each symptom that has one."""
    implementations = implementations_of(lineage)
    own, foreign = {}, {}
    for symptom in (part.symptom for part in parts):
        for match in reversed(symptom.matches):
            if implementations.intersection(faults()[match.fault].engines):
                own[symptom] = match.fault
            elif match.is_telling:
                foreign[symptom] = match.fault
    # Another engine's fault does not explain a few of the cases of a wider bug.
    unexplained = {
        part.symptom[:3] for part in parts if part.symptom not in own and part.symptom not in foreign
    }
    found = {symptom: name for symptom, name in foreign.items() if symptom[:3] not in unexplained} | own
    # Nor is a regression explained by a fault that the engine had while those cases passed.
    known = {name for symptom, name in found.items() if symptom.standing is Standing.KNOWN}
    return {
        symptom: name
        for symptom, name in found.items()
        if symptom.standing is not Standing.NEW or name not in known
    }


def _findings_of(lineage: list[str], parts: list[Sightings]) -> Iterator[Finding]:
    explanations = _explanations(lineage, parts)
    listed, others = defaultdict(list), {}
    for part in parts:
        if part.symptom in explanations:
            listed[explanations[part.symptom]].append(part)
        else:
            others[part.symptom] = part
    for name, group in listed.items():
        yield Finding(short_hash(name), faults()[name].title, group, faults()[name])
    bugs = bugs_among({symptom: part.count for symptom, part in others.items()})
    findings: list[tuple[list[Symptom], Finding]] = []  # the largest first, and those about values last
    for bug in sorted(
        bugs,
        key=lambda bug: (
            any(others[item].subjects for item in bug),
            -sum(others[item].count for item in bug),
        ),
    ):
        own = [others[symptom] for symptom in bug]
        subjects = frozenset.intersection(*(part.subjects for part in own))
        if cause := next(
            (finding for other, finding in findings if is_consequence(bug, subjects, other)), None
        ):
            cause.parts += own
        else:
            findings.append((bug, Finding(*describe({part.symptom: part.count for part in own}), own)))
    yield from (finding for _, finding in findings)
