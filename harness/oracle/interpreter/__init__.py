"""Finds out which value a case means, by evaluating the subset that docs/oracle.md states."""

# Evaluation is recursive, so its modules import each other. `classes` must start: it subclasses Closure.
from . import classes  # noqa: F401
