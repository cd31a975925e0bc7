"""A hunt: generated programs, judged on every engine, with one small example kept for each cause."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from harness.corpus.case import Case
from harness.corpus.expand import MAX_CASES
from harness.hunt.generate import generate
from harness.hunt.reduce import Reducer
from harness.judge.findings import Finding, Findings
from harness.judge.verdict import Verdict
from harness.pipeline.examiner import Examiner
from harness.pipeline.run import run
from harness.results.baseline import Baseline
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
        self,
        examiner: Examiner,
        numbers: Iterable[int],
        jobs: int,
        baseline: Baseline,
        show: Callable[[int], None],
    ) -> None:
        cases = ((number, generate(self.seed, number)) for number in numbers)
        for chunk in run(
            examiner, cases, MAX_CASES, list, jobs=jobs, skips_unjudged=True, largest_chunk=_CHUNK
        ):
            self.generated += chunk.size
            for row in chunk.kept:
                self.judged += 1
                self.invalid += row.expected.throws == "SyntaxError"
                self.answered += any(answer.verdict != Verdict.UNSUPPORTED for answer in row.answers)
                for answer in (answer for answer in row.answers if answer.failed):
                    baseline.mark_by_cause(answer, examiner.mode, examiner.edition)
                    if answer.baseline:
                        self.known += 1
                    else:
                        self.findings.add(row, answer)
            show(self.generated)

    def reduced(self, examiner: Examiner, finding: Finding) -> Case:
        engine = next(engine for engine in examiner.engines if engine.label == finding.answer.engine)
        number = finding.example.index
        reducer = Reducer(examiner, engine, generate(self.seed, number), finding.answer)
        if finding.answer.kind != "in-company":
            reducer.run()
        extent = counted(finding.count, "program")
        return replace(
            reducer.case,
            id=f"hunt-{self.seed}-{number}-{slug(engine.label)}",
            description=f"{engine.label} {engine.version}".strip() + f": {finding.title} ({extent})",
        )
