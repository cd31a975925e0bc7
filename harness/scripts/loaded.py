"""Loading a file as its users do, and finding which of its functions the engine's texts stand for."""

import json
import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache

from harness import resources
from harness.engines.engine import Engine
from harness.judge.source_text import is_placeholder
from harness.language.code import rough_code
from harness.language.functions import bound_names
from harness.oracle.source_text import source_text
from harness.pipeline.examiner import Examiner
from harness.runner.program import VALUE, Program, Way
from harness.scripts.neighbours import Neighbours, imports_others
from harness.scripts.script import Ending, Script

# It rides along at the file's end, and shows what the loader does to any function.
_CANARY = "function ( a ,b ) { /* kept */ return  a }"
_MOST_NAMESAKES = 500


@dataclass
class Loaded:
    ending: Ending
    texts: dict[int, str] = field(default_factory=dict)  # by the number of the function


def walk_loaded(script: Script, examiner: Examiner, engine: Engine) -> Loaded:
    source = script.source
    if obstacle := examiner.obstacle(engine, source.needs):
        return Loaded(Ending.own(obstacle))
    # Top-level `let` and `class` are not on the global object.
    names = ", ".join(name for statement in source.tree.body for name in bound_names(statement))
    text = f'{source.text}\n;$fndiffScan.add({_CANARY}, typeof module === "object" && module, [{names}]);'
    programs = [
        Program(Way.SCRIPT, (resources.TEMPLATES / "walker.js").read_text("ascii"), measures=VALUE),
        script.program(
            script.way(examiner, engine), text, examiner.workspace, "$fndiffScan.walk($fndiff.namespace)"
        ),
    ]
    attempt = examiner.runner(engine).attempt(programs)
    # No mark tells whether it began, so a SyntaxError may be that of something that it loads or evaluates.
    may_be_own = imports_others(source.text) or re.search(r"\b(?:eval|Function|RegExp|JSON)\b", source.text)
    found = Loaded(script.ending(attempt, bool(may_be_own)))
    if len(attempt.observations) > 1 and (walked := attempt.observations[1].get("value")):
        canary, functions = json.loads(walked)
        found.texts = _match(script, functions, canary or _CANARY)
    return found


def _match(script: Script, functions: list[tuple[str, str]], canary: str) -> dict[int, str]:
    """Bound, dynamic and imported functions match none."""
    source, neighbours = script.source, Neighbours(script.folder, script.source.text)
    by_text, by_name = defaultdict(list), defaultdict(list)
    for number, function in enumerate(source.functions):
        by_text[source_text(function, source.text)].append(number)
        by_name[source.names[function.node]].append(number)
    # A short text from elsewhere is too easily like one of the file's.
    least_words = 6 if canary == _CANARY and imports_others(source.text) else 0

    @cache
    def words(number: int) -> frozenset[str]:
        return _words(source_text(source.functions[number], source.text))

    @cache
    def strings() -> str:
        """Where a function made by eval has its text."""
        literals = (
            node.value.cooked if node.type == "TemplateElement" else node.value for node in source.nodes
        )
        return "".join(value for value in literals if isinstance(value, str))

    def alike(text: str, name: str) -> list[int]:
        if is_placeholder(text):
            return by_name[name] if name and is_placeholder(canary) else []
        shown, namesakes = _words(text), by_name[name][:_MOST_NAMESAKES]
        likeness = {number: len(shown & words(number)) / len(shown | words(number)) for number in namesakes}
        near = [number for number in namesakes if likeness[number] >= (0.5 if name else 0.8)]
        if not near or len(shown) < least_words or text.partition("(")[0].endswith(" anonymous"):
            return []
        is_foreign = text in strings() or any(text in other for other in neighbours.texts.values())
        return [] if is_foreign else sorted(near, key=lambda number: -likeness[number])

    found: dict[int, str] = {}
    # Exact texts first, so that a near match cannot take another function's place.
    for text, name in sorted(functions, key=lambda item: item[0] not in by_text):
        options = by_text.get(text) or alike(text, name)
        if (first := next((number for number in options if number not in found), None)) is not None:
            found[first] = text
    return found


def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[\w$]+|=>", rough_code(text)))
