"""What a case needs of an engine, and what it leaves behind there."""

import re
from typing import NamedTuple

from harness.errors import CannotJudge
from harness.language.builtins import PRESENCE_TESTS, is_standard_global
from harness.language.code import read_code, rough_code
from harness.language.features import (
    CHANGED_BUILTINS,
    FUNCTION_NAME,
    UPSETS_PROMISES,
    features_of_evaluable,
    features_of_text,
    features_of_tree,
)
from harness.language.hosts import COMMONJS_NAMES
from harness.language.lexical import ANY_LINE_TERMINATOR, HASHBANG, STRING, TRIVIA
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.language.tree import Node, declaration_of, is_lexical, is_strict
from harness.language.words import evaluable_strings
from harness.oracle.expectation import Footprint

# Throws as soon as the engine starts to run the program, which it may do only if it parsed it.
GUARD = "\n;$fndiff.parsed();\n"

_HASHBANG = re.compile(f"(?:{HASHBANG})?")
_STRING_AND_TRIVIA = re.compile(rf"{TRIVIA}(?P<string>{STRING})(?P<after>{TRIVIA})")
# After a line break, these go on with an expression, so no semicolon is inserted.
_CONTINUES = re.compile(r"[,(\[`*/%<>=&|^?]|\.(?!\d)|\+(?!\+)|-(?!-)|!=|in(?:stanceof)?(?![\w$\\])")
# A script's `var` cannot be deleted, and its `let` cannot hide a constant. Eval code's can.
_TELLS_SCRIPT_FROM_EVAL = re.compile(
    r"\bdelete[\s(]+(?:this\b|globalThis\b|[\w$]++(?!\s*[.\[(?]))"
    r"|\b(?:let|const|class)\s+(?:undefined|NaN|Infinity)\b"
)
_NAMES = re.compile(r"(?<![\w$.])[\w$]+(?:\.[\w$]+)*")
_READS_A_NAME = re.compile(r"\bname\b")
_REACHES_GLOBALS = re.compile(r"\b(?:eval|Function|globalThis|this)\b")
_VALID_IN_A_FUNCTION = re.compile(r"\breturn\b|\btarget\b")
_VALID_IN_A_MODULE = re.compile(r"\b(?:import|export|await)\b")


class Effects(NamedTuple):
    """What the interpreter saw a case use and do."""

    needs: set[str]
    declared: set[str]  # in the global scope
    changed_builtins: bool
    leaves_jobs: bool
    are_all: bool  # it followed the case to its end


def footprint_of_valid(nodes: list[Node], source: str, subject: str | None, effects: Effects) -> Footprint:
    tree, needs = nodes[0], effects.needs | features_of_tree(nodes, source)
    is_module = tree.sourceType == "module"
    is_private = is_module or is_strict(tree.body) or any(map(is_lexical, map(declaration_of, tree.body)))
    if not effects.are_all:
        needs |= _needs_by_name(source, nodes, subject)
    if not is_module and not effects.declared.isdisjoint(COMMONJS_NAMES):
        needs.add("unwrapped-script")
    if is_module and effects.changed_builtins and "builtin:Promise" in needs:
        needs.add(UPSETS_PROMISES)
    if effects.changed_builtins:
        needs.add(CHANGED_BUILTINS)
    if "builtin:globalThis" in needs:
        needs.add("global-var")
    may_declare = effects.declared or (tree.body and not effects.are_all)
    if is_module or not (effects.changed_builtins or may_declare):
        needs.discard("global-var")
    if "global-var" in needs and is_private:
        needs.add("global-lexical")
    names = sorted(name for name in effects.declared if effects.are_all and not is_standard_global(name))
    is_tidy = effects.are_all and not effects.changed_builtins and len(names) == len(effects.declared)
    completion = _completion_range(tree) if subject is None else None
    can_share = is_tidy and not effects.leaves_jobs and "global-lexical" not in needs
    return Footprint(frozenset(needs), tuple(names), can_share, is_private, completion)


def footprint_of_unparsed(source: str, subject: str | None, goal: str) -> Footprint:
    return Footprint(frozenset(features_of_text(source, goal) | _needs_by_name(source, None, subject)))


def end_of_prologue(source: str) -> int:
    """sec-directive-prologues-and-the-use-strict-directive, for text that does not parse"""
    hashbang = _HASHBANG.match(source)
    position = hashbang.end() if hashbang else 0
    while True:
        found = _STRING_AND_TRIVIA.match(source, position)
        if found is None:
            return position
        if source.startswith(";", found.end()):
            position = found.end() + 1
        elif ANY_LINE_TERMINATOR.search(found["after"]) and not _CONTINUES.match(source, found.end()):
            position = found.end("string")
        else:
            return position


def _fails_alike(text: str, goal: str, reason: str) -> bool:
    """A guard must neither cure the program's error nor add one of its own."""
    try:
        parse(text, goal)
    except InvalidSyntax as error:
        return str(error) == reason
    return False


def footprint_of_invalid(source: str, goal: str, reason: str) -> Footprint:
    needs = features_of_text(source, goal)
    position, code = end_of_prologue(source), rough_code(source)
    try:
        # A CommonJS loader wraps the file in a function, and tries it as a module if that fails.
        if goal == "script" and (
            (_VALID_IN_A_FUNCTION.search(code) and is_valid(f"(function () {{\n{source}\n}})"))
            or (_VALID_IN_A_MODULE.search(code) and is_valid(source, "module"))
        ):
            needs.add("global-var")
        # At the very start, a whole statement can affect nothing but a directive or a `-->` comment.
        is_harmless = position == 0 and "-->" not in source and not _STRING_AND_TRIVIA.match(source)
        is_guarded = is_harmless or _fails_alike(source[:position] + GUARD + source[position:], goal, reason)
    except CannotJudge:
        is_guarded = False
    if not is_guarded:
        return Footprint(frozenset(needs))
    return Footprint(frozenset(needs), can_share=True, guard_at=position)


def _needs_by_name(source: str, nodes: list[Node] | None, subject: str | None) -> set[str]:
    """For code that the oracle could not follow: the built-ins that it spells out."""
    code = f"{read_code(source, nodes).bare}\n{rough_code(subject or '')}"
    needs = set()
    if _REACHES_GLOBALS.search(code):
        needs.add("global-var")
    if _TELLS_SCRIPT_FROM_EVAL.search(code):
        needs.add("global-lexical")
    for string in evaluable_strings(source, nodes):
        needs |= features_of_evaluable(string)
        code += f"\n{string}"
    if _READS_A_NAME.search(code):
        needs.add(FUNCTION_NAME)
    for path in _NAMES.findall(code):
        parts = path.split(".")
        prefixes = (".".join(parts[:count]) for count in range(1, min(len(parts), 3) + 1))
        needs.update(f"builtin:{prefix}" for prefix in prefixes if prefix in PRESENCE_TESTS)
    return needs


def _completion_range(script: Node) -> tuple[int, int] | None:
    for statement in reversed(script.body):
        if statement.directive == "use strict":
            break  # as the right side of an assignment it would be no directive
        if statement.type == "ExpressionStatement":
            # A comma expression must be wrapped before anything can be assigned its value.
            if statement.expression.type == "SequenceExpression":
                return statement.range[0], statement.expression.range[1]
            return statement.range[0], statement.range[0]
        if not statement.type.endswith(("Declaration", "EmptyStatement")):
            break
    return None
