"""The properties of built-in objects that hold a primitive, by the object's identifier and the key."""

import math
import sys

from harness.language.builtins import NATIVE_ERRORS

from .conversions import MAX_SAFE_INTEGER
from .values import Property, hidden

_NUMBERS = {
    "Number": {
        "EPSILON": sys.float_info.epsilon,
        "MAX_SAFE_INTEGER": float(MAX_SAFE_INTEGER),
        "MAX_VALUE": sys.float_info.max,
        "MIN_SAFE_INTEGER": float(-MAX_SAFE_INTEGER),
        "MIN_VALUE": 5e-324,
        "NaN": math.nan,
        "NEGATIVE_INFINITY": -math.inf,
        "POSITIVE_INFINITY": math.inf,
    },
    "Math": {
        "E": math.e,
        "LN10": 2.302585092994046,
        "LN2": 0.6931471805599453,
        "LOG10E": 0.4342944819032518,
        "LOG2E": 1.4426950408889634,
        "PI": math.pi,
        "SQRT1_2": 0.7071067811865476,
        "SQRT2": 1.4142135623730951,
    },
}

_TAGGED_CONSTRUCTORS = (
    *("ArrayBuffer", "AsyncDisposableStack", "BigInt", "DataView", "DisposableStack", "FinalizationRegistry"),
    *("Map", "Promise", "Set", "SharedArrayBuffer", "Symbol", "WeakMap", "WeakRef", "WeakSet"),
    *("%AsyncFunction%", "%AsyncGeneratorFunction%", "%GeneratorFunction%"),
)
_TAGS = {
    **{name: name for name in ("Atomics", "JSON", "Math", "Reflect")},
    **{f"{name}.prototype": name.strip("%") for name in _TAGGED_CONSTRUCTORS},
    **{f"%{kind}IteratorPrototype%": f"{kind} Iterator" for kind in ("Array", "Map", "Set", "String")},
    "%RegExpStringIteratorPrototype%": "RegExp String Iterator",
    "%IteratorHelperPrototype%": "Iterator Helper",
    "%GeneratorPrototype%": "Generator",
    "%AsyncGeneratorPrototype%": "AsyncGenerator",
}

# sec-array.prototype-%symbol.unscopables%
UNSCOPABLES = (
    *("at", "copyWithin", "entries", "fill", "find", "findIndex", "findLast", "findLastIndex", "flat"),
    *("flatMap", "includes", "keys", "toReversed", "toSorted", "toSpliced", "values"),
)


def _constants() -> dict[tuple[str, str | None], Property]:
    found: dict[tuple[str, str | None], Property] = {}
    for holder, numbers in _NUMBERS.items():
        for name, number in numbers.items():
            found[holder, name] = hidden(number, writable=False, configurable=False)
    for holder, tag in _TAGS.items():
        found[holder, "@toStringTag"] = hidden(tag, writable=False)
    for name in ("Error", "AggregateError", "SuppressedError", *NATIVE_ERRORS):
        found[f"{name}.prototype", "name"] = hidden(name)
        found[f"{name}.prototype", "message"] = hidden("")
    found["String.prototype", "length"] = hidden(0.0, writable=False, configurable=False)
    return found


CONSTANTS = _constants()
