import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import need, npm_package, tool, write_cases

from harness.hunt.export import file_stem
from harness.judge.faults import Status, faults
from harness.judge.grouping import short_hash

KINDS_OF_CASE = [
    *("own-keys/arrow/*-again", "restricted-on-function-prototype/caller/read/*"),
    *("callee/function/direct/*", "built-in-promise-callback-keys/all"),
    *("report-*", "module-with-*", "default-export*", "not-callable/proxy", "class-called"),
    *(
        "wrapped-awkward-name/bound/*/quote",
        "unnamed/parenthesized-target/class/*",
        "method/class/method/static",
    ),
    *(
        "parameters/setter/trailing-comma/*",
        "built-in/?et-Object.prototype.__proto__",
        "text-inside/var/arrow/*",
    ),
]


@pytest.mark.parametrize("engine", ["node", "jsc"])
@pytest.mark.slow
def test_exported_tests_pass_and_fail_under_test262_harness_as_in_fndiff(fndiff, engine):
    selection = ["--full", *(word for pattern in KINDS_OF_CASE for word in ("-k", pattern))]
    verdicts = fndiff("run", *selection, *need(engine), "--format", "jsonl").verdicts
    assert fndiff("export", *selection, "--out", "suite/test").code == 0
    Path("suite/package.json").write_text('{"version": "5.0.0"}')
    harness = npm_package("test262-harness") / "bin" / "run.js"
    host = ["--host-type", engine, "--host-path", shutil.which(engine)]
    output = subprocess.run(
        ["node", harness, *host, "--test262-dir", "suite", "suite/test/*.js"], capture_output=True, text=True
    ).stdout
    outcomes = {name: word.lower() for word, name in re.findall(r"(PASS|FAIL) suite/test/(\S+)\.js", output)}
    judged = {file_stem(case): verdict for case, verdict in verdicts.items() if verdict in ("pass", "fail")}
    assert set(judged.values()) == {"pass", "fail"}
    assert {name: outcomes[name] for name in judged} == judged
    assert {outcomes[name] for name in outcomes.keys() - judged} <= {
        "pass"
    }  # a disputed length is not demanded


@pytest.mark.parametrize(
    ("engine", "case", "mode", "printed"),
    [
        ("node", "method/class/method/static", "batch", "(a) { return a; }"),
        ("jsc", "unnamed/parenthesized-target/arrow/sloppy", "batch", '"n"'),
        ("jsc", "unnamed/parenthesized-target/arrow/sloppy", "file", '"n"'),
        ("jsc", "report-38", "batch", "Error: This program is invalid, and must not start to run."),
    ],
)
def test_a_bug_report_reproduces_without_fndiff(fndiff, engine, case, mode, printed):
    fndiff("run", "--case", case, *need(engine), "--mode", mode, "--out", "run")
    assert "1 test and 1 bug report" in fndiff("export", "run", "--out", "out").out
    (report,) = Path("out").glob("*.md")
    assert "https://tc39.es/ecma262/" in report.read_text()
    Path("reproduction.js").write_text(re.findall(r"```js\n(.*?)\n```", report.read_text(), re.DOTALL)[-1])
    assert (
        subprocess.run([engine, "reproduction.js"], capture_output=True, text=True).stdout.strip() == printed
    )


def test_cases_with_an_engine_give_reports_too(fndiff):
    done = fndiff("export", "--case", "bound", "--case", "proxied", "-e", "quickjs-embedded", "--out", "out")
    assert "2 tests and 1 bug report" in done.out


def test_exported_tests_have_what_test262s_lint_asks_for(fndiff):
    cases = {
        "slice": {
            "source": "(class { static(a) {} }).prototype.static",
            "spec": "sec-static-semantics-early-errors",
        },
        "negative": {"source": "export default function (await) {}", "goal": "module"},
    }
    fndiff("export", write_cases(cases), *need("node"), "--copyright", "Example Ltd.", "--out", "out")
    tests = {name: Path(f"out/{name}.js").read_text() for name in cases}
    for text in tests.values():
        assert re.match(
            r"// Copyright \(C\) \d{4} Example Ltd\. All rights reserved\.\n// This code is", text
        )
    assert 'esid: "sec-function.prototype.tostring"' in tests["slice"]
    assert '\nthrow "Test262: This statement should not be evaluated.";\n' in tests["negative"]


def reports_for(engine, *names):
    own = [fault for fault in faults().values() if set(names) & set(fault.engines)]
    return {f"{engine}-{short_hash(fault.id)}.md" for fault in own if fault.status_in(names) is Status.OPEN}


def test_the_list_gives_what_test262_lacks_and_an_engines_open_faults(fndiff):
    assert fndiff("export", "--listed", *need("node"), "--out", "out").code == 0
    assert {path.name for path in Path("out").glob("*.md")} == reports_for("node", "V8", "Node.js")
    tests = {path.stem for path in Path("out").glob("*.js")} & set(faults())
    lacking = {fault.id for fault in faults().values() if fault.is_new_to_test262}
    assert tests <= lacking
    assert {faults()[name].topic for name in lacking - tests} == {
        "Hosts"
    }  # those that need a host's functions
    outcomes = [
        subprocess.run([engine, "out/method-named-static.js"], capture_output=True).returncode == 0
        for engine in ("node", "jsc")
    ]
    assert outcomes == [False, True]
    report = Path(f"out/node-{short_hash('method-named-static')}.md").read_text()
    assert "No test in test262" in report
    command = re.findall(r"```sh\nfndiff (.*?)\n```", report)[0]
    assert fndiff(*command.split()).code == 1


def test_a_tools_report_is_its_own_and_reproduces_through_it(fndiff):
    assert fndiff("export", "--listed", *tool("esbuild"), "--out", "out").code == 0
    assert {path.name for path in Path("out").glob("*.md")} == reports_for("esbuild", "esbuild")
    report = Path(f"out/esbuild-{short_hash('labelled-function-left-in-place')}.md").read_text()
    source = re.findall(r"```js\n(.*?)\n```", report, re.DOTALL)[-1]
    esbuild = npm_package("esbuild") / "bin" / "esbuild"
    built = subprocess.run([esbuild], input=source, capture_output=True, text=True).stdout
    printed = [
        subprocess.run(["node"], input=text, capture_output=True, text=True).stdout
        for text in (source, built)
    ]
    assert printed == ['"function"\n', '"undefined"\n']


def test_the_list_takes_no_other_selection(fndiff):
    done = fndiff("export", "--listed", "-k", "bound", "--out", "out")
    assert (done.code, Path("out").exists()) == (2, False)
    assert "--listed chooses its own cases" in done.err
