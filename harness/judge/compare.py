"""The verdict on one observation."""

import re
from functools import lru_cache

from harness.judge import editions
from harness.judge.source_text import diagnose
from harness.judge.values import judge_value, wrong
from harness.judge.verdict import PASS, Judgement, Verdict, fail
from harness.oracle.expectation import Expectation, Stage, number_to_json
from harness.oracle.native_function import BAD_NAME, parse_native_function, shows_initial_name
from harness.report.wording.deaths import death_phrase
from harness.runner.observation import (
    Died,
    FunctionSeen,
    Observation,
    Thrown,
    Unsupported,
    ValueSeen,
    error_of,
    text_of,
)

_VARIABLE_PARTS = re.compile(r"""(?<!\w)(['"`]).*?\1(?!\w)|\d+|[^ -~]+""")
_ADDRESS = re.compile(r"\b(?:0x[0-9a-f]+|[0-9a-f]{8,})\b", re.IGNORECASE)
_STUMBLED_ON = re.compile(r"(?:, got|nexpected token) '([^\w']+|async|let|of)'")
_POSITION = re.compile(r"\s*(?:\(|at |in )?\b(?:line|col|position):? \d.*|^[^ ]*:\d+(?::\d+)?:? ?|\n[\s\S]*")


def unsupported(cause: str) -> Judgement:
    return Judgement(Verdict.UNSUPPORTED, None, cause)


def judge(
    expected: Expectation,
    actual: Observation,
    source: str,
    edition: str = "latest",
    hides_source: bool = False,
) -> Judgement:
    if isinstance(actual, Died):
        return death(actual)
    if isinstance(actual, Unsupported):
        return unsupported(actual.reason)
    if not expected.form:
        return PASS  # nothing is known against it; `check` shows such answers without a verdict
    if expected.disputed:
        return Judgement(Verdict.DISPUTED, None, expected.disputed)
    if expected.topic:
        return _judge_topic(expected, actual, edition)
    if expected.throws:
        return _judge_error(expected, actual)
    if isinstance(actual, Thrown):
        is_proxy_then = edition != "latest" and expected.form == "proxy" and actual.stage == Stage.TO_STRING
        return PASS if is_proxy_then and actual.error == "TypeError" else _unexpected_error(expected, actual)
    if not isinstance(actual, FunctionSeen):
        actual = FunctionSeen()
    first = (
        PASS
        if actual.text is not None and actual.text == expected.text
        else _judge_text(expected, actual, source, edition, hides_source)
    )
    faults = _object_faults(expected, actual, edition)
    if first.verdict == Verdict.FAIL:
        return first._replace(also=tuple(faults))
    if faults:
        return Judgement(Verdict.FAIL, *faults[0], tuple(faults[1:]))
    if expected.disputed_length and first is PASS and _is_other_length(expected, actual):
        return Judgement(Verdict.DISPUTED, None, expected.disputed_length)
    return first


def _judge_topic(expected: Expectation, actual: Observation, edition: str) -> Judgement:
    if edition != "latest":
        return unsupported(f"the oracle knows {edition}'s rule for the text only")
    thrown = error_of(actual)
    if thrown == expected.throws:
        return (
            PASS if thrown else judge_value(expected, actual.value if isinstance(actual, ValueSeen) else None)
        )
    if isinstance(actual, Thrown) and thrown == "SyntaxError":
        return _unexpected_error(expected, actual)
    if expected.throws:
        reason = general_message(expected.reason) or "this case"
        return wrong(expected, f"throws {thrown or 'nothing'} instead of {expected.throws} for {reason}")
    assert isinstance(actual, Thrown)
    return wrong(expected, f"throws {thrown}: {general_message(actual.message)}".removesuffix(": "))


def _judge_text(
    expected: Expectation, actual: FunctionSeen, source: str, edition: str, hides_source: bool
) -> Judgement:
    text = text_of(actual)
    if expected.text is None and expected.native is None:
        return PASS  # only `name` or `length` is known
    if text is None:
        return fail("native-syntax" if expected.text is None else "reprinted", "`toString` returns no string")
    judgement = None if expected.text is None else diagnose(expected.text, text, source, expected.form)
    if judgement is None or (judgement.kind == "source-hidden" and hides_source):
        judgement = _judge_native(expected, text, actual)
    return (
        editions.judge_text(edition, expected, text)
        if judgement is not PASS and edition != "latest"
        else judgement
    )


def death(actual: Died) -> Judgement:
    verdict = Verdict.TIMEOUT if actual.death.kind == "timeout" else Verdict.CRASH
    if actual.alone:
        return Judgement(
            verdict, "in-company", f"{death_phrase(actual.death)}, but only in company with earlier cases"
        )
    if not actual.is_repeatable:
        return Judgement(
            verdict, "in-company", f"{death_phrase(actual.death)} once in company, and not when run again"
        )
    said = actual.output if actual.death.kind in ("exit", "signal") else ""
    words = general_message(_ADDRESS.sub("0", re.sub(r"\S*/", "", said)))
    return Judgement(
        verdict, actual.death.kind.value, death_phrase(actual.death) + (f": {words}" if words else "")
    )


@lru_cache(maxsize=4096)
def general_message(message: str) -> str:
    """An error message without the names and positions that vary from case to case."""
    if stumbled := _STUMBLED_ON.search(message):  # what was expected instead depends on the surroundings
        return f"unexpected `{stumbled[1]}`"
    return _VARIABLE_PARTS.sub("\u2026", _POSITION.sub("", message)).strip()[:120]


def _judge_error(expected: Expectation, actual: Observation) -> Judgement:
    thrown = error_of(actual)
    if isinstance(actual, Thrown) and thrown == expected.throws and expected.stage in (None, actual.stage):
        return PASS
    if (
        isinstance(actual, Thrown)
        and thrown == expected.throws
        and Stage.SETTLE in (expected.stage, actual.stage)
    ):
        if expected.stage == Stage.SETTLE:
            return fail("wrong-error", f"{thrown} is thrown, and should reject the promise")
        return fail("wrong-error", f"{thrown} rejects a promise, and should be thrown")
    if isinstance(actual, Thrown) and thrown == "SyntaxError":
        return _unexpected_error(expected, actual)
    if expected.throws == "SyntaxError" and (
        not isinstance(actual, Thrown) or actual.stage == Stage.TO_STRING
    ):
        return fail("accepts-invalid", general_message(expected.reason) or "a pinned SyntaxError")
    about = (
        "a receiver that is not callable"
        if expected.stage == Stage.TO_STRING
        else general_message(expected.reason)
    )
    return fail(
        "wrong-error", f"{thrown or 'no error'} instead of {expected.throws} for {about or 'this case'}"
    )


def _unexpected_error(expected: Expectation, actual: Thrown) -> Judgement:
    message = general_message(actual.message)
    error = actual.error + (f": {message}" if message else "")
    if actual.stage == Stage.TO_STRING:
        return fail("wrong-error", f"`toString` throws {error}")
    if actual.error == "SyntaxError":
        return fail("rejects-valid", message or "SyntaxError")
    return fail("wrong-error", f"unexpected {error}")


def _judge_native(expected: Expectation, text: str, actual: FunctionSeen) -> Judgement:
    shown = parse_native_function(text)
    is_renamed = isinstance(expected.native, str) and expected.name != expected.native
    if (
        isinstance(expected.native, str)
        and is_renamed
        and (shown.fault or not shows_initial_name(shown.name, expected.native))
    ):
        current = actual.name
        if shown.fault == BAD_NAME or (not shown.fault and shown.name in (current, "")):
            return fail("native-name", "a built-in shows its current `name`, not its initial name")
    if shown.fault:
        origin = expected.form if shown.fault == BAD_NAME else "function without source"
        return fail("native-syntax", f"{origin}: {shown.fault}")
    if not isinstance(expected.native, str) or shows_initial_name(shown.name, expected.native):
        return PASS
    which = "an anonymous built-in" if not expected.native else f"a {expected.form}"
    if expected.form == "pinned":
        which = "a native function"
    if shown.name and "[Symbol." in expected.native:
        which = "a symbol-keyed built-in"
    return fail("native-name", f"{which} shows {'another name' if shown.name else 'no name'}")


def _is_other_length(expected: Expectation, actual: FunctionSeen) -> bool:
    return expected.length is not None and actual.length != number_to_json(expected.length)


def _object_faults(expected: Expectation, actual: FunctionSeen, edition: str) -> list[tuple[str, str]]:
    """The kind and cause of each, so that none hides another."""
    faults = []
    # ES5 had no `name`; ES2015 left that of an anonymous function to the implementation.
    checks_name = edition == "latest" or (edition == "es2015" and bool(expected.name))
    if expected.name is not None and checks_name and (name := actual.name) != expected.name:
        how = "is empty" if not name else "is wrong" if expected.name else "is not empty"
        cause = (
            "is not a string"
            if not isinstance(name, str)
            else f"{how}; it comes from {expected.named_by or 'the pin'}"
        )
        faults.append(("name", f"`name` {cause}"))
    is_later_rule = edition != "latest" and expected.text is None  # these lengths changed over the years
    if _is_other_length(expected, actual) and not (is_later_rule or expected.disputed_length):
        faults.append(("length", f"`length` is wrong; it comes from {expected.counted_by or 'the pin'}"))
    if edition == "es5" and expected.form in ("getter", "setter"):
        return faults  # accessors were ordinary functions then
    if expected.has_prototype is not None and actual.has_prototype != expected.has_prototype:
        how = "lacks its" if expected.has_prototype else "has an"
        faults.append(("prototype", f"{_with_article(expected.form)} {how} own `prototype`"))
    if edition == "es2015" and "generator" in expected.form:
        return faults  # generators were constructors until ES2016
    if actual.is_constructor not in (None, expected.is_constructor):
        how = "is not" if expected.is_constructor else "is"
        faults.append(("constructor", f"{_with_article(expected.form)} {how} a constructor"))
    if actual.call:
        faults.append(("class-call", f"calling a class gives {actual.call}, not a TypeError"))
    return faults


def _with_article(form: str) -> str:
    noun = "getter or setter" if form in ("getter", "setter") else form.removeprefix("dynamic ")
    return f"{'an' if noun[:1] == 'a' else 'a'} {noun}"
