"""For a compile step: beyond the oracle, its shell says what a script should print without the step."""

import re
from dataclasses import replace

from harness.scripts.following.expected import ExpectedEnding, ExpectedLine, ExpectedTrace, Moment
from harness.scripts.running.endings import How
from harness.scripts.running.recording import Recording
from harness.scripts.running.trace import UNKNOWN, Converted, Printed, Snapshot, ValueType
from harness.scripts.source import Source

# Its wording quotes the program, which the step may have changed.
_ERROR_AS_STRING = re.compile(r"\b(?:Type|Reference|Syntax|Range)Error: ")


def completed_by(plain: Recording, expected: ExpectedTrace, sources: list[Source]) -> ExpectedTrace:
    """`sources` are the script and the files of its own that it loads."""
    if expected.ending:  # with a rejection, which only some hosts report
        if plain.ending.how is How.THREW:
            return replace(expected, ending=replace(expected.ending, is_rejection=False, may_show_more=True))
        return expected
    if expected.refusal and expected.refusal.is_engines_choice:
        return expected  # the step may change that choice, and all that follows from it
    keys = {key for source in sources for key in source.reach.keys}
    reads_wording = not keys.isdisjoint({"message", "stack"})
    names: set[str] = set()
    if any("name" in source.reach.properties_read for source in sources):
        names = {name for source in sources for name in source.names.values() if name}
    moment = Moment(has_read_a_name=bool(names))
    lines, is_whole = [], not plain.messages.has_overflowed
    for entry in plain.messages.trace:
        if isinstance(entry, Converted):  # the step may reprint the text, and all that is made from it
            is_whole = False
            break
        if isinstance(entry, Printed):
            values = tuple(_without_wording(value, reads_wording) for value in entry.values)
            lines.append(ExpectedLine(values, moment, names_read=frozenset(names)))
    ending = None
    if is_whole and plain.ending.how is How.RETURNED:
        ending = ExpectedEnding(moment)
    lines = [*expected.lines, *lines[len(expected.lines) :]]
    return replace(expected, lines=lines, ending=ending)


def _without_wording(value: Snapshot, reads_wording: bool) -> Snapshot:
    if value.type == ValueType.STRING and (reads_wording or _ERROR_AS_STRING.search(value.text)):
        return UNKNOWN
    if value.type == ValueType.BOOLEAN and reads_wording:
        return UNKNOWN
    if value.type == ValueType.BOXED and value.text == "RegExp":
        return UNKNOWN  # the step may spell it in another way
    is_error = value.type == ValueType.ERROR
    parts = tuple(
        (key, _without_wording(part, reads_wording or (is_error and key == "message")))
        for key, part in value.parts
    )
    return replace(value, parts=parts)
