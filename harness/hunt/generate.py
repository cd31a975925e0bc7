"""Random programs from the grammars in templates/, and from the shipped cases."""

import json
import random
import re
from dataclasses import replace
from functools import cache

from harness import resources
from harness.corpus.case import Case
from harness.corpus.topics import TOPICS, VALUE
from harness.hunt.mutate import mutated_case
from harness.language.lexical import rough_tokens
from harness.text import join_surrogates
from harness.yamlfile import read_documents

_PART = re.compile(r"<<([a-z-]+)(\|quoted)?>>|(?<!'use)(?<!'a) ")
_WORD_EDGE = re.compile(r"[\w$\\#.+/*<>=?&|-]|[^\0-\x7f]")
_GAP = "\ue000"  # stands for a gap until both of its neighbours are known


@cache
def _rules(grammar: str) -> dict[str, tuple[str, ...]]:
    (document,) = read_documents(resources.TEMPLATES / grammar, ("rules",), 1)
    return {name: node.texts(name) for name, node in document["rules"].mapping("`rules`").items()}


class _Generator:
    def __init__(self, grammar: str, seed: str) -> None:
        self.rules = _rules(grammar)
        self.random = random.Random(seed)
        self.max_depth = self.random.choice((4, 5, 6, 7, 9))
        self.trivia_rate = self.random.choice((0, 0, 0.02, 0.1, 0.3))
        self.tightness = self.random.choice((0, 0.5, 1))

    def text(self, rule: str, depth: int = 0) -> str:
        return re.sub(f"{_GAP}+", self._gap, self._expand(rule, depth))

    def _expand(self, rule: str, depth: int) -> str:
        alternatives = self.rules[rule]
        is_leaf = rule in ("name", "key")  # these cannot nest, and their first alone would always clash
        chosen = alternatives[0]
        if depth < self.max_depth or is_leaf:
            chosen = self.random.choice(alternatives)

        def part(found: re.Match[str]) -> str:
            if found[1] is None:
                return _GAP
            if found[2]:
                return json.dumps(self.text(found[1], depth + 1))
            return self._expand(found[1], depth + 1)

        return _PART.sub(part, chosen)

    def _gap(self, found: re.Match[str]) -> str:
        before, after = (
            found.string[found.start() - 1 : found.start()],
            found.string[found.end() : found.end() + 1],
        )
        if self.random.random() < self.trivia_rate:
            return " " * (before == "/") + self.random.choice(self.rules["trivia"])
        must_separate = _WORD_EDGE.match(before) and _WORD_EDGE.match(after)
        return " " if must_separate or self.random.random() >= self.tightness else ""

    def mutated(self, source: str) -> str:
        """A near miss: one token lost, doubled, or put in another's place."""
        tokens = rough_tokens(source)
        places = [index for index, token in enumerate(tokens) if not token.isspace()]
        place, other = self.random.choice(places), self.random.choice(places)
        tokens[place] = self.random.choice(("", f"{tokens[place]} {tokens[place]}", f" {tokens[other]} "))
        return "".join(tokens)


def generate(seed: int, number: int) -> Case:
    """Depends on nothing but its arguments, so any process can make any program of a hunt."""
    if number % 4 == 3:
        return generate_calling(seed, number)
    if number % 4 == 1:
        return generate_mutated(seed, number)
    generator = _Generator("grammar.yaml", f"{seed}/{number}")
    if generator.random.random() < 0.04:
        goal, source = "module", generator.text("module")
    else:
        goal, source = "script", generator.text("program")
    if generator.random.random() < 0.15:
        source = generator.mutated(source)
    return Case(f"hunt/{seed}/{number}", join_surrogates(source), goal=goal, family="hunt")


def generate_mutated(seed: int, number: int) -> Case:
    """A shipped case of any family, with a few changes."""
    generator = _plain_generator("mutations.yaml", f"{seed}/{number}", 0)
    case = mutated_case(generator.random, generator.text)
    return replace(case, id=f"hunt/{seed}/{number}", family="hunt", description=None, place="")


def generate_running(seed: int, number: int) -> Case:
    """A program for the oracle's interpreter rather than its parser."""
    generator = _plain_generator("running.yaml", f"{seed}/{number}", 4)
    return Case(f"running/{seed}/{number}", generator.text("program"), family="running")


def generate_awaiting(seed: int, number: int) -> Case:
    """A program that traces in which job each thing happens."""
    generator = _plain_generator("running.yaml", f"{seed}/{number}", 4)
    return Case(f"awaiting/{seed}/{number}", generator.text("async-program"), family="running", about=VALUE)


def generate_calling(seed: int, number: int) -> Case:
    """A program about a primitive."""
    generator = _plain_generator("calling.yaml", f"{seed}/{number}", 1)
    about = generator.random.choice(
        [topic for topic in TOPICS if topic in generator.rules and topic != VALUE]
    )
    return Case(f"hunt/{seed}/{number}", generator.text(about), family="hunt", about=about)


def _plain_generator(grammar: str, seed: str, depth_of_frame: int) -> _Generator:
    generator = _Generator(grammar, seed)
    generator.trivia_rate = generator.tightness = 0
    generator.max_depth += depth_of_frame
    return generator
