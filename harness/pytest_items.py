"""The items of the pytest plugin: one for each case and engine, answered a batch at a time."""

import re
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

import pytest

from harness.corpus.case import Case
from harness.corpus.selection import Selection
from harness.engines.engine import Engine
from harness.errors import FndiffError
from harness.files import read_text
from harness.judge.verdict import Row, Standing, Verdict
from harness.pipeline.examiner import Examiner, refusal_of
from harness.pipeline.run import run
from harness.pipeline.setup import Setup
from harness.report.contents import explained, remark_lines
from harness.report.phrases import state_phrase
from harness.results.additions import are_shipped
from harness.results.baseline import Baseline
from harness.results.baseline_file import read_baseline
from harness.text import visible

# Under xdist a worker cannot know which items will be its own, so it runs a few of its neighbours' too.
_BATCH = {"batch": 500, "file": 20, "isolated": 1}
_VERDICT = "fndiff-verdict"


class Collector:
    def __init__(self, config: pytest.Config) -> None:
        self.config = config
        self.setup = Setup(
            *(
                config.getoption(f"fndiff_{name}")
                for name in ("engine", "engines_file", "mode", "edition", "timeout")
            )
        )
        self._resources = ExitStack()
        self._verdicts: set[object] = set()
        self._rows: dict[CaseItem, Row | None] = {}

    @cached_property
    def examiner(self) -> Examiner:
        return self._resources.enter_context(
            self.setup.start(cached=not self.config.getoption("fndiff_no_cache"))
        )

    @cached_property
    def baseline(self) -> Baseline:
        path = self.config.getoption("fndiff_baseline")
        return read_baseline(path) if path else Baseline()

    @property
    def is_strict(self) -> bool:
        return bool(self.config.getoption("fndiff_strict_baseline") or self.config.getini("xfail_strict"))

    def pytest_unconfigure(self) -> None:
        self._resources.close()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        """From the reports, since under xdist the items run elsewhere."""
        self._verdicts.update(value for key, value in report.user_properties if key == _VERDICT)

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        is_worker = hasattr(self.config, "workerinput")
        if (
            not is_worker
            and self._verdicts == {Verdict.UNSUPPORTED}
            and session.exitstatus == pytest.ExitCode.OK
        ):
            session.exitstatus = 2

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        if self._verdicts == {Verdict.UNSUPPORTED}:
            terminalreporter.write_line("fndiff: no case was judged on any engine", red=True)

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> "CaseFile | None":
        if file_path.suffix.lower() in (".yaml", ".yml") and self._is_wanted(file_path, parent):
            return CaseFile.from_parent(parent, path=file_path)
        return None

    def _is_wanted(self, path: Path, parent: pytest.Collector) -> bool:
        if any(path.match(pattern) for pattern in self.config.getini("fndiff_files")):
            return True
        if not self.config.getoption("fndiff"):
            return False
        try:
            return (
                parent.session.isinitpath(path)
                or re.search(r"""(?m)^\{?["']?cases["']?\s*:""", read_text(path)) is not None
            )
        except FndiffError:
            return True  # collecting it gives the error

    def result(self, item: "CaseItem") -> Row | None:
        """None for a case that the oracle has no answer for."""
        if item not in self._rows:
            items = item.session.items
            following = items[items.index(item) :] if item in items else [item]
            peers = (
                other for other in following if isinstance(other, CaseItem) and other.engine is item.engine
            )
            self._run([peer for peer, _ in zip(peers, range(_BATCH[self.setup.mode]), strict=False)])
        return self._rows.pop(item)

    def _run(self, items: "list[CaseItem]") -> None:
        examiner = replace(self.examiner, engines=(items[0].engine,))
        cases = enumerate(item.case for item in items)
        self._rows |= dict.fromkeys(items)
        self.baseline.for_shipped_cases = are_shipped({item.path for item in items})
        for chunk in run(examiner, cases, len(items), list, baseline=self.baseline, skips_unjudged=True):
            self._rows |= {items[row.index]: row for row in chunk.kept}


def _collector(config: pytest.Config) -> Collector:
    collector = config.pluginmanager.get_plugin("fndiff-collector")
    assert isinstance(collector, Collector)
    return collector


class CaseFile(pytest.File):
    def collect(self) -> Iterator["CaseItem"]:
        collector = _collector(self.config)
        try:
            cases = [case for _, case in Selection((self.path,), self.config.getoption("fndiff_full"))]
            engines = collector.examiner.engines
            if not (setup := collector.setup).engines:
                collector.baseline.require_engines(
                    [item.label for item in engines], setup.mode, setup.edition
                )
        except FndiffError as error:
            raise self.CollectError(str(error)) from None
        for case in cases:
            for engine in engines:
                name = visible(f"{case.id}[{engine.label}]").replace("::", ":")
                yield CaseItem.from_parent(self, name=name, case=case, engine=engine)


class CaseItem(pytest.Item):
    def __init__(self, *, case: Case, engine: Engine, **given: Any) -> None:
        super().__init__(**given)
        self.case, self.engine = case, engine
        self.extra_keyword_matches.update(case.tags)

    def runtest(self) -> None:
        collector = _collector(self.config)
        row = collector.result(self)
        if row is None:
            pytest.fail(visible(str(refusal_of(self.case))), pytrace=False)
        (answer,) = row.answers
        self.user_properties.append((_VERDICT, answer.verdict.value))
        remarks = "".join(f"; {label} {text}" for label, text in remark_lines([(answer.bug, answer.note)]))
        state = visible(
            "new to the corpus: " * (answer.baseline is Standing.ADDED) + state_phrase(answer) + remarks
        )
        if answer.baseline is Standing.FIXED and collector.is_strict:
            pytest.fail(
                f"[XPASS(strict)] a known failure is fixed; update the baseline{visible(remarks)}",
                pytrace=False,
            )
        if answer.unexpected:
            manifest = collector.examiner.manifest("", 1, paths=[str(self.path)])
            lines = explained(row, answer, manifest.command_for(row.case, answer.engine))
            pytest.fail(
                "\n".join([state, *(f"{label:9}{visible(text)}" for label, text in lines)]), pytrace=False
            )
        if answer.failed:
            pytest.xfail(state)
        if answer.verdict != Verdict.PASS:
            pytest.skip(state)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, int(self.case.place.rpartition(":")[2]) - 1, self.name
