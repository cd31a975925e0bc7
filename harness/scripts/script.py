"""How a user's script reaches an engine, and what its ending there means."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from harness.engines.engine import Engine
from harness.engines.modes import Mode
from harness.judge import compare
from harness.judge.verdict import PASS, Judgement
from harness.language.parser import is_valid
from harness.oracle.expectation import Expectation
from harness.pipeline.examiner import Examiner
from harness.runner.attempt import Attempt
from harness.runner.observation import Observation
from harness.runner.probe import LOADER_PROBE
from harness.runner.program import FILE_WAYS, VALUE, Program, Way
from harness.scripts.neighbours import needs_a_loader, stand_in
from harness.scripts.source import Source
from harness.text import has_surrogate

# The spec too has a SyntaxError for a name that the host has declared.
_NAME_IS_TAKEN = re.compile("already|redecl|duplicate|shadow|twice|redefin", re.IGNORECASE)
_RUNS = Expectation(text="", form="file")


class Ending(NamedTuple):
    judgement: Judgement = PASS
    seen: Observation | None = None

    @classmethod
    def own(cls, what: str, said: str = "", seen: Observation | None = None) -> "Ending":
        """Of the script's own doing, and no fault of the engine."""
        return cls(compare.unsupported(f"{what}: {said}" if said else what), seen)

    @classmethod
    def fault(cls, seen: Observation) -> "Ending":
        return cls(compare.judge(_RUNS, seen, ""), seen)


@dataclass
class Script:
    source: Source
    path: Path | None  # None for one that was typed or piped

    @property
    def folder(self) -> Path:
        return self.path.parent if self.path else Path()

    def way(self, examiner: Examiner, engine: Engine) -> Way:
        """A file goes through the engine's loader, as it does for its author."""
        text = self.source.text
        is_file = (self.path or needs_a_loader(text) or examiner.mode == Mode.FILE) and not has_surrogate(
            text
        )
        if self.source.goal == "module":
            return Way.MODULE_FILE if is_file else Way.MODULE
        return (
            Way.FILE
            if is_file and "value" in examiner.runner(engine).observe([LOADER_PROBE])[0]
            else Way.SCRIPT
        )

    def program(self, way: Way, text: str, workspace: Path, subject: str | None = None) -> Program:
        """`text` stands for the script."""
        if way not in FILE_WAYS or not needs_a_loader(self.source.text):
            return Program(way, text, subject, measures=VALUE)
        ending = "cjs" if way == Way.FILE else "mjs"  # which leaves a loader in no doubt
        path = stand_in(self.folder, workspace) / f"{self.path.stem if self.path else 'snippet'}.{ending}"
        path.unlink(missing_ok=True)  # a link to the user's file
        path.write_bytes(text.encode())
        return Program(way, text, subject, measures=VALUE, path=str(path))

    def ending(self, attempt: Attempt, began: bool) -> Ending:
        """Of an attempt in which the script was the second program."""
        source, death = self.source, attempt.death
        seen = attempt.observations[1] if len(attempt.observations) > 1 else {}
        if death and death.kind == "signal":
            return Ending.fault(attempt.died())
        if death and death.kind != "exit":
            return Ending.own(f"it {death.detail}", seen=attempt.died())
        if "unsupported" in seen:
            return Ending.own(seen["unsupported"], seen=seen)
        if "throws" in seen:
            if seen["throws"] == "SyntaxError" and not (began or self._explains(seen["message"])):
                return Ending.fault(seen)
            return Ending.own(f"it throws {seen['throws']}", seen["message"], seen)
        if not death or death.detail.endswith(" status 0"):
            return Ending()
        # A shell may report a module's exception by its exit.
        may_exit = (
            re.search("exit|quit", source.text, re.IGNORECASE)
            or source.goal == "module"
            or not attempt.observations
        )
        if seen or may_exit:
            return Ending.own(f"it {death.detail}", attempt.last_words, attempt.died())
        return Ending.fault(attempt.died())

    def _explains(self, message: str) -> bool:
        """Whether an early SyntaxError may be right: for an import, a name or a `return`."""
        source = self.source
        has_imports = any(node.source for node in source.tree.body)
        return has_imports or bool(_NAME_IS_TAKEN.search(message)) or not is_valid(source.text, source.goal)
