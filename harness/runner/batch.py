"""Getting an observation for every program, whatever the engine does on some of them."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from harness.errors import EngineUnusable
from harness.runner.attempt import NO_SURROGATES, Attempt, Launcher
from harness.runner.observation import Observation
from harness.runner.process import Ending
from harness.runner.program import FILE_WAYS, MODULE_WAYS, Program
from harness.text import has_surrogate

MAX_SECONDS_HUNG = 300
MAX_BATCH_CHARACTERS = 8 * 2**20  # so that a batch's honest answers are never taken for a flood

_MAX_INLINED = 500  # programs in one file, which a slow tool still compiles within the timeout
_LINES_AT_ONCE = 100  # in a large batch, where printing each alone would be a quarter of the work


@dataclass
class Runner(Launcher):
    answered: Mapping[str, Observation] = field(default_factory=dict)  # by program, beside the handshake
    _seconds_hung: float = 0
    _has_died: bool = False

    def observe(self, programs: Sequence[Program]) -> list[Observation]:
        found: dict[int, Observation] = {}
        shared = []
        for index, program in enumerate(programs):
            if self.answered and program.inline in self.answered:
                found[index] = self.answered[program.inline]
            elif program.way in self._file_ways and has_surrogate(program.text):
                found[index] = {"unsupported": NO_SURROGATES}
            elif program.alone or self._needs_own_process(program):
                (found[index],) = self._observe_together([program])
            else:
                shared.append(index)
        found.update(zip(shared, self._observe_together([programs[index] for index in shared]), strict=True))
        return [found[index] for index in range(len(programs))]

    def _needs_own_process(self, program: Program) -> bool:
        if self.engine.inlines:
            return program.is_top_level
        return self.engine.definition.modules_alone and program.way in MODULE_WAYS

    def _observe_together(self, programs: list[Program]) -> list[Observation]:
        found: list[Observation] = []
        window = largest = _MAX_INLINED if self.engine.inlines else len(programs)
        while len(found) < len(programs):
            batch = _within_size(programs[len(found) : len(found) + min(window, largest)])
            attempt = self._checked_attempt(batch)
            if attempt.hello is None and len(batch) > 1 and self.engine.inlines:
                window = (len(batch) + 3) // 4  # one of them does not compile
                continue
            if attempt.hello is None and len(batch) > 1 and not self._can_load(batch):
                largest = len(batch) // 2
                continue
            observations = self._pin_death(batch, attempt) if attempt.death else attempt.observations
            observations = _until_declarations_leak(batch, observations)
            found += observations
            # Where batches often end early, small ones keep each from costing a whole replay.
            window = (
                2 * len(observations) - 1 if attempt.death or len(observations) < len(batch) else 2 * window
            )
        return found

    def _can_load(self, batch: list[Program]) -> bool:
        """A small engine may choke on the size of the driver, which is no fault of any case."""
        return self._attempt(batch, load_only=True).hello is not None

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
            survived[first] = attempt.died() | {"repeatable": False}
            return survived
        if culprit > first and (alone := self._checked_attempt([batch[culprit]])).death:
            return [*survived[:culprit], alone.died()]
        return [*survived[:culprit], fatal.died() | {"alone": alone.observations[0]}]

    def _shortest_fatal_prefix(
        self, batch: list[Program], low: int, survived: list[Observation]
    ) -> tuple[int, Attempt | None, list[Observation]]:
        high, reach, fatal = len(batch), 1, None
        while low < high:
            last = min(low + reach, high) - 1 if fatal is None else (low + high) // 2
            attempt = self._checked_attempt(batch[: last + 1])
            if attempt.death:
                high, fatal = last, attempt
            else:
                low, reach, survived = last + 1, reach * 8, attempt.observations
        return high, fatal, survived

    def _checked_attempt(self, programs: list[Program]) -> Attempt:
        few = 5 if self.engine.definition.browser else 5 * _LINES_AT_ONCE  # a browser's line is a request
        is_grouped = len(programs) > few and not self._has_died
        attempt = self._attempt(programs, lines_at_once=_LINES_AT_ONCE if is_grouped else 1)
        if attempt.death and is_grouped:  # line by line, the place of the death shows
            self._has_died = True
            if (again := self._attempt(programs)).death or attempt.death.kind == Ending.TIMEOUT:
                attempt = again
        is_explained = self.engine.inlines and (attempt.outcome or len(programs) > 1)
        if attempt.hello is None and not is_explained and (empty := self._attempt([])).hello is None:
            raise self.unusable(empty)
        if attempt.death and attempt.death.kind == Ending.TIMEOUT:
            self._seconds_hung += self.timeout
            if self._seconds_hung > max(MAX_SECONDS_HUNG, 10 * self.timeout):
                raise EngineUnusable(
                    f"engine {self.engine.label} hangs on too many cases to go on; use a shorter --timeout"
                )
        return attempt

    def unusable(self, attempt: Attempt) -> EngineUnusable:
        detail = attempt.death.detail if attempt.death else "gave no answer"
        said = f", saying: {attempt.last_words}" if attempt.last_words else ""
        return EngineUnusable(
            f"engine {self.engine.label} ({self.engine.executable}) could not start: it {detail}{said}"
        )


def _within_size(batch: list[Program]) -> list[Program]:
    totals = list(accumulate(len(program.text) + len(program.subject or "") for program in batch))
    return batch[: max(1, bisect_right(totals, MAX_BATCH_CHARACTERS))]


def _until_declarations_leak(batch: list[Program], observations: list[Observation]) -> list[Observation]:
    """What follows a declaration that cannot be undone needs a new process."""
    for index, observation in enumerate(observations):
        if index and "unsupported" in observation:  # its name is taken, perhaps by an earlier case
            return observations[:index]
        if "parsed" in observation and batch[index].way in FILE_WAYS:  # an invalid file was loaded
            return observations[: index + 1]
    return observations
