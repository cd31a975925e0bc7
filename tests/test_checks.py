"""The scripts in checks/, which hold the oracle against test262 and against engines."""

import re
import subprocess
import sys

import pytest
from conftest import ROOT, need


def check(name, *arguments):
    command = [sys.executable, ROOT / "checks" / name, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.mark.parametrize(("grammar", "count"), [("running", 700), ("awaiting", 300)])
@pytest.mark.slow
def test_no_two_engines_outvote_the_oracle_on_programs_that_run(grammar, count):
    need("node", "spidermonkey", "jsc", "quickjs-embedded")
    done = check("running_programs.py", 1, count, grammar)
    assert done.returncode == 0, done.stdout + done.stderr
    assert int(re.search(r"'pass': (\d+)", done.stdout)[1]) > 1.5 * count


@pytest.mark.parametrize(
    ("header", "body", "counts"),
    [
        ("flags: []", "assert.throws(TypeError, () => null.a)", "1 agree, 0 refused, 0 false"),
        ("flags: []", "for (;;);", "0 agree, 1 refused, 0 false"),
        ("flags: []", "try { assert.sameValue(0, -0) } catch {}", "0 agree, 0 refused, 1 false"),
        ("flags: []", "assert.throws(RangeError, () => null.a)", "0 agree, 0 refused, 1 false"),
        ("flags: []", "verifyProperty(() => 0, 'name', { writable: true })", "0 agree, 0 refused, 1 false"),
        ("flags: []", "throw new Test262Error()", "0 agree, 0 refused, 1 false"),
        ("negative: { phase: parse, type: SyntaxError }", "var public", "0 agree, 0 refused, 1 false"),
    ],
)
def test_the_stand_ins_tell_true_from_false(tmp_path, header, body, counts):
    folder = tmp_path / "test" / "language"
    folder.mkdir(parents=True)
    (folder / "sample.js").write_text(f"/*---\n{header}\n---*/\n{body}")
    assert check("test262.py", tmp_path).stdout.splitlines()[-1] == counts
