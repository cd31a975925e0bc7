"""Finding the npm package of a build tool."""

import json
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

_CODE_SUFFIXES = (".cjs", ".js", ".mjs", ".node", ".wasm")


def installed_package(name: str, program_folders: list[str]) -> Path | None:
    """Beside the folders of programs, as npm and Debian install it, and then where node would look."""
    places = [
        Path(folder, relative)
        for folder in program_folders
        for relative in ("..", "../lib/node_modules", "../share/nodejs")
    ]
    places += [folder / "node_modules" for folder in (Path.cwd(), *Path.cwd().parents)]
    places += [Path(folder) for folder in os.environ.get("NODE_PATH", "").split(os.pathsep) if folder]
    for place in places:
        if place.resolve().name in ("node_modules", "nodejs") and _is_package(place / name, name):
            return (place / name).resolve()
    return None


def package_at(name: str, path: Path) -> Path | None:
    """`path` is the package, a file in it, a link to one, or a project in which it is installed."""
    path = path.resolve()
    for folder in (path, path / "node_modules" / name, *path.parents):
        if _is_package(folder, name):
            return folder.resolve()
    return None


def version_of(package: Path) -> str:
    return str(_manifest(package).get("version", ""))


def code_in(package: Path) -> Iterator[Path]:
    """Its own files of code, and its manifest."""
    for folder, folders, files in os.walk(package):
        folders[:] = [name for name in folders if name != "node_modules" and not name.startswith(".")]
        yield from (Path(folder, name) for name in files if name.endswith(_CODE_SUFFIXES))
    yield package / "package.json"


def _is_package(folder: Path, name: str) -> bool:
    return _manifest(folder).get("name") == name


def _manifest(folder: Path) -> dict[str, object]:
    with suppress(OSError, ValueError, TypeError):
        return dict(json.loads((folder / "package.json").read_bytes()))
    return {}
