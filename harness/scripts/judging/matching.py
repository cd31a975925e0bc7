"""Which function of which text an engine has shown."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from harness.errors import CannotJudge
from harness.judge.editions import read_function
from harness.judge.source_text import is_placeholder
from harness.language.code import rough_code
from harness.language.functions import FunctionSyntax
from harness.oracle.source_text import source_text
from harness.runner.observation import (
    text_of,
)
from harness.scripts.known import KnownTexts
from harness.scripts.making.maker import MadeFunction
from harness.scripts.running.portrait import Portrait
from harness.scripts.source import Source

# The share of their words that a wrong text and its function must have in common.
_LIKENESS_OF_NAMESAKES = 0.3
_LIKENESS_OF_OTHERS = 0.6


class Identity(NamedTuple):
    source: Source
    function: FunctionSyntax
    may_be_a_copy: bool = False  # made from the same text by code that fndiff cannot see

    @property
    def name(self) -> str | None:
        return self.source.names[self.function.node]

    @property
    def text(self) -> str:
        return source_text(self.function, self.source.text)


@dataclass
class Matcher:
    """Three kinds of evidence, of which the first that fits counts.

    The text is exactly that of a known function. Or the engine gives the same wrong text for a known
    function that is made apart from the script. Or the text is like that of a function, and either
    no function can have that text or the script cannot have got one from anywhere else.
    """

    known: KnownTexts
    make_functions: Callable[[Source], list[MadeFunction]]
    _made: dict[Source, dict[FunctionSyntax, MadeFunction]] = field(default_factory=dict)

    def made(self, source: Source) -> dict[FunctionSyntax, MadeFunction]:
        if source not in self._made:
            self._made[source] = dict(zip(source.functions, self.make_functions(source), strict=True))
        return self._made[source]

    def identify(self, portrait: Portrait) -> Identity | None:
        if not portrait.may_have_source:
            return None
        return self._by_exact_text(portrait) or self._by_same_fault(portrait) or self._by_likeness(portrait)

    def _by_exact_text(self, portrait: Portrait) -> Identity | None:
        text = text_of(portrait.actual)
        if not text:
            return None
        candidates = []
        for source in self.known.holding(text):
            for function in source.with_text(text):
                candidate = Identity(source, function)
                if _has_its_name(portrait, candidate):
                    return self._impostor(candidate) or candidate
                candidates.append(candidate)
        # Either the engine names it wrongly, or the same text was evaluated again under another name.
        for candidate in candidates:
            if self._made_apart(candidate).get("name", candidate.name) == portrait.name:
                return candidate
        if not candidates:
            return None
        return candidates[0]._replace(may_be_a_copy=self.known.main.reach.may_meet_other_code)

    def _impostor(self, identity: Identity) -> Identity | None:
        """A namesake for which the engine wrongly gives this function's text."""
        source = identity.source
        others = (Identity(source, function) for function in source.functions if source in self.known.own)
        for other in others:
            is_namesake = (other.name, other.function.length) == (identity.name, identity.function.length)
            if is_namesake and other.text != identity.text == self._made_apart(other).get("text"):
                return other
        return None

    def _by_same_fault(self, portrait: Portrait) -> Identity | None:
        aspects = [key for key in ("text", "throws", "name", "length") if key not in portrait.redefined]
        for candidate in self._candidates():
            apart = self._made_apart(candidate)
            if all(
                apart.get(key) == portrait.actual.to_json().get(key) for key in aspects if key in apart
            ) and ("text" in apart or "throws" in apart):
                return candidate
        return None

    def _by_likeness(self, portrait: Portrait) -> Identity | None:
        main, text = self.known.main, text_of(portrait.actual) or ""
        is_loaders_wrapper = main.text.strip() in text and len(text) > len(main.text)
        if is_loaders_wrapper or (main.reach.may_meet_other_code and _may_be_right(text)):
            return None
        namesakes = [item for item in self._candidates() if item.name == portrait.name]
        if is_placeholder(text):  # an anonymous built-in has such a text too, and rightly
            return next((item for item in namesakes if item.name), None)
        for candidates, least in (
            (namesakes, _LIKENESS_OF_NAMESAKES),
            (self._candidates(), _LIKENESS_OF_OTHERS),
        ):
            best = max(candidates, key=lambda item: _likeness(item.text, text), default=None)
            if best and _likeness(best.text, text) >= least:
                return best
        return None

    def _candidates(self) -> list[Identity]:
        sources = [*self.known.own, *self.known.evaluated]
        return [Identity(source, function) for source in sources for function in source.functions]

    def _made_apart(self, identity: Identity) -> dict[str, object]:
        return self.made(identity.source)[identity.function].answer.actual_json()


def _has_its_name(portrait: Portrait, candidate: Identity) -> bool:
    return candidate.name in (None, portrait.name) or "name" in portrait.redefined


def _may_be_right(text: str) -> bool:
    """Whether some function has this text."""
    with suppress(CannotJudge):
        function = read_function(text, "pinned")
        return is_placeholder(text) or (function is not None and function.end - function.start == len(text))
    return True


def _likeness(one: str, other: str) -> float:
    first, second = (set(re.findall(r"[\w$]+|=>|[({]", rough_code(text))) for text in (one, other))
    return len(first & second) / max(1, len(first | second))
