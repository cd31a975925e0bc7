"""One thing that is judged in a run of a script: a function, a printed line, an assertion or the ending."""

from dataclasses import dataclass, field

from harness.corpus.case import Case
from harness.judge.script_diagnoses import Cause
from harness.judge.verdict import Answer, Verdict
from harness.oracle.expectation import Expectation
from harness.scripts.following.expected import Span

ENDING = "file"  # the form of the result that is about the script as a whole


@dataclass
class Subject:
    expected: Expectation
    about: str = ""  # for a function that has no text in a file
    place: str | None = None  # for anything that has a place in one
    text: str | None = None  # its source, where the expectation leaves that out
    context: str = ""  # the text that it is a slice of
    unknown: dict[str, Cause] = field(default_factory=dict)  # why its text, `name` or `length` is not known
    needs: frozenset[str] = frozenset()
    case: Case | None = None  # one that may ask the same of a function
    call: Span | None = None  # the call that prints or asserts it
    number: int = 0  # tells apart the lines, or the assertions, that one call gives

    def forget(self, aspect: str, why: Cause) -> None:
        setattr(self.expected, aspect, None)
        self.unknown.setdefault(aspect, why)


@dataclass
class Judged:
    """A subject on one engine."""

    subject: Subject
    answer: Answer
    # False for a pass that says nothing of what the script is about, such as that of a printed heading.
    counts: bool = True

    @property
    def has_passed(self) -> bool:
        return self.counts and self.answer.verdict in (Verdict.PASS, Verdict.DISPUTED)

    @property
    def is_plain_ending(self) -> bool:
        expected = self.subject.expected
        return expected.form == ENDING and not expected.throws and self.answer.verdict == Verdict.PASS
