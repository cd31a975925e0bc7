"""The oracle's entry: from a case to what a conforming engine must answer."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import filterfalse
from typing import TypeVar

from harness.corpus.case import Case, Pin
from harness.errors import CannotJudge, FndiffError
from harness.language.features import COMMONJS_NAMES, UPSETS_PROMISES, features_of_text, features_of_tree
from harness.language.functions import FunctionSyntax, functions_in
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import Node, is_strict, walk
from harness.oracle import programs
from harness.oracle.closures import Closure
from harness.oracle.declarations import has_lexical_declarations
from harness.oracle.exotic import AnonymousBuiltin, BoundFunction, Proxy
from harness.oracle.expectation import Derivation, Expectation, Footprint, Stage
from harness.oracle.footprints import completion_range, footprint_of_invalid, needs_by_name
from harness.oracle.realm import Builtin, Function, Realm, is_standard_global
from harness.oracle.values import ErrorObject, Object, Throw, Value

_T = TypeVar("_T")

# Without one of these, no code can change a function's own `name` or `length`.
_MAY_REDEFINE = re.compile(
    r"Object|Reflect|delete|eval|Function|constructor|__define|static|global|this\s*\[|\\u"
)


def derive(case: Case) -> Derivation:
    """Raises CannotJudge where neither the oracle nor the case knows the answer."""
    derivation = survey(case)
    if isinstance(derivation, Unjudged):
        raise CannotJudge(f"{case.label}the oracle cannot judge this: {derivation.reason}" + _advice(case))
    return derivation


def _advice(case: Case) -> str:
    return "; add `function: N` or `expect` to the case" if case.place else ""


class Unjudged(Derivation):
    """A case that can be run, but has no expectation."""

    def __init__(self, footprint: Footprint, reason: str) -> None:
        super().__init__(Expectation(), footprint)
        self.reason = reason


def survey(case: Case) -> Derivation:
    try:
        derivation = _from_source(case)
    except InvalidSyntax as error:
        raise FndiffError(f"{case.label}{error}") from None
    if case.expect and isinstance(derivation, Unjudged):
        derivation = Derivation(_from_pin(case.expect), derivation.footprint)
    elif case.expect:
        _apply_pin(case, case.expect, derivation.expectation)
    if case.disputed:
        derivation.expectation.disputed = case.disputed
    if case.needs:
        derivation.footprint.needs |= set(case.needs)
    return derivation


def _from_source(case: Case) -> Derivation:
    source, goal, subject = case.source, case.goal, case.subject
    try:
        tree = parse(source, goal)
    except InvalidSyntax as error:
        if case.function is not None:
            raise InvalidSyntax(f"`function` is given, but the source has a SyntaxError: {error}") from None
        expectation = Expectation(throws="SyntaxError", stage=Stage.PARSE, reason=str(error), form="invalid")
        return Derivation(expectation, footprint_of_invalid(source, goal, str(error)))
    except CannotJudge as refusal:
        needs = features_of_text(source, goal) | needs_by_name(f"{source}\n{subject or ''}")
        return Unjudged(Footprint(frozenset(needs)), str(refusal))
    nodes = walk(tree)
    strict = goal == "module" or is_strict(tree.body)
    realm = programs.new_realm(source, strict)
    realm.needs = features_of_tree(nodes, source)
    footprint = Footprint(
        has_private_scope=strict or has_lexical_declarations(tree.body),
        completion=completion_range(tree) if subject is None else None,
    )
    numbered = _numbered_function(case, nodes)
    try:
        if subject is not None:
            realm.needs |= programs.parse_subject(subject, goal, strict)[2]
        expectation = _evaluate(realm, tree, case)
    except CannotJudge as refusal:
        realm.needs |= needs_by_name(f"{source}\n{subject or ''}")
        _settle_needs(footprint, realm, goal, declares=bool(tree.body))
        if numbered is None:
            return Unjudged(footprint, str(refusal))
        return Derivation(_from_syntax(numbered, source, subject or ""), footprint)
    if numbered and expectation.text != source[numbered.start : numbered.end]:
        raise InvalidSyntax(f"`function: {case.function}` contradicts the oracle: {expectation.to_json()}")
    names = _declared_names(realm)
    footprint.globals = tuple(sorted(filterfalse(is_standard_global, names)))
    _settle_needs(footprint, realm, goal, declares=bool(names))
    footprint.can_share = (
        not realm.changed_builtins
        and len(footprint.globals) == len(names)
        and "global-lexical" not in footprint.needs
    )
    return Derivation(expectation, footprint)


def _declared_names(realm: Realm) -> set[str]:
    return realm.global_object.created | realm.global_scope.bindings.keys()


def _settle_needs(footprint: Footprint, realm: Realm, goal: str, declares: bool) -> None:
    needs = realm.needs
    if goal == "script" and not _declared_names(realm).isdisjoint(COMMONJS_NAMES):
        needs.add("unwrapped-script")
    if goal == "module" and realm.changed_builtins and "builtin:Promise" in needs:
        needs.add(UPSETS_PROMISES)
    if "builtin:globalThis" in needs:
        needs.add("global-var")
    if goal == "module" or not (declares or realm.changed_builtins):
        needs.discard("global-var")
    if "global-var" in needs and footprint.has_private_scope:
        needs.add("global-lexical")
    footprint.needs = frozenset(needs)


def _numbered_function(case: Case, nodes: list[Node]) -> FunctionSyntax | None:
    if case.function is None:
        return None
    functions = functions_in(nodes, case.source)
    if case.function >= len(functions):
        raise InvalidSyntax(f"`function: {case.function}` counts from 0, and the source has {len(functions)}")
    return functions[case.function]


def _evaluate(realm: Realm, tree: Node, case: Case) -> Expectation:
    try:
        return _describe(programs.run_program(realm, tree, case.subject))
    except Throw as thrown:
        error = thrown.value
        if not isinstance(error, ErrorObject):
            raise CannotJudge("the case throws a value that is not an error") from None
        return Expectation(throws=error.name, stage=Stage.EVALUATE, reason=error.reason, form="error")
    except (RecursionError, ValueError):  # ValueError: a BigInt of thousands of digits
        raise CannotJudge("the program is too deep or too large for the oracle") from None


def _describe(value: Value) -> Expectation:
    """sec-function.prototype.tostring"""
    if not isinstance(value, Object) or not value.is_callable:
        return Expectation(throws="TypeError", stage=Stage.TO_STRING, form="not callable")
    found = Expectation(
        is_constructor=value.is_constructor, named_by=_named_by(value), counted_by=_counted_by(value)
    )
    if isinstance(value, Closure):
        found.text = value.source_text
        found.form = f"dynamic {value.syntax.form}" if value.is_dynamic else value.syntax.form
    elif isinstance(value, Builtin):
        name = value.facts.name
        value.realm.need_builtin(value.id)
        found.native = True if name is None else name
        found.form = "built-in accessor" if value.id[:4] in ("get ", "set ") else "built-in"
        found.disputed = value.facts.disputed
        if name is None:
            return replace(found, is_constructor=None)
    elif isinstance(value, AnonymousBuiltin):
        found.native, found.form = "", "built-in"
    else:
        found.native, found.form = True, "bound function" if isinstance(value, BoundFunction) else "proxy"
    found.name = _data_property(value, "name", str)
    found.length = _data_property(value, "length", float)
    found.disputed_length = _length_dispute(value) if found.length == 1 else None
    found.has_prototype = _if_known(lambda: value.get_own_property("prototype") is not None)
    return found


def _named_by(function: Object) -> str:
    if isinstance(function, Proxy):
        return _named_by(function.target)
    return function.named_by if isinstance(function, Function) else "the standard"


def _counted_by(function: Object) -> str:
    if isinstance(function, Proxy):
        return _counted_by(function.target)
    if isinstance(function, BoundFunction):
        return (
            "bind"
            if (inner := _counted_by(function.target)) in ("plain parameters", "the standard")
            else inner
        )
    return function.syntax.parameter_shape if isinstance(function, Closure) else "the standard"


def _length_dispute(function: Object) -> str | None:
    """A proxy shows its target's `length`, and `bind` starts from it."""
    if isinstance(function, Proxy | BoundFunction):
        return _length_dispute(function.target)
    return function.facts.disputed_length if isinstance(function, Builtin) else None


def _if_known(lookup: Callable[[], _T]) -> _T | None:
    try:
        return lookup()
    except (CannotJudge, Throw):
        return None


def _data_property(function: Object, key: str, expected_type: type[_T]) -> _T | None:
    found = _if_known(lambda: function.find(key))
    return found.value if found and isinstance(found.value, expected_type) else None


def _from_syntax(function: FunctionSyntax, source: str, subject: str) -> Expectation:
    found = Expectation(
        text=source[function.start : function.end], form=function.form, is_constructor=function.is_constructor
    )
    if not _MAY_REDEFINE.search(f"{source}\n{subject}"):
        found.length, found.counted_by = float(function.length), function.parameter_shape
        if function.node.id:
            found.name, found.named_by = function.node.id.name, "its own identifier"
    return found


def _from_pin(pin: Pin) -> Expectation:
    return Expectation(pin.text, pin.native, pin.throws, name=pin.name, length=pin.length, form="pinned")


def _apply_pin(case: Case, pin: Pin, derived: Expectation) -> None:
    """A pin may add what the oracle does not know, and may say less; it may not say otherwise."""
    for field in ("text", "native", "throws", "name", "length"):
        pinned, known = getattr(pin, field), getattr(derived, field)
        if pinned is None or pinned == known or (pinned is True and known is not None):
            continue
        if known is not None or field not in ("name", "length") or derived.throws:
            raise FndiffError(
                f"{case.label}`expect` contradicts the oracle: {field} is pinned to {pinned!r}, "
                f"but the oracle derives {derived.to_json()}"
            )
        setattr(derived, field, pinned)
