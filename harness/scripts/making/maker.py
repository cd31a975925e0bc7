"""Having an engine create each function of a text without running the text, and judging what it creates."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from threading import Lock
from typing import Any
from weakref import WeakKeyDictionary

from harness.engines.engine import Engine
from harness.engines.modes import Mode
from harness.errors import CannotJudge, note
from harness.judge import compare
from harness.judge.verdict import Answer, Judgement, Verdict
from harness.oracle.expectation import Expectation
from harness.oracle.function_object import set_function_name
from harness.pipeline.examiner import Examiner
from harness.runner.batch import MAX_BATCH_CHARACTERS
from harness.runner.observation import (
    FunctionSeen,
    Observation,
    Thrown,
    observation_from_json,
    string_of,
    text_of,
)
from harness.scripts.making.blanking import blanked
from harness.scripts.making.sheets import STUB, Unit, sheet_program, sheets_of, units_of
from harness.scripts.running.portrait import observed
from harness.scripts.source import Source

_CHARACTERS_A_SECOND = 50_000  # the time that a large file gets, beyond the timeout
_ACCESSOR_PREFIXES = {"getter": "get", "setter": "set"}

# Several engines, each in a thread of its own, share the units of one source.
_units: WeakKeyDictionary[Source, list[Unit]] = WeakKeyDictionary()
_units_lock = Lock()


@dataclass(frozen=True, slots=True)
class MadeFunction:
    """One function on one engine."""

    place: str
    expected: Expectation  # of the text that the engine was given
    answer: Answer
    is_blanked: bool = False  # parts of that text were blanked, because they could have run


def make_functions(
    source: Source, examiner: Examiner, engine: Engine, *, mode: str | None = None
) -> list[MadeFunction]:
    """One for each of `source.functions`, in order. `mode` overrides the examiner's."""
    with _units_lock:
        if source not in _units:
            _units[source] = units_of(source)
        units = _units[source]
    examiner = replace(with_time_for(source, examiner), mode=mode or examiner.mode)
    return _Maker(examiner, engine, source).make(units)


def with_time_for(source: Source, examiner: Examiner) -> Examiner:
    return replace(examiner, timeout=examiner.timeout + len(source.text) / _CHARACTERS_A_SECOND)


@dataclass
class _Maker:
    examiner: Examiner
    engine: Engine
    source: Source

    def make(self, units: list[Unit]) -> list[MadeFunction]:
        refusals = {id(unit): self._refusal(unit) for unit in units}
        seen = dict(self._observe(sheets_of([unit for unit in units if not refusals[id(unit)]])))
        return [self._judge(unit, seen.get(id(unit), {"unsupported": refusals[id(unit)]})) for unit in units]

    def _refusal(self, unit: Unit) -> str | None:
        if not unit.before:
            return "no program can get a private getter or setter"
        if unit.has_html_comment and (
            self.source.goal == "module"
            or self.examiner.mode == Mode.FILE
            or not self.examiner.executor(self.engine).loads_in_place
            or "html-comments" in self.engine.lacks
        ):
            return "the engine might read its `<!--` in another way, and so run a part of it"
        return None

    def _observe(self, sheets: list[list[Unit]]) -> Iterator[tuple[int, Any]]:
        """By each unit's id. Those of a sheet that fails as a whole are tried one by one."""
        runner, text, mode = self.examiner.runner(self.engine), self.source.text, self.examiner.mode
        step = max(1, MAX_BATCH_CHARACTERS // (len(text) + 1))
        for first in range(0, len(sheets), step):
            some = sheets[first : first + step]
            for sheet, whole in zip(
                some, runner.observe([sheet_program(sheet, text, mode) for sheet in some]), strict=True
            ):
                found = _unpacked(whole)
                if len(found) != len(sheet) or not string_of(whole):
                    singles = runner.observe(
                        [sheet_program([unit], text, mode, in_place=False) for unit in sheet]
                    )
                    found = [_unpacked(single)[0] for single in singles]
                    if all(string_of(single) for single in singles):
                        why = whole.to_json().get("message") or whole.to_json().get("detail")
                        who = f"{self.source.label}: {self.engine.label}"
                        note(f"{who} takes some functions only away from their offsets: {why}")
                yield from zip(map(id, sheet), found, strict=True)

    def _judge(self, unit: Unit, entry: Any) -> MadeFunction:
        key, replaced = entry.get("key"), entry.get("replaced", ())
        seen = observed(entry["actual"]) if "actual" in entry else observation_from_json(entry)
        expected = unit.expected
        if unit.key_is_computed and key is not None:
            prefix = _ACCESSOR_PREFIXES.get(expected.form, "")
            expected = replace(expected, name=set_function_name(key, prefix))
        if unit.has_computed_static:
            unknown: dict[str, Any] = dict.fromkeys(replaced)
            expected = replace(expected, **unknown)
        text = self.source.text
        if unit.blanks and text_of(seen) != expected.text:
            text = blanked(text, 0, len(text), unit.blanks)  # a wrong slice is told by its surroundings
        judgement = self.examiner.judge(self.engine, expected, seen, text)
        if judgement.verdict not in (Verdict.PASS, Verdict.UNSUPPORTED):
            judgement = self._excuse(unit, seen) or judgement
        if isinstance(seen, FunctionSeen) and seen.text == expected.text:
            seen.text = expected.text  # one string in the place of two
        answer = Answer(self.engine.label, *judgement, seen)
        if unit.key_is_computed and key == STUB and not answer.failed:
            expected = replace(expected, name=None)  # the running file would give it another
        return MadeFunction(place=unit.place, expected=expected, answer=answer, is_blanked=unit.is_blanked)

    def _excuse(self, unit: Unit, seen: Observation) -> Judgement | None:
        """For a failure that is not the engine's fault."""
        if not isinstance(seen, Thrown) and not self.examiner.obstacle(self.engine, self.source.needs):
            return None
        try:
            text = unit.code(self.source.text)
            needs = Source("", text, "module" if unit.is_module else "script").needs
        except CannotJudge:
            return compare.unsupported("it does not parse apart from its surroundings")
        obstacle = self.examiner.obstacle(self.engine, needs)
        return compare.unsupported(obstacle) if obstacle else None


def _unpacked(seen: Observation) -> Sequence[Any]:
    """The entries that templates/sheet.js made, as JSON."""
    text = string_of(seen)
    return json.loads(text) if text else [seen.to_json()]
