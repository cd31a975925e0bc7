"""The options that an entry hands to a build tool, as JSON."""

import json
import re

from harness.yamlfile import Node

Options = dict[str, object]

_JSON_WORD = re.compile(r"true|false|null|-?(?:0|[1-9]\d{0,15})(?:\.\d+)?")


def read_options(node: Node, what: str) -> Options:
    return {key: _json(value, what) for key, value in node.mapping(what).items()}


def _json(node: Node, what: str) -> object:
    if isinstance(node.value, dict):
        return read_options(node, what)
    if isinstance(node.value, list):
        return [_json(item, what) for item in node.value]
    if node.plain and _JSON_WORD.fullmatch(node.value):
        return json.loads(node.value)
    return node.value


def merged(inherited: Options, given: Options) -> Options:
    """Mappings are joined key by key, and null takes a key away."""
    options = dict(inherited)
    for key, value in given.items():
        before = options.get(key)
        if value is None:
            options.pop(key, None)
        elif isinstance(value, dict) and isinstance(before, dict):
            options[key] = merged(before, value)
        else:
            options[key] = value
    return options
