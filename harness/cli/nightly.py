"""fndiff nightly run, fndiff nightly publish, and the steps of action.yml"""

from pathlib import Path

import click

from harness.cli import options
from harness.cli.run import run as plain_run
from harness.errors import FndiffError
from harness.nightly import action, layout
from harness.nightly import publish as publishing
from harness.nightly.job import Job, run_job
from harness.report.lines import say
from harness.report.terminal import print_report


@click.group()
def nightly() -> None:
    """Run and publish a night of CI.

    Everything is written under nightly/.
    """


def _fails(arguments: list[str]) -> bool:
    try:
        return bool(plain_run.main(arguments, "fndiff run", standalone_mode=False))
    except click.Abort:
        raise KeyboardInterrupt from None  # which click has turned into an error of its own
    except click.UsageError as error:
        raise FndiffError(error.format_message()) from None


@nightly.command(context_settings={"ignore_unknown_options": True})
@click.argument("engine")
@click.option("--baseline", type=options.FILE, help="Known failures. Default: baselines/NAME.yaml.")
@options.out("Where to write. Default: nightly/.")
@click.argument("run_options", nargs=-1, type=click.UNPROCESSED, metavar="[OPTION]...")
def run(engine: str, baseline: Path | None, out: Path | None, run_options: tuple[str, ...]) -> None:
    """Run one engine against its baseline, and propose a new one.

    ENGINE is as for -e, and the other options are those of `fndiff run`. Until the baseline exists,
    no failure counts.
    """
    job = Job(engine=engine, options=run_options, root=out or layout.ROOT, given_baseline=baseline)
    options.finish(run_job(job, _fails).fails)


@nightly.command("prepare-action", hidden=True)
def prepare_action() -> None:
    """A step of action.yml."""
    action.prepare(action.Inputs.from_environment())


@nightly.command("run-action", hidden=True)
@click.argument("root", type=options.FOLDER)
@click.argument("artifact")
def run_action(root: Path, artifact: str) -> None:
    """A step of action.yml."""
    options.finish(action.run_step(action.Inputs.from_environment(), root, artifact, _fails))


@nightly.command()
@click.argument("previous", type=options.PATH)
@click.option(
    "--expect",
    multiple=True,
    metavar="NAME",
    help="An engine that must have run; may be repeated. Default: those of earlier nights.",
)
def publish(previous: Path, expect: tuple[str, ...]) -> None:
    """Merge the runs, and compare them with earlier nights.

    PREVIOUS is the last night's folder, which need not exist. It exits 1 on a regression, and 2 if
    an engine is broken, incomplete or missing. Either way it reports on all that did run.
    """
    night = publishing.publish(previous, expect)
    for page in night.pages:
        if page.report.diff:
            print_report(page.report, False)
    say(f"Report: {publishing.INDEX}")
    if night.problems:
        raise FndiffError("\n".join(["this night is broken", *night.problems]))
    options.finish(night.has_regression)
