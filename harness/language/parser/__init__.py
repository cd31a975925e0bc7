"""Text to tree, by esprima-fork. Nothing outside this package knows of that library."""

from harness.language.parser.adapter import InvalidSyntax, Token, is_valid, parse, tokenize

__all__ = ["InvalidSyntax", "Token", "is_valid", "parse", "tokenize"]
