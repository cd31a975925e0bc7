"""The corrections and the shortcuts that language/parser.py adds to esprima-fork 5.0.0."""

import esprima
import pytest
from esprima.parser import Parser

from harness.corpus.selection import Selection
from harness.hunt.generate import generate
from harness.language.parser import _Parser, is_valid
from harness.language.tree import walk

# Without the corrections, esprima misjudges each of these.
VALID = [
    "class K { get\nm() {} }",
    "class K { static set\n#m(a) {} }",
    "class K { static '('() {} async '='() {} }",
    "class K { async 'a\\\nb'() {} }",
    "function f() { 'use strict' } public = 1",
    "function f() { throw `\n`; }",
    "class K { get\n*m() {} }",
]
INVALID = [
    "class K { get\nm }",
    "({ set m(a,) {} })",
    "(a,)",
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


class WithoutShortcuts(_Parser):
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
        assert outcome(_Parser, case) == outcome(WithoutShortcuts, case), case.source
