"""The items of the pytest plugin: one for each case and engine, answered a batch at a time."""

import re
from collections.abc import Iterator
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import Any

import pytest

from harness.corpus.case import Case
from harness.corpus.selection import Selection
from harness.engines.engine import Engine
from harness.errors import FndiffError
from harness.files import read_text
from harness.judge.verdict import Row, Verdict
from harness.report.phrases import evidence, state_phrase
from harness.results.baseline import Baseline
from harness.results.baseline_file import read_baseline
from harness.results.manifest import Manifest
from harness.runner.pipeline import Bench, Prepared, row_of
from harness.runner.session import Setup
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
        self._prepared: dict[int, Prepared | FndiffError] = {}
        self._rows: dict[CaseItem, Row | FndiffError] = {}

    @cached_property
    def bench(self) -> Bench:
        return self._resources.enter_context(self.setup.bench())

    @cached_property
    def baseline(self) -> Baseline:
        path = self.config.getoption("fndiff_baseline")
        return read_baseline(path) if path else Baseline()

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

    def result(self, item: "CaseItem") -> Row | FndiffError:
        if item not in self._rows:
            items = item.session.items
            following = items[items.index(item) :] if item in items else [item]
            peers = (
                other for other in following if isinstance(other, CaseItem) and other.engine is item.engine
            )
            self._run([peer for peer, _ in zip(peers, range(_BATCH[self.setup.mode]), strict=False)])
        return self._rows.pop(item)

    def _run(self, items: "list[CaseItem]") -> None:
        runnable = {}
        for item in items:
            if isinstance(prepared := self._prepare(item.case), FndiffError):
                self._rows[item] = prepared
            elif item not in self._rows:
                runnable[item] = prepared
        answers = self.bench.answers(items[0].engine, list(runnable.values()))
        for (item, prepared), answer in zip(runnable.items(), answers, strict=True):
            self._rows[item] = self.baseline.mark(
                row_of(prepared, [answer]), self.setup.mode, self.setup.edition
            )

    def _prepare(self, case: Case) -> Prepared | FndiffError:
        """Once for all engines."""
        if id(case) not in self._prepared:
            try:
                self._prepared[id(case)] = self.bench.prepare(case)
            except FndiffError as error:
                self._prepared[id(case)] = error
        return self._prepared[id(case)]


def _collector(config: pytest.Config) -> Collector:
    collector = config.pluginmanager.get_plugin("fndiff-collector")
    assert isinstance(collector, Collector)
    return collector


class CaseFile(pytest.File):
    def collect(self) -> Iterator["CaseItem"]:
        collector = _collector(self.config)
        try:
            cases = [case for _, case in Selection((self.path,), self.config.getoption("fndiff_full"))]
            engines = collector.bench.engines
            collector.baseline.require_engines(collector.setup, collector.bench)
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
        if isinstance(row, FndiffError):
            pytest.fail(visible(str(row)), pytrace=False)
        (answer,) = row.answers
        self.user_properties.append((_VERDICT, answer.verdict.value))
        state = visible(state_phrase(answer))
        if answer.unexpected:
            manifest = Manifest.of(collector.setup, collector.bench, "", 1, paths=[str(self.path)])
            lines = evidence(row, answer, manifest.command_for(row.case, answer.engine))
            pytest.fail(
                "\n".join([state, *(f"{label:9}{visible(text)}" for label, text in lines)]), pytrace=False
            )
        if answer.failed:
            pytest.xfail(state)
        if answer.verdict != Verdict.PASS:
            pytest.skip(state)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, int(self.case.place.rpartition(":")[2]) - 1, self.name
