"""Making every function of a file without running the file.

A sheet is the file with some of its functions left in place, each in its least context, and all else
turned into comments. Functions that overlap, or lie too close, go on different sheets.
"""

import json
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from harness import resources
from harness.engines.modes import Mode
from harness.language.functions import FunctionSyntax
from harness.oracle.expectation import Expectation
from harness.runner.program import VALUE, Program, Way
from harness.scripts.contexts import context_of
from harness.scripts.source import Source

STUB = "$stub"  # what templates/sheet.js gives for a key that only the running file knows

_ONE_BYTE = re.compile("[ -~]")
_COMMENT = "/*%s*/"


@dataclass(slots=True)
class Unit:
    """A function, with no hold on the file's tree."""

    place: str
    expected: Expectation
    before: str = ""  # with `after`, empty if no program can get the function
    start: int = 0
    end: int = 0
    after: str = ""
    is_module: bool = False
    runs_code: bool = False  # a computed key, or a class's heritage or static parts
    key_is_computed: bool = False


def units_of(source: Source) -> list[Unit]:
    offsets: dict[str, list[tuple[int, str]]] = {"PrivateIdentifier": [], "Super": [], "MetaProperty": []}
    for node in source.nodes:
        if node.type in offsets and not (node.meta and node.meta.name == "new"):
            offsets[node.type].append((node.range[0], node.name or ""))
    for found in offsets.values():
        found.sort()
    units, class_end = [], 0
    for function in source.functions:
        units.append(_unit(source, function, offsets, function.start < class_end))
        if function.form == "class":
            class_end = max(class_end, function.end)
    return units


def _unit(
    source: Source, function: FunctionSyntax, offsets: dict[str, list[tuple[int, str]]], is_in_class: bool
) -> Unit:
    unit = Unit(source.place(function.start), source.expectation(function))
    if (context := context_of(source, function)) is None:
        return unit
    unit.start, unit.end = context.start, context.end

    def within(kind: str) -> set[str]:
        found = offsets[kind]
        return {
            name for _, name in found[bisect_left(found, (unit.start,)) : bisect_left(found, (unit.end,))]
        }

    unit.is_module = bool(within("MetaProperty"))
    unit.key_is_computed = source.names[function.node] is None
    unit.runs_code = function.form == "class" or unit.key_is_computed
    before, after = context.before, f"{context.after}return {context.value}"
    private = "".join(f"#{name};" for name in sorted(within("PrivateIdentifier"))) if is_in_class else ""
    if private or (within("Super") and (function.form.endswith("arrow") or (unit.runs_code and is_in_class))):
        before, after = f"return new class extends null{{{private}constructor(){{{before}", f"{after}}}}}"
    arguments = f",{int(context.member is not None)}"
    if unit.runs_code and not unit.is_module:
        before, after = f"with(this){{{before}", f"{after}}}"
        arguments += f",{json.dumps(source.names[function.node] or '')}"
    elif "defineProperty" in (unit.expected.text or "") and function.form == "class":
        unit.expected.name = unit.expected.length = None
    unit.before, unit.after = f"$f(function(){{{before}", f"{after}}}{arguments});"
    return unit


def sheets_of(units: Sequence[Unit]) -> list[list[Unit]]:
    """Each goes on the first sheet that has room for its context."""
    sheets: list[list[Unit]] = []
    for unit in sorted((unit for unit in units if unit.before), key=lambda unit: (unit.start, -unit.end)):
        for sheet in sheets:
            last = sheet[-1]
            room = unit.start - last.end - len(last.after + _COMMENT % "" + unit.before)
            if room >= 0 and last.is_module == unit.is_module:
                sheet.append(unit)
                break
        else:
            sheets.append([unit])
    return sheets


def sheet_program(units: Sequence[Unit], text: str, mode: str, in_place: bool = True) -> Program:
    body = "".join(_pieces(units, text, in_place))
    if units[0].is_module:
        way = Way.MODULE_FILE if mode == Mode.FILE else Way.MODULE
        return Program(way, f"{body}\n{_collector()}export default JSON.stringify($f.all);", measures=VALUE)
    way = Way.FILE if mode == Mode.FILE else Way.SCRIPT
    return Program(way, f"{body}\n{_collector()}$fndiff.value = JSON.stringify($f.all);", measures=VALUE)


def _pieces(units: Sequence[Unit], text: str, in_place: bool) -> Iterator[str]:
    """The context takes the room of plain characters only, so offsets hold in every encoding."""
    done = owed = 0
    for unit in units:
        if in_place:
            gap, taken = _ONE_BYTE.subn(
                "", text[done : unit.start], owed := owed + len(_COMMENT % "" + unit.before)
            )
            owed += len(unit.after) - taken
            yield _COMMENT % gap.replace("*/", "* ")
        yield unit.before + text[unit.start : unit.end] + unit.after
        done = unit.end


@cache
def _collector() -> str:
    return re.sub(r"(?m)^\s*(//.*\n)?", "", (resources.TEMPLATES / "sheet.js").read_text("ascii"))
