"""fndiff export"""

from dataclasses import replace
from pathlib import Path

import click

from harness.cli import options
from harness.cli.finding import is_meant, run_option
from harness.corpus.selection import Selection
from harness.errors import FndiffError
from harness.hunt.exporter import Exporter
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.scripts.snippets import read_snippet
from harness.text import counted


@click.command()
@options.selection
@options.setup
@click.option(
    "--finding", "finding_ids", multiple=True, metavar="ID", help="Only this finding of a run; repeatable."
)
@click.option(
    "--listed",
    is_flag=True,
    help="The tests that test262 lacks, and with -e a report for each of that engine's open faults.",
)
@click.option(
    "--copyright",
    "holder",
    default="the authors of this test",
    metavar="HOLDER",
    help="The copyright holder to name in the tests' headers.",
)
@options.out("The folder for the tests and reports.", required=True)
@run_option
def export(
    selection: Selection,
    setup: Setup,
    finding_ids: tuple[str, ...],
    listed: bool,
    run_folder: Path | None,
    holder: str,
    out: Path,
) -> None:
    """Write cases as test262 tests, and findings as bug reports.

    A PATH is a case file, a folder of them, or a stored run. A run gives a test and a Markdown report
    for each finding. Cases give a test each, and with -e also a report for each finding on that engine.
    A finding's id may stand for a PATH or for a case's. A script, as for `check`, gives a case file
    with a case for each function that it shows, and is exported as that.
    """
    if listed and (selection != Selection() or finding_ids or run_folder):
        raise click.UsageError("--listed chooses its own cases, so it takes no path, case, finding or run")
    runs, files, findings = [], [], list(finding_ids)
    for path in selection.paths:
        if (path / "run.json").is_file():
            runs.append(path)
        elif is_meant(str(path), (), None):
            findings.append(str(path))
        else:
            files.append(path)
    if run_folder:
        runs.append(run_folder)
    findings += [name for name in selection.ids if is_meant(name, tuple(files), None)]
    case_ids = tuple(name for name in selection.ids if name not in findings)
    exporter = Exporter(
        out,
        setup,
        holder,
        read_script=lambda text: read_snippet(text, None, None, ()),
        leave_out=lambda what, reason: say(f"left out {what}: {reason}", err=True),
    )
    if listed:
        exporter.export_listed()
    else:
        exporter.export(replace(selection, paths=tuple(files), ids=case_ids), runs, findings)
    say(f"{counted(exporter.tests, 'test')} and {counted(exporter.reports, 'bug report')} in {out}")
    if exporter.tried and not (exporter.tests or exporter.reports):
        raise FndiffError("nothing could be exported")
