"""What the oracle derives, kept from one run to the next. An engine's answer never is.

A file holds a block of neighbouring cases as JSON. Its name is a digest of those cases and of fndiff's
own code, and it starts with a digest of its name and content. So a file is either right or ignored.
"""

import hashlib
import importlib.util
import json
import os
import sys
import zlib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields
from operator import attrgetter
from pathlib import Path

from harness import resources
from harness.corpus.case import Case
from harness.errors import FndiffError
from harness.language.parser import parse
from harness.oracle.expectation import Derivation, Expectation, Footprint, Stage
from harness.text import compact_json

MAX_BYTES = 256 * 2**20

_BLOCK = 256  # cases, on average
_SMALLEST_FILE = 4096
_question = attrgetter("source", "subject", "goal", "function", "needs", "disputed", "about")
_expectation_fields = attrgetter(*(item.name for item in fields(Expectation)))
_footprint_fields = attrgetter(*(item.name for item in fields(Footprint)))


def derive_each(cases: Sequence[Case]) -> list[Derivation | None]:
    """None for a case that has no answer; `derive` says why."""
    from harness.oracle.derive import derive  # a run that finds everything never loads the interpreter

    parse("")  # a parser that cannot be loaded is no case's fault
    found: list[Derivation | None] = []
    for case in cases:
        try:
            found.append(derive(case))
        except FndiffError:
            found.append(None)
    return found


def _code_files() -> list[Path]:
    parser = importlib.util.find_spec("esprima")
    folders = [resources.PACKAGE, *map(Path, (parser and parser.submodule_search_locations) or ())]
    return [file for folder in folders for file in sorted(folder.rglob("*.py"))]


def _last_change() -> int:
    return max(file.stat().st_ctime_ns for file in _code_files())


@dataclass(frozen=True)
class Cache:
    folder: Path
    code: bytes  # a digest of all that can change an answer
    code_changed: int

    @classmethod
    def open(cls) -> "Cache | None":
        try:
            changed, digest = _last_change(), hashlib.sha256(sys.version.encode())
            for file in _code_files():
                digest.update(hashlib.sha256(file.read_bytes()).digest())
            return cls(resources.cache_folder() / "oracle", digest.digest(), changed)
        except (OSError, RuntimeError):  # RuntimeError: there is no home folder
            return None

    def derive_each(self, cases: Sequence[Case]) -> list[Derivation | None]:
        found: list[Derivation | None] = []
        for block in _blocks(cases):
            asked = compact_json([(_question(case), case.expect and repr(case.expect)) for case in block])
            path = self.folder / hashlib.sha256(self.code + asked.encode()).hexdigest()[:40]
            derivations = _read(path)
            if derivations is None:
                derivations = derive_each(block)
                with suppress(OSError):
                    if _last_change() == self.code_changed:  # or the answers may be those of other code
                        _write(path, derivations)
            found += derivations
        return found

    def prune(self) -> None:
        """The files that were used longest ago go first."""
        with suppress(OSError):
            files = sorted(
                ((entry.stat(), entry.path) for entry in os.scandir(self.folder)),
                key=lambda file: -file[0].st_mtime,
            )
            room = MAX_BYTES
            for status, path in files:
                room -= max(status.st_size, _SMALLEST_FILE)
                if room < 0:
                    with suppress(OSError):
                        os.unlink(path)


def _blocks(cases: Sequence[Case]) -> Iterator[Sequence[Case]]:
    """A block ends by its last case's id, so that a new case changes one block and not all that follow."""
    start = 0
    for end, case in enumerate(cases, 1):
        if zlib.crc32(case.id.encode("utf-8", "surrogatepass")) % _BLOCK == _BLOCK // 3 or end == len(cases):
            yield cases[start:end]
            start = end


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).hexdigest().encode()


def _write(path: Path, derivations: list[Derivation | None]) -> None:
    footprints: dict[tuple[object, ...], int] = {}  # few, and so stored once
    rows = [
        item
        and (
            footprints.setdefault(_footprint_fields(item.footprint), len(footprints)),
            _expectation_fields(item.expectation),
        )
        for item in derivations
    ]
    content = compact_json(([(sorted(needs), *rest) for needs, *rest in footprints], rows)).encode()  # type: ignore[call-overload]
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.urandom(4).hex()}")
    try:
        draft.write_bytes(_seal(path, content) + b"\n" + content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _read(path: Path) -> list[Derivation | None] | None:
    try:
        if not path.is_file():
            return None
        seal, _, content = path.read_bytes().partition(b"\n")
    except OSError:
        return None
    if seal != _seal(path, content):
        return None
    with suppress(OSError):
        os.utime(path)
    stored, rows = json.loads(content)
    footprints = [
        Footprint(frozenset(needs), *(tuple(item) if type(item) is list else item for item in rest))  # type: ignore[arg-type]
        for needs, *rest in stored
    ]
    derivations = [row and Derivation(Expectation(*row[1]), footprints[row[0]]) for row in rows]
    for item in derivations:
        if item and item.expectation.stage:
            item.expectation.stage = Stage(item.expectation.stage)
    return derivations
