"""The cases and checks that are newer than a baseline. A failure in them is no regression of the engine."""

from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path

from harness import resources
from harness.judge.verdict import Answer, Row, Verdict
from harness.results import id_patterns

# The first release recorded neither its cases nor its checks, so both are kept here, and never change.
FIRST_CHECKS = (
    "slice-start", "slice-end", "line-terminators", "reprinted", "source-hidden", "native-syntax",
    "native-name", "edition-rule", "name", "length", "prototype", "constructor", "class-call",
    "accepts-invalid", "rejects-valid", "wrong-error",
)  # fmt: skip


@cache
def first_corpus() -> frozenset[str]:
    patterns = Path(__file__).with_name("first_corpus.txt").read_text("ascii").splitlines()
    return frozenset(case for pattern in patterns for case in id_patterns.expand(pattern))


def are_shipped(paths: Iterable[Path]) -> bool:
    return all(path.resolve().is_relative_to(resources.CASES) for path in paths)


def new_kinds(answer: Answer, checks: Collection[str]) -> set[str]:
    if answer.verdict is not Verdict.FAIL:
        return set()
    return _kinds_of(answer).difference(checks)


def _kinds_of(answer: Answer) -> set[str]:
    return {answer.kind or "", *(failure.kind for failure in answer.also)}


def fails_only_new_checks(row: Row, answer: Answer, checks: Collection[str]) -> bool:
    """A new kind may be just a better name for a wrong text, error or value, which always failed."""
    if new_kinds(answer, checks) != _kinds_of(answer):
        return False
    actual, expected = answer.actual_json(), row.expected.to_json()
    always_checked = ["throws", "value"]
    if "text" in expected:
        always_checked.append("text")
    return all(actual.get(key) == expected.get(key) for key in always_checked)
