"""Choosing the way into an engine."""

from dataclasses import replace
from pathlib import Path

from harness import resources
from harness.engines.engine import Engine
from harness.runner import loaded
from harness.runner.browser import BrowserExecutor
from harness.runner.compile_step import CommandStep, CompileStep
from harness.runner.evaluating import EvaluatingExecutor
from harness.runner.executor import Executor
from harness.runner.inlining import InliningExecutor
from harness.runner.observation import ValueSeen
from harness.runner.process import MIN_STARTUP_SECONDS
from harness.runner.program import VALUE, Program, Way
from harness.runner.tool_server import ToolServer
from harness.runner.translating import TranslatingExecutor


class InliningBrowserExecutor(InliningExecutor, BrowserExecutor):
    """A browser behind a compile step."""


def executor_for(engine: Engine, workspace: Path, timeout: float, cut_off: bool = False) -> Executor:
    if engine.translates:
        return _translating(engine, workspace, timeout, cut_off)
    kind: type[Executor] = EvaluatingExecutor
    if engine.inlines and engine.definition.browser:
        kind = InliningBrowserExecutor
    elif engine.inlines:
        kind = InliningExecutor
    elif engine.definition.browser:
        kind = BrowserExecutor
    return kind(engine, workspace, timeout, cut_off)


def _translating(engine: Engine, workspace: Path, timeout: float, cut_off: bool) -> Executor:
    shell = executor_for(engine.without_step(), workspace, timeout, cut_off)
    step: CompileStep = ToolServer(engine, workspace, timeout)
    bulk = None
    if not engine.uses_adapter:
        step = CommandStep(engine, workspace, timeout)
        bulk = executor_for(replace(engine, translates=False, inlines=True), workspace, timeout, cut_off)
    return TranslatingExecutor(engine, workspace, timeout, cut_off, step=step, shell=shell, bulk=bulk)


def step_and_shell(executor: Executor) -> tuple[CompileStep, Executor] | None:
    """The two apart, where a compile step writes JavaScript that its shell can evaluate."""
    if isinstance(executor, TranslatingExecutor):
        return executor.step, executor.shell
    engine = executor.engine
    if not engine.definition.compile:
        return None
    shell = executor_for(
        replace(engine, inlines=False), executor.workspace, executor.timeout, executor.cut_off
    )
    answers = shell.attempt([Program(Way.SCRIPT, '"a string"', measures=VALUE)]).observations
    if answers != [ValueSeen("a string")]:
        return None
    return CommandStep(engine, executor.workspace, executor.timeout), shell


def loaded_files(engine: Engine, workspace: Path, timeout: float) -> frozenset[Path] | None:
    """The files that belong to the engine's build, or None if it cannot be asked."""
    if not (loaded.PROC / "self" / "maps").exists():
        return None
    files = executor_for(engine, workspace, max(timeout, MIN_STARTUP_SECONDS)).loaded_files()
    if not files:
        return None
    ours = (workspace.resolve(), resources.PACKAGE, resources.TEMPLATES)
    return frozenset(file for file in files if not any(map(file.is_relative_to, ours)))
