"""Checking the functions of a real file against its parse."""

import json
import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from harness import resources
from harness.engines.engine import Engine
from harness.errors import CannotJudge, FndiffError
from harness.files import read_text
from harness.judge import compare
from harness.judge.source_text import is_placeholder
from harness.judge.verdict import PASS, Answer, Judgement, Row
from harness.language.features import features_of_tree
from harness.language.functions import FunctionSyntax, bound_names, functions_in
from harness.language.lexical import rough_code
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import Node, walk
from harness.oracle.expectation import Expectation
from harness.oracle.native_function import parse_native_function
from harness.pipeline.examiner import Examiner
from harness.runner.batch import Runner
from harness.runner.observation import Observation
from harness.runner.program import VALUE, Program, Way

# A text is held against a function of the file only if they share this much of their words.
_LIKENESS = {True: 0.5, False: 0.8}  # by whether their names agree


def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[\w$]+", rough_code(text)))


@dataclass
class Reach:
    """What one engine showed of one file."""

    loading: Judgement
    observation: Observation | None = None
    answers: dict[FunctionSyntax, Answer] = field(default_factory=dict)
    foreign: int = 0  # functions that are not the file's: bound, dynamic, or the host's


class SourceFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.text = read_text(path)
        self.tree = self._parse()
        self.nodes = walk(self.tree)
        if any(statement.source for statement in self.tree.body):
            raise FndiffError(f"{path}: imports other files; bundle it first")
        self.functions = functions_in(self.nodes, self.text)
        self.needs = features_of_tree(self.nodes, self.text) - {"html-comments"}  # `-->` is mostly in strings
        self._by_text: dict[str, list[FunctionSyntax]] = defaultdict(list)
        self._by_name: dict[str, list[FunctionSyntax]] = defaultdict(list)
        for function in self.functions:
            self._by_text[self.text_of(function)].append(function)
            if named := function.node.id or function.key:
                self._by_name[named.name].append(function)

    def _parse(self) -> Node:
        errors = []
        for goal in ("module",) if self.path.suffix == ".mjs" else ("script", "module"):
            try:
                return parse(self.text, goal)
            except (InvalidSyntax, CannotJudge) as error:
                errors.append(f"as a {goal}, {error}")
        raise FndiffError(f"{self.path}: does not parse: {'; '.join(errors)}")

    def text_of(self, function: FunctionSyntax) -> str:
        return self.text[function.start : function.end]

    def place_of(self, function: FunctionSyntax) -> str:
        line = self.text.count("\n", 0, function.start) + 1
        column = function.start - self.text.rfind("\n", 0, function.start)
        return f"{self.path}:{line}:{column}"

    def programs(self, mode: str) -> list[Program]:
        goal = self.tree.sourceType
        text = self.text
        if goal == "script":  # top-level `let` and `class` are not on the global object
            names = ", ".join(name for statement in self.tree.body for name in bound_names(statement))
            text += f'\n;$fndiffScan.add([typeof module === "object" && module, {names}]);'
        how = goal if mode != "file" else "file" if goal == "script" else "module-file"
        walker = Program(Way.SCRIPT, (resources.TEMPLATES / "scan.js").read_text("ascii"), measures=VALUE)
        return [walker, Program(Way(how), text, "$fndiffScan.walk($fndiff.namespace)", measures=VALUE)]

    def matching(
        self, text: str, name: str, taken: dict[FunctionSyntax, Answer], hides: bool
    ) -> FunctionSyntax | None:
        """The function of the file that an engine's text stands for."""
        namesakes = self._by_name.get(name.removeprefix("get ").removeprefix("set "), [])
        if text in self._by_text:
            options = self._by_text[text]
        elif parse_native_function(text).fault is None:
            # A built-in or a proxy may share its name with one of the file's functions.
            options = namesakes if hides else []
        elif is_placeholder(text):
            shown = re.match(r"\s*function\s+([\w$]+)", text)  # an ES5 engine may have no `name`
            options = namesakes or (self._by_name.get(shown[1], []) if shown and not name else [])
        elif text.partition("(")[0].endswith(" anonymous") or text in self._strings:
            options = []
        else:
            options = self._most_alike(text, namesakes, True) or self._most_alike(text, self.functions, False)
        return next(
            (function for function in options if function not in taken), options[0] if options else None
        )

    def _most_alike(
        self, text: str, functions: list[FunctionSyntax], same_name: bool
    ) -> list[FunctionSyntax]:
        words = _words(text)
        scored = [
            (
                len(words & own) / max(1, len(words | own)),
                -abs(function.end - function.start - len(text)),
                -function.start,
                function,
            )
            for function in functions
            if len(own := self._words_of[function]) <= 2 * len(words) <= 4 * len(own)
        ]
        best = max(scored, key=lambda item: item[:3], default=None)
        is_telling = same_name or len(words) > 3 or not self._may_evaluate
        return [best[3]] if best and best[0] >= _LIKENESS[same_name] and is_telling else []

    @cached_property
    def _words_of(self) -> dict[FunctionSyntax, frozenset[str]]:
        return {function: _words(self.text_of(function)) for function in self.functions}

    @cached_property
    def _may_evaluate(self) -> bool:
        return any(node.name in ("eval", "Function") for node in self.nodes)

    @cached_property
    def _strings(self) -> str:
        """Where a function made by eval has its text."""
        literals = (
            node.value.cooked if node.type == "TemplateElement" else node.value for node in self.nodes
        )
        return "".join(value for value in literals if isinstance(value, str)) if self._may_evaluate else ""


def reach(file: SourceFile, bench: Examiner, engine: Engine) -> Reach:
    if obstacle := bench.obstacle(engine, frozenset(file.needs)):
        return Reach(compare.unsupported(obstacle))
    attempt = Runner(engine, bench.workspace, max(bench.timeout, 60)).attempt(file.programs(bench.mode))
    seen = attempt.died() if attempt.death else attempt.observations[1]
    if "died" in seen or seen.get("throws") == "SyntaxError":
        return Reach(compare.judge(Expectation(text="", form="file"), seen, ""), seen)
    if "throws" in seen:
        return Reach(compare.unsupported(f"the file throws {seen['throws']}: {seen['message']}"), seen)
    walked = json.loads(seen["value"] or "")
    found = Reach(PASS)
    # Exact texts first, so that a near match cannot take another function's place.
    for text, name in sorted(walked["functions"], key=lambda item: item[0] not in file.text):
        function = file.matching(text, name, found.answers, walked["hides"])
        if function is None:
            found.foreign += 1
        elif function not in found.answers:
            expected = Expectation(text=file.text_of(function), form=function.form)
            actual: Observation = {"text": text}
            judgement = compare.judge(
                expected, actual, file.text, bench.edition, engine.definition.hides_source
            )
            found.answers[function] = Answer(engine.label, *judgement, actual)
    return found


def rows_of(file: SourceFile, reaches: dict[str, Reach], first_index: int) -> list[Row]:
    """One for loading the file, and one for each function that some engine reached."""
    name, goal = str(file.path), file.tree.sourceType
    loading = [Answer(engine, *found.loading, found.observation) for engine, found in reaches.items()]
    rows = [Row(first_index, name, name, "", None, goal, "file", None, {"text": "the file loads"}, loading)]
    for function in file.functions:
        if any(function in found.answers for found in reaches.values()):
            text = file.text_of(function)
            answers = [
                found.answers.get(function) or Answer(engine, *compare.unsupported("not reached"), None)
                for engine, found in reaches.items()
            ]
            rows.append(
                Row(
                    first_index + len(rows),
                    file.place_of(function),
                    name,
                    text,
                    None,
                    goal,
                    function.form,
                    None,
                    {"text": text},
                    answers,
                )
            )
    return rows
