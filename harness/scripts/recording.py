"""Running a script under the recorder: once unchanged, and once as a marked copy."""

import json
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from harness import resources
from harness.engines.engine import Engine
from harness.language.builtins import FUNCTION_EXPRESSIONS
from harness.pipeline.examiner import Examiner
from harness.runner.attempt import Attempt
from harness.runner.program import VALUE, Program, Way
from harness.scripts.marking import marked_copy
from harness.scripts.neighbours import imports_others
from harness.scripts.script import Ending, Script

Note = Any  # as templates/recorder.js writes it


@dataclass
class Recording:
    """What one engine did with one script."""

    engine: Engine
    ending: Ending
    has_returned: bool = False  # from its top level, whatever its timers did afterwards
    notes: dict[str, list[Note]] = field(default_factory=lambda: defaultdict(list))  # the copy's, by kind
    unchanged: dict[tuple[str, int], list[Note]] = field(default_factory=dict)  # by how, and the copy's id

    @property
    def hangs(self) -> bool:
        return (self.ending.seen or {}).get("died") == "timeout" and not self.has_returned


def record(script: Script, examiner: Examiner, engine: Engine) -> Recording:
    source, runner = script.source, examiner.runner(engine)
    if obstacle := examiner.obstacle(engine, source.needs):
        return Recording(engine, Ending.own(obstacle))
    way = script.way(examiner, engine)
    imports_package = any(node.source and node.source.value[:1] not in "./" for node in source.tree.body)

    def run(text: str, kind: str) -> tuple[Attempt, dict[str, list[Note]]]:
        default = (
            "$fndiff.ends($fndiff.namespace.default)" if kind == "copy" and source.goal == "module" else None
        )
        programs = [
            Program(Way.SCRIPT, _recorder(kind, imports_package), measures=VALUE),
            script.program(way, text, examiner.workspace, default),
            Program(Way.SCRIPT, "$fndiff.finish()", measures=VALUE),
        ]
        attempt, notes = runner.attempt(programs, lingers_in=Path.cwd()), defaultdict(list)
        for kind, note in attempt.notes:
            notes[kind].append(note)
        return attempt, notes

    attempt, plain = run(source.text, "unchanged")
    if not attempt.observations or "value" not in attempt.observations[0]:
        seen = attempt.observations[0] if attempt.observations else attempt.died()
        if attempt.outcome and not imports_others(source.text) and run("", "bare")[0].observations:
            return Recording(engine, Ending.fault(seen))  # the compile step refuses the script
        said = seen.get("message") or seen.get("unsupported") or attempt.last_words
        return Recording(engine, Ending.own("it cannot start under fndiff's recorder", said))
    copied, notes = run(marked_copy(source), "copy")
    found = Recording(
        engine, script.ending(attempt, bool(notes["began"])), len(attempt.observations) > 1, notes
    )
    if found.hangs and len(run(source.text, "bare")[0].observations) > 1:
        found.ending = Ending.own("it runs out of time under fndiff's recorder; raise --timeout")
    if found.ending == Ending() and plain["thrown"]:
        found.ending = Ending.own(f"it throws {plain['thrown'][0]['throws']}", plain["thrown"][0]["message"])
    if found.ending == Ending() and (cause := script.ending(copied, True).judgement.cause):
        found.ending = Ending.own(f"in fndiff's marked copy alone, {cause}")
    if [note["how"] for note in notes["paired"]] == [note["how"] for note in plain["paired"]]:
        for copy, real in zip(notes["paired"], plain["paired"], strict=True):
            later = [
                note for note in plain["later"] if (note["how"], note["id"]) == (real["how"], real["id"])
            ]
            found.unchanged[copy["how"], copy["id"]] = [note["actual"] for note in (real, *later)]
    return found


@cache
def _recorder(kind: str, starts_in_package: bool) -> str:
    builtins = list(FUNCTION_EXPRESSIONS.items()) if kind == "copy" else []
    settings = json.dumps([kind, builtins, None if starts_in_package else 0])
    return (resources.TEMPLATES / "recorder.js").read_text("ascii").replace("SETTINGS", settings[1:-1])
