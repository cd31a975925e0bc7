"""Reading what a user gives in the place of SNIPPET: JavaScript, a file, or the id of a case."""

import os
import re
import sys
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from harness.corpus.case import Case
from harness.errors import CannotJudge, FndiffError, note
from harness.files import MAX_FILE_BYTES, decode
from harness.language.builtins import GLOBALS
from harness.language.lexical import rough_tokens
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


def read_snippet(
    text: str, subject: str | None, goal: str | None, paths: tuple[Path, ...], about: str | None = None
) -> Question:
    named = _named_case(text, paths)
    case = named or Case("snippet", text)
    path = None
    if named and text != "-" and not case.place:
        path = Path(text)
    if not goal and not case.place and _is_module(case, path):
        goal = "module"
    case = replace(case, subject=subject or case.subject, goal=goal or case.goal)
    if about:
        case = replace(case, about=about)
        return Question(case, survey(case), None)
    has_subject = bool(case.subject or case.place)
    if not has_subject:
        case = replace(case, subject=_declared_name(case))
    question = question_of(case, path, has_subject)
    if question.warning:
        note(question.warning)
    return question


def _is_module(case: Case, path: Path | None) -> bool:
    """Whether it is valid only as one."""
    if path and path.suffix == ".cjs":
        return False
    try:
        return not is_valid(case.source) and is_valid(case.source, "module")
    except CannotJudge:
        # There is no tree to ask.
        tokens = rough_tokens(f"\n{case.source}")
        return any(
            before.endswith("\n") and word in ("import", "export") for before, word in pairwise(tokens)
        )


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

        for _, case in Selection(paths, ids=(text,)):
            return case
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
    if suffix == ".mjs":
        return Case("snippet", text, goal="module")
    return Case("snippet", text)


def _declared_name(case: Case) -> str | None:
    """Whoever checks `function f() {}` means f, not the undefined that it completes with."""
    try:
        statements = parse(case.source, case.goal).body
    except (InvalidSyntax, CannotJudge):
        return None
    statements = [node for node in statements if node.type != "EmptyStatement" and not node.directive]
    has_value = any(node.type in ("ExpressionStatement", "ExportDefaultDeclaration") for node in statements)
    if has_value or not statements:
        return None
    last = statements[-1].declaration or statements[-1]
    if last.declarations:
        last = last.declarations[-1]
    name: str | None = last.id and last.id.name
    return name
