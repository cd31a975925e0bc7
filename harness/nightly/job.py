"""One engine's part of a night."""

import os
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path

from harness.errors import FndiffError
from harness.files import write_text
from harness.nightly import layout
from harness.report.contents import Report
from harness.report.lines import say
from harness.report.markdown import escape, fenced, report_markdown
from harness.results.baseline_update import update_baseline
from harness.results.manifest import quote
from harness.results.store import StoredRun
from harness.results.summary import Summary


def run_engine(engine: str, options: Sequence[str], run: Callable[[list[str]], bool]) -> bool:
    """`run` takes the arguments of `fndiff run`. Both it and this tell whether the result is red."""
    name = layout.name_of(engine)
    if not name or name.startswith(".") or "/" in name:
        raise FndiffError(f"`{engine}` does not start with an engine's name; give NAME or NAME=PATH")
    baseline, proposed = layout.BASELINES / f"{name}.yaml", layout.PROPOSED / f"{name}.yaml"
    out = layout.RUNS / name
    against = ["--baseline", str(baseline)]
    if not baseline.is_file():
        against = ["--exit-zero"]
        options = [word for word in options if word != "--strict-baseline"]

    # Written first, so that neither a killed job nor an earlier night's run can pass for tonight's.
    broken = out / layout.BROKEN_FILE
    write_text(broken, "its job was stopped before the end")
    proposed.unlink(missing_ok=True)
    try:
        is_red = run(["-e", engine, *against, "--out", str(out), *options])
    except Exception as error:
        write_text(broken, str(error))
        layout.add_to_job_summary(f"# fndiff\n\n**{escape(name)} is broken.**\n\n{fenced(str(error))}")
        raise
    broken.unlink()

    stored = StoredRun.open(out)
    _propose(stored, baseline, proposed)
    markdown = report_markdown(Report(stored, Summary.of(stored.manifest, stored.rows())))
    write_text(out / "summary.md", markdown)
    layout.add_to_job_summary(markdown)
    return is_red


def _propose(run: StoredRun, baseline: Path, proposed: Path) -> None:
    """Writes what the baseline would be if tonight's results were accepted."""
    proposed.parent.mkdir(parents=True, exist_ok=True)
    if baseline.is_file():
        shutil.copyfile(baseline, proposed)
    update_baseline(proposed, run.manifest, run.rows())
    if baseline.is_file():
        return
    notice = f"There is no {baseline}, so no failure counts tonight."
    say(notice)
    say("To adopt the proposed one:")
    say(f"  mkdir -p baselines && cp {quote(str(proposed))} baselines/")
    if os.environ.get("GITHUB_ACTIONS"):
        say(f"::notice::{notice}")
    layout.add_to_job_summary(f"> {notice} Review `{proposed}`, and commit it in `baselines/`.\n")
