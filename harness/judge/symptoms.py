"""Symptoms: what one wrong answer shows, without the details of its case."""

import re
from dataclasses import replace
from typing import NamedTuple

from harness.judge.diagnoses import (
    Diagnosis,
    MissingThrow,
    OtherSource,
    Quoted,
    UnexpectedError,
    WrongFact,
    WrongKeys,
    WrongSlice,
    WrongStep,
    WrongValue,
)
from harness.judge.faults import Match, matches
from harness.judge.source_text import diagnose, diagnose_rewriting
from harness.judge.values import spell
from harness.judge.verdict import SHIFT, Answer, Failure, Row, Standing, Verdict
from harness.runner.observation import ValueSeen, text_of

_WORD = re.compile("[a-z]+")
_UNKNOWN = Quoted("")


class Symptom(NamedTuple):
    name: str  # the kind of a `fail`, or else the verdict
    diagnosis: Diagnosis
    form: str  # a case about a value has its topic for a form
    standing: Standing | None
    is_first: bool = False  # rather than one of the answer's further failures
    matches: tuple[Match, ...] = ()  # the listed faults that it may be
    pattern: str = ""  # what the case was expanded from, where that tells more than the diagnosis
    clause: str = ""  # the one that a case about a value names

    @property
    def is_about_a_value(self) -> bool:
        return self.name == self.form


def symptoms_of(row: Row, answer: Answer) -> list[Symptom]:
    """One for each failure of the answer. A fixed case shows what was wrong before."""
    standing = answer.baseline
    if standing is Standing.SHIFTED:
        dispute = answer.diagnosis or _UNKNOWN
        return [Symptom(SHIFT, dispute, row.form, standing, is_first=True)]
    if standing is Standing.FIXED:
        answer = answer.before or replace(answer, verdict=Verdict.FAIL)
    found = [_first_symptom(row, answer, standing)]
    if not isinstance(found[0].diagnosis, OtherSource):  # whose name and length say nothing new
        for failure in answer.also:
            listed = matches(row, failure.kind, failure.diagnosis)
            if not _repeats(row, failure, listed, found):
                found.append(Symptom(failure.kind, failure.diagnosis, row.form, standing, matches=listed))
    if standing is Standing.CHANGED and answer.before:
        return _with_changes_only(row, answer, answer.before, found)
    return found


def _first_symptom(row: Row, answer: Answer, standing: Standing | None) -> Symptom:
    name = answer.verdict.value
    if answer.verdict is Verdict.FAIL and answer.kind:
        name = answer.kind
    diagnosis = answer.diagnosis or _UNKNOWN
    listed = matches(row, name, diagnosis)
    text = text_of(answer.actual)
    if name == "reprinted" and row.expected.text and text:
        diagnosis = diagnose_rewriting(row.expected.text, text) or diagnosis
    pattern = clause = ""
    if name in ("rejects-valid", row.form) and "/" in row.case:
        pattern = row.case.partition("/")[0]
    if name == row.form:
        clause = row.spec or ""
    return Symptom(
        name, diagnosis, row.form, standing, is_first=True, matches=listed, pattern=pattern, clause=clause
    )


def _repeats(row: Row, failure: Failure, listed: tuple[Match, ...], earlier: list[Symptom]) -> bool:
    """Whether a further failure only shows an earlier symptom again."""
    if failure.kind == "name" and row.expected.name == row.expected.text:
        return True  # the case has made the text its name
    if failure.kind == "constructor" and earlier[-1].name == "prototype":
        return True  # MakeConstructor gives both
    earlier_faults = {match.fault for symptom in earlier for match in symptom.matches}
    return bool(listed) and listed[0].fault in earlier_faults


def _with_changes_only(row: Row, answer: Answer, before: Answer, found: list[Symptom]) -> list[Symptom]:
    """A name that goes wrong beside a text that always was is news of the name alone."""
    old_text, new_text = text_of(before.actual), text_of(answer.actual)
    is_still_other_source = found[0].diagnosis == before.diagnosis == OtherSource()
    if is_still_other_source and old_text and new_text is not None and old_text != new_text:
        # The wrong function's own text may have gone wrong, by a bug that has nothing to do with this one.
        change = diagnose(old_text, new_text, row.source, row.form)
        if change.kind and isinstance(change.diagnosis, WrongSlice):
            news = Symptom(change.kind, change.diagnosis, "pinned", Standing.CHANGED)
            return [found[0]._replace(standing=Standing.KNOWN), news]
    expected, old, new = row.expected.to_json(), before.actual_json(), answer.actual_json()
    marked = []
    for symptom in found:
        key = symptom.name if symptom.name in expected else "text"
        if key in old and old[key] == new.get(key):
            marked.append(symptom._replace(standing=Standing.KNOWN))
        else:
            marked.append(symptom)
    if all(symptom.standing is Standing.KNOWN for symptom in marked):
        return found
    return marked


def keywords_of(row: Row, answer: Answer, symptom: Symptom) -> frozenset[str]:
    """What a case about a value looked at: its table values, what its diagnosis names, and missing words."""
    if not symptom.is_about_a_value:
        return frozenset()
    missing = set(_WORD.findall(spell(row.expected.primitive)))
    if isinstance(answer.actual, ValueSeen):
        missing.difference_update(_WORD.findall(spell(answer.actual.value)))
    table_values = _WORD.findall(row.case.partition("/")[2])
    return frozenset({row.form, *table_values, *_names_in(symptom.diagnosis), *missing}) - {""}


def _names_in(diagnosis: Diagnosis) -> tuple[str, ...]:
    match diagnosis:
        case WrongKeys():
            return diagnosis.key, diagnosis.before
        case WrongValue() | WrongStep():
            return diagnosis.got, diagnosis.wanted
        case WrongFact():
            return (diagnosis.label,)
        case MissingThrow():
            return (diagnosis.step,)
        case UnexpectedError():
            return (diagnosis.before,)
    return ()
