"""What fndiff itself has gained: a failure there is no regression of the engine."""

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
    kinds = {answer.kind or "", *(kind for kind, _ in answer.also)}
    return kinds.difference(checks) if answer.verdict is Verdict.FAIL else set()


def fails_only_new_checks(row: Row, answer: Answer, checks: Collection[str]) -> bool:
    """A new kind may be just a better name for a wrong text, error or value, which always failed."""
    actual, expected = answer.actual_json(), row.expected.to_json()
    return len(new_kinds(answer, checks)) == len({answer.kind, *(kind for kind, _ in answer.also)}) and all(
        actual.get(key) == expected.get(key)
        for key in ("throws", "value", *(["text"] if "text" in expected else []))
    )
