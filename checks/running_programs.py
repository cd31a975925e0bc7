"""Holds the oracle against three unrelated engines on generated programs that run.

usage: python checks/running_programs.py SEED COUNT [running|awaiting|calling]

Prints each program on which two engines agree against the oracle. The specification decides who is right.
With `calling` the programs are the hunt's, on which two often share a fault, so it takes all three.
With `awaiting` QuickJS stands in for SpiderMonkey 102, which shares a fault in `yield*` with JavaScriptCore.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from harness.corpus.case import Case
from harness.hunt.generate import generate_awaiting, generate_calling, generate_running
from harness.oracle.derive import Unjudged, survey


@dataclass(frozen=True)
class Check:
    generate: Callable[[int, int], Case]
    engines: tuple[str, ...] = ("node", "spidermonkey", "jsc")
    votes: int = 2


CHECKS = {
    "running": Check(generate_running),
    "awaiting": Check(generate_awaiting, engines=("node", "quickjs-embedded", "jsc")),
    "calling": Check(generate_calling, votes=3),
}


def results(check: Check, seed: int, count: int) -> list[dict]:
    cases = [check.generate(seed, number) for number in range(count)]
    judged = [case.to_yaml_data() for case in cases if not isinstance(survey(case), Unjudged)]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "running.yaml").write_text(json.dumps({"cases": judged}))
        command = [sys.executable, "-m", "harness", "run", "running.yaml", "-j", "1", "--exit-zero"]
        command += ["--format", "jsonl", *(word for engine in check.engines for word in ("-e", engine))]
        output = subprocess.check_output(command, cwd=folder, encoding="utf-8")
    return [json.loads(line) for line in output.splitlines()]


def outvoted(records: list[dict], votes: int) -> list[list[dict]]:
    """For each program, the failures of so many engines that gave the same answer."""
    alike = defaultdict(list)
    for record in records:
        if record["verdict"] == "fail":
            actual = record["actual"]
            alike[record["case"], actual.get("name"), str(actual.get("value")), actual.get("throws")].append(
                record
            )
    return [group for group in alike.values() if len(group) >= votes]


def main(seed: int, count: int, grammar: str = "running") -> int:
    check = CHECKS[grammar]
    records = results(check, seed, count)
    groups = outvoted(records, check.votes)
    for group in groups:
        first = group[0]
        print(first["source"])
        print(f"  oracle: {first['expected']}")
        print(f"  {', '.join(record['engine'] for record in group)}: {first['actual']}\n")
    verdicts = Counter(record["verdict"] for record in records)
    print(
        f"{len(records) // len(check.engines):,} programs judged: {dict(verdicts)}; outvoted on {len(groups)}"
    )
    return 1 if groups else 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:3]), *sys.argv[3:]) if len(sys.argv) in (3, 4) else __doc__)
