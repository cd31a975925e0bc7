"""Finding where, in an ordered list of builds, a verdict changes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from harness.engines.definition import Definition
from harness.engines.releases import list_releases, version_key
from harness.errors import EngineUnusable, FndiffError
from harness.judge.script_diagnoses import Disagreement, MayVary
from harness.judge.verdict import OUTPUT, Answer, fail
from harness.pipeline.setup import Setup
from harness.report.wording.causes import phrase_of
from harness.scripts.asking import ask
from harness.scripts.outcome import Outcome
from harness.scripts.questions import Question
from harness.scripts.surroundings import Surroundings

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

    passes: bool | None
    failure: Answer | None = None
    obstacle: str = ""  # why there is no verdict


@dataclass
class Bisector:
    question: Question
    setup: Setup
    reference: str | None = None  # with --agree, the build whose output the others must have
    _outcomes: dict[str, Outcome] = field(default_factory=dict)  # a script runs once on each build

    def try_build(self, build: str) -> Trial:
        try:
            outcome = self._outcome(build)
        except EngineUnusable as error:
            return Trial(None, obstacle=str(error))
        failure = next((answer for answer in outcome.answers if answer.failed), None)
        if failure:
            return Trial(False, failure)
        if self.reference and outcome.printouts.count:
            return self._compared(build, outcome, self._outcome(self.reference))
        is_up_to_the_build = not outcome.mistake and (outcome.rows or outcome.stops or outcome.obstacles)
        if not is_up_to_the_build:
            outcome.require_judged()
        obstacle = outcome.no_verdict()
        if obstacle:
            return Trial(None, obstacle=obstacle)
        return Trial(True)

    def _compared(self, build: str, outcome: Outcome, reference: Outcome) -> Trial:
        if reference.stops or not reference.printouts.count:
            raise FndiffError(f"{self.reference} gives nothing to agree with: {reference.no_verdict()}")
        if outcome.printouts.engines.keys() == reference.printouts.engines.keys():
            return Trial(True)
        variation = self.question.script and Surroundings(self.question.script).variation()
        if variation:
            raise FndiffError(phrase_of(MayVary(variation)))
        return Trial(False, Answer.of(build, fail(OUTPUT, Disagreement()), None))

    def _outcome(self, build: str) -> Outcome:
        if build not in self._outcomes:
            self._outcomes[build] = ask(self.question, replace(self.setup, engines=[build]))
        return self._outcomes[build]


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
