"""What each engine printed, beside the others. No vote is taken."""

from dataclasses import dataclass, replace
from itertools import zip_longest

from harness.judge.verdict import Answer, Verdict
from harness.oracle.native_function import parse_native_function
from harness.runner.observation import FunctionSeen, Observation, Thrown, ValueSeen, text_of
from harness.scripts.judging.comparison import error_name
from harness.scripts.running.endings import How
from harness.scripts.running.recording import Recording
from harness.scripts.running.trace import Asserted, Snapshot, ValueType

Line = tuple[Snapshot, ...]


@dataclass(frozen=True)
class Printout:
    """All in which two runs can differ. The wording of an uncaught error is each engine's own."""

    lines: tuple[Line, ...]
    false_assertions: int = 0
    ends_well: bool = True
    error: str | None = None  # the one that it ends with, if the engine tells


@dataclass(frozen=True)
class Printouts:
    engines: dict[Printout, list[str]]  # those that printed the same, in the order of the first of each

    @classmethod
    def of_runs(cls, recordings: list[Recording]) -> "Printouts":
        printouts = {item.engine.label: _of_run(item) for item in recordings if item.way}
        errors = {printout.error for printout in printouts.values()} - {None}
        for engine, printout in printouts.items():
            if len(errors) == 1 and not printout.ends_well:  # not every engine tells what was thrown
                printouts[engine] = replace(printout, error=next(iter(errors)))
        return cls._merged(printouts)

    @classmethod
    def of_answers(cls, answers: list[Answer]) -> "Printouts":
        """For a case that the oracle cannot judge."""
        given = [answer for answer in answers if answer.verdict == Verdict.PASS]
        return cls._merged({answer.engine: _of_answer(answer.actual) for answer in given})

    @classmethod
    def _merged(cls, printouts: dict[str, Printout]) -> "Printouts":
        engines: dict[Printout, list[str]] = {}
        for engine, printout in printouts.items():
            engines.setdefault(printout, []).append(engine)
        return cls(engines)

    @property
    def count(self) -> int:
        return sum(map(len, self.engines.values()))

    @property
    def differ(self) -> bool:
        return len(self.engines) > 1

    @property
    def first_difference(self) -> int | None:
        """The number of the line. It is one more than the last if the runs only end differently."""
        if not self.differ:
            return None
        columns = list(zip_longest(*(printout.lines for printout in self.engines)))
        return next((number for number, lines in enumerate(columns) if len(set(lines)) > 1), len(columns))


def _of_run(recording: Recording) -> Printout:
    messages, error = recording.messages, None
    if messages.uncaught and not messages.uncaught.is_hearsay:
        error = error_name(messages.uncaught.value)
    return Printout(
        lines=tuple(line.values for line in messages.lines),
        false_assertions=sum(isinstance(entry, Asserted) and not entry.holds for entry in messages.trace),
        ends_well=recording.ending.how is How.RETURNED,
        error=error,
    )


def _of_answer(seen: Observation | None) -> Printout:
    if isinstance(seen, Thrown):
        return Printout((), ends_well=False, error=seen.error)
    texts = []
    if isinstance(seen, ValueSeen):
        texts = [repr(seen.value)]
    elif isinstance(seen, FunctionSeen):
        text = text_of(seen) or ""
        native = parse_native_function(text)
        if native.fault is None:  # its layout is each engine's own
            text = f"function {native.name}() {{ [native code] }}"
        texts = [text, str(seen.name), str(seen.length)]
    return Printout((tuple(Snapshot(ValueType.STRING, text) for text in texts),))
