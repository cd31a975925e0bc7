"""One engine process, watched until it has answered, died, hung or outgrown its limits."""

import contextlib
import os
import selectors
import signal
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from harness.runner.death import Death, Ending

MARK_VARIABLE = "FNDIFF_WORKSPACE"  # by which the janitor knows a process of ours
MAX_OUTPUT = 64 * 2**20
MAX_MEMORY = 2 * 2**30
MIN_STARTUP_SECONDS = 10.0

_WATCH_SECONDS = 0.1


@dataclass(slots=True)
class Output:
    stdout: bytearray
    stderr: bytearray
    death: Death | None = None


def supervise(
    command: list[str], environment: dict[str, str], folder: Path, end_mark: bytes, marks: int, timeout: float
) -> Output:
    """Runs until `end_mark` was printed `marks` times. Only a mark counts as progress; noise does not."""
    process = start(command, environment, folder)
    try:
        return watch(process, end_mark, marks, timeout)
    finally:
        end(process)


def start(
    command: list[str], environment: dict[str, str], folder: Path, stdin: int = subprocess.DEVNULL
) -> subprocess.Popen[bytes]:
    pipe = subprocess.PIPE
    return subprocess.Popen(
        command, stdin=stdin, stdout=pipe, stderr=pipe, cwd=folder, env=environment, process_group=0
    )


def end(process: subprocess.Popen[bytes]) -> None:
    with process:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)  # the group, since some engines are shell wrappers
        process.kill()


def watch(
    process: subprocess.Popen[bytes], end_mark: bytes, marks: int, timeout: float, farewell: bytes = b""
) -> Output:
    """A process that stays prints its `farewell` where another would exit with an error."""
    output = Output(bytearray(), bytearray())
    output.death = _watch(process, output, end_mark, marks, timeout, farewell)
    return output


def _watch(
    process: subprocess.Popen[bytes],
    output: Output,
    end_mark: bytes,
    marks: int,
    timeout: float,
    farewell: bytes,
) -> Death | None:
    assert process.stdout and process.stderr
    now = time.monotonic()
    deadline, next_check = now + max(timeout, MIN_STARTUP_SECONDS), now + 3 * _WATCH_SECONDS
    unmarked, marks_at_check = 0, marks - 1
    with selectors.DefaultSelector() as selector:
        selector.register(process.stdout, selectors.EVENT_READ, output.stdout)
        selector.register(process.stderr, selectors.EVENT_READ, output.stderr)
        while True:
            has_exited = process.poll() is not None  # asked first, so that its last words are still read
            if has_exited:
                ready = selector.select(0)
            elif selector.get_map():
                ready = selector.select(_WATCH_SECONDS)
            else:  # it has closed its pipes, and is about to exit
                ready = selector.select(0.001)
            seen = len(output.stdout)
            size = 0
            for key, _ in ready:
                data = os.read(key.fd, 2**20)
                if data:
                    key.data.extend(data)
                    size += len(data)
                else:
                    selector.unregister(key.fileobj)
            now = time.monotonic()
            unmarked += size
            new_marks = output.stdout.count(end_mark, max(0, seen - len(end_mark) + 1))
            if new_marks:
                marks -= new_marks
                deadline, unmarked = now + timeout, 0
            if marks <= 0:
                return None
            if farewell and output.stdout.endswith(farewell):
                return _exit(1)
            if unmarked > MAX_OUTPUT or len(output.stdout) + len(output.stderr) > 4 * MAX_OUTPUT:
                return Death(Ending.FLOOD, limit=MAX_OUTPUT)
            if has_exited and (not ready or now > deadline):
                return _exit(process.returncode)
            if now > deadline:
                return Death(Ending.TIMEOUT)
            if now > next_check:
                # Measuring is slow, and an engine that keeps answering is seldom the one that grows.
                next_check = now + _WATCH_SECONDS
                if marks < marks_at_check:
                    next_check = now + 10 * _WATCH_SECONDS
                marks_at_check = marks
                if _memory(process) > MAX_MEMORY:
                    return Death(Ending.MEMORY, limit=MAX_MEMORY)
            if 0 < size < 8192:
                time.sleep(0.001)  # cheaper than waking for every line


def _exit(status: int) -> Death:
    if status < 0:
        return Death(Ending.SIGNAL, signal=-status)
    return Death(Ending.EXIT, status=status)


def _memory(process: subprocess.Popen[bytes]) -> int:
    import psutil  # most processes end before they are first measured

    try:
        root = psutil.Process(process.pid)
        sizes = [member.memory_info().rss for member in (root, *root.children(recursive=True))]
    except psutil.Error:
        return 0
    if process.stdin:  # the many processes of a browser share most of their pages
        return max(sizes)
    return sum(sizes)
