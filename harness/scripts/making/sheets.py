"""Making every function of a file without running the file.

A sheet is the file with some of its functions left in place, each in its least context, and all else
turned into empty comments. Functions that overlap, or lie too close, go on different sheets.
"""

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
from harness.scripts.making.blanking import Blank, blanked, html_comment_offsets, without_plain
from harness.scripts.making.contexts import blanker_for, context_of
from harness.scripts.source import Source

STUB = "$stub"  # what templates/sheet.js gives for a key that only the running file knows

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
    key_is_computed: bool = False
    has_computed_static: bool = False  # a member of a class that may take the place of `name` or `length`
    has_html_comment: bool = False
    blanks: Sequence[Blank] = ()
    is_blanked: bool = False  # the function's own text has a blank

    def code(self, text: str) -> str:
        return self.before + blanked(text, self.start, self.end, self.blanks) + self.after


def units_of(source: Source) -> list[Unit]:
    offsets: dict[str, list[tuple[int, str]]] = {"PrivateIdentifier": [], "Super": [], "MetaProperty": []}
    for node in source.nodes:
        if node.type in offsets and not (node.meta and node.meta.name == "new"):
            offsets[node.type].append((node.range[0], node.name or ""))
    offsets["<!--"] = [(offset, "") for offset in html_comment_offsets(source)]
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
    unit.has_html_comment = bool(within("<!--"))
    is_class = function.form == "class"
    if is_class:
        unit.has_computed_static = any(item.static and item.computed for item in function.node.body.body)
    blanker = blanker_for(source, function, has_stubs=True)
    if blanker.blanks:
        unit.blanks = blanker.blanks
        asked = blanked(source.text, function.start, function.end, unit.blanks)
        unit.is_blanked = asked != unit.expected.text
        unit.expected.text = asked
    before, after = context.before, f"{context.after}return {context.value}"
    private_names = within("PrivateIdentifier") if is_in_class else set()
    giver = source.givers.get(function.node)
    if giver and giver.key and giver.key.type == "PrivateIdentifier":
        private_names.discard(giver.key.name)  # a tool would rename one that is declared twice
    private = "".join(f"#{name};" for name in sorted(private_names))
    if private or (within("Super") and function.form.endswith("arrow")):
        before, after = f"return new class extends null{{{private}constructor(){{{before}", f"{after}}}}}"
    unit.before = f"$f(function({','.join(sorted(blanker.stubs))}){{{before}"
    unit.after = f"{after}}},{int(context.member is not None)},{int(is_class)});"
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
            owed += len(_COMMENT % "" + unit.before)
            gap, taken = without_plain(text[done : unit.start], owed)
            owed += len(unit.after) - taken
            yield _COMMENT % gap
        yield unit.code(text)
        done = unit.end


@cache
def _collector() -> str:
    return re.sub(r"(?m)^\s*(//.*\n)?", "", (resources.TEMPLATES / "sheet.js").read_text("ascii"))
