"""Shortcuts through esprima's internals that change no tree. Parsing is most of the oracle's time."""

import re
from functools import lru_cache
from typing import Any

from harness.language.lexical import LINE_TERMINATORS
from harness.language.parser.library import Kind, esprima, nodes, parser, validation
from harness.language.tree import Node

RESERVED_IF_STRICT = frozenset(
    {"implements", "interface", "package", "private", "protected", "public", "static"}
)

_PLAIN_TRIVIA = rf"(?:[ \t]++|/\*[^*{LINE_TERMINATORS}]*+\*/)*+"
_END = r"(?=\0\Z)"  # the scanner appends a NUL
_COMMON_TOKEN = re.compile(
    rf"""{_PLAIN_TRIVIA} (?:(\n){_PLAIN_TRIVIA})? (
        [(),;:\[\]{{}}] | => | =(?!=) | \.(?![.0-9]) | \*(?![*=]) | \+[+=]?
        | [=!]== | !(?!=) | &&(?!=) | \|\|(?!=) | \?(?![.?]) | <(?![<=!])
        | [A-Za-z_$][A-Za-z0-9_$]*+(?![^\0-\[\]-\x7f])
        | (?:0|[1-9][0-9]{{0,8}})(?=[ ),;:\]}}])
        | "[ !\#-\[\]-~]{{0,40}}" | '[ -&(-\[\]-~]{{0,40}}'
        | {_END}
    )""",
    re.VERBOSE,
)
_ENDS_OPERAND = re.compile(rf" *(?:[),;:\]}}]|=(?!=)|{_END})")
_OPERANDS = frozenset({Kind.Identifier, Kind.NumericLiteral, Kind.StringLiteral})
_FIELDS_SET_LATER = (
    *(
        "_hasArguments",
        "_parenthesized",
        "_protoErrorStart",
        "_trailingComma",
        "bigint",
        "lineNumber",
        "range",
    ),
    *("hoisted_to_var", "is_function_body"),  # fndiff's own
)


def _give_fields_defaults() -> None:
    """esprima's objects answer None for any field through __getattr__, which slows every access."""
    makers = (vars(item).get("__init__") for item in vars(nodes).values() if isinstance(item, type))
    fields = {name for maker in makers if maker for name in maker.__code__.co_names}
    for name in fields.union(_FIELDS_SET_LATER):
        setattr(esprima.objects.Object, name, None)
    del esprima.objects.Object.__getattr__


_give_fields_defaults()


class _CommonToken:
    __slots__ = ("end", "lineNumber", "start", "type", "value")
    escaped = private = octal = head = False
    bigint = None


@lru_cache(maxsize=4096)
def _type_and_value(text: str) -> tuple[Any, Any]:
    token = parser.Scanner(text, None).lex()
    return token.type, token.value


validation.replace = lru_cache(maxsize=1024)(validation.replace)  # its contexts are few, and immutable


class QuickParser(parser.Parser):  # type: ignore[misc]
    lookahead: Any
    _settings = parser.Parser("", {"positionEncoding": "scalar"})
    config, errorHandler = _settings.config, _settings.errorHandler
    operatorPrecedence = _settings.operatorPrecedence

    def __init__(self, text: str, goal: str) -> None:
        self.scanner = parser.Scanner(text, self.errorHandler)
        self.scanner.isModule = goal == "module"
        self.context = parser.Context()
        self.startMarker, self.lastMarker = parser.Marker(0, 1, 0), parser.Marker(0, 1, 0)
        self.lookahead = self._settings.lookahead
        self.nextToken()
        self.lastMarker.index = self.scanner.index

    def nextToken(self, allowEscaped: bool = False) -> Any:
        token, reader = self.lookahead, self.scanner
        index = reader.index
        found = _COMMON_TOKEN.match(reader.source, index)
        if found is None or token.escaped:
            return super().nextToken(allowEscaped)
        line_break, text = found.groups()
        if text == "{":
            reader.curlyStack.append(text)
        elif text == "}":
            if reader.curlyStack[-1:] != ["{"]:
                return super().nextToken(allowEscaped)
            reader.curlyStack.pop()
        elif text == "let" or (text in RESERVED_IF_STRICT and self.context.strict):
            return super().nextToken(allowEscaped)
        if line_break:
            reader.lineNumber += 1
        following: Any = _CommonToken()
        following.type, following.value = _type_and_value(text)
        following.lineNumber = reader.lineNumber
        following.start, following.end = self.startMarker.index, reader.index = found.span(2)
        self.lastMarker.index, self.lookahead = index, following
        return token

    def parseConditionalExpression(self) -> Node:
        """A lone name or literal need not descend through every level of precedence."""
        token = self.lookahead
        if (
            token.type in _OPERANDS
            and token.value != "await"
            and _ENDS_OPERAND.match(self.scanner.source, token.end)
        ):
            return self.inheritCoverGrammar(self.parsePrimaryExpression)
        return super().parseConditionalExpression()

    # Only a node's range is of use here, and lines and columns are slow to work out.

    def createNode(self) -> Any:
        return self.startMarker.index

    def startNode(self, token: Any, lastLineStart: int = 0) -> Any:
        return token.start

    def finalize(self, start: int, node: Node) -> Node:
        node.range = (start, self.lastMarker.index)
        return node
