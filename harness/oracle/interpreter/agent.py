"""What is going on in a realm (clauses 9.4 and 9.5): the stack of contexts, and the queue of jobs."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from harness.errors import CannotJudge
from harness.language.tree import Node

if TYPE_CHECKING:
    from .coroutines import Coroutine
    from .promises import Promise
    from .recursion import Recursion

# Calls within calls, whether in tail position or not. Every engine has room for this many.
MAX_NESTING = 150
MAX_ARGUMENTS = 65_534  # likewise

_T = TypeVar("_T")


class NestsTooDeep(CannotJudge):
    pass


def check_argument_count(count: int) -> None:
    if count > MAX_ARGUMENTS:
        raise CannotJudge(f"whether a call can have {count:,} arguments is the engine's choice")


@dataclass(frozen=True, slots=True)
class Place:
    """A part of a script: `text[start:end]`."""

    text: str
    start: int
    end: int


class Agent:
    def __init__(self) -> None:
        self.nesting = 0
        self.recursion: Recursion | None = None  # for a case about tail calls
        self.jobs: deque[Callable[[], object]] = deque()
        self.run_host_task: Callable[[], bool] = lambda: False  # such as a timer; false if none waits
        self.unhandled: list[Promise] = []  # sec-host-promise-rejection-tracker
        self.suspended: set[Coroutine] = set()
        self.scripts: set[str] = set()  # the texts that have places, unlike code made from strings
        self.call_site: tuple[Node, str] | None = None
        self.refused_at: Place | None = None

    def place(self, node: Node, text: str) -> Place | None:
        if text not in self.scripts:
            return None
        return Place(text, *node.range)

    def place_of_call(self) -> Place | None:
        """The innermost call or `new` that is being evaluated. None if a job calls the function directly."""
        if self.call_site is None:
            return None
        return self.place(*self.call_site)

    def at_call_site(self, node: Node, text: str, action: Callable[[], _T]) -> _T:
        outer = self.call_site
        if text in self.scripts:
            self.call_site = node, text
        try:
            return action()
        finally:
            self.call_site = outer

    def in_new_context(self, action: Callable[[], _T]) -> _T:
        outer = self.nesting
        if outer >= MAX_NESTING:
            raise NestsTooDeep(
                f"calls nest more than {MAX_NESTING} deep, and the size of the stack is the engine's choice"
            )
        self.nesting = outer + 1
        try:
            return action()
        finally:
            self.nesting = outer

    def close(self) -> None:
        """Python's collector cannot see into a suspended stack, so it would keep the whole realm."""
        while self.suspended:
            self.suspended.pop().discard()
