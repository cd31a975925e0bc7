from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pytest
from conftest import need, write_cases
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from harness.api import CannotJudge, expect
from harness.corpus.case import Case
from harness.corpus.reader import case_file_text, read_file
from harness.corpus.selection import Selection
from harness.hunt.generate import generate
from harness.language.code import read_code
from harness.language.lexical import rough_tokens
from harness.language.words import words_in
from harness.oracle.derive import survey
from harness.pipeline.setup import Setup
from harness.results import id_patterns
from harness.results.lines import encode_rows
from harness.results.merge import merged_manifest, merged_rows
from harness.results.store import new_run
from harness.results.summary import Summary
from harness.runner.batch import Runner
from harness.runner.executors import executor_for
from harness.runner.program import VALUE, Program, inlined_program_for
from harness.text import join_surrogates

units = (
    st.integers(0, 0xFFFF) | st.integers(0xD800, 0xDFFF) | st.sampled_from([0, 10, 13, 34, 92, 0x85, 0x2028])
)
utf16 = st.lists(units).map(lambda codes: join_surrogates("".join(map(chr, codes))))
pieces = st.sampled_from([" ", "\t", "\n", "\r\n", "\u2028", "\xa0", "\ufeff", "// )\n", "<!-- }\n"])
trivia = st.lists(pieces | utf16.map(lambda text: f"/*{text.replace('*', '')}*/")).map("".join)


@pytest.mark.parametrize("engine", ["node", "jsc", "spidermonkey", "quickjs-embedded"])
def test_any_utf16_string_survives_the_trip_to_an_engine_and_back(engine):
    need(engine)
    with Setup([engine]).start(features=()) as examiner:

        @settings(max_examples=15)
        @given(st.lists(utf16, min_size=20))
        def round_trip(texts):
            escaped = [text.translate({ord(c): f"\\u{ord(c):04x}" for c in "\\'\n\r"}) for text in texts]
            programs = [Program("eval", f"'{text}'", measures=VALUE) for text in escaped]
            observations = Runner(executor_for(examiner.engines[0], examiner.workspace, 30)).observe(programs)
            assert [observation.value for observation in observations] == texts

        round_trip()


@given(trivia, trivia, st.sampled_from(["function (a) {}", "async a => (a)", "class { m() {} }", "a => /x/"]))
def test_trivia_outside_a_function_never_changes_its_text(before, after, function):
    assert expect(f"{before}0,{before}{function} {after}")["text"] == function


TRIGGERS = [
    *[
        "Object",
        "Reflect",
        "delete",
        "eval",
        "Function",
        "constructor",
        "__defineGetter__",
        "static",
        "globalThis",
        "this[0]",
        "name",
    ],
    *[
        "await",
        "async",
        "return",
        "new.target",
        "import",
        "export",
        "using",
        "super",
        "#a",
        "Promise",
        "Map",
        "class",
        "then",
        "exit",
        "quit",
    ],
    *[
        "let undefined",
        "@a",
        "=>",
        "...",
        "`",
        "'",
        "<!--",
        "-->",
        "use strict",
        r"\\u{61}",
        "$fndiffDefault",
    ],
]
phrases = st.lists(st.sampled_from(TRIGGERS), min_size=1, max_size=6).map(" ".join)
remarks = st.builds(str.format, st.sampled_from(["/* {} */", "// {}\n", "/*\n{}\n*/", ';" {}";']), phrases)
# REMARK stands outside every function. `Date.now()` is where the oracle stops following a case.
REMARKABLE = [
    Case("followed", "0; REMARK (function f(a) {})"),
    Case("not-followed", "Date.now(); REMARK function f(a) {}", "f", function=0),
    Case("after-a-regexp", "Date.now(); if (0) /'/; REMARK function f(a) {}", "f", function=0),
    Case("after-a-template", "Date.now(`${`'`}//`); REMARK function f(a) {}", "f", function=0),
    Case("evaluates", "Date.now(); eval('0'); REMARK function f(a) {}", "f", function=0),
    Case("await-as-a-name", "var await = () => 0; REMARK await"),
    Case("module", "0; REMARK export default function () {}", goal="module"),
    Case("invalid", "0; REMARK (a, a) => 0"),
    Case("invalid-after-literals", "`'`; 0, /\"/; REMARK a b"),
    Case("invalid-outside-a-function", "0; REMARK }); (function () {"),
]


def remarked(case, remark):
    return replace(case, source=case.source.replace("REMARK", remark))


def facts(case):
    """All that the oracle and the runner decide, but for offsets."""
    derivation = survey(case)
    program = inlined_program_for(case, derivation, "batch")
    return derivation.expectation, replace(derivation.footprint, completion=None), program.needs_top_level


@given(remarks)
def test_comments_and_idle_strings_change_nothing_that_the_oracle_derives(remark):
    for case in REMARKABLE:
        assert facts(remarked(case, remark)) == facts(remarked(case, ""))


@settings(
    max_examples=2, phases=[Phase.generate], suppress_health_check=[HealthCheck.function_scoped_fixture]
)
@given(st.lists(remarks, min_size=4, max_size=4))
def test_comments_and_idle_strings_change_no_verdict(fndiff, drawn):
    every_word = f"/* {' '.join(TRIGGERS)} */"
    cases = {
        f"{case.id}-{index}": {"source": remarked(case, remark).source, "goal": case.goal}
        | ({"subject": case.subject, "function": case.function} if case.subject else {})
        for case in REMARKABLE
        for index, remark in enumerate(["", every_word, *drawn])
    }
    # Hermes lacks features and fails cases, so that there are verdicts of each sort to keep.
    records = fndiff("run", write_cases(cases), *need("hermes"), "--format", "jsonl").by_case
    assert {record["verdict"] for record in records.values()} == {"pass", "fail", "unsupported"}
    for name, record in records.items():
        plain = records[f"{name.rpartition('-')[0]}-0"]
        assert (record["verdict"], record["kind"]) == (plain["verdict"], plain["kind"])


@pytest.mark.parametrize(
    ("source", "counts"),
    [
        ("f.name", True),
        (r"f.n\u0061me", True),
        ("f['name']", True),
        ("({ 'name': a } = f)", True),
        ("var key = `name`; f[key]", True),
        ("Reflect.get(f, 'name')", True),
        ("eval('f.name')", True),
        ("eval('f.name') does not parse", True),
        ("`${f.name}`", True),
        ("f // name", False),
        ("f\n--> name", False),
        ("#! name\nf", False),
        ("log('name', `name`, /name/)", False),
        ("f[key] = 'a name'", False),
        ("'name'; eval(code)", False),
        ("'name' does not parse", False),
    ],
)
def test_a_string_counts_only_where_it_can_become_code_or_a_key(source, counts):
    assert ("name" in words_in(source)) == counts


@pytest.mark.parametrize(
    ("source", "bare"),
    [
        ("a / b / c, /[/']/g", "a / b / c, / /g"),
        ("`a${{ b: `c` }}d` 'e'", '`${{ b: `` }}` ""'),
        ("a --> b\n/**/ --> c\nd <!-- e", "a --> b\n   \nd  "),
        ("`open 'a' /* b", '`open "" /* b'),
    ],
)
def test_code_without_comments_and_literals(source, bare):
    assert read_code(source).bare == bare


@st.composite
def scrambled_programs(draw):
    tokens = rough_tokens(generate(0, draw(st.integers(0, 10**6))).source)
    for _ in range(draw(st.integers(0, 3))):
        tokens[draw(st.integers(0, len(tokens) - 1))] = draw(
            st.sampled_from([*tokens, "", "eval", "this", "new "])
        )
    return "".join(tokens)


@settings(max_examples=500)
@given(
    utf16 | st.text("(){}[]=>,.;'`$\\/*af01 \n") | scrambled_programs(), st.sampled_from(["script", "module"])
)
def test_the_oracle_answers_or_refuses(source, goal):
    with suppress(CannotJudge):
        assert len(expect(source, goal=goal).keys() & {"text", "native", "throws", "value"}) == 1


@given(st.sets(st.text("ab/{},\\\n", max_size=8)))
def test_id_patterns_are_exact(ids):
    assert sorted(
        name for pattern in id_patterns.compress(ids) for name in id_patterns.expand(pattern)
    ) == sorted(ids)


@given(source=utf16 | st.text("a #:'\"\n\\{"))
def test_a_written_case_reads_back(tmp_path_factory, source):
    path = tmp_path_factory.getbasetemp() / "written.yaml"
    path.write_text(case_file_text(Case("a", source)))
    assert read_file(path)[0].case.source == source


def test_shards_merge_into_the_whole(tmp_path_factory):
    setup = Setup(["quickjs-embedded"])
    whole = Selection(patterns=("report-", "not-callable"))
    # Each shard would expand and search the whole corpus again.
    vars(whole)["entries"] = [entry for entry in whole.entries if entry.case.id.startswith(whole.patterns)]
    with setup.start() as examiner:
        rows = {row.index: row for row in examiner.examine(examiner.prepare(list(whole)))}
        assert examiner.builds  # asked for while the engine can still be started

    @settings(max_examples=10)
    @given(st.integers(1, 8).flatmap(lambda count: st.permutations(range(1, count + 1))))
    def merge(order):
        runs = []
        for index in order:
            shard = replace(whole, shard=(index, len(order)))
            vars(shard)["entries"] = whole.entries
            mine = [rows[position] for position, _ in shard]
            with new_run(
                Path(tmp_path_factory.mktemp("shard")),
                examiner.manifest("", len(mine), shard=shard.shard),
            ) as run:
                run.append(encode_rows(mine, "batch"))
                run.finish(Summary.of(run.manifest, mine))
            runs.append(run)
        assert merged_manifest(runs).total == len(rows)
        # A stored row has the oracle's answer without its reasons, so the rows are compared as stored.
        assert encode_rows(merged_rows(runs), "batch") == encode_rows(rows.values(), "batch")

    merge()
