"""Programs made by changing a shipped case a little."""

import json
import random
from collections.abc import Callable
from dataclasses import replace
from functools import cache

from harness.corpus.case import Case
from harness.corpus.expand import Entry
from harness.corpus.reader import read_entries
from harness.corpus.topics import TAIL_CALL
from harness.errors import CannotJudge
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import Node, walk

# Gives the text of one alternative of a rule in templates/mutations.yaml.
Draw = Callable[[str], str]

_FRAME_AXIS = "trace"


@cache
def _entries() -> list[Entry]:
    """A pin or a stated need holds only for the source that it was written for."""
    return [entry for entry in read_entries(()) if _is_left_to_the_oracle(entry.case)]


def _is_left_to_the_oracle(case: Case) -> bool:
    is_annotated = case.expect or case.function is not None or case.needs or case.disputed or case.tags
    return not is_annotated and case.about != TAIL_CALL


def mutated_case(chance: random.Random, draw: Draw) -> Case:
    entry = chance.choice(_entries())
    case = entry.case_at(tuple(chance.choice(list(table)) for table in entry.axes.values()))
    frame = [text for value in entry.axes.get(_FRAME_AXIS, {}).values() for text in value.values()]
    for _ in range(chance.randint(1, 3)):
        case = replace(case, source=_mutated(case, frame, chance, draw))
    return case


def _mutated(case: Case, frame: list[str], chance: random.Random, draw: Draw) -> str:
    """Rewrites one expression or statement. An invalid source stays as it is."""
    source = case.source
    try:
        nodes = walk(parse(source, case.goal))
    except (InvalidSyntax, CannotJudge):
        return source
    parts = [node for node in nodes if _rule_for(node) and not _is_in_frame(node, source, frame)]
    if not parts:
        return source
    part = chance.choice(parts)
    rule = _rule_for(part)
    other = chance.choice([node for node in parts if _rule_for(node) == rule])
    start, end = part.range
    text = draw(rule)
    for word, piece in (("OTHER", source[slice(*other.range)]), ("ITSELF", source[start:end])):
        text = text.replace(f"QUOTED_{word}", json.dumps(piece)).replace(word, piece)
    return source[:start] + text + source[end:]


def _rule_for(node: Node) -> str:
    """Empty for a part that is left alone. Names and literals are, so a trace keeps its labels."""
    if node.type.endswith(("Statement", "Declaration")) and node.type != "BlockStatement":
        return "statement"
    if node.type in ("CallExpression", "NewExpression", "AssignmentExpression", "BinaryExpression"):
        return "expression"
    if node.type in ("ArrowFunctionExpression", "ClassExpression", "ObjectExpression", "ThisExpression"):
        return "expression"
    if node.type in ("YieldExpression", "AwaitExpression"):
        return "pause"
    return ""


def _is_in_frame(node: Node, source: str, frame: list[str]) -> bool:
    """Whether it starts or ends in the code that records a trace, which must go on working."""
    start, end = node.range
    for text in frame:
        found = source.find(text)
        if found >= 0 and (found <= start < found + len(text) or found < end <= found + len(text)):
            return True
    return False
