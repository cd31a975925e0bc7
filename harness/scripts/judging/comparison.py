"""One run of a script beside its expected trace: what the judges of lines, assertions and endings share."""

import json
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from harness.judge.diagnoses import Diagnosis, Hindered, Hindrance, Quoted
from harness.judge.script_diagnoses import UNSEEN_ERROR
from harness.judge.verdict import Answer, Judgement, Verdict, unsupported
from harness.oracle.expectation import Primitive, Spelled
from harness.runner.observation import Observation
from harness.scripts.following.expected import (
    ExpectedAssertion,
    ExpectedFunction,
    ExpectedTrace,
    Moment,
    Span,
)
from harness.scripts.judging.subject import Judged, Subject
from harness.scripts.running.endings import How, ScriptEnding
from harness.scripts.running.recording import Recording
from harness.scripts.running.trace import (
    Asserted,
    Snapshot,
    ValueType,
    spell_line,
)
from harness.scripts.source import Source

# Why the engine cannot be held to something that has these needs, if it cannot.
Obstacle = Callable[[frozenset[str]], Diagnosis | None]

_JSON_TYPES = frozenset({ValueType.NULL, ValueType.BOOLEAN, ValueType.NUMBER, ValueType.STRING})
_NOT_IN_JSON = frozenset({"NaN", "Infinity", "-Infinity", "-0"})
UNSEEN = -1  # the number of an assertion that only its uncaught error tells of


@dataclass
class OutputVerdicts:
    judged: list[Judged] = field(default_factory=list)
    followed_lines: int = 0  # from the first on
    open_lines: int = 0  # of those, the ones that are all the engine's choice
    # The functions that the engine printed, where it is known which they should be; by the snapshot's id.
    printed_functions: dict[int, ExpectedFunction] = field(default_factory=dict)
    contradiction: ExpectedAssertion | None = None  # the oracle finds this assertion false
    is_ending_explained: bool = False  # the ending was expected, or else it has been judged a failure
    open_assertion: Asserted | None = None  # false, but about something that ECMA-262 leaves to the engine

    @property
    def failures(self) -> int:
        return sum(item.answer.failed for item in self.judged)


class Comparison:
    def __init__(
        self, source: Source, recording: Recording, expected: ExpectedTrace, obstacle: Obstacle
    ) -> None:
        self.source, self.recording, self.expected, self._obstacle = source, recording, expected, obstacle
        self.messages, self.ending = recording.messages, recording.ending
        self.renames = recording.engine.definition.renames
        self.found = OutputVerdicts()

    @cached_property
    def assertions(self) -> list[tuple[int, Asserted]]:
        """Each with the number of earlier calls of its helper."""
        calls: Counter[str] = Counter()
        found = []
        for asserted in self.messages.assertions:
            found.append((calls[asserted.helper], asserted))
            calls[asserted.helper] += 1
        uncaught = self.messages.uncaught
        if uncaught and uncaught.is_assertion and all(asserted.holds for _, asserted in found):
            # An imported `assert` cannot be watched, and a test of test262 may throw its own error.
            found.append((UNSEEN, Asserted("assert", False, uncaught.seen.message)))
        return found

    @property
    def has_a_false_assertion(self) -> bool:
        return not all(asserted.holds for _, asserted in self.assertions)

    def is_blamed_for_stopping(self, moment: Moment) -> bool:
        """Whether it is the engine's doing that the script did not get as far as that moment."""
        messages = self.messages
        if messages.has_overflowed or messages.has_endless_timers or self.has_a_false_assertion:
            return False
        if self.recording.hangs and self.ending.seen:
            self.ending = ScriptEnding.fault(self.ending.seen)
        if self.ending.how is How.RETURNED and moment.is_after_top_level:
            return messages.has_run_jobs
        return self.ending.how in (How.RETURNED, How.THREW, How.EXITED)

    def thrown(self) -> str:
        if self.messages.uncaught:
            return self.messages.uncaught.spelling()
        if self.ending.how is How.RETURNED:
            return ""
        return UNSEEN_ERROR

    def unless_excused(self, failure: Judgement, moment: Moment) -> Judgement:
        if moment.disputed:
            return Judgement(Verdict.DISPUTED, None, Quoted(moment.disputed))
        if self.renames and moment.has_read_a_name:
            return unsupported(Hindered(Hindrance.TOOL_RENAMES))
        obstacle = self._obstacle(moment.needs)
        if obstacle:
            return unsupported(obstacle)
        return failure

    def locate(self, subject: Subject, span: Span | None) -> None:
        if span:
            subject.about, subject.call = "", span
            subject.place, subject.text = (
                self.source.place(span.start),
                self.source.text[span.start : span.end],
            )

    def add(
        self, subject: Subject, judgement: Judgement, seen: Observation | None, counts: bool = True
    ) -> None:
        answer = Answer.of(self.recording.engine.label, judgement, seen)
        self.found.judged.append(Judged(subject, answer, counts))


def as_primitive(values: tuple[Snapshot, ...]) -> Primitive:
    """As a result holds a line: one value as JSON where that can spell it, and else as JavaScript."""
    spelling = spell_line(values)
    if len(values) == 1 and values[0].type in _JSON_TYPES and spelling not in _NOT_IN_JSON:
        primitive: Primitive = json.loads(spelling)
        return primitive
    return Spelled(spelling)


def error_name(thrown: Snapshot) -> str:
    if thrown.type == ValueType.ERROR:
        return thrown.text
    return "a value that is not an error"
