"""Codes for where a function's `name` or `length` comes from. They tell bugs apart, and are stored."""

from enum import StrEnum
from itertools import product


class Origin(StrEnum):
    def __repr__(self) -> str:
        """The cache and stored runs hand back plain strings, and nothing should tell the two apart."""
        return repr(self.value)

    STANDARD = "standard"
    BIND = "bind"

    OWN_IDENTIFIER = "own-identifier"
    DECLARATION = "declaration"
    ASSIGNMENT = "assignment"
    LOGICAL_ASSIGNMENT = "logical-assignment"
    PARAMETER_DEFAULT = "parameter-default"
    DESTRUCTURING_DEFAULT = "destructuring-default"
    DEFAULT_EXPORT = "default-export"
    FUNCTION_CONSTRUCTOR = "function-constructor"
    SURROUNDINGS = "surroundings"  # a binding or a key, for a function that is judged from the parse alone

    # These leave the name empty.
    OTHER_POSITION = "other-position"
    PARENTHESIZED_TARGET = "parenthesized-target"
    PROPERTY_TARGET = "property-target"
    PATTERN_TARGET = "pattern-target"
    PROTO_SETTER = "proto-setter"

    # What ends the count of parameters.
    PLAIN_PARAMETERS = "plain-parameters"
    PATTERNS = "patterns"
    DEFAULT_VALUE = "default-value"
    REST_PARAMETER = "rest-parameter"
    REST_PATTERN = "rest-pattern"


class Holder(StrEnum):
    METHOD = "method"
    ACCESSOR = "accessor"
    FIELD = "field"
    PROPERTY = "property"


class KeyKind(StrEnum):
    PLAIN = "key"
    COMPUTED = "computed-key"
    NUMERIC = "numeric-key"
    SYMBOL = "symbol-key"
    PRIVATE = "private-name"


def key_origin(holder: Holder, key: KeyKind) -> str:
    """The code for a name that a key gives."""
    return f"{holder}-{key}"


KEY_ORIGINS = {key_origin(holder, key): (holder, key) for holder, key in product(Holder, KeyKind)}
