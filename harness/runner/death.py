"""How a process ended without giving its answers."""

import signal as signals
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any


class Ending(StrEnum):
    SIGNAL = "signal"
    EXIT = "exit"
    TIMEOUT = "timeout"
    MEMORY = "memory"
    FLOOD = "flood"


class Mishap(StrEnum):
    """What went wrong, where the ending and the exit status do not tell."""

    NOT_EXECUTABLE = "not-executable"
    NOT_STARTED = "not-started"
    GARBLED_ANSWER = "garbled-answer"
    NO_OUTPUT_FILE = "no-output-file"
    INTERRUPTED = "interrupted"
    PAGE_NOT_LOADED = "page-not-loaded"


@dataclass(frozen=True, slots=True)
class Death:
    kind: Ending
    mishap: Mishap | None = None
    status: int | None = None  # if the process exited by itself
    signal: int | None = None  # if a signal that fndiff did not send ended it
    limit: float | None = None  # what it went beyond: bytes of output or of memory, or seconds for a page
    program: str | None = None  # a compile step that could not be executed
    os_error: str | None = None  # why not, in the system's words
    in_compile_step: bool = False

    @property
    def signal_name(self) -> str | None:
        """In the system's words. A stored run may come from a system that has more signals."""
        if self.signal and self.signal in signals.valid_signals():
            return signals.strsignal(self.signal)
        return None

    def to_json(self) -> dict[str, object]:
        return {key: value for key, value in asdict(self).items() if value is not None and value is not False}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Death":
        fields: dict[str, Any] = dict(data, kind=Ending(data["kind"]))
        if "mishap" in data:
            fields["mishap"] = Mishap(data["mishap"])
        return cls(**fields)
