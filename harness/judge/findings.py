"""Findings: the failures of one engine that share a cause."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from harness.judge.compare import general_message
from harness.judge.verdict import Answer, Row, Verdict


def finding_id(answer: Answer) -> str:
    """The same in every run and shard."""
    return hashlib.sha256(
        ascii((answer.engine, str(answer.verdict), answer.kind, answer.cause)).encode()
    ).hexdigest()[:8]


@dataclass
class Finding:
    example: Row
    answer: Answer
    count: int = 0
    unexpected: int = 0  # the cases that no baseline knows
    forms: Counter[str] = field(default_factory=Counter)

    @property
    def id(self) -> str:
        return finding_id(self.answer)

    @property
    def title(self) -> str:
        answer = self.answer
        return f"{answer.kind if answer.verdict == Verdict.FAIL else answer.verdict}: {answer.cause}"

    @property
    def clause(self) -> str:
        return self.example.clause(self.answer.kind)


def example_size(row: Row) -> tuple[int, str]:
    """An odd character counts for more, since in an example it looks like the cause."""
    is_plain = row.source.isascii() and row.source.isprintable()
    return len(row.source) + len(row.subject or "") + (0 if is_plain else 20), row.case


class Findings:
    def __init__(self) -> None:
        self._by_cause: dict[tuple[str, Verdict, str | None, str | None], Finding] = {}

    def add(self, row: Row, answer: Answer) -> None:
        finding = self._offer_example(row, answer)
        finding.count += 1
        finding.unexpected += answer.unexpected
        finding.forms[row.form] += 1

    def merge(self, other: "Findings") -> None:
        for part in other._by_cause.values():
            finding = self._offer_example(part.example, part.answer)
            finding.count += part.count
            finding.unexpected += part.unexpected
            finding.forms += part.forms

    def _offer_example(self, row: Row, answer: Answer) -> Finding:
        unexpected = answer.unexpected
        key = (answer.engine, answer.verdict, answer.kind, answer.cause)
        finding = self._by_cause.get(key) or self._by_cause.setdefault(key, Finding(row, answer))
        # An example that the baseline does not know says more than a smaller one that it does.
        is_first_news = unexpected and not finding.unexpected
        if is_first_news or (
            unexpected == bool(finding.unexpected) and example_size(row) < example_size(finding.example)
        ):
            finding.example, finding.answer = row, answer
        return finding

    def in_order(self) -> list[Finding]:
        return sorted(self._by_cause.values(), key=lambda item: (item.answer.engine, -item.count, item.title))


def fingerprint(row: Row, answer: Answer) -> bytes:
    """Three bytes that change when a failure does, and that failures of one shape tend to share."""
    actual = answer.actual or {}
    wrong: dict[str, Any] = {
        key: value for key, value in actual.items() if key != "output" and value != row.expected.get(key)
    }
    if "message" in wrong:
        wrong["message"] = general_message(wrong["message"])
    for key, stand_in in (("text", "\0text"), ("name", "\0name")):
        if isinstance(wrong.get("text"), str) and row.expected.get(key):
            wrong["text"] = wrong["text"].replace(row.expected[key], stand_in)
    return hashlib.sha256(ascii(sorted(wrong.items())).encode()).digest()[:3]
