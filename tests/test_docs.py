"""The manual is true: its `console` blocks print what they show, and its links lead somewhere.

docs/development.md describes the conventions.
"""

import os
import re
import shlex
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest
from conftest import FNDIFF, ROOT, TIMEOUT, TOOLS, need, script, tool

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
SAVE_AS = re.compile(r"Save this as\s+`([^`]+)`")
LEFT_OUT = "…"
SLOW_PAGES = {"tools.md"}  # it starts a build tool


@dataclass(frozen=True)
class File:
    name: str
    text: str


@dataclass(frozen=True)
class Command:
    line: str
    output: str


def steps_of(text):
    """The files that a page has its reader save and the commands that it shows, in order."""
    steps = []
    for block in BLOCK.finditer(text):
        language, body = block.groups()
        paragraph_before = text[: block.start()].rstrip().rpartition("\n\n")[2]
        saved = SAVE_AS.search(paragraph_before)
        if language == "console":
            for shown in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]:
                line, _, output = shown.partition("\n")
                steps.append(Command(line, output))
        elif saved:
            steps.append(File(saved[1], body))
    return steps


def matches(shown, printed):
    """`…` alone on a line stands for any number of lines, and elsewhere for a part of its line."""
    pattern = ""
    for line in shown.splitlines():
        if line.strip() == LEFT_OUT:
            pattern += r"(?:.*\n)*"
        else:
            pattern += ".*".join(map(re.escape, line.split(LEFT_OUT))) + r" *\n"
    return re.fullmatch(pattern, printed) is not None


def anchors_of(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links_of(page):
    prose = re.sub(r"(`+).*?\1", "", BLOCK.sub("", page.read_text()))
    return [link for link in re.findall(r"\]\(([^)\s]+)\)", prose) if not link.startswith("http")]


@pytest.mark.parametrize(
    ("shown", "printed", "is_match"),
    [
        ("a\nb\n", "a\nb\n", True),
        ("a\n", "a\nb\n", False),
        ("", "a\n", False),
        ("a\n…\nd\n", "a\nb\nc\nd\n", True),
        ("a\n…\nd\n", "a\nd\n", True),
        ("…\nd\n", "a\nnot d\n", False),
        ("… cases\n", "12 cases\n", True),
        ("… cases\n", "a\n12 cases\n", False),
        ("a.c\n", "abc\n", False),
    ],
)
def test_only_an_ellipsis_leaves_output_out(shown, printed, is_match):
    assert matches(shown, printed) == is_match


def pages_with_commands():
    for page in PAGES:
        if "```console" in page.read_text():
            marks = [pytest.mark.slow] if page.name in SLOW_PAGES else []
            yield pytest.param(page, id=page.name, marks=marks)


@pytest.mark.parametrize("page", list(pages_with_commands()))
def test_commands_print_what_the_page_shows(page, tmp_path_factory, tmp_path, monkeypatch):
    programs = tmp_path_factory.mktemp("bin")
    script(programs / "fndiff", f'exec {shlex.join(FNDIFF)} "$@"')
    tools = ROOT / ".tools" / "node_modules" / ".bin"
    monkeypatch.setenv("PATH", os.pathsep.join([str(programs), str(tools), os.environ["PATH"]]))
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.delenv("GITHUB_STEP_SUMMARY", raising=False)
    for step in steps_of(page.read_text()):
        if isinstance(step, File):
            (tmp_path / step.name).write_text(step.text)
            continue
        for engine in re.findall(r" -e ([\w-]+)", step.line):
            if engine in TOOLS:
                tool(engine)
            else:
                need(engine)
        done = subprocess.run(
            step.line,
            shell=True,
            cwd=tmp_path,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=TIMEOUT,
        )
        assert done.returncode in (0, 1), f"$ {step.line}\n{done.stdout}"
        assert matches(step.output, done.stdout), f"$ {step.line}\n{done.stdout}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    broken = []
    for link in links_of(page):
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            broken.append(link)
    assert broken == []


def test_the_readme_links_every_page():
    linked = {Path(link.partition("#")[0]).name for link in links_of(PAGES[0])}
    assert {page.name for page in PAGES[1:]} <= linked
