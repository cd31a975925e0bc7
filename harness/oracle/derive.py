"""The oracle's entry: from a case to what a conforming engine must answer."""

from harness.corpus.case import Case, Pin
from harness.corpus.topics import OWN_KEYS, VALUE
from harness.errors import CannotJudge, FndiffError
from harness.language.functions import FunctionSyntax, functions_in
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import Node, is_strict, walk
from harness.language.words import words_of
from harness.oracle.expectation import Derivation, Expectation, Footprint, Stage
from harness.oracle.footprints import Effects, footprint_of_invalid, footprint_of_unparsed, footprint_of_valid
from harness.oracle.function_object import STANDARD_KEYS, function_length, is_constructor
from harness.oracle.interpreter.library import BEHAVIOURS
from harness.oracle.interpreter.outcome import Evaluation
from harness.oracle.interpreter.realm import MAX_STEPS, Realm
from harness.oracle.origins import Origin
from harness.oracle.programs import parse_subject, spell_default
from harness.oracle.source_text import source_text

# Without one of these, no code can change a function's own `name` or `length`.
_REDEFINERS = frozenset(
    {"Object", "Reflect", "delete", "static", "__defineGetter__", "__defineSetter__"}
    | {"eval", "evalScript", "Function", "constructor", "global", "globalThis"}
)


def derive(case: Case) -> Derivation:
    """Raises CannotJudge where neither the oracle nor the case knows the answer."""
    derivation = survey(case)
    if isinstance(derivation, Unjudged):
        raise CannotJudge(f"{case.label}the oracle cannot judge this: {derivation.reason}" + _advice(case))
    return derivation


def _advice(case: Case) -> str:
    if not case.place:
        return ""
    if case.about:
        return "; add `expect` to the case"
    return "; add `function: N` or `expect` to the case"


class Unjudged(Derivation):
    """A case that can be run, but has no expectation."""

    def __init__(self, footprint: Footprint, reason: str) -> None:
        super().__init__(Expectation(), footprint)
        self.reason = reason


def survey(case: Case, max_steps: int = MAX_STEPS) -> Derivation:
    try:
        derivation = _from_source(case, max_steps)
    except InvalidSyntax as error:
        raise FndiffError(f"{case.label}{error}") from None
    if case.expect and isinstance(derivation, Unjudged):
        derivation = Derivation(_from_pin(case.expect, case.about), derivation.footprint)
    elif case.expect:
        _apply_pin(case, case.expect, derivation.expectation)
    if case.about and isinstance(derivation, Unjudged):
        derivation.expectation.topic = case.about  # so that engines are asked for the value
    if case.disputed:
        derivation.expectation.disputed = case.disputed
    if case.needs:
        derivation.footprint.needs |= set(case.needs)
    return derivation


def _from_source(case: Case, max_steps: int) -> Derivation:
    source, goal, subject = case.source, case.goal, case.subject
    try:
        tree = parse(source, goal)
    except InvalidSyntax as error:
        if case.function is not None:
            raise InvalidSyntax(f"`function` is given, but the source has a SyntaxError: {error}") from None
        expectation = Expectation(throws="SyntaxError", stage=Stage.PARSE, reason=str(error), form="invalid")
        return Derivation(expectation, footprint_of_invalid(source, goal, str(error)))
    except CannotJudge as refusal:
        return Unjudged(footprint_of_unparsed(source, subject, goal), str(refusal))
    nodes = walk(tree)
    numbered = _numbered_function(case, nodes)
    realm = Realm(BEHAVIOURS, max_steps)
    evaluation = Evaluation(realm, tree, case)
    try:
        if subject is not None:
            realm.needs |= parse_subject(subject, goal, goal == "module" or is_strict(tree.body))[2]
        expectation = evaluation.expectation()
    except CannotJudge as refusal:
        footprint = footprint_of_valid(nodes, source, subject, _effects(evaluation, are_all=False))
        if numbered is None:
            return Unjudged(footprint, str(refusal))
        return Derivation(_from_syntax(numbered, case), footprint)
    if numbered and expectation.text != source_text(numbered, source):
        raise InvalidSyntax(f"`function: {case.function}` contradicts the oracle: {expectation.to_json()}")
    return Derivation(
        expectation, footprint_of_valid(nodes, source, subject, _effects(evaluation, are_all=True))
    )


def _effects(evaluation: Evaluation, are_all: bool) -> Effects:
    realm = evaluation.realm
    declared = realm.global_object.created | realm.global_lexicals.keys()
    return Effects(realm.needs, declared, realm.changed_builtins, evaluation.leaves_jobs, are_all)


def _numbered_function(case: Case, nodes: list[Node]) -> FunctionSyntax | None:
    if case.function is None:
        return None
    functions = functions_in(nodes, case.source)
    if case.function >= len(functions):
        raise InvalidSyntax(f"`function: {case.function}` counts from 0, and the source has {len(functions)}")
    return functions[case.function]


def _may_redefine(case: Case) -> bool:
    try:
        # As one text, since the subject may use the source's strings.
        text = f"{case.source}\n;({spell_default(case.subject or '0')}\n)"
        nodes = walk(parse(text, case.goal))
    except (InvalidSyntax, CannotJudge):
        return True
    if any(node.computed and node.object and node.object.type == "ThisExpression" for node in nodes):
        return True  # `this` may be the global object, which holds them all
    return not _REDEFINERS.isdisjoint(words_of(text, nodes))


def _from_syntax(function: FunctionSyntax, case: Case) -> Expectation:
    found = Expectation(source_text(function, case.source), form=function.form)
    found.is_constructor = is_constructor(function)
    if not _may_redefine(case):
        found.length, found.counted_by = function_length(function)
        if function.node.id:
            found.name, found.named_by = function.node.id.name, Origin.OWN_IDENTIFIER
    return found


def _from_pin(pin: Pin, about: str | None) -> Expectation:
    if about or pin.value is not None:
        topic = about or VALUE
        barred = list(STANDARD_KEYS) if about == OWN_KEYS else None
        return Expectation(throws=pin.throws, value=pin.value, form=topic, topic=topic, barred_keys=barred)
    return Expectation(pin.text, pin.native, pin.throws, name=pin.name, length=pin.length, form="pinned")


def _apply_pin(case: Case, pin: Pin, derived: Expectation) -> None:
    """A pin may add what the oracle does not know, and may say less; it may not say otherwise."""
    for field in ("text", "native", "throws", "name", "length", "value"):
        pinned, known = getattr(pin, field), getattr(derived, field)
        if pinned is None or pinned == known or (pinned is True and known is not None):
            continue
        if known is not None or field not in ("name", "length") or derived.throws or derived.topic:
            raise FndiffError(
                f"{case.label}`expect` contradicts the oracle: {field} is pinned to {pinned!r}, "
                f"but the oracle derives {derived.to_json()}"
            )
        setattr(derived, field, pinned)
