"""Turning what a script prints or asserts into the subject of an ordinary case."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from harness.corpus.case import Case
from harness.language.lexical import skip_trivia
from harness.language.tree import FUNCTION_TYPES, Node
from harness.oracle.footprints import end_of_prologue
from harness.scripts.following.expected import Span
from harness.scripts.output_calls import imports_assert, output_calls, requires_assert
from harness.scripts.source import Source

_MOST_CALLS = 20  # that are tried, where it is not known which one shows the fault


@dataclass(frozen=True)
class _Edit:
    start: int
    end: int
    text: str

    @classmethod
    def of(cls, node: Node, text: str) -> "_Edit":
        return cls(node.range[0], node.range[1], text)


@dataclass
class ValueCases:
    """In each case, the calls that print or assert only evaluate their arguments."""

    source: Source
    about: str

    def for_call(self, span: Span | None) -> Iterator[Case]:
        """The plainest come first. Whoever takes one has the oracle and the engine confirm it."""
        calls = [call for call in self._calls if span is None or tuple(call.range) == (span.start, span.end)]
        for call in calls[:_MOST_CALLS]:
            yield from self._up_to(call)
        for call in calls[:_MOST_CALLS]:
            yield from self._collected(call)

    def for_ending(self) -> Case:
        return self._case(self._rewritten(), '"the end"')

    def _up_to(self, call: Node) -> Iterator[Case]:
        """A call at the top level: the script ends there, and an argument is the subject."""
        body = self.source.tree.body
        position = next((index for index, node in enumerate(body) if node.expression is call), None)
        if position is None:
            return
        dropped = [body[position], *(node for node in body[position:] if node.type != "FunctionDeclaration")]
        text = self._rewritten(*(_Edit.of(node, "") for node in dropped)).strip()
        for argument in _telling_arguments(call):
            subject = self._rewritten(within=argument)
            if argument.type in FUNCTION_TYPES:  # as for an assertion that it throws
                yield self._case(text, f"({subject})()")
            else:
                yield self._case(text, subject)
                yield self._case(text, f"JSON.stringify({subject})")

    def _collected(self, call: Node) -> Iterator[Case]:
        """Any call: it adds its arguments to a list, or gives one of them to a promise."""
        start = end_of_prologue(self.source.text)
        name = "seen"
        while any(node.name == name for node in self.source.nodes):
            name += "_"
        listing = self._rewritten(
            _Edit(start, start, f"var {name} = [];\n"), *self._instead(call, f"{name}.push(", ")")
        )
        yield self._case(listing, f"{name}.join()")
        yield self._case(listing, f"JSON.stringify({name})")
        promise = _Edit(start, start, f"var tell_{name}, {name} = new Promise(r => tell_{name} = r);\n")
        for argument in _telling_arguments(call):
            told = _Edit.of(call, f"tell_{name}({self._rewritten(within=argument)})")
            yield self._case(self._rewritten(promise, told), name)
        yield self._case(
            self._rewritten(promise, *self._instead(call, f"tell_{name}(JSON.stringify([", "]))")), name
        )

    def _case(self, text: str, subject: str) -> Case:
        goal = "module" if self.source.goal == "module" else "script"
        return Case("script", text, subject, goal, about=self.about)

    def _instead(self, call: Node, opening: str, closing: str) -> list[_Edit]:
        """The arguments stay where they are, so that calls among them can be changed too."""
        (start, end), text = call.range, self.source.text
        parenthesis = skip_trivia(text, call.callee.range[1])
        if text[parenthesis] != "(":
            return [_Edit(start, end, "void 0")]
        return [_Edit(start, parenthesis + 1, opening), _Edit(end - 1, end, closing)]

    def _rewritten(self, *first: _Edit, within: Node | None = None) -> str:
        """Of two edits that overlap, the one that is given first stands."""
        position, end = 0, len(self.source.text)
        if within:
            position, end = within.range
        edits = list(first)
        for edit in self._silencing:
            if not any(edit.start < other.end and other.start < edit.end for other in first):
                edits.append(edit)
        pieces = []
        for edit in sorted(edits, key=lambda item: (item.start, item.end > item.start, -item.end)):
            if position <= edit.start and edit.end <= end:
                pieces += [self.source.text[position : edit.start], edit.text]
                position = edit.end
        return "".join(pieces) + self.source.text[position:end]

    @cached_property
    def _silencing(self) -> list[_Edit]:
        edits = [edit for call in self._calls for edit in self._instead(call, "void [", "]")]
        for node in self.source.nodes:
            if imports_assert(node):
                edits.append(_Edit.of(node, ""))
            elif requires_assert(node):
                edits.append(_Edit.of(node, "Object"))
        return edits

    @cached_property
    def _calls(self) -> list[Node]:
        return output_calls(self.source)


def _telling_arguments(call: Node) -> list[Node]:
    return [argument for argument in call.arguments if argument.type not in ("Literal", "SpreadElement")]
