"""Exit 0 only where something was judged, and found right."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import faulty_node, need, script, write_cases, write_engines
from test_judge import rewriting

QUICKJS = ("-e", "quickjs-embedded")
JSONL = ("--format", "jsonl")
ABORTS = rewriting("async function*", "process.stderr.write('assertion failed'), process.exit(9), function")


def test_a_death_in_a_probe_is_a_crash_and_no_missing_feature(fndiff):
    engine, source = faulty_node(ABORTS), "(async function* (a, b) { return a; })"
    done = fndiff("run", write_cases({"a": source, "b": "a => a"}), *engine, *JSONL)
    assert (done.code, done.verdicts) == (1, {"a": "crash", "b": "pass"})
    assert done.by_case["a"]["actual"]["output"] == "assertion failed"
    assert "on the probe for async-generators, engine faulty exited with status 9" in done.err
    assert fndiff("bisect", source, "--git", *engine).code == 1
    assert "source: (async function*(){})" in fndiff("reduce", source, *engine, "--allow-host").out


@pytest.mark.parametrize("changed", ["wrapper", "binary", "flag-file"])
def test_two_builds_with_one_version_are_not_mixed(fndiff, changed):
    need("duktape")
    shutil.copy(shutil.which("duk"), "binary")
    Path("flag-file.js").write_text("0")
    script("wrapper", 'exec "${0%/*}/binary" "$@"')
    engine = [
        *write_engines({"mine": {"executable": "./wrapper", "flags": ["{here}/flag-file.js"]}}),
        "-e",
        "mine",
    ]
    run = ("run", write_cases(dict.fromkeys("abcdef", "Math.abs")), *engine)
    fndiff(*run, "--shard", "1/2", "--label", "3127da1", "--out", "one")
    fndiff(*run, "--shard", "2/2", "--out", "two")
    assert "mine (3127da1)" in fndiff("merge", "one", "two", "--out", "both").out

    with next(Path().glob(f"{changed}*")).open("a") as stream:
        stream.write("\n;" if changed == "flag-file" else "\n# rebuilt")
    fndiff(*run, "--shard", "2/2", "--out", "two")
    for command, cause in (
        ("merge one two --out mixed", "mismatched builds"),
        ("run --resume one", "has changed"),
    ):
        done = fndiff(*command.split())
        assert done.code == 2
        assert cause in done.err
        assert "3127da1" in done.err

    manifest = json.loads(Path("one/run.json").read_text())
    del manifest["engines"][0]["digest"]
    Path("one/run.json").write_text(json.dumps(manifest))
    assert fndiff("run", "--resume", "one").code == 0


def test_a_build_that_is_replaced_during_a_run_leaves_it_incomplete(fndiff):
    need("node")
    wrapper = script(
        "engine", f'grep -qs -- "() => 5" "$@" && echo >> "$0"; exec {shutil.which("node")} "$@"'
    )
    done = fndiff("run", write_cases({"a": "() => 5"}), "-e", f"node={wrapper}", "--out", "run")
    assert done.code == 2
    assert "was replaced during the run" in done.err
    assert not json.loads(Path("run/run.json").read_text())["complete"]


def test_only_a_reference_makes_a_case_disputed(fndiff):
    words = ["false", "no", "No", "off", "null", "~", "", '"false"', "0", "issue 7"]
    cases = "".join(
        f"- id: c{n}\n  source: Math.abs.bind()\n  disputed: {word}\n" for n, word in enumerate(words)
    )
    Path("cases.yaml").write_text(f"cases:\n{cases}")
    assert list(fndiff("run", "cases.yaml", *QUICKJS, *JSONL).verdicts.values()) == ["fail"] * 9 + [
        "disputed"
    ]


@pytest.mark.parametrize(
    "word",
    ["3127da1a", "12345678", "deadbeef", "3127da1", "typed.ts", "there.ts", "in/missing.js", "App.JSX", "./repro",
     "/no/such", "my file.mjs", "a.js:3:1", "in", "built-in/Math.abz", "Object.yaml"],
)  # fmt: skip
def test_a_word_that_names_nothing_is_never_run(fndiff, word):
    Path("there.ts").write_text("let a: number")
    Path("in").mkdir()
    done = fndiff("check", word, *QUICKJS)
    assert (done.code, done.out) == (2, "")
    assert word.removeprefix("./") in done.err


def test_bad_input_stops_git(fndiff):
    assert fndiff("bisect", "3127da1a", "--git", *QUICKJS).code == 128


@pytest.mark.parametrize(
    ("snippet", "expected"),
    [
        ("in/a.js", {"text": "a => 1"}),
        ("in/repro", {"text": "a => 1"}),
        ("Math.abs", {"native": "abs"}),
        ("/a/g", {"throws": "TypeError"}),
        ("function f() {} f.toString()", {"text": "function f() {}"}),
    ],
)
def test_what_a_snippet_is_about(fndiff, snippet, expected):
    Path("in").mkdir()
    for name in ("in/a.js", "in/repro", "Math.abs"):
        Path(name).write_text("a => 1")
    (record,) = fndiff("check", snippet, *QUICKJS, *JSONL).records
    assert record["verdict"] == "pass"
    assert expected.items() <= record["expected"].items()


def test_judging_nothing_is_exit_2(fndiff):
    duktape, cases = need("duktape"), write_cases({"a": "a => a"})
    Path("none.js").write_text("var a = 1;")
    fndiff("run", write_cases({"b": "b => b"}, "other.yaml"), *QUICKJS, "--out", "other")
    Path("known.yaml").write_text("version: 1\n")
    for command, cause in (
        (["run", cases, *duktape, "--exit-zero", "--out", "run"], "(duktape: lacks arrows)"),
        (["report", "run", "--baseline", "known.yaml"], "no case was judged"),
        (["merge", "run", "--out", "merged"], "no case was judged"),
        (["diff", "run", "other"], "nothing was compared"),
        (["check", "a => a", *duktape], "nothing was judged"),
        (["scan", "none.js", *QUICKJS], "no function was judged"),
        (["hunt", "--seed", "1", "--count", "1", *duktape], "no program was judged"),
    ):
        done = fndiff(*command)
        assert done.code == 2, command
        assert cause in done.err
    plugin = [
        sys.executable,
        "-m",
        "pytest",
        "-p",
        "no:hypothesispytest",
        "--fndiff",
        cases,
        "--fndiff-engine=duktape",
    ]
    assert subprocess.run(plugin, capture_output=True).returncode == 2


def test_another_package_with_an_engines_module_is_named(fndiff):
    Path("site/quickjs-1.19.4.dist-info").mkdir(parents=True)
    Path("site/quickjs-1.19.4.dist-info/RECORD").write_text("_quickjs.py,,\n")
    Path("site/_quickjs.py").touch()
    done = fndiff("check", "a => a", *QUICKJS, env={"PYTHONPATH": os.path.abspath("site")})
    assert done.code == 2
    assert "the package quickjs clashes with quickjs-ng" in done.err


def test_accepting_a_red_run_leaves_its_report_red(fndiff):
    fndiff("run", write_cases({"a": "Math.abs.bind()"}), *QUICKJS, "--out", "run")
    before = Path("run/report.html").read_text()
    assert fndiff("report", "run", "--baseline", "known.yaml", "--update-baseline").code == 0
    assert Path("run/report.html").read_text() == before


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (r'"() => /\bword/"', "has `\\b`"),
        (r'"() => /a\/b/"', "has `\\/`"),
        ('"() => {\n    }"', "spans lines"),
        ("'() => { // c\n    }'", "spans lines"),
        ("a =>\n    a", "spans lines"),
        (">\n    a => // c\n    a", "spans lines"),
        ("\u201ca => a\u201d", "curly quote"),
        (r'"() => /\\bword/"', None),
        ('"() => {\\\n    }"', None),
        ("|\n    a => /\\b/ ||\n    a", None),
    ],
)
def test_a_source_that_yaml_changes_gets_a_note(fndiff, source, cause):
    Path("cases.yaml").write_text(f"cases:\n- id: a\n  source: {source}\n")
    said = fndiff("oracle", "cases.yaml").err
    assert (said.startswith("fndiff: note: cases.yaml:3: `source` ") and cause in said) if cause else not said


@pytest.mark.parametrize("bad", [{"source": "a => a", "expect": {"text": "b"}}, "for (;;);"])
def test_a_bad_case_never_advises_resuming(fndiff, bad):
    cases = write_cases({f"c{n}": "a => a" for n in range(200)} | {"bad": bad})
    done = fndiff("run", cases, *QUICKJS, "-j", "1", "--out", "run")
    assert done.code == 2
    assert "--resume" not in done.err
    assert Path("run").exists() == isinstance(bad, str)
