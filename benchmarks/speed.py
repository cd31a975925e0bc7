"""The figures of docs/speed.md. Rivals take turns, each as a whole process, and medians are compared."""

import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import click
import psutil

from harness import resources
from harness.corpus.selection import Selection
from harness.engines.definition import read_definitions
from harness.judge.faults import implementations
from harness.pipeline.setup import default_jobs

ROOT = Path(__file__).resolve().parent.parent
FNDIFF = [sys.executable, "-m", "harness"]
FULL_ON_NODE = [*FNDIFF, "run", "--full", "--exit-zero", "-e", "node"]
USERS_ENVIRONMENT = dict(os.environ)
EXTRA_ENGINES = 4  # several, so that their cost stands clear of the noise

PLACEHOLDERS = "Function.prototype.toString = function () { return 'function () { [bytecode] }'; };"
BARE_LOOP = """
const toString = Function.prototype.toString;
for (const source of require("./sources.json")) {
  let text;
  try { text = toString.call((0, eval)(source)); } catch (error) { text = String(error); }
  console.log(JSON.stringify(text));
}
"""


def timed(command: list[str], folder: Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True)
    seconds = time.perf_counter() - start
    shutil.rmtree(folder / "results", ignore_errors=True)
    return seconds


def medians(commands: list[list[str]], folder: Path, repeats: int, warm_up: bool = True) -> list[float]:
    """To warm up, each runs once beforehand, which fills the oracle's cache and the system's."""
    if warm_up:
        for command in commands:
            timed(command, folder)
    rounds = [[timed(command, folder) for command in commands] for _ in range(repeats)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def processor_seconds(command: list[str], folder: Path) -> tuple[float, float]:
    """Those of the command's own process, and those of all that it started."""
    with psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as process:
        os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)  # its times can be read until it is reaped
        times = process.cpu_times()
    return times.user + times.system, times.children_user + times.children_system


def npm_package(name: str, version: str, folder: Path) -> Path:
    install = ["npm", "install", "--prefix", str(folder), "--no-save", "--ignore-scripts", "--silent"]
    subprocess.run([*install, f"{name}@{version}"], check=True, env=USERS_ENVIRONMENT)
    return folder / "node_modules" / name


def with_empty_cache(command: list[str]) -> list[str]:
    return ["sh", "-c", 'XDG_CACHE_HOME=$(mktemp -d "$PWD/cache.XXXXXX") exec "$@"', "sh", *command]


def throughput(folder: Path, repeats: int) -> str:
    harness = npm_package("test262-harness", "10.0.0", folder) / "bin" / "run.js"
    export = [*FNDIFF, "export", "--full", "--shard", "1/300", "--out", "suite/test"]
    subprocess.run(export, cwd=folder, check=True, capture_output=True)
    for test in list(folder.glob("suite/test/*.js")):
        if not re.search(r"(?m)^flags: .*\braw\b", test.read_text("utf-8")):
            test.unlink()  # it needs test262's own helper files
    (folder / "suite" / "package.json").write_text('{"version": "5.0.0"}')
    rival = ["node", str(harness), "-t", str(default_jobs()), "--test262-dir", "suite", "suite/test/*.js"]
    tests, cases = len(list(folder.glob("suite/test/*.js"))), Selection(full=True).size
    rounds = []
    for _ in range(repeats):
        shutil.rmtree(resources.cache_folder() / "oracle", ignore_errors=True)
        rounds.append([timed(command, folder) for command in (FULL_ON_NODE, FULL_ON_NODE, rival)])
    first, second, theirs = (statistics.median(times) for times in zip(*rounds, strict=True))
    rival_rate = tests / theirs
    lines = [f"{cases:,} cases; test262-harness does {rival_rate:.1f} a second"]
    for name, seconds in (("first", first), ("second", second)):
        rate = cases / seconds
        lines.append(f"  a {name} run: {seconds:.1f} s, {rate:,.0f} a second, {rate / rival_rate:.0f}x")
    return "\n".join(lines)


def overhead(folder: Path, repeats: int) -> str:
    """With one job fndiff has no workers, so what it starts is node."""
    timed(FULL_ON_NODE, folder)
    rounds = [processor_seconds([*FULL_ON_NODE, "--jobs", "1"], folder) for _ in range(repeats)]
    own, node = (statistics.median(times) for times in zip(*rounds, strict=True))
    return f"{own + node:.1f} s of processor time against node's {node:.1f} s: {(own + node) / node:.2f}x"


def failing_engine(folder: Path, repeats: int) -> str:
    """The same node, so that the engine's own time is the same."""
    (folder / "fault.cjs").write_text(PLACEHOLDERS)
    engine = {"extends": "node", "flags": ["--require", "{here}/fault.cjs"]}
    (folder / "failing.yaml").write_text(json.dumps({"engines": {"failing": engine}}))
    failing = [*FULL_ON_NODE[:-1], "failing", "--engines-file", "failing.yaml"]
    ours, passing = medians([failing, FULL_ON_NODE], folder, repeats)
    return f"{ours:.1f} s against a passing one's {passing:.1f} s: {ours / passing:.1f}x"


def engines(folder: Path, repeats: int) -> str:
    command = [*FNDIFF, "engines", "--format", "jsonl"]
    listed = subprocess.run(command, cwd=folder, check=True, capture_output=True).stdout
    found = sum(item["found"] for item in map(json.loads, listed.splitlines()))
    (seconds,) = medians([command], folder, repeats, warm_up=False)
    return f"{seconds:.1f} s for {found} engines"


def scan(folder: Path, repeats: int) -> str:
    text = (npm_package("lodash", "4", folder) / "lodash.js").read_text()
    commands = []
    for copies in (1, 10):
        (folder / f"{copies}.js").write_text(text * copies)
        commands.append([*FNDIFF, "scan", f"{copies}.js", "-e", "node"])
    small, large = medians(commands, folder, repeats)
    return f"{large:.1f} s against {small:.1f} s: {large / small:.1f}x"


def extra_engine(folder: Path, repeats: int) -> str:
    cases = (case for _, case in Selection(full=True))
    # The loop has one realm, so it leaves out the few cases that would spoil it for the rest.
    sources = [
        f"{case.source}\n;{case.subject or ''}"
        for case in cases
        if not case.id.startswith("built-in-changed")
    ]
    (folder / "sources.json").write_text(json.dumps(sources))
    (folder / "loop.cjs").write_text(BARE_LOOP)
    names = [f"copy-{number}" for number in range(EXTRA_ENGINES)]
    (folder / "copies.yaml").write_text(
        json.dumps({"engines": {name: {"extends": "node"} for name in names}})
    )
    more = [*FULL_ON_NODE, "--engines-file", "copies.yaml", *(f"--engine={name}" for name in names)]
    one, several, loop = medians([FULL_ON_NODE, more, ["node", "loop.cjs"]], folder, repeats)
    cost = (several - one) / EXTRA_ENGINES
    return f"{cost:.2f} s against the bare loop's {loop:.2f} s: {cost / loop:.1f}x"


def check(folder: Path, repeats: int) -> str:
    (folder / "empty.js").touch()
    ours, start = medians(
        [[*FNDIFF, "check", "a => a", "-e", "node"], ["node", "empty.js"]], folder, 7 * repeats
    )
    return f"{ours:.2f} s against node's own start of {start:.2f} s: {ours - start:.2f} s more"


def tools(folder: Path, repeats: int) -> str:
    """Each at the release that CI installs."""
    names = [name for name, entry in read_definitions().items() if entry.adapter]
    ran = {item.replay: item.ran.partition(",")[0] for item in implementations().values()}
    engines = ["node", *(f"{name}@{ran[name]}" for name in names)]
    (folder / "a.js").write_text("function f(a, b) {} console.log(f.length);")
    downloading = USERS_ENVIRONMENT | {"XDG_CACHE_HOME": os.environ["XDG_CACHE_HOME"]}
    for name in engines:
        subprocess.run(
            [*FNDIFF, "engines", "-e", name], stdout=subprocess.DEVNULL, check=True, env=downloading
        )
    plain, *runs = medians([[*FNDIFF, "run", "--exit-zero", "-e", name] for name in engines], folder, repeats)
    checks = medians([[*FNDIFF, "check", "a.js", "-e", name] for name in engines[1:]], folder, repeats)
    lines = [f"the default corpus takes {plain:.1f} s on node"]
    for name, run, one in zip(engines[1:], runs, checks, strict=True):
        lines.append(f"  {name}: {run:.1f} s, {run / plain:.1f}x; a check {one:.1f} s")
    return "\n".join(lines)


def scale(folder: Path, repeats: int) -> str:
    commands = []
    for size in (50_000, 500_000):
        axes = {
            axis: {f"v{n}": f"{axis}{n}" for n in range(count)}
            for axis, count in (("f", size // 500), ("p", 500))
        }
        case = {"id": "many", "expand": axes, "source": "(function <<f>>(<<p>>) { return <<p>>; })"}
        (folder / f"{size}.yaml").write_text(json.dumps({"cases": [case]}))
        commands.append(with_empty_cache([*FULL_ON_NODE, f"{size}.yaml"]))
    small, large = medians(commands, folder, repeats, warm_up=False)
    peak = peak_memory(commands[1], folder) / 1e6
    ratio = f"{large / small:.1f}x"
    return f"{large:.1f} s against {small:.1f} s: {ratio}, {peak:.0f} MB at peak"


def peak_memory(command: list[str], folder: Path) -> int:
    """Of fndiff, its workers and its engines together. A run of its own, since watching takes time."""
    peak = 0
    with psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as root:
        while root.poll() is None:
            with suppress(psutil.Error):
                peak = max(
                    peak, sum(item.memory_info().rss for item in (root, *root.children(recursive=True)))
                )
            time.sleep(0.05)
    return peak


FIGURES: dict[str, Callable[[Path, int], str]] = {
    "throughput": throughput,
    "overhead": overhead,
    "extra-engine": extra_engine,
    "failing-engine": failing_engine,
    "engines": engines,
    "scan": scan,
    "check": check,
    "tools": tools,
    "scale": scale,
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(FIGURES)))
@click.option("--repeats", default=3, show_default=True)
def main(names: tuple[str, ...], repeats: int) -> None:
    # pip compiles an installed package; a checkout may not have been, or may not be allowed to.
    subprocess.run([sys.executable, "-m", "compileall", "-q", str(ROOT / "harness")], check=True)
    os.environ.pop("NODE_EXTRA_CA_CERTS", None)  # it slows each start of node, and so the rival most
    with tempfile.TemporaryDirectory() as cache:
        os.environ["XDG_CACHE_HOME"] = cache
        for name in names or FIGURES:
            with tempfile.TemporaryDirectory() as folder:
                click.echo(f"{name}: {FIGURES[name](Path(folder), repeats)}")


if __name__ == "__main__":
    main()
