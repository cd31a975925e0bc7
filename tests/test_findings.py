"""One bug is one finding, with an id that lasts and that the commands take."""

import json
from pathlib import Path

from conftest import faulty_node, write_cases, wrong_text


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
    assert fndiff("export", name, "--out", "exported").code == 0
    assert sorted(path.name for path in Path("exported").iterdir()) == [f"faulty-{name}.md", "short.js"]

    Path("results").rename("elsewhere")
    assert "name its run with --run" in fndiff("check", name).err
    assert f"no case or finding `{name}` in" in fndiff("check", name, "--run", "elsewhere/latest").err
    first = min(Path("elsewhere").glob("2*/results.jsonl"), key=lambda path: path.stat().st_mtime_ns).parent
    Path(cases).unlink()
    assert fndiff("check", name, "--run", first).code == 1
