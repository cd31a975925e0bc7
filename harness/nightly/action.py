"""The logic of action.yml, whose inputs arrive as environment variables."""

import hashlib
import json
import os
import re
from dataclasses import astuple, dataclass, fields
from pathlib import Path

from harness import resources
from harness.nightly import github, layout
from harness.nightly.job import Job, Outcome, Runner, run_job
from harness.pipeline.cache import Cache

_LONGEST_NAME = 100


@dataclass(frozen=True, kw_only=True)
class Inputs:
    engine: str
    baseline: str
    engines_file: str
    options: str
    label: str
    name: str
    matrix: str  # as JSON

    @classmethod
    def from_environment(cls) -> "Inputs":
        names = [item.name for item in fields(cls)]
        return cls(**{name: os.environ.get(f"FNDIFF_ACTION_{name.upper()}", "").strip() for name in names})

    @property
    def artifact(self) -> str:
        """A re-run has the same name, and replaces its artifact. Any other job or step has another."""
        matrix = json.loads(self.matrix or "null") or {}
        values = [str(value) for value in matrix.values() if isinstance(value, str | int | float)]
        words = dict.fromkeys(["fndiff", layout.name_of(self.engine), self.name, *values])
        readable = re.sub(r"[^A-Za-z0-9_.]+", "-", " ".join(words))[:_LONGEST_NAME].rstrip("-")
        return f"{readable}-{_digest(os.environ.get('GITHUB_JOB'), *astuple(self))[:6]}"


def _digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()


def prepare(inputs: Inputs) -> None:
    """GitHub never replaces a cache, so its key holds all that decides what a run puts into it."""
    cache = Cache.open()
    corpus = sorted([*resources.CASES.rglob("*.yaml"), *resources.TEMPLATES.glob("*.yaml")])
    key = _digest(cache and cache.code, inputs.options, *(file.read_bytes() for file in corpus))
    github.set_outputs({"cache-key": f"fndiff-oracle-{key[:32]}", "artifact": inputs.artifact})


def run_step(inputs: Inputs, root: Path, artifact: str, run: Runner) -> bool:
    """Tells whether the step fails."""
    options = ["--label", inputs.label]
    if inputs.engines_file:
        options += ["--engines-file", inputs.engines_file]
    job = Job(
        engine=inputs.engine,
        options=options,
        options_text=inputs.options,
        root=root,
        given_baseline=Path(inputs.baseline) if inputs.baseline else None,
        artifact=artifact,
    )
    try:
        ending = run_job(job, run)
    except BaseException:
        github.set_outputs({"verdict": Outcome.BROKEN})
        raise
    github.set_outputs({"verdict": ending.outcome, "report": job.report, "proposed-baseline": job.proposed})
    return ending.fails
