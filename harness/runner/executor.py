"""The interface of every way into an engine. `executors.executor_for` chooses the class."""

import os
import shutil
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from harness.corpus.case import Case
from harness.engines.engine import Engine, MainFile
from harness.oracle.expectation import Derivation
from harness.runner import loaded
from harness.runner.attempt import Attempt, read_attempt
from harness.runner.death import Death, Ending, Mishap
from harness.runner.driver import DriverOptions, render_driver
from harness.runner.observation import Observation
from harness.runner.process import MARK_VARIABLE, Output, end, start, supervise, watch
from harness.runner.program import Program

_DRIVER_VARIABLE = "FNDIFF_DRIVER"  # for templates/preload.cjs
PLAIN = DriverOptions()


@dataclass(frozen=True)
class Job:
    """What one process of the engine is to do."""

    programs: Sequence[Program]
    options: DriverOptions
    folder: Path  # a scratch folder of its own

    @property
    def mark(self) -> str:
        """Random, so that nothing a case prints can pass for a result."""
        return self.folder.name

    @property
    def end_mark(self) -> bytes:
        return f">{self.mark}".encode()

    @property
    def marks(self) -> int:
        """How many lines the driver prints: its greeting, the answers, and the end of one that lingers."""
        if self.options.load_only:
            return 1
        if self.options.lingers_in:
            return len(self.programs) + 2
        return len(self.programs) + 1


@dataclass(frozen=True)
class Executor(ABC):
    """Hands programs to one engine, and brings back what it answered."""

    engine: Engine
    workspace: Path
    timeout: float
    cut_off: bool = False  # programs run without the host's globals

    loads_in_place = True  # whether the engine can read a user's file where it lies
    largest_batch = 2**31
    largest_ungrouped_batch = 500  # above this, the driver prints many answers at once
    one_can_spoil_a_batch = False  # whether a single program can keep the driver from starting
    is_slow_to_start = False

    def attempt(
        self, programs: Sequence[Program], lingers_in: Path | None = None, main: MainFile | None = None
    ) -> Attempt:
        """Runs the programs in turn, in one realm.

        With `lingers_in`, the engine starts in that folder, and runs until it exits or calls `$fndiff.end`.
        With `main`, the shell goes on to that file after the programs.
        """
        return self.run(programs, DriverOptions(lingers_in=lingers_in, main=main))

    @property
    def mixes_programs(self) -> bool:
        """Whether a tool sees several programs in one file, and so may change one for another's sake."""
        return False

    def prepare(self, programs: Sequence[Program]) -> Sequence[Program | Observation]:
        """Each as `run` takes it, or else what has come of it already."""
        return programs

    def run(self, programs: Sequence[Program], options: DriverOptions = PLAIN) -> Attempt:
        """Exactly one start of the engine."""
        with self._job(programs, options) as job:
            output = self._output_of(job)
        if isinstance(output, Attempt):
            return output
        return self._read(job, output)

    def loaded_files(self) -> frozenset[Path]:
        """The files of code that the engine's processes hold. There are none if it did not start."""
        with self._job([loaded.LONG_ANSWER], PLAIN) as job:
            driver = self._write_driver(job)
            if isinstance(driver, Attempt):
                return frozenset()
            process = start(self._command(driver), self.environment, job.folder)
            try:
                if watch(process, loaded.START_OF_LONG_ANSWER, 1, self.timeout).death:
                    return frozenset()
                return loaded.of_shell(self.engine, process.pid)
            finally:
                end(process)

    @abstractmethod
    def program_for(
        self, case: Case, derivation: Derivation, mode: str, usual: Program | None
    ) -> Program | None:
        """`usual` is what `program.program_for` gives, which most engines share."""

    @abstractmethod
    def goes_in_a_file(self, program: Program) -> bool: ...

    @abstractmethod
    def needs_own_process(self, program: Program) -> bool: ...

    @abstractmethod
    def _write_driver(self, job: Job) -> Path | Attempt:
        """Writes the job's files, and gives the one to start the shell on. An Attempt is a failure."""

    @cached_property
    def environment(self) -> dict[str, str]:
        return self.engine.environment(self.workspace) | {MARK_VARIABLE: str(self.workspace)}

    @contextmanager
    def _job(self, programs: Sequence[Program], options: DriverOptions) -> Iterator[Job]:
        folder = self.workspace / os.urandom(6).hex()
        folder.mkdir()
        try:
            yield Job(programs, options, folder)
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def _render(self, job: Job, entries: list[str], inlines: bool = False) -> bytes:
        return render_driver(
            self.engine.definition, entries, job.mark, job.options, cut_off=self.cut_off, inlines=inlines
        )

    def _output_of(self, job: Job) -> Output | Attempt:
        driver = self._write_driver(job)
        if isinstance(driver, Attempt):
            return driver
        try:
            return self._supervise(job, driver)
        except OSError as error:
            return Attempt(None, [], Death(Ending.EXIT, Mishap.NOT_EXECUTABLE, os_error=error.strerror))

    def _command(self, driver: Path, main: MainFile | None = None) -> list[str]:
        return self.engine.command(str(driver), self._arguments(driver), main)

    def _arguments(self, driver: Path) -> tuple[str, ...]:
        return self.engine.definition.args

    def _supervise(self, job: Job, driver: Path) -> Output:
        environment = self.environment
        if job.options.main:
            environment = environment | {_DRIVER_VARIABLE: str(driver)}
        command = self._command(driver, job.options.main)
        folder = job.options.lingers_in or job.folder
        return supervise(command, environment, folder, job.end_mark, job.marks, self.timeout)

    def _read(self, job: Job, output: Output) -> Attempt:
        return read_attempt(output, job.folder, len(job.programs), lingers=bool(job.options.lingers_in))
