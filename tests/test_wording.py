"""Diagnoses are data. Words can change freely, and what was stored as words still counts."""

import ast
import codecs
import json
import re
import shutil
from dataclasses import MISSING, fields
from enum import Enum
from itertools import product
from pathlib import Path

import pytest
import yaml
from conftest import ROOT, faulty_node, need, run_fndiff, write_cases

from harness.judge.diagnoses import DIAGNOSES, diagnosis_from_json
from harness.judge.faults import faults
from harness.judge.verdict import Verdict
from harness.report.wording.causes import cause_phrase
from harness.results import migration
from harness.results.lookup import find_finding
from harness.runner.death import Death, Ending

SAMPLE = ROOT / "tests" / "formats" / "2"  # stored by a release whose causes were only words
RUN = ("run", "cases.yaml", "--engines-file", "engines.yaml", "-e", "sample")


def results_in(folder):
    return [json.loads(line) for line in Path(folder, "results.jsonl").read_text().splitlines()]


def findings_in(folder):
    return json.loads(Path(folder, "run.json").read_text())["findings"]


def titles_in(folder):
    return {case: item["title"] for item in findings_in(folder) for case in item["examples"].values()}


@pytest.fixture(scope="module")
def tonight(tmp_path_factory):
    """The sample, and beside it the same run by today's fndiff."""
    need("node")
    folder = tmp_path_factory.mktemp("wording")
    shutil.copytree(SAMPLE, folder, dirs_exist_ok=True)
    assert run_fndiff(*RUN, "--baseline", "baseline.yaml", "--out", "tonight", cwd=folder).code == 0
    return folder


@pytest.fixture
def here(tonight, fndiff):
    shutil.copytree(tonight, ".", dirs_exist_ok=True)


class Scrambler(ast.NodeTransformer):
    """Garbles every string that is shown, as opposed to compared, searched for or filled in."""

    def visit_Constant(self, node):
        if isinstance(node.value, str):
            node.value = re.sub(r"(\{\w+\})|[^{]+", self.garble, node.value)
        return node

    @staticmethod
    def garble(match):
        return match[1] or codecs.encode(match[0], "rot13").replace(":", "=")

    def visit_Compare(self, node):
        return node


def scrambled_copy(folder):
    for name in ("harness", "templates", "cases", "faults", "schemas"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "engines.yaml", folder)
    for file in (folder / "harness" / "report" / "wording").glob("*.py"):
        file.write_text(ast.unparse(Scrambler().visit(ast.parse(file.read_text()))))
    return {"PYTHONPATH": str(folder)}


def without_words(data):
    if isinstance(data, dict):
        return {key: without_words(data[key]) for key in data if key not in ("cause", "detail", "title")}
    if isinstance(data, list):
        return list(map(without_words, data))
    return data


def test_other_words_give_the_same_verdicts_findings_ids_and_standings(fndiff, here, tmp_path_factory):
    other = scrambled_copy(tmp_path_factory.mktemp("scrambled"))
    assert fndiff(*RUN, "--baseline", "baseline.yaml", "--out", "other", env=other).code == 0
    pairs = list(zip(results_in("tonight"), results_in("other"), strict=True))
    assert [ours["case"] for ours, theirs in pairs if ours["cause"] == theirs["cause"]] == ["sound"]
    assert without_words(results_in("other")) == without_words(results_in("tonight"))
    assert without_words(findings_in("other")) == without_words(findings_in("tonight"))

    # What is stored in the one wording is read in the other.
    fndiff("report", "other", "--baseline", "other.yaml", "--update-baseline", env=other)
    assert "Against the baseline: 20 known\n" in fndiff("report", "tonight", "--baseline", "other.yaml").out
    assert "0 regressions, 0 fixes, 0 changed failures" in fndiff("diff", "other", "tonight").out


def test_a_lack_is_read_from_its_data(fndiff, here, tmp_path_factory):
    Path("known.yaml").write_text("engines: [{engine: sample, lacks: [], findings: []}]")
    other = scrambled_copy(tmp_path_factory.mktemp("scrambled"))
    done = fndiff(*RUN, "--case", "lacking", "--baseline", "known.yaml", "--format", "jsonl", env=other)
    assert [record["baseline"] for record in done.records] == ["lost"]


def test_an_old_baseline_and_an_old_run_match_todays_results(fndiff, here):
    assert {item.get("baseline") for item in results_in("tonight") if item["verdict"] != "unsupported"} == {
        None,
        "known",
    }
    assert "0 regressions, 0 fixes, 0 changed failures" in fndiff("diff", "run", "tonight").out
    fndiff("report", "tonight", "--baseline", "baseline.yaml", "--update-baseline")
    (section,) = yaml.safe_load(Path("baseline.yaml").read_text())["engines"]
    assert {entry["bug"] for entry in section["findings"]} == {"https://bugs.example/1"}
    assert {entry["finding"] for entry in section["findings"]} <= {
        item["id"] for item in findings_in("tonight")
    }


def test_old_causes_become_the_diagnoses_that_are_made_today(tonight):
    for old, new in zip(results_in(SAMPLE / "run"), results_in(tonight / "tonight"), strict=True):
        if old["cause"]:
            read = migration.diagnosis_of(Verdict(old["verdict"]), old["kind"], old["cause"])
            assert read == migration.without_later_fields(diagnosis_from_json(new["diagnosis"]))


def test_old_ids_still_work(fndiff, here):
    old = findings_in("run")
    shown = fndiff("report", "run", "-v").out
    for finding in old:
        assert f"\n{finding['id']}  " in shown
        assert find_finding(finding["id"], Path("tonight")).finding.examples == finding["examples"]
    late = next(item["id"] for item in old if item["examples"] == {"sample": "late"})
    assert fndiff("check", late, "--run", "run", "--format", "jsonl").verdicts == {"late": "fail"}

    # A finding's history goes on under its new id.
    first_night = json.loads(Path("run/run.json").read_text())
    Path("run/run.json").write_text(json.dumps(first_night | {"started": "2020-01-02T03:04:05+00:00"}))
    assert fndiff("report", "run", "tonight", "-v").out.count("since    2020-01-02") == len(old)


@pytest.mark.parametrize(
    ("case", "title"),
    [
        ("late", "slice-end: the text ends late, in arrows; it should be exactly the function's source"),
        ("key", 'name: `name` is "", in methods; it should be "key", from a method\'s computed key'),
        (
            "uninitialised",
            "wrong-error: the subject has the type undefined, in classes; it should be a function",
        ),
        ("value", 'value: `\'right\'` is "wrong"; it should be "right" (case value)'),
        ("fact", "inheritance: `b` is `false`; it should be `true` (case fact)"),
    ],
)
def test_a_title_says_what_happened_and_what_should(tonight, case, title):
    assert titles_in(tonight / "tonight")[case] == title


def test_every_finding_links_its_clause(tonight):
    assert all(item["clause"].startswith("https://tc39.es/") for item in findings_in(tonight / "tonight"))


def test_one_cause_of_wrong_values_is_one_finding_whose_title_quotes_the_code(fndiff):
    trace = "var log = ''; function see(label, value) { log += label + '=' + value + ';'; }"
    cases = {f"sum-{number}": {"source": f"{number} + 1000", "about": "value"} for number in range(1, 4)} | {
        f"{topic}-throws": {"source": "'fragile'", "about": topic} for topic in ("this", "scope", "arguments")
    }
    for label in ("one", "other"):
        source = f"{trace} see('{label}', 1000 === 1e3); log"
        cases[label] = {"source": source, "about": "inheritance", "spec": "sec-makeconstructor"}
    patch = """
    const vm = require("vm"), change = run => text => run(text.replace("1000", "999").replace("'fragile'", "null.a"));
    vm.runInThisContext = change(vm.runInThisContext); globalThis.eval = change(eval);"""
    done = fndiff("run", write_cases(cases), *faulty_node(patch), "--out", "run", env={"COLUMNS": "60"})
    assert sorted(item["counts"]["faulty"] for item in findings_in("run")) == [2, 3, 3]
    titles = titles_in("run")
    assert titles["sum-1"].startswith("value: `1 + 1000` is 1000; it should be 1001")
    assert titles["one"].startswith("inheritance: `1000 === 1e3` (one) is `false`; it should be `true`")
    assert all(title in " ".join(done.out.split()) for title in titles.values())
    assert "toString" not in done.out


def test_a_value_that_the_oracle_cannot_judge_is_shown_as_a_value(fndiff):
    done = fndiff("check", "--about", "value", "new Date(7).getTime()", *need("node"))
    assert "gives    7" in done.out and "toString" not in done.out + done.err


def examples_of(kind):
    """Every combination of enums and flags, with texts both empty and not."""
    choices = []
    for field in fields(kind):
        if field.type is Death:
            choices.append([Death(ending, status=1, signal=9, limit=2**30) for ending in Ending])
        elif field.type is bool:
            choices.append([False, True])
        elif field.type is str:
            choices.append(["x"] if field.default is MISSING else ["", "x"])
        elif field.type == tuple[str, ...]:
            choices.append([("x", "y")])
        else:
            assert issubclass(field.type, Enum), "a field is a string, a flag, an enum or a tuple of strings"
            choices.append(list(field.type))
    return [kind(*values) for values in product(*choices)]


@pytest.mark.parametrize("code", DIAGNOSES)
def test_each_diagnosis_has_words_and_survives_being_stored(code):
    examples = examples_of(DIAGNOSES[code])
    assert {cause_phrase("value", diagnosis) for diagnosis in examples} - {""}
    for diagnosis in examples:
        assert diagnosis_from_json(json.loads(json.dumps(diagnosis.to_json()))) == diagnosis


def test_the_rules_of_listed_faults_name_fields_that_exist():
    names = [{"code", *(field.name for field in fields(kind))} for kind in DIAGNOSES.values()]
    for rule in (rule for fault in faults().values() for rule in fault.match):
        assert any(rule.diagnosis.keys() <= known for known in names), rule
