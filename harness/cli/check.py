"""fndiff check"""

import json

import click

from harness.cli import options
from harness.cli.snippet import snippet
from harness.pipeline.setup import Setup
from harness.report.checked import print_limits, print_outcome
from harness.results.lines import encode_rows
from harness.scripts.asking import ask
from harness.scripts.outcome import Outcome
from harness.scripts.questions import Question


@click.command()
@options.setup
@snippet
@options.agree
@options.jobs
@options.exit_zero
@options.output_format
def check(
    question: Question, setup: Setup, agree: bool, jobs: int, exit_zero: bool, output_format: str
) -> None:
    """Find out whether an engine runs your script rightly.

    It judges what the script prints, what it asserts and the functions that it shows.

    SNIPPET is JavaScript, a .js or .mjs file, - for standard input, a case's or a finding's id, or a
    file with one case. A script runs once on each engine, unchanged and with your rights.
    """
    if agree and len(setup.engines) == 1:
        raise click.UsageError("--agree compares engines; name at least two with -e")
    outcome = ask(question, setup, jobs, must_agree=agree)
    if output_format == "jsonl":
        _print_records(outcome, setup.mode)
    else:
        print_outcome(outcome, question.case.id)
    print_limits(outcome, err=output_format != "text")
    outcome.require_judged()
    options.finish(outcome.failed, exit_zero)


def _print_records(outcome: Outcome, mode: str) -> None:
    for line in encode_rows(outcome.rows, mode).splitlines():
        record = json.loads(line)
        if outcome.refusal:
            record |= {"expected": None, "refusal": outcome.refusal}
            if record["verdict"] == "pass":
                record["verdict"] = None
        click.echo(json.dumps(record))
