"""Whether a snippet is a case, a script, or both."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from harness.corpus.case import Case
from harness.errors import CannotJudge, FndiffError
from harness.judge.script_diagnoses import Snag, Snagged
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.language.tree import FUNCTION_TYPES, Node, children
from harness.language.words import words_in
from harness.oracle.derive import Unjudged, survey
from harness.oracle.expectation import Derivation, Stage
from harness.report.wording.causes import phrase_of
from harness.scripts.script import Script
from harness.scripts.source import NO_TEXT, Lines, Source, UnparsedSource
from harness.scripts.suites import Test262Header, test262_header

_SUBJECT_TYPES = FUNCTION_TYPES | {"ClassExpression", "Identifier", "MemberExpression"}
_NATIVE = re.compile(r"%[A-Z_]\w+\(")
_TYPES = re.compile(r"[\w$)?]\s*:\s*(?:string|number|boolean|any|void|unknown|[A-Z]\w*)\b")
_TYPE_WORD = re.compile(r"(?:^|[;}\n])\s*(?:export )?(?:interface|type|abstract) $")


@dataclass
class Question:
    """At least one of `derivation` and `script` is set."""

    case: Case
    derivation: Derivation | None  # if the case itself is asked
    script: Script | None
    is_fallback: bool = False  # the case is asked only if the script shows nothing
    warning: str = ""  # that the user may not have meant to ask this


def question_of(case: Case, path: Path | None = None, has_subject: bool = True) -> Question:
    """`has_subject` is false where fndiff only guessed the case's subject."""
    if case.place:
        return Question(case, survey(case), None)
    header = test262_header(case.source)
    if header:
        case = _as_test262_runs_it(case, header)
    derivation = survey(case)
    if derivation.expectation.stage == Stage.PARSE:
        commonjs = _as_commonjs(case, path)
        if commonjs:
            return Question(case, None, commonjs)
        extension = _host_syntax(case, path)
        if extension:
            source = UnparsedSource(
                str(path or "snippet"), case.source, case.goal, f"the parser does not know {extension}"
            )
            return Question(case, None, Script(source, path))
        return Question(case, derivation, None, warning=_why_invalid(case, str(path or "snippet")))
    has_subject = has_subject and case.subject is not None
    if has_subject and not isinstance(derivation, Unjudged):
        return Question(case, derivation, None)
    try:
        script = replace(_script_of(case, path, has_subject), test262=header)
    except CannotJudge as refusal:
        reason = derivation.reason if isinstance(derivation, Unjudged) else str(refusal)
        source = UnparsedSource(str(path or "snippet"), case.source, case.goal, reason)
        if has_subject or not (source.reach.has_output or source.reach.uses_loader):
            return Question(case, derivation, None)
        return Question(case, None, Script(source, path, test262=header))
    return _case_or_script(case, derivation, script)


def _case_or_script(case: Case, derivation: Derivation, script: Script) -> Question:
    source, expected = script.source, derivation.expectation
    ends_with_no_function = expected.stage == Stage.TO_STRING
    if ends_with_no_function and _is_lone_expression(source) and not source.reach.has_output:
        if _has_names_or_functions(source):
            return Question(case, derivation, script, is_fallback=True)
        return Question(case, derivation, None)
    if ends_with_no_function or isinstance(derivation, Unjudged):
        if _has_names_or_functions(source):
            return Question(case, None, script)
        raise CannotJudge(f"nothing was judged: {phrase_of(Snagged(Snag.SHOWS_NOTHING))}")
    if expected.throws and source.reach.has_output:
        return Question(case, None, script)
    if any(_may_show(statement, source.reach.has_output) for statement in source.tree.body[:-1]):
        return Question(case, derivation, script)
    return Question(case, derivation, None)


def _as_test262_runs_it(case: Case, header: Test262Header) -> Case:
    if "module" in header.flags:
        return replace(case, goal="module")
    if "onlyStrict" in header.flags:
        return replace(case, source=f'"use strict";{case.source}')
    return case


def _is_lone_expression(source: Source) -> bool:
    body = source.tree.body
    return len(body) == 1 and body[0].type in ("ExpressionStatement", "ExportDefaultDeclaration")


def _has_names_or_functions(source: Source) -> bool:
    return bool(source.functions) or any(node.type == "Identifier" for node in source.nodes)


def _script_of(case: Case, path: Path | None, has_subject: bool) -> Script:
    """A subject is shown by a last statement. One that fndiff only guessed changes no script with effects."""
    label = str(path or "snippet")
    source = Source(label, case.source, case.goal)
    reach = source.reach
    is_guess_harmless = reach.is_self_contained and not reach.has_output
    if case.subject not in (None, "default") and (has_subject or is_guess_harmless):
        return Script(Source(label, f"{case.source}\n;$fndiff.show(({case.subject}\n));", case.goal), path)
    last = source.tree.body and source.tree.body[-1].expression
    if not (last and case.goal == "script" and reach.is_self_contained):
        return Script(source, path)
    ends_with_its_subject = last.type in _SUBJECT_TYPES
    # A lone value such as `Symbol()` asks what `toString` does with it.
    is_receiver = _is_lone_expression(source) and not (source.functions or reach.properties_read)
    is_as_at_a_prompt = (path is None or ends_with_its_subject) and not reach.has_output
    return Script(
        source,
        path,
        ends_with_its_subject=ends_with_its_subject,
        asks_for_completion=is_as_at_a_prompt and not is_receiver,
    )


def _as_commonjs(case: Case, path: Path | None) -> Script | None:
    """Such a module may `return`."""
    if case.goal != "script":
        return None
    with suppress(CannotJudge):
        source = Source(str(path or "snippet"), case.source, "commonjs")
        is_for_node = source.reach.uses_loader or not source.reach.free_names.isdisjoint(
            {"console", "process"}
        )
        if is_for_node or (path and path.suffix == ".cjs"):
            return Script(source, path, is_only_commonjs=True)
    return None


def _host_syntax(case: Case, path: Path | None) -> str | None:
    """What an invalid script has that a host may still accept."""
    try:
        parse(case.source, case.goal)
    except InvalidSyntax as error:
        if _NATIVE.match(case.source, error.offset):
            return "V8's natives, which need --allow-natives-syntax"
    with suppress(CannotJudge):
        is_for_node = path is not None and case.goal == "script" and "console" in words_in(case.source)
        if is_for_node and is_valid(f"(function () {{{case.source}\n}})"):
            return "`new.target` at the top level of a CommonJS module"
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


def _may_show(node: Node, has_output: bool) -> bool:
    """Whether top-level code converts a function, reads one of its two properties, or may print."""
    if node.type in FUNCTION_TYPES or node.type == "ClassBody":
        return False
    is_read = node.type == "MemberExpression" and node.property.name in ("name", "length", "toString")
    converts = node.name == "String" or node.operator == "+" or node.type == "TemplateLiteral"
    may_print = has_output and node.callee is not None
    return is_read or converts or may_print or any(_may_show(child, has_output) for child in children(node))
