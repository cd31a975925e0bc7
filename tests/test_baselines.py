import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from conftest import ROOT, faulty_node, write_cases, wrong_text

CASES = {name: f"() => '{name}' /* end */" for name in ("a/1", "a/2", "b/1", "b/2")} | {
    "proxy": "new Proxy(Object, {})"
}
KNOWN = ("--baseline", "known.yaml")
UPDATE = (*KNOWN, "--update-baseline")


@pytest.fixture
def night(fndiff):
    def run(failing, *arguments, suffix=" ", patch=""):
        engine = faulty_node(wrong_text(f"/{failing}/.test(text) ? text + '{suffix}' : text") + patch)
        return fndiff("run", write_cases(CASES), *engine, *arguments)

    return run


def standings(done):
    return {record["case"]: record["baseline"] for record in done.records if "baseline" in record}


def test_an_entry_covers_exactly_the_cases_that_failed(night):
    assert night("'a", *UPDATE).code == 0
    (finding,) = yaml.safe_load(Path("known.yaml").read_text())["engines"][0]["findings"]
    assert (finding["kind"], finding["cases"]) == ("slice-end", ["a/{1,2}"])
    assert night("'a", *KNOWN).code == 0
    done = night("a.1|b.2", *KNOWN, "--format", "jsonl")
    assert done.code == 1
    assert standings(done) == {"a/1": "known", "a/2": "fixed", "b/2": "new"}


def test_a_fix_is_listed_and_is_no_failure(night):
    night("'a", *UPDATE)
    done = night("a.1", *KNOWN)
    assert done.code == 0
    assert "FIXED  slice-end: the text ends late, in arrows" in done.out
    assert "(1 fixed, 1 known on faulty)" in done.out
    assert "Fixed on faulty: a/2" in night("a.1", *KNOWN, "-v").out
    assert night("a.1", *KNOWN, "--strict-baseline").code == 1
    assert night("'a", *KNOWN, "--strict-baseline").code == 0


def test_another_wrong_answer_with_the_same_cause_is_a_change(night):
    night("a.1", *UPDATE)
    done = night("a.1", *KNOWN, "--format", "jsonl", suffix="  ")
    assert (done.code, standings(done)) == (1, {"a/1": "changed"})
    assert done.by_case["a/1"]["before"]["actual"] == done.by_case["a/1"]["expected"] | {
        "text": "() => 'a/1' "
    }


def test_a_case_that_passed_and_is_now_unsupported_fails_until_recorded(night):
    night("nothing", *UPDATE)
    lost = {"patch": "delete globalThis.Proxy;"}
    night("nothing", *UPDATE, "-k", "a/", **lost)
    done = night("nothing", *KNOWN, "--format", "jsonl", **lost)
    assert (done.code, standings(done)) == (1, {"proxy": "lost"})
    night("nothing", *UPDATE, **lost)
    assert night("nothing", *KNOWN, **lost).code == 0


@pytest.mark.parametrize("part", [["-k", "b/"], ["--shard", "1/2"]])
def test_a_partial_update_leaves_the_rest_alone(night, part):
    night("'[ab]", *UPDATE)
    ran = night("nothing", *UPDATE, *part, "--format", "jsonl").verdicts
    left = standings(night("'[ab]", *KNOWN, "--format", "jsonl"))
    assert left == {name: "new" if name in ran else "known" for name in CASES if name != "proxy"}
    assert set(left.values()) == {"new", "known"}


def test_updates_keep_links_comments_and_other_engines(night, fndiff):
    night("'a", *UPDATE)
    text = (
        Path("known.yaml")
        .read_text()
        .replace("bug: ''", "bug: https://bugs.example/1#c2  # ask the parser team")
    )
    Path("known.yaml").write_bytes(f"# ours\n{text}".replace("\n", "\r\n").encode("utf-16"))
    fndiff("run", "-e", "quickjs-embedded", "--case", "bound", *UPDATE)
    night("a.1|b.1", *UPDATE)
    text = Path("known.yaml").read_text()
    for kept in (
        "bug: https://bugs.example/1#c2\n",
        "# ask the parser team\n",
        "# ours\n",
        "'{a,b}/1'",
        "engine: quickjs-embedded",
    ):
        assert kept in text


def test_an_engine_of_the_baseline_that_is_gone_is_exit_2(night, fndiff):
    night("'a", *UPDATE)
    done = fndiff("run", "cases.yaml", *KNOWN, env={"PATH": ""})
    assert done.code == 2
    assert "the baseline covers faulty" in done.err


@pytest.mark.slow
def test_thousands_of_failures_stay_short(fndiff):
    arguments = (
        "run",
        "--full",
        "-k",
        "dynamic",
        "-k",
        "bound-and-proxied",
        "-e",
        "quickjs-embedded",
        *KNOWN,
    )
    fndiff(*arguments, "--update-baseline")
    text = Path("known.yaml").read_text()
    assert sum(finding["count"] for finding in yaml.safe_load(text)["engines"][0]["findings"]) > 1000
    assert len(text.splitlines()) < 200
    assert len(text) < 40_000
    assert fndiff(*arguments).code == 0


def test_links_and_notes_reach_every_report_and_no_other_bug(fndiff):
    def night(pattern, *arguments):
        engine = faulty_node(wrong_text(f"/{pattern}/.test(text) ? text + ';' : text"))
        return fndiff("run", write_cases({"arrow": "a => a", "class": "(class {})"}), *engine, *arguments)

    night("=>", *UPDATE)
    known = Path("known.yaml")
    known.write_text(
        known.read_text().replace("bug: ''", "bug: https://bugs.example/7\n    note: ask *them*")
    )
    assert "bug      https://bugs.example/7\n    note     ask *them*" in night("=>", *KNOWN).out
    night("=>|class", *UPDATE)
    records = night("=>|class", *KNOWN, "--format", "jsonl").by_case
    assert [records[name].get("bug") for name in ("arrow", "class")] == ["https://bugs.example/7", None]
    fndiff("report", "results/latest", "--junit", "junit.xml", "--markdown", "summary.md")
    assert "bug: <https://bugs.example/7>; note: ask \\*them\\*" in Path("summary.md").read_text()
    assert "bug https://bugs.example/7; note ask *them*" in ElementTree.parse("junit.xml").find(
        ".//skipped"
    ).get("message")


def test_an_update_drops_only_cases_that_are_gone(fndiff):
    def update(names, path, *arguments):
        cases = write_cases(dict.fromkeys(names, "Math.abs.bind()"), path)
        done = fndiff("run", cases, "-e", "quickjs-embedded", *UPDATE, *arguments)
        return done.err, yaml.safe_load(Path("known.yaml").read_text())["engines"][0]["findings"][0]["cases"]

    update(["other"], "other.yaml")
    update(["gone", "stays"], "cases.yaml")
    assert update(["stays"], "cases.yaml", "-k", "stays") == ("", ["{gone,other,stays}"])
    said, cases = update(["stays"], "cases.yaml")
    assert "dropped 1 case from the baseline, as gone from the corpus (gone)" in said
    assert cases == ["{other,stays}"]


def test_what_fndiff_has_gained_is_no_regression(fndiff):
    """The sample is of the first release, which had `bound` but not the family `evaluation`."""
    shutil.copy(ROOT / "tests/formats/1/baseline.yaml", "known.yaml")
    old, gained = "bound", "let-as-a-shorthand-in-a-generator"

    def night(wrong, *arguments):
        engine = faulty_node(wrong_text(f"/{wrong}/.test(text) ? text + ';' : text"), "sample")
        done = fndiff("run", "--case", old, "--case", gained, *engine, "--format", "jsonl", *arguments)
        return done.code, standings(done)

    assert night("let", *KNOWN) == (0, {gained: "added"})
    assert night("let|native", *KNOWN) == (1, {old: "new", gained: "added"})
    night("nothing", *UPDATE)
    assert night("let", *KNOWN) == (1, {gained: "new"})
    assert "bug: https://bugs.example/1" in Path("known.yaml").read_text()


def test_a_check_that_fndiff_has_gained_is_no_regression(fndiff):
    def night(*arguments):
        cases = write_cases({"length": "(...[a]) => 0", "text": "Math.abs.bind()"})
        return standings(fndiff("run", cases, "-e", "quickjs-embedded", "--format", "jsonl", *arguments))

    Path("known.yaml").write_text("engines:\n- {engine: quickjs-embedded, checks: [native-syntax]}")
    assert night(*KNOWN) == {"length": "added", "text": "new"}


def test_a_regression_beside_a_known_failure_is_news_of_itself(fndiff):
    def night(patch, *arguments):
        engine = faulty_node(wrong_text("text + ';'") + patch)
        return fndiff("run", write_cases({"a": "Math.abs"}), *engine, *arguments)

    night("", *UPDATE)
    done = night("Object.defineProperty(Math.abs, 'length', { value: 2 });", *KNOWN)
    assert done.code == 1
    assert done.out.count("CHANGED") == done.out.count("CHANGED  length:") == 1
    assert "was      length 1\n    actual   length 2" in done.out


def test_a_regression_is_not_put_down_to_a_listed_fault_that_was_there_before(fndiff):
    def night(wrong, *arguments):
        cases = {name: f"({{ async async({name}) {{}} }}).async" for name in "ab"}
        return fndiff(
            "run",
            write_cases(cases),
            *faulty_node(wrong_text(f"/{wrong}/.test(text) ? text.slice(6) : text")),
            *arguments,
        ).out

    assert "listed   async-method-named-async" in night("[(]a", *UPDATE)
    said = night("[(][ab]", *KNOWN)
    assert "NEW  slice-start: the text starts late, in async methods" in said
    assert "listed" not in said
