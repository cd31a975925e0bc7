"""A parsed text, and what its parse says of each function."""

import os
import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from harness.errors import CannotJudge, FndiffError
from harness.files import read_text
from harness.language.features import features_of_tree
from harness.language.functions import FunctionSyntax, functions_in
from harness.language.lexical import LINE_END
from harness.language.parser import InvalidSyntax, is_valid, parse
from harness.language.tree import Node, walk
from harness.language.words import words_of
from harness.oracle.expectation import Expectation
from harness.oracle.function_object import function_length, initial_names, is_proto_setter
from harness.oracle.origins import Origin
from harness.oracle.source_text import source_text
from harness.scripts.reach import Reach

NO_TEXT = "of which ECMA-262 fixes no text; give the JavaScript made from it"

ENDINGS = (".js", ".mjs", ".cjs")

_GOALS = {".mjs": ("module",), ".cjs": ("commonjs",)}


def read_javascript(path: Path) -> str:
    text, suffix = read_text(path), path.suffix.lower()
    if re.fullmatch(r"\.([cm]?tsx?|jsx|json|html?|vue|svelte|coffee|wasm)", suffix):
        kind = "TypeScript" if "ts" in suffix else "not JavaScript"
        raise FndiffError(f"{path} is {kind}, {NO_TEXT}")
    return text


def files_in(folder: Path) -> Iterator[Path]:
    """With any ending. Hidden folders, and the packages that it depends on, are left out."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name != "node_modules" and name[0] != ".")
        yield from (Path(parent, name) for name in sorted(names))


class Lines:
    def __init__(self, label: str, text: str) -> None:
        self.label, self.text = label, text

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *(found.end() for found in LINE_END.finditer(self.text))]

    def place(self, offset: int) -> str:
        line = bisect_right(self._starts, offset)
        return f"{self.label}:{line}:{offset - self._starts[line - 1] + 1}"


class Source(Lines):
    refusal: str | None = None  # why the parser cannot read the text

    def __init__(self, label: str, text: str, goal: str | None = None) -> None:
        """With no goal, it is the first that the text is valid as. Raises CannotJudge with the place."""
        super().__init__(label, text)
        self.tree = self._parse((goal,) if goal else _GOALS.get(Path(label).suffix, ("commonjs", "module")))
        self.goal: str = self.tree.sourceType
        self.nodes = walk(self.tree)
        self.functions = functions_in(self.nodes, text)
        self.names = initial_names(self.nodes)

    def _parse(self, goals: tuple[str, ...]) -> Node:
        errors, refusals = [], []
        for goal in goals:
            try:
                return parse(self.text, goal)
            except InvalidSyntax as error:
                errors.append(error)
            except CannotJudge as refusal:
                refusals.append(refusal)
        if refusals:
            raise CannotJudge(f"{self.label}: {refusals[-1]}")
        furthest = max(errors, key=lambda error: error.offset)
        raise CannotJudge(f"{self.place(furthest.offset)}: does not parse: {furthest}")

    @cached_property
    def givers(self) -> dict[Node, Node]:
        """For each method, and each function that gets its name from outside, the node that gives it."""
        parts = ((node.declaration or node.init or node.right or node.value, node) for node in self.nodes)
        return {
            part: node
            for part, node in parts
            if node.type != "Literal"
            and part in self.names
            and not part.id
            and (self.names[part] != "" or (node.key and not is_proto_setter(node)))
        }

    @cached_property
    def reach(self) -> Reach:
        return Reach(self.nodes)

    @cached_property
    def needs(self) -> frozenset[str]:
        return frozenset(features_of_tree(self.nodes, self.text))

    @cached_property
    def _by_span(self) -> dict[tuple[int, int], FunctionSyntax]:
        return {(function.start, function.end): function for function in self.functions}

    def function_at(self, start: int | None) -> FunctionSyntax | None:
        return next((function for function in self.functions if function.start == start), None)

    def node_at(self, start: int, end: int) -> Node | None:
        """The innermost one with this range."""
        found = [node for node in self.nodes if tuple(node.range) == (start, end)]
        return next((node for node in found if node.type != "ExpressionStatement"), None)

    def with_text(self, text: str) -> Iterator[FunctionSyntax]:
        start = -1
        while text and (start := self.text.find(text, start + 1)) >= 0:
            if function := self._by_span.get((start, start + len(text))):
                yield function

    def expectation(self, function: FunctionSyntax) -> Expectation:
        found = Expectation(source_text(function, self.text), form=function.form)
        found.name = self.names[function.node]
        found.named_by = Origin.OWN_IDENTIFIER if function.node.id else Origin.SURROUNDINGS
        found.length, found.counted_by = function_length(function)
        for member in function.node.body.body if function.form == "class" else ():
            key = (
                member.static
                and member.key.type != "PrivateIdentifier"
                and not member.computed
                and member.key
            )
            if key and (name := key.name or key.value) in ("name", "length"):
                setattr(found, name, None)
        return found


class UnparsedSource(Source):
    """A text that is beyond the parser. Its tree only uses each of its words, as a name and as a key."""

    def __init__(self, label: str, text: str, goal: str, refusal: str) -> None:
        words = sorted(filter(str.isidentifier, words_of(text, None)))
        uses = [f"{word};" for word in words if is_valid(f"({word} = 0);", "module") or word == "eval"]
        uses += [f"unknownToFndiff.{word};" for word in words]
        if "import" in words:
            uses.append("import(unknownToFndiff);")
        super().__init__(label, "".join(uses), goal)
        self.text, self.refusal = text, refusal

    @cached_property
    def needs(self) -> frozenset[str]:
        return frozenset()
