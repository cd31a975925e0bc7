"""Which function of which text an engine has shown. No engine says more here than that."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from harness.errors import CannotJudge
from harness.language.functions import FunctionSyntax
from harness.oracle.dynamic_function import source_string
from harness.scripts.marking import marked_function
from harness.scripts.neighbours import Neighbours
from harness.scripts.recording import Note, Recording
from harness.scripts.script import Script
from harness.scripts.source import Source

EVALUATED = "evaluated code"

_Sites = dict[tuple[str, int], dict[int, Note]]


class Identity(NamedTuple):
    source: Source
    function: FunctionSyntax

    @property
    def name(self) -> str | None:
        return self.source.names[self.function.node]


def core_of(seen: Note) -> Note:
    """What a bound function or a proxy leads to in the end."""
    return core_of(seen["target"]) if seen.get("target") else seen


def dynamic_text(parts: list[str]) -> str:
    return source_string(parts[0], parts[1:-1], parts[-1] if len(parts) > 1 else "")


def _is_in_doubt(seen: Note) -> bool:
    is_certain = seen["anonymous"] and seen["anonymous"][1]
    return not (seen["builtin"] or seen["host"] or seen["dynamic"] or seen["proxy"] or is_certain)


@dataclass
class Identifier:
    script: Script
    workspace: str  # how the paths of fndiff's own files start
    guides: Callable[[], Iterable[Recording]]  # other engines, started only as they are needed
    _sources: dict[tuple[str, str], Source | None] = field(default_factory=dict)
    _sites: dict[int, _Sites] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.neighbours = Neighbours(self.script.folder, self.script.source.text)

    def source(self, label: str, text: str) -> Source | None:
        if (label, text) not in self._sources:
            try:
                self._sources[label, text] = Source(label, text)
            except CannotJudge:
                self._sources[label, text] = None
        return self._sources[label, text]

    def identities(self, recording: Recording) -> dict[int, Identity]:
        """By the recorder's id, for the functions that have source text."""
        found = {}
        for site, shown in self._by_site(recording).items():
            for turn, (number, seen) in enumerate(shown.items()):
                if number in found:
                    continue
                own, is_sure = self._by_text(recording, seen)
                if not (own and own.source is self.script.source):
                    # Only a mark is proof: a wrong text may be just that of another function.
                    guided = self._by_guide(recording, site, turn, len(shown), seen)
                    is_torn = guided and is_sure and guided != own and guided.source is not self.script.source
                    own = None if is_torn else guided or own
                if own:
                    found[number] = own
        return found

    def elsewhere(self, recording: Recording, text: str) -> Iterator[Identity]:
        """The functions with just this text in what the script evaluated or loaded."""
        notes = recording.notes
        evaluated = [*notes["code"], *(dynamic_text(note["parts"]) for note in notes["made"])]
        for code in evaluated:
            if text in code and (source := self.source(EVALUATED, code)):
                yield from (Identity(source, function) for function in source.with_text(text))
        for path, code in self.neighbours.among(
            name for name in notes["file"] if not name.startswith(self.workspace)
        ):
            if text in code and (source := self.source(os.path.relpath(path), code)):
                yield from (Identity(source, function) for function in source.with_text(text))

    def _by_text(self, recording: Recording, seen: Note) -> tuple[Identity | None, bool]:
        """With whether it is beyond doubt."""
        text, source = seen["actual"].get("text") or "", self.script.source
        if function := marked_function(source, text):
            return Identity(source, function), True
        first = None
        for identity in self.elsewhere(recording, text) if text else ():
            if identity.name in (None, seen["actual"].get("name")) or "name" in seen["redefined"]:
                return identity, True
            first = first or identity
        return first, False

    def _by_guide(
        self, recording: Recording, site: tuple[str, int], turn: int, count: int, seen: Note
    ) -> Identity | None:
        name = seen["actual"].get("name")
        for guide in self.guides():
            shown = [] if guide is recording else list(self._by_site(guide).get(site, {}).values())
            identity, is_sure = self._by_text(guide, shown[turn]) if turn < len(shown) else (None, False)
            if identity and is_sure:
                # The script may have taken another branch there.
                is_another = len(shown) != count or (name and name in identity.source.names.values())
                if not is_another or name == identity.name or "name" in seen["redefined"]:
                    return identity
        return None

    def _by_site(self, recording: Recording) -> _Sites:
        """The functions in doubt, in the order in which each statement showed them."""
        if id(recording) not in self._sites:
            sites = self._sites[id(recording)] = defaultdict(dict)
            for note in recording.notes["shown"]:
                if _is_in_doubt(core := core_of(note["seen"])):
                    sites[note["how"], note["at"]][note["id"]] = core
        return self._sites[id(recording)]
