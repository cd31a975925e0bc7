"""The way to have the oracle follow whole scripts, with a host's functions written in Python.

    with Host() as host:
        host.define("console.log", lambda it: record(it.arguments, host.call_site))
        host.run(text)
        host.run_jobs()

`run` and `run_jobs` raise `Throw` for an uncaught exception, whose `place` is the statement that
threw it. They raise `CannotJudge` for a refusal, whose statement is `refused_at`; after that the host is
of no more use. A place is in a text that was given to `run`: for eval code it is the statement around `eval`.
"""

from collections.abc import Callable
from functools import partial
from types import TracebackType
from typing import Self, TypeVar

from harness.errors import CannotJudge
from harness.language.parser import parse

from .agent import Place
from .exotic import AnonymousBuiltin
from .library import BEHAVIOURS
from .promises import Promise, run_jobs
from .realm import MAX_STEPS, Behaviour, Realm
from .scripts import run_source, top_scope
from .values import Object, Property, Value

_T = TypeVar("_T")


def within_limits(action: Callable[[], _T]) -> _T:
    try:
        return action()
    except RecursionError:
        raise CannotJudge(
            "the program is too deep, and the size of the stack is the engine's choice"
        ) from None
    except ValueError:  # from a BigInt of thousands of digits
        raise CannotJudge("a number is too large for the oracle") from None


class Host:
    def __init__(self, max_steps: int = MAX_STEPS) -> None:
        self.realm = Realm(BEHAVIOURS)
        self.realm.max_steps = max_steps

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: object, traceback: TracebackType | None) -> None:
        self.realm.agent.close()

    def define(self, path: str, steps: Behaviour) -> Object:
        """A global function such as `print`, or a member such as `console.log`."""
        *owners, name = path.split(".")
        holder: Value = self.realm.global_object
        for owner in owners:
            assert isinstance(holder, Object)
            holder = holder.properties.setdefault(owner, Property(self.realm.new_object())).value
        assert isinstance(holder, Object)
        function = AnonymousBuiltin(self.realm, 0, steps)
        function.set_length_and_name(0.0, name)
        holder.properties[name] = Property(function)
        return function

    def run(self, text: str, goal: str = "script") -> Value:
        """A script's completion value. A module, which may await but not import, runs to its end.

        Raises InvalidSyntax if the text does not parse.
        """
        tree = parse(text, goal)
        self.realm.agent.scripts.add(text)
        return within_limits(partial(run_source, tree, top_scope(self.realm, tree, text)))

    def run_jobs(self) -> None:
        within_limits(partial(run_jobs, self.realm))

    @property
    def call_site(self) -> Place | None:
        return self.realm.agent.place_of_call()

    @property
    def refused_at(self) -> Place | None:
        return self.realm.agent.refused_at

    @property
    def unhandled_rejections(self) -> list[Promise]:
        """Oldest first. The reason of each is its `result`."""
        return list(self.realm.agent.unhandled)
