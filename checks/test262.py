"""Runs test262's files in the oracle alone, sloppy and strict. None may come out false.

The commonest assertions have stand-ins, whose failure no `catch` can swallow. The other helpers that a file
includes are the checkout's own.
"""

import argparse
import random
import re
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from enum import StrEnum
from functools import cache, partial
from pathlib import Path

import yaml

from harness.errors import CannotJudge
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import Node
from harness.oracle.interpreter.conversions import to_property_key
from harness.oracle.interpreter.descriptors import from_property_descriptor
from harness.oracle.interpreter.host import Host, within_limits
from harness.oracle.interpreter.library.reflection import with_known_attributes
from harness.oracle.interpreter.operations import create_list_from_array_like
from harness.oracle.interpreter.realm import Call, Realm
from harness.oracle.interpreter.scripts import run_source, top_scope
from harness.oracle.interpreter.values import (
    UNDEFINED,
    Descriptor,
    ErrorObject,
    Object,
    Throw,
    Value,
    call,
    same_value,
    to_boolean,
)

FOLDERS = ("language", "annexB/language", "built-ins/Function")

TEST262_ERROR = """
function Test262Error(message) { this.message = message; }
Test262Error.thrower = function (message) { throw new Test262Error(message); };
"""
# Of the helpers in propertyHelper.js, which is long, most files need only the one that has a stand-in.
OTHER_PROPERTY_HELPERS = re.compile(r"verify(?!Property\b)|\bis[A-Z]|\b__[a-z]")


class Verdict(StrEnum):
    AGREE = "agree"
    REFUSED = "refused"
    FALSE = "false"


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    reason: str = ""


@dataclass(frozen=True)
class Header:
    flags: frozenset[str]
    folder: Path  # of the helpers
    includes: tuple[Path, ...]
    error_phase: str | None
    error_name: str | None


class FalseAssertion(Exception):
    """Not a throw completion, so no `catch` in the file can swallow it."""


def require(condition: bool, what: str) -> Value:
    if not condition:
        raise FalseAssertion(what)
    return UNDEFINED


def describe(error: Value) -> str:
    if isinstance(error, ErrorObject):
        return f"{error.name}: {error.reason}"
    if isinstance(error, Object) and "message" in error.properties:
        return repr(error.properties["message"].value)
    return repr(error)


def throws(it: Call) -> Value:
    try:
        call(it[1], UNDEFINED, [])
    except Throw as thrown:
        error = it.realm.caught(thrown)
        is_expected = isinstance(error, Object) and error.get("constructor") is it[0]
        return require(is_expected, f"throws {describe(error)}")
    raise FalseAssertion("throws nothing")


def verify_property(it: Call) -> Value:
    key, expected = to_property_key(it[1]), it[2]
    found = with_known_attributes(it.realm.to_object(it[0])).get_own_property(key)
    require((found is None) == (expected is UNDEFINED), f"own property {key}")
    if found and isinstance(expected, Object):
        actual = from_property_descriptor(it.realm, Descriptor.of(found))
        for field in expected.own_keys():
            require(same_value(actual.get(field), expected.get(field)), f"{field} of {key}")
    return UNDEFINED


def compare_array(it: Call) -> Value:
    actual = create_list_from_array_like(it.realm, it[0])
    expected = create_list_from_array_like(it.realm, it[1])
    same = len(actual) == len(expected) and all(map(same_value, actual, expected))
    return require(same, f"compareArray({actual}, {expected})")


def same_values(it: Call) -> Value:
    return require(same_value(it[0], it[1]), f"sameValue({it[0]!r}, {it[1]!r})")


def different_values(it: Call) -> Value:
    return require(not same_value(it[0], it[1]), f"notSameValue({it[0]!r}, {it[1]!r})")


STAND_INS = {
    "assert": lambda it: require(same_value(it[0], True), "assert"),
    "assert.sameValue": same_values,
    "assert.notSameValue": different_values,
    "assert.throws": throws,
    "assert.compareArray": compare_array,
    "verifyProperty": verify_property,
}


@cache
def parsed_helper(text: str) -> Node:
    return parse(text)


@cache
def helper_text(path: Path) -> str:
    return path.read_bytes().decode()


def run_tree(realm: Realm, tree: Node, text: str) -> None:
    within_limits(partial(run_source, tree, top_scope(realm, tree, text)))


def prepare(host: Host, source: str, header: Header) -> None:
    helpers = [helper_text(path) for path in header.includes]
    texts = [source, *helpers]
    if any("Test262Error" in text for text in texts):
        helpers.insert(0, TEST262_ERROR)
    if any(re.search(r"assert\._|(?<!\.)compareArray\b(?!\.js)", text) for text in texts):
        helpers.insert(0, helper_text(header.folder / "assert.js"))
    host.define("assert", STAND_INS["assert"])
    for text in helpers:
        run_tree(host.realm, parsed_helper(text), text)
    for path, steps in STAND_INS.items():
        if path != "assert":
            host.define(path, steps)


def evaluate(host: Host, tree: Node, source: str, header: Header) -> None:
    reports: list[Value] = []

    def done(it: Call) -> Value:
        reports.append(it[0])
        return require(not to_boolean(it[0]), f"$DONE({describe(it[0])})")

    if "async" in header.flags:
        host.define("$DONE", done)
    try:
        prepare(host, source, header)
        run_tree(host.realm, tree, source)
        host.run_jobs()
    except Throw as thrown:
        error = host.realm.caught(thrown)
        constructor = host.realm.to_object(error).get("constructor") if header.error_name else UNDEFINED
        is_expected = isinstance(constructor, Object) and constructor.get("name") == header.error_name
        require(is_expected, f"uncaught {describe(error)}")
        return
    require(header.error_name is None, "throws nothing")
    require(bool(reports) == ("async" in header.flags), "$DONE is never called")


def run(source: str, header: Header) -> None:
    try:
        tree = parse(source, "module" if "module" in header.flags else "script")
    except InvalidSyntax as error:
        require(header.error_phase == "parse", f"rejected: {error}")
        return
    require(header.error_phase != "parse", "accepted")
    if header.error_phase == "resolution":
        raise CannotJudge("the oracle links no modules")
    with Host() as host:
        try:
            evaluate(host, tree, source, header)
        except FalseAssertion:
            if host.realm.disputed or host.realm.joined_keys:
                raise CannotJudge("the oracle gives no verdict on this") from None
            raise


def read_header(checkout: Path, source: str) -> Header:
    text = source.partition("/*---")[2].partition("---*/")[0]
    facts = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    includes = list(facts.get("includes", ()))
    if "propertyHelper.js" in includes and not OTHER_PROPERTY_HELPERS.search(source):
        includes.remove("propertyHelper.js")
    negative = facts.get("negative", {})
    return Header(
        flags=frozenset(facts.get("flags", ())),
        folder=checkout / "harness",
        includes=tuple(checkout / "harness" / name for name in includes),
        error_phase=negative.get("phase"),
        error_name=negative.get("type"),
    )


def outcome_of(checkout: Path, path: Path) -> Outcome:
    source = path.read_bytes().decode()
    header = read_header(checkout, source)
    variants = []
    if "onlyStrict" not in header.flags:
        variants.append(source)
    if header.flags.isdisjoint({"noStrict", "module", "raw"}):
        variants.append(f'"use strict";\n{source}')
    for variant in variants:
        try:
            run(variant, header)
        except CannotJudge as refusal:
            return Outcome(Verdict.REFUSED, str(refusal))
        except FalseAssertion as error:
            return Outcome(Verdict.FALSE, str(error))
    return Outcome(Verdict.AGREE)


def summary(counts: Counter[Verdict]) -> str:
    return ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in Verdict)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("folders", nargs="*", default=FOLDERS, help="under the checkout's test/")
    parser.add_argument("--sample", type=int, metavar="N", help="only N of the files, the same each time")
    parser.add_argument("--jobs", type=int, help="how many processes; one for each core by default")
    parser.add_argument("--refusals", action="store_true", help="also print why each refused file is refused")
    options = parser.parse_args()
    found = {
        path for folder in options.folders for path in (options.checkout / "test" / folder).rglob("*.js")
    }
    paths = sorted(path for path in found if "_FIXTURE" not in path.name)
    if options.sample is not None:
        paths = sorted(random.Random(0).sample(paths, min(options.sample, len(paths))))
    counts: Counter[Verdict] = Counter()
    with ProcessPoolExecutor(options.jobs) as pool:
        outcomes = pool.map(partial(outcome_of, options.checkout), paths, chunksize=50)
        for path, outcome in zip(paths, outcomes, strict=True):
            counts[outcome.verdict] += 1
            if outcome.verdict is Verdict.FALSE or (options.refusals and outcome.verdict is Verdict.REFUSED):
                line = f"{outcome.verdict} {path}: {outcome.reason}"
                print(line.encode("ascii", "backslashreplace").decode(), flush=True)
    print(summary(counts))
    if counts[Verdict.FALSE]:
        return 1
    return 0 if counts[Verdict.AGREE] else 2


if __name__ == "__main__":
    sys.exit(main())
