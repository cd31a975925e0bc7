"""One file that holds the driver and its programs as code, for a compile step or an engine without eval.

Most programs become the body of a function, so that many share a file. One that could tell the difference
stands at the top level, where nothing can catch what it throws: the shell's own report has to tell.
"""

import re
from collections.abc import Sequence
from contextlib import suppress

from harness.errors import CannotJudge
from harness.language.parser import InvalidSyntax, parse
from harness.language.scopes import declared_names, free_names
from harness.oracle.expectation import Stage
from harness.oracle.footprints import end_of_prologue
from harness.report.wording.deaths import death_phrase
from harness.runner.complaints import Said
from harness.runner.death import Death, Ending
from harness.runner.observation import (
    Observation,
    Parsed,
    Thrown,
    Unsupported,
)
from harness.runner.program import FILE_WAYS, MODULE_WAYS, Program
from harness.text import shorten

# The count is for a faulty lexer, which may run two programs together. They are arguments, since
# a function in an array literal makes njs 0.7 turn the literal of its index into a string.
_START = """
;(function () {
if (arguments.length !== %d) throw new SyntaxError("a program does not end where it should");
%s
$fndiff.start(arguments);
})(
%s
);
"""
# A tool leaves alone the names that a direct eval could see, as it does those of the top level.
_KEEP_NAMES = '\n;if ($fndiff.never) eval("");'
_GUARD_THREW = re.compile(r"ReferenceError\b.*\$fndiff")
_PLACE = re.compile(r"(?: in | at )?\bdriver\.\w+(?::\d+)+:?")
# Higher exit statuses tell of a panic, a signal or a missing program.
_ORDINARY_FAILURES = range(1, 100)


def inlined(driver: str, programs: Sequence[Program], file_name: str, keeps_names: bool) -> str:
    top = next((program for program in programs if program.is_top_level), None)
    if top and top.is_invalid:
        return top.text  # anything added might cure it
    bodies = []
    for program in programs:
        if program is top:
            bodies.append("null")
        else:
            bodies.append(_as_function(program, keeps_names))
    start = _START % (len(programs), driver, ",\n".join(bodies))
    if top is None:
        return start
    text, resume = with_value(top), "$fndiff.resume();"
    if top.way in MODULE_WAYS:
        resume = f'import * as $fndiffSelf from "./{file_name}"; $fndiff.resume($fndiffSelf);'
    place = end_of_prologue(text)
    return f"{text[:place]}{start}{text[place:]}\n;{resume}\n"


def _as_function(program: Program, keeps_names: bool) -> str:
    body = re.sub(r"\A#!", "//", with_value(program))
    if keeps_names:
        body += _KEEP_NAMES
    return f"function () {{\n{body}\n}}"


def with_value(program: Program) -> str:
    """A program that was meant to be evaluated hands over its value, as a file does."""
    text = program.text
    if program.subject is not None and program.way in MODULE_WAYS:  # once its namespace is known
        return f"{text}\n;$fndiff.value = () => ({program.subject}\n);"
    if program.subject is not None:
        return f"{text}\n;$fndiff.value = ({program.subject}\n);"
    if program.way not in FILE_WAYS | MODULE_WAYS and not program.hands_over_value:
        with suppress(InvalidSyntax, CannotJudge, IndexError):
            last = parse(text).body[-1]
            if last.type == "ExpressionStatement" and last.directive != "use strict":
                start, end = last.range
                return f"{text[:start]};$fndiff.value = ({text[start:end].removesuffix(';')}\n);{text[end:]}"
    return text


def refusal(death: Death, said: Said) -> Observation | None:
    """What a step that failed says of its input; None if the step itself broke down."""
    if death.status not in _ORDINARY_FAILURES or said.tells_of_breakdown():
        return None
    return refused((said.complaint() or said.text).strip() or death_phrase(death))


def refused(words: str) -> Observation:
    return Thrown("SyntaxError", Stage.PARSE, f"the compile step: {_plain(words)}")


def uncaught(program: Program, driver: str, has_begun: bool, death: Death, said: Said) -> Observation | None:
    """What the end of a shell says of the one program in its file; None if that was a crash."""
    report, complaint = said.uncaught_error(), said.complaint()
    if death.kind != Ending.EXIT:
        return None
    if program.is_invalid:  # it has no driver, so its guard throws a ReferenceError
        if _GUARD_THREW.search(said.text) or (not report and death.status == 0):
            return Parsed()
    elif program.is_top_level and not has_begun:
        hidden = _hidden_name(program, driver)
        if hidden:
            return Unsupported(f"in one file with the driver, the case's `{hidden}` hides the host's")
    if report and (program.is_top_level or not has_begun):
        name, message = report
    elif complaint and not has_begun and death.status in _ORDINARY_FAILURES:
        name, message = "SyntaxError", complaint
    else:
        return None
    return Thrown(name, Stage.EVALUATE if has_begun else Stage.PARSE, _plain(message))


def _plain(message: str) -> str:
    """A line number would count the driver's lines too."""
    return shorten(" ".join(_PLACE.sub("", message).split()), 300)


def _hidden_name(program: Program, driver: str) -> str | None:
    try:
        own = declared_names(parse(program.text, program.goal))
        return min(free_names(parse(driver)).intersection(own), default=None)
    except (InvalidSyntax, CannotJudge):
        return None
