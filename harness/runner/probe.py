"""Confirming that a binary is the engine it seems to be, and finding what it lacks."""

import re
from collections.abc import Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from harness.engines.builds import package_version
from harness.engines.discovery import Candidate, Request
from harness.engines.engine import Engine
from harness.errors import EngineUnusable, note
from harness.language.builtins import PRESENCE_TESTS
from harness.language.features import FEATURES, MODULE_FEATURES
from harness.runner.batch import Observation, Runner
from harness.runner.process import MIN_STARTUP_SECONDS, supervise
from harness.runner.program import VALUE, Program
from harness.runner.workspace import MARK_VARIABLE
from harness.text import shorten

FILE_LOADER = "file-loader"

# The handshake must stay small enough for any engine to load.
_MAX_RIDERS = 50
_MAX_RIDER_SIZE = 10_000

# The last is a check of the driver itself: an engine that cannot carry ASCII there and back is of no use.
_HANDSHAKE = (
    Program("script", "$fndiff.identity()", measures=VALUE),
    Program("eval", '"a\\\\" + "\\n"', measures=VALUE),
)


@dataclass(frozen=True)
class Probed:
    request: Request
    engine: Engine | None = None
    problem: str | None = None  # with neither, the engine is not installed


def probe_all(
    requests: Sequence[Request],
    workspace: Path,
    mode: str,
    timeout: float,
    features: Collection[str] | None = None,
    snippet: Program | None = None,
) -> list[Probed]:
    """`features` limits the probes to those that a command's few cases need.

    A few probes, and a `snippet` that any batch could hold, ride with the handshake to save a start.
    """
    probes = _feature_probes(mode, features)
    riders = list(probes.values()) if len(probes) <= _MAX_RIDERS else []
    if snippet and timeout >= MIN_STARTUP_SECONDS:  # or it would get more time than was asked for
        riders.append(snippet)
    riders = list(filter(_can_ride, riders))
    timeout = max(timeout, MIN_STARTUP_SECONDS)
    pool = ThreadPoolExecutor(4)
    try:
        return list(pool.map(lambda request: _probe(request, workspace, probes, riders, timeout), requests))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _can_ride(program: Program) -> bool:
    return program.how in ("script", "eval") and not program.alone and len(program.inline) <= _MAX_RIDER_SIZE


def _probe(
    request: Request, workspace: Path, probes: dict[str, Program], riders: list[Program], timeout: float
) -> Probed:
    problem = stranger = None
    for candidate in request.candidates:
        try:
            engine = _confirm(request, candidate, workspace, timeout, riders)
            seen = Runner(engine, workspace, timeout).observe(list(probes.values()))
        except EngineUnusable as error:
            if candidate.is_certain:
                problem = problem or str(error)
            stranger = stranger or str(error)
            continue
        if problem:
            note(f"{problem}; using {engine.executable}")
        return Probed(request, replace(engine, lacks=_lacks(engine, dict(zip(probes, seen, strict=True)))))
    if request.is_required:
        problem = problem or stranger or f"engine {request.label} is not installed; {request.how_to_get}"
    return Probed(request, problem=problem)


def _lacks(engine: Engine, answers: dict[str, Observation]) -> frozenset[str]:
    """Only a clean "no" counts. After a probe's death the cases run, and show the crash themselves."""
    lacks = set()
    for name, answer in answers.items():
        answer = answer.get("alone", answer)
        if "died" in answer:
            said = f", saying: {shorten(answer['output'], 200)}" if answer["output"] else ""
            note(f"on the probe for {name}, engine {engine.label} {answer['detail']}{said}")
        elif "value" not in answer:
            lacks.add(name)
    return frozenset(lacks)


def _confirm(
    request: Request, candidate: Candidate, workspace: Path, timeout: float, riders: list[Program]
) -> Engine:
    engine = Engine(
        request.label, request.option, request.definition, candidate.executable, candidate.packages
    )
    package = package_version(engine)
    programs = [*_HANDSHAKE, *riders]
    attempt = Runner(engine, workspace, timeout).attempt(programs)
    refused = attempt.hello is None and attempt.death is not None and attempt.death.kind == "exit"
    if refused and request.definition.optional_flags:
        engine = replace(engine, uses_optional_flags=False)
        attempt = Runner(engine, workspace, timeout).attempt(programs)
    if attempt.hello is None or len(attempt.observations) < len(_HANDSHAKE):
        raise Runner(engine, workspace, timeout).unusable(attempt)
    version, echo = (observation.get("value") for observation in attempt.observations[: len(_HANDSHAKE)])
    if echo != "a\\\n":
        raise EngineUnusable(
            f"engine {engine.label} ({engine.executable}) cannot evaluate a string: {attempt.observations[1]}"
        )
    if version is None:
        raise EngineUnusable(
            f"engine {engine.label}: {engine.executable} runs JavaScript, but is another engine"
        )
    answers = attempt.observations[len(_HANDSHAKE) :]  # fewer than the riders, if it died on one
    return replace(
        engine,
        version=version or package or _version(engine, workspace),
        evaluates_modules=attempt.hello.get("evaluates_modules", False),
        observed={rider.inline: answer for rider, answer in zip(riders, answers, strict=False)},
    )


def _version(engine: Engine, workspace: Path) -> str:
    definition = engine.definition
    if not definition.version_args:
        return ""
    environment = engine.environment(workspace) | {MARK_VARIABLE: str(workspace)}
    command = [engine.executable, *definition.version_args]
    output = supervise(command, environment, workspace, b"\0end", 1, MIN_STARTUP_SECONDS)
    match = re.search(definition.version_pattern, (output.stdout + output.stderr).decode(errors="replace"))
    return match[match.lastindex or 0] if match else ""


def _feature_probes(mode: str, wanted: Collection[str] | None) -> dict[str, Program]:
    """Probes go the way that cases go, since a loader may take other syntax than eval does."""
    script, module = ("file", "module-file") if mode == "file" else ("script", "module")
    probes = {name: Program(script, feature.probe, measures=VALUE) for name, feature in FEATURES.items()}
    probes |= {
        name: Program(module, feature.probe, measures=VALUE) for name, feature in MODULE_FEATURES.items()
    }
    for name, test in PRESENCE_TESTS.items():
        probes[f"builtin:{name}"] = Program("script", f"if (!({test})) throw 0", measures=VALUE)
    if wanted is not None:
        probes = {name: probe for name, probe in probes.items() if name in wanted}
    if mode == "file":
        probes[FILE_LOADER] = Program("file", "$fndiff.value = 0", measures=VALUE)
    return probes
