"""Asking a running engine which files of code it has loaded. Only Linux tells, through /proc."""

import os
import re
import sys
from contextlib import suppress
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

from harness import resources
from harness.engines.builds import code_files, module_site
from harness.engines.engine import START_PAGE, Engine, MainFile
from harness.runner.attempt import Launcher
from harness.runner.process import MIN_STARTUP_SECONDS, Output, end, start, watch
from harness.runner.program import VALUE, Program, Way
from harness.runner.residents import idle_residents

PROC = Path("/proc")

# What the system supplies differs between machines that run the same build.
_SYSTEM_LIBRARY = re.compile(r"/(?:usr/)?lib(?:32|64|exec)?/")
_SYSTEM_PROGRAM = re.compile(r"/(?:usr/)?s?bin/")

# Its answer is more than a pipe holds. So the engine waits in the middle of printing, always at the
# same point of its life, for as long as it takes to look at it.
_LONG_ANSWER = Program(
    Way.SCRIPT,
    '(function () { for (var text = "x", i = 0; i < 19; i++) text += text; return text; })()',
    measures=VALUE,
)
_ITS_START = b"x" * 256
_SHORT_ANSWER = Program(Way.SCRIPT, '"x"', measures=VALUE)


def loaded_files(engine: Engine, workspace: Path, timeout: float) -> frozenset[Path] | None:
    """The files that belong to the engine's build, or None if it cannot be asked."""
    if not (PROC / "self" / "maps").exists():
        return None
    inspector = _Inspector(engine, workspace, max(timeout, MIN_STARTUP_SECONDS))
    inspector.attempt([_SHORT_ANSWER if engine.definition.browser else _LONG_ANSWER])
    if not inspector.files:
        return None
    ours = (workspace.resolve(), resources.PACKAGE, resources.TEMPLATES)
    return frozenset(file for file in inspector.files if not any(map(file.is_relative_to, ours)))


@dataclass(frozen=True)
class _Process:
    program: Path
    mapped: frozenset[Path]  # as code
    words: list[str]  # its command line
    folder: Path
    has_children: bool


@dataclass
class _Inspector(Launcher):
    """Starts the engine as for any case, and looks at its processes before they end."""

    files: frozenset[Path] = frozenset()

    def _supervise(
        self, driver: Path, folder: Path, end_mark: bytes, marks: int, main: MainFile | None
    ) -> Output:
        command = self.engine.command(driver)
        if self.engine.definition.browser:
            output = super()._supervise(driver, folder, end_mark, marks, main)
            for shell in idle_residents(command, self._environment, self.workspace)[-1:]:
                self.files = _of_browser(self.engine, _tree(shell.pid))
            return output
        process = start(command, self._environment, folder)
        try:
            output = watch(process, _ITS_START, 1, self.timeout)
            if output.death is None:
                self.files = _of_shell(self.engine, _tree(process.pid))
            return output
        finally:
            end(process)


def _of_browser(engine: Engine, tree: list[_Process]) -> frozenset[Path]:
    """A browser starts helpers and loads libraries at its own pace, so only its core can count."""
    files = set()
    for process in tree:
        if any(START_PAGE in word for word in process.words) and not _is_launcher(process):
            files.add(process.program)
            files.update(file for file in process.mapped if _is_listed(engine, file))
    return frozenset(files)


def _of_shell(engine: Engine, tree: list[_Process]) -> frozenset[Path]:
    if engine.definition.python_module:  # Python itself is no part of the engine
        site = module_site(engine)
        mapped = (file for process in tree for file in process.mapped)
        return frozenset(file for file in mapped if site and file.is_relative_to(site))
    files: set[Path] = set()
    for process in tree:
        for word in process.words[1:]:
            files.update(code_files(word, process.folder).values())
        if not _is_launcher(process):
            files.add(process.program)
            files.update(file for file in process.mapped if _is_own(engine, process, file))
    return frozenset(files)


def _is_launcher(process: _Process) -> bool:
    """Such as the shell that runs a wrapper script, or the Python that runs fndiff."""
    is_supplied = (
        _SYSTEM_PROGRAM.match(str(process.program)) or process.program == Path(sys.executable).resolve()
    )
    return process.has_children and bool(is_supplied)


def _is_listed(engine: Engine, library: Path) -> bool:
    return any(fnmatch(library.name, pattern) for pattern in engine.definition.libraries)


def _is_own(engine: Engine, process: _Process, library: Path) -> bool:
    is_beside = library.parent == process.program.parent
    return is_beside or _is_listed(engine, library) or not _SYSTEM_LIBRARY.match(str(library))


def _tree(pid: int) -> list[_Process]:
    import psutil  # slow to import, and most commands never get here

    tree = []
    with suppress(psutil.Error):
        root = psutil.Process(pid)
        members = [root, *root.children(recursive=True)]
        for member in members:
            with suppress(psutil.Error, OSError):  # it has ended, or is in a sandbox
                tree.append(
                    _Process(
                        program=(PROC / str(member.pid) / "exe").readlink(),
                        mapped=_mapped(member.pid),
                        words=member.cmdline(),
                        folder=Path(member.cwd()),
                        has_children=bool(member.children()),
                    )
                )
    return tree


def _mapped(pid: int) -> frozenset[Path]:
    paths = set()
    for line in (PROC / str(pid) / "maps").read_bytes().splitlines():
        _, rights, _, _, _, *path = line.split(maxsplit=5)
        if b"x" in rights:
            paths.update(path)
    return frozenset(
        Path(os.fsdecode(path)) for path in paths if path.startswith(b"/") and os.path.isfile(path)
    )
