"""Which kind of failure a wrong line is. It is `output`, unless the wrong value is of a narrower kind."""

import re

from harness.corpus.topics import OWN_KEYS
from harness.judge.verdict import OUTPUT
from harness.language.tree import FUNCTION_TYPES, Node, children, walk
from harness.scripts.following.expected import ExpectedLine
from harness.scripts.running.trace import Difference, Snapshot, ValueType
from harness.scripts.source import Source

_KEY_LISTERS = frozenset({"getOwnPropertyNames", "ownKeys", "keys"})


def kind_of(line: ExpectedLine, difference: Difference, source: Source) -> str:
    expected, actual = difference.expected, difference.actual
    if expected is None or actual is None:
        return OUTPUT
    if _differs_in(line.names_read, expected, actual):
        return "name"
    if _differs_in(line.lengths_read, expected, actual):
        return "length"
    if source.reach.keys & _KEY_LISTERS and _are_lists_of_keys(line, difference):
        return OWN_KEYS
    call = line.moment.span and source.node_at(line.moment.span.start, line.moment.span.end)
    if call and _prints_this(call, source):
        return "this"
    return OUTPUT


def _differs_in(texts: frozenset[str], expected: Snapshot, actual: Snapshot) -> bool:
    """Whether the two are alike but for the place at which the right one has one of the texts."""
    if expected.type not in (ValueType.STRING, ValueType.NUMBER):
        return False
    for text in texts:
        if expected.text == text:
            return True
        for found in re.finditer(re.escape(text), expected.text) if text else ():
            before, after = expected.text[: found.start()], expected.text[found.end() :]
            if actual.text.startswith(before) and actual.text[len(before) :].endswith(after):
                return True
    return False


def _are_lists_of_keys(line: ExpectedLine, difference: Difference) -> bool:
    """The same words in another order, or with some more or fewer."""
    assert difference.expected and difference.actual
    right, wrong = _words([difference.expected]), _words([difference.actual])
    is_item_moved = len(right) == 1 and wrong <= _words(list(line.values))
    return bool(right and wrong) and (right <= wrong or wrong <= right or is_item_moved)


def _words(values: list[Snapshot]) -> set[str]:
    strings = [part.text for value in values for part in value.walk() if part.type == ValueType.STRING]
    return {word for text in strings for word in re.findall(r"[\w$]+", text)}


def _prints_this(call: Node, source: Source) -> bool:
    """It prints something of `this` itself, or what a function returns of it."""
    arguments = call.arguments or []
    if any(map(_has_bare_this, arguments)):
        return True
    named = {node.name for argument in arguments for node in walk(argument) if node.type == "Identifier"}
    called = [function.node for function in source.functions if source.names[function.node] in named]
    returned = [
        node.argument for function in called for node in walk(function) if node.type == "ReturnStatement"
    ]
    return any(_has_bare_this(node) for node in returned if node)


def _has_bare_this(node: Node) -> bool:
    if node.type == "ThisExpression":
        return True
    if node.type in FUNCTION_TYPES or node.type == "MemberExpression":
        return False
    return any(map(_has_bare_this, children(node)))
