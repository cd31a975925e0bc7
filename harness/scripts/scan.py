"""Judging all the functions of a file."""

import gc
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from harness.engines.engine import Engine
from harness.errors import CannotJudge, note
from harness.judge import compare
from harness.judge.verdict import Answer, Judgement, Row, Verdict
from harness.oracle.function_object import set_function_name
from harness.pipeline.examiner import Examiner
from harness.runner.batch import MAX_BATCH_CHARACTERS
from harness.runner.observation import Observation
from harness.scripts.loaded import Loaded, walk_loaded
from harness.scripts.script import Script
from harness.scripts.sheets import STUB, Unit, sheet_program, sheets_of, units_of
from harness.scripts.source import Source, read_javascript

_CHARACTERS_A_SECOND = 50_000  # the time that a large file gets, beyond the timeout


@dataclass
class Scanned:
    """One engine on one file."""

    answers: list[Answer]  # for each function
    loaded: Loaded


@dataclass
class Tally:
    """One engine on any number of files."""

    functions: int = 0
    reached: int = 0  # in the loaded file too
    left: Counter[str] = field(default_factory=Counter)  # by why they were not judged
    not_loaded: Counter[str] = field(default_factory=Counter)

    def add(self, scanned: Scanned) -> None:
        self.functions += len(scanned.answers)
        self.reached += len(scanned.loaded.texts)
        self.left.update(str(item.cause) for item in scanned.answers if item.verdict == Verdict.UNSUPPORTED)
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
    source, units = script.source, units_of(script.source)
    examiner = replace(examiner, timeout=examiner.timeout + len(source.text) / _CHARACTERS_A_SECOND)
    with ThreadPoolExecutor(jobs) as pool:
        columns = list(
            pool.map(lambda engine: _Scanner(examiner, engine, source).run(script, units), examiner.engines)
        )
    for engine, column in zip(examiner.engines, columns, strict=True):
        tallies[engine.label].add(column)
    name, goal = source.label, source.goal
    endings = [
        Answer(engine.label, *item.loaded.ending.judgement, item.loaded.ending.seen)
        for engine, item in zip(examiner.engines, columns, strict=True)
    ]
    if any(answer.failed for answer in endings):
        yield Row(0, name, name, "", None, goal, "file", None, {"text": "the file loads"}, endings)
    for unit, *answers in zip(units, *(column.answers for column in columns), strict=True):
        expected = unit.expected
        yield Row(
            0,
            unit.place,
            name,
            expected.text or "",
            None,
            goal,
            expected.form,
            None,
            expected.to_json(),
            answers,
        )


@dataclass
class _Scanner:
    examiner: Examiner
    engine: Engine
    source: Source

    def run(self, script: Script, units: list[Unit]) -> Scanned:
        seen = dict(self._observe(sheets_of(units)))
        out_of_reach: Observation = {"unsupported": "no program can get a private getter or setter"}
        answers = [self._answer(unit, seen.get(id(unit), out_of_reach)) for unit in units]
        loaded = walk_loaded(script, self.examiner, self.engine)
        for number, text in loaded.texts.items():
            expected = replace(units[number].expected, name=None, length=None)
            if not answers[number].failed and text != expected.text:
                judgement = self.examiner.judge(self.engine, expected, {"text": text}, self.source.text)
                if judgement.verdict == Verdict.FAIL:
                    answers[number] = Answer(self.engine.label, *judgement, {"text": text})
        return Scanned(answers, loaded)

    def _observe(self, sheets: list[list[Unit]]) -> Iterator[tuple[int, Observation]]:
        """By each unit's id. Those of a sheet that fails as a whole are tried one by one."""
        runner, text, mode = self.examiner.runner(self.engine), self.source.text, self.examiner.mode
        step = max(1, MAX_BATCH_CHARACTERS // (len(text) + 1))
        for first in range(0, len(sheets), step):
            some = sheets[first : first + step]
            for sheet, whole in zip(
                some, runner.observe([sheet_program(sheet, text, mode) for sheet in some]), strict=True
            ):
                found = _unpacked(whole)
                if len(found) != len(sheet) or not whole.get("value"):
                    singles = runner.observe(
                        [sheet_program([unit], text, mode, in_place=False) for unit in sheet]
                    )
                    found = [_unpacked(single)[0] for single in singles]
                    if all(single.get("value") for single in singles):
                        why = whole.get("message") or whole.get("detail")
                        who = f"{self.source.label}: {self.engine.label}"
                        note(f"{who} takes some functions only away from their offsets: {why}")
                yield from zip(map(id, sheet), found, strict=True)

    def _answer(self, unit: Unit, seen: Any) -> Answer:
        key, odd = seen.pop("key", None), seen.pop("odd", ())
        expected = unit.expected
        if unit.key_is_computed and key is not None:
            name = set_function_name(key, expected.form[:3] * expected.form.endswith("etter"))
            expected = replace(expected, name=name)
            if STUB not in name:
                unit.expected = expected
        if expected.form == "class" and "static" in (expected.text or ""):
            expected = replace(expected)
            for part in odd:  # a static member has taken its place
                setattr(expected, part, None)
        judgement = self.examiner.judge(self.engine, expected, seen, self.source.text)
        if "unsupported" in seen and unit.before:
            judgement = compare.unsupported("a class or a computed key needs the running file")
        elif judgement.verdict not in (Verdict.PASS, Verdict.UNSUPPORTED):
            judgement = self._excuse(unit, seen) or judgement
        if seen.get("text") == expected.text:
            seen["text"] = expected.text  # one string in the place of two
        return Answer(self.engine.label, *judgement, seen)

    def _excuse(self, unit: Unit, seen: Observation) -> Judgement | None:
        """For a failure that is not the engine's fault."""
        if unit.runs_code and seen.get("died") in ("timeout", "memory"):
            return compare.unsupported("a class or a computed key needs the running file")
        if "throws" not in seen and not self.examiner.obstacle(self.engine, self.source.needs):
            return None
        try:
            text = unit.before + self.source.text[unit.start : unit.end] + unit.after
            needs = Source("", text, "module" if unit.is_module else "script").needs
        except CannotJudge:
            return compare.unsupported("it does not parse apart from its surroundings")
        obstacle = self.examiner.obstacle(self.engine, needs)
        return compare.unsupported(obstacle) if obstacle else None


def _unpacked(seen: Observation) -> Sequence[Observation]:
    return json.loads(seen["value"]) if seen.get("value") else [seen]
