"""The oracle's cache saves time, and can do nothing else."""

import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from conftest import ROOT, write_cases

from harness.corpus.case import Case, Pin
from harness.corpus.selection import Selection
from harness.pipeline import cache as cache_module
from harness.pipeline.cache import Cache, derive_each

CASES = [Case("a", "a => a"), Case("b", "(b, b) => 0"), Case("c", "for (;;);")]


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return Cache.open()


def test_what_comes_back_is_what_was_derived(cache, monkeypatch):
    cases = [case for _, case in Selection()] + CASES
    fresh = cache.derive_each(cases)
    monkeypatch.setattr(cache_module, "derive_each", None)
    assert repr([item and item.expectation for item in cache.derive_each(cases)]) == repr(
        [item and item.expectation for item in fresh]
    )
    assert cache.derive_each(cases) == fresh


@pytest.mark.parametrize(
    "change",
    [{"source": "b => b"}, {"subject": "Math.abs"}, {"goal": "module"}, {"function": 1}, {"needs": ("with",)},
     {"disputed": "why"}, {"expect": Pin(text="other")}],
)  # fmt: skip
def test_a_changed_case_is_derived_again(cache, change):
    before, changed = cache.derive_each(CASES), [replace(CASES[0], **change), *CASES[1:]]
    assert cache.derive_each(changed) == derive_each(changed) != before


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-9],
        lambda data: data.replace(b"a => a", b"x => x"),
        lambda data: b"\xff" * 99,
    ],
)
def test_a_damaged_file_is_ignored(cache, damage):
    cache.derive_each(CASES)
    (file,) = cache.folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert cache.derive_each(CASES) == derive_each(CASES)


def test_a_file_under_another_name_is_ignored(cache):
    cache.derive_each(CASES[:1])
    (first,) = cache.folder.iterdir()
    cache.derive_each(CASES[1:2])
    first.replace(next(file for file in cache.folder.iterdir() if file != first))
    assert cache.derive_each(CASES[1:2]) == derive_each(CASES[1:2])


def test_a_cache_that_cannot_be_written_is_no_error(cache):
    cache.folder.parent.touch()
    assert cache.derive_each(CASES) == derive_each(CASES)
    cache.prune()


def test_the_files_used_last_stay(cache, monkeypatch):
    for case in CASES:
        cache.derive_each([case])
    for file in cache.folder.iterdir():
        os.utime(file, (0, 0))
    cache.derive_each(CASES[:1])
    monkeypatch.setattr(cache_module, "MAX_BYTES", 5000)
    cache.prune()
    (kept,) = cache.folder.iterdir()
    assert b"a => a" in kept.read_bytes()


def test_an_edit_of_fndiff_itself_shows_at_once(fndiff, tmp_path):
    for name in ("harness", "templates", "faults"):
        shutil.copytree(ROOT / name, name)
    shutil.copy(ROOT / "engines.yaml", ".")
    run = ("run", write_cases({"a": "Math.abs"}), "-e", "quickjs-embedded")
    own = {"XDG_CACHE_HOME": str(tmp_path / "cache"), "PYTHONPATH": str(tmp_path)}
    assert fndiff(*run, "--no-cache", env=own).code == 0
    assert not Path("cache").exists()
    assert fndiff(*run, env=own).code == 0
    table = Path("harness/language/builtins.py")
    table.write_text(table.read_text().replace("abs/1", "abs/10"))
    assert fndiff(*run, env=own).code == 1
