"""The oracle's built-ins: what they answer, in which order they work, and what they refuse."""

import pytest
from conftest import need, write_cases

from harness.api import CannotJudge
from harness.corpus.case import Case
from harness.oracle.derive import derive
from harness.oracle.interpreter.host import Host
from harness.oracle.interpreter.values import ChosenString

CAUGHT = "var e; try { null.p } catch (caught) { e = caught }"
SPY = "var t = []; var spy = o => new Proxy(o, new Proxy({}, { get: (_, trap) => (...a) => (t.push(trap + (typeof a[1] === 'string' ? ' ' + a[1] : '')), Reflect[trap](...a)) }));"

VALUES = {
    "(function () { var t = ''; Object.defineProperty(arguments, 1, { get() { t += 'g'; } }); try { [].join.call(arguments); } catch (e) {} return t; })(Symbol(), 1)": "",
    "Object.prototype[0] = {}; typeof Object('a')[0]": "string",
    "(function () { return arguments.length; }).apply(0, null)": 0,
    "(function () { return arguments.length; }).apply(0, { length: '2.9' })": 2,
    "1 instanceof class { static [Symbol.hasInstance]() { return true; } }.bind()": True,
    "(a => /**/ a).toString().length": 11,
    "Function(' '.repeat(70000)).toString().length": 70026,
    "Object.prototype.toString.call(function* () {})": "[object GeneratorFunction]",
    f"{SPY} spy(function () {{}}).bind(); t.join()": "get bind,getPrototypeOf,getOwnPropertyDescriptor length,get length,get name",
    f"{SPY} [].reverse.call(spy([, 1])); t.filter(s => !s.includes('Own') && !s.includes('define')).join()": "get length,has 0,has 1,get 1,set 0,deleteProperty 1",
    "var a = [1, 2, 3]; Object.defineProperty(a, 1, { configurable: false }); a.length = 0; a.length": 2,
    "var a = [1, 2, 3, 4]; a.splice(1, 2, 'x') + '|' + a": "2,3|1,x,4",
    "class A extends Array {} new A(1, 2).map(n => n) instanceof A": True,
    "[10, undefined, 9, , 1].sort().join()": "1,10,9,,",
    "[{ n: 2, s: 'a' }, { n: 1, s: 'b' }, { n: 2, s: 'c' }].sort((a, b) => a.n - b.n).map(o => o.s).join('')": "bac",
    r"var s = 'a\u{1f600}'; [s.length, [...s].length, s.charCodeAt(2), s[1] + s[2] === s.slice(1)].join()": "3,2,56832,true",
    "'a-b-c'.replaceAll('-', '[$`$$]')": "a[a$]b[a-b$]c",
    "var m = new Map([[NaN, 1], [-0, 2], [false, 3]]); [m.get(NaN), m.get(0), m.size].join()": "1,2,3",
    "var s = new Set([1]), t = ''; for (var n of s) { t += n; s.delete(n); if (n < 3) s.add(n + 1); } t": "123",
    "JSON.stringify({ b: [undefined, NaN], 1: new String('\\n'), f() {} }, null, 1)": '{\n "1": "\\n",\n "b": [\n  null,\n  null\n ]\n}',
    "1 / JSON.parse('[-0]', (key, value) => value)[0] < 0": True,
    "[(1.005).toFixed(2), (2.5).toFixed(), (255).toString(16), (123.456).toPrecision(2)].join()": "1.00,3,ff,1.2e+2",
    "[Math.round(0.49999999999999994), 1 / Math.round(-0.5), 1 / Math.min(0, -0), parseInt(' -0x1g')].join()": "0,-Infinity,-Infinity,-1",
    "class E extends RangeError { constructor() { super('m'); this.code = 1; } } `${new E} ${new E().code}`": "RangeError: m 1",
    f"{CAUGHT} var all = [e.name + ': ' + e.message, `${{e}}`, e.stack]; typeof all.join() + typeof e.message": "stringstring",
    f"{CAUGHT} e.message === 0 || new Error('got ' + e).name": "Error",
    "typeof String(Math.max)": "string",
    f"{CAUGHT} try {{ throw Object.setPrototypeOf(e, null) }} catch {{}} Object.getPrototypeOf(e)": None,
    "[3.14159265358979323846264338, 0o7777777777777777777777 === 2 ** 66, 1e400, +'1e-99999999999999999999999'].join()": "3.141592653589793,true,Infinity,0",
    "var o = { a: 0, b: 0, c: 0 }, s = ''; for (var k in o) { s += k; o.c++; delete o.b; } s": "ac",
    r"""Object.values(JSON.parse('{"\u{1f600}": 1, "\ud83d\\ude00": 2, "\u{1f600}": 3}')).join()""": "3",
    "var a = []; a[4e9] = 0; a.length = 1; 4e9 in a": False,
}

THROWS = {
    "Object.hasOwn(null, { toString() { throw new RangeError; } })": "TypeError",
    "({}).hasOwnProperty.call(null, { toString() { throw new RangeError; } })": "RangeError",
    "Function.prototype.apply.call(1, null, { get length() { throw new RangeError; } })": "TypeError",
    "Reflect.construct({}, { get length() { throw new RangeError; } }, Object)": "TypeError",
    "var r = Proxy.revocable(Object.defineProperty(function () {}.bind(), 'prototype', { get() { r.revoke(); } }), {}); typeof Reflect.construct(function () {}, [], r.proxy)": "TypeError",
    "new Proxy(class {}, { get: () => 0 }).prototype": "TypeError",
    "[].length = -1": "RangeError",
    "JSON.parse('NaN')": "SyntaxError",
}


def expected(source):
    return derive(Case("case", source, about="value")).expectation


@pytest.mark.parametrize(("source", "value"), VALUES.items(), ids=range(len(VALUES)))
def test_values(source, value):
    assert expected(source).to_json() == {"value": value}


@pytest.mark.parametrize(("source", "error"), THROWS.items(), ids=range(len(THROWS)))
def test_errors(source, error):
    assert expected(source).throws == error


def test_an_engine_gives_the_same_answers(fndiff):
    cases = {str(index): {"source": source, "about": "value"} for index, source in enumerate(VALUES | THROWS)}
    done = fndiff("run", write_cases(cases), *need("node"), "--format", "jsonl")
    assert [record["verdict"] for record in done.records] == ["pass"] * len(cases)


@pytest.mark.parametrize(
    "use",
    [
        *("S", "S === 'a'", "S == 0", "S < 'a'", "!S", "+S", "S.length", "S[0]", "({})[S]", "S in {}", "eval(S)"),
        *("Function(S), 0", "Object.is(S, S)", "[S].includes('a')", "new Set([S]).size", "[...S].length"),
        *("switch (S) { case 'a': 1 }", "JSON.stringify([S])", "S.includes('a')", "`${S}a`", "[S, 'a'].sort()[1]"),
        "Object.defineProperty(() => 0, 'name', { value: S }).bind().name",
        "String({ [Symbol.toStringTag]: S })",
    ],
)  # fmt: skip
@pytest.mark.parametrize("chosen", ["e.message", "e.stack", "String(Math.max)"])
def test_nothing_may_depend_on_a_string_that_the_engine_chooses(chosen, use):
    with pytest.raises(CannotJudge, match="a string that the engine chooses"):
        expected(f"{CAUGHT} var S = {chosen}; {use}")


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("typeof new Error().stack", "the engine chooses"),
        ("new Error().stack == null", "the engine chooses"),
        ("var n = 0; new Error().stack ?? n++; n", "the engine chooses"),
        ("'stack' in new Error", "of their own"),
        ("typeof new Error().lineNumber", "of their own"),
        (f"{CAUGHT} e.hasOwnProperty('message')", "of their own"),
        ("Object.keys(new Error).length", "add keys"),
        ("Object.keys(Error).length", "no fixed order"),
        ("typeof Error.captureStackTrace", "not a standard"),
        ("typeof [].group", "not a standard"),
        ("Object.getOwnPropertyDescriptors(function () {}).caller", "add keys"),
        ("String(globalThis)", "host's"),
        ("var n = 0; [2, 1].sort((a, b) => (n++, a - b)); n", "engine's choice"),
        ("[2, 1].sort((a, b) => a > b)[0]", "engine's choice"),
        ("[{ toString() { return 1; } }, 0].sort().length", "engine's choice"),
        ("var a = []; a[0] = a; a.join()", "deep"),
        ("'a'.replace(/a/, '')", "outside the oracle's subset"),
        ("var s = 'a'.repeat(4e6); for (var i = 0; i < 300; i++) s + i; 0", "steps"),
        ("'a'.repeat(1e5).replaceAll('a', '$`').length", "steps"),
        ("9007199254740993.000_000_000_000_000_000_01", "20 digits"),
        ("Number('9007199254740993.00000000000000000001')", "20 digits"),
        ("parseFloat('-9007199254740993.00000000000000000001px')", "20 digits"),
        ("JSON.parse('9007199254740993.00000000000000000001')", "20 digits"),
        ("var p = Promise.resolve(); Promise.try(() => p) === p", "editions differ"),
        ("typeof (class extends Promise {}).try(() => 0)", "editions differ"),
        ("Math.max(...Array(7e4))", "arguments"),
        ("(() => 0).apply(0, { length: 7e4 })", "arguments"),
        (
            "var list = { length: 4e4, __proto__: [] }; Function.bind.apply(() => 0, list).apply(0, list)",
            "arguments",
        ),
        ("var f = () => 0; for (var i = 0; i < 200; i++) f = f.bind(); f()", "size of the stack"),
        (
            "Object.prototype.a = 1; Object.keys(Object.defineProperty(Object.prototype, 'valueOf', { enumerable: true }))[0]",
            "no fixed order",
        ),
        ("new Error(new Error().stack).hasOwnProperty('message')", "the engine chooses"),
        ("new Error().stack?.()", "the engine chooses"),
        ("var {} = new Error().stack", "the engine chooses"),
        ("Math.sin(1)", "outside the oracle's subset"),
        ("(0.1).toString(3)", "engines differ"),
        ("JSON.parse('1', (...all) => all.length)", "editions differ"),
        ("throw Object.assign(new Error, { name: 'Other' })", "another name"),
    ],
)
def test_what_is_left_to_the_engine_is_refused(source, reason):
    with pytest.raises(CannotJudge, match=reason):
        expected(source)


def test_sets_combine_in_the_order_of_the_smaller():
    source = "var a = new Set([1, 2, 3]), b = new Set([3, 1]); [...a.intersection(b), ...a.symmetricDifference(b)].join('')"
    assert expected(source).to_json() == {"value": "312"}


def test_what_sorting_does_to_a_lone_element_is_disputed():
    assert "lone element" in expected("Object.freeze([1]).sort().length").disputed
    assert expected("[1].sort().length").disputed is None


def test_a_join_within_itself_is_disputed():
    source = "var n = 0, a = [{ toString: () => n++ ? 'x' : a.join() }]; a.join()"
    assert "issues/289" in expected(source).disputed


@pytest.mark.parametrize(
    ("source", "is_kept"), [("String(f)", True), ("f + ''", True), ("`${f}`", True), ("f + '!'", False)]
)
def test_a_native_text_knows_its_function(source, is_kept):
    with Host() as host:
        function = host.run("var f = Math.max; f")
        text = host.run(source)
    assert (type(text), text.native is function) == (ChosenString, is_kept)
