"""Whether a snippet is a case, a script, or both."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from harness.corpus.case import Case
from harness.errors import CannotJudge, FndiffError
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import FUNCTION_TYPES, Node, children
from harness.oracle.derive import Unjudged, survey
from harness.oracle.expectation import Derivation, Stage
from harness.scripts.script import Script
from harness.scripts.source import NO_TEXT, Lines, Source

SHOWS_NOTHING = (
    "the script shows no function; convert one to a string, print it, or read its `name` or `length`"
)

_SUBJECT_TYPES = FUNCTION_TYPES | {"ClassExpression", "Identifier", "MemberExpression"}
_TYPES = re.compile(r"[\w$)?]\s*:\s*(?:string|number|boolean|any|void|unknown|[A-Z]\w*)\b")
_TYPE_WORD = re.compile(r"(?:^|[;}\n])\s*(?:export )?(?:interface|type|abstract) $")


@dataclass
class Question:
    """At least one of the two is set."""

    case: Case
    derivation: Derivation | None  # if the case itself is asked
    script: Script | None
    is_fallback: bool = False  # the case is asked only if the script shows nothing
    doubt: str = ""  # that the user meant to ask this


def question_of(case: Case, path: Path | None = None, has_subject: bool = True) -> Question:
    """`has_subject` is false where fndiff only guessed the case's subject."""
    derivation = survey(case)
    expected, is_refused = derivation.expectation, isinstance(derivation, Unjudged)
    if expected.stage == Stage.PARSE and not case.place:
        if case.goal == "script" and (script := _as_commonjs(case, path)):
            return Question(case, None, script)
        return Question(case, derivation, None, doubt=_why_invalid(case, str(path or "snippet")))
    has_subject = has_subject and case.subject is not None
    if case.place or (has_subject and not is_refused):
        return Question(case, derivation, None)
    try:
        script = _script_of(case, path, has_subject)
    except CannotJudge:
        return Question(case, derivation, None)
    source, body = script.source, script.source.tree.body
    if is_refused or expected.stage == Stage.TO_STRING:
        is_lone = (
            not is_refused
            and len(body) == 1
            and body[0].type in ("ExpressionStatement", "ExportDefaultDeclaration")
        )
        if source.functions or any(node.type == "Identifier" for node in source.nodes):
            return Question(case, derivation if is_lone else None, script, is_lone)
        if not is_lone:
            raise CannotJudge(f"nothing was judged: {SHOWS_NOTHING}")
        return Question(case, derivation, None)
    return Question(case, derivation, script if any(map(_may_show, body[:-1])) else None)


def _script_of(case: Case, path: Path | None, has_subject: bool) -> Script:
    """A subject is shown by a last statement. One that fndiff only guessed changes no script with effects."""
    label = str(path or "snippet")
    source = Source(label, case.source, case.goal)
    is_harmless = source.reach.is_self_contained
    if case.subject not in (None, "default") and (has_subject or is_harmless):
        return Script(Source(label, f"{case.source}\n;$fndiff.show(({case.subject}\n));", case.goal), path)
    last = source.tree.body[-1].expression if source.tree.body else None
    ends_with_value = case.goal == "script" and last is not None and last.type in _SUBJECT_TYPES
    return Script(source, path, ends_with_its_subject=is_harmless and ends_with_value)


def _as_commonjs(case: Case, path: Path | None) -> Script | None:
    """Such a module may `return`."""
    with suppress(CannotJudge):
        source = Source(str(path or "snippet"), case.source, "commonjs")
        is_for_node = source.reach.uses_loader or not source.reach.free_names.isdisjoint(
            {"console", "process"}
        )
        if is_for_node or (path and path.suffix == ".cjs"):
            return Script(source, path)
    return None


def _why_invalid(case: Case, label: str) -> str:
    """Every engine passes a slip of the keyboard, so its place is shown."""
    try:
        parse(case.source, case.goal)
    except InvalidSyntax as error:
        before, rest = case.source[: error.offset], case.source[error.offset :]
        if _TYPES.match(before.rstrip()[-1:] + rest) or _TYPE_WORD.search(before):
            raise FndiffError(f"this looks like TypeScript, {NO_TEXT}") from None
        place = Lines(label, case.source).place(error.offset)
        return f"{place}: {error}. So the one question is whether engines reject it."
    return ""


def _may_show(node: Node) -> bool:
    """Whether top-level code converts a function, or reads one of its two properties."""
    if node.type in FUNCTION_TYPES or node.type == "ClassBody":
        return False
    is_read = node.type == "MemberExpression" and node.property.name in ("name", "length", "toString")
    converts = node.name == "String" or node.operator == "+" or node.type == "TemplateLiteral"
    return is_read or converts or any(map(_may_show, children(node)))
