"""One start of an engine: its files, the compile step, and what it printed."""

import json
import os
import re
import shutil
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from harness.engines.engine import Engine, MainFile
from harness.runner.complaints import Said
from harness.runner.driver import render_driver
from harness.runner.inlining import inlined, link_neighbours, refusal, uncaught
from harness.runner.observation import Observation
from harness.runner.process import Death, Ending, Output, supervise
from harness.runner.program import FILE_WAYS, MODULE_WAYS, Program, Way
from harness.runner.residents import supervise_resident
from harness.runner.workspace import MARK_VARIABLE
from harness.text import has_surrogate, shorten

NO_SURROGATES = "a UTF-8 file cannot hold a lone surrogate"

_DRIVER_VARIABLE = "FNDIFF_DRIVER"  # for templates/preload.cjs
_COMPILED_PER_SECOND = 20_000  # bytes, for which a compile step gets time beyond the timeout


@dataclass(slots=True)
class Attempt:
    """What one process gave: observations for a prefix of its programs."""

    hello: dict[str, bool] | None  # what the driver says of the host when it starts
    observations: list[Observation]
    death: Death | None
    last_words: str = ""
    notes: list[Any] = field(default_factory=list)  # what the programs gave to `$fndiff.note`
    outcome: Observation | None = None  # where the death only reports the error of an inlined program

    def died(self) -> Observation:
        assert self.death
        if self.outcome:
            return self.outcome
        return {"died": self.death.kind.value, "detail": self.death.detail, "output": self.last_words}


@dataclass
class Launcher:
    engine: Engine
    workspace: Path
    timeout: float
    cut_off: bool = field(default=False, kw_only=True)  # programs run without the host's globals

    def attempt(
        self, programs: Sequence[Program], lingers_in: Path | None = None, main: MainFile | None = None
    ) -> Attempt:
        """With `lingers_in`, it starts in that folder, and runs until it exits or calls `$fndiff.end`.

        With `main`, the shell goes on to that file after the programs.
        """
        attempt = self._attempt(programs, lingers_in=lingers_in, main=main)
        if self.engine.inlines and attempt.hello is None and len(programs) > 1:
            # As if they were loaded in turn, up to the one that keeps their file from loading.
            for index, program in enumerate(programs):
                if (alone := self._attempt([program], load_only=True)).hello is None:
                    before = self._attempt(programs[:index])
                    attempt = replace(alone, hello=before.hello, observations=before.observations)
                    break
        attempt.observations += [attempt.outcome] if attempt.outcome else []
        return attempt

    def _attempt(
        self,
        programs: Sequence[Program],
        load_only: bool = False,
        lines_at_once: int = 1,
        lingers_in: Path | None = None,
        main: MainFile | None = None,
        transcript: list[Said] | None = None,  # takes what the compile step and the shell print
    ) -> Attempt:
        mark = os.urandom(6).hex()  # so that nothing a case prints can pass for a result
        folder = self.workspace / mark
        folder.mkdir()
        is_module = self.engine.inlines and any(program.way in MODULE_WAYS for program in programs)
        path = folder / f"driver{'.mjs' if is_module else self.engine.definition.script_suffix}"
        marks = 1 if load_only else len(programs) + 1 + bool(lingers_in)
        try:
            entries = [self._entry(program, folder, index) for index, program in enumerate(programs)]
            driver = render_driver(
                self.engine, entries, mark, load_only, lines_at_once, bool(lingers_in), self.cut_off
            )
            if not self.engine.inlines:
                path.write_bytes(driver)
            elif failure := self._build(driver.decode(), programs, path, transcript):
                return failure
            try:
                output = self._supervise(path, lingers_in or folder, f">{mark}".encode(), marks, main)
            except OSError as error:
                return Attempt(None, [], Death(Ending.EXIT, f"cannot be executed ({error.strerror})"))
        finally:
            shutil.rmtree(folder, ignore_errors=True)
        if transcript is not None:
            transcript.append(_said(output, folder))
        printed = (output.stdout + output.stderr if output.death else output.stdout).decode("latin-1")
        hello, *answers = _parse(printed, mark)[: len(programs) + 1] or [None]
        if f"/{mark}/" in printed:
            answers = [_without_paths(answer, folder) for answer in answers]
        notes = _parse_notes(printed, mark)
        if hello is not None and len(answers) == len(programs) and not (lingers_in and output.death):
            return Attempt(hello, answers, None, notes=notes)
        death = output.death or Death(Ending.EXIT, "printed a garbled answer")
        attempt = Attempt(hello, answers, death, _last_words(output, folder), notes)
        if self.engine.inlines and len(answers) < len(programs) and (len(programs) == 1 or hello is not None):
            said = _said(output, folder).without(self._noise)
            attempt.outcome = uncaught(
                programs[len(answers)], driver.decode(), hello is not None, death, said
            )
        return attempt

    def _build(
        self, driver: str, programs: Sequence[Program], path: Path, transcript: list[Said] | None
    ) -> Attempt | None:
        """Writes the one file that the shell gets, unless the compile step fails."""
        definition, folder = self.engine.definition, path.parent
        source = folder / "source" / path.name if definition.compile else path
        source.parent.mkdir(exist_ok=True)
        text = inlined(driver, programs, path.name, definition.reprints)
        if has_surrogate(text):
            return Attempt(
                None, [], Death(Ending.EXIT, "was not started"), outcome={"unsupported": NO_SURROGATES}
            )
        source.write_bytes(text.encode())
        if not definition.compile:
            return None
        return self._compile(source, path, transcript, has_input=bool(programs))

    def translate(self, text: str, place: Path, is_module: bool) -> str | Attempt:
        """What the compile step makes of a user's script that lies at `place`, or else the step's failure."""
        name = f"driver{'.mjs' if is_module else self.engine.definition.script_suffix}"
        with tempfile.TemporaryDirectory(dir=self.workspace) as folder:
            source, output = Path(folder, "source", name), Path(folder, name)
            source.parent.mkdir()
            source.write_bytes(text.encode("utf-8", "surrogatepass"))
            link_neighbours(place, source.parent)
            return self._compile(source, output, None, has_input=True) or output.read_bytes().decode(
                errors="replace"
            )

    def _compile(
        self, source: Path, path: Path, transcript: list[Said] | None, has_input: bool
    ) -> Attempt | None:
        folder = path.parent
        command = self.engine.compile_command(source, path)
        try:
            timeout = self.timeout + source.stat().st_size / _COMPILED_PER_SECOND
            output = supervise(command, self._environment, folder, b"\0" + os.urandom(8), 1, timeout)
        except OSError as error:
            death = Death(Ending.EXIT, f"cannot execute the compile step {command[0]} ({error.strerror})")
            return Attempt(None, [], death)
        if transcript is not None:
            transcript.append(_said(output, folder))
        assert output.death
        is_success = output.death.status == 0
        if is_success and path.exists():
            return None
        detail = "wrote no output" if is_success else output.death.detail
        death = replace(output.death, detail=f"{detail} in the compile step")
        noise = self._noise if has_input else []
        outcome = refusal(output.death, _said(output, folder).without(noise))
        return Attempt(None, [], death, _last_words(output, folder), outcome=outcome)

    @cached_property
    def _noise(self) -> list[Said]:
        """What is printed even for a file without cases, and so tells nothing of any case."""
        transcript: list[Said] = []
        return [] if self._attempt([], transcript=transcript).death else transcript

    @cached_property
    def _environment(self) -> dict[str, str]:
        return self.engine.environment(self.workspace) | {MARK_VARIABLE: str(self.workspace)}

    def _supervise(
        self, driver: Path, folder: Path, end_mark: bytes, marks: int, main: MainFile | None
    ) -> Output:
        command, environment = self.engine.command(driver, main), self._environment
        if main:
            environment = environment | {_DRIVER_VARIABLE: str(driver)}
        if self.engine.definition.browser:
            return supervise_resident(
                command, environment, self.workspace, driver, end_mark, marks, self.timeout
            )
        return supervise(command, environment, folder, end_mark, marks, self.timeout)

    @cached_property
    def _file_ways(self) -> frozenset[Way]:
        if self.engine.inlines:
            return frozenset(Way)
        return FILE_WAYS if self.engine.evaluates_modules else FILE_WAYS | MODULE_WAYS

    def _entry(self, program: Program, folder: Path, index: int) -> str:
        if program.way not in self._file_ways:
            return program.inline
        if self.engine.inlines:
            way = Way.MODULE_FILE if program.way in MODULE_WAYS else Way.FILE
            names = () if program.is_top_level else program.globals
            return Program(way, "", None, names, program.measures).inline
        if program.path:
            return program.entry(None, program.path)
        folder /= str(index)
        # One name for all, since a loader may put the name into a function's text.
        path = (
            folder / f"case{'.mjs' if program.way in MODULE_WAYS else self.engine.definition.script_suffix}"
        )
        folder.mkdir()
        path.write_bytes(program.text.encode())
        return program.entry(None, str(path))


def _parse(printed: str, mark: str) -> list[Any]:
    """The hello and the observations, as far as they are whole and in order."""
    lines = re.findall(f"{mark}<(\\w+) (\\{{.*\\}})>{mark}", printed)
    labels = ["ready", *map(str, range(len(lines)))]
    texts = [text for _, text in lines]
    if [label for label, _ in lines] == labels[:-1]:
        with suppress(ValueError):  # all at once is far quicker
            if len(whole := json.loads(f"[{','.join(texts)}]")) == len(texts):
                return list(whole)
    found = []
    with suppress(ValueError):
        for (label, text), wanted in zip(lines, labels, strict=False):
            if label != wanted:
                break
            found.append(json.loads(text))
    return found


def _parse_notes(printed: str, mark: str) -> list[Any]:
    notes = []
    with suppress(ValueError):
        for text in re.findall(f"{mark}:(.*):{mark}", printed) if f"{mark}:" in printed else ():
            notes.append(json.loads(text))
    return notes


def _said(output: Output, folder: Path) -> Said:
    stderr, stdout = (data[-(2**20) :].decode(errors="replace") for data in (output.stderr, output.stdout))
    return Said(_without_folder(stderr, folder), _without_folder(stdout, folder))


def _last_words(output: Output, folder: Path) -> str:
    mark = folder.name
    noise = re.sub(
        f"{mark}<.*|{mark}:.*|.*:{mark}|!(?:script|invalid|module) .*",
        "",
        bytes(output.stdout[-2000:]).decode(errors="replace"),
    )
    words = bytes(output.stderr[:2000]).decode(errors="replace").strip() or noise.partition(f">{mark}")[0]
    return shorten(" ".join(_without_folder(words, folder).split()), 1000)


def _without_folder(text: str, folder: Path) -> str:
    """Results must not depend on the scratch folder, or on a case's place in its batch."""
    return re.sub(rf"{re.escape(str(folder))}/(?:\d+/|source/)?", "", text)


def _without_paths(observation: Observation, folder: Path) -> Observation:
    if "message" in observation and folder.name in observation["message"]:
        observation["message"] = _without_folder(observation["message"], folder)
    return observation
