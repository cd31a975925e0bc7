"""Symptoms: what one wrong answer shows, without the details of its case."""

import re
from dataclasses import replace
from typing import NamedTuple

from harness.judge.faults import Match, matches
from harness.judge.source_text import diagnose, is_placeholder
from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.runner.observation import (
    text_of,
)

ANOTHER_FUNCTION = "another part of the source"
MID_CHARACTER = "in the middle of a character"

_BROKEN_END = re.compile("[\ufffd\ud800-\udfff]{1,3}$")
_COMMENT = re.compile(r"/\*.*?\*/|(?://|<!--|-->)[^\n\r\u2028\u2029]*", re.DOTALL)
_WORD = re.compile("[a-z]+")
_SPACE = re.compile(r"[\s\ufeff]+")


class Symptom(NamedTuple):
    name: str  # the kind of a `fail`, or else the verdict
    cause: str
    form: str
    entry: str  # the pattern that the case was expanded from, where that tells more than the cause
    matches: tuple[Match, ...]  # the listed faults that it may be
    standing: Standing | None
    is_first: bool  # rather than one of the answer's further faults


def symptoms_of(row: Row, answer: Answer) -> list[Symptom]:
    """One for each fault of the answer. A fixed case shows what was wrong before."""
    standing = answer.baseline
    if standing is Standing.FIXED:
        answer = answer.before or replace(answer, verdict=Verdict.FAIL, cause="a failure in the baseline")
    name = answer.kind if answer.verdict is Verdict.FAIL and answer.kind else answer.verdict.value
    cause = answer.cause or ""
    # A case about a value has its kind for a form.
    entry = row.case.partition("/")[0] if name in ("rejects-valid", row.form) and "/" in row.case else ""
    listed = matches(row, name, cause)
    cause = (name == "reprinted" and _rewriting(row, answer)) or cause
    found = [Symptom(name, cause, row.form, entry, listed, standing, True)]
    # The name and length of the wrong function say nothing new.
    further = () if cause == ANOTHER_FUNCTION else answer.also
    for name, cause in further:
        if name == "name" and row.expected.name == row.expected.text:
            continue  # the case has made the text its name
        if name == "constructor" and found[-1].name == "prototype":
            continue  # MakeConstructor gives both
        listed = matches(row, name, cause)
        if not (listed and any(listed[0].fault == match.fault for other in found for match in other.matches)):
            found.append(Symptom(name, cause, row.form, "", listed, standing, False))
    return _with_changes_only(row, answer, found) if standing is Standing.CHANGED else found


def _rewriting(row: Row, answer: Answer) -> str | None:
    """A closer cause, by what the two texts differ in."""
    right, wrong = row.expected.text, text_of(answer.actual)
    if not (right and wrong) or (wrong.endswith(("] }", "]}")) and is_placeholder(wrong)):
        return None
    if right.startswith(_BROKEN_END.sub("", wrong)):
        return f"ends early, {MID_CHARACTER}"
    if right.endswith(_BROKEN_END.sub("", wrong[::-1])[::-1]):
        return f"starts late, {MID_CHARACTER}"
    if _SPACE.sub("", right) == _SPACE.sub("", wrong):
        return "white space is changed"
    if _SPACE.sub("", _COMMENT.sub("", right)) == _SPACE.sub("", _COMMENT.sub("", wrong)):
        return "comments are dropped or changed"
    return None


def _with_changes_only(row: Row, answer: Answer, found: list[Symptom]) -> list[Symptom]:
    """A name that goes wrong beside a text that always was is news of the name alone."""
    old, new = (answer.before.actual_json() if answer.before else {}), answer.actual_json()
    if (
        found[0].cause == ANOTHER_FUNCTION
        and old.get("text")
        and answer.before
        and answer.before.cause == ANOTHER_FUNCTION
    ):
        # The wrong function's own text may have gone wrong, by a bug that has nothing to do with this one.
        slip = diagnose(str(old["text"]), str(new["text"]), row.source, row.form)
        if (
            old["text"] != new["text"]
            and slip.kind in ("slice-start", "slice-end")
            and slip.cause != ANOTHER_FUNCTION
        ):
            news = Symptom(slip.kind, slip.cause or "", "pinned", "", (), Standing.CHANGED, False)
            return [found[0]._replace(standing=Standing.KNOWN), news]
    fields = [symptom.name if symptom.name in row.expected.to_json() else "text" for symptom in found]
    same = [field in old and old[field] == new.get(field) for field in fields]
    if all(same):
        return found
    return [
        symptom._replace(standing=Standing.KNOWN) if is_same else symptom
        for symptom, is_same in zip(found, same, strict=True)
    ]


def subjects_of(row: Row, answer: Answer, symptom: Symptom) -> frozenset[str]:
    """What a case about a value looked at: its table values, what its cause quotes, and missing words."""
    if symptom.name != row.form:
        return frozenset()
    right, wrong = (
        set(_WORD.findall(str(side.get("value")))) for side in (row.expected.to_json(), answer.actual_json())
    )
    quoted = symptom.cause.split("`")[1::2]
    return frozenset({row.form, *_WORD.findall(row.case.partition("/")[2]), *quoted} | (right - wrong))
