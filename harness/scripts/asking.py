"""Putting a question to every engine."""

from dataclasses import replace

from harness.corpus.case import Case
from harness.judge.script_diagnoses import Disagreement, MayVary
from harness.judge.verdict import OUTPUT, Answer, Row, Verdict, fail, result_row
from harness.oracle.derive import Unjudged
from harness.oracle.expectation import Derivation, Expectation
from harness.pipeline.setup import Setup
from harness.runner.observation import ValueSeen
from harness.scripts.judging.agreement import Printouts
from harness.scripts.judging.checking import check_script
from harness.scripts.judging.comparison import as_primitive
from harness.scripts.judging.subject import ENDING, Subject
from harness.scripts.outcome import Outcome
from harness.scripts.questions import Question
from harness.scripts.script import Script
from harness.scripts.surroundings import Surroundings


def ask(question: Question, setup: Setup, jobs: int = 1, *, must_agree: bool = False) -> Outcome:
    outcome = Outcome()
    if question.script:
        with setup.start(question.script.source.needs) as examiner:
            outcome = check_script(question.script, examiner, setup)
    shows_something = any(row.form != ENDING or _fails(row) for row in outcome.rows)
    if question.derivation and not (question.is_fallback and shows_something):
        outcome = _with_case(outcome, question.case, question.derivation, setup, jobs)
    if must_agree:
        judge_agreement(outcome, question.case, question.script)
    return outcome


def _fails(row: Row) -> bool:
    return any(answer.failed for answer in row.answers)


def _with_case(of_script: Outcome, case: Case, derivation: Derivation, setup: Setup, jobs: int) -> Outcome:
    row = setup.check(case, derivation, jobs)
    rows = [other for other in of_script.rows if _adds_to(other, row)]
    outcome = Outcome([replace(item, index=index) for index, item in enumerate([*rows, row])])
    outcome.subjects = of_script.subjects | {row.case: Subject(row.expected, case=case)}
    outcome.mistake = of_script.mistake
    if isinstance(derivation, Unjudged):
        outcome.refusal = derivation.reason
        outcome.printouts = Printouts.of_answers(row.answers)
    else:
        outcome.has_passed = any(answer.verdict != Verdict.UNSUPPORTED for answer in outcome.answers)
    return outcome


def _adds_to(row: Row, case_row: Row) -> bool:
    """Whether a result of the script says something that the case's own does not."""
    if row.source != case_row.expected.text and row.form != ENDING:
        return True
    pairs = zip(row.answers, case_row.answers, strict=True)
    return any(ours.failed and not theirs.failed for ours, theirs in pairs)


def judge_agreement(outcome: Outcome, case: Case, script: Script | None) -> None:
    """With `--agree`, engines that print different things all fail, since no vote is taken."""
    printouts = outcome.printouts
    number = printouts.first_difference
    if number is None:
        shows_something = outcome.refusal or any(printout.lines for printout in printouts.engines)
        outcome.has_passed |= printouts.count > 1 and bool(shows_something)
        return
    variation = script and Surroundings(script).variation()
    if variation:
        outcome.mistake = outcome.mistake or MayVary(variation)
        return
    answers = []
    for printout, engines in printouts.engines.items():
        seen = None
        if number < len(printout.lines):
            seen = ValueSeen(as_primitive(printout.lines[number]))
        answers += [Answer.of(engine, fail(OUTPUT, Disagreement()), seen) for engine in engines]
    label = script.source.label if script else case.id
    asked = Case(f"{label}#agree", case.source, f"line {number + 1} of the output", case.goal)
    outcome.rows.append(
        result_row(asked, Expectation(form=OUTPUT), answers, index=len(outcome.rows), family=label)
    )
