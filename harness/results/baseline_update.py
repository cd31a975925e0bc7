"""Recording a run in a baseline."""

import os
from collections.abc import Iterable
from pathlib import Path

from harness.corpus.selection import Selection
from harness.errors import FndiffError, note
from harness.files import read_text, write_text
from harness.judge.findings import Findings
from harness.judge.symptoms import symptoms_of
from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.results import migration
from harness.results.additions import first_corpus
from harness.results.baseline import Baseline, KnownFinding, Section, section_key
from harness.results.baseline_file import format_baseline, read_baseline
from harness.results.disputes import substance_of
from harness.results.fingerprints import digest_of, shape_of
from harness.results.manifest import Manifest
from harness.results.store import locked
from harness.text import counted

_Result = tuple[Row, Answer]


def update_baseline(path: Path, manifest: Manifest, rows: Iterable[Row]) -> None:
    """Reads the file afresh under a lock, so that shards can update it at once."""
    folder = path.resolve().parent
    folder.mkdir(parents=True, exist_ok=True)
    with locked(folder, wait=True):
        updated = _updated_text(path, manifest, rows)
        if updated is not None:
            write_text(path, updated)


def propose_baseline(path: Path, proposed: Path, manifest: Manifest, rows: Iterable[Row]) -> bool:
    """Writes to `proposed` what an update would make of `path`, and tells whether that differs."""
    updated = _updated_text(path, manifest, rows)
    write_text(proposed, updated or read_text(path))
    return updated is not None


def _updated_text(path: Path, manifest: Manifest, rows: Iterable[Row]) -> str | None:
    """None if nothing changes."""
    baseline, before = Baseline(), None
    if path.exists():
        baseline = read_baseline(path)
        before = format_baseline(baseline)
    _update(baseline, path.resolve().parent, manifest, rows)
    after = format_baseline(baseline)
    if after == before:
        return None
    return after


def _update(baseline: Baseline, folder: Path, manifest: Manifest, rows: Iterable[Row]) -> None:
    """Touches only the engines that ran, and of the cases that exist only those that have a row."""
    asked = manifest.options
    baseline.for_shipped_cases = is_shipped = asked.are_shipped_cases
    sections = {
        engine.name: baseline.sections.setdefault(
            section_key(engine.name, asked.mode, asked.edition), Section(set(engine.lacks))
        )
        for engine in manifest.engines
    }
    ran = set()
    results: dict[str, list[_Result]] = {name: [] for name in sections}
    for row in rows:
        ran.add(row.case)
        for answer in baseline.mark(row, asked.mode, asked.edition).answers:
            _record_dispute(sections[answer.engine], row, answer)
            if answer.baseline or sections[answer.engine].lost_features(answer):
                results[answer.engine].append((row, answer))
    is_whole = (
        manifest.complete and asked.command == "run" and not (asked.patterns or asked.cases or asked.shard)
    )
    ids = _CaseIds()
    for engine in manifest.engines:
        section, own = sections[engine.name], results[engine.name]
        if is_whole:  # a feature that only new cases need was never had
            lost = {name for _, answer in own if answer.baseline for name in section.lost_features(answer)}
            section.lacks |= {name for _, answer in own for name in section.lost_features(answer)} - lost
        # A feature that was lost since is recorded case by case, so cases that did not run stay watched.
        section.lacks &= set(engine.lacks)
        _record_all(section, own, Findings(manifest.lineages))
        section.checks = set(manifest.checks)
        if is_shipped:
            if section.corpus is None:
                section.corpus = ids.of(())
            section.corpus = (ran | section.corpus) - first_corpus()
        elif asked.command == "run":
            section.files |= {os.path.relpath(path.resolve(), folder) for path in asked.located(asked.paths)}
        if is_whole and all(path.exists() for path in asked.located(asked.paths)):
            # Resolved, since the folder of a baseline that is only proposed need not exist.
            files = {name: (folder / name).resolve() for name in section.files}
            section.files = {name for name, file in files.items() if file.exists()}
            _drop_gone(engine.name, section, ran, [(), *((files[name],) for name in section.files)], ids)


def _record_dispute(section: Section, row: Row, answer: Answer) -> None:
    if answer.verdict is Verdict.DISPUTED:
        section.disputed[row.case] = substance_of(answer)
    else:
        section.disputed.pop(row.case, None)


class _CaseIds(dict[tuple[Path, ...], set[str]]):
    def of(self, paths: tuple[Path, ...]) -> set[str]:
        if paths not in self:
            self[paths] = {case.id for _, case in Selection(paths, full=True)}
        return self[paths]


def _drop_gone(
    engine: str, section: Section, ran: set[str], sources: list[tuple[Path, ...]], ids: _CaseIds
) -> None:
    """A case that did not run may be one of --full, or of another file that shares the baseline."""
    gone = section.by_case.keys() - ran
    try:
        for paths in reversed(sources):
            if gone:
                gone -= ids.of(paths)
    except FndiffError as error:
        note(f"{engine}: cases that may be gone stay in the baseline, since {error}")
        return
    links = {section.by_case[case].bug for case in gone}
    for case in gone:
        del section.by_case.pop(case).cases[case]
    if gone:
        links -= {"", *(entry.bug for entry in section.findings if entry.cases)}
        some = sorted(gone)[:3]
        if len(gone) > 3:
            some.append("\u2026")
        message = f"dropped {counted(len(gone), 'case')} from the baseline, as gone from the corpus"
        message += f" ({', '.join(some)})"
        if links:
            message += f"; with them went {', '.join(sorted(links))}"
        note(f"{engine}: {message}")


def _record_all(section: Section, results: list[_Result], findings: Findings) -> None:
    for row, answer in results:
        findings.add(row, answer)
    ids = findings.ids_by_symptom()
    renamed = migration.current_ids(findings.with_fixed())
    for known in section.findings:
        known.finding = renamed.get(known.finding, known.finding)
    # Known cases first: they give an entry of the first release its id, by which the new ones find it.
    for row, answer in sorted(results, key=lambda result: result[1].baseline is not Standing.KNOWN):
        old = section.by_case.pop(row.case, None)
        if old:
            del old.cases[row.case]
        if answer.failed or section.lost_features(answer):
            entry = _entry_for(section, answer, ids[answer.engine, symptoms_of(row, answer)[0]], old)
            section.by_case[row.case] = entry
            entry.cases[row.case] = None
            if answer.failed:
                shape = shape_of(row, answer)
                entry.cases[row.case] = digest = digest_of(shape)
                entry.shapes[digest] = shape


def _entry_for(section: Section, answer: Answer, finding: str, old: KnownFinding | None) -> KnownFinding:
    """Another bug with the same cause gets its own entry, or it would pass under this one's link."""
    identity = (answer.verdict, answer.kind, answer.diagnosis)
    if old and (old.verdict, old.kind, old.diagnosis) == identity:
        old.finding = old.finding or finding
        return old
    for entry in section.findings:
        if (entry.verdict, entry.kind, entry.diagnosis, entry.finding) == (*identity, finding):
            break
    else:
        entry = KnownFinding(*identity, finding=finding)
        section.findings.append(entry)
    if old and answer.baseline is Standing.KNOWN:  # the same answer is diagnosed better
        entry.bug, entry.note = entry.bug or old.bug, entry.note or old.note
        entry.comments += [comment for comment in old.comments if comment not in entry.comments]
    return entry
