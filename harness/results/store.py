"""A run's folder. Results are only ever appended, so whatever stops a run leaves a readable start."""

import fcntl
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from harness.errors import FndiffError, MachineTrouble
from harness.judge.verdict import Row
from harness.results.lines import decode_rows
from harness.results.manifest import Manifest
from harness.results.summary import Summary

DEFAULT_ROOT = Path("results")
_RUN_FILES = ("run.json", "results.jsonl", "report.html", "diff.html")


@dataclass
class StoredRun:
    folder: Path
    manifest: Manifest

    @classmethod
    def open(cls, path: Path) -> "StoredRun":
        folder = path.parent if path.name in _RUN_FILES and path.is_file() else path
        return cls(folder, Manifest.load(folder))

    @property
    def results(self) -> Path:
        return self.folder / "results.jsonl"

    def rows(self) -> Iterator[Row]:
        """Of an incomplete run, the cases that were stored whole."""
        count = line_number = 0

        def whole_lines() -> Iterator[str]:
            nonlocal line_number
            with self.results.open(encoding="utf-8-sig") as stream:
                for line_number, line in enumerate(stream, 1):  # noqa: B007
                    if line.endswith("\n") or self.manifest.complete:
                        yield line

        try:
            for row in decode_rows(whole_lines()):
                if len(row.answers) == len(self.manifest.engines):
                    count += 1
                    yield row
        except OSError as error:
            raise FndiffError(f"{self.results}: cannot be read: {error.strerror}") from None
        except (ValueError, KeyError, TypeError):
            raise FndiffError(f"{self.results}:{line_number}: not a result of fndiff") from None
        if self.manifest.complete and count != self.manifest.total:
            raise FndiffError(f"{self.results}: holds {count} cases, but the run had {self.manifest.total}")

    def append(self, lines: bytes) -> None:
        try:
            with self.results.open("ab") as stream:
                stream.write(lines)
        except OSError as error:
            raise MachineTrouble(f"{self.results}: cannot be written: {error.strerror}") from None

    def drop_partial_case(self) -> int:
        """Returns the number of cases that stay."""
        cases = sum(1 for _ in self.rows())
        with self.results.open("r+b") as stream:
            for _ in range(cases * len(self.manifest.engines)):
                stream.readline()
            stream.truncate(stream.tell())
        return cases

    def finish(self, summary: Summary) -> None:
        with self.results.open("ab") as stream:
            os.fsync(stream.fileno())
        self.manifest.complete = True
        self.manifest.counts, self.manifest.findings = summary.counts(), summary.records()
        self.manifest.save(self.folder)


def fresh_name() -> str:
    return f"{datetime.now(UTC):%Y%m%d-%H%M%S}-{secrets.token_hex(2)}"


@contextmanager
def locked(folder: Path, wait: bool = False) -> Iterator[None]:
    """The kernel drops the lock with the process, so a killed run leaves none behind."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
        except BlockingIOError:
            raise FndiffError(f"{folder}: another fndiff is writing a run there") from None
        except OSError:
            pass  # a file system without locks
        yield
    finally:
        os.close(descriptor)


@contextmanager
def new_run(out: Path | None, manifest: Manifest) -> Iterator[StoredRun]:
    """A run that is already in `out` moves to its `previous` folder."""
    folder = out or DEFAULT_ROOT / fresh_name()
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FndiffError(f"{folder}: cannot be made: {error.strerror}") from None
    with locked(folder):
        set_aside(folder)
        run = StoredRun(folder, manifest)
        run.append(b"")
        manifest.save(folder)
        if out is None:
            _point_latest_at(folder)
        yield run


def set_aside(folder: Path) -> None:
    old = [name for name in _RUN_FILES if (folder / name).exists()]
    if old:
        aside = folder / "previous" / fresh_name()
        aside.mkdir(parents=True)
        for name in old:
            (folder / name).rename(aside / name)


def _point_latest_at(folder: Path) -> None:
    link, draft = folder.with_name("latest"), folder.with_name(f".latest-{folder.name}")
    if link.is_symlink() or not link.exists():
        with suppress(OSError):  # a convenience that not every file system has
            draft.symlink_to(folder.name)
            draft.replace(link)
