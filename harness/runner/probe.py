"""Confirming that a binary is the engine it seems to be, and finding what it lacks."""

import re
import sys
from collections.abc import Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from harness.engines.discovery import Candidate, Request
from harness.engines.engine import Engine
from harness.errors import EngineUnusable
from harness.language.builtins import PRESENCE_TESTS
from harness.language.features import FEATURES, MODULE_FEATURES
from harness.runner.batch import Observation, Runner
from harness.runner.process import MIN_STARTUP_SECONDS, supervise
from harness.runner.program import VALUE, Program
from harness.runner.workspace import MARK_VARIABLE

FILE_LOADER = "file-loader"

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
) -> list[Probed]:
    """`features` limits the probes to those that a command's few cases need."""
    probes = _feature_probes(mode, features)
    pool = ThreadPoolExecutor(4)
    try:
        timeout = max(timeout, MIN_STARTUP_SECONDS)
        return list(pool.map(lambda request: _probe(request, workspace, probes, timeout), requests))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _probe(request: Request, workspace: Path, probes: dict[str, Program], timeout: float) -> Probed:
    problem = None
    # A few probes ride with the handshake, which saves `check` one start of the engine.
    riders = {name: probe for name, probe in probes.items() if probe.how == "script" and len(probes) < 50}
    for candidate in request.candidates:
        try:
            engine, early = _confirm(request, candidate, workspace, timeout, list(riders.values()))
            seen = dict(zip(riders, early, strict=False))
            rest = {name: probe for name, probe in probes.items() if name not in seen}
            seen.update(
                zip(rest, Runner(engine, workspace, timeout).observe(list(rest.values())), strict=True)
            )
        except EngineUnusable as error:
            if candidate.is_certain or request.is_required:
                problem = problem or str(error)
            continue
        return Probed(
            request, replace(engine, lacks=frozenset(name for name in seen if "value" not in seen[name]))
        )
    if request.is_required and not request.candidates:
        hint = f"; to get it: {request.definition.install}" if request.definition.install else ""
        problem = f"engine {request.label} is not installed{hint}"
    return Probed(request, problem=problem)


def _confirm(
    request: Request, candidate: Candidate, workspace: Path, timeout: float, riders: list[Program]
) -> tuple[Engine, list[Observation]]:
    engine = Engine(
        request.label, request.option, request.definition, candidate.executable, candidate.packages
    )
    programs = [*_HANDSHAKE, *riders]
    attempt = Runner(engine, workspace, timeout).attempt(programs)
    if attempt.hello is None and attempt.died()["died"] == "exit" and request.definition.optional_flags:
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
    modules = attempt.hello.get("evaluates_modules", False)
    engine = replace(engine, version=version or _version(engine, workspace), evaluates_modules=modules)
    return engine, attempt.observations[len(_HANDSHAKE) :]


def _version(engine: Engine, workspace: Path) -> str:
    definition = engine.definition
    if definition.python_module and (package := definition.releases.get("pip")):
        folders = [engine.packages] if engine.packages else sys.path
        found = (
            path
            for folder in folders
            for path in Path(folder).glob(f"{package.replace('-', '_')}-*.dist-info")
        )
        return next((f"{package} {path.stem.partition('-')[2]}" for path in found), "")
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
