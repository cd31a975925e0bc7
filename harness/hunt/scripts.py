"""From what a script shows to ordinary cases, and from a failing script to a smaller one."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from harness.corpus.case import Case
from harness.corpus.topics import TOPICS, VALUE
from harness.errors import FndiffError, note
from harness.hunt.host import NEEDS_THE_HOST, without_host
from harness.hunt.reduce import judgeable_part
from harness.hunt.shrink import drop_statements, lift_out, simplify_nodes
from harness.hunt.value_cases import ValueCases
from harness.judge.script_diagnoses import FalseAssertion, WrongOutput
from harness.judge.verdict import ASSERTION, OUTPUT, Answer, Row, Verdict
from harness.oracle.derive import derive
from harness.pipeline.examiner import Examiner
from harness.pipeline.setup import Setup
from harness.scripts.asking import ask, judge_agreement
from harness.scripts.judging.checking import check_script
from harness.scripts.judging.describing import PROPERTIES
from harness.scripts.judging.subject import ENDING
from harness.scripts.making.contexts import case_for
from harness.scripts.outcome import Outcome
from harness.scripts.questions import Question
from harness.scripts.script import Script
from harness.scripts.source import Source

_SECONDS = 60  # each try costs several processes


def is_about_values(row: Row) -> bool:
    """Such a result fails as a case does that is about a value, and so with another kind."""
    return row.form in (OUTPUT, ASSERTION) or any(answer.kind == OUTPUT for answer in row.answers)


def ordinary_cases(question: Question, outcome: Outcome, row: Row) -> Iterator[Case]:
    """Cases that may ask what the row does. What the oracle cannot follow is left out of them."""
    subject = outcome.subjects.get(row.case)
    if question.script and subject and (is_about_values(row) or row.form == ENDING):
        source = question.script.source
        if any(answer.kind in PROPERTIES for answer in row.answers):
            yield from filter(None, (case_for(source, function) for function in source.functions))
        topics = [answer.kind for answer in row.answers if answer.kind in TOPICS]
        maker = ValueCases(question.script.source, about=(topics or [VALUE])[0] or VALUE)
        candidates = list(maker.for_call(subject.call))
        if row.form == ENDING:
            candidates.insert(0, maker.for_ending())
        if not question.script.source.reach.has_output:
            candidates.append(replace(question.case, about=maker.about))
    else:
        if subject and subject.case:
            yield subject.case
        subjects = [question.case.subject]
        name = (row.expected.name or "").rpartition(" ")[2]
        if name.isidentifier():
            subjects.append(name)
        candidates = [replace(question.case, subject=item) for item in dict.fromkeys(subjects)]
    for case in candidates:
        with suppress(FndiffError):
            yield judgeable_part(case)


def cases_of(question: Question, setup: Setup, name: str) -> Iterator[Case]:
    """For each thing that is judged in a script, a case that asks the same."""
    outcome = ask(question, setup)
    outcome.require_judged()
    judged = [row for row in outcome.rows if any(item.verdict != Verdict.UNSUPPORTED for item in row.answers)]
    found = []
    with setup.start() as examiner:
        for row in judged:
            candidates = ordinary_cases(question, outcome, row)
            case = next((case for case in candidates if _asks_the_same(case, row, examiner)), None)
            if case is None:
                note(f"left out {row.case}: the oracle cannot follow it as a case")
            elif case not in found:  # as for two lines that one call prints
                found.append(case)
                yield replace(case, id=f"{name.lower()}-{len(found)}", description=row.case)


def _asks_the_same(case: Case, row: Row, examiner: Examiner) -> bool:
    try:
        expected = derive(case).expectation
    except FndiffError:
        return False
    if not case.about or row.form in TOPICS:
        return row.expected.to_json().items() <= expected.to_json().items()
    failing = {answer.engine for answer in row.answers if answer.failed}
    if not failing:
        return True
    # The case runs once more, so it is kept from the host.
    (tried,) = replace(examiner, cut_off=True).examine(examiner.prepare([(0, case)]))
    return any(answer.failed and answer.engine in failing for answer in tried.answers)


def reduce_script(
    question: Question, setup: Setup, wanted: Answer | None, allow_host: bool
) -> tuple[str, int]:
    """The smallest script found that fails as `wanted` does, with the number of tries.

    With nothing wanted, it is one on which the engines still differ.
    """
    script, tried = question.script, set()
    assert script
    with setup.start(script.source.needs) as started:
        examiner = replace(started, cut_off=not allow_host)

        def if_it_fails(text: str) -> Source | None:
            if text in tried:
                return None
            tried.add(text)
            with suppress(FndiffError):
                altered = replace(script, source=Source(script.source.label, text, script.source.goal))
                may_run = allow_host or not altered.source.reach.uses_loader
                if may_run and _fails_alike(check_script(altered, examiner, setup), altered, wanted):
                    return altered.source
            return None

        source: Source | None = script.source
        if not allow_host:
            source = if_it_fails(script.source.text) or if_it_fails(without_host(script.source))
        if source is None:
            raise FndiffError(NEEDS_THE_HOST)
        return _shrunk(source, if_it_fails).text, len(tried)


def _fails_alike(outcome: Outcome, script: Script, wanted: Answer | None) -> bool:
    if wanted is None:
        judge_agreement(outcome, Case("script", script.source.text), script)
        # An altered script that merely breaks differs too, in which helpers each host has.
        return outcome.failed and outcome.printouts.differ and not outcome.stops
    return any(is_like(answer, wanted) for answer in outcome.answers)


def is_like(answer: Answer, wanted: Answer) -> bool:
    """The values in a line or an assertion change as the script shrinks."""
    if wanted.kind in (OUTPUT, ASSERTION) or isinstance(wanted.diagnosis, WrongOutput):
        is_sure = not isinstance(answer.diagnosis, FalseAssertion) or answer.diagnosis.is_confirmed
        return is_sure and (answer.kind, type(answer.diagnosis)) == (wanted.kind, type(wanted.diagnosis))
    return (answer.kind, answer.diagnosis) == (wanted.kind, wanted.diagnosis)


def _shrunk(source: Source, if_it_fails: Callable[[str], Source | None]) -> Source:
    deadline = time.monotonic() + _SECONDS
    before = None
    while before is not source:
        before = source
        for shrink in (drop_statements, lift_out, simplify_nodes):
            for candidate in shrink(Case("script", source.text, goal=source.goal)):
                if time.monotonic() >= deadline:
                    return source
                smaller = len(candidate.source) < len(source.text) and if_it_fails(candidate.source)
                if smaller:
                    source = smaller
                    break
    return source
