"""What a script's trace should be, as far as that is known."""

from dataclasses import dataclass, field

from harness.oracle.expectation import Expectation
from harness.scripts.running.trace import Asserted, Snapshot


@dataclass(frozen=True, slots=True)
class Span:
    """A part of the script's own text."""

    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Moment:
    """Where the script was when it showed something, and what it had relied on until then."""

    span: Span | None = None
    needs: frozenset[str] = frozenset()
    disputed: str | None = None
    has_read_a_name: bool = False  # of a function, which some tools may change
    has_taken_a_choice: bool = False  # a text, or a list of keys, that the engine was free to give
    is_after_top_level: bool = False


@dataclass(frozen=True, slots=True)
class ExpectedFunction:
    expectation: Expectation
    start: int | None = None  # for one that stands in the script's own text


@dataclass(frozen=True, slots=True)
class ExpectedLine:
    values: tuple[Snapshot, ...]
    moment: Moment
    functions: tuple[ExpectedFunction | None, ...] = ()  # one for each function among the values, in order
    names_read: frozenset[str] = frozenset()  # from functions, since the line before
    lengths_read: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class ExpectedAssertion:
    asserted: Asserted
    moment: Moment


@dataclass(frozen=True, slots=True)
class ExpectedEnding:
    moment: Moment
    thrown: Snapshot | None = None
    is_rejection: bool = False  # of a promise that nothing handles; what follows is up to the host
    may_show_more: bool = False  # the host may run jobs, or the thrown value's own code, before it stops


@dataclass(frozen=True, slots=True)
class Refusal:
    """Why the oracle followed the script no further."""

    reason: str
    moment: Moment
    is_engines_choice: bool = False  # the script depends on something that ECMA-262 leaves open


@dataclass
class ExpectedTrace:
    lines: list[ExpectedLine] = field(default_factory=list)
    assertions: list[ExpectedAssertion] = field(default_factory=list)
    # By the place of the conversion in the engine's trace.
    conversions: dict[int, ExpectedFunction] = field(default_factory=dict)
    functions_read: set[int] = field(
        default_factory=set
    )  # where those start whose `name` or `length` is read
    texts: set[str] = field(default_factory=set)  # what the conversions gave
    ending: ExpectedEnding | None = None
    refusal: Refusal | None = None
    waits_before_asserting: bool = False  # it ends with a function suspended, and with no assertion reached
    is_read_as_module: bool = False  # though it is written as a script

    @property
    def last_moment(self) -> Moment:
        """The last that the oracle has followed."""
        if self.refusal:
            return self.refusal.moment
        if self.ending:
            return self.ending.moment
        return Moment()

    @property
    def outline(self) -> tuple[object, ...]:
        """All that two runs must have in common to look alike."""
        holding = [item.asserted.holds for item in self.assertions]
        return [line.values for line in self.lines], holding, self.ending and self.ending.thrown
