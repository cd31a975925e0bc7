from pathlib import Path

import pytest
import yaml
from conftest import faulty_node, write_cases, wrong_text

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
    assert "Fixed since the baseline: 1\n    faulty: a/2" in done.out


def test_another_wrong_answer_with_the_same_cause_is_a_change(night):
    night("a.1", *UPDATE)
    done = night("a.1", *KNOWN, "--format", "jsonl", suffix="  ")
    assert (done.code, standings(done)) == (1, {"a/1": "changed"})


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
