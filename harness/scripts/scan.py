"""Judging all the functions of a file."""

import gc
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.corpus.case import Case
from harness.engines.engine import Engine
from harness.judge.verdict import Answer, Row, Verdict, result_row
from harness.oracle.expectation import Expectation
from harness.oracle.source_text import source_text
from harness.pipeline.examiner import Examiner
from harness.report.wording.causes import cause_of
from harness.runner.observation import (
    FunctionSeen,
)
from harness.scripts.loaded import Loaded, walk_loaded
from harness.scripts.making.maker import MadeFunction, make_functions, with_time_for
from harness.scripts.script import Script
from harness.scripts.source import Source, read_javascript


@dataclass(frozen=True)
class Scanned:
    """One engine on one file."""

    functions: list[MadeFunction]
    loaded: Loaded | None = None


@dataclass
class Tally:
    """One engine on any number of files."""

    functions: int = 0
    reached: int = 0  # in the loaded file too
    blanked_classes: int = 0  # judged with their running parts blanked
    blanked_methods: int = 0  # judged with their computed key blanked
    left: Counter[str] = field(default_factory=Counter)  # by why they were not judged
    not_loaded: Counter[str] = field(default_factory=Counter)

    def add(self, scanned: Scanned) -> None:
        self.functions += len(scanned.functions)
        for made in scanned.functions:
            if made.answer.verdict == Verdict.UNSUPPORTED:
                self.left[cause_of(made.answer)] += 1
            elif made.is_blanked and made.expected.form == "class":
                self.blanked_classes += 1
            elif made.is_blanked:
                self.blanked_methods += 1
        if scanned.loaded:
            self.reached += len(scanned.loaded.texts)
            if scanned.loaded.ending.judgement.diagnosis:
                self.not_loaded[cause_of(scanned.loaded.ending.judgement)] += 1


def read_script(path: Path) -> Script:
    text = read_javascript(path)
    gc.disable()  # it would walk a large tree again and again while that grows
    try:
        return Script(Source(str(path), text), path)
    finally:
        gc.enable()


def scan_file(
    script: Script, examiner: Examiner, tallies: dict[str, Tally], jobs: int, *, load: bool = False
) -> Iterator[Row]:
    """A row for each function, and one for the file if loading it fails. Their `index` is left to be set."""
    source = script.source
    with ThreadPoolExecutor(jobs) as pool:
        columns = list(pool.map(lambda engine: _scan(script, examiner, engine, load), examiner.engines))
    endings = []
    for engine, column in zip(examiner.engines, columns, strict=True):
        tallies[engine.label].add(column)
        if column.loaded:
            endings.append(Answer(engine.label, *column.loaded.ending.judgement, column.loaded.ending.seen))
    if any(answer.failed for answer in endings):
        whole = Case(source.label, "", None, source.goal)
        yield result_row(whole, Expectation("the file loads", form="file"), endings, family=source.label)
    for function, *made in zip(source.functions, *(column.functions for column in columns), strict=True):
        # A computed name, or a text seen on loading, is expected of some engines only.
        telling = max(made, key=lambda item: (item.answer.failed, item.expected.name is not None))
        case = Case(telling.place, source_text(function, source.text), None, source.goal)
        yield result_row(case, telling.expected, [item.answer for item in made], family=source.label)


def _scan(script: Script, examiner: Examiner, engine: Engine, load: bool) -> Scanned:
    source = script.source
    functions = make_functions(source, examiner, engine)
    if not load:
        return Scanned(functions)
    loaded = walk_loaded(script, with_time_for(source, examiner), engine)
    for number, text in loaded.texts.items():
        made = functions[number]
        expected = replace(made.expected, text=source_text(source.functions[number], source.text))
        if made.answer.failed or text == expected.text:
            continue
        text_only = replace(expected, name=None, length=None)
        judgement = examiner.judge(engine, text_only, FunctionSeen(text), source.text)
        if judgement.verdict == Verdict.FAIL:
            answer = Answer(engine.label, *judgement, FunctionSeen(text))
            functions[number] = MadeFunction(place=made.place, expected=expected, answer=answer)
    return Scanned(functions, loaded)
