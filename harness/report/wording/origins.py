"""Where a `name` or `length` comes from, to follow "from"."""

from harness.oracle.origins import KEY_ORIGINS, Holder, KeyKind, Origin

_ORIGINS: dict[str, str] = {
    "": "the pin",
    Origin.STANDARD: "the standard",
    Origin.BIND: "`bind`",
    Origin.OWN_IDENTIFIER: "its own identifier",
    Origin.DECLARATION: "a declaration",
    Origin.ASSIGNMENT: "an assignment",
    Origin.LOGICAL_ASSIGNMENT: "a logical assignment",
    Origin.PARAMETER_DEFAULT: "a parameter's default",
    Origin.DESTRUCTURING_DEFAULT: "a destructuring default",
    Origin.DEFAULT_EXPORT: "a default export",
    Origin.FUNCTION_CONSTRUCTOR: "a function constructor",
    Origin.SURROUNDINGS: "its binding or key",
    Origin.OTHER_POSITION: "a position that gives none",
    Origin.PARENTHESIZED_TARGET: "an assignment to a parenthesized name, which gives none",
    Origin.PROPERTY_TARGET: "an assignment to a property, which gives none",
    Origin.PATTERN_TARGET: "an assignment to a pattern, which gives none",
    Origin.PROTO_SETTER: "a literal's `__proto__`, which gives none",
    Origin.PLAIN_PARAMETERS: "plain parameters",
    Origin.PATTERNS: "patterns",
    Origin.DEFAULT_VALUE: "parameters with a default",
    Origin.REST_PARAMETER: "a rest parameter",
    Origin.REST_PATTERN: "a rest pattern",
}
_HOLDERS = {
    Holder.METHOD: "a method",
    Holder.ACCESSOR: "an accessor",
    Holder.FIELD: "a field",
    Holder.PROPERTY: "a property",
}
_KEYS = {
    KeyKind.PLAIN: "key",
    KeyKind.COMPUTED: "computed key",
    KeyKind.NUMERIC: "numeric key",
    KeyKind.SYMBOL: "symbol key",
    KeyKind.PRIVATE: "private name",
}


def origin_phrase(origin: str) -> str:
    if origin in KEY_ORIGINS:
        holder, key = KEY_ORIGINS[origin]
        return f"{_HOLDERS[holder]}'s {_KEYS[key]}"
    return _ORIGINS.get(origin, origin)
