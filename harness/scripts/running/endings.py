"""How a script ended, and whether that is the script's doing or the engine's."""

import signal
from dataclasses import dataclass
from enum import Enum, auto

from harness.judge import compare
from harness.judge.diagnoses import Diagnosis, Quoted
from harness.judge.script_diagnoses import ScriptDies, ScriptThrows, Snag, Snagged
from harness.judge.verdict import PASS, Judgement, unsupported
from harness.language.hosts import COMMONJS_NAMES
from harness.language.parser import is_valid
from harness.language.scopes import declared_names
from harness.language.tree import Node
from harness.oracle.expectation import Expectation, Stage
from harness.oracle.footprints import GUARD, end_of_prologue
from harness.runner.attempt import Attempt
from harness.runner.death import Ending
from harness.runner.observation import (
    Observation,
    Thrown,
    Unsupported,
    ValueSeen,
    error_of,
)
from harness.runner.program import Measure, Program, Way
from harness.scripts.reach import key_of
from harness.scripts.running.messages import Messages
from harness.scripts.running.routes import Launch, Route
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


class How(Enum):
    RETURNED = auto()  # it ran to its end
    NOT_STARTED = auto()
    THREW = auto()
    EXITED = auto()  # with a status that tells of an exception, or of a promise that nothing handles
    STOPPED = auto()  # it ended itself early, or was ended
    FAULT = auto()  # the engine's


@dataclass(frozen=True)
class ScriptEnding:
    how: How = How.RETURNED
    judgement: Judgement = PASS
    seen: Observation | None = None

    @property
    def failed(self) -> bool:
        return self.how is How.FAULT

    @property
    def why(self) -> Diagnosis:
        """For any ending but that of a script that has returned."""
        assert self.judgement.diagnosis
        return self.judgement.diagnosis

    @classmethod
    def own(cls, how: How, why: Diagnosis, seen: Observation | None = None) -> "ScriptEnding":
        """Of the script's own doing, and no fault of the engine."""
        return cls(how, unsupported(why), seen)

    @classmethod
    def fault(cls, seen: Observation) -> "ScriptEnding":
        return cls(How.FAULT, compare.judge(_RUNS, seen, ""), seen)

    @classmethod
    def of_compile_step(cls, failure: Attempt, script: Script) -> "ScriptEnding":
        """A bundler also refuses a script whose imports it cannot find."""
        seen = failure.died()
        reach = script.source.reach
        may_be_refused = reach.uses_loader or reach.loads_assert or not _is_valid_alone(script.source)
        if isinstance(seen, Thrown) and may_be_refused:
            return cls.own(How.NOT_STARTED, Snagged(Snag.NOT_COMPILED, seen.message), seen)
        return cls.fault(seen)


def ending_of(
    script: Script, attempt: Attempt, messages: Messages, launch: Launch, route: Route
) -> ScriptEnding:
    """Of an attempt in which the recorder was the first program, and the script the second."""
    if not attempt.observations or not isinstance(attempt.observations[0], ValueSeen):
        return _without_recorder(script, attempt, launch, route)
    seen = None
    if len(attempt.observations) > 1:
        seen = attempt.observations[1]
    if not isinstance(seen, Thrown) and messages.uncaught:
        seen = messages.uncaught.seen
    death = attempt.death
    if death and death.signal in _FAULT_SIGNALS and not _may_raise_a_signal(script.source):
        return ScriptEnding.fault(attempt.died())
    if death and death.kind != Ending.EXIT and not isinstance(seen, Thrown):
        return ScriptEnding.own(How.STOPPED, ScriptDies(death), attempt.died())
    if isinstance(seen, Unsupported):
        return ScriptEnding.own(How.NOT_STARTED, Quoted(seen.reason), seen)
    # Where the shell itself starts the script, the second program only stands in for it.
    has_returned = messages.has_returned or (route != Route.MAIN and seen is not None)
    if not isinstance(seen, Thrown) and (not death or death.status == 0):
        return _without_error(script, messages, has_returned)
    has_run = bool(messages.trace) or (messages.has_returned and not isinstance(seen, Thrown))
    if not has_run and _is_rejected(script, launch, route):
        message = seen.message if isinstance(seen, Thrown) else attempt.last_words
        return ScriptEnding.fault(Thrown("SyntaxError", Stage.EVALUATE, message))
    if isinstance(seen, Thrown):
        return ScriptEnding.own(How.THREW, ScriptThrows(seen.error, seen.message), seen)
    assert death
    # A shell reports a module's exception, and a promise that nothing handles, by its exit status.
    may_have_rejected = death.status == 1 and _makes_promises(script.source)
    if has_returned or script.is_module or may_have_rejected or _may_exit(script.source):
        return ScriptEnding.own(How.EXITED, ScriptDies(death, attempt.last_words), attempt.died())
    return ScriptEnding.fault(attempt.died())


def _without_recorder(script: Script, attempt: Attempt, launch: Launch, route: Route) -> ScriptEnding:
    first = (attempt.observations or [attempt.died()])[0]
    if attempt.outcome and _is_rejected(script, launch, route):
        return ScriptEnding.fault(first)
    said = attempt.last_words
    if isinstance(first, Thrown):
        said = first.message or said
    elif isinstance(first, Unsupported):
        said = first.reason
    return ScriptEnding.own(How.NOT_STARTED, Snagged(Snag.NO_RECORDER, said))


def _without_error(script: Script, messages: Messages, has_returned: bool) -> ScriptEnding:
    if messages.has_endless_timers:
        return ScriptEnding.own(How.STOPPED, Snagged(Snag.ENDLESS_TIMERS))
    must_say_done = script.test262 is not None and "async" in script.test262.flags
    if must_say_done and not any(asserted.helper == "$DONE" for asserted in messages.assertions):
        return ScriptEnding.own(How.STOPPED, Snagged(Snag.NEVER_DONE))
    if has_returned or not _may_exit(script.source) or _exits_only_at_its_end(script.source):
        return ScriptEnding()
    return ScriptEnding.own(How.STOPPED, Snagged(Snag.EARLY_EXIT))


def _exits_only_at_its_end(source: Source) -> bool:
    calls = [
        node
        for node in source.nodes
        if node.callee and (node.callee.name or key_of(node.callee)) in _WAYS_TO_EXIT
    ]
    calls = [call for call in calls if not (call.arguments and call.arguments[0].value)]  # the status was 0
    last = _last_expressions(source.tree)
    return bool(calls) and all(call in last for call in calls)


def _last_expressions(node: Node | None) -> list[Node]:
    """Those after which the statement has nothing left to do."""
    if node is None:
        return []
    match node.type:
        case "Program" | "BlockStatement" if node.body:
            return _last_expressions(node.body[-1])
        case "IfStatement":
            return _last_expressions(node.consequent) + _last_expressions(node.alternate)
        case "TryStatement" if not node.finalizer:
            return _last_expressions(node.block) + _last_expressions(node.handler.body)
        case "ExpressionStatement":
            return [node.expression]
    return []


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


def _makes_promises(source: Source) -> bool:
    return "Promise" in source.reach.free_names or any(node.isAsync for node in source.nodes)


def _is_valid_alone(source: Source) -> bool:
    """Whether that is certain. A CommonJS module may `return`, and no other script."""
    return not source.refusal and (source.goal == "module" or is_valid(source.text))


def _is_rejected(script: Script, launch: Launch, route: Route) -> bool:
    """Whether the engine refuses to parse a valid script. A first statement keeps any of it from running."""
    source = script.source
    if script.includes or any(node.source for node in source.tree.body) or not _is_valid_alone(source):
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
