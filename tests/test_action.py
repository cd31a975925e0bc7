"""action.yml, in the repository of an engine whose build is real node with a fault put in."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from actions_runner import ACTION, Hub
from conftest import ROOT, need, script, write_cases, write_engines, wrong_text

WORKFLOW = ROOT / ".github" / "workflows" / "nightly.yml"
INPUTS = {"engine": "node=my build/js", "baseline": "ci files/known.yaml", "options": "'my cases.yaml'"}
HOSTILE = (
    "$(touch ran) `touch ran`; touch ran '\"' \"'\" ${{ github.token }}\nverdict=green\n::error::<img> %0A"
)


def build(*wrong):
    Path("my build").mkdir(exist_ok=True)
    patch = wrong_text(f"{json.dumps(wrong)}.includes(text) ? text + ';' : text")
    real = "const real = Function.prototype.call.bind(Function.prototype.toString);"
    Path("my build/fault.cjs").write_text(real + patch)
    script("my build/js", 'exec node --require "$(dirname "$0")/fault.cjs" "$@"')


def files():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def hub(tmp_path_factory):
    need("node")
    return Hub(tmp_path_factory.mktemp("hub"))


@pytest.fixture(autouse=True)
def _repository(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_cases({"a": "a => a", "b": "b => b"}, "my cases.yaml")
    build("a => a")


@pytest.mark.slow
def test_a_first_a_green_and_a_red_night(hub, fndiff):
    shutil.rmtree(hub.caches, ignore_errors=True)
    before = files()
    first = hub.use(INPUTS)
    artifact = hub.artifacts / first.outputs["artifact"]
    assert (first.code, first.outputs["verdict"], first.cache_hit) == (0, "no-baseline", False)
    assert "::warning::There is no ci files/known.yaml" in first.log
    assert f"baselines/node.yaml in the artifact {artifact.name}" in first.summary.splitlines()[0]
    assert files() == before

    Path("ci files").mkdir()
    known = Path(shutil.copy(artifact / "baselines" / "node.yaml", INPUTS["baseline"]))
    assert yaml.safe_load(known.read_text())["engines"][0]["files"] == ["../my cases.yaml"]
    green = hub.use(INPUTS)
    assert (green.code, green.outputs["verdict"], green.cache_hit) == (0, "green", True)
    assert "no unexpected failure" in green.summary
    assert "To accept" not in green.summary
    assert Path(green.outputs["proposed-baseline"]).read_text() == known.read_text()

    build("a => a", "b => b")
    before = files()
    red = hub.use(INPUTS)
    assert (red.code, red.outputs["verdict"]) == (1, "red")
    assert "actual   b => b;" in red.summary
    assert "commit it as ci files/known.yaml" in red.summary
    assert "0123abc" in red.summary
    assert files() == before
    assert (artifact / "runs/node/report.html").read_text() == Path(red.outputs["report"]).read_text()
    assert "<failure" in (artifact / "runs/node/junit.xml").read_text()

    shutil.copytree(artifact, "nightly")  # as the last job of our own workflow does
    assert fndiff("nightly", "publish", "none", "--expect", "node").code == 0
    shutil.copy(artifact / "baselines" / "node.yaml", known)
    assert hub.use(INPUTS).outputs["verdict"] == "green"


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"engine": "node=no/build"}, "is not an executable file"),
        ({"engine": ""}, "give NAME or NAME=PATH"),
        ({"engine": "../../up=my build/js"}, "give NAME or NAME=PATH"),
        ({"baseline": "my cases.yaml"}, "my cases.yaml:1"),
        ({"options": "-k 'open"}, "cannot be split"),
        ({"options": "--ful"}, "--ful"),
        ({"options": "--help"}, "has no run.json"),
        ({"options": "--baseline=known.yaml"}, "cannot be among the options"),
    ],
)
@pytest.mark.slow
def test_a_broken_night_fails_and_says_why(hub, inputs, reason):
    shutil.rmtree(hub.caches, ignore_errors=True)
    broken = hub.use(INPUTS | inputs)
    assert (broken.code, broken.outputs["verdict"]) == (2, "broken")
    assert reason in broken.log
    assert reason in broken.summary
    assert not hub.caches.exists()


@pytest.mark.slow
def test_each_job_of_a_matrix_keeps_its_own_artifact(hub):
    inputs = INPUTS | {"engine": "mine", "engines-file": "my engines.yaml", "name": "same"}
    write_engines({"mine": {"extends": "node", "executable": "my build/js"}}, "my engines.yaml")
    names = [hub.use(inputs, {"flags": flags}).outputs["artifact"] for flags in ("-O2 *", "-O2 ?")]
    assert names[0].startswith("fndiff-mine-same-O2-")
    assert names[0] != names[1]
    assert all((hub.artifacts / name / "runs/mine/report.html").exists() for name in names)


@pytest.mark.parametrize("name", ACTION["inputs"])
@pytest.mark.slow
def test_an_input_stays_text(hub, name):
    before = files()
    done = hub.use(INPUTS | {name: HOSTILE}, {"value": HOSTILE})
    assert files() == before
    is_any_text_valid = name in ("baseline", "label", "name")
    assert done.outputs["verdict"] == ("no-baseline" if is_any_text_valid else "broken")
    assert not any(line.lstrip().startswith("::error") for line in done.log.splitlines())
    assert "<img>" not in done.summary.partition("```")[0]
    if name == "label":
        run = json.loads(Path(done.outputs["report"]).with_name("run.json").read_text())
        assert run["engines"][0]["label"] == HOSTILE


def test_no_script_holds_an_expression():
    jobs = yaml.safe_load(WORKFLOW.read_text())["jobs"]
    steps = [*ACTION["runs"]["steps"], *(step for job in jobs.values() for step in job["steps"])]
    assert [step["run"] for step in steps if "${{" in step.get("run", "")] == []


def test_our_own_workflow_uses_the_action():
    step = yaml.safe_load(WORKFLOW.read_text())["jobs"]["run"]["steps"][-1]
    assert step["uses"] == "./"
    assert step["with"].keys() <= ACTION["inputs"].keys()


@pytest.mark.parametrize(("schema", "file"), [("actions", ROOT / "action.yml"), ("workflows", WORKFLOW)])
def test_it_is_valid(schema, file):
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.github-{schema}", file]
    subprocess.run(command, check=True)
