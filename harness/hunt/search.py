"""A hunt: generated programs, judged on every engine, with one small example kept for each cause."""

import itertools
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from harness.corpus.case import Case
from harness.errors import FndiffError
from harness.hunt.generate import generate
from harness.hunt.reduce import Reducer
from harness.judge.findings import Finding, Findings
from harness.judge.verdict import Row, Verdict
from harness.results.baseline import Baseline
from harness.runner.parallel import MAX_CHUNK, in_chunks
from harness.runner.pipeline import Bench
from harness.text import counted, slug

_CHUNK = 400  # small enough that a hunt ends soon after its time is up


@dataclass
class Hunt:
    seed: int
    generated: int = 0
    judged: int = 0
    invalid: int = 0
    answered: int = 0  # by at least one engine
    known: int = 0
    findings: Findings = field(default_factory=Findings)

    def run(
        self, bench: Bench, numbers: Iterable[int], jobs: int, baseline: Baseline, show: Callable[[int], None]
    ) -> None:
        sizes = itertools.repeat(min(_CHUNK, MAX_CHUNK[bench.mode]))
        for generated, judged, invalid, answered, failing in in_chunks(
            partial(_try, self.seed), bench, numbers, sizes, jobs
        ):
            self.generated += generated
            self.judged += judged
            self.invalid += invalid
            self.answered += answered
            for row in failing:
                for answer in (answer for answer in row.answers if answer.failed):
                    baseline.mark_by_cause(answer, bench.mode, bench.edition)
                    if answer.baseline:
                        self.known += 1
                    else:
                        self.findings.add(row, answer)
            show(self.generated)

    def reduced(self, bench: Bench, finding: Finding) -> Case:
        engine = next(engine for engine in bench.engines if engine.label == finding.answer.engine)
        number = finding.example.index
        reducer = Reducer(bench, engine, generate(self.seed, number), finding.answer)
        if finding.answer.kind != "in-company":
            reducer.run()
        extent = counted(finding.count, "program")
        return replace(
            reducer.case,
            id=f"hunt-{self.seed}-{number}-{slug(engine.label)}",
            description=f"{engine.label} {engine.version}".strip() + f": {finding.title} ({extent})",
        )


def _try(seed: int, bench: Bench, numbers: list[int], threads: int) -> tuple[int, int, int, int, list[Row]]:
    prepared = []
    for number in numbers:
        with suppress(FndiffError):  # the oracle cannot judge it
            prepared.append(bench.prepare(generate(seed, number), number))
    rows = bench.judge(prepared, threads)
    invalid = sum(row.expected.get("throws") == "SyntaxError" for row in rows)
    return (
        len(numbers),
        len(rows),
        invalid,
        sum(any(answer.verdict != Verdict.UNSUPPORTED for answer in row.answers) for row in rows),
        [row for row in rows if any(answer.failed for answer in row.answers)],
    )
