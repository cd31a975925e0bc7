"""JUnit XML: a suite for each engine, a test for each case. A large run's like results share a test."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from harness.files import write_text
from harness.judge.symptoms import symptoms_of
from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.report.phrases import state_phrase
from harness.report.story import WORDS, explained, remark_lines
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
    if answer.unexpected or (is_strict and answer.baseline is Standing.FIXED):
        return "error" if answer.verdict in (Verdict.CRASH, Verdict.TIMEOUT) else "failure"
    return None if answer.verdict == Verdict.PASS else "skipped"


def _suites(summary: Summary, rows: Iterable[Row]) -> dict[str, _Suite]:
    suites = {engine: _Suite() for engine in summary.engines}
    ids = summary.findings.ids_by_symptom()
    is_large = summary.cases * len(suites) > _MOST_TESTS
    failures: Counter[tuple[str, str] | None] = Counter()  # by engine and finding, and in all
    for row in rows:
        for answer in row.answers:
            suite, outcome = suites[answer.engine], _outcome(answer, summary.manifest.options.strict_baseline)
            symptoms = symptoms_of(row, answer) if answer.failed or answer.baseline else []
            about = (ids.get((answer.engine, item)) for item in symptoms if item.standing is answer.baseline)
            finding = next(filter(None, about), "")
            has_room = (
                failures[answer.engine, finding] < _MOST_OF_A_FINDING and failures[None] < _MOST_FAILURES
            )
            if not is_large or (outcome in ("failure", "error") and has_room):
                failures.update([(answer.engine, finding), None] if is_large else [])
                suite.single.append(_Test(row.case, row, answer, outcome, finding))
                continue
            key = (row.family, answer.verdict, finding, answer.baseline, answer.bug, answer.note)
            if key not in suite.shared:
                name = " ".join(filter(None, ("*", answer.verdict, finding, answer.baseline, answer.bug)))
                suite.shared[key] = _Test(name, row, answer, outcome, finding)
            suite.shared[key].count += 1
    return suites


def _element(summary: Summary, test: _Test) -> str:
    row, answer = test.row, test.answer
    start = f"<testcase classname={_attribute(f'{answer.engine}.{row.family}')} name={_attribute(test.name)}"
    start += f' assertions="{test.count}"' if test.count else ""
    if test.outcome is None:
        return f"{start}/>\n"
    facts = [("finding", test.finding)] if test.finding else []
    facts += remark_lines([(answer.bug, shorten(answer.note, 300))])
    standing = "known failure" if answer.baseline is Standing.KNOWN else WORDS[answer.baseline][0]
    message = f"{standing}: " * bool(answer.baseline) + state_phrase(answer)
    message += f" ({counted(test.count, 'case')}, such as {row.case})" if test.count else ""
    message += "".join(f"; {label} {text}" for label, text in facts)
    if test.outcome == "skipped":
        return f"{start}><skipped message={_attribute(message)}/></testcase>\n"
    lines = explained(row, answer, summary.manifest.command_for(row.case, answer.engine, answer.kind))
    body = "\n".join(
        f"{label}: {visible(text if label == 'rerun' else shorten(text, 300))}" for label, text in lines
    )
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
