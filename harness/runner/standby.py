"""Processes that are slow to start, and so wait between one job and the next. Each does one job at a time."""

import os
import subprocess
from collections import defaultdict
from pathlib import Path

from harness.runner.process import end

# By process too, since a forked worker must not share its parent's.
_idle: defaultdict[tuple[int, Path, str], list[subprocess.Popen[bytes]]] = defaultdict(list)


def idle_processes(
    command: list[str], environment: dict[str, str], workspace: Path
) -> list[subprocess.Popen[bytes]]:
    """Take one out to use it, and put it back if it is still sound."""
    return _idle[os.getpid(), workspace, repr((command, environment))]


def end_idle_processes(workspace: Path) -> None:
    for key in [key for key in list(_idle) if key[:2] == (os.getpid(), workspace)]:
        for process in _idle.pop(key):
            end(process)
