"""Rows as JSON lines: one ASCII object for each case and engine."""

import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from json.encoder import encode_basestring_ascii as _quote
from typing import Any

from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.oracle.expectation import Expectation
from harness.results.migration import with_death
from harness.runner.observation import (
    observation_from_json,
    repeats,
)
from harness.text import compact_json

_VERDICTS = {verdict.value: verdict for verdict in Verdict}
_CASE_KEYS = ("index", "case", "family", "source", "subject", "goal", "spec")
_ANSWER_START = ',"engine":'


def encode_rows(rows: Iterable[Row], mode: str) -> bytes:
    lines = []
    for row in rows:
        expected = compact_json(row.expected.to_json())
        shared = (
            f'{{"case":{_quote(row.case)},"index":{row.index},"family":{_quote(row.family)},"mode":"{mode}",'
            f'"goal":{_quote(row.goal)},"source":{_quote(row.source)},"subject":{_optional(row.subject)},'
            f'"form":{_quote(row.form)},"spec":{_optional(row.spec)},"expected":{expected}'
        )
        for answer in row.answers:
            state = _state(answer.engine, answer.verdict, answer.kind, answer.cause, answer.also)
            standing = f',"baseline":"{answer.baseline}"' if answer.baseline else ""
            if answer.before or answer.bug or answer.note:
                standing += f",{compact_json(_from_baseline(answer))[1:-1]}"
            actual = (
                expected
                if answer.verdict is Verdict.PASS and repeats(answer.actual, row.expected)
                else compact_json(answer.actual and answer.actual.to_json())
            )
            lines.append(f'{shared},{state},"actual":{actual}{standing}}}\n')
    return "".join(lines).encode("ascii")


def _from_baseline(answer: Answer) -> dict[str, object]:
    before = answer.before and {key: getattr(answer.before, key) for key in ("verdict", "kind", "cause")} | {
        "actual": answer.before.actual_json() or None
    }
    return {
        key: value for key, value in (("before", before), ("bug", answer.bug), ("note", answer.note)) if value
    }


def _optional(text: str | None) -> str:
    return "null" if text is None else _quote(text)


@lru_cache(maxsize=1024)
def _state(
    engine: str, verdict: Verdict, kind: str | None, cause: str | None, also: tuple[tuple[str, str], ...]
) -> str:
    more = {"also": [{"kind": kind, "cause": cause} for kind, cause in also]} if also else {}
    return compact_json({"engine": engine, "verdict": verdict, "kind": kind, "cause": cause} | more)[1:-1]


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
            expected = Expectation.from_json(fields["expected"], fields["form"])
            row = Row(**{key: fields[key] for key in _CASE_KEYS}, expected=expected, answers=[])
            head, found, tail = line.partition(_ANSWER_START)
            shared = head + found if found and '"expected":' in head and '"verdict":' in tail else "\0"
        row.answers.append(_answer(fields))
    if row:
        yield row


def _answer(fields: dict[str, Any]) -> Answer:
    standing = Standing(fields["baseline"]) if "baseline" in fields else None
    also = tuple((item["kind"], item["cause"]) for item in fields["also"]) if "also" in fields else ()
    verdict = _VERDICTS[fields["verdict"]]
    actual = None if fields["actual"] is None else observation_from_json(with_death(fields["actual"]))
    answer = Answer(fields["engine"], verdict, fields["kind"], fields["cause"], also, actual, standing)
    if standing:
        answer.before = _answer(fields["before"] | {"engine": answer.engine}) if "before" in fields else None
        answer.bug, answer.note = fields.get("bug", ""), fields.get("note", "")
    return answer
