"""Cases that reach an engine inside the driver's file: through a compile step, or for want of eval."""

import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

import pytest
from conftest import ROOT, need, script, tool, write_cases, write_engines

from harness.judge import compare
from harness.judge.reprints import judge_reprinted
from harness.language.parser import parse
from harness.language.scopes import free_names
from harness.oracle.expectation import Expectation
from harness.pipeline.setup import Setup
from harness.report.wording.causes import cause_of
from harness.runner.observation import FunctionSeen, Parsed, ValueSeen
from harness.runner.program import VALUE, Measure, Program, Way

JSONL = ("--format", "jsonl")
COPY = ["cp", "{input}", "{output}"]


def step(body, base="d8", **keys):
    """An engine `built`, whose step is a shell script with the input in $1 and the output in $2."""
    need(base)
    entry = {"extends": base, "compile": [script("step", body), "{input}", "{output}"]} | keys
    return [*write_engines({"built": entry}), "-e", "built"]


@pytest.mark.slow
def test_a_step_that_changes_nothing_changes_no_verdict_and_takes_many_cases_at_once(fndiff):
    part = ("--shard", "1/20", "-j1", *JSONL)
    plain = fndiff("run", *need("spidermonkey"), "--mode", "file", *part)
    built = fndiff(
        "run", *step('cp "$1" "$2"; grep -c "fndiff.value = " "$1" >>"$0.count"; :', "spidermonkey"), *part
    )
    cases = list(plain.verdicts)
    assert "pass" in {record["verdict"] for record in built.records if record["goal"] == "module"}
    assert len(cases) > 100
    assert [(built.verdicts[case], built.by_case[case]["kind"]) for case in cases] == [
        (plain.verdicts[case], plain.by_case[case]["kind"]) for case in cases
    ]
    assert max(map(int, Path("step.count").read_text().split())) > 30


def test_each_way_in_which_a_step_goes_wrong_is_pinned_on_its_case(fndiff):
    engine = step("""
        grep -q REFUSE "$1" && { echo "$1:3:1: error: no REFUSE here" >&2; exit 1; }
        grep -q ABORT "$1" && kill -ABRT $$
        grep -q FORGET "$1" && exit 0
        sed 's|/[*]LOST[*]/||; s|(cured, cured)|(cured)|; s|NEW_WORD|arrow|; s|LATER => 0|LATER => 0; null.a|' "$1" >"$2"
    """)
    cases = {
        "first": "a => a",
        "refused": "REFUSE => 0",
        "aborted": "ABORT => 0",
        "forgotten": "FORGET => 0",
        "changed": "a => /*LOST*/a",
        "throws": "LATER => 0",
        "invalid": "(a, a) => 0",
        "invalid-and-refused": "(REFUSE, REFUSE) => 0",
        "cured": "(cured, cured) => 0",
        "global": "var f = () => 0; Function('return f')()",
        "global-and-throws": "let f = 1; Function('return f')()()",
        "hides-a-built-in": "let Object = () => 0; Function('return Object')()",
        "hashbang": "#!a\n'use strict'; (function () { return this || (a => a); })()",
    }
    done = fndiff("run", write_cases(cases), *engine, *JSONL)
    assert {case: record["kind"] or record["verdict"] for case, record in done.by_case.items()} == {
        **dict.fromkeys(cases, "pass"),
        "refused": "rejects-valid",
        "aborted": "signal",
        "forgotten": "exit",
        "changed": "reprinted",
        "throws": "wrong-error",
        "cured": "accepts-invalid",
        "hides-a-built-in": "unsupported",
    }
    assert done.by_case["refused"]["actual"]["message"] == "the compile step: no REFUSE here"
    assert "wrote no output in the compile step" in done.by_case["forgotten"]["cause"]


BREAKDOWNS = {
    "SLIP": "node -e 'null.a'",
    "WARNED": """echo "$1:1:1: note" >&2; node -e 'null.a'""",
    "MISSING": """node -e 'require("./absent")'""",
    "THROWN": "node -e 'throw 1'",
    "CONFIG": """node -e 'JSON.parse("{")'""",
    "PYTHON": f"{sys.executable} -c '[][0]'",
    "GO": r"printf 'panic: nil map\n\ngoroutine 1 [running]:\n' >&2; exit 2",
    "RUST": """echo "thread 'main' panicked at src/main.rs:2:5:" >&2; exit 1""",
    "MEMORY": "echo 'tool: out of memory' >&2; exit 1",
}
REFUSALS = {
    "PLAIN": "echo 'error: no' >&2; exit 1",
    "SILENT": "exit 1",
    "SYNTAX": """node -e 'throw new SyntaxError("no")'""",
    "QUOTING": r"printf 'error: no\npanic: a label\n^\n' >&2; exit 1",
}


def test_a_tools_own_breakdown_is_a_crash_and_no_refusal(fndiff):
    need("node")
    faults = BREAKDOWNS | REFUSALS
    lines = [f'grep -q {word}_ "$1" && {{ {command}; exit $?; }}' for word, command in faults.items()]
    engine = step("\n".join([*lines, 'cp "$1" "$2"']))
    cases = {word.lower(): f"({word}_, {word}_) => 0" for word in faults}
    done = fndiff("run", write_cases(cases | {"valid": "SLIP_ => 0"}), *engine, *JSONL)
    assert done.verdicts == {
        **{word.lower(): "crash" for word in [*BREAKDOWNS, "valid"]},
        **{word.lower(): "pass" for word in REFUSALS},
    }


@pytest.mark.parametrize("name", ["esbuild", "terser", "node-code-cache", "hermesc"])
@pytest.mark.slow
def test_a_real_tools_refusal_is_no_crash(fndiff, name):
    _, engine = tool(name) if name in ("esbuild", "terser") else need(name)
    sources = ["a b /*\nTypeError: a */", "(function () { break a; })"]
    with Setup([engine]).start([]) as examiner:
        programs = [Program(Way.FILE, text, needs_top_level=True) for text in sources]
        observations = examiner.runner(examiner.engines[0]).observe(programs)
    assert [observation.error for observation in observations] == ["SyntaxError"] * 2


def test_what_is_printed_at_every_start_is_no_cases_error(fndiff):
    need("d8")
    noise = 'echo "Error: unrecognized flag, in process $$" >&2'
    tool = script("step", f'{noise}; grep -q REFUSE "$1" && {{ echo "error: no" >&2; exit 1; }}; sed s/CURED// "$1" >"$2"')  # fmt: skip
    shell = script("shell", f"""{noise}; for file; do :; done
        grep -qs VANISH "$file" && exit 1
        grep -qs WARN "$file" && echo "Error: only a warning"
        exec d8 "$@"
    """)  # fmt: skip
    write_engines({"built": {"extends": "d8", "compile": [tool, "{input}", "{output}"]}})
    with Setup([f"built={shell}"], [Path("engines.yaml")]).start([]) as examiner:
        refused, invalid, cured, vanished, thrown = examiner.runner(examiner.engines[0]).observe(
            [
                Program(Way.FILE, text, measures=(Measure.ONLY_PARSED,))
                for text in ("REFUSE", "a b", "0 CURED", "VANISH")
            ]
            + [Program(Way.FILE, "null.WARN", needs_top_level=True)]
        )
    assert refused.message == "the compile step: no"
    assert (invalid.error, cured, thrown.error) == ("SyntaxError", Parsed(), "TypeError")
    assert vanished.death.kind == "exit"


def test_asm_js_goes_through_the_code_cache(fndiff):
    cases = write_cases({"asm": '(function () { "use asm"; function f() {} return f; })'})
    assert fndiff("run", cases, *need("node-code-cache"), *JSONL).verdicts == {"asm": "pass"}


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"compile": ["false", "{input}", "{output}"]}, "exited with status 1 in the compile step"),
        ({"compile": ["true", "{input}", "{output}"]}, "wrote no output"),
        ({"compile": ["no-such-tool", "{input}", "{output}"]}, "with no-such-tool"),
        ({"compile": ["cp", "{input}"]}, "must hold `{input}` and `{output}`"),
        ({"compile": "cp {input} {output}"}, "is a list of arguments"),
        ({"compile": COPY, "renames": True}, "`renames` needs `reprints: true`"),
    ],
)
def test_a_step_that_never_works_is_exit_2(fndiff, keys, cause):
    need("d8")
    done = fndiff("check", "(a, a) => 0", *write_engines({"built": {"extends": "d8"} | keys}), "-e", "built")
    assert done.code == 2
    assert cause in done.err


def test_the_probes_go_through_the_step(fndiff):
    lowers = step("""sed 's/2 [*][*] 2/Math.pow(2, 2)/; s/null ?? 1/1/' "$1" >"$2" """, "duktape")
    bare, built = fndiff("engines", "-e", "duktape", *lowers, *JSONL).records
    assert set(bare["lacks"]) - set(built["lacks"]) >= {"nullish"}
    assert "classes" in built["lacks"]


def test_the_code_cache_sees_a_loss_of_source_that_eval_hides(fndiff):
    need("node")
    # As tools do that ship bytecode alone: V8 checks only the length of the source.
    honest = (ROOT / "templates" / "code-cache.cjs").read_text()
    Path("blank.cjs").write_text(honest.replace("{ source, cachedData:", "{ source: ' '.repeat(source.length), cachedData:"))  # fmt: skip
    blank = {"extends": "node-code-cache", "compile": ["{engine}", "{here}/blank.cjs", "{input}", "{output}"]}
    engines = (*write_engines({"blank": blank}), "-e", "blank", "-e", "node-code-cache", *JSONL)
    for source, verdict in [("(function f(a) { /**/ })", "fail"), ("(0, eval)('a => a')", "pass")]:
        records = fndiff("check", source, *engines).records
        assert [record["verdict"] for record in records] == [verdict, "pass"]


def test_a_module_goes_through_the_code_cache(fndiff):
    cases = write_cases({"module": {"source": "export default function (a) {}", "goal": "module"}})
    assert fndiff("run", cases, *need("node-code-cache"), *JSONL).verdicts == {"module": "pass"}


@pytest.mark.slow
def test_hermesc_compiles_the_case_itself(fndiff):
    need("hermesc")
    renames = step('''sed 's/function planted/function other/' "$1" >"$1.js"; hermesc -emit-binary -out "$2" "$1.js"''', "hermesc")  # fmt: skip
    cases = write_cases(
        {"file": "(function planted() {})", "eval": "(0, eval)('(function pla' + 'nted() {})')"}
    )
    records = fndiff("run", cases, *renames, "-e", "hermesc", *JSONL).records
    assert [record["actual"]["name"] for record in records] == ["other", "planted", "planted", "planted"]


@pytest.mark.parametrize(
    ("form", "before", "after", "cause"),
    [
        ("function", "function f({ a }) { return a; }", "function({a:n}){try{}catch(t){x:for(let e of t)break x}return n}", None),
        ("arrow", "() => captured", "()=>captured2", None),
        ("arrow", "() => captured", "()=>another", "the new free name `another`"),
        ("arrow", "() => super.m()", "()=>super.m()", None),
        ("method", "#m() { return this.#long; }", "#t(){return this.#s}", None),
        ("class", "class K { m() { K } }", "class t{m(){t,Object}}", None),
        ("arrow", "() => captured", "()=>n(t)", "new free names"),
        ("method", "m() { return 1; }", "m(){return helper(1)}", "the new free name `helper`"),
        ("method", "m() { return 1; }", "()=>1", "not the function's own form"),
        ("class", "class K {}", "function K(){}", "not the function's own form"),
        ("async function", "async function f() {}", "function f(){}", "not the function's own form"),
        ("function", "function f() {}", "function f(){", "not the function's own form"),
        ("function", "function f() {}", "function f(){},g()", "not the function's own form"),
        ("function", "function f() {}", "", "a placeholder"),
        ("function", "function f() {}", "function f() { [native code] }", "a NativeFunction"),
    ],
)  # fmt: skip
def test_the_rule_for_reprinted_text(form, before, after, cause):
    actual = FunctionSeen(after)
    judgement = judge_reprinted(
        Expectation(before, form=form),
        actual,
        lambda expected, actual: compare.judge(expected, actual, before),
    )
    assert judgement.verdict == ("fail" if cause else "pass")
    assert (cause or "") in cause_of(judgement)


def test_a_name_must_be_kept_unless_the_tool_renames():
    expected, actual = Expectation("function f() {}", name="f", form="function"), FunctionSeen("function g(){}", "g")  # fmt: skip

    def outcome(expected, actual, **freedom):
        judgement = judge_reprinted(expected, actual, partial(compare.judge, source=""), **freedom)
        return judgement.kind or judgement.verdict

    assert (outcome(expected, actual), outcome(expected, actual, renames=True)) == ("name", "pass")
    assert outcome(expected, actual, lowers=True) == "name"
    assert outcome(replace(expected, text=None), actual, renames=True) == "unsupported"
    expected = Expectation("() => captured", form="arrow")
    assert outcome(expected, FunctionSeen("()=>n")) == "reprinted"
    assert outcome(expected, FunctionSeen("()=>n"), renames=True) == "pass"
    assert outcome(expected, FunctionSeen("()=>n(t)"), renames=True) == "reprinted"
    assert outcome(expected, FunctionSeen("function () { return n(t); }"), lowers=True) == "pass"


@pytest.mark.parametrize(
    ("source", "names"),
    [
        ("(function f(a, { b = c }, ...d) { return [f, a, b, d, e.g, { h, i: 1, [j]: 1 }, arguments]; })", "cehj"),
        ("() => { { let a; var b; function c() {} } a; b; c; }", "a"),
        ("() => { for (const a of b) a; switch (c) { case 1: let d; default: d; } (function e() {}); e; }", "bce"),
        ("(class A extends B { c = A; static { var d; } e() { d; new.target; } })", "Bd"),
    ],
)  # fmt: skip
def test_free_names(source, names):
    assert free_names(parse(source)) == set(names)


def test_njs_gets_its_cases_as_files(fndiff):
    cases = {
        "plain": "(function f(a, b) {})",
        "invalid": "(function () { return a b; })",
        "eval": "eval('a => a')",
    }
    done = fndiff("run", write_cases(cases), *need("njs"), *JSONL)
    assert done.verdicts == {"plain": "fail", "invalid": "pass", "eval": "unsupported"}
    assert done.by_case["plain"]["actual"] == {"text": "[object Function]", "name": "f", "length": 2, "prototype": True}  # fmt: skip


def test_any_engine_without_eval_does(fndiff):
    need("d8")
    engines = write_engines(
        {"strict": {"extends": "d8", "flags": ["--disallow-code-generation-from-strings"]}}
    )
    cases = write_cases({"plain": "a => a", "dynamic": "Function('a')", "eval": "eval('a => a')"})
    verdicts = fndiff("run", cases, *engines, "-e", "strict", *JSONL).verdicts
    assert verdicts == {"plain": "pass", "dynamic": "unsupported", "eval": "unsupported"}


def test_an_engine_without_a_loader_has_a_file_mode(fndiff):
    cases = write_cases({"built-in": "Math.abs", "own": "(function f() {})"})
    verdicts = fndiff("run", cases, *need("duktape"), "--mode", "file", *JSONL).verdicts
    assert verdicts == {"built-in": "pass", "own": "fail"}


def test_several_programs_share_one_step_and_one_realm(fndiff, tmp_path):
    step('grep -q REFUSE "$1" && { echo "error: no" >&2; exit 1; }; sed s/before/after/ "$1" >"$2"', "node")
    with Setup(["built"], [Path("engines.yaml")]).start([]) as examiner:

        def attempt(way, text):
            first, last = (
                Program(Way.SCRIPT, "globalThis.seen = 'a'"),
                Program(Way.SCRIPT, "seen", measures=VALUE),
            )
            programs = [first, Program(way, text), last]
            return examiner.executor(examiner.engines[0]).attempt(programs, lingers_in=tmp_path).observations

        assert attempt(Way.FILE, "seen += 'before'")[2] == ValueSeen("aafter")
        assert attempt(Way.FILE, "REFUSE")[1].message == "the compile step: no"
        assert attempt(Way.MODULE_FILE, "null.a")[1].error == "TypeError"


@pytest.mark.parametrize("base", ["v8-embedded", "chromium"])
def test_an_engine_with_a_shell_of_ours_takes_a_step_too(fndiff, base):
    need(base)
    engines = write_engines({"built": {"extends": base, "compile": COPY}})
    source = "export default (a, a) => 0" if base == "chromium" else "(a, a) => 0"
    goal = "module" if base == "chromium" else "script"
    (record,) = fndiff("check", write_cases({"a": {"source": source, "goal": goal}}), *engines, "-e", "built", *JSONL).records  # fmt: skip
    assert (record["verdict"], record["actual"]["throws"]) == ("pass", "SyntaxError")


@pytest.mark.parametrize("base", ["d8", "deno", "duktape", "hermes", "jsc", "node", "spidermonkey"])
def test_each_shells_report_of_an_uncaught_error_is_understood(fndiff, base):
    step('sed s/CURED// "$1" >"$2"', base)
    guarded = [f"$fndiff.parsed(); a {word} = 1" for word in ("b", "CURED")]
    with Setup(["built"], [Path("engines.yaml")]).start([]) as examiner:
        invalid, cured, thrown = examiner.runner(examiner.engines[0]).observe(
            [
                *(Program(Way.FILE, text, measures=(Measure.ONLY_PARSED,)) for text in guarded),
                Program(Way.FILE, "null.a", needs_top_level=True),
            ]
        )
    assert (invalid.error, cured) == ("SyntaxError", Parsed())
    assert (thrown.error, thrown.stage) == ("TypeError", "evaluate")
