"""Errors that a user can mend. The command line prints them and exits 2."""


class FndiffError(Exception):
    """The run itself is broken: bad input, a missing engine, nothing selected."""


class EngineUnusable(FndiffError):
    """An engine cannot be started, or is not the engine that was asked for."""


class CannotJudge(FndiffError):
    """The oracle cannot derive an answer. It says nothing about the program's validity."""
