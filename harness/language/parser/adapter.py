"""Keeps "invalid" apart from "beyond the parser". The library is loaded when it is first used."""

import re
import sys
from dataclasses import dataclass
from functools import cache
from typing import Any, NoReturn

from harness.errors import CannotJudge
from harness.language.code import rough_code
from harness.language.tree import Node, walk

_STACK_DEPTH = 4000  # about 200 levels of nesting

# A rejection of text with one of these proves nothing, since they are newer than the parser.
_BEYOND_THE_PARSER = re.compile(
    r"(?<![\w$.])(?:accessor[^\S\n\r]+[\w$#\[\"\\]"
    r"|import\s*\.?\s*(?:defer|source)\b)|@\s*[\w$(]"
)
# Hosts may make `f() = 1` a run-time error (sec-runtime-errors-for-function-call-assignment-targets).
_CALL_AS_TARGET = re.compile(
    r"[\w$)\]]\s*\(.*\)\s*(?:[-+*/%&|^<>]*=(?![=>])|\+\+|--|in\b|of\b)|(?:\+\+|--)[\s\w$.(]+\(", re.DOTALL
)


class InvalidSyntax(Exception):
    """The text is certainly not a valid program."""

    def __init__(self, message: str = "", offset: int = 0) -> None:
        super().__init__(message)
        self.offset = offset


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    start: int
    end: int


@cache
def _library() -> tuple[Any, Any, Any]:
    from harness.language.parser import corrections, library, using

    return library.esprima, corrections.CorrectedParser, using.UsingParser


def _reject(message: str, node: Node) -> NoReturn:
    raise _library()[0].Error(message, index=node.range[0] if node and node.range else 0)


def _reject_all_but_return(message: str, node: Node) -> None:
    if node.type != "ReturnStatement":
        _reject(message, node)


def parse(text: str, goal: str = "script") -> Node:
    """The tree of a script or module, with ranges that index the Python string.

    The goal `commonjs` is a script that may `return`.
    """
    esprima, parser, using_parser = _library()
    if sys.getrecursionlimit() < _STACK_DEPTH:
        sys.setrecursionlimit(_STACK_DEPTH)
    try:
        reader = (using_parser if "using" in text else parser)(text, goal)
        reader.context.inFunctionBody = goal == "commonjs"
        tree = reader.parseModule() if goal == "module" else reader.parseScript()
        reject = _reject_all_but_return if goal == "commonjs" else _reject
        esprima.validation._validate_parsed_program(tree, reject, reader.config.ecmaVersion, text)
        reader.finish(tree)
    except esprima.Error as error:
        message, code = re.sub(r"^Line \d+: ", "", error.message), rough_code(text)
        unknown = _BEYOND_THE_PARSER.search(code)
        if unknown:
            raise CannotJudge(f"the parser does not know the syntax at `{unknown[0]}`") from None
        if message.startswith("Invalid left-hand side") and _CALL_AS_TARGET.search(code):
            raise CannotJudge("assignment to a call may be an error at parse time or at run time") from None
        raise InvalidSyntax(message, error.index or 0) from None
    except RecursionError:
        raise CannotJudge("the source is nested too deeply for the parser") from None
    except Exception as error:  # a fault of the parser is no evidence about the program
        raise CannotJudge(f"the parser failed with {type(error).__name__}") from None
    if ("await" in text or "\\u" in text) and _has_await_in_field(tree):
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
    esprima = _library()[0]
    try:
        found = esprima.tokenize(text, range=True, positionEncoding="scalar")
    except esprima.Error as error:
        raise InvalidSyntax(error.message) from None
    except Exception as error:
        raise CannotJudge(f"the tokenizer failed with {type(error).__name__}") from None
    return [Token(text[token.range[0] : token.range[1]], *token.range) for token in found]
