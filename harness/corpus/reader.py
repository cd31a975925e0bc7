"""Case files: from YAML to entries, with a file and line for every mistake."""

import json
import math
import re
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import TypeVar

from harness import resources
from harness.corpus.case import GOALS, Case, Pin
from harness.corpus.expand import MAX_CASES, Entry, Table, builtin_table
from harness.corpus.topics import TOPICS, VALUE
from harness.errors import FndiffError
from harness.language.builtins import PRESENCE_TESTS
from harness.language.features import FEATURES, MODULE_FEATURES
from harness.language.numbers import number_for_json
from harness.text import compact_json
from harness.yamlfile import Node, dump, read_documents, suggest

FORMAT_VERSION = 1
FILE_KEYS = ("family", "description", "spec", "about", "sample", "tables", "cases")
CASE_KEYS = (
    *("id", "source", "subject", "goal", "function", "expect", "description", "spec", "tags", "needs"),
    *("disputed", "expand", "gaps", "always", "sample", "about"),
)
PIN_KEYS = ("text", "native", "throws", "name", "length", "value")

_T = TypeVar("_T")

_DEFAULTS = ("spec", "about", "sample")  # what a file may say for all of its cases
_JSON_WORD = re.compile(r"true|false|null|-?(?:0|[1-9]\d{0,300})(?:\.\d+)?(?:[eE][-+]?\d+)?")
_SHARED_TABLES = resources.CASES / "_tables.yaml"


def case_files(paths: Sequence[Path]) -> list[Path]:
    """Each file once, in a fixed order; no paths means the shipped corpus."""
    found: dict[Path, Path] = {}
    for path in paths or [resources.CASES]:
        if not path.exists():
            raise FndiffError(f"{path}: no such file or folder")
        for file in _files_at(path):
            found.setdefault(file.resolve(), file)
    return list(found.values())


def _files_at(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    inside = (file for file in path.rglob("*") if file.suffix.lower() in (".yaml", ".yml"))
    return sorted(file for file in inside if not file.name.startswith("."))


def read_entries(paths: Sequence[Path]) -> list[Entry]:
    entries = [entry for file in case_files(paths) for entry in read_file(file)]
    first: dict[str, Case] = {}
    for case in (entry.case for entry in entries):
        if first.setdefault(case.id, case) is not case:
            raise FndiffError(f"{case.place}: duplicate id `{case.id}` (first at {first[case.id].place})")
    return entries


def read_file(path: Path) -> list[Entry]:
    entries = []
    tables: dict[str, Table] = {}
    for document in read_documents(path, FILE_KEYS, FORMAT_VERSION):
        tables |= _tables(document)
        family = document["family"].text("`family`") if "family" in document else path.stem
        defaults = {key: node for key, node in document.items() if key in _DEFAULTS}
        if "cases" in document:
            entries += [_entry(item, family, defaults, tables) for item in document["cases"].items("`cases`")]
    return entries


@cache
def _shipped_tables() -> dict[str, Table]:
    (document,) = read_documents(_SHARED_TABLES, FILE_KEYS, FORMAT_VERSION)
    return _tables(document) | {"standard-builtins": builtin_table()}


def _tables(document: dict[str, Node]) -> dict[str, Table]:
    if "tables" not in document:
        return {}
    nodes = document["tables"].mapping("`tables`")
    return {name: _table(node, f"the table `{name}`") for name, node in nodes.items()}


def _table(node: Node, what: str) -> Table:
    table: Table = {}
    for name, value in node.mapping(what).items():
        if not name or "/" in name:
            raise value.error(
                f"a value's name becomes part of an id, so it cannot be empty or hold `/`: `{name}`"
            )
        # An unquoted `{a(){}}` is a mapping too, but not one whose keys are words.
        is_record = isinstance(value.value, dict) and value.value and all(map(str.isidentifier, value.value))
        fields = value.mapping(name) if is_record else {"text": value}
        table[name] = {key: part.program(f"the value `{name}`") for key, part in fields.items()}
    if not table:
        raise node.error(f"{what} has no values")
    return table


def _axis(node: Node, what: str, tables: dict[str, Table]) -> Table:
    """A table written in place, or the union of named tables."""
    if isinstance(node.value, dict):
        return _table(node, what)
    joined: Table = {}
    for name in node.texts(what):
        known = tables if name in tables else _shipped_tables() | tables
        if name not in known:
            hint = "values written in place need names, as in {first: TEXT}"
            if re.fullmatch(r"[\w-]+", name):
                hint = suggest(name, known)
            raise node.error(f"there is no table `{name}`; {hint}")
        repeated = joined.keys() & known[name].keys()
        if repeated:
            raise node.error(f"two tables of {what} have a value named `{min(repeated)}`")
        joined |= known[name]
    if not joined:
        raise node.error(f"{what} has no values")
    return joined


def _entry(item: Node, family: str, defaults: dict[str, Node], tables: dict[str, Table]) -> Entry:
    fields = defaults | item.mapping("a case", CASE_KEYS, required=("id", "source"))

    def optional(key: str, read: Callable[[Node, str], _T]) -> _T | None:
        if key not in fields:
            return None
        return read(fields[key], f"`{key}`")

    case = Case(
        id=fields["id"].text("`id`"),
        source=fields["source"].program("`source`"),
        subject=optional("subject", Node.program),
        goal=optional("goal", Node.text) or "script",
        function=optional("function", Node.count),
        expect=optional("expect", lambda node, _: _pin(node)),
        family=family,
        spec=optional("spec", Node.text),
        description=optional("description", Node.text),
        tags=optional("tags", Node.texts) or (),
        needs=optional("needs", lambda node, _: _needs(node)) or (),
        place=item.place,
        about=optional("about", lambda node, what: node.choice(what, TOPICS)),
    )
    if "disputed" in fields and not fields["disputed"].says_no:
        case.disputed = fields["disputed"].text("`disputed`")
    if case.expect and case.expect.value is not None:
        case.about = case.about or VALUE
    pins_a_function = case.expect and case.expect.value is None and case.expect.throws is None
    if case.about and (pins_a_function or case.function is not None):
        raise item.error("a case about a value can pin only `value` or `throws`, and has no `function`")
    if fields["source"].is_blank and case.subject is None:
        raise fields["source"].error('`source` has no value; if it is meant to be empty, write ""')
    if not case.id:
        raise fields["id"].error("`id` is empty")
    if case.subject is not None and not case.subject.strip():
        raise fields["subject"].error("`subject` is empty; give an expression, or leave the key out")
    if "goal" in fields and not ("expand" in fields and "<<" in case.goal):
        fields["goal"].choice("`goal`", GOALS)
    axes = optional("expand", Node.mapping) or {}
    entry = Entry(
        case,
        {name: _axis(node, f"the axis `{name}`", tables) for name, node in axes.items()},
        optional("gaps", lambda node, what: _axis(node, what, tables)),
        "always" in fields and fields["always"].boolean("`always`"),
        optional("sample", Node.count),
    )
    if entry.sample_limit == 0:
        raise fields["sample"].error("`sample` must be at least 1")
    size = math.prod(map(len, entry.axes.values())) * len(entry.trivia or "1")
    if size > (MAX_CASES // 100 if entry.trivia else MAX_CASES):
        raise item.error(f"case `{case.id}` expands past the limit of {MAX_CASES:,} cases")
    return entry


def _needs(node: Node) -> tuple[str, ...]:
    known = [*FEATURES, *MODULE_FEATURES]
    names = node.texts("`needs`")
    for name in names:
        if name not in known and not (name.startswith("builtin:") and name[8:] in PRESENCE_TESTS):
            raise node.error(f"there is no feature `{name}`; {suggest(name, known)}")
    return names


def _pin(node: Node) -> Pin:
    fields = node.mapping("`expect`", PIN_KEYS)
    if not fields or sum(key in fields for key in ("text", "native", "throws")) > 1:
        raise node.error(
            "`expect` needs exactly one of `text`, `native`, `throws` and `value`, or else `name` or `length`"
        )
    if "value" in fields:
        if len(fields) > 1:
            raise node.error("`value` stands alone in `expect`, since a primitive has no text or name")
        return Pin(value=compact_json(_primitive(fields["value"])))
    texts = {key: value.program(f"`{key}`") for key, value in fields.items()}
    native: str | bool | None = texts.get("native")
    if native and fields["native"].plain and texts["native"].lower() in ("true", "false"):
        if not fields["native"].boolean("`native`"):
            raise fields["native"].error("`native` is a name or true; for a function with source, use `text`")
        native = True
    length = None
    if "length" in fields:
        try:
            length = float(texts["length"].lower().replace(".inf", "inf"))
        except ValueError:
            raise fields["length"].error("`length` must be a number") from None
    return Pin(texts.get("text"), native, texts.get("throws"), texts.get("name"), length)


def _primitive(node: Node) -> object:
    """As the driver spells it."""
    if isinstance(node.value, dict):
        return {"js": node.mapping("`value`", ("js",), required=("js",))["js"].text("`js`")}
    if node.is_blank:
        raise node.error('`value` is missing; for the empty string, write ""')
    if node.plain and isinstance(node.value, str) and _JSON_WORD.fullmatch(node.value):
        if node.value.isalpha():
            return json.loads(node.value)
        return number_for_json(float(node.value))
    return node.program("`value`")


def case_file_text(*cases: Case) -> str:
    return dump({"version": FORMAT_VERSION, "cases": [case.to_yaml_data() for case in cases]})
