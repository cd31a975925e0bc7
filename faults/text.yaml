method-named-static:
  title: a method named `static` loses its name from its text
  clause: 15.4.4
  engines: [V8]
  test262: none
  cases: ['(class { static(a) {} }).prototype.static']
  gives: '`(a) {}`'
  should: '`static(a) {}`'
  match:
    - {kind: slice-start, diagnosis: {direction: late, token: static}, source: '\bstatic\s*\('}
    - {kind: reprinted, diagnosis: {code: not-standalone}, source: '\bstatic\s*\('}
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
    - {kind: value, case: 'text-read-once/[\w-]+/class/', diagnosis: {got: {has: native code}}}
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
