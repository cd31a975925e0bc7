"""fndiff reduce"""

from collections.abc import Callable
from dataclasses import replace

import click

from harness.cli import options
from harness.cli.snippet import snippet
from harness.corpus.case import Case
from harness.corpus.reader import case_file_text
from harness.engines.modes import Mode
from harness.errors import FndiffError
from harness.hunt.reduce import Reducer
from harness.hunt.scripts import ordinary_cases, reduce_script
from harness.judge.verdict import Answer
from harness.oracle.derive import derive
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.report.phrases import state_phrase
from harness.scripts.asking import ask
from harness.scripts.questions import Question


@click.command()
@options.setup
@snippet
def reduce(question: Question, setup: Setup) -> None:
    """Shrink a failing input, and print it as a YAML case.

    SNIPPET takes the same forms as in `check`. The result fails on the engine with the same kind of failure.
    It is a script where no case can show the fault.
    """
    if len(setup.engines) != 1:
        raise click.UsageError("name the one engine that fails, with -e")
    if not question.script:
        derive(question.case)
        _reduce_case(question, [question.case], setup, setup.mode, _require_failure)
        return
    outcome = ask(question, setup)
    outcome.require_judged()
    row = next((row for row in outcome.rows if row.answers[0].failed), outcome.rows[0])
    wanted, starts = _require_failure(row.answers[0]), list(ordinary_cases(question, outcome, row))

    def is_alike(answer: Answer) -> bool:
        return (answer.verdict, answer.kind) == (wanted.verdict, wanted.kind)

    modes = dict.fromkeys([setup.mode, Mode.FILE.value])  # it may have failed only in the engine's loader
    if not any(_reduce_case(question, starts, setup, mode, is_alike) for mode in modes):
        text, tries = reduce_script(question.script, setup, wanted)
        click.echo(text)
        _conclude(question.case.source, text, tries, "; no case shows this fault, so it is still a script")


def _reduce_case(
    question: Question, starts: list[Case], setup: Setup, mode: str, fits: Callable[[Answer], object]
) -> bool:
    """Prints the first start whose answer fits, reduced. False if there is none."""
    with replace(setup, mode=mode).start() as examiner:
        (engine,) = examiner.engines
        prepared = examiner.prepare(list(enumerate(starts)))
        tried = zip(prepared, examiner.answers(engine, prepared), strict=True)
        if (first := next(((item.case, answer) for item, answer in tried if fits(answer)), None)) is None:
            return False
        reducer = Reducer(examiner, engine, *first)
        reducer.run(may_change_cause=True)
    how = f" with --mode {mode}" if mode != setup.mode else ""
    description = f"{engine.label} {engine.version}".strip() + f"{how}: {state_phrase(reducer.answer)}"
    click.echo(case_file_text(replace(reducer.case, id="reduced", description=description)), nl=False)
    _conclude(question.case.source, reducer.case.source, len(reducer.tried), how and f"; run it{how}")
    return True


def _require_failure(answer: Answer) -> Answer:
    if not answer.failed:
        raise FndiffError(
            f"there is no failure to reduce: on {answer.engine} the verdict is {state_phrase(answer)}"
        )
    return answer


def _conclude(before: str, after: str, tries: int, more: str) -> None:
    say(f"{len(before):,} characters to {len(after):,}, in {tries:,} tries{more}", err=True)
