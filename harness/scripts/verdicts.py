"""The verdicts on what one engine showed of one script."""

from collections import defaultdict
from collections.abc import Iterator

from harness.engines.modes import Mode
from harness.judge import compare
from harness.judge.diagnoses import Quoted
from harness.judge.verdict import Answer, Verdict
from harness.language.functions import FunctionSyntax
from harness.oracle.expectation import Expectation, Stage
from harness.pipeline.examiner import Examiner
from harness.runner.observation import (
    FunctionSeen,
    Observation,
    Thrown,
    ValueSeen,
)
from harness.scripts.known import KnownTexts
from harness.scripts.making import MadeFunction, make_functions
from harness.scripts.matching import Identity, Matcher
from harness.scripts.messages import Portrait
from harness.scripts.recording import Recording
from harness.scripts.script import Script
from harness.scripts.shown import PROPERTIES, Describer, Shown, describe_dynamic
from harness.scripts.source import Source

_NOT_CALLABLE = Expectation(throws="TypeError", stage=Stage.TO_STRING, form="not callable")


class ScriptJudge:
    def __init__(self, script: Script, examiner: Examiner, recording: Recording) -> None:
        self._examiner, self._recording = examiner, recording
        self._known = KnownTexts(script, recording.messages)
        self._matcher = Matcher(self._known, self._make_functions)
        self._describer = Describer(self._known, self._matcher)

    def answers(self) -> Iterator[tuple[Shown, Answer]]:
        messages, places = self._recording.messages, set()
        for portrait in messages.shown:
            shown = self._describer.describe(portrait)
            places.add(shown.place)
            yield shown, self._judge_shown(shown, portrait)
        if self._recording.route and self._known.main.reach.properties_read:
            yield from (pair for pair in self._own_functions() if pair[0].place not in places)
        for listing in messages.listings:
            if keys := self._describer.keys(listing.portrait):
                yield keys, self._judge(keys, ValueSeen(listing.keys))
        for actual in messages.receivers:
            shown = Shown(_NOT_CALLABLE, "a receiver that is not callable")
            yield shown, self._judge(shown, actual)
        for call in messages.dynamic_calls:
            shown = describe_dynamic(call.parts)
            if shown.expected.throws or isinstance(call.actual, Thrown):
                yield shown, self._judge(shown, call.actual)

    def _make_functions(self, source: Source) -> list[MadeFunction]:
        route = self._recording.route
        mode = route.mode if route else Mode.BATCH
        return make_functions(source, self._examiner, self._recording.engine, mode=mode)

    def _own_functions(self) -> Iterator[tuple[Shown, Answer]]:
        """No hook sees a read of `name` or `length`, so those of every function are judged, apart."""
        reach, changed = self._known.main.reach, defaultdict[FunctionSyntax, set[str]](set)
        for portrait in self._recording.messages.redefined:
            if identity := self._matcher.identify(portrait):
                changed[identity.function] |= portrait.redefined
        deleted = {key for key in PROPERTIES if reach.may_delete([key])}
        for source in self._known.own:
            for function, made in self._matcher.made(source).items():
                apart = made.answer.actual
                if not isinstance(apart, FunctionSeen):
                    continue
                shown = self._describer.from_source(Identity(source, function))
                shown.text, shown.expected.text = shown.expected.text, None
                if "name" in shown.unknown and made.expected.name and made.answer.verdict == Verdict.PASS:
                    shown.expected.name = made.expected.name  # a key such as [Symbol.iterator]
                    del shown.unknown["name"]
                for key in PROPERTIES:
                    if key in deleted | changed[function] or _may_replace_its_own(function):
                        shown.forget(key, "the script redefined it")
                answer = self._judge(shown, FunctionSeen(name=apart.name, length=apart.length))
                if answer.verdict == Verdict.PASS and reach.properties_read <= shown.unknown.keys():
                    answer.verdict, answer.diagnosis = Verdict.UNSUPPORTED, Quoted(shown.doubts)
                yield shown, answer

    def _judge(self, shown: Shown, actual: Observation) -> Answer:
        engine = self._recording.engine
        judgement = self._examiner.judge(engine, shown.expected, actual, shown.context)
        if not shown.expected.form:
            judgement = compare.unsupported(shown.doubts)
        return Answer(engine.label, *judgement, actual)

    def _judge_shown(self, shown: Shown, portrait: Portrait) -> Answer:
        answer = self._judge(shown, portrait.actual)
        if answer.verdict != Verdict.PASS:
            return answer
        if "text" in shown.unknown:
            answer.verdict = Verdict.UNSUPPORTED
        if shown.unknown:
            answer.diagnosis = Quoted(shown.doubts)
        elif self._recording.messages.has_replaced_to_string:
            answer.diagnosis = Quoted("the script has replaced `toString`; the engine's own was judged")
        return answer


def _may_replace_its_own(function: FunctionSyntax) -> bool:
    """A class that is made apart lacks a static member whose key only the running script knows."""
    members = function.node.body.body if function.form == "class" else ()
    keys = [member.key for member in members if member.static and member.computed]
    return any(not (key.object and key.object.name == "Symbol") for key in keys)
