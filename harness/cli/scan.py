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
from harness.scripts.scan import Tally, read_script, scan_file
from harness.scripts.source import ENDINGS, files_in
from harness.text import counted, shorten

_REASONS_SHOWN = 3
_SKIPPED_FILES_SHOWN = 8


@click.command()
@click.argument("paths", nargs=-1, required=True, type=options.PATH, metavar="PATH...")
@click.option(
    "--load",
    is_flag=True,
    help="Also load each file as a dependency, and check what it exports. This runs it, with your rights.",
)
@options.setup
@options.jobs
@options.out("The run's folder. Default: a new one under results/.")
@options.label
@options.exit_zero
@options.verbose
@options.output_format
def scan(
    paths: tuple[Path, ...],
    load: bool,
    setup: Setup,
    jobs: int,
    out: Path | None,
    label: str,
    exit_zero: bool,
    output_format: str,
) -> None:
    """Check the functions of real JavaScript files. None of their code runs, unless you give --load.

    A PATH is a script, a module or a folder of them. Every function's text, `name` and `length` are
    compared with the parse of its file, whether or not the file can run here. Where creating a class
    or a method would run code, such as a static block or a computed key, that code is blanked first.
    With --mode file, the functions go through the engine's own loader.
    """
    files = _files_to_scan(paths)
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
                    for row in scan_file(script, examiner, tallies, jobs, load=load):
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
            load,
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


def _files_to_scan(paths: tuple[Path, ...]) -> list[Path]:
    """Also says which files of the folders are skipped."""
    found = dict.fromkeys(file for path in paths for file in (files_in(path) if path.is_dir() else [path]))
    named = set(paths)
    files, skipped = [], []
    for file in found:
        if file in named or file.name.endswith(ENDINGS):
            files.append(file)
        else:
            skipped.append(file)
    if len(skipped) > _SKIPPED_FILES_SHOWN:
        endings = Counter(file.suffix or "with no ending" for file in skipped)
        listed = ", ".join(f"{count:,} {ending}" for ending, count in endings.most_common())
    else:
        listed = ", ".join(map(str, skipped))
    if skipped:
        say(f"skipped {counted(len(skipped), 'file')} not ending in .js, .mjs or .cjs: {listed}", err=True)
    return files


def _print(title: str, tally: Tally, output: Output, load: bool) -> None:
    judged = f"judged {tally.functions - tally.left.total():,} of {counted(tally.functions, 'function')}"
    if load:
        judged += f", {tally.reached:,} also as loaded"
    output.say(f"{title}: {judged}")
    if tally.blanked_classes:
        output.say(f"    classes judged with their running parts blanked: {tally.blanked_classes:,}")
    if tally.blanked_methods:
        output.say(f"    methods judged with their computed key blanked: {tally.blanked_methods:,}")
    for label, reasons in (("not judged", tally.left), ("not loaded", tally.not_loaded)):
        for reason, count in reasons.most_common(_REASONS_SHOWN):
            output.say(f"    {label} ({count:,}): {shorten(reason, 200)}")
        if others := sum(count for _, count in reasons.most_common()[_REASONS_SHOWN:]):
            output.say(f"    {label} ({others:,}): other reasons")
