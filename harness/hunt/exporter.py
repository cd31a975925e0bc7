"""What `fndiff export` does: from runs, case files and scripts to a folder of tests and bug reports."""

import os
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.corpus.reader import case_file_text
from harness.corpus.selection import Selection
from harness.errors import FndiffError
from harness.files import write_text
from harness.hunt.export import NotExportable, bug_report, file_stem, test262_file
from harness.hunt.listed import ListedCase, cases_of_faults, ids_by_mode, open_faults_of, write_case_file
from harness.hunt.scripts import cases_of
from harness.judge.faults import Fault, faults
from harness.judge.findings import Finding
from harness.judge.grouping import short_hash
from harness.judge.verdict import Row
from harness.oracle.derive import derive, survey
from harness.oracle.expectation import Derivation
from harness.pipeline.examiner import Prepared
from harness.pipeline.run import run
from harness.pipeline.setup import Setup
from harness.results.lookup import find_finding, named
from harness.results.manifest import Manifest
from harness.results.packing import PackedRun
from harness.results.store import StoredRun
from harness.results.summary import Summary
from harness.scripts.questions import Question
from harness.text import slug


@dataclass(frozen=True)
class _Report:
    finding: Finding
    manifest: Manifest


@dataclass
class Exporter:
    out: Path
    setup: Setup
    holder: str  # of the tests' copyright
    read_script: Callable[[str], Question]
    leave_out: Callable[[str, NotExportable], None]  # is told what has no such form, and why
    tests: int = 0
    reports: int = 0
    tried: set[str] = field(default_factory=set)  # the ids of cases

    def export(self, selection: Selection, runs: Sequence[Path], finding_ids: Sequence[str]) -> None:
        """With runs or findings, only the cases of the paths that `selection` names are exported too."""
        selection = replace(selection, paths=tuple(map(self._case_file, selection.paths)))
        runs = runs or list(dict.fromkeys(find_finding(name).run.folder for name in finding_ids))
        reports = self._stored_findings(runs, finding_ids)
        has_cases = not runs or bool(selection.paths)
        if has_cases and self.setup.engines:
            reports += _findings(Summary.of(*_run(self.setup, selection)))
        for report in reports:
            example = report.finding.example
            self._write_test(example, survey(example.as_case()), report.finding.clause)
        if has_cases and selection.size:
            self._write_tests(selection)
        for report in reports:
            self._write_report(report)

    def export_listed(self) -> None:
        """The tests that test262 lacks, and a report for each open fault of the engines that are named."""
        own: dict[str, list[Fault]] = {}
        if self.setup.engines:
            with self.setup.start() as examiner:
                own = {engine.option: open_faults_of(engine) for engine in examiner.engines}
        cases = cases_of_faults(fault for fault in faults().values() if fault.is_counted)
        path = self.out / "listed-faults.yaml"
        write_case_file(path, cases)
        lacking = tuple(case.id for case in cases if case.fault.is_new_to_test262)
        self._write_tests(Selection((path,), ids=lacking))
        for option, listed in own.items():
            self._report_listed(option, path, [case for case in cases if case.fault in listed])

    def _report_listed(self, option: str, path: Path, cases: Sequence[ListedCase]) -> None:
        """Each from the first of its cases that fails, since a report must hold for the user's build."""
        failures: dict[str, Summary] = {}
        for mode, ids in ids_by_mode(cases).items():
            setup = replace(self.setup, engines=[option], mode=mode)
            manifest, rows = _run(setup, Selection((path,), ids=ids))
            failures |= {row.case: Summary.of(manifest, [row]) for row in rows}
        for name in dict.fromkeys(case.fault.id for case in cases):
            shown = [failures[case.id] for case in cases if case.fault.id == name and case.id in failures]
            if shown:
                finding = replace(shown[0].findings.in_order()[0], id=short_hash(name), fault=faults()[name])
                self._write_report(_Report(finding, shown[0].manifest))
            else:
                self.leave_out(f"the report of {name}", NotExportable(f"it does not show on {option}"))

    def _case_file(self, path: Path) -> Path:
        """A script is first written as a case file."""
        if _holds_cases(path):
            return path
        name = slug(path.stem) if os.path.isfile(path) else "snippet"
        cases = list(cases_of(self.read_script(str(path)), self.setup, name))
        if not cases:
            raise FndiffError(f"{name}: nothing that it shows can be made an ordinary case")
        written = self.out / f"{name}.yaml"
        write_text(written, case_file_text(*cases))
        return written

    def _stored_findings(self, runs: Iterable[Path], names: Sequence[str]) -> list[_Report]:
        summaries = [PackedRun.of(StoredRun.open(folder)).summary for folder in runs]
        ids = {_id_of(name, summaries) for name in sorted(names)}
        reports = [report for summary in summaries for report in _findings(summary)]
        if ids:
            reports = [report for report in reports if report.finding.id in ids]
        if self.setup.engines:
            reports = [report for report in reports if report.finding.answer.engine in self.setup.engines]
        return reports

    def _write_tests(self, selection: Selection) -> None:
        for index, case in selection:
            derivation = derive(case)
            row = Prepared(index, case, derivation, None).row([])
            self._write_test(row, derivation, row.clause(None), case.description)

    def _write_test(self, row: Row, derivation: Derivation, clause: str, title: str | None = None) -> None:
        if row.case in self.tried:
            return
        self.tried.add(row.case)
        try:
            case = replace(row.as_case(), description=title)
            text = test262_file(case, derivation, row.expected, clause, self.holder)
        except NotExportable as reason:
            self.leave_out(row.case, reason)
            return
        self.out.mkdir(parents=True, exist_ok=True)
        (self.out / f"{file_stem(row.case)}.js").write_bytes(text.encode())
        self.tests += 1

    def _write_report(self, report: _Report) -> None:
        finding = report.finding
        try:
            text = bug_report(finding, report.manifest)
        except NotExportable as reason:
            self.leave_out(f"the report of {finding.id}", reason)
            return
        write_text(self.out / f"{slug(finding.answer.engine)}-{finding.id}.md", text)
        self.reports += 1


def _run(setup: Setup, selection: Selection) -> tuple[Manifest, list[Row]]:
    """Only the rows in which something fails are kept."""
    with setup.start() as examiner:
        paths = list(map(str, selection.paths))
        manifest = examiner.manifest(selection.digest, selection.size, paths=paths)
        rows = (row for chunk in run(examiner, selection, selection.size, list) for row in chunk.kept)
        return manifest, [row for row in rows if any(answer.failed for answer in row.answers)]


def _holds_cases(path: Path) -> bool:
    """A case file may have any ending but a script's."""
    is_script = re.fullmatch(r"\.[cm]?[jt]sx?", path.suffix.lower()) and not os.path.isdir(path)
    return path.suffix.lower() in (".yaml", ".yml", ".json") or (os.path.exists(path) and not is_script)


def _id_of(name: str, summaries: Sequence[Summary]) -> str:
    for summary in reversed(summaries):
        finding = named(summary.findings, name)
        if finding:
            return finding.id
    raise FndiffError(f"there is no finding `{name}`")


def _findings(summary: Summary) -> list[_Report]:
    if summary.manifest.options.command == "scan":
        raise FndiffError("the findings of a scan are not cases; `fndiff reduce ID` makes one of each")
    return [_Report(finding, summary.manifest) for finding in summary.findings.of_each_engine()]
