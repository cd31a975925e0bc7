"""Whatever a script does to files, a command leaves the tree as one plain run does, or as none."""

import subprocess
from pathlib import Path

import pytest
from conftest import faulty_node, need, npm_package, wrong_text

JSONL = ("--format", "jsonl")
SHOW = "const shown = (a) => a; console.log(String(shown));\n"
FS = "const fs = require('fs');\n"
FILES = {"inbox/report.txt": "only copy", "config.json": "old", "log.txt": "", "victim.txt": "precious"}

# Each shows a function, and has effects that depend on being run as `node FILE` runs it.
SCRIPTS = {
    "move.js": FS + SHOW + "fs.renameSync(__dirname + '/inbox/report.txt', __dirname + '/report.txt');",
    "backup.js": FS + SHOW + "const p = __dirname + '/config.json'; fs.renameSync(p, p + '.bak'); fs.writeFileSync(p, 'new');",
    "append.js": FS + SHOW + "fs.appendFileSync('log.txt', 'cwd;'); fs.appendFileSync(__dirname + '/log.txt', 'own;');",
    "guard.cjs": FS + SHOW + "if (require.main === module) fs.writeFileSync('ran', require('path').relative('.', process.argv[1]));",
    "c#/what ? %41.mjs": "import fs from 'fs'; import { fileURLToPath } from 'url';\n" + SHOW + "if (process.argv[1] === fileURLToPath(import.meta.url)) fs.writeFileSync(new URL('ran', import.meta.url), '');",
    "stack.js": FS + SHOW + "function outer() { return new Error().stack.split('\\n'); } fs.writeFileSync('stack', outer().join().replaceAll(__dirname, ''));",
    "worker.js": FS + "const { Worker, isMainThread } = require('worker_threads'); if (isMainThread) {" + SHOW + "new Worker(__filename); } else fs.appendFileSync('log.txt', typeof $fndiff);",
    "fork.js": FS + "if (process.argv[2]) console.log('child'); else {" + SHOW + "require('child_process').fork(__filename, ['x'], { silent: true }).stdout.on('data', text => fs.appendFileSync('log.txt', text)); }",
    "late.js": FS + SHOW + "setTimeout(() => fs.appendFileSync('log.txt', 'timer;'), 300); process.on('exit', () => fs.appendFileSync('log.txt', 'exit;'));",
    "throws.js": FS + SHOW + "fs.appendFileSync('log.txt', 'once;'); JSON.parse('{');",
    "self.js": FS + SHOW + "fs.unlinkSync(__filename);",
    "static.js": SHOW + "class A { static { require('fs').appendFileSync(__dirname + '/log.txt', 'block;'); } } console.log(A.name);",
    "signal.js": FS + SHOW + "fs.appendFileSync('log.txt', 'once;'); process.kill(process.pid, 'SIGTERM');",
}  # fmt: skip


def lay_out(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content)
    return folder


def tree(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {str(path.relative_to(folder)): path.read_text() for path in files}


def after_node(tmp_path, files, *arguments):
    folder = lay_out(tmp_path / "plain", files)
    subprocess.run(["node", *arguments], cwd=folder, capture_output=True)
    return tree(folder)


@pytest.mark.parametrize("name", SCRIPTS)
def test_check_leaves_what_one_plain_run_leaves(fndiff, tmp_path, name):
    files = FILES | {name: SCRIPTS[name]}
    folder = lay_out(tmp_path / "checked", files)
    done = fndiff("check", name, *need("node"), *JSONL, cwd=folder)
    assert tree(folder) == after_node(tmp_path, files, name) != files
    assert {record["verdict"] for record in done.records} == {"pass"}


def test_scan_leaves_what_no_run_leaves(fndiff, tmp_path):
    folder = lay_out(tmp_path / "scanned", FILES | SCRIPTS)
    assert fndiff("scan", ".", *need("node"), "--out", tmp_path / "run", cwd=folder).code == 0
    assert tree(folder) == FILES | SCRIPTS


@pytest.mark.parametrize("engine", ["node", "deno", "bun"])
def test_scan_loads_a_file_once_and_never_as_the_main_module(fndiff, tmp_path, engine):
    files = {
        "a.js": FS + "exports.f = () => 0; fs.appendFileSync(__dirname + '/log', `a ${require.main === module};`);",
        "b.mjs": "import fs from 'node:fs'; export const g = () => 0; fs.appendFileSync(new URL('log', import.meta.url), `b ${!!import.meta.main};`);",
    }  # fmt: skip
    folder = lay_out(tmp_path / "c#", files)
    done = fndiff("scan", ".", "--load", *need(engine), "--out", tmp_path / "run", cwd=folder)
    assert tree(folder) == files | {"log": "a false;b false;"}
    assert "2 also as loaded" in done.out


@pytest.mark.parametrize(
    "command",
    [("reduce",), ("export", "--out", "../exported"), ("bisect", "--git")],
    ids=lambda words: words[0],
)
def test_the_other_commands_run_a_script_once_too(fndiff, tmp_path, command):
    engine = faulty_node(wrong_text("text + ';'"))
    engine[1] = tmp_path / engine[1]
    files = FILES | {"append.js": SCRIPTS["append.js"]}
    folder = lay_out(tmp_path / "used", files)
    assert fndiff(*command, "append.js", *engine, cwd=folder).code == (command[0] == "bisect")
    assert tree(folder) == after_node(tmp_path, files, "append.js")


@pytest.mark.parametrize("engine", ["node", "deno", "bun", "esbuild"])
def test_a_script_and_a_module_are_the_main_one_at_their_own_path(fndiff, tmp_path, engine):
    files = {
        "a.js": FS + "console.log(Math.abs); if (require.main === module) fs.appendFileSync(__filename + '.ran', '1');",
        "b.mjs": "import fs from 'node:fs'; import './c.mjs'; console.log(Math.abs); if (import.meta.main ?? true) fs.appendFileSync(new URL('b.ran', import.meta.url), '1');",
        "c.mjs": "",
    }  # fmt: skip
    folder = lay_out(tmp_path / "c#", files)
    option = ("-e", f"esbuild={npm_package('esbuild') / 'bin' / 'esbuild'}") if engine == "esbuild" else need(engine)  # fmt: skip
    for name in ("a.js", "b.mjs"):
        assert fndiff("check", name, *option, cwd=folder).code == 0
    assert tree(folder) == files | {"a.js.ran": "1", "b.ran": "1"}


def test_a_typed_script_lies_in_the_working_folder(fndiff, tmp_path):
    lay_out(tmp_path, FILES)
    assert fndiff("check", SCRIPTS["move.js"], *need("node")).code == 0
    assert Path("report.txt").read_text() == "only copy"


def test_an_engine_that_can_run_only_a_copy_refuses_a_script_that_asks_for_its_path(fndiff, tmp_path):
    files = FILES | {"move.js": SCRIPTS["move.js"]}
    done = fndiff("check", "move.js", *need("node-code-cache"), cwd=lay_out(tmp_path, files))
    assert (done.code, tree(tmp_path)) == (2, files)
    assert "cannot run it at its own path" in done.err


@pytest.mark.parametrize(
    "harm",
    [
        "require('fs').unlinkSync(VICTIM)",
        "process.getBuiltinModule('fs').unlinkSync(VICTIM)",
        "globalThis['pro' + 'cess'].mainModule.require('fs').unlinkSync(VICTIM)",
        "import('fs').then(fs => fs.unlinkSync(VICTIM))",
    ],
)
def test_reduce_takes_no_guard_away_from_the_real_files(fndiff, tmp_path, harm):
    engine = faulty_node(wrong_text("globalThis.late ? text + ' ' : text"))
    victim = lay_out(tmp_path, FILES) / "victim.txt"
    guarded = harm.replace("VICTIM", repr(str(victim)))
    Path("r.js").write_text(
        f"function run(dry) {{ late = 1; print(run); if (dry) return; {guarded}; }} run(true);"
    )
    done = fndiff("reduce", "r.js", *engine)
    assert (done.code, victim.read_text()) == (0, "precious")
    assert "unlinkSync" not in done.out


def test_reduce_says_when_the_failure_needs_the_host(fndiff):
    engine = faulty_node(wrong_text("process.exitCode === 0 ? text + ' ' : text"))
    script = "var unused; process.exitCode = 0; print(a => a);"
    refused = fndiff("reduce", script, *engine)
    assert (refused.code, refused.out) == (2, "")
    assert "--allow-host" in refused.err
    allowed = fndiff("reduce", script, *engine, "--allow-host")
    assert "process.exitCode" in allowed.out and "unused" not in allowed.out
