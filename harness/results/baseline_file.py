"""A baseline as YAML."""

import base64
import re
import textwrap
import zlib
from collections.abc import Iterable
from pathlib import Path

from harness.engines.modes import MODES
from harness.errors import FndiffError
from harness.files import read_text, write_text
from harness.judge.editions import EDITIONS
from harness.judge.verdict import FAILURES, KINDS, Row, Verdict
from harness.results import id_patterns
from harness.results.baseline import Baseline, KnownFinding, Section, section_key
from harness.results.manifest import Manifest
from harness.results.store import locked
from harness.yamlfile import Node, dump, read_documents

FORMAT_VERSION = 1
SECTION_KEYS = ("engine", "mode", "edition", "lacks", "findings")
FINDING_KEYS = ("verdict", "kind", "cause", "bug", "note", "count", "cases", "answers")

_HEADER = "# Known failures, written by fndiff. Updates keep `bug`, `note` and comments."
_DIGEST_SIZE = 3
_COMMENT = re.compile(r"""(?:[^'"#]|(?<=\S)#|"(?:\\.|[^"\\])*"|'[^']*'|(?<=\w)')*+(#.*)""")


def read_baseline(path: Path) -> Baseline:
    if not path.exists():
        raise FndiffError(f"{path}: no such baseline; make it with --update-baseline")
    baseline = Baseline()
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
            section = baseline.sections[key] = Section(
                set(_ids(fields["lacks"])) if "lacks" in fields else set()
            )
            owners.append((node.line, section.comments))
            for item in fields["findings"].items("`findings`") if "findings" in fields else ():
                section.findings.append(_finding(item))
                owners.append((item.line, section.findings[-1].comments))
    _collect_comments(read_text(path), dict(owners), baseline.comments)
    return baseline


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
    texts = {key: fields[key].text(f"`{key}`") for key in ("kind", "cause", "bug", "note") if key in fields}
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
    )


def _pack(digests: list[bytes]) -> str:
    if len(set(digests)) == 1:
        return f"all:{digests[0].hex()}"
    return "each:" + base64.b64encode(zlib.compress(b"".join(digests), 9)).decode()


def _unpack(node: Node, count: int) -> list[bytes | None]:
    style, _, text = node.text("`answers`").partition(":")
    size = count * _DIGEST_SIZE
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
    digests = (data[start : start + _DIGEST_SIZE] for start in range(0, size, _DIGEST_SIZE))
    return [digest if any(digest) else None for digest in digests]


def _finding_data(finding: KnownFinding) -> dict[str, object]:
    cases = sorted(finding.cases)
    digests = [finding.cases[case] or bytes(_DIGEST_SIZE) for case in cases]
    data = {
        "verdict": finding.verdict.value,
        "kind": finding.kind,
        "cause": finding.cause,
        "bug": finding.bug,
        "note": finding.note or None,
        "count": len(cases),
        "cases": id_patterns.compress(cases),
        "answers": _pack(digests) if any(finding.cases.values()) else None,
    }
    return {key: value for key, value in data.items() if value is not None}


def format_baseline(baseline: Baseline) -> str:
    def commented(comments: list[str], data: object) -> str:
        return "".join(f"{comment}\n" for comment in comments) + dump(data)

    parts = [commented([_HEADER, *baseline.comments], {"version": FORMAT_VERSION}), "engines:\n"]
    for (engine, mode, edition), section in sorted(baseline.sections.items()):
        lacks = id_patterns.any_of(id_patterns.compress(section.lacks, ".")) if section.lacks else []
        head = {"engine": engine, "mode": mode, "edition": edition, "lacks": lacks}
        parts += [commented(section.comments, [head]), "  findings:\n"]
        for finding in sorted(section.findings, key=lambda item: (item.verdict, item.kind or "", item.cause)):
            if finding.cases:
                parts.append(textwrap.indent(commented(finding.comments, [_finding_data(finding)]), "  "))
    return "".join(parts)


def update_baseline(path: Path, manifest: Manifest, rows: Iterable[Row]) -> None:
    """Reads the file afresh under a lock, so that shards can update it at once."""
    folder = path.resolve().parent
    folder.mkdir(parents=True, exist_ok=True)
    with locked(folder, wait=True):
        baseline = read_baseline(path) if path.exists() else Baseline()
        before = format_baseline(baseline) if path.exists() else None
        baseline.update(manifest, rows)
        if (after := format_baseline(baseline)) != before:
            write_text(path, after)
