"""The figures of docs/speed.md. Rivals take turns, each as a whole process, and medians are compared."""

import json
import os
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

from harness.corpus.selection import Selection
from harness.engines.definition import read_definitions
from harness.judge.faults import implementations
from harness.pipeline.setup import default_jobs

ROOT = Path(__file__).resolve().parent.parent
FNDIFF = [sys.executable, "-m", "harness"]
FULL_ON_NODE = [*FNDIFF, "run", "--full", "--exit-zero", "-e", "node"]
USERS_ENVIRONMENT = dict(os.environ)
FIRST_RELEASE = "844c010"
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


def medians(commands: list[list[str]], folder: Path, repeats: int) -> list[float]:
    """Each runs once beforehand, which fills the oracle's cache and the system's."""
    seconds: list[list[float]] = [[] for _ in commands]
    for _ in range(repeats + 1):
        for command, times in zip(commands, seconds, strict=True):
            start = time.perf_counter()
            subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True)
            times.append(time.perf_counter() - start)
            shutil.rmtree(folder / "results", ignore_errors=True)
    return [statistics.median(times[1:]) for times in seconds]


def npm_package(name: str, version: str, folder: Path) -> Path:
    install = ["npm", "install", "--prefix", str(folder), "--no-save", "--ignore-scripts", "--silent"]
    subprocess.run([*install, f"{name}@{version}"], check=True, env=USERS_ENVIRONMENT)
    return folder / "node_modules" / name


def with_empty_cache(command: list[str]) -> list[str]:
    return ["sh", "-c", 'XDG_CACHE_HOME=$(mktemp -d "$PWD/cache.XXXXXX") exec "$@"', "sh", *command]


def first_release(folder: Path) -> list[str]:
    """Its command, from this clone's history."""
    archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, check=True, capture_output=True)
    (old := folder / "old").mkdir()
    subprocess.run(["tar", "-x"], cwd=old, input=archive.stdout, check=True)
    subprocess.run([sys.executable, "-m", "compileall", "-q", str(old / "harness")], check=True)
    return ["env", f"PYTHONPATH={old}", *FNDIFF]


def throughput(folder: Path, repeats: int) -> str:
    harness = npm_package("test262-harness", "10.0.0", folder) / "bin" / "run.js"
    export = [*FNDIFF, "export", "--full", "--shard", "1/300", "--out", "suite/test"]
    subprocess.run(export, cwd=folder, check=True, capture_output=True)
    (folder / "suite" / "package.json").write_text('{"version": "5.0.0"}')
    rival = ["node", str(harness), "-t", str(default_jobs()), "--test262-dir", "suite", "suite/test/*.js"]
    ours, theirs = medians([FULL_ON_NODE, rival], folder, repeats)
    rate, rival_rate = Selection(full=True).size / ours, len(list(folder.glob("suite/test/*.js"))) / theirs
    ratio = f"{rate / rival_rate:.0f}x (at least 500x)"
    return f"{rate:,.0f} cases/s against test262-harness's {rival_rate:.1f}: {ratio}"


def first_run(folder: Path, repeats: int) -> str:
    old = first_release(folder)
    same = [*FULL_ON_NODE[len(FNDIFF) :], "old/cases"]
    ours, theirs = medians([with_empty_cache([*FNDIFF, *same]), [*old, *same]], folder, repeats)
    return f"{ours:.1f} s against {FIRST_RELEASE}'s {theirs:.1f} s: {ours / theirs:.2f}x (at most 1x)"


def failing_engine(folder: Path, repeats: int) -> str:
    """The same node, so that the engine's own time is the same."""
    (folder / "fault.cjs").write_text(PLACEHOLDERS)
    engine = {"extends": "node", "flags": ["--require", "{here}/fault.cjs"]}
    (folder / "failing.yaml").write_text(json.dumps({"engines": {"failing": engine}}))
    failing = [*FULL_ON_NODE[:-1], "failing", "--engines-file", "failing.yaml"]
    ours, passing = medians([failing, FULL_ON_NODE], folder, repeats)
    return f"{ours:.1f} s against a passing one's {passing:.1f} s: {ours / passing:.1f}x (at most 2x)"


def engines(folder: Path, repeats: int) -> str:
    """Those that both releases find."""
    old = [*first_release(folder), "engines"]
    listed = subprocess.run([*old, "--format", "jsonl"], cwd=folder, check=True, capture_output=True).stdout
    names = [f"--engine={item['engine']}" for item in map(json.loads, listed.splitlines()) if item["found"]]
    ours, theirs = medians([[*FNDIFF, "engines", *names], [*old, *names]], folder, repeats)
    ratio = f"{ours / theirs:.2f}x (at most 0.33x)"
    return f"{ours:.1f} s for {len(names)} engines against {FIRST_RELEASE}'s {theirs:.1f} s: {ratio}"


def scan(folder: Path, repeats: int) -> str:
    text = (npm_package("lodash", "4", folder) / "lodash.js").read_text()
    commands = []
    for copies in (1, 10):
        (folder / f"{copies}.js").write_text(text * copies)
        commands.append([*FNDIFF, "scan", f"{copies}.js", "-e", "node"])
    small, large = medians(commands, folder, repeats)
    return f"{large:.1f} s against {small:.1f} s: {large / small:.1f}x (at most 11x)"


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
    return f"{cost:.2f} s against the bare loop's {loop:.2f} s: {cost / loop:.1f}x (at most 1.5x)"


def check(folder: Path, repeats: int) -> str:
    (folder / "empty.js").touch()
    ours, start = medians(
        [[*FNDIFF, "check", "a => a", "-e", "node"], ["node", "empty.js"]], folder, 7 * repeats
    )
    return (
        f"{ours:.2f} s against node's own start of {start:.2f} s: {ours - start:.2f} s more (at most 0.4 s)"
    )


def tools(folder: Path, repeats: int) -> str:
    """Each at the release that CI installs, which the first of its runs downloads."""
    names = [name for name, entry in read_definitions().items() if entry.adapter]
    ran = {item.replay: item.ran.partition(",")[0] for item in implementations().values()}
    engines = ["node", *(f"{name}@{ran[name]}" for name in names)]
    (folder / "a.js").write_text("function f(a, b) {} console.log(f.length);")
    plain, *runs = medians([[*FNDIFF, "run", "--exit-zero", "-e", name] for name in engines], folder, repeats)
    checks = medians([[*FNDIFF, "check", "a.js", "-e", name] for name in engines[1:]], folder, repeats)
    lines = [f"the default corpus takes {plain:.1f} s on node (a tool at most 10x, and a check at most 3 s)"]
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
    small, large = medians(commands, folder, repeats)
    peak = peak_memory(commands[1], folder) / 1e6
    ratio = f"{large / small:.1f}x (about 10x)"
    return f"{large:.1f} s against {small:.1f} s: {ratio}, {peak:.0f} MB at peak (under 1,000)"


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
    "first-run": first_run,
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
    for name in names or FIGURES:
        with tempfile.TemporaryDirectory() as folder:
            os.environ["XDG_CACHE_HOME"] = folder
            click.echo(f"{name}: {FIGURES[name](Path(folder), repeats)}")


if __name__ == "__main__":
    main()
