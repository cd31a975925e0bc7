# Faults that are mainly those of tools that lower newer syntax.
proto-value-named:
  title: the value of `__proto__` gets a name
  clause: 13.2.5.5
  engines: [Babel, esbuild, swc]
  test262: {test: language/expressions/object/__proto__-fn-name.js, fails_on: babel}
  cases: ['Object.getPrototypeOf({ __proto__: () => {} })']
  gives: name `__proto__`
  should: no name
  match: [{kind: name, case: 'unnamed/(string-)?proto/'}]
parenthesized-target-named:
  title: a target in parentheses gives a function a name
  clause: 13.15.2
  engines: [Babel, esbuild, Oxc's transformer, swc]
  test262: {test: language/expressions/assignment/fn-name-lhs-cover.js, fails_on: babel}
  cases: ['var n; (n) = class {}']
  gives: name `n`
  should: no name
  match:
    - {kind: name, case: 'unnamed/parenthesized-(default-)?target/'}
    - {kind: name, case: unnamed/parenthesized-logical-target/}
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
default-export-misnamed:
  title: an anonymous default export is not named `default`
  clause: 16.2.3.7
  engines: [Babel, Oxc's transformer, rollup]
  test262: {test: language/module-code/eval-export-dflt-expr-fn-anon.js}
  cases: [{source: export default async a => a;, goal: module}]
  gives: no name or name `input`
  should: name `default`
  match:
    - {kind: name, case: export-default/|module-context/default-export/|trivia-in-module/}
    - {kind: name, case: declared-twice-at-the-top/.*/module|default-export$|module-after-hashbang|module-with-import-meta}
setter-default-counted:
  title: a setter's default is counted in its `length`
  clause: 15.1.5
  engines: [Babel, swc]
  test262: {test: language/expressions/object/setter-length-dflt.js, fails_on: babel}
  cases: ['Object.getOwnPropertyDescriptor({ set m(a = 1) {} }, ''m'').set']
  gives: length 1
  should: length 0
  match: [{kind: length, case: parameters/setter/default}]
async-generator-without-prototype:
  title: an async generator method has no `prototype`
  clause: 15.6.4
  engines: [Oxc's transformer, TypeScript]
  test262: {test: language/expressions/async-generator/default-proto.js, fails_on: oxc-transform}
  cases: ['({ async *m() {} }).m']
  gives: no `prototype`
  should: a `prototype`
  match: [{kind: prototype, case: .*async-generator}]
unmapped-arguments-mapped:
  title: '`arguments` follows a parameter in spite of a rest or default'
  clause: 10.2.11
  engines: [Babel, swc, swc's minifier, terser]
  test262: {test: language/arguments-object/unmapped/via-params-rest.js, fails_on: babel}
  cases:
    - {source: 'function f(a, ...b) { a = 2; return arguments[0]; } f(1)', about: value}
    - {source: '(function (a, ...b) { arguments[0] = 2; return a; })(1)', about: value}
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value, case: called-once/.*/unmapped-}
    - {kind: arguments, case: arguments/.*/(default|pattern|rest)/}
    - {kind: arguments, case: arguments-shape/.*/(default|rest)/kept/callee/}
generator-default-late:
  title: a generator's defaults are not evaluated by the call
  clause: 15.5.2
  engines: [swc]
  test262: {test: language/statements/generators/dflt-params-abrupt.js, fails_on: swc}
  cases: [{source: 'var n = 0; function* f(a = n++) {} f(); n', about: value}]
  gives: '`0`'
  should: '`1`'
  match: [{kind: value, case: called-once/.*/generator-default}]
chain-as-tag:
  title: an optional chain in parentheses breaks as a tag
  clause: 13.3.9
  engines: [Oxc's transformer, swc, terser, TypeScript, UglifyJS]
  test262: none
  cases: [{source: 'var o = { m() { ''use strict''; return typeof this; } }; (o?.m)``', about: value}]
  gives: '`"undefined"` or SyntaxError'
  should: '`"object"`'
  match: [{kind: rejects-valid|value}, {kind: rejects-valid|this, case: this-of-a-reference/parenthesized-chain-template/}]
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
  match:
    - {kind: construct, case: not-a-constructor/}
    - {kind: value, case: called-once/.*/arrow-is-no-constructor}
    - {kind: invocation, case: invoked/(arrow|generator)/new-}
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
private-name-hidden-from-eval:
  title: direct eval does not see a private name
  clause: 19.2.1.1
  engines: [Babel, Oxc's minifier, Oxc's transformer, swc, swc's minifier, terser, TypeScript]
  test262: {test: language/statements/class/elements/private-field-visible-to-direct-eval.js, fails_on: terser}
  cases: [{source: '(class { static #secret = 1; static m() { return eval(''this.#secret''); } }).m()', about: value}]
  gives: SyntaxError
  should: '`1`'
  match:
    - {kind: class-definition|rejects-valid, case: class-private-names/.*/eval}
    - {kind: rejects-valid, case: allowed-in-eval/private-name/}
    - {kind: private, case: private-name-in-two-classes/.*/eval/}
    - {kind: private, case: private-use/.*/in-eval/}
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
  engines: [Babel, Oxc's transformer, swc, swc's minifier, terser, TypeScript, UglifyJS]
  test262: {test: language/statements/class/elements/static-field-init-with-this.js, fails_on: babel}
  cases:
    - {source: '(class { static p = ((a = eval(''typeof this'')) => a)(); }).p', about: value}
    - {source: 'var r; (class { static p = 1; static f = r = eval(''this.p''); }); r', about: value}
  gives: '`"undefined"` or `"object"`'
  should: '`"function"`'
  match:
    - {kind: value}
    - {kind: this, case: lexical.*/static-(field|block)/.*eval}
    - {kind: rejects-valid, case: allowed-in-eval/(new-target|super-property)/.*/static-block}
    - {kind: arguments, case: arguments-in-eval/.*/static-field}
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
static-field-misses-class-name:
  title: a static field does not see the name that its class gets from a variable
  clause: 15.7.14
  engines: [Oxc's transformer, swc]
  test262: {test: language/expressions/class/elements/class-name-static-initializer-anonymous.js, fails_on: swc}
  cases: [{source: 'var K = class { static f = this.name; }; K.f', about: value}]
  gives: '`"_class"` or `"_Class"`'
  should: '`"K"`'
  match: [{kind: value}, {kind: name|wrong-error, case: class-name-seen-by-static-field}]
super-as-target-panics:
  title: a `super` property as the target of a pattern aborts the process
  clause: 13.15.5
  engines: [swc]
  test262: none
  cases: ['({ m() { [super.p] = [1]; } }).m']
  gives: a panic
  should: a function
  match: [{kind: crash, case: home-object/.*/destructure/}]
