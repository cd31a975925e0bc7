"""fndiff reduce"""

import click

from harness.cli import options
from harness.cli.snippet import snippet
from harness.corpus.reader import case_file_text
from harness.hunt.reduction import reduce_disagreement, reduce_question
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.scripts.questions import Question


@click.command()
@options.setup
@snippet
@click.option(
    "--allow-host",
    is_flag=True,
    help="Let altered versions of the script reach files, processes and modules.",
)
@options.agree
def reduce(question: Question, setup: Setup, allow_host: bool, agree: bool) -> None:
    """Shrink a failing input, and print it as a YAML case.

    SNIPPET takes the same forms as in `check`, and first runs once as it is. The altered versions run in a
    scratch folder, cut off from the host. The result fails on the engine with the same kind of failure.
    It is a script where no case can show the fault. With --agree, it is a script on which the engines
    still print different things.
    """
    if agree and len(setup.engines) > 1:
        reduction = reduce_disagreement(question, setup, allow_host)
    elif not agree and len(setup.engines) == 1:
        reduction = reduce_question(question, setup, allow_host)
    else:
        raise click.UsageError(
            "name the one engine that fails with -e, or with --agree the engines that differ"
        )
    summary = (
        f"{len(question.case.source):,} characters to {len(reduction.text):,}, in {reduction.tries:,} tries"
    )
    if reduction.case:
        click.echo(case_file_text(reduction.case), nl=False)
    else:
        click.echo(reduction.text)
        summary += "; no case shows this fault, so it is still a script"
    if reduction.other_mode:
        summary += f"; run it with --mode {reduction.other_mode}"
    say(summary, err=True)
