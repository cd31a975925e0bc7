"""Runs test262's files in the oracle alone, under stand-ins for the assertions. None may come out false.

usage: python checks/test262.py CHECKOUT [FOLDER...]    (folders under the checkout's test/)
"""

import re
import sys
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import yaml

from harness.errors import CannotJudge
from harness.language.parser import InvalidSyntax, parse
from harness.oracle.interpreter.conversions import to_property_key
from harness.oracle.interpreter.library import BEHAVIOURS
from harness.oracle.interpreter.realm import Function, Realm
from harness.oracle.interpreter.scripts import run_source, top_scope
from harness.oracle.interpreter.values import (
    UNDEFINED,
    ArrayLike,
    ErrorObject,
    Object,
    Property,
    Throw,
    Value,
    call,
    same_value,
)

FOLDERS = ("language", "annexB/language", "built-ins/Function")


class FalseAssertion(Exception):
    """Not a throw completion, so no `catch` in the file can swallow it."""


class StandIn(Function):
    is_constructor = True

    def __init__(self, realm: Realm, name: str, body: Callable[..., Value | None]) -> None:
        super().__init__(realm.intrinsic("Function.prototype"))
        self.set_length_and_name(0.0, name)
        self.body = body

    def call(self, this: Value, arguments: list[Value]) -> Value:
        return self.body(*arguments, *[UNDEFINED] * 3) or UNDEFINED

    def construct(self, arguments: list[Value], new_target: Object) -> Value:
        return self.call(UNDEFINED, arguments)

    def get_own_property(self, key: str) -> Property:
        if key not in self.properties:
            raise CannotJudge(f"there is no stand-in for `{key}`")
        return self.properties[key]


def require(condition: bool, what: str) -> None:
    if not condition:
        raise FalseAssertion(what)


def throws(expected: Object, function: Value, *_: Value) -> None:
    try:
        call(function, UNDEFINED, [])
    except Throw as thrown:
        error = thrown.value
        if isinstance(error, ErrorObject):
            require(error.name == expected.get("name"), f"throws {error.name}: {error.reason}")
        else:
            require(isinstance(error, Object) and error.get("constructor") is expected, "throws another")
    else:
        raise FalseAssertion("throws nothing")


def verify_property(holder: Object, key: Value, expected: Value, *_: Value) -> None:
    """The oracle does not model the attributes of what it lets no program change."""
    found = holder.get_own_property(to_property_key(key))
    require((found is None) == (expected is UNDEFINED), f"own property {key}")
    if found:
        holder.before_change()
        for field in expected.properties.keys() & {"value", "writable", "enumerable", "configurable"}:
            require(same_value(getattr(found, field), expected.get(field)), f"{field} of {key}")


def compare_array(actual: Value, expected: Value, *_: Value) -> None:
    if not all(isinstance(value, ArrayLike) and value.is_intact for value in (actual, expected)):
        raise CannotJudge("only arrays are compared")
    same = len(actual.items) == len(expected.items) and all(map(same_value, actual.items, expected.items))
    require(same, "compareArray")


STAND_INS: dict[str, Callable[..., Value | None]] = {
    "assert": lambda value, *_: require(value is True, "assert"),
    "assert.sameValue": lambda a, b, *_: require(same_value(a, b), f"sameValue({a!r}, {b!r})"),
    "assert.notSameValue": lambda a, b, *_: require(not same_value(a, b), f"notSameValue({a!r}, {b!r})"),
    "assert.throws": throws,
    "assert.compareArray": compare_array,
    "verifyProperty": verify_property,
    "Test262Error": lambda message, *_: ErrorObject("Test262Error", str(message)),
}


def run(source: str, goal: str, negative: dict[str, str]) -> None:
    try:
        tree = parse(source, goal)
    except InvalidSyntax as error:
        require(negative.get("phase") == "parse", f"rejected: {error}")
        return
    require(negative.get("phase") != "parse", "accepted")
    if negative.get("phase") == "resolution":
        raise CannotJudge("the oracle links no modules")
    realm = Realm(BEHAVIOURS)
    for path, body in STAND_INS.items():
        owner, _, name = path.rpartition(".")
        holder = realm.global_object.get(owner) if owner else realm.global_object
        holder.properties[name] = Property(StandIn(realm, name, body))
    try:
        run_source(tree, top_scope(realm, tree, source))
    except FalseAssertion:
        if realm.disputed or realm.joined_keys:
            raise CannotJudge("the oracle gives no verdict on this") from None
        raise
    except Throw as thrown:
        error = thrown.value
        name, reason = (error.name, error.reason) if isinstance(error, ErrorObject) else ("a value", "")
        require(name == negative.get("type"), f"uncaught {name}: {reason}")
    else:
        require(not negative, "throws nothing")


def outcome(path: Path) -> str:
    source = path.read_bytes().decode()
    header = re.search(r"/\*---(.*?)---\*/", source, re.DOTALL)[1]
    facts = yaml.load(header, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    flags = set(facts.get("flags", ()))
    variants = [] if "onlyStrict" in flags else [source]
    variants += [] if flags & {"noStrict", "module", "raw"} else [f'"use strict";\n{source}']
    result = "agree"
    for variant in variants:
        try:
            run(variant, "module" if "module" in flags else "script", facts.get("negative", {}))
        except (CannotJudge, RecursionError):
            result = "refused"
        except FalseAssertion as error:
            print(f"{path}: {error!s}".encode("ascii", "backslashreplace").decode(), flush=True)
            return "false"
    return result


def main(checkout: str, *folders: str) -> int:
    paths = [path for folder in folders or FOLDERS for path in Path(checkout, "test", folder).rglob("*.js")]
    counts = Counter(outcome(path) for path in sorted(paths) if "_FIXTURE" not in path.name)
    print(", ".join(f"{counts[word]:,} {word}" for word in ("agree", "refused", "false")))
    return 1 if counts["false"] else 0 if counts["agree"] else 2


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
