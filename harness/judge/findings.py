"""Findings: the failures, on any number of engines, that look like one bug."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from harness.judge.faults import Fault, Status, faults, implementations_of, is_partly_listed, topics
from harness.judge.grouping import Gist, bugs_among, gist_of, is_consequence, is_derived, short_hash
from harness.judge.symptoms import Symptom, keywords_of, symptoms_of
from harness.judge.verdict import EXPECTED_STANDINGS, Answer, Row, Standing

# Most urgent first. None is a failure that no baseline was asked about.
URGENCY = (
    Standing.NEW,
    Standing.LOST,
    Standing.CHANGED,
    None,
    Standing.ADDED,
    Standing.SHIFTED,
    Standing.FIXED,
    Standing.KNOWN,
)

_NOT_FAILING = (Standing.FIXED, Standing.SHIFTED)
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
_COST_OF_ODD_CHARACTERS = 20  # since in an example they look like the cause


class ExampleSize(NamedTuple):
    """The least makes the best example."""

    lacks_old_answer: bool
    characters: int
    case: str

    @classmethod
    def of(cls, row: Row, answer: Answer) -> "ExampleSize":
        characters = len(row.source) + len(row.subject or "")
        if not (row.source.isascii() and row.source.isprintable()):
            characters += _COST_OF_ODD_CHARACTERS
        return cls(not (answer.before and answer.before.actual), characters, row.case)


class Remark(NamedTuple):
    """What a user wrote beside a failure in the baseline."""

    bug: str
    note: str


@dataclass(slots=True, kw_only=True)
class Occurrences:
    """The cases in which one engine showed one symptom."""

    engine: str
    symptom: Symptom
    row: Row  # the smallest
    answer: Answer
    size: ExampleSize
    keywords: frozenset[str]  # those that all the cases have
    remarks: frozenset[Remark]
    count: int = 1
    is_aside: bool = False  # the engine has so many faults that they would bury those of the others
    implementations: frozenset[str] = frozenset()  # those of faults/index.yaml that the engine is


@dataclass(eq=False)
class Finding:
    """It is either a listed `fault`, or has a `gist`."""

    id: str
    parts: list[Occurrences]
    fault: Fault | None = None
    gist: Gist | None = None
    is_surprise: bool = False  # not listed, on an engine whose faults should all be

    @cached_property
    def _best(self) -> Occurrences:
        """An example that the baseline does not know says more than a smaller one that it does."""
        return min(
            self.parts,
            key=lambda part: (
                URGENCY.index(part.symptom.standing),
                part.is_aside,
                bool(part.keywords),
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
        """The example's, led by the failure that this finding is about."""
        answer, symptom = self._best.answer, self._best.symptom
        if symptom.is_first:
            return answer
        return replace(answer, kind=symptom.name, diagnosis=symptom.diagnosis, also=())

    @property
    def name(self) -> str:
        return self._best.symptom.name

    @property
    def standing(self) -> Standing | None:
        return self._best.symptom.standing

    @property
    def clause(self) -> str:
        return self.example.clause(self.answer)

    @property
    def status(self) -> Status | None:
        """Of its listed fault, which is mended only if that holds for each of these engines."""
        if self.fault is None:
            return None
        statuses = {self.fault.status_in(part.implementations) for part in self.parts}
        if len(statuses) > 1:
            return Status.OPEN
        return statuses.pop()

    @cached_property
    def standings(self) -> Counter[Standing | None]:
        counts: Counter[Standing | None] = Counter()
        for part in self.parts:
            counts[part.symptom.standing] += part.count
        return counts

    @property
    def count(self) -> int:
        """Of the results that fail now."""
        return sum(count for standing, count in self.standings.items() if standing not in _NOT_FAILING)

    @property
    def unexpected(self) -> int:
        return sum(count for standing, count in self.standings.items() if standing not in EXPECTED_STANDINGS)

    @property
    def remarks(self) -> list[Remark]:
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
        if not parts:
            return None
        return replace(self, parts=parts)

    @property
    def rank(self) -> tuple[object, ...]:
        """News comes first, and what is aside last. Then a surprise, or if known a link; then the text."""
        importance = _IMPORTANCE.get(self.name, 3)
        if self.fault:
            importance = topics().index(self.fault.topic)
        is_notable = self.is_surprise
        if self.standing is Standing.KNOWN:
            is_notable = bool(self.remarks)
        is_aside = self._best.is_aside
        size = sum(
            part.count
            for part in self.parts
            if part.symptom.standing is self.standing and part.is_aside == is_aside
        )
        return URGENCY.index(self.standing), is_aside, not is_notable, importance, -size, self.id


class Findings:
    """Gathering is cheap for each failure; the grouping works on the few distinct symptoms."""

    def __init__(
        self,
        lineages: Mapping[str, list[str]] | None = None,
        rename: Callable[[list[Finding]], None] | None = None,  # may give the findings other ids
    ) -> None:
        self._lineages = lineages or {}
        self._rename = rename
        self._seen: dict[tuple[str, Symptom], Occurrences] = {}
        self._grouped: list[Finding] | None = None

    def add(self, row: Row, answer: Answer) -> None:
        size = ExampleSize.of(row, answer)
        for symptom in symptoms_of(row, answer):
            remarks: frozenset[Remark] = frozenset()
            if (answer.bug or answer.note) and symptom.is_first:
                remarks = frozenset({Remark(answer.bug, answer.note)})
            one = Occurrences(
                engine=answer.engine,
                symptom=symptom,
                row=row,
                answer=answer,
                size=size,
                keywords=keywords_of(row, answer, symptom),
                remarks=remarks,
            )
            self._take(one)

    def merge(self, other: "Findings") -> None:
        for part in other._seen.values():
            self._take(replace(part))

    def _take(self, new: Occurrences) -> None:
        self._grouped = None
        part = self._seen.setdefault((new.engine, new.symptom), new)
        if part is not new:
            part.count += new.count
            part.keywords &= new.keywords
            part.remarks |= new.remarks
            if new.size < part.size:
                part.row, part.answer, part.size = new.row, new.answer, new.size

    def with_fixed(self) -> list[Finding]:
        if self._grouped is None:
            found = self._group()
            if self._rename:
                self._rename(found)
            self._grouped = sorted(found, key=lambda finding: finding.rank)
        return self._grouped

    def _group(self) -> list[Finding]:
        """Engine by engine. Those that come to the same id share a finding."""
        by_engine = defaultdict(list)
        for part in self._seen.values():
            by_engine[part.engine].append(part)
        found: dict[str, Finding] = {}
        for engine in sorted(by_engine):
            lineage = self._lineages.get(engine) or re.split("[@=]", engine)[:1]
            is_aside = is_partly_listed(lineage)
            for part in by_engine[engine]:
                part.is_aside = is_aside
                part.implementations = frozenset(implementations_of(lineage))
            for finding in _findings_of(lineage, by_engine[engine]):
                joined = found.setdefault(finding.id, replace(finding, parts=[]))
                joined.parts += finding.parts
                joined.is_surprise |= not (finding.fault or is_aside)
        return list(found.values())

    def in_order(self) -> list[Finding]:
        """Those that still fail."""
        failing = [standing for standing in URGENCY if standing not in _NOT_FAILING]
        found = filter(None, (finding.only(*failing) for finding in self.with_fixed()))
        return sorted(found, key=lambda finding: finding.rank)

    def of_each_engine(self) -> list[Finding]:
        return [part for finding in self.in_order() for part in finding.by_engine.values()]

    def ids_by_symptom(self) -> dict[tuple[str, Symptom], str]:
        return {
            (part.engine, part.symptom): finding.id for finding in self.with_fixed() for part in finding.parts
        }


def _explanations(lineage: list[str], symptoms: list[Symptom]) -> dict[Symptom, str]:
    """The listed fault of each symptom that has one."""
    implementations = implementations_of(lineage)
    own, foreign = {}, {}
    for symptom in symptoms:
        for match in reversed(symptom.matches):
            if implementations.intersection(faults()[match.fault].engines):
                own[symptom] = match.fault
            elif match.is_telling:
                foreign[symptom] = match.fault
    # Another engine's fault does not explain a few of the cases of a wider bug.
    unexplained = {_look(symptom) for symptom in symptoms if symptom not in own and symptom not in foreign}
    found = {symptom: name for symptom, name in foreign.items() if _look(symptom) not in unexplained} | own
    # Nor is a regression explained by a fault that the engine had while those cases passed.
    known = {name for symptom, name in found.items() if symptom.standing is Standing.KNOWN}
    return {
        symptom: name
        for symptom, name in found.items()
        if symptom.standing is not Standing.NEW or name not in known
    }


def _look(symptom: Symptom) -> tuple[object, ...]:
    return symptom.name, symptom.diagnosis, symptom.form


def _findings_of(lineage: list[str], parts: list[Occurrences]) -> Iterator[Finding]:
    explanations = _explanations(lineage, [part.symptom for part in parts])
    listed, others = defaultdict(list), {}
    for part in parts:
        if part.symptom in explanations:
            listed[explanations[part.symptom]].append(part)
        else:
            others[part.symptom] = part
    for name, group in listed.items():
        yield Finding(short_hash(name), group, fault=faults()[name])
    yield from _unlisted_findings(others)


def _unlisted_findings(parts: dict[Symptom, Occurrences]) -> list[Finding]:
    def causes_first(bug: list[Symptom]) -> tuple[bool, int]:
        """Those about values come last, since they may follow from another; and the largest first."""
        is_about_values = any(symptom.is_about_a_value for symptom in bug)
        return is_about_values, -sum(parts[symptom].count for symptom in bug)

    found: list[tuple[list[Symptom], Finding]] = []
    bugs = bugs_among({symptom: part.count for symptom, part in parts.items()})
    for bug in sorted(bugs, key=causes_first):
        own = [parts[symptom] for symptom in bug]
        keywords = frozenset.intersection(*(part.keywords for part in own))
        causes = [finding for other, finding in found if is_consequence(bug, keywords, other)]
        if causes:
            causes[0].parts += own
        else:
            gist = gist_of({part.symptom: part.count for part in own})
            found.append((bug, Finding(gist.id, own, gist=gist)))
    return [finding for _, finding in found]
