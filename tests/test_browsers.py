"""Real Chromium and Firefox. A start takes seconds, so each test asks much of one."""

import json
import os
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from conftest import FNDIFF, ROOT, need, script, write_cases, write_engines

from harness import resources
from harness.pipeline.setup import Setup
from harness.runner.observation import ValueSeen
from harness.runner.program import VALUE, Program, Way

JSONL = ("--format", "jsonl")
BROWSERS = ["chromium", "firefox"]


def processes_in(folder):
    found = []
    for process in psutil.process_iter():
        with suppress(psutil.Error):
            if str(folder) in " ".join([*process.cmdline(), process.cwd()]):
                found.append(process)
    return found


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


@pytest.fixture
def scratch(tmp_path):
    (tmp_path / "scratch").mkdir()
    return tmp_path / "scratch"


@pytest.mark.parametrize(("browser", "static"), [("chromium", "fail"), ("firefox", "pass")])
@pytest.mark.slow
def test_the_corpus_runs_and_leaves_nothing_behind(fndiff, scratch, browser, static):
    families = ("built-ins", "contextual-words", "host-functions", "later-life", "modules", "unicode")
    files = [ROOT / "cases" / f"{family}.yaml" for family in families]
    done = fndiff(
        "run", *files, "-j1", *need(browser), *JSONL, env={"TMPDIR": str(scratch), "HOME": str(scratch)}
    )
    verdicts = list(done.verdicts.values())
    assert verdicts.count("pass") > 0.9 * len(verdicts)
    assert {"crash", "timeout"}.isdisjoint(verdicts)
    assert done.verdicts["word/static/class-method"] == static
    assert "pass" in {record["verdict"] for record in done.records if record["family"] == "modules"}
    hosts = {
        record["case"]: record["verdict"] for record in done.records if record["family"] == "host-functions"
    }
    assert {case for case, verdict in hosts.items() if verdict != "pass"} <= {"handler/empty"}
    assert hosts["handler/plain"] == done.verdicts["in-a-worker/function"] == "pass"
    eventually(lambda: not processes_in(scratch))
    assert list(scratch.iterdir()) == []


@pytest.mark.parametrize("browser", BROWSERS)
@pytest.mark.slow
def test_files_are_script_elements_and_a_script_may_linger(tmp_path, browser):
    need(browser)
    (tmp_path / "near by.mjs").write_text("export default '\u00e9'")
    in_place = tmp_path / "script #1.mjs"
    in_place.write_text(
        "import e from './near by.mjs'; setTimeout(() => $fndiff.note($fndiff.quote(first + e)), 600)"
    )
    with Setup([browser], mode="file").start(["global-lexical"]) as examiner:
        (engine,) = examiner.engines
        runner = examiner.runner(engine)
        peek = f"var ask = new XMLHttpRequest(); ask.open('GET', '/files{tmp_path}/near%20by.mjs', false); ask.send(); '' + ask.status"
        observations = runner.observe(
            [
                Program(Way.SCRIPT, "typeof SharedArrayBuffer", measures=VALUE),
                Program(Way.SCRIPT, peek, measures=VALUE),
                Program(Way.FILE, "$fndiff.value = document.currentScript.localName", measures=VALUE),
                Program(Way.FILE, "null.a"),
                Program(Way.FILE, "(a, a) => 0"),
                Program(Way.MODULE_FILE, "await new Promise(() => {})"),
            ]
        )
        shared, without_secret, element, thrown, invalid, stuck = (seen.to_json() for seen in observations)
        programs = [Program(Way.SCRIPT, "var first = 'a'"), Program(Way.MODULE_FILE, "", path=str(in_place))]
        attempt = runner.executor.attempt(programs, lingers_in=tmp_path)
    assert not engine.lacks
    assert shared == {"value": "function"}
    assert without_secret == {"value": "404"}
    assert element == {"value": "script"}
    assert (thrown["throws"], invalid["throws"]) == ("TypeError", "SyntaxError")
    assert "never settles" in stuck["unsupported"]
    assert (attempt.notes, attempt.death) == (["a\u00e9"], None)


@pytest.mark.slow
def test_a_crash_and_a_hang_are_pinned_on_their_cases(fndiff):
    need("chromium")
    engines = write_engines({"chromium": {"flags": ["--js-flags=--allow-natives-syntax"]}})
    cases = {
        "before": "a => a",
        "crash": {"source": "Math.random(); eval('%SystemBreak()'); a => a", "function": 0},
        "hang": {"source": "while (Math.random() < 1); a => a", "function": 0},
        "after": "a => a",
    }
    done = fndiff("run", write_cases(cases), *engines, "-e", "chromium", "--timeout", "2", *JSONL)
    assert done.verdicts == {"before": "pass", "crash": "crash", "hang": "timeout", "after": "pass"}
    assert "page died" in done.by_case["crash"]["cause"]


@pytest.mark.slow
def test_no_browser_outlives_a_killed_fndiff(fndiff, scratch):
    cases = write_cases({"hang": {"source": "while (Math.random() < 1); a => a", "function": 0}})
    command = [*FNDIFF, "run", cases, *need("chromium"), "--timeout", "100"]
    with subprocess.Popen(command, env=os.environ | {"TMPDIR": str(scratch)}) as process:
        eventually(lambda: len(processes_in(scratch)) > 6)
        process.send_signal(signal.SIGKILL)
    eventually(lambda: not processes_in(scratch) and not list(scratch.iterdir()))


@pytest.mark.slow
def test_a_browser_runs_only_when_it_is_named(fndiff):
    need("chromium")
    Path("chromium").write_text("#!/bin/sh\necho no screen >&2; exit 3")
    Path("chromium").chmod(0o755)
    only_that = {"PATH": os.getcwd()}
    listed = {record["engine"]: record for record in fndiff("engines", *JSONL, env=only_that).records}
    assert (listed["chromium"]["found"], listed["chromium"]["on_request"]) == (True, True)
    assert "chromium" not in json.dumps(fndiff("check", "a => a", *JSONL, env=only_that).records)
    named = fndiff("check", "a => a", "-e", "chromium", env=only_that)
    assert named.code == 2
    assert "status 3: no screen" in named.err


@pytest.mark.parametrize(("name", "flag"), [("chromium", "--js-flags"), ("deno", "--v8-flags")])
@pytest.mark.slow
def test_a_users_v8_flags_are_joined_with_ours(fndiff, name, flag):
    need(name)
    _, file = write_engines({name: {"flags": [f"{flag}=--allow-natives-syntax"]}})
    with Setup([name], [Path(file)]).start([]) as examiner:
        both = Program(Way.SCRIPT, "typeof gc + %IsSmi(1)", measures=VALUE)
        assert examiner.runner(examiner.engines[0]).observe([both]) == [ValueSeen("functiontrue")]


@pytest.mark.slow
def test_a_browser_that_loads_no_page_is_reported_soon_with_its_log(fndiff):
    stuck = script("stuck", "echo started >> ${0%/*}/starts; echo waiting for a screen >&2; exec sleep 200")
    done = fndiff("check", "a => a", "-e", f"chromium={stuck}")
    assert done.code == 2
    assert "did not load its page within 25 seconds, saying: waiting for a screen" in done.err
    assert Path("starts").read_text() == "started\n"


@pytest.mark.parametrize(("given", "used"), [("/a", "/a"), ("a", "/home/.cache"), ("", "/home/.cache")])
def test_only_an_absolute_cache_home_counts(monkeypatch, given, used):
    monkeypatch.setenv("HOME", "/home")
    monkeypatch.setenv("XDG_CACHE_HOME", given)
    assert resources.cache_folder() == Path(used, "fndiff")
