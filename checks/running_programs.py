"""Holds the oracle against V8, SpiderMonkey and JavaScriptCore on generated programs that run.

usage: python checks/running_programs.py SEED COUNT

Prints each program on which two engines agree against the oracle. The specification decides who is right.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from harness.hunt.generate import generate_running
from harness.oracle.derive import Unjudged, survey

ENGINES = ("node", "spidermonkey", "jsc")


def results(seed: int, count: int) -> list[dict]:
    cases = [generate_running(seed, number) for number in range(count)]
    judged = [case.to_yaml_data() for case in cases if not isinstance(survey(case), Unjudged)]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "running.yaml").write_text(json.dumps({"cases": judged}))
        command = [sys.executable, "-m", "harness", "run", "running.yaml", "-j", "1", "--exit-zero"]
        command += ["--format", "jsonl", *(word for engine in ENGINES for word in ("-e", engine))]
        output = subprocess.check_output(command, cwd=folder, encoding="utf-8")
    return [json.loads(line) for line in output.splitlines()]


def outvoted(records: list[dict]) -> list[list[dict]]:
    """For each program, the failures of two or more engines that gave the same answer."""
    alike = defaultdict(list)
    for record in records:
        if record["verdict"] == "fail":
            actual = record["actual"]
            alike[record["case"], actual.get("name"), actual.get("throws")].append(record)
    return [group for group in alike.values() if len(group) > 1]


def main(seed: int, count: int) -> int:
    records = results(seed, count)
    groups = outvoted(records)
    for group in groups:
        first = group[0]
        print(f"{generate_running(seed, int(first['case'].rpartition('/')[2])).source}")
        print(f"  oracle: {first['expected']}")
        print(f"  {', '.join(record['engine'] for record in group)}: {first['actual']}\n")
    verdicts = Counter(record["verdict"] for record in records)
    print(f"{len(records) // len(ENGINES):,} programs judged: {dict(verdicts)}; outvoted on {len(groups)}")
    return 1 if groups else 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])) if len(sys.argv) == 3 else __doc__)
