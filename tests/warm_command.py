"""Runs fndiff's command in a process that is forked from a server, which has already loaded all of fndiff.

Starting Python and loading fndiff take longer than most tests' own work. The forked process has its own
folder, environment, streams and exit status, as a fresh one has. This file, run as a script, is the server.
"""

import gc
import importlib
import json
import os
import pkgutil
import runpy
import signal
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

STREAMS = ("stdin", "stdout", "stderr")


@cache
def _server():
    pipe = subprocess.PIPE
    return subprocess.Popen([sys.executable, __file__], stdin=pipe, stdout=pipe, text=True)


def stop_server():
    if _server.cache_info().currsize:
        _server().communicate()
        _server.cache_clear()


def run_warm(arguments, cwd, input, env, timeout):
    """Like `subprocess.run` of the command, for one caller at a time."""
    with tempfile.TemporaryDirectory() as streams:
        Path(streams, "stdin").write_text(input or "", "utf-8")
        request = {
            "arguments": arguments,
            "cwd": os.path.abspath(cwd or "."),
            "env": env,
            "streams": streams,
            "timeout": timeout,
        }
        print(json.dumps(request), file=_server().stdin, flush=True)
        status = int(_server().stdout.readline())
        out, err = (Path(streams, name).read_text("utf-8") for name in STREAMS[1:])
    if status == -signal.SIGALRM:
        raise subprocess.TimeoutExpired(arguments, timeout, out, err)
    return subprocess.CompletedProcess(arguments, status, out, err)


def _warm_up():
    import harness
    from harness.corpus import reader
    from harness.corpus.case import Case
    from harness.engines.definition import read_definitions
    from harness.judge import faults
    from harness.oracle.derive import derive
    from harness.runner import driver

    for module in pkgutil.walk_packages(harness.__path__, "harness."):
        if module.name not in ("harness.__main__", "harness.pytest_items"):
            importlib.import_module(module.name)
    derive(Case("warm", "(function () {})"))
    faults.faults()
    reader._shipped_tables()
    for definition in read_definitions().values():
        driver._template(definition.template)
    gc.freeze()


def _become_the_command(request):
    os.chdir(request["cwd"])
    os.environ.clear()
    os.environ.update(request["env"])
    for number, name in enumerate(STREAMS):
        with open(Path(request["streams"], name), "r" if name == "stdin" else "w") as file:
            os.dup2(file.fileno(), number)
    signal.alarm(request["timeout"])
    sys.argv[1:] = request["arguments"]
    runpy.run_module("harness", run_name="__main__")
    sys.exit()


def _serve():
    _warm_up()
    for line in sys.stdin:
        child = os.fork()
        if child == 0:
            _become_the_command(json.loads(line))
        _, status = os.waitpid(child, 0)
        print(os.waitstatus_to_exitcode(status), flush=True)


if __name__ == "__main__":
    _serve()
