"""Programs that esprima-fork 5.0.0 misjudges without the corrections in language/parser.py."""

import pytest

from harness.language.parser import is_valid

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
