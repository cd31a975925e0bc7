"""The corrections and the shortcuts that language/parser/ adds to esprima-fork 5.0.0."""

import subprocess
import sys
from pathlib import Path

import pytest

from harness.corpus.selection import Selection
from harness.hunt.generate import generate
from harness.language.parser import is_valid, parse
from harness.language.parser.corrections import CorrectedParser
from harness.language.parser.library import esprima
from harness.language.tree import walk

Parser = esprima.parser.Parser

# Without the corrections, esprima misjudges each of these.
VALID = [
    "class K { get\nm() {} }",
    "class K { static set\n#m(a) {} }",
    "class K { static '('() {} async '='() {} }",
    "class K { async 'a\\\nb'() {} }",
    "function f() { 'use strict' } public = 1",
    "function f() { throw `\n`; }",
    "class K { get\n*m() {} }",
    "function* g() { ({ let }) }",
    "function* g() { let: for (;;) continue let\na }",
    "yield: { break yield }",
    "async let => 0",
    "a: for (;;) (class { static { a: ; } })",
    r"async l\u0065t => 0",
    r"async y\u0069eld => 0",
]
INVALID = [
    "class K { get\nm }",
    "({ set m(a,) {} })",
    "(a,)",
    "async (...a, b) => {}",
    "async ([...a,]) => {}",
    "class K { #p; m() { this[#p]; } }",
    "class K { #p; m() { (#p) in this; } }",
    "async ((a)) => {}",
    "async (a += 1) => {}",
    "async (a)(b) => {}",
    "async.async(b) => {}",
    "async({ a = 1 })",
    "'\u2028' '\u2028'",
    "a '\\\n'",
    "function f(a, a) { ''; 'use strict'; }",
    "function f() { 'use strict'; static: ; }",
    "`${a + }`",
    "for (let.a of b);",
    "async () => { for await (let().a of b); }",
    "for ({ a = 1 };;);",
    r"'use strict'; l\u0065t",
    r"function* g() { y\u0069eld: ; }",
]


@pytest.mark.parametrize("source", VALID)
def test_valid(source):
    assert is_valid(source)


@pytest.mark.parametrize("source", INVALID)
def test_invalid(source):
    assert not is_valid(source)


@pytest.mark.parametrize(
    ("source", "valid"),
    [
        ("export default [() => 0][0]", True),
        ("export default {}.a", True),
        ("export default async () a", False),
    ],
)
def test_default_exports(source, valid):
    assert is_valid(source, "module") == valid


def outcome(make_parser, case):
    try:
        reader = make_parser(case.source, case.goal)
        tree = reader.parseModule() if case.goal == "module" else reader.parseScript()
    except esprima.Error as error:
        return str(error).partition(": ")[2]
    return [(node.type, node.range, node.name, node.raw, node.operator, node.kind) for node in walk(tree)]


class WithoutShortcuts(CorrectedParser):
    nextToken = Parser.nextToken
    parseConditionalExpression = Parser.parseConditionalExpression
    createNode, startNode = Parser.createNode, Parser.startNode

    def __init__(self, text, goal):
        Parser.__init__(self, text, {"positionEncoding": "scalar", "sourceType": goal, "range": True})

    def finalize(self, marker, node):
        node.range = tuple(Parser.finalize(self, marker, node).range)
        return node


def test_the_shortcuts_change_no_tree_and_no_error():
    for case in [case for _, case in Selection()] + [generate(0, number) for number in range(500)]:
        assert outcome(CorrectedParser, case) == outcome(WithoutShortcuts, case), case.source


def python(code):
    return subprocess.check_output([sys.executable, "-c", code], text=True).split()


def test_other_users_of_esprima_see_no_change():
    tree = "esprima.parseScript('let a = b => 1', loc=True)"
    show = f"import esprima; print({tree}, {tree}.unknown)"
    assert python(f"from harness.language.parser import parse; parse('a'); {show}") == python(show)


def test_the_library_is_not_loaded_until_something_is_parsed():
    assert python("import sys, harness.oracle.derive; print('esprima' in str(list(sys.modules)))") == [
        "False"
    ]


@pytest.mark.parametrize("content", ["version = '4.0.1'", "version = '5.0.0'", "from . import gone"])
def test_another_package_named_esprima_is_an_error(fndiff, content):
    Path("esprima").mkdir()
    Path("esprima/__init__.py").write_text(content)
    done = fndiff("oracle", "-k", "not-callable", env={"PYTHONPATH": str(Path.cwd())})
    assert (done.code, done.out) == (2, "")
    assert "pip install --force-reinstall esprima-fork==5.0.0" in " ".join(done.err.split())


@pytest.mark.parametrize(
    ("source", "kinds"),
    [
        ("{ using a = b, c = d }", ["using"]),
        ("async () => { await /* c */ using a = b; for (await using of of c); }", ["await using"] * 2),
        ("for (using a of b); for (using of = null;;);", ["using"] * 2),
        (
            "for (using of b); { using\na; using[a]; using in a; using\xa0= 1 } async () => { await using\na }",
            [],
        ),
        ("using a = b", None),
        ("{ using a }", None),
        ("{ using a = b, [c] = d }", None),
        ("{ using a = b; var a }", None),
        ("{ await using a = b }", None),
        ("for (using a in b);", None),
        ("switch (a) { case 0: using b = c }", None),
        ("if (a) using b = c", None),
    ],
)
def test_using(source, kinds):
    assert is_valid(source) == (kinds is not None)
    assert kinds is None or [node.kind for node in walk(parse(source)) if node.declarations] == kinds
