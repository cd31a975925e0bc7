"""A finding's title: its kind, what the engine did and where, and what it should do."""

from harness.errors import FndiffError
from harness.judge.diagnoses import (
    Diagnosis,
    NativeName,
    NativeSyntax,
    ShowsCurrentName,
    WrongConstructor,
    WrongFact,
    WrongLength,
    WrongName,
    WrongPrototype,
    WrongSlice,
    WrongValue,
)
from harness.judge.findings import Finding
from harness.judge.forms import NOUNS
from harness.judge.grouping import Gist
from harness.judge.values import THREW, first_difference, spell
from harness.judge.verdict import SHIFT, Answer, Row
from harness.language.parser import InvalidSyntax, parse
from harness.language.tree import Node, walk
from harness.oracle.expectation import number_to_json
from harness.report.wording.causes import Words, cause_of, quoted, words_for
from harness.report.wording.origins import origin_phrase
from harness.runner.observation import FunctionSeen, ValueSeen, string_of
from harness.text import cut_at_word

_LONGEST_CODE = 60
_LONGEST_VALUE = 40
_PLURALS = {"class": "classes", "proxy": "proxies"}


def title_of(finding: Finding) -> str:
    if finding.fault:
        return finding.fault.title
    gist, row, answer = finding.gist, finding.example, finding.answer
    assert gist
    if finding.name == SHIFT:
        dispute = cause_of(answer)
        if dispute:
            return f"a disputed case has another answer ({dispute})"
        return "a disputed case has another answer, which passes"
    asides = []
    if finding.name == row.form and answer.diagnosis and answer.failed:
        words = _words_for_value(row, answer, answer.diagnosis)
        title = f"{finding.name}: {words.did}"
        asides.append(f"case {row.case.partition('/')[0]}")
    else:
        words = _words_for_function(gist, row, answer)
        title = f"{gist.name}: {words.did}".removesuffix(": ")
        if gist.form and not _names_its_form(gist.usual):
            title += f", in {_plural(gist.form)}"
    if words.should:
        title += f"; {words.should}"
    if gist.others:
        asides.append(f"and {gist.others} like it")
    if asides:
        title += f" ({', '.join(asides)})"
    return title


def _names_its_form(diagnosis: Diagnosis) -> bool:
    if isinstance(diagnosis, NativeSyntax):
        return bool(diagnosis.form)
    return isinstance(diagnosis, WrongPrototype | WrongConstructor | NativeName | ShowsCurrentName)


def _plural(form: tuple[str, ...]) -> str:
    if not form:
        return ""
    *qualifiers, last = form
    if last not in NOUNS:
        return " ".join([*form, "forms"])
    return " ".join([*qualifiers, _PLURALS.get(last, f"{last}s")])


def _words_for_function(gist: Gist, row: Row, answer: Answer) -> Words:
    usual, actual, expected = gist.usual, answer.actual, row.expected
    words = words_for(gist.name, usual)
    if isinstance(usual, WrongSlice):  # the token there differs from case to case
        return Words(f"the text {usual.edge}s {usual.direction}", words.should)
    if not isinstance(actual, FunctionSeen) or answer.diagnosis != usual:
        return words
    if isinstance(usual, WrongName) and isinstance(actual.name, str):
        return Words(
            f"`name` is {_short(spell(actual.name))}",
            f"it should be {_short(spell(expected.name))}, from {origin_phrase(usual.origin)}",
        )
    if isinstance(usual, WrongLength) and isinstance(actual.length, int | float | str):
        return Words(
            f"`length` is {actual.length}",
            f"it should be {number_to_json(expected.length or 0)}, from {origin_phrase(usual.origin)}",
        )
    return words


def _words_for_value(row: Row, answer: Answer, diagnosis: Diagnosis) -> Words:
    """A diagnosis has only what many cases share. The example has the code, and both values."""
    wanted, trace = row.expected.primitive, string_of(answer.actual)
    words = words_for(row.form, diagnosis)
    if isinstance(diagnosis, WrongValue) and isinstance(answer.actual, ValueSeen):
        code = _subject_code(row)
        what = f"`{code}`" if code else "the value"
        return Words(
            f"{what} is {_short(spell(answer.actual.value))}", f"it should be {_short(spell(wanted))}"
        )
    if isinstance(diagnosis, WrongFact) and isinstance(wanted, str) and trace not in (None, wanted):
        due, got = first_difference(wanted, trace or "")
        if diagnosis.label == THREW:
            return Words(f"the program throws {_short(got.value)}", f"it should throw {_short(due.value)}")
        what = f"`{diagnosis.label}`"
        code = _recorded_code(row, diagnosis.label)
        if code and code != diagnosis.label:
            what = f"`{code}` ({diagnosis.label})"
        return Words(f"{what} is {quoted(_short(got.value))}", f"it should be {quoted(_short(due.value))}")
    return words


def _short(value: str) -> str:
    return cut_at_word(value, _LONGEST_VALUE)


def _tree_of(row: Row) -> Node | None:
    try:
        return parse(row.source, row.goal)
    except (InvalidSyntax, FndiffError):
        return None


def _subject_code(row: Row) -> str | None:
    if row.subject:
        return _if_short(row.subject)
    tree = _tree_of(row)
    if tree and tree.body and row.goal == "script" and tree.body[-1].type == "ExpressionStatement":
        return _code_of(tree.body[-1].expression, row)
    return None


def _recorded_code(row: Row, label: str) -> str | None:
    """The `value` of the one call that reads like `see("label", value)`."""
    tree = _tree_of(row)
    if tree is None:
        return None
    calls = [node.arguments for node in walk(tree) if node.type == "CallExpression"]
    found = {_code_of(given[1], row) for given in calls if len(given) == 2 and given[0].value == label}
    if len(found) == 1:
        return found.pop()
    return None


def _code_of(node: Node, row: Row) -> str | None:
    return _if_short(row.source[slice(*node.range)])


def _if_short(code: str) -> str | None:
    code = " ".join(code.split())
    if len(code) <= _LONGEST_CODE and "`" not in code:
        return code
    return None
