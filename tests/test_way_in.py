"""What fndiff adds to a case, and how it hands it to an engine, must never decide a verdict."""

import pytest
from conftest import faulty_node, need, write_cases

from harness.api import CannotJudge, expect

JSONL = ("--format", "jsonl")
ENGINES = ("node", "jsc", "spidermonkey", "deno", "quickjs-embedded", "v8-embedded")


def verdicts(done):
    return {(record["case"], record["engine"]): record["verdict"] for record in done.records}


@pytest.mark.parametrize("mode", ["batch", "file"])
def test_programs_that_every_engine_gets_right_pass(fndiff, mode):
    after_a_directive = [" // c\n", " /* c */\n", " /*\n*/ ", "\xa0\n", "\f\n", " <!-- c\n", "\n++a;", "\n!a;", "\n.5;", "\ninner;"]  # fmt: skip
    cases = {f"strict-{n}": f'"use strict"{gap}with (a) {{}}' for n, gap in enumerate(after_a_directive)} | {
        "second-directive": '"a" // c\n"use strict"; with (a) {}',
        "error-that-names-another": {"source": 'throw new Error("TypeError")', "subject": "0"},
        "renamed-error": {"source": 'TypeError.prototype.name = "X"; (class {})', "function": 0},
        "host-global": "var queueMicrotask; queueMicrotask",
    }
    done = fndiff("run", write_cases(cases), *need(*ENGINES), "--mode", mode, *JSONL)
    assert {key: verdict for key, verdict in verdicts(done).items() if verdict != "pass"} == {}
    assert len(done.records) == len(cases) * len(ENGINES)


@pytest.mark.parametrize("rest", [".length", ", 0", "== 0", "!= 0", "+ 0", "in {}", "[0]", "? 0 : 0"])
def test_a_string_that_is_no_directive_does_not_hide_a_missed_error(fndiff, rest):
    accepting = "(run => text => run(text.replace('(a, a)', '(a, b)')))(eval)"
    engine = faulty_node(f"globalThis.eval = {accepting};")
    (record,) = fndiff("check", f'"a"\n{rest}; (a, a) => 0', *engine, *JSONL).records
    assert record["kind"] == "accepts-invalid"


@pytest.mark.parametrize(
    ("mode", "case", "passes", "unsupported"),
    [
        ("file", {"source": "let module = a => a", "subject": "module"}, "jsc", "node"),
        ("file", {"source": "var require; require"}, "jsc", "node"),
        ("file", {"source": "let setTimeout = a => a; setTimeout"}, "node", "v8-embedded"),
        ("batch", {"source": "export default () => '\0'", "goal": "module"}, "node", "quickjs-embedded"),
        ("batch", {"source": "var f = a => a; delete f; f", "function": 0}, "node", "v8-embedded"),
        ("batch", {"source": "let undefined", "expect": {"throws": "SyntaxError"}}, "node", "v8-embedded"),
    ],
)
def test_a_case_that_the_host_cannot_take_is_unsupported(fndiff, mode, case, passes, unsupported):
    done = fndiff("run", write_cases({"a": case}), *need(passes, unsupported), "--mode", mode, *JSONL)
    assert verdicts(done) == {("a", passes): "pass", ("a", unsupported): "unsupported"}


def test_file_mode_never_rewrites_a_directive(fndiff):
    cases = write_cases({"a": '"use strict"; var x = Object.freeze({}).a = 1'})
    assert fndiff("run", cases, *need("jsc"), "--mode", "file", *JSONL).verdicts == {"a": "unsupported"}


@pytest.mark.parametrize("engine", ["node", "quickjs-embedded"])
def test_a_module_that_changes_promises_is_not_blamed_on_the_engine(fndiff, engine):
    module = {"goal": "module", "function": 0}
    cases = {
        "seen": module | {"source": "Promise.prototype.constructor = 0; export default a => a"},
        "unseen": module | {"source": "Math.random(); delete Promise.prototype.then; export default a => a"},
    }
    done = fndiff("run", write_cases(cases), *need(engine), *JSONL)
    assert done.verdicts == {"seen": "unsupported", "unseen": "pass"}


@pytest.mark.parametrize(
    "source",
    [
        "this.__proto__ = function (a) {}",
        "__proto__ = a => a",
        "Object.defineProperty(Object.prototype, 'p', { set(v) {} }); p = a => a; p",
    ],
)
def test_the_global_objects_prototype_is_the_hosts(source):
    with pytest.raises(CannotJudge):
        expect(source)


@pytest.mark.parametrize(
    ("subject", "text"),
    [
        ("default()", "() => 1"),
        ("1 ? default : 0", "() => () => 1"),
        ("[0, default()][1]", "() => 1"),
        ("{ default: default }.default", "() => () => 1"),
        ("{ default() {} }.default", "default() {}"),
    ],
)
def test_default_in_a_subject(subject, text):
    assert expect("export default () => () => 1", subject, goal="module")["text"] == text


@pytest.mark.parametrize(
    "source",
    [
        "var String = 1",
        "String = () => ''",
        "delete globalThis.String",
        "Object.defineProperty(globalThis, 'String', { value: 1, writable: false, configurable: false })",
    ],
)
def test_a_case_that_breaks_the_shells_print_is_no_crash(fndiff, source):
    engine = faulty_node(
        "", print='function (line) { require("fs").writeSync(1, global.String(line) + "\\n"); }'
    )
    cases = write_cases({"a": {"source": f"{source}; a => a", "expect": {"text": "a => a"}}})
    assert fndiff("run", cases, *engine, *JSONL).verdicts == {"a": "pass"}


@pytest.mark.parametrize("mode", ["batch", "file"])
def test_a_module_that_never_settles_is_no_crash(fndiff, mode):
    never = {"source": "await new Promise(() => {}); export default a => a", "goal": "module", "function": 1}
    done = fndiff("run", write_cases({"a": never}), *need(*ENGINES), "--mode", mode, *JSONL)
    assert set(verdicts(done).values()) == {"unsupported"}
