"""Failures that a build tool's entry excuses, since the program is not one that the tool promises to keep."""

from dataclasses import dataclass, replace
from functools import cached_property

from harness.corpus.case import Case
from harness.corpus.topics import TOPICS
from harness.engines.assumptions import Assumption
from harness.engines.definition import Definition
from harness.errors import FndiffError
from harness.judge.diagnoses import Assumed, Hindered, Hindrance, WrongError
from harness.judge.verdict import Failure, Judgement, Verdict, unsupported
from harness.language.features import FUNCTION_NAME, HIDDEN_BUILTIN, SCRIPT_ONLY, SLOPPY_MODE
from harness.language.parser import is_valid
from harness.language.words import properties_in, words_in
from harness.oracle.derive import survey
from harness.oracle.expectation import Derivation

_KINDS_OF_FORM = frozenset({"own-keys", "attributes", "inheritance", "restricted"})
_NEWER_FORMS = frozenset(
    {"arrows", "classes", "methods", "accessors", "generators", "async-functions", "async-generators"}
)


@dataclass(frozen=True)
class Input:
    """What a tool was given."""

    case: Case
    needs: frozenset[str] = frozenset()

    @cached_property
    def words(self) -> set[str]:
        """A property that it uses is also there with a dot in front."""
        found: set[str] = set()
        for text in (self.case.source, f"({self.case.subject or 0}\n)"):
            found |= words_in(text) | {f".{name}" for name in properties_in(text)}
        return found

    @cached_property
    def is_only_a_script(self) -> bool:
        try:
            return not is_valid(self.case.source, "module")
        except FndiffError:
            return False

    @cached_property
    def needs_sloppy_mode(self) -> bool:
        """Whether the oracle expects something else of it as strict code."""
        if self.case.goal == "module":
            return False
        plain = replace(self.case, expect=None, function=None)
        try:
            sloppy = _answer(survey(plain))
            if self.case.expect and not sloppy:
                return True  # the pin says nothing of strict code
            return sloppy != _answer(survey(replace(plain, source=_strict(plain.source))))
        except FndiffError:
            return True


# For one function of a file, where only the kind of a failure can excuse it.
ANY_INPUT = Input(Case("function", ""))


def excused(definition: Definition, judgement: Judgement, given: Input) -> Judgement:
    """Of several failures in one answer, those that nothing excuses remain."""
    if judgement.verdict is not Verdict.FAIL or not judgement.kind or not judgement.diagnosis:
        return judgement
    change = _allowed_change(definition, judgement, given)
    if change:
        return unsupported(Hindered(change))
    remaining, covering = [], []
    for failure in (Failure(judgement.kind, judgement.diagnosis), *judgement.also):
        found = [item for item in definition.assumptions if _covers(item, failure, given)]
        covering += found
        if not found:
            remaining.append(failure)
    if not remaining:
        return Judgement(Verdict.DISPUTED, None, Assumed(covering[0].that, covering[0].link))
    return Judgement(Verdict.FAIL, *remaining[0], tuple(remaining[1:]))


def _allowed_change(definition: Definition, judgement: Judgement, given: Input) -> Hindrance | None:
    """Whether the failure may follow from nothing but what `renames` or `lowers` allows."""
    if definition.renames and judgement.kind in TOPICS and FUNCTION_NAME in given.needs:
        return Hindrance.TOOL_RENAMES
    if definition.lowers and _asks_about_form(judgement, given):
        return Hindrance.TOOL_LOWERS
    return None


def _asks_about_form(judgement: Judgement, given: Input) -> bool:
    if judgement.kind in _KINDS_OF_FORM:
        return not _NEWER_FORMS.isdisjoint(given.needs)
    if isinstance(judgement.diagnosis, WrongError) and judgement.diagnosis.is_about_receiver:
        # The prototype of a lowered function may be a function.
        return "getPrototypeOf" in given.words and not _NEWER_FORMS.isdisjoint(given.needs)
    return HIDDEN_BUILTIN in given.needs


def _covers(assumption: Assumption, failure: Failure, given: Input) -> bool:
    if assumption.kinds and failure.kind not in assumption.kinds:
        return False
    if assumption.words and assumption.words.isdisjoint(given.words):
        return False
    if not assumption.needs or assumption.needs & given.needs:
        return True
    if SCRIPT_ONLY in assumption.needs and given.is_only_a_script:
        return True
    return SLOPPY_MODE in assumption.needs and given.needs_sloppy_mode


def _strict(source: str) -> str:
    if source.startswith("#!"):
        source = f"//{source}"
    return f'"use strict";\n{source}'


def _answer(derivation: Derivation) -> dict[str, object]:
    return derivation.expectation.to_json()
