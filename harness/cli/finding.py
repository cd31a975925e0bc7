"""A finding's id, where a command takes a case's."""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from harness.cli import options
from harness.corpus.case import Case

run_option = click.option(
    "--run",
    "run_folder",
    type=options.PATH,
    metavar="DIR",
    help="Where to look for a finding's id. Default: the latest run.",
)


def is_meant(text: str, paths: tuple[Path, ...], folder: Path | None) -> bool:
    """Eight hexadecimal digits are a finding's id, unless a file or a case has that name."""
    if not re.fullmatch("[0-9a-f]{8}", text):
        if folder:
            raise click.UsageError("--run is for a finding's id, which is eight hexadecimal digits")
        return False
    from harness.corpus.selection import Selection

    return bool(folder) or not (os.path.exists(text) or (paths and any(Selection(paths, ids=(text,)))))


def example_of(name: str, folder: Path | None, given: dict[str, Any]) -> Case:
    """Also sets the `setup` among a command's arguments to the run's, in whatever the user left open."""
    from harness.results.lookup import find_finding  # `check` must start quickly

    found, context = find_finding(name, folder), click.get_current_context()
    if (setup := given.get("setup")) is None:
        return found.example()
    manifest = found.run.manifest
    asked = manifest.options
    taken: dict[str, Any] = {
        "engines_files": asked.located(asked.engines_files),
        "mode": asked.mode,
        "edition": asked.edition,
    }
    if context.command.name != "bisect":
        options_by_name = {engine.name: engine.option for engine in manifest.engines}
        engines = [options_by_name[engine] for engine in found.finding.examples]
        taken["engines"] = engines[:1] if context.command.name == "reduce" else engines
    left_open = {
        key: value
        for key, value in taken.items()
        if context.get_parameter_source(key) == click.core.ParameterSource.DEFAULT
    }
    given["setup"] = replace(setup, **left_open)
    return found.example(given["setup"].engines)
