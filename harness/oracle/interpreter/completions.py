"""Abrupt completions (clause 6.2.4), as exceptions. `Throw` is in values.py.

A refusal is none of these. So that no program can run after one, or swallow it, the evaluator
catches `ABRUPT` where Python's `finally` would otherwise do.
"""

from .values import Throw, Value


class Return(Exception):
    def __init__(self, value: Value) -> None:
        self.value = value


class Jump(Exception):
    def __init__(self, label: str | None) -> None:
        self.label = label
        self.value: Value | None = None

    def update_empty(self, value: Value | None) -> None:
        """sec-updateempty"""
        if self.value is None:
            self.value = value


class Break(Jump):
    pass


class Continue(Jump):
    pass


ABRUPT = (Throw, Return, Jump)
