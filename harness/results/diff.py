"""What changed from one run to another. The older run takes the place of a baseline."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum

from harness.judge.verdict import Answer, Row, Standing, Verdict
from harness.results.additions import fails_only_new_checks
from harness.results.disputes import has_shifted, is_answer_disputed, substance_of
from harness.results.fingerprints import fingerprint
from harness.results.store import StoredRun


class Change(StrEnum):
    REGRESSION = "regression"
    FIX = "fix"
    CHANGED = "changed"


CHANGES = {
    Standing.NEW: Change.REGRESSION,
    Standing.LOST: Change.REGRESSION,
    Standing.FIXED: Change.FIX,
    Standing.CHANGED: Change.CHANGED,
    Standing.SHIFTED: Change.CHANGED,
}


@dataclass
class Diff:
    """The lists and counts are whole once `rows` has been read to its end."""

    old: StoredRun
    new: StoredRun
    counts: Counter[Change] = field(default_factory=Counter)
    added_cases: list[str] = field(default_factory=list)
    removed_cases: list[str] = field(default_factory=list)
    compared: int = 0  # results that both runs have

    def rows(self) -> Iterator[Row]:
        """The new run's, each marked with how it stands to the old."""
        # A pass needs no more than its verdict, which keeps a large run small in memory.
        before = {
            row.case: [None if item.verdict is Verdict.PASS else item for item in row.answers]
            for row in self.old.rows()
        }
        columns = {engine.name: index for index, engine in enumerate(self.old.manifest.engines)}
        asks_the_same = self._asks_the_same()
        for row in self.new.rows():
            answers = before.pop(row.case, None)
            if answers is None:
                self.added_cases.append(row.case)
            for now in row.answers:
                now.baseline = now.before = None
                if now.engine not in columns:
                    continue
                if answers is not None:
                    self._compare(row, answers[columns[now.engine]], now)
                elif now.failed and asks_the_same:
                    now.baseline = Standing.ADDED
            yield row
        if self.new.manifest.complete:  # or it may just not have got to them
            self.removed_cases = list(before)

    def _compare(self, row: Row, then: Answer | None, now: Answer) -> None:
        self.compared += 1
        now.baseline = self._standing(row, then, now)
        if now.baseline in CHANGES:
            self.counts[CHANGES[now.baseline]] += 1
            now.before = then

    def _asks_the_same(self) -> bool:
        """Then a case that the old run lacks did not exist."""
        old, new = self.old.manifest, self.new.manifest
        keys = ("paths", "full", "patterns", "cases", "shard")
        return old.complete and all(getattr(old.options, key) == getattr(new.options, key) for key in keys)

    def _standing(self, row: Row, old: Answer | None, new: Answer) -> Standing | None:
        """None for `old` is a pass."""
        if old is None:
            if new.verdict == Verdict.UNSUPPORTED:
                return Standing.LOST
            if is_answer_disputed(row, new):
                return Standing.SHIFTED
            if not new.failed:
                return None
            if fails_only_new_checks(row, new, self.old.manifest.checks):
                return Standing.ADDED
            return Standing.NEW
        if old.verdict is Verdict.DISPUTED and has_shifted(substance_of(old), new):
            return Standing.SHIFTED
        if not (old.failed or new.failed):
            return None
        if new.verdict == Verdict.PASS:
            return Standing.FIXED
        is_same = (old.verdict, old.kind) == (new.verdict, new.kind) and (
            old.actual == new.actual or fingerprint(row, old) == fingerprint(row, new)
        )
        return Standing.KNOWN if is_same else Standing.CHANGED

    @property
    def membership(self) -> dict[tuple[str, str], list[str]]:
        """By `added` or `removed`, and `engine` or `case`."""
        old, new = ([engine.name for engine in run.manifest.engines] for run in (self.old, self.new))
        lists = {
            ("added", "engine"): [name for name in new if name not in old],
            ("removed", "engine"): [name for name in old if name not in new],
            ("added", "case"): self.added_cases,
            ("removed", "case"): self.removed_cases,
        }
        return {key: names for key, names in lists.items() if names}

    @property
    def caveats(self) -> list[str]:
        caveats = [f"{run.folder} is incomplete" for run in (self.old, self.new) if not run.manifest.complete]
        for option in ("mode", "edition"):
            before, after = (getattr(run.manifest.options, option) for run in (self.old, self.new))
            if before != after:
                caveats.append(f"the {option} was {before} and is now {after}")
        if self.old.manifest.fndiff != self.new.manifest.fndiff:
            caveats.append(f"fndiff went from {self.old.manifest.fndiff} to {self.new.manifest.fndiff}")
        builds = {engine.name: engine for engine in self.old.manifest.engines}
        for engine in self.new.manifest.engines:
            old = builds.get(engine.name, engine)
            if old.build != engine.build:
                caveats.append(f"{engine.name} went from {old.build} to {engine.build}")
            elif not old.is_same_build(engine):
                caveats.append(f"{engine.name} is another build of {engine.build}")
        return caveats
