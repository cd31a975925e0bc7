"""A shell around an engine that comes as a Python package: `shell.py MODULE[:CLASS] DRIVER`.

It runs as a script in the engine's own process and imports nothing of fndiff, so that it starts
quickly. templates/embedded.js.j2 is its other half.
"""

import importlib.util
import os
import sys
from collections.abc import Callable
from types import ModuleType

# A call into some engines costs as much as a hundred cases.
CASES_PER_PULL = 100
ERROR_LINE = r"(?m)^(?:\S+:\d+: )?(\w*Error)(?:: ?(.*)|$| \()"


class Embedded:
    def __init__(self, evaluator: str) -> None:
        """`evaluator` names what has the `eval`: an instance of CLASS or `Context`, or else the module."""
        module_name, _, class_name = evaluator.partition(":")
        module = _import_bare(module_name)
        make = getattr(module, class_name or "Context", None)
        self.context = make() if make else module
        self._run_job = getattr(self.context, "execute_pending_job", lambda: False)
        if self.context is module and "asyncio" in sys.modules:  # it queues its jobs on Python's loop
            self._run_job = _event_loop()

    def evaluate(self, source: str) -> object:
        return self.context.eval(source)

    def load(self, goal: str, path: str) -> None:
        with open(path, encoding="utf-8", newline="") as file:
            source = file.read()
        try:
            if goal != "module":
                # The bindings convert a script's completion value, and some crash on a function.
                self.evaluate(source if goal == "invalid" else f"{source}\n;0")
                report = "$fndiff.loaded()"
            else:
                self.context.module(source)
                # The binding names every module "<input>", so a process can import only its first.
                report = '$fndiff.settle(import("<input>"))'
        except Exception as error:
            report = _failure(str(error))
        self.evaluate(f"void {report}")

    def pull(self, count: int) -> str:
        """Promise jobs run only when the driver has nothing else to do, or waits for them."""
        lines = str(self.evaluate(f"$fndiff.pull({count})"))
        while not lines and self._run_job():
            lines = str(self.evaluate("$fndiff.pull(0)"))
        return lines or str(self.evaluate("$fndiff.pull(0)"))


def _event_loop() -> Callable[[], bool]:
    """Gives a function that runs the jobs that are due, and tells whether there were any."""
    import asyncio

    loop = asyncio.new_event_loop()
    loop.set_exception_handler(lambda loop, context: None)  # a rejection that nothing handles
    asyncio._set_running_loop(loop)

    def run_jobs() -> bool:
        has_jobs = bool(vars(loop)["_ready"])
        asyncio._set_running_loop(None)
        loop.stop()
        loop.run_forever()
        asyncio._set_running_loop(loop)
        return has_jobs

    return run_jobs


def _import_bare(name: str) -> ModuleType:
    """`package.extension` is imported without running the package, which may load polyfills."""
    package = name.partition(".")[0]
    spec = package != name and importlib.util.find_spec(package)
    if spec:
        sys.modules[package] = importlib.util.module_from_spec(spec)
    return importlib.import_module(name)


def _failure(text: str) -> str:
    """The bindings give only the text of a JavaScript error."""
    import json
    import re

    found = re.search(ERROR_LINE, text)
    name, message = found.groups("") if found else ("Error", "")
    return f"$fndiff.failedAsTold({json.dumps({'name': name, 'message': message})})"


def main(evaluator: str, driver: str) -> None:
    engine = Embedded(evaluator)
    with open(driver, encoding="utf-8", newline="") as file:
        try:
            engine.evaluate(file.read())
        except Exception:  # thrown by a program that stands in the driver's file
            sys.excepthook(*sys.exc_info())
            try:
                print(engine.pull(0), flush=True)
            finally:
                os._exit(1)
    lines = engine.pull(0)
    while lines:
        sys.stdout.write(lines)
        sys.stdout.flush()
        request = next((line for line in lines.splitlines() if line.startswith("!")), None)
        if request:
            import json

            goal, path = request[1:].split(" ", 1)
            engine.load(goal, json.loads(path))
        lines = engine.pull(CASES_PER_PULL)
    os._exit(0)  # some engines take long to shut down


if __name__ == "__main__":
    main(*sys.argv[1:])
