"""fndiff hunt"""

import itertools
import os
import secrets
import time
from pathlib import Path

import click

from harness.cli import options
from harness.cli.output import Output
from harness.cli.progress import progress_bar
from harness.corpus.reader import case_file_text
from harness.errors import FndiffError
from harness.files import write_text
from harness.hunt.search import Hunt
from harness.pipeline.record import record_rows
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.results.baseline import Baseline
from harness.results.baseline_file import read_baseline
from harness.results.store import DEFAULT_ROOT, fresh_name
from harness.text import counted

DEFAULT_COUNT = 5000
FEWEST = 20  # however short the time


@click.command()
@options.setup
@click.option("--seed", type=click.IntRange(0), metavar="N", help="Default: a random one, which is printed.")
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
    known = read_baseline(baseline) if baseline else Baseline()
    search = Hunt(secrets.randbelow(10**6) if seed is None else seed)
    count = count or (DEFAULT_COUNT if seconds is None else None)
    output = Output(output_format)
    folder = out or DEFAULT_ROOT / fresh_name()
    with setup.start() as examiner:
        deadline = time.monotonic() + (float("inf") if seconds is None else seconds)
        numbers = itertools.takewhile(
            lambda number: number < FEWEST or time.monotonic() < deadline,
            itertools.islice(itertools.count(), count),
        )
        with progress_bar(f"Hunting with seed {search.seed}", count) as show:
            try:
                search.run(examiner, numbers, jobs, known, show)
            except KeyboardInterrupt:
                say("Stopped; reducing what was found. Ctrl-C again gives that up.", err=True)
        output.say(
            f"Seed {search.seed}: {counted(search.generated, 'program')}, "
            f"of which the oracle judged {search.judged:,} ({search.invalid:,} as invalid)"
            + (f"; {counted(search.known, 'failure')} known to the baseline" if baseline else ""),
        )
        # One program may be the smallest for two findings.
        examples = {
            (item.example.case, item.answer.engine): item
            for item in reversed(search.findings.of_each_engine())
        }
        findings, cases = list(examples.values())[::-1], []
        with progress_bar("Reducing", len(findings)) as show:
            for finding in findings:
                cases.append(case := search.reduced(examiner, finding))
                write_text(folder / "cases" / f"{case.id}.yaml", case_file_text(case))
                show(len(cases))
        rows = examiner.examine(examiner.prepare(list(enumerate(cases))), jobs)
        manifest = examiner.manifest(
            f"hunt-{search.seed}-{search.generated}",
            len(rows),
            label,
            paths=[os.fspath(folder / "cases")],
        )
    for answer in (answer for row in rows for answer in row.answers if answer.failed):
        known.mark_by_cause(answer, setup.mode, setup.edition)
    output.conclude(record_rows(folder, manifest, rows, output))
    if cases:
        output.say(f"Cases: {folder / 'cases'}")
    if not search.answered:
        raise FndiffError("no program was judged on any engine")
    options.finish(bool(findings), exit_zero)
