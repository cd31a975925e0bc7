"""From a failing script to an ordinary case, or else to a smaller script."""

import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from harness.corpus.case import Case
from harness.errors import FndiffError, note
from harness.hunt.host import NEEDS_THE_HOST, without_host
from harness.hunt.reduce import judgeable_part
from harness.hunt.shrink import drop_statements, lift_out, simplify_nodes
from harness.judge.verdict import Answer, Row, Verdict
from harness.oracle.derive import derive
from harness.pipeline.setup import Setup
from harness.scripts.asking import Outcome, ask, ask_script
from harness.scripts.questions import Question
from harness.scripts.script import Script
from harness.scripts.source import Source

_SECONDS = 60  # each try costs several processes


def ordinary_cases(question: Question, outcome: Outcome, row: Row) -> Iterator[Case]:
    """Cases that may ask what the row does: the function alone, then among what the oracle can follow."""
    if row.case in outcome.cases:
        yield outcome.cases[row.case]
    name = (row.expected.name or "").rpartition(" ")[2]
    for subject in dict.fromkeys([question.case.subject, name if name.isidentifier() else None]):
        with suppress(FndiffError):
            yield judgeable_part(replace(question.case, subject=subject))


def cases_of(question: Question, setup: Setup, name: str) -> Iterator[Case]:
    """For each function that a script shows, a case in which the oracle expects the same."""
    outcome = ask(question, setup)
    outcome.require_judged()
    judged = [row for row in outcome.rows if any(item.verdict != Verdict.UNSUPPORTED for item in row.answers)]
    for number, row in enumerate(judged, 1):
        for case in ordinary_cases(question, outcome, row):
            with suppress(FndiffError):
                if row.expected.to_json().items() <= derive(case).expectation.to_json().items():
                    yield replace(case, id=f"{name.lower()}-{number}", description=row.case)
                    break
        else:
            note(f"left out {row.case}: the oracle cannot follow it as a case")


def reduce_script(script: Script, setup: Setup, wanted: Answer, allow_host: bool) -> tuple[str, int]:
    """The smallest script found that fails as `wanted` does, with the number of tries."""
    tried, deadline = set(), time.monotonic() + _SECONDS
    with setup.start(script.source.needs) as examiner:
        examiner = replace(examiner, cut_off=not allow_host)

        def if_it_fails(text: str) -> Source | None:
            tried.add(text)
            with suppress(FndiffError):
                altered = Source(script.source.label, text, script.source.goal)
                if allow_host or not altered.reach.uses_loader:
                    answers = ask_script(replace(script, source=altered), examiner, setup).answers
                    if any(
                        (item.kind, item.diagnosis) == (wanted.kind, wanted.diagnosis) for item in answers
                    ):
                        return altered
            return None

        source: Source | None = script.source
        if not allow_host:
            source = if_it_fails(script.source.text) or if_it_fails(without_host(script.source))
        if source is None:
            raise FndiffError(NEEDS_THE_HOST)
        before = None
        while before is not source:
            before = source
            for shrink in (drop_statements, lift_out, simplify_nodes):
                for candidate in shrink(Case("script", source.text, goal=source.goal)):
                    text = candidate.source
                    if len(text) >= len(source.text) or text in tried or time.monotonic() >= deadline:
                        continue
                    smaller = if_it_fails(text)
                    if smaller:
                        source = smaller
                        break
    return source.text, len(tried)
