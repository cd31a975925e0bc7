"""The verdicts on what a script asserted."""

from collections import defaultdict
from dataclasses import replace
from functools import cached_property

from harness.judge.script_diagnoses import (
    FalseAssertion,
)
from harness.judge.verdict import ASSERTION, PASS, Verdict, fail
from harness.oracle.expectation import Expectation
from harness.runner.observation import ValueSeen
from harness.scripts.following.expected import (
    ExpectedAssertion,
)
from harness.scripts.judging.comparison import UNSEEN, Comparison
from harness.scripts.judging.subject import Subject
from harness.scripts.running.trace import (
    Asserted,
    Printed,
)


class AssertionJudge:
    def __init__(self, run: Comparison) -> None:
        self._run = run

    def judge(self) -> None:
        expected, found = self._run.expected, self._run.found
        found.contradiction = next((item for item in expected.assertions if not item.asserted.holds), None)
        is_left_open = expected.refusal is not None and expected.refusal.is_engines_choice
        for number, asserted in self._run.assertions:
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
        for item in self._run.expected.assertions:
            found[item.asserted.helper].append(item)
        return found

    def _counterpart(self, number: int, asserted: Asserted) -> ExpectedAssertion | None:
        calls = self._expected_by_helper[asserted.helper]
        if number == UNSEEN:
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
        for entry in self._run.messages.trace:
            if entry is asserted:
                break
            before.append(entry)
        followed = len(self._run.expected.lines) + len(self._run.expected.assertions)
        return sum(isinstance(entry, Printed | Asserted) for entry in before) <= followed

    def _judge_assertion(
        self, number: int, asserted: Asserted, counterpart: ExpectedAssertion | None
    ) -> None:
        about = f"call {number + 1} of `{asserted.helper}`"
        if number == UNSEEN:
            about = "an assertion"
        subject = Subject(Expectation(value="true", form=ASSERTION), about=about, number=number)
        moment = self._run.expected.last_moment
        if counterpart:
            moment = counterpart.moment
            self._run.locate(subject, moment.span)
        elif self._run.expected.refusal and "name" in self._run.source.reach.properties_read:
            moment = replace(moment, has_read_a_name=True)  # it may have, since the oracle stopped
        if asserted.holds:
            self._run.add(subject, PASS, ValueSeen(True))
            return
        fault = FalseAssertion(
            helper=asserted.helper,
            values=asserted.spellings,
            message=asserted.message,
            is_confirmed=counterpart is not None or self._run.expected.ending is not None,
        )
        judgement = self._run.unless_excused(fail(ASSERTION, fault), moment)
        self._run.found.is_ending_explained = judgement.verdict != Verdict.UNSUPPORTED
        self._run.add(subject, judgement, ValueSeen(False))
