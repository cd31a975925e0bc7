"""What ECMA-262 says of a function that an engine has shown, once it is known which that is."""

import json
from dataclasses import dataclass, replace

from harness.corpus.case import Case
from harness.corpus.topics import OWN_KEYS
from harness.errors import CannotJudge
from harness.judge.script_diagnoses import Cause
from harness.judge.source_text import is_placeholder
from harness.language.builtins import FUNCTION_EXPRESSIONS, INTRINSICS
from harness.language.parser import InvalidSyntax
from harness.language.tree import is_strict
from harness.oracle.dynamic_function import parse_dynamic_function
from harness.oracle.expectation import Expectation, Stage
from harness.oracle.function_object import RESTRICTED_KEYS, barred_keys, own_keys, set_function_name
from harness.oracle.origins import Origin
from harness.runner.observation import (
    text_of,
)
from harness.scripts.following.expected import ExpectedFunction
from harness.scripts.judging.matching import Identity, Matcher
from harness.scripts.judging.subject import Subject
from harness.scripts.known import EVALUATED, KnownTexts, dynamic_text
from harness.scripts.making.contexts import case_for
from harness.scripts.running.portrait import Portrait
from harness.scripts.source import Source
from harness.text import compact_json

PROPERTIES = ("name", "length")

_ALIASES = {member.id: member.value for holder in INTRINSICS.values() for member in holder.members.values()}


@dataclass
class Describer:
    known: KnownTexts
    matcher: Matcher

    def describe(self, portrait: Portrait) -> Subject:
        """From what the engine shows of it, since the oracle has not said which function it should be."""
        identity = self.matcher.identify(portrait)
        if portrait.builtin_ids:
            subject = _builtin(portrait)
        elif portrait.is_wrapper:
            subject = self._wrapper(portrait)
        elif portrait.dynamic_parts:
            subject = describe_dynamic(portrait.dynamic_parts)
        elif identity:
            subject = self.from_source(identity)
        else:
            subject = self._without_source(portrait)
        for key in PROPERTIES:
            is_changed = key in portrait.unusual and self._may_change(identity, key)
            if is_changed or key in portrait.redefined:
                subject.forget(key, Cause.REDEFINED)
        return subject

    def foreseen(self, function: ExpectedFunction, portrait: Portrait) -> Subject:
        """The function that the oracle expects, whichever the engine has shown in its place."""
        main, expected = self.known.main, replace(function.expectation)
        own = main.function_at(function.start)
        if own:
            subject = self.from_source(Identity(main, own))
        elif portrait.may_have_source:
            subject = Subject(expected, f"a function of {EVALUATED}", context=expected.text or "")
            identity = self.matcher.identify(portrait)
            if identity and identity.text == expected.text:
                subject = self.from_source(identity)
            if expected.native is not None:
                subject.about = "an anonymous built-in"
        else:
            subject = self.describe(portrait)
        subject.expected, subject.unknown = expected, {}
        for key in PROPERTIES:
            if getattr(expected, key) is None:
                subject.forget(key, Cause.REDEFINED)
        return subject

    def keys(self, portrait: Portrait) -> Subject | None:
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
        subject = Subject(expected, "its own keys", place=source.place(function.start))
        if alone := case_for(source, function):
            subject.case = replace(alone, subject=f"Object.getOwnPropertyNames({alone.subject}).join()")
        return subject

    def from_source(self, identity: Identity) -> Subject:
        source, function, may_be_a_copy = identity
        subject = Subject(source.expectation(function), context=source.text, case=case_for(source, function))
        if source.label == EVALUATED:
            subject.about = f"a function of {source.label}"
        else:
            subject.place = source.place(function.start)
        if source is not self.known.main:
            subject.needs = source.needs
        if identity.name is None:
            subject.forget("name", Cause.COMPUTED_KEY)
        if may_be_a_copy:
            subject.forget("name", Cause.EVALUATED_AGAIN)
        for key in PROPERTIES:
            if getattr(subject.expected, key) is None:
                subject.forget(key, Cause.STATIC_MEMBER)
        return subject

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

    def _wrapper(self, portrait: Portrait) -> Subject:
        """sec-function.prototype.bind, and a proxy that has no traps."""
        form = "proxy" if portrait.is_proxy else "bound function"
        about, origin = f"a {form}", Origin.BIND
        if portrait.is_proxy:
            origin = Origin.STANDARD
        subject = Subject(Expectation(native=True, form=form, named_by=origin, counted_by=origin), about)
        if portrait.target is None:
            subject.unknown = dict.fromkeys(PROPERTIES, Cause.TRAP)
            subject.case = Case("script", "new Proxy(function () {}, {})")
            return subject
        target, count = self.describe(portrait.target), portrait.bound_arguments or 0
        subject.unknown = {key: target.unknown[key] for key in PROPERTIES if key in target.unknown}
        if target.expected.length is not None:
            subject.expected.length = max(0, target.expected.length - count)
        inner = target.case or Case("script", "", "function () {}")
        if portrait.is_proxy:
            subject.expected.name = target.expected.name
            subject.case = replace(inner, subject=f"new Proxy({inner.subject}, {{}})")
            return subject
        if target.expected.name is not None:
            subject.expected.name = set_function_name(target.expected.name, "bound")
        subject.case = replace(inner, subject=f"({inner.subject}).bind({'0, ' * count}0)")
        return subject

    def _without_source(self, portrait: Portrait) -> Subject:
        """A host may write its functions in JavaScript, so only a text that claims to be native is judged."""
        text, reach = text_of(portrait.actual) or "", self.known.main.reach
        is_native = "[native code]" in text and is_placeholder(text)
        # Of a script that can reach no host, what else could a new built-in be?
        is_from_a_promise = "Promise" in reach.free_names and not reach.may_meet_other_code
        if portrait.anonymous_length is not None or (
            is_native and is_from_a_promise and not portrait.is_hosts
        ):
            return _anonymous_builtin(portrait.anonymous_length)
        subject = Subject(Expectation(native=is_native or None, form="host function"), "a host's function")
        unknown = PROPERTIES if is_native else ("text", *PROPERTIES)
        subject.unknown = dict.fromkeys(unknown, Cause.NO_SOURCE)
        return subject


def describe_dynamic(parts: tuple[str, ...]) -> Subject:
    text, maker = dynamic_text(parts), FUNCTION_EXPRESSIONS[parts[0]]
    subject = Subject(Expectation(), f"a function from {parts[0].strip('%')}", context=text)
    subject.case = Case("script", "", f"{maker}({json.dumps(parts[1:])[1:-1]})")
    try:
        parse_dynamic_function(text, parts[-1] if len(parts) > 1 else "")
        source = Source(subject.about, text, "script")
    except InvalidSyntax as error:
        subject.expected = Expectation(
            throws="SyntaxError", stage=Stage.EVALUATE, reason=str(error), form="error"
        )
    except CannotJudge:
        subject.unknown["text"] = Cause.BEYOND_THE_PARSER
    else:
        subject.expected, subject.needs = source.expectation(source.functions[0]), source.needs
        subject.expected.form = f"dynamic {subject.expected.form}"
    return subject


def _builtin(portrait: Portrait) -> Subject:
    """An engine may use one function for two of the standard's."""
    ids = [item if item in INTRINSICS else _ALIASES[item] or item for item in portrait.builtin_ids]
    chosen = next((item for item in ids if INTRINSICS[item].name == portrait.name), ids[0])
    facts = INTRINSICS[chosen]
    expected = Expectation(
        native=True if facts.name is None else facts.name,
        name=facts.name,
        length=facts.length,
        form="built-in accessor" if chosen[:4] in ("get ", "set ") else "built-in",
        named_by=Origin.STANDARD,
        counted_by=Origin.STANDARD,
        disputed=facts.disputed,
        disputed_length=facts.disputed_length,
    )
    unknown = dict.fromkeys(PROPERTIES, Cause.NOT_STANDARD) if facts.name is None else {}
    case = Case("script", "", FUNCTION_EXPRESSIONS[chosen])
    return Subject(expected, chosen, unknown=unknown, needs=frozenset({f"builtin:{chosen}"}), case=case)


def _anonymous_builtin(length: int | None) -> Subject:
    about = "an anonymous built-in"
    expected = Expectation(native="", name="", length=length, form="built-in")
    expected.named_by = expected.counted_by = Origin.STANDARD
    subject = Subject(expected, about)
    if length is None:
        subject.forget("length", Cause.SEVERAL_BUILT_INS)
    return subject
