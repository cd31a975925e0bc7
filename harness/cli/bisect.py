"""fndiff bisect"""

from typing import Any

import click

from harness.cli import complain, options, report_defect
from harness.cli.snippet import snippet
from harness.engines.definition import read_definitions
from harness.errors import FndiffError
from harness.hunt.bisect import Bisector, find_boundary, releases_between
from harness.oracle.derive import derive
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.report.phrases import state_phrase
from harness.scripts.questions import Question

GIT_SKIP = 125
GIT_ABORT = 128


class _GitAware(click.Command):
    """`git bisect run` takes exit 2 for "bad", so under --git a mistake in the command must abort instead."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        is_for_git = "--git" in args
        try:
            return super().parse_args(ctx, args)
        except click.UsageError as error:
            if not is_for_git:
                raise
            error.show()
            ctx.exit(GIT_ABORT)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (FndiffError, click.UsageError, OSError) as error:
            if not ctx.params["git"]:
                raise
            complain(str(error))
            ctx.exit(GIT_ABORT)
        except (click.exceptions.Exit, click.Abort):
            raise
        except Exception:
            if not ctx.params["git"]:
                raise
            report_defect()
            ctx.exit(GIT_ABORT)


@click.command(cls=_GitAware)
@options.setup
@snippet
@click.option("--good", metavar="ENGINE", help="A build that passes, as NAME@VERSION or NAME=PATH.")
@click.option("--bad", metavar="ENGINE", help="A build that fails. It may be the older or the newer.")
@click.option(
    "--git", is_flag=True, help="Test the one -e engine, and exit 0, 1 or 125 for `git bisect run`."
)
@click.option(
    "--find-fix", is_flag=True, help="With --git, swap 0 and 1, to find the commit that mended a fault."
)
@options.agree
def bisect(
    question: Question,
    setup: Setup,
    good: str | None,
    bad: str | None,
    git: bool,
    find_fix: bool,
    agree: bool,
) -> None:
    """Find the two adjacent builds between which a verdict changes.

    With --good and --bad alone, it downloads releases between the two. For local builds, give each
    in order with -e NAME=PATH. SNIPPET takes the same forms as in `check`.

    With --agree, a build also fails if it prints something else than the good one, which is --good or the
    first -e. With --git, a second -e names the good one.
    """
    if not question.script and not agree:
        derive(question.case)
    bisector = Bisector(question, setup)

    def passes(build: str) -> bool | None:
        trial = bisector.try_build(build)
        if trial.failure:
            say(f"{build}: {state_phrase(trial.failure)}", err=True)
        elif trial.passes:
            say(f"{build}: pass", err=True)
        else:
            say(f"{build}: skipped: {trial.obstacle}", err=True)
        return trial.passes

    if git:
        if len(setup.engines) != 1 + agree or good or bad:
            raise click.UsageError(
                "--git tests one build; name it with -e NAME=PATH, and with --agree a good one too"
            )
        if agree:
            bisector.reference = setup.engines[1]
        verdict = passes(setup.engines[0])
        if verdict is None:
            click.get_current_context().exit(GIT_SKIP)
        click.get_current_context().exit(int(verdict == find_fix))
    builds = [build for build in (good, *setup.engines, bad) if build]
    if bool(good) != bool(bad) or len(builds) < 2:
        raise click.UsageError("give --good and --bad, or at least two builds in order with -e")
    if agree:
        bisector.reference = builds[0]
    if good and bad and not setup.engines and "=" not in good + bad:
        builds = releases_between(good, bad, read_definitions(setup.engines_files))
        say(f"{len(builds)} releases from {builds[0]} to {builds[-1]}", err=True)
    boundary = find_boundary(builds, passes)
    if boundary.is_fix:
        say(f"{boundary.before} fails, and {boundary.after} passes.", bold=True)
    else:
        say(f"{boundary.before} passes, and {boundary.after} fails.", bold=True)
    if boundary.skipped:
        say(f"Between them, no verdict could be had from {', '.join(boundary.skipped)}.")
