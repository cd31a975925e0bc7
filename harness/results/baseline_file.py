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
from harness.report.wording.causes import cause_phrase
from harness.results import fingerprints, id_patterns
from harness.results.additions import FIRST_CHECKS
from harness.results.baseline import Baseline, KnownFinding, Section, SectionKey, section_key
from harness.results.lines import read_diagnosis
from harness.runner.observation import observation_from_json
from harness.text import compact_json
from harness.yamlfile import Node, dump, read_documents

FORMAT_VERSION = 1
SECTION_KEYS = ("engine", "mode", "edition", "lacks", "checks", "corpus", "files", "disputed", "findings")
FINDING_KEYS = (
    "verdict",
    "kind",
    "cause",
    "diagnosis",
    "finding",
    "bug",
    "note",
    "count",
    "cases",
    "answers",
    "gave",
)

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
        for node in _items(document, "engines"):
            fields = node.mapping("an engine", SECTION_KEYS, required=("engine",))
            key = _key(fields)
            if key in baseline.sections:
                raise node.error(f"the engine `{key.engine}` is listed twice")
            section = baseline.sections[key] = _section(fields)
            owners.append((node.line, section.comments))
            for item in _items(fields, "findings"):
                section.findings.append(_finding(item))
                owners.append((item.line, section.findings[-1].comments))
    _collect_comments(read_text(path), dict(owners), baseline.comments)
    return baseline


def _items(fields: dict[str, Node], key: str) -> list[Node]:
    if key not in fields:
        return []
    return list(fields[key].items(f"`{key}`"))


def _key(fields: dict[str, Node]) -> SectionKey:
    mode, edition = "batch", "latest"
    if "mode" in fields:
        mode = fields["mode"].choice("`mode`", MODES)
    if "edition" in fields:
        edition = fields["edition"].choice("`edition`", EDITIONS)
    return section_key(fields["engine"].text("`engine`"), mode, edition)


def _section(fields: dict[str, Node]) -> Section:
    section = Section()
    if "lacks" in fields:
        section.lacks = set(_ids(fields["lacks"]))
    if "checks" in fields:
        section.checks = set(_ids(fields["checks"]))
    elif "lacks" in fields:  # the first release wrote it, rather than a person
        section.checks, section.corpus = set(FIRST_CHECKS), set()
    if "corpus" in fields:
        node = fields["corpus"]
        try:
            section.corpus = {
                case for pattern in _inflated(node, str) for case in id_patterns.expand(pattern)
            }
        except ValueError:
            raise node.error(_DAMAGED) from None
    if "files" in fields:
        section.files = set(fields["files"].texts("`files`"))
    if "disputed" in fields:
        section.disputed = _disputed(fields["disputed"])
    return section


def _disputed(node: Node) -> dict[str, fingerprints.Shape]:
    try:
        answers: dict[str, Any] = dict(_inflated(node, list))
        for answer in answers.values():
            observation_from_json(answer)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise node.error(_DAMAGED) from None
    return answers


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
        comment = "#" in line and _COMMENT.match(line)
        if comment and comment[1] != _HEADER:
            waiting.append(comment[1])
        if line.strip() and not line.lstrip().startswith("#"):
            owner = starts.get(number, owner)
            owner += waiting
            waiting = []
    owner += waiting


def _ids(node: Node) -> list[str]:
    ids: list[str] = []
    is_single = isinstance(node.value, str) and not node.is_blank
    items = [node] if is_single else node.items("a list of ids")
    for item in items:
        try:
            ids += id_patterns.expand(item.text("a pattern of ids"))
        except ValueError as error:
            raise item.error(f"not a pattern of ids: {error}") from None
    return ids


def _finding(node: Node) -> KnownFinding:
    fields = node.mapping("a finding", FINDING_KEYS, required=("verdict", "cases"))

    def text(key: str) -> str:
        return fields[key].text(f"`{key}`") if key in fields else ""

    verdict = Verdict(fields["verdict"].choice("`verdict`", sorted({*FAILURES, Verdict.UNSUPPORTED})))
    if verdict == Verdict.FAIL and "kind" in fields:
        fields["kind"].choice("`kind`", KINDS)
    kind = text("kind") or None
    failure = {"kind": kind, "cause": text("cause")}
    if "diagnosis" in fields:
        try:
            failure["diagnosis"] = json.loads(text("diagnosis"))
        except (ValueError, RecursionError):
            raise fields["diagnosis"].error(_DAMAGED) from None
    finding = KnownFinding(
        verdict=verdict,
        kind=kind,
        diagnosis=read_diagnosis(verdict, failure),
        cases=dict.fromkeys(sorted(set(_ids(fields["cases"])))),
        bug=text("bug"),
        note=text("note"),
        finding=text("finding"),
    )
    if "answers" in fields:
        digests = _unpack(fields["answers"], len(finding.cases))
        finding.cases = dict(zip(finding.cases, digests, strict=True))
    if "gave" in fields:
        finding.shapes = {fingerprints.digest_of(shape): shape for shape in _inflated(fields["gave"], dict)}
    return finding


def _pack(digests: list[bytes]) -> str:
    if len(set(digests)) == 1:
        return f"all:{digests[0].hex()}"
    return "each:" + base64.b64encode(zlib.compress(b"".join(digests), 9)).decode()


def _unpack(node: Node, count: int) -> list[bytes | None]:
    style, _, text = node.text("`answers`").partition(":")
    size = count * fingerprints.SIZE
    try:
        if style == "all":
            data = bytes.fromhex(text) * count
        else:
            data = zlib.decompressobj().decompress(base64.b64decode(text), size + 1)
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
    shapes.sort(key=lambda shape: (len(compact_json(shape)), compact_json(shape)))
    data: dict[str, object] = {
        "verdict": finding.verdict.value,
        "kind": finding.kind,
        "cause": cause_phrase(finding.kind, finding.diagnosis) or "",
        "diagnosis": _diagnosis_text(finding) or None,
        "finding": finding.finding or None,
        "bug": finding.bug,
        "note": finding.note or None,
        "count": len(cases),
        "cases": id_patterns.compress(cases),
    }
    if any(finding.cases.values()):
        data["answers"] = _pack(digests)
    if shapes:
        data["gave"] = _deflated(shapes[:_MOST_SHAPES])
    return {key: value for key, value in data.items() if value is not None}


def _diagnosis_text(finding: KnownFinding) -> str:
    if finding.diagnosis is None:
        return ""
    return compact_json(finding.diagnosis.to_json())


def _section_data(key: SectionKey, section: Section) -> dict[str, object]:
    data: dict[str, object] = {"engine": key.engine, "mode": key.mode, "edition": key.edition}
    if section.checks is not None or section.lacks:
        data["lacks"] = _one_pattern(id_patterns.compress(section.lacks, "."))
    if section.checks is not None:
        data["checks"] = _one_pattern(sorted(section.checks))
    if section.corpus is not None:
        data["corpus"] = _deflated(id_patterns.compress(section.corpus))
    if section.files:
        data["files"] = sorted(section.files)
    if section.disputed:
        data["disputed"] = _deflated(sorted(section.disputed.items()))
    return data


def _one_pattern(patterns: list[str]) -> object:
    if not patterns:
        return []
    return id_patterns.any_of(patterns)


def format_baseline(baseline: Baseline) -> str:
    def commented(comments: list[str], data: object) -> str:
        return "".join(f"{comment}\n" for comment in comments) + dump(data)

    def place(finding: KnownFinding) -> tuple[str, ...]:
        return finding.verdict, finding.kind or "", _diagnosis_text(finding), finding.finding

    parts = [commented([_HEADER, *baseline.comments], {"version": FORMAT_VERSION}), "engines:\n"]
    for key, section in sorted(baseline.sections.items()):
        parts += [commented(section.comments, [_section_data(key, section)]), "  findings:\n"]
        for finding in sorted(section.findings, key=place):
            if finding.cases:
                parts.append(textwrap.indent(commented(finding.comments, [_finding_data(finding)]), "  "))
    return "".join(parts)
