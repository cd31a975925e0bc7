"""The listed faults, replayed on real engines."""

import runpy
from itertools import combinations
from pathlib import Path

import pytest
import yaml
from conftest import ROOT, TOOLS, need, tool, write_cases

import fndiff as api
from harness.hunt.listed import cases_of_faults
from harness.judge.faults import Status, faults, faults_by_own_case, implementations
from harness.judge.grouping import short_hash
from harness.report.contents import listing_badge
from harness.results.lookup import find_finding
from harness.results.store import StoredRun
from harness.results.summary import Summary

REPLAYED = {name: engine.replay for name, engine in implementations().items() if engine.replay}


def recognized(listed, option, **settings):
    """The faults that a run of these faults' own cases finds."""
    by_mode = {}
    for case in cases_of_faults(listed):
        keys = {key: value for key, value in case.keys.items() if key != "id"}
        by_mode.setdefault(case.mode, {})[case.shipped_id or case.id] = keys
    found = set()
    for mode, cases in by_mode.items():
        run = StoredRun.open(
            api.run(write_cases(cases), engines=option, mode=mode, jobs=1, **settings).folder
        )
        findings = Summary.of(run.manifest, run.rows()).findings.in_order()
        found |= {item.fault.id for item in findings if item.fault}
    return found


@pytest.mark.filterwarnings("ignore:.*spans lines")
@pytest.mark.parametrize("engine", sorted(set(REPLAYED.values())))
@pytest.mark.slow
def test_each_fault_shows_and_is_recognized(fndiff, engine):
    own = [fault for fault in faults().values() if engine in map(REPLAYED.get, fault.engines)]
    if engine in TOOLS:  # what a tool documents is not judged
        own = [fault for fault in own if fault.is_counted]
        found = recognized(own, tool(engine)[1], timeout=3)  # one of them is a hang
    else:
        found = recognized(own, need(engine)[1])
    assert sorted({fault.id for fault in own} - found) == []


@pytest.mark.filterwarnings("ignore:.*spans lines")
@pytest.mark.parametrize(
    ("engine", "name"), [("chromium", "V8"), ("spidermonkey-embedded", "SpiderMonkey 102")]
)
@pytest.mark.slow
def test_the_newest_build_has_just_the_open_faults(fndiff, engine, name):
    own = [fault for fault in faults().values() if name in fault.engines and fault.is_counted]
    still_open = {fault.id for fault in own if fault.status_in([name]) is Status.OPEN}
    assert recognized(own, need(engine)[1]) == still_open


def test_the_list_reads_the_same_without_libyaml():
    read = [yaml.safe_load(file.read_text("utf-8")) for file in (ROOT / "faults").glob("*.yaml")]
    titles = {name: keys["title"] for file in read if "topics" not in file for name, keys in file.items()}
    assert titles == {name: fault.title for name, fault in faults().items()}


def test_each_counted_fault_says_whether_test262_catches_it():
    assert [fault.id for fault in faults().values() if fault.is_counted and not fault.test262] == []


def test_a_fault_is_mended_only_in_engines_that_had_it():
    assert [fault.id for fault in faults().values() if set(fault.mended) - set(fault.engines)] == []


def test_no_two_faults_of_one_implementation_share_a_case():
    pairs = [pair for sharing in faults_by_own_case().values() for pair in combinations(sharing, 2)]
    assert [(one.id, other.id) for one, other in pairs if set(one.engines) & set(other.engines)] == []


@pytest.mark.parametrize(
    ("engine", "name", "phrase", "badge"),
    [
        ("node", "method-named-static", "known in V8", "listed"),
        ("node", "setter-trailing-comma", "allowed by the specification", "listed as allowed"),
        ("njs", "always-strict", "documented by njs", "listed as documented"),
        ("jsc", "parenthesized-target-names", "mended in bun 1.5.0", "listed as mended"),
        ("quickjs-embedded", "parenthesized-target-names", "known in JavaScriptCore, QuickJS, Boa", "listed"),
    ],
)
def test_a_finding_says_how_it_is_listed(fndiff, engine, name, phrase, badge):
    cases = write_cases({"one": faults()[name].cases[0]})
    done = fndiff("run", cases, *need(engine), "--out", "run")
    assert f"listed   {name}, {phrase}" in done.out
    run = StoredRun.open(Path("run"))
    (finding,) = Summary.of(run.manifest, run.rows()).findings.in_order()
    assert listing_badge(finding) == badge


def test_the_id_of_an_entry_that_joined_another_still_works(fndiff):
    cases = write_cases({"using-twice": "(function () { using r = null; var r; })"})
    fndiff("run", cases, *need("boa-embedded"), "--out", "run")
    for name in ("using-in-function-panics", "using-forms-refused", "using-out-of-place"):
        assert find_finding(short_hash(name), Path("run")).finding.id == short_hash(
            "using-in-function-panics"
        )


def test_the_page_is_up_to_date():
    script = runpy.run_path(str(ROOT / "checks" / "findings_page.py"))
    assert script["PAGE"].read_text("utf-8") == script["page"](), "run `python checks/findings_page.py`"
