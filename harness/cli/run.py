"""fndiff run"""

from pathlib import Path

import click

from harness.cli import complain, finding, options
from harness.cli.output import Output
from harness.corpus.selection import Selection
from harness.errors import EngineUnusable, MachineTrouble
from harness.pipeline import record
from harness.pipeline.setup import Setup
from harness.report.html import write_report
from harness.results.manifest import quote
from harness.results.packing import PackedRun
from harness.results.store import DEFAULT_ROOT, StoredRun


@click.command()
@options.selection
@options.setup
@finding.run_option
@options.jobs
@options.out("The run's folder. Default: a new one under results/.")
@options.label
@options.baseline
@options.update_baseline
@options.strict_baseline
@click.option(
    "--resume",
    is_flag=False,
    flag_value="",
    metavar="[DIR]",
    help="Finish an incomplete run, with its own options. Default: --out, or the latest run.",
)
@options.no_cache
@options.exit_zero
@options.verbose
@options.output_format
def run(
    selection: Selection,
    setup: Setup,
    run_folder: Path | None,
    jobs: int,
    out: Path | None,
    label: str,
    baseline: Path | None,
    update_baseline: bool,
    strict_baseline: bool,
    resume: str | None,
    no_cache: bool,
    exit_zero: bool,
    output_format: str,
) -> None:
    """Test engines on the shipped cases, or on your own.

    Each PATH is a case file or a folder of them; the default is the shipped corpus. Case files and
    engine files are code, and run with your rights.
    """
    try:
        with Output(output_format) as output:
            if resume is None:
                selection = finding.with_examples(selection, run_folder, setup.engines)
                request = record.RunRequest(
                    selection, setup, out, label, baseline, update_baseline, strict_baseline
                )
                packed = record.record(request, jobs, not no_cache, output)
            else:
                stored = StoredRun.open((out or Path(resume or DEFAULT_ROOT / "latest")).resolve())
                packed = record.resume(stored, jobs, not no_cache, output)
    except (KeyboardInterrupt, EngineUnusable, MachineTrouble, OSError) as error:
        if output.run and not output.run.manifest.complete:
            if isinstance(error, KeyboardInterrupt):
                write_report(PackedRun.of(output.run))
            if output.run.results.stat().st_size or isinstance(error, KeyboardInterrupt):
                folder = quote(str(output.run.folder))
                complain(f"the run is incomplete; finish it with: fndiff run --resume {folder}")
        raise
    asked = packed.run.manifest.options
    output.conclude(packed)
    if asked.update_baseline:
        output.say(f"Baseline updated: {asked.baseline}")
    packed.summary.require_judged()
    options.finish(packed.summary.is_red and not asked.update_baseline, exit_zero)
