"""Writes docs/findings.md from the folder faults/."""

import re
from pathlib import Path

from harness.judge.faults import Fault, Status, faults, implementations, topics
from harness.judge.grouping import short_hash
from harness.report.markdown import table
from harness.text import visible

PAGE = Path(__file__).resolve().parent.parent / "docs" / "findings.md"

INTRODUCTION = """\
# Faults that fndiff has found

fndiff runs small programs about functions on JavaScript engines and build tools, and compares each
answer with what the specification, ECMA-262, demands. This page lists the places where a released engine
or tool gives another answer. Each entry has a short input, which you can try without fndiff.

**{in_engines} faults are open in engines**, which means that they show in the newest build that we ran.
**We found no test in test262 for {new_in_engines} of them.** Another {in_tools} are open in
[build tools](#build-tools), and {mended} are [mended](#mended) in a newer build.
The last {apart} entries are [allowed or documented](#allowed-or-documented), so they are not counted as
faults.

If you maintain one of these, find it in the table below. This command then writes a bug report for each
of its open faults that your build shows, and the tests that test262 lacks, in test262's format:

```sh
fndiff export --listed -e quickjs=path/to/qjs --out reports
```"""

METHOD = """\
## How to read the list

A fault that several engines share is one entry, and it is open while any of them has it. The clause has its
number in the 2025 edition of ECMA-262, or else names a host's standard. `⟨LF⟩` and the like stand for
invisible characters.
When a run of fndiff finds one of these faults, it says `listed` and gives the id in the last column.

Each fault was confirmed on the engine directly, without fndiff. What it should give is model-labelled: a
language model read the clause. None has been reported upstream by this project. The page is made from
[the folder `faults`](../faults), which has more inputs, and which the tests replay on the engines that the
table names.

**Mended** means that all of a fault's inputs pass in the build that is named. We replayed them on the
newest builds that we could install, which the table gives. That build need not be the first with the
fix, and an engine's development branch may have mended more.

**The column for test262 is model-labelled too.** We searched a copy of test262 from August 2026, with
its `staging` folder, by folder, file name and content. We ran about 5,500 related files on node 20, jsc
and SpiderMonkey 102, and about 4,000 on Boa. On quickjs-ng we ran the related part of `staging`, and the
files that its makers list as failing. A language model then matched the failures to the faults. For build
tools the search was much thinner: it went mostly by file name, and left some faults out, so "None" says
little there.

A file is named where it catches the fault on at least one of its engines. Of the {named} that are named,
{confirmed} were seen to fail on the engine given in brackets, and the others say "not confirmed". "None"
means that this search found nothing. We did not run the whole suite, so another of its tests may catch
such a fault."""

PREFACES = {
    "Valid programs that are rejected": "Each gives a SyntaxError.",
    "Early errors that are missed": "Each must be a SyntaxError, and is accepted.",
}
MENDED = "Older builds have these faults, and the newest that we ran do not."
APART = """\
The specification permits these, or their makers describe them. fndiff still reports those of engines,
since a change in one is worth knowing of, and says that they are allowed or documented. What a build
tool [assumes about its input](tools.md) is not judged at all. JavaScriptCore and Boa give some built-in
setters a `length` of 0; that is [disputed](oracle.md#verdicts), and not listed."""


def code(text: str) -> str:
    text = visible(text)
    return f"`` {text} ``" if "`" in text else f"`{text}`"


def title_cell(fault: Fault) -> str:
    return f"{fault.title[0].upper()}{fault.title[1:]}. {fault.note}".strip()


def input_cell(fault: Fault) -> str:
    if fault.input:
        return code(fault.input)
    first = fault.cases[0]
    return code("; ".join(filter(None, (first["source"].removesuffix(";"), first.get("subject")))))


def engines_cell(fault: Fault) -> str:
    names = [name for name in fault.engines if name not in fault.mended]
    names += [f"{name} (mended in {build})" for name, build in fault.mended.items()]
    return ", ".join(names)


def test262_cell(fault: Fault) -> str:
    if fault.test262 is None:
        return "Not searched"
    if not fault.test262.test:
        return "None"
    return f"{code(fault.test262.test)} ({fault.test262.fails_on or 'not confirmed'})"


def fault_table(listed: list[Fault]) -> str:
    """It has the columns for which some entry has something to say."""
    rows = [
        {
            "Fault" if fault.is_counted else "Behaviour": title_cell(fault),
            "Input": input_cell(fault),
            "Gives": fault.gives if fault.is_counted else "",
            "Should give": fault.should if fault.is_counted else "",
            "Why it is not counted": fault.allowed or fault.documented,
            "Engines": engines_cell(fault),
            "Clause": fault.clause,
            "Test in test262": test262_cell(fault) if fault.is_counted else "",
            "Id": short_hash(fault.id),
        }
        for fault in listed
    ]
    head = [column for column in rows[0] if any(row[column] for row in rows)]
    cells = [[re.sub(r"\|", r"\\|", row[column]) for column in head] for row in rows]
    return table([head, *cells], "---")


def engine_table() -> str:
    rows = [["Engine", "Open", "Of those, not in test262", "Mended", "What was run", "Tested on"]]
    for name, engine in implementations().items():
        own = [fault for fault in faults().values() if name in fault.engines]
        still_open = [fault for fault in own if fault.status_in([name]) is Status.OPEN]
        counts = [
            len(still_open),
            sum(fault.is_new_to_test262 for fault in still_open),
            sum(fault.status_in([name]) is Status.MENDED for fault in own),
        ]
        rows.append([name, *map(str, counts), engine.ran, engine.replay])
    return table(rows, "---")


def page() -> str:
    still_open = [fault for fault in faults().values() if fault.status is Status.OPEN]
    in_engines = [fault for fault in still_open if fault.topic != "Build tools"]
    mended = [fault for fault in faults().values() if fault.status is Status.MENDED]
    apart = [fault for fault in faults().values() if not fault.is_counted]
    named = [fault.test262 for fault in still_open + mended if fault.test262 and fault.test262.test]
    parts = [
        INTRODUCTION.format(
            in_engines=len(in_engines),
            new_in_engines=sum(fault.is_new_to_test262 for fault in in_engines),
            in_tools=len(still_open) - len(in_engines),
            mended=len(mended),
            apart=len(apart),
        ),
        engine_table(),
        METHOD.format(named=len(named), confirmed=sum(bool(coverage.fails_on) for coverage in named)),
    ]
    for topic in topics():
        listed = [fault for fault in still_open if fault.topic == topic]
        if listed:
            parts += [f"## {topic}", PREFACES.get(topic, ""), fault_table(listed)]
    parts += ["## Mended", MENDED, fault_table(mended), "## Allowed or documented", APART, fault_table(apart)]
    return "\n\n".join(filter(None, parts)) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
