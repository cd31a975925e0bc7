"""The listed faults as case files, so that they can be run and exported like any others."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harness.corpus.reader import FORMAT_VERSION
from harness.corpus.selection import Selection
from harness.engines.engine import Engine
from harness.engines.modes import Mode
from harness.errors import FndiffError
from harness.files import write_text
from harness.judge.faults import Fault, Status, faults, implementations_of
from harness.yamlfile import dump


@dataclass(frozen=True)
class ListedCase:
    id: str
    fault: Fault
    mode: str  # in which it shows the fault
    keys: dict[str, Any]  # as in a file of cases
    shipped_id: str  # if it is a copy of a shipped case


def cases_of_faults(listed: Iterable[Fault]) -> list[ListedCase]:
    """The first case of a fault has the fault's id, and the others are numbered from 2."""
    numbered = [(fault, number, keys) for fault in listed for number, keys in enumerate(fault.cases, 1)]
    shipped = _shipped(keys["id"] for _, _, keys in numbered if "id" in keys)
    found = []
    for fault, number, given in numbered:
        name = fault.id
        if number > 1:
            name += f"-{number}"
        shipped_id = given.get("id", "")
        keys = shipped.get(shipped_id, {}) | given
        mode = keys.pop("mode", Mode.BATCH.value)
        keys |= {"id": name, "description": f"Guards against a fault in which {fault.title}"}
        found.append(ListedCase(name, fault, mode, keys, shipped_id))
    return found


def _shipped(ids: Iterable[str]) -> dict[str, dict[str, Any]]:
    selection = Selection(ids=tuple(ids))
    if not selection.ids:
        return {}
    return {case.id: case.to_yaml_data() for _, case in selection}


def write_case_file(path: Path, cases: Iterable[ListedCase]) -> None:
    write_text(path, dump({"version": FORMAT_VERSION, "cases": [case.keys for case in cases]}))


def ids_by_mode(cases: Iterable[ListedCase]) -> dict[str, tuple[str, ...]]:
    found: dict[str, tuple[str, ...]] = defaultdict(tuple)
    for case in cases:
        found[case.mode] += (case.id,)
    return found


def open_faults_of(engine: Engine) -> list[Fault]:
    """A build tool does not answer for the faults of the engine that runs its output."""
    names = implementations_of([engine.definition.name, *engine.definition.lineage])
    if engine.definition.adapter:
        names -= implementations_of(engine.definition.lineage[-1:])
    if not names:
        raise FndiffError(f"the list knows no engine like {engine.label}; export a run of it instead")
    own = [fault for fault in faults().values() if names.intersection(fault.engines)]
    return [fault for fault in own if fault.status_in(names) is Status.OPEN]
