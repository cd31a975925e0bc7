"""The way through a compile step, or into an engine without eval: programs are code in the driver's file."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from harness.corpus.case import Case
from harness.engines.engine import MainFile
from harness.oracle.expectation import Derivation
from harness.runner.attempt import NO_SURROGATES, Attempt, said_by
from harness.runner.compile_step import CommandStep, SourceFile
from harness.runner.complaints import Said
from harness.runner.death import Death, Ending, Mishap
from harness.runner.driver import DriverOptions
from harness.runner.executor import Executor, Job
from harness.runner.inlined_file import inlined, uncaught
from harness.runner.observation import (
    Unsupported,
)
from harness.runner.process import Output
from harness.runner.program import MODULE_WAYS, Program, Way, inlined_program_for
from harness.text import has_surrogate


class InliningExecutor(Executor):
    loads_in_place = False
    largest_batch = 500  # which a slow tool still compiles within the timeout
    one_can_spoil_a_batch = True

    def attempt(
        self, programs: Sequence[Program], lingers_in: Path | None = None, main: MainFile | None = None
    ) -> Attempt:
        attempt = super().attempt(programs, lingers_in, main)
        if attempt.hello is None and len(programs) > 1:
            attempt = self._as_if_loaded_in_turn(programs) or attempt
        if attempt.outcome:
            attempt.observations.append(attempt.outcome)
        return attempt

    @property
    def mixes_programs(self) -> bool:
        return self.engine.definition.reprints

    def _as_if_loaded_in_turn(self, programs: Sequence[Program]) -> Attempt | None:
        """Runs the programs up to the one that keeps their file from loading."""
        for index, program in enumerate(programs):
            alone = self.run([program], DriverOptions(load_only=True))
            if alone.hello is None:
                before = self.run(programs[:index])
                return replace(alone, hello=before.hello, observations=before.observations)
        return None

    def program_for(
        self, case: Case, derivation: Derivation, mode: str, usual: Program | None
    ) -> Program | None:
        return inlined_program_for(case, derivation, mode)

    def goes_in_a_file(self, program: Program) -> bool:
        return True

    def needs_own_process(self, program: Program) -> bool:
        return program.is_top_level

    def _write_driver(self, job: Job) -> Path | Attempt:
        definition = self.engine.definition
        is_module = any(program.way in MODULE_WAYS for program in job.programs)
        path = job.folder / f"driver{definition.suffix(is_module)}"
        text = inlined(self._driver(job), job.programs, path.name, definition.reprints)
        if has_surrogate(text):
            death = Death(Ending.EXIT, Mishap.NOT_STARTED)
            return Attempt(None, [], death, outcome=Unsupported(NO_SURROGATES))
        if definition.compile:
            return self._step.compile(SourceFile(text, is_module), path) or path
        path.write_bytes(text.encode())
        return path

    def _driver(self, job: Job) -> str:
        return self._render(job, [_entry(program) for program in job.programs], inlines=True).decode()

    def _arguments(self, driver: Path) -> tuple[str, ...]:
        definition = self.engine.definition
        if driver.suffix == ".mjs" and definition.module_args:
            return definition.module_args
        return definition.args

    def _read(self, job: Job, output: Output) -> Attempt:
        """Nothing can catch what a program throws at the top level, so the shell's own report has to tell."""
        attempt = super()._read(job, output)
        unanswered = job.programs[len(attempt.observations) :]
        has_begun = attempt.hello is not None
        if attempt.death and unanswered and (has_begun or len(job.programs) == 1):
            said = said_by(output, job.folder).without(self._noise)
            attempt.outcome = uncaught(unanswered[0], self._driver(job), has_begun, attempt.death, said)
        return attempt

    @cached_property
    def _step(self) -> CommandStep:
        return CommandStep(self.engine, self.workspace, self.timeout)

    @cached_property
    def _noise(self) -> list[Said]:
        """What the shell prints even for a file without cases, and so tells nothing of any case."""
        with self._job([], DriverOptions()) as job:
            output = self._output_of(job)
        if isinstance(output, Attempt) or output.death:
            return []
        return [said_by(output, job.folder)]


def _entry(program: Program) -> str:
    """The driver is told only what to measure."""
    way = Way.MODULE_FILE if program.way in MODULE_WAYS else Way.FILE
    names = () if program.is_top_level else program.globals
    return Program(way, "", globals=names, measures=program.measures).inline
