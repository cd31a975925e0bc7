"""What the driver is given for one case."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache
from itertools import compress

from harness.corpus.case import Case
from harness.engines.modes import Mode
from harness.language.hosts import TOP_LEVEL_FEATURES
from harness.language.words import words_in
from harness.oracle.expectation import Derivation, Expectation, Footprint, Stage
from harness.oracle.footprints import GUARD
from harness.oracle.programs import DEFAULT_ALIAS, spell_default
from harness.text import compact_json


class Way(StrEnum):
    """How the driver hands a program to the engine."""

    SCRIPT = "script"
    EVAL = "eval"
    FILE = "file"
    MODULE = "module"
    MODULE_FILE = "module-file"


class Measure(StrEnum):
    """What the driver reports beside the text. Users' templates know these spellings."""

    NAME = "n"
    LENGTH = "l"
    PROTOTYPE = "p"
    CONSTRUCTOR = "c"
    CALL = "k"
    ONLY_PARSED = "g"  # whether the program began to run
    ONLY_VALUE = "v"  # the subject itself, which is a string
    ONLY_PRIMITIVE = "x"  # the subject itself, whatever it is; for a promise, what it settles to


VALUE = (Measure.ONLY_VALUE,)
FILE_WAYS = frozenset({Way.FILE, Way.MODULE_FILE})
MODULE_WAYS = frozenset({Way.MODULE, Way.MODULE_FILE})


@dataclass(slots=True)
class Program:
    way: Way
    text: str
    subject: str | None = None  # evaluated after the text, as a script of its own
    globals: tuple[str, ...] = ()
    measures: tuple[Measure, ...] = ()
    alone: bool = False
    path: str | None = None  # a user's file that holds the text, to be loaded where it lies
    needs_top_level: bool = False  # where it shares a file with the driver, a function's body will not do
    hands_over_value: bool = False  # its text sets `$fndiff.value`, as that of a file does
    skips_step: bool = False  # it is fndiff's own, and a build tool need not see it
    # The driver's entry, made once for all engines.
    inline: str = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        self.inline = self.entry(self.text, None)

    @property
    def goal(self) -> str:
        return "module" if self.way in MODULE_WAYS else "script"

    @property
    def is_invalid(self) -> bool:
        return Measure.ONLY_PARSED in self.measures

    @property
    def is_top_level(self) -> bool:
        return self.needs_top_level or self.way in MODULE_WAYS or self.is_invalid

    def entry(self, text: str | None, path: str | None) -> str:
        return compact_json((self.way, text, path, self.subject, self.globals, "".join(self.measures)))


def program_for(case: Case, derivation: Derivation, mode: str) -> Program | None:
    """None if the case cannot be put in a file. `batch` and `isolated` differ only in `alone`."""
    footprint = derivation.footprint
    text, subject, measures = case.source, case.subject, _measures(derivation.expectation)
    alone = mode == Mode.ISOLATED or not _can_share(case, footprint)
    is_invalid = derivation.expectation.stage == Stage.PARSE
    if is_invalid:
        subject, measures = None, (Measure.ONLY_PARSED,)
        if footprint.guard_at is not None:
            text = text[: footprint.guard_at] + GUARD + text[footprint.guard_at :]
    if case.goal == "module":
        if subject not in (None, "default"):
            text += f"\n;$fndiff.value = {DEFAULT_ALIAS} => ({spell_default(subject or '')}\n);"
        way = Way.MODULE_FILE if mode == Mode.FILE else Way.MODULE
        return Program(way, text, None, footprint.globals, measures, alone)
    if mode == Mode.FILE:
        if subject is not None:
            text += f"\n;$fndiff.value = ({subject}\n);"
        elif footprint.completion:
            start, end = footprint.completion
            wrapped = f"({text[start:end]})" if end > start else ""
            text = f"{text[:start]}$fndiff.value = {wrapped}{text[end:]}"
        elif not is_invalid:
            return None
        # What a loaded script declares cannot be undone.
        return Program(Way.FILE, text, None, footprint.globals, measures, alone or bool(footprint.globals))
    if subject is not None:
        subject = f"({subject}\n)"
        if footprint.has_private_scope:
            text, subject = f"{text}\n;{subject}", None
    # Eval code is parsed as a Script too, and its declarations can be deleted afterwards.
    way = Way.EVAL if footprint.can_share and (footprint.globals or is_invalid) else Way.SCRIPT
    return Program(way, text, subject, footprint.globals, measures, alone)


def inlined_program_for(case: Case, derivation: Derivation, mode: str) -> Program | None:
    """For an engine that gets every case as a file. `file` mode keeps it at the top level if it can."""
    footprint = derivation.footprint
    program = program_for(case, derivation, Mode.FILE)
    if program:
        program.alone = mode != Mode.BATCH or not _can_share(case, footprint)
        # A tool may take `await` outside any function for a module's.
        is_preferred = mode == Mode.FILE or "top-level" in case.tags or _has_lone_await(case.source)
        program.needs_top_level = not footprint.needs.isdisjoint(TOP_LEVEL_FEATURES) or (
            is_preferred and derivation.expectation.stage != Stage.EVALUATE
        )
    return program


def _has_lone_await(source: str) -> bool:
    if "await" not in source:
        return False  # saves parsing nearly every case again
    return words_in(source) & {"await", "async"} == {"await"}


def _can_share(case: Case, footprint: Footprint) -> bool:
    """Where the oracle cannot see that a case leaves nothing behind, its author may promise so."""
    return footprint.can_share or "tidy" in case.tags


def _measures(expected: Expectation) -> tuple[Measure, ...]:
    if expected.topic or expected.value is not None:
        return (Measure.ONLY_PRIMITIVE,)
    if not expected.form:  # the oracle has no answer, and engines are compared on what is safe to ask
        return Measure.NAME, Measure.LENGTH
    return _chosen(
        expected.name is not None,
        expected.length is not None,
        expected.has_prototype is not None,
        expected.is_constructor is not None,
        expected.form == "class",
    )


@cache
def _chosen(*wanted: bool) -> tuple[Measure, ...]:
    return tuple(compress(Measure, wanted))
