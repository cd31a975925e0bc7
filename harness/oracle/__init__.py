"""ECMA-262's rules as pure functions: no I/O, and no engine."""

# The interpreter's modules import each other, and `classes` must start the circle: it subclasses Closure.
from harness.oracle import classes  # noqa: F401
