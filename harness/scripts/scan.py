"""Judging all the functions of a file."""

import gc
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.engines.engine import Engine
from harness.judge.verdict import Answer, Row, Verdict
from harness.pipeline.examiner import Examiner
from harness.scripts.loaded import Loaded, walk_loaded
from harness.scripts.making import MadeFunction, make_functions, with_time_for
from harness.scripts.script import Script
from harness.scripts.source import Source, read_javascript


@dataclass
class Scanned:
    """One engine on one file."""

    functions: list[MadeFunction]
    loaded: Loaded


@dataclass
class Tally:
    """One engine on any number of files."""

    functions: int = 0
    reached: int = 0  # in the loaded file too
    left: Counter[str] = field(default_factory=Counter)  # by why they were not judged
    not_loaded: Counter[str] = field(default_factory=Counter)

    def add(self, scanned: Scanned) -> None:
        self.functions += len(scanned.functions)
        self.reached += len(scanned.loaded.texts)
        answers = (made.answer for made in scanned.functions)
        self.left.update(str(item.cause) for item in answers if item.verdict == Verdict.UNSUPPORTED)
        if scanned.loaded.ending.judgement.cause:
            self.not_loaded[scanned.loaded.ending.judgement.cause] += 1


def read_script(path: Path) -> Script:
    text = read_javascript(path)
    gc.disable()  # it would walk a large tree again and again while that grows
    try:
        return Script(Source(str(path), text), path)
    finally:
        gc.enable()


def scan_file(script: Script, examiner: Examiner, tallies: dict[str, Tally], jobs: int) -> Iterator[Row]:
    """A row for each function, and one for the file if loading it fails. Their `index` is left to be set."""
    source = script.source
    with ThreadPoolExecutor(jobs) as pool:
        columns = list(pool.map(lambda engine: _scan(script, examiner, engine), examiner.engines))
    for engine, column in zip(examiner.engines, columns, strict=True):
        tallies[engine.label].add(column)
    name, goal = source.label, source.goal
    endings = [
        Answer(engine.label, *item.loaded.ending.judgement, item.loaded.ending.seen)
        for engine, item in zip(examiner.engines, columns, strict=True)
    ]
    if any(answer.failed for answer in endings):
        yield Row(0, name, name, "", None, goal, "file", None, {"text": "the file loads"}, endings)
    for made in zip(*(column.functions for column in columns), strict=True):
        expected, answers = made[0].expected, [item.answer for item in made]
        yield Row(
            0,
            made[0].place,
            name,
            expected.text or "",
            None,
            goal,
            expected.form,
            None,
            expected.to_json(),
            answers,
        )


def _scan(script: Script, examiner: Examiner, engine: Engine) -> Scanned:
    source = script.source
    functions = make_functions(source, examiner, engine)
    loaded = walk_loaded(script, with_time_for(source, examiner), engine)
    for number, text in loaded.texts.items():
        made = functions[number]
        expected = replace(made.expected, name=None, length=None)
        if not made.answer.failed and text != expected.text:
            judgement = examiner.judge(engine, expected, {"text": text}, source.text)
            if judgement.verdict == Verdict.FAIL:
                functions[number] = replace(made, answer=Answer(engine.label, *judgement, {"text": text}))
    return Scanned(functions, loaded)
