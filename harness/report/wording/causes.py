"""A diagnosis in words: what the engine did, and what it should do."""

from dataclasses import dataclass
from functools import lru_cache

from harness.corpus.topics import TOPICS
from harness.judge import diagnoses as d
from harness.judge.errors import LONGEST_MESSAGE
from harness.judge.values import THREW
from harness.judge.verdict import Answer, Judgement
from harness.oracle.native_function import NativeFlaw
from harness.report.wording.deaths import death_phrase
from harness.report.wording.origins import origin_phrase
from harness.report.wording.scripts import script_phrase
from harness.text import cut_at_word


@dataclass(frozen=True)
class Words:
    did: str
    should: str = ""  # empty where `did` has said it


_EXACT_TEXT = "it should be exactly the function's source"
_NATIVE_TEXT = "it should read `function name() { [native code] }`"
_INITIAL_NAME = "its text should have the name that it was made with"

_PIECES = {
    d.Piece.TRIVIA: "white space or a comment",
    d.Piece.CODE: "other code",
    d.Piece.HALF_CHARACTER: "half a character",
}
_HABITS = {
    d.Habit.PLACEHOLDER: "a placeholder that is neither the source nor a NativeFunction",
    d.Habit.LINE_TERMINATORS: "line terminators are converted",
    d.Habit.REPLACEMENT_CHARACTER: "lone surrogates or other characters become U+FFFD",
    d.Habit.NON_ASCII: "non-ASCII characters or escapes are rewritten",
    d.Habit.USE_STRICT: 'an inherited "use strict" inserted',
    d.Habit.INFERRED_NAME: "an inferred name inserted",
    d.Habit.HEADER: "header rebuilt from the name",
    d.Habit.CONSTANTS: "constants folded",
    d.Habit.DYNAMIC_LAYOUT: "a dynamic function's text is laid out differently",
    d.Habit.WHITE_SPACE: "white space is changed",
    d.Habit.COMMENTS: "comments are dropped or changed",
    d.Habit.DECOMPILED: "comments dropped and body decompiled",
}
_INEQUIVALENCES = {
    d.Inequivalence.FORM: "not the function's own form",
    d.Inequivalence.PARAMETERS: "other parameters",
    d.Inequivalence.FREE_NAMES: "new free names",
}
_EDITION_FLAWS = {
    d.EditionFlaw.NO_DECLARATION: "not a FunctionDeclaration, as ES5 requires",
    d.EditionFlaw.NO_DECLARATION_POSSIBLE: (
        "ES5 15.3.4.2 asks for a FunctionDeclaration, which no engine gave here"
    ),
    d.EditionFlaw.NO_FUNCTION: "the text evaluates to no function, and should then be a SyntaxError",
    d.EditionFlaw.BUILT_IN_AS_CODE: "a built-in's text can be evaluated, and should be a SyntaxError",
}
_NATIVE_FLAWS = {
    NativeFlaw.BAD_NAME: "the name is not a PropertyName",
    NativeFlaw.BODY: "the body is not `{ [native code] }`",
    NativeFlaw.TOKENS: "the text is not made of tokens",
    NativeFlaw.START: "it does not start with `function`",
    NativeFlaw.PARAMETERS: "it has no valid parameter list",
}
_BUILT_INS = {
    d.BuiltIn.PLAIN: "a built-in",
    d.BuiltIn.ACCESSOR: "a built-in accessor",
    d.BuiltIn.ANONYMOUS: "an anonymous built-in",
    d.BuiltIn.SYMBOL_KEYED: "a symbol-keyed built-in",
    d.BuiltIn.PINNED: "a native function",
}
_NAME_FLAWS = {
    d.NameFlaw.NOT_A_STRING: "is missing or not a string",
    d.NameFlaw.EMPTY: "is empty",
    d.NameFlaw.NOT_EMPTY: "is not empty",
    d.NameFlaw.OTHER: "is wrong",
}
_TRIVIA = {
    d.Trivia.CARRIAGE_RETURN: "a carriage return",
    d.Trivia.VERTICAL_SPACE: "a vertical tab or form feed",
    d.Trivia.HTML_COMMENT: "an HTML-like comment",
    d.Trivia.UNICODE_LINE_END: "U+2028 or U+2029",
    d.Trivia.UNICODE_SPACE: "non-ASCII white space",
}
_KEY_FLAWS = {
    d.KeyFlaw.EXTRA: Words("has `{key}`", "it should not"),
    d.KeyFlaw.TWICE: Words("has `{key}` twice", "it should have it once"),
    d.KeyFlaw.MISSING: Words("lacks `{key}`", "it should have it"),
    d.KeyFlaw.ORDER: Words("has `{key}` before `{before}`", "it should come after"),
}
_HINDRANCES = {
    d.Hindrance.THENABLE_MODULE: "a promise cannot hand over a module that exports `then` or changes Promise",
    d.Hindrance.NO_COMPLETION_VALUE: "a file gives no completion value, so the case needs a `subject`",
    d.Hindrance.NEVER_SETTLES: "the module awaits something that never settles",
    d.Hindrance.NO_CODE_FROM_STRINGS: "the host makes no code from strings",
    d.Hindrance.TOOL_RENAMES: "the tool renames functions",
    d.Hindrance.TOOL_LOWERS: "the tool may change the form of a function",
}


def cause_of(result: Answer | Judgement) -> str:
    return cause_phrase(result.kind, result.diagnosis) or ""


@lru_cache(maxsize=4096)
def cause_phrase(kind: str | None, diagnosis: d.Diagnosis | None) -> str | None:
    """A result's `cause`."""
    if diagnosis is None:
        return None
    return words_for(kind, diagnosis).did


def words_for(kind: str | None, diagnosis: d.Diagnosis) -> Words:
    topic = TOPICS.get(kind or "")
    subject = topic.what if topic else "the program"
    words = (
        _of_text(diagnosis)
        or _of_function_object(diagnosis)
        or _of_error(diagnosis, subject)
        or _of_value(diagnosis, subject)
        or _of_no_answer(diagnosis)
        or _of_script(diagnosis)
    )
    if words is None:
        raise NotImplementedError(f"report/wording/causes.py has no words for {diagnosis}")
    return words


def _of_text(diagnosis: d.Diagnosis) -> Words | None:
    match diagnosis:
        case d.WrongSlice(edge, direction, piece, token):
            is_longer = (edge is d.Edge.START) == (direction is d.Direction.EARLY)
            effect = "taking in" if is_longer else "losing"
            what = _PIECES.get(piece, f"`{token}`")
            return Words(f"the text {edge}s {direction}, {effect} {what}", _EXACT_TEXT)
        case d.OtherSource():
            return Words("the text is another part of the source", "it should be the function's own")
        case d.SourceHidden(is_class):
            noun = "class" if is_class else "function"
            return Words(f"a NativeFunction for a {noun} that has source", "the text should be that source")
        case d.NoText():
            return Words("`toString` returns no string", "it should return the function's text")
        case d.Rewritten(habit):
            return Words(_HABITS[habit], "the text should be exactly the function's source")
        case d.NotStandalone(flaw, name):
            how = f"the new free name `{name}`" if name else _INEQUIVALENCES[flaw]
            return Words(f"it no longer stands alone: {how}", "its text should evaluate to a like function")
        case d.NotEquivalent(flaw, habit):
            return Words(f"{_INEQUIVALENCES[flaw]}: {_HABITS[habit]}", "ES2015 asks for a like function")
        case d.BreaksEdition(flaw):
            return Words(_EDITION_FLAWS[flaw])
        case d.NativeSyntax(flaw, form):
            return Words(f"{form or 'function without source'}: {_NATIVE_FLAWS[flaw]}", _NATIVE_TEXT)
        case d.NativeName(built_in, shows_a_name):
            shown = "another name" if shows_a_name else "no name"
            return Words(f"{_BUILT_INS[built_in]} shows {shown}", _INITIAL_NAME)
        case d.ShowsCurrentName():
            return Words("a built-in shows its current `name`", _INITIAL_NAME)
    return None


def _of_function_object(diagnosis: d.Diagnosis) -> Words | None:
    match diagnosis:
        case d.WrongName(d.NameFlaw.NOT_A_STRING):
            return Words(f"`name` {_NAME_FLAWS[diagnosis.flaw]}", "it should be a string")
        case d.WrongName(flaw, origin):
            return Words(f"`name` {_NAME_FLAWS[flaw]}, and should come from {origin_phrase(origin)}")
        case d.WrongLength(origin):
            return Words(f"`length` is wrong, and should come from {origin_phrase(origin)}")
        case d.WrongPrototype(form, has_one=True):
            return Words(f"{with_article(form)} has an own `prototype`", "it should have none")
        case d.WrongPrototype(form):
            return Words(f"{with_article(form)} lacks its own `prototype`", "it should have one")
        case d.WrongConstructor(form, is_one=True):
            return Words(f"{with_article(form)} is a constructor", "`new` should throw a TypeError")
        case d.WrongConstructor(form):
            return Words(f"{with_article(form)} is not a constructor", "it should be one")
        case d.ClassCalled(outcome):
            return Words(f"calling a class gives {outcome}, and should throw a TypeError")
    return None


def _of_error(diagnosis: d.Diagnosis, subject: str) -> Words | None:
    match diagnosis:
        case d.AcceptsInvalid(rule):
            return Words(f"accepts what should be a SyntaxError: {rule or 'as pinned'}")
        case d.RejectsValid(message):
            return Words(f"a valid program gets a SyntaxError{_saying(message)}", "it should parse")
        case d.OnlyWith(trivia):
            return Words(f"only with {_TRIVIA[trivia]}", "that should not change how a program parses")
        case d.WrongError(wanted, error, is_about_receiver=True):
            did = f"`toString` throws {error or 'nothing'} instead of {wanted}"
            return Words(f"{did} for a receiver that is not callable")
        case d.WrongError(wanted, error, rule):
            thrown = "nothing" if diagnosis.is_too_late or not error else error
            return Words(f"{subject} throws {thrown} instead of {wanted} for {rule or 'this case'}")
        case d.WrongChannel(error, should_reject=True):
            return Words(f"{error} is thrown, and should reject the promise")
        case d.WrongChannel(error):
            return Words(f"{error} rejects a promise, and should be thrown")
        case d.UnexpectedError(subject_type=subject_type) if subject_type:
            return Words(f"the subject has the type {subject_type}", "it should be a function")
        case d.UnexpectedError(error, message, in_to_string=True):
            return Words(f"`toString` throws {error}{_saying(message)}", "it should return a text")
        case d.UnexpectedError(error, before=before) if before:
            return Words(f"{subject} throws {error} before `{before}`", "it should go on")
        case d.UnexpectedError(error, message):
            return Words(f"{subject} throws {error}{_saying(message)}", "it should not throw")
    return None


def _of_value(diagnosis: d.Diagnosis, subject: str) -> Words | None:
    match diagnosis:
        case d.WrongValue(got, wanted):
            return Words(f"{subject} is {quoted(got)}, not {quoted(wanted)}")
        case d.WrongKeys(flaw, key, before):
            words = _KEY_FLAWS[flaw]
            return Words(f"{subject} {words.did.format(key=key, before=before)}", words.should)
        case d.WrongFact(label, got, missing_error) if label == THREW and missing_error:
            return Words(f"{subject} throws something other than {missing_error}")
        case d.WrongFact(label, got, missing_error):
            value = f"no {missing_error}" if missing_error else got
            return Words(f"{subject} gives {value or 'a wrong value'} for `{label}`")
        case d.WrongStep("", wanted):
            return Words(f"{subject} stops before {quoted(wanted)}", "it should go on")
        case d.WrongStep(got, ""):
            return Words(f"{subject} goes on to {quoted(got)}", "it should end before that")
        case d.WrongStep(got, wanted):
            return Words(f"{subject} comes to `{got}` in the place of `{wanted}`")
        case d.MissingThrow(error, ""):
            return Words(f"{subject} throws nothing, and should throw {error}")
        case d.MissingThrow(error, step):
            return Words(f"{subject} goes on to `{step}`, and should throw {error} first")
    return None


def _of_no_answer(diagnosis: d.Diagnosis) -> Words | None:
    match diagnosis:
        case d.Crash(death, company=d.Company.NEEDED):
            return Words(f"{death_phrase(death)}, but only in company with earlier cases")
        case d.Crash(death, company=d.Company.ONCE):
            return Words(f"{death_phrase(death)} once in company, and not when run again")
        case d.Crash(death, message):
            return Words(f"{death_phrase(death)}{_saying(message)}", "it should run the case to its end")
        case d.Lacks(features):
            return Words(f"lacks {', '.join(features)}")
        case d.NewerThanEdition(edition, ""):
            return Words(f"the oracle knows {edition}'s rule for the text only")
        case d.NewerThanEdition(edition, feature):
            return Words(f"{edition} has no {feature}")
        case d.Hindered(by):
            return Words(_HINDRANCES[by])
        case d.Assumed(that, link):
            return Words(f"the tool assumes that {that} ({link})")
        case d.Quoted(text):
            return Words(text)
    return None


def _of_script(diagnosis: d.Diagnosis) -> Words | None:
    phrase = script_phrase(diagnosis)
    if phrase is None:
        return None
    return Words(phrase)


def phrase_of(diagnosis: d.Diagnosis) -> str:
    """For one that belongs to no kind of failure."""
    return words_for(None, diagnosis).did


def _saying(message: str) -> str:
    """A message of the greatest length was cut off, perhaps within a word."""
    if not message:
        return ""
    return f": {cut_at_word(message, LONGEST_MESSAGE - 1)}"


def quoted(text: str) -> str:
    return f"`{text}`" if text else "nothing"


def with_article(noun: str) -> str:
    if noun.startswith(tuple("aeiou")):
        return f"an {noun}"
    return f"a {noun}"
