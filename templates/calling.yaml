# Programs about a primitive, for `fndiff hunt`, in the notation of grammar.yaml. Each starts from the rule that
# bears its topic's name, so no other rule may bear one. Labels are few, since each one that goes wrong makes a finding.
version: 1
rules:
  start:
    - >-
      var log = ''; function see(label, v) { log += label + '=' + (Object(v) === v ? typeof v : v) + ';'; return v; }
      try { (function () { <<mode>>
  end: ["})('outer'); } catch (e) { see('threw', e.name); } log"]
  mode: ["", "", "'use strict';"]

  own-keys: ["(function (f) { <<history>> return Object.getOwnPropertyNames(f).join(); })(<<function>>)"]
  attributes:
    - >-
      <<start>> var f = <<function>>; <<history>> var d = Object.getOwnPropertyDescriptor(f, '<<key>>');
      see('descriptor', d && [typeof d.value, d.writable, d.enumerable, d.configurable].join()); <<end>>
  function:
    - "function () {}"
    - "<<function-keyword>> g(a) { <<mode>> }"
    - "(() => {})"
    - "({ <<method-prefix>> m() {} }).m"
    - "({ ['k']: <<function>> }).k"
    - "class { <<static>> <<static>> }"
    - "class K extends (class { <<static>> }) { constructor() {} <<static>> }"
    - "(<<function>>).bind()"
  function-keyword: [function, function, "function*", async function, "async function*"]
  method-prefix: ["", "*", async]
  static: ["", "static ['<<key>>']() {}", "static get ['<<key>>']() {}", "static x = 0;", "static name;", "static length() {}"]
  key: [name, length, prototype, name, length, x, "0"]
  history: [<<change>>, "<<change>> <<change>>", "<<change>> <<history>>"]
  change:
    - "f['<<key>>'];"
    - "f['<<key>>'] = {};"
    - "delete f['<<key>>'];"
    - "Reflect.defineProperty(f, '<<key>>', { <<attribute>>, <<attribute>> });"
    - "Object.create(f)['<<key>>'] = 0;"
    - "Object.<<whole>>(f);"
  whole: [keys, getOwnPropertyNames, preventExtensions, seal, freeze]
  attribute: ["value: 'defined'", "writable: <<flag>>", "enumerable: <<flag>>", "configurable: <<flag>>"]
  flag: ["true", "false"]

  scope: ["<<start>> var a = 'outer a', b = 'outer b', peek = () => 0; <<call>>; see('closure', peek()); see('outside', a); <<end>>"]
  call:
    - "(function (<<head>>) { <<body>> })(<<given>>)"
    - "(function <<name>>(<<head>>) { <<body>> })(<<given>>)"
    - "((<<head>>) => { <<body>> })(<<given>>)"
    - "(function* (<<head>>) { <<body>> })(<<given>>).next()"
    - "(async function (<<head>>) { <<body>> })(<<given>>)"
    - "new (class { constructor(<<head>>) { <<body>> } })(<<given>>)"
  name: [a, a, b, arguments]
  given: ["", "'given'", "'given', 'second'", "undefined, 'second'"]
  head: [a, "", <<parameter>>, "<<parameter>>, <<parameter>>", "<<parameter>>, ...<<name>>"]
  parameter: [<<name>>, "<<name>> = <<value>>", "x = <<value>>", "[<<name>> = <<value>>] = []", "{ [(<<value>>, 'p')]: <<name>> } = {}"]
  value:
    - "'value'"
    - "see('read', <<name>>)"
    - "(peek = () => <<name>>)"
    - "(<<name>> = 'assigned')"
    - "(() => <<value>>)()"
    - "eval(<<value|quoted>>)"
    - "eval(<<declaration|quoted>>)"
  body: ["see('read', <<name>>);", "<<statement>> <<statement>> see('read', <<name>>);", "<<statement>> <<body>>"]
  statement:
    - "<<value>>;"
    - <<declaration>>
    - <<declaration>>
    - "{ <<statement>> <<statement>> }"
    - "try { throw 'thrown'; } catch (<<name>>) { <<statement>> }"
    - "see('deleted', delete <<name>>);"
  declaration: ["var <<name>>;", "var <<name>> = 'var';", "let <<name>> = 'let';", "function <<name>>() {}", "{ function <<name>>() {} }"]

  arguments: ["<<start>> (function (<<simple-parameters>>) { <<uses>> see('parameter', a); see('element', arguments[0]); })(<<given>>); <<end>>"]
  simple-parameters: [a, "a, b", "a, a", "b, a", "a, b = 0"]
  uses: [<<use>>, "<<use>> <<use>>", "<<use>> <<uses>>"]
  use:
    - "a = 'parameter';"
    - "arguments[<<index>>] = 'element';"
    - "delete arguments[<<index>>];"
    - "Reflect.defineProperty(arguments, <<index>>, { <<attribute>>, <<attribute>> });"
    - "Object.<<whole>>(arguments);"
    - "see('element', arguments[<<index>>]);"
    - "(() => { <<use>> })();"
    - "eval(<<use|quoted>>);"
  index: ["0", "0", "1"]

  construct:
    - >-
      <<start>> <<parent>> class F extends B { <<field>> constructor(a = <<act>>) { <<step>> <<step>> <<step>> } }
      see('is an instance', <<new>> instanceof F); <<end>>
  parent: ["function B() { see('parent', new.target.name); }", "class B { <<field>> }", "function B() { return {}; }"]
  field: ["", "f = see('field', new.target);", "#m() {} g = see('field', this.#m);", "f = (() => see('field', eval('this')))();"]
  new: ["new F()", "new F(0)", "new (F.bind())(0)", "new (class G extends F {})(0)", "Reflect.construct(F, [0], B)"]
  step:
    - "<<act>>;"
    - "try { <<act>>; } catch (e) { see('caught', e.name); }"
    - "try { <<step>> } finally { <<step>> }"
    - "try { return <<result>>; } catch (e) { see('caught', e.name); }"
    - "return <<result>>;"
  result: ["", "0", "{}", this, <<act>>]
  act:
    - "super()"
    - "super(<<act>>)"
    - "see('this', this)"
    - "see('new.target', new.target.name)"
    - "see('super', super.constructor)"
    - "(() => <<act>>)()"
    - "((x = <<act>>) => x)()"
    - "eval(<<act|quoted>>)"
    - "(class { [(<<act>>, 'k')]() {} })"

  class-definition: ["<<start>> var K = 'outer', later = () => 0; new (<<class>>)(); later(); <<end>>"]
  class: ["class K { <<element>> }", "class K <<heritage>> { <<element>> <<element>> <<element>> }", "class <<heritage>> { <<element>> <<element>> }"]
  heritage: ["", "extends (<<look>>, Object)", "extends (<<class>>)"]
  element:
    - "[(<<look>>, 'k')]() {}"
    - "static [(<<look>>, '<<key>>')]() {}"
    - "[(<<look>>, 'k')] = <<look>>;"
    - "static [(<<look>>, 'x')] = <<look>>;"
    - "static #s = <<look>>;"
    - "#f = <<look>>;"
    - "static { <<look>>; }"
    - "get [(<<look>>, 'k')]() {}"
  look:
    - "see('step', <<index>>)"
    - "see('K', K)"
    - "see('this', this)"
    - "(K = 0)"
    - "(later = () => <<look>>)"
    - "eval(<<look|quoted>>)"
    - "(<<class>>)"

  closure:
    - >-
      <<start>> var x = 'outer', kept = []; function keep(f) { kept.push(f); } <<binder>> for (var f of kept)
      try { see('captured', f()); } catch (e) { see('captured', e.name); } <<end>>
  binder:
    - "{ let x = 'block'; <<capture>>; }"
    - "for (let x = 0, y = <<capture>>; x < 2; x++) { <<inner>> }"
    - "for (let x = 0; <<capture>>, x < 2; x++, <<capture>>) { <<inner>> <<leave>> }"
    - "for (let x of [<<capture>>, 1]) { <<inner>> <<leave>> }"
    - "for (const x in { p: 0, q: 0 }) try { <<inner>> <<leave>> } finally { <<inner>> }"
    - "try { throw ['thrown']; } catch ([x, y = <<capture>>]) { <<inner>> }"
    - "switch (<<capture>>) { default: <<inner>> let x = 'case'; }"
    - "(function (x, y = <<capture>>) { var x; <<inner>> })('given');"
    - "[...(function* () { <<inner>> yield; <<inner>> })()];"
  inner: ["<<capture>>;", "<<capture>>; x += 1;", <<binder>>, "<<inner>> <<inner>>"]
  leave: ["", "continue;", "break;"]
  capture: ["keep(() => x)", "keep(() => x += 1)", "keep(eval('() => x'))", "keep(function () { return eval('x'); })", "0"]

  bound:
    - >-
      <<start>> function look(receiver, list) { see('receiver', receiver); see('arguments', [...list].join()); }
      var f = <<callable>>; <<use-of-f>> see('length', f.length); see('name', f.name); <<end>>
  callable:
    - "(function g(a, b) { <<mode>> look(this, arguments); })"
    - "(class G { constructor(...a) { look(new.target.name, a); } })"
    - "((a, ...b) => look(a, b))"
    - "<<callable>>.bind(<<given>>)"
    - "<<callable>>.bind(<<given>>)"
    - "Function.prototype.<<forwarder>>.bind(<<callable>>, <<given>>)"
    - "Object.defineProperty(<<callable>>, 'length', { value: <<odd-length>> })"
  forwarder: [call, apply, bind]
  odd-length: ["1.5", "-1", "Infinity", "'2'", "4294967297"]
  use-of-f: ["f(<<given>>);", "f.call(<<given>>);", "f.apply(0, <<list>>);", "f(...<<list>>);", "see('is an instance', new f(<<given>>) instanceof f);"]
  list: ["[<<given>>]", "[, 1]", "null", "arguments", "{ length: 1 }"]

  generator:
    - >-
      <<start>> function ask(how) { try { var r = g[how](how); see('value', r.value); see('done', r.done); } catch (e) {
      see('error', e.name || e); } } var g = <<steps>>; ask('next'); <<asks>> <<end>>
  steps: ["(function* () { <<yielding>> <<yielding>> })()"]
  yielding:
    - "see('received', yield 1);"
    - "see('result', yield* <<steps>>);"
    - "try { <<yielding>> } catch (e) { see('caught', e.name || e); <<yielding>> }"
    - "try { <<yielding>> } finally { <<yielding>> }"
    - "for (const v of <<steps>>) { <<yielding>> <<leave>> }"
    - "{ const [v = yield, w] = <<steps>>; }"
    - "return yield 2;"
    - "null.p;"
  asks: ["ask('<<how>>'); ask('<<how>>'); ask('<<how>>'); ask('next');"]
  how: [next, next, throw, return]

  async-generator:
    - >-
      <<timed-start>> function ask(how) { g[how](<<awaited>>).then(r => { see('value', r.value); see('done', r.done); },
      e => { see('error', e.name || e); }); } var g = <<async-steps>>; ask('next'); <<asks>> clock
  await:
    - >-
      <<timed-start>> (async () => { <<awaiting>> <<awaiting>> })().then(v => { see('fulfilled', v); }, e => {
      see('rejected', e.name || e); }); clock
  timed-start:
    - >-
      var log = '', tick = 0, quiet = 0, clock = new Promise(function wait(end) { Promise.resolve().then(function () {
      tick++; if (quiet++ < 8) wait(end); else end(log); }); }); function see(label, v) { quiet = 0;
      log += label + '=' + (Object(v) === v ? typeof v : v) + ';tick of ' + label + '=' + tick + ';'; return v; }
  async-steps: ["(async function* () { <<async-yielding>> <<async-yielding>> })()"]
  async-yielding:
    - "see('received', yield 1);"
    - "yield <<awaited>>;"
    - "see('result', yield* <<async-steps>>);"
    - "try { <<async-yielding>> } catch (e) { see('caught', e.name || e); <<async-yielding>> }"
    - "try { <<async-yielding>> } finally { <<async-yielding>> }"
    - <<awaiting>>
  awaiting:
    - "see('awaited', await <<awaited>>);"
    - "return <<awaited>>;"
    - "try { <<awaiting>> } catch (e) { see('caught', e.name || e); }"
    - "try { <<awaiting>> } finally { <<awaiting>> }"
    - "for await (const v of <<async-steps>>) { <<awaiting>> <<leave>> }"
    - "for await (const v of [<<awaited>>]) { <<awaiting>> <<leave>> }"
  awaited: ["'value'", "Promise.resolve('value')", "({ then(resolve) { resolve('value'); } })", "({ then() { null.p; } })"]
