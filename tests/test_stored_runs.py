"""diff, merge, JUnit and Markdown, and the formats of every release."""

import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import ROOT, faulty_node, write_cases, wrong_text

import fndiff as api
from harness.api import check, read_results
from harness.report import junit
from harness.results.store import StoredRun
from harness.results.summary import Summary

TWO = ("-e", "quickjs-embedded", "-e", "v8-embedded")
CASES = {f"case-{number}": f"(function f() {{ {number} }}){'.bind()' * (number % 2)}" for number in range(10)}
FORMATS = sorted((ROOT / "tests" / "formats").iterdir())
JENKINS_ATTRIBUTES = {
    "testsuites": {"name", "time", "tests", "failures", "errors"},
    "testsuite": {"name", "time", "tests", "failures", "errors", "skipped"},
    "testcase": {"name", "classname", "time", "group"},
    "failure": {"type", "message"},
    "system-out": set(),
}


def test_shards_and_engines_merge_into_the_single_run(fndiff):
    cases = write_cases(CASES)
    fndiff("run", cases, *TWO, "--out", "whole")
    fndiff("run", cases, "-e", "v8-embedded", "--out", "v8")
    for shard in "123":
        fndiff("run", cases, "-e", "quickjs-embedded", "--shard", f"{shard}/3", "--out", shard)
    assert fndiff("merge", "3", "v8", "1", "2", "--out", "merged").code == 0
    assert Path("merged/results.jsonl").read_bytes() == Path("whole/results.jsonl").read_bytes()

    fndiff("run", write_cases({"other": "a => a"}), "-e", "v8-embedded", "--out", "other")
    for runs, cause in (
        (["1", "3", "v8"], "missing shard 2/3 of quickjs-embedded"),
        (["1", "2", "3", "other"], "mismatched corpus: other"),
        (["1", "2", "3", "3"], "both hold shard 3/3"),
    ):
        done = fndiff("merge", *runs, "--out", "bad")
        assert done.code == 2
        assert cause in done.err
    assert not Path("bad").exists()


def test_the_report_that_workers_make_equals_one_rebuilt_from_the_results(fndiff):
    ran = fndiff("run", "-k", "wrapped", "-k", "built-in-changed", *TWO, "-j", "2", "--out", "run")
    first = Path("run/report.html").read_text()
    assert "finding" in ran.out
    Path("run/report.html").unlink()
    assert fndiff("report", "run").code == 0
    assert Path("run/report.html").read_text() == first


def test_diff_lists_every_kind_of_change(fndiff):
    def night(out, suffixes, names, other):
        engine = faulty_node(wrong_text(f"text + ({json.dumps(suffixes)}[text.slice(6)] ?? '')"))
        fndiff(
            "run", write_cases({name: f"() => {name}" for name in names}), *engine, "-e", other, "--out", out
        )

    night(
        "old",
        {"fixed": " ", "changed": " ", "same": " "},
        ["broken", "fixed", "changed", "same", "gone"],
        "v8-embedded",
    )
    night(
        "new",
        {"broken": " ", "changed": ";", "same": " "},
        ["broken", "fixed", "changed", "same", "fresh"],
        "quickjs-embedded",
    )
    done = fndiff("diff", "old", "new", "--format", "jsonl", "--markdown", "diff.md")
    assert done.code == 1
    assert [(record["change"], record.get("case") or record["engine"]) for record in done.records] == [
        ("regression", "broken"),
        ("fix", "fixed"),
        ("changed", "changed"),
        ("added-engine", "quickjs-embedded"),
        ("removed-engine", "v8-embedded"),
        ("added-case", "fresh"),
        ("removed-case", "gone"),
    ]
    assert "1 regression, 1 fix, 1 changed failure." in Path("diff.md").read_text()
    assert fndiff("diff", "new", "new").code == 0


def test_ids_and_sources_stay_text(fndiff):
    name = "../<b>&\"'`|\x1b[31m\ud800"
    source = "(function f() { /* ``` ]]> \0 \x1b[2J \ud800 */ }).bind()"
    shown = fndiff("run", write_cases({name: source}), "-e", "quickjs-embedded", "--out", "run").out
    shown += fndiff("report", "run", "-v").out
    assert "\x1b" not in shown
    assert "\u27e8U+001B\u27e9[2J \u27e8U+D800\u27e9" in shown
    fndiff("report", "run", "--junit", "junit.xml", "--markdown", "summary.md")
    (test,) = ElementTree.parse("junit.xml").iter("testcase")
    assert test.get("name").startswith("../<b>&\"'`|")
    assert "]]>" in test.find("failure").text
    assert "\n````text\nsource   (function f() { /* ```" in Path("summary.md").read_text()
    fndiff("export", "run", "--out", "exported/here")
    assert [path.name for path in Path("exported").iterdir()] == ["here"]
    assert len(list(Path("exported/here").iterdir())) == 2


def test_junit_of_a_large_run_is_small_and_loses_no_result(fndiff, monkeypatch):
    monkeypatch.setattr(junit, "_MOST_TESTS", 5)
    monkeypatch.setattr(junit, "_MOST_OF_A_FINDING", 2)
    run = StoredRun.open(api.run(write_cases(CASES), engines="quickjs-embedded").folder)
    junit.write_junit(Path("junit.xml"), Summary.of(run.manifest, run.rows()), run.rows())
    tree = ElementTree.parse("junit.xml")
    tests = list(tree.iter("testcase"))
    assert [test.get("name")[:6] for test in tests] == ["case-1", "case-3", "* pass", "* fail"]
    assert tests[2].findtext("system-out") == "5 cases"
    assert "(3 cases, such as case-5)" in tests[3].find("failure").get("message")
    for element in tree.iter():
        assert set(element.attrib) <= JENKINS_ATTRIBUTES[element.tag]


def test_a_run_says_which_version_made_it(fndiff):
    version = fndiff("--version").out.split()[-1]
    fndiff("run", write_cases(CASES), "-e", "quickjs-embedded", "--out", "run")
    assert json.loads(Path("run/run.json").read_text())["fndiff"] == version
    old = ROOT / "tests" / "formats" / "2" / "run"
    assert f"fndiff went from 0.1.0 to {version}" in fndiff("diff", old, "run").out
    fndiff("merge", old, "--out", "merged")
    assert json.loads(Path("merged/run.json").read_text())["fndiff"] == "0.1.0"


def test_junit_counts(fndiff):
    cases = write_cases(CASES | {"module": {"source": "export default a => a", "goal": "module"}})
    fndiff(
        "run",
        cases,
        "-e",
        "quickjs-embedded",
        "-k",
        "case-1",
        "--baseline",
        "known.yaml",
        "--update-baseline",
    )
    fndiff("run", cases, *TWO, "--baseline", "known.yaml", "--out", "run")
    fndiff("report", "run", "--junit", "junit.xml")
    suites = ElementTree.parse("junit.xml").getroot()
    assert [[suite.get(key) for key in ("name", "tests", "failures", "skipped")] for suite in suites] == [
        ["quickjs-embedded", "11", "4", "1"],
        ["v8-embedded", "11", "0", "1"],
    ]


def is_kept(old, new):
    """Keys may be added, and a `cause` may be reworded."""
    if isinstance(old, dict):
        return all(key in new and (key == "cause" or is_kept(old[key], new[key])) for key in old)
    if isinstance(old, list):
        return len(old) == len(new) and all(map(is_kept, old, new))
    return old == new


@pytest.mark.parametrize("sample", FORMATS, ids=lambda path: path.name)
def test_what_each_release_stored_still_opens(fndiff, sample):
    shutil.copytree(sample, ".", dirs_exist_ok=True)
    stored = [json.loads(line) for line in Path("run/results.jsonl").read_text().splitlines()]
    assert all(is_kept(old, new) for old, new in zip(stored, read_results("run"), strict=True))
    assert fndiff("report", "run", "--baseline", "baseline.yaml").code == 0
    assert fndiff("report", "run", "--baseline", "baseline.yaml", "--update-baseline").code == 0
    assert "https://bugs.example/1" in Path("baseline.yaml").read_text()
    done = fndiff("run", "cases.yaml", "--engines-file", "engines.yaml", "-e", "sample", "--format", "jsonl")
    assert [record["case"] for record in done.records] == [record["case"] for record in stored]


@pytest.mark.parametrize(
    ("file", "old", "arguments"),
    [
        ("run/run.json", '"format_version": ', ["report", "run"]),
        ("baseline.yaml", "version: ", ["report", "run", "--baseline", "baseline.yaml", "--update-baseline"]),
        ("engines.yaml", "version: ", ["engines", "--engines-file", "engines.yaml"]),
    ],
)
def test_a_newer_format_is_refused_and_left_alone(fndiff, file, old, arguments):
    shutil.copytree(FORMATS[-1], ".", dirs_exist_ok=True)
    Path(file).write_text(newer := Path(file).read_text().replace(old, f"{old}9", 1))
    done = fndiff(*arguments)
    assert done.code == 2
    assert "is newer than this fndiff reads" in done.err
    assert Path(file).read_text() == newer


@pytest.mark.parametrize(
    ("damage", "cause"),
    [(lambda lines: lines[1:], "but the run had"), (lambda lines: ["{\n", *lines], "results.jsonl:1: ")],
)
def test_a_damaged_run_is_refused(fndiff, damage, cause):
    shutil.copytree(FORMATS[-1], ".", dirs_exist_ok=True)
    results = Path("run/results.jsonl")
    results.write_text("".join(damage(results.read_text().splitlines(keepends=True))))
    done = fndiff("report", "run")
    assert done.code == 2
    assert cause in done.err


def test_the_python_api_checks_a_snippet():
    results = check("Math.abs.bind()", engines=["quickjs-embedded", "v8-embedded"])
    assert [(result["engine"], result["kind"]) for result in results] == [
        ("quickjs-embedded", "native-syntax"),
        ("v8-embedded", None),
    ]


def test_the_python_api_runs_what_the_command_does(fndiff, capfd):
    done = api.run(write_cases(CASES), engines=TWO[1::2], out="api", label="tonight")
    assert capfd.readouterr() == ("", "")
    assert (done.unexpected, done.counts["v8-embedded"]["pass"]) == (5, 10)
    assert (
        list(done)
        == list(api.read_results(done))
        == fndiff("run", "cases.yaml", *TWO, "--format", "jsonl").records
    )
    assert (done.folder / "report.html").exists()
    with pytest.raises(api.FndiffError, match="the mode is"):
        api.run(mode="fast")


def test_results_do_not_depend_on_pythons_hash_seed(fndiff):
    """The other tests' commands are forked from one process, and so share a seed."""
    run = ("run", "-k", "reported-faults", "-e", "quickjs-embedded", "--no-cache", "--format", "jsonl")
    first, second = (fndiff(*run, env={"PYTHONHASHSEED": seed}) for seed in "12")
    assert first.records == second.records != []
