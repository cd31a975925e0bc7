"""Putting a question to every engine, and gathering a row for each function."""

from collections import Counter
from dataclasses import dataclass, field, replace

from harness.corpus.case import Case
from harness.errors import CannotJudge, note
from harness.judge import compare
from harness.judge.verdict import Answer, Row, Verdict, result_row
from harness.oracle.derive import Unjudged
from harness.oracle.expectation import Expectation
from harness.pipeline.examiner import Examiner
from harness.pipeline.setup import Setup
from harness.report.wording.causes import cause_of
from harness.scripts.endings import ScriptEnding
from harness.scripts.questions import SHOWS_NOTHING, Question
from harness.scripts.recording import Recording, record
from harness.scripts.script import Script
from harness.scripts.shown import Shown
from harness.scripts.verdicts import ScriptJudge

_READS_UNSEEN = (
    "which `name` or `length` the script reads cannot be known, "
    "so only those that its own functions are made with can be judged"
)
_WORSE = (Verdict.UNSUPPORTED, Verdict.DISPUTED, Verdict.PASS, Verdict.FAIL)

_Found = dict[tuple[object, ...], tuple[Shown, dict[str, Answer]]]


@dataclass
class Outcome:
    rows: list[Row] = field(default_factory=list)
    cases: dict[str, Case] = field(default_factory=dict)  # by row: an ordinary case that may ask the same
    stops: dict[str, str] = field(default_factory=dict)  # by engine: why the script did not run to its end
    refusal: str | None = None  # the one row has no expectation
    unjudged: str | None = None  # what the script asked, and fndiff could not see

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
        causes = [self.refusal, *(cause_of(answer) for answer in self.answers), *stops]
        causes += [self.unjudged, SHOWS_NOTHING]
        raise CannotJudge(f"nothing was judged: {next(filter(None, causes))}")


def ask(question: Question, setup: Setup, jobs: int = 1) -> Outcome:
    outcome = Outcome()
    if question.script:
        with setup.start(question.script.source.needs) as examiner:
            outcome = ask_script(question.script, examiner, setup)
    derivation = question.derivation
    if derivation and not (question.is_fallback and outcome.rows):
        row = setup.check(question.case, derivation, jobs)
        repeated = [other for other in outcome.rows if other.source == row.expected.text]
        rows = [other for other in outcome.rows if other not in repeated or _fails_more(other, row)]
        outcome.rows = [replace(row, index=index) for index, row in enumerate([*rows, row])]
        outcome.stops, outcome.unjudged = {}, None
        outcome.cases[row.case] = question.case
        outcome.refusal = derivation.reason if isinstance(derivation, Unjudged) else None
    return outcome


def _fails_more(row: Row, other: Row) -> bool:
    return any(one.failed and not two.failed for one, two in zip(row.answers, other.answers, strict=True))


def ask_script(script: Script, examiner: Examiner, setup: Setup) -> Outcome:
    # One engine after the other, since two runs at once could spoil each other's files.
    recordings = [record(script, examiner, engine) for engine in examiner.engines]
    ends_somewhere = any(item.route and item.ending == ScriptEnding() for item in recordings)
    found: _Found = {}
    for recording in recordings:
        if recording.hangs and ends_somewhere and not script.source.reach.uses_loader:
            assert recording.ending.seen
            recording.ending = ScriptEnding.fault(recording.ending.seen)
        if recording.messages.has_overflowed:
            note(f"on {recording.engine.label}, the script shows more functions than were recorded")
        answers = list(ScriptJudge(script, examiner, recording).answers())
        failures = [(shown, answer) for shown, answer in answers if answer.failed]
        _excuse(failures, replace(setup, engines=[recording.engine.option]))
        for shown, answer in answers:
            _merge(found, shown, answer)
    outcome = _outcome(script, recordings, list(found.values()))
    if script.source.reach.properties_read:
        outcome.unjudged = _READS_UNSEEN
    return outcome


def _excuse(failures: list[tuple[Shown, Answer]], setup: Setup) -> None:
    """Code that the script makes or loads may need more than the engine was probed for."""
    if needs := frozenset[str]().union(*(shown.needs for shown, _ in failures)):
        with setup.start(needs) as examiner:
            for shown, answer in failures:
                if obstacle := examiner.obstacle(examiner.engines[0], shown.needs):
                    answer.verdict, answer.kind, answer.diagnosis, answer.also = compare.unsupported(obstacle)


def _merge(found: _Found, shown: Shown, answer: Answer) -> None:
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


def _outcome(
    script: Script, recordings: list[Recording], found: list[tuple[Shown, dict[str, Answer]]]
) -> Outcome:
    source, outcome, absent, uses = script.source, Outcome(), {}, Counter[str]()

    def add_row(
        name: str, text: str, about: str | None, expected: Expectation, answers: list[Answer]
    ) -> None:
        case = Case(name, text, about, source.goal)
        outcome.rows.append(result_row(case, expected, answers, index=len(outcome.rows), family=source.label))

    for recording in recordings:
        label, ending = recording.engine.label, recording.ending.judgement
        if ending.verdict == Verdict.UNSUPPORTED:
            outcome.stops[label] = cause_of(ending)
        cause = ending.diagnosis or "the script does not show it there"
        absent[label] = Answer(label, *compare.unsupported(cause), None)
    for shown, answers in found:
        place = shown.place or source.label
        uses[place] += 1
        name = place if shown.place and uses[place] == 1 else f"{place}#{uses[place]}"
        everyone = [answers.get(label, missing) for label, missing in absent.items()]
        add_row(name, shown.text or shown.expected.text or "", shown.about or None, shown.expected, everyone)
        if shown.case:
            outcome.cases[name] = shown.case
    endings = [Answer(item.engine.label, *item.ending.judgement, item.ending.seen) for item in recordings]
    if any(answer.failed for answer in endings):
        add_row(source.label, source.text, None, Expectation("the script runs", form="file"), endings)
    return outcome
