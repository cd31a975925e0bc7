"""The SNIPPET argument of check, reduce and bisect."""

import functools
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from harness.cli import finding, options
from harness.corpus.case import GOALS
from harness.corpus.topics import TOPICS
from harness.oracle.derive import survey
from harness.scripts.questions import Question
from harness.scripts.snippets import read_snippet


def snippet(command: options.Command) -> options.Command:
    """Passes on a `question` argument."""

    @options.together(
        click.argument("text", metavar="SNIPPET"),
        click.option(
            "--subject", metavar="EXPRESSION", help="The value to judge. Default: the program's last value."
        ),
        click.option(
            "--goal",
            type=click.Choice(GOALS),
            help="How to parse it. Default: module for an .mjs file, or where only a module is valid.",
        ),
        click.option(
            "--about",
            type=click.Choice(TOPICS),
            metavar="TOPIC",
            help="Judge the subject as a primitive, not as a function. The topic `value` fits any case.",
        ),
        click.option(
            "--cases",
            "paths",
            multiple=True,
            type=options.PATH,
            help="Case files in which to look for a case's id.",
        ),
        finding.run_option,
    )
    @functools.wraps(command)
    def with_case(
        text: str,
        subject: str | None,
        goal: str | None,
        about: str | None,
        paths: tuple[Path, ...],
        run_folder: Path | None,
        **given: Any,
    ) -> Any:
        if finding.is_meant(text, paths, run_folder):
            case = finding.example_of(text, run_folder, given)
            case = replace(case, subject=subject or case.subject, goal=goal or case.goal)
            return command(question=Question(case, survey(case), None), **given)
        return command(question=read_snippet(text, subject, goal, paths, about), **given)

    return with_case
