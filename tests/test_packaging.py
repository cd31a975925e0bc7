import os
import pty
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import FNDIFF, ROOT


@pytest.mark.slow
def test_the_wheel_runs_in_any_folder(fndiff, tmp_path):
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", "site", ROOT], check=True
    )
    installed = {"PYTHONPATH": str(tmp_path / "site")}
    where = [sys.executable, "-c", "from harness import resources; print(resources.DATA)"]
    assert subprocess.check_output(where, env=os.environ | installed, text=True).startswith(str(tmp_path))
    done = fndiff("run", "-k", "reported-faults", "--exit-zero", env=installed | {"PATH": ""})
    assert done.code == 0
    assert "quickjs-embedded" in done.out
    assert "v8-embedded" in done.out


def test_a_terminal_gets_a_progress_bar(fndiff):
    ours, theirs = pty.openpty()
    command = [*FNDIFF, "run", "-k", "not-callable", "-e", "quickjs-embedded"]
    subprocess.run(
        command, stdout=subprocess.DEVNULL, stderr=theirs, env=os.environ | {"TERM": "xterm"}, check=True
    )
    os.close(theirs)
    assert b"Running" in os.read(ours, 10_000)
    os.close(ours)


@pytest.mark.parametrize("first", ["harness, fndiff", "fndiff, harness"])
def test_a_users_own_harness_hides_nothing(fndiff, first):
    Path("harness.py").write_text("OURS = True")
    program = f"""
import {first}
run = fndiff.run(patterns=["arrow"], shard=(1, 4), engines=["quickjs-embedded"], jobs=2)
print(harness.OURS, fndiff.expect("a => a")["text"], run.counts["quickjs-embedded"]["pass"] > 40)
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "True a => a True\n"
    command = [sys.executable, "-m", "fndiff", "check", "a => a", "-e", "quickjs-embedded"]
    assert "pass" in subprocess.check_output(command, text=True)
