"""Lines in which users' text cannot steer the terminal. Nothing wraps, so commands can be copied."""

from collections.abc import Iterable

import click

from harness.text import shorten, visible


def say(text: str = "", *, err: bool = False, colour: str | None = None, bold: bool = False) -> None:
    click.secho(visible(text), fg=colour, bold=bold or None, err=err)


def shown_line(label: str, text: str, limit: int = 600) -> str:
    """A command is never shortened, since it is there to be copied."""
    if label == "rerun":
        return visible(text)
    return visible(shorten(text, limit))


def print_lines(lines: Iterable[tuple[str, str]]) -> None:
    for label, text in lines:
        click.echo(f"    {click.style(label.ljust(9), dim=True)}{shown_line(label, text)}")
