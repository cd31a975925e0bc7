"""A hunt: generated programs, judged on every engine, with one small example kept for each cause."""

import itertools
import os
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.corpus.case import Case
from harness.corpus.expand import MAX_CASES
from harness.corpus.reader import case_file_text
from harness.files import write_text
from harness.hunt.generate import generate
from harness.hunt.reduce import Reducer
from harness.judge.findings import Finding, Findings
from harness.judge.verdict import Row, Verdict
from harness.pipeline.examiner import Examiner
from harness.pipeline.run import run
from harness.report.wording.titles import title_of
from harness.results.baseline import Baseline
from harness.results.manifest import Manifest
from harness.text import counted, slug

_FEWEST = 20  # programs, however short the time
_CHUNK = 400  # small enough that a hunt ends soon after its time is up


@dataclass
class Hunt:
    examiner: Examiner
    seed: int
    baseline: Baseline
    jobs: int
    generated: int = 0
    judged: int = 0
    invalid: int = 0
    answered: int = 0  # by at least one engine
    known: int = 0
    findings: Findings = field(default_factory=Findings)

    def generate(self, count: int | None, seconds: float | None, show: Callable[[int], None]) -> None:
        """Judges generated programs until either limit is reached."""
        cases = ((number, generate(self.seed, number)) for number in _numbers(count, seconds))
        chunks = run(
            self.examiner, cases, MAX_CASES, list, jobs=self.jobs, skips_unjudged=True, largest_chunk=_CHUNK
        )
        for chunk in chunks:
            self.generated += chunk.size
            for row in chunk.kept:
                self._count(row)
            show(self.generated)

    def distinct_findings(self) -> list[Finding]:
        """One program may be the smallest for two findings."""
        by_example: dict[tuple[str, str], Finding] = {}
        for finding in self.findings.of_each_engine():
            by_example.setdefault((finding.example.case, finding.answer.engine), finding)
        return list(by_example.values())

    def reduce_into(self, folder: Path, show: Callable[[int], None]) -> list[Case]:
        """Saves each case as soon as it is small."""
        cases = []
        for finding in self.distinct_findings():
            case = self._reduced(finding)
            write_text(folder / f"{case.id}.yaml", case_file_text(case))
            cases.append(case)
            show(len(cases))
        return cases

    def replay(self, cases: list[Case], folder: Path, label: str) -> tuple[Manifest, list[Row]]:
        """The reduced cases on every engine, as a run to be stored."""
        rows = self.examiner.examine(self.examiner.prepare(list(enumerate(cases))), self.jobs)
        for row in rows:
            self._mark_known(row)
        corpus = f"hunt-{self.seed}-{self.generated}"
        return self.examiner.manifest(corpus, len(rows), label, paths=[os.fspath(folder)]), rows

    def _count(self, row: Row) -> None:
        self.judged += 1
        self.invalid += row.expected.throws == "SyntaxError"
        self.answered += any(answer.verdict != Verdict.UNSUPPORTED for answer in row.answers)
        self._mark_known(row)
        for answer in row.answers:
            if answer.failed and answer.baseline:
                self.known += 1
            elif answer.failed:
                self.findings.add(row, answer)

    def _mark_known(self, row: Row) -> None:
        for answer in row.answers:
            if answer.failed:
                self.baseline.mark_by_cause(answer, self.examiner.mode, self.examiner.edition)

    def _reduced(self, finding: Finding) -> Case:
        examiner = self.examiner
        engine = next(engine for engine in examiner.engines if engine.label == finding.answer.engine)
        number = finding.example.index
        reducer = Reducer(examiner, engine, generate(self.seed, number), finding.answer)
        if finding.answer.kind != "in-company":
            reducer.run()
        extent = counted(finding.count, "program")
        return replace(
            reducer.case,
            id=f"hunt-{self.seed}-{number}-{slug(engine.label)}",
            description=f"{engine.label} {engine.version}".strip() + f": {title_of(finding)} ({extent})",
        )


def _numbers(count: int | None, seconds: float | None) -> Iterator[int]:
    started = time.monotonic()
    for number in itertools.islice(itertools.count(), count):
        if seconds is not None and number >= _FEWEST and time.monotonic() - started >= seconds:
            return
        yield number
