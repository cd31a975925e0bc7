"""check, reduce and hunt on cases."""

from pathlib import Path

import pytest
import yaml
from conftest import faulty_node, need, write_cases, wrong_text

from harness.corpus.case import Case
from harness.corpus.selection import Selection
from harness.hunt import reduce
from harness.hunt.generate import generate
from harness.pipeline.setup import Setup

QUICKJS = ("-e", "quickjs-embedded")
JSONL = ("--format", "jsonl")


def test_check_merges_equal_answers(fndiff):
    done = fndiff("check", "(function f(){}).bind()", *need("node", "v8-embedded"), *QUICKJS)
    assert done.code == 1
    assert "node, v8-embedded: pass\n" in done.out
    assert "quickjs-embedded: FAIL native-syntax" in done.out


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["snippet.js"], "function f() {\r\n}"),
        (["-", "--subject", "K.m"], "m() {}"),
        (["static-method"], "m(x) {}"),
        (["({ js() {} }).js"], "js() {}"),
        (["export default class {}", "--goal", "module"], "class {}"),
    ],
)
def test_check_takes_every_form_of_snippet(fndiff, arguments, text):
    Path("snippet.js").write_bytes(b"function f() {\r\n}")
    (record,) = fndiff("check", *arguments, *QUICKJS, *JSONL, input="class K { static m() {} }").records
    assert (record["verdict"], record["actual"]["text"]) == ("pass", text)


def test_check_shows_disagreement_where_the_oracle_has_no_answer(fndiff):
    write_cases({"random": "Math.random(); Math.abs.bind()"}, "case.yaml")
    arguments = ("check", "case.yaml", *QUICKJS, "-e", "v8-embedded")
    done = fndiff(*arguments)
    assert "cannot judge this: calling Math.random" in done.out
    assert "The engines disagree." in done.out
    assert [record["verdict"] for record in fndiff(*arguments, *JSONL).records] == [None, None]


def filler(first, count):
    return "".join(
        f"function helper{n}(list, extra = {{ size: {n} }}) {{ // step {n}\n"
        f"  for (const item of list) {{ if (item > {n}) return `${{item}}!`; }}\n  return extra;\n}}\n"
        f"var table{n} = {{ name: 'row {n}', pick: (a, b) => a[b], nested: [{n}, {{ run() {{}} }}] }};\n"
        for n in range(first, first + count)
    )


@pytest.mark.parametrize(
    ("fault", "subject", "kind"),
    [
        (
            "var kept = { inner: [function named(a, b) { return a; }.bind(null, 1)] };",
            "kept.inner[0]",
            "native-syntax",
        ),
        (
            "function outer() { if (outer) { return function inner([t], u) { let t; }; } }",
            "helper1",
            "accepts-invalid",
        ),
        (
            "function make() { return (first, ...[second]) => first; } for (var i = 0; i < 3; i++) helper1([i]);",
            "make()",
            "length",
        ),
    ],
    ids=["bound", "early-error", "beside-a-loop"],
)
def test_a_fault_in_5_kb_comes_out_under_100_characters(fndiff, fault, subject, kind):
    Path("big.js").write_text(f"{filler(0, 12)}{fault}\n{filler(12, 12)}")
    assert Path("big.js").stat().st_size > 5000
    Path("small.yaml").write_text(fndiff("reduce", "big.js", "--subject", subject, *QUICKJS).out)
    (record,) = fndiff("run", "small.yaml", *QUICKJS, *JSONL).records
    assert record["kind"] == kind
    assert len(record["source"] + (record["subject"] or "")) < 100


def test_reduce_needs_a_failure(fndiff):
    done = fndiff("reduce", "a => a", *QUICKJS)
    assert (done.code, done.out) == (2, "")
    assert "the verdict is pass" in done.err


def test_programs_depend_on_the_seed_alone():
    sources = [generate(7, number).source for number in range(200)]
    assert sources == [generate(7, number).source for number in range(200)]
    assert len(set(sources) | {generate(8, number).source for number in range(200)}) > 350


def test_a_hunt_draws_on_every_topic_and_changes_shipped_cases():
    drawn = [generate(0, number) for number in range(1, 1200, 4)]
    assert {case.about for case in drawn} >= {None, "generator", "await", "closure", "invocation", "size"}
    changed = [case for case in drawn if case.about == "generator"]
    shipped = {case.source for _, case in Selection(patterns=("suspension",), full=True)}
    assert sum(case.source not in shipped for case in changed) > len(changed) / 2
    from_the_grammar = {generate(0, number).about for number in range(3, 400, 4)}
    assert from_the_grammar >= {"closure", "bound", "generator", "async-generator", "await"}


def test_a_hunt_reduces_saves_and_heeds_a_baseline(fndiff):
    engine = faulty_node(wrong_text("text.replace(/^async\\s*(?=\\*)/, '')"))
    hunt = ("hunt", "--seed", "3", "--count", "80", *engine)
    assert fndiff(*hunt, "--out", "one", "-j", "1").code == 1
    fndiff(*hunt, "--out", "two", "-j", "2")
    saved, again = (
        {path.name: path.read_text() for path in Path(out, "cases").iterdir()} for out in ("one", "two")
    )
    assert saved == again
    sources = [yaml.safe_load(text)["cases"][0]["source"] for text in saved.values()]
    assert any("async*" in source and len(source) < 45 for source in sources)
    fndiff("run", "one/cases", *engine, "--baseline", "known.yaml", "--update-baseline")
    assert fndiff(*hunt, "--out", "three", "--baseline", "known.yaml").code == 0
    assert not Path("three/cases").exists()


def test_a_hunt_bounded_by_time_ends(fndiff):
    done = fndiff("hunt", "--seed", "1", "--time", "0.01", "-e", "v8-embedded", "--exit-zero")
    assert done.code == 0
    assert "Seed 1: " in done.out


def test_a_cut_that_makes_a_loop_endless_costs_few_steps(monkeypatch):
    endless = []

    def survey(case, max_steps):
        derivation = real_survey(case, max_steps)
        if "steps" in getattr(derivation, "reason", ""):
            endless.append(max_steps)
        return derivation

    real_survey = reduce.survey
    monkeypatch.setattr(reduce, "survey", survey)
    case = Case("loop", "for (var i = 0; i < 3; i++); (function (...[a]) {})")
    with Setup(("quickjs-embedded",)).start() as examiner:
        (row,) = examiner.examine(examiner.prepare([(0, case)]))
        reducer = reduce.Reducer(examiner, examiner.engines[0], case, row.answers[0])
        reducer.run()
    assert reducer.case.source == "(function(...[a]){})"
    assert endless
    assert max(endless) <= 1000
