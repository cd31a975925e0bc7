"""check on what a script prints and asserts, and on how it ends."""

import subprocess
import sys
from pathlib import Path

import pytest
from conftest import need

QUICKJS = ("-e", "quickjs-embedded")
JSONL = ("--format", "jsonl")

# V8 hoists the inner function out of both blocks, though the outer one is in its way.
HOISTING = "function t() { { function f() {} { function f(a) {} } } return f.length; }\n"
# QuickJS counts a rest parameter that is a pattern.
REST = "const f = (...[a]) => a;\n"
BEYOND = "/a/.test('a');\n"


def failures(done):
    return [(item["case"], item["kind"]) for item in done.records if item["verdict"] == "fail"]


def test_a_wrong_line_is_shown_with_its_place_and_both_values(fndiff):
    Path("a.js").write_text(f"{HOISTING}console.log('first');\nconsole.log(t());")
    done = fndiff("check", "a.js", *need("node"))
    assert done.code == 1
    assert "a.js:3:1: console.log(t())" in done.out
    assert "it prints 1, and should print 0" in done.out
    record = fndiff("check", "a.js", *need("node"), *JSONL).by_case["a.js:3:1"]
    assert (record["expected"], record["actual"]) == ({"value": 0}, {"value": 1})


@pytest.mark.parametrize(
    ("engine", "script", "kind"),
    [
        ("quickjs-embedded", REST + "print('length: ' + f.length)", "length"),
        ("quickjs-embedded", REST + "print({ twice: [f.length * 2 + 1] })", "output"),
        (
            "quickjs-embedded",
            REST + "Promise.resolve(f).then(g => setTimeout(() => print(g.length)))",
            "length",
        ),
        ("quickjs-embedded", REST + "if (!f.length) print('none')", "output"),
        ("quickjs-embedded", REST + "if (f.length) print('one')", "output"),
        ("quickjs-embedded", REST + "if (f.length) throw new Error('one')", "output"),
        ("quickjs-embedded", REST + "if (!f.length) throw new Error('none'); print", "output"),
        (
            "quickjs-embedded",
            REST + "try { f.length || null.a; print('ok') } catch (e) { print(e.message) }",
            "output",
        ),
        (
            "quickjs-embedded",
            REST + "try { f.length || null.a; print(2) } catch (e) { print('' + e) }",
            "output",
        ),
        ("quickjs-embedded", REST + "[f.length].join()", "length"),
        ("quickjs-embedded", REST + "print([function one() {}, function other() {}][f.length])", "output"),
        (
            "quickjs-embedded",
            REST + "var texts = [String(a => 1), String(a => 2)]; print(texts[f.length])",
            "output",
        ),
        ("quickjs-embedded", REST + "var unseen = f.length; print('done')", "length"),
        ("jsc", "var o = { m() { return this === o; } };\nconsole.log((o?.m)``);", "this"),
        (
            "jsc",
            "function f() { arguments.x = 0; arguments.length = 0; return Object.getOwnPropertyNames(arguments); }"
            "console.log(f().join());",
            "own-keys",
        ),
    ],
)
def test_a_fault_fails_with_the_narrowest_kind_and_only_where_it_is(fndiff, engine, script, kind):
    done = fndiff("check", script, *need(engine, "v8-embedded"), *JSONL)
    assert {(item["engine"], item["kind"]) for item in done.records if item["kind"]} == {(engine, kind)}
    assert done.code == 1


ASSERTIONS = [
    "assert(f.length === WANTED)",
    "assert.sameValue(f.length, WANTED)",
    "assert.throws(TypeError, () => f.length === WANTED && null.a)",
    "if (f.length !== WANTED) throw new Test262Error('no')",
    "assertEq(f.length, WANTED)",
    "reportCompare(WANTED, f.length)",
    "assertEquals([WANTED], [f.length])",
    "console.assert(f.length === WANTED)",
    "require('node:assert').deepStrictEqual({ a: f.length }, { a: WANTED })",
    "const check = require('assert'); try { check(f.length === WANTED) } catch {}",
]


@pytest.mark.parametrize("assertion", ASSERTIONS)
def test_an_assertion_fails_where_it_is_false_unless_the_specification_makes_it_so(fndiff, assertion):
    done = fndiff("check", REST + assertion.replace("WANTED", "0"), *QUICKJS, *need("node"), *JSONL)
    assert {(item["engine"], item["kind"]) for item in done.records if item["kind"]} == {
        ("quickjs-embedded", "assertion")
    }
    wrong = fndiff("check", REST + assertion.replace("WANTED", "1"), *QUICKJS, *need("node"))
    assert wrong.code == 2
    assert "contradicts the specification" in " ".join(wrong.err.split())


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.js", "const assert = require('assert');"), ("a.mjs", "import assert from 'node:assert/strict';")],
)
@pytest.mark.parametrize("assertion", ["assert.strictEqual(t(), 0)", "assert(t() === 0)"])
@pytest.mark.parametrize("beyond", ["", BEYOND])
def test_nodes_own_assertions_count(fndiff, name, start, assertion, beyond):
    Path(name).write_text(f"{start}{beyond}const t = Function({HOISTING + 'return t()'!r});\n{assertion};")
    done = fndiff("check", name, *need("node"), *JSONL)
    assert (done.code, [kind for _, kind in failures(done)]) == (1, ["assertion"])


def test_an_assertion_about_an_engines_choice_is_no_failure(fndiff):
    for script in (
        "try { null.a } catch (error) { assertEq(error.message, 'no such thing') }",
        "assertEq(String(Math.max), 'function max() {[native code]}')",
    ):
        done = fndiff("check", script, *QUICKJS)
        assert done.code == 2
        assert "leaves that value to the engine" in " ".join(done.err.split())


@pytest.mark.parametrize(
    ("script", "code"),
    [
        ("print(a => a); throw new SyntaxError('mine')", 0),
        ("print(1); Promise.reject(new Error('mine'))", 0),
        ("function f() { var inner; } print(1); inner", 0),
        ("print(a => a); assertSomething(1); print(2)", 2),
        (f"print(a => a); {BEYOND} null.a", 2),
        ("print(a => a); if (typeof process) process.exit(0); print(2)", 2),
        ("print(a => a); process.exit(0)", 0),
        (f"print('a heading'); {BEYOND} print([].length)", 2),
        ("function f() {} f()", 0),
        ("print(a => a); if (typeof process) { process.exit(0); }", 0),
        ("function test() { assertEq(test.length, 1); } [].length", 2),
        ("(async () => { print('start'); await new Promise(() => {}); assertEq(1, 2); })();", 2),
        (f"{BEYOND} function f() {{}} print(f.name); print(f());", 2),
        (f"{BEYOND} for (const f of [function one() {{}}]) print('name', f.name);", 0),
        ("function f() {} %OptimizeFunctionOnNextCall(f); assertEq(f.length, 0);", 2),
        ("try { f() = 1 } catch {} function f() {} assertEq(f.length, 0);", 0),
        ("print(a => a); if (!print) process.exit(1); process.exit(0);", 0),
        ("var r = $262.createRealm().global; assert.throws(r.TypeError, () => r.eval('null.a'));", 0),
        ("require('assert').match('abc', /^a/)", 0),
        ("require('assert/strict').match('abc', /^z/)", 1),
    ],
)
def test_exit_0_needs_an_end_that_was_reached_or_expected(fndiff, script, code):
    assert fndiff("check", script, *need("node")).code == code


# Each is right on every engine, though the engines do not all print the same.
AWKWARD = """\
var own = 1; console.log(typeof globalThis.own, this, typeof require, typeof window, typeof undeclared);
try { null.a } catch (error) { console.log(error, error.message, "got " + error, error.stack); }
console.log(String(Math.max), Object.getOwnPropertyNames(function () {}), Math.max.toString().length > 0);
console.log(new Map([[1, [, 2]]]), new (class A { b = -0 })(), Object(1n), Symbol("s"), "\\ud800\\u{1F600}");
console.log(new Proxy({}, { ownKeys() { throw 0; } }), { get a() { throw 0; } }, (function* () {})());
console.log(Object.getPrototypeOf((async () => {}).constructor) === Function);
const log = console.log.bind(console); log("bound");
Object.defineProperty(Array.prototype, 0, { set() { throw 0; }, configurable: true }); log([1]);
delete Array.prototype[0];
setTimeout(() => log("later"), 1); queueMicrotask(() => log("soon")); clearTimeout(setTimeout(log, 1, "never"));
"""


def test_what_hosts_and_engines_may_choose_is_no_failure(fndiff):
    Path("a.js").write_text(AWKWARD)
    engines = need("node", "bun", "deno", "d8", "jsc", "quickjs-embedded", "v8-embedded")
    done = fndiff("check", "a.js", *engines, *JSONL)
    assert (done.code, failures(done)) == (0, [])
    assert "oracle stops" not in done.err


def test_new_target_at_the_top_of_a_file_is_left_to_its_host(fndiff):
    Path("a.js").write_text("console.log(new.target);")
    done = fndiff("check", "a.js", *need("node"))
    assert done.code == 2 and "node printed" in done.out


def test_eval_at_the_top_of_a_wrapped_file_has_a_new_target(fndiff):
    Path("a.js").write_text(
        "try { console.log(eval('new.target')); } catch (error) { console.log(error.name); }"
    )
    assert fndiff("check", "a.js", *need("node"), *QUICKJS).code == 0
    assert fndiff("check", "eval('new.target')", "--mode", "file", *need("node")).code != 1


def test_a_js_file_among_modules_is_judged_as_node_reads_it(fndiff):
    Path("package.json").write_text('{"type": "module"}')
    Path("a.js").write_text("console.log((function () { return this; })());")
    done = fndiff("check", "a.js", *need("node"), *QUICKJS, *JSONL)
    passes = {item["engine"]: item["actual"]["value"] for item in done.records if item["verdict"] == "pass"}
    assert passes == {"node": {"js": "undefined"}, "quickjs-embedded": {"js": "globalThis"}}


@pytest.mark.parametrize(
    "script",
    [
        "console.log(String(Function('return ' + Math.random())))",
        "const f = [function one(a) {}, function two() {}][Date.now() % 2]; console.log(f.name, f.toString());",
        "function f() {} console.log(f.name, process.pid); setTimeout(print, 9, 1); setTimeout(print, 8, 2);",
    ],
)
def test_a_script_that_does_not_repeat_itself_raises_no_alarm(fndiff, script):
    assert fndiff("check", script, *need("node")).code == 0


def test_a_test262_file_runs_as_that_suite_runs_it(fndiff):
    Path("harness").mkdir()
    Path("harness/own.js").write_text("function isStrict(f) { return f() === undefined; }")
    Path("harness/assert.js").write_text("")
    Path("test/harness").mkdir(parents=True)
    Path("test/harness/own.js").write_text("throw 0;")
    header = "/*---\nincludes: [own.js]\nflags: [onlyStrict, async]\n---*/\n"
    body = "var a; assert.sameValue('a' in this, true); assert(isStrict(function () { return this; }));"
    Path("test/a.js").write_text(f"{header}{body} Promise.resolve().then($DONE);")
    done = fndiff("check", "test/a.js", *need("node"), *JSONL)
    assert (done.code, [item["verdict"] for item in done.records]) == (0, ["pass"] * 3)
    Path("test/a.js").write_text(header + body)
    assert "never calls $DONE" in fndiff("check", "test/a.js", *need("node")).err
    Path("harness/assert.js").unlink()
    assert "does not lie in a checkout" in " ".join(fndiff("check", "test/a.js", *QUICKJS).err.split())


DIFFERS = f"{BEYOND}{REST}var unused = 1;\nprint('same');\nprint(1 + [f][0]['len' + 'gth']);"


def test_beyond_the_oracle_the_engines_are_shown_side_by_side(fndiff):
    engines = (*QUICKJS, *need("node", "v8-embedded"))
    done = fndiff("check", DIFFERS, *engines)
    assert done.code == 2
    assert 'node, v8-embedded printed\n    1    "same"\n  > 2    1\n' in done.out
    assert "Not judged: 2 printed lines, the ending" in done.out and "oracle stops at snippet:1:1" in done.out
    assert fndiff("check", DIFFERS, *engines, "--agree").code == 1
    assert fndiff("check", DIFFERS, *engines[2:], "--agree").code == 0
    varies = fndiff("check", "print(Math.random())", *engines, "--agree")
    assert varies.code == 2 and "uses `random`" in " ".join(varies.err.split())


def test_reduce_and_bisect_take_a_disagreement(fndiff):
    engines = (*QUICKJS, "-e", "v8-embedded", "--agree")
    assert fndiff("bisect", DIFFERS, "--git", *engines).code == 1
    assert fndiff("bisect", DIFFERS, "--git", *need("node"), *engines[2:]).code == 0
    script = "var unused; print(typeof WebAssembly)"
    small = fndiff("reduce", script, *engines).out
    assert "unused" not in small and fndiff("check", small, *engines).code == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    "use",
    [
        "console.log('so', t() + 5);",
        "for (const g of [t]) require('assert').equal(g(), 0);",
        "Promise.resolve().then(() => print({ a: t() }));",
        "if (t()) throw new Error('one');",
    ],
)
def test_reduce_and_export_end_with_an_ordinary_case(fndiff, use):
    Path("a.js").write_text(f"{HOISTING}print('unused');\n{use}")
    Path("small.yaml").write_text(fndiff("reduce", "a.js", "-e", "v8-embedded").out)
    (record,) = fndiff("run", "small.yaml", "-e", "v8-embedded", *JSONL).records
    assert record["verdict"] == "fail" and "unused" not in record["source"]
    assert "1 bug report" in fndiff("export", "a.js", "-e", "v8-embedded", "--out", "out").out


def test_an_assertion_beyond_the_oracle_is_not_reduced_to_a_false_one(fndiff):
    done = fndiff("reduce", "assertEq(/a/.test('a'), false)", *QUICKJS)
    assert done.code == 2 and "--agree" in done.err


@pytest.mark.parametrize(("command", "status"), [(["check"], 2), (["bisect", "--git"], 128)])
def test_a_defect_in_fndiff_blames_no_engine(command, status):
    breaking = (
        "import harness.cli, harness.scripts.asking as asking; asking.check_script = None; harness.cli.main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", breaking, *command, "print(1)", *QUICKJS], capture_output=True
    )
    assert (done.returncode, b"defect in fndiff" in done.stderr) == (status, True)


@pytest.mark.parametrize(
    "thrown",
    ["new TypeError('a\\nb')", "'a'", "{ code: 1 }", "new (class Mine extends Error {})('a')", "null.a"],
)
def test_an_embedded_engine_is_not_blamed_for_what_a_script_throws(fndiff, thrown):
    Path("a.js").write_text(f"console.log(1 + 1); throw {thrown};")
    assert fndiff("check", "a.js", *QUICKJS, "-e", "v8-embedded").code == 0


def test_an_embedded_engine_is_blamed_for_the_wrong_class_of_error(fndiff):
    Path("a.js").write_text(f"{REST}console.log(1 + 1); f.length ? Array(-1) : null.a;")
    done = fndiff("check", "a.js", *QUICKJS)
    assert done.code == 1
    assert "it throws RangeError(" in done.out


@pytest.mark.parametrize(
    "error",
    [
        "Object.assign(new Error('a'), { code: f.length })",
        "new Error('a', { cause: f.length })",
        "new AggregateError([f.length])",
    ],
)
def test_a_printed_error_shows_what_it_holds(fndiff, error):
    done = fndiff("check", f"{REST}console.log({error})", *QUICKJS, "-e", "v8-embedded", *JSONL)
    assert [item["engine"] for item in done.records if item["verdict"] != "pass"][:1] == ["quickjs-embedded"]
    assert {item["verdict"] for item in done.records if item["engine"] == "v8-embedded"} == {"pass"}


@pytest.mark.parametrize(
    "script",
    [
        "function f(a) {} var n = 1; console.log(f.length, n);",
        "class E extends Error { name = 'E'; } var e = new E('a'); console.log(e.name, e.message);",
    ],
)
def test_beyond_the_oracle_a_line_about_more_than_functions_earns_no_pass(fndiff, script):
    assert fndiff("check", BEYOND + script, *QUICKJS).code == 2


def test_a_line_that_is_all_the_engines_choice_is_said_to_be_that(fndiff):
    done = fndiff("check", "try { null.a; } catch (e) { console.log(e.message); }", *QUICKJS)
    assert done.code == 2
    assert "what the script prints is the engine's choice" in done.err


def test_a_shell_with_another_require_is_given_assert(fndiff):
    assert fndiff("check", "require('assert').equal(1 + 1, 2);", *need("njs")).code == 0


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.mjs", "(async () => { await 0; console.log('late'); })(); null.a;"),
        ("a.js", "Promise.resolve().then(() => console.log('late')); null.a;"),
        ("a.cjs", "Promise.reject(new Error('a'));"),
        ("a.mjs", "throw undefined;"),
        (
            "a.js",
            "throw new (class extends Error { get message() { console.log('asked'); return 'a'; } })();",
        ),
        ("a.js", "throw { toString() { console.log('asked'); return 'a'; } };"),
        ("a.js", "clearTimeout(setImmediate(() => console.log('ran')));"),
    ],
)
def test_what_a_host_does_around_an_ending_is_no_fault(fndiff, name, text):
    Path(name).write_text(f"console.log(1 + 1); {text}")
    done = fndiff("check", name, *need("node", "deno", "bun", "jsc", "quickjs-embedded"), *JSONL)
    assert [item["cause"] for item in done.records if item["verdict"] not in ("pass", "unsupported")] == []
    assert done.code == 0


def test_a_module_may_await_a_timer(fndiff):
    Path("a.mjs").write_text(
        f"{REST}await new Promise(done => setTimeout(done, 5)); console.log([f.length]);"
    )
    done = fndiff("check", "a.mjs", *need("node", "jsc", "spidermonkey"))
    assert done.code == 0
    assert "On jsc, node, spidermonkey: judged 1 printed line, the ending." in done.out


def test_an_engine_that_ends_rightly_passes_beside_one_that_does_not(fndiff):
    done = fndiff("check", f"{REST}console.log(1 + 1); if (f.length) throw 0;", *QUICKJS, *need("node"))
    assert "node: pass\nquickjs-embedded: FAIL output: it throws" in done.out


def test_an_engine_that_does_not_tell_what_it_threw_agrees_with_one_that_does(fndiff):
    Path("a.js").write_text(f"console.log(1 + 1); {BEYOND}console.log(2 + 2); null.a;")
    assert "The engines agree." in fndiff("check", "a.js", *QUICKJS, *need("node"), "--agree").out
