"""Cases in, rows out: the oracle once a case, then every engine."""

import os
import re
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from harness.corpus.case import Case
from harness.engines.engine import Engine
from harness.judge import compare, editions
from harness.judge.twins import SYNTAX_KINDS, plain_twins
from harness.judge.verdict import PASS, Answer, Judgement, Row, Verdict
from harness.language.features import UPSETS_PROMISES
from harness.oracle.derive import Unjudged, derive
from harness.oracle.expectation import Derivation
from harness.runner.batch import Observation, Runner
from harness.runner.probe import FILE_LOADER
from harness.runner.program import Program, program_for

Chunk = list[tuple[int, Case]]

DEFAULT_TIMEOUT = 10.0
PROMISE_OBSTACLE = "a promise cannot hand over a module that exports `then` or changes Promise"

_UNSETTLED = re.compile("never resolved|unsettled top-level await", re.IGNORECASE)


@dataclass(slots=True)
class Prepared:
    index: int
    case: Case
    derivation: Derivation
    program: Program | None
    twins: "list[tuple[str, Prepared]] | None" = None


@dataclass(frozen=True)
class Bench:
    """The engines of a run and its settings: all that is needed to judge a case."""

    engines: tuple[Engine, ...]
    workspace: Path
    mode: str = "batch"
    edition: str = "latest"
    timeout: float = DEFAULT_TIMEOUT

    def prepare(self, case: Case, index: int = 0, derivation: Derivation | None = None) -> Prepared:
        derivation = derivation or derive(case)
        return Prepared(index, case, derivation, program_for(case, derivation, self.mode))

    def judge(self, prepared: Sequence[Prepared], threads: int = 1) -> list[Row]:
        if threads > 1 and len(self.engines) > 1:
            pool = ThreadPoolExecutor(threads)
            try:
                columns = list(pool.map(lambda engine: self.answers(engine, prepared), self.engines))
            finally:
                pool.shutdown(wait=False, cancel_futures=True)
        else:
            columns = [self.answers(engine, prepared) for engine in self.engines]
        return [row_of(item, list(answers)) for item, *answers in zip(prepared, *columns, strict=True)]

    def answers(self, engine: Engine, prepared: Sequence[Prepared]) -> list[Answer]:
        answers = self._answers(engine, prepared)
        # One fault in a lexer shows as many different errors. A twin without the odd character tells.
        trials = [
            (answer, cause, twin)
            for item, answer in zip(prepared, answers, strict=True)
            if answer.kind in SYNTAX_KINDS
            for cause, twin in self._twins(item)
        ]
        outcomes = self._answers(engine, [twin for _, _, twin in trials])
        # Backwards, so that the first twin that parses has the last word.
        for (answer, cause, _), outcome in reversed(list(zip(trials, outcomes, strict=True))):
            if outcome.verdict != Verdict.UNSUPPORTED and outcome.kind not in SYNTAX_KINDS:
                answer.cause = cause
        return answers

    def _twins(self, item: Prepared) -> list[tuple[str, Prepared]]:
        if item.twins is None:
            twins = plain_twins(item.case, item.derivation.expectation)
            item.twins = [
                (cause, self.prepare(case, derivation=derivation)) for cause, case, derivation in twins
            ]
        return item.twins

    def _answers(self, engine: Engine, prepared: Sequence[Prepared]) -> list[Answer]:
        obstacles = [self._obstacle(engine, item) for item in prepared]
        programs = [
            item.program for item, stop in zip(prepared, obstacles, strict=True) if item.program and not stop
        ]
        observations = iter(Runner(engine, self.workspace, self.timeout).observe(programs))
        answers = []
        for item, obstacle in zip(prepared, obstacles, strict=True):
            actual = None if obstacle else next(observations)
            judgement = (
                compare.unsupported(obstacle or "") if actual is None else self._judge(engine, item, actual)
            )
            answers.append(Answer(engine.label, *judgement, actual))
        return answers

    def _judge(self, engine: Engine, item: Prepared, actual: Observation) -> Judgement:
        if "top-level-await" in item.derivation.footprint.needs and _ran_out_of_work(actual):
            return compare.unsupported("the module awaits something that never settles")
        if isinstance(item.derivation, Unjudged) and not ("died" in actual or "unsupported" in actual):
            return PASS  # nothing is known against it; `check` shows such answers without a verdict
        expected = item.derivation.expectation
        return compare.judge(expected, actual, item.case.source, self.edition, engine.definition.hides_source)

    def _obstacle(self, engine: Engine, item: Prepared) -> str | None:
        needs = item.derivation.footprint.needs
        if self.edition != "latest" and (newer := editions.newer_than(self.edition, needs)):
            return f"{self.edition} has no {newer}"
        if FILE_LOADER in engine.lacks:
            return f"lacks {FILE_LOADER}"
        if UPSETS_PROMISES in needs:
            return PROMISE_OBSTACLE
        if not needs.isdisjoint(engine.lacks):
            return f"lacks {', '.join(sorted(needs & engine.lacks))}"
        return None if item.program else "a file gives no completion value, so the case needs a `subject`"


def _ran_out_of_work(actual: Observation) -> bool:
    return actual.get("died") == "exit" and (
        actual["detail"].endswith(" status 0") or _UNSETTLED.search(actual["output"]) is not None
    )


def row_of(item: Prepared, answers: list[Answer]) -> Row:
    case, expected = item.case, item.derivation.expectation
    return Row(
        item.index, case.id, case.family, case.source, case.subject, case.goal, expected.form, case.spec,
        expected.to_json(), answers,
    )  # fmt: skip


def default_jobs() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def judge_chunk(bench: Bench, chunk: Chunk, threads: int = 1) -> list[Row]:
    return bench.judge([bench.prepare(case, index) for index, case in chunk], threads)
