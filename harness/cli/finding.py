"""A finding's id, where a command takes a case's."""

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from harness.cli import options
from harness.corpus.case import Case
from harness.errors import FndiffError
from harness.oracle.source_text import source_text
from harness.scripts.making.contexts import case_for
from harness.scripts.source import Source, read_javascript

if TYPE_CHECKING:
    from harness.corpus.selection import Selection
    from harness.results.lookup import Found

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
    setup = given.get("setup")
    if setup is None:
        return _example(found, ())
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
    return _example(found, given["setup"].engines)


def _example(found: "Found", engines: Sequence[str]) -> Case:
    """A scan stores a function's text alone, which may be no program."""
    case, asked = found.example(engines), found.run.manifest.options
    if asked.command != "scan":
        return case
    label = re.sub(r":\d+:\d+$", "", case.id)
    source = Source(label, read_javascript(asked.located([label])[0]))
    for function in source.functions:
        if source.place(function.start) != case.id or source_text(function, source.text) != case.source:
            continue
        made = case_for(source, function)
        if made:
            return replace(made, id=case.id)
    raise FndiffError(f"{case.id}: the scanned file has no such function; give the file itself")


def with_examples(selection: "Selection", folder: Path | None, engines: Sequence[str]) -> "Selection":
    """Each finding among the ids gives way to its example, and brings its run's files if none were named."""
    from harness.results.lookup import find_finding

    for name in [name for name in selection.ids if is_meant(name, selection.paths, folder)]:
        found = find_finding(name, folder)
        asked, case = found.run.manifest.options, found.example(engines).id
        ids = tuple(case if other == name else other for other in selection.ids)
        selection = replace(selection, ids=ids, paths=selection.paths or asked.located(asked.paths))
    return selection
