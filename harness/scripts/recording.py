"""Running a script once on one engine, under the recorder."""

import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.engines.engine import Engine
from harness.judge.verdict import unsupported
from harness.pipeline.examiner import Examiner
from harness.runner.attempt import Attempt
from harness.runner.death import Ending
from harness.runner.executors import step_and_shell
from harness.runner.observation import (
    Died,
    ValueSeen,
)
from harness.scripts.endings import ScriptEnding, ending_of
from harness.scripts.messages import Messages
from harness.scripts.routes import Launch, Route, routes_for
from harness.scripts.script import Script


@dataclass
class Recording:
    """What one engine did with one script."""

    engine: Engine
    ending: ScriptEnding
    messages: Messages = field(default_factory=Messages)
    route: Route | None = None  # None if the script did not start

    @property
    def hangs(self) -> bool:
        seen = self.ending.seen
        return isinstance(seen, Died) and seen.death.kind is Ending.TIMEOUT and not self.messages.has_returned


def record(script: Script, examiner: Examiner, engine: Engine) -> Recording:
    if obstacle := examiner.obstacle(engine, script.source.needs):
        return Recording(engine, ScriptEnding(unsupported(obstacle)))
    launch = _compiled(Launch(examiner.executor(engine), script.source.text, script.path, script.is_module))
    if isinstance(launch, Attempt):
        return Recording(engine, ScriptEnding.of_compile_step(launch, script))
    route = launch.first_open_route(routes_for(script, launch, examiner.mode))
    if route is None:
        return Recording(engine, ScriptEnding.own("this engine cannot run it at its own path"))
    folder = Path.cwd()
    if examiner.cut_off:
        folder = Path(tempfile.mkdtemp(dir=examiner.workspace))
    attempt = launch.run(route, folder)
    messages = Messages.from_json(attempt.notes)
    ending = ending_of(script, attempt, messages, launch, route)
    has_started = bool(attempt.observations) and isinstance(attempt.observations[0], ValueSeen)
    return Recording(engine, ending, messages, route if has_started else None)


def _compiled(launch: Launch) -> Launch | Attempt:
    """Where a compile step writes JavaScript, the script goes through it alone. An Attempt is its failure."""
    parts = step_and_shell(launch.launcher)
    if parts is None:
        return launch
    step, shell = parts
    output = step.translate(launch.text, launch.path, launch.is_module)
    if isinstance(output, Attempt):
        return output
    return replace(launch, launcher=shell, text=output)
