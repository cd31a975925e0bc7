"""Hoisting: the DeclarationInstantiation algorithms of scripts, modules, functions, blocks and eval."""

from collections.abc import Collection, Iterator

from harness.errors import CannotJudge
from harness.language.functions import bound_names
from harness.language.tree import Node, declaration_of, is_lexical
from harness.oracle.origins import Origin

from . import closures
from .bindings import Kind
from .scope import Scope

DEFAULT_EXPORT = "*default*"

_HOISTED_ARGUMENTS = (
    "ECMA-262, test262 and engines differ on a function named `arguments` in a block: "
    "https://github.com/tc39/ecma262/issues/991"
)
_NESTED = ("body", "consequent", "alternate", "block", "handler", "finalizer", "init", "left", "cases")
_CONTAINERS = frozenset(
    {
        *("BlockStatement", "CatchClause", "DoWhileStatement", "ForInStatement", "ForOfStatement"),
        *("ForStatement", "IfStatement", "LabeledStatement", "SwitchCase", "SwitchStatement"),
        *("TryStatement", "WhileStatement", "WithStatement"),
    }
)


def instantiate(
    body: list[Node],
    lexical: Scope,
    variables: Scope,
    parameters: Scope | None = None,
    parameter_names: Collection[str] = (),
    is_eval: bool = False,
) -> None:
    """For the top of a script, module, function, static block or eval.

    No function in a block is hoisted past `parameter_names`; for eval, the lexical names around it.
    """
    for name in var_declared_names(body):
        if parameters and name in parameters.bindings:
            variables.declare_var(name, parameters.bindings[name].value)
        else:
            variables.declare_var(name, is_deletable=is_eval)
    functions = _declare_lexicals(body, lexical)
    if not lexical.strict and any(statement.type in _CONTAINERS for statement in body):
        for function in _block_functions(body, {*lexical.bindings, *parameter_names}, top=True):
            function.hoisted_to_var = True
            if function.id.name == "arguments" and not is_eval:
                lexical.realm.disputes[function] = _HOISTED_ARGUMENTS
                if "arguments" not in variables.bindings:  # engines make the binding, and the letter does not
                    lexical.realm.disputed = _HOISTED_ARGUMENTS
            else:
                variables.declare_var(function.id.name, is_deletable=is_eval)
    for node in functions:
        function = closures.instantiate_function(node, lexical, "default", Origin.DEFAULT_EXPORT)
        variables.declare_var(node.id.name if node.id else DEFAULT_EXPORT, function, is_eval)


def instantiate_block(body: list[Node], scope: Scope) -> None:
    """sec-blockdeclarationinstantiation"""
    for node in _declare_lexicals(body, scope):
        scope.declare_lexical(node.id.name, Kind.LET, closures.instantiate_function(node, scope))


def _declare_lexicals(body: list[Node], scope: Scope) -> list[Node]:
    """Returns the function declarations, whose place depends on the kind of scope."""
    declarations = [declaration_of(statement) for statement in body]
    for node in declarations:
        if is_lexical(node):
            declare_lexical_names(node, scope)
    return [node for node in declarations if node.type == "FunctionDeclaration"]


def declare_lexical_names(declaration: Node, scope: Scope) -> None:
    kind = Kind.CONST
    if declaration.type == "ClassDeclaration" or declaration.kind == "let":
        kind = Kind.LET
    for name in bound_names(declaration):
        scope.declare_lexical(name, kind)


def _nested_statements(node: Node) -> Iterator[Node]:
    if node.type in _CONTAINERS:
        for field in _NESTED:
            part = getattr(node, field)
            if isinstance(part, list):
                yield from part
            elif part:
                yield part


def var_declared_names(body: Collection[Node]) -> Iterator[str]:
    """sec-static-semantics-vardeclarednames, without the functions"""
    for node in map(declaration_of, body):
        if node.type == "VariableDeclaration" and node.kind == "var":
            yield from bound_names(node)
        elif node.type in _CONTAINERS:
            yield from var_declared_names(list(_nested_statements(node)))


def _block_functions(body: list[Node], taken: set[str], top: bool) -> Iterator[Node]:
    """sec-block-level-function-declarations-web-legacy-compatibility-semantics"""
    nodes = [declaration_of(statement) for statement in body]
    functions = [node for node in nodes if node.type == "FunctionDeclaration" and not top]
    names = [function.id.name for function in functions]
    for function in functions:
        name = function.id.name
        if not (function.isAsync or function.generator or name in taken):
            if names.count(name) > 1:  # by the letter neither is hoisted, and in engines both are
                raise CannotJudge(f"the block-level function `{name}` competes with another declaration")
            yield function
    inner = taken.union(names, *(bound_names(node) for node in nodes if is_lexical(node)))
    for node in nodes:
        if node.type == "SwitchStatement":  # its cases are one block
            yield from _block_functions(
                [item for case in node.cases for item in case.consequent], inner, False
            )
        elif node.type == "IfStatement":  # each branch is a block of its own
            for branch in _nested_statements(node):
                yield from _block_functions([branch], inner, False)
        elif node.type == "CatchClause" and node.param and node.param.type != "Identifier":
            # A `var` may pass only a plain parameter (sec-variablestatements-in-catch-blocks).
            yield from _block_functions([node.body], inner.union(bound_names(node.param)), False)
        elif node.type in _CONTAINERS:
            yield from _block_functions(list(_nested_statements(node)), inner, False)
