import json
from pathlib import Path

import pytest
from conftest import faulty_node, need, npm_package, write_engines, wrong_text

from harness.scripts.sheets import sheet_program, sheets_of, units_of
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
    done = fndiff("scan", "library.js", *need("node"), *QUICKJS, "--mode", mode)
    assert done.code == 0
    for engine in ("node", "quickjs-embedded"):
        assert f"library.js on {engine}: judged 6 of 6 functions, 5 also as loaded" in done.out


def test_every_function_gets_its_least_context(fndiff):
    Path("widget.js").write_text(CONTEXTS)
    done = fndiff("scan", "widget.js", *need("node"), *JSONL)
    assert done.code == 0
    assert [record["expected"].get("name") for record in done.records if record["verdict"] == "pass"] == [
        *("", "default", "b", "c", "d", "d", "#count", "#make", "field", "s", "", "#step", "m", ""),
        *("[Symbol.iterator]", "1000", "", "name", "set size"),
    ]
    assert "judged 19 of 22 functions" in done.err and "private getter" in done.err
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
    done = fndiff("scan", "library.js", *engine, "-e", "lossy", *JSONL)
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
    done = fndiff("scan", "src", *need("node"))
    assert done.code == 0
    assert "3 files on node: judged 3 of 3 functions, 3 also as loaded" in done.out
    assert "left out src/typed.js:1:6: does not parse" in done.err


def test_a_named_file_must_parse(fndiff):
    Path("bad.js").write_text("function f() {}\n  var (")
    done = fndiff("scan", "bad.js", *QUICKJS)
    assert done.code == 2
    assert "bad.js:2:7: does not parse" in done.err


def test_scan_says_that_it_runs_the_file(fndiff):
    assert "This runs each file" in " ".join(fndiff("scan", "--help").out.split())


def test_scan_of_lodash_raises_no_false_alarm(fndiff):
    assert fndiff("scan", npm_package("lodash") / "lodash.js", *need("node", "jsc"), "--out", "run").code == 0
    run = json.loads(Path("run/run.json").read_text())
    assert run["counts"]["jsc"]["pass"] == run["total"] > 650


def test_scan_does_not_take_a_built_in_for_its_namesake(fndiff):
    Path("a.js").write_text("exports.g = function* () {}; (function () { function next() {} })();")
    assert fndiff("scan", "a.js", *need("node")).code == 0
