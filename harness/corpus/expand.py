"""Entries, and how one entry becomes many cases."""

import itertools
import json
import math
import re
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field
from functools import cached_property

from harness.corpus.case import GOALS, Case
from harness.errors import CannotJudge, FndiffError
from harness.language.builtins import FUNCTION_EXPRESSIONS
from harness.language.parser import InvalidSyntax, tokenize
from harness.text import join_surrogates
from harness.yamlfile import suggest

MAX_CASES = 5_000_000
MAX_SOURCE = 4 * 2**20

# A table maps each value's name to its fields. `<<axis>>` stands for the field "text".
Table = dict[str, dict[str, str]]
# The text before the first placeholder; then for each its axis, field, `|quoted`, and the text after it.
_Template = tuple[str, list[tuple[str, str, bool, str]]]

_PLACEHOLDER = re.compile(r"(<<([a-z][\w-]*)(?:\.([\w-]+))?(\|quoted)?>>)")
_MAX_NESTING = 8


def builtin_table() -> Table:
    return {name.replace(" ", "-"): {"text": text} for name, text in FUNCTION_EXPRESSIONS.items()}


@dataclass
class Entry:
    """One item of a file's `cases`: a case, or the pattern of many."""

    case: Case
    axes: dict[str, Table] = field(default_factory=dict)
    trivia: Table | None = None  # tried in every gap between tokens
    always_whole: bool = False
    # The most combinations in the default subset. Stored runs hold a digest of the repr, without it.
    sample_limit: int | None = field(default=None, repr=False)

    @property
    def is_pattern(self) -> bool:
        return bool(self.axes or self.trivia)

    def count(self, full: bool) -> int:
        whole = full or self.always_whole
        if self.trivia is None and whole:
            return math.prod(map(len, self.axes.values()))
        if self.trivia is None:
            return len(self._sample_rows)
        if whole:
            return sum(len(gaps) + 1 for _, gaps in self._with_gaps) * len(self.trivia)
        return sum(1 for _ in self.cases(full))

    def cases(self, full: bool) -> Iterator[Case]:
        whole = full or self.always_whole
        if self.trivia is None:
            yield from map(self.case_at, self._rows(whole))
        elif whole:
            for base, gaps in self._with_gaps:
                for name, gap in itertools.product(self.trivia, [*range(len(gaps)), None]):
                    yield self._with_trivia(base, gaps, name, gap)
        else:
            yield from self._sample_of_gaps(list(self.trivia))

    @property
    def _sample_rows(self) -> list[int]:
        """One for each value of the longest axis; or, under a limit, some of those at even steps."""
        longest = max(map(len, self.axes.values()), default=1)
        size = min(longest, self.sample_limit or longest)
        return [(2 * step + 1) * longest // (2 * size) for step in range(size)]

    def _rows(self, whole: bool) -> Iterator[tuple[str, ...]]:
        names = [list(table) for table in self.axes.values()]
        if whole:
            return itertools.product(*names)
        # Each axis cycles through its values, and slips by one a lap so that the pairings vary.
        return (
            tuple(
                values[(row + row // len(values) * axis) % len(values)] for axis, values in enumerate(names)
            )
            for row in self._sample_rows
        )

    def case_at(self, row: tuple[str, ...]) -> Case:
        """`row` names one value of each axis."""
        if not row:
            return self.case
        chosen = {axis: table[name] for (axis, table), name in zip(self.axes.items(), row, strict=True)}
        case = copy(self.case)
        case.id = "/".join((case.id, *row))
        case.source = self._substitute(case.source, chosen)
        case.subject = self._substitute(case.subject or "", chosen) or None
        case.goal = self._substitute(case.goal, chosen) or "script"
        case.spec = self._substitute(case.spec or "", chosen) or None
        if case.goal not in GOALS:
            raise FndiffError(f"{case.label}`goal` must be script or module, not `{case.goal}`")
        return case

    def _substitute(self, text: str, chosen: dict[str, dict[str, str]], depth: int = 0) -> str:
        if "<<" not in text:
            return text
        if depth > _MAX_NESTING:
            raise FndiffError(f"{self.case.label}placeholders nest deeper than the limit of {_MAX_NESTING}")
        if depth == 0:
            self._work = 0
        size = len(text)
        start, placeholders = self._template(text)
        parts = [start]
        for axis, name, is_quoted, following in placeholders:
            value = chosen[axis].get(name, "")
            if "<<" in value:
                value = self._substitute(value, chosen, depth + 1)
            size += len(value) + 1
            self._work += 1
            if size > MAX_SOURCE or self._work > 100_000:
                raise FndiffError(f"{self.case.label}placeholders expand past the limit of a case's size")
            if is_quoted:
                value = json.dumps(value)
            parts += value, following
        return join_surrogates("".join(parts))

    def _template(self, text: str) -> _Template:
        if text not in self._templates:
            start, *rest = _PLACEHOLDER.split(text)
            placeholders = []
            for whole, axis, name, quoted, following in zip(*[iter(rest)] * 5, strict=True):
                name = name or "text"
                if axis not in self.axes:
                    raise FndiffError(f"{self.case.label}`{whole}` names no axis; {suggest(axis, self.axes)}")
                if name not in self._fields[axis]:
                    hint = suggest(name, self._fields[axis])
                    raise FndiffError(f"{self.case.label}no value has `{whole}`; {hint}")
                placeholders.append((axis, name, bool(quoted), following))
            self._templates[text] = start, placeholders
        return self._templates[text]

    @cached_property
    def _templates(self) -> dict[str, _Template]:
        return {}

    @cached_property
    def _fields(self) -> dict[str, set[str]]:
        return {axis: set().union(*table.values()) for axis, table in self.axes.items()}

    @cached_property
    def _with_gaps(self) -> list[tuple[Case, list[tuple[int, int]]]]:
        return [(base, _gaps(base)) for base in map(self.case_at, self._rows(whole=True))]

    def _sample_of_gaps(self, names: list[str]) -> Iterator[Case]:
        """Every gap of each sampled source, with the kinds of trivia taken in turn."""
        bases = [(base, _gaps(base)) for base in map(self.case_at, self._rows(whole=False))]
        places = [(base, gaps, gap) for base, gaps in bases for gap in [*range(len(gaps)), None]]
        for turn in range(max(len(places), len(names))):
            base, gaps, gap = places[turn % len(places)]
            yield self._with_trivia(base, gaps, names[turn % len(names)], gap)

    def _with_trivia(self, base: Case, gaps: list[tuple[int, int]], name: str, gap: int | None) -> Case:
        assert self.trivia
        trivia = self.trivia[name].get("text", "")
        source = base.source
        where = "everywhere"
        if gap is not None:
            gaps, where = gaps[gap : gap + 1], f"gap-{gap}"
        for start, end in reversed(gaps):
            before = source[:start]
            if before.endswith("/"):  # after which the start of a comment would make another token
                before += " "
            source = before + trivia + source[end:]
        case = copy(base)
        case.id, case.source = f"{base.id}/{name}/{where}", source
        return case


def _gaps(case: Case) -> list[tuple[int, int]]:
    try:
        tokens = tokenize(case.source)
    except (InvalidSyntax, CannotJudge) as error:
        raise FndiffError(f"{case.label}`gaps` needs a source that is made of tokens: {error}") from None
    ends = [0, *(token.end for token in tokens)]
    return list(zip(ends, [*(token.start for token in tokens), len(case.source)], strict=True))
