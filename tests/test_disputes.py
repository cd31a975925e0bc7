"""A disputed case whose answer changes is shown as changed, and fails no run."""

import json
import shutil
from pathlib import Path

import pytest
from conftest import faulty_node, run_fndiff, write_cases, wrong_text

CASES = {
    "plain": "a => a",
    "moves": {"source": "b => b", "disputed": "https://bugs.example/1"},
    "stays": {"source": "c => c", "disputed": "https://bugs.example/1"},
    "setter": "Object.getOwnPropertyDescriptor(Object.prototype, '__proto__').set",
}
SHIFT = wrong_text("text === 'b => b' ? 'b=>b' : text")
SHIFT += f"Object.defineProperty({CASES['setter']}, 'length', {{ value: 0 }});"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Two nights and the first one's baseline."""
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("disputes"))
        run = ["run", write_cases(CASES), "--baseline", "known.yaml"]
        assert run_fndiff(*run, *faulty_node(""), "--update-baseline", "--out", "old").code == 0
        done = run_fndiff(*run, *faulty_node(SHIFT), "--strict-baseline", "--out", "new")
        assert done.code == 0
        Path("new.txt").write_text(done.out)
        yield Path.cwd()


def test_a_run_shows_it_against_the_baseline(folder):
    shown = (folder / "new.txt").read_text()
    assert "no unexpected failure" in shown
    assert "was      b => b\n    actual   b=>b\n" in shown
    assert "Against the baseline: 2 changed but disputed" in shown
    assert json.loads((folder / "new" / "run.json").read_text())["findings"] == []


@pytest.mark.parametrize("runs", [("old", "new"), ("new", "old")])
def test_a_diff_shows_it(folder, runs):
    done = run_fndiff("diff", *runs, "--format", "jsonl", "--markdown", "diff.md")
    assert done.code == 0
    assert [(record["change"], record["case"]) for record in done.records] == [
        ("changed", "moves"),
        ("changed", "setter"),
    ]
    summary = (folder / "diff.md").read_text()
    assert "0 regressions, 0 fixes, 0 changed failures, 2 changed disputed answers" in summary
    assert "length 0" in summary


def test_an_update_accepts_it(folder):
    (folder / "next.yaml").write_text((folder / "known.yaml").read_text())
    report = ["report", "new", "--baseline", "next.yaml"]
    assert "changed but disputed" in run_fndiff(*report, "--update-baseline").out
    assert "changed" not in run_fndiff(*report).out


def test_the_nights_summary_shows_it(folder):
    for night in ("old", "new"):
        shutil.copytree(night, "nightly/runs/faulty")
        done = run_fndiff("nightly", "publish", "old-night", env={"GITHUB_STEP_SUMMARY": f"{night}.md"})
        assert done.code == 0
        Path("nightly").rename(f"{night}-night")
    assert "2 changed disputed answers" in Path("new.md").read_text()
    assert "## Changed but disputed" in Path("new.md").read_text()
