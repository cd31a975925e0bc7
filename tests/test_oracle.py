"""The oracle against literal values, model-labelled from ECMA-262."""

import pytest

from harness.api import CannotJudge, FndiffError, expect
from harness.corpus.case import Case
from harness.language.functions import functions_in
from harness.language.numbers import number_to_string
from harness.language.parser import parse
from harness.language.tree import walk
from harness.oracle.derive import derive
from harness.oracle.function_object import initial_names
from harness.oracle.native_function import parse_native_function

DESCRIPTOR = "Object.getOwnPropertyDescriptor"


@pytest.mark.parametrize(
    ("source", "subject", "text"),
    [
        ("/* a */ function /* b */ f ( ) { } /* c */", "f", "function /* b */ f ( ) { }"),
        ("((async function* (a) {}))", None, "async function* (a) {}"),
        ("a => (a) /* c */", None, "a => (a)"),
        ("(async (a) => a /* c */ )", None, "async (a) => a"),
        ("[a => /x/g, 0][0]", None, "a => /x/g"),
        ("class K { static /* a */ async *m(x) {} }", "K.m", "async *m(x) {}"),
        ("class K { static\n--> c\n['m']() {} }", "K.m", "['m']() {}"),
        ("class K { static(a) {} }", "K.prototype.static", "static(a) {}"),
        ("var o = { get\np() {} }", f"{DESCRIPTOR}(o, 'p').get", "get\np() {}"),
        ("class K { static #m() {} static p = K.#m }", "K.p", "#m() {}"),
        (
            "class P {} class K extends P { constructor() { super(); } }",
            "new K().constructor",
            "class K extends P { constructor() { super(); } }",
        ),
        ("'\U0001f600\ud800'; (function () {\r\n\u2028})", None, "function () {\r\n\u2028}"),
        ("function f(a) {} function f(b) {}", "f", "function f(b) {}"),
        ("f; function f() {}", None, "function f() {}"),
        ("{ function f() {} }", "f", "function f() {}"),
        ("var f = () => 1; { let f = () => 2; }", "f", "() => 1"),
        ("function g() { return f; function f(a) {} }", "g()", "function f(a) {}"),
        (
            "var k; try { (class K { static { k = K; null.x; } }); } catch (e) {}",
            "k",
            "class K { static { k = K; null.x; } }",
        ),
        ("var f = () => 1; (function () { eval('var f = () => 2'); })()", "f", "() => 1"),
        ("var f = () => 1; (function (f) { return (0, eval)('f'); })(() => 2)", None, "() => 1"),
        ("Function()", None, "function anonymous(\n) {\n\n}"),
        ("Function('a', 'b // c', 'return a')", None, "function anonymous(a,b // c\n) {\nreturn a\n}"),
        ("(function* () {}).constructor('a', '')", None, "function* anonymous(a\n) {\n\n}"),
        ("new ((async () => {}).constructor)('1')", None, "async function anonymous(\n) {\n1\n}"),
        ("(async function* () {}).constructor(null)", None, "async function* anonymous(\n) {\nnull\n}"),
        ("Function('\"\\ud83d' + '\\ude00\"')", None, 'function anonymous(\n) {\n"\U0001f600"\n}'),
    ],
)
def test_source_text(source, subject, text):
    assert expect(source, subject)["text"] == text


@pytest.mark.parametrize(
    ("source", "subject", "text", "name"),
    [
        ("export default function (a) {}", "default", "function (a) {}", "default"),
        ("export /* c */ default class {};", None, "class {}", "default"),
        ("export default (0, () => 1)", None, "() => 1", ""),
        ("export default class { static m() {} }", "default.m", "m() {}", "m"),
        ("export const f = a => a;", "f", "a => a", "f"),
        ("function f() {} export { f as default }", None, "function f() {}", "f"),
    ],
)
def test_modules(source, subject, text, name):
    found = expect(source, subject, goal="module")
    assert (found["text"], found["name"]) == (text, name)


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("var n = (function () {}); n", "n"),
        ("var n = function own() {}; n", "own"),
        ("var n; n ??= () => 1", "n"),
        ("var n; [n = class {}] = []; n", "n"),
        ("(({ k: n = () => 0 }) => n)({})", "n"),
        ("({ 0x10: () => 0 })[16]", "16"),
        ("({ 1e21() {} })[1e21]", "1e+21"),
        ("({ [Symbol.iterator]() {} })[Symbol.iterator]", "[Symbol.iterator]"),
        ("var s = Symbol(); ({ [s]() {} })[s]", ""),
        ("var s = Symbol(''); ({ [s]() {} })[s]", "[]"),
        (f"{DESCRIPTOR}({{ set a(v) {{}} }}, 'a').set", "set a"),
        ("(class { static #f = () => 0; static p = this.#f }).p", "#f"),
        ("(class { static name = 'other' })", "other"),
        ("({ ['__proto__']: () => 0 })['__proto__']", "__proto__"),
        ("(function f() {}).bind().bind()", "bound bound f"),
        ("Object.defineProperty(() => 0, 'name', { value: 1 }).bind()", "bound "),
        ("new Proxy(function f() {}, {})", "f"),
        ("var n; (n) = () => 0", ""),
        ("var o = {}; o.n = () => 0", ""),
        ("var n = (0, () => 0); n", ""),
        ("var [n] = [() => 0]; n", ""),
        ("Object.getPrototypeOf({ __proto__: () => 0 })", ""),
    ],
)
def test_name(source, name):
    assert expect(source)["name"] == name


@pytest.mark.parametrize(
    ("source", "length", "prototype", "constructor"),
    [
        ("(function (a, [b], c = 1, d) {})", 2, True, True),
        ("(function* (...a) {})", 0, True, False),
        ("(async function (a) {})", 1, False, False),
        ("(async function* (a,) {})", 1, True, False),
        ("({ a = 1 }) => 0", 1, False, False),
        ("({ m(a) {} }).m", 1, False, False),
        ("({ *m(a) {} }).m", 1, True, False),
        ("(class { constructor(a, b) {} })", 2, True, True),
        ("(class extends (class { constructor(a) {} }) {})", 0, True, True),
        ("(function (a, b) {}).bind(0, 1, 2, 3)", 0, False, True),
        ("Object.defineProperty(() => 0, 'length', { value: 1 / 0 }).bind(0, 1)", "Infinity", False, False),
        ("Object.defineProperty(() => 0, 'length', { value: 2.7 }).bind(0, 1)", 1, False, False),
        ("Math.max", 2, False, False),
        ("Date", 7, True, True),
        ("Proxy", 2, False, True),
    ],
)
def test_function_object(source, length, prototype, constructor):
    found = expect(source)
    assert (found["length"], found["prototype"], found["constructor"]) == (length, prototype, constructor)


@pytest.mark.parametrize(
    ("source", "native"),
    [
        ("Object.defineProperty(Math.abs, 'name', { value: 'other' })", "abs"),
        ("Array.prototype[Symbol.iterator]", "values"),
        ("Set.prototype.keys", "values"),
        ("''.trimLeft", "trimStart"),
        ("RegExp.prototype[Symbol.match]", "[Symbol.match]"),
        (f"{DESCRIPTOR}(Map.prototype, 'size').get", "get size"),
        (f"{DESCRIPTOR}(Array, Symbol.species).get", "get [Symbol.species]"),
        ("Object.getPrototypeOf(Uint8Array)", "TypedArray"),
        ("(async () => {}).constructor", "AsyncFunction"),
        ("Function.prototype", ""),
        ("Proxy.revocable({}, {}).revoke", ""),
        ("Math.abs.bind()", True),
        ("var r = Proxy.revocable(() => 0, {}); r.revoke(); r.proxy", True),
        (f"{DESCRIPTOR}(RegExp, '$1').get", True),
    ],
)
def test_native(source, native):
    assert expect(source)["native"] == native


@pytest.mark.parametrize(
    ("source", "throws", "stage"),
    [
        ("", "TypeError", "toString"),
        ("new Proxy({}, {})", "TypeError", "toString"),
        ("Object.create(Function.prototype)", "TypeError", "toString"),
        ("(class {})()", "TypeError", "evaluate"),
        ("K; class K {}", "ReferenceError", "evaluate"),
        ("(a, a) => 0", "SyntaxError", "parse"),
        ("(class { static { () => arguments } })", "SyntaxError", "parse"),
        ("Function('/*', '*/){')", "SyntaxError", "evaluate"),
        ("Function('}, function () {')", "SyntaxError", "evaluate"),
        ("Function('a', 'a', '\"use strict\"')", "SyntaxError", "evaluate"),
        ("Function('--> c', '')", "SyntaxError", "evaluate"),
        ("Function(Symbol())", "TypeError", "evaluate"),
    ],
)
def test_errors(source, throws, stage):
    assert expect(source) == {"throws": throws, "stage": stage}


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("Math.random() < 1 ? () => 1 : () => 2", "calling Math.random"),
        ("for (;;);", "200,000 steps"),
        ("print", "neither declared"),
        ("Array.prototype.flatten", "not a standard built-in"),
        ("(function f() {}).caller", "of their own"),
        ("Object.keys(new Proxy(function () {}, { ownKeys: () => ['prototype'] }))", "`ownKeys` trap"),
        ("(function f() { f(); })()", "calls nest"),
        ("class A { accessor a; }", "does not know the syntax"),
        ("(class { accessor a; })", "does not know the syntax"),
        ("(function () { f() = 1; })", "assignment to a call"),
        ("(" * 3000 + "0" + ")" * 3000, "nested too deeply"),
        ("(function () { eval('new.target; return'); })()", "depends on its caller"),
        ("Reflect.ownKeys(() => 0)[0]", "engines may add"),
        ("Reflect.ownKeys(() => 0).join() === 'length,name'", "last step"),
        (f"var x; {DESCRIPTOR}(new Proxy(this, {{}}), 'x').configurable", "outside the oracle's subset"),
        ("(async () => null.p)()", "rejected promise"),
        ("[].values().drop(0).next()", "outside the oracle's subset"),
        ("try { print; } catch (e) {} () => 0", "neither declared"),
    ],
    ids=lambda value: value[:30],
)
def test_it_refuses_rather_than_guess(source, reason):
    with pytest.raises(CannotJudge, match=reason):
        expect(source)


KEY = "{ toString() { t += 'key '; return 'k' } }"


@pytest.mark.parametrize(
    ("steps", "trace"),
    [
        (f"o[{KEY}] = t += 'value '", "value key "),
        (f"o[{KEY}] ??= t += 'value '", "key value "),
        (f"try {{ null[{KEY}] }} catch {{ t += 'threw' }}", "threw"),
        (f"[o[{KEY}] = t += 'default '] = []", "default key "),
        (f"({{ p: (t += 'target ', o)[{KEY}] }} = {{ get p() {{ t += 'get ' }} }})", "target get key "),
        ("var n = 'outer'; (() => { n = (eval('var n'), 'inner') })(); t = n", "inner"),
        ("var n = 'a'; (() => { n += (eval('var n'), 'b') })(); t = n", "ab"),
        ("var n; (() => { [n = (eval('var n'), 'inner')] = [] })(); t = n", "inner"),
        ("t = (([a]) => { eval('var a'); return a })(['kept'])", "kept"),
        ("t = ((...a) => { eval('var a'); return a[0] })('kept')", "kept"),
        ("t = (({ ['p']: a }) => { eval('var a'); return typeof a })({ p: 1 })", "undefined"),
        ("t = ((a, b = 0) => (eval('var a'), typeof a))(1)", "undefined"),
        ("t = ((f = () => n, g = eval('var n = \"head\"')) => { var n = 'body'; return f() })()", "head"),
        ("t = (function () { return eval('arguments[0]') })('first')", "first"),
        ("t = (class { static p = eval('({ arguments: \"key\" }).arguments') }).p", "key"),
        ("var site = () => (s => s)`a`; t += site() === site()", "true"),
        ("var site = () => eval('(s => s)`a`'); t += site() === site()", "false"),
        (f"Object.prototype.set = 'inherited'; t = {DESCRIPTOR}({{ a: 1 }}, 'a').set", "inherited"),
        (f"Object.prototype.value = 'inherited'; t = {DESCRIPTOR}({{ get a() {{}} }}, 'a').value", "inherited"),
        ("t = Object.defineProperty(o, 'p', Object.create(new Proxy({ value: 'seen' }, {}))).p", "seen"),
        ("t += Object.defineProperty(Object.freeze({ p: NaN }), 'p', { value: NaN }).p", "NaN"),
        ("o = { __proto__: { k: 'old' }, m() { return super[{ toString() { Object.setPrototypeOf(o, {}); return 'k' } }] } }; t = o.m()", "old"),
    ],
)  # fmt: skip
def test_scopes_and_order_of_evaluation(steps, trace):
    assert expect(f"var t = '', o = {{}}; {steps}; ({{ [t]() {{}} }})[t]")["name"] == trace


THROWER = f"{DESCRIPTOR}(function () {{ 'use strict'; return arguments }}(), 'callee').get"


@pytest.mark.parametrize(
    ("source", "throws"),
    [
        ("(class { static set #p(v) {} static p = this.#p })", "TypeError"),
        ("new (class { set #p(v) {} p = this.#p ??= 1 })", "TypeError"),
        (f"Object.defineProperty({THROWER}, 'name', {{ value: 'other' }})", "TypeError"),
        (f"'use strict'; delete {THROWER}.length", "TypeError"),
        ("Object.defineProperty(Object.freeze({ p: 0 }), 'p', { value: -0 })", "TypeError"),
        ("Object.defineProperty({}, 'p', { get: 1, get set() { throw new RangeError } })", "TypeError"),
        ("[].values().drop(0n)", "TypeError"),
        (r"(class { static p = eval('() => \\u0061rguments') })", "SyntaxError"),
        ("new (class { p = (() => eval('eval(\"arguments\")'))() })", "SyntaxError"),
    ],
)
def test_errors_of_objects_and_eval(source, throws):
    assert expect(source) == {"throws": throws, "stage": "evaluate"}


def test_only_the_length_of_a_built_in_setter_is_disputed():
    setter, getter = (
        derive(Case("c", f"{DESCRIPTOR}(Object.prototype, '__proto__').{part}")).expectation
        for part in ("set", "get")
    )
    assert (setter.native, setter.name, setter.length) == ("set __proto__", "set __proto__", 1)
    assert setter.disputed_length.endswith("tc39/ecma262/issues/3762")
    assert setter.disputed is getter.disputed_length is None


@pytest.mark.parametrize(
    ("source", "need"),
    [
        ("() => '\ud800'", "lone-surrogates"),
        (r"""Function("'\ud800'")""", "lone-surrogates-in-eval"),
        (r"""eval("() => '\0'")""", "null-character-in-eval"),
    ],
    ids=ascii,
)
def test_a_character_made_by_an_escape_is_not_asked_of_the_file(source, need):
    needs = derive(Case("c", source)).footprint.needs
    assert [name for name in needs if name.startswith(("lone", "null"))] == [need]


@pytest.mark.parametrize(
    ("source", "names"),
    [
        ("var a = () => 0, [b = class {}] = []; c ||= () => 0; (d) = () => 0; e += () => 0", ["a", "b", "c", "", ""]),
        ("({ __proto__: () => 0, 0x10() {}, 2n: () => 0, get ''() {}, [k]() {}, 1e999() {} })", ["", "16", "2", "get ", None, "Infinity"]),
        ("class K { #p = () => 0; set #q(v) {} __proto__ = function () {}; r = function own() {} }", ["K", "#p", "set #q", "__proto__", "own"]),
    ],
)  # fmt: skip
def test_names_without_the_interpreter(source, names):
    nodes = walk(parse(source))
    assert [initial_names(nodes)[function.node] for function in functions_in(nodes, source)] == names


def test_a_subject_is_one_expression():
    with pytest.raises(FndiffError, match="not an expression"):
        expect("", "a) + (b")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("function () { [native code] }", ""),
        ("\nfunction/**/get\tsize(a, b = (1)){[\nnative // c\n code]}\n", "get size"),
        ("function get() { [native code] }", "get"),
        ("function get [Symbol.species]() { [native code] }", "get [Symbol.species]"),
        ("function 'a b'() { [native code] }", "'a b'"),
        ("function 42(a, a) { [native code] }", "42"),
        ("function delete() { [native code] }", "delete"),
    ],
)
def test_native_function_grammar_accepts(text, name):
    found = parse_native_function(text)
    assert (found.fault, found.name) == (None, name)


@pytest.mark.parametrize(
    "text",
    [
        "function bound f() { [native code] }",
        "function Math.abs() { [native code] }",
        "function $&() { [native code] }",
        "function #m() { [native code] }",
        "function [a][b]() { [native code] }",
        "function* f() { [native code] }",
        "async function f() { [native code] }",
        "function f(1) { [native code] }",
        "function f { [native code] }",
        "function f() { [native code, arity=1] }",
        "function f() { [nativecode] }",
        "function f() { [native code] };",
        "function '() { [native code] }",
        "{ [native code] }",
    ],
)
def test_native_function_grammar_rejects(text):
    assert parse_native_function(text).fault


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (-0.0, "0"),
        (100.0, "100"),
        (0.5, "0.5"),
        (1e-6, "0.000001"),
        (1.5e-7, "1.5e-7"),
        (1e20, "1" + "0" * 20),
        (1e21, "1e+21"),
    ],
)
def test_numbers_as_keys(number, text):
    assert number_to_string(number) == text
