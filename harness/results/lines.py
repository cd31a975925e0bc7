"""Rows as JSON lines: one ASCII object for each case and engine."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from harness.judge.verdict import Answer, Row, Standing, Verdict

_encode = json.JSONEncoder(separators=(",", ":")).encode
_VERDICTS = {verdict.value: verdict for verdict in Verdict}
_CASE_KEYS = ("index", "case", "family", "source", "subject", "goal", "form", "spec", "expected")
_ANSWER_START = ',"engine":'


def encode_rows(rows: Iterable[Row], mode: str) -> bytes:
    lines = []
    for row in rows:
        shared = _encode(
            {
                "case": row.case,
                "index": row.index,
                "family": row.family,
                "mode": mode,
                "goal": row.goal,
                "source": row.source,
                "subject": row.subject,
                "form": row.form,
                "spec": row.spec,
                "expected": row.expected,
            }
        )[:-1]
        for answer in row.answers:
            own = {
                "engine": answer.engine,
                "verdict": answer.verdict,
                "kind": answer.kind,
                "cause": answer.cause,
                "actual": answer.actual,
            }
            if answer.baseline:
                own["baseline"] = answer.baseline
            lines.append(f"{shared},{_encode(own)[1:]}\n")
    return "".join(lines).encode("ascii")


def decode_rows(lines: Iterable[str]) -> Iterator[Row]:
    """The lines of one case follow each other. Raises ValueError, KeyError or TypeError on a bad one."""
    row, shared = None, "\0"
    for line in lines:
        if row and line.startswith(shared):  # the case's half of the line need not be parsed again
            row.answers.append(_answer(json.loads("{" + line[len(shared) - len(_ANSWER_START) + 1 :])))
            continue
        fields = json.loads(line)
        if row is None or fields["index"] != row.index:
            if row:
                yield row
            row = Row(**{key: fields[key] for key in _CASE_KEYS}, answers=[])
            head, found, tail = line.partition(_ANSWER_START)
            shared = head + found if found and '"expected":' in head and '"verdict":' in tail else "\0"
        row.answers.append(_answer(fields))
    if row:
        yield row


def _answer(fields: dict[str, Any]) -> Answer:
    standing = Standing(fields["baseline"]) if "baseline" in fields else None
    return Answer(
        fields["engine"],
        _VERDICTS[fields["verdict"]],
        fields["kind"],
        fields["cause"],
        fields["actual"],
        standing,
    )
