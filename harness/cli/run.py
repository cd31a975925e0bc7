"""fndiff run"""

import itertools
import os
import sys
from contextlib import ExitStack, suppress
from functools import cache, partial
from pathlib import Path

import click

from harness.cli import complain, options
from harness.cli.progress import progress_bar
from harness.cli.stored import build_report
from harness.corpus.selection import Selection
from harness.engines.builds import build_digest
from harness.errors import EngineUnusable, FndiffError, MachineTrouble
from harness.judge.doubts import doubt_about
from harness.judge.verdict import Verdict
from harness.oracle.derive import derive
from harness.report.html import Report
from harness.report.lines import say
from harness.report.packing import Part
from harness.report.terminal import print_summary
from harness.results import baseline_file
from harness.results.baseline import Baseline
from harness.results.lines import encode_rows
from harness.results.manifest import Manifest, quote
from harness.results.store import DEFAULT_ROOT, StoredRun, locked, new_run
from harness.results.summary import Summary
from harness.runner.parallel import chunk_sizes, in_chunks
from harness.runner.pipeline import Bench, Chunk
from harness.runner.session import Setup

_DOUBTS_SHOWN = 10

_read_baseline = cache(baseline_file.read_baseline)  # once in each worker


@click.command()
@options.selection
@options.setup
@options.jobs
@options.out("The run's folder. Default: a new one under results/.")
@options.label
@options.baseline
@options.update_baseline
@click.option(
    "--resume",
    is_flag=False,
    flag_value="",
    metavar="[DIR]",
    help="Finish an incomplete run, with its own options. Default: --out, or the latest run.",
)
@options.exit_zero
@options.output_format
def run(
    selection: Selection,
    setup: Setup,
    jobs: int,
    out: Path | None,
    label: str,
    baseline: Path | None,
    update_baseline: bool,
    resume: str | None,
    exit_zero: bool,
    output_format: str,
) -> None:
    """Run cases on engines.

    Each PATH is a case file or a folder of them; the default is the shipped corpus. Case files and
    engine files are code, and run with your rights.
    """
    stored = None
    if resume is not None:
        stored = StoredRun.open((out or Path(resume or DEFAULT_ROOT / "latest")).resolve())
        selection, setup = _as_before(stored.manifest)
        baseline = Path(name) if (name := stored.manifest.options.baseline) else None
        update_baseline = stored.manifest.options.update_baseline
    if update_baseline and not baseline:
        raise click.UsageError("--update-baseline needs --baseline FILE")
    known = baseline if baseline and (baseline.exists() or not update_baseline) else None
    recorded = _read_baseline(known) if known else Baseline()
    total = selection.size
    for case in selection.pinned():  # a contradiction should show before the run, not in its middle
        derive(case)
    with ExitStack() as stack:
        bench = stack.enter_context(setup.bench())
        recorded.require_engines(setup, bench)
        manifest = Manifest.of(
            setup, bench, selection.digest, total, label, **_recorded(selection, baseline, update_baseline)
        )
        if stored:
            stack.enter_context(locked(stored.folder))
            _require_same(stored, manifest)
        else:
            stored = stack.enter_context(new_run(out, manifest))
        report, doubts = _fill(stored, bench, selection, jobs, known, echo=output_format == "jsonl")
    if output_format == "text":
        print_summary(report.summary)
    _print_notes(report.summary, doubts)
    if update_baseline and baseline:
        baseline_file.update_baseline(baseline, stored.manifest, stored.rows())
        say(f"Baseline updated: {baseline}", err=output_format != "text")
    say(f"Report: {stored.folder / 'report.html'}", err=output_format != "text")
    report.summary.require_judged()
    options.finish(report.summary.unexpected > 0 and not update_baseline, exit_zero)


def _recorded(selection: Selection, baseline: Path | None, update_baseline: bool) -> dict[str, object]:
    return {
        "paths": list(map(str, selection.paths)),
        "full": selection.full,
        "patterns": list(selection.patterns),
        "cases": list(selection.ids),
        "shard": list(selection.shard) if selection.shard else None,
        "baseline": str(baseline) if baseline else None,
        "update_baseline": update_baseline,
    }


def _as_before(manifest: Manifest) -> tuple[Selection, Setup]:
    asked = manifest.options
    if asked.command != "run":
        raise FndiffError(f"only `fndiff run` can be resumed, and this was `fndiff {asked.command}`")
    with suppress(FileNotFoundError):  # on another machine, relative paths start from here
        os.chdir(asked.directory)
    shard = (asked.shard[0], asked.shard[1]) if asked.shard else None
    selection = Selection(
        tuple(map(Path, asked.paths)), asked.full, tuple(asked.patterns), tuple(asked.cases), shard
    )
    engines = [engine.option for engine in manifest.engines]
    return selection, Setup(
        engines, list(map(Path, asked.engines_files)), asked.mode, asked.edition, asked.timeout
    )


def _require_same(stored: StoredRun, manifest: Manifest) -> None:
    if stored.manifest.corpus != manifest.corpus:
        raise FndiffError(f"{stored.folder} cannot be resumed: its cases have changed since")
    for before, now in zip(stored.manifest.engines, manifest.engines, strict=True):
        if not before.is_same_build(now) or (before.digest and before.lacks != now.lacks):
            raise FndiffError(f"{stored.folder} cannot be resumed: {before} has changed since, to {now}")


def _judge_and_encode(
    manifest: Manifest, baseline: Path | None, bench: Bench, chunk: Chunk, threads: int
) -> tuple[bytes, Part, list[str]]:
    """The lines to store, their part of the report, and doubts about the cases."""
    prepared = [bench.prepare(case, index) for index, case in chunk]
    doubts = (doubt_about(item.case, item.derivation) for item in prepared)
    rows = bench.judge(prepared, threads)
    if baseline:
        rows = [_read_baseline(baseline).mark(row, bench.mode, bench.edition) for row in rows]
    return encode_rows(rows, bench.mode), Part(manifest, rows), list(filter(None, doubts))


def _fill(
    stored: StoredRun, bench: Bench, selection: Selection, jobs: int, baseline: Path | None, echo: bool
) -> tuple[Report, list[str]]:
    """Runs the cases that the stored run does not have yet. Returns the doubts about them too."""
    manifest = stored.manifest
    done = stored.drop_partial_case()
    report = build_report(stored, echo=echo)
    doubts: list[str] = []
    try:
        with progress_bar("Running", manifest.total) as show:
            cases = itertools.islice(selection, done, None)
            sizes = chunk_sizes(manifest.total - done, jobs, bench.mode)
            work = partial(_judge_and_encode, manifest, baseline)
            for lines, part, more_doubts in in_chunks(work, bench, cases, sizes, jobs):
                stored.append(lines)
                if echo:
                    sys.stdout.buffer.write(lines)
                    sys.stdout.flush()
                report.extend(part)
                doubts += more_doubts
                show(report.summary.cases)
        for record, engine in zip(manifest.engines, bench.engines, strict=True):
            if record.digest and record.digest != build_digest(engine):
                raise FndiffError(f"{record} was replaced during the run, so its results may mix two builds")
        stored.finish(report.summary.counts())
    except (KeyboardInterrupt, EngineUnusable, MachineTrouble, OSError) as error:
        if isinstance(error, KeyboardInterrupt):
            build_report(stored).write(stored.folder / "report.html")
        if stored.results.stat().st_size or isinstance(error, KeyboardInterrupt):
            complain(
                f"the run is incomplete; finish it with: fndiff run --resume {quote(str(stored.folder))}"
            )
        raise
    report.write(stored.folder / "report.html")
    return report, doubts


def _print_notes(summary: Summary, doubts: list[str]) -> None:
    """What a clean result could hide."""
    for doubt in doubts[:_DOUBTS_SHOWN]:
        complain(f"note: {doubt}")
    if doubts:
        more = f"{len(doubts) - _DOUBTS_SHOWN:,} more like that. " if len(doubts) > _DOUBTS_SHOWN else ""
        complain(f"note: {more}Where the error is meant, say so with `expect: {{throws: NAME}}`.")
    for engine, counts in summary.counts().items():
        if 0 < summary.cases == counts[Verdict.UNSUPPORTED]:
            complain(f"note: {engine} was judged on no case: all are unsupported")
