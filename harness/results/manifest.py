"""run.json: what was run, on what, and whether it ended."""

import json
import os
import shlex
from dataclasses import asdict, dataclass, field, fields
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, TypeVar

from harness import __version__
from harness.errors import FndiffError
from harness.files import read_text, write_text
from harness.judge.verdict import IN_COMPANY, KINDS
from harness.results.additions import FIRST_CHECKS, are_shipped

FORMAT_VERSION = 1

_T = TypeVar("_T", "Options", "EngineRecord", "FindingRecord", "Manifest")


@dataclass
class Options:
    command: str = "run"
    paths: list[str] = field(default_factory=list)
    full: bool = False
    patterns: list[str] = field(default_factory=list)
    cases: list[str] = field(default_factory=list)
    shard: list[int] | None = None
    mode: str = "batch"
    edition: str = "latest"
    timeout: float = 10.0
    engines_files: list[str] = field(default_factory=list)
    baseline: str | None = None
    update_baseline: bool = False
    strict_baseline: bool = False
    directory: str = "."  # what relative paths start from

    @property
    def are_shipped_cases(self) -> bool:
        return self.command == "run" and are_shipped(self.located(self.paths))

    def located(self, paths: list[str]) -> tuple[Path, ...]:
        """On another machine, relative paths start from here."""
        is_elsewhere = os.path.isdir(self.directory) and not os.path.samefile(self.directory, ".")
        return tuple(Path(self.directory if is_elsewhere else ".", path) for path in paths)


@dataclass
class EngineRecord:
    name: str
    version: str
    option: str
    lacks: list[str]
    digest: str = ""  # of the build; runs from before it was recorded have none
    label: str = ""  # the user's name for the build
    lineage: list[str] = field(default_factory=list)  # its entry's name, and those that it extends
    digest_method: str = ""  # "loaded" or "named"; earlier releases had a third, and stored no name for it

    @property
    def build(self) -> str:
        return ", ".join(filter(None, (self.label, self.version))) or "version not stated"

    def has_comparable_digest(self, other: "EngineRecord") -> bool:
        return bool(self.digest and other.digest) and self.digest_method == other.digest_method

    def is_same_build(self, other: "EngineRecord") -> bool:
        if self.has_comparable_digest(other) and self.digest != other.digest:
            return False
        return self.version == other.version

    def __str__(self) -> str:
        if self.digest:
            return f"{self.name} ({self.build}, build {self.digest})"
        return f"{self.name} ({self.build})"


@dataclass
class FindingRecord:
    id: str
    title: str
    counts: dict[str, int]  # by engine
    examples: dict[str, str]  # a case for each engine, the best first
    clause: str = ""  # a link; older runs have none


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


@dataclass
class Manifest:
    engines: list[EngineRecord]
    options: Options
    corpus: str  # a digest of the selected cases
    total: int
    complete: bool = False
    started: str = field(default_factory=now)
    counts: dict[str, dict[str, int]] = field(default_factory=dict)  # by engine and verdict, once complete
    findings: list[FindingRecord] | None = None  # once complete; the first release stored none
    checks: list[str] = field(default_factory=lambda: list(KINDS))
    fndiff: str = __version__

    @property
    def lineages(self) -> dict[str, list[str]]:
        return {engine.name: engine.lineage for engine in self.engines}

    def save(self, folder: Path) -> None:
        write_text(
            folder / "run.json",
            json.dumps({"format_version": FORMAT_VERSION} | asdict(self), indent=1) + "\n",
        )

    @classmethod
    def load(cls, folder: Path) -> "Manifest":
        path = folder / "run.json"
        if not path.is_file():
            raise FndiffError(f"{folder}: not the folder of a run; it has no run.json")
        try:
            data = json.loads(read_text(path))
            if data["format_version"] > FORMAT_VERSION:
                raise FndiffError(
                    f"{path}: format version {data['format_version']} is newer than this fndiff reads "
                    f"({FORMAT_VERSION}); upgrade fndiff"
                )
            data["engines"] = [_build(EngineRecord, engine) for engine in data["engines"]]
            data["options"] = _build(Options, data["options"])
            data.setdefault("checks", list(FIRST_CHECKS))
            if data.get("findings"):
                data["findings"] = [_build(FindingRecord, finding) for finding in data["findings"]]
            return _build(Manifest, data)
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise FndiffError(f"{path}: damaged ({type(error).__name__}: {error})") from None

    def command_start(self) -> str:
        """The command that reproduces a result, up to its case and engine."""
        options = self.options
        words = ["fndiff", options.command, *map(as_argument, options.paths)]
        for path in options.engines_files:
            words += ["--engines-file", path]
        if options.mode != "batch":
            words += ["--mode", options.mode]
        if options.edition != "latest":
            words += ["--edition", options.edition]
        return " ".join(map(quote, words))

    def command_for(self, case: str, engine: str, kind: str | None = None) -> str:
        option = next((record.option for record in self.engines if record.name == engine), engine)
        start = self.command_start()
        if self.options.command == "scan":
            return f"{start} -e {quote(option)}"
        if kind == IN_COMPANY:  # only the whole selection brings the same company
            options = self.options
            words = ["--full"] * options.full + [
                word for pattern in options.patterns for word in ("-k", pattern)
            ]
            return " ".join([start, *map(quote, words), "-e", quote(option)])
        return f"{start} --case {quote(case)} -e {quote(option)}"


def _build(kind: type[_T], data: dict[str, Any]) -> _T:
    """Keys that a later release adds within this format are passed over."""
    return kind(**{item.name: data[item.name] for item in fields(kind) if item.name in data})


def as_argument(path: str) -> str:
    """So that it cannot pass for an option."""
    if path.startswith("-"):
        return f"./{path}"
    return path


def quote(word: str) -> str:
    """One shell word that can also be printed."""
    if word.isprintable():
        return shlex.quote(word)
    escaped = ""
    for byte in word.encode("utf-8", "surrogatepass"):
        if byte < 128 and chr(byte).isalnum():
            escaped += chr(byte)
        else:
            escaped += f"\\x{byte:02x}"
    return f"$'{escaped}'"
