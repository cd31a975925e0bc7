"""A wrong answer without its case: what failures of one shape tend to share."""

import hashlib
from collections.abc import Collection
from typing import Any

from harness.judge.errors import general_message
from harness.judge.verdict import Answer, Row
from harness.results.migration import with_death
from harness.runner.observation import Observation, observation_from_json

Shape = dict[str, Any]  # the keys of a stored `actual` that differ from `expected`, as a baseline stores them

SIZE = 3
_STAND_INS = (("text", "\0text"), ("name", "\0name"))
_IDLE_KEYS = ("output", "detail", "subject_type")  # they vary, are wording, or follow from the rest


def shape_of(row: Row, answer: Answer, ignored: Collection[str] = ()) -> Shape:
    expected: Shape = row.expected.to_json()
    wrong: Shape = {
        key: value
        for key, value in answer.actual_json().items()
        if key not in _IDLE_KEYS and key not in ignored and value != expected.get(key)
    }
    if "message" in wrong:
        wrong["message"] = general_message(wrong["message"])
    for key, stand_in in _STAND_INS:
        if isinstance(wrong.get("text"), str) and expected.get(key):
            wrong["text"] = wrong["text"].replace(expected[key], stand_in)
    return wrong


def digest_of(shape: Shape) -> bytes:
    return hashlib.sha256(ascii(sorted(shape.items())).encode()).digest()[:SIZE]


def fingerprint(row: Row, answer: Answer) -> bytes:
    """It changes when a failure does."""
    return digest_of(shape_of(row, answer))


def observation_of(row: Row, shape: Shape) -> Observation:
    """The answer that had this shape, but for the details of an error's message."""
    expected: Shape = row.expected.to_json()
    if "died" in shape or "parsed" in shape:
        return observation_from_json(with_death(shape))
    if shape.keys() & {"throws", "stage", "message"}:
        return observation_from_json(expected | shape)
    actual = {key: value for key, value in expected.items() if key not in ("throws", "stage")} | shape
    for key, stand_in in reversed(_STAND_INS):
        if isinstance(shape.get("text"), str) and expected.get(key):
            actual["text"] = actual["text"].replace(stand_in, expected[key])
    return observation_from_json(actual)
