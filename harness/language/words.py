"""The words that a program may act on: those of its code, and of strings that can become code or a key."""

import re
from contextlib import suppress

from harness.errors import CannotJudge
from harness.language.code import read_code
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import Node, walk

_WORD = re.compile(r"[\w$]+")
_AFTER_A_DOT = re.compile(r"(?<!\.\.)\.\s*([\w$]+)")

# A program can turn a string into code only through one of these.
_EVALUATORS = frozenset(
    {"eval", "Function", "constructor", "evalScript", "setTimeout", "require", "import", "document"}
    | {"$fndiff", "$262"}
)
# And into a key through one of these, or in brackets.
_KEY_TAKERS = frozenset(
    {"Object", "Reflect", "JSON", "in", "hasOwnProperty", "propertyIsEnumerable"}
    | {"__defineGetter__", "__defineSetter__", "__lookupGetter__", "__lookupSetter__"}
)


def words_in(text: str) -> set[str]:
    """`text` may be a script, a module, or neither."""
    return words_of(text, _nodes_of(text))


def properties_in(text: str) -> set[str]:
    """The names that follow a dot, or are a string in brackets."""
    nodes = _nodes_of(text)
    code = [read_code(text, nodes).bare, *evaluable_strings(text, nodes)]
    keys = [node.property for node in nodes or () if node.type == "MemberExpression"]
    return {*_AFTER_A_DOT.findall("\n".join(code)), *_used_strings(keys)}


def _nodes_of(text: str) -> list[Node] | None:
    for goal in ("script", "module"):
        with suppress(InvalidSyntax, CannotJudge):
            return walk(parse(text, goal))
    return None


def has_word(text: str, word: str) -> bool:
    if word not in text and "\\" not in text:  # only an escape could spell it, so parsing is needless
        return False
    return word in words_in(text)


def words_of(text: str, nodes: list[Node] | None) -> set[str]:
    """`nodes` is the text's tree, if it has one. Keywords are words too."""
    words = _words_of_code(text, nodes)
    for string in evaluable_strings(text, nodes):
        words.update(_WORD.findall(string))
    return words


def evaluable_strings(text: str, nodes: list[Node] | None) -> list[str]:
    if _EVALUATORS.isdisjoint(_words_of_code(text, nodes)):
        return []
    if nodes is None:
        return read_code(text).literals
    return _used_strings(nodes)


def _words_of_code(text: str, nodes: list[Node] | None) -> set[str]:
    words = set(_WORD.findall(read_code(text, nodes).bare))
    if nodes is None:
        return words
    words.update(node.name for node in nodes if node.type == "Identifier")  # without their escapes
    keys = [(node.key or node.property, node.computed) for node in nodes if node.key or node.property]
    words.update(_used_strings([key for key, _ in keys]))
    if words & _KEY_TAKERS or any(is_computed and key.type != "Literal" for key, is_computed in keys):
        words.update(_used_strings(nodes))
    return words


def _used_strings(nodes: list[Node]) -> list[str]:
    """A string that is a statement of its own goes nowhere."""
    dropped = {id(node.expression) for node in nodes if node.type == "ExpressionStatement"}
    strings = []
    for node in nodes:
        if id(node) in dropped:
            continue
        if node.type == "TemplateLiteral":
            strings += [part.value.cooked or part.value.raw for part in node.quasis]
        elif node.type == "Literal" and node.raw[0] in "\"'":
            strings.append(node.value)
    return strings
