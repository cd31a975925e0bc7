"""Having the oracle follow a script, to learn what its trace should be.

Where ECMA-262 lets an engine choose, as for the text of a built-in, the oracle goes on with the engine's
choice. So it follows the script once for each engine, unless two have made the same choices.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from harness.runner.observation import text_of
from harness.scripts.following.expected import (
    ExpectedTrace,
    Moment,
    Refusal,
)
from harness.scripts.following.host import HostFacts
from harness.scripts.following.run import OracleRun
from harness.scripts.following.witness import Given, Witness
from harness.scripts.running.recorder import MOST_ENTRIES
from harness.scripts.running.recording import Recording
from harness.scripts.running.routes import Route, TopLevel
from harness.scripts.running.trace import Converted, Listed, Printed
from harness.scripts.script import Script


class Follower:
    def __init__(self, script: Script) -> None:
        self._script = script
        self._follow = cache(self._follow_anew)

    def expected_traces(self, recording: Recording, edition: str) -> Iterator[ExpectedTrace]:
        """One for each way in which the host may have read the script."""
        if self._script.source.refusal:
            yield ExpectedTrace(refusal=Refusal(self._script.source.refusal, Moment()))
            return
        if recording.way is None:
            yield ExpectedTrace()
            return
        if edition != "latest":
            yield ExpectedTrace(refusal=Refusal(f"it knows only {edition}'s rule for the text", Moment()))
            return
        for top_level in self._readings(recording.way.top_level, recording.engine.definition.has_step):
            yield self._as(top_level, recording)

    def depends_on_sloppy_mode(self, recording: Recording, expected: ExpectedTrace) -> bool:
        if recording.way is None or self._script.is_module:
            return False
        strict = self._as(TopLevel.MODULE, recording)
        return strict.outline != expected.outline and (strict.ending is not None or expected.refusal is None)

    def _as(self, top_level: TopLevel, recording: Recording) -> ExpectedTrace:
        way, definition = recording.way, recording.engine.definition
        assert way
        facts = HostFacts(
            top_level=top_level,
            global_names=tuple(recording.messages.global_names.items()),
            is_main_module=way.route in (Route.MAIN, Route.AS_FILE) and not definition.has_step,
            gives_completion=way.route == Route.EVALUATED and not self._script.is_module,
        )
        return self._follow(facts, _given_by(recording), definition.reprints or definition.hides_source)

    def _readings(self, top_level: TopLevel, is_compiled: bool) -> list[TopLevel]:
        """A loader may guess from the text that it is CommonJS, and a tool may wrap it."""
        if self._script.is_module:
            return [TopLevel.MODULE]
        if top_level == TopLevel.MODULE:
            return [TopLevel.MODULE, TopLevel.COMMONJS]
        if is_compiled and top_level == TopLevel.GLOBAL:
            return [TopLevel.GLOBAL, TopLevel.FUNCTION, TopLevel.COMMONJS]
        if is_compiled and top_level == TopLevel.COMMONJS:
            return [TopLevel.COMMONJS, TopLevel.FUNCTION]
        return [top_level]

    def _follow_anew(self, facts: HostFacts, given: tuple[Given, ...], chooses_texts: bool) -> ExpectedTrace:
        run = OracleRun(self._script, facts, Witness(self._script, given, chooses_texts))
        expected = run.trace()
        if not run.nests_too_deep:
            return expected
        # Watching for tail calls slows all else down, so it is left for the scripts that need it.
        witness = Witness(self._script, given, chooses_texts)
        return OracleRun(self._script, facts, witness, has_tail_calls=True).trace()


def _given_by(recording: Recording) -> tuple[Given, ...]:
    found, line = [], 0
    for index, entry in enumerate(recording.messages.trace[:MOST_ENTRIES]):
        if isinstance(entry, Printed):
            line += 1
        elif isinstance(entry, Converted | Listed):
            given = Given(line, index, bool(entry.portrait.builtin_ids), text_of(entry.portrait.actual))
            if isinstance(entry, Listed):
                given = replace(given, text=None, keys=entry.keys)
            found.append(given)
    return tuple(found)
