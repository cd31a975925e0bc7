"""How the commands show a run: while it goes, and when it has ended."""

import sys
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

import click

from harness.cli.progress import progress_bar
from harness.pipeline.record import Watcher
from harness.report.contents import Report
from harness.report.html import write_report
from harness.report.lines import say
from harness.report.terminal import print_report
from harness.results.packing import PackedRun
from harness.results.store import StoredRun


class Output(Watcher, ExitStack):
    def __init__(self, output_format: str) -> None:
        super().__init__()
        self.is_text = output_format == "text"
        self.run: StoredRun | None = None
        self._show: Callable[[int], None] = lambda done: None

    def opened(self, stored: StoredRun) -> None:
        self.run = stored
        self._show = self.enter_context(progress_bar("Running", stored.manifest.total))

    def stored(self, lines: bytes, cases_done: int) -> None:
        if not self.is_text:
            sys.stdout.buffer.write(lines)
            sys.stdout.flush()
        self._show(cases_done)

    def say(self, text: str) -> None:
        """Standard output holds either text or results."""
        say(text, err=not self.is_text)

    def conclude(self, packed: PackedRun, path: Path | None = None, report: Report | None = None) -> None:
        report = report or Report(packed.run, packed.summary)
        path = write_report(packed, path, report)
        if self.is_text:
            print_report(report, click.get_current_context().meta.get("verbose", False))
        self.say(f"Report: {path}")
