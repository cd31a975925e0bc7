"""Reads what release 0.1.0 stored as English. These phrases are a stored format, and never change."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from harness.runner.death import Death, Ending, Mishap

_IN_COMPILE_STEP = " in the compile step"
_MISHAPS = {
    "was not started": Mishap.NOT_STARTED,
    "printed a garbled answer": Mishap.GARBLED_ANSWER,
    "was interrupted": Mishap.INTERRUPTED,
}


def with_death(actual: Mapping[str, Any]) -> Mapping[str, Any]:
    """A stored `actual`, with the key `death` that its `detail` stands for."""
    if "died" not in actual or "death" in actual:
        return actual
    return {**actual, "death": _death(Ending(actual["died"]), actual["detail"]).to_json()}


def _death(kind: Ending, detail: str) -> Death:
    death = Death(kind, in_compile_step=detail.endswith(_IN_COMPILE_STEP))
    detail = detail.removesuffix(_IN_COMPILE_STEP)
    digits = re.search(r"\d+", detail)
    number = int(digits[0]) if digits else 0
    program, _, os_error = detail.removesuffix(")").rpartition(" (")
    if detail.startswith("exited with status "):
        return replace(death, status=number)
    if detail.startswith("killed by signal "):
        return replace(death, signal=number)
    if detail.startswith("used more than "):
        return replace(death, limit=number * 2**30)
    if detail.startswith("printed more than "):
        return replace(death, limit=number * 2**20)
    if detail.startswith("did not load its page within "):
        return replace(death, mishap=Mishap.PAGE_NOT_LOADED, limit=number)
    if detail.startswith("cannot be executed "):
        return replace(death, mishap=Mishap.NOT_EXECUTABLE, os_error=os_error)
    if detail.startswith("cannot execute the compile step "):
        program = program.removeprefix("cannot execute the compile step ")
        return Death(kind, Mishap.NOT_EXECUTABLE, program=program, os_error=os_error, in_compile_step=True)
    if detail == "wrote no output":
        return replace(death, mishap=Mishap.NO_OUTPUT_FILE, status=0)
    return replace(death, mishap=_MISHAPS.get(detail))
