"""One start of an engine: reading what it printed."""

import json
import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from harness.runner.complaints import Said
from harness.runner.death import Death, Ending, Mishap
from harness.runner.observation import (
    Died,
    Observation,
    Thrown,
    observation_from_json,
)
from harness.runner.process import Output
from harness.text import shorten

NO_SURROGATES = "a UTF-8 file cannot hold a lone surrogate"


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
        return Died(self.death, self.last_words)


def read_attempt(output: Output, folder: Path, programs: int, lingers: bool) -> Attempt:
    """The name of the scratch folder is the mark around each of the driver's lines."""
    mark = folder.name
    printed = output.stdout.decode("latin-1")
    if output.death:
        printed += output.stderr.decode("latin-1")
    hello, *lines = _parse(printed, mark)[: programs + 1] or [None]
    answers = [observation_from_json(line) for line in lines]
    if f"/{mark}/" in printed:
        answers = [_without_paths(answer, folder) for answer in answers]
    notes = _parse_notes(printed, mark)
    if hello is not None and len(answers) == programs and not (lingers and output.death):
        return Attempt(hello, answers, None, notes=notes)
    death = output.death or Death(Ending.EXIT, Mishap.GARBLED_ANSWER)
    return Attempt(hello, answers, death, last_words(output, folder), notes)


def _parse(printed: str, mark: str) -> list[Any]:
    """The hello and the observations, as far as they are whole and in order."""
    lines = re.findall(f"{mark}<(\\w+) (\\{{.*\\}})>{mark}", printed)
    labels = ["ready", *map(str, range(len(lines)))]
    texts = [text for _, text in lines]
    if [label for label, _ in lines] == labels[:-1]:
        with suppress(ValueError):  # all at once is far quicker
            whole = json.loads(f"[{','.join(texts)}]")
            if len(whole) == len(texts):
                return list(whole)
    found = []
    with suppress(ValueError):
        for (label, text), wanted in zip(lines, labels, strict=False):
            if label != wanted:
                break
            found.append(json.loads(text))
    return found


def _parse_notes(printed: str, mark: str) -> list[Any]:
    if f"{mark}:" not in printed:
        return []
    notes = []
    with suppress(ValueError):
        for text in re.findall(f"{mark}:(.*):{mark}", printed):
            notes.append(json.loads(text))
    return notes


def said_by(output: Output, folder: Path) -> Said:
    stderr, stdout = (data[-(2**20) :].decode(errors="replace") for data in (output.stderr, output.stdout))
    return Said(_without_folder(stderr, folder), _without_folder(stdout, folder))


def last_words(output: Output, folder: Path) -> str:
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
    if isinstance(observation, Thrown) and folder.name in observation.message:
        observation.message = _without_folder(observation.message, folder)
    return observation
