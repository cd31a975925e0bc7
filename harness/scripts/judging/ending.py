"""The verdict on how a script ended."""

from harness.judge.script_diagnoses import (
    ExtraOutput,
    WrongEnding,
)
from harness.judge.verdict import OUTPUT, PASS, Verdict, fail
from harness.language.tree import FUNCTION_TYPES, Node, children
from harness.oracle.expectation import Expectation, Stage
from harness.runner.observation import ValueSeen
from harness.scripts.following.expected import (
    ExpectedEnding,
)
from harness.scripts.judging.comparison import Comparison, as_primitive, error_name
from harness.scripts.judging.subject import ENDING, Subject
from harness.scripts.running.endings import How
from harness.scripts.running.trace import (
    Snapshot,
    ValueType,
    first_difference,
    spell_line,
)

_RUNNING = ("CallExpression", "NewExpression", "TaggedTemplateExpression", "ThrowStatement", "ClassBody")


class EndingJudge:
    def __init__(self, run: Comparison) -> None:
        self._run = run

    def judge(self, is_on_course: bool) -> None:
        """A run that has already gone another way than it should is held only to not crashing."""
        run = self._run
        if is_on_course and run.expected.ending:
            self._judge_ending(run.expected.ending)
        if run.ending.failed:
            run.add(self._whole_script(None), run.ending.judgement, run.ending.seen)

    def _judge_ending(self, expected: ExpectedEnding) -> None:
        ending, extra = self._run.ending, self._run.messages.lines[len(self._run.expected.lines) :]
        subject = self._whole_script(expected)
        if expected.is_rejection:
            # A host may end the script there, or go on to its timers.
            self._run.found.is_ending_explained = ending.how in (How.RETURNED, How.THREW, How.EXITED)
            return
        if extra and not expected.may_show_more:
            fault = ExtraOutput(actual=spell_line(extra[0].values), thrown=_spelled(expected.thrown))
            judgement = self._run.unless_excused(fail(OUTPUT, fault), expected.moment)
            self._run.add(subject, judgement, ValueSeen(as_primitive(extra[0].values)))
            return
        if self._is_as_expected(expected):
            self._run.found.is_ending_explained = True
            self._run.add(
                subject,
                PASS,
                ending.seen,
                counts=self._may_end_otherwise(expected) and not self._run.found.open_lines,
            )
        elif self._run.is_blamed_for_stopping(expected.moment):
            wrong = WrongEnding(expected=_spelled(expected.thrown), thrown=self._run.thrown())
            judgement = self._run.unless_excused(fail(OUTPUT, wrong), expected.moment)
            self._run.found.is_ending_explained = judgement.verdict != Verdict.UNSUPPORTED
            self._run.add(subject, judgement, ending.seen)

    def _is_as_expected(self, expected: ExpectedEnding) -> bool:
        how, uncaught = self._run.ending.how, self._run.messages.uncaught
        if expected.thrown is None:
            return how is How.RETURNED
        if uncaught and uncaught.is_hearsay and _is_the_engines_own(expected.thrown):
            return uncaught.class_name == expected.thrown.text
        if uncaught:
            return not first_difference(expected.thrown, uncaught.value, minds_names=not self._run.renames)
        return how in (How.THREW, How.EXITED)  # some shells tell of an exception by their exit status alone

    def _may_end_otherwise(self, expected: ExpectedEnding) -> bool:
        """To end well says nothing of a script that runs nothing, or that never gets to its output."""
        if expected.thrown:
            return True
        if self._run.source.reach.has_output:
            return bool(self._run.expected.lines or self._run.expected.assertions) or any(
                node.type == "ThrowStatement" for node in self._run.source.nodes
            )
        return self._run.expected.refusal is None and _runs_something(self._run.source.tree)

    def _whole_script(self, expected: ExpectedEnding | None) -> Subject:
        expectation = Expectation("the script runs", form=ENDING)
        if expected and expected.thrown:
            expectation = Expectation(throws=error_name(expected.thrown), stage=Stage.EVALUATE, form=ENDING)
        return Subject(expectation, place=self._run.source.label, text=self._run.source.text)


def _runs_something(node: Node) -> bool:
    """Outside any function, which it may never call."""
    if node.type in FUNCTION_TYPES:
        return False
    return node.type in _RUNNING or any(map(_runs_something, children(node)))


def _is_the_engines_own(thrown: Snapshot) -> bool:
    """An error that the language raises is sure to be called by the name of its class."""
    return thrown.type == ValueType.ERROR and thrown.parts[0][1].says_nothing


def _spelled(thrown: Snapshot | None) -> str:
    if thrown is None:
        return ""
    return thrown.spelling()
