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
  title: 'with eval in the body, a function expression''s own name hides a parameter of that name, or `arguments`'
  clause: 15.2.5
  engines: [QuickJS]
  test262: none
  cases: [{source: '(function a(a) { eval(''''); return typeof a; })(1)', about: own-name}]
  gives: '`"function"`'
  should: '`"number"`'
  match:
    - {kind: own-name, case: own-name/.*/parameter-beside-eval}
    - {kind: scope, case: 'found-by-an-odd-name/arguments/own-name/[\w-]*eval', diagnosis: {label: afterwards}}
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
    - {kind: arguments, case: arguments-outlive-the-call/through-eval/, diagnosis: {error: ReferenceError}}
    - {kind: scope, case: 'found-by-an-odd-name/arguments/[\w-]+/eval-in-a-default/', diagnosis: {got: ReferenceError}}
    - {kind: this, case: 'lexical-through-two/\w+/(eval/[\w-]+|[\w-]+/[\w-]*eval)/arguments/', diagnosis: {error: ReferenceError}}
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
    - {kind: scope, case: 'assigned-through-a-scope/own-name/same/logical/'}
loop-target-changes-own-name:
  title: the target of `for`-`of` or `for`-`in` assigns to a function expression's own name
  clause: 15.2.5
  engines: [JavaScriptCore]
  test262: none
  cases: [{source: '(function f() { for (f of [2]); return typeof f; })()', about: scope}]
  gives: '`"number"`'
  should: '`"function"`'
  match: [{kind: scope, case: assigned-through-a-scope/own-name/same/loop/}]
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
    - {kind: scope, case: 'found-(through-two|by-an-odd-name/\w+)/own-name/.*strict-', diagnosis: {label: assigned, missing_error: TypeError}}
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
  match: [{kind: scope, case: 'scope-of-parameters/(function|generator)/arguments/eval-(function|var|var-after-a-closure|var-in-a-key)/', diagnosis: {code: missing-throw, error: SyntaxError}}]
eval-var-hides-generator-parameter:
  title: in a generator or an async function, a `var` in direct eval hides a parameter or `arguments`
  clause: 19.2.1.3
  engines: [JavaScriptCore]
  test262: none
  cases:
    - {source: '(function* (a) { eval(''var a''); return a; })(1).next().value', about: scope}
    - {source: '(function* () { eval(''var arguments''); return typeof arguments; })().next().value', about: scope}
  gives: '`undefined`'
  should: '`1`'
  match:
    - {kind: scope, case: 'scope-of-a-name/(async-\w+|generator)/(\w+/(simple|pattern|rest)|arguments/(none|other-rest))/eval-var/'}
    - {kind: scope, case: scope-of-eval/generator/arguments/none/var-under-catch/}
eval-var-hides-pattern-parameter:
  title: a `var` in direct eval hides a pattern or rest parameter
  clause: 10.2.11
  engines: [V8, Recent JavaScriptCore]
  test262: none
  cases:
    - '(function ({ p }) { eval("var p"); return p; })({ p() {} })'
    - '((...rest) => { eval("var rest"); return rest[0]; })(function first() {})'
    - {source: '(function (...a) { eval(''var arguments''); return typeof arguments; })()', about: scope}
  gives: undefined
  should: the method
  note: Bun 1.4.2 does not have it yet.
  match:
    - {kind: wrong-error}
    - {kind: scope, case: scope-of-a-name/.*/(pattern|rest|other-rest)/eval-var/}
eval-var-arguments-not-deletable:
  title: a `var arguments` that eval declares cannot be deleted
  clause: 19.2.1.3
  engines: [JavaScriptCore]
  test262: none
  cases: [{source: '(() => { eval(''var arguments''); return delete arguments; })()', about: scope}]
  gives: '`false`'
  should: '`true`'
  match: [{kind: scope, case: 'scope-of-(eval|parameters)/\w+/arguments/', diagnosis: {label: deleted, got: 'false'}}]
block-function-hides-generator-arguments:
  title: in a generator, a function named `arguments` in a block makes that name start as undefined
  clause: B.3.2.1
  engines: [JavaScriptCore]
  test262: none
  cases: [{source: '(function* () { if (0) { function arguments() {} } return typeof arguments; })().next().value', about: scope}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match: [{kind: scope, case: 'scope-of-a-name/(async-)?generator/arguments/(none|other-rest)/unreached-block-function/'}]
parameter-eval-var-leaks:
  title: a `var` that eval declares in a parameter's default lands in the enclosing function
  clause: 19.2.1.3
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: {test: language/eval-code/direct/arrow-fn-no-pre-existing-arguments-bindings-are-present-arrow-func-declare-arguments-assign.js, fails_on: jsc}
  cases: [{source: '(function () { var v = ''outer''; (function (a = eval(''var v = 1'')) {})(); return v; })()', about: scope}]
  gives: '`1`'
  should: '`"outer"`'
  match:
    - {kind: scope, case: scope-of-parameters/.*/eval-(var|var-after-a-closure|var-in-a-key|function)/}
    - {kind: scope, case: 'declared-by-eval/(var|initialised|function|block-function)/[\w-]+/in-(a|an-arrow)-default/'}
    - {kind: scope, case: '(found-through-two|deleted-through-a-scope)/eval-var-in-a-default/', diagnosis: {label: [type, deleted]}}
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
  match:
    - {kind: scope, case: 'scope-[a-z-]*/[^/]*/arguments/[^/]*/(eval-|(var|function)-deleted)'}
    - {kind: scope, case: 'found-by-an-odd-name/arguments/(eval-var/|outside-an-arrow/|parameter/[\w-]*eval)', diagnosis: {label: [type, afterwards]}}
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
    - {kind: scope, case: 'declared-by-eval/block-function[\w-]*/(block-)?let/(directly|in-eval|in-with)/', diagnosis: {error: SyntaxError}}
eval-block-function-passes-let:
  title: a function in a block in eval code is hoisted past a `let` of its name
  clause: 19.2.1.3
  engines: [Boa]
  test262: none
  cases: [{source: '(function (f) { return (function () { { let f; eval(''{ function f() {} }''); } return typeof f; })(); })(1)', about: scope}]
  gives: '`"function"`'
  should: '`"number"`'
  match:
    - {kind: scope, case: scope-of-eval/.*/block-function-under}
    - {kind: scope, case: 'declared-by-eval/block-function/(block-)?let/(directly|in-eval|in-with)/', diagnosis: {label: after}}
eval-var-under-catch:
  title: eval cannot declare a `var` past a catch clause's parameter
  clause: B.3.4
  engines: [QuickJS, Boa]
  test262: {test: annexB/language/eval-code/direct/var-env-lower-lex-catch-non-strict.js, fails_on: boa-embedded}
  cases: [{source: '(function (v) { return (function () { try { throw 0; } catch (v) { eval(''var v''); } return typeof v; })(); })(1)', about: scope}]
  gives: '"number" or SyntaxError'
  should: '`"undefined"`'
  match:
    - {kind: scope|rejects-valid, case: scope-of-eval/.*/var-under-catch}
    - {kind: scope, case: 'declared-by-eval/(var|initialised|function|block-function)/catch/(directly|in-eval|in-with)/'}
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
    - {kind: value, case: 'called-once/[\w-]+/body-copies-the-parameter', diagnosis: {error: ReferenceError}}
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
  match:
    - {kind: scope, case: 'scope-[a-z-]*/.*/(closure-only|closure-from-eval|assigned-in-a-default|eval-[a-z-]*)/eval-'}
    - {kind: scope, case: deleted-through-a-scope/eval-var-twice/, diagnosis: {label: afterwards}}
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
  match:
    - {kind: closure, case: eval-keeps-what-a-binding-is/eval-in-an-arrow/.*own-name}
    - {kind: scope, case: 'found-(through-two|by-an-odd-name/\w+)/own-name/((function|default|beside-eval)/eval|([\w-]+/)?eval-in-a-default/)', diagnosis: {label: incremented}}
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
  match:
    - {kind: closure, case: 'captured-in-a-loop/[\w-]+/left-by-an-error/'}
    - {kind: closure, case: 'scope-entered-again/[\w-]+/error/'}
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
  match:
    - {kind: scope, case: 'declared-in-a-block/function/before-a-let/'}
    - {kind: scope, case: 'declared-in-a-block/function/before-a-let-at-the-top/eval/|declared-by-eval/block-function-and-let/', diagnosis: {label: [after, beside, inside]}}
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
  match:
    - {kind: scope, case: 'assigned-through-a-scope/later-let/[\w-]*with'}
    - {kind: scope, case: 'found-through-two/(let-in-with/|later-let/([\w-]+/)?with/)', diagnosis: {label: assigned, missing_error: ReferenceError}}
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
  match:
    - {kind: scope|closure, case: 'assigned-through-a-scope/[a-z]+-name/beside-eval/|captured-through-two/[\w-]+/beside-eval/own-name/'}
    - {kind: scope, case: 'found-through-two/own-name/beside-eval/(same|with)/', diagnosis: {label: incremented}}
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
  note: If that name is a function expression's own, the assignment is dropped.
  match:
    - {kind: scope, case: 'assigned-through-a-scope/const/with-that-has-it/'}
    - {kind: scope, case: found-by-an-odd-name/inherited/own-name/with/write/, diagnosis: {label: incremented}}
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
failed-eval-declares-globals:
  title: eval code that cannot declare one global function still declares the names before it
  clause: 19.2.1.3
  engines: [V8]
  test262: {test: language/eval-code/indirect/non-definable-function-with-variable.js, fails_on: node}
  cases: [{id: nothing-declared-on-an-error/var}]
  input: try { (0, eval)('var declared; function NaN() {}'); } catch (e) {} 'declared' in globalThis
  gives: '`true`'
  should: '`false`'
  match: [{kind: scope, case: nothing-declared-on-an-error/, diagnosis: {got: 'true'}}]
deleted-binding-assigned-in-strict-code:
  title: strict code assigns to a property of `with` that was deleted after its name was resolved
  clause: 9.1.1.2.5
  engines: [SpiderMonkey 102, SpiderMonkey]
  test262: {test: language/expressions/assignment/assignment-operator-calls-putvalue-lref--rval-.js, fails_on: spidermonkey-embedded}
  cases:
    - source: "var o = { x: 1 }; with (o) (function () { 'use strict'; x = (delete o.x, 2); })(); o.x"
      about: scope
  gives: '`2`'
  should: a ReferenceError
  match: [{kind: scope, case: 'binding-goes-while-assigned/(?!appears)[\w-]+/strict-function/', diagnosis: {error: ReferenceError, step: property}}]
body-var-hides-outer-from-default:
  title: a closure in a default misses a variable two functions out, if the body has a `var` of that name
  clause: 10.2.11
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: none
  cases:
    - source: '(function (x) { return (function () { return (function (f = () => typeof x) { var x; return f(); })(); })(); })(1)'
      about: scope
  gives: '`"undefined"`'
  should: '`"number"`'
  match: [{kind: scope, case: found-through-two/declared-function/default/, diagnosis: {label: [type, afterwards]}}]
eval-block-function-assigned-to-with:
  title: a function in a block in eval code is assigned to a property of `with`, and not to its `var`
  clause: B.3.2.3
  engines: [QuickJS, Boa]
  test262: none
  cases:
    - source: "(function () { var o = { f: 1 }; with (o) eval('{ function f() {} }'); return typeof o.f; })()"
      about: scope
  gives: '`"function"`'
  should: '`"number"`'
  note: In Boa so is one outside a block.
  match: [{kind: scope, case: 'declared-by-eval/(block-)?function/with/(directly|in-eval|in-with)/', diagnosis: {label: beside}}]
frozen-argument-deletable:
  title: an element of `arguments` that was defined with `configurable` stays deletable after a seal or a freeze
  clause: 7.3.15
  engines: [V8]
  test262: none
  cases:
    - source: '(function (a) { Object.defineProperty(arguments, 0, { value: 1, configurable: true }); Object.seal(arguments); return delete arguments[0]; })()'
      about: arguments
  gives: '`true`'
  should: '`false`'
  match: [{kind: arguments}]
labelled-block-function-not-hoisted:
  title: a labelled function in a block gets no `var` outside the block
  clause: B.3.2.1
  engines: [Boa]
  allowed: The clause speaks of a function that a block contains directly, which can be read either way. The other engines and a test in test262's `staging` folder hoist it.
  cases:
    - source: '(function () { { l: function f() {} } return typeof f; })()'
      about: scope
  gives: '`"undefined"`'
  should: '`"function"`'
  match: [{kind: scope}]
