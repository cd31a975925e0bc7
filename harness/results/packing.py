"""Rows in the short form that the HTML report embeds; templates/report/case.js reads it."""

import hashlib
import itertools
import zlib
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

from harness.judge.symptoms import Symptom, symptoms_of
from harness.judge.verdict import Answer, Row, Standing, Verdict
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
    cause: str | None
    standing: Standing | None
    bug: str
    note: str
    symptoms: tuple[Symptom, ...]  # by which the page knows its findings


_OFTEN_AS_EXPECTED = ("name", "length", "prototype", "constructor")


@lru_cache(maxsize=4096)
def _key_of(state: _State) -> str:
    """From the content, so that workers agree on it."""
    return hashlib.sha256(compact_json(state).encode()).hexdigest()[:10]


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
            row.clause(None),
            row.expected.to_json(),
            answers,
        ]

    def answer(self, row: Row, answer: Answer) -> object:
        """0 for a pass that repeats the oracle; else its state, what differs from it, and the old answer."""
        if answer.verdict is Verdict.PASS and repeats(answer.actual, row.expected) and not answer.baseline:
            return 0
        is_finding = answer.baseline or answer.verdict not in (Verdict.PASS, Verdict.UNSUPPORTED)
        symptoms = tuple(symptoms_of(row, answer)) if is_finding else ()
        state = _State(
            answer.verdict, answer.kind, answer.cause, answer.baseline, answer.bug, answer.note, symptoms
        )
        self.states[key := _key_of(state)] = state
        actual, expected = answer.actual_json(), row.expected.to_json()
        differing = answer.actual and {
            name: value
            for name, value in actual.items()
            if name not in _OFTEN_AS_EXPECTED or "text" not in actual or value != expected.get(name)
        }
        return [key, differing, self.answer(row, answer.before)] if answer.before else [key, differing]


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
        packed, remaining = cls(run), iter(run.rows() if rows is None else rows)
        while chunk := list(itertools.islice(remaining, 1000)):
            packed.extend(Part(run.manifest, chunk))
        return packed

    def extend(self, part: Part) -> None:
        self.summary.merge(part.summary)
        self.packer.states |= part.states
        self._compressed += self._compressor.compress(part.packed)

    @property
    def compressed(self) -> bytes:
        return bytes(self._compressed + self._compressor.copy().flush())
