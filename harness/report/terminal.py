"""Runs and diffs, for a terminal or a CI log."""

import shutil
from collections import defaultdict

import click

from harness.judge.findings import Finding
from harness.judge.verdict import Standing, Verdict
from harness.report.lines import print_lines, say
from harness.report.phrases import CELL_LEGEND, actual_phrase, cell_phrase, evidence, some_of, state_phrase
from harness.results.diff import Change, Diff
from harness.results.summary import Summary
from harness.text import counted, visible

CHANGE_HEADINGS = {Change.REGRESSION: "Regressions", Change.FIX: "Fixes", Change.CHANGED: "Changed failures"}


def print_table(summary: Summary) -> None:
    labels = ["", *summary.families, "", *Verdict]
    width = max(len(visible(label)) for label in labels)
    columns = []
    for engine in summary.engines:
        cells = [cell_phrase(summary.tally(engine, family)) for family in summary.families]
        column = [visible(engine), *cells, "", *(f"{count:,}" for count in summary.tally(engine).values())]
        columns.append([cell.rjust(max(map(len, column)) + 2) for cell in column])
    room = max(shutil.get_terminal_size((120, 0)).columns - width, 30)
    while columns:  # engines that do not fit go into a further table
        shown = [columns.pop(0)]
        while columns and sum(len(column[0]) for column in shown) + len(columns[0][0]) <= room:
            shown.append(columns.pop(0))
        for line, (label, *cells) in enumerate(zip(labels, *shown, strict=True)):
            styled = (
                click.style(cell, fg="red" if line and "/" in cell else None, bold=not line) for cell in cells
            )
            click.echo((visible(label).ljust(width) + "".join(styled)) if label or not line else "")
        say()
    say(CELL_LEGEND)


def _agreeing(findings: list[Finding]) -> list[list[Finding]]:
    """Engines with the same fault on the same example are shown once."""
    groups = defaultdict(list)
    for finding in findings:
        groups[finding.id].append(finding)
    return list(groups.values())


def print_summary(summary: Summary) -> None:
    manifest = summary.manifest
    say("; ".join(f"{engine.name} ({engine.build})" for engine in manifest.engines))
    say()
    print_table(summary)
    findings = summary.findings.of_each_engine()
    for group in _agreeing([finding for finding in findings if finding.unexpected]):
        first = group[0]
        say()
        say(first.title, colour="red", bold=True)
        sizes = ", ".join(f"{item.answer.engine} ({_size(item)})" for item in group)
        command = manifest.command_for(first.example.case, first.answer.engine, first.answer.kind)
        print_lines([("on", sizes), *evidence(first.example, first.answer, command)])
    disputes = defaultdict(list)
    for dispute in summary.disputes.in_order():
        disputes[dispute.answer.cause].append(dispute)
    for reference, group in disputes.items():
        say()
        say(f"disputed: {reference}", colour="yellow")
        print_lines([("example", group[0].example.case)])
    if summary.fixed:
        say()
        say(f"Fixed since the baseline: {len(summary.fixed):,}", colour="green", bold=True)
        for engine in summary.engines:
            if cases := [case for name, case in summary.fixed if name == engine]:
                say(f"    {engine}: {some_of(cases, 20)}")
    say()
    say(headline(summary), bold=True)


def _size(finding: Finding) -> str:
    known = finding.count - finding.unexpected
    besides = f", besides {known:,} in the baseline" if known else ""
    return f"{counted(finding.unexpected, 'case')}{besides}, finding {finding.id}"


def headline(summary: Summary) -> str:
    manifest = summary.manifest
    news = sum(1 for finding in summary.findings.in_order() if finding.unexpected)
    text = (
        f"{counted(summary.cases, 'case')} on {counted(len(manifest.engines), 'engine')}: "
        f"{counted(summary.unexpected, 'unexpected failure')} in {counted(news, 'finding')}"
    )
    if summary.standings:
        standings = (
            f"{summary.standings[standing]:,} {standing}"
            for standing in Standing
            if summary.standings[standing]
        )
        text += f" (against the baseline: {', '.join(standings)})"
    if not manifest.complete:
        text += f". INCOMPLETE: the run has {counted(manifest.total, 'case')}"
    return text


def membership_changes(diff: Diff) -> list[tuple[str, list[str]]]:
    lists = (
        ("Added engines", diff.added_engines),
        ("Removed engines", diff.removed_engines),
        ("Added cases", diff.added_cases),
        ("Removed cases", diff.removed_cases),
    )
    return [(heading, names) for heading, names in lists if names]


def diff_headline(diff: Diff) -> str:
    nouns = {Change.REGRESSION: "regression", Change.FIX: "fix", Change.CHANGED: "changed failure"}
    return ", ".join(counted(diff.count(change), noun) for change, noun in nouns.items())


def print_diff(diff: Diff) -> None:
    for caveat in diff.caveats:
        say(f"note: {caveat}")
    for change, heading in CHANGE_HEADINGS.items():
        if groups := diff.of(change):
            say(
                f"{heading}: {diff.count(change):,}",
                colour="green" if change == Change.FIX else "red",
                bold=True,
            )
        for group in groups:
            say(f"  {group.new.engine}: {some_of(group.cases, 5)}")
            command = diff.new.manifest.command_for(group.row.case, group.new.engine, group.new.kind)
            before = [("gave", actual_phrase(group.old))] if group.old.actual else []
            now = ("now", state_phrase(group.new))
            print_lines(
                [("was", state_phrase(group.old)), *before, now, *evidence(group.row, group.new, command)]
            )
            say()
    for heading, names in membership_changes(diff):
        say(f"{heading}: {len(names):,}", bold=True)
        say(f"  {some_of(names)}")
    say(diff_headline(diff), bold=True)
