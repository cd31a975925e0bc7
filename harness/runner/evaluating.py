"""The usual way into an engine: the driver holds the programs as strings, or names their files."""

from pathlib import Path

from harness.corpus.case import Case
from harness.oracle.expectation import Derivation
from harness.runner.attempt import Attempt
from harness.runner.executor import Executor, Job
from harness.runner.program import FILE_WAYS, MODULE_WAYS, Program


class EvaluatingExecutor(Executor):
    def program_for(
        self, case: Case, derivation: Derivation, mode: str, usual: Program | None
    ) -> Program | None:
        return usual

    def goes_in_a_file(self, program: Program) -> bool:
        return program.way in FILE_WAYS or (program.way in MODULE_WAYS and not self.engine.evaluates_modules)

    def needs_own_process(self, program: Program) -> bool:
        return self.engine.definition.modules_alone and program.way in MODULE_WAYS

    def _write_driver(self, job: Job) -> Path | Attempt:
        entries = [self._entry(program, job, index) for index, program in enumerate(job.programs)]
        path = job.folder / f"driver{self.engine.definition.script_suffix}"
        path.write_bytes(self._render(job, entries))
        return path

    def _entry(self, program: Program, job: Job, index: int) -> str:
        if not self.goes_in_a_file(program):
            return program.inline
        if program.path:
            return program.entry(None, program.path)
        # One name for all, since a loader may put the name into a function's text.
        path = job.folder / str(index) / f"case{self.engine.definition.suffix(program.way in MODULE_WAYS)}"
        path.parent.mkdir()
        path.write_bytes(program.text.encode())
        return program.entry(None, str(path))
