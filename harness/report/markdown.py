"""Summaries for a CI page or a pull request."""

import re
from collections.abc import Iterable

from harness.judge.verdict import Verdict
from harness.report.phrases import CELL_LEGEND, cell_phrase, evidence, some_of, state_phrase
from harness.report.terminal import CHANGE_HEADINGS, diff_headline, headline, membership_changes
from harness.results.diff import Diff
from harness.results.summary import Summary
from harness.text import counted, shorten, visible

_MOST_ITEMS = 100  # GitHub takes 1 MiB for a step's summary


def escape(text: str) -> str:
    text = re.sub(r"[\\`*_\[\]|~$#!]", r"\\\g<0>", visible(text))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("@", "@&#8203;")


def fenced(text: str, language: str = "text") -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{language}\n{text}\n{fence}"


def labelled(lines: Iterable[tuple[str, str]]) -> str:
    return fenced("\n".join(f"{label:9}{visible(shorten(text, 600))}" for label, text in lines))


def _table(summary: Summary) -> str:
    engines = summary.engines
    rows = [["", *map(escape, engines)], ["---", *["---:"] * len(engines)]]
    rows += [
        [escape(family), *(cell_phrase(summary.tally(name, family)) for name in engines)]
        for family in summary.families
    ]
    rows += [
        [f"**{verdict}**", *(f"{summary.tally(name)[verdict]:,}" for name in engines)] for verdict in Verdict
    ]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def summary_markdown(summary: Summary) -> str:
    parts = ["# fndiff", f"{escape(headline(summary))}.", _table(summary), f"{CELL_LEGEND}."]
    findings = [finding for finding in summary.findings.in_order() if finding.unexpected]
    for finding in findings[:_MOST_ITEMS]:
        answer = finding.answer
        command = summary.manifest.command_for(finding.example.case, answer.engine, answer.kind)
        parts.append(
            f"## {escape(answer.engine)}: {escape(finding.title)} ({counted(finding.unexpected, 'case')})"
        )
        parts.append(labelled(evidence(finding.example, answer, command)))
    if len(findings) > _MOST_ITEMS:
        parts.append(f"The HTML report has {counted(len(findings) - _MOST_ITEMS, 'more finding')}.")
    if summary.fixed:
        parts += [
            "## Fixed since the baseline",
            escape(some_of((f"{case} on {name}" for name, case in summary.fixed), 20)),
        ]
    return "\n\n".join(parts) + "\n"


def diff_markdown(diff: Diff) -> str:
    parts = [
        "# fndiff: what changed",
        f"{diff_headline(diff)}.",
        *(f"Note: {escape(note)}." for note in diff.caveats),
    ]
    for change, heading in CHANGE_HEADINGS.items():
        if groups := diff.of(change):
            parts.append(f"## {heading}: {diff.count(change):,}")
        for group in groups[:_MOST_ITEMS]:
            command = diff.new.manifest.command_for(group.row.case, group.new.engine, group.new.kind)
            states = [("was", state_phrase(group.old)), ("now", state_phrase(group.new))]
            parts.append(f"### {escape(group.new.engine)}: {escape(some_of(group.cases, 5))}")
            parts.append(labelled(states + evidence(group.row, group.new, command)))
    for heading, names in membership_changes(diff):
        parts += [f"## {heading}: {len(names):,}", escape(some_of(names))]
    return "\n\n".join(parts) + "\n"
