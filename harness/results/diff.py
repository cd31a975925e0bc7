"""What changed from one run to another."""

from dataclasses import dataclass, field
from enum import StrEnum

from harness.judge.findings import example_size
from harness.judge.verdict import Answer, Row, Verdict
from harness.results.fingerprints import fingerprint
from harness.results.store import StoredRun


class Change(StrEnum):
    REGRESSION = "regression"
    FIX = "fix"
    CHANGED = "changed"


@dataclass
class ChangeGroup:
    """The cases of one engine that went from one state to another."""

    change: Change
    row: Row  # the smallest
    old: Answer
    new: Answer
    cases: list[str] = field(default_factory=list)


@dataclass
class Diff:
    old: StoredRun
    new: StoredRun
    groups: list[ChangeGroup]
    added_cases: list[str]
    removed_cases: list[str]
    added_engines: list[str]
    removed_engines: list[str]
    compared: int  # cases that both runs have

    def of(self, change: Change) -> list[ChangeGroup]:
        return [group for group in self.groups if group.change == change]

    def count(self, change: Change) -> int:
        return sum(len(group.cases) for group in self.of(change))

    @property
    def caveats(self) -> list[str]:
        notes = [f"{run.folder} is incomplete" for run in (self.old, self.new) if not run.manifest.complete]
        for option in ("mode", "edition"):
            before, after = (getattr(run.manifest.options, option) for run in (self.old, self.new))
            if before != after:
                notes.append(f"the {option} was {before} and is now {after}")
        builds = {engine.name: engine for engine in self.old.manifest.engines}
        for engine in self.new.manifest.engines:
            if (old := builds.get(engine.name, engine)).build != engine.build:
                notes.append(f"{engine.name} went from {old.build} to {engine.build}")
            elif not old.is_same_build(engine):
                notes.append(f"{engine.name} is another build of {engine.build}")
        return notes


def _classify(row: Row, old: Answer, new: Answer) -> Change | None:
    if old.verdict == Verdict.PASS and (new.failed or new.verdict == Verdict.UNSUPPORTED):
        return Change.REGRESSION
    if old.failed and new.verdict == Verdict.PASS:
        return Change.FIX
    if not (old.failed or new.failed):
        return None
    is_same = (old.verdict, old.kind) == (new.verdict, new.kind) and (
        old.actual == new.actual or fingerprint(row, old) == fingerprint(row, new)
    )
    return None if is_same else Change.CHANGED


def diff_runs(old: StoredRun, new: StoredRun) -> Diff:
    # A pass needs no more than its verdict, which keeps a large run small in memory.
    before = {
        row.case: [None if item.verdict is Verdict.PASS else item for item in row.answers]
        for row in old.rows()
    }
    old_engines, new_engines = ([engine.name for engine in run.manifest.engines] for run in (old, new))
    columns = {name: index for index, name in enumerate(old_engines)}
    groups: dict[tuple[object, ...], ChangeGroup] = {}
    added, compared = [], 0
    for row in new.rows():
        if (answers := before.pop(row.case, None)) is None:
            added.append(row.case)
            continue
        compared += 1
        for now in row.answers:
            if now.engine not in columns or (
                answers[columns[now.engine]] is None and now.verdict is Verdict.PASS
            ):
                continue
            then = answers[columns[now.engine]] or Answer(now.engine, Verdict.PASS, None, None, (), None)
            if change := _classify(row, then, now):
                key = (
                    change,
                    now.engine,
                    then.verdict,
                    then.kind,
                    then.cause,
                    now.verdict,
                    now.kind,
                    now.cause,
                )
                group = groups.setdefault(key, ChangeGroup(change, row, then, now))
                if example_size(row, now) < example_size(group.row, now):
                    group.row, group.old, group.new = row, then, now
                group.cases.append(row.case)
    return Diff(
        old,
        new,
        sorted(groups.values(), key=lambda group: (group.new.engine, -len(group.cases))),
        added,
        list(before) if new.manifest.complete else [],  # an incomplete run may just not have got to them
        [name for name in new_engines if name not in columns],
        [name for name in old_engines if name not in new_engines],
        compared if columns.keys() & set(new_engines) else 0,
    )
