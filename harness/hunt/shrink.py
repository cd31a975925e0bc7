"""Ways to make a program smaller. None needs to keep it valid: the oracle is asked about each."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from harness.corpus.case import Case
from harness.errors import CannotJudge
from harness.language.lexical import is_trivia, rough_tokens
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import CLASS_TYPES, FUNCTION_TYPES, Node, children, walk

Span = tuple[int, int]

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_WORDS_TO_KEEP = frozenset({"get", "set", "let", "new", "var"})


def _cut(case: Case, span: Span, replacement: str = "") -> Case:
    return replace(case, source=case.source[: span[0]] + replacement + case.source[span[1] :])


def _nodes(case: Case) -> list[Node]:
    try:
        return walk(parse(case.source, case.goal))[1:]
    except (InvalidSyntax, CannotJudge):
        return []


def _levels(source: str) -> list[list[Span]]:
    """For the top and for the inside of each pair of brackets: its tokens, with a bracketed group as one."""
    levels: list[list[Span]] = [[]]
    stack: list[tuple[str, int, list[Span]]] = [("", 0, levels[0])]
    position = 0
    for token in rough_tokens(source):
        end = position + len(token)
        if token in _CLOSERS:
            levels.append([])
            stack.append((_CLOSERS[token], position, levels[-1]))
        elif token == stack[-1][0]:
            start = stack.pop()[1]
            stack[-1][2].append((start, end))
        elif not is_trivia(token):
            stack[-1][2].append((position, end))
        position = end
    return [level for level in levels if level]


def _statements(source: str, level: list[Span]) -> list[Span]:
    spans, start = [], level[0][0]
    for index, (_, end) in enumerate(level):
        following = source[level[index + 1][0]] if index + 1 < len(level) else ""
        if not following or source[end - 1] in ";," or (source[end - 1] == "}" and following not in ";,.)"):
            spans.append((start, end))
            start = level[index + 1][0] if following else end
    return spans


def _halving_runs(spans: list[Span]) -> Iterator[Span]:
    size = len(spans)
    while size:
        for first in range(0, len(spans), size):
            yield spans[first][0], spans[min(first + size, len(spans)) - 1][1]
        size //= 2


def drop_statements(case: Case) -> Iterator[Case]:
    for level in _levels(case.source):
        for span in _halving_runs(_statements(case.source, level)):
            yield _cut(case, span)


def lift_out(case: Case) -> Iterator[Case]:
    """One part as the whole program, smallest first."""
    source = case.source
    expressions = FUNCTION_TYPES | CLASS_TYPES | {"CallExpression", "MemberExpression", "NewExpression"}
    parts = [f"({source[slice(*node.range)]})" for node in _nodes(case) if node.type in expressions]
    if not parts:
        for level in _levels(source):
            for span in _statements(source, level):
                text = source[slice(*span)].rstrip(";,")
                parts += [f"({text})", f"({{{text}}})", f"(class{{{text}}})", f"(function(){{{text}}})"]
    for part in sorted(set(parts), key=lambda text: (len(text), text)):
        yield replace(case, source=part, subject=None, goal="script")
    if case.subject:
        yield replace(case, subject=None)


def simplify_nodes(case: Case) -> Iterator[Case]:
    for node in _nodes(case):
        yield _cut(case, node.range)
        if node.type.endswith(("Expression", "Literal", "Pattern")):
            yield from (_cut(case, node.range, simple) for simple in ("0", "a", "()=>0"))
        parts = children(node)
        if node.type.endswith("Expression"):
            parts = walk(node)[1:40]
        for inner in parts:
            text = case.source[slice(*inner.range)]
            yield _cut(case, node.range, text)
            if inner.type in FUNCTION_TYPES | CLASS_TYPES:
                yield _cut(case, node.range, f"({text})")


def drop_tokens(case: Case) -> Iterator[Case]:
    for level in _levels(case.source):
        for length in (6, 5, 4, 3, 2, 1):
            for first in range(len(level) - length + 1):
                yield _cut(case, (level[first][0], level[first + length - 1][1]))
        for start, end in level:
            if case.source[start] in _CLOSERS:
                yield _cut(case, (start, end), case.source[start + 1 : end - 1])


def tidy_trivia(case: Case) -> Iterator[Case]:
    tokens = rough_tokens(case.source)
    spaced = re.sub(" +", " ", "".join(" " if is_trivia(token) else token for token in tokens)).strip()
    yield replace(case, source=spaced)
    yield replace(case, source=re.sub(r"(?<![\w$]) | (?![\w$])", "", spaced))
    position = 0
    for token in tokens:
        if is_trivia(token):
            yield from (_cut(case, (position, position + len(token)), plain) for plain in ("", " ", "\n"))
        position += len(token)


def shorten_names(case: Case) -> Iterator[Case]:
    text = f"{case.source} {case.subject or ''}"
    words = set(re.findall(r"[^\W\d]\w*", text))
    free = next((letter for letter in "abcdefghijklmnopqrstuvwxyz" if letter not in words), "_")
    for word in sorted(words - _WORDS_TO_KEEP, key=lambda word: (-len(word), word)):
        pattern = re.compile(rf"(?<!\w){re.escape(word)}(?!\w)")
        yield replace(
            case,
            source=pattern.sub(free, case.source),
            subject=case.subject and pattern.sub(free, case.subject),
        )


def drop_characters(case: Case) -> Iterator[Case]:
    """Reaches into strings and comments."""
    for span in _halving_runs([(index, index + 1) for index in range(len(case.source))]):
        yield _cut(case, span)


def open_strings(case: Case) -> Iterator[Case]:
    """Code that was given to eval or Function, in the place of the call."""
    for call in _nodes(case):
        if call.type != "CallExpression":
            continue
        for node in walk(call):
            if node.type == "Literal" and isinstance(node.value, str):
                yield _cut(case, call.range, f"({node.value})")
                yield replace(case, source=f"({node.value})", subject=None)


# From the boldest to the finest.
PASSES: tuple[Callable[[Case], Iterator[Case]], ...] = (
    drop_statements,
    lift_out,
    open_strings,
    simplify_nodes,
    tidy_trivia,
    drop_tokens,
    shorten_names,
    drop_characters,
)
