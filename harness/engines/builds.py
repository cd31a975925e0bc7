"""Which build an engine is. A version string stays the same from one commit to the next."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from functools import lru_cache
from importlib.machinery import PathFinder
from pathlib import Path

from harness.engines.engine import Engine
from harness.errors import EngineUnusable

_CODE_SUFFIXES = (".bin", ".cjs", ".dylib", ".jar", ".js", ".mjs", ".py", ".so", ".wasm")
# What the system supplies differs between machines that run the same build.
_SYSTEM_LIBRARY = re.compile(r"/(?:usr/)?lib(?:64)?/")
_PATH_IN_TEXT = re.compile(r"""(?<=")[^"\n]*/[^"\n]*(?=")|(?<=')[^'\n]*/[^'\n]*(?=')|[^\s"'=]*/[^\s"';]+""")
_OWN_FOLDER = re.compile(r"^.*(?:\$\w+|\$\{.*\}|\))(?=/)")  # as a wrapper spells it: $(dirname $0)/js
_MAX_WRAPPERS = 3


def build_digest(engine: Engine) -> str:
    """Of the binary, what a wrapper script names, its own libraries, and the files among its flags."""
    definition = engine.definition
    files = list(_module_files(engine)) if definition.python_module else [Path(engine.executable)]
    files += [Path(engine.tool)] if engine.tool else []
    parts = [_digest(file, _MAX_WRAPPERS) for file in files]
    parts += [
        _with_digests(word, Path(), 0)
        for word in (*definition.flags, *definition.args, *definition.compile[1:])
    ]
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:16]


def _digest(file: Path, depth: int) -> str:
    try:
        with file.open("rb") as stream:
            start = stream.read(2**16)
        if start.startswith(b"#!") and len(start) < 2**16 and depth:
            text = _with_digests(start.decode("latin-1").partition("\n")[2], file.resolve().parent, depth - 1)
            return hashlib.sha256(ascii(text).encode()).hexdigest()
        libraries = _own_libraries(file) if start.startswith(b"\x7fELF") else []
        return " ".join(_content_digest(item, _stamp(item)) for item in (file, *libraries))
    except OSError:
        return "unreadable"


def _stamp(file: Path) -> tuple[int, int, int]:
    status = file.stat()
    return status.st_ino, status.st_size, status.st_ctime_ns


@lru_cache(maxsize=256)
def _content_digest(file: Path, stamp: tuple[int, int, int]) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _with_digests(text: str, folder: Path, depth: int) -> str:
    """Each path of code is replaced by its content, so that where a build lies does not count."""

    def replaced(found: re.Match[str]) -> str:
        file = folder / _OWN_FOLDER.sub(".", found[0])
        is_code = os.path.isfile(file) and (file.suffix in _CODE_SUFFIXES or os.access(file, os.X_OK))
        return _digest(file, depth) if is_code else found[0]

    return _PATH_IN_TEXT.sub(replaced, text)


def _own_libraries(binary: Path) -> list[Path]:
    if (ldd := shutil.which("ldd", path=os.defpath)) is None:
        return []
    listed = subprocess.run([ldd, binary], capture_output=True, text=True, errors="replace").stdout
    return [Path(path) for path in re.findall(r"=> (/.*) \(0x", listed) if not _SYSTEM_LIBRARY.match(path)]


def _module_origin(engine: Engine) -> Path | None:
    folders = [engine.packages or "", *sys.path]
    spec = PathFinder.find_spec(
        engine.definition.python_module.partition(".")[0], list(filter(None, folders))
    )
    return Path(spec.origin) if spec and spec.origin else None


def _module_files(engine: Engine) -> Iterator[Path]:
    if origin := _module_origin(engine):
        yield origin
        if origin.stem == "__init__":
            yield from sorted(file for file in origin.parent.iterdir() if file.suffix in (".so", ".dylib"))


def package_version(engine: Engine) -> str:
    """Of an embedded engine. Raises if another package has taken its module's name."""
    wanted = engine.definition.releases.get("pip")
    origin = _module_origin(engine) if wanted and engine.definition.python_module else None
    if wanted is None or origin is None:
        return ""
    site = origin.parents[origin.stem == "__init__"]
    entry = f"\n{origin.relative_to(site).as_posix()},".encode()
    owners = dict(
        record.parent.stem.replace("_", "-").lower().rpartition("-")[::2]
        for record in site.glob("*.dist-info/RECORD")
        if entry in b"\n" + record.read_bytes()
    )
    if others := " ".join(sorted(owners.keys() - {wanted})):
        raise EngineUnusable(
            f"engine {engine.label}: the package {others} clashes with {wanted}, since both have the module "
            f"{engine.definition.python_module}; run `pip uninstall {others}`, "
            f"then `pip install --force-reinstall {wanted}`"
        )
    return f"{wanted} {owners[wanted]}" if owners else ""
