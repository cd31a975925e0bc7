"""Why a result has its verdict, as data. Equal diagnoses mean one cause; report/wording/ has the English.

A diagnosis leaves out what varies from case to case. Its code and fields are stored, and are never renamed.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, fields
from enum import StrEnum
from functools import cache
from typing import Any, ClassVar, get_origin

from harness.oracle.native_function import NativeFlaw
from harness.runner.death import Death


@dataclass(frozen=True)
class Diagnosis:
    code: ClassVar[str]  # the class's name, as in `wrong-slice`

    def __init_subclass__(cls) -> None:
        cls.code = "-".join(re.findall("[A-Z][a-z]*", cls.__name__)).lower()
        DIAGNOSES[cls.code] = cls

    def to_json(self) -> dict[str, object]:
        """Without the fields that have their defaults, so that adding one changes no id."""
        data: dict[str, object] = {"code": self.code}
        for field in fields(self):
            value = getattr(self, field.name)
            if isinstance(value, Death):
                data[field.name] = value.to_json()
            elif value != field.default:
                data[field.name] = value
        return data


DIAGNOSES: dict[str, type[Diagnosis]] = {}


def diagnosis_from_json(data: Mapping[str, Any]) -> Diagnosis:
    """Raises KeyError, TypeError or ValueError for what this release does not know."""
    kind = DIAGNOSES[data["code"]]
    return kind(**{name: read(data[name]) for name, read in _readers(kind.code).items() if name in data})


@cache
def _readers(code: str) -> dict[str, Any]:
    """Most types read their own JSON: `str`, `bool`, `tuple` and the enums."""
    readers: dict[str, Any] = {}
    for field in fields(DIAGNOSES[code]):
        if field.type is Death:
            readers[field.name] = Death.from_json
        else:
            readers[field.name] = get_origin(field.type) or field.type
    return readers


# The text of a function that has source


class Edge(StrEnum):
    START = "start"
    END = "end"


class Direction(StrEnum):
    EARLY = "early"
    LATE = "late"


class Piece(StrEnum):
    """What a wrong slice takes in, or loses."""

    TOKEN = "token"  # a keyword or punctuator, which `token` spells
    TRIVIA = "trivia"
    CODE = "code"
    HALF_CHARACTER = "half-character"


@dataclass(frozen=True)
class WrongSlice(Diagnosis):
    edge: Edge
    direction: Direction
    piece: Piece = Piece.CODE
    token: str = ""


@dataclass(frozen=True)
class OtherSource(Diagnosis):
    """The text is some other part of the source."""


@dataclass(frozen=True)
class SourceHidden(Diagnosis):
    is_class: bool = False


@dataclass(frozen=True)
class NoText(Diagnosis):
    """`toString` returns something other than a string."""


class Habit(StrEnum):
    """What an engine or a tool does to a text."""

    PLACEHOLDER = "placeholder"
    LINE_TERMINATORS = "line-terminators"
    REPLACEMENT_CHARACTER = "replacement-character"
    NON_ASCII = "non-ascii"
    USE_STRICT = "use-strict"
    INFERRED_NAME = "inferred-name"
    HEADER = "header"
    CONSTANTS = "constants"
    DYNAMIC_LAYOUT = "dynamic-layout"
    WHITE_SPACE = "white-space"
    COMMENTS = "comments"
    DECOMPILED = "decompiled"


@dataclass(frozen=True)
class Rewritten(Diagnosis):
    habit: Habit


class Inequivalence(StrEnum):
    """How a text that may be rewritten fails to stand for its function."""

    FORM = "form"
    PARAMETERS = "parameters"
    FREE_NAMES = "free-names"


@dataclass(frozen=True)
class NotStandalone(Diagnosis):
    """Of a build tool's text."""

    flaw: Inequivalence
    name: str = ""  # the one new free name


@dataclass(frozen=True)
class NotEquivalent(Diagnosis):
    """By ES2015's rule."""

    flaw: Inequivalence
    habit: Habit


class EditionFlaw(StrEnum):
    NO_DECLARATION = "no-declaration"
    NO_DECLARATION_POSSIBLE = "no-declaration-possible"  # for a function without a name or without source
    NO_FUNCTION = "no-function"
    BUILT_IN_AS_CODE = "built-in-as-code"


@dataclass(frozen=True)
class BreaksEdition(Diagnosis):
    flaw: EditionFlaw


# The text of a function without source


@dataclass(frozen=True)
class NativeSyntax(Diagnosis):
    flaw: NativeFlaw
    form: str = ""  # only where the name is at fault


class BuiltIn(StrEnum):
    PLAIN = "plain"
    ACCESSOR = "accessor"
    ANONYMOUS = "anonymous"
    SYMBOL_KEYED = "symbol-keyed"
    PINNED = "pinned"


@dataclass(frozen=True)
class NativeName(Diagnosis):
    built_in: BuiltIn
    shows_a_name: bool


@dataclass(frozen=True)
class ShowsCurrentName(Diagnosis):
    """A built-in's text follows a change of its `name`."""


# The function object


class NameFlaw(StrEnum):
    NOT_A_STRING = "not-a-string"
    EMPTY = "empty"
    NOT_EMPTY = "not-empty"
    OTHER = "other"


@dataclass(frozen=True)
class WrongName(Diagnosis):
    flaw: NameFlaw
    origin: str = ""  # a code of oracle/origins.py; empty for a pin


@dataclass(frozen=True)
class WrongLength(Diagnosis):
    origin: str = ""


@dataclass(frozen=True)
class WrongPrototype(Diagnosis):
    form: str
    has_one: bool


@dataclass(frozen=True)
class WrongConstructor(Diagnosis):
    form: str
    is_one: bool


@dataclass(frozen=True)
class ClassCalled(Diagnosis):
    outcome: str  # as the driver spells it


# Errors. A `message` is the engine's, and a `rule` is the parser's or the oracle's reason for an error.


@dataclass(frozen=True)
class AcceptsInvalid(Diagnosis):
    rule: str = ""


@dataclass(frozen=True)
class RejectsValid(Diagnosis):
    message: str = ""


@dataclass(frozen=True)
class WrongError(Diagnosis):
    """An error is due, and another or none comes."""

    wanted: str
    error: str = ""
    rule: str = ""
    is_about_receiver: bool = False  # it is due from `toString`, for a value that is no function
    is_too_late: bool = False  # the program threw nothing, and `error` is only that of `toString`


@dataclass(frozen=True)
class UnexpectedError(Diagnosis):
    error: str
    message: str = ""
    in_to_string: bool = False
    subject_type: str = ""  # if `toString` threw because the subject is no function
    before: str = ""  # the step of a trace that was due


@dataclass(frozen=True)
class WrongChannel(Diagnosis):
    """The right error is thrown where it should reject a promise, or the other way round."""

    error: str
    should_reject: bool


class Trivia(StrEnum):
    CARRIAGE_RETURN = "carriage-return"
    VERTICAL_SPACE = "vertical-space"
    HTML_COMMENT = "html-comment"
    UNICODE_LINE_END = "unicode-line-end"
    UNICODE_SPACE = "unicode-space"


@dataclass(frozen=True)
class OnlyWith(Diagnosis):
    """The same program without this trivia is parsed rightly."""

    trivia: Trivia


# Values. A trace is a string of steps, each a word or a fact such as `this=undefined`. Empty means none.


@dataclass(frozen=True)
class WrongValue(Diagnosis):
    got: str
    wanted: str


class KeyFlaw(StrEnum):
    EXTRA = "extra"
    TWICE = "twice"
    MISSING = "missing"
    ORDER = "order"


@dataclass(frozen=True)
class WrongKeys(Diagnosis):
    flaw: KeyFlaw
    key: str
    before: str = ""  # the key that should come first


@dataclass(frozen=True)
class WrongFact(Diagnosis):
    """One fault gives many wrong values, so only a telling one is kept."""

    label: str
    got: str = ""
    missing_error: str = ""


@dataclass(frozen=True)
class WrongStep(Diagnosis):
    got: str
    wanted: str


@dataclass(frozen=True)
class MissingThrow(Diagnosis):
    """A trace should end with an error."""

    error: str
    step: str = ""  # what comes in its place


# Deaths


class Company(StrEnum):
    """What the earlier cases of a batch have to do with a death."""

    NONE = "none"
    NEEDED = "needed"
    ONCE = "once"


@dataclass(frozen=True)
class Crash(Diagnosis):
    death: Death
    message: str = ""
    company: Company = Company.NONE


# Results that are not judged


@dataclass(frozen=True)
class Lacks(Diagnosis):
    features: tuple[str, ...]


@dataclass(frozen=True)
class NewerThanEdition(Diagnosis):
    edition: str
    feature: str = ""  # empty for a case about a value


class Hindrance(StrEnum):
    THENABLE_MODULE = "thenable-module"
    NO_COMPLETION_VALUE = "no-completion-value"
    NEVER_SETTLES = "never-settles"
    NO_CODE_FROM_STRINGS = "no-code-from-strings"
    TOOL_RENAMES = "tool-renames"
    TOOL_LOWERS = "tool-lowers"


@dataclass(frozen=True)
class Hindered(Diagnosis):
    by: Hindrance


@dataclass(frozen=True)
class Assumed(Diagnosis):
    """The program goes against what a tool documents. The words are those of its entry."""

    that: str
    link: str


@dataclass(frozen=True)
class Quoted(Diagnosis):
    """Words from elsewhere, such as a case's `disputed` or a refusal. They are shown, and never read."""

    text: str
