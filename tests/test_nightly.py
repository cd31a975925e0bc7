"""Nights that go wrong. tests/test_html_report.py has those that go well."""

import json
import shlex
import shutil
from pathlib import Path

import pytest
import yaml
from conftest import ROOT, faulty_node, run_fndiff, write_cases, wrong_text

QUICKJS = "quickjs-embedded"
CASES = {"a": "a => a", "b": "b => b"}


def run_faulty(fndiff, wrong=None):
    files = faulty_node(wrong_text(f"text === {json.dumps(wrong)} ? text + ';' : text"))[:2]
    return fndiff("nightly", "run", "faulty", *files, "cases.yaml")


def history():
    return sorted(folder.name for folder in Path("nightly/merged/history").iterdir())


@pytest.fixture(scope="module")
def first_night(tmp_path_factory):
    """A green night, with 90 before it."""
    folder = tmp_path_factory.mktemp("first")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        write_cases(CASES)
        assert run_faulty(run_fndiff).code == run_fndiff("nightly", "run", QUICKJS, "cases.yaml").code == 0
        assert run_fndiff("nightly", "publish", "none").code == 0
        for day in range(90):
            Path(f"nightly/merged/history/1{day:03}").mkdir(parents=True)
            shutil.copy("nightly/merged/run.json", f"nightly/merged/history/1{day:03}")
    return folder / "nightly"


@pytest.fixture
def monday(fndiff, first_night):
    write_cases(CASES)
    return shutil.copytree(first_night, "monday")


def incomplete(fndiff):
    run_faulty(fndiff)
    manifest, results = Path("nightly/runs/faulty/run.json"), Path("nightly/runs/faulty/results.jsonl")
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | {"complete": False}))
    results.write_text(results.read_text().splitlines(keepends=True)[0])


def unstartable(fndiff):
    shutil.copytree("monday/runs/faulty", "nightly/runs/faulty")  # which must not pass for tonight's
    assert fndiff("nightly", "run", "faulty", "cases.yaml").code == 2


def damaged(fndiff):
    run_faulty(fndiff)
    Path("nightly/runs/faulty/results.jsonl").write_text("{\n")


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (incomplete, "incomplete, with 1 of 2 cases"),
        (unstartable, "faulty: "),
        (damaged, "not a result of fndiff"),
        (lambda fndiff: None, "faulty: its job left no results"),
    ],
)
def test_a_broken_engine_costs_neither_the_history_nor_the_others_report(fndiff, monday, spoil, reason):
    fndiff("nightly", "run", QUICKJS, "cases.yaml")
    spoil(fndiff)
    done = fndiff("nightly", "publish", monday, env={"GITHUB_STEP_SUMMARY": "summary.md"})
    assert done.code == 2
    for told in (done.err, Path("summary.md").read_text(), Path("nightly/site/index.html").read_text()):
        assert "night is broken" in told
        assert reason in told
    assert "2 cases on 1 engine" in Path("summary.md").read_text()
    assert (len(history()), history()[0]) == (90, "1001")
    assert Path("nightly/site/apart/faulty/report.html").exists() == (spoil is incomplete)


@pytest.mark.parametrize("survivors", [[], [QUICKJS]])
def test_a_regression_shows_after_a_broken_night_and_in_every_re_run(fndiff, monday, survivors):
    for engine in survivors:
        fndiff("nightly", "run", engine, "cases.yaml")
    assert fndiff("nightly", "publish", monday).code == 2
    assert len(history()) == 90
    Path("nightly").rename("tuesday")

    fndiff("nightly", "run", QUICKJS, "cases.yaml")
    run_faulty(fndiff, "b => b")
    histories = []
    for previous in ("tuesday", "attempt", "nightly"):
        done = fndiff("nightly", "publish", previous)
        assert done.code == 1
        assert "1 regression" in done.out
        assert "1 regression" in Path("nightly/site/index.html").read_text()
        histories.append(history())
        shutil.copytree("nightly", "attempt", dirs_exist_ok=True)
    assert histories == [histories[0]] * 3


def test_expect_retires_an_engine_or_misses_a_new_one(fndiff, monday):
    fndiff("nightly", "run", QUICKJS, "cases.yaml")
    assert fndiff("nightly", "publish", monday, "--expect", QUICKJS).code == 0
    done = fndiff("nightly", "publish", "none", "--expect", QUICKJS, "--expect", "d8")
    assert done.code == 2
    assert "d8: its job left no results" in done.err


def test_a_first_night_in_which_nothing_ran_is_broken(fndiff):
    assert fndiff("nightly", "publish", "none").code == 2


def test_the_workflow_expects_its_whole_matrix_and_can_be_run_again():
    jobs = yaml.safe_load((ROOT / ".github" / "workflows" / "nightly.yml").read_text())["jobs"]
    steps = [step for job in jobs.values() for step in job["steps"]]
    (publish,) = (step["run"] for step in steps if step.get("run", "").startswith("fndiff nightly publish"))
    assert shlex.split(publish)[5::2] == jobs["run"]["strategy"]["matrix"]["engine"]
    uploads = [step["with"] for step in steps if "upload-artifact" in step.get("uses", "")]
    assert [upload["overwrite"] for upload in uploads] == [True] * 2
