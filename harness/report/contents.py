"""What a run has to tell, in the order and the words that the terminal, Markdown and HTML share."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from harness.judge.faults import Status
from harness.judge.findings import URGENCY, Finding
from harness.judge.verdict import IN_COMPANY, Answer, Row, Standing
from harness.report.phrases import actual_phrase, evidence, shift_evidence, state_phrase
from harness.report.wording.causes import cause_phrase
from harness.report.wording.titles import title_of
from harness.results import migration
from harness.results.diff import Change, Diff
from harness.results.history import FindingHistory, finding_histories
from harness.results.manifest import Manifest, as_argument, quote
from harness.results.store import DEFAULT_ROOT, StoredRun
from harness.results.summary import Summary
from harness.runner.observation import (
    FunctionSeen,
)
from harness.text import counted


class StandingName(NamedTuple):
    in_a_count: str
    heading: str


STANDING_NAMES: dict[Standing | None, StandingName] = {
    Standing.NEW: StandingName("new", "New"),
    Standing.LOST: StandingName("lost", "No longer supported"),
    Standing.CHANGED: StandingName("changed", "Changed"),
    None: StandingName("failing", "Failing"),
    Standing.ADDED: StandingName("new to the corpus", "New to the corpus"),
    Standing.SHIFTED: StandingName("changed but disputed", "Changed but disputed"),
    Standing.FIXED: StandingName("fixed", "Fixed"),
    Standing.KNOWN: StandingName("known", "Known"),
}


def is_link(text: str) -> bool:
    return text.isprintable() and re.fullmatch(r"https?://[^\s<>]+", text, re.IGNORECASE) is not None


def extent(finding: Finding) -> str:
    counts = finding.standings
    if counts.keys() == {None}:
        return f"{counts[None]:,}"
    present = [standing for standing in URGENCY if counts[standing]]
    return ", ".join(f"{counts[standing]:,} {STANDING_NAMES[standing].in_a_count}" for standing in present)


def listing_phrase(finding: Finding) -> str:
    fault = finding.fault
    if fault is None:
        return ""
    if fault.allowed:
        return f"{fault.id}, allowed by the specification"
    if fault.documented:
        return f"{fault.id}, documented by {', '.join(fault.engines)}"
    builds = ", ".join(dict.fromkeys(fault.mended.values()))
    if finding.status is Status.MENDED:
        return f"{fault.id}, mended in {builds}"
    known = f"{fault.id}, known in {', '.join(fault.engines)}"
    if builds:
        return f"{known}; mended in {builds}"
    return known


def listing_badge(finding: Finding) -> str:
    if finding.status is None:
        return ""
    if finding.status is Status.OPEN:
        return "listed"
    return f"listed as {finding.status}"


def causes_of(finding: Finding) -> list[str]:
    symptoms = (part.symptom for part in finding.parts)
    return sorted({cause_phrase(symptom.name, symptom.diagnosis) or "" for symptom in symptoms})


def explained(row: Row, answer: Answer, command: str | None) -> list[tuple[str, str]]:
    """The evidence, with the old answer beside the new."""
    before = answer.before
    if answer.baseline is Standing.SHIFTED:
        return shift_evidence(row, answer, command)
    if before is None:
        return evidence(row, answer, command)
    shown = answer
    if answer.baseline is Standing.FIXED:
        shown = replace(answer, kind=before.kind)
    lines = evidence(row, shown, command)
    gave = actual_phrase(before)
    if isinstance(before.actual, FunctionSeen) and answer.failed and answer.kind in row.expected.to_json():
        gave = actual_phrase(replace(before, kind=answer.kind))  # the part that the new failure is about
    if before.actual and gave != actual_phrase(shown):
        was = ("was", gave or "the empty string")
    else:  # another of its failures was mended, or the baseline does not hold the answer
        was = ("was", state_phrase(before))
    place = next(index for index, (label, _) in enumerate(lines) if label == "actual")
    return [*lines[:place], was, *lines[place:]]


def remark_lines(remarks: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    lines = (line for bug, note in remarks for line in (("bug", bug), ("note", note)) if line[1])
    return list(dict.fromkeys(lines))


@dataclass
class Report:
    run: StoredRun
    summary: Summary
    diff: Diff | None = None
    history: Sequence[Manifest] = ()  # oldest first, and ending with this run
    problems: Sequence[str] = ()  # why the night that it belongs to is broken

    @property
    def findings(self) -> list[Finding]:
        return self.summary.findings.with_fixed()

    @property
    def is_compared(self) -> bool:
        return bool(self.diff or self.run.manifest.options.baseline) or any(
            standing for _, standing in self.summary.standings
        )

    @cached_property
    def finding_histories(self) -> dict[str, FindingHistory]:
        if not self.history:
            return {}
        return finding_histories(self.history, migration.current_ids(self.findings))

    @property
    def headline(self) -> str:
        summary, manifest = self.summary, self.run.manifest
        if self.diff:
            counts = {
                "regression": self.diff.counts[Change.REGRESSION],
                "fix": self.diff.counts[Change.FIX],
                "changed failure": summary.count(Standing.CHANGED),
            }
            if summary.count(Standing.SHIFTED):
                counts["changed disputed answer"] = summary.count(Standing.SHIFTED)
            text = ", ".join(counted(count, noun) for noun, count in counts.items())
        else:
            news = sum(1 for finding in self.findings if finding.unexpected)
            outcome = "no unexpected failure"
            if news:
                outcome = f"{counted(summary.unexpected, 'unexpected failure')} in {counted(news, 'finding')}"
            text = (
                f"{counted(summary.cases, 'case')} on {counted(len(manifest.engines), 'engine')}: {outcome}"
            )
        if not manifest.complete:
            text += f". INCOMPLETE: the run has {counted(manifest.total, 'case')}"
        return text

    @property
    def caveats(self) -> list[str]:
        """What the reader should know beside the headline."""
        summary = self.summary
        if self.diff:
            return self.diff.caveats
        caveats = []
        present = [standing for standing in Standing if summary.count(standing)]
        if present:
            counts = (f"{summary.count(item):,} {STANDING_NAMES[item].in_a_count}" for item in present)
            caveats.append(f"Against the baseline: {', '.join(counts)}")
        if self.run.manifest.options.strict_baseline and summary.count(Standing.FIXED):
            caveats.append("With --strict-baseline, a fix fails the run until the baseline is updated")
        return caveats

    @property
    def lists(self) -> list[tuple[str, list[str]]]:
        if self.diff is None:
            return []
        return [
            (f"{change.title()} {noun}s", names) for (change, noun), names in self.diff.membership.items()
        ]

    @cached_property
    def _is_latest(self) -> bool:
        return self.run.folder.resolve() == (DEFAULT_ROOT / "latest").resolve()

    @cached_property
    def _folder(self) -> str:
        """As a shell word."""
        folder = DEFAULT_ROOT / "latest" if self._is_latest else self.run.folder
        path = min(os.fspath(folder), os.path.relpath(folder), key=len)
        return quote(as_argument(path))

    def command(self, verb: str, finding: Finding) -> str | None:
        """None where the finding's example is not a case that fails alone, or the run does not list it."""
        if finding.answer.kind == IN_COMPANY:
            return None
        if finding.standing is Standing.FIXED or finding.id not in self._stored_ids:
            return None
        if self._is_latest:
            return f"fndiff {verb} {finding.id}"
        return f"fndiff {verb} {finding.id} --run {self._folder}"

    @cached_property
    def _stored_ids(self) -> set[str]:
        """Against another baseline, or another run, a few failures may group in another way."""
        stored = self.run.manifest.findings
        if stored is None:
            return {finding.id for finding in self.findings}
        return {record.id for record in stored}

    def full_command(self, finding: Finding) -> str:
        """It needs no stored run."""
        return self.run.manifest.command_for(finding.example.case, finding.answer.engine, finding.answer.kind)

    def about(self, finding: Finding) -> list[tuple[str, str]]:
        engines = ", ".join(f"{name} ({extent(part)})" for name, part in finding.by_engine.items())
        lines = [("on", engines)]
        if finding.fault:
            lines.append(("listed", listing_phrase(finding)))
        if finding.id in self.finding_histories:
            lines.append(("since", str(self.finding_histories[finding.id].first)))
        return lines

    def next_steps(self) -> list[tuple[str, str]]:
        """Commands, each with what it is for."""
        steps, asked = [], self.run.manifest.options
        first = next((finding for finding in self.findings if finding.unexpected), None)
        if first:
            steps.append((self.command("check", first) or self.full_command(first), title_of(first)))
            command = self.command("reduce", first)
            if first.answer.failed and command:
                steps.append((command, "shrink it"))
        has_news = any(standing is not Standing.KNOWN for _, standing in self.summary.standings)
        if asked.baseline and has_news and not (asked.update_baseline or self.diff):
            command = f"fndiff report {self._folder} --baseline {quote(asked.baseline)} --update-baseline"
            steps.append((command, "accept"))
        return steps
