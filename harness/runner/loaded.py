"""Asking a running engine which files of code it has loaded. Only Linux tells, through /proc."""

import os
import re
import sys
from contextlib import suppress
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

from harness.engines.builds import code_files, module_site
from harness.engines.engine import START_PAGE, Engine
from harness.runner.program import VALUE, Program, Way

PROC = Path("/proc")

# What the system supplies differs between machines that run the same build.
_SYSTEM_LIBRARY = re.compile(r"/(?:usr/)?lib(?:32|64|exec)?/")
_SYSTEM_PROGRAM = re.compile(r"/(?:usr/)?s?bin/")

# Its answer is more than a pipe holds. So the engine waits in the middle of printing, always at the
# same point of its life, for as long as it takes to look at it.
LONG_ANSWER = Program(
    Way.SCRIPT,
    '(function () { for (var text = "x", i = 0; i < 19; i++) text += text; return text; })()',
    measures=VALUE,
)
START_OF_LONG_ANSWER = b"x" * 256


@dataclass(frozen=True)
class _Process:
    program: Path
    mapped: frozenset[Path]  # as code
    words: list[str]  # its command line
    folder: Path
    has_children: bool


def of_browser(engine: Engine, pid: int) -> frozenset[Path]:
    """A browser starts helpers and loads libraries at its own pace, so only its core can count."""
    files = set()
    for process in _tree(pid):
        if any(START_PAGE in word for word in process.words) and not _is_launcher(process):
            files.add(process.program)
            files.update(file for file in process.mapped if _is_listed(engine, file))
    return frozenset(files)


def of_shell(engine: Engine, pid: int) -> frozenset[Path]:
    tree = _tree(pid)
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
