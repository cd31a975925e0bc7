"""fndiff report, diff and merge: the commands that work on stored runs."""

import json
import sys
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import click

from harness.cli import options
from harness.cli.output import Output
from harness.errors import FndiffError
from harness.files import write_text
from harness.judge.verdict import Row
from harness.pipeline.record import record_rows
from harness.report.html import write_report
from harness.report.lines import say
from harness.report.markdown import diff_markdown, summary_markdown
from harness.report.terminal import print_diff
from harness.results import baseline_file
from harness.results.baseline import Baseline
from harness.results.diff import Change, Diff, diff_runs
from harness.results.lines import encode_rows
from harness.results.manifest import Manifest
from harness.results.merge import merged_manifest, merged_rows
from harness.results.packing import PackedRun
from harness.results.store import StoredRun

_markdown = click.option("--markdown", type=options.FILE, help="Also write a Markdown summary to this file.")


def _rows(run: StoredRun, baseline: Baseline | None) -> Iterator[Row]:
    asked = run.manifest.options
    return (baseline.mark(row, asked.mode, asked.edition) for row in run.rows()) if baseline else run.rows()


def _require_complete(run: StoredRun) -> None:
    """A gate must not open on the cases that never ran."""
    if not run.manifest.complete:
        raise FndiffError(f"{run.folder} is incomplete, so only its results so far were compared")


def _history(runs: list[StoredRun]) -> list[Manifest]:
    return [
        replace(run.manifest, counts=run.manifest.counts or PackedRun.of(run).summary.counts())
        for run in runs
    ]


@click.command()
@click.argument("runs", nargs=-1, required=True, type=options.PATH, metavar="RUN...")
@options.out("Where report.html goes. Default: the newest run's folder.")
@click.option("--junit", type=options.FILE, help="Also write JUnit XML to this file.")
@_markdown
@options.baseline
@options.update_baseline
@options.exit_zero
@options.output_format
def report(
    runs: tuple[Path, ...],
    out: Path | None,
    junit: Path | None,
    markdown: Path | None,
    baseline: Path | None,
    update_baseline: bool,
    exit_zero: bool,
    output_format: str,
) -> None:
    """Report on a stored run.

    Given several, it reports on the newest and plots the trend. It exits 1 only against a --baseline.
    """
    if update_baseline and not baseline:
        raise click.UsageError("--update-baseline needs --baseline FILE")
    unique = {run.folder.resolve(): run for run in map(StoredRun.open, runs)}
    stored = sorted(unique.values(), key=lambda run: run.manifest.started)
    newest = stored[-1]
    # The report shows what was news before the update, or accepting a red night would paint it green.
    is_first = baseline is not None and update_baseline and not baseline.exists()
    known = baseline_file.read_baseline(baseline) if baseline and not is_first else None
    if baseline and update_baseline:
        baseline_file.update_baseline(baseline, newest.manifest, newest.rows())
        say(f"Baseline updated: {baseline}", err=output_format != "text")
    packed, output = PackedRun.of(newest, _rows(newest, known)), Output(output_format)
    for row in () if output.is_text else _rows(newest, known):
        sys.stdout.buffer.write(encode_rows([row], newest.manifest.options.mode))
    if junit:
        from harness.report.junit import write_junit  # its XML library is slow to import

        write_junit(junit, newest.manifest, _rows(newest, known))
    if markdown:
        write_text(markdown, summary_markdown(packed.summary))
    output.conclude(
        packed, path=out and out / "report.html", history=_history(stored) if len(stored) > 1 else ()
    )
    if baseline and not update_baseline:
        _require_complete(newest)
        packed.summary.require_judged()
        options.finish(packed.summary.unexpected > 0, exit_zero)


@click.command()
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
@options.out("Where report.html goes. Default: NEW/diff.html.")
@_markdown
@options.exit_zero
@options.output_format
def diff(
    old: Path, new: Path, out: Path | None, markdown: Path | None, exit_zero: bool, output_format: str
) -> None:
    """List what changed between two runs.

    It exits 1 if a case that passed now fails, crashes, hangs or is unsupported.
    """
    changes = diff_runs(StoredRun.open(old), StoredRun.open(new))
    page = out / "report.html" if out else changes.new.folder / "diff.html"
    write_report(PackedRun.of(changes.new), page, changes)
    if markdown:
        write_text(markdown, diff_markdown(changes))
    if output_format == "text":
        print_diff(changes)
    else:
        for record in _change_records(changes):
            click.echo(json.dumps(record))
    say(f"Report: {page}", err=output_format != "text")
    _require_complete(changes.new)
    if not changes.compared:
        raise FndiffError("nothing was compared: the runs have no case in common on any engine")
    options.finish(changes.count(Change.REGRESSION) > 0, exit_zero)


def _change_records(changes: Diff) -> Iterator[Mapping[str, object]]:
    """The new run's result for each change, with the change and the old verdict added."""
    groups = {(case, group.new.engine): group for group in changes.groups for case in group.cases}
    for row in changes.new.rows() if groups else ():
        for answer in row.answers:
            if group := groups.get((row.case, answer.engine)):
                line = encode_rows([replace(row, answers=[answer])], changes.new.manifest.options.mode)
                yield {
                    "change": group.change,
                    "old_verdict": group.old.verdict,
                    "old_kind": group.old.kind,
                } | json.loads(line)
    for change, key, names in (
        ("added-engine", "engine", changes.added_engines),
        ("removed-engine", "engine", changes.removed_engines),
        ("added-case", "case", changes.added_cases),
        ("removed-case", "case", changes.removed_cases),
    ):
        yield from ({"change": change, key: name} for name in names)


@click.command()
@click.argument("runs", nargs=-1, required=True, type=options.PATH, metavar="RUN...")
@options.out("The folder of the joined run.", required=True)
@options.output_format
def merge(runs: tuple[Path, ...], out: Path, output_format: str) -> None:
    """Join shards, or runs of single engines, into one run."""
    parts = [StoredRun.open(path) for path in runs]
    if any(part.folder.resolve() == out.resolve() for part in parts):
        raise FndiffError(f"--out {out} is one of the runs to be merged")
    output = Output(output_format)
    output.conclude(packed := record_rows(out, merged_manifest(parts), merged_rows(parts), output))
    packed.summary.require_judged()
