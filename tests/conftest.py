import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest
import yaml
from hypothesis import settings
from warm_command import run_warm, stop_server

from harness.engines.definition import read_definitions
from harness.engines.discovery import candidates_of

ROOT = Path(__file__).resolve().parent.parent
FNDIFF = [sys.executable, "-m", "harness"]
TIMEOUT = 600

# Reading these certificates triples the time that node takes to start. A test that downloads passes them on.
# They are kept under another name, since pytest's workers inherit this environment.
os.environ.setdefault("FNDIFF_TEST_CERTIFICATES", os.environ.pop("NODE_EXTRA_CA_CERTS", ""))
CERTIFICATES = {"NODE_EXTRA_CA_CERTS": os.environ["FNDIFF_TEST_CERTIFICATES"]}

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


def pytest_sessionfinish():
    stop_server()


def downloads(test):
    """Marks a test that needs the package registries."""
    is_wanted = os.environ.get("CI") or os.environ.get("FNDIFF_TEST_DOWNLOADS")
    skip = pytest.mark.skipif(not is_wanted, reason="downloads releases; set FNDIFF_TEST_DOWNLOADS=1")
    return pytest.mark.slow(skip(test))


def missing(what):
    """Skips on a developer's machine; CI installs everything, so there it is a failure."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


SHIPPED = read_definitions()


def need(*engines):
    for engine in engines:
        candidates = candidates_of(SHIPPED[engine])
        if not any(
            item.is_certain or Path(item.tool or item.executable).name == engine for item in candidates
        ):
            missing(engine)
    return [word for engine in engines for word in ("-e", engine)]


def npm_package(name):
    """One of the packages that .ci/run installs."""
    folder = ROOT / ".tools" / "node_modules" / name
    if not folder.exists():
        missing(f"npm's {name} (see .ci/run)")
    return folder


TOOLS = [name for name, definition in SHIPPED.items() if definition.adapter]


def tool(name):
    """The options for a shipped build tool, as .ci/run installs it."""
    need("node")
    return ["-e", f"{name}={npm_package(SHIPPED[name].package)}"]


@dataclass
class Done:
    code: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def by_case(self):
        return {record["case"]: record for record in self.records}

    @property
    def verdicts(self):
        return {record["case"]: record["verdict"] for record in self.records}


def run_fndiff(*arguments, cwd=None, input=None, env=None, **options):
    """A process starts afresh if the test sets something that Python reads as it starts."""
    arguments = list(map(str, arguments))
    environment = os.environ | (env or {})
    if options or any(name.startswith("PYTHON") for name in env or {}):
        done = subprocess.run(
            [*FNDIFF, *arguments],
            capture_output=True,
            encoding="utf-8",
            cwd=cwd,
            input=input,
            env=environment,
            timeout=TIMEOUT,
            **options,
        )
    else:
        done = run_warm(arguments, cwd, input, environment, TIMEOUT)
    assert "Traceback" not in done.stderr, done.stderr
    return Done(done.returncode, done.stdout, done.stderr)


@pytest.fixture(scope="session", autouse=True)
def _no_personal_settings(tmp_path_factory):
    os.environ["XDG_CONFIG_HOME"] = str(tmp_path_factory.mktemp("config"))
    os.environ["XDG_CACHE_HOME"] = str(
        tmp_path_factory.getbasetemp().parent / "cache"
        if "PYTEST_XDIST_WORKER" in os.environ
        else tmp_path_factory.mktemp("cache")
    )
    os.environ.pop("FNDIFF_ENGINES", None)


@pytest.fixture
def fndiff(tmp_path, monkeypatch):
    """The real command, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return run_fndiff


def write_cases(sources, path="cases.yaml"):
    """Each value is a source, or the case's keys."""
    cases = [
        {"id": name} | (case if isinstance(case, dict) else {"source": case})
        for name, case in sources.items()
    ]
    Path(path).write_text(yaml.safe_dump({"cases": cases}))
    return path


def write_engines(engines, path="engines.yaml"):
    Path(path).write_text(yaml.safe_dump({"engines": engines}))
    return ["--engines-file", path]


def faulty_node(patch, name="faulty", **keys):
    """Real node, with a fault put in before the driver starts. `real` is the true toString."""
    need("node")
    Path(f"{name}.cjs").write_text(
        f"const real = Function.prototype.call.bind(Function.prototype.toString);\n{patch}"
    )
    engine = {"extends": "node", "flags": ["--require", f"{{here}}/{name}.cjs"]} | keys
    return [*write_engines({name: engine}, f"{name}.yaml"), "-e", name]


def wrong_text(expression):
    """A patch whose toString gives `expression`, in which `text` is the right answer."""
    return f"Function.prototype.toString = {{ toString() {{ const text = real(this); return {expression}; }} }}.toString;"


def script(path, body):
    Path(path).write_text(f"#!/bin/sh\n{body}\n")
    Path(path).chmod(0o755)
    return str(Path(path).resolve())
