"""Runs action.yml as GitHub would: its scripts for real, and GitHub's own actions as copies between folders."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import yaml
from conftest import ROOT

ACTION = yaml.safe_load((ROOT / "action.yml").read_text())


def evaluate(expression, context):
    """As much of GitHub's expression language as action.yml uses."""
    if "||" in expression:
        return next(filter(None, (evaluate(part, context) for part in expression.split("||"))), "")
    if "&&" in expression:
        return all(evaluate(part, context) for part in expression.split("&&"))
    for operator, is_equal in (("==", True), ("!=", False)):
        if operator in expression:
            left, right = (evaluate(part, context) for part in expression.split(operator))
            return (left == right) == is_equal
    term = expression.strip()
    if term.startswith("'"):
        return term.strip("'")
    if re.fullmatch(r"steps\.\w+\.(outcome|outputs\.[\w-]+)", term):
        return context.get(term, "")
    return context[term]


def expand(text, context):
    return re.sub(r"\$\{\{(.*?)\}\}", lambda found: str(evaluate(found[1], context)), str(text))


@dataclass
class Step:
    """One use of the action."""

    code: int = 0
    log: str = ""
    summary: str = ""
    outputs: dict = field(default_factory=dict)
    cache_hit: bool = False


class Hub:
    """What outlasts a job: caches and artifacts."""

    def __init__(self, folder):
        self.folder = folder
        self.caches, self.artifacts = folder / "caches", folder / "artifacts"
        self.installed = None

    def use(self, inputs, matrix=None):
        """Runs the action in the current folder, on a fresh runner."""
        temp = Path(tempfile.mkdtemp(prefix="runner temp ", dir=self.folder))
        context = {
            "runner.temp": temp,
            "github.sha": "0123abc",
            "toJSON(matrix)": json.dumps(matrix, indent=2),
            "!cancelled()": True,
        }
        assert inputs.keys() <= ACTION["inputs"].keys()
        for name, keys in ACTION["inputs"].items():
            context[f"inputs.{name}"] = inputs.get(name, expand(keys.get("default", ""), context))
        result = Step()
        (temp / "summary").touch()
        for step in ACTION["runs"]["steps"]:
            is_due = result.code == 0
            if "if" in step:
                is_due = expand(step["if"], context) == "True"
            if not is_due:
                continue
            code, outputs = 0, {}
            if "uses" in step:
                given = {key: expand(value, context) for key, value in step["with"].items()}
                outputs = self._github_action(step["uses"].partition("@")[0], given)
            elif step["id"] == "install" and self.installed:  # it takes long, and reads no input
                home = Path(tempfile.mkdtemp(dir=temp))
                (home / "venv").symlink_to(self.installed)
                outputs = {"home": home}
            else:
                code, outputs = self._script(step, context, temp, result)
            result.code = result.code or code
            context[f"steps.{step.get('id')}.outcome"] = "failure" if code else "success"
            context |= {f"steps.{step.get('id')}.outputs.{key}": value for key, value in outputs.items()}
        assert "Traceback" not in result.log, result.log
        assert context["steps.install.outcome"] == "success", result.log
        self.installed = self.installed or Path(context["steps.install.outputs.home"], "venv")
        result.summary = (temp / "summary").read_text()
        result.outputs = {name: expand(keys["value"], context) for name, keys in ACTION["outputs"].items()}
        result.cache_hit = context.get("steps.restore.outputs.cache-hit") == "true"
        return result

    def _script(self, step, context, temp, result):
        script, output = temp / "script.sh", temp / "output"
        script.write_text(expand(step["run"], context))
        output.write_text("")
        environment = os.environ | {
            "GITHUB_ACTIONS": "true",
            "GITHUB_ACTION_PATH": str(ROOT),
            "GITHUB_JOB": "test",
            "GITHUB_OUTPUT": str(output),
            "GITHUB_STEP_SUMMARY": str(temp / "summary"),
            "RUNNER_OS": "Linux",
            "RUNNER_TEMP": str(temp),
            "PYTHONPATH": "",  # only what the action has installed is run
        }
        environment |= {name: expand(value, context) for name, value in step["env"].items()}
        done = subprocess.run(
            ["bash", "--noprofile", "--norc", "-eo", "pipefail", script],
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        result.log += done.stdout
        return done.returncode, dict(line.split("=", 1) for line in output.read_text().splitlines())

    def _github_action(self, name, given):
        match name:
            case "actions/setup-python":
                return {"python-path": sys.executable}
            case "actions/cache/restore":
                if (self.caches / given["key"]).exists():
                    shutil.copytree(self.caches / given["key"], given["path"])
                    return {"cache-hit": "true"}
            case "actions/cache/save":
                shutil.copytree(given["path"], self.caches / given["key"])
            case "actions/upload-artifact":
                assert not re.search(r'["\\/:<>|*?\r\n]', given["name"])
                if given["overwrite"] == "True":
                    shutil.rmtree(self.artifacts / given["name"], ignore_errors=True)
                if Path(given["path"]).exists():
                    shutil.copytree(given["path"], self.artifacts / given["name"])
            case _:
                raise NotImplementedError(name)
        return {}
