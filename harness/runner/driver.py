"""Rendering the driver script for an engine."""

from functools import cache
from pathlib import Path

import jinja2

from harness import resources
from harness.engines.engine import Engine
from harness.errors import FndiffError
from harness.language.builtins import GLOBALS

_HARMLESS_GLOBALS = sorted({*GLOBALS, "$fndiff", "globalThis", "console", "Intl", "WebAssembly"})


@cache
def _template(name: str) -> jinja2.Template:
    """A user's template is named by its absolute path, and may extend the shipped ones."""
    loader = jinja2.FileSystemLoader([resources.TEMPLATES, Path(name).parent])
    environment = jinja2.Environment(loader=loader, undefined=jinja2.StrictUndefined)
    return (
        environment.from_string(Path(name).read_text())
        if Path(name).is_absolute()
        else environment.get_template(name)
    )


def render_driver(
    engine: Engine,
    programs: list[str],
    mark: str,
    load_only: bool = False,
    lines_at_once: int = 1,
    lingers: bool = False,
    cut_off: bool = False,
) -> bytes:
    """`programs` are JSON, and reach the template as data."""
    definition = engine.definition
    try:
        text = _template(definition.template).render(
            engine=definition,
            programs=",\n".join(programs),
            mark=mark,
            load_only=load_only,
            lines_at_once=lines_at_once,
            lingers=lingers,
            cut_off=cut_off,
            harmless_globals=_HARMLESS_GLOBALS,
            inlines=engine.inlines,
        )
        return text.encode("ascii")
    except (jinja2.TemplateError, UnicodeError) as error:
        raise FndiffError(f"engine {definition.name}: template {definition.template}: {error}") from None
