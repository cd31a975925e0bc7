"""What can be told about running a case without evaluating it."""

import re

from harness.errors import CannotJudge
from harness.language.builtins import PRESENCE_TESTS
from harness.language.features import features_of_text
from harness.language.lexical import HASHBANG, LINE_TERMINATORS, STRING, TRIVIA, rough_code
from harness.language.parser import is_valid
from harness.language.tree import Node
from harness.oracle.expectation import Footprint

# Throws as soon as the engine starts to run the program, which it may do only if it parsed it.
GUARD = "\n;$fndiff.parsed();\n"

_PROLOGUE = re.compile(
    rf"(?:{HASHBANG})?(?:{TRIVIA}(?:{STRING})(?:{TRIVIA};|[ \t]*(?=[{LINE_TERMINATORS}])))*"
)
_NAMES = re.compile(r"(?<![\w$.])[\w$]+(?:\.[\w$]+)*")
_REACHES_GLOBALS = re.compile(r"\b(?:eval|Function|globalThis|this)\b")
_VALID_IN_A_FUNCTION = re.compile(r"\breturn\b|\btarget\b")
_VALID_IN_A_MODULE = re.compile(r"\b(?:import|export|await)\b")


def footprint_of_invalid(source: str, goal: str) -> Footprint:
    needs = features_of_text(source, goal)
    prologue = _PROLOGUE.match(source)
    position = prologue.end() if prologue else 0
    try:
        # A CommonJS loader wraps the file in a function, and tries it as a module if that fails.
        if goal == "script" and (
            (_VALID_IN_A_FUNCTION.search(source) and is_valid(f"(function () {{\n{source}\n}})"))
            or (_VALID_IN_A_MODULE.search(source) and is_valid(source, "module"))
        ):
            needs.add("global-var")
        # At the very start, a whole statement can make nothing valid but a `-->` comment.
        is_guarded = (position == 0 and "-->" not in source) or not is_valid(
            source[:position] + GUARD + source[position:], goal
        )
    except CannotJudge:
        is_guarded = False
    return Footprint(frozenset(needs), can_share=is_guarded, guard_at=position if is_guarded else None)


def needs_by_name(text: str) -> set[str]:
    """For code that the oracle could not follow: the built-ins that it spells out."""
    code = rough_code(text)
    needs = {"global-var"} if _REACHES_GLOBALS.search(code) else set()
    for path in _NAMES.findall(code):
        parts = path.split(".")
        prefixes = (".".join(parts[:count]) for count in range(1, min(len(parts), 3) + 1))
        needs.update(f"builtin:{prefix}" for prefix in prefixes if prefix in PRESENCE_TESTS)
    return needs


def completion_range(script: Node) -> tuple[int, int] | None:
    for statement in reversed(script.body):
        if statement.type == "ExpressionStatement":
            # A comma expression must be wrapped before anything can be assigned its value.
            is_sequence = statement.expression.type == "SequenceExpression"
            return statement.range[0], statement.expression.range[1] if is_sequence else statement.range[0]
        if not statement.type.endswith(("Declaration", "EmptyStatement")):
            break
    return None
