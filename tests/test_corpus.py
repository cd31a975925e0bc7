"""The shipped corpus, and its table in the docs."""

import re

import pytest
from conftest import ROOT

from harness.corpus.selection import Selection
from harness.language.builtins import FUNCTION_EXPRESSIONS, INTRINSICS
from harness.language.functions import functions_in
from harness.language.parser import parse
from harness.language.tree import walk
from harness.oracle.derive import derive
from harness.oracle.function_object import initial_names
from harness.oracle.source_text import source_text

COVERAGE = (ROOT / "docs" / "coverage.md").read_text()


@pytest.fixture(scope="module")
def full():
    return {case.id: case for _, case in Selection(full=True)}


@pytest.fixture(scope="module")
def default():
    return {case.id: case for _, case in Selection()}


def test_sizes(full, default):
    assert len({(case.source, case.subject, case.goal) for case in full.values()}) >= 50_000
    assert (len(full), len(default)) == (Selection(full=True).size, Selection().size)
    assert f"{len(full):,}" in COVERAGE
    assert f"{len(default):,}" in COVERAGE


def test_the_default_is_a_subset_with_every_value_of_every_dimension(full, default):
    assert all(full[name] == case for name, case in default.items())

    def values(cases):
        parts = (name.split("/") for name in cases)
        return {
            (row[0], axis, value)
            for row in parts
            for axis, value in enumerate(row)
            if not value.startswith("gap-")
        }

    sampled = {entry.case.id for entry in Selection().entries if entry.sample_limit}
    assert {entry for entry, _, _ in values(full) - values(default)} <= sampled
    assert sampled <= {entry for entry, _, _ in values(default)}


def test_every_built_in_function_has_a_case(default):
    functions = {name for name, facts in INTRINSICS.items() if facts.is_function}
    assert functions <= FUNCTION_EXPRESSIONS.keys()
    for name in functions:
        expected = derive(default[f"built-in/{name.replace(' ', '-')}"]).expectation
        assert expected.native == (True if INTRINSICS[name].name is None else INTRINSICS[name].name)


def test_the_name_read_from_the_tree_is_the_name_that_evaluation_gives(default):
    compared = 0
    for case in default.values():
        expected = derive(case).expectation
        if expected.text and expected.name is not None and case.family in ("names", "methods", "modules"):
            nodes = walk(parse(case.source, case.goal))
            names, functions = initial_names(nodes), functions_in(nodes, case.source)
            found = [
                names[item.node] for item in functions if source_text(item, case.source) == expected.text
            ]
            if found and None not in found and "static name" not in case.source:
                assert expected.name in found, case.id
                compared += 1
    assert compared > 100


def table(heading):
    section = COVERAGE.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    rows = [line.strip("|").split("|") for line in section.splitlines() if line.startswith("|")][2:]
    return [([cell.strip() for cell in row], re.findall("`([^`]+)`", row[-1])) for row in rows]


def matching(cases, pattern):
    return [case for name, case in cases.items() if re.fullmatch(pattern.replace("*", "[^/]+"), name)]


def test_each_production_in_the_table_is_what_its_cases_make(full):
    listed = set()
    for (production, form, _), patterns in table("Productions"):
        listed.add(production)
        for pattern in patterns:
            case = matching(full, pattern)[0]
            expected = derive(case).expectation
            assert expected.form == form, pattern
            if production.endswith(("Declaration", "Expression")):
                functions = functions_in(walk(parse(case.source, case.goal)), case.source)
                node = next(
                    item.node for item in functions if case.source[item.start : item.end] == expected.text
                )
                assert node.type.endswith("Declaration") == production.endswith("Declaration"), pattern
    kinds = ("Function", "Generator", "AsyncFunction", "AsyncGenerator", "Class")
    assert {kind + part for kind in kinds for part in ("Declaration", "Expression")} <= listed
    assert {
        "ArrowFunction",
        "AsyncArrowFunction",
        "GeneratorMethod",
        "AsyncMethod",
        "AsyncGeneratorMethod",
    } <= listed


def test_each_early_error_in_the_table_has_a_valid_twin(default):
    listed = set()
    for _, patterns in table("Early errors"):
        for pattern in patterns:
            invalid = matching(default, f"{pattern}/invalid")
            assert invalid, pattern
            for case in invalid:
                assert derive(case).expectation.stage == "parse", case.id
                assert derive(default[case.id.replace("/invalid", "/valid")]).expectation.text, case.id
            listed.update(case.id for case in invalid)
    assert listed == {name for name in default if name.endswith("/invalid")}


def test_every_subclause_is_mapped_to_entries_that_exist(default):
    rows = table("Clauses")
    assert {entry for _, entries in rows for entry in entries} <= {name.partition("/")[0] for name in default}
    last = {"10.2": 11, "10.2.1": 4, "10.2.4": 1}
    last |= {f"15.{part}": count for part, count in enumerate((5, 6, 5, 5, 5, 5, 16, 5, 5, 3), 1)}
    subclauses = [f"{clause}.{number + 1}" for clause, count in last.items() for number in range(count)]
    assert sorted(clause for cells, _ in rows for clause in cells[0].split(", ")) == sorted(subclauses)
