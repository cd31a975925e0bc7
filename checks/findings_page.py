"""Writes docs/findings.md from faults.yaml."""

import re
from pathlib import Path

from harness.judge.faults import Fault, faults, implementations, topics
from harness.judge.grouping import short_hash
from harness.report.markdown import table
from harness.text import visible

PAGE = Path(__file__).resolve().parent.parent / "docs" / "findings.md"

INTRODUCTION = """\
# Faults found in current engines

{count} causes, from full runs, hunts and scans. This page is made from [faults.yaml](../faults.yaml), which
has more inputs, and which the tests replay on the engines marked below. A run's finding that is one
of these says `listed`, and has the id given here.

Each was confirmed on the engine directly, without fndiff. The expectations are model-labelled from ECMA-262,
whose clauses are given, or a host's standard. None has been reported upstream by this project. `⟨LF⟩` and the
like stand for invisible characters. JavaScriptCore and Boa give some built-in setters a `length` of 0;
that is [disputed](oracle.md#verdicts), and not listed."""

PREFACES = {
    "Valid programs that are rejected": "Each gives a SyntaxError.",
    "Early errors that are missed": "Each must be a SyntaxError, and is accepted.",
    "Extensions of the grammar": "No production matches these, and clause 17 allows an engine "
    "to extend the syntax. fndiff reports them as `accepts-invalid`, since they are seldom meant.",
}


def code(text: str) -> str:
    text = visible(text)
    return f"`` {text} ``" if "`" in text else f"`{text}`"


def row(fault: Fault, has_answers: bool) -> list[str]:
    first = fault.cases[0]
    answers = [fault.gives, fault.should] if has_answers else []
    cells = [
        f"{fault.title[0].upper()}{fault.title[1:]}. {fault.note}".strip(),
        code(
            fault.input or "; ".join(filter(None, (first["source"].removesuffix(";"), first.get("subject"))))
        ),
        *answers,
        ", ".join(fault.engines),
        fault.clause,
        short_hash(fault.id),
    ]
    return [re.sub(r"\|", r"\\|", cell) for cell in cells]


def page() -> str:
    parts = [INTRODUCTION.format(count=len(faults()))]
    engines = [["Engine", "Causes", "What was run", "Replayed on"]]
    for name, engine in implementations().items():
        count = sum(name in fault.engines for fault in faults().values())
        engines.append([name, str(count), engine.ran, engine.replay])
    parts.append(table(engines, "---"))
    for topic in topics():
        listed = [fault for fault in faults().values() if fault.topic == topic]
        has_answers = any(fault.gives for fault in listed)
        head = ["Fault", "Input", *["Gives", "Should give"] * has_answers, "Engines", "Clause", "Id"]
        parts += [
            f"## {topic}",
            PREFACES.get(topic, ""),
            table([head, *(row(fault, has_answers) for fault in listed)], "---"),
        ]
    return "\n\n".join(filter(None, parts)) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
