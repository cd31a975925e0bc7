"""Which cases a command works on."""

import fnmatch
import hashlib
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from harness.corpus.case import Case
from harness.corpus.expand import MAX_CASES, Entry
from harness.corpus.reader import read_entries
from harness.errors import FndiffError


@dataclass(frozen=True)
class Selection:
    paths: tuple[Path, ...] = ()
    full: bool = False
    patterns: tuple[str, ...] = ()
    ids: tuple[str, ...] = ()
    shard: tuple[int, int] | None = None

    @cached_property
    def entries(self) -> list[Entry]:
        entries = read_entries(self.paths)
        if self.ids:
            entries = [entry for entry in entries if any(name.startswith(entry.case.id) for name in self.ids)]
        if sum(entry.count(self._is_full) for entry in entries) > MAX_CASES:
            raise FndiffError(f"the cases expand past the limit of {MAX_CASES:,}")
        _check_expanded_ids(entries)
        return entries

    @property
    def _is_full(self) -> bool:
        return self.full or bool(self.ids)

    def __iter__(self) -> Iterator[tuple[int, Case]]:
        """Each case with its position in the unsharded selection."""
        cases = (case for entry in self.entries for case in entry.cases(self._is_full))
        if self.patterns or self.ids:
            cases = (case for case in cases if self._matches(case))
        for position, case in enumerate(cases):
            if self.shard is None or _shard_of(case.id, self.shard[1]) == self.shard[0]:
                yield position, case

    def pinned(self) -> Iterator[Case]:
        """The cases that state an answer of their own."""
        for entry in self.entries:
            if entry.case.expect or entry.case.function is not None:
                yield from filter(self._matches, entry.cases(self._is_full))

    def _matches(self, case: Case) -> bool:
        if self.ids and case.id not in self.ids:
            return False
        return not self.patterns or any(
            pattern in case.id
            or pattern == case.family
            or pattern in case.tags
            or fnmatch.fnmatchcase(case.id, pattern)
            for pattern in self.patterns
        )

    @cached_property
    def size(self) -> int:
        """Raises if nothing is selected. One shard of a selection may be empty."""
        if self.patterns or self.ids or self.shard:
            size = sum(1 for _ in self)
        else:
            size = sum(entry.count(self.full) for entry in self.entries)
        if self.shard and size == 0 and replace(self, shard=None).size:
            return 0
        if self.ids and size < len(set(self.ids)) and not self.shard and not self.patterns:
            missing = set(self.ids) - {case.id for _, case in self}
            raise FndiffError(f"there is no case `{min(missing)}`")
        if size == 0:
            hint = "; some cases exist only with --full" if self.patterns and not self.full else ""
            raise FndiffError(f"no case selected{hint}")
        return size

    @cached_property
    def digest(self) -> str:
        """Equal for two runs exactly when, shards aside, they have the same cases in the same order."""
        digest = hashlib.sha256(ascii((self._is_full, sorted(self.patterns), sorted(self.ids))).encode())
        for entry in self.entries:
            digest.update(ascii(replace(entry, case=replace(entry.case, place=""))).encode())
            if entry.sample_limit:
                digest.update(str(entry.sample_limit).encode())
        return digest.hexdigest()[:16]


def _shard_of(case_id: str, count: int) -> int:
    """By id, so that a new case moves no other."""
    return zlib.crc32(case_id.encode("utf-8", "surrogatepass")) % count + 1


def _check_expanded_ids(entries: list[Entry]) -> None:
    """An id with a slash can collide with one that another entry expands to."""
    patterns = {entry.case.id: entry for entry in entries if entry.is_pattern}
    expanded: dict[str, set[str]] = {}
    for entry in entries:
        for slash in re.finditer("/", entry.case.id):
            prefix = entry.case.id[: slash.start()]
            other = patterns.get(prefix)
            if other:
                if prefix not in expanded:
                    expanded[prefix] = {case.id for case in other.cases(full=True)}
                for case in entry.cases(full=True):
                    if case.id in expanded[prefix]:
                        raise FndiffError(
                            f"{case.place}: duplicate id `{case.id}` (also from {other.case.place})"
                        )
