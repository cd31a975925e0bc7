"""The verdict on the text of a function without source."""

from harness.judge.diagnoses import BuiltIn, NativeName, NativeSyntax, ShowsCurrentName
from harness.judge.verdict import PASS, Judgement, fail
from harness.oracle.expectation import Expectation
from harness.oracle.native_function import NativeFlaw, parse_native_function, shows_initial_name
from harness.runner.observation import FunctionSeen


def judge_native_text(expected: Expectation, text: str, actual: FunctionSeen) -> Judgement:
    shown = parse_native_function(text)
    initial_name = expected.native
    if shown.fault is NativeFlaw.BAD_NAME:
        if isinstance(initial_name, str) and expected.name != initial_name:
            return fail("native-name", ShowsCurrentName())
        return fail("native-syntax", NativeSyntax(shown.fault, expected.form))
    if shown.fault:
        return fail("native-syntax", NativeSyntax(shown.fault))
    if not isinstance(initial_name, str) or shows_initial_name(shown.name, initial_name):
        return PASS
    if expected.name != initial_name and shown.name in (actual.name, ""):
        return fail("native-name", ShowsCurrentName())
    built_in = _sort_of(expected.form, initial_name, shown.name)
    return fail("native-name", NativeName(built_in, shows_a_name=bool(shown.name)))


def _sort_of(form: str, initial_name: str, shown_name: str) -> BuiltIn:
    if shown_name and "[Symbol." in initial_name:
        return BuiltIn.SYMBOL_KEYED
    if form == "pinned":
        return BuiltIn.PINNED
    if not initial_name:
        return BuiltIn.ANONYMOUS
    if form == "built-in accessor":
        return BuiltIn.ACCESSOR
    return BuiltIn.PLAIN
