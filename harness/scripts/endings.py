"""How a script ended, and whether that is the script's doing or the engine's."""

import signal
from typing import NamedTuple

from harness.judge import compare
from harness.judge.verdict import FAILURES, PASS, Judgement
from harness.language.hosts import COMMONJS_NAMES
from harness.language.parser import is_valid
from harness.language.scopes import declared_names
from harness.oracle.expectation import Expectation, Stage
from harness.oracle.footprints import GUARD, end_of_prologue
from harness.report.wording.deaths import death_phrase
from harness.runner.attempt import Attempt
from harness.runner.death import Death, Ending
from harness.runner.observation import (
    Observation,
    Thrown,
    Unsupported,
    ValueSeen,
    error_of,
)
from harness.runner.program import Measure, Program, Way
from harness.scripts.messages import Messages
from harness.scripts.routes import Launch, Route
from harness.scripts.script import Script
from harness.scripts.source import Source

_RUNS = Expectation(text="", form="file")
# What a fault in a program raises. Any other signal was sent by someone.
_FAULT_SIGNALS = frozenset(
    {
        signal.SIGABRT,
        signal.SIGBUS,
        signal.SIGFPE,
        signal.SIGILL,
        signal.SIGSEGV,
        signal.SIGSYS,
        signal.SIGTRAP,
    }
)
_WAYS_TO_EXIT = frozenset({"exit", "exitCode", "quit", "reallyExit", "terminate"})


class ScriptEnding(NamedTuple):
    judgement: Judgement = PASS
    seen: Observation | None = None

    @property
    def failed(self) -> bool:
        return self.judgement.verdict in FAILURES

    @classmethod
    def own(cls, what: str, said: str = "", seen: Observation | None = None) -> "ScriptEnding":
        """Of the script's own doing, and no fault of the engine."""
        return cls(compare.unsupported(f"{what}: {said}" if said else what), seen)

    @classmethod
    def fault(cls, seen: Observation) -> "ScriptEnding":
        return cls(compare.judge(_RUNS, seen, ""), seen)

    @classmethod
    def of_compile_step(cls, failure: Attempt, script: Script) -> "ScriptEnding":
        """A bundler also refuses a script whose imports it cannot find."""
        seen = failure.died()
        if isinstance(seen, Thrown) and (
            script.source.reach.uses_loader or not _is_valid_alone(script.source)
        ):
            return cls.own("it does not compile", seen.message, seen)
        return cls.fault(seen)


def ending_of(
    script: Script, attempt: Attempt, messages: Messages, launch: Launch, route: Route
) -> ScriptEnding:
    """Of an attempt in which the recorder was the first program, and the script the second."""
    if not attempt.observations or not isinstance(attempt.observations[0], ValueSeen):
        first = attempt.observations[0] if attempt.observations else attempt.died()
        if attempt.outcome and _is_rejected(script, launch, route):
            return ScriptEnding.fault(first)
        said = attempt.last_words
        if isinstance(first, Thrown):
            said = first.message or said
        elif isinstance(first, Unsupported):
            said = first.reason
        return ScriptEnding.own("it cannot start under fndiff's recorder", said)
    seen = attempt.observations[1] if len(attempt.observations) > 1 else None
    if not isinstance(seen, Thrown) and messages.uncaught:
        seen = messages.uncaught
    death = attempt.death
    if death and death.signal in _FAULT_SIGNALS and not _may_raise_a_signal(script.source):
        return ScriptEnding.fault(attempt.died())
    if death and death.kind != Ending.EXIT:
        return ScriptEnding.own(f"it {_how_it_died(death)}", seen=attempt.died())
    if isinstance(seen, Unsupported):
        return ScriptEnding.own(seen.reason, seen=seen)
    if not isinstance(seen, Thrown) and (not death or death.status == 0):
        return ScriptEnding()
    if not (messages.shown or messages.has_returned) and _is_rejected(script, launch, route):
        message = seen.message if isinstance(seen, Thrown) else attempt.last_words
        return ScriptEnding.fault(Thrown("SyntaxError", Stage.EVALUATE, message))
    if isinstance(seen, Thrown):
        return ScriptEnding.own(f"it throws {seen.error}", seen.message, seen)
    assert death
    # A shell reports a module's exception, and a promise that nothing handles, by its exit status.
    has_run_to_its_end = messages.has_returned or (route != Route.MAIN and bool(seen))
    if has_run_to_its_end or script.is_module or _may_exit(script.source):
        return ScriptEnding.own(f"it {death_phrase(death)}", attempt.last_words, attempt.died())
    return ScriptEnding.fault(attempt.died())


def _how_it_died(death: Death) -> str:
    if death.kind == Ending.SIGNAL:
        return f"was {death_phrase(death)}"
    return death_phrase(death)


def _may_raise_a_signal(source: Source) -> bool:
    """It takes the id of its process for that, or a function of the host's."""
    reach = source.reach
    knows_its_process = not reach.keys.isdisjoint({"pid", "getpid"}) or "kill" in reach.keys
    aborts = "abort" in reach.keys and ("process" in reach.host_names or reach.uses_loader)
    return knows_its_process or aborts or "crash" in reach.host_names


def _may_exit(source: Source) -> bool:
    """What it loads may exit too."""
    reach = source.reach
    return not _WAYS_TO_EXIT.isdisjoint(reach.keys | reach.host_names) or any(reach.specifiers())


def _is_valid_alone(source: Source) -> bool:
    """A CommonJS module may `return`, and no other script."""
    return source.goal == "module" or is_valid(source.text)


def _is_rejected(script: Script, launch: Launch, route: Route) -> bool:
    """Whether the engine refuses to parse a valid script. A first statement keeps any of it from running."""
    source = script.source
    if any(node.source for node in source.tree.body) or not _is_valid_alone(source):
        return False  # what it imports would run first
    # The specification too has a SyntaxError for a name that the loader has declared.
    is_name_taken = not set(declared_names(source.tree)).isdisjoint(COMMONJS_NAMES)
    way = Way.EVAL
    if script.is_module:
        way = Way.MODULE_FILE
    elif route in (Route.MAIN, Route.COPIED) and not is_name_taken:
        way = Way.FILE
    place = end_of_prologue(launch.text)
    guarded = Program(way, launch.text[:place] + GUARD + launch.text[place:], measures=(Measure.ONLY_PARSED,))
    answers = launch.launcher.attempt([guarded]).observations
    return bool(answers) and error_of(answers[0]) == "SyntaxError"
