"""Which symptoms of one engine are one bug, and what they have in common."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, replace

from harness.judge.diagnoses import (
    Diagnosis,
    Piece,
    UnexpectedError,
    WrongConstructor,
    WrongLength,
    WrongName,
    WrongPrototype,
    WrongSlice,
    WrongValue,
)
from harness.judge.forms import WRAPPERS, common_form, family_of
from harness.judge.symptoms import Symptom
from harness.judge.verdict import SHIFT, Standing
from harness.oracle.origins import KEY_ORIGINS
from harness.text import compact_json

_NEWS = (Standing.NEW, Standing.CHANGED)
_SLICES = ("slice-start", "slice-end")
# Their diagnoses hold messages or rules: unrelated ones share forms by chance.
BY_MESSAGE = (
    "accepts-invalid",
    "rejects-valid",
    "wrong-error",
    "crash",
    "timeout",
    "unsupported",
    "disputed",
    SHIFT,
)
# A bound function or a proxy takes these over from its target, faults included.
_INHERITED = ("name", "length", "constructor", "prototype", "class-call")


@dataclass(frozen=True)
class Gist:
    """What the symptoms of one bug share."""

    name: str
    usual: Diagnosis  # the most frequent
    others: int  # how many other diagnoses there are
    form: tuple[str, ...]  # see `common_form`
    id: str


def _outline(diagnosis: Diagnosis) -> Diagnosis:
    """The token at the edge of a slice belongs to the case, not to the bug."""
    if isinstance(diagnosis, WrongSlice):
        return WrongSlice(diagnosis.edge, diagnosis.direction)
    return diagnosis


def _is_half_character(symptom: Symptom) -> bool:
    return isinstance(symptom.diagnosis, WrongSlice) and symptom.diagnosis.piece is Piece.HALF_CHARACTER


def _own_area(symptom: Symptom) -> Hashable:
    """Symptoms of different areas are different bugs."""
    if symptom.name in _SLICES:
        return _outline(symptom.diagnosis)
    if symptom.is_about_a_value or symptom.name == "wrong-error":
        return "running"  # one bug can spoil the cases of several topics; `_ties` keeps the rest apart
    return symptom.name


def _area(symptom: Symptom, areas: set[Hashable]) -> Hashable:
    """Some symptoms are the fringe of another area, if that occurs."""
    wider: Hashable = None
    if symptom.name == "line-terminators":
        wider = "reprinted"
    elif symptom.name == "constructor":
        wider = "prototype"
    elif _is_half_character(symptom):
        wider = _outline(symptom.diagnosis)
    if wider in areas:
        return wider
    return _own_area(symptom)


def is_derived(symptom: Symptom) -> bool:
    """It follows from a bug, but does not describe it."""
    if symptom.name == "line-terminators" or _is_half_character(symptom):
        return True
    if symptom.name in BY_MESSAGE:
        return False
    # Of a pinned case the form is not known.
    return symptom.form == "pinned" or (symptom.form in WRAPPERS and symptom.name in _INHERITED)


def _ties(symptom: Symptom, families: set[str | None]) -> set[Hashable]:
    """Symptoms of one area that share one of these are one bug."""
    family, diagnosis = family_of(symptom.form), symptom.diagnosis
    if symptom.name in _SLICES:
        if {"function", "method"} <= families:
            return {"every form"}  # what hits both is in code that all of them share
        return {family}
    if symptom.is_about_a_value:
        return _ties_of_value(symptom)
    if symptom.name in BY_MESSAGE:
        if symptom.pattern:
            return {diagnosis, (symptom.pattern, family)}
        return {diagnosis}
    return {_root_of(diagnosis, family), family} - {None}


def _ties_of_value(symptom: Symptom) -> set[Hashable]:
    topic, diagnosis = symptom.name, symptom.diagnosis
    ties: set[Hashable] = {(topic, diagnosis)}
    if isinstance(diagnosis, UnexpectedError) and diagnosis.message:
        ties.add(diagnosis)  # the engine's own words tell, whatever the topic
    if isinstance(diagnosis, WrongValue) and not symptom.clause:
        ties.add((topic, WrongValue.code))  # two bare values tell too little to call them two bugs
    if symptom.pattern:
        ties.add((topic, "pattern", symptom.pattern))
    if symptom.clause:
        ties.add((topic, "clause", symptom.clause))
    return ties


def _root_of(diagnosis: Diagnosis, family: str | None) -> Hashable:
    """A diagnosis without the parts in which one bug's symptoms differ."""
    match diagnosis:
        case WrongName() if diagnosis.origin in KEY_ORIGINS:
            _, key_kind = KEY_ORIGINS[diagnosis.origin]
            return key_kind  # one sort of key is one cause, whatever it is the key of
        case WrongName() | WrongLength():
            return diagnosis.origin
        case WrongPrototype() | WrongConstructor() if family in ("arrow", "function", "method"):
            return replace(diagnosis, form="")
    return diagnosis


def bugs_among(counts: Mapping[Symptom, int]) -> list[list[Symptom]]:
    areas = set(map(_own_area, counts))
    news = {(_area(symptom, areas), symptom.name) for symptom in counts if symptom.standing in _NEWS}
    known = {(symptom.name, symptom.diagnosis) for symptom in counts if symptom.standing is Standing.KNOWN}
    alike = defaultdict(list)
    for symptom in sorted(counts, key=ascii):
        # What a baseline has never seen began at another time, and so is not one of its bugs.
        # A regression also shows in the cases that the corpus has gained.
        area = _area(symptom, areas)
        is_echo = (
            symptom.standing is Standing.ADDED
            and (area, symptom.name) in news
            and (symptom.name, symptom.diagnosis) not in known
        )
        alike[area, symptom.standing in _NEWS or is_echo].append(symptom)
    bugs = []
    for symptoms in alike.values():
        found = _connected([symptom for symptom in symptoms if not is_derived(symptom)]) or [[]]
        largest = max(found, key=lambda bug: sum(counts[symptom] for symptom in bug))
        largest.extend(filter(is_derived, symptoms))
        bugs += found
    return bugs


def _connected(symptoms: list[Symptom]) -> list[list[Symptom]]:
    families = {family_of(symptom.form) for symptom in symptoms}
    groups: list[tuple[set[Hashable], list[Symptom]]] = []
    for symptom in symptoms:
        ties, members, apart = _ties(symptom, families), [symptom], []
        for other_ties, other_members in groups:
            if ties.isdisjoint(other_ties):
                apart.append((other_ties, other_members))
            else:
                ties |= other_ties
                members += other_members
        groups = [*apart, (ties, members)]
    return [members for _, members in groups]


def _describing(symptoms: Iterable[Symptom]) -> list[Symptom]:
    listed = list(symptoms)
    return [symptom for symptom in listed if not is_derived(symptom)] or listed


def leading_symptoms(symptoms: Iterable[Symptom]) -> list[Symptom]:
    """Those of one kind that describe a bug: `prototype`, say, rather than its fringe `constructor`."""
    describing = _describing(symptoms)
    name = max(symptom.name for symptom in describing)
    return [symptom for symptom in describing if symptom.name == name]


def gist_of(counts: Mapping[Symptom, int]) -> Gist:
    """The id comes only from what the symptoms share, so other cases leave it alone."""
    leading = leading_symptoms(counts)
    name = leading[0].name
    frequency: Counter[Diagnosis] = Counter()
    for symptom in leading:
        frequency[_outline(symptom.diagnosis)] += counts[symptom]
    usual = min(frequency, key=lambda diagnosis: (-frequency[diagnosis], compact_json(diagnosis.to_json())))
    shared = usual.to_json()
    if name not in (*BY_MESSAGE, "reprinted") and not leading[0].is_about_a_value:
        for other in (diagnosis.to_json() for diagnosis in frequency):
            shared = {key: value for key, value in shared.items() if other.get(key) == value}
    form = common_form(symptom.form for symptom in leading)
    return Gist(name, usual, len(frequency) - 1, form, short_hash(name, compact_json(shared), *form))


def is_consequence(symptoms: list[Symptom], keywords: frozenset[str], bug: list[Symptom]) -> bool:
    """Whether wrong values only show a bug in a property again, being all about it or its form."""
    leading = _describing(bug)
    if leading[0].name not in _INHERITED or _are_news(symptoms) != _are_news(bug):
        return False
    families = {family_of(symptom.form) for symptom in leading} - {None}
    if len(families) == 1 and not keywords.isdisjoint(families):
        return True
    return any(symptom.name in keywords for symptom in leading)


def _are_news(symptoms: list[Symptom]) -> bool:
    return any(symptom.standing in _NEWS for symptom in symptoms)


def short_hash(*parts: str | None) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:8]
