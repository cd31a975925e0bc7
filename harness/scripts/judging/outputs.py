"""The verdicts on what one engine printed and asserted, and on how the script ended there."""

import json
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from harness.judge.diagnoses import Diagnosis, Hindered, Hindrance, Quoted
from harness.judge.script_diagnoses import (
    ExtraOutput,
    FalseAssertion,
    MissingOutput,
    WrongEnding,
    WrongOutput,
)
from harness.judge.verdict import ASSERTION, OUTPUT, PASS, Answer, Judgement, Verdict, fail, unsupported
from harness.oracle.expectation import Expectation, Primitive, Spelled, Stage, primitive_to_json
from harness.runner.observation import Observation, ValueSeen
from harness.scripts.following.expected import (
    ExpectedAssertion,
    ExpectedEnding,
    ExpectedFunction,
    ExpectedLine,
    ExpectedTrace,
    Moment,
    Span,
)
from harness.scripts.judging.kinds import kind_of
from harness.scripts.judging.subject import ENDING, Judged, Subject
from harness.scripts.output_calls import has_only_literals, output_calls
from harness.scripts.running.endings import How, ScriptEnding
from harness.scripts.running.recording import Recording
from harness.scripts.running.trace import (
    UNKNOWN,
    Asserted,
    Difference,
    Printed,
    Snapshot,
    ValueType,
    first_difference,
    first_difference_of_lists,
    spell_line,
)
from harness.scripts.source import Source
from harness.text import compact_json

# Why the engine cannot be held to something that has these needs, if it cannot.
Obstacle = Callable[[frozenset[str]], Diagnosis | None]

_JSON_TYPES = frozenset({ValueType.NULL, ValueType.BOOLEAN, ValueType.NUMBER, ValueType.STRING})
_NOT_IN_JSON = frozenset({"NaN", "Infinity", "-Infinity", "-0"})
_UNSEEN = -1
_NEVER_THROW = frozenset({"console.assert", "$DONE", "assertPromiseResult"})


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


class OutputJudge:
    def __init__(
        self, source: Source, recording: Recording, expected: ExpectedTrace, obstacle: Obstacle
    ) -> None:
        self._source, self._recording, self._expected, self._obstacle = source, recording, expected, obstacle
        self._messages, self._ending = recording.messages, recording.ending
        self._renames = recording.engine.definition.renames
        self._found = OutputVerdicts()

    def judge(self) -> OutputVerdicts:
        is_on_course = self._judge_lines()
        self._judge_assertions()
        is_on_course = is_on_course and not (self._has_a_false_assertion or self._found.contradiction)
        if is_on_course and self._expected.ending:
            self._judge_ending(self._expected.ending)
        if self._ending.failed:
            self._add(self._whole_script(None), self._ending.judgement, self._ending.seen)
        return self._found

    # Lines

    def _judge_lines(self) -> bool:
        """Whether the engine went the way that it should, so that its ending can be judged too."""
        printed, expected = self._lines_before_a_false_assertion(), self._expected.lines
        # After a wrong line, the others are paired only if it is plain that they belong together.
        stays_in_step = self._expected.ending is not None and len(printed) == len(expected)
        for number, line in enumerate(expected):
            if number == len(printed):
                self._judge_missing_line(number, line)
                return False
            verdict = self._judge_line(number, line, printed[number])
            if verdict != Verdict.PASS and not (verdict == Verdict.FAIL and stays_in_step):
                return False
        return not self._messages.has_overflowed

    def _lines_before_a_false_assertion(self) -> list[Printed]:
        lines = []
        for entry in self._messages.trace:
            if isinstance(entry, Printed):
                lines.append(entry)
            elif isinstance(entry, Asserted) and not entry.holds and entry.helper not in _NEVER_THROW:
                break
        return lines

    def _judge_line(self, number: int, line: ExpectedLine, printed: Printed) -> Verdict:
        difference = self._difference(line.values, printed.values) or self._as_from_another_call(
            line, printed
        )
        says_nothing = bool(line.values) and all(value.says_nothing for value in line.values)
        judgement = PASS
        if difference:
            fault = WrongOutput(expected=spell_line(line.values), actual=spell_line(printed.values))
            judgement = self._unless_excused(
                fail(kind_of(line, difference, self._source), fault), line.moment
            )
        else:
            self._pair_functions(line, printed)
        if judgement.verdict != Verdict.UNSUPPORTED:
            self._found.followed_lines = number + 1
        if says_nothing and not difference:
            self._found.open_lines += 1
        elif not (holds_only_functions(printed, self._recording) and self._is_about_functions(line)):
            counts = self._expected.ending is not None or not self._is_heading(line)
            self._add(self._line(number, line), judgement, ValueSeen(as_primitive(printed.values)), counts)
        return judgement.verdict

    def _is_about_functions(self, line: ExpectedLine) -> bool:
        return all(
            value.type == ValueType.FUNCTION or value.text in self._expected.texts for value in line.values
        )

    def _as_from_another_call(self, line: ExpectedLine, printed: Printed) -> Difference | None:
        """Any string will do for an error's message, but not the very words that another branch prints."""
        if not any(value.says_nothing for value in line.values):
            return None
        words = [value.text for value in printed.values]
        for call in filter(has_only_literals, output_calls(self._source)):
            if words == [argument.value for argument in call.arguments]:
                return Difference(None, None)
        return None

    def _difference(self, expected: tuple[Snapshot, ...], actual: tuple[Snapshot, ...]) -> Difference | None:
        """A printed function has a result of its own, which covers its name."""
        difference = first_difference_of_lists(expected, actual, minds_names=False)
        if difference or self._renames:
            return difference
        difference = first_difference_of_lists(expected, actual)
        if difference and difference.expected and difference.expected.type != ValueType.FUNCTION:
            return difference
        return None

    def _pair_functions(self, line: ExpectedLine, printed: Printed) -> None:
        functions = [
            part for value in printed.values for part in value.walk() if part.type == ValueType.FUNCTION
        ]
        if len(functions) == len(line.functions):
            for snapshot, function in zip(functions, line.functions, strict=True):
                if function:
                    self._found.printed_functions[id(snapshot)] = function

    def _is_heading(self, line: ExpectedLine) -> bool:
        span = line.moment.span
        call = span and self._source.node_at(span.start, span.end)
        return bool(call and call.callee and has_only_literals(call))

    def _judge_missing_line(self, number: int, line: ExpectedLine) -> None:
        if not self._is_blamed_for_stopping(line.moment):
            return
        fault = MissingOutput(expected=spell_line(line.values), thrown=self._thrown())
        judgement = self._unless_excused(fail(OUTPUT, fault), line.moment)
        self._found.is_ending_explained = judgement.verdict != Verdict.UNSUPPORTED
        self._add(self._line(number, line), judgement, self._ending.seen)

    def _is_blamed_for_stopping(self, moment: Moment) -> bool:
        """Whether it is the engine's doing that the script did not get as far as that moment."""
        messages = self._messages
        if messages.has_overflowed or messages.has_endless_timers or self._has_a_false_assertion:
            return False
        if self._recording.hangs and self._ending.seen:
            self._ending = ScriptEnding.fault(self._ending.seen)
        if self._ending.how is How.RETURNED and moment.is_after_top_level:
            return messages.has_run_jobs
        return self._ending.how in (How.RETURNED, How.THREW, How.EXITED)

    # Assertions

    @cached_property
    def _assertions(self) -> list[tuple[int, Asserted]]:
        """Each with the number of earlier calls of its helper."""
        calls: Counter[str] = Counter()
        found = []
        for asserted in self._messages.assertions:
            found.append((calls[asserted.helper], asserted))
            calls[asserted.helper] += 1
        uncaught = self._messages.uncaught
        if uncaught and uncaught.is_assertion and all(asserted.holds for _, asserted in found):
            # An imported `assert` cannot be watched, and a test of test262 may throw its own error.
            found.append((_UNSEEN, Asserted("assert", False, uncaught.seen.message)))
        return found

    @property
    def _has_a_false_assertion(self) -> bool:
        return not all(asserted.holds for _, asserted in self._assertions)

    def _judge_assertions(self) -> None:
        expected, found = self._expected, self._found
        found.contradiction = next((item for item in expected.assertions if not item.asserted.holds), None)
        is_left_open = expected.refusal is not None and expected.refusal.is_engines_choice
        for number, asserted in self._assertions:
            counterpart = self._counterpart(number, asserted)
            if counterpart and not counterpart.asserted.holds:
                continue  # the script is wrong, whatever the engine finds
            if not asserted.holds and counterpart is None and is_left_open and self._is_next(asserted):
                found.open_assertion = asserted
                return
            self._judge_assertion(number, asserted, counterpart)

    @cached_property
    def _expected_by_helper(self) -> dict[str, list[ExpectedAssertion]]:
        found = defaultdict(list)
        for item in self._expected.assertions:
            found[item.asserted.helper].append(item)
        return found

    def _counterpart(self, number: int, asserted: Asserted) -> ExpectedAssertion | None:
        calls = self._expected_by_helper[asserted.helper]
        if number == _UNSEEN:
            false_ones = [item for item in calls if not item.asserted.holds]
            if false_ones or len(calls) == 1:
                return (false_ones or calls)[0]
            return None
        if number < len(calls):
            return calls[number]
        return None

    def _is_next(self, asserted: Asserted) -> bool:
        """Whether the oracle stopped just before it, with nothing printed or asserted in between."""
        before = []
        for entry in self._messages.trace:
            if entry is asserted:
                break
            before.append(entry)
        followed = len(self._expected.lines) + len(self._expected.assertions)
        return sum(isinstance(entry, Printed | Asserted) for entry in before) <= followed

    def _judge_assertion(
        self, number: int, asserted: Asserted, counterpart: ExpectedAssertion | None
    ) -> None:
        about = f"call {number + 1} of `{asserted.helper}`"
        if number == _UNSEEN:
            about = "an assertion"
        subject = Subject(Expectation(value="true", form=ASSERTION), about=about, number=number)
        moment = self._expected.last_moment
        if counterpart:
            moment = counterpart.moment
            self._locate(subject, moment.span)
        if asserted.holds:
            self._add(subject, PASS, ValueSeen(True))
            return
        fault = FalseAssertion(
            helper=asserted.helper,
            values=asserted.spellings,
            message=asserted.message,
            is_confirmed=counterpart is not None or self._expected.ending is not None,
        )
        judgement = self._unless_excused(fail(ASSERTION, fault), moment)
        self._found.is_ending_explained = judgement.verdict != Verdict.UNSUPPORTED
        self._add(subject, judgement, ValueSeen(False))

    # The ending

    def _judge_ending(self, expected: ExpectedEnding) -> None:
        ending, extra = self._ending, self._messages.lines[len(self._expected.lines) :]
        subject = self._whole_script(expected)
        if expected.is_rejection:
            # A host may end the script there, or go on to its timers.
            self._found.is_ending_explained = ending.how in (How.RETURNED, How.THREW, How.EXITED)
            return
        if extra:
            fault = ExtraOutput(actual=spell_line(extra[0].values), thrown=_spelled(expected.thrown))
            judgement = self._unless_excused(fail(OUTPUT, fault), expected.moment)
            self._add(subject, judgement, ValueSeen(as_primitive(extra[0].values)))
            return
        if self._is_as_expected(expected):
            self._found.is_ending_explained = True
            self._add(
                subject,
                PASS,
                ending.seen,
                counts=self._may_end_otherwise(expected) and not self._found.open_lines,
            )
        elif self._is_blamed_for_stopping(expected.moment):
            wrong = WrongEnding(expected=_spelled(expected.thrown), thrown=self._thrown())
            judgement = self._unless_excused(fail(OUTPUT, wrong), expected.moment)
            self._found.is_ending_explained = judgement.verdict != Verdict.UNSUPPORTED
            self._add(subject, judgement, ending.seen)

    def _is_as_expected(self, expected: ExpectedEnding) -> bool:
        how, uncaught = self._ending.how, self._messages.uncaught
        if expected.thrown is None:
            return how is How.RETURNED
        if uncaught:
            return not first_difference(expected.thrown, uncaught.value, minds_names=not self._renames)
        return how in (How.THREW, How.EXITED)  # some shells tell of an exception by their exit status alone

    def _may_end_otherwise(self, expected: ExpectedEnding) -> bool:
        """To end well says nothing of a script that runs nothing, or that never gets to its output."""
        if expected.thrown:
            return True
        if self._source.reach.has_output:
            return bool(self._expected.lines or self._expected.assertions) or any(
                node.type == "ThrowStatement" for node in self._source.nodes
            )
        runs = ("CallExpression", "NewExpression", "TaggedTemplateExpression", "ThrowStatement", "ClassBody")
        return any(node.type in runs for node in self._source.nodes)

    def _thrown(self) -> str:
        if self._messages.uncaught:
            return self._messages.uncaught.value.spelling()
        if self._ending.how is How.RETURNED:
            return ""
        return UNKNOWN.spelling()

    # Results

    def _unless_excused(self, failure: Judgement, moment: Moment) -> Judgement:
        if moment.disputed:
            return Judgement(Verdict.DISPUTED, None, Quoted(moment.disputed))
        if self._renames and moment.has_read_a_name:
            return unsupported(Hindered(Hindrance.TOOL_RENAMES))
        obstacle = self._obstacle(moment.needs)
        if obstacle:
            return unsupported(obstacle)
        return failure

    def _line(self, number: int, line: ExpectedLine) -> Subject:
        value = compact_json(primitive_to_json(as_primitive(line.values)))
        subject = Subject(
            Expectation(value=value, form=OUTPUT), about=f"line {number + 1} of the output", number=number
        )
        self._locate(subject, line.moment.span)
        return subject

    def _locate(self, subject: Subject, span: Span | None) -> None:
        if span:
            subject.about, subject.call = "", span
            subject.place, subject.text = (
                self._source.place(span.start),
                self._source.text[span.start : span.end],
            )

    def _whole_script(self, expected: ExpectedEnding | None) -> Subject:
        expectation = Expectation("the script runs", form=ENDING)
        if expected and expected.thrown:
            expectation = Expectation(throws=error_name(expected.thrown), stage=Stage.EVALUATE, form=ENDING)
        return Subject(expectation, place=self._source.label, text=self._source.text)

    def _add(
        self, subject: Subject, judgement: Judgement, seen: Observation | None, counts: bool = True
    ) -> None:
        answer = Answer.of(self._recording.engine.label, judgement, seen)
        self._found.judged.append(Judged(subject, answer, counts))


def holds_only_functions(printed: Printed, recording: Recording) -> bool:
    """Whether the results of those functions, and of their texts, say all there is to say of the line."""
    for value in printed.values:
        if value.type == ValueType.STRING and value.text in recording.converted_texts:
            continue
        if value.type != ValueType.FUNCTION:
            return False
    return bool(printed.values)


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


def _spelled(thrown: Snapshot | None) -> str:
    if thrown is None:
        return ""
    return thrown.spelling()
