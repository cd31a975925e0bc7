"""Rows as JSON lines: one ASCII object for each case and engine."""

import json
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from json.encoder import encode_basestring_ascii as _quote
from typing import Any

from harness.judge.diagnoses import Diagnosis, Quoted, diagnosis_from_json
from harness.judge.verdict import Answer, Failure, Judgement, Row, Standing, Verdict
from harness.oracle.expectation import Expectation
from harness.report.wording.causes import cause_phrase
from harness.results import migration
from harness.runner.observation import observation_from_json, repeats
from harness.text import compact_json

_VERDICTS = {verdict.value: verdict for verdict in Verdict}
_ANSWER_START = ',"engine":'


def encode_rows(rows: Iterable[Row], mode: str) -> bytes:
    """A run has many lines, so they are put together from parts that are each encoded once."""
    lines = []
    for row in rows:
        expected = compact_json(row.expected.to_json())
        shared = (
            f'{{"case":{_quote(row.case)},"index":{row.index},"family":{_quote(row.family)},"mode":"{mode}",'
            f'"goal":{_quote(row.goal)},"source":{_quote(row.source)},"subject":{_optional(row.subject)},'
            f'"form":{_quote(row.form)},"spec":{_optional(row.spec)},"expected":{expected}'
        )
        for answer in row.answers:
            judged = _encode_judgement(
                answer.engine, answer.verdict, answer.kind, answer.diagnosis, answer.also
            )
            actual = expected
            if not repeats(answer.actual, row.expected):
                actual = compact_json(answer.actual and answer.actual.to_json())
            standing = ""
            if answer.baseline or answer.before or answer.bug or answer.note:
                standing = "," + _members(_from_baseline(answer))
            lines.append(f'{shared},{judged},"actual":{actual}{standing}}}\n')
    return "".join(lines).encode("ascii")


def _members(fields: Mapping[str, object]) -> str:
    return compact_json(fields)[1:-1]


def _optional(text: str | None) -> str:
    if text is None:
        return "null"
    return _quote(text)


def _failure_json(kind: str | None, diagnosis: Diagnosis | None) -> dict[str, object]:
    fields: dict[str, object] = {"kind": kind, "cause": cause_phrase(kind, diagnosis)}
    if diagnosis:
        fields["diagnosis"] = diagnosis.to_json()
    return fields


@lru_cache(maxsize=1024)
def _encode_judgement(
    engine: str, verdict: Verdict, kind: str | None, diagnosis: Diagnosis | None, also: tuple[Failure, ...]
) -> str:
    fields = {"engine": engine, "verdict": verdict, **_failure_json(kind, diagnosis)}
    if also:
        fields["also"] = [_failure_json(failure.kind, failure.diagnosis) for failure in also]
    return _members(fields)


def _from_baseline(answer: Answer) -> dict[str, object]:
    before = None
    if answer.before:
        before = {
            "verdict": answer.before.verdict,
            **_failure_json(answer.before.kind, answer.before.diagnosis),
            "actual": answer.before.actual and answer.before.actual.to_json(),
        }
    fields = {"baseline": answer.baseline, "before": before, "bug": answer.bug, "note": answer.note}
    return {key: value for key, value in fields.items() if value}


def decode_rows(lines: Iterable[str]) -> Iterator[Row]:
    """The lines of one case follow each other. Raises ValueError, KeyError or TypeError on a bad one."""
    row, shared = None, None
    for line in lines:
        if row and shared and line.startswith(shared):  # the case's half need not be parsed again
            rest = line[len(shared) - len(_ANSWER_START) + 1 :]
            row.answers.append(_answer(json.loads("{" + rest)))
            continue
        fields = json.loads(line)
        if row is None or fields["index"] != row.index:
            if row:
                yield row
            row, shared = _row(fields), _shared_start(line)
        row.answers.append(_answer(fields))
    if row:
        yield row


def _shared_start(line: str) -> str | None:
    """None if another program has changed the order of the keys."""
    head, found, tail = line.partition(_ANSWER_START)
    if found and '"expected":' in head and '"verdict":' in tail:
        return head + found
    return None


def _row(fields: Mapping[str, Any]) -> Row:
    return Row(
        index=fields["index"],
        case=fields["case"],
        family=fields["family"],
        source=fields["source"],
        subject=fields["subject"],
        goal=fields["goal"],
        spec=fields["spec"],
        expected=Expectation.from_json(fields["expected"], fields["form"]),
        answers=[],
    )


def read_diagnosis(verdict: Verdict, fields: Mapping[str, Any]) -> Diagnosis | None:
    """From the keys `kind`, `cause` and `diagnosis` of a result or of a baseline's entry."""
    if "diagnosis" not in fields:
        return migration.diagnosis_of(verdict, fields["kind"], fields["cause"])
    try:
        return diagnosis_from_json(fields["diagnosis"])
    except (KeyError, TypeError, ValueError):  # a later release may add codes within this format
        return Quoted(fields["cause"] or "")


def _answer(fields: Mapping[str, Any]) -> Answer:
    verdict = _VERDICTS[fields["verdict"]]
    also = tuple(
        Failure(further["kind"], read_diagnosis(Verdict.FAIL, further) or Quoted(""))
        for further in fields.get("also", ())
    )
    actual = None
    if fields["actual"] is not None:
        actual = observation_from_json(migration.with_death(fields["actual"]))
    judgement = Judgement(verdict, fields["kind"], read_diagnosis(verdict, fields), also)
    answer = Answer.of(fields["engine"], judgement, actual)
    if "baseline" in fields:
        answer.baseline = Standing(fields["baseline"])
        answer.bug, answer.note = fields.get("bug", ""), fields.get("note", "")
        if "before" in fields:
            answer.before = _answer(fields["before"] | {"engine": answer.engine})
    return answer
