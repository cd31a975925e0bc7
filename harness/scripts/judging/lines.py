"""The verdicts on what a script printed."""

from harness.judge.script_diagnoses import (
    MissingOutput,
    WrongOutput,
)
from harness.judge.verdict import OUTPUT, PASS, Verdict, fail
from harness.oracle.expectation import Expectation, primitive_to_json
from harness.runner.observation import ValueSeen
from harness.scripts.following.expected import (
    ExpectedLine,
)
from harness.scripts.judging.comparison import Comparison, as_primitive
from harness.scripts.judging.kinds import kind_of
from harness.scripts.judging.subject import Subject
from harness.scripts.output_calls import has_only_literals, output_calls
from harness.scripts.running.recording import Recording
from harness.scripts.running.trace import (
    Asserted,
    Difference,
    Printed,
    Snapshot,
    ValueType,
    first_difference_of_lists,
    spell_line,
)
from harness.text import compact_json

_NEVER_THROW = frozenset({"console.assert", "$DONE", "assertPromiseResult"})


class LineJudge:
    def __init__(self, run: Comparison) -> None:
        self._run = run

    def judge(self) -> bool:
        """Whether the engine went the way that it should, so that its ending can be judged too."""
        printed, expected = self._lines_before_a_false_assertion(), self._run.expected.lines
        # After a wrong line, the others are paired only if it is plain that they belong together.
        stays_in_step = self._run.expected.ending is not None and len(printed) == len(expected)
        for number, line in enumerate(expected):
            if number == len(printed):
                self._judge_missing_line(number, line)
                return False
            verdict = self._judge_line(number, line, printed[number])
            if verdict != Verdict.PASS and not (verdict == Verdict.FAIL and stays_in_step):
                return False
        return not self._run.messages.has_overflowed

    def _lines_before_a_false_assertion(self) -> list[Printed]:
        lines = []
        for entry in self._run.messages.trace:
            if isinstance(entry, Printed):
                lines.append(entry)
            elif isinstance(entry, Asserted) and not entry.holds and entry.helper not in _NEVER_THROW:
                break
        return lines

    def _judge_line(self, number: int, line: ExpectedLine, printed: Printed) -> Verdict:
        difference = self._difference(line, printed.values) or self._as_from_another_call(line, printed)
        says_nothing = bool(line.values) and all(value.says_nothing for value in line.values)
        judgement = PASS
        if difference:
            fault = WrongOutput(expected=spell_line(line.values), actual=spell_line(printed.values))
            judgement = self._run.unless_excused(
                fail(kind_of(line, difference, self._run.source), fault), line.moment
            )
        else:
            self._pair_functions(line, printed)
        if judgement.verdict != Verdict.UNSUPPORTED:
            self._run.found.followed_lines = number + 1
        if says_nothing and not difference:
            self._run.found.open_lines += 1
        elif not self._is_left_to_functions(printed, difference):
            counts = self._run.expected.ending is not None or not self._is_heading(line)
            self._run.add(
                self._line(number, line), judgement, ValueSeen(as_primitive(printed.values)), counts
            )
        return judgement.verdict

    def _is_left_to_functions(self, printed: Printed, difference: Difference | None) -> bool:
        """Whether the results of the line's functions say all there is to say, even of a wrong text in it."""
        if not holds_only_functions(printed, self._run.recording):
            return False
        if difference is None:
            return True
        expected, actual, texts = difference.expected, difference.actual, self._run.expected.texts
        if expected is None or actual is None or actual.type != ValueType.STRING:
            return False
        return expected.text in texts and actual.text not in texts

    def _as_from_another_call(self, line: ExpectedLine, printed: Printed) -> Difference | None:
        """Any string will do for an error's message, but not the very words that another branch prints."""
        if not any(value.says_nothing for value in line.values):
            return None
        words = [value.text for value in printed.values]
        for call in filter(has_only_literals, output_calls(self._run.source)):
            if words == [argument.value for argument in call.arguments]:
                return Difference(None, None)
        return None

    def _difference(self, line: ExpectedLine, actual: tuple[Snapshot, ...]) -> Difference | None:
        """A printed function that the oracle has met has a result of its own, which covers its name."""
        expected = line.values
        difference = first_difference_of_lists(expected, actual, minds_names=False)
        if difference or self._run.renames:
            return difference
        difference = first_difference_of_lists(expected, actual)
        if (
            difference
            and difference.expected
            and difference.expected.type == ValueType.FUNCTION
            and line.functions
        ):
            return None
        return difference

    def _pair_functions(self, line: ExpectedLine, printed: Printed) -> None:
        functions = [
            part for value in printed.values for part in value.walk() if part.type == ValueType.FUNCTION
        ]
        if len(functions) == len(line.functions):
            for snapshot, function in zip(functions, line.functions, strict=True):
                if function:
                    self._run.found.printed_functions[id(snapshot)] = function

    def _is_heading(self, line: ExpectedLine) -> bool:
        span = line.moment.span
        call = span and self._run.source.node_at(span.start, span.end)
        return bool(call and call.callee and has_only_literals(call))

    def _judge_missing_line(self, number: int, line: ExpectedLine) -> None:
        if not self._run.is_blamed_for_stopping(line.moment):
            return
        fault = MissingOutput(expected=spell_line(line.values), thrown=self._run.thrown())
        judgement = self._run.unless_excused(fail(OUTPUT, fault), line.moment)
        self._run.found.is_ending_explained = judgement.verdict != Verdict.UNSUPPORTED
        self._run.add(self._line(number, line), judgement, self._run.ending.seen)

    def _line(self, number: int, line: ExpectedLine) -> Subject:
        value = compact_json(primitive_to_json(as_primitive(line.values)))
        subject = Subject(
            Expectation(value=value, form=OUTPUT), about=f"line {number + 1} of the output", number=number
        )
        self._run.locate(subject, line.moment.span)
        return subject


def holds_only_functions(printed: Printed, recording: Recording) -> bool:
    """Whether the results of those functions, and of their texts, say all there is to say of the line."""
    for value in printed.values:
        if value.type == ValueType.STRING and value.text in recording.converted_texts:
            continue
        if value.type != ValueType.FUNCTION:
            return False
    return bool(printed.values)
