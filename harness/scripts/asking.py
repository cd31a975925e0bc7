"""Putting a question to every engine, and gathering a row for each function."""

from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from harness.corpus.case import Case
from harness.engines.definition import read_definitions
from harness.errors import CannotJudge, EngineUnusable, note
from harness.judge import compare
from harness.judge.verdict import Answer, Row, Verdict
from harness.oracle.derive import Unjudged
from harness.pipeline.examiner import Examiner
from harness.pipeline.setup import Setup
from harness.scripts.identity import Identifier
from harness.scripts.questions import SHOWS_NOTHING, Question
from harness.scripts.recording import Recording, record
from harness.scripts.script import Ending, Script
from harness.scripts.shown import Shown
from harness.scripts.verdicts import Reading

_WORSE = (Verdict.UNSUPPORTED, Verdict.DISPUTED, Verdict.PASS, Verdict.FAIL)


@dataclass
class Outcome:
    rows: list[Row] = field(default_factory=list)
    cases: dict[str, Case] = field(default_factory=dict)  # by row: an ordinary case that may ask the same
    stops: dict[str, str] = field(default_factory=dict)  # by engine: why the script did not run to its end
    refusal: str | None = None  # the one row has no expectation

    @property
    def answers(self) -> list[Answer]:
        return [answer for row in self.rows for answer in row.answers]

    @property
    def failed(self) -> bool:
        return any(answer.failed for answer in self.answers)

    def require_judged(self) -> None:
        if self.failed or (
            not self.refusal and any(item.verdict != Verdict.UNSUPPORTED for item in self.answers)
        ):
            return
        stops = (f"on {engine}, {cause}" for engine, cause in self.stops.items())
        causes = [self.refusal, *(answer.cause for answer in self.answers), *stops, SHOWS_NOTHING]
        raise CannotJudge(f"nothing was judged: {next(filter(None, causes))}")


def ask(question: Question, setup: Setup, jobs: int = 1) -> Outcome:
    outcome = Outcome()
    if question.script:
        with setup.start(question.script.source.needs) as examiner, ExitStack() as stack:
            outcome = ask_script(question.script, examiner, Guides(setup, stack), jobs)
    derivation = question.derivation
    if derivation and not (question.is_fallback and outcome.rows):
        row = setup.check(question.case, derivation, jobs)
        repeated = [
            other for other in outcome.rows if other.expected.get("text", 0) == row.expected.get("text")
        ]
        rows = [other for other in outcome.rows if other not in repeated or _fails_more(other, row)]
        outcome.rows = [replace(row, index=index) for index, row in enumerate([*rows, row])]
        outcome.stops = {}
        outcome.cases[row.case] = question.case
        outcome.refusal = derivation.reason if isinstance(derivation, Unjudged) else None
    return outcome


def _fails_more(row: Row, other: Row) -> bool:
    return any(one.failed and not two.failed for one, two in zip(row.answers, other.answers, strict=True))


class Guides:
    """Engines whose texts are exact, which tell which function is meant. Each starts when needed."""

    def __init__(self, setup: Setup, stack: ExitStack) -> None:
        self.setup, self._stack = setup, stack
        self._started: dict[str, Examiner | None] = {}

    @cached_property
    def _names(self) -> list[str]:
        return [name for name, definition in read_definitions().items() if definition.guides]

    def __iter__(self) -> Iterator[Examiner]:
        for name in self._names:
            if name not in self._started:
                self._started[name] = None
                with suppress(EngineUnusable):
                    self._started[name] = self._stack.enter_context(
                        Setup([name], timeout=self.setup.timeout).start(())
                    )
            if examiner := self._started[name]:
                yield examiner


def ask_script(script: Script, examiner: Examiner, guides: Guides, jobs: int = 1) -> Outcome:
    with ThreadPoolExecutor(jobs) as pool:
        recordings = list(pool.map(lambda engine: record(script, examiner, engine), examiner.engines))
    guided = {recording.engine.option: recording for recording in recordings}

    def witnesses() -> Iterator[Recording]:
        yield from recordings
        for guide in guides:
            (engine,) = guide.engines
            if engine.option not in guided:
                guided[engine.option] = record(script, guide, engine)
            yield guided[engine.option]

    identifier, outcome = Identifier(script, str(examiner.workspace.resolve()), witnesses), Outcome()
    found: dict[tuple[object, ...], tuple[Shown, dict[str, Answer]]] = {}
    for recording in recordings:
        if recording.hangs and any(other.has_returned and other.ending == Ending() for other in witnesses()):
            recording.ending = Ending.fault(recording.ending.seen or {})
        if recording.notes["full"]:
            note(f"on {recording.engine.label}, the script shows more functions than were recorded")
        answers = list(Reading(examiner, recording, identifier).answers())
        _excuse(
            [pair for pair in answers if pair[1].failed],
            replace(guides.setup, engines=[recording.engine.option]),
        )
        for shown, answer in answers:
            _merge(found, shown, answer)
    _add_rows(outcome, script, recordings, list(found.values()))
    return outcome


def _excuse(failures: list[tuple[Shown, Answer]], setup: Setup) -> None:
    """Code that the script makes or loads may need more than the engine was probed for."""
    if needs := frozenset[str]().union(*(shown.needs for shown, _ in failures)):
        with setup.start(needs) as examiner:
            for shown, answer in failures:
                if obstacle := examiner.obstacle(examiner.engines[0], shown.needs):
                    answer.verdict, answer.kind, answer.cause, answer.also = compare.unsupported(obstacle)


def _merge(
    found: dict[tuple[object, ...], tuple[Shown, dict[str, Answer]]], shown: Shown, answer: Answer
) -> None:
    """Closures of one text, and one function on several engines, share a row. The worst answer stands."""
    expected = shown.expected
    key: tuple[object, ...] = (shown.place, shown.about, expected.text, expected.name, expected.length)
    if expected.form == "host function":
        taken = (other[:2] == key[:2] and answer.engine in answers for other, (_, answers) in found.items())
        key = (*key[:2], sum(taken))  # nothing but their order tells two apart
    answers = found.setdefault(key, (shown, {}))[1]
    answers[answer.engine] = max(
        answers.get(answer.engine, answer), answer, key=lambda item: _WORSE.index(item.verdict)
    )


def _add_rows(
    outcome: Outcome,
    script: Script,
    recordings: list[Recording],
    found: list[tuple[Shown, dict[str, Answer]]],
) -> None:
    source, absent, uses = script.source, {}, Counter[str]()
    for recording in recordings:
        label, ending = recording.engine.label, recording.ending.judgement
        if ending.verdict == Verdict.UNSUPPORTED:
            outcome.stops[label] = str(ending.cause)
        absent[label] = Answer(
            label, *compare.unsupported(ending.cause or "the script does not show it there"), None
        )
    for shown, answers in found:
        uses[shown.place] += 1
        name = shown.place + (f"#{uses[shown.place]}" if uses[shown.place] > 1 else "")
        expected, everyone = (
            shown.expected,
            [answers.get(label, missing) for label, missing in absent.items()],
        )
        outcome.rows.append(
            Row(len(outcome.rows), name, source.label, expected.text or "", shown.about or None, source.goal,
                expected.form, None, expected.to_json(), everyone)
        )  # fmt: skip
        if shown.case:
            outcome.cases[name] = shown.case
    endings = [Answer(item.engine.label, *item.ending.judgement, item.ending.seen) for item in recordings]
    if any(answer.failed for answer in endings):
        outcome.rows.append(
            Row(len(outcome.rows), source.label, source.label, source.text, None, source.goal, "file", None,
                {"text": "the script runs"}, endings)
        )  # fmt: skip
