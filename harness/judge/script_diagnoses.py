"""The diagnoses that only a user's script can have. Values are spelled as JavaScript."""

from dataclasses import dataclass
from enum import StrEnum

from harness.judge.diagnoses import Diagnosis
from harness.runner.death import Death

UNSEEN_ERROR = "?"  # as `thrown`, where only the exit status tells of one

# Failures


@dataclass(frozen=True)
class WrongOutput(Diagnosis):
    expected: str
    actual: str


@dataclass(frozen=True)
class MissingOutput(Diagnosis):
    expected: str
    thrown: str = ""  # what ends the script in the place of the line


@dataclass(frozen=True)
class ExtraOutput(Diagnosis):
    actual: str
    thrown: str = ""  # what should end the script in the place of the line


@dataclass(frozen=True)
class WrongEnding(Diagnosis):
    """Empty stands for an ending without an exception."""

    expected: str
    thrown: str


@dataclass(frozen=True)
class OtherFunction(Diagnosis):
    """The engine shows another function than it should, and shows that one rightly."""


@dataclass(frozen=True)
class FalseAssertion(Diagnosis):
    helper: str
    values: tuple[str, ...] = ()  # the actual one, and then the expected one
    message: str = ""
    is_confirmed: bool = False  # the oracle finds the assertion true


@dataclass(frozen=True)
class Disagreement(Diagnosis):
    """With `--agree`."""


# What keeps a script from a verdict


class Snag(StrEnum):
    SHOWS_NOTHING = "shows-nothing"
    PRINTS_NOTHING_FIXED = "prints-nothing-fixed"
    NOT_SHOWN_THERE = "not-shown-there"
    NOT_AT_ITS_PATH = "not-at-its-path"
    NO_RECORDER = "no-recorder"
    NOT_COMPILED = "not-compiled"
    ONLY_COMPILED = "only-compiled"
    ENDLESS_TIMERS = "endless-timers"
    NEVER_DONE = "never-done"
    WAITS_FOR_EVER = "waits-for-ever"
    EARLY_EXIT = "early-exit"
    REPLACED_TO_STRING = "replaced-to-string"


@dataclass(frozen=True)
class Snagged(Diagnosis):
    snag: Snag
    said: str = ""  # by the engine or the tool


@dataclass(frozen=True)
class ScriptThrows(Diagnosis):
    error: str
    message: str = ""


@dataclass(frozen=True)
class ScriptDies(Diagnosis):
    """By its own doing, or by a limit of fndiff's."""

    death: Death
    said: str = ""


@dataclass(frozen=True)
class OracleStops(Diagnosis):
    reason: str
    place: str = ""


class Cause(StrEnum):
    """Why something of a function cannot be known."""

    NONE = ""
    REDEFINED = "redefined"
    COMPUTED_KEY = "computed-key"
    EVALUATED_AGAIN = "evaluated-again"
    STATIC_MEMBER = "static-member"
    TRAP = "trap"
    NO_SOURCE = "no-source"
    BEYOND_THE_PARSER = "beyond-the-parser"
    NOT_STANDARD = "not-standard"
    SEVERAL_BUILT_INS = "several-built-ins"


@dataclass(frozen=True)
class Unknowable(Diagnosis):
    text: Cause = Cause.NONE
    name: Cause = Cause.NONE
    length: Cause = Cause.NONE


# Mistakes in the script


@dataclass(frozen=True)
class FalseByTheSpecification(Diagnosis):
    place: str
    values: tuple[str, ...] = ()


@dataclass(frozen=True)
class AssertsAChoice(Diagnosis):
    """A false assertion is about something that ECMA-262 leaves to the engine."""

    helper: str
    values: tuple[str, ...] = ()


@dataclass(frozen=True)
class MayVary(Diagnosis):
    """Engines differ on a script that need not repeat itself."""

    through: str
