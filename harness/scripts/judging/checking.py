"""Running a script on every engine, and judging each run."""

from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial

from harness.corpus.case import Case
from harness.corpus.topics import TOPICS, VALUE
from harness.engines.engine import Engine
from harness.errors import note
from harness.judge.assumptions import Input, excused
from harness.judge.diagnoses import Diagnosis
from harness.judge.script_diagnoses import AssertsAChoice, FalseByTheSpecification, OracleStops, Snag, Snagged
from harness.judge.verdict import ASSERTION, OUTPUT, Answer, Judgement, Verdict, unsupported
from harness.language.features import SLOPPY_MODE
from harness.language.tree import is_strict
from harness.pipeline.examiner import Examiner
from harness.pipeline.setup import Setup
from harness.scripts.following.expected import ExpectedTrace, Moment
from harness.scripts.following.follower import Follower
from harness.scripts.following.plain_shell import completed_by
from harness.scripts.judging.agreement import Printouts
from harness.scripts.judging.assertions import AssertionJudge
from harness.scripts.judging.comparison import Comparison, OutputVerdicts
from harness.scripts.judging.describing import PROPERTIES
from harness.scripts.judging.ending import EndingJudge
from harness.scripts.judging.functions import FunctionJudge
from harness.scripts.judging.lines import LineJudge, holds_only_functions
from harness.scripts.judging.rows import Table
from harness.scripts.judging.subject import ENDING, Judged
from harness.scripts.outcome import Coverage, Outcome
from harness.scripts.running.endings import How, ScriptEnding
from harness.scripts.running.recording import Recording, record
from harness.scripts.script import Script
from harness.scripts.surroundings import Surroundings


def check_script(script: Script, examiner: Examiner, setup: Setup) -> Outcome:
    # One engine after the other, since two runs at once could spoil each other's files.
    recordings = [record(script, examiner, engine) for engine in examiner.engines]
    return _Checker(script, examiner, setup, recordings).outcome()


@dataclass
class _Checker:
    script: Script
    examiner: Examiner
    setup: Setup
    recordings: list[Recording]
    _outcome: Outcome = field(default_factory=Outcome)

    def __post_init__(self) -> None:
        self._table = Table(self.script.source)
        self._follower = Follower(self.script)
        self._obstacle = cache(self._probe)
        self._runs_without_step: dict[str, Recording] = {}

    @cached_property
    def _surroundings(self) -> Surroundings:
        return Surroundings(self.script)

    def outcome(self) -> Outcome:
        outcome = self._outcome
        outcome.printouts = Printouts.of_runs(self.recordings)
        for recording in self.recordings:
            self._blame_a_hang(recording)
            if recording.way or recording.ending.failed:
                self._judge(recording)
            else:
                outcome.obstacles[recording.engine.label] = recording.ending.why
        for row, subject in self._table.rows(self.recordings):
            outcome.rows.append(row)
            outcome.subjects[row.case] = subject
        return outcome

    def _blame_a_hang(self, recording: Recording) -> None:
        ends_elsewhere = any(other.way and other.ending.how is How.RETURNED for other in self.recordings)
        seen = recording.ending.seen
        if seen and recording.hangs and ends_elsewhere and not self.script.source.reach.uses_loader:
            recording.ending = ScriptEnding.fault(seen)

    def _judge(self, recording: Recording) -> None:
        outcome, label = self._outcome, recording.engine.label
        if recording.messages.has_overflowed:
            note(f"on {label}, the script shows more than was recorded")
        expected, outputs = self._judge_outputs(recording)
        functions = self._judge_functions(recording, expected, outputs)
        results = [*functions, *outputs.judged]
        if recording.engine.definition.reprints and any(item.answer.failed for item in results):
            self._excuse_tool(recording, expected, results)
            for item in results:
                item.counts &= not item.is_plain_ending  # something else has gone otherwise than it should
        telling = [item for item in results if item.answer.failed or item.has_passed]
        for item in results:
            # That a script ends well goes without saying, unless there is nothing else to say.
            self._table.add(item, needs_company=item.is_plain_ending and telling != [item])
        # That a tool's shell passes says nothing of the tool.
        if not any(
            self._plain_run(other) is recording
            for other in self.recordings
            if other.engine.definition.has_step
        ):
            outcome.has_passed |= any(item.has_passed for item in results)
        outcome.mistake = outcome.mistake or self._mistake(outputs)
        is_explained = outputs.is_ending_explained or self._must_throw(recording)
        if expected.waits_before_asserting and recording.ending.how is How.RETURNED:
            outcome.stops[label] = Snagged(Snag.WAITS_FOR_EVER)
        elif recording.ending.how not in (How.RETURNED, How.FAULT) and not is_explained:
            outcome.stops[label] = recording.ending.why
        outcome.coverage[label] = self._coverage(recording, expected, outputs)
        outcome.coverage[label].functions = sum(
            item.answer.verdict != Verdict.UNSUPPORTED for item in functions
        )

    def _judge_outputs(self, recording: Recording) -> tuple[ExpectedTrace, OutputVerdicts]:
        """Where a host may read the script in two ways, the one that suits the engine counts."""
        readings = []
        for expected in self._follower.expected_traces(recording, self.examiner.edition):
            is_up_to_the_host = expected.ending is None or expected.ending.is_rejection
            if is_up_to_the_host and recording.engine.definition.has_step:
                expected = self._with_plain_shell(recording, expected)
            obstacle = partial(self._obstacle, recording.engine.option)
            outputs = _compare(Comparison(self.script.source, recording, expected, obstacle))
            readings.append((expected, outputs))
            if expected.ending and not outputs.failures and not outputs.contradiction:
                break
        return min(readings, key=lambda reading: _misfit(*reading))

    def _with_plain_shell(self, recording: Recording, expected: ExpectedTrace) -> ExpectedTrace:
        if not recording.way or self._surroundings.variation():
            return expected
        plain = self._plain_run(recording)
        if plain is None and not self._surroundings.can_reach_the_host():
            plain = self._run_without_step(recording.engine)
        if plain is None or plain.way is None:
            return expected
        return completed_by(plain, expected, self._surroundings.sources)

    def _run_without_step(self, engine: Engine) -> Recording:
        """One run serves every reading of the script."""
        runs = self._runs_without_step
        if engine.label not in runs:
            runs[engine.label] = record(self.script, self.examiner, engine, skips_compile_step=True)
        return runs[engine.label]

    def _plain_run(self, compiled: Recording) -> Recording | None:
        """That of its shell alone, if the user has named that too."""
        return next((run for run in self.recordings if _is_plain_shell_of(run.engine, compiled.engine)), None)

    def _wants_plain_shell(self, recording: Recording) -> bool:
        if not recording.engine.definition.has_step or self._plain_run(recording):
            return False
        return self._surroundings.can_reach_the_host() and not self._surroundings.variation()

    def _judge_functions(
        self, recording: Recording, expected: ExpectedTrace, outputs: OutputVerdicts
    ) -> list[Judged]:
        judge = FunctionJudge(self.script, self.examiner, recording)
        results = list(judge.shown(expected, outputs.printed_functions))
        places = {item.subject.place for item in results}
        is_settled = outputs.failures or outputs.contradiction or any(item.answer.failed for item in results)
        if not (expected.ending and is_settled):
            own = self._own_functions(judge, recording, expected)
            results += [item for item in own if item.subject.place not in places]
        for item in outputs.judged:
            if item.answer.kind in PROPERTIES and judge.is_of_another_function(item.answer):
                item.answer.kind = OUTPUT
        for item in results:
            # Code that the script makes or loads may need more than the engine was probed for.
            obstacle = item.answer.failed and self._obstacle(recording.engine.option, item.subject.needs)
            if obstacle:
                item.answer = Answer.of(item.answer.engine, unsupported(obstacle), item.answer.actual)
        return results

    def _own_functions(
        self, judge: FunctionJudge, recording: Recording, expected: ExpectedTrace
    ) -> list[Judged]:
        """For the reads of `name` and `length` whose values the trace does not show."""
        source = self.script.source
        if not recording.way or not source.reach.properties_read:
            return []
        if expected.ending and (source.reach.has_output or expected.lines):
            read = set(map(source.place, expected.functions_read))
            if not read or recording.engine.definition.reprints:
                return []
            return [item for item in judge.own() if item.answer.failed and item.subject.place in read]
        # A tool treats a function otherwise in its context, and engines that differ do so in something else.
        if recording.engine.translates or self._outcome.printouts.differ:
            return [item for item in judge.own() if item.answer.failed]
        return list(judge.own())

    def _excuse_tool(self, recording: Recording, expected: ExpectedTrace, results: list[Judged]) -> None:
        """For what it documents that it assumes of a program."""
        source = self.script.source
        needs = source.needs | expected.last_moment.needs
        if self._follower.depends_on_sloppy_mode(recording, expected):
            needs |= {SLOPPY_MODE}
        case = Case("script", source.text, goal="module" if self.script.is_module else "script")
        followed = beyond = Input(case, needs)
        if expected.refusal and not self.script.is_module and not is_strict(source.tree.body):
            beyond = Input(case, needs | {SLOPPY_MODE})  # for all that is known
        for item in results:
            answer, kind, given = item.answer, item.answer.kind, followed
            if item.subject.expected.form in (OUTPUT, ASSERTION, ENDING):
                if kind not in (*TOPICS, "rejects-valid"):
                    kind = VALUE  # the tool has seen the question, as in a case about a value
                if item.subject.call is None and kind != "rejects-valid":
                    given = beyond
            judgement = Judgement(answer.verdict, kind, answer.diagnosis, answer.also)
            excuse = excused(recording.engine.definition, judgement, given)
            if excuse.verdict != answer.verdict or kind == answer.kind:
                item.answer = Answer.of(answer.engine, excuse, answer.actual)

    def _probe(self, option: str, needs: frozenset[str]) -> Diagnosis | None:
        if not needs:
            return None
        with replace(self.setup, engines=[option]).start(needs) as examiner:
            return examiner.obstacle(examiner.engines[0], needs)

    def _must_throw(self, recording: Recording) -> bool:
        """A test of test262 may say which error it ends with."""
        header, uncaught = self.script.test262, recording.messages.uncaught
        return bool(header and uncaught and uncaught.class_name == header.error)

    def _mistake(self, outputs: OutputVerdicts) -> Diagnosis | None:
        if outputs.open_assertion:
            return AssertsAChoice(outputs.open_assertion.helper, outputs.open_assertion.spellings)
        wrong = outputs.contradiction
        if wrong and wrong.moment.has_taken_a_choice:
            return AssertsAChoice(wrong.asserted.helper, wrong.asserted.spellings)
        if wrong:
            return FalseByTheSpecification(
                self._place(wrong.moment) or self.script.source.label, wrong.asserted.spellings
            )
        return None

    def _place(self, moment: Moment) -> str:
        if moment.span is None:
            return ""
        return self.script.source.place(moment.span.start)

    def _coverage(self, recording: Recording, expected: ExpectedTrace, outputs: OutputVerdicts) -> Coverage:
        lines = recording.messages.lines
        beyond = lines[outputs.followed_lines :]
        coverage = Coverage(
            lines=len(lines),
            judged_lines=outputs.followed_lines
            - outputs.open_lines
            + sum(holds_only_functions(line, recording) for line in beyond),
            first_open_line=0 if outputs.open_lines else outputs.followed_lines,
            assertions=len(recording.messages.assertions),
            is_ending_judged=expected.ending is not None and not expected.ending.is_rejection,
            is_read_as_module=expected.is_read_as_module,
        )
        if expected.refusal and not expected.ending:
            coverage.limit = OracleStops(expected.refusal.reason, self._place(expected.refusal.moment))
            coverage.wants_plain_shell = self._wants_plain_shell(recording)
        return coverage


def _compare(run: Comparison) -> OutputVerdicts:
    has_printed_rightly = LineJudge(run).judge()
    AssertionJudge(run).judge()
    has_asserted_rightly = not (run.has_a_false_assertion or run.found.contradiction)
    EndingJudge(run).judge(is_on_course=has_printed_rightly and has_asserted_rightly)
    return run.found


def _misfit(expected: ExpectedTrace, outputs: OutputVerdicts) -> tuple[int, bool, bool]:
    return outputs.failures, outputs.contradiction is not None, expected.ending is None


def _is_plain_shell_of(plain: Engine, compiled: Engine) -> bool:
    return not plain.definition.has_step and plain.executable == compiled.executable
