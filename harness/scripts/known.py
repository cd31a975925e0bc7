"""The texts in which a function that a script shows may stand."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from harness.errors import CannotJudge, FndiffError
from harness.files import read_text
from harness.oracle.dynamic_function import source_string
from harness.scripts.running.messages import Messages
from harness.scripts.script import Script
from harness.scripts.source import ENDINGS, Source, files_in

EVALUATED = "evaluated code"

_PACKAGES = "node_modules"


def dynamic_text(parts: tuple[str, ...]) -> str:
    constructor, *arguments = parts
    return source_string(constructor, arguments[:-1], "".join(arguments[-1:]))


@dataclass(frozen=True)
class OwnFile:
    path: Path
    source: Source
    resolved: frozenset[str]  # the specifiers in it that name such a file


def own_files(script: Script) -> list[OwnFile]:
    """The script, and the files that it loads by a fixed path, directly or not."""
    sources = {script.path.resolve(): script.source}
    pending, found = [script.path.resolve()], []
    for path in pending:
        resolved = set()
        for specifier in sources[path].reach.specifiers():
            named = _file_named(path.parent, specifier)
            if named and named not in sources:
                with suppress(FndiffError):
                    sources[named] = Source(os.path.relpath(named), read_text(named))
                    pending.append(named)
            if named in sources and specifier.startswith("."):
                resolved.add(specifier)
        found.append(OwnFile(path, sources[path], frozenset(resolved)))
    return found


class KnownTexts:
    """A text is parsed only once it is known to hold what is looked for."""

    def __init__(self, script: Script, messages: Messages) -> None:
        self.main, self._folder, self._messages = script.source, script.path.parent, messages
        self._script = script
        self._sources: dict[tuple[str, str], Source | None] = {}
        self._texts: dict[Path, str] = {}

    def holding(self, text: str) -> Iterator[Source]:
        """The script comes first, and the files that are sure to be loaded before those that may be."""
        if text in self.main.text:
            yield self.main
        yield from (source for source in self._script.includes if text in source.text)
        for code in self._evaluated:
            if text in code:
                yield from self._parsed(EVALUATED, code)
        for path in self._files:
            if text in self._read(path):
                yield from self._parsed(os.path.relpath(path), self._read(path))

    @cached_property
    def own(self) -> list[Source]:
        """The script, and the files that it loads from outside any package."""
        paths = [path for path in self._loaded if _PACKAGES not in path.parts]
        return [self.main, *(source for path in paths for source in self._parsed_file(path))]

    @cached_property
    def evaluated(self) -> list[Source]:
        """The dynamic functions and, if the script has `eval`, those of its strings that parse."""
        texts = self._dynamic_texts
        if "eval" in self.main.reach.free_names:
            texts = self._evaluated
        return [source for text in texts for source in self._parsed(EVALUATED, text)]

    @cached_property
    def _dynamic_texts(self) -> list[str]:
        return [dynamic_text(call.parts) for call in self._messages.dynamic_calls]

    @cached_property
    def _evaluated(self) -> list[str]:
        """No hook sees a direct eval, so any string of a script that can evaluate one counts."""
        if self.main.reach.may_meet_other_code:
            return [*self._dynamic_texts, *self.main.reach.strings]
        return self._dynamic_texts

    @cached_property
    def _loaded(self) -> list[Path]:
        """What the engine says that it has loaded, and what the user's own files name."""
        reported = [Path(name).resolve() for name in self._messages.loaded_files]
        own_path, *named = (file.path for file in own_files(self._script))
        return [path for path in dict.fromkeys([*reported, *named]) if path != own_path]

    @cached_property
    def _files(self) -> list[Path]:
        """An engine does not tell which of a package's modules it has imported, so they all count."""
        specifiers = {name for source in self.own for name in source.reach.specifiers()}
        packages = _packages_named(self._folder.resolve(), sorted(specifiers))
        packaged = [path for package in packages for path in files_in(package) if path.suffix in ENDINGS]
        return list(dict.fromkeys([*self._loaded, *packaged]))

    def _read(self, path: Path) -> str:
        if path not in self._texts:
            self._texts[path] = ""
            with suppress(FndiffError):
                self._texts[path] = read_text(path)
        return self._texts[path]

    def _parsed_file(self, path: Path) -> list[Source]:
        return self._parsed(os.path.relpath(path), self._read(path))

    def _parsed(self, label: str, text: str) -> list[Source]:
        """Empty if it does not parse."""
        if (label, text) not in self._sources:
            self._sources[label, text] = None
            with suppress(CannotJudge):
                self._sources[label, text] = Source(label, text)
        return list(filter(None, [self._sources[label, text]]))


def _file_named(folder: Path, specifier: str) -> Path | None:
    for ending in ("", *ENDINGS, "/index.js"):
        path = f"{folder / specifier}{ending}"
        if path.endswith(ENDINGS) and os.path.isfile(path):
            return Path(path).resolve()
    return None


def _packages_named(folder: Path, specifiers: Iterable[str]) -> Iterator[Path]:
    for specifier in specifiers:
        if specifier.startswith((".", "/")):
            continue
        depth = 2 if specifier.startswith("@") else 1
        name = "/".join(specifier.split("/")[:depth])
        places = (parent / _PACKAGES / name for parent in (folder, *folder.parents))
        yield from [place for place in places if os.path.isdir(place)][:1]
