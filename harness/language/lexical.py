"""Patterns from clause 12 for the few jobs that must work on text that does not parse."""

import re

LINE_TERMINATORS = "\n\r\u2028\u2029"
WHITE_SPACE = "\t\v\f \xa0\ufeff\u1680\u2000-\u200a\u202f\u205f\u3000"

REST_OF_LINE = f"[^{LINE_TERMINATORS}]*+"
COMMENT = rf"//{REST_OF_LINE}|/\*[\s\S]*?\*/"
STRING = r""""(?:[^"\\\n\r]|\\\r\n|\\[\s\S])*+"|'(?:[^'\\\n\r]|\\\r\n|\\[\s\S])*+'"""
HASHBANG = rf"\#!{REST_OF_LINE}[{LINE_TERMINATORS}]?"

# Only for places where no token can start with `<` or `-`.
TRIVIA = rf"(?:[{WHITE_SPACE}{LINE_TERMINATORS}]|{COMMENT}|(?:<!--|-->){REST_OF_LINE})*+"

ANY_LINE_TERMINATOR = re.compile(f"[{LINE_TERMINATORS}]")
LINE_END = re.compile(f"\r\n|[{LINE_TERMINATORS}]")

_TRIVIA = re.compile(TRIVIA)
_ROUGH_TOKEN = re.compile(rf"{COMMENT}|{STRING}|[\w$#]+|\s+|=>|\.\.\.|[\s\S]")


def skip_trivia(text: str, position: int) -> int:
    found = _TRIVIA.match(text, position)
    return found.end() if found else position


def is_trivia(text: str) -> bool:
    return skip_trivia(text, 0) == len(text)


def rough_tokens(text: str) -> list[str]:
    """Pieces that join to the text again, trivia included."""
    return _ROUGH_TOKEN.findall(text)
