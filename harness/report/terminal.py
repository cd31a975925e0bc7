"""A run, for a terminal or a CI log: the findings that matter most, the engines, and what to run next."""

import os
import shutil
import textwrap
from collections.abc import Iterator

import click

from harness.judge.findings import Finding
from harness.judge.verdict import FAILURES, Standing, Verdict
from harness.report.contents import (
    STANDING_NAMES,
    Report,
    causes_of,
    explained,
    extent,
    listing_badge,
    remark_lines,
)
from harness.report.lines import shown_line
from harness.report.phrases import CELL_LEGEND, cell_phrase, some_of
from harness.report.wording.causes import cause_of
from harness.report.wording.titles import title_of
from harness.results.summary import Summary
from harness.text import counted, cut_at_word, visible

MOST_LINES = 55  # commands add a few of their own, and all must stay within 60
_IN_FULL = 3
_TITLE_LINES = 3
_INDENT = 13
_ANSWERS = ("expected", "was", "actual")


def print_report(report: Report, verbose: bool = False) -> None:
    width = max(shutil.get_terminal_size((80, 0)).columns, 60)
    ending = [*_engines(report, width), "", *_conclusion(report, width)]
    if verbose:
        opening = [*_matrix(report.summary, width), *_everything(report)]
    else:
        opening = _selection(report, width, MOST_LINES - len(ending))
    click.echo("\n".join(opening + ending))


def _cut(text: str, width: int) -> str:
    text = visible(text)
    if len(text) <= width:
        return text
    return f"{text[: width - 1]}\u2026"


def _wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(
        visible(text), width, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )


def _labelled(label: str, text: str) -> str:
    return f"    {click.style(label.ljust(_INDENT - 4), dim=True)}{text}"


def _heading(finding: Finding) -> str:
    if finding.standing:
        return f"{finding.id}  {STANDING_NAMES[finding.standing].in_a_count.upper()}  {title_of(finding)}"
    return f"{finding.id}  {title_of(finding)}"


def _heading_lines(finding: Finding, width: int) -> list[str]:
    """Wrapped, and if it is very long, cut between two words."""
    return textwrap.wrap(
        visible(_heading(finding)),
        width,
        subsequent_indent="  ",
        break_on_hyphens=False,
        max_lines=_TITLE_LINES,
        placeholder="\u2026",
    )


def _styled(text: str, finding: Finding) -> str:
    if finding.unexpected:
        return click.style(text, fg="red", bold=True)
    if finding.standing is Standing.KNOWN:
        return click.style(text, dim=True)
    if finding.standing is Standing.FIXED:
        return click.style(text, fg="green")
    return click.style(text, fg="yellow")


def _everything(report: Report) -> Iterator[str]:
    for finding in report.findings:
        lines = explained(finding.example, finding.answer, report.full_command(finding))
        causes = causes_of(finding)
        yield _styled(visible(_heading(finding)), finding)
        for label, text in [*report.about(finding), *remark_lines(finding.remarks), *lines]:
            yield _labelled(label, shown_line(label, text))
        yield from (_labelled("cause", visible(cause)) for cause in causes if len(causes) > 1)
        yield ""
    for engine in report.summary.engines:
        cases = [case for name, case in report.summary.fixed if name == engine]
        if cases:
            yield from (visible(f"Fixed on {engine}: {some_of(cases, 20)}"), "")
    for dispute in report.summary.disputes.in_order():
        yield from (
            visible(f"disputed: {cause_of(dispute.answer)}"),
            _labelled("example", visible(dispute.example.case)),
            "",
        )


def _in_full(report: Report, finding: Finding, width: int) -> list[str]:
    room = width - _INDENT
    command = report.command("check", finding) or report.full_command(finding)
    lines = [(label, visible(text)) for label, text in explained(finding.example, finding.answer, command)]
    answers = [text for label, text in lines if label in _ANSWERS]
    skipped = 0
    if max(map(len, answers)) > room:  # long texts that start alike are shown from just before they part
        alike = len(os.path.commonprefix(answers))  # noqa: RUF071
        skipped = max(alike - room // 2, 0)
    shown = [_styled(line, finding) for line in _heading_lines(finding, width)]
    shown += [_labelled(label, _cut(text, room)) for label, text in report.about(finding)]
    if len(finding.example.source) > 2 * room:  # what fits of it would say less than its name
        lines = [("case", visible(finding.example.case)), *lines[1:]]
    for label, text in lines:
        if label in _ANSWERS and skipped:
            text = _cut(f"\u2026{text[skipped:]}", room)
        elif label == "spec" and len(text) > room:
            text = text.removeprefix("https://tc39.es/ecma262/")
        shown.append(_labelled(label, shown_line(label, text, room - 1)))
    return [*shown, *_remarks(finding, width), ""]


def _remarks(finding: Finding, width: int) -> list[str]:
    lines = []
    for label, text in remark_lines(finding.remarks)[:4]:
        if label == "bug":  # a link that is cut short leads nowhere
            lines.append(_labelled(label, visible(text)))
        else:
            lines.append(_labelled(label, _cut(text, width - _INDENT)))
    return lines


def _in_brief(finding: Finding, width: int) -> list[str]:
    *lines, last = _heading_lines(finding, width)
    counts = _counts(finding)
    shown = [_styled(line, finding) for line in lines]
    if len(last) + len(counts) < width:
        shown.append(f"{_styled(last, finding)} {counts}")
    else:
        shown += [_styled(last, finding), f"  {counts}"]
    return shown + _remarks(finding, width)


def _counts(finding: Finding) -> str:
    engines = list((finding.only(finding.standing) or finding).by_engine)
    where = _cut(engines[0], 24) if len(engines) == 1 else counted(len(engines), "engine")
    if finding.standing is Standing.FIXED:
        return f"({extent(finding)} on {where})"
    size = finding.standings[finding.standing]
    if finding.fault and not finding.standing:
        return f"({size:,} on {where}, {listing_badge(finding)})"
    return f"({size:,} on {where})"


def _selection(report: Report, width: int, room: int) -> list[str]:
    findings = report.findings
    lines: list[str] = []
    left = len(findings)
    for index, finding in enumerate(findings):
        block = _in_brief(finding, width)
        if (finding.unexpected or finding.standing is Standing.SHIFTED) and index < _IN_FULL:
            in_full = _in_full(report, finding, width)
            if index == 0 or len(lines) + len(in_full) <= room - 5:
                block = in_full
        # Beside news, what is known would only push it off the screen.
        is_noise = finding.standing is Standing.KNOWN and not finding.remarks and report.summary.unexpected
        if index and (is_noise or len(lines) + len(block) > room - 2 or index >= 12):
            break
        lines += block
        left -= 1
    if left:
        are_known = all(finding.standing is Standing.KNOWN for finding in findings[-left:])
        noun = "known finding" if are_known else "more finding"
        lines.append(f"\u2026 and {counted(left, noun)}; -v shows all")
    if not findings:
        for dispute in report.summary.disputes.in_order()[:5]:
            lines += _wrapped(f"disputed: {cause_of(dispute.answer)}", width)[:3]
    if lines and lines[-1]:
        lines.append("")
    return lines


def _engines(report: Report, width: int) -> Iterator[str]:
    summary = report.summary
    table = [["pass", "fail", *["unexpected"] * report.is_compared, "not judged"]]
    for engine in summary.engines:
        tally = summary.tally(engine)
        counts = [tally["pass"], sum(tally[verdict] for verdict in FAILURES)]
        counts += [summary.unexpected_on(engine)] * report.is_compared
        table.append([f"{count:,}" for count in (*counts, tally["unsupported"] + tally["disputed"])])
    widths = [max(map(len, column)) + 2 for column in zip(*table, strict=True)]
    names = [
        "",
        *(_cut(f"{item.name} ({item.build})", width - sum(widths)) for item in summary.manifest.engines),
    ]
    for name, engine, cells in zip(names, ["", *summary.engines], table, strict=True):
        line = name.ljust(max(map(len, names))) + "".join(map(str.rjust, cells, widths))
        yield click.style(line, fg="red" if summary.unexpected_on(engine) else None, dim=not engine)


def _conclusion(report: Report, width: int) -> Iterator[str]:
    for heading, names in report.lists:
        yield _cut(f"{heading}: {len(names):,} ({some_of(names)})", width)
    yield from (click.style(line, bold=True) for line in _wrapped(report.headline, width))
    caveats = [line for caveat in report.caveats for line in _wrapped(caveat, width)]
    if len(caveats) > 6:
        caveats[5:] = ["\u2026 the report has more notes"]
    yield from caveats
    label = "Next:"
    for command, purpose in report.next_steps():
        line, label = f"{label:6}{visible(command)}", ""
        if len(line) > width and " --baseline " in line and line.count("'") == 0:
            start, _, rest = line.partition(" --baseline ")
            yield f"{start} \\"
            line = f"{'':8}--baseline {rest}"
        room = width - len(line) - 4
        if room >= min(len(purpose), 24):
            line += click.style(f"  # {cut_at_word(visible(purpose), room)}", dim=True)
        yield line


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
            if label or line == 0:
                yield visible(label).ljust(margin) + "".join(cells)
            else:
                yield ""
        yield ""
    yield from (CELL_LEGEND, "")
