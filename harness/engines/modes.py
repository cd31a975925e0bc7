"""How cases reach an engine."""

from enum import StrEnum


class Mode(StrEnum):
    BATCH = "batch"  # many in one process, as strings
    ISOLATED = "isolated"  # the same way, each in its own process
    FILE = "file"  # through the engine's own loader


MODES = tuple(mode.value for mode in Mode)
