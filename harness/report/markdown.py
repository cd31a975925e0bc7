"""Summaries for a CI page or a pull request."""

import itertools
import re
from collections.abc import Iterable
from urllib.parse import quote

from harness.judge.findings import Finding
from harness.judge.verdict import FAILURES, Standing, Verdict, clause_url
from harness.report.contents import STANDING_NAMES, Report, explained, is_link, remark_lines
from harness.report.lines import shown_line
from harness.report.phrases import CELL_LEGEND, cell_phrase, some_of
from harness.report.wording.titles import title_of
from harness.results.summary import Summary
from harness.text import counted, shorten, visible

# GitHub takes 1 MiB for a step's summary.
_IN_FULL = 20
_MOST_FINDINGS = 200


def escape(text: str) -> str:
    text = re.sub(r"[\\`*_\[\]|~$#!]", r"\\\g<0>", visible(text))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("@", "@&#8203;")


def fenced(text: str, language: str = "text") -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{language}\n{text}\n{fence}"


def labelled(lines: Iterable[tuple[str, str]]) -> str:
    return fenced("\n".join(f"{label:9}{shown_line(label, text)}" for label, text in lines))


def table(rows: list[list[str]], alignment: str = "---:") -> str:
    rule = ["---", *[alignment] * (len(rows[0]) - 1)]
    return "\n".join(f"| {' | '.join(row)} |" for row in (rows[0], rule, *rows[1:]))


def _engines(report: Report) -> str:
    summary = report.summary
    rows = [["Engine", "Pass", "Fail", "Unexpected", "Disputed", "Unsupported"]]
    for engine in summary.manifest.engines:
        tally = summary.tally(engine.name)
        failed = sum(tally[verdict] for verdict in FAILURES)
        counts = (
            tally["pass"],
            failed,
            summary.unexpected_on(engine.name),
            tally["disputed"],
            tally["unsupported"],
        )
        rows.append([escape(f"{engine.name} ({engine.build})"), *(f"{count:,}" for count in counts)])
    return table(rows)


def _matrix(summary: Summary) -> str:
    engines = summary.engines
    rows = [["", *map(escape, engines)]]
    rows += [
        [escape(family), *(cell_phrase(summary.tally(name, family)) for name in engines)]
        for family in summary.families[:_MOST_FINDINGS]
    ]
    rows += [
        [f"**{verdict}**", *(f"{summary.tally(name)[verdict]:,}" for name in engines)] for verdict in Verdict
    ]
    return f"<details><summary>By family</summary>\n\n{table(rows)}\n\n{CELL_LEGEND}.\n\n</details>"


def _address(url: str) -> str:
    return quote(url, safe="%/:?#=&@+,;~!$*()[]", errors="replace")


def _about(report: Report, finding: Finding) -> str:
    parts = []
    for label, text in [*report.about(finding), *remark_lines(finding.remarks)]:
        if label == "bug" and is_link(text):
            parts.append(f"bug: <{_address(text)}>")
        elif label in ("on", "since"):
            parts.append(f"{label} {escape(shorten(text, 600))}")
        else:
            parts.append(f"{label}: {escape(shorten(text, 600))}")
    parts.append(f"[the clause](<{_address(clause_url(finding.clause))}>)")
    return "; ".join(parts)


def report_markdown(report: Report) -> str:
    heading = "# fndiff: what changed" if report.diff else "# fndiff"
    parts = [heading, f"**{escape(report.headline)}.**"]
    parts += [f"{escape(caveat)}." for caveat in report.caveats]
    findings = report.findings
    for standing, group in itertools.groupby(
        enumerate(findings[:_MOST_FINDINGS]), lambda item: item[1].standing
    ):
        parts.append(f"## {STANDING_NAMES[standing].heading}")
        brief = []
        for index, finding in group:
            title = f"`{finding.id}` {escape(title_of(finding))}"
            if index < _IN_FULL and standing is not Standing.KNOWN:
                # The reader of a CI page has no stored run in which to look an id up.
                lines = explained(finding.example, finding.answer, report.full_command(finding))
                parts += [f"### {title}", _about(report, finding), labelled(lines)]
            else:
                brief.append(f"- {title}, {_about(report, finding)}")
        if brief:
            parts.append("\n".join(brief))
    if len(findings) > _MOST_FINDINGS:
        parts.append(f"The HTML report has {counted(len(findings) - _MOST_FINDINGS, 'more finding')}.")
    for heading, names in report.lists:
        parts += [f"## {heading}: {len(names):,}", escape(some_of(names))]
    return "\n\n".join([*parts, "## Engines", _engines(report), _matrix(report.summary)]) + "\n"
