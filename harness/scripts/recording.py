"""Running a script under the recorder: once unchanged, and once as a marked copy."""

import json
import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from harness import resources
from harness.engines.engine import Engine
from harness.engines.modes import Mode
from harness.judge import compare
from harness.judge.verdict import PASS, Judgement
from harness.language.builtins import FUNCTION_EXPRESSIONS
from harness.oracle.expectation import Expectation
from harness.pipeline.examiner import Examiner
from harness.runner.batch import Attempt
from harness.runner.observation import Observation
from harness.runner.program import VALUE, Program, Way
from harness.scripts.marking import marked_copy
from harness.scripts.neighbours import needs_a_loader, stand_in
from harness.scripts.source import Source
from harness.text import has_surrogate

Note = Any  # as templates/recorder.js writes it

# The spec too has a SyntaxError for a name that the host has declared.
_NAME_IS_TAKEN = re.compile("already|redecl|duplicate|shadow|twice|redefin", re.IGNORECASE)


@dataclass
class Script:
    source: Source
    path: Path | None  # None for one that was typed or piped

    @property
    def folder(self) -> Path:
        return self.path.parent if self.path else Path()

    def program(self, text: str, examiner: Examiner, has_loader: bool, subject: str | None = None) -> Program:
        """`text` stands for the script. A file goes through the engine's loader, as for its author."""
        is_module, loads = self.source.goal == "module", needs_a_loader(self.source.text)
        is_file = (
            has_loader and (self.path or loads or examiner.mode == Mode.FILE) and not has_surrogate(text)
        )
        if not is_file:
            return Program(Way.MODULE if is_module else Way.SCRIPT, text, subject, measures=VALUE)
        path = None
        if loads:  # with an ending that leaves a loader in no doubt
            name = f"{self.path.stem if self.path else 'snippet'}.{'mjs' if is_module else 'cjs'}"
            path = stand_in(self.folder, examiner.workspace) / name
            path.unlink(missing_ok=True)  # a link to the user's file
            path.write_bytes(text.encode())
        way = Way.MODULE_FILE if is_module else Way.FILE
        return Program(way, text, subject, measures=VALUE, path=str(path) if path else None)

    def judge_loading(
        self, attempt: Attempt, position: int, began: bool
    ) -> tuple[Judgement, Observation | None]:
        """How the program at `position` ended. Its own exception, exit or endless loop is `unsupported`."""
        returned = attempt.observations[position : position + 1]
        seen = returned[0] if returned else None
        if (death := attempt.death) and death.kind != "exit":
            judgement = compare.death(attempt.died())
            is_own = death.kind in ("timeout", "flood", "memory")
            return compare.unsupported(f"it {death.detail}") if is_own else judgement, attempt.died()
        if seen and "unsupported" in seen:
            return compare.unsupported(seen["unsupported"]), seen
        if seen and "throws" in seen:
            is_own = (
                began
                or bool(_NAME_IS_TAKEN.search(seen["message"]))
                or any(node.source for node in self.source.tree.body)
            )
            if seen["throws"] == "SyntaxError" and not is_own:
                return compare.judge(Expectation(text="", form="file"), seen, ""), seen
            return compare.unsupported(
                f"it throws {seen['throws']}: {seen['message']}".removesuffix(": ")
            ), seen
        if death and not death.detail.endswith(" status 0"):
            if (
                not seen
                and self.source.goal == "script"
                and not re.search("exit|quit", self.source.text, re.IGNORECASE)
            ):
                return compare.death(attempt.died()), attempt.died()
            return compare.unsupported(
                f"it {death.detail}: {attempt.last_words}".removesuffix(": ")
            ), attempt.died()
        return PASS, None


@dataclass
class Recording:
    """What one engine did with one script."""

    engine: Engine
    ending: Judgement
    last_seen: Observation | None = None
    has_returned: bool = False  # from its top level, whatever its timers did afterwards
    notes: dict[str, list[Note]] = field(default_factory=lambda: defaultdict(list))  # the copy's, by kind
    unchanged: dict[tuple[str, int], Note] = field(default_factory=dict)  # by how, and the copy's id


def has_loader(examiner: Examiner, engine: Engine) -> bool:
    (seen,) = examiner.runner(engine).observe([Program(Way.FILE, "$fndiff.value = 0", measures=VALUE)])
    return "value" in seen


def record(script: Script, examiner: Examiner, engine: Engine) -> Recording:
    source = script.source
    if obstacle := examiner.obstacle(engine, source.needs):
        return Recording(engine, compare.unsupported(obstacle))
    loads = source.goal == "module" or has_loader(examiner, engine)
    imports_package = any(node.source and node.source.value[:1] not in "./" for node in source.tree.body)

    def run(text: str, is_copy: bool) -> tuple[Attempt, dict[str, list[Note]]]:
        default = "$fndiff.ends($fndiff.namespace.default)" if is_copy and source.goal == "module" else None
        programs = [
            Program(Way.SCRIPT, _recorder(is_copy, imports_package), measures=VALUE),
            script.program(text, examiner, loads, default),
            Program(Way.SCRIPT, "$fndiff.finish()", measures=VALUE),
        ]
        attempt, notes = examiner.runner(engine).attempt(programs, lingers_in=Path.cwd()), defaultdict(list)
        for kind, note in attempt.notes:
            notes[kind].append(note)
        return attempt, notes

    attempt, plain = run(source.text, False)
    if not attempt.observations or "value" not in attempt.observations[0]:
        seen = attempt.observations[0] if attempt.observations else attempt.died()
        said = seen.get("message") or seen.get("unsupported") or seen.get("detail")
        return Recording(engine, compare.unsupported(f"fndiff's recorder cannot run on it: {said}"))
    copied, notes = run(marked_copy(source), True)
    found = Recording(
        engine, *script.judge_loading(attempt, 1, bool(notes["began"])), len(attempt.observations) > 1, notes
    )
    if found.ending is PASS and (cause := script.judge_loading(copied, 1, True)[0].cause):
        found.ending = compare.unsupported(f"in fndiff's marked copy alone, {cause}")
    if found.ending is PASS and plain["thrown"]:
        found.ending = compare.unsupported("it throws {throws}: {message}".format_map(plain["thrown"][0]))
    pairs = list(zip(notes["paired"], plain["paired"], strict=False))
    if len(notes["paired"]) == len(plain["paired"]) and all(
        copy["how"] == real["how"] for copy, real in pairs
    ):
        found.unchanged = {(copy["how"], copy["id"]): real for copy, real in pairs}
    return found


@cache
def _recorder(is_copy: bool, starts_in_package: bool) -> str:
    settings = [
        is_copy,
        list(FUNCTION_EXPRESSIONS.items()) if is_copy else [],
        None if starts_in_package else 0,
    ]
    return (
        (resources.TEMPLATES / "recorder.js")
        .read_text("ascii")
        .replace("SETTINGS", json.dumps(settings)[1:-1])
    )
