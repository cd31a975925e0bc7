"""The built-ins that the oracle can call (clauses 19 to 28), a file for each clause.

Each follows its clause step by step. Calling a built-in that has no steps here is a refusal.
"""

from . import (  # noqa: F401
    array_changing,
    array_constructor,
    array_reading,
    array_sorting,
    errors,
    functions,
    generators,
    global_functions,
    iterators,
    json_text,
    keyed_collections,
    mathematics,
    numbers,
    objects,
    primitives,
    promises,
    reflection,
    set_algebra,
    strings,
)
from .definition import BEHAVIOURS

__all__ = ["BEHAVIOURS"]
