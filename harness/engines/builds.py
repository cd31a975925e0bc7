"""Which build an engine is. A version string stays the same from one commit to the next."""

import hashlib
import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from importlib.machinery import PathFinder
from pathlib import Path

from harness.engines.engine import Engine
from harness.engines.packages import code_in
from harness.errors import EngineUnusable, FndiffError
from harness.files import write_text

_CODE_SUFFIXES = (".bin", ".cjs", ".dylib", ".jar", ".js", ".mjs", ".py", ".so", ".wasm")
_MAX_WRAPPER_BYTES = 2**16
_MIN_CACHED_BYTES = 2**23


@dataclass(frozen=True)
class Build:
    engine: Engine
    loaded: frozenset[Path] | None  # the files that its process had loaded, if it could be asked
    cache: Path | None = None  # a folder for the digests of large files

    @property
    def method(self) -> str:
        """Digests can be compared only if they were made in the same way."""
        return "named" if self.loaded is None else "loaded"

    def digest(self) -> str:
        """Of the files as they are now. Only their contents count, and not where they lie."""
        engine, definition = self.engine, self.engine.definition
        files = set(self.loaded or ())
        if definition.python_module:
            files.update(_module_files(engine))
        else:
            files.add(Path(engine.executable))
        contents = {self._of_file(file) for file in files}
        if engine.tool and os.path.isdir(engine.tool):
            contents.update(_content_digest(file, self.cache) for file in code_in(Path(engine.tool)))
        elif engine.tool:
            contents.add(_content_digest(Path(engine.tool), self.cache))
        words = [
            self._of_word(word) for word in (*definition.flags, *definition.args, *definition.compile[1:])
        ]
        if engine.uses_adapter:
            words += [
                self._of_word(definition.adapter),
                ascii([definition.options, definition.module_options]),
            ]
        return hashlib.sha256(ascii((sorted(contents), words)).encode()).hexdigest()[:16]

    def _of_word(self, word: str) -> str:
        for part, file in code_files(word, Path()).items():
            if os.path.isabs(part):  # an engine does not start in the current folder
                word = word.replace(part, self._of_file(file))
        return word

    def _of_file(self, file: Path) -> str:
        """A wrapper script counts without its paths, since the process has told where they lead."""
        with suppress(OSError):
            is_small = file.stat().st_size < _MAX_WRAPPER_BYTES
            if self.loaded and is_small and file.resolve().suffix not in _CODE_SUFFIXES:
                text = file.read_bytes()
                if text.startswith(b"#!"):
                    return hashlib.sha256(_without_paths(text, {file, *self.loaded})).hexdigest()
        return _content_digest(file, self.cache)


def _without_paths(text: bytes, files: set[Path]) -> bytes:
    folders = {bytes(folder) for file in files for folder in file.parents}
    for folder in sorted(folders, key=len, reverse=True):  # their names may hold spaces
        text = text.replace(folder, b"/")
    return re.sub(rb"/[^\s\"']*", b"", text)


def code_files(word: str, folder: Path) -> dict[str, Path]:
    """The files of code in an argument such as `--snapshot=a.bin` or `a.jar:b.jar`, by spelling."""
    found = {}
    for part in (word, word.partition("=")[2], *re.split("[=:,]", word)):
        file = folder / part
        if os.path.isfile(file) and (file.suffix in _CODE_SUFFIXES or os.access(file, os.X_OK)):
            found[part] = file.resolve()
    return found


def _content_digest(file: Path, cache: Path | None) -> str:
    try:
        status = file.stat()
        stamp = f"{status.st_dev}-{status.st_ino}-{status.st_size}-{status.st_mtime_ns}-{status.st_ctime_ns}"
        if status.st_size < _MIN_CACHED_BYTES:
            cache = None
        return _stamped_digest(file.resolve(), stamp, cache)
    except OSError:
        return "unreadable"


@lru_cache(maxsize=256)
def _stamped_digest(file: Path, stamp: str, cache: Path | None) -> str:
    """The cache has one entry for each path, so that rebuilding an engine does not make it grow."""
    entry = cache and cache / hashlib.sha256(bytes(file)).hexdigest()[:40]
    if entry:
        with suppress(OSError, ValueError):
            kept_stamp, digest = entry.read_text().split()
            if kept_stamp == stamp and len(digest) == 64:
                return digest
    with file.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256").hexdigest()
    if entry:
        with suppress(OSError, FndiffError):
            write_text(entry, f"{stamp} {digest}")
    return digest


def module_site(engine: Engine) -> Path | None:
    """The folder into which an embedded engine's package is installed."""
    origin = _module_origin(engine)
    return origin and origin.parents[origin.stem == "__init__"].resolve()


def _module_origin(engine: Engine) -> Path | None:
    folders = [engine.packages or "", *sys.path]
    spec = PathFinder.find_spec(
        engine.definition.python_module.partition(".")[0], list(filter(None, folders))
    )
    return Path(spec.origin) if spec and spec.origin else None


def _module_files(engine: Engine) -> Iterator[Path]:
    origin = _module_origin(engine)
    if origin:
        yield origin
        if origin.stem == "__init__":
            yield from sorted(file for file in origin.parent.iterdir() if file.suffix in (".so", ".dylib"))


def package_version(engine: Engine) -> str:
    """Of an embedded engine. Raises if another package has taken its module's name."""
    wanted = engine.definition.releases.get("pip")
    if not wanted or not engine.definition.python_module:
        return ""
    origin = _module_origin(engine)
    if origin is None:
        return ""
    site = origin.parents[origin.stem == "__init__"]
    entry = f"\n{origin.relative_to(site).as_posix()},".encode()
    owners = dict(
        record.parent.stem.replace("_", "-").lower().rpartition("-")[::2]
        for record in site.glob("*.dist-info/RECORD")
        if entry in b"\n" + record.read_bytes()
    )
    others = " ".join(sorted(owners.keys() - {wanted}))
    if others:
        raise EngineUnusable(
            f"engine {engine.label}: the package {others} clashes with {wanted}, since both have the module "
            f"{engine.definition.python_module}; run `pip uninstall {others}`, "
            f"then `pip install --force-reinstall {wanted}`"
        )
    return f"{wanted} {owners[wanted]}" if owners else ""
