"""The way through a tool that writes JavaScript. Each program is a file to it; the driver stays outside."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.corpus.case import Case
from harness.engines.engine import MainFile
from harness.engines.modes import Mode
from harness.oracle.expectation import Derivation
from harness.runner.attempt import NO_SURROGATES, Attempt
from harness.runner.batch import Runner
from harness.runner.compile_step import CompileStep, SourceFile
from harness.runner.driver import DriverOptions
from harness.runner.executor import PLAIN, Executor, Job
from harness.runner.inlined_file import with_value
from harness.runner.observation import Observation, Unsupported
from harness.runner.program import FILE_WAYS, MODULE_WAYS, Program, Way, inlined_program_for
from harness.text import has_surrogate

_NO_VALIDATOR = "the tool is not said to check for early errors"
_NEEDS_A_SCRIPT = frozenset({"global-var", "global-lexical"})


@dataclass(frozen=True)
class TranslatingExecutor(Executor):
    step: CompileStep = field(kw_only=True)
    shell: Executor = field(kw_only=True)  # runs what the step wrote
    # Where each file costs a start of the tool, this takes many programs in one, as bodies of functions.
    bulk: Executor | None = field(kw_only=True)

    loads_in_place = False

    @property
    def mixes_programs(self) -> bool:
        return self.bulk is not None

    def program_for(
        self, case: Case, derivation: Derivation, mode: str, usual: Program | None
    ) -> Program | None:
        program = inlined_program_for(case, derivation, mode)
        if program is None or mode == Mode.FILE:
            return program
        if program.way in MODULE_WAYS:
            return replace(program, way=Way.MODULE)
        alone = program.alone or not _NEEDS_A_SCRIPT.isdisjoint(derivation.footprint.needs)
        return replace(program, way=Way.SCRIPT, alone=alone, hands_over_value=True)

    def prepare(self, programs: Sequence[Program]) -> Sequence[Program | Observation]:
        prepared: dict[int, Program | Observation] = {}
        together: dict[int, Program] = {}
        apart: dict[int, Program] = {}
        for index, program in enumerate(programs):
            if program.is_invalid and not self.engine.definition.validates:
                prepared[index] = Unsupported(_NO_VALIDATOR)
            elif has_surrogate(program.text):
                prepared[index] = Unsupported(NO_SURROGATES)
            elif self.bulk and not (program.alone or program.is_top_level):
                together[index] = program
            else:
                apart[index] = program
        if self.bulk and together:
            prepared.update(zip(together, Runner(self.bulk).observe(list(together.values())), strict=True))
        for index, result in zip(apart, self._translate(list(apart.values())), strict=True):
            if isinstance(result, Attempt):
                prepared[index] = result.died()
            else:
                prepared[index] = result
        return [prepared[index] for index in range(len(programs))]

    def attempt(
        self, programs: Sequence[Program], lingers_in: Path | None = None, main: MainFile | None = None
    ) -> Attempt:
        """Runs the programs up to the first that the step fails on."""
        translated: list[Program] = []
        for program in programs:
            result: Program | Attempt = program
            if not program.skips_step:
                (result,) = self._translate([program])
            if isinstance(result, Attempt):
                before = self.shell.attempt(translated)
                if result.outcome:
                    before.observations.append(result.outcome)
                return replace(result, hello=before.hello, observations=before.observations)
            translated.append(result)
        return self.shell.attempt(translated, lingers_in, main)

    def run(self, programs: Sequence[Program], options: DriverOptions = PLAIN) -> Attempt:
        return self.shell.run(programs, options)

    def loaded_files(self) -> frozenset[Path]:
        return self.shell.loaded_files()

    def goes_in_a_file(self, program: Program) -> bool:
        return self.shell.goes_in_a_file(program)

    def needs_own_process(self, program: Program) -> bool:
        return self.shell.needs_own_process(program)

    def _write_driver(self, job: Job) -> Path | Attempt:
        return self.shell._write_driver(job)

    def _translate(self, programs: list[Program]) -> list[Program | Attempt]:
        files = [SourceFile(with_value(program), program.way in MODULE_WAYS) for program in programs]
        results: list[Program | Attempt] = []
        for program, output in zip(programs, self.step.translate_all(files), strict=True):
            if isinstance(output, Attempt):
                results.append(output)
            else:
                results.append(_with_text(program, output))
        return results


def _with_text(program: Program, text: str) -> Program:
    if program.way in MODULE_WAYS:
        return replace(program, text=text, subject=None, path=None)
    if program.way in FILE_WAYS:
        return replace(program, text=text, subject=None, path=None, alone=True)
    if program.alone or program.needs_top_level:
        return replace(program, way=Way.SCRIPT, text=text, subject="$fndiff.value", alone=True)
    # What eval code declares can be deleted afterwards, the tool's helpers included.
    return replace(program, way=Way.EVAL, text=text, subject="$fndiff.value")
