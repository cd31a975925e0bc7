"""A text's code, apart from its comments and literals, whose words are no code."""

import re
from collections.abc import Container
from dataclasses import dataclass

from harness.language.lexical import ANY_LINE_TERMINATOR, COMMENT, LINE_TERMINATORS, REST_OF_LINE, STRING
from harness.language.tree import Node

_LANDMARK = re.compile(r"""["'`/]|<!--|-->|\A#!""")
_LANDMARK_IN_A_TEMPLATE = re.compile(rf"{_LANDMARK.pattern}|[{{}}]")
_COMMENT = re.compile(rf"{COMMENT}|(?:<!--|-->|#!){REST_OF_LINE}")
_STRING = re.compile(STRING)
_TEMPLATE_PART = re.compile(r"[`}](?:[^`\\$]|\\[\s\S]|\$(?!\{))*+(`|\$\{)")
_REGEXP = re.compile(rf"/(?!\*)(?:[^/\\\[{LINE_TERMINATORS}]|\\.|\[(?:[^\]\\{LINE_TERMINATORS}]|\\.)*+\])++/")
_BEFORE_AN_OPERAND = re.compile(
    r"(?:\A\Z|[(\[{,;:=!&|?~^%<>*]|(?<!\+)\+|(?<!-)-|\b(?:return|typeof|void|throw|case|in|else))\Z"
)


@dataclass(frozen=True, slots=True)
class Code:
    bare: str  # with a space for each comment, and with strings, templates and regular expressions emptied
    literals: list[str]  # what was emptied, as it was written
    has_html_comment: bool


def read_code(text: str, nodes: list[Node] | None = None) -> Code:
    """`nodes` is the text's tree. Without it, the token before a `/` must tell whether that divides."""
    regexps = None
    if nodes is not None:
        regexps = {node.range[0] for node in nodes if node.type == "Literal" and node.raw[0] == "/"}
    return _Reader(text, regexps).read()


def rough_code(text: str) -> str:
    return read_code(text).bare


class _Reader:
    def __init__(self, text: str, regexps: Container[int] | None) -> None:
        self.text = text
        self.regexps = regexps
        self.pieces: list[str] = []
        self.literals: list[str] = []
        self.has_html_comment = False
        self.braces: list[str] = []  # those open since the outermost `${`, which is among them
        self.last_code = ""
        self.is_line_empty = True

    def read(self) -> Code:
        position = 0
        while True:
            landmark = _LANDMARK_IN_A_TEMPLATE if self.braces else _LANDMARK
            found = landmark.search(self.text, position)
            if not found:
                break
            self._keep(self.text[position : found.start()])
            position = self._comment(found) or self._literal(found) or self._punctuator(found)
        return Code("".join(self.pieces) + self.text[position:], self.literals, self.has_html_comment)

    def _keep(self, code: str) -> None:
        self.pieces.append(code)
        trimmed = code.rstrip()
        if trimmed:
            self.last_code, self.is_line_empty = trimmed, False
        if ANY_LINE_TERMINATOR.search(code, len(trimmed)):
            self.is_line_empty = True

    def _comment(self, landmark: re.Match[str]) -> int | None:
        comment = _COMMENT.match(self.text, landmark.start())
        if not comment or (landmark[0] == "-->" and not self.is_line_empty):
            return None
        self.has_html_comment |= landmark[0] in ("<!--", "-->")
        self.is_line_empty |= ANY_LINE_TERMINATOR.search(comment[0]) is not None
        self.pieces.append(" ")
        return comment.end()

    def _literal(self, landmark: re.Match[str]) -> int | None:
        sign, start = landmark[0], landmark.start()
        if sign == "`" or (sign == "}" and self.braces[-1] == "${"):
            pattern, emptied = _TEMPLATE_PART, sign
        elif sign == "/" and self._starts_regexp(start):
            pattern, emptied = _REGEXP, "/ /"
        else:
            pattern, emptied = _STRING, '""'
        literal = pattern.match(self.text, start)
        if not literal:
            return None
        if pattern is _TEMPLATE_PART:
            emptied += literal[1]
            if sign == "}":
                self.braces.pop()
            if literal[1] == "${":
                self.braces.append("${")
        self.literals.append(literal[0])
        self._keep(emptied)
        return literal.end()

    def _starts_regexp(self, position: int) -> bool:
        if self.regexps is not None:
            return position in self.regexps
        return _BEFORE_AN_OPERAND.search(self.last_code, max(0, len(self.last_code) - 10)) is not None

    def _punctuator(self, landmark: re.Match[str]) -> int:
        if landmark[0] == "{":
            self.braces.append("{")
        elif landmark[0] == "}":
            self.braces.pop()
        self._keep(landmark[0])
        return landmark.end()
