# The faults that are known in released engines. docs/findings.md is made from this file, by
# `python checks/findings_page.py`, and tests/test_faults.py replays it.
#
# A fault has a `title`, its `clause` in ECMA-262, the `engines` that have it, `cases` that show it, and what the
# first of them `gives` and `should` give; a `note` if it needs one. A case is a source, a case's keys, or the `id`
# of a shipped one; `input` is what the page shows, if not the first source.
# `match` says which failures of a run are this fault. Each rule has the `kind` (or `crash`; `a|b` for several),
# and takes the fault's own cases. To take more it has fields of the `diagnosis` (see harness/judge/diagnoses.py),
# or regular expressions for the `source` with its subject, or for the start of the `case` id. A field is a value, a
# list of values, or `{has: PATTERN}` for an engine's `message` or the parser's `rule`. In `source` a space stands for
# any white space, or none. A rule with a `case` and no `source` holds only for the fault's engines. Of two faults
# that fit, the earlier is meant.
# Keep rules narrow: a regression must not fit one.
#
# An entry with `allowed` (why the specification permits it) or `documented` (what its makers say) is not counted.
# `mended` gives, for each of the fault's engines whose newest build is free of it, that build.
# `test262` is `none`, or the `test` that catches the fault, with the engine that it `fails_on` if it was run there.
# `formerly` has the ids of entries that became part of this one, which users may have stored.

# For each implementation: what was run, the engines that are it, and the one that the test replays it on.
# `partly` says that it has many more faults, so that one which is not listed is no news. Reports put
# its findings after those of other engines.
engines:
  V8: {ran: "node 20.20.2, deno 2.9.8, mini-racer 0.14.1 and Chromium 156, which is the newest; node 26.15.1 on these faults alone", names: [node, deno, d8, v8-embedded, chromium, node-code-cache, esbuild, terser, uglify-js, babel, swc, swc-minify, typescript, rollup, oxc-transform, oxc-minify], replay: node}
  V8 10.2: {ran: "d8 10.2.154.26, for faults that node 20 does not have", names: [d8], replay: d8}
  Recent V8: {ran: "mini-racer 0.14.1 and Chromium 156, for faults that node 20 does not have", names: [v8-embedded, deno, chromium], replay: v8-embedded}
  JavaScriptCore: {ran: "jsc 2.50.6 and bun 1.4.2; bun 1.5.0, which is the newest, on these faults alone. Bun has its own fork, so WebKit may lack a fix", names: [jsc, bun], replay: jsc}
  SpiderMonkey: {ran: "Firefox 153 and pythonmonkey 1.5.1, whose SpiderMonkey 157a1 is the newest", names: [spidermonkey, spidermonkey-embedded, firefox], replay: spidermonkey-embedded}
  SpiderMonkey 102: {ran: the shell of 102.15.1, names: [spidermonkey], replay: spidermonkey}
  QuickJS:
    ran: quickjs-ng 0.17.0.2 (the Python package) and 0.16.2; Bellard's 2025-09-13 only for texts, names and syntax
    names: [quickjs, quickjs-embedded]
    replay: quickjs-embedded
  Boa: {ran: boabem 0.4.0, names: [boa, boa-embedded], replay: boa-embedded}
  engine262: {ran: "0.0.1-d553e7b, on the default corpus only; 0.0.1-feee935 on these faults alone", names: [engine262]}
  Hermes: {ran: "0.12.0, of whose many faults only the placeholder is listed", names: [hermes], replay: hermes, partly: true}
  Duktape: {ran: "2.7.0, likewise", names: [duktape], replay: duktape, partly: true}
  MuJS: {ran: "1.3.2, likewise", names: [mujs], partly: true}
  Rhino: {ran: "1.7.14, of whose many faults none is listed", names: [rhino], partly: true}
  njs: {ran: "0.7.9, with only its main faults listed", names: [njs], replay: njs, partly: true}
  Chromium: {ran: 156.0.8078.149, names: [chromium], replay: chromium}
  Node.js: {ran: 20.20.2; 26.15.1 on these faults alone, names: [node, node-code-cache, esbuild, terser, uglify-js, babel, swc, swc-minify, typescript, rollup, oxc-transform, oxc-minify], replay: node}
  Deno: {ran: 2.9.8, names: [deno], replay: deno}
  Bun: {ran: 1.4.2; 1.5.0 on these faults alone, names: [bun], replay: bun}
  esbuild: {ran: "0.28.2, as its entry sets it up", names: [esbuild], replay: esbuild, partly: true}
  terser: {ran: "5.51.4, as its entry sets it up", names: [terser], replay: terser, partly: true}
  UglifyJS: {ran: "3.19.3, as its entry sets it up", names: [uglify-js], replay: uglify-js, partly: true}
  Babel: {ran: "8.1.9, as its entry sets it up", names: [babel], replay: babel, partly: true}
  swc: {ran: "1.16.31, as its entry sets it up", names: [swc], replay: swc, partly: true}
  swc's minifier: {ran: "1.16.31, as its entry sets it up", names: [swc-minify], replay: swc-minify, partly: true}
  TypeScript: {ran: "7.1.2, as its entry sets it up", names: [typescript], replay: typescript, partly: true}
  rollup: {ran: "4.71.1, as its entry sets it up", names: [rollup], replay: rollup, partly: true}
  Oxc's transformer: {ran: "0.158.0, as its entry sets it up", names: [oxc-transform], replay: oxc-transform, partly: true}
  Oxc's minifier: {ran: "0.157.0, as its entry sets it up", names: [oxc-minify], replay: oxc-minify, partly: true}

faults:
  Text:
    method-named-static:
      title: a method named `static` loses its name from its text
      clause: 15.4.4
      engines: [V8]
      test262: none
      cases: ['(class { static(a) {} }).prototype.static']
      gives: '`(a) {}`'
      should: '`static(a) {}`'
      match: [{kind: slice-start, diagnosis: {direction: late, token: static}, source: '\bstatic\s*\('}]
    async-method-named-async:
      title: an async method named `async` loses the start of its text
      clause: 15.4.5
      engines: [JavaScriptCore]
      test262: none
      cases: ['({ async async(a) {} }).async']
      gives: '`async(a) {}`'
      should: '`async async(a) {}`'
      match: [{kind: slice-start, diagnosis: {direction: late, token: async}, source: '\basync[\s*]+async\s*\('}]
    native-text-from-name:
      title: a native function's text is built from its current `name`
      clause: 20.2.3.5
      engines: [QuickJS, Boa]
      test262: {test: staging/sm/Function/function-toString-builtin.js, fails_on: quickjs-embedded}
      cases:
        - "Object.defineProperty(Math.abs, 'name', { value: 'x' })"
        - (function f(){}).bind()
        - new Proxy(Object.bind(), {})
        - var r = Proxy.revocable(() => 0, {}); r.revoke(); r.proxy
        - "Object.defineProperty(Date, 'name', { get() { throw 1; } })"
      gives: '`function x() {…}`'
      should: '`function abs() {…}`'
      note: A getter there is even run. In QuickJS a bound function gives `function bound f() {…}`, which is no NativeFunction, and a revoked proxy throws.
      match:
        - {kind: native-name, diagnosis: {code: shows-current-name}}
        - {kind: native-syntax, diagnosis: {flaw: bad-name, form: [bound function, proxy]}}
        - {kind: wrong-error, diagnosis: {in_to_string: true, error: TypeError, message: {has: ^revoked proxy}}, source: "Proxy|'name'"}
        - {kind: wrong-error, diagnosis: {in_to_string: true, error: a value that is not an error}, source: Proxy|'name'}
    bound-text-with-odd-name:
      title: a bound function's text has its target's name unquoted
      clause: 20.2.3.5
      engines: [JavaScriptCore]
      test262: none
      cases: ["({ 'a b'() {} })['a b'].bind()"]
      gives: '`function a b() {…}`'
      should: a NativeFunction
      match: [{kind: native-syntax, diagnosis: {flaw: bad-name, form: bound function}}]
    iterator-accessors-unnamed:
      title: accessors of `Iterator.prototype` have the wrong name
      clause: 20.2.3.5
      engines: [JavaScriptCore, QuickJS]
      test262: none
      cases:
        - Object.getOwnPropertyDescriptor(Iterator.prototype, Symbol.toStringTag).get
        - Object.getOwnPropertyDescriptor(Iterator.prototype, 'constructor').get
      gives: no name
      should: '`get [Symbol.toStringTag]`'
      note: In QuickJS it is the accessor of `constructor`.
      match:
        - {kind: native-name|name, case: 'built-in/[gs]et-Iterator\.prototype'}
    class-without-source:
      title: classes and dynamic functions keep no source
      clause: 20.2.3.5
      engines: [Boa]
      cases: ['(class {})', Function()]
      gives: a NativeFunction
      should: the source
      allowed: A host may withhold any function's source, through HostHasSourceTextAvailable.
      match:
        - {kind: size, case: 'long-dynamic-text/|long-text/class/'}
        - {kind: source-hidden, diagnosis: {is_class: true}}
        - {kind: source-hidden, source: 'Function|constructor|\beval\b'}
    arrow-ends-in-literal:
      title: an arrow that ends in a regexp or a template is cut short
      clause: 15.3.4
      engines: [Boa, engine262]
      test262: none
      cases: ['a => /a/g', 'a => `${0}`']
      gives: '`a => /`'
      should: the source
      note: engine262 cuts only a template, at its first backquote.
      match: [{kind: slice-end, diagnosis: {direction: early}, source: '=>(.*`|\s*/[^*/])'}]
    quoted-constructor:
      title: a constructor whose key is quoted is taken for a method
      clause: 15.7.3
      engines: [Boa]
      test262: {test: staging/sm/class/stringConstructor.js, fails_on: boa-embedded}
      cases: ["(class { 'constructor'(a) {} }).prototype.constructor"]
      gives: a method
      should: the class
      match: [{kind: slice-start|length|accepts-invalid, source: '''constructor''\('}]
    symbol-keyed-built-in:
      title: a built-in under a symbol shows no name
      clause: 20.2.3.5
      engines: [engine262]
      mended: {engine262: engine262 0.0.1-feee935}
      test262: {test: staging/sm/Function/function-toString-builtin-name.js}
      cases: ['RegExp.prototype[Symbol.match]']
      gives: no name
      should: '`[Symbol.match]`'
      match: [{kind: native-name, diagnosis: {shows_a_name: false}, source: '\[Symbol\.\w+\]\s*$'}]
    placeholder-text:
      title: the text is a placeholder, neither source nor a NativeFunction
      clause: 20.2.3.5
      engines: [Hermes, Duktape, MuJS]
      test262: {test: built-ins/Function/prototype/toString/function-expression.js, fails_on: hermes}
      cases: ['(function (a) {})']
      gives: '`function (a0) { [bytecode] }` or the like'
      should: the source
      note: Rhino 1.7.14 decompiles instead. `--edition es5` or `es2015` says more about these engines.
      match: [{kind: reprinted, diagnosis: {habit: placeholder}}]
    no-function-to-string:
      title: a function's `toString` is `Object.prototype`'s
      clause: 20.2.3.5
      engines: [njs]
      test262: {test: built-ins/Function/prototype/toString/function-expression.js, fails_on: njs}
      cases: ['(function f(a) {})', Math.abs]
      gives: '`[object Function]`'
      should: the source
      match:
        - {kind: reprinted, diagnosis: {habit: placeholder}, case: '.'}
        - {kind: native-syntax, case: '.'}
        - {kind: wrong-error, diagnosis: {is_about_receiver: true}, case: '.'}

  Name and length:
    element-named-by-index:
      title: a function in an array literal is named after its index
      clause: 8.4.5
      engines: [njs]
      test262: none
      cases: ['[function () {}][0]']
      gives: name `0`
      should: no name
      note: That number literal then is a string everywhere.
      match: [{kind: name}]
    parenthesized-target-names:
      title: a target in parentheses gives a function its name
      clause: 13.15.2, 13.15.5
      engines: [JavaScriptCore, QuickJS, Boa]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: {test: language/expressions/assignment/fn-name-lhs-cover.js, fails_on: jsc}
      cases: ['var n; [(n) = () => 0] = []; n', 'var n; (n) = () => 0', 'var n; (n) ??= () => 0']
      gives: name `n`
      should: no name
      match: [{kind: name, diagnosis: {flaw: not-empty, origin: parenthesized-target}}]
    bound-name-of-computed-key:
      title: binding loses a name that came from a computed key or a field
      clause: 20.2.3.2
      engines: [JavaScriptCore]
      test262: none
      cases: ["({ ['m']() {} }).m.bind()"]
      gives: name `bound `
      should: '`bound m`'
      match:
        - {kind: name, diagnosis: {origin: bind}, source: '\[.*\]\s*\(|class \{ m ='}
        - {kind: size, case: 'long-name/\d+/bound'}
    computed-field-without-name:
      title: a function in a field with a computed key has no `name` at all
      clause: 15.7.10
      engines: [V8 10.2]
      mended: {V8 10.2: node 20.20.2}
      test262: none
      cases: ["(class { static ['n'] = () => 0; }).n"]
      gives: undefined
      should: '`n`'
      match:
        - {kind: class-definition, case: 'two-members/\w+/\w+/[a-z-]*computed/'}
        - {kind: name, diagnosis: {flaw: not-a-string}, source: 'class.*\] ='}
        - {kind: generator|async-generator|await, case: '(async-yield|yield|await)-inside/\w+/class-keys/'}
    for-in-initializer-name:
      title: the initializer of a `for`-`in` variable gets no name
      clause: B.3.5
      engines: [QuickJS]
      test262: {test: staging/sm/Function/function-name-for.js, fails_on: quickjs-embedded}
      cases: [{source: 'for (var n = function () {} in {});', subject: n, expect: {text: "function () {}", name: n}}]
      gives: no name
      should: '`n`'
      match: [{kind: name, diagnosis: {flaw: empty}, source: 'for \(var \w+ =.* in '}]
    parameter-default-name:
      title: a parameter's default gets no name
      clause: 8.6.3
      engines: [Boa]
      test262: {test: staging/sm/Function/function-name-binding.js, fails_on: boa-embedded}
      cases: ['(function (f = () => 0) { return f; })()']
      gives: no name
      should: '`f`'
      match: [{kind: name, diagnosis: {flaw: empty, origin: parameter-default}}]
    rest-pattern-counted:
      title: a rest parameter that is a pattern counts in `length`
      clause: 15.1.5
      engines: [QuickJS]
      test262: none
      cases: ['(...[a]) => 0']
      gives: length 1
      should: '0'
      match: [{kind: length, diagnosis: {origin: rest-pattern}}]

  The function object:
    static-length-moves:
      title: a computed static method `length` that is then defined again moves behind `name`
      clause: 15.7.14
      engines: [V8]
      test262: none
      cases: [{source: 'Object.getOwnPropertyNames(class { static [''length'']() {} static length() {} }).join()', about: own-keys}]
      gives: '`"name,prototype,length"`'
      should: '`"length,name,prototype"`'
      match: [{kind: own-keys, case: own-keys-of-a-class/}]
    iterator-zip-prototype:
      title: '`Iterator.zip` and `zipKeyed` have a `prototype`'
      clause: '18'
      engines: [QuickJS]
      test262: none
      cases: [Iterator.zip]
      gives: an own `prototype`
      should: none
      note: Not in Bellard's.
      match: [{kind: prototype, source: Iterator\.zip}]
    lazy-keys-in-order-of-use:
      title: 'a function''s own keys come in the order in which they were first used, and `prototype` first'
      clause: 10.1.11.1
      engines: [SpiderMonkey 102, SpiderMonkey]
      test262: {test: language/statements/class/definition/fn-length-static-precedence-order.js, fails_on: spidermonkey}
      cases: [{source: 'Object.getOwnPropertyNames(function () { ''use strict''; }).join()', about: own-keys}]
      gives: '`"prototype,length,name"`'
      should: '`"length,name,prototype"`'
      match: [{kind: own-keys, case: 'own-keys(-of-a-class|-of-a-built-in)?/'}]
    arguments-keys-in-order-of-use:
      title: an arguments object lists `length` and `callee` after keys that were added later
      clause: 10.4.4
      engines: [SpiderMonkey 102, SpiderMonkey, JavaScriptCore]
      test262: none
      cases: [{source: '(function () { arguments.x = 0; arguments.length = 0; return Object.getOwnPropertyNames(arguments).join(); })()', about: own-keys}]
      gives: '`"x,length,callee"`'
      should: '`"length,callee,x"`'
      match: [{kind: own-keys, case: arguments-keys/}]
    remade-key-keeps-its-place:
      title: '`length` or `name` that is deleted and defined again keeps its old place'
      clause: 10.1.11.1
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: 'var f = () => {}; delete f.length; Object.defineProperty(f, ''length'', { value: 0 }); Object.getOwnPropertyNames(f).join()', about: own-keys}]
      gives: '`"length,name"`'
      should: '`"name,length"`'
      match: [{kind: own-keys, case: own-keys/.*/(length-made-again|name-made-again|orphaned)}]
    generator-prototype-read-early:
      title: a generator's `prototype` is read before its parameters are bound
      clause: 15.5.2
      engines: [V8]
      mended: {V8: node 26.15.1}
      test262: {test: language/statements/generators/generator-created-after-decl-inst.js, fails_on: node}
      cases: [{source: 'function* g(a = g.prototype = {}) {} Object.getPrototypeOf(g()) === g.prototype', about: inheritance}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: inheritance, case: generator-inherits/}]
    index-remade-out-of-order:
      title: an element of a mapped arguments object that is deleted and made again is listed after higher ones
      clause: 10.1.11.1
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: '(function (a) { delete arguments[0]; arguments[0] = 0; return Object.getOwnPropertyNames(arguments).join(); })(1, 2)', about: own-keys}]
      gives: '`"1,0,length,callee"`'
      should: '`"0,1,length,callee"`'
      match: [{kind: own-keys}]
    bound-prototype:
      title: 'a bound function does not take its target''s [[Prototype]]'
      clause: 10.4.1.3
      engines: [QuickJS]
      test262: {test: staging/sm/class/boundFunctionSubclassing.js, fails_on: quickjs-embedded}
      cases:
        - Function.prototype.bind().bind()
        - {source: 'Object.getPrototypeOf((function* () {}).bind()) === Function.prototype', about: inheritance}
      gives: a function
      should: 'TypeError, as `Object.prototype` has no `bind`'
      match:
        - {kind: inheritance|invocation, case: 'bound-inherits/|proxy-trap/\w+/bind/'}
        - {kind: wrong-error, diagnosis: {wanted: TypeError, error: ''}, source: 'Function\.prototype\)?\.bind\(\)\.bind'}
        - {kind: attributes|inheritance|own-keys, case: '[a-z-]*/bound-generator/'}

    sealed-generator-is-frozen:
      title: '`Object.isFrozen` takes a sealed function for frozen, though its `prototype` is writable'
      clause: 7.3.16
      engines: [V8]
      mended: {V8: Chromium 156}
      test262: none
      cases:
        - source: 'Object.isFrozen(Object.seal(function* () {}))'
          about: attributes
      gives: '`true`'
      should: '`false`'
      match: [{kind: attributes, case: 'attributes-obeyed/[\w-]+/sealed/'}]
    bound-parent-read-late:
      title: "`bind` reads its target's [[Prototype]] after `length`"
      clause: 20.2.3.2
      engines: [JavaScriptCore]
      test262: none
      cases:
        - source: "var f = Object.defineProperty(function () {}, 'length', { get() { Object.setPrototypeOf(f, null); } }); Object.getPrototypeOf(f.bind()) === null"
          about: inheritance
      gives: '`true`'
      should: '`false`'
      match:
        - {kind: inheritance, case: 'bound-inherits/[\w-]+/replaced-by-a-getter/'}
        - {kind: invocation, case: 'proxy-trap/\w+/bind/'}
    bound-length-clamped:
      title: a bound function's `length` stops at 2 to the power of 63
      clause: 20.2.3.2
      engines: [Boa]
      test262: none
      cases:
        - source: "Object.defineProperty(function () {}, 'length', { value: 1e20 }).bind().length"
          about: bound
      gives: '`9223372036854776000`'
      should: '`100000000000000000000`'
      match: [{kind: bound, case: 'bind-reads/[\w-]+/length-is-past-53-bits/'}]
    generator-constructor-parent:
      title: the two constructors of generator functions do not inherit from `Function`
      clause: 27.3.2
      engines: [Boa]
      test262: {test: staging/sm/generators/runtime.js, fails_on: boa-embedded}
      cases:
        - source: 'Object.getPrototypeOf((function* () {}).constructor) === Function'
          about: inheritance
      gives: '`false`'
      should: '`true`'
      match: [{kind: inheritance, case: 'function-intrinsic-inherits/[\w-]*generator/constructor/'}]
    async-constructor-writable:
      title: "`constructor` of an async function's prototype is writable"
      clause: 27.7.3.1
      engines: [Boa]
      test262: none
      cases:
        - source: "Object.getOwnPropertyDescriptor(Object.getPrototypeOf(async function () {}), 'constructor').writable"
          about: attributes
      gives: '`true`'
      should: '`false`'
      match: [{kind: attributes, case: 'function-intrinsic/async/prototype-constructor/'}]
    dynamic-prototype-read-first:
      title: the function constructors read `new.target.prototype` before they convert their arguments
      clause: 20.2.1.1.1
      engines: [Boa]
      test262: {test: staging/sm/Function/create-function-parse-before-getprototype.js, fails_on: boa-embedded}
      cases:
        - source: "var log = ''; Reflect.construct(Function, [{ toString: () => (log += 'text ', '') }], Object.defineProperty(function () {}.bind(), 'prototype', { get() { log += 'prototype '; } })); log"
          about: inheritance
      gives: '`"prototype text "`'
      should: '`"text prototype "`'
      match: [{kind: inheritance, case: 'dynamic-new-target/'}]
  Calls and evaluation:
    eval-with-spread-is-indirect:
      title: '`eval(...list)` is not a direct eval'
      clause: 13.3.6.1
      engines: [V8]
      mended: {V8: node 26.15.1}
      test262: {test: language/expressions/call/eval-spread.js, fails_on: node}
      cases: [{source: '(function () { var v = 1; return eval(...[''typeof v'']); })()', about: this}]
      gives: '`"undefined"`'
      should: '`"number"`'
      match:
        - {kind: this, case: 'lexical[a-z-]*/.*/eval-with-a-spread/'}
        - {kind: invocation, case: 'eval-shadowed/real/spread/'}
    super-base-after-value:
      title: the parent for `super.p = value` is found after the value is evaluated
      clause: 13.3.7.3
      engines: [V8]
      test262: {test: staging/sm/class/superPropOrdering.js, fails_on: node}
      cases: [{source: 'var o = { __proto__: { set p(v) { this.q = 1; } }, m() { super.p = Object.setPrototypeOf(o, {}); } }; o.m(); ''q'' in o', about: home-object}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: home-object, case: home-object/.*/parent-replaced-by-the-value}]
    name-resolved-after-value:
      title: an assignment resolves its name after its value
      clause: 13.15.2
      engines: [V8, QuickJS, Boa]
      test262: {test: language/expressions/assignment/S11.13.1_A6_T1.js, fails_on: node}
      cases: ['(function (p) { (() => { p = (eval("var p"), function assigned() {}); })(); return p; })(function given() {})']
      gives: '`given`'
      should: '`assigned`'
      match: [{kind: slice-start}]
    key-converted-twice:
      title: a compound assignment converts its key twice
      clause: 6.2.5.5
      engines: [V8]
      test262: {test: language/expressions/compound-assignment/S11.13.2_A7.1_T4.js, fails_on: node}
      cases: ['var n = 0, o = { k: 0 }; o[{ toString() { n += 1; return "k"; } }] += 1; [0, function once() {}, function twice() {}][n]']
      gives: '`twice`'
      should: '`once`'
      match: [{kind: slice-start}]
    literal-key-converted-late:
      title: an object literal converts a key after evaluating its value
      clause: 13.2.5.5
      engines: [JavaScriptCore, QuickJS]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: {test: language/expressions/object/computed-property-name-topropertykey-before-value-evaluation.js, fails_on: jsc}
      cases: ['var key = "p"; ({ q() {}, [{ toString() { return key; } }]: (key = "q", () => 0) }).q']
      gives: the arrow
      should: the method
      match: [{kind: slice-start}]
    assigned-key-converted-early:
      title: an assignment converts its key before evaluating its value
      clause: 6.2.5.6
      engines: [QuickJS]
      test262: {test: language/expressions/assignment/target-member-computed-reference.js, fails_on: quickjs-embedded}
      cases: ['var key = "p", o = { p() {} }; o[{ toString() { return key; } }] = (key = "q", () => 0); o.p']
      gives: the arrow
      should: the method
      match: [{kind: slice-start}]
    pattern-key-converted-late:
      title: an assignment pattern converts a key after evaluating its target
      clause: 13.15.5.3
      engines: [SpiderMonkey 102]
      mended: {SpiderMonkey 102: Firefox 153}
      test262: {test: language/expressions/assignment/destructuring/keyed-destructuring-property-reference-target-evaluation-order.js, fails_on: spidermonkey}
      cases: ['var last; ({ [{ toString() { last = function key() {}; return "k"; } }]: (last = function target() {}, {}).p } = {}); last']
      gives: '`key`'
      should: '`target`'
      match: [{kind: slice-start}]
    new-target-in-field:
      title: '`new.target` in a field throws, in eval code only'
      clause: 15.7.10
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases: ['class K { p = new.target } K']
      gives: ReferenceError
      should: a class
      match: [{kind: wrong-error, diagnosis: {message: {has: PrivateSymbol.newTarget}}}]
    parenthesized-chain-as-tag:
      title: a parenthesized optional chain as a template's tag loses its `this`
      clause: 13.3.6.2
      engines: [JavaScriptCore, Boa]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases: [{source: 'var o = { m() { return this === o; } }; (o?.m)``', about: this}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: this, case: this-of-a-reference/parenthesized-chain-template}]
    private-chain-loses-this:
      title: a call of a parenthesized optional chain that ends in a private name loses its `this`
      clause: 13.3.6.2
      engines: [QuickJS]
      test262: none
      cases: [{source: '(class K { static #m() { return this === K; } static p = (this?.#m)(); }).p', about: this}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: this, case: this-of-a-reference/private-chain}]
    reference-loses-this:
      title: a parenthesized or `super` tag loses its `this`
      clause: 13.3.6.2
      engines: [Boa]
      test262: none
      cases: [{source: 'var o = { m() { return this === o; } }; (o.m)``', about: this}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: this, case: this-of-a-reference/}]
    nested-arrow-in-parameters-loses-this:
      title: an arrow within an arrow in a parameter's default has no `this`
      clause: 10.2.1.2
      engines: [Boa]
      test262: none
      cases: [{source: '(function (a = () => () => this.p) { return a()(); }).call({ p: 1 })', about: this}]
      gives: '`undefined`'
      should: '`1`'
      match: [{kind: this, case: lexical/.*/nested-arrow/}]
    super-base-before-key:
      title: 'the parent for `super[key]` is found before the key is evaluated'
      clause: 13.3.7.1
      engines: [JavaScriptCore, QuickJS, Boa]
      test262: {test: staging/sm/class/superPropOrdering.js, fails_on: jsc}
      cases: [{source: 'var o = { __proto__: { p: ''old'' }, m() { return super[Object.setPrototypeOf(o, { p: ''new'' }), ''p'']; } }; o.m()', about: home-object}]
      gives: '`"old"`'
      should: '`"new"`'
      match: [{kind: home-object, case: home-object/.*/parent-replaced-by-the-key}]
    super-base-after-conversion:
      title: 'the parent for `super[key]` is found after the key is converted'
      clause: 13.3.7.3
      engines: [V8]
      mended: {V8: node 26.15.1}
      test262: {test: language/expressions/super/prop-expr-getsuperbase-before-topropertykey-getvalue.js, fails_on: node}
      cases: [{source: 'var o = { __proto__: { p: ''old'' }, m() { return super[{ toString() { Object.setPrototypeOf(o, { p: ''new'' }); return ''p''; } }]; } }; o.m()', about: home-object}]
      gives: '`"new"`'
      should: '`"old"`'
      match: [{kind: home-object, case: home-object/.*/parent-replaced-by-conversion}]
    for-in-body-is-no-tail-position:
      title: a call in tail position in a for-in loop keeps its frame
      clause: 15.10.2
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: '(function f(n) { ''use strict''; if (!n) return ''done''; for (var k in { p: 0 }) return f(n - 1); })(2e5)', about: tail-call}]
      gives: RangeError
      should: '`"done"`'
      match: [{kind: tail-call, case: 'tail-position/for-(const-)?in/'}]
    call-named-eval-is-no-tail-call:
      title: a tail call of a function that is only named `eval` keeps its frame
      clause: 13.3.6.1
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: {test: language/expressions/call/tco-non-eval-function.js, fails_on: jsc}
      cases: [{source: '(function () { var eval = function (n) { ''use strict''; return n ? eval(n - 1) : ''done''; }; return eval(2e5); })()', about: tail-call}]
      gives: RangeError
      should: '`"done"`'
      match: [{kind: tail-call, case: tail-call-named-eval}]

    apply-reads-list-first:
      title: '`apply` reads its list before it checks that its receiver is callable'
      clause: 20.2.3.1
      engines: [JavaScriptCore]
      test262: none
      cases:
        - source: 'Function.prototype.apply.call({}, null, { get length() { throw new RangeError(); } })'
          about: invocation
      gives: a RangeError
      should: a TypeError
      match: [{kind: invocation, case: 'invoked/[\w-]+/apply-checks-first/'}]
    construct-reads-list-first:
      title: '`Reflect.construct` reads its list before it checks that its target is a constructor'
      clause: 28.1.2
      engines: [QuickJS]
      test262: none
      cases:
        - source: 'Reflect.construct(() => {}, { get length() { throw new RangeError(); } })'
          about: invocation
      gives: a RangeError
      should: a TypeError
      match: [{kind: invocation, case: 'applied-list/(arrow|async-method|generator)/[\w-]+/construct/'}]
    list-length-wraps:
      title: the `length` of a list of arguments is taken modulo 2 to the power of 32
      clause: 7.3.19
      engines: [QuickJS]
      test262: {test: staging/sm/Reflect/argumentsList.js, fails_on: quickjs-embedded}
      cases:
        - source: '(function () { return arguments.length; }).apply(null, { length: -4294967295 })'
          about: invocation
      gives: '`1`'
      should: '`0`'
      match: [{kind: invocation, case: 'applied-list/[\w-]+/length-is-negative/'}]
    spread-closes-a-failed-iterator:
      title: a spread argument closes an iterator whose own `next` failed
      clause: 13.3.8.1
      engines: [QuickJS]
      test262: none
      cases:
        - source: 'var closed = false; try { Object(...{ [Symbol.iterator]: () => ({ next() { throw 0; }, return() { closed = true; } }) }); } catch (e) {} closed'
          about: invocation
      gives: '`true`'
      should: '`false`'
      match: [{kind: invocation, case: 'spread-argument/\w+/(next|value)-throws/'}]
    eval-in-with-loses-this:
      title: a function named `eval` that `with` finds is called without its object
      clause: 13.3.6.1
      engines: [QuickJS]
      test262: none
      cases:
        - source: "with ({ eval() { 'use strict'; return typeof this; } }) eval()"
          about: invocation
      gives: '`"undefined"`'
      should: '`"object"`'
      match: [{kind: invocation, case: 'eval-shadowed/other/with/'}]
    new-new-calls:
      title: '`new new F()()` calls where it should construct'
      clause: 13.3.5
      engines: [QuickJS]
      test262: none
      cases:
        - source: "var log = ''; function F() { log += !!new.target + ' '; return F; } new new F()(); log"
          about: construct
      gives: '`"true false true "`'
      should: '`"true true "`'
      match: [{kind: construct, case: 'new-binds-tighter/twice/'}]
    instanceof-reads-prototype-first:
      title: '`Symbol.hasInstance` reads `prototype` though its argument is a primitive'
      clause: 7.3.21
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.4.2}
      test262: none
      cases:
        - source: "Object.defineProperty(() => {}, 'prototype', { get() { throw new RangeError(); } })[Symbol.hasInstance](1)"
          about: instanceof
      gives: a RangeError
      should: '`false`'
      match: [{kind: instanceof, case: 'instance-of/prototype-\w+/primitive/'}]
    instanceof-heir-throws:
      title: '`instanceof` throws for an object that only inherits from a function'
      clause: 7.3.21
      engines: [JavaScriptCore]
      test262: none
      cases:
        - source: '({}) instanceof Object.create(function () {})'
          about: instanceof
      gives: a TypeError
      should: '`false`'
      match: [{kind: instanceof, case: 'instance-of/heir-of-a-function/'}]
    cancelled-return-wins:
      title: a `return` that `finally` cancels replaces the value of an earlier one
      clause: 14.15.3
      engines: [Boa]
      test262: {test: staging/sm/Function/return-finally.js, fails_on: boa-embedded}
      cases:
        - source: '(function () { try { return 1; } finally { out: try { return 2; } finally { break out; } } })()'
          about: value
      gives: '`2`'
      should: '`1`'
      match: [{kind: value, case: 'returned/\w+/kept-past-an-inner-return/'}]
    pattern-steps-past-the-end:
      title: an array pattern goes on calling `next` after the iterator is done
      clause: 8.6.3
      engines: [Boa]
      test262: {test: staging/sm/expressions/destructuring-array-done.js, fails_on: boa-embedded}
      cases:
        - source: 'var n = 0; (function ([a, b]) {})({ [Symbol.iterator]: () => ({ next: () => ({ done: ++n }) }) }); n'
          about: parameters
      gives: '`2`'
      should: '`1`'
      match: [{kind: parameters, case: 'parameter-bound/[\w-]+/[\w-]*exhausted/'}]
    super-increment-gives-new-value:
      title: '`super[key]--` gives the new value'
      clause: 13.4.3.1
      engines: [Boa]
      test262: none
      cases:
        - source: "({ __proto__: { n: 1 }, m() { return super['n']--; } }).m()"
          about: home-object
      gives: '`0`'
      should: '`1`'
      match: [{kind: home-object, case: 'home-object/\w+/\w+/computed-increment/'}]
    short-chain-is-callable:
      title: a call of a parenthesized optional chain that is cut short throws nothing
      clause: 13.3.6.2
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases:
        - source: "(null?.m)(); 'went on'"
          about: this
      gives: '`"went on"`'
      should: a TypeError
      match: [{kind: this, case: 'this-of-a-reference/parenthesized-chain-cut-short/'}]
    rest-keeps-nested-keys:
      title: an object pattern's rest keeps the keys that nested patterns took
      clause: 14.3.3.1
      engines: [Boa]
      test262: none
      cases:
        - source: '(function ({ p: [a], ...b }) { return Object.keys(b).length; })({ p: [] })'
          about: parameters
      gives: '`1`'
      should: '`0`'
      match: [{kind: parameters|rejects-valid, case: 'parameter-bound/[\w-]+/object-rest-after-a-pattern/'}]
    labelled-break-leaves-loop-open:
      title: a `break` to an outer label does not close the iterator of a `for`-`of` loop
      clause: 14.7.5.7
      engines: [Boa]
      test262: none
      cases:
        - source: 'var closed = false; out: for (;;) for (var v of { [Symbol.iterator]: () => ({ next: () => ({}), return: () => ({ done: closed = true }) }) }) break out; closed'
          about: value
      gives: '`false`'
      should: '`true`'
      match: [{kind: value, case: 'jump-through-two/.*for-of/.*break/'}]
    error-in-for-in-leaves-loop-open:
      title: an error inside `for`-`in` does not close the iterator of the `for`-`of` loop around it
      clause: 14.7.5.7
      engines: [Boa]
      test262: none
      cases:
        - source: 'var closed = false; try { for (var v of { [Symbol.iterator]: () => ({ next: () => ({}), return: () => ({ done: closed = true }) }) }) for (var k in { p: 0 }) throw 0; } catch (e) {} closed'
          about: value
      gives: '`false`'
      should: '`true`'
      match: [{kind: value|generator, case: '(jump-through|generator-leaves)-two/\w+/for-of/for-in/(\w+/)?throw/'}]
    directive-before-some-tokens:
      title: '"use strict" without a semicolon is missed before `{`, `!`, `~` or `void`'
      clause: 11.2.1
      engines: [QuickJS]
      test262: none
      cases:
        - source: "(function () { 'use strict'\nvoid 0; return typeof this; })()"
          about: this
      gives: '`"object"`'
      should: '`"undefined"`'
      match: [{kind: this, case: 'token-after-a-directive/[\w-]+/(block|not|tilde|void)$'}]
  Scopes and `arguments`:
    mapped-parameter-deletable:
      title: '`delete` of a parameter gives true in a function that uses `arguments`'
      clause: 9.1.1.1.7
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: '(function (a) { arguments; return delete a; })(1)', about: scope}]
      gives: '`true`'
      should: '`false`'
      match: [{kind: scope, case: parameter-deleted/}]
    pattern-parameter-has-no-dead-zone:
      title: a closure in a pattern's default reads that parameter before it is initialised
      clause: 10.2.11
      engines: [SpiderMonkey]
      test262: none
      cases: [{source: 'try { (function ([b = (() => b)()] = []) {})(); ''nothing'' } catch (e) { e.name }', about: scope}]
      gives: '`"nothing"`'
      should: '`"ReferenceError"`'
      note: Not in SpiderMonkey 102.
      match: [{kind: scope, case: scope-of-parameters/.*/closure-too-early}]
    arguments-parameter-has-no-dead-zone:
      title: 'a parameter named `arguments` in a pattern, or beside a function of that name, can be read before it is initialised'
      clause: 10.2.11
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: 'try { (function ([arguments = (() => arguments)()] = []) {})(); ''nothing'' } catch (e) { e.name }', about: scope}]
      gives: '`"nothing"`'
      should: '`"ReferenceError"`'
      match: [{kind: scope, case: scope-of-parameters/.*/arguments/closure-too-early}]
    own-name-hides-parameter:
      title: 'with eval in the body, a function expression''s own name hides a parameter of that name'
      clause: 15.2.5
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function a(a) { eval(''''); return typeof a; })(1)', about: own-name}]
      gives: '`"function"`'
      should: '`"number"`'
      match: [{kind: own-name, case: own-name/.*/parameter-beside-eval}]
    dynamic-function-binds-anonymous:
      title: a function from the `Function` constructor binds the name `anonymous`
      clause: 20.2.1.1.1
      engines: [QuickJS]
      test262: {test: staging/sm/Function/constructor-binding.js, fails_on: quickjs-embedded}
      cases: [{source: var anonymous = 1; typeof Function('return anonymous')(), about: own-name}]
      gives: '`"function"`'
      should: '`"number"`'
      match:
        - {kind: own-name, case: no-own-name/}
        - {kind: scope, case: 'dynamic-function-runs/[\w-]+/own-name/'}
    labelled-function-not-hoisted:
      title: a labelled function declaration is not initialised at the start of its function
      clause: 10.2.11
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: {test: staging/sm/lexical-environment/block-scoped-functions-annex-b-label.js, fails_on: jsc}
      cases: [{source: '(function () { return typeof f; l: function f() {} })()', about: scope}]
      gives: '`"undefined"`'
      should: '`"function"`'
      match: [{kind: scope, case: scope-of-a-function/.*/labelled}]
    nested-block-function-hoisted:
      title: a function in a block is hoisted past another of its name in an outer block
      clause: 10.2.11
      engines: [V8, SpiderMonkey 102, SpiderMonkey, Boa]
      test262: {test: annexB/language/function-code/block-decl-nested-blocks-with-fun-decl.js, fails_on: node}
      cases: [{source: '(function () { { function f() {} { function f(a) {} } } return f.length; })()', about: scope}]
      gives: '`1`'
      should: '`0`'
      match: [{kind: scope, case: scope-of-a-function/.*/nested-blocks}]
    generator-eval-has-no-arguments:
      title: eval code in a generator or an async function cannot see `arguments`
      clause: 10.2.11
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases: [{source: '(function* () { return eval(''arguments[0]''); })(1).next().value', about: this}]
      gives: ReferenceError
      should: '`1`'
      match:
        - {kind: this, case: lexical-arguments/(generator|async-method)}
        - {kind: this, case: 'after-resuming/[\w-]+/\w+/eval/'}
    eval-has-no-arguments:
      title: eval code cannot see `arguments` unless its function names it too
      clause: 10.2.11
      engines: [Boa]
      test262: {test: staging/sm/Function/strict-arguments.js, fails_on: boa-embedded}
      cases: [{source: '(function () { return eval(''arguments[0]''); })(1)', about: this}]
      gives: ReferenceError
      should: '`1`'
      match:
        - {kind: crash|this, case: lexical-arguments/}
        - {kind: size, case: 'many-parameters/arrow/\d+/mapped/'}
    parameter-arrow-eval-has-no-arguments:
      title: eval code in an arrow in a parameter's default cannot see `arguments`
      clause: 10.2.11
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function (a, b = (() => eval(''arguments[0]''))()) { return b; })(1)', about: this}]
      gives: ReferenceError
      should: '`1`'
      match: [{kind: this, case: lexical-arguments/}]
    arguments-in-field-arrow-eval:
      title: eval code in an arrow in a field may use `arguments`
      clause: 19.2.1.1
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.4.2}
      test262: {test: language/statements/class/elements/arrow-body-direct-eval-err-contains-arguments.js, fails_on: jsc}
      cases: [{source: 'try { (function () { return new (class { f = (() => eval(''arguments[0]''))(); })().f; })(1) } catch (e) { e.name }', about: this}]
      gives: '`1`'
      should: '`"SyntaxError"`'
      match:
        - {kind: this, case: 'lexical-arguments/(static-)?field'}
        - {kind: arguments, case: 'arguments-in-eval/arguments/in-an-arrow/'}
    logical-assignment-changes-own-name:
      title: '`&&=` assigns to a function expression''s own name'
      clause: 15.2.5
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.4.2}
      test262: {test: staging/sm/expressions/short-circuit-compound-assignment-const.js, fails_on: jsc}
      cases: [{source: '(function g() { g &&= 1; return typeof g; })()', about: own-name}]
      gives: '`"number"`'
      should: '`"function"`'
      match:
        - {kind: own-name, case: own-name/function/logical}
        - {kind: scope, case: 'assigned-through-a-scope/own-name/same/(logical|loop)/'}
    own-name-blocks-parameter-eval:
      title: eval in a parameter's default cannot declare the function expression's own name
      clause: 19.2.1.3
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases: [{source: '(function g(a = eval(''var g = 1'')) { return g; })()', about: own-name}]
      gives: SyntaxError
      should: '`1`'
      match: [{kind: own-name|rejects-valid, case: own-name/.*/eval-var-in-a-default}]
    own-name-hides-eval-var:
      title: a function expression's own name hides a `var` that its eval declares
      clause: 15.2.5
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function g() { eval(''var g = 1''); return typeof g; })()', about: own-name}]
      gives: '`"function"`'
      should: '`"number"`'
      match: [{kind: own-name, case: own-name/.*/eval-(var|function)}]
    own-name-assigned-silently:
      title: strict code assigns to a function expression's own name without a TypeError
      clause: 15.2.5
      engines: [QuickJS, Boa]
      test262: none
      cases: [{source: 'try { (function g() { (function () { ''use strict''; g = 1; })(); })() } catch (e) { e.name }', about: own-name}]
      gives: '`undefined`'
      should: '`"TypeError"`'
      match:
        - {kind: own-name, case: 'own-name/(?!.*block-function)'}
        - {kind: scope|closure, case: 'assigned-through-a-scope/[a-z]+-name/strict-closure/|captured-through-two/[\w-]+/[\w-]+/own-name/'}
    strict-block-function-hides-outer-name:
      title: in strict code a function in a block makes its name unusable outside the block
      clause: 14.2.3
      engines: [Boa]
      test262: none
      cases: [{source: '(function () { ''use strict''; var a = 1; return (function () { var b = a; { function a() {} } return b; })(); })()', about: scope}]
      gives: ReferenceError
      should: '`1`'
      match:
        - {kind: scope, case: 'declared-in-a-block/function/[\w-]+/function/strict'}
        - {kind: own-name|scope, case: own-name/.*/block-function/strict}
        - {kind: own-name|scope, case: scope-in-strict-code/.*/unreached-block-function}
    super-constructor-after-arguments:
      title: '`super()` finds the parent after it has evaluated the arguments'
      clause: 13.3.7.1
      engines: [V8]
      test262: {test: staging/sm/class/superCallOrder.js, fails_on: node}
      cases: [{source: 'class F extends Object { constructor() { super(Object.setPrototypeOf(F, function () { this.p = 1; })); } } ''p'' in new F()', about: construct}]
      gives: '`true`'
      should: '`false`'
      match: [{kind: construct, case: super-call/.*/parent-replaced-by-an-argument}]
    eval-var-arguments-in-parameters:
      title: eval in a parameter's default may declare `arguments`
      clause: 19.2.1.3
      engines: [V8]
      test262: {test: language/eval-code/direct/func-decl-no-pre-existing-arguments-bindings-are-present-declare-arguments.js, fails_on: node}
      cases: [{source: 'try { (function (a = eval(''var arguments'')) {})(); ''nothing'' } catch (e) { e.name }', about: scope}]
      gives: '`"nothing"`'
      should: '`"SyntaxError"`'
      match: [{kind: scope, case: scope-of-parameters/(function|generator)/arguments/eval-}]
    eval-var-hides-pattern-parameter:
      title: a `var` in direct eval hides a pattern or rest parameter
      clause: 10.2.11
      engines: [V8]
      test262: none
      cases:
        - '(function ({ p }) { eval("var p"); return p; })({ p() {} })'
        - '((...rest) => { eval("var rest"); return rest[0]; })(function first() {})'
        - {source: '(function (...a) { eval(''var arguments''); return typeof arguments; })()', about: scope}
      gives: undefined
      should: the method
      match:
        - {kind: wrong-error}
        - {kind: scope, case: scope-of-a-name/.*/(pattern|rest|other-rest)/eval-var/}
    parameter-eval-var-leaks:
      title: a `var` that eval declares in a parameter's default lands in the enclosing function
      clause: 19.2.1.3
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: {test: language/eval-code/direct/arrow-fn-no-pre-existing-arguments-bindings-are-present-arrow-func-declare-arguments-assign.js, fails_on: jsc}
      cases: [{source: '(function () { var v = ''outer''; (function (a = eval(''var v = 1'')) {})(); return v; })()', about: scope}]
      gives: '`1`'
      should: '`"outer"`'
      match: [{kind: scope, case: scope-of-parameters/.*/eval-(var|var-after-a-closure|var-in-a-key|function)/}]
    generator-var-arguments:
      title: '`var arguments` in a generator starts as undefined'
      clause: 10.2.11
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases: [{source: '(function* () { var arguments; return typeof arguments; })().next().value', about: scope}]
      gives: '`"undefined"`'
      should: '`"object"`'
      match: [{kind: scope, case: 'scope-[a-z-]*/(async-function|async-generator|generator)/arguments/(none|default|other-|closure-only|closure-from|assigned|read-in)[^/]*/(var|eval-var/|own-var|unreached)'}]
    let-arguments-has-no-dead-zone:
      title: 'before `let arguments` is reached, the name gives the arguments object'
      clause: 10.2.11
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: 'try { (function () { var t = typeof arguments; let arguments; return t; })() } catch (e) { e.name }', about: scope}]
      gives: '`"object"`'
      should: '`"ReferenceError"`'
      match:
        - {kind: scope, case: 'scope-[a-z-]*/[^/]*/arguments/none/([a-z-]*-under-)?let/'}
        - {kind: scope, case: scope-of-parameters/.*/arguments/eval-too-early}
    body-var-shares-parameter:
      title: a `var` in the body is the very parameter that a closure among the parameters sees
      clause: 10.2.11
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: '(function* (a, f = () => a) { var a = 2; return f(); })(1).next().value', about: scope}]
      gives: '`2`'
      should: '`1`'
      match:
        - {kind: scope, case: 'scope-(of-a-name|with-a-block|in-strict-code)/.*/(closure-[a-z-]*|assigned-in-a-default)/(var|block-function-and-var)'}
        - {kind: closure, case: 'default-captures-a-parameter/.*/beside-a-var/'}
    function-declaration-unmaps-parameter:
      title: a parameter that a function declaration replaces is no longer tied to `arguments`
      clause: 10.2.11
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: '(function (a) { function a() {} return typeof arguments[0]; })(1)', about: arguments}]
      gives: '`"number"`'
      should: '`"function"`'
      match:
        - {kind: arguments, case: arguments/.*/declared-as-a-function/}
        - {kind: arguments, case: 'arguments-enumerated/declared-as-a-function/'}
    closure-sees-copy-of-parameter:
      title: a closure among the parameters does not see an assignment that the body makes
      clause: 10.2.11
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function (a, f = () => a) { a = 2; return f(); })(1)', about: scope}]
      gives: '`1`'
      should: '`2`'
      match:
        - {kind: scope, case: scope-(of-a-name|with-a-block|in-strict-code)/.*/closure-(after|before|in-a-key)/(nothing|unreached|block-|eval-var/)}
        - {kind: scope, case: scope-(of-a-name|with-a-block|in-strict-code)/.*/closure-from-eval/(nothing|unreached|block-)}
        - {kind: scope, case: scope-in-strict-code/.*/closure-}
    eval-revives-arguments:
      title: 'with eval in the body, `arguments` is the arguments object, whatever else has that name'
      clause: 10.2.11
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function (arguments) { eval(''''); return typeof arguments; })(1)', about: scope}]
      gives: '`"object"`'
      should: '`"number"`'
      match: [{kind: scope, case: 'scope-[a-z-]*/[^/]*/arguments/[^/]*/(eval-|(var|function)-deleted)'}]
    var-arguments-shared-with-parameters:
      title: '`var arguments` in the body is the one that a closure among the parameters sees'
      clause: 10.2.11
      engines: [QuickJS]
      test262: {test: staging/sm/Function/arguments-parameter-shadowing.js, fails_on: quickjs-embedded}
      cases: [{source: '(function (f = () => arguments) { var arguments = 1; return typeof f(); })()', about: scope}]
      gives: '`"number"`'
      should: '`"object"`'
      match: [{kind: scope, case: 'scope-of-a-name/[^/]*/arguments/(closure-only|assigned-in-a-default)/'}]
    block-function-over-pattern-parameter:
      title: a function in a block is hoisted over a parameter in a pattern
      clause: 10.2.11
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function ({ a }) { { function a() {} } return typeof a; })({ a: 1 })', about: scope}]
      gives: '`"function"`'
      should: '`"number"`'
      match:
        - {kind: scope, case: scope-with-a-block/.*/(pattern|closure-in-a-key)/}
        - {kind: scope, case: 'declaration-over-a-parameter/[\w-]+/pattern/middle/block-function/'}
    eval-block-function-throws:
      title: a function in a block in eval code throws a SyntaxError where it only may not be hoisted
      clause: 19.2.1.3
      engines: [QuickJS]
      test262: {test: staging/sm/lexical-environment/block-scoped-functions-annex-b-eval.js}
      cases: [{source: '(function () { let f = 1; eval(''{ function f() {} }''); return f; })()', about: scope}]
      gives: SyntaxError
      should: '`1`'
      match:
        - {kind: scope|rejects-valid, case: scope-of-eval/.*/block-function-under}
        - {kind: scope, case: scope-of-parameters/.*/eval-block-function-and-parameter}
    eval-block-function-passes-let:
      title: a function in a block in eval code is hoisted past a `let` of its name
      clause: 19.2.1.3
      engines: [Boa]
      test262: none
      cases: [{source: '(function (f) { return (function () { { let f; eval(''{ function f() {} }''); } return typeof f; })(); })(1)', about: scope}]
      gives: '`"function"`'
      should: '`"number"`'
      match: [{kind: scope, case: scope-of-eval/.*/block-function-under}]
    eval-var-under-catch:
      title: eval cannot declare a `var` past a catch clause's parameter
      clause: B.3.4
      engines: [QuickJS, Boa]
      test262: {test: annexB/language/eval-code/direct/var-env-lower-lex-catch-non-strict.js, fails_on: boa-embedded}
      cases: [{source: '(function (v) { return (function () { try { throw 0; } catch (v) { eval(''var v''); } return typeof v; })(); })(1)', about: scope}]
      gives: '"number" or SyntaxError'
      should: '`"undefined"`'
      match: [{kind: scope|rejects-valid, case: scope-of-eval/.*/var-under-catch}]
    eval-takes-first-duplicate:
      title: eval code sees the first of two parameters with one name
      clause: 10.2.11
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function (a, a) { return eval(''a''); })(1, 2)', about: arguments}]
      gives: '`1`'
      should: '`2`'
      match: [{kind: arguments, case: arguments/.*/repeated.*/assigned-in-eval}]
    eval-var-shares-parameter:
      title: 'beside a default, a `var` in direct eval does not hide a parameter'
      clause: 10.2.11
      engines: [JavaScriptCore, QuickJS, Boa]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases:
        - '((p, q = 0) => (eval("var p"), p || function hidden() {}))(function given() {})'
        - {source: '(function (a = 1) { eval(''var a = 2''); return a; })()', about: scope}
        - {source: '(function (a = 1) { eval(''var a''); return typeof a; })()', about: scope}
      gives: '`given`; in Boa a SyntaxError'
      should: '`hidden`'
      match:
        - {kind: slice-start|rejects-valid}
        - {kind: scope, case: 'scope-[a-z-]*/.*/(eval-(var|function|block)[^/]*|var-under-catch|(var|function)-deleted)/watched'}
        - {kind: scope, case: scope-of-a-name/.*/eval-var/}
    var-beside-default:
      title: a `var` that repeats a parameter with a default is not initialized
      clause: 10.2.11
      engines: [Boa]
      test262: {test: staging/sm/Function/arguments-parameter-shadowing.js, fails_on: boa-embedded}
      cases:
        - '(function (f = () => 0) { var f; return f; })()'
        - {source: '(function (a = 1) { var a; return a; })()', about: scope}
      gives: ReferenceError
      should: the arrow
      match:
        - {kind: closure, case: 'default-captures-a-parameter/.*/beside-a-var/'}
        - {kind: scope, case: 'declaration-over-a-parameter/[\w-]+/default/\w+/var/'}
        - {kind: wrong-error}
        - {kind: crash|scope, case: 'scope-[a-z-]*/.*/(default|other-default|closure-(after|before|only|from-eval)|assigned-in-a-default|read-in-a-default|eval-block-function-and-parameter)/(var|block-function-and-var|own-var)'}
    eval-var-beside-default-throws:
      title: 'eval cannot declare a parameter''s name, or `arguments`, when there are defaults'
      clause: 19.2.1.3
      engines: [Boa]
      test262: none
      cases: [{source: '(function (a = 1) { eval(''var a = 2''); return a; })()', about: scope}]
      gives: SyntaxError
      should: '`2`'
      match: [{kind: scope|rejects-valid, case: 'scope-[a-z-]*/.*/(default|other-default|closure-(after|before)|read-in-a-default)/(eval-|(var|function)-deleted)'}]
    computed-key-is-no-expression:
      title: a computed key in a pattern does not give the body a scope of its own
      clause: 15.1.2
      engines: [Boa]
      test262: none
      cases: [{source: 'var f; (function ({ [(f = () => a, ''p'')]: a }) { var a = 2; return f(); })({ p: 1 })', about: scope}]
      gives: '`2`'
      should: '`1`'
      match: [{kind: rejects-valid|scope, case: 'scope-[a-z-]*/.*/(closure-in-a-key|eval-var-in-a-key)/'}]
    body-eval-var-reaches-parameters:
      title: what eval declares in the body is seen by a closure among the parameters
      clause: 10.2.11
      engines: [Boa]
      test262: none
      cases: [{source: '(function (v) { return (function (f = () => v) { eval(''var v = 2''); return f(); })(); })(1)', about: scope}]
      gives: '`2`'
      should: '`1`'
      match: [{kind: scope, case: 'scope-[a-z-]*/.*/(closure-only|closure-from-eval|assigned-in-a-default|eval-[a-z-]*)/eval-'}]
    block-function-not-hoisted-beside-default:
      title: a function in a block is not assigned to its `var` when there are defaults
      clause: 10.2.11
      engines: [Boa]
      test262: none
      cases: [{source: '(function (a = 0) { { function f() {} } return typeof f; })()', about: scope}]
      gives: '`"undefined"`'
      should: '`"function"`'
      match: [{kind: scope, case: scope-with-a-block/|scope-of-a-function/.*/default/}]
    parameter-eval-has-no-arguments:
      title: eval code among the parameters has no `arguments` if the body declares that name
      clause: 10.2.11
      engines: [Boa]
      test262: none
      cases: [{source: '(function (f = eval(''() => arguments'')) { let arguments; return typeof f(); })()', about: scope}]
      gives: ReferenceError
      should: '`"object"`'
      match: [{kind: scope, case: scope-of-a-name/.*/arguments/closure-from-eval/}]

    optional-call-within-with:
      title: an optional call of a name inside `with` does not compile
      clause: 13.3.9
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function (o) { with (o) return m?.() === o; })({ m() { return this; } })', about: this}]
      gives: InternalError
      should: '`true`'
      match: [{kind: this, case: this-through-with/optional/}]
    own-name-assigned-by-inner-eval:
      title: eval code in an inner function can assign a function expression's own name
      clause: 15.2.5
      engines: [QuickJS]
      test262: none
      cases: [{source: '(function f() { (() => eval(''f = 2''))(); return typeof f; })()', about: closure}]
      gives: '`"number"`'
      should: '`"function"`'
      match: [{kind: closure, case: eval-keeps-what-a-binding-is/eval-in-an-arrow/.*own-name}]
    continue-shares-loop-binding:
      title: after `continue`, closures share the binding of a `for (let …)` loop
      clause: 14.7.4.3
      engines: [QuickJS]
      test262: none
      cases:
        - source: 'var f; for (let x = 0; x < 2; x++) { f = f || (() => x); continue; } f()'
          about: closure
      gives: '`2`'
      should: '`0`'
      match: [{kind: closure, case: 'captured-in-a-loop/[\w-]+/for-continue'}]
    error-shares-block-binding:
      title: a block that an error leaves shares its bindings with its next run
      clause: 14.2.2
      engines: [QuickJS]
      test262: none
      cases:
        - source: 'var f; for (var i = 0; i < 2; i++) try { let x = i; f = f || (() => x); throw 0; } catch (e) {} f()'
          about: closure
      gives: '`1`'
      should: '`0`'
      match: [{kind: closure, case: 'captured-in-a-loop/[\w-]+/left-by-an-error/'}]
    initializer-eval-shares-binding:
      title: a closure that eval makes in the initializer of `for (let …)` shares the first round's binding
      clause: 14.7.4.2
      engines: [JavaScriptCore]
      test262: none
      cases:
        - source: "(function () { var f; for (let x = 0, y = f = eval('() => x'); x < 1; ) x++; return f(); })()"
          about: closure
      gives: '`1`'
      should: '`0`'
      match: [{kind: closure, case: 'captured-in-a-loop/[\w-]+/for-initializer/eval/'}]
    inner-closure-misses-eval-var:
      title: a closure within a closure does not see a `var` that eval declares later
      clause: 19.2.1.3
      engines: [Boa]
      test262: none
      cases:
        - source: "var x = 'outer'; (function () { var f = (function () { return () => x; })(); eval('var x = 1'); return f(); })()"
          about: closure
      gives: '`"outer"`'
      should: '`1`'
      match: [{kind: closure, case: 'captured-in-a-block/[\w-]+/eval-var/'}]
    default-assigns-a-copy:
      title: what a default assigns to an earlier parameter is lost
      clause: 10.2.11
      engines: [QuickJS]
      test262: none
      cases:
        - source: '(function (a, b = a = 2) { return a; })(1)'
          about: parameters
      gives: '`1`'
      should: '`2`'
      match: [{kind: parameters, case: 'parameter-bound/[\w-]+/default-assigns-an-earlier-one/'}]
    block-function-copied-early:
      title: a function in a block is assigned to its `var` as it was made, whatever the block has assigned since
      clause: B.3.2.1
      engines: [QuickJS]
      test262: none
      cases:
        - source: '(function () { { f = 1; function f() {} } return typeof f; })()'
          about: scope
      gives: '`"function"`'
      should: '`"number"`'
      match: [{kind: scope, case: 'declared-in-a-block/function/copied-where-it-stands/'}]
    block-function-passes-later-let:
      title: a function in a block is hoisted past a `let` that comes after it
      clause: B.3.2.1
      engines: [QuickJS]
      test262: {test: staging/sm/lexical-environment/block-scoped-functions-annex-b-notapplicable.js, fails_on: quickjs-embedded}
      cases:
        - source: 'var f = 1; (function () { { { function f() {} } let f; } return typeof f; })()'
          about: scope
      gives: '`"function"`'
      should: '`"number"`'
      match: [{kind: scope, case: 'declared-in-a-block/function/before-a-let/'}]
    hidden-argument-listed:
      title: '`Object.keys` lists a mapped argument that was made non-enumerable'
      clause: 10.4.4.2
      engines: [JavaScriptCore]
      test262: none
      cases:
        - source: '(function (a) { Object.defineProperty(arguments, 0, { enumerable: false }); return Object.keys(arguments).length; })(1)'
          about: arguments
      gives: '`1`'
      should: '`0`'
      match: [{kind: arguments, case: 'arguments-enumerated/[\w-]+/hidden/'}]
    update-eval-shares-binding:
      title: in eval code, a closure that eval makes in the update of `for (let …)` shares the next round's binding
      clause: 14.7.4.3
      engines: [QuickJS]
      test262: none
      cases:
        - source: "var f = []; for (let x = 0; x < 2; f.push(eval('() => x')), x++); f[0]()"
          about: closure
      gives: '`2`'
      should: '`1`'
      match: [{kind: closure, case: 'captured-in-a-loop/eval/for-update/eval/'}]
    loop-target-has-no-dead-zone:
      title: the target of `for`-`of` assigns to a `let` before it is initialised
      clause: 14.7.5.7
      engines: [JavaScriptCore, Boa]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases:
        - source: "(function () { for (x of [2]); let x; return 'went on'; })()"
          about: scope
      gives: '`"went on"`'
      should: a ReferenceError
      match: [{kind: scope, case: 'assigned-through-a-scope/later-let/[\w-]+/loop/'}]
    with-hides-dead-zone:
      title: inside `with`, a `let` can be assigned before it is initialised
      clause: 9.1.1.1.5
      engines: [QuickJS]
      test262: none
      cases:
        - source: "(function () { with ({}) x = 2; let x; return 'went on'; })()"
          about: scope
      gives: '`"went on"`'
      should: a ReferenceError
      match: [{kind: scope, case: 'assigned-through-a-scope/later-let/[\w-]*with'}]
    own-name-assigned-beside-eval:
      title: an inner function with eval in it can assign to a function expression's own name
      clause: 15.2.5
      engines: [QuickJS]
      test262: none
      cases:
        - source: "(function g() { (function () { eval('var y'); g = 2; })(); return typeof g; })()"
          about: scope
      gives: '`"number"`'
      should: '`"function"`'
      match: [{kind: scope|closure, case: 'assigned-through-a-scope/[a-z]+-name/beside-eval/|captured-through-two/[\w-]+/beside-eval/own-name/'}]
    const-shows-through-with:
      title: an assignment to a property of `with` throws if a `const` outside has its name
      clause: 9.1.1.2
      engines: [Boa]
      test262: none
      cases:
        - source: '(function () { const x = 1; with ({ x: 5 }) x = 2; return x; })()'
          about: scope
      gives: a TypeError
      should: '`1`'
      match: [{kind: scope, case: 'assigned-through-a-scope/const/with-that-has-it/'}]
    inner-eval-misses-own-name:
      title: eval code in an inner function panics on a function expression's own name, or does not see it
      clause: 15.2.5
      engines: [Boa]
      test262: none
      cases:
        - source: "var g = 1; (function g() { return (() => eval('typeof g'))(); })()"
          about: closure
      gives: a panic
      should: '`"function"`'
      match: [{kind: closure|crash, case: 'captured-through-two/[\w-]+/[\w-]+/eval/'}]
    var-hides-function-beside-default:
      title: beside a default, a parameter that both a `var` and a function declare again keeps its argument
      clause: 10.2.11
      engines: [V8 10.2]
      mended: {V8 10.2: Chromium 156}
      test262: none
      cases:
        - source: '(function (a, b = 0) { var a; function a() {} return typeof a; })(1)'
          about: scope
      gives: '`"number"`'
      should: '`"function"`'
      match: [{kind: scope, case: 'declaration-over-a-parameter/.*/var-then-function/'}]
  Classes:
    super-call-in-class-key:
      title: '`super()` in the computed key of a class within a constructor fails'
      clause: 13.3.7.1
      engines: [QuickJS, Boa]
      test262: none
      cases: [{source: 'typeof new (class extends Object { constructor() { (class { [(super(), 0)]() {} }); } })()', about: construct}]
      gives: ReferenceError or SyntaxError
      should: '`"object"`'
      match:
        - {kind: construct|rejects-valid, case: super-call/class-key/}
        - {kind: rejects-valid, case: 'allowed-inside/super-call/class-key/'}
    accessor-pair-moves:
      title: a class's accessor takes the place of its second half among the keys
      clause: 15.7.14
      engines: [V8]
      test262: none
      cases: [{source: 'Object.getOwnPropertyNames(class { get [''m'']() {} n() {} set m(v) {} }.prototype).join()', about: class-definition}]
      gives: '`"constructor,n,m"`'
      should: '`"constructor,m,n"`'
      match: [{kind: class-definition, case: class-member-replaced/computed}]
    accessor-repeated-moves:
      title: a class's getter that is defined twice takes the later place among the keys
      clause: 15.7.14
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases: [{source: 'Object.getOwnPropertyNames(class { get m() {} n() {} get m() {} }.prototype).join()', about: class-definition}]
      gives: '`"constructor,n,m"`'
      should: '`"constructor,m,n"`'
      match: [{kind: class-definition, case: 'class-member-replaced/[gs]etter'}]
    derived-return-checked-early:
      title: 'a derived constructor''s `return` looks at `this` at once, before `finally` and inside `try`'
      clause: 10.2.2
      engines: [V8]
      mended: {V8: node 26.15.1}
      test262: {test: language/statements/class/subclass/derived-class-return-override-finally-super.js, fails_on: node}
      cases: [{source: 'typeof new (class extends Object { constructor() { try { return; } finally { super(); } } })()', about: construct}]
      gives: ReferenceError
      should: '`"object"`'
      match:
        - {kind: construct, case: returns/}
        - {kind: construct, case: returns-are-checked-last/}
    super-assignment-evaluates-value-first:
      title: '`super.p = value` before `super()` evaluates the value before it throws'
      clause: 13.3.7.1
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: {test: language/expressions/super/prop-expr-uninitialized-this-putvalue.js, fails_on: jsc}
      cases: [{source: 'var ran = false; try { new (class extends Object { constructor() { super.p = ran = true; } })(); } catch (e) {} ran', about: construct}]
      gives: '`true`'
      should: '`false`'
      match: [{kind: construct, case: super-call/.*/super-assignment-before}]
    default-constructor-iterates:
      title: a derived class's default constructor runs the array iterator
      clause: 15.7.14
      engines: [V8, JavaScriptCore]
      mended: {V8: node 26.15.1, JavaScriptCore: bun 1.4.2}
      test262: {test: language/statements/class/subclass/default-constructor-spread-override.js, fails_on: node}
      cases: [{source: 'var used = false, it = [][Symbol.iterator]; Array.prototype[Symbol.iterator] = function () { used = true; return it.call(this); }; new (class extends Object {})(); used', about: construct}]
      gives: '`true`'
      should: '`false`'
      match: [{kind: construct, case: default-constructor/}]
    static-prototype-field-throws-early:
      title: 'a static field with the computed key `prototype` throws when its key is evaluated, not when it is defined'
      clause: 15.7.14
      engines: [V8, JavaScriptCore]
      test262: none
      cases: [{source: 'var ran = false; try { (class { static [''prototype''] = ran = true; }); } catch (e) {} ran', about: class-definition}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: class-definition, case: class-order/.*static-prototype-field}]
    heritage-checked-after-keys:
      title: 'a class''s heritage is checked, and its `prototype` read, after the computed keys'
      clause: 15.7.14
      engines: [V8]
      test262: none
      cases: [{source: 'var ran = false; try { (class extends 0 { [ran = true]() {} }); } catch (e) {} ran', about: class-definition}]
      gives: '`true`'
      should: '`false`'
      match: [{kind: class-definition, case: class-heritage/}]
    heritage-eval-sees-inner-private-names:
      title: eval code in a class's heritage sees that class's private names
      clause: 15.7.14
      engines: [V8]
      mended: {V8: Chromium 156}
      test262: none
      cases: [{source: '(class O { static #p = 1; static m() { var v; (class extends (v = eval(''O.#p''), null) { #p; }); return v; } }).m()', about: class-definition}]
      gives: TypeError
      should: '`1`'
      match: [{kind: class-definition, case: class-private-names/.*heritage/eval}]
    assignment-before-initialisation-throws-early:
      title: an assignment to a `let` that is not yet initialised throws before the value is evaluated
      clause: 13.15.2
      engines: [JavaScriptCore]
      test262: none
      cases: [{source: 'var ran = false; try { let K = class { static p = K = ran = true; }; } catch (e) {} ran', about: class-definition}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: class-definition, case: class-binding/anonymous/static-(block|field)/assign}]
    class-head-eval-is-sloppy:
      title: eval code in a class's heritage or computed key is not strict
      clause: 11.2.2
      engines: [JavaScriptCore, QuickJS, Boa]
      test262: none
      cases: [{source: '(function () { var v = 1; (class { [eval(''var v = 2'')]() {} }); return v; })()', about: class-definition}]
      gives: '`2`'
      should: '`1`'
      match: [{kind: class-definition, case: class-is-strict/(field-key|heritage|method-key)/eval}]
    class-head-is-sloppy:
      title: a failed assignment or `delete` in a class's heritage or computed key does not throw
      clause: 11.2.2
      engines: [QuickJS, Boa]
      test262: {test: staging/sm/class/strictExecution.js, fails_on: quickjs-embedded}
      cases: [{source: 'try { (class { [Object.freeze({ p: 0 }).p = 1]() {} }); ''nothing'' } catch (e) { e.name }', about: class-definition}]
      gives: '`"nothing"`'
      should: '`"TypeError"`'
      match: [{kind: class-definition|crash, case: class-is-strict/}]
    computed-name-given-late:
      title: a class that a computed key names gets its name only after its static elements have run
      clause: 15.7.14
      engines: [JavaScriptCore, Boa]
      test262: none
      cases: [{source: '({ [''K'']: class { static p = this.name; } }).K.p', about: class-definition}]
      gives: '`""`'
      should: '`"K"`'
      note: 'In Boa the late name also overwrites one that a static block defined, and on a frozen class it panics.'
      match: [{kind: class-definition|crash, case: 'class-while-it-is-defined/by-an?-(computed-key|field|instance-field|private-field)/(name|frozen/)'}]
    class-binding-error:
      title: assignment to a class's inner name before it is initialised throws a TypeError
      clause: 9.1.1.1.5
      engines: [QuickJS, Boa]
      test262: none
      cases: [{source: 'try { (class K extends (K = 0, Object) {}) } catch (e) { e.name }', about: class-definition}]
      gives: '`"TypeError"`'
      should: '`"ReferenceError"`'
      match: [{kind: class-definition, case: class-binding/.*/(field-key|heritage|method-key)/(assign|destructure|eval-assign)}]
    class-binding-initialised-early:
      title: a class's inner name is initialised before its computed keys are evaluated
      clause: 15.7.14
      engines: [Boa]
      test262: {test: staging/sm/class/innerBinding.js, fails_on: boa-embedded}
      cases: [{source: 'try { (class K { [K.name]() {} }); ''nothing'' } catch (e) { e.name }', about: class-definition}]
      gives: '`"nothing"`'
      should: '`"ReferenceError"`'
      match: [{kind: class-definition, case: class-binding/.*/(field-key|method-key)/}]
    closure-in-key-loses-scope:
      title: a closure in a class's computed key cannot see the variables around it
      clause: 15.7.14
      engines: [Boa]
      test262: none
      cases: [{source: '(function () { var v = 1, f; (class { [f = () => v]() {} }); return f(); })()', about: class-definition}]
      gives: ReferenceError
      should: '`1`'
      match:
        - {kind: class-definition, case: 'class-[a-z-]*/(.*/)?closure-in-a-key/'}
        - {kind: class-definition, case: class-is-strict/method-key/own-name}
    static-field-key-converted-late:
      title: a static field's computed key is converted after its value is evaluated
      clause: 15.7.10
      engines: [Boa]
      test262: none
      cases: [{source: 'var t = ''''; (class { static [{ toString() { t += ''key ''; } }] = t += ''value ''; }); t', about: class-definition}]
      gives: '`"value key "`'
      should: '`"key value "`'
      match: [{kind: class-definition, case: class-order/}]
    static-field-on-frozen-class:
      title: a static field that cannot be defined throws nothing
      clause: 7.3.32
      engines: [Boa]
      test262: none
      cases: [{source: 'try { (class { static { Object.freeze(this); } static p; }); ''nothing'' } catch (e) { e.name }', about: class-definition}]
      gives: '`"nothing"`'
      should: '`"TypeError"`'
      match: [{kind: class-definition|crash, case: class-while-it-is-defined/.*/frozen-before-a-field}]

    private-increment-throws-early:
      title: '`++` on a private getter without a setter throws before it calls the getter'
      clause: 13.4.2.1
      engines: [V8]
      test262: none
      cases:
        - source: 'var ran = false; try { (class { static get #p() { ran = true; } static { this.#p++; } }); } catch (e) {} ran'
          about: private
      gives: '`false`'
      should: '`true`'
      match: [{kind: private, case: 'private-use/getter/\w+/(pre-)?increment/'}]
    lone-private-setter-is-absent:
      title: '`#p in o` is false for a private setter without a getter'
      clause: 13.10.1
      engines: [QuickJS]
      test262: none
      cases:
        - source: '(class { static set #p(v) {} static v = #p in this; }).v'
          about: private
      gives: '`false`'
      should: '`true`'
      match:
        - {kind: private, case: 'private-(added/setter|receiver/setter/\w+/has)/'}
        - {kind: private, case: 'private-name-in-two-classes/private/\w+/setter/\w+/assigned/'}
    static-private-method-home:
      title: '`super` in a static private method goes wrong when the method is called on another object'
      clause: 15.7.13
      engines: [Boa]
      test262: none
      cases:
        - source: '(class extends (class { static v = 1; }) { static #m() { return super.v; } static w() { return this.#m.call({}); } }).w()'
          about: private
      gives: '`undefined`'
      should: '`1`'
      match: [{kind: private, case: 'private-function/[\w-]+/static/home/'}]
    class-declaration-has-a-value:
      title: a class declaration with a static block replaces the completion value
      clause: 15.7.16
      engines: [Boa]
      test262: none
      cases:
        - source: "eval('1; class K { static {} }')"
          about: value
      gives: '`undefined`'
      should: '`1`'
      match: [{kind: value, case: 'declaration-has-no-value/class'}]
    super-call-in-base-eval:
      title: eval code in a base class's constructor may hold `super()`
      clause: 19.2.1.1
      engines: [JavaScriptCore]
      test262: none
      cases:
        - source: "new (class { constructor() { eval('super()'); } })(); 'accepted'"
          about: construct
      gives: a TypeError
      should: a SyntaxError
      match: [{kind: this|construct, case: 'allowed-in-eval/super-call/[\w-]+/base-constructor|super-call-in-eval/base'}]
    static-private-in-key:
      title: a static private method that a computed key uses too early gives a ReferenceError
      clause: 7.3.30
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases:
        - source: '(class { [({}).#p]() {} static #p() {} })'
          about: private
      gives: a ReferenceError
      should: a TypeError
      match: [{kind: private, case: 'private-in-a-key/[\w-]+/static/'}]
    field-eval-key-loses-private-names:
      title: in a field's eval code, a closure in a class's computed key cannot use an outer private name
      clause: 19.2.1.1
      engines: [SpiderMonkey]
      test262: none
      cases:
        - source: "(class { static #p; static v = new (class { f = eval('(class { [(() => this.#p, 0)]() {} })'); }); }); 'accepted'"
          about: private
      gives: a SyntaxError
      should: '`"accepted"`'
      match: [{kind: rejects-valid}]
  Generators and async functions:
    async-delegation-awaits-value:
      title: '`yield*` in an async generator awaits each value, which takes a tick more and can loop for ever'
      clause: 15.5.5
      engines: [V8 10.2, JavaScriptCore, SpiderMonkey 102]
      mended: {V8 10.2: node 20.20.2, JavaScriptCore: bun 1.4.2, SpiderMonkey 102: Firefox 153}
      test262: {test: language/statements/async-generator/yield-star-promise-not-unwrapped.js, fails_on: jsc}
      cases:
        - source: '(async function* () { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({ value: Promise.resolve(1) }) }) }; })().next().then(r => typeof r.value)'
          about: async-generator
      gives: '`"number"`'
      should: '`"object"`'
      note: ECMA-262 asked for this until 2022.
      match:
        - {kind: async-generator|timeout, case: 'async-delegation|async-generator-resumed/\w+/delegates|awaited-by-a-generator/.*/delegate/|sent-to-an-async-generator/.*/delegating'}
        - {kind: generator, case: 'yield-after-yield/async-generator/.*delegate/'}
    sync-iterator-left-open:
      title: a sync iterator whose value rejects is not closed by `for await` or `yield*`
      clause: 27.1.6.4
      engines: [V8, SpiderMonkey 102, QuickJS]
      mended: {V8: node 26.15.1, SpiderMonkey 102: Firefox 153}
      test262: {test: built-ins/AsyncFromSyncIteratorPrototype/next/yield-next-rejected-promise-close.js, fails_on: node}
      cases:
        - source: 'var closed = false; (async function* () { yield* { [Symbol.iterator]: () => ({ next: () => ({ value: Promise.reject() }), return() { closed = true; } }) }; })().next().catch(() => closed)'
          about: async-generator
      gives: '`false`'
      should: '`true`'
      note: ECMA-262 asks for this since 2025.
      match: [{kind: await|async-generator, case: '(async-delegation/\w+|for-await)/(next|throw)/value-(rejects|is-a-broken-promise)/(guarded/)?sync/'}]
    sync-iterator-without-throw:
      title: '`yield*` in an async generator does not close a sync iterator that lacks `throw`'
      clause: 27.1.6.2.3
      engines: [V8]
      mended: {V8: node 26.15.1}
      test262: {test: built-ins/AsyncFromSyncIteratorPrototype/throw/throw-undefined.js, fails_on: node}
      cases:
        - source: 'var g = (async function* () { yield* [1]; })(); g.next(); g.throw(new RangeError()).catch(e => e.name)'
          about: async-generator
      gives: '`"RangeError"`'
      should: '`"TypeError"`'
      note: ECMA-262 asks for this since 2025.
      match: [{kind: async-generator, case: 'async-delegation/\w+/(return-for-throw/.*|throw/is-(null|undefined)/.*)/sync/|async-generator-resumed/\w+/delegates-to-built-ins/throw'}]
    sync-iterator-closed-after-next-throws:
      title: '`for await` and `yield*` close a sync iterator whose own `next` or `throw` failed'
      clause: 27.1.6.2.1
      engines: [Recent V8]
      test262: none
      cases:
        - source: 'var closed = false; (async () => { for await (var v of { [Symbol.iterator]: () => ({ next() { throw 0; }, return() { closed = true; } }) }); })().catch(() => closed)'
          about: await
      gives: '`true`'
      should: '`false`'
      match: [{kind: await|async-generator, case: '(async-delegation/\w+|for-await)/(next|throw)/(gives-a-primitive|is-not-callable|is-null|is-undefined|[a-z-]*throws)/(guarded/)?sync/'}]
    sync-iterator-getter-throws-early:
      title: an error from a sync iterator's `return` or `throw` getter comes a tick early
      clause: 27.1.6.2.2
      engines: [V8]
      test262: none
      cases:
        - source: 'var n = 0; (async () => { while (n < 9) { await 0; n++; } })(); (async () => { for await (var v of { [Symbol.iterator]: () => ({ next: () => ({}), get return() { throw 0; } }) }) break; })().catch(() => n)'
          about: await
      gives: '`3`'
      should: '`4`'
      match: [{kind: await|async-generator, case: '(async-delegation|for-await)[\w/-]*/(return|throw)/cannot-be-read/(guarded/)?sync/'}]
    rejected-return-is-not-thrown-inside:
      title: when the value of `return()` rejects during `yield*`, the generator ends with no error
      clause: 27.6.3.7
      engines: [Recent V8]
      test262: none
      cases:
        - source: "var g = (async function* () { yield* (async function* () { yield; })(); })(); g.next(); g.return({ then() { throw new RangeError(); } }).then(() => 'fulfilled', e => e.name)"
          about: async-generator
      gives: '`"fulfilled"`'
      should: '`"RangeError"`'
      match: [{kind: async-generator, case: 'sent-to-an-async-generator/return/(rejected|then-cannot-be-read|thenable-that-throws)/delegating'}]
    closing-error-replaces-thrown:
      title: an error from closing the iterator of `for await` replaces the one that left the loop
      clause: 7.4.13
      engines: [SpiderMonkey]
      test262: none
      cases:
        - source: '(async () => { for await (var v of { [Symbol.asyncIterator]: () => ({ next: () => ({}), return: () => Promise.reject(new EvalError()) }) }) throw new RangeError(); })().catch(e => e.name)'
          about: await
      gives: '`"EvalError"`'
      should: '`"RangeError"`'
      match: [{kind: await, case: 'for-await/return/[\w-]+/a?sync/throw/'}]
    queue-stalls-after-broken-promise:
      title: a request that is queued behind `return()` with a promise whose `constructor` throws never settles
      clause: 27.6.3.9
      engines: [SpiderMonkey]
      test262: none
      cases:
        - source: "var state = 'pending', g = (async function* () {})(); g.return(Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 0; } })).catch(() => {}); g.next().then(() => state = 'settled'); (async () => { for (var i = 0; i < 9; i++) await 0; return state; })()"
          about: async-generator
      gives: '`"pending"`'
      should: '`"settled"`'
      match: [{kind: async-generator, case: 'sent-to-an-async-generator/return/constructor-throws/[\w-]+/followed/'}]
    broken-promise-throws-at-the-caller:
      title: a promise whose `constructor` throws makes an async generator's method throw, or never settle
      clause: 27.6.3.9
      engines: [V8 10.2, SpiderMonkey 102]
      mended: {V8 10.2: node 20.20.2, SpiderMonkey 102: Firefox 153}
      test262: {test: built-ins/AsyncGeneratorPrototype/return/return-suspendedStart-broken-promise.js, fails_on: spidermonkey}
      cases:
        - source: "try { (async function* () {})().return(Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 0; } })).catch(() => 'rejected'); } catch (e) { 'threw'; }"
          about: async-generator
      gives: '`"threw"`'
      should: '`"rejected"`'
      match: [{kind: async-generator, case: '(sent-to-an-async-generator/return|awaited-by-a-generator/\w+)/constructor-throws/'}]
    async-pattern-throws-at-the-caller:
      title: an async function whose parameter's pattern fails throws at its caller
      clause: 15.8.4
      engines: [SpiderMonkey 102]
      mended: {SpiderMonkey 102: Firefox 153}
      test262: none
      cases:
        - source: "try { (async function ({ a }) {})().catch(() => 'rejected'); } catch (e) { 'threw'; }"
          about: await
      gives: '`"threw"`'
      should: '`"rejected"`'
      match: [{kind: await|parameters, case: 'parameters-before-suspending/async-[a-z]+/pattern/|parameter-bound/async-arrow/'}]
    delegation-unwraps-result:
      title: "`yield*` makes a result of its own from the inner iterator's"
      clause: 15.5.5
      engines: [JavaScriptCore]
      test262: {test: language/expressions/yield/star-rhs-iter-nrml-res-done-no-value.js, fails_on: jsc}
      cases:
        - source: '(function* () { yield* { [Symbol.iterator]: () => ({ next: () => ({}) }) }; })().next().done'
          about: generator
      gives: '`false`'
      should: '`undefined`'
      match:
        - {kind: generator, case: 'delegation/|delegation-passes'}
        - {kind: generator, case: 'generator-leaves-two/.*/delegate/return/'}
    async-generator-return-not-awaited:
      title: a strict async generator does not await what it returns from a call in tail position
      clause: 14.10.1
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases:
        - source: "(async function* () { 'use strict'; return Promise.resolve(1); })().next().then(r => typeof r.value)"
          about: async-generator
      gives: '`"object"`'
      should: '`"number"`'
      match: [{kind: async-generator, case: 'async-generator-resumed/method/returns/'}]
    for-await-takes-a-primitive-result:
      title: '`for await` takes a primitive as the result of a sync iterator'
      clause: 27.1.6.2.1
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.4.2}
      test262: none
      cases:
        - source: "(async () => { for await (var v of { [Symbol.iterator]: () => ({ next: () => 1 }) }) return 'went on'; })().catch(e => e.name)"
          about: await
      gives: '`"went on"`'
      should: '`"TypeError"`'
      match: [{kind: await, case: 'for-await/next/gives-a-primitive/sync/'}]
    finished-iterator-closed:
      title: '`for await` closes a sync iterator that is done, if its last value rejects'
      clause: 27.1.6.4
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.4.2}
      test262: none
      cases:
        - source: 'var closed = false; (async () => { for await (var v of { [Symbol.iterator]: () => ({ next: () => ({ done: true, value: Promise.reject() }), return() { closed = true; return {}; } }) }); })().catch(() => closed)'
          about: await
      gives: '`true`'
      should: '`false`'
      match: [{kind: await, case: 'for-await/next/last-value-rejects/sync/'}]
    for-await-hangs-on-a-rejection:
      title: '`for await` over an array with a rejected promise never ends'
      clause: 27.1.6.4
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.4.2}
      test262: {test: language/expressions/async-generator/named-yield-promise-reject-next-for-await-of-sync-iterator.js, fails_on: jsc}
      cases:
        - source: "var state = 'pending'; (async () => { for await (var v of [{ then() { throw 0; } }]); })().catch(() => state = 'rejected'); (async () => { for (var i = 0; i < 9; i++) await 0; return state; })()"
          about: await
      gives: '`"pending"`'
      should: '`"rejected"`'
      match: [{kind: await, case: 'awaited/\w+/[\w-]+/for-await/'}]
    queue-stalls-once-completed:
      title: an async generator that has ended answers only one more of the requests in its queue
      clause: 27.6.3.10
      engines: [QuickJS]
      test262: none
      cases:
        - source: 'var settled = 0, g = (async function* () { await 0; })(); for (var i = 0; i < 3; i++) g.next().then(() => settled++); (async () => { for (var i = 0; i < 9; i++) await 0; return settled; })()'
          about: async-generator
      gives: '`2`'
      should: '`3`'
      match:
        - {kind: async-generator, case: '(async-(generator-re|yield-inside|delegation)|for-await-in-a-generator).*/queued/|sent-to-an-async-generator/.*/(completed|ending|not-started)/followed/'}
        - {kind: generator, case: 'iterator-result/async-generator/returned/'}
    delegated-return-awaited-again:
      title: '`return()` during `yield*` in an async generator awaits its value once more'
      clause: 15.5.5
      engines: [QuickJS]
      test262: none
      cases:
        - source: 'var n = 0; (async () => { while (n < 9) { await 0; n++; } })(); var g = (async function* () { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({}), return: () => ({ done: true }) }) }; })(); g.next(); g.return().then(() => n)'
          about: async-generator
      gives: '`5`'
      should: '`4`'
      match:
        - {kind: async-generator, case: 'async-delegation/\w+/return/|async-generator-resumed/\w+/delegates[\w-]*/return|sent-to-an-async-generator/return/[\w-]+/delegating'}
        - {kind: generator, case: 'yield-after-yield/async-generator/.*delegate/.*return/'}
    for-await-closes-a-failed-iterator:
      title: '`for await` closes an iterator whose own `next` failed, and reads the value of its last result'
      clause: 14.7.5.7
      engines: [QuickJS]
      test262: none
      cases:
        - source: 'var closed = false; (async () => { for await (var v of { [Symbol.asyncIterator]: () => ({ next() { throw 0; }, return() { closed = true; } }) }); })().catch(() => closed)'
          about: await
      gives: '`true`'
      should: '`false`'
      match: [{kind: await, case: 'for-await/next/[\w-]+/a?sync/(break|return|continue-outside)/'}]
    closing-after-an-error-is-not-awaited:
      title: '`for await` does not wait for its iterator to close after an error'
      clause: 7.4.13
      engines: [QuickJS]
      test262: none
      cases:
        - source: 'var closed = false; (async () => { for await (var v of { [Symbol.asyncIterator]: () => ({ next: () => ({}), return: () => ({ then(r) { Promise.resolve().then().then(() => r(closed = true)); } }) }) }) throw 0; })().catch(() => closed)'
          about: await
      gives: '`false`'
      should: '`true`'
      match:
        - {kind: await, case: 'for-await/\w+/[\w-]+/a?sync/throw/'}
        - {kind: async-generator, case: 'async-generator-leaves-two/.*/for-await/\w+/throw/'}
    broken-promise-cannot-be-caught:
      title: an async function cannot catch the error from a promise whose `constructor` throws
      clause: 27.7.5.3
      engines: [QuickJS]
      test262: none
      cases:
        - source: "(async () => { try { await Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 0; } }); } catch (e) { return 'caught'; } })().catch(() => 'rejected')"
          about: await
      gives: '`"rejected"`'
      should: '`"caught"`'
      match: [{kind: await|async-generator, case: 'awaited/\w+/constructor-throws/|sent-to-an-async-generator/return/constructor-throws/'}]
    generator-return-leaves-loop-open:
      title: '`return()` on a generator does not close the iterator of its `for`-`of` loop'
      clause: 14.7.5.7
      engines: [Boa]
      test262: {test: staging/sm/generators/yield-iterator-close.js, fails_on: boa-embedded}
      cases:
        - source: 'var closed = false, g = (function* () { for (var v of { [Symbol.iterator]: () => ({ next: () => ({}), return: () => ({ done: closed = true }) }) }) yield; })(); g.next(); g.return(); closed'
          about: generator
      gives: '`false`'
      should: '`true`'
      match:
        - {kind: generator, case: 'generator-resumed/\w+/in-loops/return|yield-inside/\w+/for-of[\w-]*/\w+/return'}
        - {kind: generator, case: 'generator-leaves-two/.*for-of/.*/return/labelled'}
    returned-broken-promise-hangs:
      title: an async function that returns a promise whose `constructor` throws never settles
      clause: 27.2.2.2
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.4.2}
      test262: none
      cases:
        - source: "var state = 'pending'; (async () => Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 0; } }))().catch(() => state = 'rejected'); (async () => { for (var i = 0; i < 9; i++) await 0; return state; })()"
          about: await
      gives: '`"pending"`'
      should: '`"rejected"`'
      match: [{kind: await, case: 'awaited/\w+/constructor-throws/return/'}]
  Crashes:
    class-in-computed-key-panics:
      title: a class or a function inside a class's computed key panics
      clause: 15.7.14
      engines: [Boa]
      test262: none
      cases: ['(class { [class K {}]() {} })']
      gives: a panic
      should: a class
      match: [{kind: crash, diagnosis: {message: {has: panicked at (declarations|mod)\.rs}}, source: 'class \{ \['}]
    spread-in-class-aborts:
      title: node aborts while it reports `...` in a class
      clause: '17'
      engines: [V8]
      mended: {V8: node 26.15.1}
      test262: none
      cases: [{source: '(class{...})', mode: file}]
      gives: an abort in `node::GetErrorSource`
      should: SyntaxError
      note: Only node, and only from a file or `vm.Script`.
      match: [{kind: crash, source: 'class\s*\{\s*\.\.\.'}]
    member-as-arrow-parameter:
      title: a member expression as an arrow's parameter crashes
      clause: 15.3.1
      engines: [engine262]
      test262: none
      cases: ['(a.b) => 0']
      gives: a crash
      should: SyntaxError
      match: [{kind: crash}]
    arrow-parameter-in-key-panics:
      title: '`this` in an arrow''s default, in a class''s computed key, panics'
      clause: 15.7.14
      engines: [Boa]
      test262: none
      cases: [{source: '({ p: 1, m() { var v; (class { [((a = this.p) => v = a)()]() {} }); return v; } }).m()', about: value}]
      gives: a panic
      should: '`1`'
      match: [{kind: crash, case: 'lexical(-arguments)?/computed-key/'}]
    using-in-function-panics:
      title: '`using` is only partly there, and at the top of a function it panics'
      clause: 14.3.1
      engines: [Boa]
      test262: {test: language/statements/using/initializer-disposed-at-end-of-functionbody.js, fails_on: boa-embedded}
      cases:
        - {source: '(function () { using r = null; return typeof r; })()', about: value}
        - {id: using-in-a-function/async-arrow/element-of-a-name}
        - '(function () { using r = null; var r; })'
      gives: a panic
      should: '`"object"`'
      note: 'Boa also rejects one in a `for` head and `using [r] = null`, and accepts one at a script''s top, in a case clause, or beside a `var` of its name.'
      formerly: [using-forms-refused, using-out-of-place]
      match:
        - {kind: crash, case: 'disposed-on-leaving/'}
        - {kind: crash, case: '(await-)?using-names-a-[a-z]*/(?!block|second)'}
        - {kind: crash, case: not-a-tail-position/.*using/}
        - {kind: crash, case: returns-are-checked-last/.*disposal}
        - {kind: rejects-valid|accepts-invalid, case: using-}

    delete-private-chain-panics:
      title: '`delete` of an optional chain that ends in a private name panics'
      clause: 13.5.1.1
      engines: [Boa]
      test262: none
      cases: ['(class { #p; m() { delete this?.#p; } })']
      match: [{kind: crash, case: 'token-before-a-private-name/delete-'}]
  Hosts:
    empty-handler:
      title: an empty inline event handler has no source
      clause: HTML
      engines: [Chromium]
      test262: none
      cases: [{id: handler/empty}]
      input: <p onclick="">
      gives: a NativeFunction
      should: '`function onclick(event) {⟨LF⟩⟨LF⟩}`'
      match: [{kind: source-hidden, case: handler/empty}]
    wasm-import-exported-again:
      title: an import that a WebAssembly module exports again has no name
      clause: WebAssembly JS API
      engines: [JavaScriptCore]
      test262: none
      cases: [{id: wasm/import-exported-again/instance}]
      input: instance.exports.f
      gives: no name
      should: '`0`'
      match: [{kind: native-name|name, case: wasm/import-exported-again/}]
    web-api-length:
      title: some Web APIs have another `length` than Web IDL gives them
      clause: Web IDL
      engines: [Node.js, Deno, Bun]
      test262: none
      cases: [{id: web-api/structuredClone}, {id: web-api/fetch}, {id: web-api/addEventListener}]
      input: structuredClone
      gives: length 0 or 2
      should: '1'
      match: [{kind: length, case: web-api/}]
    loader-reprints:
      title: the loader reprints every file, and a worker's source
      clause: 20.2.3.5
      engines: [Bun]
      test262: {test: built-ins/Function/prototype/toString/function-expression.js, fails_on: bun}
      cases: [{source: '(function (a) { /**/ })', mode: file}, {id: in-a-worker/function}]
      gives: '`function(a) {}`'
      should: the source
      note: '`fndiff run -e bun --mode file` shows it.'
      match: [{kind: reprinted}, {kind: value|reprinted, case: in-a-worker/}]

  Build tools:
    keep-names-helper:
      title: a call of the helper `__name` is put inside functions
      clause: ES2015 19.2.3.5
      engines: [esbuild]
      documented: esbuild says that the text of a function is not preserved, since it may call helpers.
      cases: ['(function outer() { function inner() {} return inner; })']
      gives: a new free name
      should: a text that stands alone
      match: [{kind: reprinted, diagnosis: {name: __name}}]
    method-becomes-arrow:
      title: a method becomes an arrow
      clause: ES2015 19.2.3.5
      engines: [terser]
      documented: terser's option `arrows`, which is on by default, does this.
      cases: [{id: method/object/method/large-number}]
      input: ({ m(a) { return a; } }).m
      gives: '`a=>a`'
      should: a method
      match: [{kind: reprinted, diagnosis: {code: not-standalone, flaw: form}, case: '.'}]
    few-early-errors:
      title: few early errors are checked, so dropping code can make it valid
      clause: 15.2.1
      engines: [terser]
      allowed: The specification asks nothing of a build tool that is given an invalid program.
      cases: [{id: early-function/function/super-property-in-body/invalid}]
      input: (function () { super.b })
      gives: no error
      should: SyntaxError
      match: [{kind: accepts-invalid, case: early-}]
    proto-value-named:
      title: the value of `__proto__` gets a name
      clause: 13.2.5.5
      engines: [Babel, esbuild, swc]
      test262: {test: language/expressions/object/__proto__-fn-name.js, fails_on: babel}
      cases: ['Object.getPrototypeOf({ __proto__: () => {} })']
      gives: name `__proto__`
      should: no name
      match: [{kind: name, case: 'unnamed/(string-)?proto/'}]
    folded-nullish-named:
      title: 'folding `null ??` or the like gives a function a name'
      clause: 8.4.3
      engines: [esbuild, rollup]
      test262: {test: language/statements/variable/fn-name-cover.js, fails_on: rollup}
      cases: ['var n = null ?? (a => a); n']
      gives: name `n`
      should: no name
      match: [{kind: name, case: unnamed/(nullish|and|or|comma|conditional)/}]
    parenthesized-target-named:
      title: a target in parentheses gives a function a name
      clause: 13.15.2
      engines: [Babel, esbuild, Oxc's transformer, swc]
      test262: {test: language/expressions/assignment/fn-name-lhs-cover.js, fails_on: babel}
      cases: ['var n; (n) = class {}']
      gives: name `n`
      should: no name
      match: [{kind: name, case: 'unnamed/parenthesized-(default-)?target/'}]
    lone-surrogate-name-replaced:
      title: a lone surrogate in a name becomes U+FFFD
      clause: 10.2.9
      engines: [esbuild]
      test262: none
      cases: ['({ ''\uD800'': class {} })[''\uD800'']']
      gives: three U+FFFD
      should: name `\ud800`
      match: [{kind: name, case: awkwardly-named/lone-surrogate/}]
    field-function-unnamed:
      title: a function in a class field gets no name
      clause: 15.7.10
      engines: [Babel, Oxc's transformer, swc, TypeScript]
      test262: {test: language/statements/class/elements/static-field-anonymous-function-name.js, fails_on: babel}
      cases: ['(class { static m = a => a; }).m']
      gives: no name or name `value`
      should: name `m`
      match: [{kind: name, case: named/.*field|trivia/field-arrow/}]
    private-method-misnamed:
      title: a private method is named after the variable that holds it
      clause: 15.7.11
      engines: [Babel, Oxc's transformer, swc, TypeScript]
      test262: {test: language/statements/class/elements/private-static-method-name.js, fails_on: babel}
      cases: ['(class { static #m() {} static p = this.#m; }).p']
      gives: name `_m` or name `m`
      should: name `#m`
      match: [{kind: name, case: 'private-method/|trivia/(static-)?private-method/'}]
    accessor-misnamed:
      title: a class's accessor is named `get` or `set` alone
      clause: 15.4.5
      engines: [Babel, swc]
      test262: {test: language/statements/class/definition/fn-name-accessor-get.js, fails_on: babel}
      cases: ['Object.getOwnPropertyDescriptor(class { static get m() {} }, ''m'').get']
      gives: name `get`
      should: name `get m`
      match: [{kind: name, case: 'method/(class|static)/[gs]etter/|trivia/static-[gs]etter/'}]
    key-made-an-identifier:
      title: a key that is no identifier is changed into one for the name
      clause: 10.2.9
      engines: [Babel, Oxc's transformer]
      test262: none
      cases: ['({ ''a-b'': async a => a })[''a-b'']']
      gives: name `aB`
      should: name `a-b`
      match: [{kind: name, case: awkwardly-named/|wrapped-awkward-name/}]
    computed-method-unnamed:
      title: a method with a computed key does not get it as its name
      clause: 15.4.5
      engines: [Babel, swc]
      test262: {test: language/expressions/object/method-definition/fn-name-fn.js, fails_on: babel}
      cases: ['var k = ''m''; ({ [k]() {} }).m']
      gives: no name
      should: name `m`
      match: [{kind: name, case: method/.*/(computed|.*symbol)}]
    default-function-unnamed:
      title: a function that is a default gets no name
      clause: 8.6.3
      engines: [Babel, swc]
      test262: {test: language/statements/function/dstr/ary-ptrn-elem-id-init-fn-name-arrow.js, fails_on: babel}
      cases: ['(function (p = () => {}) { return p; })()']
      gives: no name
      should: name `p`
      match: [{kind: name, case: named/.*default}]
    anonymous-class-named:
      title: an anonymous class is named after a helper's variable
      clause: 15.7.15
      engines: [Babel, Oxc's transformer, swc, TypeScript]
      test262: {test: language/expressions/class/name.js, fails_on: babel}
      cases: ['[class { static p = this; }][0]', '(class {})']
      gives: name `_Class` or name `_class` or name `_a`
      should: no name
      match: [{kind: name}]
    unused-assignment-unnamed:
      title: dropping an assignment loses the name that it gives
      clause: 13.15.2
      engines: [rollup]
      test262: none
      cases: [var n; n = () => 0]
      gives: no name
      should: name `n`
      match: [{kind: name, case: 'named/(chained-)?assignment/'}]
    default-export-misnamed:
      title: an anonymous default export is not named `default`
      clause: 16.2.3.7
      engines: [Babel, Oxc's transformer, rollup]
      test262: {test: language/module-code/eval-export-dflt-expr-fn-anon.js}
      cases: [{source: export default async a => a;, goal: module}]
      gives: no name or name `input`
      should: name `default`
      match: [{kind: name, case: export-default/|module-context/default-export/|trivia-in-module/}]
    setter-default-counted:
      title: a setter's default is counted in its `length`
      clause: 15.1.5
      engines: [Babel, swc]
      test262: {test: language/expressions/object/setter-length-dflt.js, fails_on: babel}
      cases: ['Object.getOwnPropertyDescriptor({ set m(a = 1) {} }, ''m'').set']
      gives: length 1
      should: length 0
      match: [{kind: length, case: parameters/setter/default}]
    default-of-undefined:
      title: 'a default of `undefined` is dropped, which changes `length`'
      clause: 15.1.5
      engines: [swc's minifier]
      test262: none
      cases: ['(function (a = undefined) { return a; })']
      gives: length 1
      should: length 0
      match: [{kind: length, case: default-of-undefined}, {kind: value, case: length-read-once/.*/default-of-undefined}]
    parameter-dropped-under-new:
      title: an unused parameter is dropped from a function that `new` hands out
      clause: 15.1.5
      engines: [terser]
      test262: none
      cases: ['new (function f(a) {})().constructor']
      gives: length 0
      should: length 1
      match: [{kind: length, case: expression-as-constructor-property}]
    async-generator-without-prototype:
      title: an async generator method has no `prototype`
      clause: 15.6.4
      engines: [Oxc's transformer, TypeScript]
      test262: {test: language/expressions/async-generator/default-proto.js, fails_on: oxc-transform}
      cases: ['({ async *m() {} }).m']
      gives: no `prototype`
      should: a `prototype`
      match: [{kind: prototype, case: .*async-generator}]
    method-made-a-function:
      title: a method that replaces an earlier one becomes a `function`
      clause: 15.4.4
      engines: [UglifyJS]
      test262: none
      cases: ['({ m(a) {}, m(b, c) {} }).m']
      gives: a `prototype`
      should: no `prototype`
      match: [{kind: prototype, case: method-replaced-by-a-later-one}]
    mapped-arguments-folded:
      title: an assignment to a parameter does not reach `arguments`
      clause: 10.4.4
      engines: [swc's minifier]
      test262: {test: language/arguments-object/10.6-10-c-ii-1.js, fails_on: swc-minify}
      cases: [{source: 'function f(a) { a = 2; return arguments[0]; } f(1)', about: value}]
      gives: '`1`'
      should: '`2`'
      match: [{kind: value, case: called-once/.*/mapped-}]
    unmapped-arguments-mapped:
      title: '`arguments` follows a parameter in spite of a rest or default'
      clause: 10.2.11
      engines: [Babel, swc]
      test262: {test: language/arguments-object/unmapped/via-params-rest.js, fails_on: babel}
      cases: [{source: 'function f(a, ...b) { a = 2; return arguments[0]; } f(1)', about: value}]
      gives: '`2`'
      should: '`1`'
      match: [{kind: value, case: called-once/.*/unmapped-}, {kind: arguments, case: arguments/.*/(default|pattern|rest)/}]
    body-var-joins-parameter:
      title: a `var` of the body is the same binding as the parameter that a default captures
      clause: 10.2.11
      engines: [swc, terser]
      test262: {test: language/statements/function/scope-paramsbody-var-open.js, fails_on: terser}
      cases: [{source: 'function f(a, get = () => a) { var a = 2; return get(); } f(1)', about: value}]
      gives: '`2`'
      should: '`1`'
      match: [{kind: value, case: called-once/.*/body-copies}]
    generator-default-late:
      title: a generator's defaults are not evaluated by the call
      clause: 15.5.2
      engines: [swc]
      test262: {test: language/statements/generators/dflt-params-abrupt.js, fails_on: swc}
      cases: [{source: 'var n = 0; function* f(a = n++) {} f(); n', about: value}]
      gives: '`0`'
      should: '`1`'
      match: [{kind: value, case: called-once/.*/generator-default}]
    arrow-default-dropped:
      title: an arrow that is called at once loses the effects of its default
      clause: 10.2.11
      engines: [terser]
      test262: none
      cases: [{source: 'var n = 0; (function () { ((a = n++) => {})(); })(); n', about: value}]
      gives: '`0`'
      should: '`1`'
      match: [{kind: value}, {kind: this, case: lexical.*/arrow-parameter/}]
    inlined-return-keeps-this:
      title: a method that an inlined arrow returns is called on its holder
      clause: 13.3.6
      engines: [terser]
      test262: none
      cases: [{source: 'var o = { m() { ''use strict''; return typeof this; } }; (() => o.m)()()', about: value}]
      gives: '`"object"`'
      should: '`"undefined"`'
      match: [{kind: this, case: this-of-a-reference/returned/}, {kind: value, case: called-once/.*/this-lost-by-a-return}]
    condition-keeps-this:
      title: folding a condition gives a call a receiver
      clause: 13.3.6
      engines: [terser]
      test262: none
      cases: [{source: 'var o = { m() { ''use strict''; return typeof this; } }; (true && o.m)``', about: value}]
      gives: '`"object"`'
      should: '`"undefined"`'
      match: [{kind: value, case: called-once/.*/this-lost-by-a-(tag|condition)}]
    chain-as-tag:
      title: an optional chain in parentheses breaks as a tag
      clause: 13.3.9
      engines: [Oxc's transformer, swc, terser, TypeScript, UglifyJS]
      test262: none
      cases: [{source: 'var o = { m() { ''use strict''; return typeof this; } }; (o?.m)``', about: value}]
      gives: '`"undefined"` or SyntaxError'
      should: '`"object"`'
      match: [{kind: rejects-valid|value}, {kind: rejects-valid|this, case: this-of-a-reference/parenthesized-chain-template/}]
    new-target-inlined:
      title: '`new.target` is inlined out of its function'
      clause: 13.3.12
      engines: [swc's minifier, terser]
      test262: none
      cases: ['(function () { return () => new.target; })()']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: arrow-ending-in-new-target|called-once/.*/new-target}]
    new-target-is-the-constructor:
      title: '`new.target` is taken from `this.constructor`'
      clause: 13.3.12
      engines: [Babel, swc]
      test262: {test: language/expressions/new.target/value-via-reflect-construct.js, fails_on: babel}
      cases: [{source: 'function G() {} function F() { this.t = new.target; } G.prototype = {}; Reflect.construct(F, [], G).t === G', about: value}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: value}, {kind: construct, case: new-target/}]
    anything-can-be-constructed:
      title: '`new` on an arrow, a method or an async function does not throw'
      clause: 7.2.4
      engines: [Babel, Oxc's transformer, swc, UglifyJS]
      test262: {test: language/expressions/arrow-function/throw-new.js, fails_on: babel}
      cases: [{source: '(function () { var r = ''nothing''; const f = async () => {}; try { new f(); } catch (e) { r = ''threw''; } return r; })()', about: value}]
      gives: '`"nothing"`'
      should: '`"threw"`'
      match: [{kind: construct, case: not-a-constructor/}, {kind: value, case: called-once/.*/arrow-is-no-constructor}]
    bad-heritage-dropped:
      title: an unused class is dropped though its heritage is no constructor
      clause: 15.7.14
      engines: [Babel, swc, swc's minifier, terser]
      test262: {test: language/statements/class/subclass/superclass-arrow-function.js, fails_on: terser}
      cases: [{source: '(function () { var f = () => {}; try { (class extends f {}); } catch (e) { return ''threw''; } return ''nothing''; })()', about: value}]
      gives: '`"nothing"`'
      should: '`"threw"`'
      match: [{kind: value}, {kind: construct, case: not-a-constructor/.*/heritage/}]
    this-before-super-dropped:
      title: a use of `this` before `super()` does not throw
      clause: 9.1.1.3.4
      engines: [swc's minifier, terser, UglifyJS]
      test262: none
      cases: [{source: 'var r = ''nothing''; new (class extends Object { constructor() { try { this; } catch (e) { r = ''threw''; } super(); } })(); r', about: value}]
      gives: '`"nothing"`'
      should: '`"threw"`'
      match: [{kind: value}, {kind: construct, case: super-call/.*this-before}]
    second-super-accepted:
      title: a second `super()` does not throw
      clause: 13.3.7.1
      engines: [Babel, swc]
      test262: {test: language/expressions/super/call-bind-this-value-twice.js, fails_on: babel}
      cases: [{source: 'var r = ''nothing''; new (class extends Object { constructor() { try { super(super()); } catch (e) { r = ''threw''; } } })(); r', about: value}]
      gives: '`"nothing"`'
      should: '`"threw"`'
      match: [{kind: value}, {kind: construct, case: super-call/.*/(nested|twice)/}]
    fields-after-defaults:
      title: a base class's fields are set after its constructor's defaults
      clause: 10.2.2
      engines: [Babel, Oxc's transformer, swc, TypeScript]
      test262: {test: staging/sm/fields/init-order.js, fails_on: babel}
      cases: [{source: 'var r = ''''; new (class { f = r += ''field ''; constructor(a = r += ''default '') {} })(); r', about: value}]
      gives: '`"default field "`'
      should: '`"field default "`'
      match: [{kind: value}, {kind: construct, case: elements-are-set-up/.*/base/}]
    class-call-runs-defaults:
      title: calling a class evaluates its defaults before it throws
      clause: 10.2.1
      engines: [Babel, swc]
      test262: none
      cases: [{source: 'var n = 0; try { (class { constructor(a = n++) {} })(); } catch (e) {} n', about: value}]
      gives: '`1`'
      should: '`0`'
      match: [{kind: value}, {kind: construct, case: class-called-as-a-function/parameter/}]
    class-keys-out-of-order:
      title: computed keys of a class are evaluated before its heritage
      clause: 15.7.14
      engines: [Babel, Oxc's transformer]
      test262: none
      cases: [{source: 'var r = ''''; new (class extends (r += ''heritage '', Object) { [r += ''key ''] = 1; })(); r', about: value}]
      gives: '`"key heritage "`'
      should: '`"heritage key "`'
      match: [{kind: value}, {kind: class-definition, case: class-order/}]
    class-key-not-strict:
      title: the computed key of a class is sloppy code
      clause: 11.2.2
      engines: [Babel]
      test262: {test: staging/sm/class/strictExecution.js, fails_on: babel}
      cases: [{source: 'var r = ''nothing'', o = Object.preventExtensions({}); try { new (class { [(o.p = 1, ''k'')]() {} })(); } catch (e) { r = ''threw''; } r', about: value}]
      gives: '`"nothing"`'
      should: '`"threw"`'
      match: [{kind: value}, {kind: class-definition, case: class-is-strict/}]
    heritage-misses-class-name:
      title: a closure in the heritage does not see the class's own name
      clause: 15.7.14
      engines: [Babel, Oxc's minifier, swc, swc's minifier]
      test262: {test: language/expressions/class/scope-name-lex-open-heritage.js, fails_on: babel}
      cases: [{source: 'var K = ''outer'', get; (class K extends (get = () => typeof K, Object) {}); get()', about: value}]
      gives: '`"string"`'
      should: '`"function"`'
      match: [{kind: value}, {kind: class-definition, case: class-binding/.*/closure-in-the-heritage/}]
    private-name-hidden-from-eval:
      title: direct eval does not see a private name
      clause: 19.2.1.1
      engines: [Babel, Oxc's minifier, Oxc's transformer, swc, swc's minifier, terser, TypeScript]
      test262: {test: language/statements/class/elements/private-field-visible-to-direct-eval.js, fails_on: terser}
      cases: [{source: '(class { static #secret = 1; static m() { return eval(''this.#secret''); } }).m()', about: value}]
      gives: SyntaxError
      should: '`1`'
      match: [{kind: class-definition|rejects-valid, case: class-private-names/.*/eval}]
    eval-in-an-arrow-loses-this:
      title: direct eval in an arrow does not see the `this` around it
      clause: 19.2.1.1
      engines: [Babel, swc]
      test262: none
      cases: [{source: '({ p: 1, m() { ''use strict''; return (() => eval(''typeof this''))(); } }).m()', about: value}]
      gives: '`"undefined"`'
      should: '`"object"`'
      match: [{kind: value}, {kind: this, case: lexical.*eval}]
    eval-in-a-static-field-loses-this:
      title: direct eval in a static field does not see the class as `this`
      clause: 19.2.1.1
      engines: [Babel, Oxc's transformer, swc, TypeScript]
      test262: {test: language/statements/class/elements/static-field-init-with-this.js, fails_on: babel}
      cases: [{source: '(class { static p = ((a = eval(''typeof this'')) => a)(); }).p', about: value}]
      gives: '`"undefined"` or `"object"`'
      should: '`"function"`'
      match: [{kind: value}, {kind: this, case: lexical.*/static-(field|block)/.*eval}]
    async-own-name-writable:
      title: an async function expression's own name can be assigned
      clause: 15.8.3
      engines: [Babel, Oxc's transformer]
      test262: {test: language/expressions/async-function/named-reassign-fn-name-in-body.js, fails_on: babel}
      cases: [{source: 'var r; (async function g() { for (g in { key: 0 }); r = typeof g; })(); r', about: value}]
      gives: '`"string"`'
      should: '`"function"`'
      match: [{kind: value}, {kind: own-name, case: own-name/async}]
    async-callee-is-a-helper:
      title: '`arguments.callee` in an async function is another function'
      clause: 10.4.4.7
      engines: [Babel, Oxc's transformer, swc]
      test262: none
      cases: [{source: 'var r, f = async function () { r = arguments.callee === f; }; f(); r', about: value}]
      gives: '`false`'
      should: '`true`'
      match: [{kind: value}, {kind: arguments, case: callee/async}]
    private-setter-readable:
      title: reading a private accessor without a getter does not throw
      clause: 7.3.30
      engines: [Babel, swc]
      test262: {test: language/statements/class/elements/get-access-of-missing-private-static-getter.js, fails_on: babel}
      cases: [{source: 'var r = ''nothing''; (class { static set #p(v) {} static { try { r = typeof this.#p; } catch (e) { r = ''threw''; } } }); r', about: value}]
      gives: '`"undefined"`'
      should: '`"threw"`'
      match: [{kind: value}, {kind: wrong-error, case: private-accessor-without-a-getter}]
    async-super-compound:
      title: "`super.p += \u2026` in an async method reads from the wrong object"
      clause: 13.15.2
      engines: [Oxc's transformer]
      test262: none
      cases: [{source: 'var o = { __proto__: { p: ''a'' }, async m() { super.p += ''b''; } }; o.m(); o.p', about: value}]
      gives: '`"b"`'
      should: '`"ab"`'
      match: [{kind: value}, {kind: home-object, case: home-object/async.*/compound/}]
    block-function-hoisted-early:
      title: a function in a block has its value before the block runs
      clause: B.3.2.1
      engines: [swc's minifier, terser, UglifyJS]
      test262: {test: annexB/language/function-code/block-decl-func-init.js, fails_on: swc-minify}
      cases: [{source: '(function () { var r = typeof f; if (1) { function f() {} } return r + typeof f; })()', about: value}]
      gives: '`"functionfunction"`'
      should: '`"undefinedfunction"`'
      match: [{kind: value}, {kind: scope, case: scope-with-a-block/|scope-of-a-function/.*/(as-a-branch|block-)}]
    labelled-function-left-in-place:
      title: a labelled function is not hoisted
      clause: '14.13'
      engines: [esbuild]
      test262: none
      cases: [{source: '(function () { var r = typeof f; l: function f() {} return r; })()', about: value}]
      gives: '`"undefined"`'
      should: '`"function"`'
      match: [{kind: value}, {kind: scope, case: scope-of-a-function/.*/labelled/}]
    declaration-in-later-case:
      title: a function in a later `case` is not hoisted
      clause: 14.2.3
      engines: [esbuild]
      test262: none
      cases: ['var kept; switch (0) { case 0: kept = f; case 1: function f(a) {} } kept']
      gives: ReferenceError
      should: a function
      match: [{kind: wrong-error, case: declaration-in-switch}]
    strictness-dropped:
      title: the "use strict" of an empty function is dropped
      clause: 11.2.1
      engines: [swc's minifier, terser]
      test262: {test: language/statements/function/13.2-25-s.js, fails_on: terser}
      cases: [{source: '(function (f) { return f.hasOwnProperty(''arguments''); })(function () { ''use strict''; })', about: value}]
      gives: '`true`'
      should: '`false`'
      match: [{kind: value}, {kind: own-keys, case: own-keys/(strict-function|inherited-strictness)/}]
    let-parameter-lost:
      title: an arrow whose parameter is `let` is misread
      clause: '13.1'
      engines: [swc, swc's minifier, terser]
      test262: none
      cases: [(let => 0)]
      gives: ReferenceError or SyntaxError
      should: a function
      match: [{kind: rejects-valid|wrong-error, case: word/let/}]
    let-and-u1680-refused:
      title: U+1680 is not white space
      clause: '12.2'
      engines: [terser]
      test262: {test: language/white-space/after-regular-expression-literal-ogham-space.js, fails_on: terser}
      cases: ["(a,\u1680b) => a"]
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid|wrong-error, case: trivia.*/u1680}]
    bigint-accessor-refused:
      title: an accessor with a BigInt key is refused
      clause: '15.4'
      engines: [esbuild]
      test262: {test: staging/sm/BigInt/property-name.js, fails_on: esbuild}
      cases: ['Object.getOwnPropertyDescriptor({ get 1n() {} }, 1).get']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: 'method/.*/[gs]etter/bigint'}]
    hexadecimal-bigint-key:
      title: a hexadecimal BigInt key becomes another key
      clause: 13.2.5.4
      engines: [terser]
      test262: {test: staging/sm/BigInt/property-name.js, fails_on: terser}
      cases: ['({ 0x10n() {} })[16]']
      gives: '`undefined`'
      should: a function
      match: [{kind: wrong-error, case: method/.*/bigint}]
    escaped-directive:
      title: a string with an escape is taken for "use strict"
      clause: 11.2.1
      engines: [esbuild]
      test262: {test: language/directive-prologue/14.1-4-s.js, fails_on: esbuild}
      cases: ['((a = 1) => { ''use\x20strict''; })']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: early-anywhere/escaped-directive/}]
    escaped-keyword-key:
      title: an accessor whose key is a keyword with an escape is misread
      clause: 12.7.2
      engines: [terser, UglifyJS]
      test262: {test: language/statements/class/ident-name-method-def-if-escaped.js, fails_on: terser}
      cases: ['Object.getOwnPropertyDescriptor((class { set \u0069f(a) {} }).prototype, ''if'').set']
      gives: SyntaxError or TypeError
      should: a function
      match: [{kind: rejects-valid|wrong-error, case: method/.*/escaped-keyword}]
    field-named-get-before-generator:
      title: a field named `get` before a generator method is refused
      clause: '12.10'
      engines: [terser, UglifyJS]
      test262: {test: language/statements/class/elements/syntax/valid/grammar-field-named-get-followed-by-generator-asi.js, fails_on: terser}
      cases: ['(class { get

      *m() {} }).prototype.m']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: generator-after-field-named-get}]
    default-export-loses-parentheses:
      title: a default export that starts with a class loses its parentheses
      clause: 16.2.3
      engines: [terser]
      test262: none
      cases: [{source: 'export default (class { static m() {} }).m;', goal: module}]
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: module-context/default-export/}]
    astral-identifier-refused:
      title: a free name outside the BMP is refused
      clause: '12.7'
      engines: [Babel]
      test262: {test: language/identifiers/start-unicode-5.2.0.js}
      cases: ["() => \U0001D49C"]
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: arrow/.*/astral-identifier/}]
    super-as-target-refused:
      title: a `super` property is refused as the target of a pattern
      clause: 13.15.5
      engines: [Babel]
      test262: {test: staging/sm/class/superPropDestructuring.js, fails_on: babel}
      cases: ['({ m() { [super.p] = [1]; } }).m']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: home-object/.*/destructure/}]
    yield-in-a-lowered-async:
      title: the name `yield` is left in an async function that becomes a generator
      clause: 13.1.1
      engines: [Oxc's transformer]
      test262: none
      cases: ['(async function (yield) { return yield; })']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: early-.*yield}]
    numeric-key-as-a-name:
      title: a key of digits is written as a function's name
      clause: '15.2'
      engines: [Oxc's transformer]
      test262: none
      cases: ['({ ''42'': async a => a })[''42'']']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: awkwardly-named/number/}]
    super-call-in-a-default:
      title: '`super()` in a parameter''s default is left in a plain function'
      clause: 13.3.7
      engines: [Babel, swc]
      test262: none
      cases: [{source: 'typeof new (class extends Object { constructor(a = super()) {} })()', about: value}]
      gives: ReferenceError or SyntaxError
      should: '`"object"`'
      match: [{kind: rejects-valid|value}, {kind: rejects-valid, case: super-call/.*/in-a-parameter/}]
    line-comment-past-separator:
      title: U+2028 does not end a line comment
      clause: '12.4'
      engines: [rollup]
      test262: none
      cases: ["Object.getOwnPropertyDescriptor({ get m// c\L() {} }, 'm').get"]
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: trivia.*/line-comment-separator/}]
    return-before-separator:
      title: dropping an operand leaves U+2029 after `return`
      clause: '12.10'
      engines: [rollup]
      test262: none
      cases: ["(function () { return 0,\P() => {}; })()"]
      gives: '`undefined`'
      should: a function
      match: [{kind: wrong-error, case: trivia-around/.*-separator}]
    hashbang-past-carriage-return:
      title: a carriage return does not end a hashbang
      clause: '12.5'
      engines: [rollup]
      test262: {test: language/comments/hashbang/line-terminator-carriage-return.js, fails_on: rollup}
      cases: ["#!\ra => a"]
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid, case: first-in-input/.*/hashbang-cr}]
    computed-key-method-dropped:
      title: a method whose key is an object's `toString` is dropped
      clause: 13.2.5.4
      engines: [rollup]
      test262: {test: language/computed-property-names/to-name-side-effects/object.js, fails_on: rollup}
      cases: ['var o = class { static m(a) {} static [{ toString() { return ''k''; } }](a) {} }; Object.getOwnPropertyDescriptor(o, ''k'').value']
      gives: TypeError
      should: a function
      match: [{kind: wrong-error, case: method/.*/computed-object}]
    derived-without-super-throws:
      title: a derived constructor that returns an object without `super()` throws
      clause: 10.2.2
      engines: [swc, TypeScript]
      test262: none
      cases: [{source: 'var r; try { r = typeof new (class extends Object { #m() {} constructor() { return {}; } })(); } catch (e) { r = ''threw''; } r', about: value}]
      gives: '`"threw"`'
      should: '`"object"`'
      match: [{kind: value}, {kind: construct, case: elements-are-set-up/.*/derived-without-super/}]
    super-call-as-a-value:
      title: fields are set before a `super()` that is part of an expression
      clause: 13.3.7.1
      engines: [TypeScript]
      test262: none
      cases: [{source: 'var r; try { new (class extends Object { f = 1; constructor() { r = typeof super(); } })(); } catch (e) { r = ''threw''; } r', about: value}]
      gives: '`"threw"`'
      should: '`"object"`'
      match: [{kind: value}, {kind: construct, case: super-call/.*/fields/}]
    loop-binding-shared:
      title: "the closures of a `for (let \u2026)` loop share one binding"
      clause: 14.7.4.4
      engines: [swc, swc's minifier, terser, UglifyJS]
      test262: {test: language/statements/let/syntax/let-closure-inside-initialization.js, fails_on: swc}
      cases: [{source: '(function () { var first; for (let x = 0, y = (first = () => x); x < 2; x++); return first(); })()', about: value}]
      gives: '`2` or ReferenceError'
      should: '`0`'
      match: [{kind: value}]
    class-name-assigned-in-a-field:
      title: an assignment to a class's own name in a private field does not throw
      clause: 15.7.14
      engines: [swc's minifier, terser]
      test262: {test: language/statements/class/name-binding/const.js, fails_on: terser}
      cases: [{source: 'var r = ''nothing''; try { new (class K { static #s = (K = 0); })(); } catch (e) { r = ''threw''; } r', about: value}]
      gives: '`"nothing"`'
      should: '`"threw"`'
      match: [{kind: value}, {kind: class-definition, case: class-binding/.*/assign/}]
    await-in-a-class-key:
      title: '`await` in a class''s computed key is left in a function that is not async'
      clause: '15.7'
      engines: [swc, TypeScript]
      test262: {test: language/expressions/class/cpn-class-expr-computed-property-name-from-await-expression.js}
      cases: ['async a => class { [await a]() {} }']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid}]
    function-in-a-loop-not-hoisted:
      title: "a function in the body of a `for (const \u2026)` loop is not seen after it"
      clause: B.3.2.1
      engines: [Babel, swc]
      test262: none
      cases: [{source: 'for (const m of [0]) { function f() { return m; } } typeof f', about: value}]
      gives: '`"undefined"`'
      should: '`"function"`'
      match: [{kind: value}]
    eval-maps-a-missing-argument:
      title: 'with direct eval, a parameter that got no argument is mapped to `arguments`'
      clause: 10.4.4.7
      engines: [UglifyJS]
      test262: none
      cases: [{source: '(function (a, b) { eval(''a = 1''); return typeof arguments[0]; })()', about: value}]
      gives: '`"number"`'
      should: '`"undefined"`'
      match: [{kind: value}]
    static-field-misses-class-name:
      title: a static field does not see the name that its class gets from a variable
      clause: 15.7.14
      engines: [Oxc's transformer, swc]
      test262: {test: language/expressions/class/elements/class-name-static-initializer-anonymous.js, fails_on: swc}
      cases: [{source: 'var K = class { static f = this.name; }; K.f', about: value}]
      gives: '`"_class"` or `"_Class"`'
      should: '`"K"`'
      match: [{kind: value}, {kind: name|wrong-error, case: class-name-seen-by-static-field}]
    bigint-field-key-refused:
      title: a static field with a BigInt key is refused
      clause: '15.7'
      engines: [esbuild]
      test262: none
      cases: ['(class K { static 1n = 0; })']
      gives: SyntaxError
      should: a function
      match: [{kind: rejects-valid}]
    super-as-target-panics:
      title: a `super` property as the target of a pattern aborts the process
      clause: 13.15.5
      engines: [swc]
      test262: none
      cases: ['({ m() { [super.p] = [1]; } }).m']
      gives: a panic
      should: a function
      match: [{kind: crash, case: home-object/.*/destructure/}]

  Valid programs that are rejected:
    always-strict:
      title: all code is parsed as strict
      clause: 15.2.1
      engines: [njs]
      cases: ['(function (a, a) {})']
      note: Yet strict code's early errors for functions are missed.
      documented: njs describes itself as following the strict mode of ECMAScript.
      match: [{kind: rejects-valid, case: early-anywhere/duplicates/}, {kind: accepts-invalid, case: .*(then-strict|use-strict-with)}]
    dynamic-body-ends-in-comment:
      title: a dynamic function's body cannot end in a line comment
      clause: 20.2.1.1.1
      engines: [njs]
      test262: {test: built-ins/Function/prototype/toString/Function.js, fails_on: njs}
      cases: ['Function("// c")']
      match: [{kind: rejects-valid, case: dynamic/.*/line-comment$}]
    let-in-catch-pattern:
      title: '`let` is refused as a name in a catch pattern'
      clause: 14.15.1
      engines: [V8, QuickJS]
      test262: none
      cases: ['(function () { try {} catch ([let]) {} })']
      match: [{kind: rejects-valid, source: 'catch \(\[let\]'}]
    await-as-class-name-in-field:
      title: '`await` is refused as a class''s name in a static field'
      clause: '15.7'
      engines: [V8]
      test262: none
      cases: ['(class { static p = class await {} })']
      match: [{kind: rejects-valid}]
    arguments-label-in-static-block:
      title: '`arguments` is refused as a label in a static block'
      clause: 15.7.1
      engines: [V8, SpiderMonkey, SpiderMonkey 102]
      test262: none
      cases: ['(class { static { arguments: ; } })']
      match: [{kind: rejects-valid, source: 'static \{ arguments:'}]
    field-rules-reach-parameters:
      title: a field's rules reach the parameters of functions inside it
      clause: 15.7.1
      engines: [JavaScriptCore]
      test262: none
      cases:
        - '(class { p = { m(a = arguments) {} } })'
        - '(class { p = class extends Object { constructor(a = super()) {} } })'
      match: [{kind: rejects-valid, source: 'class \{ p = .*\(a = (arguments|super\(\))\)'}]
    label-in-static-block:
      title: a `break` to a label inside a static block is refused
      clause: 15.7.1
      engines: [JavaScriptCore]
      test262: none
      cases: ['(class { static { if (0) a: break a; } })']
      match: [{kind: rejects-valid, diagnosis: {message: {has: cannot cross static block boundary}}}]
    field-named-like-a-modifier:
      title: a last field named `static` or `async` is refused
      clause: '15.7'
      engines: [JavaScriptCore, QuickJS]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases: ["(class { static\n})", '(class { async })']
      match:
        - {kind: rejects-valid, source: '\{ (static|async) \}'}
        - {kind: class-definition|rejects-valid, case: 'word-as-a-field/async/static/brace/'}
    escaped-keyword-as-accessor:
      title: an escaped keyword is refused as an accessor's name
      clause: 12.7.2
      engines: [JavaScriptCore]
      test262: none
      cases: ['(class { set \u0069f(a) {} })']
      match: [{kind: rejects-valid, diagnosis: {message: {has: escaped characters in keyword}}, source: '[gs]et \\u'}]
    comment-after-label:
      title: a comment between a label and its colon is refused
      clause: '14.13'
      engines: [JavaScriptCore]
      test262: none
      cases: ['(function () { a /**/ : ; })']
      match: [{kind: rejects-valid, diagnosis: {message: {has: 'unexpected `:`'}}, source: '\w /\*.*\*/ :'}]
    let-before-in:
      title: '`let` is refused as the target of `for`-`in`'
      clause: 14.7.5
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: {test: language/statements/for-in/head-lhs-let.js, fails_on: jsc}
      cases: ['(function () { for (let in {}); })']
      match: [{kind: rejects-valid, source: 'for \(let in '}]
    astral-private-name:
      title: a private name cannot start with an astral letter
      clause: '12.7'
      engines: [SpiderMonkey 102]
      mended: {SpiderMonkey 102: Firefox 153}
      test262: none
      cases: ["(class { #\U0001D49C() {} })"]
      note: Not when read from a file.
      match: [{kind: rejects-valid, source: '#[\U00010000-\U0010FFFF]'}]
    generator-after-field-named-get:
      title: a field named `get` cannot precede a generator
      clause: '12.10'
      engines: [SpiderMonkey 102, QuickJS]
      mended: {SpiderMonkey 102: Firefox 153}
      test262: {test: language/statements/class/elements/syntax/valid/grammar-field-named-get-followed-by-generator-asi.js, fails_on: quickjs-embedded}
      cases: ["(class { get\n*m() {} })"]
      note: Not in Bellard's.
      match:
        - {kind: rejects-valid, source: '\b[gs]et\n\s*\*'}
        - {kind: rejects-valid, case: 'word-as-a-field/[gs]et/\w+/generator-on-the-next-line/'}
    class-in-key-hides-private-names:
      title: a class in a computed key hides the outer private names
      clause: 15.7.7
      engines: [SpiderMonkey 102]
      mended: {SpiderMonkey 102: Firefox 153}
      test262: {test: staging/sm/PrivateName/nested-class-in-computed-property-key.js, fails_on: spidermonkey}
      cases: ['(class { #p; [class {}]() {} })']
      match: [{kind: rejects-valid, diagnosis: {message: {has: undeclared private}}, source: '\[class '}]
    lookahead-misses-odd-trivia:
      title: looking ahead, the lexer misreads unusual spaces and line ends
      clause: 12.2, 12.3, B.1.1
      engines: [QuickJS]
      test262: none
      cases: ["a\u00A0=> a", "(async\u2028function () {})", "(async<!--\nfunction () {})"]
      note: It also lets `async⟨U+2028⟩function () {}` pass as one expression. Bellard's errs only on `<!--`.
      match:
        - {kind: rejects-valid|accepts-invalid|wrong-error, diagnosis: {trivia: [unicode-space, unicode-line-end]}}
        - {kind: rejects-valid|accepts-invalid|wrong-error, diagnosis: {trivia: html-comment}, source: (<|\\u003c)!--}
    async-as-a-name:
      title: '`async` is refused as an ordinary name'
      clause: 13.1, 15.3
      engines: [QuickJS, Boa]
      test262: {test: staging/sm/async-functions/async-contains-unicode-escape.js, fails_on: boa-embedded}
      cases: ['async => 0', '() => async(0)']
      match:
        - {kind: rejects-valid, source: '(async|\\u0061sync) =>|class (async|\\u0061sync) |=> async(\(0| /|\s*$)'}
        - {kind: rejects-valid, case: word/(escaped-)?async/, diagnosis: {message: {has: unexpected `async`}}}
    let-and-of-as-names:
      title: '`let` and `of` are refused as some names'
      clause: '13.1'
      engines: [Boa]
      test262: none
      cases: ['(function let() {})', '(class of {})', 'of => 0']
      match: [{kind: rejects-valid, source: 'function\*? let\(|class of |\b(of|let) =>'}]
    field-named-prototype:
      title: an instance field named `prototype` is refused
      clause: 15.7.1
      engines: [QuickJS]
      test262: none
      cases: ['(class { prototype })']
      match:
        - {kind: rejects-valid, diagnosis: {message: {has: invalid field name}}, source: '\{ prototype\b'}
        - {kind: rejects-valid, case: 'special-key/quoted-prototype/instance/field'}
    class-name-as-parameter:
      title: a class's name in a default clashes with a later parameter
      clause: 15.1.1
      engines: [QuickJS]
      test262: none
      cases: ['(function (a = class b {}, b) {})']
      match: [{kind: rejects-valid, diagnosis: {message: {has: Duplicate parameter}}, source: = class \w}]
    dynamic-parameters-end-in-pattern:
      title: a dynamic function's last parameter cannot be a pattern
      clause: 20.2.1.1.1
      engines: [Boa]
      test262: none
      cases: ['Function("[]", "")']
      match: [{kind: rejects-valid, diagnosis: {message: {has: failed to parse function parameters. abrupt end}}}]
    method-after-field-named-async:
      title: a field named `async` cannot precede a method
      clause: '12.10'
      engines: [Boa]
      test262: none
      cases: ["(class { async\nm() {} })"]
      match: [{kind: rejects-valid, diagnosis: {message: {has: Async object methods}}}]
    line-break-before-comma:
      title: a line break before the comma of a `let` is refused
      clause: 14.3.1
      engines: [Boa]
      test262: none
      cases: [{source: "let f = a => a\n, other = 1;", subject: f}]
      match: [{kind: rejects-valid, diagnosis: {message: {has: 'unexpected `,`'}}, source: '(?s)^let .*, other'}]
    numeric-key-in-arrow-pattern:
      title: a nested pattern under a numeric key is refused in an arrow
      clause: '15.3'
      engines: [Boa]
      test262: none
      cases: ['({ 1: {} } = a) => 0']
      match: [{kind: rejects-valid}]
    html-comment-after-arrow:
      title: '`-->` after an arrow''s body is no comment'
      clause: B.1.1
      engines: [Boa]
      test262: none
      cases: ["let v = () => {}\n-->\nv"]
      match: [{kind: rejects-valid, source: '=> \{\}\n-->'}]

    token-after-strict-code:
      title: the token after a class or a strict function is read as strict code
      clause: 11.2.2
      engines: [JavaScriptCore, QuickJS]
      test262: none
      cases: ['(function () { class K {} 010; })']
      match:
        - {kind: rejects-valid, case: 'word-after-an-inner-function/[\w-]+/(class|strict-function)'}
        - {kind: rejects-valid, case: 'statement-after-a-function/class-declaration/reserved-when-strict'}
    escaped-modifier-as-field:
      title: a field named with an escaped `get`, `static` or `async` cannot end at a line break
      clause: '15.7'
      engines: [V8, Boa]
      mended: {V8: Chromium 156}
      test262: none
      cases: ["(() => class { g\\u0065t\nm })"]
      match:
        - {kind: class-definition, case: 'word-as-a-field/escaped-\w+/\w+/\w+-on-the-next-line/'}
        - {kind: rejects-valid, case: 'word-as-a-field/escaped-\w+/\w+/\w+-on-the-next-line/'}
    for-in-initializer-arrow:
      title: an arrow as the initializer of a `for`-`in` variable takes in the `in`
      clause: '15.3'
      engines: [QuickJS]
      test262: {test: staging/sm/statements/arrow-function-in-for-statement-head.js, fails_on: quickjs-embedded}
      cases: ['(function () { for (var v = a => a in b); })']
      match: [{kind: rejects-valid, case: 'token-before-a-function/arrow/for-in-initializer'}]
    call-of-async-refused:
      title: a call of a function named `async` is taken for an arrow's head
      clause: '15.9'
      engines: [Boa]
      test262: {test: staging/sm/async-functions/async-contains-unicode-escape.js, fails_on: boa-embedded}
      cases: ['(function () { async(a = 1); })']
      match: [{kind: rejects-valid, case: 'word-in-an-inner-function/.*/call-of-async'}]
    await-before-division:
      title: a variable named `await` cannot be divided
      clause: '13.1'
      engines: [Boa]
      test262: none
      cases: ['(function () { await / 2; })']
      match: [{kind: rejects-valid, case: 'token-around-a-pause/\w+/await/division'}]
    division-in-a-default:
      title: looking ahead in a parameter list, a division after a template or a keyword as a key is taken for a regexp
      clause: '15.3'
      engines: [QuickJS]
      test262: none
      cases: ['((a = x`t` / 2) => a)']
      match: [{kind: rejects-valid, case: 'default-is-read-ahead/[\w-]+/(division-after-words|tagged-template)'}]
    escape-after-function:
      title: looking ahead, `function` followed by an escape is taken for the keyword
      clause: '12.7'
      engines: [QuickJS]
      test262: none
      cases: ['(async function\u0061 => 0)']
      match: [{kind: rejects-valid, case: 'name-that-starts-with-a-keyword/function/escape/'}]
  Early errors that are missed:
    dynamic-parts-not-parsed-alone:
      title: a dynamic function's parameters and body are not parsed apart
      clause: 20.2.1.1.1
      engines: [QuickJS, Boa]
      test262: {test: staging/sm/Function/invalid-parameter-list.js, fails_on: quickjs-embedded}
      cases: ['Function("/*", "*/){")', 'Function("}, function () {")', 'Function("}")']
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: do not parse alone}}}]
    super-in-dynamic-parameters:
      title: '`super` is allowed in a dynamic function''s parameters'
      clause: 20.2.1.1.1
      engines: [Boa]
      test262: none
      cases: ['Function("a = super.b", "")']
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: ^super property}}, source: Function\(.a = super}]
    parameters-before-use-strict:
      title: '"use strict" does not reach back to names in the header'
      clause: 13.1.1
      engines: [JavaScriptCore, Boa]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: {test: staging/sm/misc/future-reserved-words.js, fails_on: jsc}
      cases: ["(static) => { 'use strict'; }", "(eval) => { 'use strict'; }", "static => { 'use strict' }"]
      match:
        - {kind: accepts-invalid, diagnosis: {rule: {has: reserved word in strict|Parameter name eval}}, source: '((\(\w*\)|\w =>)( =>)? \{ |'', '')\\?.use strict'}
        - {kind: accepts-invalid, case: 'reserved-name/\w+/strict-arrow-parameter/|name-before-use-strict/'}
    arguments-in-static-block-arrow:
      title: '`arguments` is allowed in an arrow in a static block'
      clause: 15.7.1
      engines: [JavaScriptCore]
      test262: none
      cases: ['(class { static { () => arguments } })']
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: ^arguments is forbidden}}, source: 'static \{.*=>'}]
    escaped-arguments-in-field-eval:
      title: an escaped `arguments` is allowed in a field's eval code
      clause: 19.2.1.1
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.4.2}
      test262: none
      cases: ['(class { static p = eval("() => argument\\u0073"); }).p']
      match: [{kind: accepts-invalid}]
    eval-as-for-in-target:
      title: strict code may assign to `eval` in `for`-`in`
      clause: 14.7.5.1
      engines: [JavaScriptCore]
      test262: none
      cases: ['(class { m() { for (eval in {}); } })']
      match: [{kind: accepts-invalid, source: 'for \((eval|arguments) in '}]
    pattern-parameter-redeclared:
      title: a `let` may repeat a name from a parameter's pattern
      clause: 15.2.1
      engines: [QuickJS]
      test262: none
      cases: ['(function ([a]) { let a; })']
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: already been declared}}, source: '(\(\[a\]\) \{ |\{ a'', ''b \}'', '')let a'}]
    lexical-redeclared-in-function:
      title: some functions may declare a lexical name twice
      clause: 15.2.1
      engines: [Boa]
      test262: none
      cases: ['(function () { let a; let a; })']
      match:
        - {kind: accepts-invalid, diagnosis: {rule: {has: already been declared}}}
        - {kind: size, case: 'many-parameters/constructor/\d+/declared-again/'}
    class-named-eval:
      title: a class may be named `eval` or `arguments`
      clause: 13.1.1
      engines: [QuickJS]
      test262: none
      cases: ['(class eval {})']
      match: [{kind: accepts-invalid, source: 'class (eval|arguments) '}]
    await-as-async-arrow-parameter:
      title: an async arrow's lone parameter may be `await`
      clause: 13.1.1
      engines: [QuickJS]
      test262: {test: staging/sm/async-functions/async-contains-unicode-escape.js, fails_on: quickjs-embedded}
      cases: ['async await => {}']
      match: [{kind: accepts-invalid, source: async await =>}]
    await-as-catch-parameter:
      title: an async function's catch parameter may be `await`
      clause: 13.1.1
      engines: [JavaScriptCore]
      mended: {JavaScriptCore: bun 1.5.0}
      test262: none
      cases: ['(async function () { try {} catch (await) {} })']
      match: [{kind: accepts-invalid, source: catch \(await\)}]
    private-name-in-dead-code:
      title: an undeclared private name passes in dead code
      clause: 16.1.1
      engines: [QuickJS]
      test262: none
      cases: ['(function () { return; a.#p; })']
      match: [{kind: accepts-invalid}]
    use-strict-in-constructor:
      title: a constructor may have "use strict" and non-simple parameters
      clause: 15.4.1
      engines: [Boa]
      test262: none
      cases: ["(class { constructor(...a) { 'use strict'; } })"]
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: non-simple parameter list}}, source: constructor\(}]
    await-or-yield-in-parameters:
      title: some async functions allow `await` or `yield` in their parameters
      clause: 15.8.1, 15.9.1
      engines: [Boa]
      test262: none
      cases: ['({ async m(a = await 1) {} })', '(function* () { async (a = yield) => 0; })']
      match: [{kind: accepts-invalid, source: 'async[^(]*\((a = (await 1|yield)|yield)\)'}]

    delete-private-chain:
      title: '`delete` may take an optional chain that ends in a private name'
      clause: 13.5.1.1
      engines: [JavaScriptCore, SpiderMonkey 102, QuickJS]
      mended: {JavaScriptCore: bun 1.5.0, SpiderMonkey 102: Firefox 153}
      test262: none
      cases: ['(class { m() { delete this?.#p; } #p; })']
      match: [{kind: accepts-invalid, case: 'token-before-a-private-name/delete-(optional|after-a-chain)/'}]
    private-chain-assigned:
      title: an optional chain that ends in a private name may be assigned to
      clause: 13.15.1
      engines: [V8]
      test262: none
      cases: ['(class { #p; m() { this?.#p = 1; } })']
      match: [{kind: accepts-invalid, case: 'token-after-a-private-name/optional/'}]
    octal-in-class-head:
      title: a class's heritage or computed key may hold what strict code forbids
      clause: 11.2.2
      engines: [V8, Boa]
      mended: {V8: node 26.15.1}
      test262: none
      cases: ['(function () { (class { [010]() {} }); })']
      note: In V8 that is only octal numbers and escapes.
      match: [{kind: accepts-invalid, case: 'strictness-reaches/[\w-]+/(class-key|heritage)'}]
    private-accessor-repeated:
      title: a private accessor may be declared again after its pair
      clause: 15.7.1
      engines: [JavaScriptCore]
      test262: none
      cases: ['(class { get #p() {} set #p(v) {} set #p(v) {} })']
      match: [{kind: accepts-invalid, case: 'private-name-twice/(both|setter)/'}]
    arguments-shorthand-in-field:
      title: a field or a static block may hold `{ arguments }`
      clause: 15.7.1
      engines: [JavaScriptCore, QuickJS]
      test262: none
      cases: ['(class { f = { arguments }; })']
      match: [{kind: accepts-invalid, case: 'allowed-inside/arguments-shorthand/'}]
    super-in-top-level-key:
      title: a class's computed key outside any method may hold `super.p`
      clause: 16.1.1
      engines: [JavaScriptCore]
      test262: none
      cases: ['if (0) (class { [super.p]() {} }); (() => {})']
      match: [{kind: accepts-invalid, case: 'allowed-inside/super-property/[\w-]+/top'}]
    own-name-yield-or-await:
      title: a generator or async function expression within another may be named `yield` or `await`
      clause: 13.1.1
      engines: [QuickJS]
      test262: {test: staging/sm/generators/syntax.js, fails_on: quickjs-embedded}
      cases: ['(function* () { (function* yield() {}); })']
      match: [{kind: accepts-invalid, case: 'word-in-an-inner-function/.*/(async|generator|async-generator)-name'}]
    pause-in-a-field:
      title: a field's value may hold the `yield` or `await` of the function around its class
      clause: '15.7'
      engines: [Boa]
      test262: none
      cases: ['(function* () { (class { f = yield 1; }); })']
      match: [{kind: accepts-invalid, case: 'word-in-an-inner-function/.*/field-(key|value)'}]
    async-private-constructor:
      title: 'an async method may be named `#constructor`'
      clause: 15.7.1
      engines: [Boa]
      test262: none
      cases: ['(class { async #constructor() {} })']
      match: [{kind: accepts-invalid, case: 'special-key/private-constructor/'}]
    top-level-name-repeated:
      title: a function at the top level may repeat a lexical name
      clause: 16.1.1
      engines: [QuickJS]
      test262: none
      cases: ['let f; function f() {} (() => {})']
      match: [{kind: accepts-invalid, case: 'declared-twice-at-the-top/'}]
    arguments-shorthand-parameter:
      title: an arrow in a strict script may have `{ arguments }` as a parameter
      clause: 13.1.1
      engines: [Boa]
      test262: none
      cases: ["'use strict'; (() => (({ arguments }) => 0))"]
      match: [{kind: accepts-invalid, case: 'restricted-name-in-strict-code/arguments/shorthand/'}]
  Extensions of the grammar:
    setter-trailing-comma:
      title: a setter's parameter may have a trailing comma
      clause: '15.4'
      engines: [V8, QuickJS]
      allowed: &extension Clause 17 lets an engine extend the grammar.
      cases: ['({ set m(a,) {} })']
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: setter's parameter cannot have a trailing comma}}}]
    setter-rest-parameter:
      title: a setter may have a rest parameter
      clause: '15.4'
      engines: [QuickJS]
      allowed: *extension
      cases: ['({ set m(...a) {} })']
      note: Not in Bellard's.
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: ^Setter}}, source: 'set m\((a, )?\.\.\.'}]
    private-accessor-parameters:
      title: some accessors of a class may have any number of parameters
      clause: '15.4'
      engines: [Boa]
      allowed: *extension
      cases: ['(class { get #p(a) {} })', '(class { set t() {} })']
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: '^[GS]etter must'}}, source: 'class.*[gs]et '}]
    method-with-arrow-body:
      title: a method of an object literal may have an arrow's body
      clause: '15.4'
      engines: [QuickJS]
      allowed: *extension
      cases: ['({ a() => b })']
      match: [{kind: accepts-invalid}]
    pattern-without-colon:
      title: any token stands for the colon of a binding pattern
      clause: 14.3.3
      engines: [QuickJS]
      allowed: *extension
      cases: ['(function ({ [a] b c }) {})']
      match: [{kind: accepts-invalid}]
    let-before-of:
      title: the target of `for`-`of` may start with `let`
      clause: 14.7.5
      engines: [QuickJS, Boa]
      allowed: *extension
      cases: ['(function () { for (let.p of []); })']
      match: [{kind: accepts-invalid, diagnosis: {rule: {has: for-of loop cannot start with let}}}]
    await-before-power:
      title: '`await a ** 2` needs no parentheses'
      clause: '13.6'
      engines: [JavaScriptCore]
      allowed: *extension
      cases: ['(async function () { await a ** 2; })']
      match: [{kind: accepts-invalid, case: 'token-around-a-pause/[\w-]+/await/power'}]
    async-star-before-a-value:
      title: '`async *` may precede a property with a value'
      clause: 13.2.5
      engines: [JavaScriptCore]
      allowed: *extension
      cases: ['(() => ({ async *m: 1 }))']
      match: [{kind: accepts-invalid, case: 'word-in-an-object/async-star/'}]
    new-super:
      title: '`new super()` passes the parser, and then fails with an internal error'
      clause: '13.3'
      engines: [QuickJS]
      allowed: *extension
      cases: ['(class extends Object { constructor() { new super(); } })']
      match: [{kind: accepts-invalid|wrong-error, case: 'allowed-inside/new-super/'}]
    new-with-optional-chain:
      title: '`new` may take an optional chain'
      clause: '13.3'
      engines: [QuickJS, Boa]
      allowed: *extension
      cases: ['(() => new o?.F())']
      match:
        - {kind: construct, case: 'new-binds-tighter/optional-inside/'}
        - {kind: accepts-invalid}
    arrow-parameter-is-an-expression:
      title: an arrow's parameter may be a compound assignment, or hold a member
      clause: 15.3.1
      engines: [Boa]
      allowed: *extension
      cases: ['(() => (a += 1) => {})']
      match: [{kind: accepts-invalid, case: 'odd-parameters/(compound-default|member-in-a-pattern)/'}]
    for-await-outside-async:
      title: '`for await` passes in a static block'
      clause: 14.7.5
      engines: [Boa]
      allowed: *extension
      cases: ['(class { static { if (0) for await (a of b); } })']
      match: [{kind: accepts-invalid, case: 'token-around-a-pause/static-block/await/for'}]
