"""The programs that esprima-fork misjudges, each of which would be a false alarm on every engine.

tests/test_parser.py has an example for each correction.
"""

import re
from typing import Any

from harness.language.lexical import ANY_LINE_TERMINATOR, TRIVIA, skip_trivia
from harness.language.parser.library import Kind, nodes, parser
from harness.language.parser.shortcuts import RESERVED_IF_STRICT, QuickParser
from harness.language.tree import Node, is_parenthesized, walk

_BINDING_MAY_FOLLOW = re.compile(rf"{TRIVIA}(?:[\[{{A-Za-z_$\\]|[^\0-\x7f])")


def _is_sloppy_name(token: Any, source: str) -> bool:
    """Whether a word that is not reserved in all code is certainly no keyword here."""
    if token.value == "let":
        return bool(token.escaped) or not _BINDING_MAY_FOLLOW.match(source, token.end)
    if token.value == "yield":
        return bool(token.escaped)
    return token.value in RESERVED_IF_STRICT


class _Scanner(parser.Scanner):  # type: ignore[misc]
    def scanIdentifier(self) -> Any:
        token = super().scanIdentifier()
        if token.type is Kind.Keyword and _is_sloppy_name(token, self.source):
            token.type = Kind.Identifier
        return token


parser.Scanner = _Scanner


class CorrectedParser(QuickParser):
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
        if token.type in (Kind.Identifier, Kind.Keyword) and _is_sloppy_name(token, self.scanner.source):
            token.type = Kind.Keyword if self.context.strict else Kind.Identifier
        return super().parseStatementListItem()

    def expectKeyword(self, keyword: str) -> None:
        """A jump may name the labels `let` and `yield`."""
        super().expectKeyword(keyword)
        token = self.lookahead
        is_label = keyword in ("break", "continue") and not self.hasLineTerminator
        if is_label and token.type is Kind.Keyword and token.value in ("let", "yield"):
            token.type = Kind.Identifier

    def parseLabelledStatement(self) -> Node:
        """In a generator, an escape does not make `yield` a label."""
        if self.lookahead.value == "yield" and not self.context.allowYield:
            self.throwUnexpectedToken(self.lookahead)
        return super().parseLabelledStatement()

    def parseForStatement(self) -> Node:
        """The target of `for ... of` cannot start with `let`; the start of `for (;;)` is no pattern."""
        loop = super().parseForStatement()
        if loop.init:
            self._reject_shorthand_initializers([loop.init])
        if loop.type == "ForOfStatement" and not is_parenthesized(loop.left):
            start = loop.left.range[0]
            if any(node.name == "let" and node.range == (start, start + 3) for node in walk(loop.left)):
                self.throwError("The target of a for-of loop cannot start with let")
        return loop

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
        if expr.type == "ArrayExpression":
            self._reject_comma_after_rest(expr.elements)
        super().reinterpretExpressionAsPattern(expr)

    def _reject_comma_after_rest(self, elements: list[Node]) -> None:
        source = self.scanner.source
        for element in filter(None, elements):
            if element.type == "SpreadElement" and source[skip_trivia(source, element.range[1])] == ",":
                self.throwError("A rest element must be the last")

    def parseClassElement(self, *arguments: Any) -> Node:
        """A static block does not see the labels around its class."""
        outer, self.context.labelSet = self.context.labelSet, {}
        element = super().parseClassElement(*arguments)
        self.context.labelSet = outer
        return element

    def parsePrimaryExpression(self) -> Node:
        """A private name stands alone only before `in`."""
        expression = super().parsePrimaryExpression()
        if expression.type == "PrivateIdentifier" and not self.matchKeyword("in"):
            self.throwError("A private name without an object must be followed by in")
        return expression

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
            self._reject_comma_after_rest(arguments)
        else:
            self._reject_shorthand_initializers(arguments)
        return arguments

    def _reject_shorthand_initializers(self, expressions: list[Node]) -> None:
        for node in (node for expression in expressions for node in walk(expression)):
            if node.type == "ObjectExpression" and any(
                member.value and member.value.type == "AssignmentPattern" for member in node.properties
            ):
                self.throwError("Invalid shorthand property initializer")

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

    def finish(self, tree: Node) -> None:
        """For what must wait until the library has checked the tree."""
