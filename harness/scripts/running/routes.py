"""How a user's script reaches an engine. Whichever route it takes, it runs once."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto
from pathlib import Path

from harness.engines.engine import MainFile
from harness.engines.modes import Mode
from harness.runner.attempt import Attempt
from harness.runner.executor import Executor
from harness.runner.program import VALUE, Program, Way
from harness.scripts.running.recorder import recorder_program
from harness.scripts.script import Script
from harness.text import has_surrogate

# It names neither `exports` nor a top-level `this`, from which a loader might guess at CommonJS.
_PROBE = """var fndiffProbe = function () { return this; }();
$fndiff.note(fndiffProbe ? "fndiffProbe" in fndiffProbe ? '"global"' : '"commonjs"' : '"module"');"""


class TopLevel(StrEnum):
    """What a host makes of a script's top-level code."""

    GLOBAL = "global"
    COMMONJS = "commonjs"
    FUNCTION = "function"  # the body of one that is called on the global object
    MODULE = "module"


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


@dataclass(frozen=True)
class OpenRoute:
    route: Route
    top_level: TopLevel


@dataclass(frozen=True)
class Launch:
    """One text, about to run on one engine."""

    launcher: Executor
    text: str  # the script's own, or what a compile step made of it
    path: Path
    is_module: bool

    def run(self, script: Script, route: Route, folder: Path) -> Attempt:
        """The observations are the recorder's, the script's and that of the recorder's `finish`."""
        includes = "".join(f"$fndiff.evalScript({json.dumps(source.text)});" for source in script.includes)
        recorder = recorder_program(script, then=f"{includes}void 0;")
        finish = Program(Way.SCRIPT, "$fndiff.finish()", measures=VALUE)
        return self._attempt(route, [recorder], [finish], folder)

    def first_open_route(self, routes: Iterator[Route]) -> OpenRoute | None:
        """Each is tried with a script of fndiff's own, since the user's cannot be run again."""
        for route in routes:
            if route == Route.EVALUATED and not self.is_module:
                return OpenRoute(route, TopLevel.GLOBAL)  # the handshake has tried it
            with tempfile.TemporaryDirectory(dir=self.launcher.workspace) as folder:
                path = Path(folder, f"probe{self._suffix}")
                path.write_text(_PROBE)
                if self._package:
                    shutil.copyfile(self._package, path.with_name(self._package.name))
                notes = replace(self, text=_PROBE, path=path)._attempt(route, [], [], path.parent).notes
            if not notes:
                continue
            top_level = TopLevel(notes[0])
            if top_level == TopLevel.COMMONJS and not self.launcher.loads_in_place:
                top_level = TopLevel.FUNCTION
            return OpenRoute(route, top_level)
        return None

    @property
    def _package(self) -> Path | None:
        """The nearest package.json, which may say that a .js file is a module."""
        files = [folder / "package.json" for folder in self.path.parents]
        return next((file for file in files if os.path.isfile(file) and os.access(file, os.R_OK)), None)

    @property
    def _suffix(self) -> str:
        if self.is_module:
            return ".mjs"
        if self.path.suffix == ".cjs":
            return ".cjs"
        return ".js"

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
    needs_no_loader = script.ends_with_its_subject or (script.is_global_code and mode != Mode.FILE)
    if not launcher.cut_off and not needs_no_loader:
        is_compiled, lies_on_disk = launch.text is not script.source.text, script.lies_on_disk()
        is_on_disk = lies_on_disk and not is_compiled
        if is_on_disk and definition.main_arguments(script.is_module):
            yield Route.MAIN
        if reach.host_names or reach.uses_loader or (is_compiled and lies_on_disk and not script.is_module):
            yield Route.AS_FILE
        if is_on_disk:
            yield Route.LOADED
        if is_copy_safe and (mode == Mode.FILE or reach.uses_loader):
            yield Route.COPIED
    # Most engines evaluate a module by way of a scratch file.
    if not script.is_module or engine.evaluates_modules or is_copy_safe:
        yield Route.EVALUATED
