"""Confirming that a binary is the engine it seems to be, and finding what it lacks."""

import itertools
import re
from collections.abc import Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.engines.builds import package_version
from harness.engines.discovery import Candidate, Request
from harness.engines.engine import Engine
from harness.engines.modes import Mode
from harness.engines.packages import version_of
from harness.errors import EngineUnusable, note
from harness.language.builtins import PRESENCE_TESTS
from harness.language.features import FEATURES, MODULE_FEATURES, PROMISE_JOBS
from harness.language.hosts import TOP_LEVEL_FEATURES
from harness.report.wording.deaths import death_phrase
from harness.runner.attempt import Attempt
from harness.runner.batch import Runner, unusable
from harness.runner.death import Ending
from harness.runner.executor import Executor
from harness.runner.executors import executor_for
from harness.runner.observation import (
    Died,
    Observation,
    Thrown,
    ValueSeen,
    string_of,
)
from harness.runner.process import MARK_VARIABLE, MIN_STARTUP_SECONDS, supervise
from harness.runner.program import MODULE_WAYS, VALUE, Measure, Program, Way
from harness.text import shorten

LOADER_PROBE = Program(Way.FILE, "$fndiff.value = 0", measures=VALUE)

_FILE_LOADER = "file-loader"

_MAX_EXTRA_CHARACTERS = 10_000

# The last is a check of the driver itself: an engine that cannot carry ASCII there and back is of no use.
_HANDSHAKE = (
    Program(Way.SCRIPT, "$fndiff.identity()", measures=VALUE),
    Program(Way.EVAL, '"a\\\\" + "\\n"', measures=VALUE),
)
_THROUGH_THE_TOOL = Program(Way.SCRIPT, '"a" + "b"', measures=VALUE)


@dataclass(frozen=True)
class Probed:
    request: Request
    engine: Engine | None = None
    problem: str | None = None  # with neither, the engine is not installed
    answered: dict[str, Observation] = field(default_factory=dict)  # the snippet, if it ran already


def probe_all(
    requests: Sequence[Request],
    workspace: Path,
    mode: str,
    timeout: float,
    features: Collection[str] | None = None,
    snippet: Program | None = None,
) -> list[Probed]:
    """`features` limits the probes to those that a command's few cases need.

    The probes, and a `snippet` that any batch could hold, run in the handshake's process to save a start.
    """
    probes = _feature_probes(mode, features)
    if snippet and (timeout < MIN_STARTUP_SECONDS or not _fits_in_handshake(snippet)):
        snippet = None  # it would get more time than was asked for
    timeout = max(timeout, MIN_STARTUP_SECONDS)
    pool = ThreadPoolExecutor(4)
    try:
        return list(pool.map(lambda request: _probe(request, workspace, probes, snippet, timeout), requests))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _fits_in_handshake(program: Program) -> bool:
    return (
        program.way in (Way.SCRIPT, Way.EVAL)
        and not program.alone
        and len(program.inline) <= _MAX_EXTRA_CHARACTERS
    )


def _probe(
    request: Request, workspace: Path, probes: dict[str, Program], snippet: Program | None, timeout: float
) -> Probed:
    problem = stranger = None
    extras = list(filter(_fits_in_handshake, probes.values()))
    if snippet:
        extras.append(snippet)
    for candidate in request.candidates:
        try:
            runner = _confirm(request, candidate, workspace, timeout, extras)
            lacks = _lacks(runner, probes)
            if _FILE_LOADER in lacks:  # it can still read a case as a part of the driver's file
                runner = Runner(
                    executor_for(replace(runner.executor.engine, inlines=True), workspace, timeout)
                )
                lacks = _lacks(runner, probes)
        except EngineUnusable as error:
            if candidate.is_certain:
                problem = problem or str(error)
            stranger = stranger or str(error)
            continue
        if problem:
            note(f"{problem}; using {candidate.executable}")
        answered = {
            entry: seen for entry, seen in runner.answered.items() if snippet and entry == snippet.inline
        }
        return Probed(request, replace(runner.executor.engine, lacks=lacks), answered=answered)
    if request.is_required:
        problem = problem or stranger or f"engine {request.label} is not installed; {request.how_to_get}"
    return Probed(request, problem=problem)


def _lacks(runner: Runner, probes: dict[str, Program]) -> frozenset[str]:
    """Only a clean "no" counts. After a probe's death the cases run, and show the crash themselves."""
    lacks, executor = set(), runner.executor
    if not executor.loads_in_place:
        probes = _feature_probes(Mode.BATCH, probes)
    if "modules" in probes and executor.needs_own_process(probes["modules"]):  # each costs a start
        (answer,) = runner.observe([probes["modules"]])
        runner.answered = {**runner.answered, probes["modules"].inline: answer}
        if isinstance(answer, Thrown):
            lacks = {name for name, probe in probes.items() if probe.way in MODULE_WAYS}
    names = [name for name in probes if name not in lacks]
    for name, answer in zip(names, runner.observe([probes[name] for name in names]), strict=True):
        if isinstance(answer, Died) and answer.alone:
            answer = answer.alone
        if isinstance(answer, Died) and name == PROMISE_JOBS and answer.death.kind == Ending.EXIT:
            lacks.add(name)  # it left with the driver's job still in the queue
        elif isinstance(answer, Died):
            said = f", saying: {shorten(answer.output, 200)}" if answer.output else ""
            note(
                f"on the probe for {name}, engine {executor.engine.label} {death_phrase(answer.death)}{said}"
            )
        elif not isinstance(answer, ValueSeen):
            lacks.add(name)
    return frozenset(lacks)


def _confirm(
    request: Request, candidate: Candidate, workspace: Path, timeout: float, extras: list[Program]
) -> Runner:
    engine = Engine(
        request.label,
        request.option,
        request.definition,
        candidate.executable,
        candidate.packages,
        candidate.tool,
    )
    package = package_version(engine)
    if engine.uses_adapter or (engine.definition.compile and engine.definition.reprints):
        runner = _confirm_tool(engine, package, workspace, timeout, extras)
    else:
        engine = replace(engine, inlines=bool(engine.definition.compile))
        runner = _confirm_shell(engine, package, workspace, timeout, extras)
    engine = runner.executor.engine
    own = _tool_version(engine, workspace)
    if own:
        engine = replace(engine, version=f"{own} on {engine.version or 'its shell'}")
    return Runner(executor_for(engine, workspace, timeout), runner.answered)


def _confirm_tool(
    engine: Engine, package: str, workspace: Path, timeout: float, extras: list[Program]
) -> Runner:
    """The shell is confirmed by itself. It tells which built-ins there are, and which syntax there is not."""
    probes = {extra.inline: extra for extra in extras if extra.measures == VALUE}
    try:
        shell = _confirm_shell(engine.without_step(), package, workspace, timeout, list(probes.values()))
    except EngineUnusable:
        if engine.uses_adapter:
            raise
        # The shell takes nothing but the step's output.
        return _confirm_shell(replace(engine, inlines=True), package, workspace, timeout, [])
    engine = replace(shell.executor.engine, definition=engine.definition, tool=engine.tool, translates=True)
    executor = executor_for(engine, workspace, timeout)
    # A tool may load most of itself only for its first file.
    attempt = executor_for(engine, workspace, 3 * timeout).attempt([_THROUGH_THE_TOOL])
    if attempt.death:
        raise unusable(engine, attempt)
    if attempt.observations != [ValueSeen("ab")]:
        result = attempt.observations[0].to_json()
        raise EngineUnusable(f"engine {engine.label}: what its tool makes of a plain script gives {result}")
    answered = {}
    for entry, seen in shell.answered.items():
        is_beyond_the_shell = isinstance(seen, Thrown) and not engine.definition.lowers
        if probes[entry].skips_step or is_beyond_the_shell:  # a tool may drop a probe that does nothing
            answered[entry] = seen
    return Runner(executor, answered)


def _confirm_shell(
    engine: Engine, package: str, workspace: Path, timeout: float, extras: list[Program]
) -> Runner:
    executor, attempt = _shake_hands(engine, workspace, timeout, extras)
    has_no_eval = any(isinstance(seen, Thrown) for seen in attempt.observations[: len(_HANDSHAKE)])
    if has_no_eval and not engine.inlines:
        executor, attempt = _shake_hands(replace(engine, inlines=True), workspace, timeout, extras)
    identity, echo, *answers = attempt.observations  # fewer than the extras, if it died on one
    if string_of(echo) != "a\\\n":
        raise EngineUnusable(
            f"engine {engine.label} ({engine.executable}) cannot evaluate a string: {echo.to_json()}"
        )
    version = string_of(identity)
    if version is None:
        raise EngineUnusable(
            f"engine {engine.label}: {engine.executable} runs JavaScript, but is another engine"
        )
    definition = engine.definition
    version = version or package or _version(engine, engine.executable, definition.version_args, workspace)
    evaluates_modules = (attempt.hello or {}).get("evaluates_modules", False)
    engine = replace(executor.engine, version=version, evaluates_modules=evaluates_modules)
    answered = {extra.inline: seen for extra, seen in zip(extras, answers, strict=False)}
    return Runner(executor_for(engine, workspace, timeout), answered)


def _shake_hands(
    engine: Engine, workspace: Path, timeout: float, extras: list[Program]
) -> tuple[Executor, Attempt]:
    """The engine may not know the optional flags, or be too small to load the extra programs."""
    executors = [executor_for(engine, workspace, timeout)]
    if engine.definition.optional_flags:
        executors.append(executor_for(replace(engine, uses_optional_flags=False), workspace, timeout))
    loads = [extras, []]
    if executors[0].one_can_spoil_a_batch:
        loads = [[]]
    for executor, load in itertools.product(executors, loads):
        attempt = executor.attempt([*_HANDSHAKE, *load])
        if attempt.hello is not None:
            break
        ending = attempt.death and attempt.death.kind
        if ending != Ending.EXIT and not load:
            break
        if ending == Ending.TIMEOUT and executor.is_slow_to_start:
            break  # neither is why a page does not load, and each try is a long wait
    if attempt.hello is None or len(attempt.observations) < len(_HANDSHAKE):
        raise unusable(engine, attempt)
    return executor, attempt


def _tool_version(engine: Engine, workspace: Path) -> str:
    if not engine.tool:
        return ""
    if Path(engine.tool).is_dir():
        return version_of(Path(engine.tool))
    return _version(engine, engine.tool, engine.definition.compile_version, workspace)


def _version(engine: Engine, program: str, arguments: tuple[str, ...], workspace: Path) -> str:
    definition = engine.definition
    if not arguments:
        return ""
    environment = engine.environment(workspace) | {MARK_VARIABLE: str(workspace)}
    environment = {name: value.replace("{profile}", str(workspace)) for name, value in environment.items()}
    output = supervise([program, *arguments], environment, workspace, b"\0end", 1, MIN_STARTUP_SECONDS)
    match = re.search(definition.version_pattern, (output.stdout + output.stderr).decode(errors="replace"))
    if not match:
        return ""
    return match[match.lastindex or 0]


def _feature_probes(mode: str, wanted: Collection[str] | None) -> dict[str, Program]:
    """Probes go the way that cases go, since a loader may take other syntax than eval does."""
    script, module = Way.SCRIPT, Way.MODULE
    if mode == Mode.FILE:
        script, module = Way.FILE, Way.MODULE_FILE
    probes = {
        name: Program(script, feature.probe, measures=VALUE, needs_top_level=name in TOP_LEVEL_FEATURES)
        for name, feature in FEATURES.items()
    }
    probes[PROMISE_JOBS] = replace(probes[PROMISE_JOBS], measures=(Measure.ONLY_PRIMITIVE,))
    probes |= {
        name: Program(module, feature.probe, measures=VALUE) for name, feature in MODULE_FEATURES.items()
    }
    for name, test in (PRESENCE_TESTS | {"eval": '(0, eval)("1")'}).items():  # some have only a stub
        probes[f"builtin:{name}"] = Program(
            Way.SCRIPT, f"if (!({test})) throw 0", measures=VALUE, skips_step=True
        )
    if wanted is not None:
        probes = {name: probe for name, probe in probes.items() if name in wanted}
    if mode == Mode.FILE:
        probes[_FILE_LOADER] = LOADER_PROBE
    return probes
