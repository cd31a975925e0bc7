"""Rows in the short form that the HTML report embeds; templates/report/case.js reads it."""

import hashlib
import itertools
import zlib
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from harness.judge.diagnoses import (
    Diagnosis,
)
from harness.judge.symptoms import Symptom, symptoms_of
from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.report.wording.causes import cause_phrase
from harness.results.manifest import Manifest
from harness.results.store import StoredRun
from harness.results.summary import Summary
from harness.runner.observation import (
    repeats,
)
from harness.text import compact_json


class _State(NamedTuple):
    verdict: Verdict
    kind: str | None
    diagnosis: Diagnosis | None
    standing: Standing | None
    bug: str
    note: str
    symptoms: tuple[Symptom, ...]  # by which the page knows its findings

    def for_page(self) -> list[object]:
        cause = cause_phrase(self.kind, self.diagnosis)
        return [self.verdict, self.kind, cause, self.standing, self.bug, self.note]


_OFTEN_AS_EXPECTED = ("name", "length", "prototype", "constructor")


@lru_cache(maxsize=4096)
def _key_of(state: _State) -> str:
    """From the content, so that workers agree on it."""
    return hashlib.sha256(ascii(state).encode()).hexdigest()[:10]


def in_thousands(rows: Iterable[Row]) -> Iterator[list[Row]]:
    remaining = iter(rows)
    return iter(lambda: list(itertools.islice(remaining, 1000)), [])


class Packer:
    def __init__(self) -> None:
        self.states: dict[str, _State] = {}

    def line(self, row: Row) -> str:
        return f"{compact_json(self.row(row))}\n"

    def row(self, row: Row) -> list[Any]:
        answers = [self.answer(row, answer) for answer in row.answers]
        return [
            row.case,
            row.family,
            row.source,
            row.subject,
            row.goal,
            row.clause(),
            row.expected.to_json(),
            answers,
        ]

    def answer(self, row: Row, answer: Answer) -> object:
        """0 for a pass that repeats the oracle; else its state, what differs from it, and the old answer."""
        if answer.verdict is Verdict.PASS and repeats(answer.actual, row.expected) and not answer.baseline:
            return 0
        symptoms: tuple[Symptom, ...] = ()
        if answer.baseline or answer.verdict not in (Verdict.PASS, Verdict.UNSUPPORTED):
            symptoms = tuple(symptoms_of(row, answer))
        state = _State(
            verdict=answer.verdict,
            kind=answer.kind,
            diagnosis=answer.diagnosis,
            standing=answer.baseline,
            bug=answer.bug,
            note=answer.note,
            symptoms=symptoms,
        )
        key = _key_of(state)
        self.states[key] = state
        packed: list[object] = [key, _news_in(answer, row)]
        if answer.before:
            packed.append(self.answer(row, answer.before))
        return packed


def _news_in(answer: Answer, row: Row) -> dict[str, object] | None:
    """The answer, without the properties of a function that are as expected."""
    if answer.actual is None:
        return None
    actual = answer.actual.to_json()
    if "text" in actual:
        expected = row.expected.to_json()
        for name in _OFTEN_AS_EXPECTED:
            if name in actual and actual[name] == expected.get(name):
                del actual[name]
    return actual


class Part:
    """What some rows add to a report. Workers make these, so that the main process never limits a run."""

    def __init__(self, manifest: Manifest, rows: Iterable[Row]) -> None:
        self.summary = Summary(manifest)
        packer, lines = Packer(), []
        for row in rows:
            self.summary.add(row)
            lines.append(packer.line(row))
        self.states = packer.states
        self.packed = "".join(lines).encode()


class PackedRun:
    """A stored run as the reports need it: a summary, and its rows in compressed form."""

    def __init__(self, run: StoredRun) -> None:
        self.run = run
        self.summary = Summary(run.manifest)
        self.packer = Packer()
        self._compressor = zlib.compressobj(4)
        self._compressed = bytearray()

    @classmethod
    def of(cls, run: StoredRun, rows: Iterable[Row] | None = None) -> "PackedRun":
        packed = cls(run)
        for chunk in in_thousands(run.rows() if rows is None else rows):
            packed.extend(Part(run.manifest, chunk))
        return packed

    def extend(self, part: Part) -> None:
        self.summary.merge(part.summary)
        self.packer.states |= part.states
        self._compressed += self._compressor.compress(part.packed)

    @property
    def compressed(self) -> bytes:
        return bytes(self._compressed + self._compressor.copy().flush())
