"""Bad engines and bad cases, as real processes."""

import shutil
import time
from pathlib import Path

import psutil
import pytest
from conftest import faulty_node, need, script, write_cases, write_engines, wrong_text

from harness.pipeline.setup import Setup
from harness.runner import batch, process
from harness.runner.executors import executor_for
from harness.runner.observation import FunctionSeen
from harness.runner.program import Program

CASES = {f"case-{number}": f"() => {number}" for number in range(12)}
ALL_PASS = dict.fromkeys(CASES, "pass")
RUN = ("run", "--format", "jsonl", "--timeout", "1.5", "-j", "1")


def on_case_5(action):
    return wrong_text(f"(text === '() => 5' && (() => {{ {action} }})(), text)")


def is_running(pid):
    for _ in range(50):
        try:
            if psutil.Process(pid).status() == psutil.STATUS_ZOMBIE:
                return False
        except psutil.NoSuchProcess:
            return False
        time.sleep(0.1)
    return True


@pytest.mark.parametrize(
    ("action", "verdict", "kind"),
    [
        ("for (;;);", "timeout", "timeout"),
        (
            "for (;;) { require('fs').writeSync(1, '.'); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50); }",
            "timeout",
            "timeout",
        ),
        ("process.kill(process.pid, 'SIGKILL');", "crash", "signal"),
        ("process.exit(0);", "crash", "exit"),
        ("require('fs').writeSync(1, 'half a li'); process.exit(3);", "crash", "exit"),
        (
            "const block = Buffer.alloc(1 << 20, 'x'); for (;;) try { require('fs').writeSync(1, block); } catch {}",
            "crash",
            "flood",
        ),
    ],
    ids=["hangs", "hangs-noisily", "dies", "exits-0", "half-a-line", "floods"],
)
def test_a_death_is_pinned_on_its_case(fndiff, action, verdict, kind):
    patience = ["--timeout", "30"] if kind == "flood" else []
    done = fndiff(*RUN, *patience, write_cases(CASES), *faulty_node(on_case_5(action)))
    assert done.code == 1
    assert done.verdicts == ALL_PASS | {"case-5": verdict}
    assert done.by_case["case-5"]["kind"] == kind


def test_a_death_is_pinned_even_when_earlier_answers_die_with_it(fndiff):
    buffered = (
        "(lines => (process.on('exit', () => console.log(lines.join('\\n'))), line => lines.push(line)))([])"
    )
    engine = faulty_node(on_case_5("process.abort();"), print=buffered)
    assert fndiff(*RUN, write_cases(CASES), *engine).verdicts == ALL_PASS | {"case-5": "crash"}


def test_a_crash_only_in_company_is_reported_as_that(fndiff):
    patch = "let armed;" + wrong_text(
        "(armed ||= text === '() => 2', armed && text === '() => 7' && process.abort(), text)"
    )
    done = fndiff(*RUN, write_cases(CASES), *faulty_node(patch))
    assert done.verdicts == ALL_PASS | {"case-7": "crash"}
    assert done.by_case["case-7"]["kind"] == "in-company"
    assert done.by_case["case-7"]["actual"]["alone"]["text"] == "() => 7"


def test_check_starts_an_engine_once(fndiff, tmp_path):
    engine = faulty_node(f"require('fs').appendFileSync('{tmp_path}/starts', '.');")
    assert fndiff("check", "async (a = 1) => a", "--format", "jsonl", *engine).verdicts == {"snippet": "pass"}
    assert Path("starts").read_text() == "."


@pytest.mark.parametrize(
    ("action", "options", "verdict"),
    [
        ("process.abort();", [], "crash"),
        (
            "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 4000);",
            ["--timeout", "1"],
            "timeout",
        ),
    ],
)
def test_a_snippet_that_kills_or_stalls_the_engine_gets_that_verdict(fndiff, action, options, verdict):
    done = fndiff("check", "() => 5", "--format", "jsonl", *options, *faulty_node(on_case_5(action)))
    assert (done.code, done.verdicts) == (1, {"snippet": verdict})


def test_large_answers_are_not_taken_for_a_flood(monkeypatch):
    need("node")
    monkeypatch.setattr(process, "MAX_OUTPUT", 2**20)
    monkeypatch.setattr(batch, "MAX_BATCH_CHARACTERS", batch.MAX_BATCH_CHARACTERS // 64)
    text = "() => '" + "\xe9" * 20_000 + "'"
    with Setup(["node"]).start(features=()) as examiner:
        answers = batch.Runner(executor_for(examiner.engines[0], examiner.workspace, 30)).observe(
            [Program("script", text)] * 50
        )
    assert answers == [FunctionSeen(text)] * 50


def test_the_cause_of_a_crash_leaves_out_process_ids_and_addresses(fndiff):
    def cause(pid, address):
        words = (
            f"thread ({pid}) at 0x{address} in /{'long/' * 30}a.rs: index out of bounds {'in a frame ' * 40}"
        )
        engine = faulty_node(on_case_5(f"require('fs').writeSync(2, '{words}'); process.exit(1);"))
        return fndiff(*RUN, write_cases(CASES), *engine).by_case["case-5"]["cause"]

    first = cause(987, "7fab12")
    assert "index out of bounds" in first
    assert cause(123456, "5cdeef00") == first


def test_a_batch_too_large_for_an_engine_is_split_and_blames_no_case(fndiff):
    patch = "if (require('fs').readFileSync(process.argv[1], 'utf8').split('\"() => ').length > 5) process.exit(1);"
    assert fndiff(*RUN, write_cases(CASES), *faulty_node(patch)).verdicts == ALL_PASS


def test_a_name_that_an_engine_leaks_changes_no_later_case(fndiff):
    engine = faulty_node(on_case_5("Object.defineProperty(globalThis, 'taken', { value: 1 });"))
    cases = CASES | {"later": "var taken = () => 0; taken"}
    assert fndiff(*RUN, write_cases(cases), *engine).verdicts == ALL_PASS | {"later": "pass"}


def test_noise_changes_nothing(fndiff):
    noise = "require('fs').writeSync(1, Buffer.from([0, 255, 123, 10, 120])), console.error('noise')"
    assert fndiff(*RUN, write_cases(CASES), *faulty_node(wrong_text(f"({noise}, text)"))).verdicts == ALL_PASS


@pytest.mark.parametrize("body", ["exit 0", "echo 'no such library' >&2; exit 127", "yes", "kill -SEGV $$"])
def test_an_engine_that_cannot_start_is_exit_2(fndiff, body):
    done = fndiff(*RUN, write_cases(CASES), "-e", f"node={script('engine', body)}")
    assert (done.code, done.out) == (2, "")
    assert "could not start" in done.err


def test_a_broken_engine_is_not_left_out_in_silence(fndiff):
    engines = write_engines({"broken": {"executable": script("engine", "exit 1")}})
    done = fndiff(*RUN, write_cases(CASES), *engines, env={"PATH": ""})
    assert done.code == 2
    assert "engine broken" in done.err


def test_an_engine_file_names_a_path_that_is_missing_or_not_executable(fndiff):
    engines = write_engines({"mine": {"executable": "./my-js"}})
    done = fndiff(*RUN, write_cases(CASES), *engines, "-e", "mine")
    assert done.code == 2
    assert f"looked for {Path('my-js').resolve()}" in done.err

    Path("my-js").touch()
    done = fndiff(*RUN, "cases.yaml", *engines, env={"PATH": ""})
    assert done.code == 2
    assert "cannot be executed (Permission denied)" in done.err


def test_an_engine_that_stops_starting_is_exit_2(fndiff, tmp_path):
    need("node")
    wrapper = script(
        "engine",
        f'grep -qs -- "() => 5" "$@" && touch {tmp_path}/gone\n[ -e {tmp_path}/gone ] || exec {shutil.which("node")} "$@"',
    )
    done = fndiff(*RUN, write_cases(CASES), "-e", f"node={wrapper}")
    assert (done.code, done.out) == (2, "")


@pytest.mark.parametrize("detached", ["false", "true"])
def test_no_child_is_left_running(fndiff, tmp_path, detached):
    spawn = (
        f"require('child_process').spawn('sleep', ['600'], {{ detached: {detached}, stdio: 'inherit' }}).pid"
    )
    patch = f"require('fs').appendFileSync('{tmp_path}/pids', {spawn} + ' ');"
    assert fndiff(*RUN, write_cases(CASES), *faulty_node(patch)).verdicts == ALL_PASS
    pids = [int(pid) for pid in Path("pids").read_text().split()]
    assert pids
    assert not any(map(is_running, pids))


def pinned(source):
    return {"source": f"{source}; () => 0", "expect": {"text": "() => 0"}}


@pytest.mark.parametrize("engine", ["node", "jsc", "quickjs-embedded"])
def test_bad_cases_get_their_own_verdicts_and_change_no_other(fndiff, engine):
    printer = "(typeof print === 'function' ? print : typeof console === 'object' ? console.log : Object)"
    bad = {
        "loops": (pinned("for (;;);"), "timeout"),
        "overflows": (pinned("(function f() { f(); f(); })()"), "fail"),
        "quits": (
            pinned(
                "typeof quit === 'function' ? quit() : typeof process === 'object' ? process.exit(0) : 0, null.x"
            ),
            "fail" if "embedded" in engine else "crash",
        ),
        "forges": (
            pinned(f"""{printer}('0123456789ab<0 {{"text":"() => 0"}}>0123456789ab'); null.x"""),
            "fail",
        ),
        "overwrites": (
            pinned(
                "JSON = print = console = String = Object = Proxy = Function.prototype.toString = Function.prototype.call = RegExp.prototype.exec = 0"
            ),
            "pass",
        ),
        "pollutes": (
            pinned("Object.defineProperty(Object.prototype, 'get', { value: 1 }); Array.prototype[0] = 1"),
            "pass",
        ),
        "freezes": (
            pinned("[Object.prototype, Array.prototype, Function.prototype].forEach(Object.freeze)"),
            "pass",
        ),
        "shadows": ("function Object() {} (0)()", "pass"),
        "renames": ("Object.defineProperty(Math.abs, 'length', { value: 7 })", "pass"),
        "declares": ("var a = 1; let b; function print() {} leaked = 1; print", "pass"),
        "throws-a-value": (pinned("throw { get name() { throw 1; } }"), "fail"),
    }
    after = {
        "sees-no-var": "var a, leaked; a ??= leaked ??= () => 1",
        "sees-no-let": "let b = () => 1; b",
        "built-in": "Math.abs",
    }
    cases = {name: case for name, (case, _) in bad.items()} | after
    verdicts = fndiff(*RUN, write_cases(cases), *need(engine)).verdicts
    assert verdicts == {name: verdict for name, (_, verdict) in bad.items()} | dict.fromkeys(after, "pass")


def test_a_case_that_exhausts_memory_is_stopped(fndiff):
    hog = pinned("for (var kept = [];;) kept.push(new Uint8Array(1 << 26).fill(1))")
    done = fndiff(*RUN, "--timeout", "120", write_cases({"hog": hog, "fine": "a => a"}), *need("node"))
    assert done.verdicts == {"hog": "crash", "fine": "pass"}
    assert done.by_case["hog"]["kind"] == "memory"
