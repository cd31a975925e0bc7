"""Disputed cases have no right answer, but a maintainer still wants to know when the engine's changes."""

from harness.judge.verdict import Answer, Row, Verdict
from harness.results.fingerprints import Shape

_IDLE_KEYS = ("message", "subject_type")  # they are wording, or follow from the rest


def substance_of(answer: Answer) -> Shape:
    return {key: value for key, value in answer.actual_json().items() if key not in _IDLE_KEYS}


def is_answer_disputed(row: Row, answer: Answer) -> bool:
    """Rather than the whole case, so that another answer would pass."""
    return answer.verdict is Verdict.DISPUTED and not row.expected.disputed


def has_shifted(old: Shape, new: Answer) -> bool:
    """`old` is the substance of a disputed answer. What only one release asks about is no change."""
    if new.verdict not in (Verdict.DISPUTED, Verdict.PASS):
        return False
    now = substance_of(new)
    shared = old.keys() & now.keys()
    if not shared:
        return old != now
    return any(old[key] != now[key] for key in shared)
