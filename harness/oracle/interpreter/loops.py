"""Loops, `switch` and labels (clauses 14.7, 14.12 and 14.13)."""

from collections.abc import Callable
from contextlib import suppress

from harness.language.functions import bound_names
from harness.language.tree import Node, is_lexical

from . import declarations, expressions, patterns, statements
from .async_iteration import async_iterator_close, async_iterator_step_value, get_async_iterator
from .completions import Break, Continue, Jump, Return
from .enumeration import enumerate_object_properties
from .iteration import get_iterator, iterator_close, iterator_step_value
from .patterns import Role
from .scope import Scope
from .values import UNDEFINED, Nullish, Throw, Value, is_strictly_equal, to_boolean

Labels = tuple[str, ...]


class _Breakable:
    """One evaluation of a loop or a `switch`."""

    def __init__(self, node: Node, outer: Scope, labels: Labels) -> None:
        self.node = node
        self.outer = outer
        self.labels = labels
        self.value: Value = UNDEFINED  # the completion value so far

    def run(self, statement: Node, scope: Scope) -> None:
        value = statements.run(statement, scope)
        if value is not None:
            self.value = value

    def run_round(self, scope: Scope) -> None:
        try:
            self.run(self.node.body, scope)
        except Continue as jump:  # sec-loopcontinues
            if jump.label is not None and jump.label not in self.labels:
                raise
            if jump.value is not None:
                self.value = jump.value

    def passes_test(self, scope: Scope) -> bool:
        return self.node.test is None or to_boolean(expressions.evaluate(self.node.test, scope))


def labelled_evaluation(node: Node, scope: Scope, labels: Labels = ()) -> Value | None:
    """sec-runtime-semantics-labelledevaluation"""
    if node.type == "LabeledStatement":
        try:
            return labelled_evaluation(node.body, scope, (*labels, node.label.name))
        except Break as jump:
            if jump.label != node.label.name:
                raise
            return jump.value
    if node.type not in BREAKABLE:
        return statements.run(node, scope)
    statement = _Breakable(node, scope, labels)
    try:
        BREAKABLE[node.type](statement)
    except Jump as jump:
        jump.update_empty(statement.value)
        if isinstance(jump, Continue) or jump.label is not None:
            raise
        return jump.value
    return statement.value


def _do_while(loop: _Breakable) -> None:
    """sec-runtime-semantics-dowhileloopevaluation"""
    loop.run_round(loop.outer)
    _while(loop)


def _while(loop: _Breakable) -> None:
    """sec-runtime-semantics-whileloopevaluation"""
    while loop.passes_test(loop.outer):
        loop.run_round(loop.outer)


def _for(loop: _Breakable) -> None:
    """sec-runtime-semantics-forloopevaluation, sec-forbodyevaluation"""
    head = loop.node.init
    scope = _scope_of(head, loop.outer)
    if head and head.type == "VariableDeclaration":
        statements.run(head, scope)
    elif head:
        expressions.evaluate(head, scope)
    scope = _next_iteration_scope(loop, scope)
    while loop.passes_test(scope):
        loop.run_round(scope)
        scope = _next_iteration_scope(loop, scope)
        if loop.node.update:
            expressions.evaluate(loop.node.update, scope)


def _scope_of(head: Node, outer: Scope) -> Scope:
    scope = outer.child()
    if head and is_lexical(head):
        if head.kind not in ("let", "const"):
            raise expressions.outside_subset("a using declaration in a loop's head")
        declarations.declare_lexical_names(head, scope)
    return scope


def _next_iteration_scope(loop: _Breakable, last: Scope) -> Scope:
    """sec-createperiterationenvironment"""
    head = loop.node.init
    if head is None or head.kind != "let":
        return last
    scope = _scope_of(head, loop.outer)
    for name in bound_names(head):
        scope.bindings[name].value = last.bindings[name].value
    return scope


def _evaluate_head(loop: _Breakable) -> Value:
    """sec-runtime-semantics-forinofheadevaluation"""
    head = loop.node.left
    if head.kind == "var" and head.declarations[0].init:  # sec-initializers-in-forin-statement-heads
        statements.run(head, loop.outer)
    return expressions.evaluate(loop.node.right, _scope_of(head, loop.outer))


def _run_round_with(loop: _Breakable, value: Value) -> None:
    """sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset"""
    head = loop.node.left
    scope = _scope_of(head, loop.outer)
    if head.type == "VariableDeclaration":
        patterns.bind_value(head.declarations[0].id, value, scope, patterns.role_of(head))
    else:
        patterns.bind_value(head, value, scope, Role.ASSIGNMENT)
    loop.run_round(scope)


def _for_in(loop: _Breakable) -> None:
    holder = _evaluate_head(loop)
    if not isinstance(holder, Nullish):
        for key in enumerate_object_properties(loop.outer.realm.to_object(holder)):
            _run_round_with(loop, key)


def _for_of(loop: _Breakable) -> None:
    realm = loop.outer.realm
    if loop.node.allowAwait:
        start, step, close = get_async_iterator, async_iterator_step_value, async_iterator_close
    else:
        start, step, close = get_iterator, iterator_step_value, iterator_close
    record = start(realm, _evaluate_head(loop))
    while True:
        value = step(realm, record)
        if value is None:
            return
        try:
            _run_round_with(loop, value)
        except Throw:
            with suppress(Throw):
                close(realm, record)
            raise
        except (Return, Jump):
            close(realm, record)
            raise


def _switch(switch: _Breakable) -> None:
    """sec-runtime-semantics-caseblockevaluation"""
    cases = switch.node.cases
    value = expressions.evaluate(switch.node.discriminant, switch.outer)
    scope = switch.outer.child()
    declarations.instantiate_block([item for case in cases for item in case.consequent], scope)
    for case in cases[_selected_case(cases, value, scope) :]:
        for statement in case.consequent:
            switch.run(statement, scope)


def _selected_case(cases: list[Node], value: Value, scope: Scope) -> int:
    default = len(cases)
    for index, case in enumerate(cases):
        if case.test is None:
            default = index
        elif is_strictly_equal(value, expressions.evaluate(case.test, scope)):
            return index
    return default


BREAKABLE: dict[str, Callable[[_Breakable], None]] = {
    "DoWhileStatement": _do_while,
    "WhileStatement": _while,
    "ForStatement": _for,
    "ForInStatement": _for_in,
    "ForOfStatement": _for_of,
    "SwitchStatement": _switch,
}
