"""The verdict on one observation."""

from harness.judge import editions
from harness.judge.diagnoses import NewerThanEdition, NoText, Quoted
from harness.judge.errors import judge_death, judge_error
from harness.judge.function_object import has_other_length, object_failures
from harness.judge.native_text import judge_native_text
from harness.judge.source_text import diagnose
from harness.judge.values import judge_value
from harness.judge.verdict import PASS, Judgement, Verdict, fail, unsupported
from harness.oracle.expectation import Expectation, Spelled, Stage
from harness.runner.observation import Died, FunctionSeen, Observation, Thrown, Unsupported, ValueSeen

__all__ = ["judge", "unsupported"]


def judge(
    expected: Expectation,
    actual: Observation,
    source: str,
    edition: str = "latest",
    hides_source: bool = False,
) -> Judgement:
    if isinstance(actual, Died):
        return judge_death(actual)
    if isinstance(actual, Unsupported):
        return unsupported(actual.reason)
    if not expected.form:
        return PASS  # nothing is known against it; `check` shows such answers without a verdict
    if expected.disputed:
        return Judgement(Verdict.DISPUTED, None, Quoted(expected.disputed))
    if expected.topic and edition != "latest":
        return unsupported(NewerThanEdition(edition))
    if edition != "latest" and _refuses_a_proxy(expected, actual):
        return PASS
    if expected.throws or isinstance(actual, Thrown):
        return judge_error(expected, actual)
    if expected.topic:
        return judge_value(expected, actual.value if isinstance(actual, ValueSeen) else Spelled("no value"))
    function = actual if isinstance(actual, FunctionSeen) else FunctionSeen()
    return _judge_function(expected, function, source, edition, hides_source)


def _refuses_a_proxy(expected: Expectation, actual: Observation) -> bool:
    """As `toString` had to, before ES2019."""
    is_refusal = isinstance(actual, Thrown) and (actual.error, actual.stage) == ("TypeError", Stage.TO_STRING)
    return is_refusal and expected.form == "proxy"


def _judge_function(
    expected: Expectation, actual: FunctionSeen, source: str, edition: str, hides_source: bool
) -> Judgement:
    of_text = _judge_text(expected, actual, source, edition, hides_source)
    failures = object_failures(expected, actual, edition)
    if of_text.verdict is Verdict.FAIL:
        return of_text._replace(also=tuple(failures))
    if failures:
        first, *others = failures
        return Judgement(Verdict.FAIL, first.kind, first.diagnosis, tuple(others))
    if expected.disputed_length and of_text is PASS and has_other_length(expected, actual):
        return Judgement(Verdict.DISPUTED, None, Quoted(expected.disputed_length))
    return of_text


def _judge_text(
    expected: Expectation, actual: FunctionSeen, source: str, edition: str, hides_source: bool
) -> Judgement:
    text = actual.text
    if expected.text is None and expected.native is None:
        return PASS  # only `name` or `length` is known
    if not isinstance(text, str):
        return fail("native-syntax" if expected.text is None else "reprinted", NoText())
    if text == expected.text:
        return PASS
    if expected.text is None:
        judgement = judge_native_text(expected, text, actual)
    else:
        judgement = diagnose(expected.text, text, source, expected.form)
        if judgement.kind == "source-hidden" and hides_source:
            judgement = judge_native_text(expected, text, actual)
    if judgement is PASS or edition == "latest":
        return judgement
    return editions.judge_text(edition, expected, text)
