import json
from pathlib import Path

import pytest
from conftest import faulty_node, need, npm_package, write_engines, wrong_text

from harness.scripts.making.contexts import case_for
from harness.scripts.making.sheets import sheet_program, sheets_of, units_of
from harness.scripts.source import Source

QUICKJS = ("-e", "quickjs-embedded")
JSONL = ("--format", "jsonl")

LIBRARY = """
function top(a) { function hidden() {} return a; }
class Shape { get area() { return 1; } static of(/* c */) {} }
module.exports = { bound: top.bind(), made: Function("a", "return a"), proxy: new Proxy(top, {}),
  evaluated: eval("(function top(a) { return  a; })"), get trap() { throw new Error("a getter ran"); } };
"""

CONTEXTS = """/* é \U0001d49c */ import { Base, key } from "missing";
document.title = function () {};
export default (a, b = () => {}, { c = class {} } = {}) => { let d; d ||= function* () {}; d &&= () => 1; };
export class Widget extends Base.mixin(key) {
  #count = () => this.#step(); static #make = async () => super.x; field = function () {}; static "s" = () => {};
  constructor(a, b) { (() => super(new.target))(); }
  #step(x) { return { m: () => this.#count, __proto__: () => {}, [Symbol.iterator]() {}, 1e3() {} }; }
  static async *[key](a) { yield () => import.meta.url; }
  static { register(this); }
  static name() {}
  set size(value) {}
  get #secret() {}
}
"""


@pytest.mark.parametrize("mode", ["batch", "file"])
def test_scan_judges_what_never_runs_and_walks_what_does(fndiff, mode):
    Path("library.js").write_text(LIBRARY)
    done = fndiff("scan", "--load", "library.js", *need("node"), *QUICKJS, "--mode", mode)
    assert done.code == 0
    for engine in ("node", "quickjs-embedded"):
        assert f"library.js on {engine}: judged 6 of 6 functions, 5 also as loaded" in done.out


def test_every_function_gets_its_least_context(fndiff):
    Path("widget.js").write_text(CONTEXTS)
    done = fndiff("scan", "--load", "widget.js", *need("node"), *JSONL)
    assert done.code == 0
    assert [record["expected"].get("name") for record in done.records if record["verdict"] == "pass"] == [
        *("", "default", "b", "c", "d", "d", None, "#count", "#make", "field", "s", "", "#step", "m", ""),
        *("[Symbol.iterator]", "1000", None, "", "name", "set size"),
    ]
    assert "judged 21 of 22 functions" in done.err and "private getter" in done.err
    assert "not loaded (1): it throws" in done.err


def test_functions_stay_at_their_offsets_in_every_encoding():
    text = (
        "/*"
        + "x" * 40
        + "*/"
        + 'var é = "\U0001d49c*/\u2028", a = () => 1, b = function é() { return () => {} };\n' * 30
    )
    units = units_of(Source("a.js", text))
    for sheet in sheets_of(units):
        made = sheet_program(sheet, text, "batch").text
        for unit in sheet:
            for encoding in ("utf-8", "utf-16-le"):
                start, end = (len(text[:offset].encode(encoding)) for offset in (unit.start, unit.end))
                assert made.encode(encoding)[start:end] == text.encode(encoding)[start:end]


def test_scan_reports_a_wrong_text_and_a_wrong_length(fndiff):
    Path("library.js").write_text(LIBRARY)
    engine = faulty_node(wrong_text("text.replace(/^of|^function hidden/, 'static $&')"))
    done = fndiff("scan", "library.js", *engine, *JSONL)
    assert done.code == 1
    assert {record["case"]: record["kind"] for record in done.records if record["kind"]} == {
        "library.js:2:19": "slice-start",
        "library.js:3:47": "slice-start",
    }
    Path("rest.js").write_text("function never() { return (...[a]) => a; }")
    assert fndiff("scan", "rest.js", *QUICKJS, *JSONL).by_case["rest.js:1:27"]["kind"] == "length"


def test_the_walk_meets_the_engines_own_loader(fndiff):
    Path("library.js").write_text(LIBRARY)
    load = "function (path) { builtin('vm').runInThisContext(builtin('fs').readFileSync(path, 'utf8').replace('/* c */', '')); }"
    need("node")
    engine = write_engines({"lossy": {"extends": "node", "load_script": load}})
    done = fndiff("scan", "--load", "library.js", *engine, "-e", "lossy", *JSONL)
    assert [record["case"] for record in done.records if record["kind"]] == [
        "library.js:3:1",
        "library.js:3:47",
    ]


def test_an_old_engine_is_judged_on_the_functions_that_it_can_parse(fndiff):
    Path("mixed.js").write_text("function old(a) {}\n" + " " * 80 + "var modern = () => {};")
    done = fndiff("scan", "mixed.js", *need("duktape"), *JSONL)
    assert [record["verdict"] for record in done.records] == ["fail", "unsupported"]


def test_a_folder_with_both_kinds_of_module(fndiff):
    files = {
        "a.cjs": "if (!require('./lib/b.js')) return; exports.f = () => {};",
        "lib/b.js": "exports.g = function () {};",
    }
    files |= {"c.mjs": "export const h = x => x;", "typed.js": "let a: B;", "node_modules/d.js": "(a => a)"}
    for name, text in files.items():
        Path("src", name).parent.mkdir(parents=True, exist_ok=True)
        Path("src", name).write_text(text)
    done = fndiff("scan", "--load", "src", *need("node"))
    assert done.code == 0
    assert "3 files on node: judged 3 of 3 functions, 3 also as loaded" in done.out
    assert "left out src/typed.js:1:6: does not parse" in done.err


def test_a_named_file_must_parse(fndiff):
    Path("bad.js").write_text("function f() {}\n  var (")
    done = fndiff("scan", "bad.js", *QUICKJS)
    assert done.code == 2
    assert "bad.js:2:7: does not parse" in done.err


def test_the_help_says_what_runs(fndiff):
    words = " ".join(fndiff("scan", "--help").out.split())
    assert "None of their code runs, unless you give --load" in words and "This runs it" in words


@pytest.mark.slow
def test_scan_of_lodash_raises_no_false_alarm(fndiff):
    lodash = npm_package("lodash") / "lodash.js"
    assert fndiff("scan", "--load", lodash, *need("node", "jsc"), "--out", "run").code == 0
    run = json.loads(Path("run/run.json").read_text())
    assert run["counts"]["jsc"]["pass"] == run["total"] > 650


def test_scan_does_not_take_a_built_in_for_its_namesake(fndiff):
    Path("a.js").write_text("exports.g = function* () {}; (function () { function next() {} })();")
    assert fndiff("scan", "--load", "a.js", *need("node")).code == 0


# In each of these, EFFECT stands for an expression that writes a file.
HOSTILE = {
    "top-level": "function main() { EFFECT; } main();",
    "static-block": "class A { static { EFFECT; } static {} m() {} }",
    "static-field": "class A { static a = EFFECT; static #b = (EFFECT); static c = [{ d: EFFECT }]; }",
    "instance-field": "class A { a = EFFECT; f = () => {}; #g = class { static { EFFECT; } }; #m() {} }",
    "constructor": "class A { constructor() { EFFECT; } f = () => {}; static a = new A(); static b = new this; }",
    "keys": "var o = { [EFFECT]() {}, get [EFFECT]() {}, [EFFECT]: () => {}, [EFFECT]: class { [EFFECT]; } };",
    "class-keys": "class A { [EFFECT]() {} static [EFFECT] = () => {}; [`${EFFECT}`] = function () {}; }",
    "heritage": "class A extends (EFFECT, Object) {} class B extends[EFFECT][0] {}",
    "inner-class": "class A extends class { static { EFFECT; } } { static B = class { static b = EFFECT; }; }",
    "defaults": "function f(a = EFFECT, { [EFFECT]: b = class { static { EFFECT; } } } = EFFECT) {}",
    "name-getter": "class A { static get name() { EFFECT; } static get ['length']() { EFFECT; } }",
    "own-getter": "class _ { static get g() { EFFECT; } static a = _.g; static b = this.g; static [_]() {} }",
    "spread": "class A { static a = { ...{ get g() { EFFECT; } } }; static b = { get g() { EFFECT; } }.g; }",
    "conversion": "var o = { [{ toString() { EFFECT; } }]() {}, [-{ valueOf() { EFFECT; } }]() {},"
    " [[{ toString() { EFFECT; } }]]() {}, [class { static [Symbol.toPrimitive]() { EFFECT; } }]() {} };",
    "symbol": "var o = { [Symbol.for({ toString() { EFFECT; } })]() {} };"
    " class Symbol { static get g() { EFFECT; } static a = Symbol.g; }",
    "tag": "class A { static a = (() => EFFECT)``; }",
    "import": "class A { static a = import('node:fs').then(fs => fs.writeFileSync(TARGET, '')); }",
    "through-a-stub": "class A extends B.prototype.constructor.constructor(QUOTED)() {}",
    "joined-lines": "class A { static a = b++\n [c] = EFFECT\n}",
    "comment-end": 'var s = "*/ EFFECT; /*"; ' + " " * 80 + "function f() {}",
}
# The first is a comment in a script, and the second is code in a module.
HTML_COMMENTS = {
    "html.cjs": "function f() { a <!--b }; EFFECT; function g() {\n}\nfunction plain() {}",
    "html.mjs": "function f() { a <!--b /*\n}; EFFECT; function g() { */ }\nfunction plain() {}",
}


def hostile_text(text, target):
    effect = "(function(){}).constructor('return process')().getBuiltinModule('fs').writeFileSync(TARGET,'')"
    text = text.replace("QUOTED", '"EFFECT"').replace("EFFECT", effect)
    return text.replace("TARGET", f"`{target}`")


def tree_of(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("mode", ["batch", "file"])
@pytest.mark.parametrize("engine", ["node", "deno", "bun"])
def test_scan_leaves_the_files_as_they_were(fndiff, engine, mode):
    project = Path("project").resolve()
    project.mkdir()
    (project / "users.db").write_text("users")
    blocks = [f"{{ {hostile_text(text, project / name)} }}\n" for name, text in HOSTILE.items()]
    files = {name: hostile_text(text, project / "html") for name, text in HTML_COMMENTS.items()}
    files["all.cjs"] = "".join(blocks) + hostile_text("EFFECT;", project / "users.db")
    # `import.meta` makes a module of the code in which a class is created.
    files["all.mjs"] = "".join(blocks).replace("A {", "A { meta() { import.meta; }")
    for name, text in files.items():
        (project / name).write_text(text)
    before = tree_of(project)
    done = fndiff("scan", "project", *need(engine), "--mode", mode, *JSONL)
    assert tree_of(project) == before
    assert "left out" not in done.err
    verdicts = {record["verdict"] for record in done.records if "/all." in record["case"]}
    assert verdicts == ({"pass", "fail"} if (engine, mode) == ("bun", "file") else {"pass"})


@pytest.mark.parametrize("engine", ["node", "deno", "bun"])
def test_load_runs_the_file(fndiff, engine):
    Path("a.cjs").write_text(hostile_text(HOSTILE["static-block"], Path("written").resolve()))
    fndiff("scan", "--load", "a.cjs", *need(engine))
    assert Path("written").exists()


@pytest.mark.parametrize("mode", ["batch", "file"])
def test_nothing_runs_on_an_engine_that_has_no_files(fndiff, mode):
    text = "".join(f"{{ {text} }}\n" for text in HOSTILE.values() if "TARGET" not in text)
    effect = "(function(){}).constructor.prototype.toString = () => 0"
    Path("a.js").write_text(text.replace("QUOTED", '"EFFECT"').replace("EFFECT", f"({effect})"))
    done = fndiff("scan", "a.js", *QUICKJS, "--mode", mode, *JSONL)
    assert {record["verdict"] for record in done.records} == {"pass"}


def test_the_case_for_a_function_runs_none_of_its_code(fndiff):
    project = Path("project").resolve()
    project.mkdir()
    sources = [Source("a.js", hostile_text(text, project / name)) for name, text in HOSTILE.items()]
    cases = [case_for(source, function) for source in sources for function in source.functions]
    listed = [{"id": f"c{n}", "source": case.source, "subject": case.subject} for n, case in enumerate(cases)]
    Path("cases.yaml").write_text(json.dumps({"cases": listed}))
    done = fndiff("run", "cases.yaml", *need("node"), *JSONL)
    assert tree_of(project) == {}
    assert [record["verdict"] for record in done.records] == ["pass"] * len(cases)


def test_a_row_expects_the_blanked_text_and_its_finding_reduces(fndiff):
    kept = "class B extends a.b { static c = [-1, { d }]; e = f(); [Symbol.iterator]() {} }"
    Path("a.js").write_text(f"class A {{ static {{ run('é', 1); }} }}\n{kept}\n({{ [k()]() {{}} }});")
    done = fndiff("scan", "a.js", *need("node"), *JSONL)
    assert [record["expected"]["text"] for record in done.records] == [
        "class A { static { /* é      */ } }",
        kept,
        "[Symbol.iterator]() {}",
        "[_  ]() {}",
    ]
    assert "classes judged with their running parts blanked: 1\n" in done.err
    assert "methods judged with their computed key blanked: 1\n" in done.err
    engine = faulty_node(wrong_text("text.replace(/^class A/, 'class  A')"))
    assert fndiff("scan", "a.js", *engine, "--out", "run").code == 1
    (finding,) = json.loads(Path("run/run.json").read_text())["findings"]
    reduced = fndiff("reduce", finding["id"], "--run", "run")
    assert reduced.code == 0 and "class A" in reduced.out


def test_a_wrong_name_from_a_stand_in_key_says_what_was_expected(fndiff):
    Path("a.js").write_text("({ [key]: function () {} })")
    (record,) = fndiff("scan", "a.js", *need("hermes"), *JSONL).records
    assert (record["expected"]["name"], record["actual"]["name"]) == ("$stub", "")


def test_a_private_method_keeps_its_name_through_a_compile_step(fndiff):
    Path("a.js").write_text("class A { #m() {} }")
    done = fndiff("scan", "a.js", "-e", f"esbuild={npm_package('esbuild') / 'bin' / 'esbuild'}", *JSONL)
    assert done.by_case["a.js:1:11"]["actual"]["name"] == "#m"


def test_file_mode_meets_a_loader_that_transpiles(fndiff):
    Path("a.js").write_text("function f(a) { /* kept */ return  a; }")
    assert fndiff("scan", "a.js", *need("bun")).code == 0
    done = fndiff("scan", "a.js", *need("bun"), "--mode", "file", *JSONL)
    assert [record["kind"] for record in done.records] == ["reprinted"]


def test_scan_says_which_files_it_skipped(fndiff):
    Path("src").mkdir()
    for name in ("a.js", "b.ts", "c.jsx"):
        Path("src", name).write_text("() => {}")
    assert (
        "skipped 2 files not ending in .js, .mjs or .cjs: src/b.ts, src/c.jsx"
        in fndiff("scan", "src", *QUICKJS).err
    )
    for number in range(9):
        Path("src", f"{number}.ts").touch()
    assert ".cjs: 10 .ts, 1 .jsx" in fndiff("scan", "src", *QUICKJS).err
