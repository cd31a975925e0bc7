"""Talking to GitHub Actions. Under any other CI these functions do nothing."""

import os
from collections.abc import Mapping

from harness.report.lines import say
from harness.text import visible


def add_to_job_summary(markdown: str) -> None:
    _append("GITHUB_STEP_SUMMARY", markdown)


def set_outputs(outputs: Mapping[str, object]) -> None:
    for name, value in outputs.items():
        _append("GITHUB_OUTPUT", f"{name}={visible(str(value))}")  # a line break would start another output


def warn(message: str) -> None:
    if os.environ.get("GITHUB_ACTIONS"):
        say(f"::warning::{message.replace('%', '%25')}")


def _append(variable: str, text: str) -> None:
    path = os.environ.get(variable)
    if path:
        with open(path, "a", encoding="utf-8", errors="backslashreplace") as stream:
            stream.write(f"{text}\n")
