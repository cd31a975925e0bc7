"""The only module that imports esprima. It keeps "invalid" apart from "beyond the parser".

esprima-fork 5.0.0 misjudges some programs that test262 does not contain. Each would be a false
alarm on every engine, so `_Parser` corrects them; tests/test_parser.py has an example of each.
"""

import re
import sys
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NoReturn

import esprima
from esprima import nodes, objects, parser, scanner, validation
from esprima.token import Token as Kind

from harness.errors import CannotJudge
from harness.language.lexical import ANY_LINE_TERMINATOR, LINE_TERMINATORS, rough_code, skip_trivia
from harness.language.tree import Node, is_parenthesized, walk

_STACK_DEPTH = 4000  # about 200 levels of nesting
_RESERVED_IF_STRICT = frozenset(
    {"implements", "interface", "package", "private", "protected", "public", "static"}
)

_PLAIN_TRIVIA = rf"(?:[ \t]++|/\*[^*{LINE_TERMINATORS}]*+\*/)*+"
_END = r"(?=\0\Z)"  # the scanner appends a NUL
_COMMON_TOKEN = re.compile(
    rf"""{_PLAIN_TRIVIA} (?:(\n){_PLAIN_TRIVIA})? (
        [(),;:\[\]{{}}] | => | =(?!=) | \.(?![.0-9]) | \*(?![*=]) | \+(?![+=])
        | [A-Za-z_$][A-Za-z0-9_$]*+(?![^\0-\[\]-\x7f])
        | (?:0|[1-9][0-9]{{0,8}})(?=[ ),;:\]}}])
        | "[ !\#-\[\]-~]{{0,40}}"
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

# A rejection of text with one of these proves nothing: newer syntax, and `let` as a name.
_BEYOND_THE_PARSER = re.compile(
    r"(?<![\w$.])(?:using[^\S\n\r]+(?!in\b|instanceof\b)[\w$\\]|accessor[^\S\n\r]+[\w$#\[\"\\]"
    r"|import\s*\.?\s*(?:defer|source)\b|async\s+let\b|let\s*:)|@\s*[\w$(]"
)
# Hosts may make `f() = 1` a run-time error (sec-runtime-errors-for-function-call-assignment-targets).
_CALL_AS_TARGET = re.compile(
    r"[\w$)\]]\s*\(.*\)\s*(?:[-+*/%&|^<>]*=(?![=>])|\+\+|--|in\b|of\b)|(?:\+\+|--)[\s\w$.(]+\(", re.DOTALL
)


class InvalidSyntax(Exception):
    """The text is certainly not a valid program."""


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    start: int
    end: int


def _give_fields_defaults() -> None:
    """esprima's objects answer None for any field through __getattr__, which slows every access."""
    makers = (vars(item).get("__init__") for item in vars(nodes).values() if isinstance(item, type))
    fields = {name for maker in makers if maker for name in maker.__code__.co_names}
    for name in fields.union(_FIELDS_SET_LATER):
        setattr(objects.Object, name, None)
    del objects.Object.__getattr__


_give_fields_defaults()


class _CommonToken:
    __slots__ = ("end", "lineNumber", "start", "type", "value")
    escaped = private = octal = head = False
    bigint = None


@lru_cache(maxsize=4096)
def _type_and_value(text: str) -> tuple[Any, Any]:
    token = scanner.Scanner(text, None).lex()
    return token.type, token.value


validation.replace = lru_cache(maxsize=1024)(validation.replace)  # its contexts are few, and immutable


class _QuickParser(parser.Parser):  # type: ignore[misc]
    """Shortcuts that change no tree. Parsing is most of the time that a run takes."""

    lookahead: Any
    _settings = parser.Parser("", {"positionEncoding": "scalar"})
    config, errorHandler = _settings.config, _settings.errorHandler
    operatorPrecedence = _settings.operatorPrecedence

    def __init__(self, text: str, goal: str) -> None:
        self.scanner = scanner.Scanner(text, self.errorHandler)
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
        elif text in _RESERVED_IF_STRICT and self.context.strict:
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


class _Parser(_QuickParser):
    _accessor_key_at = -1
    _last_property_end = -1

    @property
    def hasLineTerminator(self) -> bool:
        """A line break inside the next token, as in a template, is not one before it."""
        start = self.lookahead.start
        found = ANY_LINE_TERMINATOR.search(self.scanner.source, self.lastMarker.index, start)
        return found is not None and start != self._accessor_key_at

    @hasLineTerminator.setter
    def hasLineTerminator(self, value: bool) -> None:
        pass

    def parseObjectPropertyKey(self) -> Node:
        """A line break may follow an accessor's `get` or `set`, in a class too."""
        is_prefix = self.matchContextualKeyword("get", "set")
        key = super().parseObjectPropertyKey()
        if is_prefix and self.qualifiedPropertyName(self.lookahead):
            self._accessor_key_at = self.lookahead.start
        return key

    def peekToken(self) -> Any:
        """The string '(' is not the punctuator."""
        token = super().peekToken()
        if token.type in (Kind.StringLiteral, Kind.Template):
            token.value = None
            if not ANY_LINE_TERMINATOR.search(self.scanner.source, self.lookahead.end, token.start):
                token.lineNumber = self.lookahead.lineNumber
        return token

    def parseModernMethod(self, isAsync: bool = False, generator: bool = False, kind: str = "method") -> Node:
        """A PropertySetParameterList has no trailing comma."""
        method = super().parseModernMethod(isAsync, generator, kind)
        source = self.scanner.source
        if kind == "set" and source[skip_trivia(source, method.params[0].range[1])] == ",":
            self.throwError("A setter's parameter cannot have a trailing comma")
        return method

    def parseStatementListItem(self) -> Node:
        """A statement's first token was read before strict code began or ended."""
        token = self.lookahead
        if token.type in (Kind.Identifier, Kind.Keyword) and token.value in _RESERVED_IF_STRICT:
            token.type = Kind.Keyword if self.context.strict else Kind.Identifier
        return super().parseStatementListItem()

    def parseDirective(self) -> Node:
        """The empty string is a directive too, and does not end the prologue."""
        statement = super().parseDirective()
        if statement.expression.raw in ('""', "''"):
            statement.directive = ""
        return statement

    def parseTemplateHead(self) -> Node:
        if not self.lookahead.head:
            self.throwUnexpectedToken(self.lookahead)
        return super().parseTemplateHead()

    def parseGroupExpression(self) -> Node:
        """`(a,)` can only be an arrow's parameters."""
        group = super().parseGroupExpression()
        if group.type == "ArrowParameterPlaceHolder" and not self.match("=>"):
            self.throwUnexpectedToken(self.lookahead)
        return group

    def reinterpretExpressionAsPattern(self, expr: Node) -> None:
        if expr.type == "AssignmentExpression" and (expr.operator != "=" or is_parenthesized(expr)):
            self.throwError("Invalid destructuring target")
        if expr.type in ("ArrayExpression", "ObjectExpression") and is_parenthesized(expr):
            self.throwError("Invalid destructuring target")
        super().reinterpretExpressionAsPattern(expr)

    def checkPatternParam(self, options: Any, param: Node) -> None:
        if is_parenthesized(param):
            self.throwError("A parameter cannot be in parentheses")
        super().checkPatternParam(options, param)

    def parseAsyncArguments(self) -> list[Node]:
        """Only a list straight after `async` can be parameters, and only those can hold `{a = 1}`."""
        end = self.lastMarker.index
        follows_async = self.scanner.source.endswith("async", 0, end) and end != self._last_property_end
        arguments: list[Node] = super().parseAsyncArguments()
        if self.match("=>"):
            if not follows_async:
                self.throwUnexpectedToken(self.lookahead)
        else:
            for node in (node for argument in arguments for node in walk(argument)):
                if node.type == "ObjectExpression" and any(
                    member.value and member.value.type == "AssignmentPattern" for member in node.properties
                ):
                    self.throwError("Invalid shorthand property initializer")
        return arguments

    def parsePropertyIdentifier(self) -> Node:
        name = super().parsePropertyIdentifier()
        self._last_property_end = self.lastMarker.index
        return name

    def parseExportDeclaration(self) -> Node:
        """Any AssignmentExpression may follow `export default`."""
        start = self.createNode()
        if self.peekToken().value != "default" or self.context.inFunctionBody:
            return super().parseExportDeclaration()
        self.expectKeyword("export")
        self.expectKeyword("default")
        if self.matchKeyword("function") or self.matchAsyncFunction():
            declaration = self.parseFunctionDeclaration(True)
        elif self.matchKeyword("class"):
            declaration = self.parseClassDeclaration(True)
        else:
            declaration = self.isolateCoverGrammar(self.parseAssignmentExpression)
            self.consumeSemicolon()
        return self.finalize(start, nodes.ExportDefaultDeclaration(declaration))


def _reject(message: str, node: Node) -> NoReturn:
    raise esprima.Error(message)


def parse(text: str, goal: str = "script") -> Node:
    """The tree of a script or module, with ranges that index the Python string."""
    if sys.getrecursionlimit() < _STACK_DEPTH:
        sys.setrecursionlimit(_STACK_DEPTH)
    try:
        reader = _Parser(text, goal)
        tree = reader.parseModule() if goal == "module" else reader.parseScript()
        validation._validate_parsed_program(tree, _reject, reader.config.ecmaVersion, text)
    except esprima.Error as error:
        message, code = re.sub(r"^Line \d+: ", "", error.message), rough_code(text)
        if unknown := _BEYOND_THE_PARSER.search(code):
            raise CannotJudge(f"the parser does not know the syntax at `{unknown[0]}`") from None
        if message.startswith("Invalid left-hand side") and _CALL_AS_TARGET.search(code):
            raise CannotJudge("assignment to a call may be an error at parse time or at run time") from None
        raise InvalidSyntax(message) from None
    except RecursionError:
        raise CannotJudge("the source is nested too deeply for the parser") from None
    except Exception as error:  # a fault of the parser is no evidence about the program
        raise CannotJudge(f"the parser failed with {type(error).__name__}") from None
    if "await" in text and _has_await_in_field(tree):
        raise CannotJudge("editions differ on `await` as a name in a field within async code")
    return tree


def _has_await_in_field(tree: Node) -> bool:
    scopes = (node for node in walk(tree) if node.isAsync or node.type == "StaticBlock")
    fields = (
        node for scope in scopes for node in walk(scope) if node.type == "PropertyDefinition" and node.value
    )
    return any(node.name == "await" for field in fields for node in walk(field.value))


def is_valid(text: str, goal: str = "script") -> bool:
    try:
        parse(text, goal)
    except InvalidSyntax:
        return False
    return True


def tokenize(text: str) -> list[Token]:
    try:
        found = esprima.tokenize(text, range=True, positionEncoding="scalar")
    except esprima.Error as error:
        raise InvalidSyntax(error.message) from None
    except Exception as error:
        raise CannotJudge(f"the tokenizer failed with {type(error).__name__}") from None
    return [Token(text[token.range[0] : token.range[1]], *token.range) for token in found]
