"""Strict YAML: every value knows its line, and nothing ambiguous is guessed.

The tree is built from the parser's events, since PyYAML's own builder drops duplicate keys,
turns `null` and `no` into other types, and has no limit on depth or on aliases.
"""

import difflib
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from harness.errors import FndiffError, note
from harness.files import read_text
from harness.text import join_surrogates

MAX_DEPTH = 32
MAX_ALIASED_NODES = 1_000_000

_QUOTE_HINT = "JavaScript needs quotes around it, or a | block"
_ESCAPE_HINT = "in double quotes, write a backslash of JavaScript's twice"
_YAML_LINE_BREAK = re.compile("[\x85\u2028\u2029]")
_SWALLOWED = re.compile(r"[ \t]*(#[^\s#]\S*)")
_NULLS = ("null", "Null", "NULL", "~")
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_ESCAPE = re.compile(r"\\.")
# YAML has these escapes too, but their writer is far likelier to mean JavaScript's.
_MISREAD_ESCAPES = frozenset(f"\\{letter}" for letter in "abe/")
_CURLY_QUOTES = "\u201c\u201d\u201e\u2018\u2019\u00ab"
_WRAP_COLUMN = 80  # YAML writers break a line only past this


@dataclass(slots=True)
class Node:
    value: "str | list[Node] | dict[str, Node]"
    file: str
    line: int
    plain: bool = False
    swallowed: str | None = None  # a `#name` after a plain scalar, which YAML took for a comment
    slip: str | None = None  # how YAML may have made it another program than was meant
    key_line: int = 0
    size: int = 1

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def is_blank(self) -> bool:
        return self.plain and self.value == ""

    def error(self, cause: str) -> FndiffError:
        return FndiffError(f"{self.place}: {cause}")

    def text(self, what: str) -> str:
        if not isinstance(self.value, str):
            found = "a list" if isinstance(self.value, list) else "a mapping"
            raise self.error(f"{what} must be text, but YAML reads it as {found}; put quotes around it")
        if self.plain and self.value in _NULLS:
            raise self.error(f'{what} is YAML\'s null; write "{self.value}" in quotes, or leave the key out')
        return self.value

    def code(self, what: str) -> str:
        """Text in which a `#` is likelier to be JavaScript than the start of a comment."""
        text = self.text(what)
        if self.swallowed:
            raise self.error(f"YAML reads `{self.swallowed}` in {what} as a comment; {_QUOTE_HINT}")
        return text

    def program(self, what: str) -> str:
        """Code in which every character counts."""
        if self.slip:
            note(f"{self.place}: {what} {self.slip}")
        return self.code(what)

    def choice(self, what: str, choices: Collection[str]) -> str:
        if (text := self.text(what)) not in choices:
            raise self.error(f"{what} must be one of {', '.join(choices)}, not `{text}`")
        return text

    def boolean(self, what: str) -> bool:
        if not self.plain or str(self.value).lower() not in _BOOLEANS:
            raise self.error(f"{what} must be true or false")
        return _BOOLEANS[str(self.value).lower()]

    @property
    def says_no(self) -> bool:
        word = str(self.value).strip().lower()
        return word in ("", "0", "n", "none", *_NULLS) or _BOOLEANS.get(word) is False

    def count(self, what: str) -> int:
        if not isinstance(self.value, str) or not re.fullmatch("[0-9]{1,18}", self.value):
            raise self.error(f"{what} must be a whole number, 0 or more")
        return int(self.value)

    def items(self, what: str) -> "list[Node]":
        if self.is_blank:
            return []
        if not isinstance(self.value, list):
            raise self.error(f"{what} must be a list")
        return self.value

    def texts(self, what: str) -> tuple[str, ...]:
        """A list of texts, or a single one."""
        if isinstance(self.value, str) and not self.is_blank:
            return (self.text(what),)
        return tuple(item.text(f"an item of {what}") for item in self.items(what))

    def mapping(
        self, what: str, allowed: Collection[str] | None = None, required: Collection[str] = ()
    ) -> "dict[str, Node]":
        fields = {} if self.is_blank else self.value
        if not isinstance(fields, dict):
            raise self.error(f"{what} must be a mapping of keys to values")
        for key, node in fields.items():
            if allowed is not None and key not in allowed:
                raise FndiffError(
                    f"{self.file}:{node.key_line}: unknown key `{key}` in {what}; {suggest(key, allowed)}"
                )
        for key in required:
            if key not in fields:
                raise self.error(f"{what} has no `{key}`")
        return fields


def suggest(word: str, known: Collection[str]) -> str:
    close = difflib.get_close_matches(word, known, n=1)
    return f"did you mean `{close[0]}`?" if close else f"known: {', '.join(known)}"


def read_documents(path: Path, keys: Collection[str], version: int) -> list[dict[str, Node]]:
    """The top-level mapping of each document, given its keys and the newest format understood."""
    documents = []
    for root in _parse(read_text(path), str(path)):
        stated = root.mapping("the file").get("version")
        if stated and stated.count("`version`") > version:
            raise stated.error(
                f"format version {stated.value} is newer than this fndiff reads ({version}); upgrade fndiff"
            )
        documents.append(root.mapping("the file", ("version", *keys)))
    return documents


def _parse(text: str, file: str) -> list[Node]:
    lines = re.split("\r\n|\r|\n", text)
    text = "\n".join(lines)
    if found := _YAML_LINE_BREAK.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise FndiffError(
            f"{file}:{line}: YAML reads U+{ord(found[0]):04X} as a line break; "
            f"write \\u{ord(found[0]):04X} in double quotes"
        )
    if yaml.__with_libyaml__:
        try:
            return _Builder(file, lines).documents(yaml.parse(text, yaml.CBaseLoader))
        except yaml.YAMLError:
            pass  # The C parser is far quicker, but rejects "\ud800" and words its errors worse.
    try:
        return _Builder(file, lines).documents(yaml.parse(text, yaml.BaseLoader))
    except yaml.MarkedYAMLError as error:
        inside_token = "scanning" in (error.context or "") or "flow" in (error.context or "")
        mark = (error.context_mark if inside_token else None) or error.problem_mark
        line = mark.line + 1 if mark else 1
        hint = _ESCAPE_HINT if "escape" in (error.problem or "") else _hint(lines[:line])
        raise FndiffError(f"{file}:{line}: not valid YAML: {error.problem} ({hint})") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise FndiffError(
            f"{file}:{line}: YAML forbids the character U+{ord(text[error.position]):04X}; "
            "write it as an escape in double quotes"
        ) from None
    except (ValueError, OverflowError):
        line = next((number for number, content in enumerate(lines, 1) if "\\U" in content), 1)
        raise FndiffError(f"{file}:{line}: a \\U escape is beyond U+10FFFF") from None


def _hint(lines: list[str]) -> str:
    """The likeliest cause of an error on the last of these lines."""
    if re.match(" *\t", lines[-1]):
        return "indent with spaces, not tabs"
    if lines[-1].startswith("```"):
        return "remove the Markdown fence"
    if any(":\xa0" in line for line in lines[-2:]):
        return "a no-break space follows a colon here or on the line before"
    return _QUOTE_HINT


class _Builder:
    def __init__(self, file: str, lines: list[str]) -> None:
        self.file = file
        self.lines = lines
        self.anchors: dict[str, Node] = {}
        self.aliased_nodes = 0

    def documents(self, events: Iterator[Any]) -> list[Node]:
        return [
            self.node(next(events), events, 0)
            for event in events
            if isinstance(event, yaml.DocumentStartEvent)
        ]

    def node(self, event: Any, events: Iterator[Any], depth: int) -> Node:
        node = Node("", self.file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event.anchor or "", node)
        if depth > MAX_DEPTH:
            raise node.error(f"nested deeper than the limit of {MAX_DEPTH} levels")
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise node.error(f"YAML reads `{event.tag}` as a tag; {_QUOTE_HINT}")
        if isinstance(event, yaml.ScalarEvent):
            self.scalar(event, node)
        else:
            children = []
            while not isinstance(child := next(events), yaml.CollectionEndEvent):
                children.append(self.node(child, events, depth + 1))
            node.size += sum(child.size for child in children)
            node.value = children if isinstance(event, yaml.SequenceStartEvent) else _pair_up(children)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def scalar(self, event: Any, node: Node) -> None:
        node.value = join_surrogates(event.value)
        node.plain = not event.style and event.tag is None
        end = event.end_mark
        if node.plain and end.line < len(self.lines):
            comment = _SWALLOWED.match(self.lines[end.line], end.column)
            node.swallowed = comment[1] if comment else None
        if event.style != "|" and (
            event.style or end.line != event.start_mark.line or not node.value.isascii()
        ):
            node.slip = _slip(self.written(event.start_mark, end), event.style, node.value)

    def written(self, start: Any, end: Any) -> list[str]:
        if start.line == end.line:  # a file of JSON may be one line of megabytes, so copy no more of it
            return [self.lines[start.line][start.column : end.column]]
        first, *middle, last = self.lines[start.line : end.line + 1]
        return [" " * start.column + first[start.column :], *middle, last[: end.column]]

    def alias(self, anchor: str, use: Node) -> Node:
        if anchor not in self.anchors:
            raise use.error(f"YAML reads `*{anchor}` as an alias, and it has no anchor; {_QUOTE_HINT}")
        self.aliased_nodes += self.anchors[anchor].size
        if self.aliased_nodes > MAX_ALIASED_NODES:
            raise use.error(f"aliases expand past the limit of {MAX_ALIASED_NODES:,} values")
        return self.anchors[anchor]


def _slip(written: list[str], style: str | None, value: str) -> str | None:
    """`written` is the scalar as it stands in the file, a line each."""
    if not style and value[:1] in _CURLY_QUOTES:
        return "starts with a curly quote, which YAML keeps as part of the text; use a straight one"
    if style == '"':
        for found in _ESCAPE.finditer("\n".join(written)):
            if found[0] in _MISREAD_ESCAPES:
                return f"has `{found[0]}`, which YAML reads as an escape of its own; {_ESCAPE_HINT}"
        folded = [line for line in written[:-1] if not _ESCAPE.sub("", line).endswith("\\")]
    else:
        lines = [line for line in written[style == ">" :] if line.strip()]
        is_folded = value.strip().count("\n") < len(lines) - 1
        folded = [line for line in lines[:-1] if is_folded and (len(line) < _WRAP_COLUMN or "//" in line)]
    return "spans lines, which YAML joins with spaces; use a | block to keep them" if folded else None


def _pair_up(children: list[Node]) -> dict[str, Node]:
    fields: dict[str, Node] = {}
    merged: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key.value, str):
            raise key.error(f"YAML reads this as a mapping whose key is not text; {_QUOTE_HINT}")
        if key.plain and key.value == "<<":
            for source in value.value if isinstance(value.value, list) else [value]:
                merged = source.mapping("a merged value") | merged
        elif key.value in fields:
            raise key.error(f"duplicate key `{key.value}` (first on line {fields[key.value].key_line})")
        else:
            value.key_line = key.line
            fields[key.value] = value
    return merged | fields


def dump(data: object) -> str:
    """ASCII YAML that `read_documents` reads back unchanged."""
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, width=2**30)


class _Dumper(yaml.SafeDumper):
    ESCAPE_REPLACEMENTS = {"\n": "n", "\r": "r", "\t": "t", '"': '"', "\\": "\\"}  # type: ignore[misc]  # noqa: RUF012

    def choose_scalar_style(self) -> str:
        style = super().choose_scalar_style()
        # Single quotes would spread a line feed over blank lines.
        return '"' if style == "'" and "\n" in getattr(self.event, "value", "") else str(style)

    def ignore_aliases(self, data: object) -> bool:
        return True
