"""Getting an observation for every program, whatever the engine does on some of them."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate

from harness.engines.engine import Engine
from harness.errors import EngineUnusable
from harness.report.wording.deaths import death_phrase
from harness.runner.attempt import NO_SURROGATES, Attempt
from harness.runner.death import Ending
from harness.runner.driver import DriverOptions
from harness.runner.executor import Executor
from harness.runner.observation import (
    Died,
    Observation,
    Parsed,
    Unsupported,
)
from harness.runner.program import FILE_WAYS, Program
from harness.text import has_surrogate

MAX_SECONDS_HUNG = 300
MAX_BATCH_CHARACTERS = 8 * 2**20  # so that a batch's honest answers are never taken for a flood

_LINES_AT_ONCE = 100  # in a large batch, where printing each alone would be a quarter of the work


@dataclass
class Runner:
    executor: Executor
    answered: Mapping[str, Observation] = field(default_factory=dict)  # by program, beside the handshake
    _seconds_hung: float = 0
    _has_died: bool = False

    def observe(self, programs: Sequence[Program]) -> list[Observation]:
        found: dict[int, Observation] = {}
        unanswered = dict(enumerate(programs))
        if self.answered:
            for index, program in enumerate(programs):
                if program.inline in self.answered:
                    found[index] = self.answered[unanswered.pop(index).inline]
        shared: dict[int, Program] = {}
        for index, item in zip(unanswered, self.executor.prepare(list(unanswered.values())), strict=True):
            if not isinstance(item, Program):
                found[index] = item
            elif self.executor.goes_in_a_file(item) and has_surrogate(item.text):
                found[index] = Unsupported(NO_SURROGATES)
            elif item.alone or self.executor.needs_own_process(item):
                (found[index],) = self._observe_together([item])
            else:
                shared[index] = item
        found.update(zip(shared, self._observe_together(list(shared.values())), strict=True))
        return [found[index] for index in range(len(programs))]

    def _observe_together(self, programs: list[Program]) -> list[Observation]:
        found: list[Observation] = []
        window = largest = self.executor.largest_batch
        while len(found) < len(programs):
            batch = _within_size(programs[len(found) : len(found) + min(window, largest)])
            attempt = self._checked_attempt(batch)
            if attempt.hello is None and len(batch) > 1 and self.executor.one_can_spoil_a_batch:
                window = (len(batch) + 3) // 4  # one of them does not compile
                continue
            if attempt.hello is None and len(batch) > 1 and not self._can_load(batch):
                largest = len(batch) // 2
                continue
            observations = attempt.observations
            if attempt.death:
                observations = self._pin_death(batch, attempt)
            observations = _until_declarations_leak(batch, observations)
            found += observations
            if attempt.death or len(observations) < len(batch):
                # Where batches often end early, small ones keep each from costing a whole replay.
                window = 2 * len(observations) - 1
            else:
                window *= 2
        return found

    def _can_load(self, batch: list[Program]) -> bool:
        """A small engine may choke on the size of the driver, which is no fault of any case."""
        return self.executor.run(batch, DriverOptions(load_only=True)).hello is not None

    def _pin_death(self, batch: list[Program], attempt: Attempt) -> list[Observation]:
        """Observations up to and including the program that is to blame."""
        if len(batch) == 1:
            return [attempt.died()]
        first = len(attempt.observations)
        alone = self._checked_attempt([batch[first]])
        if alone.death:
            return [*attempt.observations, alone.died()]
        # Either it needs company, or buffered answers were lost and the culprit comes later.
        culprit, fatal, survived = self._shortest_fatal_prefix(batch, first, attempt.observations)
        if fatal is None:
            if attempt.death and attempt.death.kind == Ending.TIMEOUT:
                return survived  # a busy machine is likelier than an engine that hangs only sometimes
            survived[first] = _in_company(attempt.died(), alone=None)
            return survived
        if culprit > first:
            alone = self._checked_attempt([batch[culprit]])
            if alone.death:
                return [*survived[:culprit], alone.died()]
        return [*survived[:culprit], _in_company(fatal.died(), alone.observations[0])]

    def _shortest_fatal_prefix(
        self, batch: list[Program], low: int, survived: list[Observation]
    ) -> tuple[int, Attempt | None, list[Observation]]:
        high, reach, fatal = len(batch), 1, None
        while low < high:
            last = (low + high) // 2
            if fatal is None:  # it gallops until a prefix dies, and halves from then on
                last = min(low + reach, high) - 1
            attempt = self._checked_attempt(batch[: last + 1])
            if attempt.death:
                high, fatal = last, attempt
            else:
                low, reach, survived = last + 1, reach * 8, attempt.observations
        return high, fatal, survived

    def _checked_attempt(self, programs: list[Program]) -> Attempt:
        attempt = self._quickest_attempt(programs)
        is_explained = self.executor.one_can_spoil_a_batch and (attempt.outcome or len(programs) > 1)
        if attempt.hello is None and not is_explained:
            empty = self.executor.run([])
            if empty.hello is None:
                raise unusable(self.executor.engine, empty)
        if attempt.death and attempt.death.kind == Ending.TIMEOUT:
            self._count_hang()
        return attempt

    def _quickest_attempt(self, programs: list[Program]) -> Attempt:
        if self._has_died or len(programs) <= self.executor.largest_ungrouped_batch:
            return self.executor.run(programs)
        grouped = self.executor.run(programs, DriverOptions(lines_at_once=_LINES_AT_ONCE))
        if not grouped.death:
            return grouped
        self._has_died = True
        line_by_line = self.executor.run(programs)  # in which the place of the death shows
        if line_by_line.death or grouped.death.kind == Ending.TIMEOUT:
            return line_by_line
        return grouped

    def _count_hang(self) -> None:
        timeout, label = self.executor.timeout, self.executor.engine.label
        self._seconds_hung += timeout
        if self._seconds_hung > max(MAX_SECONDS_HUNG, 10 * timeout):
            raise EngineUnusable(f"engine {label} hangs on too many cases to go on; use a shorter --timeout")


def unusable(engine: Engine, attempt: Attempt) -> EngineUnusable:
    reason = "gave no answer"
    if attempt.death:
        reason = death_phrase(attempt.death)
    if attempt.last_words:
        reason += f", saying: {attempt.last_words}"
    return EngineUnusable(f"engine {engine.label} ({engine.executable}) could not start: it {reason}")


def _in_company(seen: Observation, alone: Observation | None) -> Observation:
    """A death that needs the earlier programs. Without an answer `alone`, it did not happen again."""
    if isinstance(seen, Died):
        return replace(seen, alone=alone, is_repeatable=alone is not None)
    return seen


def _within_size(batch: list[Program]) -> list[Program]:
    totals = list(accumulate(len(program.text) + len(program.subject or "") for program in batch))
    return batch[: max(1, bisect_right(totals, MAX_BATCH_CHARACTERS))]


def _until_declarations_leak(batch: list[Program], observations: list[Observation]) -> list[Observation]:
    """What follows a declaration that cannot be undone needs a new process."""
    for index, observation in enumerate(observations):
        if index and isinstance(observation, Unsupported):  # its name is taken, perhaps by an earlier case
            return observations[:index]
        if isinstance(observation, Parsed) and batch[index].way in FILE_WAYS:  # an invalid file was loaded
            return observations[: index + 1]
    return observations
