"""Putting cases to engines, and judging what they answer."""

import os
import re
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from harness import resources
from harness.corpus.case import Case
from harness.engines.builds import Build
from harness.engines.engine import Engine
from harness.engines.modes import Mode
from harness.errors import FndiffError
from harness.judge import compare, editions
from harness.judge.assumptions import ANY_INPUT, Input, excused
from harness.judge.diagnoses import (
    Diagnosis,
    Hindered,
    Hindrance,
    Lacks,
    NewerThanEdition,
    OnlyWith,
    Trivia,
)
from harness.judge.reprints import judge_reprinted
from harness.judge.verdict import Answer, Judgement, Row, Verdict, result_row, unsupported
from harness.language.features import UPSETS_PROMISES
from harness.oracle.expectation import Derivation, Expectation
from harness.pipeline.cache import Cache, derive_each
from harness.pipeline.twins import SYNTAX_KINDS, plain_twins
from harness.results.manifest import EngineRecord, Manifest, Options
from harness.runner.batch import Runner
from harness.runner.death import Death, Ending
from harness.runner.executor import Executor
from harness.runner.executors import executor_for, loaded_files
from harness.runner.observation import (
    Died,
    Observation,
    error_of,
)
from harness.runner.program import Program, program_for

Numbered = tuple[int, Case]  # with its place in the selection

_UNSETTLED = re.compile("never resolved|unsettled top-level await", re.IGNORECASE)


@dataclass(slots=True)
class Prepared:
    index: int
    case: Case
    derivation: Derivation
    program: Program | None  # None if the mode cannot take the case

    def row(self, answers: list[Answer]) -> Row:
        return result_row(self.case, self.derivation.expectation, answers, index=self.index)


@dataclass(frozen=True)
class _Suspect:
    """A wrong answer that some odd trivia may be to blame for, with the case's twin that lacks it."""

    original: Prepared
    answer: Answer
    trivia: Trivia
    twin: Case


@dataclass(frozen=True)
class Examiner:
    """Engines that were found and probed, with the settings under which they are judged."""

    engines: tuple[Engine, ...]
    workspace: Path
    mode: str
    edition: str
    timeout: float
    engines_files: Sequence[Path] = ()
    cache: Cache | None = None
    answered: Mapping[str, Mapping[str, Observation]] = field(default_factory=dict)  # by engine, when probed
    cut_off: bool = False  # programs run without the host's globals

    @cached_property
    def builds(self) -> list[Build]:
        """Each costs a start of its engine, so only the commands that store a run ask."""
        cache = resources.cache_folder() / "builds" if self.cache else None
        return [Build(item, loaded_files(item, self.workspace, self.timeout), cache) for item in self.engines]

    def manifest(self, corpus: str, total: int, label: str = "", **options: Any) -> Manifest:
        engines = [
            EngineRecord(
                name=item.label,
                version=item.version,
                option=item.option,
                lacks=sorted(item.lacks),
                digest=build.digest(),
                label=label,
                lineage=[item.definition.name, *item.definition.lineage],
                digest_method=build.method,
            )
            for item, build in zip(self.engines, self.builds, strict=True)
        ]
        settings: dict[str, Any] = {"mode": self.mode, "edition": self.edition, "timeout": self.timeout}
        files = list(map(str, self.engines_files))
        return Manifest(
            engines, Options(**settings, engines_files=files, directory=os.getcwd(), **options), corpus, total
        )

    def executor(self, engine: Engine) -> Executor:
        return executor_for(engine, self.workspace, self.timeout, self.cut_off)

    def runner(self, engine: Engine) -> Runner:
        return Runner(self.executor(engine), self.answered.get(engine.label, {}))

    def prepare(self, cases: Sequence[Numbered]) -> list[Prepared]:
        """Leaves out the cases that the oracle has no answer for."""
        derive = self.cache.derive_each if self.cache else derive_each
        derivations = derive([case for _, case in cases])
        return [
            Prepared(index, case, derivation, program_for(case, derivation, self.mode))
            for (index, case), derivation in zip(cases, derivations, strict=True)
            if derivation
        ]

    @staticmethod
    def require_all(cases: Sequence[Numbered], prepared: Sequence[Prepared]) -> None:
        """Raises with the reason why `prepare` left one out."""
        if len(prepared) < len(cases):
            kept = {item.index for item in prepared}
            raise refusal_of(next(case for index, case in cases if index not in kept))

    def examine(self, prepared: Sequence[Prepared], threads: int = 1) -> list[Row]:
        pool = ThreadPoolExecutor(threads)
        try:
            spread = pool.map if threads > 1 and len(self.engines) > 1 else map
            columns = list(spread(lambda engine: self.answers(engine, prepared), self.engines))
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
        return [item.row(answers) for item, *answers in zip(prepared, *columns, strict=True)]

    def answers(self, engine: Engine, prepared: Sequence[Prepared]) -> list[Answer]:
        answers = self._answers(engine, prepared)
        if self.mode == Mode.BATCH and self.executor(engine).mixes_programs:
            # A tool may rename for the sake of a neighbour, so a failure counts only in a file of its own.
            failed = [place for place, answer in enumerate(answers) if answer.failed]
            again = replace(self, mode=Mode.FILE)._answers(engine, [prepared[place] for place in failed])
            for place, answer in zip(failed, again, strict=True):
                answers[place] = answer
        self._blame_odd_trivia(engine, prepared, answers)
        return answers

    def _blame_odd_trivia(self, engine: Engine, prepared: Sequence[Prepared], answers: list[Answer]) -> None:
        """One fault in a lexer shows as many different errors. A twin without the odd character tells."""
        suspects = [
            _Suspect(item, answer, trivia, twin)
            for item, answer in zip(prepared, answers, strict=True)
            if answer.kind in SYNTAX_KINDS
            for trivia, twin in plain_twins(item.case)
        ]
        twins = self.prepare([(number, suspect.twin) for number, suspect in enumerate(suspects)])
        twins = [twin for twin in twins if _fails_alike(twin, suspects[twin.index].original)]
        outcomes = self._answers(engine, twins)
        # Backwards, so that the first twin that parses has the last word.
        for twin, outcome in zip(reversed(twins), reversed(outcomes), strict=True):
            if outcome.verdict != Verdict.UNSUPPORTED and outcome.kind not in SYNTAX_KINDS:
                suspect = suspects[twin.index]
                suspect.answer.diagnosis = OnlyWith(suspect.trivia)

    def obstacle(self, engine: Engine, needs: frozenset[str]) -> Diagnosis | None:
        """Why a program with these needs cannot be put to the engine."""
        if self.edition != "latest":
            newer = editions.newer_than(self.edition, needs)
            if newer:
                return NewerThanEdition(self.edition, newer)
        if UPSETS_PROMISES in needs:
            return Hindered(Hindrance.THENABLE_MODULE)
        lacking = needs & engine.lacks
        if lacking:
            return Lacks(tuple(sorted(lacking)))
        return None

    def _answers(self, engine: Engine, prepared: Sequence[Prepared]) -> list[Answer]:
        all_needs = [item.derivation.footprint.needs for item in prepared]
        obstacles = {needs: self.obstacle(engine, needs) for needs in set(all_needs)}
        stops = [obstacles[needs] for needs in all_needs]
        runner = self.runner(engine)
        programs = [
            None if stop else runner.executor.program_for(item.case, item.derivation, self.mode, item.program)
            for item, stop in zip(prepared, stops, strict=True)
        ]
        observations = iter(runner.observe([program for program in programs if program]))
        answers = []
        for item, stop, program in zip(prepared, stops, programs, strict=True):
            if program:
                actual = next(observations)
                answers.append(Answer.of(engine.label, self._judge(engine, item, actual), actual))
            else:
                why = stop or Hindered(Hindrance.NO_COMPLETION_VALUE)
                answers.append(Answer.of(engine.label, unsupported(why), None))
        return answers

    def _judge(self, engine: Engine, item: Prepared, actual: Observation) -> Judgement:
        if (
            isinstance(actual, Died)
            and "top-level-await" in item.derivation.footprint.needs
            and _ran_out_of_work(actual)
        ):
            return unsupported(Hindered(Hindrance.NEVER_SETTLES))
        if error_of(actual) == "EvalError" and "builtin:eval" in engine.lacks:
            return unsupported(Hindered(Hindrance.NO_CODE_FROM_STRINGS))
        given = Input(item.case, item.derivation.footprint.needs)
        return self.judge(engine, item.derivation.expectation, actual, item.case.source, given)

    def judge(
        self,
        engine: Engine,
        expected: Expectation,
        actual: Observation,
        source: str,
        given: Input = ANY_INPUT,
    ) -> Judgement:
        """By the edition in force, with the freedom that the engine's entry claims."""
        definition = engine.definition
        if not definition.reprints:
            return compare.judge(expected, actual, source, self.edition, definition.hides_source)
        usual = partial(
            compare.judge, source=source, edition=self.edition, hides_source=definition.hides_source
        )
        judgement = judge_reprinted(
            expected, actual, usual, renames=definition.renames, lowers=definition.lowers
        )
        return excused(definition, judgement, given)


def refusal_of(case: Case) -> FndiffError:
    from harness.oracle.derive import derive

    try:
        derive(case)
    except FndiffError as error:
        return error
    return FndiffError(f"{case.label}the oracle gave no answer at first")


def _fails_alike(twin: Prepared, original: Prepared) -> bool:
    one, other = twin.derivation.expectation, original.derivation.expectation
    return (one.throws, one.reason) == (other.throws, other.reason)


def _ran_out_of_work(died: Died) -> bool:
    if died.death == Death(Ending.EXIT, status=0):
        return True
    return died.death.kind is Ending.EXIT and _UNSETTLED.search(died.output) is not None
