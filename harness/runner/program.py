"""What the driver is given for one case."""

import json
from dataclasses import dataclass, field

from harness.corpus.case import Case
from harness.oracle.expectation import Derivation, Expectation
from harness.oracle.footprints import GUARD
from harness.oracle.programs import DEFAULT_ALIAS, spell_default

MODES = ("batch", "isolated", "file")

GUARDED = "g"  # report only whether the program parsed
VALUE = "v"  # report the subject itself, which is a string


@dataclass(slots=True)
class Program:
    how: str  # "script", "eval", "file", "module" or "module-file"
    text: str
    subject: str | None = None  # evaluated after the text, as a script of its own
    globals: tuple[str, ...] = ()
    measures: str = ""  # a letter each for name, length, prototype, constructor, and calling a class (k)
    alone: bool = False
    _inline: str = field(default="", init=False, repr=False, compare=False)

    @property
    def is_module(self) -> bool:
        return self.how.startswith("module")

    @property
    def inline(self) -> str:
        """Made once for all engines."""
        if not self._inline:
            self._inline = json.dumps([self.how, self.text, None, self.subject, self.globals, self.measures])
        return self._inline

    def from_file(self, path: str) -> str:
        return json.dumps([self.how, None, path, self.subject, self.globals, self.measures])


def program_for(case: Case, derivation: Derivation, mode: str) -> Program | None:
    """None if the case cannot be put in a file. `batch` and `isolated` differ only in `alone`."""
    footprint = derivation.footprint
    text, subject, measures = case.source, case.subject, _measures(derivation.expectation)
    alone = mode == "isolated" or not footprint.can_share
    is_invalid = derivation.expectation.stage == "parse"
    if is_invalid:
        subject, measures = None, GUARDED
        if footprint.guard_at is not None:
            text = text[: footprint.guard_at] + GUARD + text[footprint.guard_at :]
    if case.goal == "module":
        if subject not in (None, "default"):
            text += f"\n;$fndiff.value = {DEFAULT_ALIAS} => ({spell_default(subject or '')}\n);"
        how = "module-file" if mode == "file" else "module"
        return Program(how, text, None, footprint.globals, measures, alone)
    if mode == "file":
        if subject is not None:
            text += f"\n;$fndiff.value = ({subject}\n);"
        elif footprint.completion:
            start, end = footprint.completion
            wrapped = f"({text[start:end]})" if end > start else ""
            text = f"{text[:start]}$fndiff.value = {wrapped}{text[end:]}"
        elif not is_invalid:
            return None
        # What a loaded script declares cannot be undone.
        return Program("file", text, None, footprint.globals, measures, alone or bool(footprint.globals))
    if subject is not None:
        subject = f"({subject}\n)"
        if footprint.has_private_scope:
            text, subject = f"{text}\n;{subject}", None
    # Eval code is parsed as a Script too, and its declarations can be deleted afterwards.
    how = "eval" if footprint.can_share and (footprint.globals or is_invalid) else "script"
    return Program(how, text, subject, footprint.globals, measures, alone)


def _measures(expected: Expectation) -> str:
    if not expected.form:  # the oracle has no answer, and engines are compared on what is safe to ask
        return "nl"
    return (
        ("n" if expected.name is not None else "")
        + ("l" if expected.length is not None else "")
        + ("p" if expected.has_prototype is not None else "")
        + ("c" if expected.is_constructor is not None else "")
        + ("k" if expected.form == "class" else "")
    )
