"""fndiff scan"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import click

from harness.cli import options
from harness.cli.output import Output
from harness.cli.progress import progress_bar
from harness.errors import FndiffError
from harness.judge.verdict import Row
from harness.pipeline.record import record_rows
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.scripts.neighbours import scripts_in
from harness.scripts.scan import Tally, read_script, scan_file
from harness.text import counted, shorten

_REASONS_SHOWN = 3


@click.command()
@click.argument("paths", nargs=-1, required=True, type=options.PATH, metavar="PATH...")
@options.setup
@options.jobs
@options.out("The run's folder. Default: a new one under results/.")
@options.label
@options.exit_zero
@options.verbose
@options.output_format
def scan(
    paths: tuple[Path, ...],
    setup: Setup,
    jobs: int,
    out: Path | None,
    label: str,
    exit_zero: bool,
    output_format: str,
) -> None:
    """Check the functions of real JavaScript files. This runs each file, with your rights.

    A PATH is a script, a module or a folder of them. Every function's text, `name` and `length` are
    compared with the parse of its file, whether or not the file can run here.
    """
    named = [file for path in paths for file in (scripts_in(path) if path.is_dir() else [path])]
    files = list(dict.fromkeys(named))
    if not files:
        raise FndiffError(f"{paths[0]} holds no .js, .mjs or .cjs file")
    output, tallies, problems = Output(output_format), defaultdict[str, Tally](Tally), {}
    with setup.start() as examiner:
        manifest = examiner.manifest("scan", 0, label, command="scan", paths=list(map(str, paths)))

        def rows() -> Iterator[Row]:
            with progress_bar("Scanning", len(files)) as show:
                for done, file in enumerate(files, 1):
                    try:
                        script = read_script(file)
                    except FndiffError as error:
                        problems[file] = error
                        continue
                    for row in scan_file(script, examiner, tallies, jobs):
                        row.index, manifest.total = manifest.total, manifest.total + 1
                        yield row
                    show(done)

        packed = record_rows(out, manifest, rows(), output)
    if tallies:
        output.conclude(packed)
    for engine, tally in tallies.items():
        _print(
            f"{files[0] if len(files) == 1 else counted(len(files) - len(problems), 'file')} on {engine}",
            tally,
            output,
        )
    # A folder may hold what is no JavaScript; a file that was named must be judged.
    for file in sorted(problems.keys() - set(paths)):
        say(f"left out {problems.pop(file)}", err=True)
    if problems:
        raise FndiffError("\n".join(map(str, problems.values())))
    failed = packed.summary.unexpected > 0
    if not failed and all(tally.functions == tally.left.total() for tally in tallies.values()):
        reasons = sum((tally.left for tally in tallies.values()), Counter[str]())
        raise FndiffError(f"no function was judged: {next(iter(reasons), 'none was found')}")
    options.finish(failed, exit_zero)


def _print(title: str, tally: Tally, output: Output) -> None:
    judged = f"judged {tally.functions - tally.left.total():,} of {counted(tally.functions, 'function')}"
    output.say(f"{title}: {judged}, {tally.reached:,} also as loaded")
    for label, reasons in (("not judged", tally.left), ("not loaded", tally.not_loaded)):
        for reason, count in reasons.most_common(_REASONS_SHOWN):
            output.say(f"    {label} ({count:,}): {shorten(reason, 200)}")
        if others := sum(count for _, count in reasons.most_common()[_REASONS_SHOWN:]):
            output.say(f"    {label} ({others:,}): other reasons")
