"""From what a case evaluates to, or throws, to the expectation."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from harness.errors import CannotJudge
from harness.language.tree import Node
from harness.oracle.expectation import Expectation, Stage

from .closures import Closure
from .exotic import AnonymousBuiltin, BoundFunction
from .realm import Builtin, Realm
from .scripts import run_program
from .values import ErrorObject, Object, Throw, Value

_T = TypeVar("_T")


def evaluate(realm: Realm, tree: Node, source: str, subject: str | None) -> Expectation:
    try:
        return _describe(run_program(realm, tree, source, subject))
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
