"""check on a user's script that goes through a build tool."""

from pathlib import Path

import pytest
from conftest import TOOLS, need, npm_package, tool, write_engines
from own_tool import own_tool

BEYOND = "/a/.test('a');\n"
JSONL = ("--format", "jsonl")
WRONG = {"replace": {"wrong": "other"}}

LATER = """
var v = 1, crypto = 2;
function g() { return v; }
async function f() { await 0; console.log(g(), crypto); }
class A { static async *m() { yield g(); } }
f().then(() => A.m().next()).then(step => console.log(step));
setTimeout(() => console.log(v), 0);
"""


def check(fndiff, text, *options):
    Path("a.js").write_text(text)
    return fndiff("check", "a.js", *options)


@pytest.mark.slow
@pytest.mark.parametrize("name", TOOLS)
def test_jobs_and_timers_still_find_the_top_level(fndiff, name):
    done = check(fndiff, LATER, *tool(name))
    assert done.code == 0
    assert "judged 3 printed lines, the ending" in done.out


def test_they_find_it_in_a_typed_script_too(fndiff):
    assert fndiff("check", LATER.replace("crypto", "other"), *own_tool()).code == 0


def test_the_output_runs_as_its_shell_runs_a_file(fndiff):
    engine = own_tool(options={"replace": {"/*HELPER*/": "var helper = 1;"}})
    done = check(fndiff, "/*HELPER*/ console.log(Function('return typeof helper')(), this);", *engine)
    assert done.code == 0
    assert '"undefined" {}' in done.out


def test_renaming_excuses_nothing_after_a_built_ins_name(fndiff):
    engine = own_tool(renames=True, options=WRONG)
    assert check(fndiff, "console.log(TypeError.name); console.log('wrong');", *engine).code == 1


def test_renaming_excuses_an_assertion_beyond_the_oracle(fndiff):
    engine = own_tool(renames=True, options=WRONG)
    text = f"{BEYOND}function wrong() {{}} require('assert').equal(wrong.name, 'wro' + 'ng');"
    done = check(fndiff, text, *engine)
    assert done.code == 2
    assert "the tool renames functions" in done.out


def test_a_tool_may_spell_a_regular_expression_in_another_way(fndiff):
    engine = own_tool(lowers=True, options={"replace": {"/./s": "/[^]/"}})
    assert check(fndiff, f"{BEYOND}console.log(1 + 1); console.log(/./s);", *engine).code == 0


@pytest.mark.parametrize(("spoilt", "code"), [("class extends Object", 0), ("class ", 2)])
def test_a_spoilt_probe_stops_only_a_script_that_the_tool_cannot_take(fndiff, spoilt, code):
    engine = own_tool(options={"replace": {spoilt: "not valid "}})
    done = check(fndiff, "class A { m() { return 1; } } console.log(new A().m());", *engine)
    assert done.code == code
    assert ("lacks classes" in done.out) == bool(code)


def test_a_script_that_reaches_its_host_is_told_how_to_get_a_verdict(fndiff):
    text, engine = "process.title; console.log('wrong'.length, ['wrong']);", own_tool(options=WRONG)
    done = check(fndiff, text, *engine)
    assert done.code == 2
    assert "also name its shell with -e" in " ".join(done.out.split())
    assert check(fndiff, text, *engine, "-e", "node").code == 1


@pytest.mark.slow
def test_a_bundler_is_not_blamed_for_a_module_that_it_cannot_find(fndiff):
    need("node")
    engines = write_engines({"mine": {"extends": "esbuild", "options": {"bundle": True}}})
    text = "require('node:assert').equal(1, 1);"
    assert check(fndiff, text, *engines, "-e", f"mine={npm_package('esbuild')}").code == 2


def test_a_missing_tool_is_asked_for_by_its_own_name(fndiff):
    done = fndiff("check", "a => a", *own_tool(package="no-such-tool"))
    assert "to get it: npm's no-such-tool" in " ".join(done.err.split())


def test_two_entries_for_one_tool_keep_their_own_options(fndiff):
    options = own_tool(options=WRONG)
    Path("more.yaml").write_text("engines: {right: {extends: own, options: {replace: null}}}")
    done = check(
        fndiff, "console.log('wrong');", *options, "--engines-file", "more.yaml", "-e", "right", *JSONL
    )
    assert {item["engine"]: item["verdict"] for item in done.records} == {"own": "fail", "right": "pass"}


@pytest.mark.parametrize(
    ("old", "new", "code"), [("reject", "reject", 0), ("reject", "resolve", 1), ("'a'", "'b'", 1)]
)
def test_a_rejection_must_end_the_output_as_it_ends_the_script(fndiff, old, new, code):
    engine = own_tool(options={"replace": {old: new}})
    assert check(fndiff, "console.log(1 + 1); Promise.reject(new Error('a'));", *engine).code == code


def test_a_file_that_requires_the_script_does_not_run_it_again(fndiff):
    Path("other.js").write_text("require('./a.js');")
    text = "require('fs').appendFileSync('runs', 'x'); require('./other.js');"
    check(fndiff, text, *own_tool())
    assert Path("runs").read_text() == "x"


@pytest.mark.slow
def test_a_bundle_has_the_script_once_though_it_is_imported_in_turn(fndiff):
    need("node")
    Path("other.mjs").write_text("import { v } from './a.mjs'; export const get = () => v;")
    Path("a.mjs").write_text("import { get } from './other.mjs'; export const v = 1; console.log(get());")
    engines = write_engines({"mine": {"extends": "esbuild", "options": {"bundle": True}}})
    assert fndiff("check", "a.mjs", *engines, "-e", f"mine={npm_package('esbuild')}").code == 0


@pytest.mark.parametrize("shown", ["mine.name", "mine"])
def test_a_name_that_changes_beyond_the_oracle_is_seen(fndiff, shown):
    Path("other.mjs").write_text("export const v = 1;")
    Path("a.mjs").write_text(
        f"import {{ v as w }} from './other.mjs'; function mine() {{}} console.log({shown});"
    )
    assert fndiff("check", "a.mjs", *own_tool(options={"replace": {"mine": "mine$1"}})).code == 1


@pytest.mark.parametrize(
    ("expression", "code"),
    [("new TypeError().constructor.name", 1), ("(function* () {}).constructor.name", 2)],
)
def test_lowering_excuses_only_a_script_that_holds_a_hidden_built_in(fndiff, expression, code):
    text = f"(function* () {{}})().next(); console.log({expression}, 'wrong');"
    assert check(fndiff, text, *own_tool(lowers=True, options=WRONG)).code == code


def test_a_pass_of_the_shell_is_no_verdict_on_the_tool(fndiff):
    engine = own_tool(renames=True, options=WRONG)
    assert check(fndiff, "console.log(function wrong() {}.name);", *engine, "-e", "node").code == 2


@pytest.mark.slow
@pytest.mark.parametrize("name", ["terser", "rollup"])
def test_the_last_value_of_a_typed_script_is_not_dropped(fndiff, name):
    done = fndiff("check", "var a = 2; a + 1", *tool(name))
    assert done.code == 0
    assert "judged 1 printed line" in done.out


@pytest.mark.parametrize(
    "text",
    [
        "var wrong; try { wrong(); } catch (e) { console.log(/wr.ng/.test(e.message)); }",
        f"{BEYOND}var wrong; try {{ wrong(); }} catch (e) {{ console.log(/wr.ng/.test(e.message)); }}",
        "var wrong; require('assert').throws(() => wrong(), /wr.ng/);",
    ],
)
def test_a_tool_may_change_the_wording_of_an_error(fndiff, text):
    assert check(fndiff, text, *own_tool(options=WRONG)).code == 2


@pytest.mark.parametrize(("start", "verdict"), [("", "disputed"), ("'use strict';", "fail")])
def test_beyond_the_oracle_only_a_strict_script_is_known_not_to_need_sloppy_mode(fndiff, start, verdict):
    assumes = {"strict": {"that": "it is strict", "link": "https://example.org", "needs": "sloppy-mode"}}
    done = check(
        fndiff, f"{start}{BEYOND}console.log('wrong');", *own_tool(assumes=assumes, options=WRONG), *JSONL
    )
    assert done.records[0]["verdict"] == verdict


def test_a_script_that_calls_nothing_earns_no_pass(fndiff):
    assert check(fndiff, "module.exports = function () { return Object(); };", *own_tool()).code == 2
