"""A run, for a terminal or a CI log: the findings that matter most, the engines, and what to run next."""

import os
import shutil
import textwrap
from collections.abc import Iterator
from typing import Any

import click

from harness.judge.findings import Finding
from harness.judge.verdict import FAILURES, Standing, Verdict
from harness.report.phrases import CELL_LEGEND, cell_phrase, some_of
from harness.report.story import WORDS, Story, causes_of, explained, extent, remark_lines
from harness.report.wording.causes import cause_of
from harness.report.wording.titles import title_of
from harness.results.summary import Summary
from harness.text import counted, shorten, visible

MOST_LINES = 55  # commands add a few of their own, and all must stay within 60
_IN_FULL = 3
_INDENT = 13
_ANSWERS = ("expected", "was", "actual")


def print_story(story: Story, verbose: bool = False) -> None:
    width = max(shutil.get_terminal_size((80, 0)).columns, 60)
    ending = [*_engines(story, width), "", *_conclusion(story, width)]
    if verbose:
        opening = [*_matrix(story.summary, width), *_everything(story)]
    else:
        opening = _selection(story, width, MOST_LINES - len(ending))
    click.echo("\n".join(opening + ending))


def _cut(text: str, width: int) -> str:
    text = visible(text)
    return text if len(text) <= width else f"{text[: width - 1]}\u2026"


def _wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(
        visible(text), width, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )


def _labelled(label: str, text: str) -> str:
    return f"    {click.style(label.ljust(_INDENT - 4), dim=True)}{text}"


def _start(finding: Finding) -> str:
    return f"{finding.id}  {f'{WORDS[finding.standing][0].upper()}  ' if finding.standing else ''}"


def _style(finding: Finding) -> dict[str, Any]:
    if finding.unexpected:
        return {"fg": "red", "bold": True}
    return (
        {"dim": True}
        if finding.standing is Standing.KNOWN
        else {"fg": "green" if finding.standing is Standing.FIXED else "yellow"}
    )


def _everything(story: Story) -> Iterator[str]:
    for finding in story.findings:
        lines = explained(finding.example, finding.answer, story.full_command(finding))
        causes = causes_of(finding)
        yield click.style(visible(_start(finding) + title_of(finding)), **_style(finding))
        for label, text in [*story.about(finding), *remark_lines(finding.remarks), *lines]:
            yield _labelled(label, visible(text if label == "rerun" else shorten(text, 600)))
        yield from (_labelled("cause", visible(cause)) for cause in causes if len(causes) > 1)
        yield ""
    for engine in story.summary.engines:
        if cases := [case for name, case in story.summary.fixed if name == engine]:
            yield from (visible(f"Fixed on {engine}: {some_of(cases, 20)}"), "")
    for dispute in story.summary.disputes.in_order():
        yield from (
            visible(f"disputed: {cause_of(dispute.answer)}"),
            _labelled("example", visible(dispute.example.case)),
            "",
        )


def _in_full(story: Story, finding: Finding, width: int) -> list[str]:
    room = width - _INDENT
    command = story.command("check", finding) or story.full_command(finding)
    lines = [(label, visible(text)) for label, text in explained(finding.example, finding.answer, command)]
    answers = [text for label, text in lines if label in _ANSWERS]
    # Long texts that start alike are shown from just before they part.
    alike = len(os.path.commonprefix(answers))  # noqa: RUF071
    skipped = max(alike - room // 2, 0) if max(map(len, answers)) > room else 0
    shown = [
        *(
            click.style(line, **_style(finding))
            for line in _wrapped(_start(finding) + title_of(finding), width)[:3]
        ),
        *(_labelled(label, _cut(text, room)) for label, text in story.about(finding)),
    ]
    if len(finding.example.source) > 2 * room:  # what fits of it would say less than its name
        lines = [("case", visible(finding.example.case)), *lines[1:]]
    for label, text in lines:
        if label in _ANSWERS and skipped:
            text = _cut(f"\u2026{text[skipped:]}", room)
        elif label == "spec" and len(text) > room:
            text = text.removeprefix("https://tc39.es/ecma262/")
        shown.append(_labelled(label, text if label == "rerun" else shorten(text, room - 1)))
    return [*shown, *_remarks(finding, width), ""]


def _remarks(finding: Finding, width: int) -> list[str]:
    """A link that is cut short leads nowhere."""
    return [
        _labelled(label, visible(text) if label == "bug" else _cut(text, width - _INDENT))
        for label, text in remark_lines(finding.remarks)[:4]
    ]


def _in_brief(finding: Finding, width: int) -> list[str]:
    engines = list((finding.only(finding.standing) or finding).by_engine)
    where = _cut(engines[0], 16) if len(engines) == 1 else counted(len(engines), "engine")
    size = (
        f"{finding.standings[finding.standing]:,}"
        if finding.standing is not Standing.FIXED
        else extent(finding)
    )
    ending = f" ({size} on {where}{', listed' if finding.fault and not finding.standing else ''})"
    title = _cut(_start(finding) + title_of(finding), width - len(ending))
    return [click.style(title, **_style(finding)) + ending, *_remarks(finding, width)]


def _selection(story: Story, width: int, room: int) -> list[str]:
    findings = story.findings
    lines: list[str] = []
    left = len(findings)
    for index, finding in enumerate(findings):
        block = _in_full(story, finding, width) if finding.unexpected and index < _IN_FULL else []
        if not block or (index and len(lines) + len(block) > room - 5):
            block = _in_brief(finding, width)
        # Beside news, what is known would only push it off the screen.
        is_noise = finding.standing is Standing.KNOWN and not finding.remarks and story.summary.unexpected
        if index and (is_noise or len(lines) + len(block) > room - 2 or index >= 12):
            break
        lines += block
        left -= 1
    if left:
        are_known = all(finding.standing is Standing.KNOWN for finding in findings[-left:])
        lines.append(
            f"\u2026 and {counted(left, 'known finding' if are_known else 'more finding')}; -v shows all"
        )
    if not findings:
        for dispute in story.summary.disputes.in_order()[:5]:
            lines += _wrapped(f"disputed: {cause_of(dispute.answer)}", width)[:3]
    return [*lines, ""] if lines and lines[-1] else lines


def _engines(story: Story, width: int) -> Iterator[str]:
    summary = story.summary
    table = [["pass", "fail", *["unexpected"] * story.is_compared, "not judged"]]
    for engine in summary.engines:
        tally = summary.tally(engine)
        counts = [tally["pass"], sum(tally[verdict] for verdict in FAILURES)]
        counts += [summary.unexpected_on(engine)] * story.is_compared
        table.append([f"{count:,}" for count in (*counts, tally["unsupported"] + tally["disputed"])])
    widths = [max(map(len, column)) + 2 for column in zip(*table, strict=True)]
    names = [
        "",
        *(_cut(f"{item.name} ({item.build})", width - sum(widths)) for item in summary.manifest.engines),
    ]
    for name, engine, cells in zip(names, ["", *summary.engines], table, strict=True):
        line = name.ljust(max(map(len, names))) + "".join(map(str.rjust, cells, widths))
        yield click.style(line, fg="red" if summary.unexpected_on(engine) else None, dim=not engine)


def _conclusion(story: Story, width: int) -> Iterator[str]:
    for heading, names in story.lists:
        yield _cut(f"{heading}: {len(names):,} ({some_of(names)})", width)
    yield from (click.style(line, bold=True) for line in _wrapped(story.headline, width))
    notes = [line for note in story.notes for line in _wrapped(note, width)]
    yield from notes if len(notes) <= 6 else [*notes[:5], "\u2026 the report has more notes"]
    for index, (command, purpose) in enumerate(story.next_steps()):
        line = f"{'' if index else 'Next:':6}{visible(command)}"
        if len(line) > width and " --baseline " in line and line.count("'") == 0:
            start, _, rest = line.partition(" --baseline ")
            yield f"{start} \\"
            line = f"{'':8}--baseline {rest}"
        room = width - len(line) - 4
        yield line + (
            click.style(f"  # {_cut(purpose, room)}", dim=True) if room >= min(len(purpose), 12) else ""
        )


def _matrix(summary: Summary, width: int) -> Iterator[str]:
    labels = ["", *summary.families, "", *Verdict]
    margin = max(len(visible(label)) for label in labels)
    columns = []
    for engine in summary.engines:
        cells = [cell_phrase(summary.tally(engine, family)) for family in summary.families]
        column = [visible(engine), *cells, "", *(f"{count:,}" for count in summary.tally(engine).values())]
        columns.append([cell.rjust(max(map(len, column)) + 2) for cell in column])
    while columns:  # engines that do not fit go into a further table
        shown = [columns.pop(0)]
        while columns and sum(len(column[0]) for column in shown) + len(columns[0][0]) <= width - margin:
            shown.append(columns.pop(0))
        for line, (label, *cells) in enumerate(zip(labels, *shown, strict=True)):
            yield (visible(label).ljust(margin) + "".join(cells)) if label or not line else ""
        yield ""
    yield from (CELL_LEGEND, "")
