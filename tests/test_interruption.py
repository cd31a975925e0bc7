"""Whatever stops a run, nothing is lost."""

import json
import os
import resource
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from conftest import FNDIFF, faulty_node, need, write_cases, wrong_text
from test_misbehaviour import is_running

CASES = {f"case-{number}": f"() => {number}" for number in range(200)}


def stalling_engine(folder):
    """Hangs on one late case for as long as the file `stall` exists."""
    (folder / "stall").touch()
    stall = f"if (fs.existsSync('{folder}/stall')) {{ fs.writeFileSync('{folder}/pid', '' + process.pid); for (;;); }}"
    return faulty_node(
        "const fs = require('fs');" + wrong_text(f"(text === '() => 150' && (() => {{ {stall} }})(), text)")
    )


@contextmanager
def stalled_run(folder, *arguments):
    with subprocess.Popen(
        [*FNDIFF, "run", *arguments, "--timeout", "300", "--out", "run"],
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits "ignore"
    ) as process:
        try:
            deadline, pid = time.monotonic() + 120, folder / "pid"
            while not (pid.exists() and pid.read_text() and Path("run/results.jsonl").stat().st_size):
                assert time.monotonic() < deadline
                assert process.poll() is None
                time.sleep(0.05)
            yield process
        finally:
            process.kill()


@pytest.mark.parametrize(
    ("stop", "jobs"), [(signal.SIGINT, 2), (signal.SIGINT, 1), (signal.SIGTERM, 2), (signal.SIGKILL, 2)]
)
def test_a_stopped_run_can_be_reported_and_resumed(fndiff, tmp_path, stop, jobs):
    arguments = [write_cases(CASES), *stalling_engine(tmp_path), "-j", str(jobs)]
    Path("known.yaml").write_text("version: 1\n")
    with stalled_run(tmp_path, *arguments, "--baseline", "known.yaml", "--update-baseline") as process:
        (os.killpg if stop == signal.SIGINT else os.kill)(process.pid, stop)
        assert process.wait(30) == (-9 if stop == signal.SIGKILL else 130)
    assert not is_running(int(Path("pid").read_text()))
    assert Path("known.yaml").read_text() == "version: 1\n"
    assert not json.loads(Path("run/run.json").read_text())["complete"]
    assert "INCOMPLETE" in fndiff("report", "run").out
    for gate in (["diff", "run", "run"], ["report", "run", "--baseline", "known.yaml"]):
        done = fndiff(*gate)
        assert done.code == 2
        assert "run is incomplete" in done.err

    Path("stall").unlink()
    assert fndiff("run", "--resume", "run").code == 0
    fndiff("run", *arguments, "--out", "whole")
    assert Path("run/results.jsonl").read_bytes() == Path("whole/results.jsonl").read_bytes()
    assert "engine: faulty" in Path("known.yaml").read_text()


def test_two_runs_do_not_share_a_folder(fndiff, tmp_path):
    arguments = [write_cases(CASES), *stalling_engine(tmp_path)]
    with stalled_run(tmp_path, *arguments):
        second = fndiff("run", "cases.yaml", *need("node"), "--out", "run")
    assert second.code == 2
    assert "another fndiff is writing" in second.err


def test_runs_at_once_get_folders_of_their_own(fndiff):
    command = [*FNDIFF, "run", write_cases({"a": "a => a"}), "-e", "quickjs-embedded"]
    assert [process.wait() for process in [subprocess.Popen(command) for _ in range(3)]] == [0, 0, 0]
    assert len(list(Path("results").glob("2*/report.html"))) == 3


def test_a_run_in_the_same_folder_keeps_the_one_before(fndiff):
    for name in ("first", "second"):
        fndiff("run", write_cases({name: "a => a"}), "-e", "quickjs-embedded", "--out", "run")
    (earlier,) = Path("run/previous").iterdir()
    assert fndiff("report", earlier, "--format", "jsonl").verdicts == {"first": "pass"}
    assert fndiff("report", "run", "--format", "jsonl").verdicts == {"second": "pass"}


def disk_of(size):
    """Writes past this size fail, as on a full disk."""
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}


def test_a_full_disk_leaves_a_run_that_can_be_resumed(fndiff):
    cases = write_cases({f"case-{number}": f"() => {number}" for number in range(1500)})
    done = fndiff("run", cases, "-e", "quickjs-embedded", "--out", "run", **disk_of(300_000))
    assert done.code == 2
    assert "results.jsonl: cannot be written" in done.err
    assert 0 < len(fndiff("report", "run", "--format", "jsonl").records) < 1500
    assert fndiff("run", "--out", "run", "--resume").code == 0
    assert len(fndiff("report", "run", "--format", "jsonl").verdicts) == 1500


def test_a_full_disk_leaves_the_baseline_whole(fndiff):
    fndiff("run", write_cases({"a": "Math.abs.bind()"}), "-e", "quickjs-embedded", "--out", "run")
    Path("known.yaml").write_text("version: 1\n")
    assert fndiff("report", "run", "--baseline", "known.yaml", "--update-baseline", **disk_of(100)).code == 2
    assert Path("known.yaml").read_text() == "version: 1\n"
    assert not list(Path().glob(".fndiff-*"))


def test_a_run_whose_cases_changed_is_not_resumed(fndiff):
    fndiff("run", write_cases({"a": "a => a"}), "-e", "quickjs-embedded", "--out", "run")
    write_cases({"a": "b => b"})
    done = fndiff("run", "--resume", "run")
    assert done.code == 2
    assert "its cases have changed" in done.err


STOPS_IN_MID_MESSAGE = """
import itertools, time
from harness.pipeline.parallel import in_chunks
results = in_chunks(lambda chunk, threads: bytes(chunk[0] and 10**8), range(99), itertools.repeat(1), 2)
next(results)
time.sleep(0.2)
results.close()
"""


def test_a_run_ends_though_a_worker_is_killed_while_it_sends():
    for _ in range(3):
        assert subprocess.run([sys.executable, "-c", STOPS_IN_MID_MESSAGE], timeout=30).returncode == 0
