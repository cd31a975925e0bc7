"""fndiff engines"""

import json

import click

from harness.cli import options
from harness.engines.definition import Definition, read_definitions
from harness.engines.discovery import Request, candidates_of
from harness.errors import EngineUnusable
from harness.pipeline.setup import Setup
from harness.report.lines import print_lines, say
from harness.report.phrases import some_of
from harness.runner.probe import Probed
from harness.runner.workspace import open_workspace
from harness.text import counted


@click.command()
@options.setup
@options.output_format
def engines(setup: Setup, output_format: str) -> None:
    """Show the engines that were found, and how to get the rest."""
    with open_workspace() as workspace:
        probed = sorted(setup.probe(workspace), key=lambda item: item.engine is None)
    for item in probed:
        if output_format == "jsonl":
            click.echo(json.dumps(_record(item)))
        else:
            _print(item)
    if not setup.engines:
        for definition in read_definitions(setup.engines_files).values():
            if definition.on_request:
                _list_unprobed(definition, output_format)
        return
    problems = [item.problem for item in probed if item.problem]
    if problems:
        raise EngineUnusable("\n".join(problems))


def _list_unprobed(definition: Definition, output_format: str) -> None:
    """Such an engine is slow to start, so it is only looked for."""
    request = Request(definition.name, definition, definition.name, candidates_of(definition))
    path = next((candidate.executable for candidate in request.candidates), None)
    if output_format == "jsonl":
        click.echo(json.dumps(_record(Probed(request)) | {"found": bool(path), "path": path}))
    elif path:
        say(f"{request.label}: runs when named, as -e {request.label}; {definition.description}")
    else:
        _print(Probed(request))


def _record(item: Probed) -> dict[str, object]:
    engine = item.engine
    return {
        "engine": item.request.label,
        "found": engine is not None,
        "path": engine and engine.executable,
        "version": engine and engine.version,
        "lacks": sorted(engine.lacks) if engine else None,
        "problem": item.problem,
        "on_request": item.request.definition.on_request,
        "install": item.request.definition.install,
    }


def _print(item: Probed) -> None:
    definition, engine = item.request.definition, item.engine
    if engine is None:
        say(
            f"{item.request.label}: {item.problem or f'not found; {item.request.how_to_get}'}",
            colour="yellow",
        )
        return
    syntax = sorted(name for name in engine.lacks if not name.startswith("builtin:"))
    builtins = len(engine.lacks) - len(syntax)
    say(f"{engine.label} ({engine.version or 'version not stated'})", colour="green", bold=True)
    lacks = []
    if syntax:
        lacks.append(some_of(syntax, 10))
    if builtins:
        lacks.append(counted(builtins, "standard built-in"))
    lines = [
        ("is", definition.description),
        ("at", engine.executable),
        ("lacks", "; ".join(lacks) or "nothing"),
    ]
    print_lines(line for line in lines if line[1])
