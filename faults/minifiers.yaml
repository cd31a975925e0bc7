# Faults that are mainly those of minifiers and bundlers.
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
folded-nullish-named:
  title: 'folding `null ??` or the like gives a function a name'
  clause: 8.4.3
  engines: [esbuild, rollup]
  test262: {test: language/statements/variable/fn-name-cover.js, fails_on: rollup}
  cases: ['var n = null ?? (a => a); n']
  gives: name `n`
  should: no name
  match: [{kind: name, case: unnamed/(nullish|and|or|comma|conditional)/}]
lone-surrogate-name-replaced:
  title: a lone surrogate in a name becomes U+FFFD
  clause: 10.2.9
  engines: [esbuild]
  test262: none
  cases: ['({ ''\uD800'': class {} })[''\uD800'']']
  gives: three U+FFFD
  should: name `\ud800`
  match: [{kind: name, case: awkwardly-named/lone-surrogate/}]
unused-assignment-unnamed:
  title: dropping an assignment loses the name that it gives
  clause: 13.15.2
  engines: [rollup]
  test262: none
  cases: [var n; n = () => 0]
  gives: no name
  should: name `n`
  match: [{kind: name, case: 'named/(chained-)?assignment/'}]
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
body-var-joins-parameter:
  title: a `var` of the body is the same binding as the parameter that a default captures
  clause: 10.2.11
  engines: [swc, terser]
  test262: {test: language/statements/function/scope-paramsbody-var-open.js, fails_on: terser}
  cases: [{source: 'function f(a, get = () => a) { var a = 2; return get(); } f(1)', about: value}]
  gives: '`2`'
  should: '`1`'
  match: [{kind: value, case: called-once/.*/body-copies}]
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
new-target-inlined:
  title: '`new.target` is inlined out of its function'
  clause: 13.3.12
  engines: [swc's minifier, terser]
  test262: none
  cases: ['(function () { return () => new.target; })()']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: arrow-ending-in-new-target|called-once/.*/new-target}]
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
heritage-misses-class-name:
  title: a closure in the heritage does not see the class's own name
  clause: 15.7.14
  engines: [Babel, Oxc's minifier, swc, swc's minifier]
  test262: {test: language/expressions/class/scope-name-lex-open-heritage.js, fails_on: babel}
  cases: [{source: 'var K = ''outer'', get; (class K extends (get = () => typeof K, Object) {}); get()', about: value}]
  gives: '`"string"`'
  should: '`"function"`'
  match: [{kind: value}, {kind: class-definition, case: class-binding/.*/closure-in-the-heritage/}]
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
eval-maps-a-missing-argument:
  title: 'with direct eval, a parameter that got no argument is mapped to `arguments`'
  clause: 10.4.4.7
  engines: [UglifyJS]
  test262: none
  cases: [{source: '(function (a, b) { eval(''a = 1''); return typeof arguments[0]; })()', about: value}]
  gives: '`"number"`'
  should: '`"undefined"`'
  match: [{kind: value}]
bigint-field-key-refused:
  title: a static field with a BigInt key is refused
  clause: '15.7'
  engines: [esbuild]
  test262: none
  cases: ['(class K { static 1n = 0; })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid}]
