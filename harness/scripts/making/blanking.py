"""Keeping the user's code from running when a function is created.

Creating a function runs nothing, except for a computed key and a class's heritage and static parts.
Each of these stays only if it is on a short list of inert expressions, and is blanked otherwise.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from harness.language.lexical import COMMENT, LINE_TERMINATORS
from harness.language.tree import CLASS_TYPES, FUNCTION_TYPES, Node, is_parenthesized
from harness.scripts.source import Source

_PLAIN = re.compile("[ -~]")
_NO_STUBS = ("$v", "arguments", "eval", "Symbol")
_ANY_COMMENT = re.compile(f"{COMMENT}|(?P<html><!--[^{LINE_TERMINATORS}]*)")


class Blank(NamedTuple):
    start: int
    end: int
    filler: str  # the inert code that takes the place


@dataclass
class Blanker:
    """Collects the blanks for one function, and the names that need a stub (templates/sheet.js)."""

    bound: set[str]  # names that stand for the user's own functions, whose getters could run
    has_stubs: bool

    def __post_init__(self) -> None:
        self.blanks: list[Blank] = []
        self.stubs: set[str] = set()

    def visit(self, node: Node, member: Node) -> None:
        """`node` is the function, and `member` the property or class member that holds it, if any."""
        if member:
            self._visit_key(member)
        if node.type not in CLASS_TYPES:
            return
        if node.superClass:
            self._visit_heritage(node.superClass)
        for element in node.body.body:
            self._visit_element(element)

    def _visit_heritage(self, heritage: Node) -> None:
        is_allowed = heritage.type in ("Literal", "FunctionExpression") or self._is_stub(heritage)
        if is_allowed:
            self._keep(heritage)
        elif heritage.type == "Identifier":
            self._blank(heritage, self._spare_stub() or "null")
        else:
            self._blank(heritage, " " + (self._spare_stub() or "null"))  # it may touch `extends`

    def _visit_element(self, element: Node) -> None:
        if element.type == "StaticBlock":
            if element.body:
                self.blanks.append(Blank(element.body[0].range[0], element.body[-1].range[1], ""))
            return
        self._visit_key(element)
        value = element.value
        if not element.static or value is None:
            return  # the class is never instantiated
        if self._is_inert(value):
            self._keep(value)
        elif is_parenthesized(value) or value.type == "Identifier":
            self._blank(value, "0")
        else:
            self._blank(value, "0;")  # unlike `a++`, a bare `0` could join the next line

    def _visit_key(self, member: Node) -> None:
        if not member.computed:
            return
        if self._is_inert_key(member.key):
            self._keep(member.key)
        else:
            self._blank(member.key, self._spare_stub() or "0")

    def _is_inert(self, node: Node) -> bool:
        if node.type == "ArrayExpression":
            return all(self._is_inert(item) for item in node.elements if item)
        if node.type == "ObjectExpression":
            return all(
                item.type == "Property" and not item.computed and self._is_inert(item.value)
                for item in node.properties
            )
        return node.type in FUNCTION_TYPES or self._is_inert_key(node)

    def _is_inert_key(self, node: Node) -> bool:
        """A key is also converted to a string, so it cannot be an object of the user's."""
        match node.type:
            case "Literal":
                return True
            case "TemplateLiteral":
                return not node.expressions
            case "UnaryExpression":
                return node.operator in ("-", "!", "void") and node.argument.type == "Literal"
        return self._is_symbol(node) or self._is_stub(node)

    def _is_symbol(self, node: Node) -> bool:
        """As `Symbol.iterator` or `Symbol.for("a")`."""
        if node.type == "CallExpression":
            is_described = [item.type == "Literal" and bool(item.value) for item in node.arguments] == [True]
            callee = node.callee
            is_member = callee.type == "MemberExpression" and self._is_symbol(callee)
            return is_described and is_member and callee.property.name == "for"
        return _is_dotted(node) and node.object.name == "Symbol" and "Symbol" not in self.bound

    def _is_stub(self, node: Node) -> bool:
        """As `a` or `a.b.c`."""
        name = _root_name(node)
        return self.has_stubs and name is not None and name not in self.bound and name not in _NO_STUBS

    def _keep(self, node: Node) -> None:
        if node.type == "ArrayExpression":
            for item in filter(None, node.elements):
                self._keep(item)
        elif node.type == "ObjectExpression":
            for item in node.properties:
                self._keep(item.value)
        elif self._is_stub(node):
            self.stubs.add(str(_root_name(node)))

    def _blank(self, node: Node, filler: str) -> None:
        self.blanks.append(Blank(node.range[0], node.range[1], filler))

    def _spare_stub(self) -> str | None:
        """A name of one character, which fits in any blank."""
        if not self.has_stubs:
            return None
        name = next(name for name in "_$x" if name not in self.bound)
        self.stubs.add(name)
        return name


def _is_dotted(node: Node) -> bool:
    return node.type == "MemberExpression" and not node.computed and node.property.type == "Identifier"


def _root_name(node: Node) -> str | None:
    while _is_dotted(node):
        node = node.object
    return node.name if node.type == "Identifier" else None


def blanked(text: str, start: int, end: int, blanks: Iterable[Blank]) -> str:
    """The text from `start` to `end`, with the blanks that lie in it. They are in source order."""
    pieces = []
    for blank in blanks:
        if start <= blank.start and blank.end <= end:
            pieces += [text[start : blank.start], _filled(text[blank.start : blank.end], blank.filler)]
            start = blank.end
    return "".join([*pieces, text[start:end]])


def _filled(code: str, filler: str) -> str:
    """Where there is room, line ends and wide characters stay, so that offsets hold in every encoding."""
    rest, taken = without_plain(code, len(filler + "/**/"))
    if taken < len(filler + "/**/"):
        return filler.ljust(len(code))
    return f"{filler}/*{rest}*/"


def without_plain(text: str, count: int) -> tuple[str, int]:
    """Takes out up to `count` printable ASCII characters, and makes spaces of the others."""
    rest, taken = _PLAIN.subn("", text, count)
    return rest.translate(dict.fromkeys(range(ord("!"), ord("~") + 1), " ")), taken


def html_comment_offsets(source: Source) -> list[int]:
    """Where `<!--` stands in code. It opens a comment in a script, and is three operators in a module."""
    if "<!--" not in source.text:
        return []
    literals = sorted(node.range for node in source.nodes if node.type in ("Literal", "TemplateElement"))
    offsets, done = [], 0
    for start, end in [*literals, (len(source.text), len(source.text))]:
        offsets += [
            found.start() for found in _ANY_COMMENT.finditer(source.text, done, start) if found["html"]
        ]
        done = end
    return offsets
