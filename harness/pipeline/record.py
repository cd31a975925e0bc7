"""A run that is stored as it goes, so that whatever stops it loses nothing."""

import itertools
import os
from collections.abc import Iterable
from contextlib import ExitStack, chdir
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from harness.corpus.selection import Selection
from harness.errors import FndiffError, note
from harness.judge.slips import Slip
from harness.judge.verdict import Row, Verdict
from harness.pipeline.examiner import Examiner
from harness.pipeline.run import run
from harness.pipeline.setup import Setup
from harness.report.wording.slips import slip_phrase
from harness.results.additions import are_shipped
from harness.results.baseline import Baseline, section_key
from harness.results.baseline_file import read_baseline
from harness.results.baseline_update import update_baseline
from harness.results.lines import encode_rows
from harness.results.manifest import Manifest
from harness.results.packing import PackedRun, Part, in_thousands
from harness.results.store import StoredRun, locked, new_run

_SLIPS_SHOWN = 10


@dataclass(frozen=True)
class RunRequest:
    """All that a user can ask of a run."""

    selection: Selection
    setup: Setup
    out: Path | None = None
    label: str = ""
    baseline: Path | None = None
    update_baseline: bool = False
    strict_baseline: bool = False


class Watcher:
    """Told how a run goes. The default heeds nothing."""

    def opened(self, stored: StoredRun) -> None: ...

    def stored(self, lines: bytes, cases_done: int) -> None: ...


def record(
    request: RunRequest, jobs: int, cached: bool, watcher: Watcher, resumed: StoredRun | None = None
) -> PackedRun:
    selection, path = request.selection, request.baseline
    for flag, is_given in (("update", request.update_baseline), ("strict", request.strict_baseline)):
        if is_given and not path:
            raise FndiffError(f"--{flag}-baseline needs --baseline FILE")
    baseline = None
    if path and (path.exists() or not request.update_baseline):
        baseline = read_baseline(path, are_shipped(selection.paths))
    total = selection.size
    with ExitStack() as stack:
        examiner = stack.enter_context(request.setup.start(cached=cached))
        _check_pins(examiner, selection)
        if baseline and not request.setup.engines:
            baseline.require_engines(
                [engine.label for engine in examiner.engines], examiner.mode, examiner.edition
            )
        manifest = examiner.manifest(selection.digest, total, request.label, **_options(request))
        if resumed:
            stack.enter_context(locked(resumed.folder))
            _require_same(resumed, manifest)
        stored = resumed or stack.enter_context(new_run(request.out, manifest))
        watcher.opened(stored)
        packed = _fill(stored, examiner, selection, jobs, baseline, watcher)
    if request.update_baseline and path:
        update_baseline(path, stored.manifest, stored.rows())
    elif baseline:
        _note_added_cases(baseline, selection, manifest)
    return packed


def resume(stored: StoredRun, jobs: int, cached: bool, watcher: Watcher) -> PackedRun:
    asked = stored.manifest.options
    if asked.command != "run":
        raise FndiffError(f"only `fndiff run` can be resumed, and this was `fndiff {asked.command}`")
    shard = (asked.shard[0], asked.shard[1]) if asked.shard else None
    engines = [engine.option for engine in stored.manifest.engines]
    request = RunRequest(
        Selection(
            tuple(map(Path, asked.paths)), asked.full, tuple(asked.patterns), tuple(asked.cases), shard
        ),
        Setup(engines, list(map(Path, asked.engines_files)), asked.mode, asked.edition, asked.timeout),
        baseline=Path(asked.baseline) if asked.baseline else None,
        update_baseline=asked.update_baseline,
        strict_baseline=asked.strict_baseline,
    )
    # On another machine, relative paths start from here.
    with chdir(asked.directory if os.path.isdir(asked.directory) else "."):
        return record(request, jobs, cached, watcher, stored)


def record_rows(out: Path | None, manifest: Manifest, rows: Iterable[Row], watcher: Watcher) -> PackedRun:
    """For results that are at hand."""
    with new_run(out, manifest) as stored:
        packed = PackedRun(stored)
        for chunk in in_thousands(rows):
            _store(packed, watcher, *_encode(manifest, chunk))
        stored.finish(packed.summary)
    return packed


def _note_slips(slips: list[Slip]) -> None:
    for slip in slips[:_SLIPS_SHOWN]:
        note(slip_phrase(slip))
    advice = "Where the error is meant, say so with `expect: {throws: NAME}`."
    if len(slips) > _SLIPS_SHOWN:
        note(f"{len(slips) - _SLIPS_SHOWN:,} more like that. {advice}")
    elif slips:
        note(advice)


def _note_added_cases(baseline: Baseline, selection: Selection, manifest: Manifest) -> None:
    """Even while they pass: the baseline could not tell if one of them broke."""
    asked = manifest.options
    if not baseline.for_shipped_cases:
        return
    if asked.patterns or asked.cases:
        ids = [case.id for _, case in selection]
    else:  # the default subset has every value of every table, and is quick to list
        ids = [case.id for entry in selection.entries for case in entry.cases(full=False)]
    for engine in manifest.engines:
        section = baseline.sections.get(section_key(engine.name, asked.mode, asked.edition))
        if section and any(map(section.predates, ids)):
            note("the corpus has gained cases; they cannot fail a run until the baseline is updated")
            return


def _check_pins(examiner: Examiner, selection: Selection) -> None:
    """A pin that contradicts the oracle should show before the run, not in its middle."""
    pinned = list(enumerate(selection.pinned()))
    examiner.require_all(pinned, examiner.prepare(pinned))


def _options(request: RunRequest) -> dict[str, object]:
    selection = request.selection
    return {
        "paths": list(map(str, selection.paths)),
        "full": selection.full,
        "patterns": list(selection.patterns),
        "cases": list(selection.ids),
        "shard": list(selection.shard) if selection.shard else None,
        "baseline": request.baseline and str(request.baseline),
        "update_baseline": request.update_baseline,
        "strict_baseline": request.strict_baseline,
    }


def _require_same(stored: StoredRun, manifest: Manifest) -> None:
    if stored.manifest.corpus != manifest.corpus:
        raise FndiffError(f"{stored.folder} cannot be resumed: its cases have changed since")
    for before, now in zip(stored.manifest.engines, manifest.engines, strict=True):
        if not before.is_same_build(now) or (before.has_comparable_digest(now) and before.lacks != now.lacks):
            raise FndiffError(f"{stored.folder} cannot be resumed: {before} has changed since, to {now}")
        if before.digest and not before.has_comparable_digest(now):
            note(f"the digest of {before} was made in another way, so only its version was compared")


def _encode(manifest: Manifest, rows: list[Row]) -> tuple[bytes, Part]:
    return encode_rows(rows, manifest.options.mode), Part(manifest, rows)


def _store(packed: PackedRun, watcher: Watcher, lines: bytes, part: Part) -> None:
    packed.run.append(lines)
    packed.extend(part)
    watcher.stored(lines, packed.summary.cases)


def _fill(
    stored: StoredRun,
    examiner: Examiner,
    selection: Selection,
    jobs: int,
    baseline: Baseline | None,
    watcher: Watcher,
) -> PackedRun:
    """Runs the cases that the stored run does not have yet."""
    manifest = stored.manifest
    digests = [build.digest() for build in examiner.builds]
    done = stored.drop_partial_case()
    packed = PackedRun.of(stored)
    watcher.stored(stored.results.read_bytes(), done)
    cases, slips = itertools.islice(selection, done, None), []
    for chunk in run(
        examiner, cases, manifest.total - done, partial(_encode, manifest), jobs=jobs, baseline=baseline
    ):
        _store(packed, watcher, *chunk.kept)
        slips += chunk.slips
    for engine, build, digest in zip(manifest.engines, examiner.builds, digests, strict=True):
        if build.digest() != digest:
            raise FndiffError(f"{engine} was replaced during the run, so its results may mix two builds")
    stored.finish(packed.summary)
    _note_slips(slips)
    for name, counts in manifest.counts.items():
        if 0 < manifest.total == counts[Verdict.UNSUPPORTED]:
            note(f"{name} was judged on no case: all are unsupported")
    return packed
