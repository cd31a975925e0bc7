"""Browsers, which stay from one attempt to the next. Each serves one attempt at a time."""

import json
import os
import subprocess
from collections import defaultdict
from contextlib import suppress
from pathlib import Path

from harness.runner.process import Death, Ending, Output, end, start, watch

_FIRST_START_SECONDS = 25.0
_RESTART_SECONDS = 90.0  # it is known to work, and the other jobs may be keeping the machine busy
_IS_UP = b"the browser is up\n"
_IS_OVER = b"\nthe driver is over\n"

# By process too, since a forked worker must not share its parent's.
_idle: defaultdict[tuple[int, Path, str], list[subprocess.Popen[bytes]]] = defaultdict(list)
_have_started: set[tuple[str, ...]] = set()  # by command


def idle_residents(
    command: list[str], environment: dict[str, str], workspace: Path
) -> list[subprocess.Popen[bytes]]:
    return _idle[os.getpid(), workspace, repr((command, environment))]


def supervise_resident(
    command: list[str],
    environment: dict[str, str],
    workspace: Path,
    driver: Path,
    end_mark: bytes,
    marks: int,
    timeout: float,
) -> Output:
    """As `supervise`. One that dies or hangs is ended, and the next attempt starts another."""
    idle = idle_residents(command, environment, workspace)

    def serve(process: subprocess.Popen[bytes]) -> Output:
        assert process.stdin
        is_sound = False
        try:
            with suppress(BrokenPipeError):
                os.write(process.stdin.fileno(), f"{json.dumps(str(driver))}\n".encode())
            output = watch(process, end_mark, marks, timeout, _IS_OVER)
            is_sound = output.death is None or output.stdout.endswith(_IS_OVER)
            return output
        finally:
            idle.append(process) if is_sound else end(process)

    with suppress(IndexError):
        output = serve(idle.pop())
        # Where no second attempt will check it, a death must not be the legacy of an earlier driver.
        if not output.death or output.stdout.endswith(_IS_OVER) or (marks > 2 and end_mark in output.stdout):
            return output
    patience = _RESTART_SECONDS if tuple(command) in _have_started else _FIRST_START_SECONDS
    process = start(command, environment, workspace, subprocess.PIPE)
    output = Output(bytearray(), bytearray(), Death(Ending.EXIT, "was interrupted"))
    try:
        output = _await_page(process, max(timeout, patience))
    finally:
        if output.death:
            end(process)
    if output.death:
        return output
    _have_started.add(tuple(command))
    return serve(process)


def _await_page(process: subprocess.Popen[bytes], seconds: float) -> Output:
    output = watch(process, _IS_UP, 1, seconds)
    if output.death and output.death.kind == Ending.TIMEOUT:
        process.terminate()  # its shell answers with the browser's log
        output.stderr += watch(process, b"\0", 1, 0).stderr
        output.death = Death(Ending.TIMEOUT, f"did not load its page within {seconds:g} seconds")
    return output


def end_residents(workspace: Path) -> None:
    for key in [key for key in list(_idle) if key[:2] == (os.getpid(), workspace)]:
        for process in _idle.pop(key):
            end(process)
