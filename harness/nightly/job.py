"""One engine's part of a night."""

import shlex
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from harness.errors import FndiffError
from harness.files import write_text
from harness.nightly import github, layout
from harness.report.contents import Report
from harness.report.junit import write_junit
from harness.report.lines import say
from harness.report.markdown import escape, fenced, report_markdown
from harness.results.baseline_update import propose_baseline
from harness.results.manifest import as_argument, quote
from harness.results.store import StoredRun
from harness.results.summary import Summary

Runner = Callable[[list[str]], bool]  # takes the arguments of `fndiff run`, and tells whether it exits 1


class Outcome(StrEnum):
    GREEN = "green"
    RED = "red"
    NO_BASELINE = "no-baseline"
    BROKEN = "broken"


@dataclass(frozen=True)
class Ending:
    outcome: Outcome
    fails: bool  # a red job does not, with --exit-zero


@dataclass(frozen=True, kw_only=True)
class Job:
    engine: str  # as for -e
    options: Sequence[str] = ()  # of `fndiff run`
    options_text: str = ""  # more of them, quoted as for a shell
    root: Path = layout.ROOT
    given_baseline: Path | None = None
    artifact: str = ""  # the name under which CI keeps `root`

    @property
    def name(self) -> str:
        return layout.name_of(self.engine)

    @property
    def has_valid_name(self) -> bool:
        """It becomes the name of files."""
        return self.name[:1] not in ("", ".", "-") and "/" not in self.name and self.name.isprintable()

    @property
    def baseline(self) -> Path:
        return self.given_baseline or layout.BASELINES / f"{self.name}.yaml"

    @property
    def proposed(self) -> Path:
        return self.root / layout.PROPOSED.name / f"{self.name}.yaml"

    @property
    def folder(self) -> Path:
        return self.root / layout.RUNS.name / self.name

    @property
    def report(self) -> Path:
        return self.folder / "report.html"

    def place_of(self, file: Path) -> str:
        """Where the reader of a job summary finds it."""
        if self.artifact:
            return f"{file.relative_to(self.root)} in the artifact {self.artifact}"
        return str(file)


def run_job(job: Job, run: Runner) -> Ending:
    """Raises if the job is broken, once the job summary says why."""
    try:
        return _run_job(job, run)
    except Exception as error:
        heading = escape(f"{job.name or 'The engine'} is broken.")
        github.add_to_job_summary(f"# fndiff\n\n**{heading}**\n\n{fenced(str(error))}")
        raise


def _run_job(job: Job, run: Runner) -> Ending:
    if not job.has_valid_name:
        raise FndiffError(f"`{job.engine}` does not start with an engine's name; give NAME or NAME=PATH")
    if job.proposed.resolve() == job.baseline.resolve():
        raise FndiffError(f"{job.baseline} is where the proposed baseline goes; keep yours in another place")
    has_baseline = job.baseline.exists()

    # Written first, so that neither a killed job nor an earlier night's run can pass for tonight's.
    broken = job.folder / layout.BROKEN_FILE
    write_text(broken, "its job was stopped before the end")
    job.proposed.unlink(missing_ok=True)
    try:
        fails = run(_arguments(job, has_baseline))
        stored = StoredRun.open(job.folder)
    except Exception as error:
        write_text(broken, str(error))
        raise
    broken.unlink()

    summary = Summary.of(stored.manifest, stored.rows())
    has_news = propose_baseline(job.baseline, job.proposed, stored.manifest, stored.rows())
    write_junit(job.folder / "junit.xml", summary, stored.rows())
    markdown = report_markdown(Report(stored, summary))
    write_text(job.folder / "summary.md", markdown)
    if not has_baseline:
        _tell_of_missing_baseline(job)
    github.add_to_job_summary(markdown)
    github.add_to_job_summary(escape(f"The full report is {job.place_of(job.report)}.") + "\n")
    if not has_baseline:
        return Ending(Outcome.NO_BASELINE, fails)
    if has_news:
        github.add_to_job_summary(escape(_how_to_accept(job)) + "\n")
    if summary.is_red:
        return Ending(Outcome.RED, fails)
    return Ending(Outcome.GREEN, fails)


def _arguments(job: Job, has_baseline: bool) -> list[str]:
    try:
        options = [*job.options, *shlex.split(job.options_text)]
    except ValueError as error:
        raise FndiffError(f"the options `{job.options_text}` cannot be split into words: {error}") from None
    for option in options:
        flag = option.partition("=")[0]
        if flag in ("--baseline", "--out"):
            raise FndiffError(f"{flag} cannot be among the options, since the job itself sets it")
    against = ["--baseline", str(job.baseline)]
    if not has_baseline:
        against = ["--exit-zero"]
        options = [word for word in options if word != "--strict-baseline"]
    return ["-e", job.engine, *against, "--out", str(job.folder), *options]


def _how_to_accept(job: Job) -> str:
    return f"To accept these results, review {job.place_of(job.proposed)}, and commit it as {job.baseline}."


def _tell_of_missing_baseline(job: Job) -> None:
    notice = f"There is no {job.baseline}, so no failure counts tonight."
    advice = f"{notice} {_how_to_accept(job)}"
    github.warn(advice)
    github.add_to_job_summary(f"> {escape(advice)}\n")
    say(notice)
    if not job.artifact:
        paths = (job.baseline.parent, job.proposed, job.baseline)
        folder, proposed, baseline = (quote(as_argument(str(path))) for path in paths)
        say("To adopt the proposed one:")
        say(f"  mkdir -p {folder} && cp {proposed} {baseline}")
