"""Each kind of fault, put into real node, is reported as that kind."""

import pytest
from conftest import faulty_node, need, write_cases, wrong_text

from harness.corpus.case import Case
from harness.corpus.topics import TOPICS
from harness.judge.compare import judge
from harness.judge.verdict import KINDS
from harness.oracle.derive import derive
from harness.report.wording.causes import cause_of
from harness.runner.observation import observation_from_json


def rewriting(old, new):
    """A patch that changes programs on their way into the engine."""
    return f"""
    const vm = require("vm"), change = run => source => run(source.replace({old!r}, {new!r}));
    vm.runInThisContext = change(vm.runInThisContext); globalThis.eval = change(eval);"""


FAULTS = {
    "slice-start": ("(class { static m() {} }).m", wrong_text("'static ' + text")),
    "slice-end": ("a => (a)", wrong_text("text.slice(0, -1)")),
    "line-terminators": ("() => {\r\n}", wrong_text("text.replace('\\r', '')")),
    "reprinted": ("() => { /* c */ }", wrong_text("text.replace('/* c */ ', '')")),
    "source-hidden": ("() => 0", wrong_text("'function () { [native code] }'")),
    "native-syntax": ("Math.abs.bind()", wrong_text("`function ${this.name}() { [native code] }`")),
    "native-name": ("Math.abs", wrong_text("text.replace('abs', 'sba')")),
    "name": (
        "({ m() {} }).m",
        rewriting("({ m() {} }).m", "Object.defineProperty($&, 'name', { value: 'x' })"),
    ),
    "length": ("Math.abs", "Object.defineProperty(Math.abs, 'length', { value: 9 })"),
    "prototype": ("Math.abs", "Math.abs.prototype = {}"),
    "constructor": ("(() => 0).bind()", rewriting("(() => 0).bind()", "(function () {}).bind()")),
    "class-call": ("(class {})", rewriting("(class {})", "(0, function () {})") + wrong_text("'class {}'")),
    "accepts-invalid": ("(a, a) => 0", rewriting("(a, a) => 0", "throw new SyntaxError('late')")),
    "rejects-valid": ("odd => 0", rewriting("odd =>", "=>")),
    "wrong-error": ("({})", "Function.prototype.toString = () => ''"),
    "edition-rule": ("(function f() {})", wrong_text("'f'")),
}


def test_each_topic_is_a_kind(fndiff):
    cases = write_cases({topic: {"source": "'right'", "about": topic} for topic in TOPICS})
    done = fndiff("run", cases, *faulty_node(rewriting("right", "wrong")), *need("node"), "--format", "jsonl")
    assert [record["kind"] for record in done.records] == [kind for topic in TOPICS for kind in (topic, None)]


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind not in TOPICS])
def test_kind(fndiff, kind):
    source, patch = FAULTS[kind]
    edition = "es5" if kind == "edition-rule" else "latest"
    arguments = ("run", write_cases({"case": source}), "--edition", edition, "--format", "jsonl")
    done = fndiff(*arguments, *faulty_node(patch), *need("node"))
    assert done.code == 1
    assert [(record["verdict"], record["kind"]) for record in done.records] == [
        ("fail", kind),
        ("pass", None),
    ]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [("function () { [native code] }", "pass"), ("function a b() { [native code] }", "fail")],
)
def test_an_engine_may_declare_that_it_hides_source(fndiff, text, verdict):
    engine = faulty_node(wrong_text(repr(text)), hides_source=True)
    assert fndiff("run", write_cases({"a": "a => a"}), *engine, "--format", "jsonl").verdicts == {
        "a": verdict
    }


def test_a_dispute_never_fails_a_run(fndiff):
    done = fndiff("run", "--case", "report-25", "-e", "v8-embedded", "-v")
    assert done.code == 0
    assert (
        "disputed: no PropertyName can spell this accessor's name: https://github.com/tc39/test262/issues/4039"
        in done.out
    )


def test_one_lexer_fault_is_one_finding(fndiff):
    cases = {"a": "a\u3000=> a", "b": "[a\xa0=> a][0]", "c": "(async a\u2003=> a)", "other": "async => async"}
    causes = fndiff("run", write_cases(cases), "-e", "quickjs-embedded", "--format", "jsonl").by_case
    assert {causes[name]["cause"] for name in "abc"} == {"only with non-ASCII white space"}
    assert causes["other"]["cause"] != causes["a"]["cause"]


def judged(source, text, edition):
    expected = derive(Case("a", source)).expectation
    return judge(expected, observation_from_json(expected.to_json() | {"text": text}), source, edition)


@pytest.mark.parametrize(
    ("source", "text", "habit"),
    [
        ("(function /*a*/ f (){})", "function f(){}", "header rebuilt from the name"),
        ("(function f() { /* c */ a })", "function f() {\n  a;\n}", "comments dropped and body decompiled"),
        ("(function f() { return 1 + 2; })", "function f() { return 3; }", "constants folded"),
        ("(function f() {})", 'function f() {\n"use strict";\n}', 'an inherited "use strict" inserted'),
        ("var f = function () {}; f", "function f() {}", "an inferred name inserted"),
        ("() => '\xe9'", "() => '\\xE9'", "non-ASCII characters or escapes are rewritten"),
    ],
)
def test_old_habits_are_named(source, text, habit):
    judgement = judged(source, text, "latest")
    assert (judgement.verdict, judgement.kind, cause_of(judgement), judgement.also) == (
        "fail",
        "reprinted",
        habit,
        (),
    )


@pytest.mark.parametrize(
    ("source", "text", "es5", "es2015"),
    [
        ("(function /*a*/ f (a) { a })", "function f(a) {\n  a;\n}", "pass", "pass"),
        ("(function f(a) {})", "function f(a0) { [bytecode] }", "pass", "fail"),
        ("(function f(a) {})", "function f() {}", "pass", "fail"),
        ("(function f() {})", "function f() { [native code] }", "fail", "pass"),
        ("(function f() {})", "() => {}", "fail", "fail"),
        ("(function () {})", "function() {\n}", "disputed", "pass"),
        ("Math.abs", "function Math.abs() { [native code] }", "disputed", "pass"),
        ("Math.abs", "function abs(x) { return x; }", "pass", "fail"),
    ],
)
def test_earlier_editions(source, text, es5, es2015):
    assert [judged(source, text, edition).verdict for edition in ("es5", "es2015", "latest")] == [
        es5,
        es2015,
        "fail",
    ]


def test_an_edition_does_not_judge_later_syntax(fndiff):
    cases = write_cases({"arrow": "a => a", "async": "async a => a"})
    done = fndiff("run", cases, "-e", "quickjs-embedded", "--edition", "es2015", "--format", "jsonl")
    assert done.verdicts == {"arrow": "pass", "async": "unsupported"}


def test_a_wrong_text_hides_no_wrong_name_or_length(fndiff):
    engine = faulty_node(rewriting("(function f(a) {})", "(function g() {})"))
    (record,) = fndiff("run", write_cases({"a": "(function f(a) {})"}), *engine, "--format", "jsonl").records
    assert [record["kind"], *(fault["kind"] for fault in record["also"])] == ["reprinted", "name", "length"]
