"""Each listed fault about behaviour, rewritten as a person would report it."""

import json
from contextlib import ExitStack
from dataclasses import replace

import pytest
from conftest import need

from harness.corpus.case import Case
from harness.judge.faults import faults, implementations
from harness.judge.values import spell
from harness.judge.verdict import Verdict
from harness.language.parser import parse
from harness.oracle.derive import derive
from harness.pipeline.setup import Setup
from harness.scripts.judging.checking import check_script
from harness.scripts.questions import question_of

ENGINES = ("jsc", "quickjs-embedded", "spidermonkey", "node", "d8", "boa-embedded", "spidermonkey-embedded")


def listed():
    for fault in faults().values():
        engines = [implementations()[name].replay for name in fault.engines]
        cases = [case for case in fault.cases if "about" in case and "source" in case and "mode" not in case]
        if cases and "expect" not in cases[0] and engines[0] in ENGINES:
            keys = {key: cases[0][key] for key in ("source", "subject", "goal", "about") if key in cases[0]}
            yield pytest.param(Case(fault.id, **keys), engines[0], id=fault.id)


def parts_of(case):
    """The statements that come first, and the expression to print."""
    if case.subject:
        return f"{case.source}\n;", case.subject
    last = parse(case.source, case.goal).body[-1]
    if last.type != "ExpressionStatement":
        return "", f"(0, eval)({json.dumps(case.source)})"
    start, end = last.range
    return case.source[:start], case.source[start:end].rstrip(";")


def scripts_of(case):
    before, value = parts_of(case)
    derivation = derive(case)
    expected = derivation.expectation
    if expected.throws:
        program = json.dumps(f"{before}({value})")
        logging = f"{before}console.log(({value}));"
        asserting = f"assertThrowsInstanceOf(() => (0, eval)({program}), {expected.throws});"
        if expected.stage == "settle":
            logging = f"{before}({value}).catch(error => console.log(error.name));"
            asserting = f"{before}assertThrowsAsync(({value}), {expected.throws});"
        return logging, asserting
    wanted = spell(expected.primitive)
    if "promise-jobs" in derivation.footprint.needs:
        logging = f"{before}Promise.resolve(({value})).then(value => console.log(value));"
        return logging, f"{before}Promise.resolve(({value})).then(value => assertEq(value, {wanted}));"
    return f"{before}console.log(({value}));", f"{before}assertEq(({value}), {wanted});"


@pytest.fixture(scope="module")
def examiners():
    need(*ENGINES)
    with ExitStack() as stack:
        yield {engine: stack.enter_context(Setup([engine]).start()) for engine in ENGINES}


def is_exactly_right(case, examiner):
    """An engine may add keys to a function, and an assertion about all of them would not hold there."""
    (row,) = examiner.examine(examiner.prepare([(0, case)]))
    (answer,) = row.answers
    return answer.verdict == Verdict.PASS and (
        row.expected.throws or answer.actual.value == row.expected.primitive
    )


@pytest.mark.parametrize(("case", "faulty"), list(listed()))
@pytest.mark.slow
def test_it_fails_where_the_fault_is_and_passes_elsewhere(examiners, case, faulty):
    sound = next((engine for engine in ENGINES if is_exactly_right(case, examiners[engine])), None)
    for text in scripts_of(case):
        script = question_of(replace(case, source=text, subject=None, about=None)).script
        assert check_script(script, examiners[faulty], Setup([faulty])).failed, text
        if sound:
            outcome = check_script(script, examiners[sound], Setup([sound]))
            assert (outcome.failed, outcome.no_verdict()) == (False, None), (sound, text)
