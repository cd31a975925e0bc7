"""The self-contained HTML report. The page is drawn by templates/report/, from the data made here."""

import base64
import hashlib
from collections import defaultdict
from dataclasses import asdict
from pathlib import Path

import jinja2

from harness import resources
from harness.files import write_text
from harness.judge.findings import Finding
from harness.judge.symptoms import Symptom
from harness.judge.verdict import KINDS
from harness.report.contents import STANDING_NAMES, Report, causes_of, extent, listing_badge, listing_phrase
from harness.report.wording.titles import title_of
from harness.results.manifest import quote
from harness.results.packing import PackedRun
from harness.text import compact_json

_FOLDER = resources.TEMPLATES / "report"
_SCRIPTS = (
    "dom.js",
    "text.js",
    "case.js",
    "findings.js",
    "engines.js",
    "history.js",
    "overview.js",
    "cases.js",
    "main.js",
)


def write_report(packed: PackedRun, path: Path | None = None, report: Report | None = None) -> Path:
    report = report or Report(packed.run, packed.summary)
    summary, manifest = packed.summary, packed.run.manifest
    states = defaultdict(list)
    for key, state in packed.packer.states.items():
        for symptom in state.symptoms:
            states[symptom].append(key)
    data = {
        "headline": f"This night is broken. {report.headline}" if report.problems else report.headline,
        "is_red": summary.is_red or bool(report.problems),
        "notes": [*report.problems, *report.caveats],
        "lists": [[heading, len(names), names[:200]] for heading, names in report.lists],
        "complete": manifest.complete,
        "started": manifest.started,
        "fndiff": manifest.fndiff,
        "since": report.diff and report.diff.old.manifest.started,
        "is_compared": report.is_compared,
        "options": {key: getattr(manifest.options, key) for key in ("mode", "edition", "full", "shard")},
        "command": manifest.command_start(),
        "takes_case": manifest.options.command == "run",
        "engines": [
            {"name": e.name, "version": e.build, "option": quote(e.option)} for e in manifest.engines
        ],
        "matrix": [
            [
                family,
                [
                    summary.tally(e, family) | {"unexpected": summary.unexpected_cells[e, family]}
                    for e in summary.engines
                ],
            ]
            for family in summary.families
        ],
        "clauses": KINDS,
        "standings": {standing or "failing": words for standing, words in STANDING_NAMES.items()},
        "findings": [
            _finding(packed, report, item, states)
            for item in (*report.findings, *summary.disputes.in_order())
        ],
        "history": [
            {"started": run.started, "counts": run.counts, "complete": run.complete} for run in report.history
        ],
        "finding_histories": {name: asdict(history) for name, history in report.finding_histories.items()},
        "states": {key: state.for_page() for key, state in packed.packer.states.items()},
    }
    script = '"use strict";\n' + "\n".join((_FOLDER / name).read_text("utf-8") for name in _SCRIPTS)
    page = jinja2.Template((_FOLDER / "page.html.j2").read_text("utf-8")).render(
        style=(_FOLDER / "style.css").read_text("utf-8"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        data=compact_json(data).replace("<", "\\u003c"),
        rows=base64.b64encode(packed.compressed).decode(),
    )
    path = path or packed.run.folder / "report.html"
    write_text(path, page)
    return path


def _finding(
    packed: PackedRun, report: Report, finding: Finding, states: dict[Symptom, list[str]]
) -> dict[str, object]:
    return {
        "id": finding.id,
        "title": title_of(finding),
        "kind": finding.name,
        "clause": finding.clause,
        "standing": finding.standing or ("disputed" if finding.name == "disputed" else "failing"),
        "standings": [standing or "failing" for standing in finding.standings],
        "extent": extent(finding),
        "listed": listing_phrase(finding),
        "badge": listing_badge(finding),
        "remarks": finding.remarks,
        "engines": [
            [name, extent(own), sorted({key for part in own.parts for key in states[part.symptom]})]
            for name, own in finding.by_engine.items()
        ],
        "causes": causes_of(finding),
        "forms": sorted({part.symptom.form for part in finding.parts} - {"pinned"}),
        "example": packed.packer.row(finding.example),
        "command": report.full_command(finding),
    }
