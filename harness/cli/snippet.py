"""The SNIPPET argument of check, reduce and bisect."""

import functools
import os
import re
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from harness.cli import finding, options
from harness.corpus.case import GOALS, Case
from harness.corpus.topics import TOPICS
from harness.errors import CannotJudge, FndiffError, note
from harness.files import MAX_FILE_BYTES, decode
from harness.language.builtins import GLOBALS
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.oracle.derive import survey
from harness.scripts.questions import Question, question_of
from harness.scripts.source import read_javascript

_CASE_ID = re.compile(r"[a-z][a-z0-9-]*(/\S+)*")
_HASH = re.compile(r"[0-9a-f]{8}|(?=\d.*[a-f])[0-9a-f]{6,40}", re.IGNORECASE)  # a finding's id, or a commit
_PATH = re.compile(r"(?:~|\.{0,2})/[\w./~@+-]*|[\w@+.-]+/[\w./~@+-]*")
_ENDING = re.compile(
    r"\.([cm]?[jt]sx?|jsm|es6?|json|ya?ml|html?|vue|svelte|coffee|wasm|txt)(?::\d+){0,2}$", re.IGNORECASE
)


def snippet(command: options.Command) -> options.Command:
    """Passes on a `question` argument."""

    @options.together(
        click.argument("text", metavar="SNIPPET"),
        click.option(
            "--subject", metavar="EXPRESSION", help="The value to judge. Default: the completion value."
        ),
        click.option(
            "--goal",
            type=click.Choice(GOALS),
            help="Default: module for an .mjs file, or where only a module is valid.",
        ),
        click.option(
            "--about",
            type=click.Choice(TOPICS),
            metavar="TOPIC",
            help="Judge the subject as a primitive. `value` fits any.",
        ),
        click.option(
            "--cases", "paths", multiple=True, type=options.PATH, help="Where to look for a case id."
        ),
        finding.run_option,
    )
    @functools.wraps(command)
    def with_case(
        text: str,
        subject: str | None,
        goal: str | None,
        about: str | None,
        paths: tuple[Path, ...],
        run_folder: Path | None,
        **given: Any,
    ) -> Any:
        if finding.is_meant(text, paths, run_folder):
            case = finding.example_of(text, run_folder, given)
            case = replace(case, subject=subject or case.subject, goal=goal or case.goal)
            return command(question=Question(case, survey(case), None), **given)
        return command(question=read_snippet(text, subject, goal, paths, about), **given)

    return with_case


def read_snippet(
    text: str, subject: str | None, goal: str | None, paths: tuple[Path, ...], about: str | None = None
) -> Question:
    named = _named_case(text, paths)
    case = named or Case("snippet", text)
    if (
        case.goal == "script"
        and not (goal or case.place or text.endswith(".cjs"))
        and _is_only_a_module(case.source)
    ):
        goal = "module"
    case = replace(case, subject=subject or case.subject, goal=goal or case.goal)
    if about:
        return Question(case := replace(case, about=about), survey(case), None)
    path = Path(text) if named and text != "-" and not case.place else None
    is_given = bool(case.subject or case.place)
    question = question_of(case if is_given else replace(case, subject=_declared_name(case)), path, is_given)
    if question.doubt:
        note(question.doubt)
    return question


def _is_only_a_module(text: str) -> bool:
    try:
        return (
            bool(re.search("import|export|await|using", text))
            and not is_valid(text)
            and is_valid(text, "module")
        )
    except CannotJudge:
        return bool(re.search(r"(?m)^(?:import|export)\b", text))


def _named_case(text: str, paths: tuple[Path, ...]) -> Case | None:
    """None for JavaScript. A word that looks like a name is never run in the hope that it is code."""
    if text == "-":
        return Case("snippet", decode(sys.stdin.buffer.read(MAX_FILE_BYTES + 1), "standard input"))
    if text.partition(".")[0] in GLOBALS and not _ENDING.search(text):
        return None
    if os.path.isfile(text) or (_ENDING.search(text) and not (re.search("[(){};=]", text) and _parses(text))):
        return _file(Path(text))
    if paths or _CASE_ID.fullmatch(text) or _HASH.fullmatch(text):
        from harness.corpus.selection import Selection  # most snippets have no use for it

        if found := next(iter(Selection(paths, ids=(text,))), None):
            return found[1]
        if _HASH.fullmatch(text) and (len(text) == 8 or not _parses(text)):
            raise FndiffError(f"there is no case or finding `{text}`")
        if paths or not text.isalnum():
            raise FndiffError(f"there is no case `{text}`, and no such file")
    if os.path.isdir(text) or (_PATH.fullmatch(text) and not (text[0] in "/0123456789" and _parses(text))):
        return _file(Path(text))
    return None


def _parses(text: str) -> bool:
    try:
        return is_valid(text) or is_valid(text, "module")
    except CannotJudge:
        return True


def _file(path: Path) -> Case:
    text, suffix = read_javascript(path), path.suffix.lower()
    if suffix in (".yaml", ".yml"):
        from harness.corpus.selection import Selection

        selection = Selection((path,))
        if selection.size != 1:
            raise FndiffError(f"{path} holds {selection.size} cases; give one's id, with --cases {path}")
        return next(iter(selection))[1]
    return Case("snippet", text, goal="module" if suffix == ".mjs" else "script")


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
