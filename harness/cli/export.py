"""fndiff export"""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import click

from harness.cli import options
from harness.cli.finding import is_meant, run_option
from harness.cli.snippet import read_snippet
from harness.corpus.reader import case_file_text
from harness.corpus.selection import Selection
from harness.errors import FndiffError
from harness.files import write_text
from harness.hunt.export import NotExportable, bug_report, file_stem, test262_file
from harness.hunt.scripts import cases_of
from harness.judge.findings import Finding
from harness.judge.verdict import Row
from harness.oracle.derive import derive, survey
from harness.oracle.expectation import Derivation
from harness.pipeline.examiner import Prepared
from harness.pipeline.run import run
from harness.pipeline.setup import Setup
from harness.report.lines import say
from harness.results.lookup import find_finding
from harness.results.manifest import Manifest
from harness.results.packing import PackedRun
from harness.results.store import StoredRun
from harness.results.summary import Summary
from harness.text import counted, slug


@click.command()
@options.selection
@options.setup
@click.option(
    "--finding", "finding_ids", multiple=True, metavar="ID", help="Only this finding of a run; repeatable."
)
@click.option(
    "--copyright",
    "holder",
    default="the authors of this test",
    metavar="HOLDER",
    help="For the tests' headers.",
)
@options.out("The folder for the tests and reports.", required=True)
@run_option
def export(
    selection: Selection,
    setup: Setup,
    finding_ids: tuple[str, ...],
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
    runs = [path for path in selection.paths if (path / "run.json").is_file()]
    files = tuple(path for path in selection.paths if path not in runs and not is_meant(str(path), (), None))
    named = [str(path) for path in selection.paths if path not in (*runs, *files)]
    named += [*finding_ids, *(name for name in selection.ids if is_meant(name, files, None))]
    files = tuple(path if _holds_cases(path) else _cases_of_script(str(path), setup, out) for path in files)
    selection = replace(
        selection, paths=files, ids=tuple(name for name in selection.ids if name not in named)
    )
    runs += [run_folder] if run_folder else []
    runs = runs or list({find_finding(name).run.folder: None for name in named})
    summaries = [PackedRun.of(StoredRun.open(folder)).summary for folder in runs]
    chosen = {name: found.id for name in named for item in summaries if (found := item.findings.named(name))}
    if unknown := set(named) - chosen.keys():
        raise FndiffError(f"there is no finding `{min(unknown)}`")
    findings = [
        (finding, manifest)
        for summary in summaries
        for finding, manifest in _findings(summary, setup)
        if not named or finding.id in chosen.values()
    ]
    written: dict[str, bool] = {}

    def write_test(row: Row, derivation: Derivation, clause: str) -> None:
        if row.case not in written:
            written[row.case] = _write_test(out, row, derivation, clause, holder)

    has_cases = not runs or bool(files)
    if has_cases and setup.engines:
        findings += _findings(_run(selection, setup), Setup())
    for finding, _ in findings:
        write_test(finding.example, survey(finding.example.as_case()), finding.clause)
    for index, case in selection if has_cases and selection.size else ():
        derivation = derive(case)
        row = Prepared(index, case, derivation, None).row([])
        write_test(row, derivation, row.clause(None))
    tests = sum(written.values())
    for finding, manifest in findings:
        try:
            write_text(out / f"{slug(finding.answer.engine)}-{finding.id}.md", bug_report(finding, manifest))
        except NotExportable as reason:
            say(f"left out the report of {finding.id}: {reason}", err=True)
    say(f"{counted(tests, 'test')} and {counted(len(findings), 'bug report')} in {out}")
    if written and not (tests or findings):
        raise FndiffError("nothing could be exported")


def _holds_cases(path: Path) -> bool:
    """A case file may have any ending but a script's."""
    is_script = re.fullmatch(r"\.[cm]?[jt]sx?", path.suffix.lower()) and not os.path.isdir(path)
    return path.suffix.lower() in (".yaml", ".yml", ".json") or (os.path.exists(path) and not is_script)


def _cases_of_script(text: str, setup: Setup, out: Path) -> Path:
    name = slug(Path(text).stem) if os.path.isfile(text) else "snippet"
    question = read_snippet(text, None, None, ())
    if not (cases := list(cases_of(question, setup, name))):
        raise FndiffError(f"{name}: nothing that it shows can be made an ordinary case")
    write_text(path := out / f"{name}.yaml", case_file_text(*cases))
    return path


def _findings(summary: Summary, setup: Setup) -> Iterator[tuple[Finding, Manifest]]:
    if summary.manifest.options.command == "scan":
        raise FndiffError("the findings of a scan are not cases; `fndiff reduce ID` makes one of each")
    for finding in summary.findings.of_each_engine():
        if not setup.engines or finding.answer.engine in setup.engines:
            yield finding, summary.manifest


def _run(selection: Selection, setup: Setup) -> Summary:
    with setup.start() as examiner:
        paths = list(map(str, selection.paths))
        summary = Summary(examiner.manifest(selection.digest, selection.size, paths=paths))
        for chunk in run(examiner, selection, selection.size, list):
            for row in chunk.kept:
                summary.add(row)
    return summary


def _write_test(out: Path, row: Row, derivation: Derivation, clause: str, holder: str) -> bool:
    try:
        text = test262_file(row.as_case(), derivation, row.expected, clause, holder)
    except NotExportable as reason:
        say(f"left out {row.case}: {reason}", err=True)
        return False
    out.mkdir(parents=True, exist_ok=True)
    (out / f"{file_stem(row.case)}.js").write_bytes(text.encode())
    return True
