"""The digest that tells two builds of one version apart."""

import json
import shutil
from pathlib import Path

import pytest
from conftest import need, script, write_cases

from harness.pipeline.setup import Setup
from harness.runner import loaded


def build_of(option):
    with Setup([option]).start([]) as examiner:
        return examiner.builds[0]


@pytest.mark.parametrize(
    ("engine", "core"),
    [
        ("chromium", "chrom"),
        ("firefox", "libxul"),
        ("jsc", "libjavascriptcore"),
        ("v8-embedded", "mini_racer"),
    ],
)
@pytest.mark.slow
def test_the_file_that_holds_the_engine_counts_and_the_system_does_not(engine, core):
    need(engine)
    files = build_of(engine).loaded
    assert core in max(files, key=lambda file: file.stat().st_size).name
    assert not [file for file in files if file.name.startswith(("libc.", "ld-", "python", "dash", "bash"))]


@pytest.mark.parametrize(
    "launch", ['exec "$DIR/$NAME" "$@"', '"$DIR/$NAME" "$@"; exit', '"$DIR/$NAME" "$@" | cat']
)
def test_a_wrapper_with_variables_is_seen_through_wherever_it_lies(tmp_path, launch):
    need("duktape")
    options = []
    for folder in (tmp_path / "here", tmp_path / "over there"):
        folder.mkdir()
        shutil.copy(shutil.which("duk"), folder / "real")
        wrapper = script(tmp_path / f"wrapper{len(options)}", f'DIR="{folder}"; NAME=real\n{launch}')
        options.append(f"duktape={wrapper}")
    here, there = (build_of(option).digest() for option in options)
    assert here == there
    with (folder / "real").open("ab") as stream:
        stream.write(b"rebuilt")
    assert build_of(options[1]).digest() != here


def test_code_on_the_command_line_counts(tmp_path):
    need("node")
    wrapper = script(tmp_path / "wrapper", f'A={tmp_path}/patch; exec node --require="$A.cjs" "$@"')
    digests = set()
    for text in ("1", "1", "22"):
        (tmp_path / "patch.cjs").write_text(text)
        digests.add(build_of(f"node={wrapper}").digest())
    assert len(digests) == 2


def test_without_proc_the_executable_still_counts(tmp_path, monkeypatch):
    need("duktape")
    monkeypatch.setattr(loaded, "PROC", tmp_path / "none")
    binary = Path(shutil.copy(shutil.which("duk"), tmp_path))
    build = build_of(f"duktape={binary}")
    before = build.digest()
    binary.write_bytes(binary.read_bytes() + b"rebuilt")
    assert build.method == "named"
    assert build.digest() != before


def test_digests_of_an_earlier_release_are_compared_only_with_each_other(fndiff):
    def make_old(folder, digest):
        manifest = json.loads(Path(folder, "run.json").read_text())
        manifest["engines"][0].pop("digest_method", None)
        manifest["engines"][0]["digest"] = digest
        Path(folder, "run.json").write_text(json.dumps(manifest))

    cases = write_cases(dict.fromkeys("abcdef", "a => a"))
    for shard in "12":
        fndiff("run", cases, "-e", "quickjs-embedded", "--shard", f"{shard}/2", "--out", shard)
    make_old("1", "0123")
    assert fndiff("run", "--resume", "1").code == 0
    assert fndiff("merge", "1", "2", "--out", "both").code == 0
    for digest, code in (("0123", 0), ("4567", 2)):
        make_old("2", digest)
        assert fndiff("merge", "1", "2", "--out", "both").code == code
