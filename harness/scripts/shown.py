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
from harness.runner.observation import (
    text_of,
)
from harness.scripts.contexts import case_for
from harness.scripts.known import EVALUATED, KnownTexts, dynamic_text
from harness.scripts.matching import Identity, Matcher
from harness.scripts.messages import Portrait
from harness.scripts.source import Source
from harness.text import compact_json

PROPERTIES = ("name", "length")

_ALIASES = {member.id: member.value for holder in INTRINSICS.values() for member in holder.members.values()}


@dataclass
class Shown:
    """One function, as one engine showed it."""

    expected: Expectation
    about: str = ""  # for one that has no text in a file
    place: str | None = None  # for one that has
    text: str | None = None  # its source, where the expectation leaves that out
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
    known: KnownTexts
    matcher: Matcher

    def describe(self, portrait: Portrait) -> Shown:
        identity = self.matcher.identify(portrait)
        if portrait.builtin_ids:
            shown = _builtin(portrait)
        elif portrait.is_wrapper:
            shown = self._wrapper(portrait)
        elif portrait.dynamic_parts:
            shown = describe_dynamic(portrait.dynamic_parts)
        elif identity:
            shown = self.from_source(identity)
        else:
            shown = self._without_source(portrait)
        for key in PROPERTIES:
            is_changed = key in portrait.unusual and self._may_change(identity, key)
            if is_changed or key in portrait.redefined:
                shown.forget(key, "the script redefined it")
        return shown

    def keys(self, portrait: Portrait) -> Shown | None:
        """Only those that the function was made with, since the script may have added others."""
        identity = self.matcher.identify(portrait)
        keys = identity and own_keys(identity.function)
        if not identity or not keys or self._may_delete(identity, keys) or portrait.redefined & set(keys):
            return None
        source, function, _ = identity
        is_strict_code = source.goal == "module" or is_strict(source.tree.body)
        barred = set(barred_keys(function, is_strict_code)) - portrait.redefined
        expected = Expectation(value=compact_json(",".join(keys)), form=OWN_KEYS, topic=OWN_KEYS)
        expected.barred_keys = [key for key in RESTRICTED_KEYS if key in barred]
        shown = Shown(expected, "its own keys", place=source.place(function.start))
        if alone := case_for(source, function):
            shown.case = replace(alone, subject=f"Object.getOwnPropertyNames({alone.subject}).join()")
        return shown

    def from_source(self, identity: Identity) -> Shown:
        source, function, may_be_a_copy = identity
        shown = Shown(source.expectation(function), context=source.text, case=case_for(source, function))
        if source.label == EVALUATED:
            shown.about = f"a function of {source.label}"
        else:
            shown.place = source.place(function.start)
        if source is not self.known.main:
            shown.needs = source.needs
        if identity.name is None:
            shown.forget("name", "its key is computed")
        if may_be_a_copy:
            shown.forget("name", "the same text may have been evaluated under another name")
        for key in PROPERTIES:
            if getattr(shown.expected, key) is None:
                shown.forget(key, "a static member replaces it")
        return shown

    def _may_change(self, identity: Identity | None, key: str) -> bool:
        """By `delete` or by a static member, which no hook sees."""
        is_class = identity is not None and identity.function.form == "class"
        if identity and is_class and any(item.static for item in identity.function.node.body.body):
            return True
        return self._may_delete(identity, [key])

    def _may_delete(self, identity: Identity | None, keys: list[str]) -> bool:
        sources = [*self.known.own, *self.known.evaluated]
        if identity:
            sources.append(identity.source)
        return any(source.reach.may_delete([None, *keys]) for source in sources)

    def _wrapper(self, portrait: Portrait) -> Shown:
        """sec-function.prototype.bind, and a proxy that has no traps."""
        form = "proxy" if portrait.is_proxy else "bound function"
        about = f"a {form}"
        shown = Shown(Expectation(native=True, form=form, named_by=about, counted_by=about), about)
        if portrait.target is None:
            shown.unknown = dict.fromkeys(PROPERTIES, "a trap of the proxy gives it")
            shown.case = Case("script", "new Proxy(function () {}, {})")
            return shown
        target, count = self.describe(portrait.target), portrait.bound_arguments or 0
        shown.unknown = {key: target.unknown[key] for key in PROPERTIES if key in target.unknown}
        if target.expected.length is not None:
            shown.expected.length = max(0, target.expected.length - count)
        inner = target.case or Case("script", "", "function () {}")
        if portrait.is_proxy:
            shown.expected.name = target.expected.name
            shown.case = replace(inner, subject=f"new Proxy({inner.subject}, {{}})")
            return shown
        if target.expected.name is not None:
            shown.expected.name = set_function_name(target.expected.name, "bound")
        shown.case = replace(inner, subject=f"({inner.subject}).bind({'0, ' * count}0)")
        return shown

    def _without_source(self, portrait: Portrait) -> Shown:
        """A host may write its functions in JavaScript, so only a text that claims to be native is judged."""
        text, reach = text_of(portrait.actual) or "", self.known.main.reach
        is_native = "[native code]" in text and is_placeholder(text)
        # Of a script that can reach no host, what else could a new built-in be?
        is_from_a_promise = "Promise" in reach.free_names and not reach.may_meet_other_code
        if portrait.anonymous_length is not None or (
            is_native and is_from_a_promise and not portrait.is_hosts
        ):
            return _anonymous_builtin(portrait.anonymous_length)
        shown = Shown(Expectation(native=is_native or None, form="host function"), "a host's function")
        unknown = PROPERTIES if is_native else ("text", *PROPERTIES)
        shown.unknown = dict.fromkeys(unknown, "it is the host's, or its source cannot be told")
        return shown


def describe_dynamic(parts: tuple[str, ...]) -> Shown:
    text, maker = dynamic_text(parts), FUNCTION_EXPRESSIONS[parts[0]]
    shown = Shown(Expectation(), f"a function from {parts[0].strip('%')}", context=text)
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


def _builtin(portrait: Portrait) -> Shown:
    """An engine may use one function for two of the standard's."""
    ids = [item if item in INTRINSICS else _ALIASES[item] or item for item in portrait.builtin_ids]
    chosen = next((item for item in ids if INTRINSICS[item].name == portrait.name), ids[0])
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
    return Shown(expected, chosen, unknown=unknown, needs=frozenset({f"builtin:{chosen}"}), case=case)


def _anonymous_builtin(length: int | None) -> Shown:
    about = "an anonymous built-in"
    expected = Expectation(native="", name="", length=length, form="built-in")
    expected.named_by = expected.counted_by = about
    shown = Shown(expected, about)
    if length is None:
        shown.forget("length", "it may be one of several built-ins")
    return shown
