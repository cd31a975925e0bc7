"""fndiff nightly run, and fndiff nightly publish"""

from pathlib import Path

import click

from harness.cli import options
from harness.cli.run import run as plain_run
from harness.errors import FndiffError
from harness.nightly import job
from harness.nightly import publish as publishing
from harness.report.lines import say
from harness.report.terminal import print_report


@click.group()
def nightly() -> None:
    """Run and publish a night of CI.

    Everything is written under nightly/.
    """


def _is_red(arguments: list[str]) -> bool:
    return bool(plain_run.main(arguments, "fndiff run", standalone_mode=False))


@nightly.command(context_settings={"ignore_unknown_options": True})
@click.argument("engine")
@click.argument("run_options", nargs=-1, type=click.UNPROCESSED, metavar="[OPTION]...")
def run(engine: str, run_options: tuple[str, ...]) -> None:
    """Run one engine against baselines/NAME.yaml.

    ENGINE is as for -e, and the options are those of `fndiff run`.
    """
    try:
        options.finish(job.run_engine(engine, run_options, _is_red))
    except click.Abort:
        raise KeyboardInterrupt from None  # which click has turned into an error of its own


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
