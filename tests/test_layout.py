"""The layers of docs/development.md."""

import ast
from graphlib import TopologicalSorter

from conftest import ROOT

LAYERS = ("language", "corpus", "oracle", "engines", "runner", "judge", "results", "pipeline", "scripts", "report", "hunt", "nightly", "cli")  # fmt: skip


def imports():
    modules = {
        ".".join(file.relative_to(ROOT).with_suffix("").parts): file for file in ROOT.glob("harness/**/*.py")
    }
    return {
        module: {
            name if (name := f"{node.module}.{alias.name}") in modules else node.module
            for node in ast.walk(ast.parse(file.read_text()))
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("harness.")
            for alias in node.names
        }
        for module, file in modules.items()
    }


def test_a_folder_imports_only_from_those_below_it():
    rank = {name: index for index, name in enumerate(LAYERS)}
    upwards = [
        (module, other)
        for module, others in imports().items()
        for other in others
        if not other.startswith("harness.report.wording.")  # any layer may ask for words
        and rank.get(other.split(".")[1], -1) > rank.get(module.split(".")[1], len(LAYERS))
    ]
    assert upwards == []


def test_only_the_interpreter_has_a_circle():
    outside = {module: others for module, others in imports().items() if ".interpreter." not in module}
    assert set(TopologicalSorter(outside).static_order()) >= outside.keys()


def test_only_the_runner_asks_which_way_leads_into_an_engine():
    asking = [
        file.name
        for file in ROOT.glob("harness/**/*.py")
        for node in ast.walk(ast.parse(file.read_text()))
        if isinstance(node, ast.Attribute) and node.attr in ("inlines", "browser")
        if file.parent.name not in ("engines", "runner")
    ]
    assert asking == []
