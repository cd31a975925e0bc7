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
    - {kind: scope, case: 'found-(through-two/[\w-]+|by-an-odd-name/\w+)/[\w-]+/eval-with-a-spread/'}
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
  match:
    - {kind: slice-start|name}
    - {kind: scope, case: binding-goes-while-assigned/, diagnosis: {label: property}}
    - {kind: scope, case: 'binding-goes-while-assigned/[\w-]+/strict-function/', diagnosis: {step: property}}
key-converted-twice:
  title: a compound assignment converts its key twice
  clause: 6.2.5.5
  engines: [V8, Boa]
  test262: {test: language/expressions/compound-assignment/S11.13.2_A7.1_T4.js, fails_on: node}
  cases:
    - 'var n = 0, o = { k: 0 }; o[{ toString() { n += 1; return "k"; } }] += 1; [0, function once() {}, function twice() {}][n]'
    - {source: 'var n = 0; ({ m() { super[{ toString() { n++; } }]++; } }).m(); n', about: home-object}
  gives: '`twice`'
  should: '`once`'
  note: Boa does so only for `++` and `--` on a `super` property.
  match:
    - {kind: slice-start}
    - {kind: home-object, case: 'super-key-converted/(compound|logical|increment)/object/', diagnosis: {got: converted}}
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
  match:
    - {kind: this, case: this-of-a-reference/private-chain}
    - {kind: value, case: 'reference-used/(optional|second-link)-private/parenthesized-', diagnosis: {label: receiver}}
reference-loses-this:
  title: a parenthesized or `super` tag loses its `this`
  clause: 13.3.6.2
  engines: [Boa]
  test262: none
  cases: [{source: 'var o = { m() { return this === o; } }; (o.m)``', about: this}]
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: this, case: this-of-a-reference/}
    - {kind: value, case: 'reference-used/super[\w-]*/tag/', diagnosis: {label: receiver}}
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
  match:
    - {kind: this, case: 'this-of-a-reference/parenthesized-chain-cut-short/'}
    - {kind: value, case: reference-used/second-link-cut-short/parenthesized-call/, diagnosis: {code: missing-throw}}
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
  match:
    - {kind: parameters|rejects-valid, case: 'parameter-bound/[\w-]+/object-rest-after-a-pattern/'}
    - {kind: parameters, case: 'nested-pattern/\w+/computed-before-a-rest/(?!default|named-default)', diagnosis: {label: x}}
labelled-break-leaves-loop-open:
  title: a `break` to an outer label does not close the iterator of a `for`-`of` loop
  clause: 14.7.5.7
  engines: [Boa]
  test262: none
  cases:
    - source: 'var closed = false; out: for (;;) for (var v of { [Symbol.iterator]: () => ({ next: () => ({}), return: () => ({ done: closed = true }) }) }) break out; closed'
      about: value
    - source: 'var n = 0; for (var i of [0, 1]) out: { for (var x of [0]) { n++; break out; } } n'
      about: value
  gives: '`false`'
  should: '`true`'
  note: A `for`-`of` loop around the label then ends too early.
  match:
    - {kind: value, case: 'jump-through-two/.*for-of/.*break/'}
    - {kind: closure, case: 'scope-entered-again/for-(in|of)/(from-a-switch|through-finally)/for-of/', diagnosis: {wanted: captured}}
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
  match:
    - {kind: value|generator, case: '(jump-through|generator-leaves)-two/\w+/for-of/for-in/(\w+/)?throw/'}
    - {kind: closure, case: scope-entered-again/for-in/error/for-of/, diagnosis: {wanted: captured}}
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
super-key-converted-without-a-parent:
  title: '`super[key]` converts its key before it throws for a parent that is null'
  clause: 6.2.5.5, 6.2.5.6
  engines: [V8, JavaScriptCore, SpiderMonkey 102, SpiderMonkey, QuickJS]
  test262: none
  cases:
    - source: 'var ran = false; try { ({ __proto__: null, m() { super[{ toString() { ran = true; } }]; } }).m(); } catch (e) {} ran'
      about: home-object
    - source: 'var ran = false; try { ({ __proto__: null, m() { super[{ toString() { ran = true; } }] = 1; } }).m(); } catch (e) {} ran'
      about: home-object
    - source: 'var ran = false; try { ({ __proto__: null, m() { super[{ toString() { ran = true; } }] += 1; } }).m(); } catch (e) {} ran'
      about: home-object
  gives: '`true`'
  should: '`false`'
  note: JavaScriptCore does so only in a plain assignment, and SpiderMonkey only where it both reads and assigns.
  match: [{kind: home-object, case: 'super-key-converted/\w+/none/', diagnosis: {error: TypeError, step: converted}}]
typed-array-length-not-read:
  title: '`apply` takes all the elements of a typed array, whatever its `length` property says'
  clause: 7.3.19
  engines: [V8]
  test262: none
  cases:
    - source: "(function () { return arguments.length; }).apply(null, Object.defineProperty(new Uint8Array(3), 'length', { value: 2 }))"
      about: invocation
      expect: {value: 2}
  gives: '`3`'
  should: '`2`'
  match: [{kind: invocation, case: list-is-a-typed-array, diagnosis: {got: '5,6,7'}}]
super-tag-loses-this:
  title: a `super` property as a template's tag is called with the parent as `this`
  clause: 13.3.6.2
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: none
  cases:
    - source: '({ __proto__: { p() { return this; } }, m() { return super.p`` === this; } }).m()'
      about: value
  gives: '`false`'
  should: '`true`'
  match: [{kind: value, case: 'reference-used/super[\w-]*/tag/', diagnosis: {label: receiver}}]
function-as-new-target-ignored:
  title: the constructors of generators and async functions ignore a `new.target` that is `Function`
  clause: 20.2.1.1.1
  engines: [JavaScriptCore]
  test262: none
  cases:
    - source: 'Object.getPrototypeOf(Reflect.construct((function* () {}).constructor, [], Function)) === Function.prototype'
      about: construct
  gives: '`false`'
  should: '`true`'
  match: [{kind: construct, case: constructed-for-another/generator-constructor/function-constructor/, diagnosis: {label: parent is as given}}]
revoked-new-target-has-a-realm:
  title: a `new.target` that is bound to a revoked proxy throws nothing when its realm is needed
  clause: 7.3.24
  engines: [SpiderMonkey 102]
  mended: {SpiderMonkey 102: Firefox 153}
  test262: none
  cases:
    - source: 'var r = Proxy.revocable(function () {}, {}), T = r.proxy.bind(); r.revoke(); typeof Reflect.construct(function () {}, [], T)'
      about: construct
  gives: '`"object"`'
  should: a TypeError
  match: [{kind: construct, case: 'constructed-for-another/[\w-]+/bound-and-revoked/', diagnosis: {code: missing-throw}}]
super-setter-needs-a-receiver:
  title: '`super.p = value` throws where `this` is undefined or null, though the parent has a setter'
  clause: 6.2.5.6
  engines: [QuickJS]
  test262: none
  cases:
    - source: "({ __proto__: { set p(v) {} }, m() { 'use strict'; super.p = 0; return 'went on'; } }).m.call(undefined)"
      about: home-object
  gives: a TypeError
  should: '`"went on"`'
  match:
    - {kind: home-object}
    - {kind: invocation, case: 'operand-of-a-call/receiver-of-super/(undefined|null-value)/', diagnosis: {error: TypeError, before: setter}}
eval-code-loses-with-object:
  title: eval code calls a function that an outer `with` finds without its object
  clause: 13.3.6.2
  engines: [QuickJS]
  test262: none
  cases:
    - source: "with ({ f() { 'use strict'; return typeof this; } }) eval('f()')"
      about: scope
  gives: '`"undefined"`'
  should: '`"object"`'
  match:
    - {kind: scope, case: 'found-(through-two|by-an-odd-name/\w+)/(frozen-)?with/.*eval', diagnosis: {label: called}}
    - {kind: this, case: 'this-through-with/[\w-]+/in-eval', diagnosis: {got: 'false'}}
eval-variables-become-this:
  title: inside `with`, a function in a `var` that eval declared is called with the engine's own store of variables as `this`
  clause: 13.3.6.2
  engines: [QuickJS]
  test262: none
  cases:
    - source: "(function () { eval('var f = function () { \"use strict\"; return typeof this; }'); with ({}) return f(); })()"
      about: scope
  gives: '`"object"`'
  should: '`"undefined"`'
  match: [{kind: scope, case: 'found-(through-two|by-an-odd-name/\w+)/eval-var[\w-]*/([\w-]+/)?with/', diagnosis: {label: called}}]
with-tag-loses-this:
  title: a tag or an optional call of a function that `with` finds goes without its object
  clause: 13.3.6.2
  engines: [Boa]
  test262: none
  cases:
    - source: "with ({ f() { 'use strict'; return typeof this; } }) f``"
      about: this
    - source: "with ({ f() { 'use strict'; return typeof this; } }) f?.()"
      about: this
  gives: '`"undefined"`'
  should: '`"object"`'
  match: [{kind: this, case: 'this-through-with/(optional|tagged|parenthesized-tag)/', diagnosis: {got: 'false'}}]
super-index-assigns-to-parent:
  title: '`super[0] = value` changes the element of a parent that is an array'
  clause: 6.2.5.6
  engines: [Boa]
  test262: none
  cases:
    - source: 'var parent = [1]; ({ __proto__: parent, m() { super[0] = 2; } }).m(); parent[0]'
      about: home-object
  gives: '`2`'
  should: '`1`'
  match: [{kind: home-object, case: 'super-finds/index/array/(assigned|compound)/', diagnosis: {label: is own}}]
empty-statement-keeps-earlier-value:
  title: in eval code, an `if`, a loop or a `try` without a value of its own leaves the earlier value
  clause: 14.6.2, 14.7.5.7, 14.15.3
  engines: [SpiderMonkey 102, SpiderMonkey]
  test262: {test: language/statements/for-of/cptn-decl-itr.js, fails_on: spidermonkey-embedded}
  cases:
    - {source: "eval('1; for (var a of [0]) {}')", about: value}
    - {source: "eval('1; try {} finally { 2; }')", about: value}
    - {source: "eval('1; if (0);')", about: value}
  gives: '`1`'
  should: '`undefined`'
  match: [{kind: value}]
comment-hides-line-end:
  title: a line comment that ends in U+2028 does not end the line, so `return` takes the next one
  clause: 12.10.1
  engines: [QuickJS]
  test262: none
  cases:
    - source: "typeof (function () { return //\u2028 1; })()"
      about: value
  gives: '`"number"`'
  should: '`"undefined"`'
  match: [{kind: value}]
caught-error-replaces-return:
  title: an error that is thrown from a call and caught inside `finally` replaces the value of `return`
  clause: 14.15.3
  engines: [Boa]
  test262: none
  cases:
    - source: '(function () { try { return 1; } finally { try { (() => { throw 0; })(); } catch (e) {} } })()'
      about: value
  gives: '`0`'
  should: '`1`'
  match: [{kind: value}]
