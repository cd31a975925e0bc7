"""A compile step that is an npm package: templates/tools/server.cjs loads it once, for many files."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from harness import resources
from harness.engines.discovery import search_path
from harness.errors import EngineUnusable
from harness.runner.attempt import Attempt
from harness.runner.compile_step import CompileStep, SourceFile, empty_output
from harness.runner.death import Death, Ending
from harness.runner.inlined_file import refused
from harness.runner.process import Output, end, start, watch
from harness.runner.standby import idle_processes
from harness.text import shorten

_SERVER = resources.TEMPLATES / "tools" / "server.cjs"
_FILES_A_JOB = 500
_IS_LOADED = b"the tool is loaded\n"
_LOADING_SECONDS = 90.0  # a large tool on a busy machine


class ToolServer(CompileStep):
    def translate_all(self, files: Sequence[SourceFile]) -> list[str | Attempt]:
        """A tool that dies or hangs on a file is started again for the rest."""
        results: list[str | Attempt] = []
        while len(results) < len(files):
            with tempfile.TemporaryDirectory(dir=self.workspace) as folder:
                results += self._job(files[len(results) : len(results) + _FILES_A_JOB], Path(folder))
        return results

    def _job(self, files: Sequence[SourceFile], folder: Path) -> list[str | Attempt]:
        mark, definition = os.urandom(6).hex(), self.engine.definition
        default_place = self.workspace / "input.js"
        job = {
            "mark": mark,
            "options": definition.options_for(is_module=False),
            "moduleOptions": definition.options_for(is_module=True),
            "files": [
                {"source": file.text, "isModule": file.is_module, "path": str(file.place or default_place)}
                for file in files
            ],
        }
        (folder / "job.json").write_text(json.dumps(job))
        timeout = self.timeout_for(max(len(file.text) for file in files))
        output = self._exchange(folder / "job.json", f">{mark}\n".encode(), len(files), timeout)
        printed = output.stdout.decode(errors="replace").replace(f"{self.workspace}/", "")
        answers = re.findall(f"{mark}<(.*)>{mark}\n", printed)
        results = [_result(file, answer) for file, answer in zip(files, answers, strict=False)]
        if output.death and len(results) < len(files):
            said = output.stderr[-2000:].decode(errors="replace") or printed.rpartition(f">{mark}\n")[2]
            results.append(Attempt(None, [], replace(output.death, in_compile_step=True), _one_line(said)))
        return results

    def _exchange(self, job: Path, end_mark: bytes, marks: int, timeout: float) -> Output:
        command = self._command()
        idle = idle_processes(command, self.environment, self.workspace)
        try:
            server, is_new = idle.pop(), False
        except IndexError:
            server = start(command, self.environment, self.workspace, subprocess.PIPE)
            is_new = True
        assert server.stdin
        try:
            output = Output(bytearray(), bytearray())
            if is_new:
                output = watch(server, _IS_LOADED, 1, max(timeout, _LOADING_SECONDS))
            if not output.death:
                with suppress(BrokenPipeError):
                    os.write(server.stdin.fileno(), f"{json.dumps(str(job))}\n".encode())
                output = watch(server, end_mark, marks, timeout)
        except BaseException:
            end(server)
            raise
        if output.death:
            end(server)
        else:
            idle.append(server)
        return output

    def _command(self) -> list[str]:
        """The tool runs on the node of PATH, whichever shell runs its output."""
        node = shutil.which("node", path=search_path()) or shutil.which("nodejs", path=search_path())
        if node is None:
            raise EngineUnusable(f"engine {self.engine.label}: its tool needs `node`, which is not on PATH")
        # The label gives each entry a process of its own, since an adapter may keep its first options.
        return [node, str(_SERVER), self.engine.definition.adapter, str(self.engine.tool), self.engine.label]


def _result(file: SourceFile, printed: str) -> str | Attempt:
    answer = json.loads(printed)
    words = _one_line(answer["words"])
    if "code" in answer:
        return empty_output(file, answer["code"], words) or str(answer["code"])
    failure = Attempt(None, [], Death(Ending.EXIT, status=1, in_compile_step=True), words)
    if "refusal" in answer:
        failure.outcome = refused(answer["words"].partition("\n")[0])  # the rest quotes the input
    return failure


def _one_line(words: str) -> str:
    return shorten(" ".join(words.split()), 1000)
