"""fndiff check"""

import json
from collections import defaultdict

import click

from harness.cli import options
from harness.cli.snippet import snippet
from harness.corpus.case import Case
from harness.errors import FndiffError
from harness.judge.verdict import Answer, Row, Verdict, clause_url
from harness.oracle.derive import Unjudged, survey
from harness.oracle.native_function import parse_native_function
from harness.pipeline.setup import Setup
from harness.report.lines import print_lines, say
from harness.report.phrases import actual_phrase, expected_phrase, name_and_length, state_phrase
from harness.results.lines import encode_rows


@click.command()
@options.setup
@snippet
@options.jobs
@options.exit_zero
@options.output_format
def check(case: Case, setup: Setup, jobs: int, exit_zero: bool, output_format: str) -> None:
    """Show the oracle's answer beside each engine's.

    SNIPPET is JavaScript, a .js file, - for standard input, a case id, or a file with one case.
    It is run with your rights.
    """
    derivation = survey(case)
    row = setup.check(case, derivation, jobs)
    refusal = derivation.reason if isinstance(derivation, Unjudged) else None
    if output_format == "jsonl":
        for line in encode_rows([row], setup.mode).splitlines():
            record = json.loads(line)
            if refusal:
                record |= {"expected": None, "refusal": refusal} | (
                    {"verdict": None} if record["verdict"] == "pass" else {}
                )
            click.echo(json.dumps(record))
    else:
        _print(row, refusal)
    failed = any(answer.failed for answer in row.answers)
    if not failed and (refusal or all(answer.verdict == Verdict.UNSUPPORTED for answer in row.answers)):
        raise FndiffError(f"nothing was judged: {refusal or 'no engine can run this'}")
    options.finish(failed, exit_zero)


def _said(answer: Answer, merge_natives: bool) -> tuple[str, str]:
    actual = answer.actual or {}
    if "throws" in actual and answer.verdict == Verdict.PASS:
        return expected_phrase(actual), ""  # the wording of a message is no disagreement
    if merge_natives and (native := parse_native_function(actual.get("text") or "")).fault is None:
        return f"a NativeFunction{f' named {native.name}' if native.name else ''}", name_and_length(actual)
    return actual_phrase(answer), "" if answer.kind in ("name", "length") else name_and_length(actual)


def _print(row: Row, refusal: str | None) -> None:
    if refusal:
        say(f"oracle: cannot judge this: {refusal}", colour="yellow", bold=True)
    else:
        say("oracle", bold=True)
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
            ("spec", clause_url(row.clause(first.kind)) * first.failed),
        ]
        print_lines(line for line in lines if line[1] and first.verdict != Verdict.UNSUPPORTED)
    answered = [answers for answers in groups.values() if answers[0].verdict != Verdict.UNSUPPORTED]
    if refusal and sum(map(len, answered)) > 1:
        say("The engines disagree." if len(answered) > 1 else "The engines agree.")
