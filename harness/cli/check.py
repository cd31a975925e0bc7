"""fndiff check"""

import json
from collections import Counter, defaultdict

import click

from harness.cli import options
from harness.cli.snippet import snippet
from harness.judge.verdict import Answer, Row, Verdict, clause_url
from harness.oracle.native_function import parse_native_function
from harness.pipeline.setup import Setup
from harness.report.lines import print_lines, say
from harness.report.phrases import actual_phrase, error_phrase, expected_phrase, name_and_length, state_phrase
from harness.report.wording.causes import cause_of, cause_phrase
from harness.results.lines import encode_rows
from harness.runner.observation import (
    FunctionSeen,
    Thrown,
    text_of,
)
from harness.scripts.asking import Outcome, ask
from harness.scripts.questions import Question
from harness.text import shorten

_MOST_IN_FULL = 20


@click.command()
@options.setup
@snippet
@options.jobs
@options.exit_zero
@options.output_format
def check(question: Question, setup: Setup, jobs: int, exit_zero: bool, output_format: str) -> None:
    """Show the oracle's answer beside each engine's, for each function that a script shows.

    SNIPPET is JavaScript, a .js or .mjs file, - for standard input, a case's or a finding's id, or a
    file with one case. A script runs once on each engine, unchanged and with your rights.
    """
    outcome = ask(question, setup, jobs)
    refusal = outcome.refusal
    if output_format == "jsonl":
        for line in encode_rows(outcome.rows, setup.mode).splitlines():
            record = json.loads(line)
            if refusal:
                record |= {"expected": None, "refusal": refusal} | (
                    {"verdict": None} if record["verdict"] == "pass" else {}
                )
            click.echo(json.dumps(record))
    else:
        _print_all(outcome, question.case.id)
    stops = defaultdict(list)
    for engine, cause in outcome.stops.items():
        if output_format != "text" or all(cause_of(answer) != cause for answer in outcome.answers):
            stops[cause].append(engine)
    for cause, engines in stops.items():
        say(
            f"On {', '.join(engines)} the script stops short: {shorten(cause, 300)}",
            err=output_format != "text",
            colour="yellow",
        )
    outcome.require_judged()
    if outcome.unjudged:
        say(f"Not judged: {outcome.unjudged}.", err=output_format != "text", colour="yellow")
    options.finish(outcome.failed, exit_zero)


def _print_all(outcome: Outcome, case_id: str) -> None:
    rows = outcome.rows
    if len(rows) > _MOST_IN_FULL:
        rows = [row for row in rows if any(answer.failed for answer in row.answers)]
    for row in rows:
        _print(row, outcome.refusal, "oracle" if row.case == case_id else f"{row.case}: oracle")
        if len(outcome.rows) > 1:
            say()
    if len(outcome.rows) > 1:
        for engine in (answer.engine for answer in outcome.rows[0].answers):
            counts = Counter(answer.verdict for answer in outcome.answers if answer.engine == engine)
            say(f"{engine}: {', '.join(f'{count:,} {verdict}' for verdict, count in counts.items())}")
    if len(rows) < len(outcome.rows):
        say(f"Of {len(outcome.rows):,} functions, only those that fail are shown; --format jsonl has all.")


def _said(answer: Answer, merge_natives: bool) -> tuple[str, str]:
    actual = answer.actual
    if isinstance(actual, Thrown) and answer.verdict == Verdict.PASS:
        return error_phrase(actual.error, actual.stage), ""  # the wording of a message is no disagreement
    if isinstance(actual, FunctionSeen) and actual.text is None and actual.name is not None:
        return name_and_length(actual), ""
    if answer.actual is None:
        return "no error", ""
    if merge_natives and (native := parse_native_function(text_of(actual) or "")).fault is None:
        return f"a NativeFunction{f' named {native.name}' if native.name else ''}", name_and_length(actual)
    is_said_already = answer.kind in ("name", "length") and not answer.also
    return actual_phrase(answer), "" if is_said_already else name_and_length(actual)


def _print(row: Row, refusal: str | None, title: str) -> None:
    if refusal:
        say(f"oracle: cannot judge this: {refusal}", colour="yellow", bold=True)
    else:
        say(title, bold=True)
        lines = [
            ("subject", row.subject or ""),
            ("expects", expected_phrase(row.expected)),
            ("with", name_and_length(row.expected)),
        ]
        print_lines(line for line in lines if line[1])
    groups = defaultdict(list)
    for answer in row.answers:
        groups[state_phrase(answer), _said(answer, merge_natives=bool(refusal))].append(answer)
    for (state, (text, properties)), answers in groups.items():
        first = answers[0]
        verdict = (
            ""
            if refusal and first.verdict == Verdict.PASS
            else f": {'FAIL ' * (first.verdict == Verdict.FAIL)}{state}"
        )
        colour = "red" if first.failed else "green" if verdict and first.verdict == Verdict.PASS else None
        say(", ".join(answer.engine for answer in answers) + verdict, colour=colour, bold=True)
        lines = [
            ("gives", text or "the empty string"),
            ("with", properties),
            *(("also", f"{kind}: {cause_phrase(kind, diagnosis)}") for kind, diagnosis in first.also),
            ("spec", clause_url(row.clause(first)) * first.failed),
        ]
        print_lines(line for line in lines if line[1] and first.verdict != Verdict.UNSUPPORTED)
    answered = [answers for answers in groups.values() if answers[0].verdict != Verdict.UNSUPPORTED]
    if refusal and sum(map(len, answered)) > 1:
        say("The engines disagree." if len(answered) > 1 else "The engines agree.")
