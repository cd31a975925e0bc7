"""The way into a browser: each driver gets a new frame of a page that stays open."""

import json
import os
import subprocess
from contextlib import suppress
from pathlib import Path

from harness.runner import loaded
from harness.runner.death import Death, Ending, Mishap
from harness.runner.evaluating import EvaluatingExecutor
from harness.runner.executor import Job
from harness.runner.process import Output, end, start, watch
from harness.runner.program import VALUE, Program, Way
from harness.runner.standby import idle_processes

_FIRST_START_SECONDS = 25.0
_RESTART_SECONDS = 90.0  # it is known to work, and the other jobs may be keeping the machine busy
_IS_UP = b"the browser is up\n"
_IS_OVER = b"\nthe driver is over\n"

_have_started: set[tuple[str, ...]] = set()  # by command


class BrowserExecutor(EvaluatingExecutor):
    largest_ungrouped_batch = 5  # each line is a request
    is_slow_to_start = True

    def loaded_files(self) -> frozenset[Path]:
        self.run([Program(Way.SCRIPT, '"x"', measures=VALUE)])
        if not self._idle():
            return frozenset()
        return loaded.of_browser(self.engine, self._idle()[-1].pid)

    def _idle(self) -> list[subprocess.Popen[bytes]]:
        return idle_processes(self.engine.browser_command(), self.environment, self.workspace)

    def _supervise(self, job: Job, driver: Path) -> Output:
        """A browser that dies or hangs is ended, and the next job starts another."""
        with suppress(IndexError):
            output = self._serve(self._idle().pop(), job, driver)
            # Where no second attempt will check it, a death must not be the legacy of an earlier driver.
            will_be_checked = job.marks > 2 and job.end_mark in output.stdout
            if _is_sound(output) or will_be_checked:
                return output
        browser = self._start()
        if isinstance(browser, Output):
            return browser
        return self._serve(browser, job, driver)

    def _start(self) -> subprocess.Popen[bytes] | Output:
        """A browser that has loaded its page, or else what it said."""
        command = self.engine.browser_command()
        patience = _RESTART_SECONDS if tuple(command) in _have_started else _FIRST_START_SECONDS
        browser = start(command, self.environment, self.workspace, subprocess.PIPE)
        try:
            output = _await_page(browser, max(self.timeout, patience))
        except BaseException:
            end(browser)
            raise
        if output.death:
            end(browser)
            return output
        _have_started.add(tuple(command))
        return browser

    def _serve(self, browser: subprocess.Popen[bytes], job: Job, driver: Path) -> Output:
        assert browser.stdin
        try:
            with suppress(BrokenPipeError):
                os.write(browser.stdin.fileno(), f"{json.dumps(str(driver))}\n".encode())
            output = watch(browser, job.end_mark, job.marks, self.timeout, _IS_OVER)
        except BaseException:
            end(browser)
            raise
        if _is_sound(output):
            self._idle().append(browser)
        else:
            end(browser)
        return output


def _is_sound(output: Output) -> bool:
    return output.death is None or output.stdout.endswith(_IS_OVER)


def _await_page(browser: subprocess.Popen[bytes], seconds: float) -> Output:
    output = watch(browser, _IS_UP, 1, seconds)
    if output.death and output.death.kind == Ending.TIMEOUT:
        browser.terminate()  # its shell answers with the browser's log
        output.stderr += watch(browser, b"\0", 1, 0).stderr
        output.death = Death(Ending.TIMEOUT, Mishap.PAGE_NOT_LOADED, limit=seconds)
    return output
