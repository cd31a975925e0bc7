"""Confirming that a binary is the engine it seems to be, and finding what it lacks."""

import re
from collections.abc import Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path

from harness.engines.builds import package_version
from harness.engines.discovery import Candidate, Request
from harness.engines.engine import Engine
from harness.engines.modes import Mode
from harness.errors import EngineUnusable, note
from harness.language.builtins import PRESENCE_TESTS
from harness.language.features import FEATURES, MODULE_FEATURES
from harness.language.hosts import TOP_LEVEL_FEATURES
from harness.runner.attempt import Attempt
from harness.runner.batch import Runner
from harness.runner.observation import Observation
from harness.runner.process import MIN_STARTUP_SECONDS, Ending, supervise
from harness.runner.program import MODULE_WAYS, VALUE, Program, Way
from harness.runner.workspace import MARK_VARIABLE
from harness.text import shorten

LOADER_PROBE = Program(Way.FILE, "$fndiff.value = 0", measures=VALUE)

_FILE_LOADER = "file-loader"

_MAX_RIDER_SIZE = 10_000

# The last is a check of the driver itself: an engine that cannot carry ASCII there and back is of no use.
_HANDSHAKE = (
    Program(Way.SCRIPT, "$fndiff.identity()", measures=VALUE),
    Program(Way.EVAL, '"a\\\\" + "\\n"', measures=VALUE),
)


@dataclass(frozen=True)
class Probed:
    request: Request
    engine: Engine | None = None
    problem: str | None = None  # with neither, the engine is not installed
    answered: dict[str, Observation] = field(default_factory=dict)  # for the snippet, if it rode along


def probe_all(
    requests: Sequence[Request],
    workspace: Path,
    mode: str,
    timeout: float,
    features: Collection[str] | None = None,
    snippet: Program | None = None,
) -> list[Probed]:
    """`features` limits the probes to those that a command's few cases need.

    The probes, and a `snippet` that any batch could hold, ride with the handshake to save a start.
    """
    probes = _feature_probes(mode, features)
    if snippet and (timeout < MIN_STARTUP_SECONDS or not _can_ride(snippet)):
        snippet = None  # it would get more time than was asked for
    timeout = max(timeout, MIN_STARTUP_SECONDS)
    pool = ThreadPoolExecutor(4)
    try:
        return list(pool.map(lambda request: _probe(request, workspace, probes, snippet, timeout), requests))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _can_ride(program: Program) -> bool:
    return (
        program.way in (Way.SCRIPT, Way.EVAL) and not program.alone and len(program.inline) <= _MAX_RIDER_SIZE
    )


def _probe(
    request: Request, workspace: Path, probes: dict[str, Program], snippet: Program | None, timeout: float
) -> Probed:
    problem = stranger = None
    riders = [*filter(_can_ride, probes.values()), *([snippet] if snippet else [])]
    for candidate in request.candidates:
        try:
            runner = _confirm(request, candidate, workspace, timeout, riders)
            lacks = _lacks(runner, probes)
            if _FILE_LOADER in lacks:  # it can still read a case as a part of the driver's file
                runner = Runner(replace(runner.engine, inlines=True), workspace, timeout)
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
        return Probed(request, replace(runner.engine, lacks=lacks), answered=answered)
    if request.is_required:
        problem = problem or stranger or f"engine {request.label} is not installed; {request.how_to_get}"
    return Probed(request, problem=problem)


def _lacks(runner: Runner, probes: dict[str, Program]) -> frozenset[str]:
    """Only a clean "no" counts. After a probe's death the cases run, and show the crash themselves."""
    lacks, engine = set(), runner.engine
    if engine.inlines:
        probes = _feature_probes(Mode.BATCH, probes)
    if (engine.inlines or engine.definition.modules_alone) and "modules" in probes:  # each costs a start
        (answer,) = runner.observe([probes["modules"]])
        runner.answered = {**runner.answered, probes["modules"].inline: answer}
        if "throws" in answer:
            lacks = {name for name, probe in probes.items() if probe.way in MODULE_WAYS}
    names = [name for name in probes if name not in lacks]
    for name, answer in zip(names, runner.observe([probes[name] for name in names]), strict=True):
        answer = answer.get("alone", answer)
        if "died" in answer:
            said = f", saying: {shorten(answer['output'], 200)}" if answer["output"] else ""
            note(f"on the probe for {name}, engine {runner.engine.label} {answer['detail']}{said}")
        elif "value" not in answer:
            lacks.add(name)
    return frozenset(lacks)


def _confirm(
    request: Request, candidate: Candidate, workspace: Path, timeout: float, riders: list[Program]
) -> Runner:
    engine = Engine(
        request.label,
        request.option,
        request.definition,
        candidate.executable,
        candidate.packages,
        candidate.tool,
        inlines=bool(request.definition.compile),
    )
    package = package_version(engine)
    runner, attempt = _shake_hands(engine, workspace, timeout, riders)
    if not engine.inlines and any("throws" in seen for seen in attempt.observations[: len(_HANDSHAKE)]):
        runner, attempt = _shake_hands(replace(engine, inlines=True), workspace, timeout, riders)  # no eval
    identity, echo, *answers = attempt.observations  # fewer than the riders, if it died on one
    if echo.get("value") != "a\\\n":
        raise EngineUnusable(f"engine {engine.label} ({engine.executable}) cannot evaluate a string: {echo}")
    if (version := identity.get("value")) is None:
        raise EngineUnusable(
            f"engine {engine.label}: {engine.executable} runs JavaScript, but is another engine"
        )
    definition = engine.definition
    version = version or package or _version(engine, engine.executable, definition.version_args, workspace)
    if engine.tool and (own := _version(engine, engine.tool, definition.compile_version, workspace)):
        version = f"{own} on {version or 'its shell'}"
    evaluates_modules = (attempt.hello or {}).get("evaluates_modules", False)
    engine = replace(runner.engine, version=version, evaluates_modules=evaluates_modules)
    return Runner(
        engine, workspace, timeout, {rider.inline: seen for rider, seen in zip(riders, answers, strict=False)}
    )


def _shake_hands(
    engine: Engine, workspace: Path, timeout: float, riders: list[Program]
) -> tuple[Runner, Attempt]:
    # It may not know the optional flags, or be too small to load the riders.
    for uses_flags, aboard in product(
        (True, False)[: 1 + bool(engine.definition.optional_flags)], [[]] if engine.inlines else (riders, [])
    ):
        runner = Runner(replace(engine, uses_optional_flags=uses_flags), workspace, timeout)
        attempt = runner.attempt([*_HANDSHAKE, *aboard])
        if attempt.hello is not None or (not aboard and attempt.death and attempt.death.kind != Ending.EXIT):
            break
        if engine.definition.browser and attempt.death and attempt.death.kind == Ending.TIMEOUT:
            break  # neither is why a page does not load, and each try is a long wait
    if attempt.hello is None or len(attempt.observations) < len(_HANDSHAKE):
        raise runner.unusable(attempt)
    return runner, attempt


def _version(engine: Engine, program: str, arguments: tuple[str, ...], workspace: Path) -> str:
    definition = engine.definition
    if not arguments:
        return ""
    environment = engine.environment(workspace) | {MARK_VARIABLE: str(workspace)}
    environment = {name: value.replace("{profile}", str(workspace)) for name, value in environment.items()}
    output = supervise([program, *arguments], environment, workspace, b"\0end", 1, MIN_STARTUP_SECONDS)
    match = re.search(definition.version_pattern, (output.stdout + output.stderr).decode(errors="replace"))
    return match[match.lastindex or 0] if match else ""


def _feature_probes(mode: str, wanted: Collection[str] | None) -> dict[str, Program]:
    """Probes go the way that cases go, since a loader may take other syntax than eval does."""
    script, module = (Way.FILE, Way.MODULE_FILE) if mode == Mode.FILE else (Way.SCRIPT, Way.MODULE)
    probes = {
        name: Program(script, feature.probe, measures=VALUE, needs_top_level=name in TOP_LEVEL_FEATURES)
        for name, feature in FEATURES.items()
    }
    probes |= {
        name: Program(module, feature.probe, measures=VALUE) for name, feature in MODULE_FEATURES.items()
    }
    for name, test in (PRESENCE_TESTS | {"eval": '(0, eval)("1")'}).items():  # some have only a stub
        probes[f"builtin:{name}"] = Program(Way.SCRIPT, f"if (!({test})) throw 0", measures=VALUE)
    if wanted is not None:
        probes = {name: probe for name, probe in probes.items() if name in wanted}
    if mode == Mode.FILE:
        probes[_FILE_LOADER] = LOADER_PROBE
    return probes
