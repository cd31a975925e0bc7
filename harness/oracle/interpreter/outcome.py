"""From what a case evaluates to, or throws, to the expectation."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from harness.corpus.topics import OWN_KEYS, TAIL_CALL, VALUE
from harness.errors import CannotJudge
from harness.language.numbers import number_for_json
from harness.language.tree import Node, walk
from harness.oracle.expectation import Expectation, Stage
from harness.text import compact_json

from .closures import Closure
from .exotic import AnonymousBuiltin, BoundFunction
from .expressions import is_depth
from .realm import Builtin, Realm
from .scripts import run_program
from .values import NULL, UNDEFINED, ErrorObject, Object, Symbol, Throw, Value

_T = TypeVar("_T")


def evaluate(realm: Realm, tree: Node, source: str, subject: str | None, about: str | None) -> Expectation:
    try:
        value = run_program(realm, tree, source, subject)
        if realm.joined_keys:
            about = OWN_KEYS if about in (None, VALUE) else about
            found = _describe_keys(value, *realm.joined_keys)
        else:
            found = Expectation(value=compact_json(_primitive(value))) if about else _describe(value)
    except Throw as thrown:
        error = thrown.value
        if not isinstance(error, ErrorObject) or realm.joined_keys:
            raise CannotJudge("the case throws a value that is not an error") from None
        found = Expectation(throws=error.name, stage=Stage.EVALUATE, reason=error.reason, form="error")
    except (RecursionError, ValueError):  # ValueError: a BigInt of thousands of digits
        raise CannotJudge("the program is too deep or too large for the oracle") from None
    if about:
        found.form = found.topic = about
    found.disputed = found.disputed or realm.disputed
    return found


def evaluate_deep_recursion(realm: Realm, tree: Node, source: str, subject: str | None) -> Expectation:
    """Two short recursions stand for the long one, if they end alike and neither needs more stack."""
    if not any(map(is_depth, walk(tree))):
        return evaluate(realm, tree, source, subject, TAIL_CALL)
    realm.needs.add("tail-calls")
    longer = Realm(realm.behaviours)
    realm.rounds, longer.rounds = 5.0, 12.0
    found, other = (evaluate(each, tree, source, subject, TAIL_CALL) for each in (realm, longer))
    if realm.greatest_depth != longer.greatest_depth:
        raise CannotJudge(
            "the recursion is not in tail position, and the size of the stack is the engine's choice"
        )
    if found != other:
        raise CannotJudge("the value depends on the depth of the recursion")
    return found


def _primitive(value: Value) -> object:
    """As the driver spells it."""
    if isinstance(value, Object):
        raise CannotJudge("the case is about a value, but its subject is no primitive")
    if isinstance(value, bool | str):
        return value
    if isinstance(value, float):
        return number_for_json(value)
    if isinstance(value, Symbol):
        return {"js": f"Symbol({value.description or ''})"}
    return None if value is NULL else {"js": "undefined" if value is UNDEFINED else f"{value}n"}


def _describe_keys(value: Value, text: str, barred: list[str]) -> Expectation:
    if value != text:
        raise CannotJudge("engines may add keys, so a list of them must be the subject itself")
    return Expectation(value=compact_json(text), barred_keys=barred)


def _describe(value: Value) -> Expectation:
    """sec-function.prototype.tostring"""
    if not isinstance(value, Object) or not value.is_callable:
        return Expectation(throws="TypeError", stage=Stage.TO_STRING, form="not callable")
    found = Expectation(
        is_constructor=value.is_constructor, named_by=value.named_by, counted_by=value.counted_by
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
    found.disputed_length = value.disputed_length if found.length == 1 else None
    found.has_prototype = _if_known(lambda: value.get_own_property("prototype") is not None)
    return found


def _if_known(lookup: Callable[[], _T]) -> _T | None:
    try:
        return lookup()
    except (CannotJudge, Throw):
        return None


def _data_property(function: Object, key: str, expected_type: type[_T]) -> _T | None:
    found = _if_known(lambda: function.find(key))
    return found.value if found and isinstance(found.value, expected_type) else None
