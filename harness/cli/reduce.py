"""fndiff reduce"""

from dataclasses import replace

import click

from harness.cli import options
from harness.cli.snippet import snippet
from harness.corpus.case import Case
from harness.corpus.reader import case_file_text
from harness.errors import FndiffError
from harness.hunt.reduce import Reducer, judgeable_part
from harness.oracle.derive import derive
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.report.phrases import state_phrase


@click.command()
@options.setup
@snippet
def reduce(case: Case, setup: Setup) -> None:
    """Shrink a failing input, and print it as a YAML case.

    SNIPPET takes the same forms as in `check`. The result fails on the engine with the same kind of failure.
    """
    if len(setup.engines) != 1:
        raise click.UsageError("name the one engine that fails, with -e")
    derive(start := judgeable_part(case))
    if start is not case:
        say("Statements that the oracle cannot follow were left out.", err=True)
    with setup.start() as examiner:
        (engine,) = examiner.engines
        (answer,) = examiner.answers(engine, examiner.prepare([(0, start)]))
        if not answer.failed:
            raise FndiffError(
                f"there is no failure to reduce: on {engine.label} the verdict is {state_phrase(answer)}"
            )
        reducer = Reducer(examiner, engine, start, answer)
        reducer.run(may_change_cause=True)
    description = f"{engine.label} {engine.version}".strip() + f": {state_phrase(reducer.answer)}"
    click.echo(case_file_text(replace(reducer.case, id="reduced", description=description)), nl=False)
    say(
        f"{len(case.source):,} characters to {len(reducer.case.source):,}, in {len(reducer.tried):,} tries",
        err=True,
    )
