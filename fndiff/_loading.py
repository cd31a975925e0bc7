"""Importing fndiff's `harness` package, even where a project has a module of that name.

Then the package is loaded as `fndiff._harness`, and its own imports of `harness` lead there.
"""

import builtins
import importlib
import sys
from collections.abc import Sequence
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any

_FOLDER = Path(__file__).resolve().parent.parent / "harness"
_SPARE_NAME = "fndiff._harness"


def load(module: str) -> ModuleType:
    """`module` is named from within the package, as in `api`."""
    return importlib.import_module(f"{_package_name()}.{module}")


@cache
def _package_name() -> str:
    if "harness" in sys.modules:
        origin = getattr(sys.modules["harness"], "__file__", None)
    else:
        spec = PathFinder.find_spec("harness", [str(Path()), *sys.path])  # pytest adds the folder later
        origin = spec and spec.origin
    if origin and Path(origin).resolve().parent != _FOLDER:
        return _SPARE_NAME
    if not origin and "harness" in sys.modules:  # a folder without __init__.py
        return _SPARE_NAME
    return "harness"


def _import(name: str, *arguments: Any, **keywords: Any) -> ModuleType:
    if name.partition(".")[0] == "harness":
        name = _SPARE_NAME + name.removeprefix("harness")
    return builtins.__import__(name, *arguments, **keywords)


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__builtins__"] = vars(builtins) | {"__import__": _import}
        super().exec_module(module)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not f"{name}.".startswith(f"{_SPARE_NAME}."):
            return None
        place = _FOLDER.joinpath(*name.split(".")[2:])
        for file in (place / "__init__.py", place.with_suffix(".py")):
            if file.is_file():
                return spec_from_file_location(name, file, loader=_Loader(name, str(file)))
        return None


sys.meta_path.insert(0, _Finder())
