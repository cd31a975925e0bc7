"""Running a script once on one engine, under the recorder."""

import tempfile
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from harness.engines.engine import Engine
from harness.judge.diagnoses import Lacks
from harness.judge.script_diagnoses import Snag, Snagged
from harness.pipeline.examiner import Examiner
from harness.runner.attempt import Attempt
from harness.runner.death import Ending
from harness.runner.executors import step_and_shell
from harness.runner.observation import (
    Died,
    ValueSeen,
    text_of,
)
from harness.scripts.running.endings import How, ScriptEnding, ending_of
from harness.scripts.running.messages import Messages, read_messages
from harness.scripts.running.routes import Launch, OpenRoute, routes_for
from harness.scripts.running.trace import Converted
from harness.scripts.script import Script
from harness.scripts.suites import ASSERT_MODULES


@dataclass
class Recording:
    """What one engine did with one script."""

    engine: Engine
    ending: ScriptEnding
    messages: Messages = field(default_factory=Messages)
    way: OpenRoute | None = None  # None if the script did not start

    @property
    def hangs(self) -> bool:
        seen = self.ending.seen
        return isinstance(seen, Died) and seen.death.kind is Ending.TIMEOUT and not self.messages.has_returned

    @cached_property
    def converted_texts(self) -> frozenset[str | None]:
        conversions = [entry for entry in self.messages.trace if isinstance(entry, Converted)]
        return frozenset(text_of(entry.portrait.actual) for entry in conversions)


def record(
    script: Script, examiner: Examiner, engine: Engine, *, skips_compile_step: bool = False
) -> Recording:
    obstacle = examiner.obstacle(engine, script.source.needs) or _lacks_module(script, engine)
    # A tool may spoil the probe for some syntax, and yet compile this use of it.
    if not obstacle or (engine.translates and isinstance(obstacle, Lacks)):
        recording = _compile_and_run(script, examiner, engine, skips_compile_step)
        if not obstacle or recording.ending.how is How.RETURNED:
            return recording
    return Recording(engine, ScriptEnding.own(How.NOT_STARTED, obstacle))


def _compile_and_run(
    script: Script, examiner: Examiner, engine: Engine, skips_compile_step: bool
) -> Recording:
    launch = Launch(examiner.executor(engine), script.source.text, script.path, script.is_module)
    # Where a compile step writes JavaScript, the script goes through it alone.
    parts = step_and_shell(launch.launcher)
    if parts:
        step, shell = parts
        launch = replace(launch, launcher=shell)
        if not skips_compile_step:
            output = step.translate(script.text_for_a_tool, launch.path, launch.is_module)
            if isinstance(output, Attempt):
                return Recording(engine, ScriptEnding.of_compile_step(output, script))
            launch = replace(launch, text=output)
    elif skips_compile_step:
        return Recording(engine, ScriptEnding.own(How.NOT_STARTED, Snagged(Snag.ONLY_COMPILED)))
    return _run(script, examiner, engine, launch)


def _run(script: Script, examiner: Examiner, engine: Engine, launch: Launch) -> Recording:
    way = launch.first_open_route(routes_for(script, launch, examiner.mode))
    if way is None:
        return Recording(engine, ScriptEnding.own(How.NOT_STARTED, Snagged(Snag.NOT_AT_ITS_PATH)))
    folder = Path.cwd()
    if examiner.cut_off:
        folder = Path(tempfile.mkdtemp(dir=examiner.workspace))
    attempt = launch.run(script, way.route, folder)
    messages = read_messages(attempt.notes)
    ending = ending_of(script, attempt, messages, launch, way.route)
    if not attempt.observations or not isinstance(attempt.observations[0], ValueSeen):
        return Recording(engine, ending, messages)
    return Recording(engine, ending, messages, way)


def _lacks_module(script: Script, engine: Engine) -> Lacks | None:
    """Only a host like node can import `node:assert` and its kin."""
    imported = [node.source.value for node in script.source.tree.body if node.source]
    hosts = [name for name in imported if name.startswith("node:") or name in ASSERT_MODULES]
    if hosts and not engine.definition.has_dependencies:
        return Lacks(tuple(hosts))
    return None
