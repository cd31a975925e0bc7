"""One bug is one finding, with an id that lasts and that the commands take."""

import json
from pathlib import Path

import pytest
from conftest import faulty_node, need, write_cases, write_engines, wrong_text


def findings_in(folder):
    return json.loads(Path(folder, "run.json").read_text())["findings"]


def test_an_id_works_where_a_case_id_does(fndiff):
    faulty = faulty_node(wrong_text("/=>/.test(text) ? text + ';' : text"))
    cases = write_cases({"long": "[1, (a, b) => [a, b]][1];", "short": "[a => a][0];", "fine": "(class {})"})
    fndiff("run", cases, *faulty, "-e", "node")
    ((name, examples),) = [(item["id"], item["examples"]) for item in findings_in("results/latest")]
    assert examples == {"faulty": "short"}
    fndiff("run", cases, "--case", "fine", "-e", "node")  # a later run does not hide it

    (checked,) = fndiff("check", name, "--format", "jsonl").records
    assert (checked["case"], checked["engine"], checked["kind"]) == ("short", "faulty", "slice-end")
    assert "source: ()=>0\n" in fndiff("reduce", name).out
    assert [fndiff("bisect", name, "--git", "-e", engine).code for engine in ("node", "faulty")] == [0, 1]
    assert fndiff("run", "--case", name, *faulty, "--out", "again", "--format", "jsonl").verdicts == {
        "short": "fail"
    }
    assert fndiff("export", name, "--out", "exported").code == 0
    assert sorted(path.name for path in Path("exported").iterdir()) == [f"faulty-{name}.md", "short.js"]

    Path("results").rename("elsewhere")
    assert "name its run with --run" in fndiff("check", name).err
    assert f"no case or finding `{name}` in" in fndiff("check", name, "--run", "elsewhere/latest").err
    first = min(Path("elsewhere").glob("2*/results.jsonl"), key=lambda path: path.stat().st_mtime_ns).parent
    Path(cases).unlink()
    assert fndiff("check", name, "--run", first).code == 1


# Each is a slip in one place. `is` tells a function's form from its text.
FORMS = r"""
const bare = text => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, " ");
const is = {
  native: text => text.includes("[native code]"),
  class: text => /^class\b/.test(text),
  arrow: text => /^(async)?\s*(\w+|\([^()]*\))\s*=>/.test(bare(text)),
  function: text => /^(async\s+)?function\b/.test(bare(text)) && !is.native(text),
  accessor: text => /^[gs]et\s+[^\s(]/.test(bare(text)),
};
"""
FOLLOWER = "[' ', ';', ',', ')', '}', ' + 1', ' function'][text.length % 7]"
BIND = "const bind = Function.prototype.bind; Function.prototype.bind = { bind(...rest) { const made = bind.apply(this, rest); return Object.defineProperty(made, %s); } }.bind;"
PLANTED = {
    "arrow-end": wrong_text(f"is.arrow(text) ? text + {FOLLOWER} : text"),
    "arrow-short": wrong_text("is.arrow(text) ? text.slice(0, -1) : text"),
    "class-end": wrong_text(f"is.class(text) ? text + {FOLLOWER} : text"),
    "class-start": wrong_text("is.class(text) ? text.slice(1) : text"),
    "every-end": wrong_text(f"is.native(text) ? text : text + {FOLLOWER}"),
    "function-end": wrong_text("is.function(text) ? text + ';' : text"),
    "async-start": wrong_text(r"text.replace(/^async\s+/, '')"),
    "accessor-start": wrong_text("is.accessor(text) ? text.slice(3) : text"),
    "comments": wrong_text(r"text.replace(/\/\*[^]*?\*\//g, '')"),
    "spaces": wrong_text(r"is.native(text) ? text : text.replace(/\s+/g, ' ')"),
    "bound-name": BIND % "'name', { value: made.name.slice(1) }",
    "bound-length": BIND % "'length', { value: made.length + 1 }",
}


def planted(**patches):
    for name, patch in patches.items():
        faulty_node(FORMS + patch, name)
    return [word for name in patches for word in ("--engines-file", f"{name}.yaml", "-e", name)]


def test_each_planted_fault_is_one_finding_of_its_own(fndiff):
    both = wrong_text(f"is.arrow(text) || is.class(text) ? text + {FOLLOWER} : text")
    families = [
        "-karrows",
        "-kclasses",
        "-kmethods",
        "-kexpressions",
        "-ktrivia/*/block-comment/*",
        "-kwrapped/",
        "-knew-target/",
    ]
    fndiff("run", *families, *planted(**PLANTED, both=both, sound=""), "--out", "run")
    found = [item for item in findings_in("run") if "sound" not in item["counts"]]  # less node's own
    ids = {name: [item["id"] for item in found if name in item["counts"]] for name in (*PLANTED, "both")}
    assert sorted(ids.pop("both")) == sorted(ids["arrow-end"] + ids["class-end"])
    assert {name: len(own) for name, own in ids.items()} == dict.fromkeys(PLANTED, 1)
    assert len(found) == len(PLANTED)

    # Other cases, on another night, give the same id.
    fndiff("run", "-kcontexts", *planted(again=PLANTED["arrow-end"]), "--out", "later")
    assert [item["id"] for item in findings_in("later")] == ids["arrow-end"]


def test_a_listed_fault_is_named_and_hides_no_wider_one(fndiff):
    cases = write_cases({"listed": "({ async async(a) {} }).async", "plain": "({ async m() {} }).m"})
    done = fndiff("run", cases, *need("jsc"), *planted(wide=PLANTED["async-start"]), "--out", "run")
    assert [item["counts"] for item in findings_in("run")] == [{"wide": 2}, {"jsc": 1}]
    assert done.out.count("listed   async-method-named-async, known in JavaScriptCore") == 1


@pytest.mark.slow
def test_the_summary_fits_a_screen_with_many_engines(fndiff):
    engines = {f"a-build-with-a-rather-long-name-{number}": {"extends": "jsc"} for number in range(15)}
    need("jsc")
    chosen = [word for name in engines for word in ("-e", name)]
    done = fndiff(
        "run",
        "-kword/",
        "-kbuilt-in-changed",
        *write_engines(engines),
        *chosen,
        "--label",
        "x" * 40,
        env={"COLUMNS": "80"},
    )
    lines = done.out.splitlines()
    assert len(lines) <= 60 and max(map(len, lines)) <= 80
    assert lines[-3].startswith(f"Next: fndiff check {lines[0][:8]}  # ")
    everything = fndiff("report", "results/latest", "-v").out
    assert everything.count("    rerun ") == len(findings_in("results/latest")) > done.out.count("    rerun ")


def test_an_engine_with_very_many_faults_does_not_lead(fndiff):
    arrows = {f"arrow-{number}": f"a => {number}" for number in range(5)}
    cases = write_cases(arrows | {"static": "(class { static(a) {} }).prototype.static"})
    done = fndiff("run", cases, *need("njs", "node"), "--out", "run")
    assert [list(finding["counts"]) for finding in findings_in("run")][:2] == [["node"], ["njs"]]
    assert "on       node (1)" in done.out.splitlines()[1]
