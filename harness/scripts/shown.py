"""What ECMA-262 says of a function that an engine has shown, once it is known which that is."""

import json
from collections import defaultdict
from dataclasses import dataclass, field, replace

from harness.corpus.case import Case
from harness.corpus.topics import OWN_KEYS
from harness.errors import CannotJudge
from harness.judge.source_text import is_placeholder
from harness.language.builtins import FUNCTION_EXPRESSIONS, INTRINSICS
from harness.language.parser import InvalidSyntax
from harness.language.tree import is_strict
from harness.oracle.dynamic_function import parse_dynamic_function
from harness.oracle.expectation import Expectation, Stage
from harness.oracle.function_object import RESTRICTED_KEYS, barred_keys, own_keys, set_function_name
from harness.scripts.contexts import case_for
from harness.scripts.identity import EVALUATED, Identity, dynamic_text
from harness.scripts.recording import Note
from harness.scripts.source import Source
from harness.text import compact_json

PROPERTIES = ("name", "length")

_ALIASES = {member.id: member.value for holder in INTRINSICS.values() for member in holder.members.values()}


@dataclass
class Shown:
    """One function, as one engine showed it."""

    place: str
    expected: Expectation
    about: str = ""  # for one that has no text in a file
    context: str = ""  # the text that it is a slice of
    unknown: dict[str, str] = field(default_factory=dict)  # why its text, `name` or `length` is not known
    needs: frozenset[str] = frozenset()
    case: Case | None = None  # one that may ask the same

    @property
    def doubts(self) -> str:
        aspects = defaultdict(list)
        for aspect, why in self.unknown.items():
            aspects[why].append(aspect)
        return "; ".join(f"its {', '.join(some)} cannot be known: {why}" for why, some in aspects.items())

    def forget(self, aspect: str, why: str) -> None:
        setattr(self.expected, aspect, None)
        self.unknown.setdefault(aspect, why)


@dataclass
class Describer:
    main: Source
    notes: dict[str, list[Note]]

    def keys(self, identity: Identity) -> Shown | None:
        """Only those that the function was made with, since the script may have added others."""
        source, function = identity
        if (keys := own_keys(function)) is None or self._may_delete(identity):
            return None
        is_strict_code = source.goal == "module" or is_strict(source.tree.body)
        barred = [] if "defineProp" in source.text else barred_keys(function, is_strict_code)
        expected = Expectation(value=compact_json(",".join(keys)), form=OWN_KEYS, topic=OWN_KEYS)
        expected.barred_keys = [key for key in barred if key in RESTRICTED_KEYS]
        shown = Shown(source.place(function.start), expected, "its own keys")
        if alone := case_for(source, function):
            shown.case = replace(alone, subject=f"Object.getOwnPropertyNames({alone.subject}).join()")
        return shown

    def describe(self, seen: Note, identity: Identity | None, place: str) -> Shown:
        if seen["builtin"]:
            shown = _builtin(seen, place)
        elif seen["proxy"] or seen["bound"] is not None:
            shown = self._exotic(seen, identity, place)
        elif seen["dynamic"]:
            shown = self.dynamic(seen["dynamic"], place)
        elif identity:
            shown = self._from_source(identity, seen, place)
        else:
            shown = _without_source(seen, place)
        for key in PROPERTIES:
            if key in seen["redefined"] or (key in seen["odd"] and self._may_be_changed(identity)):
                shown.forget(key, "the script redefined it")
        return shown

    def _may_be_changed(self, identity: Identity | None) -> bool:
        """By `delete` or by a static member, which no hook sees."""
        if (
            identity
            and identity.function.form == "class"
            and any(item.static for item in identity.function.node.body.body)
        ):
            return True
        return self._may_delete(identity)

    def _may_delete(self, identity: Identity | None) -> bool:
        texts = (self.main.text, identity.source.text if identity else "", *self.notes["code"])
        return any("delete" in text for text in texts)

    def _from_source(self, identity: Identity, seen: Note, place: str) -> Shown:
        source, function = identity
        shown = Shown(source.place(function.start), source.expectation(function), context=source.text)
        shown.case = case_for(source, function)
        if source is not self.main:
            shown.needs = source.needs
            if source.label == EVALUATED:
                shown.place, shown.about = place, f"a function of {source.label}"
        if identity.name is None:
            number = source.functions.index(function) if source is self.main else None
            prefix = function.form[:3] if function.form in ("getter", "setter") else ""
            keys = [key for owner, key in self.notes["key"] if owner == number]
            if keys and None not in keys:
                names = [set_function_name(key, prefix) for key in keys]
                shown.expected.name = seen["actual"]["name"] if seen["actual"]["name"] in names else names[0]
            else:
                shown.forget("name", "its key is computed")
        for key in PROPERTIES:
            if getattr(shown.expected, key) is None:
                shown.forget(key, "a static member replaces it")
        return shown

    def _exotic(self, seen: Note, identity: Identity | None, place: str) -> Shown:
        """sec-function.prototype.bind, and a proxy that has no traps."""
        form, count = "proxy" if seen["proxy"] else "bound function", seen["bound"]
        shown = Shown(
            place,
            Expectation(native=True, form=form, named_by=f"a {form}", counted_by=f"a {form}"),
            f"a {form}",
        )
        if not seen.get("target"):
            shown.unknown = dict.fromkeys(PROPERTIES, "a trap of the proxy gives it")
            shown.case = Case("script", "new Proxy(function () {}, {})")
            return shown
        target = self.describe(seen["target"], identity, place)
        name, length = target.expected.name, target.expected.length
        shown.unknown = {key: target.unknown[key] for key in PROPERTIES if key in target.unknown}
        if name is not None:
            shown.expected.name = name if seen["proxy"] else set_function_name(name, "bound")
        if length is not None:
            shown.expected.length = max(0, length - (count or 0))
        inner = target.case or Case("script", "", "function () {}")
        subject = (
            f"new Proxy({inner.subject}, {{}})"
            if seen["proxy"]
            else f"({inner.subject}).bind({'0, ' * count}0)"
        )
        shown.case = replace(inner, subject=subject)
        return shown

    def dynamic(self, parts: list[str], place: str) -> Shown:
        text, maker = dynamic_text(parts), FUNCTION_EXPRESSIONS[parts[0]]
        shown = Shown(place, Expectation(), f"a function from {parts[0].strip('%')}", text)
        shown.case = Case("script", "", f"{maker}({json.dumps(parts[1:])[1:-1]})")
        try:
            parse_dynamic_function(text, parts[-1] if len(parts) > 1 else "")
            source = Source(shown.about, text, "script")
        except InvalidSyntax as error:
            shown.expected = Expectation(
                throws="SyntaxError", stage=Stage.EVALUATE, reason=str(error), form="error"
            )
        except CannotJudge as refusal:
            shown.unknown["text"] = str(refusal)
        else:
            shown.expected, shown.needs = source.expectation(source.functions[0]), source.needs
            shown.expected.form = f"dynamic {shown.expected.form}"
        return shown


def _builtin(seen: Note, place: str) -> Shown:
    """An engine may use one function for two of the standard's."""
    ids = [item if item in INTRINSICS else _ALIASES[item] or item for item in seen["builtin"]]
    chosen = next((item for item in ids if INTRINSICS[item].name == seen["actual"].get("name")), ids[0])
    facts = INTRINSICS[chosen]
    expected = Expectation(
        native=True if facts.name is None else facts.name,
        name=facts.name,
        length=facts.length,
        form="built-in accessor" if chosen[:4] in ("get ", "set ") else "built-in",
        named_by="the standard's table",
        counted_by="the standard's table",
        disputed=facts.disputed,
        disputed_length=facts.disputed_length,
    )
    unknown = dict.fromkeys(PROPERTIES, "ECMA-262 does not give it") if facts.name is None else {}
    case = Case("script", "", FUNCTION_EXPRESSIONS[chosen])
    return Shown(place, expected, chosen, unknown=unknown, needs=frozenset({f"builtin:{chosen}"}), case=case)


def _without_source(seen: Note, place: str) -> Shown:
    """A host may write its functions in JavaScript, so only a text that claims to be native is judged."""
    is_native = "[native code]" in (seen["actual"].get("text") or "") and is_placeholder(
        seen["actual"]["text"]
    )
    length, is_certain = seen["anonymous"] or (None, False)
    if is_certain or (seen["anonymous"] and is_native and not seen["host"]):
        about = "an anonymous built-in"
        shown = Shown(
            place,
            Expectation(native="", name="", length=length, form="built-in", named_by=about, counted_by=about),
            about,
        )
        if length is None:
            shown.forget("length", "it may be either of two built-ins")
        return shown
    shown = Shown(place, Expectation(native=is_native or None, form="host function"), "a host's function")
    why = "it is the host's, or its source cannot be told"
    shown.unknown = dict.fromkeys(PROPERTIES if is_native else ("text", *PROPERTIES), why)
    return shown
