# Programs that run within the oracle's subset, in the notation of grammar.yaml. Each keeps a trace of what
# it does. A `program` ends in a function that is named by the trace, and an `async-program` in a promise of
# the trace. checks/running_programs.py draws from it.
version: 1
rules:
  program:
    - "(function () { <<setting>> <<steps>> return <<result>> })()"
    - "(function () { <<setting>> <<steps>> return <<result>> })()"
    - "(function () { 'use strict'; <<setting>> <<steps>> return <<result>> })()"
    - "<<setting>> <<steps>> <<result>>"
  setting:
    - >-
      var trace = '', a = function A() {}, b = 'p', c, o = { p: function P() {}, q: 'q' };
      function see(v) { var t = typeof v;
      trace += (t === 'function' ? v.name + v.length : t === 'object' || t === 'symbol' ? t : v) + ';'; return v }
      function tag(s) { return s }
  async-program:
    - >-
      (function () { <<setting>> function caught(e) { see('rejected'); see(e) } function result(r) { see(r.value); see(r.done) }
      function sync(v) { return <<sync-iterator>> } function later(v) { return <<async-iterator>> }
      <<task>> <<task>>
      return (async function () { for (var i = 0; i < 40; i++) { await 0; trace += '.' } return trace })() })()
  result: ["(see(a), see(b), see(c), see(o.p), see(o.q), { [trace]() {} })[trace]"]
  steps: ["<<step>>", "<<step>> <<step>>", "<<step>> <<step>> <<step>>"]
  step: ["try { <<statement>> } catch (e) { see('threw') }"]

  name: [a, b, c]
  key: [p, q]
  statement:
    - "see(<<value>>);"
    - "see(<<value>>);"
    - "see(<<assignment>>);"
    - "see(<<call>>);"
    - "see(<<class>>);"
    - "<<declaration>> <<statement>>"
    - "{ <<statement>> <<declaration>> see(<<name>>); }"
    - "if (<<value>>) { <<statement>> } else { <<statement>> }"
    - "try { throw <<value>> } catch (<<binding>>) { <<statement>> }"
    - "try { <<statement>> } finally { <<statement>> }"
    - <<loop>>
    - <<loop>>
    - "see(eval(<<valued-loop|quoted>>));"
    - "switch (<<constant>>) { <<case>> <<case>> default: <<jumping>> <<case>> }"
    - "with (<<with-object>>) { <<statement>> see(<<name>>); <<name>> = <<value>>; }"
    - "var g = <<generator>>; <<resumption>> <<resumption>> <<resumption>> <<resumption>>"
    - "see(<<number>>);"
  declaration:
    - "var <<name>>;"
    - "var <<binding>> = <<value>>;"
    - "let <<binding>> = <<value>>;"
    - "const <<name>> = <<value>>;"
    - "function <<name>>(x) {}"
    - "class <<name>> { <<element>> }"
  body:
    - "return <<name>>"
    - "<<statement>> return <<value>>"
    - "<<declaration>> return <<value>>"
    - "see(<<name>>); <<declaration>> return <<name>>"
    - "<<eval>>; return <<name>>"
    - "try { return <<value>> } finally { <<statement>> }"

  value:
    - <<name>>
    - <<name>>
    - <<constant>>
    - <<function>>
    - <<object>>
    - <<call>>
    - <<eval>>
    - <<place>>
    - (<<assignment>>)
    - see(<<value>>)
    - "(<<value>>, <<value>>)"
    - "(<<value>> <<operator>> <<value>>)"
    - "[<<value>>, <<value>>]"
    - "[...<<iterable>>][1]"
    - "<<value>>?.[<<property-key>>]?.(<<value>>)"
    - "(<<name>>?.<<key>>.<<key>>)"
    - "`${<<property-key>>}${see(b)}`"
    - "(delete <<holder>>[<<property-key>>])"
    - "Object.getOwnPropertyDescriptor(<<holder>>, <<property-key>>).<<field>>"
    - "Object.defineProperty(<<holder>>, <<property-key>>, { <<attribute>>, <<attribute>> })"
    - "(f => f() === f())(() => <<made>>)"
  constant: ["0", "1", "'p'", "'q'", "null", "undefined", "true", "typeof this"]
  operator: ["||", "&&", "??", "===", "+"]
  made: ["tag`t`", "eval('tag`t`')", "/r/", "Symbol.for('s')", "Symbol('s')", "<<function>>"]
  field: [value, get, set]
  attribute:
    - "value: <<value>>"
    - "get() { return see('got') }"
    - "set: see"
    - "writable: <<constant>>"
    - "get configurable() { return see(<<constant>>) }"
  function:
    - "function () {}"
    - "function F(<<parameters>>) {}"
    - "(() => 0)"
    - "(class {})"
    - "see.bind(<<value>>)"
  object:
    - "({ p: <<name>> })"
    - "({ <<property>>, <<property>> })"
    - "Object.freeze({ <<property>> })"
    - "Object.create(<<holder>>)"
    - "new Proxy(<<holder>>, {})"
  property:
    - "<<key>>: <<value>>"
    - "[<<property-key>>]: <<value>>"
    - "get <<key>>() { see('get'); <<body>> }"
    - "set <<key>>(<<name>>) { see('set'); <<body>> }"
    - "get <<key>>() { return super[<<property-key>>] }"
    - "__proto__: <<holder>>"
    - "...<<holder>>"
  holder: [o, o, see(o), <<object>>, <<function>>]
  property-key:
    - "'<<key>>'"
    - "see('<<key>>')"
    - "'name'"
    - "{ toString() { see(<<value>>); return '<<key>>' } }"
  place: [o.<<key>>, "<<holder>>.<<key>>", "<<holder>>[<<property-key>>]"]

  assignment:
    - "<<name>> = <<value>>"
    - "<<place>> = <<value>>"
    - "<<name>> <<compound>> <<value>>"
    - "<<holder>>.<<key>> <<compound>> <<value>>"
    - "[<<target>>, <<target>>] = [<<value>>]"
    - "[<<target>>, ...<<name>>] = [<<value>>, <<value>>]"
    - "{ <<key>>: <<target>>, [<<property-key>>]: <<target>> } = <<holder>>"
    - "[<<target>>, <<target>>] = <<iterable>>"
    - "{ <<key>>: <<target>>, ...<<name>> } = <<holder>>"
  compound: ["||=", "&&=", "??=", "+="]
  target: [<<name>>, <<place>>, "<<name>> = <<value>>", "<<place>> = <<value>>"]
  binding:
    - <<name>>
    - <<name>>
    - "[<<parameter>>]"
    - "{ <<key>>: <<parameter>> }"
    - "{ [<<property-key>>]: <<parameter>> }"
  parameter: [<<name>>, <<binding>>, "<<binding>> = <<value>>"]
  parameters: ["", <<name>>, <<parameter>>, "<<parameter>>, <<parameter>>", "...<<name>>"]
  arguments: ["", <<value>>, "[<<value>>]", "o, <<value>>", "...[<<value>>]", "...<<iterable>>"]
  call:
    - "(() => <<name>>)()"
    - "(function (<<parameters>>) { <<body>> })(<<arguments>>)"
    - "(function <<name>>(<<parameters>>) { <<body>> }).call(o, <<arguments>>)"
    - "((<<parameters>>) => { <<body>> })(<<arguments>>)"
    - "((<<parameters>>) => (<<value>>, <<name>>))(<<arguments>>)"
    - "(function (<<parameters>>) { 'use strict'; return arguments[0] })(<<arguments>>)"
    - "new (function (<<parameters>>) { this.p = new.target; <<body>> })(<<arguments>>).p"
  eval:
    - "eval('var <<name>>')"
    - "eval(<<declaration|quoted>>)"
    - "eval(<<statement|quoted>>)"
    - "eval('typeof arguments')"
  class:
    - "(class { static p = <<value>> }).p"
    - "(class <<name>> { <<element>> <<element>> }).<<key>>"
    - "new (class { <<element>> <<element>> })().<<key>>"
    - "new (class extends (class { <<element>> }) { <<element>> constructor() { <<step>> super() } })().<<key>>"
    - "new (class { <<private>> p = <<private-use>> })().p"
    - "(class { static <<private>> static p = <<private-use>> }).p"
  element:
    - "<<key>> = <<value>>;"
    - "static <<key>> = <<value>>;"
    - "[<<property-key>>] = <<value>>;"
    - "static [<<property-key>>]() {}"
    - "static { <<statement>> }"
    - "get <<key>>() { <<body>> }"
    - "set <<key>>(v) { see('set') }"
  private: ["#x = <<value>>;", "#x() {}", "get #x() { <<body>> }", "set #x(v) { see(v) }"]
  private-use: ["this.#x", "(this.#x = <<value>>)", "(this.#x ??= <<value>>)", "o.#x", "([this.#x] = [<<value>>])"]

  number:
    - <<operand>>
    - "(<<operand>> <<arithmetic>> <<operand>>)"
    - "(<<number>> <<arithmetic>> <<number>>)"
    - "(<<prefix>> <<operand>>)"
    - "(c = <<operand>>, see(c++), --c)"
  operand:
    ["1", "0", "(-0)", "(-7)", "2.5", "33", "4294967297", "NaN", "3n", "(-8n)", "'2'", "'0x10'", "' '", "'q'", "null", "true",
     "undefined", "({ valueOf() { return see(2) } })"]
  arithmetic: ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>", "<", ">", "<=", ">=", "==", "!=", "!=="]
  prefix: ["-", "+", "~", "!"]

  loop:
    - "for (let i = 0; i < 2; i++) { <<round>> }"
    - "for (let i = 0, f = () => i; i++ < 2; c = () => i) { see(f()); <<round>> }"
    - "outer: for (var i = 0; i < 2; i++) { 1; for (const k of <<iterable>>) { <<round>> <<outward>> } 2; }"
    - "{ let i = 0; while (i++ < 2) { <<round>> } }"
    - "{ let i = 0; do { <<round>> } while (i++ < 1); }"
    - "for (const i in <<holder>>) { see(i); <<round>> }"
    - "for (let i of <<iterable>>) { see(i); <<round>> }"
    - "for (<<place>> of <<iterable>>) { <<jumping>> }"
    - "outer: { 1; try { 2; <<statement>> break outer; } finally { 3; } }"
  # SpiderMonkey and JavaScriptCore both keep an earlier completion value after `if (x) break`, against UpdateEmpty.
  valued-loop:
    - "1; for (const k of <<iterable>>) { <<valued>> }"
    - "1; do { <<valued>> } while (0)"
    - "1; outer: for (const k in o) { 2; do { <<valued>> continue outer; } while (0) }"
    - "1; switch (<<constant>>) { case 0: 2; case 1: 3; break; case 'p': }"
  valued: ["", "3;", "3; break;", "3; continue; 4;", "3; if (<<constant>>) 4;", "try { 3; } finally { 4; }", "3; with (o) ;"]
  round: ["see(i);", "<<statement>>", "<<jumping>> see(i);", "3; <<continuing>> 4;", "a = { [i]() {} }[i]; b = () => i;"]
  jumping: ["break;", "<<statement>>", "if (<<constant>>) break;", "try { 5; break; } finally { <<statement>> }"]
  continuing: ["continue;", "if (i) continue;", "try { throw 0; } finally { 6; continue; }", "switch (i) { case 1: continue; }"]
  outward: ["continue outer;", "break outer;", "if (i) break outer;"]
  case: ["case <<constant>>: see('case');", "case see(<<constant>>): <<jumping>>"]
  with-object: ["{ a: 1 }", <<holder>>, "{ a: 1, get b() { return see(1) }, [Symbol.unscopables]: { <<name>>: <<constant>> } }"]
  iterable: ["[0, 1]", "[<<value>>, , 1]", <<generator>>, "(v => <<sync-iterator>>)(<<value>>)"]
  sync-iterator:
    - >-
      ({ n: 0, [Symbol.iterator]() { see('iterator'); return this },
      next(x) { see(x); return { done: this.n++ > 1, get value() { see('value'); return v } } }, <<closer>> })
  closer:
    - "return(x) { see('return'); return { done: true, value: x } }"
    - ""
    - "return() { see('return'); return <<constant>> }"
    - "return() { throw see('return') }"
    - "return(x) { return { value: see(x) } }, throw(x) { return { done: <<constant>>, value: see(x) } }"

  generator: ["(function* (<<parameters>>) { <<yielding>> <<yielding>> })(<<arguments>>)"]
  yielding:
    - "see(yield 1);"
    - "see(yield <<value>>);"
    - "see(yield* <<iterable>>);"
    - "try { <<yielding>> } catch (e) { see(e); <<yielding>> }"
    - "try { <<yielding>> } finally { <<yielding>> }"
    - "for (const k of <<iterable>>) { <<yielding>> }"
    - "[a = yield, o[yield]] = <<iterable>>;"
    - "see(class { static [yield]() {} });"
    - "return <<value>>;"
    - "see(this); see(arguments[0]);"
  resumption: ["try { c = g.<<method>>(<<constant>>); see(c.value); see(c.done) } catch (e) { see('threw') }"]
  method: [next, next, next, return, throw]

  task:
    - "<<promise>>.then(see, caught);"
    - "(async function (<<parameters>>) { <<awaiting>> <<awaiting>> })().then(see, caught);"
    - "(async () => { <<awaiting>> })().then(see, caught);"
    - "var g = <<async-generator>>; <<request>> <<request>> <<request>>"
    - "var g = <<async-generator>>; <<request>> <<request>> <<request>>"
  request: ["g.<<method>>(<<awaited>>).then(result, caught);"]
  promise:
    - "Promise.resolve(<<constant>>)"
    - "Promise.resolve(<<awaited>>)"
    - "new Promise(r => r(<<awaited>>))"
    - "<<promise>>.then(v => (see(v), <<awaited>>))"
    - "<<promise>>.finally(() => <<awaited>>)"
    - "Promise.reject(1).catch(v => <<awaited>>)"
    - "Promise.<<combinator>>([<<awaited>>, <<awaited>>])"
    - "(class extends Promise {}).resolve(<<awaited>>)"
    - "(async () => <<awaited>>)()"
  combinator: [all, allSettled, any, race]
  awaited:
    - <<constant>>
    - <<fulfilled>>
    - <<promise>>
    - "({ then(resolve, reject) { reject(see('reject')) } })"
    - "({ get then() { throw see('then') } })"
  fulfilled: [<<constant>>, "Promise.resolve(1)", "({ then(resolve) { resolve(see('then')) } })"]
  awaiting:
    - "see(await 1);"
    - "see(await <<awaited>>);"
    - "return <<awaited>>;"
    - "throw 1;"
    - "try { <<awaiting>> } catch (e) { see(e); <<awaiting>> }"
    - "try { <<awaiting>> } finally { <<awaiting>> }"
    - "for await (const k of <<async-iterable>>) { see(k); <<awaiting>> }"
    - "for await (const k of <<async-iterable>>) { <<jumping>> }"
    - <<statement>>
  async-generator: ["(async function* () { <<async-yielding>> <<async-yielding>> })()"]
  async-yielding:
    - "see(yield 1);"
    - "see(yield <<awaited>>);"
    - "see(yield* <<delegate>>);"
    - "try { <<async-yielding>> } catch (e) { see(e); <<async-yielding>> }"
    - "try { <<async-yielding>> } finally { <<async-yielding>> }"
    - <<awaiting>>
  # ES2025 closes a sync iterator after a rejection or a lack of `throw`. Older engines do not, so neither occurs here.
  async-iterable: ["later(1)", "sync(<<fulfilled>>)", <<delegate>>]
  delegate: ["later(1)", "later(<<fulfilled>>)", <<async-generator>>, "(function* () { see(yield <<fulfilled>>) })()"]
  async-iterator:
    - >-
      ({ n: 0, [Symbol.asyncIterator]() { return this },
      <<async>> next(x) { see(x); return { done: this.n++ > 1, value: v } }, <<closer>> })
  async: ["", async]
