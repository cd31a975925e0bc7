"""An engine that can be started."""

import json
import os
import re
import sys
from dataclasses import dataclass, replace
from pathlib import Path

from harness import resources
from harness.engines.definition import Definition

START_PAGE = "fndiff.html"  # the file that browser.py gives a browser to open

_SHELL = str(Path(__file__).with_name("shell.py"))
_BROWSER = str(Path(__file__).with_name("browser.py"))


@dataclass(frozen=True)
class MainFile:
    """A user's script, on which the shell itself is started."""

    path: Path
    is_module: bool


@dataclass(frozen=True)
class Engine:
    label: str
    option: str
    definition: Definition
    executable: str
    packages: str | None = None
    tool: str | None = None  # where the program of its compile step was found, or its package
    inlines: bool = False  # programs reach it as code in the driver's own file
    translates: bool = False  # its step writes JavaScript, which the shell runs as it would any other
    uses_optional_flags: bool = True
    version: str = ""
    lacks: frozenset[str] = frozenset()  # the features whose probes it failed
    evaluates_modules: bool = False  # from a string, without its file loader

    @property
    def uses_adapter(self) -> bool:
        """An entry that has a command too falls back on it for a program that npm did not install."""
        if not self.definition.adapter:
            return False
        tool = Path(self.tool or "")
        return not self.definition.compile or tool.is_dir() or "node_modules" in tool.parts

    def without_step(self) -> "Engine":
        definition = replace(self.definition, compile=(), compile_module=(), adapter="")
        return replace(self, definition=definition, tool=None, translates=False)

    def command(self, driver: str, arguments: tuple[str, ...], main: MainFile | None = None) -> list[str]:
        """`arguments` are the entry's, and give way to those for a main file."""
        definition = self.definition
        words = [self.executable]
        if definition.python_module:
            words.append("-P")
        if main:
            arguments = definition.main_arguments(main.is_module)
        if "{flags}" not in arguments:
            words += self._flags()
        for argument in arguments:
            if argument == "{flags}":
                words += self._flags()
            elif main and "{script}" in argument:
                words.append(argument.replace("{script}", str(main.path)))
            else:
                words.append(argument.replace("{shell}", _SHELL).replace("{driver}", driver))
        return _joined(words, definition.joined_flags)

    def browser_command(self) -> list[str]:
        """The shell around a browser fills in its first page, and is told of each driver later."""
        page, profile = str(resources.TEMPLATES / "browser.html"), json.dumps(self.definition.profile)
        return [
            sys.executable,
            "-P",
            _BROWSER,
            page,
            profile,
            *self.command("{driver}", self.definition.args),
        ]

    def _flags(self) -> list[str]:
        flags: list[str] = []
        if self.uses_optional_flags:
            flags += self.definition.optional_flags
        flags += self.definition.flags
        if os.geteuid() == 0:
            flags += self.definition.root_flags
        return flags

    def compile_command(self, source: Path, output: Path) -> list[str]:
        definition = self.definition
        _, *words = (source.suffix == ".mjs" and definition.compile_module) or definition.compile
        places = {"{input}": str(source), "{output}": str(output), "{engine}": self.executable}
        filled = [re.sub("|".join(places), lambda found: places[found[0]], word) for word in words]
        return [self.tool or self.executable, *filled]

    def environment(self, workspace: Path) -> dict[str, str]:
        own = {
            name: value.replace("{workspace}", str(workspace)) for name, value in self.definition.env.items()
        }
        if self.packages:
            own["PYTHONPATH"] = self.packages
        return os.environ | own


def _joined(words: list[str], separators: dict[str, str]) -> list[str]:
    """An engine heeds only one of each of these flags, so the first is given the values of all."""
    joined: list[str] = []
    places: dict[str, int] = {}
    for word in words:
        flag, _, value = word.partition("=")
        if flag not in separators:
            joined.append(word)
        elif flag not in places:
            places[flag] = len(joined)
            joined.append(word)
        elif value:
            joined[places[flag]] += separators[flag] + value
    return joined
