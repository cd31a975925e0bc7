"""The verdicts on what one engine showed of one script."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from harness.judge import compare
from harness.judge.source_text import is_placeholder
from harness.judge.verdict import Answer, Verdict
from harness.oracle.expectation import Expectation, Stage
from harness.pipeline.examiner import Examiner
from harness.scripts.identity import Identifier
from harness.scripts.marking import marked_function, unmarked
from harness.scripts.recording import Note, Recording
from harness.scripts.shown import PROPERTIES, Describer, Shown

_NOT_CALLABLE = Expectation(throws="TypeError", stage=Stage.TO_STRING, form="not callable")


@dataclass
class Reading:
    examiner: Examiner
    recording: Recording
    identifier: Identifier

    def answers(self) -> Iterator[tuple[Shown, Answer]]:
        main, notes = self.identifier.script.source, self.recording.notes
        describer, identities = Describer(main, notes), self.identifier.identities(self.recording)
        functions: dict[int, list[dict[str, Note]]] = defaultdict(lambda: [{}])  # the ways it was shown in
        for note in notes["shown"]:
            looks = functions[note["id"]]
            if note["how"] in looks[-1]:  # it has changed since
                looks.append({})
            looks[-1][note["how"]] = note
        for number, ways in ((number, ways) for number, looks in functions.items() for ways in looks):
            listing, identity = ways.pop("keys", None), identities.get(number)
            if first := next(iter(ways.values()), None):
                shown = describer.describe(first["seen"], identity, main.place(first["at"]))
                for actual in self._actuals(shown, first):
                    yield shown, self._judge_function(shown, actual, ways)
            if (
                listing
                and identity
                and not listing["seen"].get("target")
                and (keys := describer.keys(identity))
            ):
                yield (
                    keys,
                    self._judge(keys, self.recording.unchanged.get(("keys", number), [listing["more"]])[0]),
                )
        for note in (note for note in notes["receiver"] if note["at"] is not None):
            shown = Shown(main.place(note["at"]), _NOT_CALLABLE, "a receiver that is not callable")
            yield shown, self._judge(shown, note["actual"])
        for note in (note for note in notes["made"] if note["at"] is not None):
            shown = describer.dynamic(note["parts"], main.place(note["at"]))
            if shown.expected.throws or "throws" in note["actual"]:
                yield (
                    shown,
                    self._judge(shown, note["actual"] if "throws" in note["actual"] else {"parsed": True}),
                )

    def _judge(self, shown: Shown, actual: Note) -> Answer:
        engine = self.recording.engine
        judgement = self.examiner.judge(engine, shown.expected, actual, shown.context)
        if not shown.expected.form:
            judgement = compare.unsupported(shown.doubts)
        return Answer(engine.label, *judgement, actual)

    def _actuals(self, shown: Shown, note: Note) -> list[Note]:
        """The texts are those of the unchanged script wherever that run saw any."""
        seen, main = note["seen"]["actual"], self.identifier.script.source
        if texts := self.recording.unchanged.get(("text", note["id"])):
            return [real | _properties(seen) for real in texts]
        if not seen.get("text"):
            return [seen]
        text = unmarked(seen["text"])
        is_whole = marked_function(main, seen["text"]) and not re.search(r"<fndiff|fndiff>", text)
        if shown.context is not main.text or is_whole or is_placeholder(text) or text == shown.expected.text:
            return [seen | {"text": text}]
        shown.unknown["text"] = "the script does not convert it, and the engine rewrites the marked copy"
        return [_properties(seen)]

    def _judge_function(self, shown: Shown, actual: Note, ways: dict[str, Note]) -> Answer:
        known = (
            replace(shown, expected=replace(shown.expected, text=None)) if "text" in shown.unknown else shown
        )
        answer = self._judge(known, actual)
        if not answer.failed and (replaced := ways.get("replaced")):
            library = next(self.identifier.elsewhere(self.recording, replaced["more"]["by"] or ""), None)
            given = self._judge(shown, replaced["more"]["actual"] | _properties(actual))
            if library and given.failed:
                place = library.source.place(library.function.start)
                return replace(given, cause=f"{place} has replaced Function.prototype.toString")
            if given.failed and answer.verdict == Verdict.PASS:
                answer.cause = "the script has replaced `toString`; the engine's own was judged"
        if answer.verdict == Verdict.PASS and shown.unknown:
            asked = {"text" if how == "replaced" else how for how in ways}
            answer.cause = shown.doubts
            answer.verdict = Verdict.UNSUPPORTED if asked <= shown.unknown.keys() else Verdict.PASS
        return answer


def _properties(actual: Note) -> Note:
    return {key: actual[key] for key in PROPERTIES if key in actual}
