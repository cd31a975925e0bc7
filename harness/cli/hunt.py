"""fndiff hunt"""

import secrets
from pathlib import Path

import click

from harness.cli import options
from harness.cli.output import Output
from harness.cli.progress import progress_bar
from harness.errors import FndiffError
from harness.hunt.search import Hunt
from harness.pipeline.record import record_rows
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.results.baseline import Baseline
from harness.results.baseline_file import read_baseline
from harness.results.store import DEFAULT_ROOT, fresh_name
from harness.text import counted

DEFAULT_COUNT = 5000


@click.command()
@options.setup
@click.option(
    "--seed",
    type=click.IntRange(0),
    metavar="N",
    help="The seed for the programs. Default: a random one, which is printed.",
)
@click.option(
    "--count", type=click.IntRange(1), metavar="N", help=f"Stop after N programs. Default: {DEFAULT_COUNT}."
)
@click.option(
    "--time", "seconds", type=click.FloatRange(0), metavar="SECONDS", help="Stop generating after this long."
)
@options.jobs
@options.label
@options.baseline
@options.out("Where the findings go. Default: a new folder under results/.")
@options.exit_zero
@options.verbose
@options.output_format
def hunt(
    setup: Setup,
    seed: int | None,
    count: int | None,
    seconds: float | None,
    jobs: int,
    label: str,
    baseline: Path | None,
    out: Path | None,
    exit_zero: bool,
    output_format: str,
) -> None:
    """Look for faults with generated programs.

    Each cause is reduced to a small case and saved. The same seed and count give the same programs.
    """
    known = Baseline()
    if baseline:
        known = read_baseline(baseline)
    if seed is None:
        seed = secrets.randbelow(10**6)
    if count is None and seconds is None:
        count = DEFAULT_COUNT
    output = Output(output_format)
    folder = out or DEFAULT_ROOT / fresh_name()
    with setup.start() as examiner:
        search = Hunt(examiner, seed, known, jobs)
        with progress_bar(f"Hunting with seed {seed}", count) as show:
            try:
                search.generate(count, seconds, show)
            except KeyboardInterrupt:
                say("Stopped; reducing what was found. Ctrl-C again gives that up.", err=True)
        summary = (
            f"Seed {seed}: {counted(search.generated, 'program')}, "
            f"of which the oracle judged {search.judged:,} ({search.invalid:,} as invalid)"
        )
        if baseline:
            summary += f"; {counted(search.known, 'failure')} known to the baseline"
        output.say(summary)
        with progress_bar("Reducing", len(search.distinct_findings())) as show:
            cases = search.reduce_into(folder / "cases", show)
        manifest, rows = search.replay(cases, folder / "cases", label)
    output.conclude(record_rows(folder, manifest, rows, output))
    if cases:
        output.say(f"Cases: {folder / 'cases'}")
    if not search.answered:
        raise FndiffError("no program was judged on any engine")
    options.finish(bool(cases), exit_zero)
