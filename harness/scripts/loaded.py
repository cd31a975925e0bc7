"""Loading a file as a dependency, and finding the texts of the functions that it exports."""

import json
from dataclasses import dataclass, field
from pathlib import Path

from harness.engines.engine import Engine
from harness.judge.script_diagnoses import Snag, Snagged
from harness.language.functions import bound_names
from harness.pipeline.examiner import Examiner
from harness.runner.observation import (
    ValueSeen,
    text_of,
)
from harness.runner.program import VALUE, Program, Way
from harness.scripts.judging.matching import Matcher
from harness.scripts.known import KnownTexts
from harness.scripts.making.maker import make_functions
from harness.scripts.running.endings import How, ScriptEnding, ending_of
from harness.scripts.running.messages import read_messages
from harness.scripts.running.recorder import recorder_program
from harness.scripts.running.routes import Launch, Route
from harness.scripts.running.trace import Converted
from harness.scripts.script import Script


@dataclass
class Loaded:
    ending: ScriptEnding
    texts: dict[int, str] = field(default_factory=dict)  # by the number of the function


def walk_loaded(script: Script, examiner: Examiner, engine: Engine) -> Loaded:
    source, executor = script.source, examiner.executor(engine)
    if obstacle := examiner.obstacle(engine, source.needs):
        return Loaded(ScriptEnding.own(How.NOT_STARTED, obstacle))
    if not executor.loads_in_place and source.reach.asks_for_its_path:
        return Loaded(ScriptEnding.own(How.NOT_STARTED, Snagged(Snag.NOT_AT_ITS_PATH)))
    launch = Launch(executor, source.text, script.path, script.is_module)
    recorder = recorder_program(script, then="$fndiff.beforeLoading();")
    route, program = _loading(script, launch)
    attempt = executor.attempt([recorder, program], lingers_in=Path.cwd())
    messages = read_messages(attempt.notes)
    loaded = Loaded(ending_of(script, attempt, messages, launch, route))
    if (
        len(attempt.observations) > 1
        and isinstance(attempt.observations[1], ValueSeen)
        and not loaded.ending.failed
    ):
        loaded.ending = ScriptEnding()  # it has loaded, whatever its timers did afterwards
    matcher = Matcher(
        KnownTexts(script, messages), lambda known: make_functions(known, examiner, engine, mode=route.mode)
    )
    numbers = {function: number for number, function in enumerate(source.functions)}
    for portrait in [entry.portrait for entry in messages.trace if isinstance(entry, Converted)]:
        identity, text = matcher.identify(portrait), text_of(portrait.actual)
        if identity and identity.source is source and text is not None:
            loaded.texts.setdefault(numbers[identity.function], text)
    return loaded


def _loading(script: Script, launch: Launch) -> tuple[Route, Program]:
    """A program that loads the file, and then shows what its exports and its global names lead to."""
    engine, text, path = launch.launcher.engine, launch.text, str(script.path)
    is_on_disk = script.lies_on_disk() and launch.launcher.loads_in_place
    route = Route.LOADED if is_on_disk else Route.COPIED
    if script.is_module:
        walk = "$fndiff.showReachable([$fndiff.namespace])"
        return route, Program(Way.MODULE_FILE, text, walk, measures=VALUE, path=path if is_on_disk else None)
    # Top-level `let` and `class` are not on the global object.
    names = [name for statement in script.source.tree.body for name in bound_names(statement)]
    roots = ", ".join(f'typeof {name} !== "undefined" && {name}' for name in names)
    walk = f"$fndiff.showReachable([{roots}])"
    if is_on_disk and engine.definition.has_dependencies:
        arguments = json.dumps([path, f"\n;{walk};"])[1:-1]
        call = f"$fndiff.showReachable([$fndiff.loadDependency({arguments})])"
        return route, Program(Way.SCRIPT, call, measures=VALUE)
    if is_on_disk and launch.first_open_route(iter([Route.LOADED])):
        return route, Program(Way.FILE, text, walk, measures=VALUE, path=path)
    return Route.EVALUATED, Program(Way.SCRIPT, text, walk, measures=VALUE)
