"""Cases about a primitive: the oracle's answers, pins, verdicts, and the commands that take them."""

import re
import subprocess
from pathlib import Path

import pytest
import yaml
from conftest import faulty_node, need, write_cases

from harness.api import CannotJudge
from harness.corpus.case import Case
from harness.hunt.generate import generate
from harness.judge.compare import judge
from harness.language.functions import functions_in
from harness.language.parser import parse
from harness.language.tree import walk
from harness.oracle.derive import derive, survey
from harness.oracle.function_object import own_keys
from harness.report.wording.causes import cause_of
from harness.runner.observation import ValueSeen

JSONL = ("--format", "jsonl")
KEYS = "Object.getOwnPropertyNames"


def expected(source, about="value"):
    return derive(Case("case", source, about=about)).expectation


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("-0", {"js": "-0"}),
        ("void 0", {"js": "undefined"}),
        ("1n", {"js": "1n"}),
        ("null", None),
        (
            f"{KEYS}(class {{ static f; static m() {{}} static 1() {{}} }}).join()",
            "1,length,name,prototype,m,f",
        ),
        ("Object.keys(class { static f; static m() {} }).join()", "f"),
        ("(() => {}).hasOwnProperty('caller')", False),
        ("try { (class {}).caller } catch (e) { e.name }", "TypeError"),
        ("(function () { return typeof this + this.valueOf(); }).call(1)", "object1"),
        ("(function (a) { a = 2; return arguments[0]; })(1)", 2),
        ("(function (a, b = 0) { a = 2; return arguments[0]; })(1)", 1),
        ("(function (a, a) { a = 3; return '' + arguments[0] + arguments[1]; })(1, 2)", "13"),
        ("(function (a) { Object.freeze(arguments); a = 2; return arguments[0]; })(1)", 1),
        ("(function (a, f = () => a) { var a = 2; return f(); })(1)", 1),
        ("(function (a) { { function a() {} } return a; })(1)", 1),
        ("(function () { eval('var a'); return delete a; })()", True),
        ("try { (function (a = eval('var a')) {})() } catch (e) { e.name }", "SyntaxError"),
        ("({ __proto__: { p: 1 }, m() { return eval('super.p'); } }).m()", 1),
        (
            "try { ({ m() { (function () { eval('super.p'); })(); } }).m() } catch (e) { e.name }",
            "SyntaxError",
        ),
        (
            "try { (function () { eval('new.target}); (function () {'); })() } catch (e) { e.name }",
            "SyntaxError",
        ),
        ("var t = ''; (function* (a = t += 'bound') { t += ' and run'; })(); t", "bound"),
        ("var t = ''; { using a = { [Symbol.dispose]() { t += 'b'; } }; t += 'a'; } t", "ab"),
    ],
)
def test_the_oracle_derives(source, value):
    assert expected(source).to_json() == {"value": value}


@pytest.mark.parametrize(
    ("body", "is_tail"),
    [
        ("return f(n - 1)", True),
        ("switch (0) { default: return 0, n && f(n - 1) }", True),
        ("try { throw 0 } catch { return f(n - 1) }", True),
        ("try { return f(n - 1) } catch {}", False),
        ("try { throw 0 } catch { return f(n - 1) } finally {}", False),
        ("return f(n - 1) || 0", False),
        ("using r = null; return f(n - 1)", False),
        ("return eval('f(n - 1)')", False),
    ],
)
def test_only_tail_calls_may_go_deep(body, is_tail):
    source = f"function f(n) {{ 'use strict'; if (!n) return 'done'; {body} }} f(1e6)"
    if is_tail:
        derivation = derive(Case("case", source, about="tail-call"))
        assert (derivation.expectation.value, "tail-calls" in derivation.footprint.needs) == ('"done"', True)
    for deep in [source.replace("'use strict';", "")] + [source] * (not is_tail):
        with pytest.raises(CannotJudge, match="size of the stack"):
            expected(deep, "tail-call")


def test_tail_calls_are_probed(fndiff):
    cases = (
        "--case",
        "tail-position/return/function/plain",
        "--case",
        "not-a-tail-position/try/arrow/throws/strict",
    )
    done = fndiff("run", *cases, *need("node", "jsc", "boa-embedded"), *JSONL)
    verdicts = [record["verdict"] for record in done.records]
    assert (verdicts, "note:" in done.err) == (["unsupported", "pass", "unsupported", *["pass"] * 3], False)


@pytest.mark.parametrize(
    ("source", "keys"),
    [
        ("function* g() {}", ["length", "name", "prototype"]),
        ("async () => {}", ["length", "name"]),
        (
            "class K { static f = 0; static name() {} static 2() {} static #p; m() {} }",
            ["2", "length", "name", "prototype", "f"],
        ),
        ("class K { static { this.x = 0; } }", None),
    ],
)
def test_own_keys_from_the_tree(source, keys):
    assert own_keys(functions_in(walk(parse(source)), source)[0]) == keys


@pytest.mark.parametrize(
    ("source", "actual", "cause"),
    [
        (f"{KEYS}(function () {{}}).join()", "length,name,arguments,caller,prototype,fileName", None),
        (f"{KEYS}(function () {{}}).join()", "prototype,length,name", "has `prototype` before `length`"),
        (f"{KEYS}(() => {{}}).join()", "length,name,caller", "has `caller`"),
        (f"{KEYS}(() => {{}}).join()", "length", "lacks `name`"),
        (f"var f = () => {{}}; f.x = 0; delete f.x; {KEYS}(f).join()", "length,name,x", "has `x`"),
        (f"{KEYS}({{ a: 0 }}).join()", "a,b", "is `a,b`, not `a`"),
        ("true", 1, "is `1`, not `true`"),
        ("1e21", 10**21, None),
        ("'a=1;b=2;'", "a=1;b=3;", "gives a wrong value for `b`"),
        ("'a=1;b=2;'", "a=1;threw=TypeError;", "throws TypeError before `b`"),
        ("'a=1;b=2;'", "b=2;a=1;", "comes to `b` in the place of `a`"),
        ("null.p", 0, "throws nothing instead of TypeError for a property of null or undefined"),
    ],
)
def test_diagnosis(source, actual, cause):
    found = judge(expected(source), ValueSeen(actual), source)
    assert cause_of(found).endswith(f" {cause}") if cause else found.verdict == "pass"


def test_a_block_function_named_arguments_is_disputed():
    assert (
        "issues/991"
        in expected("(function () { { function arguments() {} } return typeof arguments; })()").disputed
    )


def test_pins(fndiff):
    pins = {
        "1": 1,
        "'1'": "1",
        "null": None,
        "void 0": {"js": "undefined"},
        "'undefined'": "undefined",
        "1 < 2": True,
    }
    unknown = "Math.random();"  # which keeps the oracle from an answer of its own
    cases = {f"{unknown} {source}": {"expect": {"value": value}} for source, value in pins.items()}
    cases |= {
        f"{unknown} (function f(a) {{}})": {"expect": {"name": "f"}},
        f"{unknown} a => a": {"expect": {"length": 1}},
    }
    wrong = {f"{unknown} +1": {"expect": {"value": True}}, f"{unknown} b => b": {"expect": {"length": 2}}}
    file = write_cases({source: {"source": source} | keys for source, keys in (cases | wrong).items()})
    records = fndiff("run", file, "-e", "v8-embedded", *JSONL).records
    assert [record["kind"] for record in records] == [None] * len(cases) + ["value", "length"]


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ({"source": "1", "expect": {"value": 2}}, "contradicts the oracle"),
        ({"source": "1", "expect": {"value": 1, "name": "f"}}, "`value` stands alone"),
        ({"source": "() => 0", "about": "this"}, "its subject is no primitive"),
        ({"source": "1", "about": "that"}, "`about` must be one of value, own-keys"),
        ({"source": "1", "about": "this", "expect": {"name": "f"}}, "can pin only `value` or `throws`"),
    ],
)
def test_slips_are_input_errors(fndiff, case, message):
    done = fndiff("oracle", write_cases({"case": case}))
    assert (done.code, message in done.err) == (2, True), done.err


def test_a_fault_goes_through_check_baseline_export_and_reduce(fndiff):
    engine, case = need("spidermonkey"), "own-keys/named-function/fresh"
    shown = fndiff("check", "Reflect.ownKeys(function () {}).join()", *engine, "-e", "v8-embedded").out
    assert "FAIL own-keys: the list of own keys has `prototype` before `length`" in shown
    assert '"length,name,prototype"' in shown and "v8-embedded: pass" in shown

    run = ("run", "--case", case, *engine, "--baseline", "known.yaml")
    fndiff(*run, "--update-baseline")
    assert fndiff(*run).code == 0

    assert fndiff("export", "--case", case, *engine, "--out", "out").code == 0
    (test,), (report,) = Path("out").glob("*.js"), Path("out").glob("*.md")
    Path("reproduction.js").write_text(re.findall(r"```js\n(.*?)\n```", report.read_text(), re.DOTALL)[-1])
    assert subprocess.check_output(["js102", "reproduction.js"], text=True) == '"prototype,length,name"\n'
    assert [
        subprocess.run([shell, test], capture_output=True).returncode == 0 for shell in ("js102", "jsc")
    ] == [False, True]

    (small,) = yaml.safe_load(fndiff("reduce", case, *engine).out)["cases"]
    assert (small["about"], len(small["source"]) < 80) == ("own-keys", True)


def lists_length(case):
    return case.about == "own-keys" and (survey(case).expectation.value or "").startswith('"length,')


def test_a_hunt_finds_a_planted_fault_in_the_object(fndiff):
    assert {generate(0, number).about for number in range(200)} >= {None, "own-keys", "scope", "construct"}
    patch = f"const names = {KEYS}; {KEYS} = o => typeof o === 'function' ? names(o).filter(k => k !== 'length') : names(o);"
    seed = next(seed for seed in range(1000) if lists_length(generate(seed, 3)))
    fndiff("hunt", "--seed", seed, "--count", "4", *faulty_node(patch), "--out", "out", "-j", "1")
    saved = [yaml.safe_load(path.read_text())["cases"][0] for path in Path("out/cases").iterdir()]
    assert any("lacks `length`" in case["description"] and case["about"] == "own-keys" for case in saved)


def test_check_takes_a_topic(fndiff):
    done = fndiff(
        "check",
        "--about",
        "scope",
        "(function (a, f = () => a) { a = 2; return f(); })(1)",
        "-e",
        "quickjs-embedded",
        *JSONL,
    )
    (record,) = done.records
    assert (done.code, record["kind"], record["expected"], record["actual"]) == (
        1,
        "scope",
        {"value": 2},
        {"value": 1},
    )
    assert fndiff("check", "--about", "value", "() => 0", "-e", "quickjs-embedded").code == 2


def test_a_case_about_nothing_gets_a_note(fndiff):
    done = fndiff(
        "run", write_cases({"a": {"source": "function f() {}", "about": "this"}}), "-e", "quickjs-embedded"
    )
    assert "tests only for undefined" in done.err
