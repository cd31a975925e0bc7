"""Getting an observation for every program, whatever the engine does on some of them."""

import json
import os
import re
import shutil
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from pathlib import Path
from typing import Any

from harness.engines.engine import Engine
from harness.errors import EngineUnusable
from harness.runner.driver import render_driver
from harness.runner.observation import Observation
from harness.runner.process import Death, Output, supervise
from harness.runner.program import FILE_WAYS, MODULE_WAYS, Program, Way
from harness.runner.residents import supervise_resident
from harness.runner.workspace import MARK_VARIABLE
from harness.text import has_surrogate, shorten

MAX_SECONDS_HUNG = 300
MAX_BATCH_CHARACTERS = 8 * 2**20  # so that a batch's honest answers are never taken for a flood

_LINES_AT_ONCE = 100  # in a large batch, where printing each alone would be a quarter of the work


@dataclass(slots=True)
class Attempt:
    """What one process gave: observations for a prefix of its programs."""

    hello: dict[str, bool] | None  # what the driver says of the host when it starts
    observations: list[Observation]
    death: Death | None
    last_words: str = ""
    notes: list[Any] = field(default_factory=list)  # what the programs gave to `$fndiff.note`

    def died(self) -> Observation:
        assert self.death
        return {"died": self.death.kind, "detail": self.death.detail, "output": self.last_words}


@dataclass
class Runner:
    engine: Engine
    workspace: Path
    timeout: float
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
                found[index] = {"unsupported": "a UTF-8 file cannot hold a lone surrogate"}
            elif program.alone or (program.way in MODULE_WAYS and self.engine.definition.modules_alone):
                (found[index],) = self._observe_together([program])
            else:
                shared.append(index)
        found.update(zip(shared, self._observe_together([programs[index] for index in shared]), strict=True))
        return [found[index] for index in range(len(programs))]

    def _observe_together(self, programs: list[Program]) -> list[Observation]:
        found: list[Observation] = []
        window = largest = len(programs)
        while len(found) < len(programs):
            batch = _within_size(programs[len(found) : len(found) + min(window, largest)])
            attempt = self._checked_attempt(batch)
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
        return self.attempt(batch, load_only=True).hello is not None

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
            if attempt.death and attempt.death.kind == "timeout":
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
        attempt = self.attempt(programs, lines_at_once=_LINES_AT_ONCE if is_grouped else 1)
        if attempt.death and is_grouped:  # line by line, the place of the death shows
            self._has_died = True
            if (again := self.attempt(programs)).death or attempt.death.kind == "timeout":
                attempt = again
        if attempt.hello is None and (empty := self.attempt([])).hello is None:
            raise self.unusable(empty)
        if attempt.death and attempt.death.kind == "timeout":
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

    def attempt(
        self,
        programs: Sequence[Program],
        load_only: bool = False,
        lines_at_once: int = 1,
        lingers_in: Path | None = None,
    ) -> Attempt:
        """With `lingers_in`, it starts in that folder, and runs until it exits or calls `$fndiff.end`."""
        mark = os.urandom(6).hex()  # so that nothing a case prints can pass for a result
        folder = self.workspace / mark
        folder.mkdir()
        try:
            driver = folder / f"driver{self.engine.definition.script_suffix}"
            entries = [
                self._file_entry(program, folder / str(index))
                if program.way in self._file_ways
                else program.inline
                for index, program in enumerate(programs)
            ]
            driver.write_bytes(
                render_driver(
                    self.engine.definition, entries, mark, load_only, lines_at_once, bool(lingers_in)
                )
            )
            try:
                marks = 1 if load_only else len(programs) + 1 + bool(lingers_in)
                output = self._supervise(driver, lingers_in or folder, f">{mark}".encode(), marks)
            except OSError as error:
                return Attempt(None, [], Death("exit", f"cannot be executed ({error.strerror})"))
        finally:
            shutil.rmtree(folder, ignore_errors=True)
        printed = (output.stdout + output.stderr if output.death else output.stdout).decode("latin-1")
        hello, *answers = _parse(printed, mark)[: len(programs) + 1] or [None]
        if f"/{mark}/" in printed:
            answers = [_without_paths(answer, folder) for answer in answers]
        notes = _parse_notes(printed, mark)
        if hello is not None and len(answers) == len(programs) and not (lingers_in and output.death):
            return Attempt(hello, answers, None, notes=notes)
        noise = re.sub(
            f"{mark}<.*|{mark}:.*|.*:{mark}|!(?:script|invalid|module) .*",
            "",
            bytes(output.stdout[-2000:]).decode(errors="replace"),
        )
        words = bytes(output.stderr[:2000]).decode(errors="replace").strip() or noise.partition(f">{mark}")[0]
        death = output.death or Death("exit", "printed a garbled answer")
        last_words = shorten(" ".join(words.replace(f"{folder}/", "").split()), 1000)
        return Attempt(hello, answers, death, last_words, notes)

    def _supervise(self, driver: Path, folder: Path, end_mark: bytes, marks: int) -> Output:
        command = self.engine.command(driver)
        environment = self.engine.environment(self.workspace) | {MARK_VARIABLE: str(self.workspace)}
        if self.engine.definition.browser:
            return supervise_resident(
                command, environment, self.workspace, driver, end_mark, marks, self.timeout
            )
        return supervise(command, environment, folder, end_mark, marks, self.timeout)

    @cached_property
    def _file_ways(self) -> frozenset[Way]:
        return FILE_WAYS if self.engine.evaluates_modules else FILE_WAYS | MODULE_WAYS

    def _file_entry(self, program: Program, folder: Path) -> str:
        if program.path:
            return program.entry(None, program.path)
        # One name for all, since a loader may put the name into a function's text.
        path = (
            folder / f"case{'.mjs' if program.way in MODULE_WAYS else self.engine.definition.script_suffix}"
        )
        folder.mkdir()
        path.write_bytes(program.text.encode())
        return program.entry(None, str(path))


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


def _parse(printed: str, mark: str) -> list[Any]:
    """The hello and the observations, as far as they are whole and in order."""
    lines = re.findall(f"{mark}<(\\w+) (\\{{.*\\}})>{mark}", printed)
    labels = ["ready", *map(str, range(len(lines)))]
    texts = [text for _, text in lines]
    if [label for label, _ in lines] == labels[:-1]:
        with suppress(ValueError):  # all at once is far quicker
            if len(whole := json.loads(f"[{','.join(texts)}]")) == len(texts):
                return list(whole)
    found = []
    with suppress(ValueError):
        for (label, text), wanted in zip(lines, labels, strict=False):
            if label != wanted:
                break
            found.append(json.loads(text))
    return found


def _parse_notes(printed: str, mark: str) -> list[Any]:
    notes = []
    with suppress(ValueError):
        for text in re.findall(f"{mark}:(.*):{mark}", printed) if f"{mark}:" in printed else ():
            notes.append(json.loads(text))
    return notes


def _without_paths(observation: Observation, folder: Path) -> Observation:
    """Results must not depend on the scratch folder, or on a case's place in its batch."""
    if "message" in observation and folder.name in observation["message"]:
        observation["message"] = re.sub(rf"{re.escape(str(folder))}/(?:\d+/)?", "", observation["message"])
    return observation
