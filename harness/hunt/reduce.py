"""Shrinking a failing case while the engine keeps failing in the same way."""

import itertools
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from harness.corpus.case import Case
from harness.engines.engine import Engine
from harness.errors import CannotJudge, FndiffError
from harness.hunt.host import uses_loader
from harness.hunt.shrink import PASSES
from harness.judge.verdict import Answer
from harness.language.parser import InvalidSyntax, parse
from harness.oracle.derive import Unjudged, derive, survey
from harness.oracle.expectation import Derivation
from harness.oracle.interpreter.realm import MAX_STEPS
from harness.pipeline.examiner import Examiner, Prepared
from harness.runner.program import program_for

# Below this a fault is readable as it is, and is not traded for another cause of the same kind.
SMALL_ENOUGH = 100

_BATCH_CHARACTERS = 40_000
_FEWEST_STEPS = 500


def _size(case: Case) -> tuple[int, int]:
    text = case.source + (case.subject or "")
    return len(text), sum(not " " <= character <= "~" for character in text)


def _nature(derivation: Derivation) -> tuple[str | None, str]:
    return derivation.expectation.throws, derivation.expectation.topic


def _step_budget(case: Case) -> int:
    """Many cuts make a loop endless. None may cost the oracle much more than the case itself does."""
    unpinned = replace(case, expect=None, function=None)
    steps = _FEWEST_STEPS
    while steps < MAX_STEPS and isinstance(survey(unpinned, steps), Unjudged):
        steps *= 2
    return min(2 * steps, MAX_STEPS)


@dataclass
class Reducer:
    examiner: Examiner
    engine: Engine
    case: Case
    answer: Answer
    tried: set[tuple[str, str | None]] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._nature = _nature(derive(self.case))
        self._max_steps = _step_budget(self.case)

    def run(self, may_change_cause: bool = False) -> None:
        self._to_fixed_point(lambda answer: answer.diagnosis == self.answer.diagnosis)
        if may_change_cause and _size(self.case)[0] >= SMALL_ENOUGH:
            self.tried.clear()
            self._to_fixed_point(lambda answer: True)

    def _to_fixed_point(self, accepts: Callable[[Answer], bool]) -> None:
        before = None
        while before is not self.case:
            before = self.case
            for shrink in PASSES:
                self._apply(shrink, accepts)

    def _apply(self, shrink: Callable[[Case], Iterator[Case]], accepts: Callable[[Answer], bool]) -> None:
        """After a success it goes on from the same place, since what came before has just failed."""
        position = 0
        candidates = shrink(self.case)
        while True:
            batch = list(itertools.islice(candidates, self._batch_size()))
            if not batch:
                return
            if self._adopt_best(batch, accepts):
                candidates = itertools.islice(shrink(self.case), position, None)
            else:
                position += len(batch)

    def _batch_size(self) -> int:
        if self.answer.verdict != "fail":
            return 4  # each success costs a dead process, or a timeout
        return max(8, min(200, _BATCH_CHARACTERS // (len(self.case.source) + 1)))

    def _prepared(self, candidates: list[Case]) -> Iterator[Prepared]:
        for case in candidates:
            try:
                derivation = survey(case, self._max_steps)
            except FndiffError:
                continue
            # A program that stops giving a function may still show the fault, but no longer explains it.
            if not isinstance(derivation, Unjudged) and _nature(derivation) == self._nature:
                yield Prepared(0, case, derivation, program_for(case, derivation, self.examiner.mode))

    def _adopt_best(self, batch: list[Case], accepts: Callable[[Answer], bool]) -> bool:
        fresh = []
        for candidate in batch:
            key = (candidate.source, candidate.subject)
            if _size(candidate) < _size(self.case) and key not in self.tried:
                self.tried.add(key)
                if not (self.examiner.cut_off and uses_loader(candidate)):
                    fresh.append(replace(candidate, expect=None, function=None))
        prepared = list(self._prepared(fresh))
        wanted = (self.answer.verdict, self.answer.kind)
        answers = zip(prepared, self.examiner.answers(self.engine, prepared), strict=True)
        good = [
            (item.case, answer)
            for item, answer in answers
            if (answer.verdict, answer.kind) == wanted and accepts(answer)
        ]
        if good:
            self.case, self.answer = min(good, key=lambda pair: _size(pair[0]))
        return bool(good)


def judgeable_part(case: Case) -> Case:
    """The case without the top-level statements that the oracle cannot follow. Raises if that is no help."""
    if isinstance(survey(case), Unjudged):
        with suppress(InvalidSyntax, CannotJudge):
            statements = parse(case.source, case.goal).body
            texts = [case.source[slice(*node.range)] for node in statements]
            kept = [
                node.type == "FunctionDeclaration" for node in statements
            ]  # hoisted, and never in the way

            def so_far() -> str:
                return "".join(f"{text}\n;" for text in itertools.compress(texts, kept))

            for index in (index for index, is_kept in enumerate(list(kept)) if not is_kept):
                kept[index] = True
                trial = survey(replace(case, source=so_far(), subject="0", about=None))
                kept[index] = not isinstance(trial, Unjudged) and trial.expectation.stage == "toString"
            part = replace(case, source=so_far())
            if not isinstance(survey(part), Unjudged):
                return part
        derive(case)
    return case
