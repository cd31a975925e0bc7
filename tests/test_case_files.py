"""Case files as people write and save them."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml
from conftest import ROOT, write_cases

from harness.corpus import reader
from harness.corpus.selection import Selection
from harness.engines.definition import ENGINE_KEYS
from harness.errors import FndiffError
from harness.oracle.derive import derive
from harness.results import baseline_file

CLEAN = (
    "cases:\n  - id: caf\u00e9\n    source: |\n      function f() {\n      }\n    subject: f   # a comment\n"
)


def load(text, full=False, path="cases.yaml"):
    Path(path).write_bytes(text if isinstance(text, bytes) else text.encode())
    return [case for _, case in Selection((Path(path),), full)]


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("utf-32"),
        CLEAN.replace("\n", "\r\n").encode(),
        f"---\nversion: 1\n---\n{CLEAN}...\n".encode(),
    ],
    ids=["bom", "utf-16", "utf-16-be-without-bom", "utf-32", "crlf", "documents"],
)
def test_any_way_of_saving_gives_the_same_case(data):
    (case,) = load(data, path="d\u00e9j\u00e0 vu.yaml")
    assert (case.id, case.source, case.subject) == ("caf\u00e9", "function f() {\n}\n", "f")


def test_surrogate_escapes():
    (case,) = load('cases: [{id: a, source: "\\ud800 \\ud83d\\ude00"}]')
    assert case.source == "\ud800 \U0001f600"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("source: {a(){}}", "quotes"),
        ("source: {}", "reads it as a mapping"),
        ("source: [a]", "reads it as a list"),
        ("source: a ? b : c", "not valid YAML"),
        ("source: class K { #private }", "`#private` in `source` as a comment"),
        ("source: #!hashbang", "as a comment"),
        ("source: !function(){}", "quotes"),
        ("source: *g", "alias"),
        ('source: "a\u2028b"', "U\\+2028"),
        ('source: "a\x01"', "U\\+0001"),
        ("subject: null\n    source: a", "null"),
        ("subject:\n    source: a", "`subject` is empty"),
        ("source:", "has no value"),
        ("\tsource: a", "not tabs"),
        ('source: "/\\d/"', "backslash"),
        ('expand: {form: ["a => a"]}\n    source: a', "need names"),
        ("id: b", "duplicate key `id`"),
        ("sorce: a", "did you mean `source`"),
        ("goal: esm\n    source: a", "one of script, module"),
        ("function: -1\n    source: a", "whole number"),
        ("expect: {text: a, native: true}\n    source: a", "exactly one"),
        ("needs: [arows]\n    source: a", "did you mean `arrows`"),
        ("expand: {a: nope}\n    source: a", "no table `nope`"),
    ],
)
def test_a_mistake_is_named_with_its_line(line, cause):
    with pytest.raises(FndiffError, match=rf"^cases\.yaml:3: .*{cause}"):
        load(f"cases:\n  - id: a\n    {line}\n")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "cases:\n- {id: a, source: a}\n- {id: a, source: b}",
            r":3: duplicate id `a` \(first at cases.yaml:2",
        ),
        (
            "cases:\n- {id: a, source: a, expand: {x: {b: c}}}\n- {id: a/b, source: b}",
            ":3: duplicate id `a/b`",
        ),
        ("version: 2\nnovelty: 1", ":1: format version 2 is newer"),
        ("cases:\n- {id: \u00e9}".encode("cp1252"), ":2: byte 0xE9 is not valid UTF-8"),
        ("cases: " + "[" * 100_000, "nested deeper"),
        (
            "a: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(30)),
            "aliases expand",
        ),
        (
            "cases: [{id: a, source: a, expand: {"
            + "".join(f"x{n}: white-space, " for n in range(20))
            + "}}]",
            "past the limit",
        ),
        ("cases: [{id: a, source: <<x>>, expand: {x: {v: <<x>>}}}]", "nest deeper"),
        ("cases: [{id: a, source: <<y>>, expand: {x: {v: w}}}]", "names no axis"),
        (b" " * (33 * 2**20), "larger than the limit"),
    ],
    ids=range(10),
)
def test_a_bad_file_is_refused(text, cause):
    with pytest.raises(FndiffError, match=cause):
        load(text)


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        (
            {"source": "Math.random()"},
            "cannot judge this: calling Math.random .* add `function: N` or `expect`",
        ),
        ({"source": "a => a", "expect": {"text": "b => b"}}, "contradicts the oracle"),
        ({"source": "a => a", "expect": {"text": "a => a", "length": 2}}, "contradicts the oracle"),
        ({"source": "() => 0, () => 1", "function": 0}, "contradicts the oracle"),
        ({"source": "() => 0", "function": 1}, "the source has 1"),
    ],
)
@pytest.mark.parametrize("command", [["oracle"], ["run", "-e", "quickjs-embedded"]])
def test_a_case_without_one_answer_is_an_input_error(fndiff, command, case, cause):
    done = fndiff(*command, write_cases({"bad": case}))
    assert done.code == 2
    assert re.search(f"cases.yaml:2: case `bad`: .*{cause}", done.err)


def test_function_counts_functions_and_classes_in_source_order():
    source = "unknownToTheOracle; class K { constructor() {} static m(a) { () => 0 } }"
    cases = load(
        yaml.safe_dump({"cases": [{"id": f"n{n}", "source": source, "function": n} for n in (1, 2)]})
    )
    assert [derive(case).expectation.text for case in cases] == ["m(a) { () => 0 }", "() => 0"]


def test_expansion_gives_readable_ids():
    text = """
    cases:
      - id: e
        expand: {form: {f: "function () {}", a: "() => '{{ x }}'"}, place: {p: "(<<form>>)", e: "eval(<<form|quoted>>)"}}
        source: <<place>>
      - id: g
        gaps: {c: /**/}
        source: a =>a
    """
    assert {case.id: case.source for case in load(text, full=True)} == {
        "e/f/p": "(function () {})",
        "e/f/e": 'eval("function () {}")',
        "e/a/p": "(() => '{{ x }}')",
        "e/a/e": "eval(\"() => '{{ x }}'\")",
        "g/c/gap-0": "/**/a =>a",
        "g/c/gap-1": "a/**/=>a",
        "g/c/gap-2": "a =>/**/a",
        "g/c/gap-3": "a =>a/**/",
        "g/c/everywhere": "/**/a/**/=>/**/a/**/",
    }


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text())


def test_schemas_accept_the_shipped_files():
    samples = ROOT / "tests" / "formats" / "1"
    files = {
        "cases": [*(ROOT / "cases").iterdir(), samples / "cases.yaml"],
        "engines": [ROOT / "engines.yaml"],
    }
    files["baseline"] = [samples / "baseline.yaml"]
    for name, paths in files.items():
        for path in paths:
            jsonschema.validate(yaml.safe_load(path.read_text()), schema(name))
    with pytest.raises(jsonschema.ValidationError, match="sorce"):
        jsonschema.validate({"cases": [{"id": "a", "source": "", "sorce": ""}]}, schema("cases"))


@pytest.mark.parametrize(
    ("name", "part", "keys"),
    [
        ("cases", "case", reader.CASE_KEYS),
        ("cases", "pin", reader.PIN_KEYS),
        ("engines", "engine", ENGINE_KEYS),
        ("baseline", "engine", baseline_file.SECTION_KEYS),
        ("baseline", "finding", baseline_file.FINDING_KEYS),
    ],
)
def test_schemas_have_the_keys_that_the_readers_take(name, part, keys):
    assert set(schema(name)["$defs"][part]["properties"]) == set(keys)


def test_sample_thins_the_default_subset_only():
    axis = "{n: {a: '1', b: '2', c: '3', d: '4'}}"
    Path("cases.yaml").write_text(f"sample: 2\ncases:\n- {{id: x, source: <<n>>, expand: {axis}}}")
    default, full = (Selection((Path("cases.yaml"),), full=full) for full in (False, True))
    assert [case.id for _, case in default] == ["x/b", "x/d"]
    assert (default.size, full.size) == (2, 4)
