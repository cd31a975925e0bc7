"""Build tools: the shipped entries on the real tools, and the rules for any tool."""

from pathlib import Path

import pytest
from conftest import (
    CERTIFICATES,
    TOOLS,
    downloads,
    need,
    npm_package,
    script,
    tool,
    write_cases,
    write_engines,
)
from own_tool import own_tool

from harness.results.store import StoredRun
from harness.results.summary import Summary

JSONL = ("--format", "jsonl")


def outcomes(done):
    return {case: record["kind"] or record["verdict"] for case, record in done.by_case.items()}


def value(source):
    return {"source": source, "about": "value"}


@pytest.mark.parametrize("name", TOOLS)
@pytest.mark.slow
def test_each_tool_runs_a_sample(fndiff, name):
    done = fndiff("run", "--shard", "1/40", "-j1", "--out", "run", *tool(name), *JSONL)
    run = StoredRun.open(Path("run"))
    findings = Summary.of(run.manifest, run.rows()).findings.in_order()
    assert [finding.example.case for finding in findings if not finding.fault] == []
    valid = [
        record["verdict"] for record in done.records if record["expected"].get("throws") != "SyntaxError"
    ]
    assert valid.count("pass") + valid.count("fail") > 0.7 * len(valid) > 50
    assert valid.count("pass") > 0.5 * len(valid)
    assert "pass" in {record["verdict"] for record in done.records if record["goal"] == "module"}


@pytest.mark.slow
def test_oxcs_helpers_share_their_modules(fndiff):
    cases = write_cases(
        {"a": value("(async function* () { await 1; yield 2; })().next().then(r => r.value)")}
    )
    assert outcomes(fndiff("run", cases, *tool("oxc-transform"), *JSONL)) == {"a": "pass"}


def test_a_tool_is_started_once_for_many_files(fndiff):
    cases = write_cases({f"case-{number}": f"let v = {number}; (a => a)" for number in range(15)})
    assert set(fndiff("run", cases, *own_tool(), *JSONL).verdicts.values()) == {"pass"}
    assert Path("node_modules/own/starts").read_text() == "x"


def test_each_way_in_which_a_tool_goes_wrong_is_pinned_on_its_case(fndiff):
    cases = {word.lower(): f"{word} => 0" for word in ("REFUSE", "SLIP", "EXIT", "HANG", "EMPTY", "fine")}
    done = fndiff("run", write_cases(cases), *own_tool(), "--timeout", "2", *JSONL)
    assert outcomes(done) == {
        "refuse": "rejects-valid",
        "slip": "exit",
        "exit": "exit",
        "hang": "timeout",
        "empty": "exit",
        "fine": "pass",
    }
    assert done.by_case["hang"]["actual"]["output"] == "still thinking"
    assert "wrote no output in the compile step: nothing was left" in done.by_case["empty"]["cause"]


def test_a_commands_empty_output_is_reported_with_its_words(fndiff):
    need("node")
    step = script("step", 'grep -q EMPTY "$1" && { echo "skipped it" >&2; : >"$2"; exit 0; }; cp "$1" "$2"')
    entry = {"extends": "node", "compile": [step, "{input}", "{output}"], "reprints": True}
    done = fndiff("check", 'console.log("EMPTY")', *write_engines({"own": entry}), "-e", "own")
    assert done.code == 1
    assert "wrote no output in the compile step: skipped it" in " ".join(done.out.split())


def test_what_a_tool_declares_is_gone_for_the_next_case(fndiff):
    engine = own_tool(options={"replace": {"/*DECLARE*/": "var helper = 1;", "/*USE*/": "helper;"}})
    cases = write_cases({"first": "/*DECLARE*/ a => a", "second": "/*USE*/ a => a"})
    assert outcomes(fndiff("run", cases, *engine, *JSONL)) == {"first": "pass", "second": "wrong-error"}


def test_what_a_tools_output_leaves_behind_does_not_reach_the_next_case(fndiff):
    late = "(async () => { for (var i = 0; i < 6; i++) await 0; log += 'late'; })();"
    engine = own_tool(options={"replace": {"/*LATE*/": late, "/*SPOIL*/": "({}).__proto__.p = 1;"}})
    cases = {
        "a": value("var log = ''; /*LATE*/ /*SPOIL*/ Promise.resolve(log)"),
        "b": value("var log = ''; (async () => { for (var i = 0; i < 9; i++) await 0; return log; })()"),
        "c": value("'p' in {}"),
    }
    done = fndiff("run", write_cases(cases), "-j1", *engine, *JSONL)
    assert outcomes(done) == dict.fromkeys(cases, "pass")


@pytest.mark.parametrize(("validates", "outcome"), [(False, "unsupported"), (True, "accepts-invalid")])
def test_only_a_tool_that_validates_gets_invalid_programs(fndiff, validates, outcome):
    engine = own_tool(validates=validates, options={"replace": {"(b, b)": "(b)"}})
    assert outcomes(fndiff("run", write_cases({"a": "(b, b) => 0"}), *engine, *JSONL)) == {"a": outcome}


def test_lowering_may_change_a_form_but_not_behaviour(fndiff):
    lowered = {
        "one => {}": "function (one) { helper; }",
        "(two = 0) => {}": "function (two) {}",
        "{ three: () => {} }": "{ three: function _three() {} }",
        "() => this.four": "function () { return this.four; }",
        "async function five": "function five",
        "yield 6": "yield 7",
    }
    cases = {
        "form": "(one => {})",
        "keys": {"source": "Object.getOwnPropertyNames(one => {}).join()", "about": "own-keys"},
        "parent": "Object.getPrototypeOf(async function five() {})",
        "beside-a-generator": value("({ __proto__: null, *m() { yield 6; } }).m().next().value"),
        "length": "((two = 0) => {})",
        "name": "({ three: () => {} }).three",
        "behaviour": value("({ four: 4, m() { return (() => this.four)(); } }).m()"),
    }
    done = fndiff("run", write_cases(cases), *own_tool(lowers=True, options={"replace": lowered}), *JSONL)
    assert outcomes(done) == {"form": "pass", "keys": "unsupported", "parent": "unsupported", "beside-a-generator": "value", "length": "length", "name": "name", "behaviour": "value"}  # fmt: skip


def test_renaming_excuses_only_a_read_of_a_functions_name(fndiff):
    cases = {
        "function": value("function wrong() {} wrong.name"),
        "error": value("try { null.a; } catch (e) { var r = e.name + 'wrong'; } r"),
        "descriptor": value("Object.getOwnPropertyDescriptor(function wrong() {}, 'name').value"),
        "no-function": value("Object.getOwnPropertyDescriptor({ name: 'wrong' }, 'name').value"),
    }
    engine = own_tool(renames=True, options={"replace": {"wrong": "other"}})
    remaining = {"error": "value", "no-function": "value"}
    done = fndiff("run", write_cases(cases), *engine, *JSONL)
    assert outcomes(done) == dict.fromkeys(cases, "unsupported") | remaining


def test_an_assumption_excuses_only_what_it_covers(fndiff):
    about = {"that": "it is so", "link": "https://example.org/assumptions"}
    assumes = {
        "zone": about | {"needs": "dead-zone"},
        "strict": about | {"needs": "sloppy-mode"},
        "words": about | {"words": "callee", "kinds": "value"},
        "property": about | {"words": ".caller"},
        "locked": about | {"needs": "refused-change"},
        "own-name": about | {"needs": "own-name-assigned"},
        "heritage": about | {"needs": "bad-heritage"},
        "text": about | {"kinds": "reprinted"},
    }
    cases = {
        "zone": value("try { a; let a; } catch (e) {} 'wrong'"),
        "no-zone": value("let a; a; 'wrong'"),
        "sloppy": value("(function () { return typeof this; })() + 'wrong'"),
        "pinned": value("function f() {} delete globalThis.f + 'wrong'")
        | {"expect": {"value": "falsewrong"}},
        "word": value("({ callee: 'wrong' }).callee"),
        "word-in-a-comment": value("/* callee */ 'wrong'"),
        "property": value("({ caller: 'wrong' }).caller"),
        "property-in-brackets": value("({ caller: 'wrong' })['caller']"),
        "variable": value("var caller = ['wrong']; [...caller][0]"),
        "refused": value("Object.freeze({}).p = 1; 'wrong'"),
        "not-refused": value("Object.seal({ p: 0 }).p = 1; 'wrong'"),
        "own-name": value("'use strict'; try { (function g() { g = 0; })(); } catch (e) {} 'wrong'"),
        "bad-heritage": value("try { (class extends (() => {}) {}); } catch (e) {} 'wrong'"),
        "good-heritage": value("(class extends Object {}); 'wrong'"),
        "text": "() => wrong",
        "text-and-name": "(function wrong() { return wrong_; })",
    }
    done = fndiff("run", write_cases(cases), *own_tool(assumes=assumes, options={"replace": {"wrong": "other"}}), *JSONL)  # fmt: skip
    remaining = dict.fromkeys(
        ("no-zone", "word-in-a-comment", "variable", "not-refused", "good-heritage"), "value"
    )
    remaining["text-and-name"] = "name"
    assert outcomes(done) == dict.fromkeys(cases, "disputed") | remaining
    assert done.by_case["zone"]["cause"] == "the tool assumes that it is so (https://example.org/assumptions)"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"extends": "node", "options": {"a": 1}}, "`options` are for an `adapter`"),
        ({"extends": "terser", "adapter": "absent.cjs"}, "there is no adapter `absent.cjs`"),
        ({"extends": "terser", "assumes": {"a": {"that": "b", "link": "c"}}}, "would excuse every failure"),
        ({"extends": "terser", "assumes": {"a": {"that": "b", "link": "c", "needs": "dead-zones"}}}, "did you mean `dead-zone`"),
        ({"extends": "terser", "options": {"no_such_option": True}}, "no_such_option"),
    ],
)  # fmt: skip
def test_a_mistake_in_an_entry_is_named(fndiff, keys, cause):
    option = f"mine={npm_package('terser')}" if keys["extends"] == "terser" else "mine"
    done = fndiff("check", "a => a", *write_engines({"mine": keys}), "-e", option)
    assert done.code == 2
    assert cause in done.err


@pytest.mark.parametrize("way", ["options", "command"])
def test_top_level_code_stays_at_the_top_level(fndiff, way):
    need("node")
    entry = {"extends": "terser", "renames": False, "options": {"toplevel": True}}
    if way == "command":
        entry = {"extends": "terser", "renames": False, "compile": ["terser", "{input}", "-c", "-m", "--toplevel", "-o", "{output}"]}  # fmt: skip
    engine = [*write_engines({"mine": entry}), "-e", f"mine={npm_package('terser') / 'bin' / 'terser'}"]
    cases = write_cases({"a": value("class Cart {} Cart.name") | {"tags": ["top-level"]}})
    assert fndiff("run", cases, *engine, *JSONL).by_case["a"]["actual"] == {"value": ""}
    assert fndiff("check", "class Cart {} console.log(Cart.name);", *engine).code == 1


@pytest.mark.slow
def test_a_bundler_gets_a_scripts_imports(fndiff):
    Path("shape.mjs").write_text("export class Shape {}")
    Path("main.mjs").write_text('import { Shape as Base } from "./shape.mjs"; class Shape extends Base {} console.log(Base.name, Shape.name);')  # fmt: skip
    need("node")
    engines = write_engines({"mine": {"extends": "esbuild", "options": {"bundle": True, "keepNames": None}}})
    done = fndiff("check", "main.mjs", *engines, "-e", f"mine={npm_package('esbuild')}", "-e", "node")
    assert done.code == 1


def test_a_release_before_the_oldest_is_refused(fndiff):
    assert (
        "the oldest release that this entry can start is"
        in fndiff("check", "a => a", "-e", "babel@6.0.0").err
    )


@downloads
@pytest.mark.parametrize("release", ["esbuild@0.28.2", "babel@8.1.9"])
def test_a_release_is_not_mixed_with_an_old_companion(fndiff, release):
    done = fndiff("engines", "-e", release, env=CERTIFICATES)
    assert f"{release} ({release.partition('@')[2]} on " in done.out


@downloads
def test_bisect_finds_the_release_that_fixed_a_report(fndiff):
    Path("a.js").write_text('(function (c) { return async (url, opts = {}) => url; })("config")("url").then(v => console.log(v));')  # fmt: skip
    engines = write_engines({"old": {"extends": "esbuild", "options": {"target": "es2015"}, "lowers": True}})
    done = fndiff("bisect", "a.js", *engines, "--bad", "old@0.7.1", "--good", "old@0.7.5", env=CERTIFICATES)
    assert "old@0.7.1 fails, and old@0.7.2 passes." in done.out
