"""JavaScript strings in Python, and how to show them to people."""

import json
import re
from json.encoder import encode_basestring_ascii

_SURROGATE = re.compile("[\ud800-\udfff]")
_NOT_PRINTABLE_ASCII = re.compile("[^ -~]")
_SHORT_NAMES = {"\n": "LF", "\r": "CR", "\t": "TAB", "\xa0": "NBSP", "\ufeff": "BOM"}

# `json.dumps` makes one of these for each call, which takes longer than encoding a result.
_ENCODE = json.encoder.c_make_encoder(  # type: ignore[attr-defined]
    None, None, encode_basestring_ascii, None, ":", ",", False, False, True
)


def compact_json(value: object) -> str:
    """ASCII, so that a lone surrogate survives."""
    return "".join(_ENCODE(value, 0))


def has_surrogate(text: str) -> bool:
    return not text.isascii() and _SURROGATE.search(text) is not None


def join_surrogates(text: str) -> str:
    """One spelling for each UTF-16 string: pairs become one character, lone halves stay."""
    if not has_surrogate(text):
        return text
    return text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")


def visible(text: str) -> str:
    """One line in which nothing is invisible and nothing can steer a terminal."""

    def show(match: re.Match[str]) -> str:
        character = match[0]
        if character.isprintable():
            return character
        return f"\u27e8{_SHORT_NAMES.get(character) or f'U+{ord(character):04X}'}\u27e9"

    return _NOT_PRINTABLE_ASCII.sub(show, text)


def shorten(text: str, limit: int) -> str:
    if len(text) <= limit:
        return text
    return f"{text[: limit * 2 // 3]}\u2026{text[-(limit // 3) :]}"


def cut_at_word(text: str, limit: int) -> str:
    """At most `limit` characters. Only a word that fills half of them is split."""
    if len(text) <= limit:
        return text
    start = text[:limit].rpartition(" ")[0].rstrip(" ,;:")
    if len(start) < limit // 2:
        start = text[: limit - 1]
    return f"{start}\u2026"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 'es' if noun.endswith('x') else 's'}"


def slug(text: str, limit: int = 80) -> str:
    """A part of a file name that is safe everywhere. Different texts may share one."""
    return re.sub(r"[^A-Za-z0-9]+", "-", text).strip("-")[:limit] or "case"
