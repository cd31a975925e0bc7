"""check, reduce, bisect and export on scripts as people write them."""

from pathlib import Path

import pytest
from conftest import faulty_node, need, npm_package, write_cases, wrong_text

QUICKJS = ("-e", "quickjs-embedded")
JSONL = ("--format", "jsonl")

# Each line shows what its comment lists, as (name, length), and nothing else.
WAYS_TO_SHOW = """\
function text(x) {} String(text); // text 1
var sum = function (x, y = 1) {}; sum + ""; // sum 1
let quoted = async x => x; `${quoted}`; // quoted 1
var listed = [function first() {}]; listed.join(); // first 0
print({ held(x, y) {} }); // held 2
print(new Map([[1, { a: [function mapped() {}] }]])); // mapped 0
(async () => { await 0; print(function later() {}); })(); // later 0
setTimeout(() => Promise.resolve().then(() => print(function timed(x) {})), 20); // timed 1
print(eval("(function evaluated(x) {})"), (0, eval)("var indirect = () => 1; indirect")); // evaluated 1, indirect 0
print(new Function("x", "y", ""), (function* () {}).constructor("")); // anonymous 2, anonymous 0
print(Math.max, [][Symbol.iterator]); // max 2, values 0
print(Proxy.revocable({}, {}).revoke); //  0
"""


def shown(records, engine):
    return [record for record in records if record["engine"] == engine]


def test_every_way_to_show_a_function(fndiff):
    Path("ways.js").write_text(WAYS_TO_SHOW)
    engines = need("node", "jsc", "spidermonkey", "quickjs-embedded", "v8-embedded", "spidermonkey-embedded")
    done = fndiff("check", "ways.js", *engines, *JSONL)
    wanted = [
        tuple(item.split(" "))
        for line in WAYS_TO_SHOW.splitlines()
        for item in line.partition("// ")[2].split(", ")
    ]
    for engine in engines[1::2]:
        records = [record for record in shown(done.records, engine) if record["form"] != "output"]
        found = [(record["expected"]["name"], str(record["expected"]["length"])) for record in records]
        assert sorted(found) == sorted(wanted)
        assert [(record["case"], record["cause"]) for record in records if record["verdict"] != "pass"] == []
    assert done.code == 0
    assert [record["case"] for record in shown(done.records, "node")[:2]] == ["ways.js:1:1", "ways.js:2:11"]


@pytest.mark.parametrize(
    "read",
    ["f.length", "f?.['length']", "f[`length`]", "(({ length }) => length)(f)", "Reflect.get(f, 'length')"],
)
def test_beyond_the_oracle_a_script_that_reads_a_length_has_those_of_its_functions_judged(fndiff, read):
    done = fndiff(
        "check", f"const f = (...[a]) => a; /a/.test(); print({read});", *QUICKJS, "-e", "v8-embedded", *JSONL
    )
    assert [(record["case"], record["kind"]) for record in done.records if record["kind"]] == [
        ("snippet:1:11", "length")
    ]
    assert "Not judged: 1 printed line" in done.err


@pytest.mark.parametrize("more", ["", "// delete me", "'delete defineProperty'", "delete ({}).other"])
def test_a_word_changes_no_verdict(fndiff, more):
    script = f"class A {{}}; console.log(Object.getOwnPropertyNames(A)); console.log(A.name); {more}"
    assert "own-keys" in {
        record["kind"] for record in fndiff("check", script, *need("spidermonkey"), *JSONL).records
    }


@pytest.mark.parametrize(
    ("ending", "verdicts"),
    [
        ("boom(); // quite so, and exit", ["pass", "crash"]),
        ("boom('quit');", ["pass", "crash"]),
        ("process.exit(3);", ["pass"]),
        ("process.kill(process.pid, 'SIGSEGV');", ["pass"]),
        ("process.abort();", ["pass"]),
    ],
)
def test_an_ending_is_a_crash_unless_the_script_asks_for_it(fndiff, ending, verdicts):
    Path("a.js").write_text(f"print(a => a); {ending}")
    done = fndiff("check", "a.js", *faulty_node("globalThis.boom = () => process.reallyExit(3)"), *JSONL)
    assert [record["verdict"] for record in done.records] == verdicts


@pytest.mark.parametrize("key", ["get", "set", "value"])
def test_a_script_may_give_every_object_a_key_of_a_descriptor(fndiff, key):
    Path("a.js").write_text(f"Object.prototype.{key} = 1; console.log((function f() {{}}).name);")
    done = fndiff("check", "a.js", *need("node", "bun", "deno"), *JSONL)
    assert [record["verdict"] for record in done.records] == ["pass"] * 3
    assert done.code == 0


def test_a_file_that_is_not_utf_8_is_run_as_the_text_that_it_holds(fndiff):
    Path("a.js").write_text("print(function \u00e9() {});", "utf-16")
    assert fndiff("check", "a.js", *need("node", "jsc")).code == 0


@pytest.mark.parametrize(
    ("fault", "kind"),
    [
        ("text.slice(1)", "slice-start"),
        ("text + ';'", "slice-end"),
        ("text.replace(/\\/\\*.*?\\*\\//g, '')", "reprinted"),
        ("'function () { [native code] }'", "source-hidden"),
        ("''", "reprinted"),
    ],
)
def test_a_wrong_text_is_held_against_the_function_that_was_meant(fndiff, fault, kind):
    script = "var a = (x) => { /**/ }, b = (x) => { /**/ };\nfor (const f of [b]) console.log(f.toString());"
    (record,) = fndiff("check", script, *faulty_node(wrong_text(fault)), *JSONL).records
    assert (record["case"], record["kind"], record["expected"]["name"]) == ("snippet:1:30", kind, "b")


def test_a_wrong_text_hides_no_wrong_name(fndiff):
    done = fndiff("check", "var f = function () {}; print(f);", *need("duktape"), *JSONL)
    (record,) = done.records
    assert (done.code, record["kind"], [also["kind"] for also in record["also"]]) == (
        1,
        "reprinted",
        ["name"],
    )


def test_an_engine_that_hides_source_may_take_another_branch(fndiff):
    script = "print(typeof HermesInternal === 'object' ? function one(a) {} : function other() {});"
    (record,) = fndiff("check", script, *need("hermes"), *JSONL).records
    assert (record["verdict"], record["expected"].get("name")) == ("fail", "one")


@pytest.mark.parametrize(
    "script",
    [
        "function f() {} Object.defineProperty(f, 'name', { value: 'g' }); print(f.name);",
        "function f() {} Object.defineProperties(f, { name: { value: 'g' } }); print(f.bind().name);",
        "function f() {} delete f.name; print(f.name);",
        "class A { static name = 'B'; } print(A.name);",
        "var key = 'name'; class A { static [key] = 'B'; } print(A.name);",
    ],
)
def test_what_cannot_be_known_is_neither_pass_nor_failure(fndiff, script):
    done = fndiff("check", f"/a/.test(); {script}", *need("node"), *JSONL)
    assert done.code == 2
    assert {(record["verdict"], record["expected"].get("name")) for record in done.records} <= {
        ("unsupported", None)
    }
    assert "cannot be known" in done.err


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("print(require('fs').readFileSync.name);", "stops short"),
        ("var a = {}; a", "shows no function"),
        ("for (;;);", "shows no function"),
        ("if (/a/.test('a')) null.a; print(Object);", "throws TypeError"),
        ("class A { @d m() {} } print(A);", "does not know the syntax"),
        ("class A { constructor(host: string) {} } print(A);", "TypeScript"),
    ],
)
def test_a_script_that_gets_no_verdict_is_exit_2(fndiff, script, cause):
    done = fndiff("check", script, *QUICKJS)
    assert done.code == 2
    assert cause in " ".join((done.out + done.err).split())


def test_a_lone_expression_is_a_question_about_the_receiver(fndiff):
    for snippet in ("({})", "[function () {}]"):
        (record,) = fndiff("check", snippet, *QUICKJS, *JSONL).records
        assert (record["verdict"], record["expected"]["throws"]) == ("pass", "TypeError")


def test_a_scripts_own_exception_is_shown_and_no_failure(fndiff):
    done = fndiff("check", "print(a => a); throw new SyntaxError('mine');", *QUICKJS)
    assert done.code == 0
    assert "SyntaxError: mine" in done.out


@pytest.mark.parametrize(
    ("patch", "script", "verdict", "kind"),
    [
        ("globalThis.boom = () => process.abort()", "print(a => a); boom();", "crash", "signal"),
        (
            "Function.prototype.toString = function () { return typeof this === 'function' ? real(this) : ''; }",
            "try { print(Function.prototype.toString.call({})); } catch (error) {}",
            "fail",
            "wrong-error",
        ),
        ("", "try { Function('/*', '*/) {'); } catch (error) { print(error); }", "pass", None),
    ],
)
def test_errors_that_the_spec_rules_on(fndiff, patch, script, verdict, kind):
    records = fndiff("check", script, *faulty_node(patch), *JSONL).records
    last = [record for record in records if record["kind"] != "output"][-1]
    assert (last["verdict"], last["kind"]) == (verdict, kind)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("main.js", "const { near } = require('../lib/near'), far = require('far'); print(near.name, far);"),
        (
            "main.js",
            "import { near } from '../lib/near.js'; import far from 'far'; await 0; print(near, far);",
        ),
    ],
)
def test_a_script_finds_its_neighbours_and_leaves_them_alone(fndiff, name, text):
    files = {
        f"src/{name}": text,
        "lib/near.js": "\nconst near = (a) => a; exports.near = near;",
        "node_modules/far/package.json": '{"main": "main.js"}',
        "node_modules/far/main.js": "String(Object); module.exports = function far(a, b) {};",
    }
    for path, content in files.items():
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        Path(path).write_text(content)
    done = fndiff("check", f"src/{name}", *need("node"), *JSONL)
    assert done.verdicts == {"lib/near.js:2:14": "pass", "node_modules/far/main.js:1:34": "pass"}
    assert {str(path): path.read_text() for path in Path().rglob("*") if path.is_file()} == files


def test_the_file_that_was_loaded_is_the_one_named(fndiff):
    for name in ("a", "b"):
        Path(f"{name}.js").write_text("module.exports = function same() {};")
    script = "if (false) require('./a'); print(require('./' + 'b'));"
    assert fndiff("check", script, *need("node"), *JSONL).verdicts == {"b.js:1:18": "pass"}


def test_a_replaced_tostring_is_mentioned(fndiff):
    Path("node_modules").symlink_to(npm_package("core-js").parent)
    script = "require('core-js/actual/set/union'); console.log(String(function own() {}));"
    record = fndiff("check", script, *need("node"), *JSONL).by_case["snippet:1:57"]
    assert "has replaced `toString`" in record["cause"]


def test_a_file_goes_through_the_loader(fndiff):
    Path("a.js").write_text("const f = (a) => { /* kept */ return  a };\nconsole.log(f.toString());")
    done = fndiff("check", "a.js", *need("bun", "node"), *JSONL)
    assert [record["kind"] for record in done.records] == ["reprinted", None]


def test_a_hang_is_a_failure_only_where_the_oracle_or_another_engine_ends(fndiff):
    options = (*need("node"), "--timeout", "1", *JSONL)
    assert fndiff("check", "setInterval(() => print(a => a), 5)", *options).code == 2
    script = "print(a => a); while (typeof process === 'object');"
    hangs = fndiff("check", script, *options, *QUICKJS)
    assert [(item["engine"], item["verdict"]) for item in hangs.records if item["kind"]] == [
        ("node", "timeout")
    ]


def test_listed_keys_are_judged_apart(fndiff):
    script = "function f(a) { 'use strict'; } f.added = 1; print(f.name, Object.getOwnPropertyNames(f));"
    done = fndiff("check", script, *need("node", "spidermonkey"), *JSONL)
    assert [record["kind"] for record in done.records] == [None, "own-keys", None, "own-keys"]


def test_every_text_of_a_function_is_judged(fndiff):
    engine = faulty_node(wrong_text("this.seen ? text.slice(1) : (this.seen = 1, text)"))
    (record,) = fndiff("check", "function f() {} print(f + '', f + '');", *engine, *JSONL).records
    assert record["kind"] == "slice-start"


def test_a_wrong_text_that_is_another_functions_is_no_pass(fndiff):
    Path("p.js").write_text("exports.one = function () { return 1 }; exports.two = function () { return 2 };")
    engine = faulty_node(wrong_text("text.replace('return 2', 'return 1')"))
    assert fndiff("check", "print(require('./p').two)", *engine).code == 1
    script = "var b = function () {}; var a = eval('(' + b + ')');"
    first = fndiff("check", script, *need("hermes"), *JSONL).records[0]
    assert (first["case"], first["kind"]) == ("snippet:1:9", "reprinted")


@pytest.mark.parametrize(
    "script",
    [
        "var r = Proxy.revocable(function () {}, {}); r.revoke(); print(r.proxy);",
        "function f() {}\nconsole.log(arguments.callee.toString(), Object);",
        "console.log(a => a); if (require.main === module) return;",
    ],
    ids=["revoked", "wrapper", "return"],
)
def test_no_false_alarm(fndiff, script):
    Path("a.js").write_text(script)
    done = fndiff("check", "a.js", *need("node", "jsc"), *JSONL)
    assert done.code == 0 or "on jsc the script stops short" in done.err
    assert all("throws" not in record["expected"] for record in done.records)


def test_a_script_that_does_not_parse_has_its_place_shown(fndiff):
    assert "snippet:2:8: Unexpected token" in fndiff("check", "function f() {}\nprint(f;", *QUICKJS).err


def test_using_names_its_function(fndiff):
    script = "{ using pool = class { static [Symbol.dispose]() {} }; console.log(pool.name); }"
    record = fndiff("check", script, "-e", "v8-embedded", *JSONL).records[0]
    assert (record["verdict"], record["expected"]["value"]) == ("pass", "pool")


FAULTY = """
const table = { size: 3, pick(list, ...[first]) { return first; } };
for (const key in table) console.log(key, table[key].length);
"""


def test_reduce_ends_with_an_ordinary_case(fndiff):
    Path("small.yaml").write_text(fndiff("reduce", FAULTY, *QUICKJS).out)
    (record,) = fndiff("run", "small.yaml", *QUICKJS, *JSONL).records
    assert record["kind"] == "length"
    assert len(record["source"] + (record["subject"] or "")) < 50


def test_reduce_keeps_a_script_where_no_case_shows_the_fault(fndiff):
    engine = faulty_node(wrong_text("globalThis.late ? text + ' ' : text"))
    script = "var unused;\nlate = print;\nprint(a => a);"
    done = fndiff("reduce", script, *engine)
    assert "still a script" in done.err and "unused" not in done.out
    assert fndiff("check", done.out, *engine).code == 1


def test_bisect_takes_a_script(fndiff):
    assert fndiff("bisect", FAULTY, "--git", *QUICKJS).code == 1
    assert fndiff("bisect", FAULTY, "--git", "-e", "v8-embedded").code == 0
    assert fndiff("bisect", "var a = {}; a", "--git", *QUICKJS).code == 128


def test_export_takes_a_script(fndiff):
    Path("fault.js").write_text(FAULTY)
    assert "1 test and 1 bug report" in fndiff("export", "fault.js", *QUICKJS, "--out", "out").out
    (test,) = Path("out").glob("*.js")
    assert "pick(list, ...[first])" in test.read_text()


def test_export_still_takes_a_case_file_with_any_ending(fndiff):
    assert "1 test and" in fndiff("export", write_cases({"a": "a => a"}, "cases.txt"), "--out", "out").out
