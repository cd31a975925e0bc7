"""The self-contained HTML report. The page is drawn by templates/report/, from the data made here."""

import base64
import hashlib
import json
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import jinja2

from harness import resources
from harness.files import write_text
from harness.judge.findings import Finding
from harness.judge.verdict import KINDS, Answer, Row, Verdict
from harness.report.terminal import diff_headline, headline, membership_changes
from harness.results.diff import Diff
from harness.results.manifest import Manifest, quote
from harness.results.summary import Summary

_FOLDER = resources.TEMPLATES / "report"
_SCRIPTS = ("dom.js", "text.js", "case.js", "overview.js", "cases.js", "main.js")

_encode = json.JSONEncoder(separators=(",", ":")).encode


class Report:
    """Takes rows one at a time, and keeps only their compressed form and a summary."""

    def __init__(self, manifest: Manifest) -> None:
        self.summary = Summary(manifest)
        self._states: dict[tuple[object, ...], int] = {}
        self._compressor = zlib.compressobj(5)
        self._compressed = bytearray()

    def add(self, row: Row) -> None:
        self.summary.add(row)
        self._compressed += self._compressor.compress(f"{_encode(self._pack(row))}\n".encode())

    def _pack(self, row: Row) -> list[Any]:
        answers = [self._pack_answer(row, answer) for answer in row.answers]
        return [
            row.case,
            row.family,
            row.source,
            row.subject,
            row.goal,
            row.clause(None),
            row.expected,
            answers,
        ]

    def _pack_answer(self, row: Row, answer: Answer) -> object:
        """0 for a pass that repeats the oracle; else its state, and what differs from the expectation."""
        if answer.verdict is Verdict.PASS and answer.actual == row.expected and not answer.baseline:
            return 0
        state = self._states.setdefault(
            (answer.verdict, answer.kind, answer.cause, answer.baseline), len(self._states)
        )
        if answer.actual is None:
            return [state]
        same = ("name", "length", "prototype", "constructor")
        return [state, {k: v for k, v in answer.actual.items() if k not in same or v != row.expected.get(k)}]

    def write(self, path: Path, diff: Diff | None = None, history: Sequence[Manifest] = ()) -> None:
        summary, manifest = self.summary, self.summary.manifest
        findings = summary.findings.in_order() + summary.disputes.in_order()
        data = {
            "headline": headline(summary),
            "complete": manifest.complete,
            "started": manifest.started,
            "options": {key: getattr(manifest.options, key) for key in ("mode", "edition", "full", "shard")},
            "command": manifest.command_start(),
            "takes_case": manifest.options.command != "scan",
            "engines": [
                {"name": e.name, "version": e.version, "option": quote(e.option)} for e in manifest.engines
            ],
            "matrix": [
                [family, [summary.tally(e, family) for e in summary.engines]] for family in summary.families
            ],
            "totals": list(summary.counts().values()),
            "clauses": KINDS,
            "findings": [self._finding(finding) for finding in findings],
            "diff": diff and self._diff(diff),
            "history": [
                {"started": run.started, "counts": run.counts, "complete": run.complete} for run in history
            ],
        }
        data["states"] = list(self._states)  # last: packing the examples may add one
        script = '"use strict";\n' + "\n".join((_FOLDER / name).read_text("utf-8") for name in _SCRIPTS)
        page = jinja2.Template((_FOLDER / "page.html.j2").read_text("utf-8")).render(
            style=(_FOLDER / "style.css").read_text("utf-8"),
            script=script,
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
            data=_encode(data).replace("<", "\\u003c"),
            rows=base64.b64encode(self._compressed + self._compressor.copy().flush()).decode(),
        )
        write_text(path, page)

    def _finding(self, finding: Finding) -> dict[str, object]:
        answer = finding.answer
        return {
            "id": finding.id,
            "engine": answer.engine,
            "verdict": answer.verdict,
            "kind": answer.kind,
            "cause": answer.cause,
            "count": finding.count,
            "unexpected": finding.unexpected,
            "forms": [form for form, _ in finding.forms.most_common()],
            "example": self._pack(finding.example),
            "command": self.summary.manifest.command_for(finding.example.case, answer.engine, answer.kind),
        }

    def _diff(self, diff: Diff) -> dict[str, object]:
        groups = [
            {
                "change": group.change,
                "engine": group.new.engine,
                "cases": group.cases,
                "example": self._pack(group.row),
                "before": self._pack_answer(group.row, group.old),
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
