"""Options that are spelled the same wherever they apply."""

import functools
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from harness.engines.modes import MODES
from harness.judge.editions import EDITIONS
from harness.pipeline.setup import DEFAULT_TIMEOUT, Setup, default_jobs

Command = Callable[..., Any]
PATH = click.Path(path_type=Path)
FOLDER = click.Path(path_type=Path, file_okay=False)
FILE = click.Path(path_type=Path, dir_okay=False)


def together(*decorators: Callable[[Command], Command]) -> Callable[[Command], Command]:
    return lambda command: functools.reduce(lambda inner, outer: outer(inner), reversed(decorators), command)


_engine_options = together(
    click.option(
        "-e",
        "--engine",
        "engines",
        multiple=True,
        metavar="NAME[=PATH|@VERSION]",
        help="An engine to use; repeatable. Default: all that are found.",
    ),
    click.option(
        "--engines-file",
        "engines_files",
        multiple=True,
        type=FILE,
        envvar="FNDIFF_ENGINES",
        help="A YAML file that describes engines of your own; repeatable.",
    ),
    click.option(
        "--mode",
        type=click.Choice(MODES),
        default="batch",
        help="Run many cases in a process (the default), each in its own, or each loaded from a file.",
    ),
    click.option(
        "--edition",
        type=click.Choice(list(EDITIONS)),
        default="latest",
        help="The edition of ECMA-262 by which a function's text is judged. Default: latest.",
    ),
    click.option(
        "--timeout",
        type=click.FloatRange(min=0, min_open=True),
        default=DEFAULT_TIMEOUT,
        metavar="SECONDS",
        help=f"How long one case may take. Default: {DEFAULT_TIMEOUT:g}.",
    ),
)


def setup(command: Command) -> Command:
    """The options about engines, passed on as one `setup` argument."""

    @_engine_options
    @functools.wraps(command)
    def with_setup(**given: Any) -> Any:
        return command(setup=Setup(**{name: given.pop(name) for name in Setup.__dataclass_fields__}), **given)

    return with_setup


def _shard(ctx: click.Context, parameter: click.Parameter, value: str | None) -> tuple[int, int] | None:
    if value is None:
        return None
    found = re.fullmatch(r"(\d+)/(\d+)", value)
    if not found or not 1 <= int(found[1]) <= int(found[2]):
        raise click.BadParameter("write I/N, with I from 1 to N")
    return int(found[1]), int(found[2])


cases = click.option(
    "--case",
    "ids",
    multiple=True,
    metavar="ID",
    help="Only this case, even if it is not in the default subset; repeatable.",
)
_selection_options = together(
    click.argument("paths", nargs=-1, type=PATH, metavar="[PATH]..."),
    click.option(
        "-k",
        "patterns",
        multiple=True,
        metavar="PATTERN",
        help="Cases whose id holds this text or matches this glob, or with this family or tag; repeatable.",
    ),
    cases,
    click.option("--full", is_flag=True, help="Take all the cases, not just the default subset."),
    click.option(
        "--shard", callback=_shard, metavar="I/N", help="Split the cases into N parts, and take only part I."
    ),
)


def selection(command: Command) -> Command:
    """The options that choose cases, passed on as one `selection` argument."""
    from harness.corpus.selection import (
        Selection,
    )  # `check` has no use for the corpus, and must start quickly

    @_selection_options
    @functools.wraps(command)
    def with_selection(**given: Any) -> Any:
        chosen = Selection(**{name: given.pop(name) for name in Selection.__dataclass_fields__})
        return command(selection=chosen, **given)

    return with_selection


jobs = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(1),
    default=default_jobs,
    metavar="N",
    help="How many processes run at once. Default: one for each core.",
)
output_format = click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "jsonl"]),
    default="text",
    help="Print text for people (the default), or JSON lines for programs.",
)
no_cache = click.option(
    "--no-cache", is_flag=True, help="Work out every right answer again, without the cache."
)
agree = click.option(
    "--agree",
    is_flag=True,
    help="Engines that print different things fail, even where the oracle has no answer.",
)
exit_zero = click.option("--exit-zero", is_flag=True, help="Exit 0 instead of 1 for failures.")
label = click.option(
    "--label", default="", metavar="TEXT", help="Your name for these builds, such as a commit."
)
baseline = click.option(
    "--baseline", type=FILE, help="A file of known failures, so that only new or changed ones count."
)
update_baseline = click.option(
    "--update-baseline", is_flag=True, help="Record these results in the baseline."
)
strict_baseline = click.option(
    "--strict-baseline", is_flag=True, help="Exit 1 also for a known failure that now passes."
)
# Kept in the context, so that every command that shows a run has it without passing it along.
verbose = click.option(
    "-v",
    "--verbose",
    is_flag=True,
    expose_value=False,
    callback=lambda context, _, value: context.meta.update(verbose=value),
    help="Show every finding in full, and a table by family of cases.",
)


def out(help: str, required: bool = False) -> Callable[[Command], Command]:
    return click.option("--out", type=FOLDER, metavar="DIR", required=required, help=help)


def finish(failed: bool, exit_zero: bool = False) -> None:
    click.get_current_context().exit(1 if failed and not exit_zero else 0)
