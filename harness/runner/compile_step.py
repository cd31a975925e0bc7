"""A compile step, and the kind of it that is a command: one start for each file."""

import os
import tempfile
from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from harness.engines.engine import Engine
from harness.errors import CannotJudge
from harness.language.parser import InvalidSyntax, parse
from harness.language.scopes import free_names
from harness.language.words import words_in
from harness.runner.attempt import Attempt, last_words, said_by
from harness.runner.complaints import Said
from harness.runner.death import Death, Ending, Mishap
from harness.runner.inlined_file import refusal
from harness.runner.process import MARK_VARIABLE, Output, supervise

_BYTES_PER_SECOND = 20_000  # for which a step gets time beyond the timeout
_WAYS_OUT = frozenset({"$fndiff", "console", "print"})


@dataclass(frozen=True)
class SourceFile:
    text: str
    is_module: bool
    place: Path | None = None  # where a user's script lies, and so where its imports start from


@dataclass(frozen=True)
class CompileStep(ABC):
    engine: Engine
    workspace: Path
    timeout: float

    def translate(self, text: str, place: Path, is_module: bool) -> str | Attempt:
        """What the step makes of a user's script that lies at `place`, or else the step's failure."""
        return self.translate_all([SourceFile(text, is_module, place.absolute())])[0]

    @abstractmethod
    def translate_all(self, files: Sequence[SourceFile]) -> list[str | Attempt]: ...

    def timeout_for(self, size: int) -> float:
        return self.timeout + size / _BYTES_PER_SECOND

    @cached_property
    def environment(self) -> dict[str, str]:
        return self.engine.environment(self.workspace) | {MARK_VARIABLE: str(self.workspace)}


class CommandStep(CompileStep):
    def translate_all(self, files: Sequence[SourceFile]) -> list[str | Attempt]:
        results: list[str | Attempt] = []
        for file in files:
            with tempfile.TemporaryDirectory(dir=self.workspace) as folder:
                target = Path(folder, f"driver{self.engine.definition.suffix(file.is_module)}")
                results.append(self.compile(file, target) or target.read_bytes().decode(errors="replace"))
        return results

    def compile(self, file: SourceFile, target: Path) -> Attempt | None:
        """Writes `target`, or else gives the step's failure."""
        try:
            output = self._run(file.text, target, file.place)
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
                written = target.read_bytes().decode("latin-1")
                return empty_output(file, written, last_words(output, target.parent))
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
        never_printed = b"\0" + os.urandom(8)
        return supervise(command, self.environment, target.parent, never_printed, 1, self.timeout_for(size))

    @cached_property
    def _noise(self) -> list[Said]:
        """What the step prints even for a harmless file, and so tells nothing of any case."""
        with tempfile.TemporaryDirectory(dir=self.workspace) as folder:
            output = self._run("f();", Path(folder, f"driver{self.engine.definition.script_suffix}"), None)
        if output.death and output.death.status == 0:
            return [said_by(output, Path(folder))]
        return []


def empty_output(file: SourceFile, written: str, last_words: str) -> Attempt | None:
    """The step's failure, if it wrote nothing for a file that plainly does something."""
    if written.strip() or not _shows_something(file):
        return None
    death = Death(Ending.EXIT, Mishap.NO_OUTPUT_FILE, status=0, in_compile_step=True)
    return Attempt(None, [], death, last_words)


def _shows_something(file: SourceFile) -> bool:
    try:
        tree = parse(file.text, "module" if file.is_module else "script")
    except (InvalidSyntax, CannotJudge):
        return not _WAYS_OUT.isdisjoint(words_in(file.text))
    effects = [node.expression for node in tree.body if node.type == "ExpressionStatement"]
    acts = any(node.type in ("CallExpression", "AssignmentExpression") for node in effects)
    return acts and not _WAYS_OUT.isdisjoint(free_names(tree))


def _link_neighbours(script: Path, folder: Path) -> None:
    """So that a bundler finds what the copy of a user's script imports. No script runs in this folder."""
    packages = (parent / "node_modules" for parent in script.parents)
    with suppress(OSError):
        for entry in [*script.parent.iterdir(), *filter(os.path.isdir, packages)]:
            # No tool may write its output through a link.
            if not entry.name.startswith("driver.") and not os.path.lexists(folder / entry.name):
                (folder / entry.name).symlink_to(entry)
