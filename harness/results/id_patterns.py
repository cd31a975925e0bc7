"""An exact set of ids, written short: `a/{x,y}/{1,2}` is four ids and no others."""

import re
from collections import defaultdict
from collections.abc import Iterable

from harness.corpus.expand import MAX_CASES

_SPECIAL = re.compile(r"[{},\\]")
_PIECE = re.compile(r"[{},]|(?:\\.|[^{},\\])+|\\", re.DOTALL)
_MAX_DEPTH = 50


def compress(ids: Iterable[str], separator: str = "/") -> list[str]:
    """Parts that are followed by the same endings are written once, between braces."""
    endings: dict[str, list[str]] = defaultdict(list)
    whole = []
    for identifier in sorted(set(ids)):
        head, found, rest = identifier.partition(separator)
        if found and identifier.count(separator) < _MAX_DEPTH // 2:
            endings[head].append(rest)
        else:
            whole.append(identifier)
    heads: dict[str, list[str]] = {"": whole} if whole else {}
    for head, rests in endings.items():
        heads.setdefault(separator + any_of(compress(rests, separator)), []).append(head)
    return [
        any_of([_SPECIAL.sub(r"\\\g<0>", head) for head in group]) + ending for ending, group in heads.items()
    ]


def any_of(patterns: list[str]) -> str:
    return patterns[0] if len(patterns) == 1 else "{" + ",".join(patterns) + "}"


def expand(pattern: str) -> list[str]:
    """Raises ValueError with the cause."""
    stack: list[tuple[list[str], list[str]]] = []  # what came before a brace, and its finished choices
    current = [""]
    size = 0
    for piece in _PIECE.findall(pattern):
        if piece == "{":
            stack.append((current, []))
            current = [""]
        elif piece in ",}" and stack:
            before, choices = stack[-1]
            choices += current
            current = [""]
            if piece == "}":
                size += len(before) * len(choices)
                if len(before) * len(choices) > MAX_CASES // 5 or size > MAX_CASES:
                    raise ValueError("it expands past the limit")
                stack.pop()
                current = [start + choice for start in before for choice in choices]
        elif piece == "}":
            raise ValueError("a `}` has no `{`")
        else:
            text = re.sub(r"\\(.)", r"\1", piece, flags=re.DOTALL) if "\\" in piece else piece
            current = [start + text for start in current]
        if len(stack) > _MAX_DEPTH:
            raise ValueError("its braces nest too deeply")
    if stack:
        raise ValueError("a `{` has no `}`")
    return current
