"""What each night hands on to the next, however badly it went. All of it is in the folder `merged`:

history/STAMP/   the run.json of each earlier night, which is all that a trend needs
before/STAMP/    for each engine, the whole run of the last earlier night that has it
night.json       a fingerprint of each of this night's runs, by which a re-run knows its own night
"""

import hashlib
import json
import re
import shutil
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.errors import FndiffError, note
from harness.files import read_text, write_text
from harness.judge.verdict import Row
from harness.nightly.layout import MERGED
from harness.results.history import with_totals
from harness.results.manifest import Manifest
from harness.results.merge import merged_manifest
from harness.results.store import StoredRun

NIGHTS_KEPT = 90

_HISTORY, _BEFORE, _NIGHT = "history", "before", "night.json"


@dataclass
class Excerpt(StoredRun):
    """A stored run, as if only some of its engines had run."""

    whole: StoredRun

    @classmethod
    def of(cls, run: StoredRun, engines: Collection[str]) -> "Excerpt":
        kept = [engine for engine in run.manifest.engines if engine.name in engines]
        return cls(run.folder, replace(run.manifest, engines=kept), run)

    @property
    def engines(self) -> list[str]:
        return [engine.name for engine in self.manifest.engines]

    def rows(self) -> Iterator[Row]:
        engines = self.engines
        for row in self.whole.rows():
            yield replace(row, answers=[answer for answer in row.answers if answer.engine in engines])


@dataclass
class Archive:
    history: list[Manifest] = field(default_factory=list)  # oldest first
    before: list[Excerpt] = field(default_factory=list)  # newest first, and no engine is in two
    problems: list[str] = field(default_factory=list)


def inherit(previous: Path, tonight: list[StoredRun], wanted: Collection[str] | None) -> Archive:
    """Takes over the archive in `previous`. Only the `wanted` engines are remembered, or else all."""
    archive = Archive()
    fingerprints = [_fingerprint(run) for run in tonight]
    if (previous / _HISTORY).is_dir() and previous.resolve() != MERGED.resolve():
        shutil.copytree(previous / _HISTORY, MERGED / _HISTORY, dirs_exist_ok=True)

    claimed: set[str] = set()
    for folder in (previous, *sorted((previous / _BEFORE).glob("*"), reverse=True)):
        if not (folder / "run.json").exists():
            continue  # no engine ran in that night
        try:
            run = StoredRun.open(folder)
            if folder == previous:
                if _is_tonight(run, tonight, fingerprints):
                    continue
                with_totals(run).save(MERGED / _HISTORY / _stamp(run))
            engines = {engine.name for engine in run.manifest.engines} - claimed
            if wanted is not None:
                engines &= set(wanted)
            if engines:
                archive.before.append(Excerpt.of(_keep(run), engines))
                claimed |= engines
        except FndiffError as error:
            archive.problems.append(str(error))

    for folder in set((MERGED / _BEFORE).glob("*")) - {run.folder for run in archive.before}:
        shutil.rmtree(folder)
    archive.history = _read_history()
    write_text(MERGED / _NIGHT, json.dumps({"runs": fingerprints}) + "\n")
    return archive


def _fingerprint(run: StoredRun) -> str:
    return hashlib.sha256((run.folder / "run.json").read_bytes()).hexdigest()[:16]


def _stamp(run: StoredRun) -> str:
    return re.sub(r"[^\dT]", "", run.manifest.started.partition("+")[0])


def _is_tonight(merged: StoredRun, tonight: list[StoredRun], fingerprints: list[str]) -> bool:
    """An earlier attempt at this night shares a run with it, since only failed jobs need run again."""
    try:
        return not set(fingerprints).isdisjoint(json.loads(read_text(merged.folder / _NIGHT))["runs"])
    except (FndiffError, ValueError, KeyError, TypeError):  # an earlier release wrote no such file
        return bool(tonight) and merged.manifest.started == merged_manifest(tonight).started


def _keep(run: StoredRun) -> StoredRun:
    """Raises unless it is fit to compare with, so that an older night can take its place."""
    if not run.manifest.complete:
        raise FndiffError(f"{run.folder} is incomplete")
    for _ in run.rows():
        pass
    kept = StoredRun(MERGED / _BEFORE / _stamp(run), run.manifest)
    if kept.folder.resolve() != run.folder.resolve():
        kept.folder.mkdir(parents=True, exist_ok=True)
        for name in ("results.jsonl", "run.json"):
            shutil.copyfile(run.folder / name, kept.folder / name)
    return kept


def _read_history() -> list[Manifest]:
    folders = sorted(filter(Path.is_dir, (MERGED / _HISTORY).glob("*")))
    for folder in folders[:-NIGHTS_KEPT]:
        shutil.rmtree(folder)
    history = []
    for folder in folders[-NIGHTS_KEPT:]:
        try:
            history.append(Manifest.load(folder))
        except FndiffError as error:
            note(f"a night is left out of the history: {error}")
    return history
