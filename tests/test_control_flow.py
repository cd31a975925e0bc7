"""Loops, generators, promises and tail calls in the oracle, against values model-labelled from ECMA-262."""

import gc
import re
import subprocess
from pathlib import Path

import pytest
from conftest import need, write_cases

from harness.api import CannotJudge
from harness.corpus.case import Case
from harness.oracle.derive import derive
from harness.oracle.interpreter.coroutines import Coroutine
from harness.oracle.interpreter.host import Host
from harness.oracle.interpreter.values import UNDEFINED, Throw

CLOSING = (
    "{ [Symbol.iterator]() { return this }, next() { return {} }, return() { t += 'closed'; return {} } }"
)
PENDING = "new Promise(function () {})"


def derived(source, about="value", **keys):
    return derive(Case("case", source, about=about, **keys))


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("var f; for (let i = 0, g = f = () => i; i < 1;) i++; f()", 0),
        ("var o = {}; for (let i = 0; i < 2; i++) o[i] = () => i; `${o[0]()}${o[1]()}`", "01"),
        ("var t = ''; a: for (var i of [1, 2]) for (;;) { t += i; continue a; } t", "12"),
        ("1; do { 2; if (true) break; } while (0)", {"js": "undefined"}),
        ("1; a: { 2; try { break a; } finally { 3; } }", {"js": "undefined"}),
        ("var t = ''; switch (3) { case 1: t += 1; default: t += 'd'; case 2: t += 2; } t", "d2"),
        ("var t = '', o = { b: 0, c: 0, 1: 0, __proto__: { a: 0, b: 0 } }; for (var k in o) { t += k; delete o.c; } t", "1ba"),
        ("var o = { m() { return this === o } }; with (o) m()", True),
        ("var a = 1; with ({ a: 2, [Symbol.unscopables]: { a: true } }) a", 1),
        (f"var t = ''; for (var x of {CLOSING}) break; t", "closed"),
        (f"var t = ''; var [a] = {CLOSING}; t", "closed"),
        ("var { a, ...rest } = { ...{ a: 1, b: 2 } }; `${rest.a}${rest.b}`", "undefined2"),
        ("null?.a.b(null.c)", {"js": "undefined"}),
        ("((s) => s.raw[0] + s[0])`\\u`", "\\uundefined"),
        ("-7n / 2n + (-7n % 2n)", {"js": "-4n"}),
        ("`${-1 >>> 28} ${1 << 31} ${-5 % 2} ${'10' < '9'} ${1n == '1'} ${null == 0}`", "15 -2147483648 -1 true true false"),
        ("var g = (function* () { yield 1 })(); g.return(); g.next().done", True),
        ("var g = (function* () { try { yield } finally { yield 'f' } })(); g.next(); g.return(1).value + g.next().value", "f1"),
        ("var g = (function* () { yield* (function* () { try { yield } catch (e) { yield 'in' } })() })(); g.next(); g.throw(0).value", "in"),
        (f"var t = '', g = (function* () {{ yield* {CLOSING} }})(); g.next(); try {{ g.throw() }} catch (e) {{ t + e.name }}", "closedTypeError"),
        ("(async function* () { yield Promise.resolve(1) })().next().then(r => r.value)", 1),
        ("(async function* () { return Promise.resolve(1) })().next().then(r => r.value)", 1),
        ("var g = (async function* () { try { yield } catch (e) { return e } })(); g.next(); g.return(Promise.reject(2)).then(r => r.value)", 2),
        ("var t = ''; (async () => { await Promise.resolve(); t += 'a' })(); Promise.resolve().then(() => t += 'p')", "ap"),
        ("(async () => { var t = 0; for await (var x of [Promise.resolve(1), 2]) t += x; return t })()", 3),
        ("Promise.any([Promise.reject(1), Promise.all([2])]).finally(() => 3).then(list => list[0])", 2),
        (PENDING, {"js": "a pending promise"}),
    ],
)  # fmt: skip
def test_the_oracle_derives(source, value):
    assert derived(source).expectation.to_json() == {"value": value}


@pytest.mark.parametrize(
    ("source", "stage"),
    [
        ("(async function (a = null.p) {})()", "settle"),
        ("(async function* (a = null.p) {})()", "evaluate"),
        ("var p = Promise.resolve().then(() => p); p", "settle"),
        ("var g = (function* () { g.next() })(); g.next()", "evaluate"),
        ("var r = Proxy.revocable(Object.defineProperty(function () {}.bind(), 'prototype', { get() { r.revoke(); } }), {}); Reflect.construct(function () {}, [], r.proxy)", "evaluate"),
    ],
)  # fmt: skip
def test_a_throw_is_told_from_a_rejection(source, stage):
    assert derived(source).expectation.to_json() == {"throws": "TypeError", "stage": stage}


@pytest.mark.parametrize(
    ("source", "subject", "reason"),
    [
        ("Promise.reject(1); 0", None, "no handler"),
        ("var t = 0; Promise.resolve().then(() => t = 1)", "t", "runs jobs before the subject"),
        ("(async () => { for (;;) await 0 })()", None, "jobs to settle"),
        ("(async () => { for (;;) await 0 })(); 0", None, "steps"),
        ("var o = { a: 0 }; for (var k in o) o.b = 0", None, "once a key is added"),
        ("var p = {}; for (var k in { __proto__: p, a: 0 }) p.b = 0", None, "once a key is added"),
        ("var o = { a: 0 }; for (var k in o) Object.setPrototypeOf(o, { b: 0 })", None, "once a key is added"),
        ("var o = [0]; for (var k in o) o.push(0)", None, "once a key is added"),
        ("(function () { for (var k in arguments) arguments[1] = 0 })(0)", None, "once a key is added"),
        ("var o = { a: 0, b: 0 }; for (var k in o) Object.defineProperty(o, 'b', { enumerable: false })", None, "hidden"),
        ("var o = { a: 0, b: 0 }; for (var k in o) { delete o.b; o.b = 0 }", None, "once a key is added"),
        ("var o = [0, 0]; for (var k in o) o.push(o.pop())", None, "once a key is added"),
        ("var o = { __proto__: { z: 0 }, a: 0 }; for (var k in o) Object.setPrototypeOf(o, null)", None, "engine's choice"),
        ("var o = { __proto__: { b: 0 }, a: 0, b: 0 }; for (var k in o) delete o.b", None, "uncovered"),
        ("10 ** 0.5", None, "approximated"),
        ("try { (function* () { try { print } finally { yield } })().next() } finally { 0 }", None, "neither declared"),
    ],
)  # fmt: skip
def test_it_refuses_what_hosts_or_engines_may_choose(source, subject, reason):
    with pytest.raises(CannotJudge, match=reason):
        derived(source, subject=subject)


def test_a_case_that_leaves_jobs_behind_runs_alone():
    assert derived("Promise.resolve().then(() => 1)").footprint.can_share
    assert not derived("Promise.resolve().then(() => 1); 0").footprint.can_share


def test_a_suspended_generator_does_not_outlive_its_case():
    derived("var g = (function* () { yield 1 })(); g.next().value")
    gc.collect()
    assert [found for found in gc.get_objects() if type(found) is Coroutine and found] == []


@pytest.mark.parametrize(
    ("result", "value"),
    [
        ("n === 0 ? 'done' : n === 100 ? 'early' : f(n - 1)", "early"),
        ("n > 20 ? 'big' : 'small'", "big"),
        ("n > 6 ? f(n - 7) : n", 5),
        ("n ? f(n - 1, a + 1) : a > 50", None),
        ("n ? f(n - 1, !a) : a", None),
        ("n ? (count++, f(n - 1)) : count", None),
        ("n && !(n in { 500: 0 }) ? f(n - 1) : n", None),
        ("n && !({ 500: 1 })[n] ? f(n - 1) : n", None),
        (
            "(function () { return arguments[500]; }).apply(0, { length: n > 6e4 ? 600 : n, 500: 1 }) ? f(n - 1) : n",
            None,
        ),
        ("n ? (() => 0).apply(0, { length: { valueOf: () => f(n - 1) } }) : 0", None),
        ("n ? f.apply(0, [n - 1, 0]) : 'done'", "done"),
        ("n ? String({ toString: () => f(n - 1) }) : 'done'", None),
    ],
)
def test_a_long_recursion_is_exact_or_refused(result, value):
    source = f"var count = 0; (function f(n, a) {{ 'use strict'; return {result}; }})(1e5, 0)"
    if value is None:
        with pytest.raises(CannotJudge, match="size of the stack"):
            derived(source, "tail-call")
    else:
        assert derived(source, "tail-call").expectation.to_json() == {"value": value}


@pytest.mark.parametrize(
    ("callee", "is_disputed"),
    [("Function.call.bind(new Proxy(f, {}), 0)", True), ("f", False), ("new Proxy(f, {})", True)],
)
def test_a_tail_call_through_a_proxy_is_disputed(callee, is_disputed):
    source = f"var f = n => {{ 'use strict'; return n ? g(n - 1) : 'done'; }}, g = {callee}; f(1e5)"
    assert bool(derived(source, "tail-call").expectation.disputed) == is_disputed


def text_at(place):
    return place and place.text[place.start : place.end]


def test_a_recursion_that_no_engine_could_finish_is_refused():
    with pytest.raises(CannotJudge, match="in time"):
        derived("(function f(n) { 'use strict'; return n ? f(n - 1) : 0; })(1e15)", "tail-call")


def test_a_finished_async_generator_answers_without_its_queue():
    source = """(async () => {
      var log = [], g = (async function* () {})(), n = 0; await g.next();
      Object.defineProperty(Object.prototype, "then", { configurable: true, get() { log.push(n); if (!n++) g.next(), log.push("after"); } });
      g.next(); delete Object.prototype.then; return log.join();
    })()"""
    assert derived(source).expectation.to_json() == {"value": "0,1,after"}


def test_a_host_learns_where_things_happen():
    seen = []

    def log(it):
        seen.append((it[0], text_at(host.call_site)))
        return UNDEFINED

    with Host() as host:
        host.define("console.log", log)
        host.run("let a = 1; Promise.resolve(2).then(console.log); console.log(a); Promise.reject(3)")
        host.run("await 0; eval('console.log(a)')", "module")
        host.run_jobs()
        assert seen == [(1, "console.log(a)"), (2, None), (1, "eval('console.log(a)')")]
        assert [promise.result for promise in host.unhandled_rejections] == [3]
        for goal in ("script", "module"):
            with pytest.raises(Throw) as uncaught:
                host.run("(function () { try { null.p; } finally { 0; } })()", goal)
            assert text_at(uncaught.value.place) == "null.p;"
        with pytest.raises(Throw) as uncaught:
            host.run("var a")
        assert uncaught.value.value.name == "SyntaxError"
        with pytest.raises(CannotJudge):
            host.run("if (a) { unknown(); }")
        assert text_at(host.refused_at) == "unknown();"


PROMISES = {
    "fulfilled": "Promise.resolve().then(function () { return 1; })",
    "plain": "2",
    "rejected": "Promise.reject(new RangeError())",
    "pending": PENDING,
    "after": "3",
}


def promise_cases():
    return write_cases({name: {"source": source, "about": "value"} for name, source in PROMISES.items()})


@pytest.mark.parametrize("engine", ["node", "jsc", "quickjs-embedded", "njs", "chromium"])
@pytest.mark.parametrize("mode", ["batch", "file"])
def test_engines_wait_for_a_promise(fndiff, engine, mode):
    done = fndiff("run", promise_cases(), *need(engine), "--mode", mode, "--format", "jsonl")
    assert done.verdicts == dict.fromkeys(PROMISES, "pass")


@pytest.mark.parametrize("engine", ["duktape", "boa-embedded"])
def test_an_engine_without_promises_or_jobs_is_not_blamed(fndiff, engine):
    verdicts = fndiff("run", promise_cases(), *need(engine), "--format", "jsonl").verdicts
    assert verdicts == dict.fromkeys(PROMISES, "unsupported") | {"plain": "pass", "after": "pass"}


@pytest.mark.parametrize(("case", "right", "wrong"), [("fulfilled", "return 1", "return 2"), ("rejected", "new Range", "new Type")])  # fmt: skip
def test_an_exported_test_waits_for_its_promise(fndiff, case, right, wrong):
    fndiff("export", promise_cases(), "--case", case, *need("node"), "--out", "out")
    test = Path(f"out/{case}.js").read_text()
    assert "flags: [noStrict, async]" in test
    for text, printed in ((test, "undefined"), (test.replace(right, wrong), "Error: the ")):
        script = f"function $DONE(error) {{ console.log(String(error)); }}\n{text}"
        assert re.match(printed, subprocess.check_output(["node", "-e", script], text=True))
