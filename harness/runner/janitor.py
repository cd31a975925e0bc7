"""Waits until its parent closes the pipe or dies, then clears up: `janitor.py WORKSPACE VARIABLE`.

Killing an engine's process group is not enough: fndiff may itself be killed, and an engine's child
may leave the group. Both still carry the variable that names this workspace.
"""

import contextlib
import os
import shutil
import sys
from signal import SIGKILL

import psutil


def main(workspace: str, variable: str) -> None:
    sys.stdin.buffer.read()
    shutil.rmtree(workspace, ignore_errors=True)  # first, so that no new engine can be started
    for _ in range(10):  # a process may fork while it is being killed
        killed = False
        for process in psutil.process_iter():
            with contextlib.suppress(psutil.Error, OSError):
                if process.environ().get(variable) == workspace:
                    # Its group too, since a browser overwrites its environment.
                    if os.getpgid(process.pid) == process.pid:
                        os.killpg(process.pid, SIGKILL)
                    else:
                        os.kill(process.pid, SIGKILL)
                    killed = True
        if not killed:
            break
    shutil.rmtree(workspace, ignore_errors=True)
    os._exit(0)  # its parent is waiting


if __name__ == "__main__":
    main(*sys.argv[1:])
