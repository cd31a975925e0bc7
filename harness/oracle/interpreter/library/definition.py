"""How a built-in gets its steps.

`language/builtins.py` gives each built-in an identifier, its name and length, and the object that holds it.
A realm makes the function object when a program first touches it. The steps are all that is left to say:

    @builtin("Array.isArray")
    def array_is_array(it: Call) -> Value:
        return is_array(it[0])

A getter's identifier is like `get Map.prototype.size`. A constructor tells `new` from a call by
`it.new_target`. A function that an algorithm makes as it runs is an `exotic.AnonymousBuiltin`.
"""

from collections.abc import Callable

from harness.language.builtins import INTRINSICS

from ..realm import Behaviour

BEHAVIOURS: dict[str, Behaviour] = {}


def builtin(*identifiers: str) -> Callable[[Behaviour], Behaviour]:
    """Built-ins whose clauses have the same steps share them, and tell themselves apart by `it.callee`."""

    def register(steps: Behaviour) -> Behaviour:
        for identifier in identifiers:
            assert INTRINSICS[identifier].is_function, identifier
            BEHAVIOURS[identifier] = steps
        return steps

    return register
