"""check on a user's script that goes through a build tool."""

from pathlib import Path

import pytest
from conftest import TOOLS, need, npm_package, tool, write_engines
from own_tool import own_tool

BEYOND = "/a/.test('a');\n"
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
