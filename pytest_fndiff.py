"""The pytest plugin. It stands outside `harness`, a name that projects use too, until it is asked for."""

from pathlib import Path

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("fndiff", "Function.prototype.toString conformance")
    group.addoption("--fndiff", action="store_true", help="Collect fndiff case files under the given paths.")
    group.addoption("--fndiff-engine", action="append", default=[], metavar="ENGINE", help="As fndiff's -e.")
    group.addoption("--fndiff-engines-file", action="append", default=[], type=Path, metavar="FILE")
    group.addoption(
        "--fndiff-baseline", type=Path, metavar="FILE", help="Known failures, which become xfail."
    )
    group.addoption(
        "--fndiff-strict-baseline", action="store_true", help="Fail on a fix, as xfail_strict does."
    )
    group.addoption("--fndiff-full", action="store_true", help="Expand every combination.")
    group.addoption("--fndiff-no-cache", action="store_true", help="Derive every expectation afresh.")
    group.addoption("--fndiff-mode", choices=("batch", "isolated", "file"), default="batch")
    group.addoption("--fndiff-edition", choices=("es5", "es2015", "latest"), default="latest")
    group.addoption("--fndiff-timeout", type=float, default=10.0, metavar="SECONDS")
    parser.addini("fndiff_files", "Globs of fndiff case files, collected without --fndiff.", type="args")


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("fndiff") or config.getini("fndiff_files"):
        from fndiff._loading import load

        config.pluginmanager.register(load("pytest_items").Collector(config), "fndiff-collector")
