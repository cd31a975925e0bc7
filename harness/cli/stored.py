"""fndiff report, diff and merge: the commands that work on stored runs."""

import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import click

from harness.cli import options
from harness.cli.output import Output
from harness.errors import FndiffError
from harness.files import write_text
from harness.judge.verdict import Row
from harness.pipeline.record import record_rows
from harness.report.contents import Report
from harness.report.lines import say
from harness.report.markdown import report_markdown
from harness.results import baseline_update
from harness.results.baseline import Baseline
from harness.results.baseline_file import read_baseline
from harness.results.diff import CHANGES, Change, Diff
from harness.results.history import with_totals
from harness.results.lines import encode_rows
from harness.results.merge import merged_manifest, merged_rows
from harness.results.packing import PackedRun
from harness.results.store import StoredRun

_markdown = click.option("--markdown", type=options.FILE, help="Also write a Markdown summary to this file.")


def _rows(run: StoredRun, baseline: Baseline | None) -> Iterator[Row]:
    asked = run.manifest.options
    if baseline:
        return (baseline.mark(row, asked.mode, asked.edition) for row in run.rows())
    return run.rows()


def _require_complete(run: StoredRun) -> None:
    """A gate must not open on the cases that never ran."""
    if not run.manifest.complete:
        raise FndiffError(f"{run.folder} is incomplete, so only its results so far were compared")


@click.command()
@click.argument("runs", nargs=-1, required=True, type=options.PATH, metavar="RUN...")
@options.out("Where report.html goes. Default: the newest run's folder.")
@click.option("--junit", type=options.FILE, help="Also write JUnit XML to this file.")
@_markdown
@options.baseline
@options.update_baseline
@options.strict_baseline
@options.exit_zero
@options.verbose
@options.output_format
def report(
    runs: tuple[Path, ...],
    out: Path | None,
    junit: Path | None,
    markdown: Path | None,
    baseline: Path | None,
    update_baseline: bool,
    strict_baseline: bool,
    exit_zero: bool,
    output_format: str,
) -> None:
    """Report on a stored run.

    Given several, it reports on the newest, and tells when each finding was first and last seen.
    It exits 1 only against a --baseline.
    """
    if update_baseline and not baseline:
        raise click.UsageError("--update-baseline needs --baseline FILE")
    if strict_baseline and not baseline:
        raise click.UsageError("--strict-baseline needs --baseline FILE")
    unique = {run.folder.resolve(): run for run in map(StoredRun.open, runs)}
    stored = sorted(unique.values(), key=lambda run: run.manifest.started)
    newest = stored[-1]
    # The report shows what was news before the update, or accepting a red night would paint it green.
    is_first = baseline is not None and update_baseline and not baseline.exists()
    asked = newest.manifest.options
    known = None
    if baseline and not is_first:
        known = read_baseline(baseline, asked.are_shipped_cases)
        asked.baseline = str(baseline)
        asked.update_baseline = update_baseline
        asked.strict_baseline = strict_baseline
    if baseline and update_baseline:
        baseline_update.update_baseline(baseline, newest.manifest, newest.rows())
        say(f"Baseline updated: {baseline}", err=output_format != "text")
    packed, output = PackedRun.of(newest, _rows(newest, known)), Output(output_format)
    if not output.is_text:
        for row in _rows(newest, known):
            sys.stdout.buffer.write(encode_rows([row], newest.manifest.options.mode))
    if junit:
        from harness.report.junit import write_junit  # its XML library is slow to import

        write_junit(junit, packed.summary, _rows(newest, known))
    history = []
    if len(stored) > 1:
        history = [*map(with_totals, stored[:-1]), with_totals(newest, packed.summary)]
    report = Report(newest, packed.summary, history=history)
    if markdown:
        write_text(markdown, report_markdown(report))
    output.conclude(packed, out and out / "report.html", report)
    if baseline and not update_baseline:
        _require_complete(newest)
        packed.summary.require_judged()
        options.finish(packed.summary.is_red, exit_zero)


@click.command()
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
@options.out("Where report.html goes. Default: NEW/diff.html.")
@_markdown
@options.exit_zero
@options.verbose
@options.output_format
def diff(
    old: Path, new: Path, out: Path | None, markdown: Path | None, exit_zero: bool, output_format: str
) -> None:
    """List what changed between two runs.

    It exits 1 if a case that passed now fails, crashes, hangs or is unsupported.
    """
    changes = Diff(StoredRun.open(old), StoredRun.open(new))
    rows = changes.rows() if output_format == "text" else _printing_changes(changes)
    packed = PackedRun.of(changes.new, rows)
    report = Report(changes.new, packed.summary, changes)
    if markdown:
        write_text(markdown, report_markdown(report))
    Output(output_format).conclude(
        packed, out / "report.html" if out else changes.new.folder / "diff.html", report
    )
    _require_complete(changes.new)
    if not changes.compared:
        raise FndiffError("nothing was compared: the runs have no case in common on any engine")
    options.finish(changes.counts[Change.REGRESSION] > 0, exit_zero)


def _printing_changes(changes: Diff) -> Iterator[Row]:
    """Prints the new run's result for each change, with the change and the old verdict added."""
    for row in changes.rows():
        for answer in row.answers:
            if answer.baseline in CHANGES:
                old = answer.before
                line = encode_rows([replace(row, answers=[answer])], changes.new.manifest.options.mode)
                change = {
                    "change": CHANGES[answer.baseline],
                    "old_verdict": old.verdict if old else "pass",
                    "old_kind": old and old.kind,
                }
                click.echo(json.dumps(change | json.loads(line)))
        yield row
    for (how, noun), names in changes.membership.items():
        for name in names:
            click.echo(json.dumps({"change": f"{how}-{noun}", noun: name}))


@click.command()
@click.argument("runs", nargs=-1, required=True, type=options.PATH, metavar="RUN...")
@options.out("The folder of the joined run.", required=True)
@options.verbose
@options.output_format
def merge(runs: tuple[Path, ...], out: Path, output_format: str) -> None:
    """Join shards, or runs of single engines, into one run."""
    parts = [StoredRun.open(path) for path in runs]
    if any(part.folder.resolve() == out.resolve() for part in parts):
        raise FndiffError(f"--out {out} is one of the runs to be merged")
    output = Output(output_format)
    packed = record_rows(out, merged_manifest(parts), merged_rows(parts), output)
    output.conclude(packed)
    packed.summary.require_judged()
