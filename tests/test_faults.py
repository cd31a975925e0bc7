"""faults.yaml, replayed on real engines."""

import runpy
from functools import cache

import pytest
from conftest import ROOT, TOOLS, need, tool, write_cases

import fndiff as api
from harness.corpus.selection import Selection
from harness.judge.faults import faults, implementations
from harness.results.store import StoredRun
from harness.results.summary import Summary

REPLAYED = {name: engine.replay for name, engine in implementations().items() if engine.replay}


@cache
def shipped():
    ids = tuple(case["id"] for fault in faults().values() for case in fault.cases if "id" in case)
    return {case.id: case for _, case in Selection(ids=ids)}


@pytest.mark.filterwarnings("ignore:.*spans lines")
@pytest.mark.parametrize("engine", sorted(set(REPLAYED.values())))
@pytest.mark.slow
def test_each_fault_shows_and_is_recognized(fndiff, engine):
    own = [fault for fault in faults().values() if engine in map(REPLAYED.get, fault.engines)]
    option = tool(engine)[1] if engine in TOOLS else need(engine)[1]
    by_mode = {}
    for fault in own:
        for index, case in enumerate(fault.cases):
            keys = shipped()[case["id"]].to_yaml_data() if "id" in case else dict(case)
            by_mode.setdefault(keys.pop("mode", "batch"), {})[keys.pop("id", f"{fault.id}/{index}")] = keys
    recognized = set()
    for mode, cases in by_mode.items():
        run = StoredRun.open(api.run(write_cases(cases), engines=option, mode=mode, jobs=1).folder)
        recognized |= {
            item.fault and item.fault.id for item in Summary.of(run.manifest, run.rows()).findings.in_order()
        }
    assert sorted({fault.id for fault in own} - recognized) == []


def test_the_page_is_up_to_date():
    script = runpy.run_path(str(ROOT / "checks" / "findings_page.py"))
    assert script["PAGE"].read_text("utf-8") == script["page"](), "run `python checks/findings_page.py`"
