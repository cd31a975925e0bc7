"""From what was judged on each engine to rows of results."""

from collections import Counter
from dataclasses import dataclass, field

from harness.corpus.case import Case
from harness.judge.script_diagnoses import Snag, Snagged
from harness.judge.verdict import Answer, Row, Verdict, result_row, unsupported
from harness.scripts.judging.subject import Judged, Subject
from harness.scripts.running.recording import Recording
from harness.scripts.source import Source

_WORSE = (Verdict.UNSUPPORTED, Verdict.DISPUTED, Verdict.PASS, Verdict.FAIL, Verdict.TIMEOUT, Verdict.CRASH)


@dataclass
class _Gathered:
    subject: Subject
    answers: dict[str, Answer] = field(default_factory=dict)
    is_wanted: bool = False


class Table:
    """Closures of one text, and one subject on several engines, share a row. The worst answer stands."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._gathered: dict[tuple[object, ...], _Gathered] = {}
        self._host_functions: Counter[str] = Counter()

    def add(self, judged: Judged, needs_company: bool = False) -> None:
        """With `needs_company`, the answer gets no row unless another engine's answer does."""
        subject, answer, expected = judged.subject, judged.answer, judged.subject.expected
        number = subject.number
        if expected.form == "host function":  # nothing but their order tells two apart
            number = self._host_functions[answer.engine]
            self._host_functions[answer.engine] += 1
        key = (
            subject.place,
            subject.about,
            number,
            expected.form,
            expected.text,
            expected.name,
            expected.length,
        )
        gathered = self._gathered.setdefault((*key, expected.value, expected.throws), _Gathered(subject))
        gathered.is_wanted |= not needs_company
        earlier = gathered.answers.get(answer.engine, answer)
        gathered.answers[answer.engine] = max(earlier, answer, key=lambda item: _WORSE.index(item.verdict))

    def rows(self, recordings: list[Recording]) -> list[tuple[Row, Subject]]:
        absent = {recording.engine.label: _absent(recording) for recording in recordings}
        uses: Counter[str] = Counter()
        rows = []
        for index, gathered in enumerate(item for item in self._gathered.values() if item.is_wanted):
            subject = gathered.subject
            name = subject.place or self._source.label
            uses[name] += 1
            if not subject.place or uses[name] > 1:
                name = f"{name}#{uses[name]}"
            case = Case(
                name, subject.text or subject.expected.text or "", subject.about or None, self._source.goal
            )
            answers = [gathered.answers.get(label, missing) for label, missing in absent.items()]
            rows.append(
                (result_row(case, subject.expected, answers, index=index, family=self._source.label), subject)
            )
        return rows


def _absent(recording: Recording) -> Answer:
    why = recording.ending.judgement.diagnosis
    if why is None or recording.ending.failed:
        why = Snagged(Snag.NOT_SHOWN_THERE)
    return Answer.of(recording.engine.label, unsupported(why), None)
