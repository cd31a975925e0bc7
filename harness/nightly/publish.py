"""The end of a night: merge what ran, compare it with earlier nights, and write the reports."""

import html
import shutil
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from harness.files import write_text
from harness.nightly import github, layout
from harness.nightly.archive import Archive, Excerpt, inherit
from harness.nightly.parts import gather_parts
from harness.pipeline.record import Watcher, record_rows
from harness.report.contents import Report
from harness.report.html import write_report
from harness.report.junit import write_junit
from harness.report.markdown import escape, report_markdown
from harness.results.diff import Change, Diff
from harness.results.merge import merged_manifest, merged_rows
from harness.results.packing import PackedRun
from harness.results.store import StoredRun, set_aside

INDEX = layout.SITE / "index.html"

_BROKEN = "This night is broken"


@dataclass
class Page:
    packed: PackedRun
    report: Report
    folder: str  # in the site

    @property
    def has_regression(self) -> bool:
        return bool(self.report.diff and self.report.diff.counts[Change.REGRESSION])


@dataclass
class Night:
    pages: list[Page]  # the most urgent first
    problems: list[str]  # why the night is broken, if it is

    @property
    def has_regression(self) -> bool:
        return any(page.has_regression for page in self.pages)


def publish(previous: Path, expected: Collection[str] = ()) -> Night:
    """Without `expected`, the engines that earlier nights had are expected."""
    parts = gather_parts()
    names = set(map(layout.name_of, expected))
    remembered = None
    if names:
        remembered = names | parts.engines
    archive = inherit(previous / layout.MERGED.name, parts.whole, remembered)
    parts.expect(names or [name for run in archive.before for name in run.engines])
    problems = [f"{name}: {reason}" for name, reason in sorted(parts.problems.items())]
    problems += [f"an earlier night cannot be compared with: {reason}" for reason in archive.problems]

    pages = []
    _remove_old_reports()
    if parts.whole:
        tonight = record_rows(
            layout.MERGED, merged_manifest(parts.whole), merged_rows(parts.whole), Watcher()
        )
        write_junit(layout.SITE / "junit.xml", tonight.summary, tonight.run.rows())
        history = [*archive.history, tonight.run.manifest] if archive.history else []
        pages.append(Page(tonight, Report(tonight.run, tonight.summary, history=history), "trend"))
        pages += _comparisons(archive, tonight.run, problems)
    else:
        set_aside(layout.MERGED)
        problems = problems or [f"no engine has run: {layout.RUNS} holds nothing"]
    for run in parts.apart:
        packed = PackedRun.of(run)
        pages.append(Page(packed, Report(run, packed.summary), f"apart/{run.folder.name}"))

    # An earlier night may know of a regression that the baselines cannot: lead with whichever is red.
    night = Night(sorted(pages, key=lambda page: not page.has_regression), problems)
    _write_site(night)
    _write_summaries(night)
    return night


def _comparisons(archive: Archive, tonight: StoredRun, problems: list[str]) -> list[Page]:
    """One for each earlier night that is the last to have some of tonight's engines."""
    pages: list[Page] = []
    engines = {engine.name for engine in tonight.manifest.engines}
    for old in archive.before:
        shared = engines.intersection(old.engines)
        if shared:
            diff = Diff(Excerpt.of(old.whole, shared), Excerpt.of(tonight, shared))
            packed = PackedRun.of(diff.new, diff.rows())
            folder = f"changes/since-{old.folder.name}" if pages else "changes"
            pages.append(Page(packed, Report(diff.new, packed.summary, diff), folder))
            if not diff.compared:
                problems.append(f"{', '.join(sorted(shared))}: no case in common with the night before")
    return pages


def _remove_old_reports() -> None:
    """A report that tonight does not write again must not pass for tonight's."""
    for pattern in ("junit.xml", "trend/report.html", "changes/**/report.html", "apart/*/report.html"):
        for file in list(layout.SITE.glob(pattern)):
            file.unlink()
    (layout.ROOT / "changes.md").unlink(missing_ok=True)


def _write_site(night: Night) -> None:
    paths = []
    for page in night.pages:
        page.report.problems = night.problems
        paths.append(write_report(page.packed, layout.SITE / page.folder / "report.html", page.report))
        page.report.problems = ()  # the other summaries tell them once
    if paths:
        shutil.copyfile(paths[0], INDEX)
        return
    items = "".join(f"<li>{html.escape(problem)}</li>" for problem in night.problems)
    head = '<!DOCTYPE html><meta charset="utf-8"><title>fndiff</title>'
    write_text(INDEX, f"{head}<h1>{_BROKEN}</h1><ul>{items}</ul>\n")


def _write_summaries(night: Night) -> None:
    def markdown(pages: Sequence[Page]) -> str:
        return "\n".join(report_markdown(page.report) for page in pages)

    banner = ""
    if night.problems:
        items = "".join(f"- {escape(problem)}\n" for problem in night.problems)
        banner = f"# {_BROKEN}\n\n{items}\n"
    write_text(
        layout.ROOT / "summary.md", banner + markdown([page for page in night.pages if not page.report.diff])
    )
    comparisons = [page for page in night.pages if page.report.diff]
    if comparisons:
        write_text(layout.ROOT / "changes.md", markdown(comparisons))
    github.add_to_job_summary(banner + markdown(night.pages))
