import shutil
import socket
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import need, script, write_cases

CASES = {
    "fine": "a => a",
    "bound": "Math.abs.bind()",
    "known": "Math.max.bind()",
    "module": {"source": "export default a => a", "goal": "module"},
}
OPTIONS = (
    "--fndiff",
    "--fndiff-engine=quickjs-embedded",
    "--fndiff-engine=v8-embedded",
    "--fndiff-baseline=known.yaml",
)
OUTCOME = "1 failed, 5 passed, 1 skipped, 1 xfailed"
PYTEST = [sys.executable, "-m", "pytest", "-p", "no:hypothesispytest"]  # which is slow to load


def run_pytest(*arguments):
    return subprocess.run([*PYTEST, "-q", *arguments], capture_output=True, text=True).stdout


@pytest.fixture
def project(fndiff):
    Path("unrelated.yaml").write_text("this: [is not even YAML")
    fndiff(
        "run",
        write_cases(CASES),
        "-e",
        "quickjs-embedded",
        "-k",
        "known",
        "--baseline",
        "known.yaml",
        "--update-baseline",
    )


def test_it_collects_nothing_unless_asked(project):
    assert "no tests ran" in run_pytest()
    Path("pytest.ini").write_text("[pytest]\nfndiff_files = cases.yaml\n")
    assert OUTCOME in run_pytest(*OPTIONS[1:])


def test_outcomes_selection_and_junit(project):
    output = run_pytest(*OPTIONS, "--junitxml=junit.xml")
    assert OUTCOME in output
    assert "FAILED cases.yaml::bound[quickjs-embedded]" in output
    assert "actual   function bound abs()" in output
    assert len(list(ElementTree.parse("junit.xml").iter("testcase"))) == 8
    assert run_pytest(*OPTIONS, "--lf").splitlines()[-1].startswith("1 failed")
    assert "1 passed, 7 deselected" in run_pytest(*OPTIONS, "-k", "bound and v8")


def test_a_fix_fails_when_xfail_is_strict(project):
    write_cases({"known": "a => a"})
    assert "2 passed" in run_pytest(*OPTIONS)
    assert "1 failed, 1 passed" in run_pytest(*OPTIONS, "-o", "xfail_strict=true")


def test_a_bad_file_is_a_collection_error_with_its_line(project):
    Path("bad.yaml").write_text("cases:\n- id: a\n  sorce: b\n")
    assert "bad.yaml:3: unknown key `sorce`" in run_pytest(*OPTIONS)


def test_items_share_processes(fndiff, tmp_path):
    need("node")
    counting = script("engine", f'echo >> {tmp_path}/starts; exec {shutil.which("node")} "$@"')
    write_cases({f"case-{number}": f"() => {number}" for number in range(300)})
    assert "300 passed" in run_pytest("--fndiff", f"--fndiff-engine=node={counting}")
    assert len(Path("starts").read_text()) < 6


def test_xdist_on_cores(project):
    assert OUTCOME in run_pytest(*OPTIONS, "-n", "2")


def test_xdist_on_a_socket_worker(project):
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    command = [sys.executable, "-u", "-m", "execnet.script.socketserver", address]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            server.stdout.readline()  # it says when it listens
            assert OUTCOME in run_pytest(
                *OPTIONS, "--dist=load", f"--tx=socket={address}//chdir={Path.cwd()}"
            )
        finally:
            server.kill()


def test_a_project_may_have_a_harness_of_its_own(fndiff):
    Path("harness.py").write_text("OURS = True")
    Path("test_ours.py").write_text("import harness\ndef test(): assert harness.OURS")
    assert "1 passed" in run_pytest()
    write_cases({"fine": "a => a"})
    assert "2 passed" in run_pytest("--fndiff", "--fndiff-engine=quickjs-embedded")
