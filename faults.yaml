# The faults that are known in released engines. docs/findings.md is made from this file, by
# `python checks/findings_page.py`, and tests/test_faults.py replays it.
#
# A fault has a `title`, its `clause` in ECMA-262, the `engines` that have it, `cases` that show it, and what the
# first of them `gives` and `should` give; a `note` if it needs one. A case is a source, or a case's keys.
# `match` says which failures of a run are this fault. Each rule has regular expressions for the `kind` (or
# `crash`), and to narrow it for the `cause`, the `source` with its subject, or the start of the `case` id.
# In `source` a space stands for any white space, or none. A rule with only a `kind` takes just the fault's own
# cases. Keep rules narrow: a regression must not fit one.

# For each implementation: what was run, the engines that are it, and the one that the test replays it on.
engines:
  V8: {ran: "node 20.20.2, deno 2.9.8 and mini-racer 0.14.1", names: [node, deno, d8, v8-embedded, chromium], replay: node}
  JavaScriptCore: {ran: jsc 2.50.6 and bun 1.4.2, names: [jsc, bun], replay: jsc}
  SpiderMonkey: {ran: pythonmonkey 1.5.1, names: [spidermonkey, spidermonkey-embedded, firefox], replay: spidermonkey-embedded}
  SpiderMonkey 102: {ran: the shell of 102.15.1, names: [spidermonkey], replay: spidermonkey}
  QuickJS:
    ran: quickjs-ng 0.17.0.2 (the Python package) and 0.16.2; Bellard's 2025-09-13 has the same faults but for those noted
    names: [quickjs, quickjs-embedded]
    replay: quickjs-embedded
  Boa: {ran: boabem 0.4.0, names: [boa, boa-embedded], replay: boa-embedded}
  engine262: {ran: "0.0.1-d553e7b, on the default corpus only", names: [engine262]}
  Hermes: {ran: "0.12.0, of whose many faults only the placeholder is listed", names: [hermes], replay: hermes}
  Duktape: {ran: "2.7.0, likewise", names: [duktape], replay: duktape}
  MuJS: {ran: "1.3.2, likewise", names: [mujs]}

faults:
  Text:
    method-named-static:
      title: a method named `static` loses its name from its text
      clause: 15.4.4
      engines: [V8]
      cases: ['(class { static(a) {} }).prototype.static']
      gives: '`(a) {}`'
      should: '`static(a) {}`'
      match: [{kind: slice-start, cause: losing `static`, source: '\bstatic\s*\('}]
    async-method-named-async:
      title: an async method named `async` loses the start of its text
      clause: 15.4.5
      engines: [JavaScriptCore]
      cases: ['({ async async(a) {} }).async']
      gives: '`async(a) {}`'
      should: '`async async(a) {}`'
      match: [{kind: slice-start, cause: losing `async`, source: '\basync[\s*]+async\s*\('}]
    native-text-from-name:
      title: a native function's text is built from its current `name`
      clause: 20.2.3.5
      engines: [QuickJS, Boa]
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
        - {kind: native-name, cause: its current `name`}
        - {kind: native-syntax, cause: ^(bound function|proxy). the name is not a PropertyName}
        - {kind: wrong-error, cause: '^`toString` throws (TypeError. revoked proxy|a value that is not an error)', source: Proxy|'name'}
    bound-text-with-odd-name:
      title: a bound function's text has its target's name unquoted
      clause: 20.2.3.5
      engines: [JavaScriptCore]
      cases: ["({ 'a b'() {} })['a b'].bind()"]
      gives: '`function a b() {…}`'
      should: a NativeFunction
      match: [{kind: native-syntax, cause: ^bound function. the name is not a PropertyName}]
    iterator-accessors-unnamed:
      title: accessors of `Iterator.prototype` have the wrong name
      clause: 20.2.3.5
      engines: [JavaScriptCore, QuickJS]
      cases:
        - Object.getOwnPropertyDescriptor(Iterator.prototype, Symbol.toStringTag).get
        - Object.getOwnPropertyDescriptor(Iterator.prototype, 'constructor').get
      gives: no name
      should: '`get [Symbol.toStringTag]`'
      note: In QuickJS it is the accessor of `constructor`.
      match:
        - {kind: native-name|name, case: 'built-in/[gs]et-Iterator\.prototype'}
        - {kind: native-name|name}
    class-without-source:
      title: classes and dynamic functions keep no source
      clause: 20.2.3.5
      engines: [Boa]
      cases: ['(class {})', Function()]
      gives: a NativeFunction
      should: the source
      match:
        - {kind: source-hidden, cause: a class}
        - {kind: source-hidden, source: 'Function|constructor|\beval\b'}
    arrow-ends-in-literal:
      title: an arrow that ends in a regexp or a template is cut short
      clause: 15.3.4
      engines: [Boa, engine262]
      cases: ['a => /a/g', 'a => `${0}`']
      gives: '`a => /`'
      should: the source
      note: engine262 cuts only a template, at its first backquote.
      match: [{kind: slice-end, cause: ends early, source: '=>(.*`|\s*/[^*/])'}]
    quoted-constructor:
      title: a constructor whose key is quoted is taken for a method
      clause: 15.7.3
      engines: [Boa]
      cases: ["(class { 'constructor'(a) {} }).prototype.constructor"]
      gives: a method
      should: the class
      match: [{kind: slice-start|length|accepts-invalid, source: '''constructor''\('}]
    symbol-keyed-built-in:
      title: a built-in under a symbol shows no name
      clause: 20.2.3.5
      engines: [engine262]
      cases: ['RegExp.prototype[Symbol.match]']
      gives: no name
      should: '`[Symbol.match]`'
      match: [{kind: native-name, cause: shows no name, source: '\[Symbol\.\w+\]\s*$'}]
    placeholder-text:
      title: the text is a placeholder, neither source nor a NativeFunction
      clause: 20.2.3.5
      engines: [Hermes, Duktape, MuJS]
      cases: ['(function (a) {})']
      gives: '`function (a0) { [bytecode] }` or the like'
      should: the source
      note: Rhino 1.7.14 decompiles instead. `--edition es5` or `es2015` says more about these engines.
      match: [{kind: reprinted, cause: ^a placeholder}]

  Name and length:
    parenthesized-target-names:
      title: a target in parentheses gives a function its name
      clause: 13.15.2, 13.15.5
      engines: [JavaScriptCore, QuickJS, Boa]
      cases: ['var n; [(n) = () => 0] = []; n', 'var n; (n) = () => 0', 'var n; (n) ??= () => 0']
      gives: name `n`
      should: no name
      match: [{kind: name, cause: is not empty.*a parenthesized name}]
    bound-name-of-computed-key:
      title: binding loses a name that came from a computed key or a field
      clause: 20.2.3.2
      engines: [JavaScriptCore]
      cases: ["({ ['m']() {} }).m.bind()"]
      gives: name `bound `
      should: '`bound m`'
      match: [{kind: name, cause: comes from bind, source: '\[.*\]\s*\(|class \{ m ='}]
    for-in-initializer-name:
      title: the initializer of a `for`-`in` variable gets no name
      clause: B.3.5
      engines: [QuickJS]
      cases: [{source: 'for (var n = function () {} in {});', subject: n, expect: {text: "function () {}", name: n}}]
      gives: no name
      should: '`n`'
      match: [{kind: name, cause: is empty, source: 'for \(var \w+ =.* in '}]
    parameter-default-name:
      title: a parameter's default gets no name
      clause: 8.6.3
      engines: [Boa]
      cases: ['(function (f = () => 0) { return f; })()']
      gives: no name
      should: '`f`'
      match: [{kind: name, cause: is empty.*a parameter's default}]
    rest-pattern-counted:
      title: a rest parameter that is a pattern counts in `length`
      clause: 15.1.5
      engines: [QuickJS]
      cases: ['(...[a]) => 0']
      gives: length 1
      should: '0'
      match: [{kind: length, cause: a rest pattern}]

  The function object:
    iterator-zip-prototype:
      title: '`Iterator.zip` and `zipKeyed` have a `prototype`'
      clause: '18'
      engines: [QuickJS]
      cases: [Iterator.zip]
      gives: an own `prototype`
      should: none
      note: Not in Bellard's.
      match: [{kind: prototype, source: Iterator\.zip}]
    bound-prototype:
      title: a bound function does not take its target's [[Prototype]]
      clause: 10.4.1.3
      engines: [QuickJS]
      cases: ['Function.prototype.bind().bind()']
      gives: a function
      should: TypeError, as `Object.prototype` has no `bind`
      match: [{kind: wrong-error, cause: no error instead of TypeError, source: 'Function\.prototype\)?\.bind\(\)\.bind'}]

  Calls and evaluation:
    eval-var-hides-pattern-parameter:
      title: a `var` in direct eval hides a pattern or rest parameter
      clause: 10.2.11
      engines: [V8]
      cases:
        - '(function ({ p }) { eval("var p"); return p; })({ p() {} })'
        - '((...rest) => { eval("var rest"); return rest[0]; })(function first() {})'
      gives: undefined
      should: the method
      match: [{kind: wrong-error}]
    eval-var-shares-parameter:
      title: beside a default, a `var` in direct eval does not hide a parameter
      clause: 10.2.11
      engines: [JavaScriptCore, QuickJS, Boa]
      cases: ['((p, q = 0) => (eval("var p"), p || function hidden() {}))(function given() {})']
      gives: '`given`; in Boa a SyntaxError'
      should: '`hidden`'
      match: [{kind: slice-start|rejects-valid}]
    name-resolved-after-value:
      title: an assignment resolves its name after its value
      clause: 13.15.2
      engines: [V8, QuickJS, Boa]
      cases: ['(function (p) { (() => { p = (eval("var p"), function assigned() {}); })(); return p; })(function given() {})']
      gives: '`given`'
      should: '`assigned`'
      match: [{kind: slice-start}]
    key-converted-twice:
      title: a compound assignment converts its key twice
      clause: 6.2.5.5
      engines: [V8]
      cases: ['var n = 0, o = { k: 0 }; o[{ toString() { n += 1; return "k"; } }] += 1; [0, function once() {}, function twice() {}][n]']
      gives: '`twice`'
      should: '`once`'
      match: [{kind: slice-start}]
    literal-key-converted-late:
      title: an object literal converts a key after evaluating its value
      clause: 13.2.5.5
      engines: [JavaScriptCore, QuickJS]
      cases: ['var key = "p"; ({ q() {}, [{ toString() { return key; } }]: (key = "q", () => 0) }).q']
      gives: the arrow
      should: the method
      match: [{kind: slice-start}]
    assigned-key-converted-early:
      title: an assignment converts its key before evaluating its value
      clause: 6.2.5.6
      engines: [QuickJS]
      cases: ['var key = "p", o = { p() {} }; o[{ toString() { return key; } }] = (key = "q", () => 0); o.p']
      gives: the arrow
      should: the method
      match: [{kind: slice-start}]
    pattern-key-converted-late:
      title: an assignment pattern converts a key after evaluating its target
      clause: 13.15.5.3
      engines: [SpiderMonkey 102]
      cases: ['var last; ({ [{ toString() { last = function key() {}; return "k"; } }]: (last = function target() {}, {}).p } = {}); last']
      gives: '`key`'
      should: '`target`'
      match: [{kind: slice-start}]
    new-target-in-field:
      title: '`new.target` in a field throws, in eval code only'
      clause: 15.7.10
      engines: [JavaScriptCore]
      cases: ['class K { p = new.target } K']
      gives: ReferenceError
      should: a class
      match: [{kind: wrong-error, cause: PrivateSymbol.newTarget}]
    var-beside-default:
      title: a `var` that repeats a parameter with a default is not initialized
      clause: 10.2.11
      engines: [Boa]
      cases: ['(function (f = () => 0) { var f; return f; })()']
      gives: ReferenceError
      should: the arrow
      match: [{kind: wrong-error}]

  Crashes:
    class-in-computed-key-panics:
      title: a class or a function inside a class's computed key panics
      clause: 15.7.14
      engines: [Boa]
      cases: ['(class { [class K {}]() {} })']
      gives: a panic
      should: a class
      match: [{kind: crash, cause: panicked at (declarations|mod)\.rs, source: 'class \{ \['}]
    spread-in-class-aborts:
      title: node aborts while it reports `...` in a class
      clause: '17'
      engines: [V8]
      cases: [{source: '(class{...})', mode: file}]
      gives: an abort in `node::GetErrorSource`
      should: SyntaxError
      note: Only node, and only from a file or `vm.Script`.
      match: [{kind: crash, source: 'class\s*\{\s*\.\.\.'}]
    member-as-arrow-parameter:
      title: a member expression as an arrow's parameter crashes
      clause: 15.3.1
      engines: [engine262]
      cases: ['(a.b) => 0']
      gives: a crash
      should: SyntaxError
      match: [{kind: crash}]

  Valid programs that are rejected:
    let-in-catch-pattern:
      title: '`let` is refused as a name in a catch pattern'
      clause: 14.15.1
      engines: [V8, QuickJS]
      cases: ['(function () { try {} catch ([let]) {} })']
      match: [{kind: rejects-valid, source: 'catch \(\[let\]'}]
    await-as-class-name-in-field:
      title: '`await` is refused as a class''s name in a static field'
      clause: '15.7'
      engines: [V8]
      cases: ['(class { static p = class await {} })']
      match: [{kind: rejects-valid}]
    arguments-label-in-static-block:
      title: '`arguments` is refused as a label in a static block'
      clause: 15.7.1
      engines: [V8, SpiderMonkey, SpiderMonkey 102]
      cases: ['(class { static { arguments: ; } })']
      match: [{kind: rejects-valid, source: 'static \{ arguments:'}]
    field-rules-reach-parameters:
      title: a field's rules reach the parameters of functions inside it
      clause: 15.7.1
      engines: [JavaScriptCore]
      cases:
        - '(class { p = { m(a = arguments) {} } })'
        - '(class { p = class extends Object { constructor(a = super()) {} } })'
      match: [{kind: rejects-valid, source: 'class \{ p = .*\(a = (arguments|super\(\))\)'}]
    label-in-static-block:
      title: a `break` to a label inside a static block is refused
      clause: 15.7.1
      engines: [JavaScriptCore]
      cases: ['(class { static { if (0) a: break a; } })']
      match: [{kind: rejects-valid, cause: cannot cross static block boundary}]
    field-named-like-a-modifier:
      title: a last field named `static` or `async` is refused
      clause: '15.7'
      engines: [JavaScriptCore, QuickJS]
      cases: ["(class { static\n})", '(class { async })']
      match: [{kind: rejects-valid, source: '\{ (static|async) \}'}]
    escaped-keyword-as-accessor:
      title: an escaped keyword is refused as an accessor's name
      clause: 12.7.2
      engines: [JavaScriptCore]
      cases: ['(class { set \u0069f(a) {} })']
      match: [{kind: rejects-valid, cause: escaped characters in keyword, source: '[gs]et \\u'}]
    comment-after-label:
      title: a comment between a label and its colon is refused
      clause: '14.13'
      engines: [JavaScriptCore]
      cases: ['(function () { a /**/ : ; })']
      match: [{kind: rejects-valid, cause: 'unexpected `:`', source: '\w /\*.*\*/ :'}]
    let-before-in:
      title: '`let` is refused as the target of `for`-`in`'
      clause: 14.7.5
      engines: [JavaScriptCore]
      cases: ['(function () { for (let in {}); })']
      match: [{kind: rejects-valid, source: 'for \(let in '}]
    astral-private-name:
      title: a private name cannot start with an astral letter
      clause: '12.7'
      engines: [SpiderMonkey 102]
      cases: ["(class { #\U0001D49C() {} })"]
      note: Not when read from a file.
      match: [{kind: rejects-valid, source: '#[\U00010000-\U0010FFFF]'}]
    generator-after-field-named-get:
      title: a field named `get` cannot precede a generator
      clause: '12.10'
      engines: [SpiderMonkey 102, QuickJS]
      cases: ["(class { get\n*m() {} })"]
      note: Not in Bellard's.
      match: [{kind: rejects-valid, source: '\b[gs]et\n\s*\*'}]
    class-in-key-hides-private-names:
      title: a class in a computed key hides the outer private names
      clause: 15.7.7
      engines: [SpiderMonkey 102]
      cases: ['(class { #p; [class {}]() {} })']
      match: [{kind: rejects-valid, cause: undeclared private, source: '\[class '}]
    lookahead-misses-odd-trivia:
      title: looking ahead, the lexer misreads unusual spaces and line ends
      clause: 12.2, 12.3, B.1.1
      engines: [QuickJS]
      cases: ["a\u00A0=> a", "(async\u2028function () {})", "(async<!--\nfunction () {})"]
      note: It also lets `async⟨U+2028⟩function () {}` pass as one expression. Bellard's errs only on `<!--`.
      match:
        - {kind: rejects-valid|accepts-invalid|wrong-error, cause: ^only with (non-ASCII white|U.2028)}
        - {kind: rejects-valid|accepts-invalid|wrong-error, cause: ^only with an HTML, source: (<|\\u003c)!--}
    async-as-a-name:
      title: '`async` is refused as an ordinary name'
      clause: 13.1, 15.3
      engines: [QuickJS, Boa]
      cases: ['async => 0', '() => async(0)']
      match:
        - {kind: rejects-valid, source: '(async|\\u0061sync) =>|class (async|\\u0061sync) |=> async(\(0| /|\s*$)'}
        - {kind: rejects-valid, case: word/(escaped-)?async/, cause: unexpected `async`}
    let-and-of-as-names:
      title: '`let` and `of` are refused as some names'
      clause: '13.1'
      engines: [Boa]
      cases: ['(function let() {})', '(class of {})', 'of => 0']
      match: [{kind: rejects-valid, source: 'function\*? let\(|class of |\b(of|let) =>'}]
    field-named-prototype:
      title: an instance field named `prototype` is refused
      clause: 15.7.1
      engines: [QuickJS]
      cases: ['(class { prototype })']
      match: [{kind: rejects-valid, cause: invalid field name, source: '\{ prototype\b'}]
    class-name-as-parameter:
      title: a class's name in a default clashes with a later parameter
      clause: 15.1.1
      engines: [QuickJS]
      cases: ['(function (a = class b {}, b) {})']
      match: [{kind: rejects-valid, cause: Duplicate parameter, source: = class \w}]
    dynamic-parameters-end-in-pattern:
      title: a dynamic function's last parameter cannot be a pattern
      clause: 20.2.1.1.1
      engines: [Boa]
      cases: ['Function("[]", "")']
      match: [{kind: rejects-valid, cause: failed to parse function parameters. abrupt end}]
    method-after-field-named-async:
      title: a field named `async` cannot precede a method
      clause: '12.10'
      engines: [Boa]
      cases: ["(class { async\nm() {} })"]
      match: [{kind: rejects-valid, cause: Async object methods}]
    line-break-before-comma:
      title: a line break before the comma of a `let` is refused
      clause: 14.3.1
      engines: [Boa]
      cases: [{source: "let f = a => a\n, other = 1;", subject: f}]
      match: [{kind: rejects-valid, cause: 'unexpected `,`', source: '(?s)^let .*, other'}]
    numeric-key-in-arrow-pattern:
      title: a nested pattern under a numeric key is refused in an arrow
      clause: '15.3'
      engines: [Boa]
      cases: ['({ 1: {} } = a) => 0']
      match: [{kind: rejects-valid}]
    html-comment-after-arrow:
      title: '`-->` after an arrow''s body is no comment'
      clause: B.1.1
      engines: [Boa]
      cases: ["let v = () => {}\n-->\nv"]
      match: [{kind: rejects-valid, source: '=> \{\}\n-->'}]

  Early errors that are missed:
    dynamic-parts-not-parsed-alone:
      title: a dynamic function's parameters and body are not parsed apart
      clause: 20.2.1.1.1
      engines: [QuickJS, Boa]
      cases: ['Function("/*", "*/){")', 'Function("}, function () {")', 'Function("}")']
      match: [{kind: accepts-invalid, cause: do not parse alone}]
    super-in-dynamic-parameters:
      title: '`super` is allowed in a dynamic function''s parameters'
      clause: 20.2.1.1.1
      engines: [Boa]
      cases: ['Function("a = super.b", "")']
      match: [{kind: accepts-invalid, cause: ^super property, source: Function\(.a = super}]
    parameters-before-use-strict:
      title: '"use strict" does not reach back to names in the header'
      clause: 13.1.1
      engines: [JavaScriptCore, Boa]
      cases: ["(static) => { 'use strict'; }", "(eval) => { 'use strict'; }"]
      match: [{kind: accepts-invalid, cause: reserved word in strict|Parameter name eval, source: '(\(\w*\)( =>)? \{ |'', '')\\?.use strict'}]
    arguments-in-static-block-arrow:
      title: '`arguments` is allowed in an arrow in a static block'
      clause: 15.7.1
      engines: [JavaScriptCore]
      cases: ['(class { static { () => arguments } })']
      match: [{kind: accepts-invalid, cause: ^arguments is forbidden, source: 'static \{.*=>'}]
    escaped-arguments-in-field-eval:
      title: an escaped `arguments` is allowed in a field's eval code
      clause: 19.2.1.1
      engines: [JavaScriptCore]
      cases: ['(class { static p = eval("() => argument\\u0073"); }).p']
      match: [{kind: accepts-invalid}]
    eval-as-for-in-target:
      title: strict code may assign to `eval` in `for`-`in`
      clause: 14.7.5.1
      engines: [JavaScriptCore]
      cases: ['(class { m() { for (eval in {}); } })']
      match: [{kind: accepts-invalid, source: 'for \((eval|arguments) in '}]
    pattern-parameter-redeclared:
      title: a `let` may repeat a name from a parameter's pattern
      clause: 15.2.1
      engines: [QuickJS]
      cases: ['(function ([a]) { let a; })']
      match: [{kind: accepts-invalid, cause: already been declared, source: '(\(\[a\]\) \{ |\{ a'', ''b \}'', '')let a'}]
    lexical-redeclared-in-function:
      title: some functions may declare a lexical name twice
      clause: 15.2.1
      engines: [Boa]
      cases: ['(function () { let a; let a; })']
      match: [{kind: accepts-invalid, cause: already been declared}]
    class-named-eval:
      title: a class may be named `eval` or `arguments`
      clause: 13.1.1
      engines: [QuickJS]
      cases: ['(class eval {})']
      match: [{kind: accepts-invalid, source: 'class (eval|arguments) '}]
    await-as-async-arrow-parameter:
      title: an async arrow's lone parameter may be `await`
      clause: 13.1.1
      engines: [QuickJS]
      cases: ['async await => {}']
      match: [{kind: accepts-invalid, source: async await =>}]
    private-name-in-dead-code:
      title: an undeclared private name passes in dead code
      clause: 16.1.1
      engines: [QuickJS]
      cases: ['(function () { return; a.#p; })']
      match: [{kind: accepts-invalid}]
    use-strict-in-constructor:
      title: a constructor may have "use strict" and non-simple parameters
      clause: 15.4.1
      engines: [Boa]
      cases: ["(class { constructor(...a) { 'use strict'; } })"]
      match: [{kind: accepts-invalid, cause: non-simple parameter list, source: constructor\(}]
    await-or-yield-in-parameters:
      title: some async functions allow `await` or `yield` in their parameters
      clause: 15.8.1, 15.9.1
      engines: [Boa]
      cases: ['({ async m(a = await 1) {} })', '(function* () { async (a = yield) => 0; })']
      match: [{kind: accepts-invalid, source: 'async[^(]*\((a = (await 1|yield)|yield)\)'}]

  Extensions of the grammar:
    setter-trailing-comma:
      title: a setter's parameter may have a trailing comma
      clause: '15.4'
      engines: [V8, QuickJS]
      cases: ['({ set m(a,) {} })']
      match: [{kind: accepts-invalid, cause: setter's parameter cannot have a trailing comma}]
    setter-rest-parameter:
      title: a setter may have a rest parameter
      clause: '15.4'
      engines: [QuickJS]
      cases: ['({ set m(...a) {} })']
      note: Not in Bellard's.
      match: [{kind: accepts-invalid, cause: ^Setter, source: 'set m\((a, )?\.\.\.'}]
    private-accessor-parameters:
      title: a private accessor may have any number of parameters
      clause: '15.4'
      engines: [Boa]
      cases: ['(class { get #p(a) {} })']
      match: [{kind: accepts-invalid, cause: '^[GS]etter must', source: '[gs]et #'}]
    pattern-without-colon:
      title: any token stands for the colon of a binding pattern
      clause: 14.3.3
      engines: [QuickJS]
      cases: ['(function ({ [a] b c }) {})']
      match: [{kind: accepts-invalid}]
    let-before-of:
      title: the target of `for`-`of` may start with `let`
      clause: 14.7.5
      engines: [QuickJS, Boa]
      cases: ['(function () { for (let.p of []); })']
      match: [{kind: accepts-invalid, cause: for-of loop cannot start with let}]
