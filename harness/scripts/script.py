"""A user's script: its text, and where it lies."""

import codecs
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from harness.language.builtins import is_standard_global
from harness.language.scopes import declared_names
from harness.scripts.reach import SUPPLIED_NAMES
from harness.scripts.source import Source
from harness.scripts.suites import SHELL_HELPERS, Test262Header


@dataclass(frozen=True)
class Script:
    source: Source
    file: Path | None  # None for one that was typed or piped
    ends_with_its_subject: bool = False  # so it is evaluated as a string, since no loader gives that value
    asks_for_completion: bool = False  # a primitive that it completes with counts as printed
    is_only_commonjs: bool = False  # it has a `return` at its top level
    test262: Test262Header | None = None

    @property
    def path(self) -> Path:
        """A typed script counts as a file in the working folder."""
        return (self.file or Path("[snippet]")).absolute()

    @property
    def is_module(self) -> bool:
        return self.source.goal == "module"

    @cached_property
    def includes(self) -> list[Source]:
        """The scripts that must run before it."""
        if self.test262 is None:
            return []
        return [Source(str(path), text, "script") for path, text in self.test262.read_includes(self.file)]

    @property
    def is_global_code(self) -> bool:
        """Whether it was written for a shell, and so must not be wrapped as a CommonJS module is."""
        reach = self.source.reach
        is_from_a_suite = self.test262 is not None or not reach.free_names.isdisjoint(SHELL_HELPERS)
        return (
            self.source.goal == "script"
            and is_from_a_suite
            and not (reach.uses_loader or reach.asks_for_its_path)
        )

    @cached_property
    def global_names(self) -> frozenset[str]:
        """Those that it may use or declare, apart from the language's and the recorder's."""
        names: set[str] = set()
        for source in (*self.includes, self.source):
            names |= source.reach.free_names | source.reach.global_keys | set(declared_names(source.tree))
            names |= source.reach.evaluated_words
        return frozenset(name for name in names - SUPPLIED_NAMES if not is_standard_global(name))

    @property
    def text_for_a_tool(self) -> str:
        """A tool need not keep a script's completion value, so the script hands it over."""
        text = self.source.text
        if not (self.asks_for_completion or self.ends_with_its_subject):
            return text
        start, end = self.source.tree.body[-1].range
        return f"{text[:start]};$fndiff.completed(({text[start:end].removesuffix(';')}\n));{text[end:]}"

    def lies_on_disk(self) -> bool:
        """False for a pipe, for UTF-16, and once a run has rewritten the file."""
        if self.file is None or not self.file.is_file():
            return False
        content = self.file.read_bytes().removeprefix(codecs.BOM_UTF8)
        return content == self.source.text.encode("utf-8", "surrogatepass")
