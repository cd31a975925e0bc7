"""Differential tests for Function.prototype.toString. docs/python.md describes these names."""

from typing import TYPE_CHECKING

from fndiff._loading import load as _load

if TYPE_CHECKING:
    from harness import __version__
    from harness.api import CannotJudge, FndiffError, Note, Run, check, expect, read_results, run

__all__ = [
    "CannotJudge",
    "FndiffError",
    "Note",
    "Run",
    "__version__",
    "check",
    "expect",
    "read_results",
    "run",
]


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The API is loaded when it is first used, so that the command starts without it."""
        if name not in __all__:
            raise AttributeError(f"module 'fndiff' has no attribute {name!r}")
        return getattr(_load("api"), name)
