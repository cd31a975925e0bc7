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
delete-resets-other-attributes:
  title: deleting a function's `length` undoes a change to the attributes of its `name`
  clause: 10.1.10.1
  engines: [Boa]
  test262: none
  cases:
    - source: "var f = Object.defineProperty(function () {}, 'name', { writable: true }); delete f.length; Object.getOwnPropertyDescriptor(f, 'name').writable"
      about: attributes
  gives: '`false`'
  should: '`true`'
  match: [{kind: attributes}]
