"""faults.yaml, replayed on real engines."""

import runpy
from pathlib import Path

from conftest import ROOT, need, write_cases

from harness.judge.faults import faults, listing
from harness.results.store import StoredRun
from harness.results.summary import Summary

REPLAYED = {name: engine["replay"] for name, engine in listing()["engines"].items() if "replay" in engine}


def test_each_fault_shows_on_its_engines_and_is_recognized(fndiff):
    cases = {
        f"{name}/{index}": dict(case) for name in faults() for index, case in enumerate(faults()[name].cases)
    }
    modes = {name: case.pop("mode", "batch") for name, case in cases.items()}
    shown = set()  # case and engine
    for mode in set(modes.values()):
        chosen = {name: case for name, case in cases.items() if modes[name] == mode}
        engines = {REPLAYED.get(item) for name in chosen for item in faults()[name.split("/")[0]].engines} - {
            None
        }
        assert fndiff("run", write_cases(chosen), *need(*engines), "--mode", mode, "--out", mode).code == 1
        run = StoredRun.open(Path(mode))
        for row in run.rows():
            for finding in Summary.of(run.manifest, [row]).findings.of_each_engine():
                if finding.fault and row.case.startswith(f"{finding.fault.id}/"):
                    shown.add((row.case, finding.answer.engine))
    claimed = {
        (fault.id, REPLAYED[name])
        for fault in faults().values()
        for name in fault.engines
        if name in REPLAYED
    }
    assert claimed - {(case.split("/")[0], engine) for case, engine in shown} == set()
    replayed = {name for name, _ in claimed}
    assert {name for name in cases if name.split("/")[0] in replayed} - {case for case, _ in shown} == set()


def test_the_page_is_up_to_date():
    script = runpy.run_path(str(ROOT / "checks" / "findings_page.py"))
    assert script["PAGE"].read_text("utf-8") == script["page"](), "run `python checks/findings_page.py`"
