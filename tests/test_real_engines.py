"""The corpus on real engines."""

import json
import re
import shlex
import shutil
from collections import defaultdict
from pathlib import Path

import pytest
from conftest import ROOT, faulty_node, need, script, write_cases, write_engines, wrong_text

from harness.corpus.topics import TOPICS

JSONL = ("--format", "jsonl")


@pytest.mark.slow
def test_the_three_big_engines_never_all_disagree_with_the_oracle(fndiff):
    done = fndiff("run", "--full", *need("node", "spidermonkey", "jsc"), *JSONL)
    failures, verdicts = defaultdict(set), defaultdict(int)
    for record in done.records:
        verdicts[record["verdict"]] += 1
        if record["verdict"] in ("fail", "crash", "timeout"):
            failures[record["case"]].add(record["engine"])
    # All three are older than the rules of 2022 and 2025 for delegating to an iterator, which a recent engine keeps.
    shared = [case for case, engines in failures.items() if len(engines) == 3]
    assert [
        case for case in shared if not case.startswith(("async-delegation/", "async-generator-resumed/"))
    ] == []
    again = fndiff("run", *(f"--case={case}" for case in shared), *need("spidermonkey-embedded"), *JSONL)
    assert again.verdicts == dict.fromkeys(shared, "pass")
    assert verdicts["pass"] > 150_000
    assert "note:" not in done.err
    assert "jsc" in failures["early-class/static-block-arguments-in-arrow/invalid"]


@pytest.mark.parametrize(
    ("engine", "faults"),
    [
        (
            "quickjs-embedded",
            {
                "bound": "native-syntax",
                "dynamic-parts-that-need-each-other/function/comment": "accepts-invalid",
                "built-in-changed/renamed/method": "native-name",
            },
        ),
        ("boa-embedded", {"class-with-default-constructor": "source-hidden", "report-27": "native-name"}),
    ],
)
@pytest.mark.slow
def test_known_faults_are_found_and_grouped(fndiff, engine, faults):
    done = fndiff("run", *need(engine), *JSONL)
    assert done.code == 1
    assert {case: done.by_case[case]["kind"] for case in faults} == faults
    # The sample of the cases about a value has too few for each fault to tell anything of grouping.
    failures = [item for item in done.records if item["verdict"] == "fail" and item["form"] not in TOPICS]
    assert len({(record["kind"], record["cause"]) for record in failures}) < min(40, len(failures) / 4)


@pytest.mark.parametrize(
    "engine", ["v8-embedded", "spidermonkey-embedded", "d8", "deno", "bun", "hermes", "duktape"]
)
@pytest.mark.slow
def test_every_other_engine_gets_real_verdicts(fndiff, engine):
    verdicts = fndiff("run", *need(engine), *JSONL).verdicts
    assert set(verdicts.values()) <= {"pass", "fail", "unsupported", "disputed"}
    assert verdicts["built-in/Math.abs"] == verdicts["not-callable/object"] == "pass"
    is_modern = engine not in ("hermes", "duktape")
    assert verdicts["report-13"] == ("pass" if is_modern else "fail")
    assert (
        verdicts["static-method"]
        == verdicts["report-38"].replace("fail", "pass")
        == ("pass" if is_modern else "unsupported")
    )


@pytest.mark.parametrize(
    ("engine", "part"), [("jsc", "1/4"), ("d8", "3/16"), ("node", "1/16"), ("quickjs-embedded", "2/16")]
)
@pytest.mark.slow
def test_batch_and_isolated_agree(fndiff, engine, part):
    batch, isolated = (
        fndiff("run", *need(engine), "--shard", part, "--mode", mode, *JSONL)
        for mode in ("batch", "isolated")
    )
    assert len(batch.records) > 120
    assert [record | {"mode": "isolated"} for record in batch.records] == isolated.records


@pytest.mark.parametrize("engine", ["node", "d8", "spidermonkey", "jsc", "quickjs-embedded", "deno"])
def test_both_goals_in_file_mode(fndiff, engine):
    cases = {
        "completion": "0, a => a",
        "subject": {"source": "class K { m() {\r\n} }", "subject": "K.prototype.m"},
        "invalid": "(a, a) => 0",
        "module": {"source": "export default function (a) {}", "goal": "module"},
        "module-subject": {"source": "export const f = () => 0", "goal": "module", "subject": "f"},
        "invalid-module": {"source": "export default function (await) {}", "goal": "module"},
        "surrogate": "() => '\ud800'",
    }
    verdicts = fndiff("run", write_cases(cases), *need(engine), "--mode", "file", *JSONL).verdicts
    assert verdicts == dict.fromkeys(cases, "pass") | {"surrogate": "unsupported"}


def test_a_commonjs_loader_is_not_blamed_for_its_wrapper(fndiff):
    cases = write_cases({"return": "return", "global": "var f = () => 0; Function('return f')()"})
    assert set(fndiff("run", cases, *need("node"), "--mode", "file", *JSONL).verdicts.values()) == {
        "unsupported"
    }
    assert set(fndiff("run", cases, *need("node"), *JSONL).verdicts.values()) == {"pass"}


@pytest.mark.parametrize("mode", ["batch", "file"])
def test_a_module_that_exports_then_is_not_blamed_on_the_engine(fndiff, mode):
    sources = {
        "declared": "export default function f() {} export function then() {}",
        "renamed": "function f(give) { give(1); } export { f as default, f as 'then' }",
        "only-named-so": "export default function then() {}",
    }
    cases = write_cases({name: {"source": source, "goal": "module"} for name, source in sources.items()})
    verdicts = fndiff("run", cases, *need("node"), "--mode", mode, *JSONL).verdicts
    assert verdicts == {"declared": "unsupported", "renamed": "unsupported", "only-named-so": "pass"}


def test_what_an_older_engine_lacks_is_no_failure(fndiff):
    cases = {
        "regexp": "() => /(?<a>.)|(?<a>.)/",
        "import": "() => import('a', { with: {} })",
        "symbol": "({ [Symbol.dispose]() {} })[Symbol.dispose]",  # node 20 has a symbol of its own there
    }
    done = fndiff("run", write_cases(cases), *need("node", "spidermonkey", "v8-embedded"), *JSONL)
    assert done.code == 0
    assert {record["verdict"] for record in done.records if record["engine"] == "v8-embedded"} == {"pass"}


def test_a_case_that_passes_by_a_slip_gets_a_note(fndiff):
    cases = {
        "no-subject": "function f(a) {}",
        "no-goal": "export default function () {}",
        "no-expand": "(<<form>>)",
        "typo": {"source": "functon f() {}", "subject": "f"},
        "invalid": "(a, a) => 0",
        "pinned": {"source": "function f(a) {}", "expect": {"throws": "TypeError"}},
    }
    done = fndiff("run", write_cases(cases), "-e", "quickjs-embedded", *JSONL)
    assert (done.code, set(done.verdicts.values())) == (0, {"pass"})
    notes = dict(re.findall(r"note: cases.yaml:\d+: case `(.*?)`: (.*)", done.err))
    assert list(notes) == ["no-subject", "no-goal", "no-expand", "typo"]
    for note, hint in zip(notes.values(), ("`subject`", "`goal: module`", "`expand`", "never"), strict=True):
        assert hint in note


def test_an_engine_that_was_judged_on_nothing_gets_a_note(fndiff):
    done = fndiff("run", write_cases({"arrow": "a => a"}), *need("duktape", "node"))
    assert re.findall(r"note: (\w+) was judged on no case", done.err) == ["duktape"]


def test_only_file_mode_shows_buns_reprinting(fndiff):
    arguments = ("run", *need("bun"), "--case", "declaration/function/constants", *JSONL)
    assert fndiff(*arguments).records[0]["verdict"] == "pass"
    record = fndiff(*arguments, "--mode", "file").records[0]
    assert (record["kind"], record["cause"]) == ("reprinted", "constants folded")


def test_text_output_and_its_command(fndiff):
    cases = write_cases({"it's bound; $(x)": "(function f(){}).bind()", "fine": "a => a"}, "my cases.yaml")
    done = fndiff("run", cases, "-e", "quickjs-embedded", "-e", "v8-embedded", "--exit-zero", "-v")
    assert done.code == 0
    assert "my cases 1/2 ok" in " ".join(done.out.split())
    assert "actual   function bound f() {\u27e8LF\u27e9" in done.out
    assert "#sec-function.prototype.tostring" in done.out
    assert {path.name for path in Path("results/latest").iterdir()} == {
        "run.json",
        "results.jsonl",
        "report.html",
    }
    assert json.loads(Path("results/latest/run.json").read_text())["complete"]
    command = shlex.split(next(line for line in done.out.splitlines() if "rerun" in line))
    assert fndiff(*command[2:], *JSONL).verdicts == {"it's bound; $(x)": "fail"}


def test_engines_are_found_in_jsvus_folder_and_identified_by_probe(fndiff, tmp_path):
    need("jsc", "node")
    found = {
        record["engine"]: record for record in fndiff("engines", "-e", "jsc", "-e", "node", *JSONL).records
    }
    (tmp_path / ".jsvu" / "bin").mkdir(parents=True)
    wrapper = script(".jsvu/bin/javascriptcore", f'exec {found["jsc"]["path"]} "$@"')
    script(".jsvu/bin/sm", f'exec {found["node"]["path"]} "$@"')
    records = fndiff(
        "engines", "-e", "jsc", "-e", "spidermonkey", *JSONL, env={"HOME": str(tmp_path), "PATH": ""}
    )
    assert records.records[0]["path"] == wrapper
    assert "is another engine" in records.records[1]["problem"]


def test_a_stranger_on_path_does_not_hide_an_engine_in_esvus_folder(fndiff, tmp_path):
    need("jsc")
    for folder in ("first", "data/.esvu/bin"):
        Path(folder).mkdir(parents=True)
    script("first/jsc", "echo 'something else'")
    real = script("data/.esvu/bin/jsc", f'exec {shutil.which("jsc")} "$@"')
    places = {"PATH": str(tmp_path / "first"), "XDG_DATA_HOME": str(tmp_path / "data"), "HOME": str(tmp_path)}
    assert fndiff("engines", "-e", "jsc", *JSONL, env=places).records[0]["path"] == real


def test_a_user_adds_an_engine_and_a_variant_without_python(fndiff):
    need("node", "duktape")
    engines = {"eager": {"extends": "node", "flags": ["--no-lazy"]}, "mine": {"executable": "duk"}}
    done = fndiff(
        "run", write_cases({"a": "Math.abs"}), *write_engines(engines), "-e", "eager", "-e", "mine", *JSONL
    )
    assert [(record["engine"], record["verdict"]) for record in done.records] == [
        ("eager", "pass"),
        ("mine", "pass"),
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-e", "nod"], "did you mean `node`"),
        (["-e", "qjs"], "write -e quickjs\n"),
        (["-e", "build/qjs"], "write -e quickjs=build/qjs"),
        (["-e", "build/mine"], "write -e NAME=build/mine, where NAME is one of node"),
        (["-e", "node=/no/such"], "not an executable file"),
        (["-k", "no such case"], "no case selected"),
        (["--case", "nope"], "there is no case `nope`"),
        (["missing.yaml"], "no such file"),
        (["--baseline", "missing.yaml"], "no such baseline"),
    ],
)
def test_a_broken_run_exits_2_even_with_exit_zero(fndiff, arguments, cause):
    done = fndiff("run", "--exit-zero", *arguments)
    assert done.code == 2
    assert cause in done.err


LATER_LIFE = ("after-a-collection/function", "from-another-realm/function", "in-a-worker/function")


def test_later_life_is_judged_wherever_the_entry_says_how(fndiff):
    able = ("d8", "deno", "jsc", "node", "spidermonkey")
    done = fndiff("run", ROOT / "cases" / "later-life.yaml", *need(*able, "v8-embedded"), *JSONL)
    verdicts = {(record["engine"], record["case"]): record["verdict"] for record in done.records}
    assert {verdict for (engine, _), verdict in verdicts.items() if engine in able} == {"pass"}
    assert {verdicts["v8-embedded", case] for case in LATER_LIFE} == {"unsupported"}
    assert verdicts["v8-embedded", "after-running-hot/function"] == "pass"


def test_a_collection_really_flushes_bytecode(fndiff):
    need("d8")
    source = """
        Math.random();  // so that the oracle stops before V8's own syntax
        var f = function (a) { return a + 1; }, isInterpreted = Function("f", "return !!(%GetOptimizationStatus(f) & 128)");
        f(1); var before = isInterpreted(f); $fndiff.collect(); [before, isInterpreted(f)].join()
    """
    cases = write_cases({"flushed": {"source": source, "expect": {"value": "true,false"}}})
    engines = write_engines({name: {"flags": ["--allow-natives-syntax"]} for name in ("d8", "node")})
    records = fndiff("run", cases, *engines, *need("d8", "node"), *JSONL).records
    assert [record["actual"] for record in records] == [{"value": "true,false"}] * 2


def test_text_that_is_lost_in_a_collection_is_found(fndiff):
    patch = "const v8 = require('v8'), set = v8.setFlagsFromString; let lost; v8.setFlagsFromString = flag => { lost = true; set(flag); };"
    engine = faulty_node(patch + wrong_text("lost ? '' : text"))
    cases = [word for case in ("after-running-hot/function", LATER_LIFE[0]) for word in ("--case", case)]
    assert list(fndiff("run", *cases, *engine, *JSONL).verdicts.values()) == ["pass", "fail"]


@pytest.mark.parametrize(("case", "reason"), [("handler/plain", "ECMA-262 alone"), (LATER_LIFE[0], "driver")])
def test_a_case_that_needs_a_host_is_no_test262_test(fndiff, case, reason):
    done = fndiff("export", "--case", case, "--out", "suite")
    assert done.code == 2
    assert reason in done.err
