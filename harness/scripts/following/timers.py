"""Timers for the oracle, as far as every host runs them in the same order."""

from dataclasses import dataclass, field

from harness.errors import CannotJudge
from harness.oracle.interpreter.realm import Behaviour
from harness.oracle.interpreter.values import UNDEFINED, Opaque, Value, call, is_callable
from harness.scripts.running.recorder import MOST_TIMERS

_LONGEST_DELAY = 2**31 - 1


@dataclass(eq=False)
class _Timer:
    handle: Opaque
    function: Value
    arguments: list[Value]
    delay: float | None  # None for an immediate
    repeats: bool = False


@dataclass
class Timers:
    pending: list[_Timer] = field(default_factory=list)  # in the order in which they were set
    _runs: int = 0

    def functions(self) -> dict[str, Behaviour]:
        return {
            "setTimeout": lambda it: self._set(it[0], it.arguments[2:], _delay(it[1])),
            "setInterval": lambda it: self._set(it[0], it.arguments[2:], _delay(it[1]), repeats=True),
            "setImmediate": lambda it: self._set(it[0], it.arguments[1:], None),
            "clearTimeout": lambda it: self._clear(it[0], is_immediate=False),
            "clearInterval": lambda it: self._clear(it[0], is_immediate=False),
            "clearImmediate": lambda it: self._clear(it[0], is_immediate=True),
        }

    def run_next(self) -> bool:
        """A timer is sure to come first only if it was set first, and waits no longer than any other."""
        if not self.pending:
            return False
        first, *others = self.pending
        if not all(_is_sure_to_precede(first, other) for other in others):
            raise CannotJudge("the order of these timers depends on the clock")
        self._runs += 1
        if self._runs >= MOST_TIMERS:
            raise CannotJudge(f"timers run more than {MOST_TIMERS:,} times")
        call(first.function, first.handle, first.arguments)
        if first in self.pending:
            self.pending.remove(first)
            if first.repeats and self.pending:
                raise CannotJudge("the order of these timers depends on the clock")
            if first.repeats:
                self.pending.append(first)
        return True

    def _set(
        self, function: Value, arguments: list[Value], delay: float | None, repeats: bool = False
    ) -> Value:
        if not is_callable(function):
            raise CannotJudge("what a timer does with something that is no function is the host's choice")
        self.pending.append(_Timer(Opaque(None, "a timer"), function, arguments, delay, repeats))
        return self.pending[-1].handle

    def _clear(self, handle: Value, is_immediate: bool) -> Value:
        if any(timer.handle is handle and (timer.delay is None) != is_immediate for timer in self.pending):
            raise CannotJudge("whether that clears another kind of timer is the host's choice")
        self.pending = [timer for timer in self.pending if timer.handle is not handle]
        return UNDEFINED


def _delay(value: Value) -> float:
    if value is UNDEFINED:
        return 0.0
    if not isinstance(value, float) or not 0 <= value <= _LONGEST_DELAY:
        raise CannotJudge("what a timer does with such a delay is the host's choice")
    return value


def _is_sure_to_precede(first: _Timer, later: _Timer) -> bool:
    if first.delay is None or later.delay is None:
        return first.delay is later.delay
    return first.delay <= later.delay
