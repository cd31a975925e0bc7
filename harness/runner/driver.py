"""Rendering the driver script for an engine."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import jinja2

from harness import resources
from harness.engines.definition import Definition
from harness.engines.engine import MainFile
from harness.errors import FndiffError
from harness.language.builtins import GLOBALS

_HARMLESS_GLOBALS = sorted({*GLOBALS, "$fndiff", "globalThis", "console", "Intl", "WebAssembly"})


@dataclass(frozen=True)
class DriverOptions:
    load_only: bool = False  # it greets, and runs no program
    lines_at_once: int = 1
    lingers_in: Path | None = None  # the folder in which the engine runs until it exits by itself
    main: MainFile | None = None  # a file that the shell goes on to


@cache
def _template(name: str) -> jinja2.Template:
    """A user's template is named by its absolute path, and may extend the shipped ones."""
    loader = jinja2.FileSystemLoader([resources.TEMPLATES, Path(name).parent])
    environment = jinja2.Environment(loader=loader, undefined=jinja2.StrictUndefined)
    if Path(name).is_absolute():
        return environment.from_string(Path(name).read_text())
    return environment.get_template(name)


def render_driver(
    definition: Definition,
    programs: list[str],
    mark: str,
    options: DriverOptions,
    *,
    cut_off: bool,
    inlines: bool,
) -> bytes:
    """`programs` are JSON, and reach the template as data."""
    try:
        text = _template(definition.template).render(
            engine=definition,
            programs=",\n".join(programs),
            mark=mark,
            load_only=options.load_only,
            lines_at_once=options.lines_at_once,
            lingers=bool(options.lingers_in),
            cut_off=cut_off,
            harmless_globals=_HARMLESS_GLOBALS,
            inlines=inlines,
        )
        return text.encode("ascii")
    except (jinja2.TemplateError, UnicodeError) as error:
        raise FndiffError(f"engine {definition.name}: template {definition.template}: {error}") from None
