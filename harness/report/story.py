"""What a run has to tell, in the order and the words that the terminal, Markdown and HTML share."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from harness.judge.findings import URGENCY, Finding
from harness.judge.verdict import Answer, Row, Standing
from harness.report.phrases import actual_phrase, evidence, state_phrase
from harness.report.wording.causes import cause_phrase
from harness.report.wording.titles import title_of
from harness.results import migration
from harness.results.diff import Change, Diff
from harness.results.history import FindingHistory, finding_histories
from harness.results.manifest import Manifest, quote
from harness.results.store import DEFAULT_ROOT, StoredRun
from harness.results.summary import Summary
from harness.runner.observation import (
    FunctionSeen,
)
from harness.text import counted

# For each standing, its word in a count and its heading.
WORDS: dict[Standing | None, tuple[str, str]] = {
    Standing.NEW: ("new", "New"),
    Standing.LOST: ("lost", "No longer supported"),
    Standing.CHANGED: ("changed", "Changed"),
    None: ("failing", "Failing"),
    Standing.ADDED: ("new to the corpus", "New to the corpus"),
    Standing.FIXED: ("fixed", "Fixed"),
    Standing.KNOWN: ("known", "Known"),
}


def is_link(text: str) -> bool:
    return text.isprintable() and re.fullmatch(r"https?://[^\s<>]+", text, re.IGNORECASE) is not None


def extent(finding: Finding) -> str:
    counts = finding.standings
    if counts.keys() == {None}:
        return f"{counts[None]:,}"
    return ", ".join(f"{counts[standing]:,} {WORDS[standing][0]}" for standing in URGENCY if counts[standing])


def listing_phrase(finding: Finding) -> str:
    fault = finding.fault
    return f"{fault.id}, known in {', '.join(fault.engines)}" if fault else ""


def causes_of(finding: Finding) -> list[str]:
    symptoms = (part.symptom for part in finding.parts)
    return sorted({cause_phrase(symptom.name, symptom.diagnosis) or "" for symptom in symptoms})


def explained(row: Row, answer: Answer, command: str | None) -> list[tuple[str, str]]:
    """The evidence, with the old answer beside the new."""
    if not (before := answer.before):
        return evidence(row, answer, command)
    shown = replace(answer, kind=before.kind) if answer.baseline is Standing.FIXED else answer
    lines = evidence(row, shown, command)
    # The part of the old answer that the new failure is about, if it has one.
    is_comparable = (
        isinstance(before.actual, FunctionSeen) and answer.failed and answer.kind in row.expected.to_json()
    )
    gave = actual_phrase(replace(before, kind=answer.kind) if is_comparable else before)
    is_telling = before.actual and gave != actual_phrase(shown)  # not if another of its faults was mended
    was = ("was", (gave or "the empty string") if is_telling else state_phrase(before))
    place = next(index for index, (label, _) in enumerate(lines) if label == "actual")
    return [*lines[:place], was, *lines[place:]]


def remark_lines(remarks: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    lines = (line for bug, note in remarks for line in (("bug", bug), ("note", note)) if line[1])
    return list(dict.fromkeys(lines))


@dataclass
class Story:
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
            nouns = {Change.REGRESSION: "regression", Change.FIX: "fix", Change.CHANGED: "changed failure"}
            text = ", ".join(counted(self.diff.counts[change], noun) for change, noun in nouns.items())
        else:
            news = sum(1 for finding in self.findings if finding.unexpected)
            text = f"{counted(summary.cases, 'case')} on {counted(len(manifest.engines), 'engine')}: " + (
                f"{counted(summary.unexpected, 'unexpected failure')} in {counted(news, 'finding')}"
                if news
                else "no unexpected failure"
            )
        return (
            text
            if manifest.complete
            else f"{text}. INCOMPLETE: the run has {counted(manifest.total, 'case')}"
        )

    @property
    def notes(self) -> list[str]:
        summary = self.summary
        if self.diff:
            return self.diff.caveats
        counts = (f"{summary.count(item):,} {WORDS[item][0]}" for item in Standing if summary.count(item))
        notes = [f"Against the baseline: {text}"] if (text := ", ".join(counts)) else []
        if self.run.manifest.options.strict_baseline and summary.count(Standing.FIXED):
            notes.append("With --strict-baseline, a fix fails the run until the baseline is updated")
        return notes

    @property
    def lists(self) -> list[tuple[str, list[str]]]:
        membership = self.diff.membership if self.diff else {}
        return [(f"{change.title()} {noun}s", names) for (change, noun), names in membership.items()]

    @cached_property
    def _is_latest(self) -> bool:
        return self.run.folder.resolve() == (DEFAULT_ROOT / "latest").resolve()

    @cached_property
    def _folder(self) -> str:
        """As a shell word."""
        folder = DEFAULT_ROOT / "latest" if self._is_latest else self.run.folder
        path = min(os.fspath(folder), os.path.relpath(folder), key=len)
        return quote(f"./{path}" if path.startswith("-") else path)

    def command(self, verb: str, finding: Finding) -> str | None:
        """None where the finding's example is not a case that fails alone, or the run does not list it."""
        if finding.answer.kind == "in-company":
            return None
        if finding.standing is Standing.FIXED or finding.id not in self._stored_ids:
            return None
        return f"fndiff {verb} {finding.id}" + ("" if self._is_latest else f" --run {self._folder}")

    @cached_property
    def _stored_ids(self) -> set[str]:
        """Against another baseline, or another run, a few failures may group in another way."""
        stored = self.run.manifest.findings
        return {item.id for item in (self.findings if stored is None else stored)}

    def full_command(self, finding: Finding) -> str:
        """It needs no stored run."""
        return self.run.manifest.command_for(finding.example.case, finding.answer.engine, finding.answer.kind)

    def about(self, finding: Finding) -> list[tuple[str, str]]:
        engines = ", ".join(f"{name} ({extent(part)})" for name, part in finding.by_engine.items())
        history = self.finding_histories.get(finding.id)
        lines = [
            ("on", engines),
            ("listed", listing_phrase(finding)),
            ("since", str(history.first) if history else ""),
        ]
        return [line for line in lines if line[1]]

    def next_steps(self) -> list[tuple[str, str]]:
        """Commands, each with what it is for."""
        steps, asked = [], self.run.manifest.options
        if first := next((finding for finding in self.findings if finding.unexpected), None):
            steps.append((self.command("check", first) or self.full_command(first), title_of(first)))
            if first.answer.failed and (command := self.command("reduce", first)):
                steps.append((command, "shrink it"))
        has_news = any(standing is not Standing.KNOWN for _, standing in self.summary.standings)
        if asked.baseline and has_news and not (asked.update_baseline or self.diff):
            command = f"fndiff report {self._folder} --baseline {quote(asked.baseline)} --update-baseline"
            steps.append((command, "accept"))
        return steps
