"""Which symptoms of one engine are one bug, and what they have in common."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping

from harness.judge.symptoms import MID_CHARACTER, Symptom
from harness.judge.verdict import Standing

_LONGEST_TITLE = 120
_NEWS = (Standing.NEW, Standing.CHANGED)
_SLICES = ("slice-start", "slice-end")
# Their causes are messages or rules: unrelated ones share forms, and words, by chance.
_BY_MESSAGE = (
    "accepts-invalid",
    "rejects-valid",
    "wrong-error",
    "crash",
    "timeout",
    "unsupported",
    "disputed",
)
# A bound function or a proxy takes these over from its target, faults included.
_INHERITED = ("name", "length", "constructor", "prototype", "class-call")
_WRAPPERS = ("bound function", "proxy")

_FAMILIES = ("arrow", "class", "method", "built-in", "function")
_QUALIFIERS = ("dynamic", "async", "generator")
_NOUNS = ("bound function", "proxy", "getter", "setter", "accessor", *_FAMILIES)  # narrowest first
_FORM_WORDS = frozenset(
    {"a", "an", "or", "function", "arrow", "method", "getter", "setter", "async", "generator"}
)


def _traits(form: str) -> frozenset[str]:
    if form in _WRAPPERS:
        return frozenset({form})
    return frozenset({form, "accessor", "method"} if form in ("getter", "setter") else form.split())


def _family(form: str) -> str | None:
    return (
        "wrapper" if form in _WRAPPERS else next((name for name in _FAMILIES if name in _traits(form)), None)
    )


def _position(symptom: Symptom) -> str:
    """Which way a slice is off. The token there belongs to the case, not to the bug."""
    return symptom.cause.partition(",")[0] if symptom.name in _SLICES else ""


def _area(symptom: Symptom, areas: set[tuple[str, str]]) -> tuple[str, str]:
    """Symptoms of different areas are different bugs. Some are the fringe of another area, if that occurs."""
    wider = []
    if symptom.name == "line-terminators":
        wider = [("reprinted", "")]
    elif symptom.name == "constructor":
        wider = [("prototype", "")]
    elif symptom.cause.endswith(MID_CHARACTER):
        wider = [(name, symptom.cause.partition(",")[0]) for name in _SLICES]
    return next(filter(areas.__contains__, wider), (symptom.name, _position(symptom)))


def is_derived(symptom: Symptom) -> bool:
    """It follows from a bug, but does not describe it."""
    if symptom.name == "line-terminators" or symptom.cause.endswith(MID_CHARACTER):
        return True
    if symptom.name in _BY_MESSAGE:
        return False
    # Of a pinned case the form is not known.
    return symptom.form == "pinned" or (symptom.form in _WRAPPERS and symptom.name in _INHERITED)


def _ties(symptom: Symptom, families: set[str | None]) -> list[Hashable]:
    """Symptoms that share one of these are one bug."""
    family = _family(symptom.form)
    if symptom.name in _SLICES:
        # What hits both functions and methods is in code that every form shares.
        return [{"function", "method"} <= families or family]
    if symptom.name in _BY_MESSAGE or symptom.name == symptom.form:
        return [symptom.cause, *([(symptom.entry, family)] if symptom.entry else [])]
    origin = symptom.cause.rpartition("comes from")[2].rpartition("'s ")[2]
    words = tuple(word for word in origin.split() if word not in _FORM_WORDS)
    return [words, *([family] if family else [])]


def bugs_among(counts: Mapping[Symptom, int]) -> list[list[Symptom]]:
    alike = defaultdict(list)
    areas = {(symptom.name, _position(symptom)) for symptom in counts}
    news = {_area(symptom, areas) for symptom in counts if symptom.standing in _NEWS}
    known = {symptom[:2] for symptom in counts if symptom.standing is Standing.KNOWN}
    for symptom in sorted(counts, key=ascii):
        # What a baseline has never seen began at another time, and so is not one of its bugs.
        # A regression also shows in the cases that fndiff has gained.
        area = _area(symptom, areas)
        is_echo = symptom.standing is Standing.ADDED and area in news and symptom[:2] not in known
        alike[area, symptom.standing in _NEWS or is_echo].append(symptom)
    bugs = []
    for symptoms in alike.values():
        found = _connected([symptom for symptom in symptoms if not is_derived(symptom)]) or [[]]
        max(found, key=lambda bug: sum(counts[item] for item in bug)).extend(filter(is_derived, symptoms))
        bugs += found
    return bugs


def _connected(symptoms: list[Symptom]) -> list[list[Symptom]]:
    families = {_family(symptom.form) for symptom in symptoms}
    groups: list[tuple[set[Hashable], list[Symptom]]] = []
    for symptom in symptoms:
        ties, members, apart = set(_ties(symptom, families)), [symptom], []
        for group in groups:
            if ties.isdisjoint(group[0]):
                apart.append(group)
            else:
                ties |= group[0]
                members += group[1]
        groups = [*apart, (ties, members)]
    return [members for _, members in groups]


def _common_form(forms: Iterable[str]) -> str:
    """In the plural: `async arrows`, `generator functions`; empty if the forms share nothing."""
    traits = [_traits(form) for form in forms if _family(form)]
    common = frozenset.intersection(*traits) if traits else frozenset()
    words = [word for word in _QUALIFIERS if word in common]
    if noun := next((noun for noun in _NOUNS if noun in common), None):
        return " ".join([*words, {"class": "classes", "proxy": "proxies"}.get(noun, f"{noun}s")])
    return " ".join([*words, "forms"]) if words else ""


def describe(counts: Mapping[Symptom, int]) -> tuple[str, str]:
    """A bug's id and title. The id comes only from what its symptoms share, so other cases leave it alone."""
    leading = [symptom for symptom in counts if not is_derived(symptom)] or list(counts)
    name = max(symptom.name for symptom in leading)  # of two, `prototype` rather than its fringe
    leading = [symptom for symptom in leading if symptom.name == name]
    form = _common_form(symptom.form for symptom in leading)
    causes: Counter[str] = Counter()
    for symptom in leading:
        causes[_position(symptom) or symptom.cause] += counts[symptom]
    essence = usual = min(causes, key=lambda cause: (-causes[cause], cause))
    if name not in (*_BY_MESSAGE, "reprinted", leading[0].form):
        shared = [word for word in usual.split() if all(word in cause.split() for cause in causes)]
        essence = " ".join(shared)
    title = f"{name}: {usual[:_LONGEST_TITLE]}{'…' * (len(usual) > _LONGEST_TITLE)}"
    title += f", in {form}" if form and form.split()[-1][:4] not in usual else ""
    title += f" (and {len(causes) - 1} like it)" if len(causes) > 1 else ""
    return short_hash(name, essence, form), title


def is_consequence(symptoms: list[Symptom], subjects: frozenset[str], bug: list[Symptom]) -> bool:
    """Whether wrong values only show a bug in a property again, being all about it or its form."""
    leading = [symptom for symptom in bug if not is_derived(symptom)] or bug
    if leading[0].name not in _INHERITED or _are_news(symptoms) != _are_news(bug):
        return False
    forms = {"bound" if symptom.form in _WRAPPERS else _family(symptom.form) for symptom in leading} - {None}
    return not subjects.isdisjoint(
        {symptom.name for symptom in leading} | (forms if len(forms) == 1 else set())
    )


def _are_news(symptoms: list[Symptom]) -> bool:
    return any(symptom.standing in _NEWS for symptom in symptoms)


def short_hash(*parts: str | None) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:8]
