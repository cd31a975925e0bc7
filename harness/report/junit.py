"""JUnit XML: a suite for each engine, a test for each case. A large run's like results share a test."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from harness.files import write_text
from harness.judge.symptoms import Symptom, symptoms_of
from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.report.contents import STANDING_NAMES, explained, remark_lines
from harness.report.lines import shown_line
from harness.report.phrases import state_phrase
from harness.results.summary import Summary
from harness.text import counted, shorten, visible

# GitLab refuses a file over 30 MB.
_MOST_TESTS = 20_000
_MOST_FAILURES = 5_000  # of a larger run, that keep a test of their own
_MOST_OF_A_FINDING = 200


@dataclass
class _Test:
    name: str
    row: Row
    answer: Answer
    outcome: str | None
    finding: str
    count: int = 0  # of the cases that share it


@dataclass
class _Suite:
    single: list[_Test] = field(default_factory=list)
    shared: dict[tuple[object, ...], _Test] = field(default_factory=dict)


def _attribute(text: str) -> str:
    return quoteattr(visible(text))  # XML cannot hold control characters or lone surrogates at all


def _outcome(answer: Answer, is_strict: bool) -> str | None:
    is_red = answer.unexpected or (is_strict and answer.baseline is Standing.FIXED)
    if is_red and answer.verdict in (Verdict.CRASH, Verdict.TIMEOUT):
        return "error"
    if is_red:
        return "failure"
    if answer.verdict == Verdict.PASS:
        return None
    return "skipped"


def _finding_of(row: Row, answer: Answer, ids: dict[tuple[str, Symptom], str]) -> str:
    if answer.failed or answer.baseline:
        for symptom in symptoms_of(row, answer):
            if symptom.standing is answer.baseline and (answer.engine, symptom) in ids:
                return ids[answer.engine, symptom]
    return ""


def _suites(summary: Summary, rows: Iterable[Row]) -> dict[str, _Suite]:
    suites = {engine: _Suite() for engine in summary.engines}
    ids = summary.findings.ids_by_symptom()
    is_large = summary.cases * len(suites) > _MOST_TESTS
    failures: Counter[tuple[str, str] | None] = Counter()  # by engine and finding, and in all
    for row in rows:
        for answer in row.answers:
            suite, outcome = suites[answer.engine], _outcome(answer, summary.manifest.options.strict_baseline)
            finding = _finding_of(row, answer, ids)
            has_room = (
                failures[answer.engine, finding] < _MOST_OF_A_FINDING and failures[None] < _MOST_FAILURES
            )
            if not is_large or (outcome in ("failure", "error") and has_room):
                failures.update([(answer.engine, finding), None])
                suite.single.append(_Test(row.case, row, answer, outcome, finding))
                continue
            key = (row.family, answer.verdict, finding, answer.baseline, answer.bug, answer.note)
            if key not in suite.shared:
                name = " ".join(filter(None, ("*", answer.verdict, finding, answer.baseline, answer.bug)))
                suite.shared[key] = _Test(name, row, answer, outcome, finding)
            suite.shared[key].count += 1
    return suites


def _message(test: _Test) -> str:
    answer = test.answer
    message = state_phrase(answer)
    if answer.baseline is Standing.KNOWN:
        message = f"known failure: {message}"
    elif answer.baseline:
        message = f"{STANDING_NAMES[answer.baseline].in_a_count}: {message}"
    if test.count:
        message += f" ({counted(test.count, 'case')}, such as {test.row.case})"
    if test.finding:
        message += f"; finding {test.finding}"
    for label, text in remark_lines([(answer.bug, shorten(answer.note, 300))]):
        message += f"; {label} {text}"
    return message


def _element(summary: Summary, test: _Test) -> str:
    row, answer = test.row, test.answer
    start = f"<testcase classname={_attribute(f'{answer.engine}.{row.family}')} name={_attribute(test.name)}"
    if test.outcome is None and test.count:  # Jenkins's schema has no attribute for a count
        return f"{start}><system-out>{counted(test.count, 'case')}</system-out></testcase>\n"
    if test.outcome is None:
        return f"{start}/>\n"
    message = _message(test)
    if test.outcome == "skipped":
        return f"{start}><skipped message={_attribute(message)}/></testcase>\n"
    lines = explained(row, answer, summary.manifest.command_for(row.case, answer.engine, answer.kind))
    body = "\n".join(f"{label}: {shown_line(label, text, 300)}" for label, text in lines)
    attributes = f"type={_attribute(answer.kind or answer.verdict)} message={_attribute(message)}"
    return f"{start}><{test.outcome} {attributes}>{escape(body)}</{test.outcome}></testcase>\n"


def write_junit(path: Path, summary: Summary, rows: Iterable[Row]) -> None:
    parts = ['<?xml version="1.0" encoding="utf-8"?>\n<testsuites name="fndiff">\n']
    for name, suite in _suites(summary, rows).items():
        tests = [*suite.single, *suite.shared.values()]
        count = Counter(test.outcome for test in tests)
        parts.append(
            f'<testsuite name={_attribute(name)} tests="{len(tests)}" failures="{count["failure"]}" '
            f'errors="{count["error"]}" skipped="{count["skipped"]}">\n'
        )
        parts += [*(_element(summary, test) for test in tests), "</testsuite>\n"]
    if not summary.manifest.complete:
        parts.append(
            '<testsuite name="fndiff" tests="1" failures="0" errors="1" skipped="0">\n'
            '<testcase classname="fndiff" name="run"><error message="the run is incomplete"/></testcase>\n'
            "</testsuite>\n"
        )
    write_text(path, "".join([*parts, "</testsuites>\n"]))
