"""Runs and baselines that have only English for a cause or a death, and finding ids that hash that English.

The phrases here are a stored format. They never change, and nothing else reads or writes them.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property, lru_cache
from string import Formatter
from typing import Any

from harness.judge import diagnoses as d
from harness.judge.findings import Finding
from harness.judge.forms import NOUNS, common_form
from harness.judge.grouping import BY_MESSAGE, leading_symptoms, short_hash
from harness.judge.symptoms import Symptom
from harness.judge.verdict import Verdict
from harness.oracle.native_function import NativeFlaw
from harness.oracle.origins import KEY_ORIGINS, Holder, Origin
from harness.runner.death import Death, Ending, Mishap

# Deaths

_IN_COMPILE_STEP = " in the compile step"
_DEATHS = {
    "exited with status {status}": Death(Ending.EXIT),
    "killed by signal {signal} ({name})": Death(Ending.SIGNAL),
    "gave no answer in time": Death(Ending.TIMEOUT),
    "used more than {gibibytes} GiB of memory": Death(Ending.MEMORY),
    "printed more than {mebibytes} MiB": Death(Ending.FLOOD),
    "did not load its page within {seconds} seconds": Death(Ending.TIMEOUT, Mishap.PAGE_NOT_LOADED),
    "cannot be executed ({os_error})": Death(Ending.EXIT, Mishap.NOT_EXECUTABLE),
    "cannot execute the compile step {program} ({os_error})": Death(Ending.EXIT, Mishap.NOT_EXECUTABLE),
    "was not started": Death(Ending.EXIT, Mishap.NOT_STARTED),
    "printed a garbled answer": Death(Ending.EXIT, Mishap.GARBLED_ANSWER),
    "wrote no output": Death(Ending.EXIT, Mishap.NO_OUTPUT_FILE, status=0),
    "was interrupted": Death(Ending.EXIT, Mishap.INTERRUPTED),
}
_UNITS = {"gibibytes": 2**30, "mebibytes": 2**20, "seconds": 1}
_COMPANY = {
    d.Company.NEEDED: ", but only in company with earlier cases",
    d.Company.ONCE: " once in company, and not when run again",
}


@lru_cache(maxsize=1024)
def _pattern(template: str) -> re.Pattern[str]:
    parts = []
    for literal, name, _, _ in Formatter().parse(template):
        parts.append(re.escape(literal))
        if name:
            parts.append(f"(?P<{name}>.+?)")
    return re.compile("".join(parts), re.DOTALL)


def _read_death(detail: str) -> Death | None:
    for template, example in _DEATHS.items():
        found = _pattern(template).fullmatch(detail.removesuffix(_IN_COMPILE_STEP))
        if not found:
            continue
        given: dict[str, Any] = {}
        for name, text in found.groupdict().items():
            if name in ("program", "os_error"):
                given[name] = text
            elif name in _UNITS and text.isdecimal():
                given["limit"] = int(text) * _UNITS[name]
            elif name in ("status", "signal") and text.isdecimal():
                given[name] = int(text)
        in_compile_step = detail.endswith(_IN_COMPILE_STEP) or "program" in given
        return replace(example, in_compile_step=in_compile_step, **given)
    return None


def _old_detail(death: Death) -> str:
    values = {name: f"{(death.limit or 0) / unit:g}" for name, unit in _UNITS.items()}
    values |= {key: str(value) for key, value in death.to_json().items()}
    values["name"] = str(death.signal_name)
    for template, example in _DEATHS.items():
        names_a_program = "{program}" in template
        if (example.kind, example.mishap, names_a_program) == (death.kind, death.mishap, bool(death.program)):
            detail = template.format_map(values)
            if death.in_compile_step and not names_a_program:
                return detail + _IN_COMPILE_STEP
            return detail
    return ""


def with_death(actual: Mapping[str, Any]) -> Mapping[str, Any]:
    """A stored `actual`, with the key `death` that its `detail` stands for."""
    if "died" not in actual or "death" in actual:
        return actual
    death = _read_death(actual["detail"]) or Death(Ending(actual["died"]))
    return {**actual, "death": death.to_json()}


def with_old_detail(shape: Mapping[str, Any]) -> dict[str, Any]:
    """A failure's shape as older baselines digested it."""
    old = dict(shape)
    if "death" in old:
        old["detail"] = _old_detail(Death.from_json(old.pop("death")))
    return old


# Causes


@dataclass(frozen=True)
class _Phrase:
    """The template has a place for some fields. The other fields are as in the example."""

    template: str
    example: d.Diagnosis

    @cached_property
    def _fixed(self) -> list[str]:
        places = _pattern(self.template).groupindex
        return [field.name for field in fields(self.example) if field.name not in places]

    def read(self, text: str) -> d.Diagnosis | None:
        found = _pattern(self.template).fullmatch(text)
        if not found:
            return None
        return replace(self.example, **found.groupdict())

    def write(self, diagnosis: d.Diagnosis) -> str | None:
        if type(diagnosis) is not type(self.example):
            return None
        if any(getattr(diagnosis, name) != getattr(self.example, name) for name in self._fixed):
            return None
        text = self.template.format_map(vars(diagnosis))
        if self.template.startswith("an {form}") and not text.startswith("an a"):
            return None
        return text


_HABITS = {
    "a placeholder that is neither the source nor a NativeFunction": d.Habit.PLACEHOLDER,
    "line terminators are converted": d.Habit.LINE_TERMINATORS,
    "lone surrogates or other characters become U+FFFD": d.Habit.REPLACEMENT_CHARACTER,
    "non-ASCII characters or escapes are rewritten": d.Habit.NON_ASCII,
    'an inherited "use strict" inserted': d.Habit.USE_STRICT,
    "an inferred name inserted": d.Habit.INFERRED_NAME,
    "header rebuilt from the name": d.Habit.HEADER,
    "constants folded": d.Habit.CONSTANTS,
    "a dynamic function's text is laid out differently": d.Habit.DYNAMIC_LAYOUT,
    "white space is changed": d.Habit.WHITE_SPACE,
    "comments are dropped or changed": d.Habit.COMMENTS,
    "comments dropped and body decompiled": d.Habit.DECOMPILED,
}
_INEQUIVALENCES = {
    "not the function's own form": d.Inequivalence.FORM,
    "other parameters": d.Inequivalence.PARAMETERS,
    "new free names": d.Inequivalence.FREE_NAMES,
}
_BUILT_INS = {
    "a built-in": d.BuiltIn.PLAIN,
    "a built-in accessor": d.BuiltIn.ACCESSOR,
    "an anonymous built-in": d.BuiltIn.ANONYMOUS,
    "a symbol-keyed built-in": d.BuiltIn.SYMBOL_KEYED,
    "a native function": d.BuiltIn.PINNED,
}
_NATIVE_FLAWS = {
    "the body is not `{{ [native code] }}`": NativeFlaw.BODY,
    "the text is not made of tokens": NativeFlaw.TOKENS,
    "it does not start with `function`": NativeFlaw.START,
    "it has no valid parameter list": NativeFlaw.PARAMETERS,
}
_NAME_FLAWS = {"empty": d.NameFlaw.EMPTY, "not empty": d.NameFlaw.NOT_EMPTY, "wrong": d.NameFlaw.OTHER}
_ORIGINS: dict[str, str] = {
    "the pin": "",
    "the standard": Origin.STANDARD,
    "bind": Origin.BIND,
    "its own identifier": Origin.OWN_IDENTIFIER,
    "a declaration": Origin.DECLARATION,
    "an assignment": Origin.ASSIGNMENT,
    "a logical assignment": Origin.LOGICAL_ASSIGNMENT,
    "a parameter's default": Origin.PARAMETER_DEFAULT,
    "a destructuring default": Origin.DESTRUCTURING_DEFAULT,
    "a default export": Origin.DEFAULT_EXPORT,
    "a function constructor": Origin.FUNCTION_CONSTRUCTOR,
    "its binding or key": Origin.SURROUNDINGS,
    "a position that gives none": Origin.OTHER_POSITION,
    "an assignment to a parenthesized name, which gives none": Origin.PARENTHESIZED_TARGET,
    "an assignment to a property, which gives none": Origin.PROPERTY_TARGET,
    "an assignment to a pattern, which gives none": Origin.PATTERN_TARGET,
    "a literal's `__proto__`, which gives none": Origin.PROTO_SETTER,
    "plain parameters": Origin.PLAIN_PARAMETERS,
    "patterns": Origin.PATTERNS,
    "parameters with a default": Origin.DEFAULT_VALUE,
    "a rest parameter": Origin.REST_PARAMETER,
    "a rest pattern": Origin.REST_PATTERN,
}
_HOLDERS = {
    Holder.METHOD: "a method",
    Holder.ACCESSOR: "an accessor",
    Holder.FIELD: "a field",
    Holder.PROPERTY: "a property",
}
_ORIGINS |= {
    f"{_HOLDERS[holder]}'s {key.replace('-', ' ')}": code for code, (holder, key) in KEY_ORIGINS.items()
}
_SLICES = {
    "starts early, taking in": d.WrongSlice(d.Edge.START, d.Direction.EARLY),
    "starts late, losing": d.WrongSlice(d.Edge.START, d.Direction.LATE),
    "ends early, losing": d.WrongSlice(d.Edge.END, d.Direction.EARLY),
    "ends late, taking in": d.WrongSlice(d.Edge.END, d.Direction.LATE),
}
_PIECES = {"`{token}`": d.Piece.TOKEN, "white space or a comment": d.Piece.TRIVIA, "other code": d.Piece.CODE}


def _phrases_of_functions() -> Iterator[tuple[str, d.Diagnosis]]:
    for start, wrong_slice in _SLICES.items():
        for end, piece in _PIECES.items():
            yield f"{start} {end}", replace(wrong_slice, piece=piece)
        position = start.partition(",")[0]
        yield f"{position}, in the middle of a character", replace(wrong_slice, piece=d.Piece.HALF_CHARACTER)
    for text, habit in _HABITS.items():
        yield text, d.Rewritten(habit)
        for start, flaw in _INEQUIVALENCES.items():
            yield f"{start}: {text}", d.NotEquivalent(flaw, habit)
    for text, flaw in _INEQUIVALENCES.items():
        yield f"it no longer stands alone: {text}", d.NotStandalone(flaw)
    yield "it no longer stands alone: the new free name `{name}`", d.NotStandalone(d.Inequivalence.FREE_NAMES)
    yield "another part of the source", d.OtherSource()
    yield "a NativeFunction for a class that has source", d.SourceHidden(is_class=True)
    yield "a NativeFunction for a function that has source", d.SourceHidden()
    yield "`toString` returns no string", d.NoText()
    yield "not a FunctionDeclaration, as ES5 requires", d.BreaksEdition(d.EditionFlaw.NO_DECLARATION)
    yield "neither a function nor a SyntaxError", d.BreaksEdition(d.EditionFlaw.NO_FUNCTION)
    yield "a built-in shown as code that can be evaluated", d.BreaksEdition(d.EditionFlaw.BUILT_IN_AS_CODE)
    yield "{form}: the name is not a PropertyName", d.NativeSyntax(NativeFlaw.BAD_NAME)
    for text, native_flaw in _NATIVE_FLAWS.items():
        yield f"function without source: {text}", d.NativeSyntax(native_flaw)
    yield "a built-in shows its current `name`, not its initial name", d.ShowsCurrentName()
    for text, built_in in _BUILT_INS.items():
        yield f"{text} shows another name", d.NativeName(built_in, shows_a_name=True)
        yield f"{text} shows no name", d.NativeName(built_in, shows_a_name=False)
    yield "`name` is not a string", d.WrongName(d.NameFlaw.NOT_A_STRING)
    for words, origin in [*_ORIGINS.items(), ("{origin}", "")]:
        yield f"`length` is wrong; it comes from {words}", d.WrongLength(origin)
        for text, name_flaw in _NAME_FLAWS.items():
            yield f"`name` is {text}; it comes from {words}", d.WrongName(name_flaw, origin)
    for noun in ("an {form}", "a {form}"):
        yield f"{noun} has an own `prototype`", d.WrongPrototype("", has_one=True)
        yield f"{noun} lacks its own `prototype`", d.WrongPrototype("", has_one=False)
        yield f"{noun} is not a constructor", d.WrongConstructor("", is_one=False)
        yield f"{noun} is a constructor", d.WrongConstructor("", is_one=True)
    yield "calling a class gives {outcome}, not a TypeError", d.ClassCalled("")


_ONLY_WITH = {
    "only with a carriage return": d.OnlyWith(d.Trivia.CARRIAGE_RETURN),
    "only with a vertical tab or form feed": d.OnlyWith(d.Trivia.VERTICAL_SPACE),
    "only with an HTML-like comment": d.OnlyWith(d.Trivia.HTML_COMMENT),
    "only with U+2028 or U+2029": d.OnlyWith(d.Trivia.UNICODE_LINE_END),
    "only with non-ASCII white space": d.OnlyWith(d.Trivia.UNICODE_SPACE),
}
_ABOUT_RECEIVER = d.WrongError("", is_about_receiver=True)
_OF_ERRORS = {
    "`toString` throws {error}: {message}": d.UnexpectedError("", in_to_string=True),
    "`toString` throws {error}": d.UnexpectedError("", in_to_string=True),
    "unexpected {error}: {message}": d.UnexpectedError(""),
    "unexpected {error}": d.UnexpectedError(""),
    "no error instead of {wanted} for a receiver that is not callable": _ABOUT_RECEIVER,
    "{error} instead of {wanted} for a receiver that is not callable": _ABOUT_RECEIVER,
    "no error instead of {wanted} for this case": d.WrongError(""),
    "no error instead of {wanted} for {rule}": d.WrongError(""),
    "{error} instead of {wanted} for this case": d.WrongError(""),
    "{error} instead of {wanted} for {rule}": d.WrongError(""),
}
_OF_VALUES = {
    "is nothing, not `{wanted}`": d.WrongValue("", ""),
    "is `{got}`, not nothing": d.WrongValue("", ""),
    "is `{got}`, not `{wanted}`": d.WrongValue("", ""),
    "has `{key}` before `{before}`": d.WrongKeys(d.KeyFlaw.ORDER, ""),
    "has `{key}` twice": d.WrongKeys(d.KeyFlaw.TWICE, ""),
    "has `{key}`": d.WrongKeys(d.KeyFlaw.EXTRA, ""),
    "lacks `{key}`": d.WrongKeys(d.KeyFlaw.MISSING, ""),
    "gives a wrong value for `{label}`": d.WrongFact(""),
    "gives no {missing_error} for `{label}`": d.WrongFact(""),
    "gives {got} for `{label}`": d.WrongFact(""),
    "throws nothing instead of {wanted} for this case": d.WrongError(""),
    "throws nothing instead of {wanted} for {rule}": d.WrongError(""),
    "throws {error} instead of {wanted} for this case": d.WrongError(""),
    "throws {error} instead of {wanted} for {rule}": d.WrongError(""),
    "throws no {error}": d.MissingThrow(""),
    "goes on to `{step}` and throws no {error} first": d.MissingThrow(""),
    "throws {error}: {message}": d.UnexpectedError(""),
    "throws {error} before `{before}`": d.UnexpectedError(""),
    "throws {error}": d.UnexpectedError(""),
    "stops before `{wanted}`": d.WrongStep("", ""),
    "goes on to `{got}`": d.WrongStep("", ""),
    "comes to `{got}` in the place of `{wanted}`": d.WrongStep("", ""),
}
_TOPICS = {
    "value": "the value",
    "own-keys": "the list of own keys",
    "attributes": "a property of the function",
    "inheritance": "the prototype chain",
    "restricted": "`caller`, `callee` or `arguments`",
    "this": "what a call binds",
    "home-object": "a `super` property",
    "own-name": "a function expression's own name",
    "construct": "construction",
    "arguments": "the arguments object",
    "scope": "a name in a function",
    "class-definition": "defining a class",
    "tail-call": "a call at the end of a function",
}
_OF_UNSUPPORTED = {
    "the oracle knows {edition}'s rule for the text only": d.NewerThanEdition(""),
    "es5 has no {feature}": d.NewerThanEdition("es5"),
    "es2015 has no {feature}": d.NewerThanEdition("es2015"),
    "a promise cannot hand over a module that exports `then` or changes Promise": d.Hindered(
        d.Hindrance.THENABLE_MODULE
    ),
    "a file gives no completion value, so the case needs a `subject`": d.Hindered(
        d.Hindrance.NO_COMPLETION_VALUE
    ),
    "the module awaits something that never settles": d.Hindered(d.Hindrance.NEVER_SETTLES),
    "the host makes no code from strings": d.Hindered(d.Hindrance.NO_CODE_FROM_STRINGS),
    "the tool renames functions": d.Hindered(d.Hindrance.TOOL_RENAMES),
}
_OF_DISPUTED = {
    "ES5 15.3.4.2 asks for a FunctionDeclaration, which no engine gave here": d.BreaksEdition(
        d.EditionFlaw.NO_DECLARATION_POSSIBLE
    )
}
_BY_NAME: dict[str, Mapping[str, d.Diagnosis]] = {
    "accepts-invalid": {
        **_ONLY_WITH,
        "a pinned SyntaxError": d.AcceptsInvalid(),
        "{rule}": d.AcceptsInvalid(),
    },
    "rejects-valid": {**_ONLY_WITH, "SyntaxError": d.RejectsValid(), "{message}": d.RejectsValid()},
    "wrong-error": {**_ONLY_WITH, **_OF_ERRORS},
    "unsupported": _OF_UNSUPPORTED,
    "disputed": _OF_DISPUTED,
}


@lru_cache(maxsize=64)
def _phrases(name: str) -> list[_Phrase]:
    """For the kind of a `fail`, or else the verdict."""
    if name in _TOPICS:
        return [_Phrase(f"{_TOPICS[name]} {text}", example) for text, example in _OF_VALUES.items()]
    table = _BY_NAME.get(name) or dict(_phrases_of_functions())
    return [_Phrase(text, example) for text, example in table.items()]


@lru_cache(maxsize=4096)
def diagnosis_of(verdict: Verdict, kind: str | None, cause: str | None) -> d.Diagnosis | None:
    """What a stored `cause` stands for. One that no phrase fits is kept as it is."""
    if not cause:
        return None
    if verdict in (Verdict.CRASH, Verdict.TIMEOUT):
        return _read_crash(cause)
    if verdict is Verdict.UNSUPPORTED and cause.startswith("lacks "):
        return d.Lacks(tuple(cause.removeprefix("lacks ").split(", ")))
    readings = (phrase.read(cause) for phrase in _phrases(kind or verdict.value))
    return next(filter(None, readings), d.Quoted(cause))


def _read_crash(cause: str) -> d.Diagnosis:
    for company, ending in _COMPANY.items():
        death = _read_death(cause.removesuffix(ending))
        if death and cause.endswith(ending):
            return d.Crash(death, company=company)
    detail, _, message = cause.partition(": ")
    death = _read_death(detail)
    if death:
        return d.Crash(death, message)
    return d.Quoted(cause)


def without_later_fields(diagnosis: d.Diagnosis | None) -> d.Diagnosis | None:
    """As much of a diagnosis as the old English told."""
    if isinstance(diagnosis, d.WrongError):
        return replace(diagnosis, is_too_late=False)
    if isinstance(diagnosis, d.UnexpectedError):
        return replace(diagnosis, subject_type="")
    return diagnosis


@lru_cache(maxsize=4096)
def old_cause(name: str, diagnosis: d.Diagnosis | None) -> str:
    """The way back from `diagnosis_of`. Empty for a diagnosis that those releases did not have."""
    diagnosis = without_later_fields(diagnosis)
    match diagnosis:
        case None:
            return ""
        case d.Quoted(text):
            return text
        case d.Lacks(features):
            return f"lacks {', '.join(features)}"
        case d.Crash(death, "", company):
            return _old_detail(death) + _COMPANY.get(company, "")
        case d.Crash(death, message):
            return f"{_old_detail(death)}: {message}"
    # The phrase with the fewest places is the one for a diagnosis whose other fields are empty.
    phrases = sorted(_phrases(name), key=lambda phrase: _pattern(phrase.template).groups)
    return next(filter(None, (phrase.write(diagnosis) for phrase in phrases)), "")


# Ids


def former_ids(finding: Finding) -> set[str]:
    """The ids that older releases gave to this finding, or to parts of it."""
    found = set()
    for part in finding.parts:
        answer, symptom = part.answer, part.symptom
        if symptom.is_first:  # the first release had one for each engine and cause
            cause = old_cause(symptom.name, answer.diagnosis)
            found.add(short_hash(answer.engine, answer.verdict.value, answer.kind, cause))
    if finding.fault:
        return found | {short_hash(name) for name in finding.fault.formerly}
    for of_engine in finding.by_engine.values():
        counts = {part.symptom: part.count for part in of_engine.parts}
        values = [symptom for symptom in counts if symptom.is_about_a_value]
        found |= {
            short_hash(symptom.name, old_cause(symptom.name, symptom.diagnosis), "") for symptom in values
        }
        others = {symptom: count for symptom, count in counts.items() if not symptom.is_about_a_value}
        if others:
            found.add(_former_id(others))
    return found


def _former_id(counts: Mapping[Symptom, int]) -> str:
    leading = leading_symptoms(counts)
    name = leading[0].name
    causes: Counter[str] = Counter()
    for symptom in leading:
        cause = old_cause(name, symptom.diagnosis)
        if name in ("slice-start", "slice-end"):
            cause = cause.partition(",")[0]
        causes[cause] += counts[symptom]
    essence = min(causes, key=lambda cause: (-causes[cause], cause))
    if name not in (*BY_MESSAGE, "reprinted"):
        essence = " ".join(word for word in essence.split() if all(word in cause.split() for cause in causes))
    return short_hash(name, essence, _old_plural(common_form(symptom.form for symptom in leading)))


def _old_plural(form: tuple[str, ...]) -> str:
    if not form:
        return ""
    *qualifiers, last = form
    if last not in NOUNS:
        return " ".join([*form, "forms"])
    return " ".join([*qualifiers, {"class": "classes", "proxy": "proxies"}.get(last, f"{last}s")])


def current_ids(findings: Iterable[Finding]) -> dict[str, str]:
    """By former id."""
    return {former: finding.id for finding in findings for former in former_ids(finding)}


def keep_stored_ids(stored: Sequence[str], findings: list[Finding]) -> None:
    """A run goes on showing the ids that it was stored with."""
    unclaimed = dict.fromkeys(stored)
    strangers = []
    for finding in findings:
        if finding.id in unclaimed:
            del unclaimed[finding.id]
        else:
            strangers.append(finding)
    if not unclaimed:
        return
    for finding in strangers:
        former = former_ids(finding)
        name = next((name for name in unclaimed if name in former), None)
        if name:
            finding.id = name
            del unclaimed[name]
