"""Finding where, in an ordered list of builds, a verdict changes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from harness.engines.definition import Definition
from harness.engines.releases import list_releases, version_key
from harness.errors import EngineUnusable, FndiffError
from harness.judge.verdict import Answer, Verdict
from harness.pipeline.setup import Setup
from harness.scripts.asking import ask
from harness.scripts.questions import Question

# Whether the build passes; None if it will not start, or cannot run the case.
Test = Callable[[str], bool | None]


@dataclass(frozen=True)
class Boundary:
    before: str
    after: str
    is_fix: bool
    skipped: Sequence[str]  # between the two


@dataclass(frozen=True)
class Trial:
    """What one build made of the question."""

    answer: Answer | None = None  # a failure, if it has any
    obstacle: str = ""  # why there is no answer

    @property
    def passes(self) -> bool | None:
        if self.answer and self.answer.failed:
            return False
        if self.answer and self.answer.verdict == Verdict.PASS:
            return True
        return None


def try_build(question: Question, setup: Setup, build: str) -> Trial:
    try:
        outcome = ask(question, replace(setup, engines=[build]))
    except EngineUnusable as error:
        return Trial(obstacle=str(error))
    if not outcome.rows and not outcome.stops:
        outcome.require_judged()
    if not outcome.answers:
        return Trial(obstacle="".join(outcome.stops.values()))
    return Trial(max(outcome.answers, key=lambda answer: (answer.failed, answer.verdict == Verdict.PASS)))


def releases_between(good: str, bad: str, definitions: dict[str, Definition]) -> list[str]:
    """Oldest first, both ends included."""
    (name, _, first), (other, _, second) = good.partition("@"), bad.partition("@")
    if not (first and second) or name != other or name not in definitions:
        raise FndiffError(
            "--good and --bad must be two versions of one known engine, as in node@8.17.0; "
            "for local builds, give each in order with -e NAME=PATH"
        )
    old, new = sorted((first, second), key=version_key)
    between = [
        item
        for item in list_releases(definitions[name])
        if version_key(old) < version_key(item) < version_key(new)
    ]
    return [f"{name}@{version}" for version in (old, *between, new)]


def find_boundary(builds: Sequence[str], passes: Test) -> Boundary:
    ends = [passes(builds[0]), passes(builds[-1])]
    for build, verdict in zip((builds[0], builds[-1]), ends, strict=True):
        if verdict is None:
            raise FndiffError(f"{build} gives no verdict, so it cannot be an end of the range")
    if ends[0] == ends[1]:
        raise FndiffError(
            f"both {builds[0]} and {builds[-1]} {'pass' if ends[0] else 'fail'}; there is no change to find"
        )
    low, high = 0, len(builds) - 1
    skipped: set[int] = set()
    while True:
        untested = [index for index in range(low + 1, high) if index not in skipped]
        if not untested:
            return Boundary(builds[low], builds[high], not ends[0], builds[low + 1 : high])
        middle = untested[len(untested) // 2]
        verdict = passes(builds[middle])
        if verdict is None:
            skipped.add(middle)
        elif verdict == ends[0]:
            low = middle
        else:
            high = middle
