"""How a user's script reaches an engine. Whichever route it takes, it runs once."""

import json
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cache
from pathlib import Path

from harness import resources
from harness.engines.engine import MainFile
from harness.engines.modes import Mode
from harness.language.builtins import FUNCTION_EXPRESSIONS
from harness.runner.attempt import Attempt
from harness.runner.executor import Executor
from harness.runner.program import VALUE, Program, Way
from harness.scripts.script import Script
from harness.text import has_surrogate

_PROBE = '$fndiff.note("1");'


class Route(Enum):
    MAIN = auto()  # the shell is started on the file, with the recorder loaded first
    AS_FILE = auto()  # the host runs the text as if it stood at the script's path
    LOADED = auto()  # the shell's loader reads the file where it lies
    COPIED = auto()  # the loader reads a copy, or the text is a part of the driver's file
    EVALUATED = auto()  # the text is evaluated as a string

    @property
    def mode(self) -> Mode:
        """The mode in which other code meets the same loader."""
        if self in (Route.MAIN, Route.LOADED, Route.COPIED):
            return Mode.FILE
        return Mode.BATCH


@cache
def recorder_program() -> Program:
    text = (resources.TEMPLATES / "recorder.js").read_text("ascii")
    builtins = json.dumps(list(FUNCTION_EXPRESSIONS.items()))
    return Program(Way.SCRIPT, text.replace("BUILTINS", builtins), measures=VALUE)


@dataclass(frozen=True)
class Launch:
    """One text, about to run on one engine."""

    launcher: Executor
    text: str  # the script's own, or what a compile step made of it
    path: Path
    is_module: bool

    def run(self, route: Route, folder: Path) -> Attempt:
        """The observations are the recorder's, the script's and that of the recorder's `finish`."""
        finish = Program(Way.SCRIPT, "$fndiff.finish()", measures=VALUE)
        return self._attempt(route, [recorder_program()], [finish], folder)

    def first_open_route(self, routes: Iterator[Route]) -> Route | None:
        """Each is tried with a script of fndiff's own, since the user's cannot be run again."""
        for route in routes:
            if route == Route.EVALUATED and not self.is_module:
                return route  # the handshake has tried it
            with tempfile.TemporaryDirectory(dir=self.launcher.workspace) as folder:
                path = Path(folder, "probe.mjs" if self.is_module else "probe.js")
                path.write_text(_PROBE)
                if replace(self, text=_PROBE, path=path)._attempt(route, [], [], path.parent).notes:
                    return route
        return None

    def _attempt(self, route: Route, before: list[Program], after: list[Program], folder: Path) -> Attempt:
        main = MainFile(self.path, self.is_module) if route == Route.MAIN else None
        programs = [*before, self._program(route), *after]
        return self.launcher.attempt(programs, lingers_in=folder, main=main)

    def _program(self, route: Route) -> Program:
        arguments = json.dumps([self.text, str(self.path)])[1:-1]
        as_string, as_file = Way.SCRIPT, Way.FILE
        if self.is_module:
            as_string, as_file = Way.MODULE, Way.MODULE_FILE
        match route:
            case Route.MAIN:
                return Program(Way.SCRIPT, "", measures=VALUE)  # the shell goes on to the script by itself
            case Route.AS_FILE if self.is_module:
                call = f"$fndiff.awaitModule($fndiff.runModuleAs({arguments}))"
                return Program(Way.SCRIPT, call, measures=VALUE)
            case Route.AS_FILE:
                return Program(Way.SCRIPT, f"void $fndiff.runAs({arguments})", measures=VALUE)
            case Route.LOADED:
                return Program(as_file, self.text, measures=VALUE, path=str(self.path))
            case Route.COPIED:
                return Program(as_file, self.text, measures=VALUE)
            case Route.EVALUATED:
                return Program(as_string, self.text, measures=VALUE)


def routes_for(script: Script, launch: Launch, mode: str) -> Iterator[Route]:
    """The truest first. A script that asks where it lies never runs from anywhere else."""
    launcher, reach = launch.launcher, script.source.reach
    engine, definition = launcher.engine, launcher.engine.definition
    can_be_a_file = not has_surrogate(launch.text)
    is_copy_safe = can_be_a_file and not reach.asks_for_its_path
    if not launcher.loads_in_place:
        if is_copy_safe:
            yield Route.COPIED
        return
    if not launcher.cut_off and not script.ends_with_its_subject:
        is_on_disk = launch.text is script.source.text and script.lies_on_disk()
        if is_on_disk and definition.main_arguments(script.is_module):
            yield Route.MAIN
        if reach.host_names or reach.uses_loader:
            yield Route.AS_FILE
        if is_on_disk:
            yield Route.LOADED
        if is_copy_safe and (mode == Mode.FILE or reach.uses_loader):
            yield Route.COPIED
    # Most engines evaluate a module by way of a scratch file.
    if not script.is_module or engine.evaluates_modules or is_copy_safe:
        yield Route.EVALUATED
