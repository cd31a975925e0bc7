"""The SNIPPET argument of check, reduce and bisect."""

import functools
import re
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from harness.cli import options
from harness.corpus.case import GOALS, Case
from harness.errors import CannotJudge, FndiffError
from harness.files import MAX_FILE_BYTES, decode, read_text
from harness.language.builtins import GLOBALS
from harness.language.parser import InvalidSyntax, parse

_CASE_ID = re.compile(r"[a-z][a-z0-9-]*(/\S+)*")
_SCRIPTS, _CASE_FILES = (".js", ".mjs", ".cjs"), (".yaml", ".yml")


def snippet(command: options.Command) -> options.Command:
    """Passes on a `case` argument."""

    @options.together(
        click.argument("text", metavar="SNIPPET"),
        click.option(
            "--subject", metavar="EXPRESSION", help="The value to judge. Default: the completion value."
        ),
        click.option("--goal", type=click.Choice(GOALS), help="Default: script, or module for an .mjs file."),
        click.option(
            "--cases", "paths", multiple=True, type=options.PATH, help="Where to look for a case id."
        ),
    )
    @functools.wraps(command)
    def with_case(
        text: str, subject: str | None, goal: str | None, paths: tuple[Path, ...], **given: Any
    ) -> Any:
        return command(case=read_snippet(text, subject, goal, paths), **given)

    return with_case


def read_snippet(text: str, subject: str | None, goal: str | None, paths: tuple[Path, ...]) -> Case:
    case = _stored_case(text, paths) or _script(text)
    case = replace(case, subject=subject or case.subject, goal=goal or case.goal)
    return case if case.subject or case.place else replace(case, subject=_declared_name(case))


def _names_file(text: str, suffixes: tuple[str, ...]) -> bool:
    """`({js() {}}).js` is code; `missing.js` is a mistake."""
    return text.endswith(suffixes) and (
        not re.search(r"[(){};=]", text) or (len(text) < 250 and Path(text).is_file())
    )


def _script(text: str) -> Case:
    if text == "-":
        return Case("snippet", decode(sys.stdin.buffer.read(MAX_FILE_BYTES + 1), "standard input"))
    if _names_file(text, _SCRIPTS):
        return Case("snippet", read_text(Path(text)), goal="module" if text.endswith(".mjs") else "script")
    return Case("snippet", text)


def _stored_case(text: str, paths: tuple[Path, ...]) -> Case | None:
    is_file = _names_file(text, _CASE_FILES)
    if not (is_file or paths or (_CASE_ID.fullmatch(text) and text not in GLOBALS)):
        return None
    from harness.corpus.selection import Selection  # most snippets have no use for it

    selection = Selection((Path(text),)) if is_file else Selection(paths, ids=(text,))
    if not (is_file or paths or "-" in text or "/" in text) and not any(selection):
        return None  # a lone word that is not a case is JavaScript after all
    if selection.size != 1:
        raise FndiffError(f"{text} holds {selection.size} cases; give one's id, with --cases {text}")
    return next(iter(selection))[1]


def _declared_name(case: Case) -> str | None:
    """Whoever checks `function f() {}` means f, not the undefined that it completes with."""
    try:
        statements = parse(case.source, case.goal).body
    except (InvalidSyntax, CannotJudge):
        return None
    if any(
        node.type in ("ExpressionStatement", "ExportDefaultDeclaration") and not node.directive
        for node in statements
    ):
        return None
    last = next(
        (node.declaration or node for node in reversed(statements) if node.type != "EmptyStatement"), None
    )
    declared = last and (last.declarations[-1] if last.declarations else last).id
    name: str | None = declared.name if declared else None
    return name
