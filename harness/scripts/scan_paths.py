"""What `fndiff scan` does: choosing the files under some paths, and scanning each."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from harness.errors import FndiffError
from harness.judge.verdict import Row
from harness.pipeline.examiner import Examiner
from harness.results.manifest import Manifest
from harness.scripts.scan import Tally, read_script, scan_file
from harness.scripts.source import ENDINGS, files_in


class Scan:
    def __init__(self, paths: Sequence[Path], load: bool) -> None:
        self.load = load
        self.named = set(paths)
        self.files: list[Path] = []
        self.skipped: list[Path] = []  # those in a folder that have no script's ending
        self.tallies = defaultdict[str, Tally](Tally)  # by engine
        self.left_out: dict[Path, FndiffError] = {}  # a folder may hold what is no JavaScript
        self.problems: list[FndiffError] = []  # but a file that was named must be judged
        for file in dict.fromkeys(_files_under(paths)):
            if file in self.named or file.name.endswith(ENDINGS):
                self.files.append(file)
            else:
                self.skipped.append(file)

    def rows(
        self, examiner: Examiner, manifest: Manifest, jobs: int, show: Callable[[int], None]
    ) -> Iterator[Row]:
        """Counts them in `manifest`, and shows the number of files done."""
        for done, file in enumerate(self.files, 1):
            try:
                script = read_script(file)
            except FndiffError as error:
                if file in self.named:
                    self.problems.append(error)
                else:
                    self.left_out[file] = error
                continue
            for row in scan_file(script, examiner, self.tallies, jobs, load=self.load):
                row.index = manifest.total
                manifest.total += 1
                yield row
            show(done)

    @property
    def files_read(self) -> int:
        return len(self.files) - len(self.left_out) - len(self.problems)

    def require_judged(self, has_failures: bool) -> None:
        if self.problems:
            raise FndiffError("\n".join(map(str, self.problems)))
        tallies = self.tallies.values()
        if not has_failures and all(tally.functions == tally.left.total() for tally in tallies):
            reasons = sum((tally.left for tally in tallies), Counter[str]())
            raise FndiffError(f"no function was judged: {next(iter(reasons), 'none was found')}")


def _files_under(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if path.is_dir():
            yield from files_in(path)
        else:
            yield path
