"""The built-ins that the oracle can call (clauses 19 to 28), a file for each clause.

Each follows its clause step by step. Calling a built-in that has no steps here is a refusal.
"""

from . import generators, iterators, promises, reflection, shortcuts  # noqa: F401
from .definition import BEHAVIOURS

__all__ = ["BEHAVIOURS"]
