"""The self-contained HTML report. The page is drawn by templates/report/, from the data made here."""

import base64
import hashlib
from collections.abc import Sequence
from pathlib import Path

import jinja2

from harness import resources
from harness.files import write_text
from harness.judge.findings import Finding
from harness.judge.verdict import KINDS
from harness.report.terminal import diff_headline, headline, membership_changes
from harness.results.diff import Diff
from harness.results.manifest import Manifest, quote
from harness.results.packing import PackedRun
from harness.text import compact_json

_FOLDER = resources.TEMPLATES / "report"
_SCRIPTS = ("dom.js", "text.js", "case.js", "overview.js", "cases.js", "main.js")


def write_report(
    packed: PackedRun, path: Path | None = None, diff: Diff | None = None, history: Sequence[Manifest] = ()
) -> Path:
    summary, manifest = packed.summary, packed.run.manifest
    findings = summary.findings.of_each_engine() + summary.disputes.of_each_engine()
    data = {
        "headline": headline(summary),
        "complete": manifest.complete,
        "started": manifest.started,
        "options": {key: getattr(manifest.options, key) for key in ("mode", "edition", "full", "shard")},
        "command": manifest.command_start(),
        "takes_case": manifest.options.command != "scan",
        "engines": [
            {"name": e.name, "version": e.build, "option": quote(e.option)} for e in manifest.engines
        ],
        "matrix": [
            [family, [summary.tally(e, family) for e in summary.engines]] for family in summary.families
        ],
        "totals": list(summary.counts().values()),
        "clauses": KINDS,
        "findings": [_finding(packed, finding) for finding in findings],
        "diff": diff and _diff(packed, diff),
        "history": [
            {"started": run.started, "counts": run.counts, "complete": run.complete} for run in history
        ],
    }
    data["states"] = packed.packer.states  # last: packing the examples may add one
    script = '"use strict";\n' + "\n".join((_FOLDER / name).read_text("utf-8") for name in _SCRIPTS)
    page = jinja2.Template((_FOLDER / "page.html.j2").read_text("utf-8")).render(
        style=(_FOLDER / "style.css").read_text("utf-8"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        data=compact_json(data).replace("<", "\\u003c"),
        rows=base64.b64encode(packed.compressed).decode(),
    )
    write_text(path := path or packed.run.folder / "report.html", page)
    return path


def _finding(packed: PackedRun, finding: Finding) -> dict[str, object]:
    answer = finding.answer
    return {
        "id": finding.id,
        "engine": answer.engine,
        "verdict": answer.verdict,
        "kind": answer.kind,
        "cause": answer.cause,
        "count": finding.count,
        "unexpected": finding.unexpected,
        "forms": sorted({part.symptom.form for part in finding.parts}),
        "example": packed.packer.row(finding.example),
        "command": packed.summary.manifest.command_for(finding.example.case, answer.engine, answer.kind),
    }


def _diff(packed: PackedRun, diff: Diff) -> dict[str, object]:
    groups = [
        {
            "change": group.change,
            "engine": group.new.engine,
            "cases": group.cases,
            "example": packed.packer.row(group.row),
            "before": packed.packer.answer(group.row, group.old),
        }
        for group in diff.groups
    ]
    return {
        "headline": diff_headline(diff),
        "since": diff.old.manifest.started,
        "notes": diff.caveats,
        "groups": groups,
        "lists": [[heading, len(names), names[:200]] for heading, names in membership_changes(diff)],
    }
