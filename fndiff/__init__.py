"""Differential tests for Function.prototype.toString. docs/python.md describes these names."""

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
