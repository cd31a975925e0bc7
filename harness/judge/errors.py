"""The verdict where an error is due, where one is thrown, and where the engine dies."""

import re
from functools import lru_cache

from harness.judge.diagnoses import (
    AcceptsInvalid,
    Company,
    Crash,
    RejectsValid,
    UnexpectedError,
    WrongChannel,
    WrongError,
)
from harness.judge.verdict import IN_COMPANY, PASS, Judgement, Verdict, fail
from harness.oracle.expectation import Expectation, Stage
from harness.runner.death import Ending
from harness.runner.observation import Died, Observation, Thrown

_VARIABLE_PARTS = re.compile(r"""(?<!\w)(['"`]).*?\1(?!\w)|\d+|[^ -~]+""")
_ADDRESS = re.compile(r"\b(?:0x[0-9a-f]+|[0-9a-f]{8,})\b", re.IGNORECASE)
_FOLDER = re.compile(r"\S*/")
_STUMBLED_ON = re.compile(r"(?:, got|nexpected token) '([^\w']+|async|let|of)'")
_POSITION = re.compile(r"\s*(?:\(|at |in )?\b(?:line|col|position):? \d.*|^[^ ]*:\d+(?::\d+)?:? ?|\n[\s\S]*")

LONGEST_MESSAGE = 120


@lru_cache(maxsize=4096)
def general_message(message: str) -> str:
    """An error message without what varies from case to case. Baselines hold digests of what this gives."""
    stumbled = _STUMBLED_ON.search(message)
    if stumbled:  # what was expected instead depends on the surroundings
        return f"unexpected `{stumbled[1]}`"
    return _VARIABLE_PARTS.sub("\u2026", _POSITION.sub("", message)).strip()[:LONGEST_MESSAGE]


def judge_error(expected: Expectation, actual: Observation) -> Judgement:
    """At least one of the two is an error."""
    if not isinstance(actual, Thrown):
        return _missing_error(expected, None)
    if actual.error == expected.throws:
        if expected.stage in (None, actual.stage):
            return PASS
        if Stage.SETTLE in (expected.stage, actual.stage):
            diagnosis = WrongChannel(actual.error, should_reject=expected.stage is Stage.SETTLE)
            return fail(expected.topic or "wrong-error", diagnosis)
        if expected.topic:
            return PASS
    if expected.throws and actual.error != "SyntaxError":
        return _missing_error(expected, actual)
    message = general_message(actual.message)
    if actual.stage is Stage.TO_STRING:
        return fail(
            "wrong-error",
            UnexpectedError(actual.error, message, in_to_string=True, subject_type=actual.subject_type or ""),
        )
    if actual.error == "SyntaxError":
        return fail("rejects-valid", RejectsValid(message))
    return fail(expected.topic or "wrong-error", UnexpectedError(actual.error, message))


def _missing_error(expected: Expectation, instead: Thrown | None) -> Judgement:
    assert expected.throws
    rule = general_message(expected.reason)
    error = instead.error if instead else ""
    if expected.stage is Stage.TO_STRING:
        return fail("wrong-error", WrongError(expected.throws, error, is_about_receiver=True))
    is_too_late = instead is not None and instead.stage is Stage.TO_STRING
    if expected.throws == "SyntaxError" and not expected.topic and (is_too_late or not instead):
        return fail("accepts-invalid", AcceptsInvalid(rule))
    diagnosis = WrongError(expected.throws, error, rule, is_too_late=is_too_late)
    return fail(expected.topic or "wrong-error", diagnosis)


def judge_death(died: Died) -> Judgement:
    death = died.death
    verdict = Verdict.TIMEOUT if death.kind is Ending.TIMEOUT else Verdict.CRASH
    if died.alone:
        return Judgement(verdict, IN_COMPANY, Crash(death, company=Company.NEEDED))
    if not died.is_repeatable:
        return Judgement(verdict, IN_COMPANY, Crash(death, company=Company.ONCE))
    message = ""
    if death.kind in (Ending.EXIT, Ending.SIGNAL):  # otherwise fndiff cut it off, at no telling place
        message = general_message(_ADDRESS.sub("0", _FOLDER.sub("", died.output)))
    return Judgement(verdict, death.kind.value, Crash(death, message))
