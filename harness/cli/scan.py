"""fndiff scan"""

from collections import Counter
from pathlib import Path

import click

from harness.cli import options
from harness.cli.output import Output
from harness.cli.progress import progress_bar
from harness.errors import FndiffError
from harness.pipeline.record import record_rows
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.scripts.scan import Tally
from harness.scripts.scan_paths import Scan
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
    job = Scan(paths, load)
    if job.skipped:
        _print_skipped(job.skipped)
    if not job.files:
        raise FndiffError(f"{paths[0]} holds no .js, .mjs or .cjs file")
    output = Output(output_format)
    with setup.start() as examiner, progress_bar("Scanning", len(job.files)) as show:
        manifest = examiner.manifest("scan", 0, label, command="scan", paths=list(map(str, paths)))
        packed = record_rows(out, manifest, job.rows(examiner, manifest, jobs, show), output)
    if job.tallies:
        output.conclude(packed)
    scanned = str(job.files[0]) if len(job.files) == 1 else counted(job.files_read, "file")
    for engine, tally in job.tallies.items():
        _print(f"{scanned} on {engine}", tally, output, load)
    for _, reason in sorted(job.left_out.items()):
        say(f"left out {reason}", err=True)
    failed = packed.summary.unexpected > 0
    job.require_judged(failed)
    options.finish(failed, exit_zero)


def _print_skipped(skipped: list[Path]) -> None:
    if len(skipped) > _SKIPPED_FILES_SHOWN:
        endings = Counter(file.suffix or "with no ending" for file in skipped)
        listed = ", ".join(f"{count:,} {ending}" for ending, count in endings.most_common())
    else:
        listed = ", ".join(map(str, skipped))
    say(f"skipped {counted(len(skipped), 'file')} not ending in .js, .mjs or .cjs: {listed}", err=True)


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
        others = sum(count for _, count in reasons.most_common()[_REASONS_SHOWN:])
        if others:
            output.say(f"    {label} ({others:,}): other reasons")
