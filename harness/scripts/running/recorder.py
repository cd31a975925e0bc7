"""The program that runs before a user's script, made from templates/recorder/."""

import json
from functools import cache

from harness import resources
from harness.language.builtins import FUNCTION_EXPRESSIONS
from harness.oracle.interpreter import extensions
from harness.runner.program import VALUE, Program, Way
from harness.scripts.reach import PRINTING_FUNCTIONS
from harness.scripts.script import Script
from harness.scripts.suites import ASSERTION_NAMES

# The oracle keeps to the same limits.
MOST_ENTRIES = 5000
MOST_DEPTH = 4
MOST_PARTS = 100
MOST_TIMERS = 1000
JOBS_BETWEEN_TIMERS = 200
# An error shows its message, these if they are defined, and its enumerable keys but for any that engines add.
ERROR_KEYS = ("cause", "errors")
IGNORED_ERROR_KEYS = frozenset({"message", *ERROR_KEYS, *extensions.OF_ERRORS})
PRINTING_METHODS = (
    "log",
    "info",
    "warn",
    "error",
    "debug",
    "dir",
    "table",
    "trace",
    "group",
    "groupCollapsed",
)
SILENT_METHODS = ("groupEnd", "time", "timeEnd", "timeLog", "count", "countReset")

_MOST_FUNCTIONS = 20_000
_PARTS = ("start", "portraits", "hooks", "snapshots", "host", "ending")


@cache
def assertions_text() -> str:
    return (resources.TEMPLATES / "assertions.js").read_text("ascii")


@cache
def _body() -> str:
    return "".join((resources.TEMPLATES / "recorder" / f"{part}.js").read_text("ascii") for part in _PARTS)


def recorder_program(script: Script, then: str = "") -> Program:
    """`then` is code that runs after it."""
    settings = {
        "builtins": list(FUNCTION_EXPRESSIONS.items()),
        "globalNames": sorted(script.global_names),
        "assertionNames": sorted(ASSERTION_NAMES),
        "printingFunctions": sorted(PRINTING_FUNCTIONS),
        "printingMethods": PRINTING_METHODS,
        "silentMethods": SILENT_METHODS,
        "isTest262": script.test262 is not None,
        "loadsAssert": script.source.reach.loads_assert,
        "requiresOnlyAssert": script.source.reach.requires_only_assert,
        "writesToStdout": "stdout" in script.source.reach.keys,
        "asksForCompletion": script.asks_for_completion,
        "errorKeys": ERROR_KEYS,
        "ignoredErrorKeys": dict.fromkeys(sorted(IGNORED_ERROR_KEYS)),
        "mostEntries": MOST_ENTRIES,
        "mostFunctions": _MOST_FUNCTIONS,
        "mostDepth": MOST_DEPTH,
        "mostParts": MOST_PARTS,
        "mostTimers": MOST_TIMERS,
        "jobsBetweenTimers": JOBS_BETWEEN_TIMERS,
    }
    global_object = 'typeof globalThis === "object" ? globalThis : Function("return this")()'
    text = (
        f'(function (global, hook, settings, makeAssertions) {{\n"use strict";\n{_body()}}})'
        f"({global_object}, $fndiff, {json.dumps(settings)},\n{assertions_text()});\n{then}"
    )
    return Program(Way.SCRIPT, text, measures=VALUE, skips_step=True)
