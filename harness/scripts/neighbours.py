"""The files that a script can load, and a place from which a copy of it finds them."""

import json
import os
import re
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from harness.errors import FndiffError
from harness.files import read_text

SUFFIXES = (".js", ".mjs", ".cjs")

_LOADS = re.compile(
    r"\b(?:require|load)\s*[(.]|\bimport\b|\bexport\b[^;]*?\bfrom\b|__dirname|\bmodule\.exports"
)
_SPECIFIER = re.compile(r"""\b(?:from|import|require|load)\s*\(?\s*["'`]([^"'`\n\0]{1,200})["'`]""")


def needs_a_loader(text: str) -> bool:
    return _LOADS.search(text) is not None


def imports_others(text: str) -> bool:
    return _SPECIFIER.search(text) is not None


def stand_in(folder: Path, workspace: Path) -> Path:
    """A new folder in which every relative path means what it does in `folder`, which is left untouched."""
    place, parts = Path(tempfile.mkdtemp(dir=workspace)), folder.resolve().parts
    for depth in range(1, len(parts) + 1):
        real, next_down = Path(*parts[:depth]), parts[depth : depth + 1]
        with suppress(OSError):
            for name in os.listdir(real):
                if name not in next_down:
                    os.symlink(real / name, place / name)
        place = place.joinpath(*next_down)
        place.mkdir(exist_ok=True)
    return place


def scripts_in(folder: Path) -> Iterator[Path]:
    """Hidden folders, and the packages that it depends on, are left out."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name != "node_modules" and name[0] != ".")
        yield from (Path(parent, name) for name in sorted(names) if name.endswith(SUFFIXES))


class Neighbours:
    """Errs towards too many: a file counts only once it holds a function's exact text."""

    def __init__(self, folder: Path, text: str) -> None:
        self._folder, self._text = folder, text
        self._loaded: dict[str, str] = {}

    def among(self, loaded: Iterable[str]) -> Iterator[tuple[Path, str]]:
        """First the files that an engine says it has loaded."""
        for name in loaded:
            if name not in self._loaded:
                self._loaded[name] = ""
                with suppress(FndiffError):
                    self._loaded[name] = read_text(Path(name))
            yield Path(name), self._loaded[name]
        yield from self.texts.items()

    @cached_property
    def texts(self) -> dict[Path, str]:
        found: dict[Path, str] = {}
        for takes_all in (False, True):  # first the files that were named, which are likelier to be loaded
            packages: set[Path] = set()
            queue = [(self._folder, self._text), *((path.parent, text) for path, text in found.items())]
            for folder, text in queue:
                for specifier in dict.fromkeys(_SPECIFIER.findall(text)):
                    for path in _files(folder, specifier, packages, takes_all):
                        with suppress(FndiffError):
                            if path not in found:
                                found[path] = read_text(path)
                                queue.append((path.parent, found[path]))
        return found


def _files(folder: Path, specifier: str, packages: set[Path], takes_all: bool) -> Iterator[Path]:
    """Those that the specifier may mean. Each package is entered once."""
    places = [folder]
    if specifier[0] not in "./":
        places += [parent / "node_modules" for parent in (folder.resolve(), *folder.resolve().parents)]
    for place in places:
        named = [f"{place / specifier}{ending}" for ending in ("", *SUFFIXES, "/index.js")]
        yield from (Path(name).resolve() for name in named if os.path.isfile(name))
        package = place.joinpath(*specifier.split("/")[: 1 + (specifier[0] == "@")])
        package = place / specifier if place is folder else package
        if os.path.isfile(package / "package.json") and package.resolve() not in packages:
            packages.add(package := package.resolve())
            with suppress(OSError, ValueError, KeyError, TypeError):
                main = json.loads((package / "package.json").read_bytes())["main"]
                yield from _files(package, "./" + main, packages, takes_all)
            yield from scripts_in(package) if takes_all else ()
