# Faults that are mainly those of tools that lower newer syntax.
proto-value-named:
  title: the value of `__proto__` gets a name
  clause: 13.2.5.5
  engines: [Babel, esbuild, Oxc's transformer, swc]
  test262: {test: language/expressions/object/__proto__-fn-name.js, fails_on: babel}
  cases:
    - 'Object.getPrototypeOf({ __proto__: () => {} })'
    - 'Object.getPrototypeOf({ __proto__: async () => {} })'
  gives: name `__proto__`
  should: no name
  match: [{kind: name, case: 'unnamed/(string-)?proto/'}]
parenthesized-target-named:
  title: a target in parentheses gives a function a name
  clause: 13.15.2
  engines: [Babel, esbuild, Oxc's transformer, swc, TypeScript]
  test262: {test: language/expressions/assignment/fn-name-lhs-cover.js, fails_on: babel}
  cases:
    - 'var n; (n) = class {}'
    - 'var n; (n) ??= () => {}'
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
  match:
    - {kind: name, case: '.', diagnosis: {origin: [field-key, field-computed-key, field-numeric-key, field-symbol-key, field-private-name]}}
    - {kind: name, case: wrapped/.*/field-arrow, diagnosis: {origin: bind}}
    - {kind: class-definition, case: 'two-members/(function/|(field|method)/class/(?!private))', diagnosis: {label: {has: member}}}
    - {kind: class-definition, case: two-members/field/class/, diagnosis: {label: {has: member}}}
    - {kind: class-definition, case: 'class-while-it-is-defined/by-an?-(instance-|private-)?field/', diagnosis: {label: {has: name}}}
    - {kind: async-generator|await|generator, case: '(async-)?(yield|await)-inside/\w+/class-keys/', diagnosis: {label: name}}
    - {kind: value, case: 'operand-as-a-key/(static-)?field/'}
private-method-misnamed:
  title: a private method is named after the variable that holds it
  clause: 15.7.11
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/statements/class/elements/private-static-method-name.js, fails_on: babel}
  cases: ['(class { static #m() {} static p = this.#m; }).p']
  gives: name `_m` or name `m`
  should: name `#m`
  match:
    - {kind: name, case: '.', diagnosis: {origin: method-private-name}}
    - {kind: name, case: wrapped/.*private-method|scope/bound-private-method, diagnosis: {origin: bind}}
    - {kind: class-definition, case: two-members/(method/\w+|\w+/method)/private, diagnosis: {label: {has: member}}}
accessor-misnamed:
  title: a class's accessor is named `get` or `set` alone
  clause: 15.4.5
  engines: [Babel, swc]
  test262: {test: language/statements/class/definition/fn-name-accessor-get.js, fails_on: babel}
  cases: ['Object.getOwnPropertyDescriptor(class { static get m() {} }, ''m'').get']
  gives: name `get`
  should: name `get m`
  match:
    - {kind: name, case: '.', diagnosis: {origin: [accessor-key, accessor-numeric-key, accessor-computed-key, accessor-symbol-key], flaw: other}}
    - {kind: name, case: wrapped/.*/(class-getter|static-setter), diagnosis: {origin: bind}}
class-under-a-key-misnamed:
  title: a class under a key that is no identifier is named `_class`
  clause: 13.2.5.5
  engines: [swc]
  test262: {test: language/expressions/object/fn-name-class.js, fails_on: swc}
  cases: ['({ ''a-b'': class {} })[''a-b'']']
  gives: name `_class`
  should: name `a-b`
  match: [{kind: name, case: named/.*-property/.*class|awkwardly-named/.*class}]
key-made-an-identifier:
  title: a key that is no identifier is changed into one for the name
  clause: 10.2.9
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases:
    - '({ ''a-b'': async a => a })[''a-b'']'
    - '(class { static let() {} }).let'
  gives: name `aB`
  should: name `a-b`
  match:
    - {kind: name, case: awkwardly-named/|wrapped-awkward-name/}
    - {kind: name, case: named/(string|numeric|fraction|bigint)-property/|named/computed-number/}
    - {kind: name, case: method/.*|text-inside/.*/method/|word/.*method|identifier/, diagnosis: {origin: [method-key, method-numeric-key], flaw: [other, not-empty]}}
computed-method-unnamed:
  title: a method with a computed key does not get it as its name
  clause: 15.4.5
  engines: [Babel, swc]
  test262: {test: language/expressions/object/method-definition/fn-name-fn.js, fails_on: babel}
  cases: ['var k = ''m''; ({ [k]() {} }).m']
  gives: no name
  should: name `m`
  match:
    - {kind: name, case: '.', diagnosis: {origin: [method-computed-key, method-symbol-key]}}
    - {kind: name, case: '.', diagnosis: {origin: [accessor-computed-key, accessor-symbol-key], flaw: empty}}
    - {kind: name, case: wrapped/.*/computed-method, diagnosis: {origin: bind}}
    - {kind: name, case: parameters/setter/computed-pattern/}
    - {kind: name, case: method/object/.*/proto$}
    - {kind: size, case: long-name/}
    - {kind: class-definition, case: 'two-members/(method/\w+|\w+/method)/[\w-]*computed', diagnosis: {label: {has: member}}}
    - {kind: async-generator|await|generator, case: '(async-)?(yield|await)-inside/\w+/(method-key|class-keys)/', diagnosis: {label: name}}
    - {kind: value, case: operand-as-a-key/(method|static-method|getter)/|operand-is-a-rope/method-key}
default-function-unnamed:
  title: a function that is a default gets no name
  clause: 8.6.3
  engines: [Babel, Oxc's transformer, swc]
  test262: {test: language/statements/function/dstr/ary-ptrn-elem-id-init-fn-name-arrow.js, fails_on: babel}
  cases:
    - '(function (p = () => {}) { return p; })()'
    - '(function (p = async () => {}) { return p; })()'
  gives: no name
  should: name `p`
  match:
    - {kind: name, case: '.', diagnosis: {origin: [parameter-default, destructuring-default]}}
    - {kind: value, case: read-once/.*/default/}
    - {kind: parameters, case: nested-pattern/.*/named-default/undefined/, diagnosis: {label: a}}
anonymous-class-named:
  title: an anonymous class is named after a helper's variable
  clause: 15.7.15
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/expressions/class/name.js, fails_on: babel}
  cases: ['[class { static p = this; }][0]', '(class {})']
  gives: name `_Class` or name `_class` or name `_a`
  should: no name
  match:
    - {kind: name}
    - {kind: name, case: '.*class|parameters/.*constructor/|token-\w+-a-private-name/|special-key/|private-name-twice/|.*static-block', diagnosis: {origin: [other-position, property-target, bind]}}
    - {kind: name, case: (early-anywhere|allowed-inside)/.*(constructor|field|private-method|derived-method|heritage), diagnosis: {origin: other-position}}
    - {kind: class-definition, case: class-while-it-is-defined/none/, diagnosis: {label: {has: name}}}
    - {kind: name, case: word/\w+/(last-field|field-before-line-break|strict-for-in-target)|allowed-inside/.*/setter-default, diagnosis: {origin: other-position}}
    - {kind: name, case: allowed-two-deep/.*/derived-constructor|value-as-a-target/, diagnosis: {origin: other-position}}
default-export-misnamed:
  title: an anonymous default export is not named `default`
  clause: 16.2.3.7
  engines: [Babel, Oxc's transformer, rollup, swc]
  test262: {test: language/module-code/eval-export-dflt-expr-fn-anon.js}
  cases:
    - {source: 'export default async a => a;', goal: module}
    - {source: 'export default class {}', goal: module}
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
    - {kind: arguments|own-keys|parameters|this, case: arguments-shape/.*/pattern/kept/callee/|arguments-keys/(default|rest|pattern)/callee-deleted|parameter-bound/.*/default-changes-arguments/|after-resuming/.*/default/mapped/}
generator-default-late:
  title: a generator's defaults are not evaluated by the call
  clause: 15.5.2
  engines: [swc]
  test262: {test: language/statements/generators/dflt-params-abrupt.js, fails_on: swc}
  cases: [{source: 'var n = 0; function* f(a = n++) {} f(); n', about: value}]
  gives: '`0`'
  should: '`1`'
  match:
    - {kind: value, case: called-once/.*/generator-default}
    - {kind: bound|invocation|private|this, case: '(this|invoked|bound-call|applied-list|private-function|lexical|lexical-arguments)/(async-)?generator(-parameter)?/(?!.*(construct|new|heritage)/)'}
    - {kind: await, case: 'parameters-before-suspending/(async-)?generator/'}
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
  engines: [swc]
  test262: {test: language/expressions/new.target/value-via-reflect-construct.js, fails_on: swc}
  cases: [{source: 'function G() {} function F() { this.t = new.target; } G.prototype = {}; Reflect.construct(F, [], G).t === G', about: value}]
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: value}
    - {kind: construct, case: new-target/}
    - {kind: construct, case: constructed-for-another/, diagnosis: {label: new.target is as given}}
    - {kind: invocation|this, case: 'lexical-through-two/function/(?!async-arrow).*/new-target/|operand-of-a-call/new-target/'}
new-target-caveat:
  title: '`new.target` is taken from `this.constructor`, which `Reflect.construct` does not set'
  clause: 13.3.12
  engines: [Babel]
  documented: The caveats of Babel's plugin transform-new-target say that it relies on `this.constructor`.
  cases: [{source: 'function F() { return { t: new.target }; } function G() {} Reflect.construct(F, [], G).t === G', about: value}]
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: value}
    - {kind: construct, case: new-target/}
    - {kind: construct, case: constructed-for-another/, diagnosis: {label: new.target is as given}}
    - {kind: invocation|this, case: lexical-through-two/function/.*/new-target/|operand-of-a-call/new-target/}
anything-can-be-constructed:
  title: '`new` on an arrow, a method or an async function does not throw'
  clause: 7.2.4
  engines: [Babel, Oxc's transformer, swc, TypeScript, UglifyJS]
  test262: {test: language/expressions/arrow-function/throw-new.js, fails_on: babel}
  cases:
    - {source: '(function () { var r = ''nothing''; const f = async () => {}; try { new f(); } catch (e) { r = ''threw''; } return r; })()', about: value}
    - {source: 'var r = ''nothing''; try { new (async function () {})(); } catch (e) { r = ''threw''; } r', about: value}
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: construct, case: not-a-constructor/|constructor-behind-wrappers/(arrow|generator)/}
    - {kind: value, case: called-once/.*/arrow-is-no-constructor}
    - {kind: invocation, case: invoked/(arrow|generator)/new-}
    - {kind: bound|invocation, case: 'applied-list/(arrow|generator|async-method)/[\w-]+/construct/|invoked/async-method/new-|bound-call/(arrow|generator|async-method)/\w+/(new|heritage)/'}
    - {kind: construct|invocation|private|size, case: new-target-is-checked/|proxy-trap/arrow/(new|new-target|heritage)/|many-arguments/\d+/generator/(new-bound|default-constructor)/|private-use/.*/new/}
second-super-accepted:
  title: a second `super()` does not throw
  clause: 13.3.7.1
  engines: [Babel, swc]
  test262: {test: language/expressions/super/call-bind-this-value-twice.js, fails_on: babel}
  cases: [{source: 'var r = ''nothing''; new (class extends Object { constructor() { try { super(super()); } catch (e) { r = ''threw''; } } })(); r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: construct, case: super-call/.*/(nested|twice)/}
    - {kind: construct, case: async-super-call/twice/}
delegated-result-passed-on:
  title: '`yield*` in an async generator passes on the `done` of a result as it is'
  clause: 15.5.5
  engines: [TypeScript]
  test262: none
  cases: [{source: '(async function* () { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({}) }) }; })().next().then(r => String(r.done))', about: value}]
  gives: '`"undefined"`'
  should: '`"false"`'
  match:
    - {kind: value}
    - {kind: async-generator, case: 'sent-to-an-async-generator/next/[\w-]+/delegating-without-return/', diagnosis: {label: done}}
    - {kind: async-generator, case: operand-of-a-pause/result-of-an-async-delegate/(object|array|wrapper|function|proxy)/}
private-call-in-a-chain-panics:
  title: a call of a private member at the end of an optional chain makes the compiler panic
  clause: 13.3.9
  engines: [TypeScript]
  test262: none
  cases: ['(class K { #p; m(o) { o?.a?.#p(); } })']
  gives: a panic
  should: a function
  match: [{kind: crash, case: reference-used/second-link-(private|cut-short)/call/}]
first-declaration-wins-in-a-generator:
  title: of two functions of one name in a generator, the first wins
  clause: 10.2.11
  engines: [Babel]
  test262: none
  cases: [{source: '(function* () { yield f.length; function f() {} function f(a) {} })().next().value', about: value}]
  gives: '`0`'
  should: '`1`'
  match: [{kind: value}, {kind: scope, case: scope-of-a-function/generator/\w+/repeated/}]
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
  title: a class's computed keys, heritage or static elements are sloppy code
  clause: 11.2.2
  engines: [Babel, Oxc's transformer, swc]
  test262: {test: staging/sm/class/strictExecution.js, fails_on: babel}
  cases:
    - {source: 'var r = ''nothing'', o = Object.preventExtensions({}); try { new (class { [(o.p = 1, ''k'')]() {} })(); } catch (e) { r = ''threw''; } r', about: value}
    - {source: 'var r = ''nothing''; try { (class { static { Object.freeze({}).p = 1; } }); } catch (e) { r = ''threw''; } r', about: value}
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: class-definition, case: class-is-strict/}
    - {kind: closure|construct|own-name, case: own-name/.*/in-a-class/|captured-in-a-block/static-block/eval-var/|field-value/static/eval-var/}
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
    - {kind: private, case: private-name-through-two/.*eval/}
eval-in-an-arrow-loses-this:
  title: direct eval in an arrow does not see the `this` around it
  clause: 19.2.1.1
  engines: [Babel, swc]
  test262: none
  cases: [{source: '({ p: 1, m() { ''use strict''; return (() => eval(''typeof this''))(); } }).m()', about: value}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match: [{kind: value}, {kind: this, case: lexical.*eval}, {kind: this, case: allowed-in-eval/new-target/in-an-arrow/top}]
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
  match:
    - {kind: value}
    - {kind: wrong-error, case: private-accessor-without-a-getter}
    - {kind: private, case: 'private-use/setter/static/(compound|(pre-)?increment|nullish|.*-target)/|private-receiver/setter/static/|private-name-in-two-classes/private/\w+/setter/static/'}
    - {kind: private, case: private-use/setter/static/(and|optional-call|after-a-chain|in-a-function|in-an-inner-class|public-twin)/owner/}
async-super-compound:
  title: "`super.p += \u2026` in an async method reads from the wrong object"
  clause: 13.15.2
  engines: [Oxc's transformer]
  test262: none
  cases: [{source: 'var o = { __proto__: { p: ''a'' }, async m() { super.p += ''b''; } }; o.m(); o.p', about: value}]
  gives: '`"b"`'
  should: '`"ab"`'
  match:
    - {kind: value}
    - {kind: home-object, case: home-object/async.*/compound/}
    - {kind: home-object, case: home-object/async/.*/computed-logical/}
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
  match:
    - {kind: rejects-valid, case: home-object/.*/destructure/}
    - {kind: rejects-valid, case: home-object/.*/(loop|object)-target/}
    - {kind: rejects-valid, case: 'reference-used/super[\w-]*/(array|rest|object)-target/|super-(key-converted|without-a-parent)/target/'}
yield-in-a-lowered-async:
  title: the name `yield` is left in an async function that becomes a generator
  clause: 13.1.1
  engines: [Oxc's transformer]
  test262: none
  cases: ['(async function (yield) { return yield; })']
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: early-.*yield}
    - {kind: rejects-valid, case: 'word-after-an-inner-function/async-function/.*/yield-name/|token-around-a-pause/async[\w-]*/yield/|restricted-name-in-strict-code/yield/.*async'}
    - {kind: rejects-valid, case: 'word-in-an-inner-function/(async[\w-]*/yield/|function/yield/\w+/async)'}
    - {kind: rejects-valid, case: word-after-an-inner-function/async-function/.*/escaped-yield/}
numeric-key-as-a-name:
  title: a key of digits is written as a function's name
  clause: '15.2'
  engines: [Oxc's transformer]
  test262: none
  cases: ['({ ''42'': async a => a })[''42'']']
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: awkwardly-named/number/}
    - {kind: rejects-valid, case: named/(numeric-property|fraction-property|computed-number)/async}
super-call-in-a-default:
  title: '`super()` in a parameter''s default is left in a plain function'
  clause: 13.3.7
  engines: [Babel, swc]
  test262: none
  cases: [{source: 'typeof new (class extends Object { constructor(a = super()) {} })()', about: value}]
  gives: ReferenceError or SyntaxError
  should: '`"object"`'
  match:
    - {kind: rejects-valid|value}
    - {kind: rejects-valid, case: super-call/.*/in-a-parameter/}
    - {kind: construct|rejects-valid|this, case: 'lexical(-arguments)?/(constructor-parameter|parameter-before-super)/(?!.*eval)(?!async-arrow)(?!arrow-parameter/(first|new-target))|super-call/(?!.*eval).*/in-a-parameter/|early-anywhere/super-call-in-default/|lexical(-arguments)?/constructor-parameter/'}
    - {kind: rejects-valid, case: lexical/parameter-before-super/async-arrow/super/}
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
  match:
    - {kind: rejects-valid}
    - {kind: rejects-valid, case: await-inside/\w+/(method-key|class-keys|sloppy-after-a-class)/|word-in-an-inner-function/async.*/await/operator/method-key}
function-in-a-loop-not-hoisted:
  title: "a function in the body of a `for (const \u2026)` loop is not seen after it"
  clause: B.3.2.1
  engines: [Babel, swc]
  test262: none
  cases: [{source: 'for (const m of [0]) { function f() { return m; } } typeof f', about: value}]
  gives: '`"undefined"`'
  should: '`"function"`'
  match: [{kind: value}, {kind: scope, case: declared-in-a-block/function/each-round/}]
static-field-misses-class-name:
  title: a static field does not see the name that its class gets from a variable
  clause: 15.7.14
  engines: [Oxc's transformer, swc]
  test262: {test: language/expressions/class/elements/class-name-static-initializer-anonymous.js, fails_on: swc}
  cases: [{source: 'var K = class { static f = this.name; }; K.f', about: value}]
  gives: '`"_class"` or `"_Class"`'
  should: '`"K"`'
  match:
    - {kind: value}
    - {kind: name|wrong-error, case: class-name-seen-by-static-field}
    - {kind: name, case: class/assigned/, diagnosis: {origin: declaration}}
    - {kind: class-definition, case: class-while-it-is-defined/by-a-(declaration|computed-key)/, diagnosis: {label: {has: name}}}
super-as-target-panics:
  title: a `super` property as the target of a pattern aborts the process
  clause: 13.15.5
  engines: [swc]
  test262: none
  cases: ['({ m() { [super.p] = [1]; } }).m']
  gives: a panic
  should: a function
  match:
    - {kind: crash, case: home-object/.*/destructure/}
    - {kind: crash, case: home-object/.*/(loop|object)-target/}
    - {kind: crash, case: super-(key-converted|without-a-parent)/target/}
anonymous-generator-named:
  title: an anonymous generator is named `_callee`
  clause: 15.5.5
  engines: [Babel]
  test262: {test: language/expressions/generators/name.js, fails_on: babel}
  cases: ['(function* () {})']
  gives: name `_callee`
  should: no name
  match:
    - {kind: name, case: '(?!.*async-generator).*generator|statement-after-a-function/', diagnosis: {origin: [other-position, property-target, bind]}}
    - {kind: name, case: early-anywhere/.*/in-generator, diagnosis: {origin: other-position}}
new-target-names-its-function:
  title: an anonymous function that uses `new.target` is named `_target`
  clause: 15.2.5
  engines: [Babel, swc]
  test262: none
  cases: ['(function () { new.target; })']
  gives: name `_target`
  should: no name
  match:
    - {kind: name, case: (early-anywhere|allowed-inside)/new-target, diagnosis: {origin: other-position}}
    - {kind: name, case: allowed-two-deep/new-target/.*/function, diagnosis: {origin: other-position}}
array-element-named:
  title: a function in an array literal is named after the variable that a pattern gives it to
  clause: 8.6.3
  engines: [Babel]
  test262: none
  cases: ['var [n] = [() => {}]; n']
  gives: name `n`
  should: no name
  match: [{kind: name, case: unnamed/, diagnosis: {origin: other-position}}]
computed-property-unnamed:
  title: a function under a computed key of an object literal does not get it as its name
  clause: 13.2.5.5
  engines: [Babel, Oxc's transformer, swc]
  test262: {test: language/expressions/object/fn-name-arrow.js, fails_on: babel}
  cases: ['var k = ''m''; ({ [k]: async () => {} }).m']
  gives: no name
  should: name `m`
  match:
    - {kind: name, case: '.', diagnosis: {origin: [property-computed-key, property-symbol-key]}}
    - {kind: value, case: operand-as-a-key/(arrow|class)/|operand-is-a-rope/property-key}
assigned-async-unnamed:
  title: an async function gets no name from an assignment
  clause: 13.15.2
  engines: [Babel, Oxc's transformer]
  test262: none
  cases:
    - 'var n; n = async () => {}'
    - 'var n; n ||= async function* () {}'
  gives: no name
  should: name `n`
  match: [{kind: name, case: '.*async', diagnosis: {origin: [assignment, logical-assignment, declaration], flaw: empty}}]
astral-name-escaped:
  title: a name outside the BMP is rewritten as `_ud835_udc9c`
  clause: 10.2.9
  engines: [Babel]
  test262: none
  cases: ['(function 𝒜() {})']
  gives: name `_ud835_udc9c`
  should: name `𝒜`
  match: [{kind: name, case: identifier/astral}]
block-function-renamed:
  title: a function in a block at the top level is named `_$f`
  clause: 15.2.4
  engines: [swc]
  test262: none
  cases: ['{ function f() {} } f']
  gives: name `_$f`
  should: name `f`
  match: [{kind: name, case: block-function-seen-outside}]
keyword-key-as-a-class-name:
  title: a key that is a keyword is written as the name of its class
  clause: '15.7'
  engines: [swc]
  test262: none
  cases: ['({ function: class {} }).function']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: awkwardly-named/keyword/}]
async-under-odd-key-throws:
  title: an async function under a key such as `'get a'` makes the compiler throw a TypeError
  clause: 13.2.5.5
  engines: [Babel]
  test262: none
  cases: ['({ ''get a'': async function () {} })[''get a'']']
  gives: a TypeError in the compiler
  should: a function
  match: [{kind: crash, case: awkwardly-named/(get-prefix|astral|lone-surrogate)/async}]
class-in-a-default-counted:
  title: a default that holds a class with a private name is counted in `length`
  clause: 15.1.5
  engines: [TypeScript]
  test262: none
  cases: ['((a = class { #p; }) => a)']
  gives: length 1
  should: length 0
  match: [{kind: length, case: default-is-read-ahead/.*/class}]
await-target-becomes-yield:
  title: the name `await` as the target of a `for`-`in` loop becomes `yield`
  clause: 14.7.5
  engines: [TypeScript]
  test262: none
  cases: ['(function () { for (await in {}); })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: 'word/await/(strict-)?for-in-target'}]
yield-in-a-class-key:
  title: '`yield` in a class''s computed key is left in a function that is no generator'
  clause: '15.7'
  engines: [swc]
  test262: {test: language/statements/class/accessor-name-inst-computed-yield-expr.js, fails_on: swc}
  cases: [{source: '(function* () { class K { [yield]() {} } })().next().done', about: value}]
  gives: SyntaxError
  should: '`false`'
  match: [{kind: rejects-valid, case: '(async-)?yield-inside/\w+/sloppy-after-a-class/'}]
template-becomes-directive:
  title: a template that reads `use strict` becomes a directive
  clause: 11.2.1
  engines: [Babel, swc]
  test262: none
  cases: [{source: '(function () { `use strict`; return typeof this; })()', about: value}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match: [{kind: value}, {kind: rejects-valid, case: strictness-reaches/.*/template$}]
chain-in-parentheses-loses-this:
  title: a call of an optional chain in parentheses has no receiver
  clause: 13.3.6.1
  engines: [swc]
  test262: {test: language/expressions/optional-chaining/optional-call-preserves-this.js, fails_on: swc}
  cases: [{source: 'var o = { m() { ''use strict''; return typeof this; } }; (o?.m)()', about: value}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match:
    - {kind: this|value, case: 'this-of-a-reference/parenthesized-(computed-)?chain/|called-once/.*/this-of-a-chain'}
    - {kind: value, case: reference-used/(optional|optional-computed|second-link|link-after-a-call)/parenthesized-}
lowered-private-chain-loses-this:
  title: a call of a private member in an optional chain has no receiver
  clause: 13.3.9.2
  engines: [swc]
  test262: none
  cases: [{source: 'new (class { #f = function () { return typeof this; }; r = this?.#f(); })().r', about: value}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match:
    - {kind: invocation|this, case: this-of-a-reference/private-chain/|callee-and-arguments/optional-private/}
    - {kind: value, case: reference-used/(optional-private|second-link-private|second-link-cut-short)/}
spread-call-of-a-result:
  title: a call of a call's result with a spread gets the `this` around it
  clause: 13.3.6.2
  engines: [swc]
  test262: none
  cases: [{source: '({ f: () => function () { ''use strict''; return typeof this; }, m() { return this.f()(...[]); } }).m()', about: value}]
  gives: '`"object"`'
  should: '`"undefined"`'
  match: [{kind: value}, {kind: invocation, case: callee-and-arguments/result-of-a-call/(spread|mixed)/}]
call-in-with-loses-this:
  title: an optional call, or one with a spread, inside `with` has no receiver
  clause: 13.3.6.2
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases: [{source: 'var r; with ({ m() { ''use strict''; return typeof this; } }) r = m?.(); r', about: value}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match: [{kind: value}, {kind: this, case: this-through-with/(optional|spread)/}]
wrapped-symbol-is-a-symbol:
  title: '`typeof` of a Symbol object is `"symbol"`'
  clause: 13.5.3.1
  engines: [swc]
  test262: {test: language/expressions/typeof/symbol.js, fails_on: swc}
  cases: [{source: typeof Object(Symbol()), about: value}]
  gives: '`"symbol"`'
  should: '`"object"`'
  match:
    - {kind: value}
    - {kind: this, case: 'this/[\w-]+/symbol/', diagnosis: {label: typeof this}}
    - {kind: invocation, case: operand-of-a-call/sloppy-receiver/symbol/}
async-arrow-parameters-throw:
  title: an error in the parameters of an async arrow or method is thrown, and does not reject
  clause: 15.9.4
  engines: [Oxc's transformer, swc]
  test262: {test: language/expressions/async-arrow-function/dflt-params-abrupt.js, fails_on: swc}
  cases:
    - {source: 'var r = ''nothing''; try { (async ({ a }) => {})().catch(() => {}); } catch (e) { r = ''threw''; } r', about: value}
    - {source: 'var r = ''nothing''; try { ({ async m({ a }) {} }).m().catch(() => {}); } catch (e) { r = ''threw''; } r', about: value}
  gives: '`"threw"`'
  should: '`"nothing"`'
  match:
    - {kind: value}
    - {kind: await, case: parameters-before-suspending/async-(arrow/(throwing-default|pattern)|method/pattern)/}
    - {kind: parameters, case: parameter-bound/async-arrow/(closed-by-an-error|not-iterable|empty-object-of-null|pattern-default-and-null|next-throws)/}
async-arrow-loses-new-target:
  title: '`new.target` in an async arrow is `undefined`'
  clause: 13.3.12.1
  engines: [Oxc's transformer, swc, TypeScript]
  test262: none
  cases: [{source: 'var r; new (function F() { (async () => { r = typeof new.target; })(); })(); r', about: value}]
  gives: '`"undefined"`'
  should: '`"function"`'
  match:
    - {kind: value}
    - {kind: this, case: 'lexical/(?!field/)[\w-]+/async-arrow/new-target/'}
    - {kind: construct, case: async-super-call/(after|argument|never)/, diagnosis: {wanted: new.target}}
    - {kind: this, case: lexical-through-two/\w+/async-arrow/.*/new-target/}
async-arrow-in-a-default:
  title: an async arrow in a default does not see `this`, `super` or `arguments`
  clause: 15.9.5
  engines: [Oxc's transformer, TypeScript]
  test262: none
  cases: [{source: 'var r; ({ __proto__: { p: 1 }, m(a = (async () => { r = super.p; })()) {} }).m(); r', about: value}]
  gives: SyntaxError or `undefined`
  should: '`1`'
  match:
    - {kind: value}
    - {kind: rejects-valid|this, case: 'lexical(-arguments)?/[\w-]*parameter[\w-]*/async-arrow/|allowed-inside/super-\w+/async-arrow-default/'}
    - {kind: rejects-valid, case: allowed-inside/computed-super/async-arrow-default/}
async-arrow-in-a-getter:
  title: '`super` in an async arrow in a getter calls a helper that is not declared'
  clause: 13.3.7.1
  engines: [Oxc's transformer]
  test262: none
  cases: [{source: 'var r; ({ __proto__: { p: 1 }, get g() { (async () => { r = super.p; })(); } }).g; r', about: value}]
  gives: '`undefined`'
  should: '`1`'
  match: [{kind: value}, {kind: this, case: lexical/getter/async-arrow/super/}]
async-arrow-before-super:
  title: an async arrow that is called before `super()` throws, though it does not use `this`
  clause: 15.9.5
  engines: [swc, TypeScript]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { new (class extends Object { constructor() { (async () => arguments)(); super(); } })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"threw"`'
  should: '`"nothing"`'
  match:
    - {kind: value}
    - {kind: construct|this, case: 'lexical(-arguments)?/before-super/async-arrow/(first|new-target)/|async-super-call/never/'}
super-call-in-an-async-arrow:
  title: '`super()` in an async arrow is left in a plain function'
  clause: 13.3.7
  engines: [Oxc's transformer, swc, TypeScript]
  test262: none
  cases: ['(class K extends Object { constructor() { async () => { super(); }; } })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: async-super-call/(after|argument|twice)/}]
await-in-a-super-call-panics:
  title: '`await` among the arguments of `super()` aborts the process'
  clause: 13.3.7.1
  engines: [swc]
  test262: none
  cases: ['(class K extends Object { constructor() { async () => { super(await 0); }; } })']
  gives: a panic
  should: a function
  match: [{kind: crash, case: async-super-call/argument/}]
field-sees-new-target:
  title: '`new.target` in a field is the constructor''s'
  clause: 15.7.10
  engines: [Oxc's transformer, TypeScript]
  test262: {test: language/statements/class/elements/direct-eval-err-contains-newtarget.js, fails_on: typescript}
  cases: [{source: 'new (class { f = typeof new.target; })().f', about: value}]
  gives: '`"function"`'
  should: '`"undefined"`'
  match: [{kind: value}, {kind: this, case: lexical/field/.*/new-target/}]
field-sees-parameters:
  title: a field sees the parameters of its constructor
  clause: 15.7.10
  engines: [TypeScript]
  test262: none
  cases: [{source: 'var p = ''outer''; new (class { f = p; constructor(p) {} })(''parameter'').f', about: value}]
  gives: '`"parameter"`'
  should: '`"outer"`'
  match: [{kind: value}, {kind: construct, case: field-value/instance/does-not-see-parameters/}]
super-left-outside-its-class:
  title: '`super` or `new.target` in a private method or a static block is moved out of the class'
  clause: 15.7.14
  engines: [Oxc's transformer, TypeScript]
  test262: {test: language/statements/class/elements/super-access-inside-a-private-method.js, fails_on: typescript}
  cases:
    - '(class K { #m() { return super.p; } })'
    - '(class K { #m() { (class { [super.p]() {} }); } })'
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: private-function/.*|lexical/private-method/.*/super/|(allowed-inside|early-anywhere)/(super-property|new-target)/.*(private-method|static-block)}
    - {kind: rejects-valid, case: allowed-inside/computed-super/.*/(private-method|static-block)|allowed-two-deep/super-property/(private-getter|static-block|heritage)/}
super-in-a-computed-accessor:
  title: '`super` in an accessor with a computed key is left in a plain function'
  clause: 13.3.7
  engines: [swc]
  test262: {test: language/computed-property-names/object/accessor/getter-super.js, fails_on: swc}
  cases: [{source: '({ __proto__: { p: 1 }, get [''m'']() { return super.p; } }).m', about: value}]
  gives: SyntaxError
  should: '`1`'
  match: [{kind: rejects-valid, case: 'home-of-each-member/computed/[gs]etter/object/'}]
super-in-a-key-of-an-async:
  title: '`super` in a computed key inside an async method is left in a plain function'
  clause: 13.3.7
  engines: [TypeScript]
  test262: none
  cases: [{source: 'var r; ({ __proto__: { p: 1 }, async *m() { ({ [r = super.p]() {} }); } }).m().next(); r', about: value}]
  gives: SyntaxError
  should: '`1`'
  match: [{kind: rejects-valid, case: home-of-each-member/.*/async-generator/.*/in-a-key/}]
accessor-key-evaluated-twice:
  title: the computed key of an accessor in an object literal is evaluated several times
  clause: 15.4.5
  engines: [swc]
  test262: {test: language/expressions/object/accessor-name-computed-yield-expr.js, fails_on: swc}
  cases: [{source: 'var n = 0; ({ get [(n++, ''k'')]() {} }); n', about: value}]
  gives: '`3`'
  should: '`1`'
  match: [{kind: value}, {kind: wrong-error, case: 'method/object/[gs]etter/symbol-with'}]
async-super-as-target:
  title: a `super` property in an async method breaks as the target of a loop, a pattern or `++`
  clause: 13.3.7.1
  engines: [Oxc's transformer, TypeScript]
  test262: none
  cases: [{source: 'var o = { async m() { for (super.p of [2]); } }; o.m(); o.p', about: value}]
  gives: '`undefined` or SyntaxError'
  should: '`2`'
  match:
    - {kind: value}
    - {kind: home-object|rejects-valid, case: 'home-object/async/.*/((computed-)?increment|destructure|(loop|object)-target)/'}
super-deleted:
  title: '`delete super.p` does not throw a ReferenceError'
  clause: 13.5.1.2
  engines: [Oxc's transformer, swc, TypeScript]
  test262: {test: language/expressions/delete/super-property.js, fails_on: swc}
  cases: [{source: 'var r = ''nothing''; ({ async m() { try { delete super.p; } catch (e) { r = e.name; } } }).m(); r', about: value}]
  gives: '`"nothing"` or `"TypeError"`'
  should: '`"ReferenceError"`'
  match: [{kind: home-object, case: home-object/.*/delete/}, {kind: value, case: 'reference-used/super[\w-]*/delete/'}]
refused-super-assignment:
  title: an assignment to a `super` property that is refused throws a plain `Error`, even in sloppy code
  clause: 6.2.5.6
  engines: [swc]
  test262: {test: language/expressions/super/prop-dot-obj-ref-non-strict.js, fails_on: swc}
  cases: [{source: 'var r = ''nothing''; try { Object.freeze({ m() { super.p = 1; } }).m(); } catch (e) { r = e.name; } r', about: value}]
  gives: '`"Error"`'
  should: '`"nothing"`'
  match: [{kind: value}, {kind: home-object, case: home-object/.*/assign-(to-read-only|on-frozen)/}]
lowered-super-base-before-key:
  title: the prototype for `super[key]` is read before the key is evaluated
  clause: 13.3.7.1
  engines: [swc]
  test262: none
  cases: [{source: 'var o = { __proto__: { p: 1 }, m() { return super[(Object.setPrototypeOf(o, { p: 2 }), ''p'')]; } }; o.m()', about: value}]
  gives: '`1`'
  should: '`2`'
  match: [{kind: value}, {kind: home-object, case: home-object/.*/parent-replaced-by-the-key/}]
early-this-is-undefined:
  title: '`this` before `super()` is `undefined`, so a use of it throws a TypeError or nothing'
  clause: 9.1.1.3.4
  engines: [Babel, Oxc's transformer, swc]
  test262: {test: language/statements/class/definition/this-access-restriction.js, fails_on: babel}
  cases:
    - {source: 'var r; new (class extends Object { constructor() { try { this.p; } catch (e) { r = e.name; } super(); } })(); r', about: value}
    - {source: 'var r; new (class extends Object { constructor() { (async () => { try { this.p; } catch (e) { r = e.name; } })(); super(); } })(); r', about: value}
  gives: '`"TypeError"`'
  should: '`"ReferenceError"`'
  match:
    - {kind: value}
    - {kind: this, case: 'lexical/(parameter-)?before-super/(?!.*eval)[\w-]+/this/'}
    - {kind: construct, case: 'super-call/(?!.*eval).*/delete-before/'}
    - {kind: construct, case: async-super-call/never/}
this-in-a-super-call-throws:
  title: '`this` or `super()` among the arguments of `super()` makes the compiler throw'
  clause: 13.3.7.1
  engines: [Babel]
  test262: none
  cases: ['(class K extends Object { f = this; #m() {} constructor() { super(this); } })']
  gives: a ReferenceError in the compiler
  should: a function
  match: [{kind: crash, case: super-call/.*/(this-as-an-argument|nested)/}]
eval-loses-super:
  title: direct eval in a method cannot use `super`
  clause: 19.2.1.1
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/expressions/super/prop-dot-obj-val-from-eval.js, fails_on: babel}
  cases: [{source: 'var r; ({ __proto__: { p: 1 }, async m() { r = eval(''super.p''); } }).m().catch(() => {}); r', about: value}]
  gives: '`undefined`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: home-object|rejects-valid|this, case: lexical/.*eval.*/super/|home-of-each-member/.*/eval-in-eval/|after-resuming/.*/eval/|allowed-in-eval/super-\w+/}
    - {kind: this, case: 'lexical-through-two/\w+/async-arrow/(arrow-in-)?eval/super/'}
super-call-in-eval:
  title: '`super()` in direct eval is refused, or does not set the fields'
  clause: 13.3.7.1
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: staging/sm/class/derivedConstructorArrowEvalGetThis.js, fails_on: babel}
  cases: [{source: 'var r; try { r = new (class extends Object { f = 1; constructor() { eval(''super()''); } })().f; } catch (e) { r = e.name; } r', about: value}]
  gives: '`"SyntaxError"` or `"ReferenceError"` or `undefined`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: construct, case: 'super-call/(arrow-in-)?eval/'}
    - {kind: construct, case: constructed-for-another/spread-in-eval/}
eval-in-a-field-sees-the-constructor:
  title: direct eval in a field may use `arguments` or `super()`, as if it stood in the constructor
  clause: 19.2.1.1
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/statements/class/elements/direct-eval-err-contains-arguments.js, fails_on: babel}
  cases: [{source: 'var r = ''nothing''; try { new (class { f = eval(''arguments''); })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: accepts-invalid|arguments|this, case: lexical-arguments/field/.*eval|arguments-in-eval/.*/field$|escaped-arguments-in-a-field-eval|allowed-in-eval/super-call/.*/field$}
eval-in-async-loses-the-call:
  title: direct eval in an async function does not see its `this` or `arguments`
  clause: 19.2.1.1
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases:
    - {source: 'var r; (async function () { r = eval(''arguments[0]''); })(1); r', about: value}
    - {source: 'var r; ({ p: 1, async m() { r = eval(''this.p''); } }).m(); r', about: value}
  gives: '`undefined` or `[object Object]`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: this, case: 'lexical(-arguments)?/async-method/.*eval.*/(this|first)/'}
    - {kind: this, case: 'lexical-through-two/\w+/async-arrow/(arrow-in-)?eval/(this|arguments)/'}
eval-with-spread-is-applied:
  title: '`eval(...list)` becomes an indirect eval'
  clause: 13.3.6.1
  engines: [Babel, swc]
  test262: {test: language/expressions/call/eval-spread-empty-leading.js, fails_on: babel}
  cases: [{source: '(function () { var local = 0; return eval(...[], ''typeof local''); })()', about: value}]
  gives: '`"undefined"`'
  should: '`"number"`'
  match: [{kind: value}, {kind: invocation, case: eval-call/.*/spread/}]
optional-eval-is-direct:
  title: '`eval?.()` becomes a direct eval'
  clause: 13.3.9.1
  engines: [TypeScript]
  test262: {test: language/expressions/optional-chaining/eval-optional-call.js, fails_on: typescript}
  cases: [{source: 'var x = ''global''; (function () { var x = ''local''; return eval?.(''x''); })()', about: value}]
  gives: '`"local"`'
  should: '`"global"`'
  match: [{kind: value}, {kind: invocation, case: eval-call/.*/optional/}]
arrow-arguments-read-early:
  title: an arrow at the top level that names `arguments` throws when it is made
  clause: 15.3.5
  engines: [swc]
  test262: none
  cases: [(() => arguments)]
  gives: ReferenceError
  should: a function
  match: [{kind: wrong-error, case: word/arguments/.*arrow-body|(early-anywhere|allowed-inside)/arguments.*}]
arguments-in-a-class-key:
  title: '`arguments` or `new.target` in the computed key of a method is a helper''s'
  clause: 15.7.14
  engines: [swc]
  test262: none
  cases: [{source: '(function () { return Object.getOwnPropertyNames(class { [arguments[0]]() {} }.prototype)[1]; })(''m'')', about: value}]
  gives: '`"undefined"`'
  should: '`"m"`'
  match:
    - {kind: value}
    - {kind: this, case: lexical-arguments/computed-key/}
    - {kind: this, case: lexical-through-two/\w+/class-key/(same|arrow)/(arguments|new-target)/}
arrow-in-a-default-sees-outer-call:
  title: a default of an arrow in a default sees the `arguments` or `new.target` of another function
  clause: 10.2.11
  engines: [swc]
  test262: none
  cases: [{source: '(function () { return (function (a, b = ((c = arguments[0]) => c)()) { return b; })(''inner''); })(''outer'')', about: value}]
  gives: '`"outer"`'
  should: '`"inner"`'
  match: [{kind: value}, {kind: this, case: 'lexical(-arguments)?/[\w-]*parameter[\w-]*/arrow-parameter/'}]
generator-loses-strictness:
  title: the "use strict" of a generator does not reach its parameters and `arguments`
  clause: 11.2.2
  engines: [swc]
  test262: {test: language/expressions/object/method-definition/generator-invoke-fn-strict.js, fails_on: swc}
  cases: [{source: '(function* (a) { ''use strict''; a = 2; yield arguments[0]; })(1).next().value', about: value}]
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: arguments, case: 'arguments/generator/strict/|arguments-shape/(async-)?(generator|function)/strict/'}
    - {kind: invocation, case: operand-of-a-call/receiver-of-a-generator/}
arrow-has-instances:
  title: '`instanceof` finds a `prototype` on an arrow or an async function, and does not throw'
  clause: 7.3.21
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { ({}) instanceof async function () {}; } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: instanceof|invocation, case: instance-of/(arrow|prototype-getter|prototype-throws|inherited-prototype)/|instance-of-a-form/|proxy-trap/arrow/instanceof/}
bound-class-as-heritage:
  title: a class that extends a bound class cannot be constructed
  clause: 10.4.1.2
  engines: [Babel, swc]
  test262: none
  cases: [{source: 'var r, B = (class {}).bind(); B.prototype = {}; try { r = typeof new (class extends B {})(); } catch (e) { r = e.name; } r', about: value}]
  gives: '`"TypeError"`'
  should: '`"object"`'
  match: [{kind: value}, {kind: bound, case: bound-call/class/\w+/heritage/}]
helper-reads-has-instance:
  title: helpers read `Symbol.hasInstance` more often than the program does
  clause: 13.10.2
  engines: [swc]
  test262: none
  cases: [{source: 'var n = 0; ({}) instanceof Object.defineProperty(function () {}, Symbol.hasInstance, { get() { n++; } }); n', about: value}]
  gives: '`2`'
  should: '`1`'
  match: [{kind: value}, {kind: invocation, case: proxy-trap/(function|class)/(instanceof|heritage)/}]
field-asks-has:
  title: a field is defined after a test with `in`, which a proxy sees
  clause: 7.3.32
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases: [{source: 'var r = ''nothing''; new (class extends function () { return new Proxy({}, { has() { r = ''has''; } }); } { f = 1; })(); r', about: value}]
  gives: '`"has"`'
  should: '`"nothing"`'
  match: [{kind: value}, {kind: invocation, case: proxy-trap/.*/fields/}]
field-on-a-frozen-object:
  title: a field that a frozen object refuses does not throw
  clause: 7.3.32
  engines: [Babel, Oxc's transformer, swc]
  test262: {test: language/statements/class/elements/class-field-on-frozen-objects.js, fails_on: oxc-transform}
  cases: [{source: 'var r = ''nothing''; try { (class { static a = Object.freeze(this); static b = 1; }); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match: [{kind: value}, {kind: class-definition, case: class-while-it-is-defined/.*/frozen-before-a-field/}]
bare-static-field-dropped:
  title: a static field without a value is dropped
  clause: 15.7.14
  engines: [TypeScript]
  test262: {test: language/statements/class/elements/static-field-declaration.js, fails_on: typescript}
  cases: [{source: '''p'' in class { static p; }', about: value}]
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: value}
    - {kind: class-definition|construct, case: 'field-value/static/(bare|repeated)/|field-is-defined-over-what-it-inherits/.*/static$|word-as-a-field/[\w-]+/static/'}
    - {kind: class-definition, case: class-while-it-is-defined/.*/frozen-before-a-field/}
    - {kind: class-definition, case: word-as-a-field/static/instance/field-on-the-next-line/}
class-key-converted-late:
  title: a class's computed key is converted to a string late, and a field's for each instance
  clause: 15.7.10
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/statements/class/elements/evaluation-error/computed-name-toprimitive-err.js, fails_on: babel}
  cases: [{source: 'var n = 0; (class { [{ toString() { return n++; } }]; }); n', about: value}]
  gives: '`0`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: class-definition, case: class-order/, diagnosis: {wanted: converted}}
    - {kind: construct, case: field-value/.*/symbol-key/}
    - {kind: class-definition, case: class-order/, diagnosis: {before: converted}}
lowered-key-converted-late:
  title: a computed key of an object literal is converted after its value is evaluated
  clause: 13.2.5.5
  engines: [Babel, swc]
  test262: {test: language/expressions/object/computed-property-name-topropertykey-before-value-evaluation.js, fails_on: babel}
  cases: [{source: 'var k = ''p''; Object.keys({ [{ toString() { return k; } }]: k = ''q'' })[0]', about: value}]
  gives: '`"q"`'
  should: '`"p"`'
  match: [{kind: value}, {kind: name, case: literal-key-is-converted-before-the-value}]
class-name-writable:
  title: an assignment to a class's own name inside it does not throw
  clause: 15.7.14
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/statements/class/name-binding/const.js, fails_on: babel}
  cases:
    - {source: 'var r = ''nothing''; try { (class K { static { K = 0; } }); } catch (e) { r = ''threw''; } r', about: value}
    - {source: 'var r = ''nothing''; try { (class K { static m() { K = 0; } }).m(); } catch (e) { r = ''threw''; } r', about: value}
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: class-definition|closure, case: 'class-binding/(declaration|expression)/(static-field|static-block|method|closure-in-a-key)/(eval-)?(assign|destructure)/|captured-in-a-loop/.*/class/writer/'}
    - {kind: class-definition, case: 'class-binding/(declaration|expression)/static-\w+-field/(eval-)?(assign|destructure)/'}
class-key-misses-class-name:
  title: a computed key does not see its class's own name, nor that it is not yet initialised
  clause: 15.7.14
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases:
    - {source: 'var K = ''outer'', r; try { (class K { [r = K]; }); } catch (e) { r = e.name; } r', about: value}
    - {source: 'var K = ''outer'', get; (class K { [(get = () => typeof K, ''k'')]() {} }); get()', about: value}
    - {source: 'var r = ''nothing''; try { (class K { [K]() {} }); } catch (e) { r = ''threw''; } r', about: value}
  gives: '`"outer"`'
  should: '`"ReferenceError"`'
  match:
    - {kind: value}
    - {kind: class-definition, case: class-binding/(declaration|expression)/(field-key|method-key|closure-in-a-key)/}
eval-misses-moved-class-name:
  title: direct eval in a static element does not see the class's own name
  clause: 15.7.14
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases: [{source: 'var K = ''outer''; (class K { static p = eval(''typeof K''); }).p', about: value}]
  gives: '`"string"`'
  should: '`"function"`'
  match:
    - {kind: value}
    - {kind: class-definition, case: class-binding/.*/static-(field|block)/eval/}
    - {kind: class-definition, case: class-binding/expression/static-\w+-field/eval/}
private-target-of-a-loop:
  title: a private member as the target of a `for`-`in` or `for`-`of` loop is read, and not set
  clause: 14.7.5.7
  engines: [swc, TypeScript]
  test262: {test: language/statements/class/elements/privatefieldset-typeerror-7.js, fails_on: swc}
  cases: [{source: 'var r; try { r = new (class { #p; m() { for (this.#p in { a: 0 }); return this.#p; } })().m(); } catch (e) { r = e.name; } r', about: value}]
  gives: '`"ReferenceError"`'
  should: '`"a"`'
  match: [{kind: value}, {kind: private, case: private-use/.*/for-(in|of)-target/}]
private-method-assigned:
  title: an assignment to a static private method throws a ReferenceError
  clause: 7.3.31
  engines: [swc]
  test262: {test: language/statements/class/elements/private-static-method-not-writable.js, fails_on: swc}
  cases: [{source: 'var r; (class { static #m() {} static { try { this.#m = 0; } catch (e) { r = e.name; } } }); r', about: value}]
  gives: '`"ReferenceError"`'
  should: '`"TypeError"`'
  match:
    - {kind: value}
    - {kind: private, case: 'private-(use|receiver|in-a-key)/(method|async-generator)/static/(?!has)|private-name-in-two-classes/.*/assigned/|private-too-early/static/assign/method/'}
private-method-logical-assignment:
  title: a logical assignment to a private member always assigns, so `??=` on a method throws
  clause: 13.15.2
  engines: [swc]
  test262: {test: language/expressions/logical-assignment/left-hand-side-private-reference-method-short-circuit-nullish.js, fails_on: swc}
  cases: [{source: 'var r = ''nothing''; try { new (class { #m() {} f = this.#m ??= 0; })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"threw"`'
  should: '`"nothing"`'
  match:
    - {kind: value}
    - {kind: private, case: private-use/(method|async-generator)/instance/nullish/}
    - {kind: private, case: private-use/(getter|accessors|setter-first)/\w+/(nullish|and)/owner/}
private-check-before-value:
  title: an object is checked for a private name before the value to assign is evaluated
  clause: 13.15.2
  engines: [Oxc's transformer]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { (class { set #p(v) {} static { ({}).#p = r = ''evaluated''; } }); } catch (e) {} r', about: value}]
  gives: '`"nothing"`'
  should: '`"evaluated"`'
  match:
    - {kind: value}
    - {kind: private, case: private-(receiver|in-a-key)/(setter|accessors|setter-first)/\w+/assign/|private-use/.*/object-target/}
private-in-a-primitive:
  title: '`#p in` a primitive does not throw'
  clause: 13.10.1
  engines: [swc]
  test262: {test: language/expressions/in/private-field-rhs-non-object.js, fails_on: swc}
  cases: [{source: 'var r = ''nothing''; try { (class { #p; static { #p in 1; } }); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: private, case: private-receiver/.*/has/(number|undefined)/}
    - {kind: invocation, case: operand-of-a-call/private-holder/}
    - {kind: closure, case: scope-entered-again/private-method/from-a-switch/, diagnosis: {error: TypeError}}
private-chain-throws:
  title: '`o?.#p` throws if `o` is `undefined`'
  clause: 13.3.9.1
  engines: [TypeScript]
  test262: {test: language/statements/class/elements/private-field-after-optional-chain.js, fails_on: typescript}
  cases: [{source: 'var r = ''nothing''; try { (class { #p; static { undefined?.#p; } }); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"threw"`'
  should: '`"nothing"`'
  match:
    - {kind: private, case: private-receiver/.*/optional/undefined/}
    - {kind: value, case: reference-used/second-link-cut-short/}
private-added-twice:
  title: private elements can be added to one object twice
  clause: 7.3.27
  engines: [TypeScript]
  test262: {test: language/statements/class/elements/private-method-double-initialisation-get.js, fails_on: typescript}
  cases: [{source: 'var r = ''nothing''; try { var o = {}; class K extends function () { return o; } { #p; } new K(); new K(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: construct|private, case: private-added/.*/twice/|elements-are-set-up/.*/parent-returns-the-same-twice/}
static-private-there-too-early:
  title: '`#p in` finds a static private field before it is added'
  clause: 13.10.1
  engines: [Oxc's transformer, swc, TypeScript]
  test262: none
  cases: [{source: '(class { static r = #p in this; static #p; }).r', about: value}]
  gives: '`true`'
  should: '`false`'
  match: [{kind: value}, {kind: private, case: private-too-early/static/has/field/}]
private-name-in-a-key:
  title: a computed key does not see the private names of its own class
  clause: 15.7.14
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases:
    - {source: 'var r; try { (class { [r = #p in {}]() {} static #p; }); } catch (e) { r = e.name; } r', about: value}
    - {source: 'var r; try { class K { [r = #p in {}]() {} static #p; } } catch (e) { r = e.name; } r', about: value}
  gives: '`"ReferenceError"` or `"TypeError"`'
  should: '`false`'
  match:
    - {kind: value}
    - {kind: class-definition|private, case: 'private-in-a-key/[\w-]+/static/|class-private-names/[\w-]*key/.*/declared-again/'}
loop-constant-assigned:
  title: a closure can assign to the `const` of a `for` loop
  clause: 14.7.4.2
  engines: [Babel]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { var f; for (const x = 1; !f;) f = () => x += 1; f(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match: [{kind: value}, {kind: closure, case: captured-in-a-loop/.*/for-const/writer/}]
constant-in-with:
  title: an assignment inside `with` throws for a `const` outside, though the object has the name
  clause: 9.1.1.2.1
  engines: [Babel]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { const x = 1; with ({ x: 0 }) x = 2; } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"threw"`'
  should: '`"nothing"`'
  match: [{kind: value}, {kind: scope, case: assigned-through-a-scope/const/with-that-has-it/}]
eval-assigns-a-constant:
  title: direct eval can assign to a `const`, or declare a `var` beside a `let`
  clause: 19.2.1.3
  engines: [Babel, swc]
  test262: {test: language/eval-code/direct/var-env-lower-lex-non-strict.js, fails_on: babel}
  cases: [{source: 'var r = ''nothing''; try { const x = 1; eval(''x = 2''); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: closure|scope, case: assigned-through-a-scope/const/eval/|eval-keeps-what-a-binding-is/.*/written/(const|class-name)|scope-of-eval/.*/(block-function|var)-under-a-block/}
    - {kind: scope, case: 'declared-by-eval/[\w-]+/(block-)?let/(directly|in-with|in-eval)/'}
eval-misses-block-variable:
  title: direct eval does not see a `let` or a `catch` parameter that was renamed, or sees one from another block
  clause: 19.2.1.1
  engines: [Babel, swc]
  test262: {test: language/eval-code/direct/lex-env-heritage.js, fails_on: babel}
  cases: [{source: '(function () { var x = ''outer''; { let x = ''inner''; return eval(''x''); } })()', about: value}]
  gives: '`"outer"`'
  should: '`"inner"`'
  match:
    - {kind: value}
    - {kind: class-definition|closure|invocation, case: 'captured-[\w-]+/.*/eval(-inside)?/|eval-call/.*/(direct|parenthesized)/|class-binding/anonymous/.*/eval/'}
    - {kind: class-definition, case: class-binding/anonymous/\w+/eval-assign/}
    - {kind: scope, case: 'declared-by-eval/[\w-]+/(block-)?let/in-an?-'}
eval-in-a-default-shares-the-body:
  title: defaults and the body become one scope, which direct eval sees
  clause: 10.2.11
  engines: [Babel, swc]
  test262: {test: language/statements/generators/scope-param-rest-elem-var-open.js, fails_on: babel}
  cases: [{source: '(function (a, get = () => a) { eval(''var a = 2''); return get(); })(1)', about: value}]
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/a/(eval-[\w-]+/|closure-from-eval/|[\w-]+/eval-)|scope-of-eval/.*/a/default/'}
    - {kind: await|closure|name, case: 'default-(captures-a-parameter/.*/eval/|does-not-see-the-body/[\w-]*eval)|eval-var-hides-a-parameter|parameters-before-suspending/.*/eval/'}
    - {kind: scope, case: 'found-through-two/[\w-]+/default/[\w-]*eval|deleted-through-a-scope/eval-var-twice/'}
eval-in-a-generator-redeclares:
  title: a `var` of direct eval in a generator hides the generator's own variable
  clause: 19.2.1.3
  engines: [Babel, swc]
  test262: none
  cases: [{source: '(function* () { var a = 1; eval(''var a''); yield a; })().next().value', about: value}]
  gives: '`undefined`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-of-eval/generator/a/none/|scope-of-a-name/(async-[\w]+|generator)/a/simple/eval-var/'}
async-var-hides-parameter:
  title: a `var` in an async function hides the parameter of its name
  clause: 10.2.11
  engines: [swc, TypeScript]
  test262: none
  cases: [{source: 'var r; (async function (a) { var a; r = a; })(1); r', about: value}]
  gives: '`undefined`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-of-a-name/async-\w+/a/[\w-]+/var[\w-]*/|declaration-over-a-parameter/async-\w+/.*/var/'}
catch-default-sees-the-block:
  title: a default in a `catch` pattern sees a `let` of the block
  clause: 14.15.2
  engines: [Babel]
  test262: {test: language/statements/try/scope-catch-block-lex-open.js, fails_on: babel}
  cases: [{source: 'var x = ''outer'', get; try { throw {}; } catch ({ a = get = () => x }) { let x = ''inner''; } get()', about: value}]
  gives: '`"inner"`'
  should: '`"outer"`'
  match: [{kind: value}, {kind: closure, case: captured-in-a-block/.*/catch-default-and-body/}]
pattern-reads-ahead:
  title: an array pattern takes all its elements, and closes the iterator, before it evaluates a default or a target
  clause: 8.6.3
  engines: [Babel, swc]
  test262: {test: language/expressions/assignment/destructuring/iterator-destructuring-property-reference-target-evaluation-order.js, fails_on: babel}
  cases: [{source: 'var r = ''''; var [a = r += ''default ''] = { [Symbol.iterator]: () => ({ next: () => ({}), return: () => (r += ''closed '', {}) }) }; r', about: value}]
  gives: '`"closed default "`'
  should: '`"default closed "`'
  match:
    - {kind: value}
    - {kind: async-generator|await|generator|parameters, case: 'parameter-bound/[\w-]+/closed-by-a-default/|(async-)?(yield|await)-inside/\w+/array-(default|target)/'}
pattern-closes-after-an-error:
  title: an iterator is closed though reading its `value` threw
  clause: 7.4.10
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases:
    - {source: 'var r = ''open''; try { var [a] = { [Symbol.iterator]: () => ({ next: () => ({ get value() { throw 0; } }), return: () => (r = ''closed'', {}) }) }; } catch (e) {} r', about: value}
    - {source: '(async function () { var r = ''open''; try { for await (var v of { [Symbol.asyncIterator]: () => ({ next: () => ({ get value() { throw 0; } }), return: () => (r = ''closed'', {}) }) }); } catch (e) {} return r; })()', about: value}
  gives: '`"closed"`'
  should: '`"open"`'
  match:
    - {kind: value}
    - {kind: await|parameters, case: 'parameter-bound/[\w-]+/value-throws/|for-await/next/(value-throws|value-is-a-broken-promise)/async/'}
empty-pattern-steps:
  title: an empty array pattern runs its iterator to the end
  clause: 8.6.2
  engines: [swc]
  test262: {test: language/statements/function/dstr/ary-ptrn-empty.js, fails_on: swc}
  cases: [{source: 'var n = 0; (function ([]) {})({ [Symbol.iterator]: () => ({ next: () => ({ done: ++n > 2 }) }) }); n', about: value}]
  gives: '`3`'
  should: '`0`'
  match: [{kind: value}, {kind: parameters, case: 'parameter-bound/[\w-]+/empty-array/'}]
spread-copies-by-index:
  title: a spread copies an array or `arguments` by index, and does not iterate it
  clause: 13.2.4.1
  engines: [Babel, swc]
  test262: none
  cases: [{source: '(function () { delete arguments[0]; return 0 in [...arguments]; })(1)', about: value}]
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: arguments|invocation, case: applied-list/.*/(array-with-a-getter|array-with-an-iterator|hole-over-a-parent)/spread/|spread-argument/.*/array-iterator-replaced/|arguments-enumerated/.*/(deleted|shortened)/}
    - {kind: value, case: under-a-changed-built-in/array-iterator-(next|return)/}
operand-read-after-yield:
  title: a variable to the left of `yield` or `await` is read after it
  clause: 13.15.4
  engines: [swc]
  test262: none
  cases: [{source: 'var g = (function* () { var a = ''old ''; return a + (yield a = ''new ''); })(); g.next(); g.next(''sent'').value', about: value}]
  gives: '`"new sent"`'
  should: '`"old sent"`'
  match:
    - {kind: value}
    - {kind: async-generator|await|generator, case: '(async-)?(yield|await)-inside/\w+/operand/', diagnosis: {label: value}}
delegate-without-throw:
  title: '`yield*` passes on an error, and no TypeError, if the iterator has no `throw`'
  clause: 15.5.5
  engines: [swc, TypeScript]
  test262: {test: language/expressions/yield/star-rhs-iter-thrw-violation-no-rtrn.js, fails_on: swc}
  cases:
    - {source: 'var r, g = (function* () { yield* [1]; })(); g.next(); try { g.throw(new RangeError()); } catch (e) { r = e.name; } r', about: value}
    - {source: 'var g = (async function* () { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({}) }) }; })(); g.next(); g.throw(new RangeError()).then(() => ''fulfilled'', e => e.name)', about: value}
  gives: '`"RangeError"`'
  should: '`"TypeError"`'
  match:
    - {kind: value}
    - {kind: generator, case: generator-leaves-two/.*/delegate/throw/|generator-resumed/\w+/delegates-to-built-ins/}
    - {kind: async-generator, case: 'sent-to-an-async-generator/throw/[\w-]+/delegating-without-return/', diagnosis: {wanted: caught}}
    - {kind: async-generator, case: 'sent-to-an-async-generator/throw/[\w-]+/delegating-without-return/', diagnosis: {label: caught}}
    - {kind: generator, case: delegation/\w+/(throw|return-for-throw)/, diagnosis: {label: caught}}
    - {kind: async-generator, case: 'async-delegation/\w+/throw/[\w-]+/guarded/sync/', diagnosis: {got: closed}}
generator-ignores-receiver:
  title: the methods of a generator do not check their receiver
  clause: 27.5.3.2
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: built-ins/AsyncGeneratorPrototype/next/this-val-not-async-generator.js, fails_on: babel}
  cases:
    - {source: 'var r = ''nothing''; try { var g = (function* () {})(); g.next.call(Object.create(g)); } catch (e) { r = ''threw''; } r', about: value}
    - {source: 'var g = (async function* () {})(); g.next.call(Object.create(g)).then(() => ''fulfilled'', e => e.name)', about: value}
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: async-generator|generator, case: '(async-)?generator-receiver/(?!\w+/async-generator/watched)'}
with-in-a-generator-refused:
  title: '`with` is refused in a generator or an async function'
  clause: '14.11'
  engines: [Babel]
  test262: {test: language/expressions/yield/from-with.js, fails_on: babel}
  cases: ['(function* g() { with ({}) yield; })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: after-resuming/.*/with/}]
await-calls-then:
  title: '`await` calls a promise''s own `then`, and reads its `constructor` again'
  clause: 27.7.5.3
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/expressions/await/await-monkey-patched-promise.js, fails_on: babel}
  cases: [{source: 'var r = ''nothing'', p = Promise.resolve(); p.then = () => { r = ''called''; }; (async () => { await p; })(); r', about: value}]
  gives: '`"called"`'
  should: '`"nothing"`'
  match:
    - {kind: value}
    - {kind: async-generator|await, case: awaited/\w+/(own-then|constructor-is-read|constructor-throws)/|(awaited-by-a-generator|sent-to-an-async-generator)/\w+/own-then/, diagnosis: {got: then}}
    - {kind: await, case: awaited/\w+/(constructor-is-read|constructor-throws)/}
    - {kind: async-generator, case: returned-promise-is-broken/\w+/then/promise}
    - {kind: async-generator, case: (awaited-by-a-generator|sent-to-an-async-generator)/\w+/constructor-(is-read|throws)/}
subclass-promise-awaited-early:
  title: '`await` of a promise of a subclass takes too few jobs'
  clause: 27.7.5.3
  engines: [TypeScript]
  test262: none
  cases: [{source: 'var r = ''''; (async () => { await (class extends Promise {}).resolve(); r += ''await ''; })(); Promise.resolve().then(() => {}).then(() => { r += ''second job ''; }).then(() => {}).then(() => r)', about: value}]
  gives: '`"await second job "`'
  should: '`"second job await "`'
  match: [{kind: value}, {kind: await, case: awaited/\w+/subclass/, diagnosis: {label: {has: '^tick'}}}]
for-await-reads-return-twice:
  title: '`for await` reads an iterator''s `return` twice'
  clause: 7.4.13
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases: [{source: '(async function () { var n = 0; for await (var v of { [Symbol.asyncIterator]: () => ({ next: () => ({}), get return() { n++; return () => ({}); } }) }) break; return n; })()', about: value}]
  gives: '`2`'
  should: '`1`'
  match: [{kind: value}, {kind: await, case: 'for-await/return/[\w-]+/async/', diagnosis: {got: read}}]
for-await-null-return:
  title: '`for await` throws if a sync iterator''s `return` is `null`'
  clause: 27.1.6.2.2
  engines: [Babel, Oxc's transformer, swc]
  test262: {test: built-ins/AsyncFromSyncIteratorPrototype/return/return-null.js, fails_on: babel}
  cases: [{source: '(async function () { try { for await (var v of { [Symbol.iterator]: () => ({ next: () => ({}), return: null }) }) break; } catch (e) { return ''threw''; } return ''nothing''; })()', about: value}]
  gives: '`"threw"`'
  should: '`"nothing"`'
  match: [{kind: value}, {kind: await, case: for-await/return/is-null/sync/}]
for-await-reads-methods-again:
  title: '`for await` reads the methods of a sync iterator more often than it should'
  clause: 27.1.6.1
  engines: [TypeScript]
  test262: {test: language/statements/async-generator/yield-star-sync-next.js, fails_on: typescript}
  cases: [{source: '(async function () { var n = 0; for await (var v of { [Symbol.iterator]: () => ({ get next() { n++; return () => ({ done: true }); } }) }); return n; })()', about: value}]
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: await, case: 'for-await/\w+/[\w-]+/sync/', diagnosis: {got: read}}
    - {kind: await, case: 'for-await/next/[\w-]+/sync/', diagnosis: {label: read}}
    - {kind: async-generator, case: for-await-in-a-generator/.*/sync/for-await/.*/in-turn/, diagnosis: {got: read}}
for-await-rejects-at-another-job:
  title: '`for await` takes another number of promise jobs'
  clause: 27.1.6.4
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/statements/for-await-of/ticks-with-sync-iter-resolved-promise-and-constructor-lookup.js, fails_on: babel}
  cases:
    - {source: 'var r = ''''; (async () => { try { for await (var v of { [Symbol.iterator]: () => ({ next() { throw 0; } }) }); } catch (e) { r += ''caught ''; } })(); r += ''caller ''; Promise.resolve().then(() => r)', about: value}
    - {source: 'var r = ''''; (async () => { try { for await (var v of { [Symbol.iterator]: () => ({ next: null }) }); } catch (e) { r += ''caught ''; } })(); r += ''caller ''; Promise.resolve().then(() => { r += ''job ''; }).then(() => {}).then(() => r)', about: value}
  gives: '`"caught caller "`'
  should: '`"caller caught "`'
  match:
    - {kind: value}
    - {kind: await, case: 'for-await/\w+/[\w-]+/sync/|await-after-await/.*for-await|awaited/.*/for-await/', diagnosis: {label: {has: '^tick'}}}
returned-value-not-awaited:
  title: an async generator does not await the operand of `return`, or the value for `return()`, before it goes on
  clause: 27.6.3.7
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: built-ins/AsyncGeneratorPrototype/return/return-suspendedYield-broken-promise-try-catch.js, fails_on: babel}
  cases:
    - {source: 'var g = (async function* () { try { yield; } catch (e) { return ''caught''; } })(); g.next(); g.return(Promise.reject(0)).then(r => r.value, () => ''rejected'')', about: value}
    - {source: '(async function* () { try { return Promise.reject(0); } catch (e) { return ''caught''; } })().next().then(r => r.value, () => ''rejected'')', about: value}
  gives: '`"rejected"` or a rejection'
  should: '`"caught"`'
  match:
    - {kind: value}
    - {kind: async-generator, case: 'awaited-by-a-generator/\w+/[\w-]+/return/guarded/|sent-to-an-async-generator/return/[\w-]+/(suspended|delegating)/'}
    - {kind: async-generator, case: 'sent-to-an-async-generator/return/[\w-]+/delegating-without-return/'}
    - {kind: async-generator, case: async-generator-resumed/\w+/(finally|nested-finally|in-loops)/.*return.*/queued/, diagnosis: {got: [finally, closed]}}
    - {kind: async-generator, case: for-await-in-a-generator/\w+/return/.*/queued/, diagnosis: {got: read}}
async-generator-loses-its-queue:
  title: '`return()` on an async generator is queued late, so later requests overtake it'
  clause: 27.6.1.3
  engines: [TypeScript]
  test262: {test: built-ins/AsyncGeneratorPrototype/return/request-queue-order-state-executing.js, fails_on: typescript}
  cases: [{source: 'var r = '''', g = (async function* () {})(); g.return().then(() => { r += ''return ''; }); g.next().then(() => { r += ''next ''; }).then(() => {}).then(() => r)', about: value}]
  gives: '`"next "`'
  should: '`"return next "`'
  note: One generated program, which gives `return()` a value that rejects, never ended.
  match:
    - {kind: value}
    - {kind: async-generator|generator, case: async-generator-(resumed/.*return.*/queued|reentered/\w+/return)/|async-yield-inside/.*/return-second/logged/queued/|sent-to-an-async-generator/return/|yield-after-yield/.*return|returned-promise-is-broken/}
    - {kind: async-generator, case: for-await-in-a-generator/.*/return-second/queued/, diagnosis: {got: value from next}}
lowered-default-joins-the-body:
  title: a default sees a variable or a function of the body, once both are variables of one function
  clause: 10.2.11
  engines: [Babel, swc]
  test262: none
  cases:
    - {source: '(function (a, get = () => a) { var a; a = 2; return get(); })(1)', about: value}
    - {source: '(function g(a = typeof g) { var g; return a; })()', about: value}
    - {source: '(function (a, get = () => typeof a) { function a() {} return get(); })(1)', about: value}
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/a/closure-(before|in-a-key|after|only)/(?!eval)', diagnosis: {label: {has: closure}}}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/a/assigned-in-a-default/(unreached-)?block-function(?!-under-let)'}
    - {kind: closure|own-name, case: own-name/function/read-in-a-default/|default-captures-a-parameter/.*/closure/.*/beside-a-var/}
lowered-default-misses-rest:
  title: a closure in a default does not see a rest parameter
  clause: 10.2.11
  engines: [Babel, swc]
  test262: none
  cases:
    - {source: 'var x = ''outer''; (function (get = () => x, ...x) { return String(get()); })(undefined, ''rest'')', about: value}
    - {source: 'var x = ''outer''; (function* (get = () => x, ...x) { yield String(get()); })(undefined, ''rest'').next().value', about: value}
  gives: '`"outer"`'
  should: '`"rest"`'
  match: [{kind: value}, {kind: closure, case: 'default-captures-a-parameter/.*/rest[\w-]*/closure/'}]
lowered-parameter-replaces-function:
  title: a rest, default or pattern parameter replaces the function declaration of its name
  clause: 10.2.11
  engines: [Babel, swc]
  test262: none
  cases: [{source: '(function (...a) { function a() {} return typeof a; })()', about: value}]
  gives: '`"object"`'
  should: '`"function"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/a/[\w-]+/function/', diagnosis: {label: {has: start}}}
    - {kind: scope, case: declaration-over-a-parameter/.*/(function|three-functions|var-then-function)/}
lowered-block-generator-escapes:
  title: a generator or async function in a block becomes a plain function, and so is hoisted out of it
  clause: B.3.2.1
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases: [{source: 'var f = ''outer''; (function () { { async function f() {} } return typeof f; })()', about: value}]
  gives: '`"function"`'
  should: '`"string"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-with-a-block/\w+/a/[\w-]+/block-generator/|declared-in-a-block/(generator|async)'}
lowered-block-function-passes-let:
  title: a function in a block is hoisted past a `let` that has become a `var`
  clause: B.3.2.1
  engines: [swc]
  test262: {test: annexB/language/function-code/block-decl-func-skip-early-err-block.js, fails_on: swc}
  cases: [{source: 'var f = ''outer''; (function () { { let f; { function f() {} } } return typeof f; })()', about: value}]
  gives: '`"function"`'
  should: '`"string"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-with-a-block/\w+/a/[\w-]+/block-function-under-let/|declared-in-a-block/function/(under-a-loop-binding|before-a-let)/'}
lowered-block-function-under-catch:
  title: a function in a block sets the `catch` parameter of its name, and not the variable
  clause: B.3.2.1
  engines: [Babel, swc]
  test262: {test: annexB/language/function-code/block-decl-func-no-skip-try.js, fails_on: swc}
  cases: [{source: '(function* () { try { throw 0; } catch (f) { { function f() {} } } yield typeof f; })().next().value', about: value}]
  gives: '`"undefined"`'
  should: '`"function"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-with-a-block/\w+/a/(?!simple|rest|default|pattern|closure-(after|before|in-a-key))[\w-]+/block-function-in-catch/'}
lowered-block-function-sets-parameter:
  title: a function in a block replaces a parameter that has become a variable
  clause: B.3.2.1
  engines: [Babel, swc]
  test262: none
  cases: [{source: '(function (...a) { var a; { function a() {} } return typeof a; })()', about: value}]
  gives: '`"function"`'
  should: '`"object"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/a/(simple|rest|default|pattern|closure-(after|before|in-a-key))/(unreached-)?block-function|declaration-over-a-parameter/.*/block-function/'}
case-test-misses-let:
  title: a closure in the test of a `case` does not see a `let` of the `switch`
  clause: 14.12.4
  engines: [swc]
  test262: none
  cases:
    - {source: 'var x = ''outer'', get; switch (0) { case (get = () => x, 1): default: let x = ''inner''; } get()', about: value}
    - {source: '(function () { var x = ''outer'', get; (function () { switch (0) { case (get = () => x, 0): let x = ''inner''; } })(); return get(); })()', about: value}
  gives: '`"outer"`'
  should: '`"inner"`'
  match: [{kind: value}, {kind: closure, case: captured-in-a-block/.*/switch-test/}]
label-in-a-loop-body:
  title: a `break` to a label inside a loop's body is moved out of it, if a closure captures a `let`
  clause: '14.13'
  engines: [swc]
  test262: none
  cases: ['(function f() { for (;;) out: { let x; () => x; break out; } })']
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: captured-in-a-loop/.*/left-by-break/}
    - {kind: rejects-valid, case: scope-entered-again/.*/through-finally/}
async-arrow-with-super-returns-nothing:
  title: an async arrow that assigns to a `super` property returns no promise
  clause: 15.9.4
  engines: [swc]
  test262: none
  cases: [{source: '({ m() { return typeof (async () => { super.p = 1; })(); } }).m()', about: value}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match: [{kind: value}, {kind: this, case: after-resuming/async-arrow/.*/super/}]
async-arrow-copies-arguments:
  title: '`arguments` in an async arrow is a copy, which does not follow the parameter'
  clause: 15.9.4
  engines: [swc]
  test262: {test: language/statements/class/async-method/returns-async-arrow-returns-arguments-from-parent-function.js, fails_on: swc}
  cases: [{source: 'var r; (function (a) { (async () => { a = 2; r = arguments[0]; })(); })(1); r', about: value}]
  gives: '`1`'
  should: '`2`'
  match: [{kind: value}, {kind: this, case: after-resuming/async-arrow/simple/mapped/}]
await-in-finally-returns:
  title: after `return()`, an `await` in `finally` ends the async generator with its value
  clause: 27.6.3.8
  engines: [swc]
  test262: none
  cases: [{source: 'var g = (async function* () { try { yield; } finally { await ''awaited''; } })(); g.next(); g.return(''given'').then(r => r.value)', about: value}]
  gives: '`"awaited"`'
  should: '`"given"`'
  match:
    - {kind: value}
    - {kind: async-generator|generator, case: async-generator-leaves-two/.*/finally/(yield|return)/return/|yield-after-yield/async-generator/finally/delegate/return/throw/}
yield-in-a-key-not-awaited:
  title: '`yield` in a computed key of an async generator does not await its operand'
  clause: 15.5.5
  engines: [TypeScript]
  test262: none
  cases: [{source: '(async function* () { ({ [yield Promise.resolve(1)]() {} }); })().next().then(r => typeof r.value)', about: value}]
  gives: '`"object"`'
  should: '`"number"`'
  match:
    - {kind: value}
    - {kind: async-generator, case: async-yield-inside/\w+/(method-key|class-keys|sloppy-after-a-class)/yield/(to-the-end|throw-second)/}
raw-template-keeps-carriage-return:
  title: the raw text of a tagged template keeps a carriage return
  clause: 12.9.6.2
  engines: [swc]
  test262: {test: language/expressions/template-literal/tv-line-continuation.js, fails_on: swc}
  cases: [{source: "(s => s.raw[0].length)`\\\r\n`", about: value}]
  gives: '`3`'
  should: '`2`'
  match: [{kind: value}, {kind: invocation, case: template-parts/, diagnosis: {label: raw}}]
template-object-not-frozen:
  title: the strings of a template with an invalid escape are not frozen
  clause: 13.2.8.4
  engines: [TypeScript]
  test262: none
  cases: [{source: (s => Object.isFrozen(s))`\u`, about: value}]
  gives: '`false`'
  should: '`true`'
  match: [{kind: value}, {kind: invocation, case: template-parts/, diagnosis: {label: frozen}}]
computed-accessor-defined-last:
  title: an accessor with a computed key is defined after the other properties of its literal
  clause: 13.2.5.5
  engines: [swc]
  test262: none
  cases: [{source: 'Object.keys({ get [''m'']() {}, n: 0 }).join()', about: value}]
  gives: '`"n,m"`'
  should: '`"m,n"`'
  match: [{kind: value}, {kind: class-definition, case: 'class-member-replaced/computed-[gs]etter/[\w-]+/object/'}]
bigint-key-of-a-class-panics:
  title: a class with a private method under a BigInt key makes the compiler panic
  clause: 13.2.5.5
  engines: [TypeScript]
  test262: none
  cases: ['({ 1n: class { static {} #p() {} }, m() {} }).m']
  gives: a panic
  should: a function
  match: [{kind: crash}]
rest-pattern-clashes-with-var:
  title: an object rest parameter becomes a `let` that clashes with a `var` of the body
  clause: 10.2.11
  engines: [Oxc's transformer]
  test262: none
  cases: [{source: '(function ({ ...a }) { var a; return typeof a; })({})', about: value}]
  gives: SyntaxError
  should: '`"object"`'
  match: [{kind: rejects-valid}]
instanceof-helper-calls-class:
  title: a class checks its receiver with `instanceof`, so `Symbol.hasInstance` can make `new` throw
  clause: 10.2.2
  engines: [swc]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { class K { static [Symbol.hasInstance]() { return false; } } new K(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"threw"`'
  should: '`"nothing"`'
  match: [{kind: value}, {kind: instanceof, case: has-instance-on-the-way/.*/instance$}]
private-call-throws-early:
  title: a call of a private member that is `null` throws before its arguments are evaluated
  clause: 13.3.6.2
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { (class { static #f = null; static { this.#f(r = ''evaluated''); } }); } catch (e) {} r', about: value}]
  gives: '`"nothing"`'
  should: '`"evaluated"`'
  match: [{kind: value}, {kind: private, case: private-receiver/setter-first/\w+/call/}]
delegate-return-resumes:
  title: after `return()`, `yield*` in an async generator goes on as if the inner iterator had ended by itself
  clause: 15.5.5
  engines: [TypeScript]
  test262: {test: language/statements/async-generator/yield-star-async-return.js, fails_on: typescript}
  cases: [{source: 'var r = ''left'', g = (async function* () { yield* (function* () { try { yield; } finally { yield; } })(); r = ''resumed''; })(); g.next().then(() => g.return()).then(() => g.return()).then(() => r)', about: value}]
  gives: '`"resumed"`'
  should: '`"left"`'
  match: [{kind: value}, {kind: async-generator, case: async-generator-resumed/\w+/delegates/return-third/in-turn/}]
async-iterator-method-unchecked:
  title: a `Symbol.asyncIterator` of `0` is taken for none
  clause: 7.4.4
  engines: [TypeScript]
  test262: {test: language/statements/async-generator/yield-star-getiter-async-not-callable-number-throw.js, fails_on: typescript}
  cases: [{source: '(async function* () { yield* { [Symbol.iterator]: () => [1].values(), [Symbol.asyncIterator]: 0 }; })().next().then(() => ''fulfilled'', e => e.name)', about: value}]
  gives: '`"fulfilled"`'
  should: '`"TypeError"`'
  match:
    - {kind: value}
    - {kind: async-generator, case: async-delegation-to-an-odd-value/\w+/async-method-is-not-callable/, diagnosis: {wanted: caught}}
super-in-an-async-generator-default:
  title: '`super` in a default of an async generator method is left in a plain function'
  clause: 13.3.7
  engines: [TypeScript]
  test262: none
  cases: ['({ async *m(a = super.p) {} }).m']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: lexical/generator-parameter/.*/super/}]
this-in-a-key-of-a-static-field:
  title: '`this` in a computed key inside a static field is not the class'
  clause: 15.7.10
  engines: [TypeScript]
  test262: none
  cases: [{source: '(class { static k = ''m''; static p = Object.keys({ [this.k]() {} })[0]; }).p', about: value}]
  gives: '`"undefined"`'
  should: '`"m"`'
  match: [{kind: value}, {kind: wrong-error, case: class-name-seen-by-static-field}]
class-refuses-another-new-target:
  title: a class throws if `new.target` is a function that does not inherit from it
  clause: 10.2.2
  engines: [Babel, swc]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { Reflect.construct(class {}, [], function () {}); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"threw"`'
  should: '`"nothing"`'
  match: [{kind: value}, {kind: construct, case: constructed-for-another/, diagnosis: {error: TypeError}}]
closure-in-an-inner-loop-head:
  title: a closure in the test of an inner loop shares its `let` with the other rounds of the outer loop
  clause: 14.7.4.2
  engines: [Babel]
  test262: none
  cases: [{source: 'var all = []; for (var i = 0; i < 2; i++) for (let x = i; all.push(() => x), false;); all[0]()', about: value}]
  gives: '`1`'
  should: '`0`'
  match: [{kind: value}, {kind: closure, case: scope-entered-again/for-test/}]
classes-in-a-loop-share-state:
  title: the classes that a loop makes share their private names, computed keys or own name
  clause: 15.7.14
  engines: [Babel, Oxc's transformer, TypeScript]
  test262: none
  cases:
    - {source: 'var all = []; for (var i = 0; i < 2; i++) all.push(class K { static #x = i; static m() { return K.#x; } }); all[0].m()', about: value}
    - {source: 'var all = []; for (var i = 0; i < 2; i++) all.push(class { [i]; }); Object.keys(new all[0]())[0]', about: value}
    - {source: 'var all = []; for (var i = 0; i < 2; i++) all.push(class K { static p = i; static m() { return K.p; } }); all[0].m()', about: value}
  gives: TypeError
  should: '`0`'
  match: [{kind: value}, {kind: closure, case: scope-entered-again/(private-field|private-method|computed-key|class-name)/}]
arguments-as-a-heritage:
  title: '`extends arguments` becomes a parameter named `arguments` in strict code'
  clause: 15.7.14
  engines: [swc]
  test262: none
  cases: ['(function f() { (class extends arguments {}); })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: allowed-two-deep/arguments/heritage/}]
super-with-a-primitive-receiver:
  title: an access of a `super` property treats a primitive `this` as an object
  clause: 6.2.5.6
  engines: [Babel, swc]
  test262: none
  cases: [{source: 'var r; ({ __proto__: { set p(v) { ''use strict''; r = typeof this; } }, m() { ''use strict''; super.p = 0; } }).m.call(0); r', about: value}]
  gives: '`"object"`'
  should: '`"number"`'
  match: [{kind: value}, {kind: invocation, case: operand-of-a-call/(receiver-of-super|holder-for-super)/}]
generator-ignores-its-prototype:
  title: a generator object does not inherit from its function's `prototype`
  clause: 15.5.2
  engines: [Babel, swc]
  test262: {test: language/statements/generators/prototype-relation-to-function.js, fails_on: swc}
  cases: [{source: 'function* f() {} f.prototype = {}; Object.getPrototypeOf(f()) === f.prototype', about: value}]
  gives: '`false`'
  should: '`true`'
  match: [{kind: value}, {kind: invocation, case: operand-of-a-call/prototype-of-a-generator/}]
helpers-use-changed-built-ins:
  title: helpers call `apply`, or read an index, which a program may have changed
  clause: 13.3.8.1
  engines: [swc]
  test262: none
  cases: [{source: 'var r = ''called'', apply = Function.prototype.apply; Function.prototype.apply = () => {}; try { r = (() => ''called'')(...[1].values()); } finally { Function.prototype.apply = apply; } r', about: value}]
  gives: '`undefined`'
  should: '`"called"`'
  note: The output for a generator can also loop for ever.
  match:
    - {kind: timeout|value, case: under-a-changed-built-in/(call-and-apply|inherited-index)/}
    - {kind: value, case: under-a-changed-built-in/(constructor-read-only|inherited-setters)/generator/}
key-before-a-rest-converted-twice:
  title: a computed key before a rest property is converted twice
  clause: 14.3.3.2
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases: [{source: 'var n = 0, { [{ toString: () => (n++, ''p'') }]: a, ...rest } = {}; n', about: value}]
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: parameters, case: nested-pattern/\w+/computed-before-a-rest/, diagnosis: {got: converted}}
    - {kind: parameters, case: nested-pattern/\w+/computed-before-a-rest/, diagnosis: {step: converted}}
private-in-parentheses-loses-this:
  title: a call of a private field in parentheses has no receiver
  clause: 13.3.6.1
  engines: [Oxc's transformer]
  test262: none
  cases: [{source: 'new (class { #f = function () { return typeof this; }; r = (this.#f)(); })().r', about: value}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match: [{kind: value, case: 'reference-used/private[\w-]*/parenthesized-call/'}]
this-deleted-in-an-arrow:
  title: '`delete this` in an arrow becomes the deletion of a variable'
  clause: 13.5.1.2
  engines: [Babel, swc]
  test262: none
  cases: [{source: '(function () { return (() => delete this)(); })()', about: value}]
  gives: '`false`'
  should: '`true`'
  match: [{kind: rejects-valid|value, case: value-under-an-operator/(this|new-target)/in-an-arrow/}]
template-digit-escape-cooked:
  title: '`\8` in a tagged template has a cooked value'
  clause: 12.9.6.2
  engines: [swc]
  test262: {test: language/expressions/tagged-template/invalid-escape-sequences.js, fails_on: swc}
  cases: [{source: '(s => typeof s[0])`\8`', about: value}]
  gives: '`"string"`'
  should: '`"undefined"`'
  match: [{kind: value}, {kind: invocation, case: template-parts/digit/, diagnosis: {label: cooked}}]
default-class-with-private-method:
  title: an anonymous default class with a private method becomes invalid code
  clause: 16.2.3.7
  engines: [TypeScript]
  test262: none
  cases: [{source: 'export default class extends function () {} { #p() {} }', goal: module}]
  gives: SyntaxError
  should: a function
  match: [{kind: name|rejects-valid}]
loop-var-clashes-with-async-function:
  title: the `var` of a `for`-`of` loop is refused beside an async function of its name
  clause: 15.2.1
  engines: [Oxc's transformer]
  test262: none
  cases: [{source: '(function () { async function f() {} for (var f of []); return typeof f; })()', about: value}]
  gives: SyntaxError
  should: '`"function"`'
  match: [{kind: rejects-valid}]
private-name-left-by-a-default-super:
  title: with `super()` in a default, a private name in a field is moved out of its class
  clause: 15.7.14
  engines: [Oxc's transformer]
  test262: none
  cases: ['(class K extends Object { #m() {} f = this.#m; constructor(a = super()) {} })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid}]
async-delegate-reads-methods-early:
  title: '`yield*` in an async generator reads the `throw` and `return` of its iterator at once'
  clause: 15.5.5
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases: [{source: 'var r = ''unread''; (async function* () { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({}), get throw() { r = ''read''; } }) }; })().next().then(() => r)', about: value}]
  gives: '`"read"`'
  should: '`"unread"`'
  match:
    - {kind: value}
    - {kind: async-generator, case: async-delegation/\w+/(throw|return|return-for-throw)/, diagnosis: {got: read}}
delegate-without-next:
  title: '`yield*` takes an iterator without `next` for one that is done'
  clause: 15.5.5
  engines: [swc]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { (function* () { yield* { [Symbol.iterator]: () => ({ next: null }) }; })().next(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match: [{kind: value}, {kind: generator, case: delegation/\w+/next/is-(undefined|null)/}]
escaped-get-is-a-modifier:
  title: a field whose name is `get`, `static` or `async` with an escape is refused, or taken for the modifier
  clause: '15.7'
  engines: [Oxc's minifier, rollup, swc, swc's minifier, terser, TypeScript, UglifyJS]
  test262: none
  cases:
    - {source: "Object.keys(new (class { g\\u0065t\nm() {} })()).join()", about: value}
    - {source: "Object.keys(new (class { g\\u0065t\nm })()).join()", about: value}
  gives: '`""` or SyntaxError'
  should: '`"get"`'
  match:
    - {kind: value}
    - {kind: class-definition|rejects-valid, case: 'word-as-a-field/escaped-(get|static|async)/\w+/[\w-]+-on-the-next-line/'}
derived-primitive-return-ignored:
  title: a derived constructor may return a primitive
  clause: 10.2.2
  engines: [swc]
  test262: {test: language/statements/class/subclass/derived-class-return-override-with-number.js, fails_on: swc}
  cases: [{source: 'var r = ''nothing''; try { new (class extends Object { constructor() { super(); return 1; } })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match: [{kind: value}, {kind: construct, case: 'returns/derived[\w-]*/(null-value|number|string|symbol|bigint)/'}]
derived-return-throws-inside:
  title: the TypeError for a primitive that a derived constructor returns can be caught inside it
  clause: 10.2.2
  engines: [Babel]
  test262: {test: language/statements/class/subclass/derived-class-return-override-catch-super.js, fails_on: babel}
  cases: [{source: 'var r = ''outside''; try { new (class extends Object { constructor() { super(); try { return 1; } catch (e) { r = ''inside''; } } })(); } catch (e) {} r', about: value}]
  gives: '`"inside"`'
  should: '`"outside"`'
  match: [{kind: value}, {kind: construct, case: 'returns/derived[\w-]*/[\w-]+/in-try/'}]
arguments-assigned-in-an-arrow:
  title: an assignment to `arguments` in an arrow or an async function sets another variable
  clause: 10.2.11
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases:
    - {source: '(function () { (() => { arguments = 1; })(); return typeof arguments; })()', about: value}
    - {source: 'var r; (function () { (async () => { arguments = 1; })(); r = typeof arguments; })(); r', about: value}
  gives: '`"object"`'
  should: '`"number"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/arguments/', diagnosis: {label: {has: outside|once assigned}}}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/arguments/assigned-in-a-default/'}
    - {kind: scope, case: found-by-an-odd-name/arguments/(own-name|eval-var|with)/(arrow|two-arrows)/write/}
block-function-is-one-variable:
  title: a function in a block and the variable that it sets become one
  clause: B.3.2.1
  engines: [Babel, swc]
  test262: none
  cases: [{source: '(function* () { { function f() {} f = 1; } yield typeof f; })().next().value', about: value}]
  gives: '`"number"`'
  should: '`"function"`'
  match:
    - {kind: value}
    - {kind: own-name|scope, case: 'scope-with-a-block/\w+/a/[\w-]+/block-function-assigned/|declared-in-a-block/function/copied-where-it-stands/|own-name/generator/block-function/|scope-of-a-function/generator/'}
close-result-unchecked:
  title: a primitive from an iterator's `return` or `next` does not throw
  clause: 7.4.11
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/statements/for-of/iterator-next-result-type.js, fails_on: babel}
  cases: [{source: '(async function () { try { for await (var v of { [Symbol.asyncIterator]: () => ({ next: () => 1 }) }) break; } catch (e) { return ''threw''; } return ''nothing''; })()', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: await|generator|parameters, case: 'parameter-bound/[\w-]+/return-gives-a-primitive/|for-await/\w+/(gives|promises)-a-primitive/async/|delegation-to-an-odd-value/\w+/method-gives-a-primitive/'}
    - {kind: async-generator, case: operand-of-a-pause/result-(of-closing|in-a-loop|of-a-delegate|of-an-async-delegate)/}
    - {kind: async-generator|generator, case: '(async-)?delegation/\w+/\w+/(gives|promises)-a-primitive/', diagnosis: {wanted: caught}}
    - {kind: async-generator, case: for-await-in-a-generator/\w+/return/(gives|promises)-a-primitive/async/.*/in-turn/}
    - {kind: async-generator, case: async-delegation/\w+/next/gives-a-primitive/, diagnosis: {label: done}}
arguments-as-a-name:
  title: a parameter or variable named `arguments` is confused with the object, or with a helper's
  clause: 10.2.11
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases:
    - {source: '(function (a = 1) { var arguments; return typeof arguments; })()', about: value}
    - {source: 'var r; (function () { (async arguments => { var arguments = 2; r = arguments; })(1); })(); r', about: value}
    - {source: 'var r; try { (function (get = () => arguments, arguments) { r = arguments; })(undefined, 1); } catch (e) { r = e.name; } r', about: value}
  gives: '`"undefined"`'
  should: '`"object"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/arguments/'}
    - {kind: scope, case: found-by-an-odd-name/arguments/}
delegate-reads-next-again:
  title: '`yield*` reads the `next` of its iterator for each step'
  clause: 15.5.5
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: none
  cases:
    - {source: 'var n = 0, g = (function* () { yield* { [Symbol.iterator]: () => ({ get next() { n++; return () => ({}); } }) }; })(); g.next(); g.next(); n', about: value}
    - {source: 'var n = 0, g = (async function* () { yield* { [Symbol.asyncIterator]: () => ({ get next() { n++; return () => ({}); } }) }; })(); g.next().then(() => g.next()).then(() => n)', about: value}
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: async-generator|generator, case: '(async-)?delegation/\w+/next/', diagnosis: {got: read}}
    - {kind: async-generator, case: '(async-)?delegation/\w+/next/[\w-]+/guarded/', diagnosis: {label: read}}
async-generator-takes-other-jobs:
  title: an async generator takes another number of promise jobs
  clause: 27.6.3.8
  engines: [Babel, Oxc's transformer, swc, TypeScript]
  test262: {test: language/statements/async-generator/return-undefined-implicit-and-explicit.js, fails_on: babel}
  cases:
    - {source: 'var r = ''''; (async function* () {})().next().then(() => { r += ''done ''; }); Promise.resolve().then(() => { r += ''first job ''; }).then(() => {}).then(() => r)', about: value}
    - {source: 'var r = ''''; (async function* () {})().return().then(() => { r += ''done ''; }); Promise.resolve().then(() => {}).then(() => { r += ''second job ''; }).then(() => {}).then(() => r)', about: value}
  gives: '`"first job done "`'
  should: '`"done first job "`'
  note: None of the four documents this as a limit.
  match:
    - {kind: value}
    - {kind: async-generator|generator, case: async-(generator|yield|delegation)|yield-after-yield/|awaited-by-a-generator/|sent-to-an-async-generator/, diagnosis: {label: {has: '^tick of'}}}
    - {kind: async-generator, case: async-generator-reentered/\w+/throw/ending/}
    - {kind: async-generator, case: 'async-yield-inside/\w+/(for-of[\w-]*|array-\w+)/yield/.*/queued/', diagnosis: {got: closed}}
    - {kind: async-generator, case: for-await-in-a-generator/, diagnosis: {label: {has: '^tick of'}}}
    - {kind: generator, case: iterator-result/async-generator/}
async-delegate-error-misrouted:
  title: an error from the `next` of an iterator in an async `yield*` is lost, or becomes a TypeError
  clause: 15.5.5
  engines: [Babel, Oxc's transformer, swc]
  test262: none
  cases:
    - {source: '(async function* () { yield* { [Symbol.asyncIterator]: () => ({ next() { throw new EvalError(); } }) }; })().next().then(() => ''fulfilled'', e => e.name)', about: value}
    - {source: 'var r = ''nothing''; (async function* () { try { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({ get done() { throw 0; } }) }) }; } catch (e) { r = ''caught''; } })().next(); Promise.resolve().then(() => {}).then(() => {}).then(() => {}).then(() => r)', about: value}
  gives: '`"TypeError"`'
  should: '`"EvalError"`'
  match:
    - {kind: value}
    - {kind: async-generator, case: async-delegation/\w+/next/(throws|rejects|done-throws|value-throws|value-is-a-broken-promise)/guarded/async/}
this-in-a-static-key-is-the-class:
  title: '`this` in the computed key of a static field is the class, and not the `this` around it'
  clause: 15.7.10
  engines: [TypeScript]
  test262: none
  cases: [{source: '(function () { var seen; class K { static [(seen = this, ''k'')] = 0; } return seen === this; }).call({})', about: value}]
  gives: '`false`'
  should: '`true`'
  match: [{kind: value}]
super-property-in-a-constructor-default:
  title: a `super` property in a default of a derived constructor is left in a plain function
  clause: 13.3.7
  engines: [swc]
  test262: none
  cases: [{source: 'class F extends Object { constructor(a = super.p) { super(); } } typeof new F(0)', about: value}]
  gives: SyntaxError
  should: '`"object"`'
  match: [{kind: rejects-valid}]
async-length-counts-after-a-default:
  title: the `length` of an async function counts the parameters after a default that is not a literal
  clause: 15.1.5
  engines: [swc]
  test262: none
  cases: ['(async function (a, b = unknown, c) {})']
  gives: length 2
  should: length 1
  match: [{kind: length, case: default-that-may-throw/async}]
