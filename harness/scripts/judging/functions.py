"""The verdicts on the functions that one engine showed in a run of a script."""

from collections import defaultdict
from collections.abc import Iterator

from harness.engines.modes import Mode
from harness.judge.script_diagnoses import Cause, OtherFunction, Snag, Snagged, Unknowable
from harness.judge.verdict import OUTPUT, Answer, Verdict, fail, unsupported
from harness.language.functions import FunctionSyntax
from harness.oracle.expectation import Expectation, Stage
from harness.pipeline.examiner import Examiner
from harness.runner.observation import FunctionSeen, Observation, Thrown, ValueSeen, text_of
from harness.scripts.following.expected import ExpectedFunction, ExpectedTrace
from harness.scripts.judging.describing import PROPERTIES, Describer, describe_dynamic
from harness.scripts.judging.matching import Identity, Matcher
from harness.scripts.judging.relevance import names_asked_about, names_of
from harness.scripts.judging.subject import Judged, Subject
from harness.scripts.known import KnownTexts
from harness.scripts.making.maker import MadeFunction, make_functions
from harness.scripts.running.portrait import Portrait
from harness.scripts.running.recording import Recording
from harness.scripts.running.trace import Converted, Listed, Printed
from harness.scripts.script import Script
from harness.scripts.source import Source

_NOT_CALLABLE = Expectation(throws="TypeError", stage=Stage.TO_STRING, form="not callable")


class FunctionJudge:
    def __init__(self, script: Script, examiner: Examiner, recording: Recording) -> None:
        self._examiner, self._recording, self._messages = examiner, recording, recording.messages
        self._known = KnownTexts(script, recording.messages)
        self._matcher = Matcher(self._known, self._make_functions)
        self._describer = Describer(self._known, self._matcher)

    def shown(self, expected: ExpectedTrace, printed: dict[int, ExpectedFunction]) -> Iterator[Judged]:
        """`printed` gives the oracle's function for a snapshot's id."""
        done = set()
        for portrait, function, is_converted in self._portraits(expected, printed):
            key = (id(portrait), repr(function), is_converted)
            if key not in done:
                done.add(key)
                yield self._judge_shown(portrait, function, is_converted)
        for entry in self._messages.trace:
            keys = isinstance(entry, Listed) and self._describer.keys(entry.portrait)
            if isinstance(entry, Listed) and keys:
                yield self._judge(keys, ValueSeen(",".join(entry.keys)))
        for actual in self._messages.receivers:
            yield self._judge(Subject(_NOT_CALLABLE, "a receiver that is not callable"), actual)
        for call in self._messages.dynamic_calls:
            subject = describe_dynamic(call.parts)
            if subject.expected.throws or isinstance(call.actual, Thrown):
                yield self._judge(subject, call.actual)

    def _portraits(
        self, expected: ExpectedTrace, printed: dict[int, ExpectedFunction]
    ) -> Iterator[tuple[Portrait, ExpectedFunction | None, bool]]:
        """Each with the function that it should be, if that is known, and whether its text was asked for."""
        # A tool's helpers convert functions for ends of their own.
        is_unasked = self._recording.engine.definition.reprints and expected.refusal is None
        for index, entry in enumerate(self._messages.trace):
            if isinstance(entry, Converted) and (index in expected.conversions or not is_unasked):
                yield entry.portrait, expected.conversions.get(index), True
            elif isinstance(entry, Printed):
                for part in (part for value in entry.values for part in value.walk()):
                    if part.portrait:
                        yield part.portrait, printed.get(id(part)), False

    def _judge_shown(
        self, portrait: Portrait, function: ExpectedFunction | None, is_converted: bool
    ) -> Judged:
        if function:
            subject = self._describer.foreseen(function, portrait)
        else:
            subject = self._describer.describe(portrait)
        if self._recording.engine.definition.reprints and not is_converted:
            subject.text, subject.expected.text = subject.expected.text, None
        judged = self._judge(subject, portrait.actual)
        answer = judged.answer
        if answer.failed and function and self._is_another_function(portrait, function):
            judged.answer = Answer.of(answer.engine, fail(OUTPUT, OtherFunction()), portrait.actual)
        if answer.verdict != Verdict.PASS:
            return judged
        if "text" in subject.unknown:
            answer.verdict = Verdict.UNSUPPORTED
        if subject.unknown:
            answer.diagnosis = Unknowable(**subject.unknown)
        elif self._messages.has_replaced_to_string:
            answer.diagnosis = Snagged(Snag.REPLACED_TO_STRING)
        return judged

    def _is_another_function(self, portrait: Portrait, function: ExpectedFunction) -> bool:
        """Whether the engine has shown another function rightly, rather than this one wrongly."""
        main, text = self._known.main, text_of(portrait.actual)
        own = main.function_at(function.start)
        if not own or not text or text == function.expectation.text or not any(main.with_text(text)):
            return False
        return text_of(self._matcher.made(main)[own].answer.actual) == function.expectation.text

    def is_of_another_function(self, answer: Answer) -> bool:
        """Whether a wrong `name` or `length` that was printed is the right one of some other function."""
        if not isinstance(answer.actual, ValueSeen) or not answer.actual.value:
            return False
        made = self._matcher.made(self._known.main).values()
        values = [getattr(item.expected, answer.kind or "") for item in made]
        return answer.actual.value in values and not any(item.answer.failed for item in made)

    def own(self) -> Iterator[Judged]:
        """No hook sees a read of `name` or `length`, so those of every function are judged, apart."""
        reach = self._known.main.reach
        changed: dict[FunctionSyntax, set[str]] = defaultdict(set)
        for portrait in self._messages.redefined:
            identity = self._matcher.identify(portrait)
            if identity:
                changed[identity.function] |= portrait.redefined
        deleted = {key for key in PROPERTIES if reach.may_delete([key])}
        names = {function: some for source in self._known.own for function, some in names_of(source).items()}
        asked = names_asked_about(self._known.main, self._recording, set().union(*names.values()))
        for source in self._known.own:
            for function, made in self._matcher.made(source).items():
                if isinstance(made.answer.actual, FunctionSeen):
                    judged = self._judge_own(Identity(source, function), made, deleted | changed[function])
                    if judged.answer.verdict != Verdict.PASS or asked & names[function]:
                        yield judged

    def _judge_own(self, identity: Identity, made: MadeFunction, changed: set[str]) -> Judged:
        apart = made.answer.actual
        assert isinstance(apart, FunctionSeen)
        subject = self._describer.from_source(identity)
        subject.text, subject.expected.text = subject.expected.text, None
        if "name" in subject.unknown and made.expected.name and made.answer.verdict == Verdict.PASS:
            subject.expected.name = made.expected.name  # a key such as [Symbol.iterator]
            del subject.unknown["name"]
        for key in PROPERTIES:
            if key in changed or _may_replace_its_own(identity.function):
                subject.forget(key, Cause.REDEFINED)
        judged = self._judge(subject, FunctionSeen(name=apart.name, length=apart.length))
        if (
            judged.answer.verdict == Verdict.PASS
            and self._known.main.reach.properties_read <= subject.unknown.keys()
        ):
            judged.answer = Answer.of(
                judged.answer.engine, unsupported(Unknowable(**subject.unknown)), judged.answer.actual
            )
        return judged

    def _make_functions(self, source: Source) -> list[MadeFunction]:
        mode = Mode.BATCH
        if self._recording.way:
            mode = self._recording.way.route.mode
        return make_functions(source, self._examiner, self._recording.engine, mode=mode)

    def _judge(self, subject: Subject, actual: Observation) -> Judged:
        engine = self._recording.engine
        judgement = self._examiner.judge(engine, subject.expected, actual, subject.context)
        if not subject.expected.form:
            judgement = unsupported(Unknowable(**subject.unknown))
        return Judged(subject, Answer.of(engine.label, judgement, actual))


def _may_replace_its_own(function: FunctionSyntax) -> bool:
    """A class that is made apart lacks a static member whose key only the running script knows."""
    if function.form != "class":
        return False
    keys = [member.key for member in function.node.body.body if member.static and member.computed]
    return any(not (key.object and key.object.name == "Symbol") for key in keys)
