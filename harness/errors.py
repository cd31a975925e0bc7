"""Errors that a user can mend, on which the command line exits 2; and notes, which stop nothing."""

import warnings


class FndiffError(Exception):
    """The run itself is broken: bad input, a missing engine, nothing selected."""


class EngineUnusable(FndiffError):
    """An engine cannot be started, or is not the engine that was asked for."""


class MachineTrouble(FndiffError):
    """A full disk or a killed worker: the same input may work another time."""


class CannotJudge(FndiffError):
    """The oracle cannot derive an answer. It says nothing about the program's validity."""


class Note(UserWarning):
    """Something that a clean result could hide."""


def note(message: str) -> None:
    """A warning, so that the command, pytest and a user's program each show it in their own way."""
    warnings.warn(message, Note, stacklevel=2)
