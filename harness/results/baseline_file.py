"""A baseline as YAML."""

import base64
import json
import re
import textwrap
import zlib
from pathlib import Path
from typing import Any, TypeVar

from harness.engines.modes import MODES
from harness.errors import FndiffError
from harness.files import MAX_FILE_BYTES, read_text
from harness.judge.editions import EDITIONS
from harness.judge.verdict import FAILURES, KINDS, Verdict
from harness.results import fingerprints, id_patterns
from harness.results.baseline import Baseline, KnownFinding, Section, section_key
from harness.results.gains import FIRST_CHECKS
from harness.text import compact_json
from harness.yamlfile import Node, dump, read_documents

FORMAT_VERSION = 1
SECTION_KEYS = ("engine", "mode", "edition", "lacks", "checks", "corpus", "files", "findings")
FINDING_KEYS = ("verdict", "kind", "cause", "finding", "bug", "note", "count", "cases", "answers", "gave")

_HEADER = "# Known failures, written by fndiff. Updates keep `bug`, `note` and comments."
_MOST_SHAPES = 300  # for each entry; beyond them a changed failure shows only its old kind and cause
_DAMAGED = "this line, which fndiff wrote, is damaged; delete it"
_T = TypeVar("_T")
_COMMENT = re.compile(r"""(?:[^'"#]|(?<=\S)#|"(?:\\.|[^"\\])*"|'[^']*'|(?<=\w)')*+(#.*)""")


def read_baseline(path: Path, for_shipped_cases: bool = False) -> Baseline:
    if not path.exists():
        raise FndiffError(f"{path}: no such baseline; make it with --update-baseline")
    baseline = Baseline(for_shipped_cases=for_shipped_cases)
    owners: list[tuple[int, list[str]]] = []
    for document in read_documents(path, ("engines",), FORMAT_VERSION):
        for node in document["engines"].items("`engines`") if "engines" in document else ():
            fields = node.mapping("an engine", SECTION_KEYS, required=("engine",))
            key = section_key(
                fields["engine"].text("`engine`"),
                fields["mode"].choice("`mode`", MODES) if "mode" in fields else "batch",
                fields["edition"].choice("`edition`", EDITIONS) if "edition" in fields else "latest",
            )
            if key in baseline.sections:
                raise node.error(f"the engine `{key[0]}` is listed twice")
            section = baseline.sections[key] = _section(fields)
            owners.append((node.line, section.comments))
            for item in fields["findings"].items("`findings`") if "findings" in fields else ():
                section.findings.append(_finding(item))
                owners.append((item.line, section.findings[-1].comments))
    _collect_comments(read_text(path), dict(owners), baseline.comments)
    return baseline


def _section(fields: dict[str, Node]) -> Section:
    section = Section(set(_ids(fields["lacks"])) if "lacks" in fields else set())
    if "checks" in fields:
        section.checks = set(_ids(fields["checks"]))
    elif "lacks" in fields:  # the first release wrote it, rather than a person
        section.checks, section.corpus = set(FIRST_CHECKS), set()
    if node := fields.get("corpus"):
        try:
            section.corpus = {
                case for pattern in _inflated(node, str) for case in id_patterns.expand(pattern)
            }
        except ValueError:
            raise node.error(_DAMAGED) from None
    section.files = set(fields["files"].texts("`files`")) if "files" in fields else set()
    return section


def _deflated(items: list[Any]) -> str:
    return base64.b64encode(zlib.compress(compact_json(items).encode(), 9)).decode()


def _inflated(node: Node, kind: type[_T]) -> list[_T]:
    try:
        data = base64.b64decode(node.text("this"))
        items = json.loads(zlib.decompressobj().decompress(data, MAX_FILE_BYTES))
    except (ValueError, zlib.error, RecursionError):
        items = None
    if not isinstance(items, list) or not all(isinstance(item, kind) for item in items):
        raise node.error(_DAMAGED)
    return items


def _collect_comments(text: str, starts: dict[int, list[str]], top: list[str]) -> None:
    """A comment stays with the entry that it stands in, or directly above."""
    owner, waiting = top, []
    for number, line in enumerate(re.split("\r\n|\r|\n", text), 1):
        comment = _COMMENT.match(line) if "#" in line else None
        if comment and comment[1] != _HEADER:
            waiting.append(comment[1])
        if line.strip() and not line.lstrip().startswith("#"):
            owner = starts.get(number, owner)
            owner += waiting
            waiting = []
    owner += waiting


def _ids(node: Node) -> list[str]:
    ids: list[str] = []
    for item in [node] if isinstance(node.value, str) and not node.is_blank else node.items("a list of ids"):
        try:
            ids += id_patterns.expand(item.text("a pattern of ids"))
        except ValueError as error:
            raise item.error(f"not a pattern of ids: {error}") from None
    return ids


def _finding(node: Node) -> KnownFinding:
    fields = node.mapping("a finding", FINDING_KEYS, required=("verdict", "cases"))
    texts = {
        key: fields[key].text(f"`{key}`")
        for key in ("kind", "cause", "finding", "bug", "note")
        if key in fields
    }
    verdict = Verdict(fields["verdict"].choice("`verdict`", sorted({*FAILURES, Verdict.UNSUPPORTED})))
    if verdict == Verdict.FAIL and "kind" in fields:
        fields["kind"].choice("`kind`", KINDS)
    cases = sorted(set(_ids(fields["cases"])))
    digests = _unpack(fields["answers"], len(cases)) if "answers" in fields else [None] * len(cases)
    return KnownFinding(
        verdict,
        texts.get("kind") or None,
        texts.get("cause", ""),
        dict(zip(cases, digests, strict=True)),
        texts.get("bug", ""),
        texts.get("note", ""),
        finding=texts.get("finding", ""),
        shapes={
            fingerprints.digest_of(shape): shape
            for shape in (_inflated(fields["gave"], dict) if "gave" in fields else ())
        },
    )


def _pack(digests: list[bytes]) -> str:
    if len(set(digests)) == 1:
        return f"all:{digests[0].hex()}"
    return "each:" + base64.b64encode(zlib.compress(b"".join(digests), 9)).decode()


def _unpack(node: Node, count: int) -> list[bytes | None]:
    style, _, text = node.text("`answers`").partition(":")
    size = count * fingerprints.SIZE
    try:
        data = (
            bytes.fromhex(text) * count
            if style == "all"
            else zlib.decompressobj().decompress(base64.b64decode(text), size + 1)
        )
    except (ValueError, zlib.error):
        data = b""
    if len(data) != size:
        raise node.error("`answers` does not fit `cases`; after editing `cases`, delete the `answers` line")
    digests = (data[start : start + fingerprints.SIZE] for start in range(0, size, fingerprints.SIZE))
    return [digest if any(digest) else None for digest in digests]


def _finding_data(finding: KnownFinding) -> dict[str, object]:
    cases = sorted(finding.cases)
    digests = [finding.cases[case] or bytes(fingerprints.SIZE) for case in cases]
    shapes = [finding.shapes[digest] for digest in set(digests) & finding.shapes.keys()]
    shapes.sort(key=lambda shape: (len(text := compact_json(shape)), text))
    data = {
        "verdict": finding.verdict.value,
        "kind": finding.kind,
        "cause": finding.cause,
        "finding": finding.finding or None,
        "bug": finding.bug,
        "note": finding.note or None,
        "count": len(cases),
        "cases": id_patterns.compress(cases),
        "answers": _pack(digests) if any(finding.cases.values()) else None,
        "gave": _deflated(shapes[:_MOST_SHAPES]) if shapes else None,
    }
    return {key: value for key, value in data.items() if value is not None}


def format_baseline(baseline: Baseline) -> str:
    def commented(comments: list[str], data: object) -> str:
        return "".join(f"{comment}\n" for comment in comments) + dump(data)

    parts = [commented([_HEADER, *baseline.comments], {"version": FORMAT_VERSION}), "engines:\n"]
    for (engine, mode, edition), section in sorted(baseline.sections.items()):
        lacks = id_patterns.any_of(id_patterns.compress(section.lacks, ".")) if section.lacks else []
        head: dict[str, object] = {"engine": engine, "mode": mode, "edition": edition}
        if section.checks is not None or lacks:
            head["lacks"] = lacks
        if section.checks is not None:
            head["checks"] = id_patterns.any_of(sorted(section.checks)) if section.checks else []
        if section.corpus is not None:
            head["corpus"] = _deflated(id_patterns.compress(section.corpus))
        if section.files:
            head["files"] = sorted(section.files)
        parts += [commented(section.comments, [head]), "  findings:\n"]
        for finding in sorted(
            section.findings, key=lambda item: (item.verdict, item.kind or "", item.cause, item.finding)
        ):
            if finding.cases:
                parts.append(textwrap.indent(commented(finding.comments, [_finding_data(finding)]), "  "))
    return "".join(parts)
