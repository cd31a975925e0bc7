"""Which properties an engine may have added to the standard's objects, as clause 17 lets it."""

import re

# Engines are known to put these on functions or on Object.prototype,
OF_FUNCTIONS = frozenset(
    {"arity", "columnNumber", "displayName", "fileName", "lineNumber", "toSource", "unwatch", "watch"}
)
# and these on errors or on Error.prototype, some as accessors.
OF_ERRORS = frozenset(
    {"column", "columnNumber", "description", "fileName", "line", "lineNumber", "number"}
    | {"originalColumn", "originalLine", "sourceURL", "stack"}
)

# The standard's algorithms look for these on any object, so to add one would change what they do.
_LOOKED_FOR = frozenset(
    {"cause", "done", "length", "next", "return", "then", "throw", "toJSON"}
    | {"configurable", "enumerable", "get", "set", "value", "writable"}
)
_INDEX_OR_LETTER = re.compile(r"[a-z]|\d+")


def is_never_added(name: str) -> bool:
    return name in _LOOKED_FOR or _INDEX_OR_LETTER.fullmatch(name) is not None
