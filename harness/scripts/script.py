"""A user's script: its text, and where it lies."""

import codecs
from dataclasses import dataclass
from pathlib import Path

from harness.scripts.source import Source


@dataclass(frozen=True)
class Script:
    source: Source
    file: Path | None  # None for one that was typed or piped
    ends_with_its_subject: bool = False  # its completion value is asked about, which no loader gives

    @property
    def path(self) -> Path:
        """A typed script counts as a file in the working folder."""
        return (self.file or Path("[snippet]")).absolute()

    @property
    def is_module(self) -> bool:
        return self.source.goal == "module"

    def lies_on_disk(self) -> bool:
        """False for a pipe, for UTF-16, and once a run has rewritten the file."""
        if self.file is None or not self.file.is_file():
            return False
        content = self.file.read_bytes().removeprefix(codecs.BOM_UTF8)
        return content == self.source.text.encode("utf-8", "surrogatepass")
