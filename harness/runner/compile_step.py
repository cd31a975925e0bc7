"""A compile step that is a command: one start of it for one file."""

import os
import tempfile
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from harness.engines.engine import Engine
from harness.runner.attempt import Attempt, last_words, said_by
from harness.runner.complaints import Said
from harness.runner.death import Death, Ending, Mishap
from harness.runner.inlined_file import refusal
from harness.runner.process import MARK_VARIABLE, Output, supervise

_BYTES_PER_SECOND = 20_000  # for which a step gets time beyond the timeout


@dataclass(frozen=True)
class CompileStep:
    engine: Engine
    workspace: Path
    timeout: float

    def translate(self, text: str, place: Path, is_module: bool) -> str | Attempt:
        """What the step makes of a user's script that lies at `place`, or else the step's failure."""
        with tempfile.TemporaryDirectory(dir=self.workspace) as folder:
            target = Path(folder, f"driver{self.engine.definition.suffix(is_module)}")
            return self.compile(text, target, place) or target.read_bytes().decode(errors="replace")

    def compile(self, text: str, target: Path, place: Path | None = None) -> Attempt | None:
        """Writes `target`, or else gives the step's failure."""
        try:
            output = self._run(text, target, place)
        except OSError as error:
            program = self.engine.tool or self.engine.executable
            death = Death(
                Ending.EXIT,
                Mishap.NOT_EXECUTABLE,
                program=program,
                os_error=error.strerror,
                in_compile_step=True,
            )
            return Attempt(None, [], death)
        assert output.death
        death = replace(output.death, in_compile_step=True)
        if output.death.status == 0:
            if target.exists():
                return None
            death = replace(death, mishap=Mishap.NO_OUTPUT_FILE)
        outcome = refusal(output.death, said_by(output, target.parent).without(self._noise))
        return Attempt(None, [], death, last_words(output, target.parent), outcome=outcome)

    def _run(self, text: str, target: Path, place: Path | None) -> Output:
        source = target.parent / "source" / target.name
        source.parent.mkdir()
        size = source.write_bytes(text.encode("utf-8", "surrogatepass"))
        if place:
            _link_neighbours(place, source.parent)
        command = self.engine.compile_command(source, target)
        environment = self.engine.environment(self.workspace) | {MARK_VARIABLE: str(self.workspace)}
        never_printed = b"\0" + os.urandom(8)
        timeout = self.timeout + size / _BYTES_PER_SECOND
        return supervise(command, environment, target.parent, never_printed, 1, timeout)

    @cached_property
    def _noise(self) -> list[Said]:
        """What the step prints even for a harmless file, and so tells nothing of any case."""
        with tempfile.TemporaryDirectory(dir=self.workspace) as folder:
            output = self._run("f();", Path(folder, f"driver{self.engine.definition.script_suffix}"), None)
        if output.death and output.death.status == 0:
            return [said_by(output, Path(folder))]
        return []


def _link_neighbours(script: Path, folder: Path) -> None:
    """So that a bundler finds what the copy of a user's script imports. No script runs in this folder."""
    packages = (parent / "node_modules" for parent in script.parents)
    with suppress(OSError):
        for entry in [*script.parent.iterdir(), *filter(os.path.isdir, packages)]:
            # No tool may write its output through a link.
            if not entry.name.startswith("driver.") and not os.path.lexists(folder / entry.name):
                (folder / entry.name).symlink_to(entry)
