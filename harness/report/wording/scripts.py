"""The diagnoses of a user's script in words."""

from collections import defaultdict
from itertools import takewhile

from harness.judge import script_diagnoses as d
from harness.judge.diagnoses import Diagnosis
from harness.report.wording.deaths import death_phrase
from harness.runner.death import Death, Ending
from harness.text import shorten

_LONGEST_VALUE = 300
_SNAGS = {
    d.Snag.SHOWS_NOTHING: "as it runs, the script prints nothing, asserts nothing and shows no function",
    d.Snag.PRINTS_NOTHING_FIXED: "what the script prints is the engine's choice, or cannot be looked into",
    d.Snag.NOT_SHOWN_THERE: "its run of the script has nothing that matches this",
    d.Snag.NOT_AT_ITS_PATH: "this engine cannot run it at its own path",
    d.Snag.NO_RECORDER: "it cannot start under fndiff's recorder",
    d.Snag.NOT_COMPILED: "it does not compile",
    d.Snag.ONLY_COMPILED: "the shell runs only compiled code",
    d.Snag.ENDLESS_TIMERS: "its timers never end",
    d.Snag.NEVER_DONE: "it never calls $DONE",
    d.Snag.WAITS_FOR_EVER: "a function is left waiting, and no assertion is reached",
    d.Snag.EARLY_EXIT: "it exits before its end",
    d.Snag.REPLACED_TO_STRING: "the script has replaced `toString`; the engine's own was judged",
}
_CAUSES = {
    d.Cause.REDEFINED: "the script redefined it",
    d.Cause.COMPUTED_KEY: "its key is computed",
    d.Cause.EVALUATED_AGAIN: "the same text may have been evaluated under another name",
    d.Cause.STATIC_MEMBER: "a static member replaces it",
    d.Cause.TRAP: "a trap of the proxy gives it",
    d.Cause.NO_SOURCE: "it is the host's, or its source cannot be told",
    d.Cause.BEYOND_THE_PARSER: "the parser does not know its syntax",
    d.Cause.NOT_STANDARD: "ECMA-262 does not give it",
    d.Cause.SEVERAL_BUILT_INS: "it may be one of several built-ins",
}


def script_phrase(diagnosis: Diagnosis) -> str | None:
    return _of_failure(diagnosis) or _of_no_verdict(diagnosis)


def _of_failure(diagnosis: Diagnosis) -> str | None:
    match diagnosis:
        case d.WrongOutput(expected, actual):
            return f"it prints {_value(actual, expected)}, and should print {_value(expected, actual)}"
        case d.MissingOutput(expected, ""):
            return f"it ends, and should first print {_value(expected)}"
        case d.MissingOutput(expected, thrown):
            return f"it {_throwing(thrown)}, and should print {_value(expected)}"
        case d.ExtraOutput(actual, ""):
            return f"it prints {_value(actual)}, and should print no more"
        case d.ExtraOutput(actual, thrown):
            return f"it prints {_value(actual)}, and should throw {_value(thrown)}"
        case d.WrongEnding("", thrown):
            return f"it {_throwing(thrown)}, and should run to its end"
        case d.WrongEnding(expected, ""):
            return f"it runs to its end, and should throw {_value(expected)}"
        case d.WrongEnding(expected, thrown):
            return f"it {_throwing(thrown)}, and should throw {_value(expected)}"
        case d.OtherFunction():
            return "it shows another function than it should"
        case d.FalseAssertion(helper, values, message, is_confirmed=False):
            doubt = "the oracle does not get this far, so the script may be what is wrong"
            return f"`{helper}` is false{_compared(values)}{_saying(message)} ({doubt})"
        case d.FalseAssertion(helper, values, message):
            return f"`{helper}` is false{_compared(values)}{_saying(message)}"
        case d.Disagreement():
            return "the engines print different things"
    return None


def _of_no_verdict(diagnosis: Diagnosis) -> str | None:
    match diagnosis:
        case d.Snagged(snag, said):
            return f"{_SNAGS[snag]}{_saying(said)}"
        case d.ScriptThrows(error, message):
            return f"it throws {error}{_saying(message)}"
        case d.ScriptDies(death, said):
            return f"it {_dying(death)}{_saying(said)}"
        case d.OracleStops(reason, ""):
            return f"the oracle stops: {reason}"
        case d.OracleStops(reason, place):
            return f"the oracle stops at {place}: {reason}"
        case d.Unknowable():
            return _unknowable(diagnosis)
        case d.FalseByTheSpecification(place, values):
            return f"{place}: the assertion contradicts the specification: it is false{_compared(values)}"
        case d.AssertsAChoice(helper, values):
            return f"`{helper}` is false{_compared(values)}, but ECMA-262 leaves that value to the engine"
        case d.MayVary(through):
            return f"the engines differ, but so may two runs on one engine, since the script uses `{through}`"
    return None


def _value(spelling: str, other: str = "") -> str:
    """Of two long values, the part at which they begin to differ is kept."""
    common = len(list(takewhile(bool, map(str.__eq__, spelling, other))))
    if len(spelling) > _LONGEST_VALUE and common > _LONGEST_VALUE // 2:
        spelling = f"\u2026{spelling[common - _LONGEST_VALUE // 2 :]}"
    return shorten(spelling, _LONGEST_VALUE) or "an empty line"


def _throwing(thrown: str) -> str:
    if thrown == d.UNSEEN_ERROR:
        return "exits with the status of an error"
    return f"throws {_value(thrown)}"


def _compared(values: tuple[str, ...]) -> str:
    match values:
        case (actual,) if actual != "false":
            return f" for {_value(actual)}"
        case (actual, expected):
            return f" for {_value(actual, expected)} against {_value(expected, actual)}"
    return ""


def _saying(message: str) -> str:
    if not message:
        return ""
    return f": {shorten(message, _LONGEST_VALUE)}"


def _dying(death: Death) -> str:
    if death.kind == Ending.SIGNAL:
        return f"was {death_phrase(death)}"
    return death_phrase(death)


def _unknowable(unknown: d.Unknowable) -> str:
    aspects = defaultdict(list)
    for aspect, cause in (("text", unknown.text), ("name", unknown.name), ("length", unknown.length)):
        if cause:
            aspects[cause].append(aspect)
    return "; ".join(
        f"its {', '.join(some)} cannot be known: {_CAUSES[cause]}" for cause, some in aspects.items()
    )
