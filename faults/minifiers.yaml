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
  match:
    - {kind: name, case: unnamed/(nullish|and|or|comma|conditional)/}
    - {kind: name, case: unnamed/(property-after-comma|field-after-comma|second-binding)/}
    - {kind: value, case: read-once/.*/unnamed-by-a-(comma|condition)/}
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
  match: [{kind: name, case: 'named/(chained-)?assignment/'}, {kind: name, case: named/target-named-async/}]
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
  match: [{kind: value, case: called-once/.*/mapped-}, {kind: invocation, case: applied-list/.*/mapped-arguments/}]
body-var-joins-parameter:
  title: a `var` of the body is the same binding as the parameter that a default captures
  clause: 10.2.11
  engines: [Oxc's minifier, swc, swc's minifier, terser, UglifyJS]
  test262: {test: language/statements/function/scope-paramsbody-var-open.js, fails_on: terser}
  cases:
    - {source: 'function f(a, get = () => a) { var a = 2; return get(); } f(1)', about: value}
    - {source: '(function (a, get = () => a) { try { throw 0; } catch (a) { var a; } a = 2; return get(); })(1)', about: value}
    - {source: '((a, get = () => x, x) => { var x; String(x); x = 2; return get(); })(0, undefined, 1)', about: value}
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value, case: called-once/.*/body-copies}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/closure-(before|in-a-key|after)/var'}
    - {kind: closure, case: default-captures-a-parameter/.*/closure/.*/beside-a-var/}
    - {kind: scope, case: scope-with-a-block/.*/closure-(before|in-a-key)/block-function-and-var/, diagnosis: {label: {has: closure}}}
strict-block-function-escapes:
  title: a function in a block of strict code hides the variable of its name outside the block
  clause: 14.2.3
  engines: [UglifyJS]
  test262: {test: language/function-code/block-decl-onlystrict.js, fails_on: uglify-js}
  cases: [{source: '(function () { ''use strict''; var f = 1; return (function () { { function f() {} } return typeof f; })(); })()', about: value}]
  gives: '`"undefined"`'
  should: '`"number"`'
  match:
    - {kind: value}
    - {kind: scope, case: declared-in-a-block/.*/strict|scope-in-strict-code/.*/unreached-block-function/}
    - {kind: own-name, case: own-name/.*/block-function/strict}
default-sees-the-body:
  title: a default sees a declaration of the body
  clause: 10.2.11
  engines: [terser, UglifyJS]
  test262: {test: language/statements/function/scope-paramsbody-var-open.js, fails_on: terser}
  cases:
    - {source: 'var v = ''outer''; function f(a = () => v) { var v = ''inner''; return a(); } f()', about: value}
    - {source: 'var r; (function () { var f = function g(a = r = typeof g) { var g; r += g; }; f(); f(); })(); r', about: value}
  gives: ReferenceError
  should: '`"outer"`'
  match:
    - {kind: closure, case: default-does-not-see-the-body/}
    - {kind: value, case: called-once/.*/default-sees-the-outer-name}
    - {kind: own-name, case: own-name/.*/read-in-a-default/}
    - {kind: closure, case: captured-in-a-block/.*/catch-default-and-body/}
    - {kind: scope, case: scope-in-strict-code/constructor/a/(closure-only|assigned-in-a-default)/}
    - {kind: scope, case: 'found-through-two/(eval-var[\w-]*|with|frozen-with|unscopable|let-in-with)/default/(same|arrow|two-arrows|after-a-closure|strict-function)/'}
let-arguments-refused:
  title: '`let arguments` in a function is refused as a redeclaration'
  clause: 10.2.11
  engines: [terser]
  test262: {test: language/statements/function/arguments-with-arguments-lex.js, fails_on: terser}
  cases: ['(function () { let arguments; })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: 'scope-[\w-]+/[\w-]+/arguments/[\w-]+/(let|[\w-]+-under-let)/'}]
arrow-default-dropped:
  title: an unused parameter is dropped with the effects of its default or pattern
  clause: 10.2.11
  engines: [terser]
  test262: none
  cases: [{source: 'var n = 0; (function () { ((a = n++) => {})(); })(); n', about: value}]
  gives: '`0`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: this, case: lexical.*/arrow-parameter/}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/(closure-only|closure-after|assigned-in-a-default|read-in-a-default)/(?!block-function-under-let)'}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/closure-after/block-function-under-let/'}
    - {kind: construct, case: super-call/arrow-parameter/}
    - {kind: await, case: parameters-before-suspending/.*default/}
    - {kind: value, case: called-once/.*/(unused-default-runs|generator-default-runs-first|unused-pattern-throws)}
    - {kind: scope, case: declared-in-a-block/function/sees-the-block/}
    - {kind: scope, case: 'found-through-two/(declared-function|own-name|parameter[\w-]*|var|let|const|catch|later-let|let-in-eval)/default/', diagnosis: {got: afterwards}}
    - {kind: scope, case: found-through-two/later-let/default/}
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
  match:
    - {kind: rejects-valid, case: arrow-ending-in-new-target|called-once/.*/new-target}
    - {kind: rejects-valid, case: early-anywhere/new-target/.*arrow/lazy}
    - {kind: value, case: called-once/.*/new-target-of-an-inner-call}
    - {kind: rejects-valid, case: value-under-an-operator/new-target/}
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
eval-misses-inlined-variable:
  title: a variable is inlined or dropped though direct eval uses it
  clause: 19.2.1.1
  engines: [rollup, swc's minifier]
  test262: {test: language/eval-code/direct/lex-env-heritage.js, fails_on: swc-minify}
  cases:
    - {source: '(function () { var x = 1; eval(''x = 2''); return x; })()', about: value}
    - {source: '(function () { var x = 1, get = eval(''() => x''); x = 2; return get(); })()', about: value}
  gives: '`1`'
  should: '`2`'
  match:
    - {kind: value}
    - {kind: scope, case: 'assigned-through-a-scope/[\w-]+/eval/'}
    - {kind: closure, case: 'captured-[\w-]+/(.*/)?eval(-\w+)?/'}
    - {kind: closure, case: default-captures-a-parameter/.*/eval/}
    - {kind: closure, case: eval-keeps-what-a-binding-is/.*/written/(let|const)}
    - {kind: size, case: many-parameters/.*/mapped/}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/closure-from-eval/(?!block-)'}
    - {kind: tail-call, case: not-a-tail-position/eval/}
    - {kind: closure, case: 'default-does-not-see-the-body/[\w-]*eval'}
    - {kind: scope, case: 'found-through-two/(declared-function|var|let)/.*eval|found-by-an-odd-name/\w+/let/[\w-]*eval'}
    - {kind: scope, case: 'found-through-two/eval-var[\w-]*/default/|deleted-through-a-scope/eval-var-twice/(with|eval-in-an-arrow)/'}
    - {kind: scope|this, case: 'declared-by-eval/[\w-]+/(block-)?let/|lexical-through-two/method/.*/new-target/'}
block-function-renamed-apart:
  title: a function in a block is renamed apart from the variable that it sets
  clause: B.3.2.1
  engines: [Oxc's minifier]
  test262: {test: annexB/language/global-code/block-decl-global-existing-block-fn-update.js, fails_on: oxc-minify}
  cases: [{source: '(function (x = 0) { function f() {} { function f(a) {} } return f.length; })()', about: value}]
  gives: '`0`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/[\w-]+/block-function-and-var/'}
    - {kind: scope, case: scope-of-a-function/.*/block-after-the-top/}
    - {kind: scope, case: declared-globally/in-a-block/}
block-function-copied-late:
  title: an assignment before a function in a block does not reach the variable outside
  clause: B.3.2.1
  engines: [esbuild, terser]
  test262: none
  cases: [{source: '(function () { { g = 1; function g() {} } return typeof g; })()', about: value}]
  gives: '`"function"`'
  should: '`"number"`'
  match: [{kind: value}, {kind: scope, case: declared-in-a-block/function/copied-where-it-stands/}]
block-function-hoisted-early:
  title: a function in a block has its value before the block runs
  clause: B.3.2.1
  engines: [Oxc's minifier, swc's minifier, terser, UglifyJS]
  test262: {test: annexB/language/function-code/block-decl-func-init.js, fails_on: swc-minify}
  cases:
    - {source: '(function () { var r = typeof f; if (1) { function f() {} } return r + typeof f; })()', about: value}
    - {source: '(function () { var r = typeof f; if (1) function f() {} return r + typeof f; })()', about: value}
  gives: '`"functionfunction"`'
  should: '`"undefinedfunction"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/[\w-]+/block-function(-assigned|-and-var)?/'}
    - {kind: scope, case: scope-of-a-function/.*/(as-a-branch|block-)}
    - {kind: scope, case: declared-in-a-block/function/(block|copied-where-it-stands)/}
    - {kind: scope, case: declared-globally/in-a-block}
    - {kind: own-name, case: own-name/.*/block-function/}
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
  title: a function in one `case` is not there in another
  clause: 14.2.3
  engines: [esbuild, swc's minifier, terser]
  test262: none
  cases:
    - 'var kept; switch (0) { case 0: kept = f; case 1: function f(a) {} } kept'
    - {source: '(function () { switch (1) { case 0: function f() {} case 1: return typeof f; } })()', about: value}
    - {source: 'var r; (function () { switch (1) { case 0: function f() {} case 1: r = typeof f; } f; })(); r', about: value}
  gives: ReferenceError
  should: a function
  match:
    - {kind: wrong-error, case: declaration-in-switch}
    - {kind: value}
    - {kind: scope, case: declared-in-a-block/.*/switch/}
strictness-dropped:
  title: the "use strict" of an empty function is dropped
  clause: 11.2.1
  engines: [swc's minifier, terser, UglifyJS]
  test262: {test: language/statements/function/13.2-25-s.js, fails_on: terser}
  cases:
    - {source: '(function (f) { return f.hasOwnProperty(''arguments''); })(function () { ''use strict''; })', about: value}
    - {source: '(function (f) { f.bind(); return f.hasOwnProperty(''arguments''); })(function () { ''use strict''; })', about: value}
  gives: '`true`'
  should: '`false`'
  match: [{kind: value}, {kind: own-keys, case: own-keys/(strict-function|inherited-strictness)/}]
let-parameter-lost:
  title: '`let` as a name is misread or refused'
  clause: '13.1'
  engines: [esbuild, swc, swc's minifier, terser]
  test262: none
  cases:
    - (let => 0)
    - '(function () { let => {}; })'
  gives: ReferenceError or SyntaxError
  should: a function
  match:
    - {kind: rejects-valid|wrong-error, case: word/let/}
    - {kind: rejects-valid, case: (reserved-name|odd-parameters|restricted-name-in-strict-code)/let/}
let-and-u1680-refused:
  title: U+1680 is not white space
  clause: '12.2'
  engines: [terser, UglifyJS]
  test262: {test: language/white-space/after-regular-expression-literal-ogham-space.js, fails_on: terser}
  cases: ["(a,\u1680b) => a", "(a\u1680, b \u1680) => a"]
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid|wrong-error, case: trivia.*/u1680}]
bigint-accessor-refused:
  title: a BigInt key is refused after `get`, `set` or `async`
  clause: '15.4'
  engines: [esbuild]
  test262: {test: staging/sm/BigInt/property-name.js, fails_on: esbuild}
  cases: ['Object.getOwnPropertyDescriptor({ get 1n() {} }, 1).get']
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: 'method/.*/[gs]etter/bigint'}
    - {kind: rejects-valid, case: method/.*/(async|static/method)/bigint|method/static/method/bigint}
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
  match:
    - {kind: rejects-valid, case: early-anywhere/escaped-directive/}
    - {kind: this, case: almost-use-strict/(escape|line-continuation)/}
escaped-keyword-key:
  title: a method or accessor whose key is a keyword with an escape is misread
  clause: 12.7.2
  engines: [terser, UglifyJS]
  test262: {test: language/statements/class/ident-name-method-def-if-escaped.js, fails_on: terser}
  cases: ['Object.getOwnPropertyDescriptor((class { set \u0069f(a) {} }).prototype, ''if'').set']
  gives: SyntaxError or TypeError
  should: a function
  match:
    - {kind: rejects-valid|wrong-error, case: method/.*/escaped-keyword}
    - {kind: rejects-valid, case: (identifier|reserved-name)/escaped-keyword/method}
field-named-get-before-generator:
  title: a field named `get` before a generator method is refused
  clause: '12.10'
  engines: [terser, UglifyJS]
  test262: {test: language/statements/class/elements/syntax/valid/grammar-field-named-get-followed-by-generator-asi.js, fails_on: terser}
  cases: ['(class { get

  *m() {} }).prototype.m']
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: generator-after-field-named-get}
    - {kind: rejects-valid, case: 'word-as-a-field/[gs]et/.*/generator-on-the-next-line/'}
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
  title: a carriage return or U+2028 does not end a line comment, so it refuses the program or hangs
  clause: '12.4'
  engines: [rollup]
  test262: none
  cases:
    - "Object.getOwnPropertyDescriptor({ get m// c\L() {} }, 'm').get"
    - "0//\r, function () {}"
  gives: SyntaxError
  should: a function
  note: It hangs if the comment stands before a comma of a list that it shakes.
  match: [{kind: rejects-valid|timeout, case: trivia.*/line-comment-(cr|separator)}]
return-before-separator:
  title: dropping an operand leaves a line break after `return`, as U+2029 or within a comment
  clause: '12.10'
  engines: [rollup]
  test262: none
  cases: ["(function () { return 0,\P() => {}; })()"]
  gives: '`undefined`'
  should: a function
  match: [{kind: rejects-valid|wrong-error, case: 'trivia-around/(lazy-|getter-body).*/(.*-separator|multi-line-comment|line-comment-cr)$'}]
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
  match: [{kind: wrong-error, case: method/.*/computed-object}, {kind: value, case: 'operand-as-a-key/[\w-]+/object$'}]
loop-binding-shared:
  title: "the closures of a `for (let \u2026)` loop share one binding"
  clause: 14.7.4.4
  engines: [swc, swc's minifier, terser, UglifyJS]
  test262: {test: language/statements/let/syntax/let-closure-inside-initialization.js, fails_on: swc}
  cases: [{source: '(function () { var first; for (let x = 0, y = (first = () => x); x < 2; x++); return first(); })()', about: value}]
  gives: '`2` or ReferenceError'
  should: '`0`'
  match:
    - {kind: value}
    - {kind: closure, case: captured-in-a-loop/.*/for-initializer/}
    - {kind: closure, case: 'captured-in-a-loop/[\w-]+/for-(test|update)/'}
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
catch-default-captured-by-mangling:
  title: a name in the default of a `catch` pattern is mangled as if it stood outside the `catch`
  clause: 14.15.2
  engines: [Oxc's minifier]
  test262: none
  cases: [{source: '(function (x) { try { throw []; } catch ([y = x]) { return y; } })(1)', about: value}]
  gives: ReferenceError
  should: '`1`'
  match: [{kind: value}, {kind: closure, case: 'captured-in-a-block/.*/catch-default(-and-body)?/'}]
block-function-escapes:
  title: a function in a block is hoisted past a `let` of its name
  clause: B.3.2.1
  engines: [Oxc's minifier, swc's minifier, terser, UglifyJS]
  test262: {test: annexB/language/function-code/block-decl-func-skip-early-err-block.js, fails_on: oxc-minify}
  cases: [{source: '(function () { var f = 1; return (function () { { let f; { function f() {} } } return typeof f; })(); })()', about: value}]
  gives: '`"function"` or `"undefined"`'
  should: '`"number"`'
  match:
    - {kind: value}
    - {kind: rejects-valid|scope, case: 'scope-[\w-]+/[\w-]+/\w+/[\w-]+/block-function-under-let/'}
    - {kind: scope, case: declared-in-a-block/function/(under-a-|before-a-let)}
block-generator-escapes:
  title: a generator or async function in a block is hoisted out of it
  clause: B.3.2.1
  engines: [swc's minifier, terser, UglifyJS]
  test262: {test: staging/sm/lexical-environment/block-scoped-functions-annex-b-generators.js, fails_on: swc-minify}
  cases: [{source: '(function () { var f = 1; return (function () { { function* f() {} } return typeof f; })(); })()', about: value}]
  gives: '`"function"` or `"undefined"`'
  should: '`"number"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/[\w-]+/block-generator/'}
    - {kind: scope, case: declared-in-a-block/(generator|async|async-generator)/.*/sloppy}
block-function-sets-parameter:
  title: a function in a block replaces a parameter of its name
  clause: B.3.2.1
  engines: [esbuild, swc's minifier, terser]
  test262: {test: annexB/language/function-code/block-decl-func-skip-param.js, fails_on: esbuild}
  cases: [{source: 'var r; (function () { var made = ((a, b) => { { function a() {} } r = [a, b].map(v => typeof v)[0]; })(1, 2); made && f(); })(); r', about: value}]
  gives: '`"function"`'
  should: '`"number"`'
  match:
    - {kind: value}
    - {kind: scope, case: declaration-over-a-parameter/.*/block-function/}
    - {kind: rejects-valid|scope, case: 'scope-[\w-]+/[\w-]+/\w+/(simple|default|rest|pattern|closure-[\w-]+)/(unreached-)?block-function'}
block-function-under-catch-lost:
  title: a function in a block is not hoisted past a `catch` parameter of its name
  clause: B.3.4
  engines: [esbuild, swc's minifier, UglifyJS]
  test262: {test: annexB/language/function-code/block-decl-func-no-skip-try.js, fails_on: esbuild}
  cases: [{source: '(function () { try { throw 0; } catch (f) { { function f() {} } } return typeof f; })()', about: value}]
  gives: '`"undefined"`'
  should: '`"function"`'
  match: [{kind: value}, {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/[\w-]+/block-function-in-catch/'}]
unreached-function-loses-variable:
  title: dropping a dead block also drops the variable that its function declares
  clause: B.3.2.1
  engines: [Oxc's minifier, swc's minifier]
  test262: none
  cases: [{source: 'var r; (function (a) { (() => { try { r = a; } catch (e) {} if (0) { function a() {} } a = 2; })(); return a; })(1)', about: value}]
  gives: '`2`'
  should: '`1`'
  match: [{kind: value}, {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/[\w-]+/unreached-block-function/'}]
unreached-function-assigned:
  title: a function in a dead block gets its value
  clause: B.3.2.1
  engines: [terser, UglifyJS]
  test262: {test: staging/sm/lexical-environment/block-scoped-functions-annex-b-if.js, fails_on: terser}
  cases: [{source: '(function () { if (0) { function f() {} } return typeof f; })()', about: value}]
  gives: '`"function"`'
  should: '`"undefined"`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/[\w-]+/unreached-block-function/'}
    - {kind: scope, case: declared-in-a-block/function/switch/function/sloppy}
block-function-twice-clashes:
  title: two functions of one name in a block become two `let`
  clause: B.3.2.4
  engines: [esbuild]
  test262: {test: annexB/language/function-code/function-redeclaration-block.js, fails_on: esbuild}
  cases: ['(function () { { function f() {} function f() {} } })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: declared-twice/function/function/(block|switch)/}]
function-in-with-breaks:
  title: a function in the block of a `with` becomes invalid code
  clause: '14.11'
  engines: [esbuild, swc's minifier, UglifyJS]
  test262: none
  cases:
    - '(function () { with ({}) { function f() {} } return f; })'
    - '(function () { with ({}) { function f() {} } })'
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid}]
top-level-case-function-lost:
  title: a function in a `case` at the top level is dropped
  clause: B.3.2.2
  engines: [terser]
  test262: {test: annexB/language/global-code/switch-dflt-global-update.js, fails_on: terser}
  cases: [{source: 'switch (0) { default: function f() {} } typeof f', about: value}]
  gives: '`"undefined"`'
  should: '`"function"`'
  match: [{kind: value}]
declaration-loses-to-argument:
  title: a function declaration does not replace the parameter of its name
  clause: 10.2.11
  engines: [swc's minifier, UglifyJS]
  test262: none
  cases:
    - {source: '(function (b) { function b() {} return typeof arguments[0]; })(1)', about: value}
    - {source: '(function (a) { var a; function* a() {} return [a].map(v => typeof v)[0]; })(1)', about: value}
  gives: '`"number"`'
  should: '`"function"`'
  match:
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/(simple|repeated)/function/'}
    - {kind: arguments, case: arguments-enumerated/declared-as-a-function/}
    - {kind: value, case: called-once/.*/declaration-replaces-the-argument}
    - {kind: scope, case: declaration-over-a-parameter/.*/var-then-function/}
repeated-parameter-inlined:
  title: the first of two parameters of one name wins when a call is inlined
  clause: 10.2.11
  engines: [swc's minifier]
  test262: none
  cases: [{source: 'var r; (function () { (function (a, a) { r = typeof a; a = 2; })(1); })(); r', about: value}]
  gives: '`"number"`'
  should: '`"undefined"`'
  match: [{kind: value}, {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/repeated/'}]
arrow-arguments-inlined:
  title: an arrow's own variable named `arguments` is inlined into the function around it
  clause: 10.2.11
  engines: [swc's minifier]
  test262: none
  cases: [{source: 'var r; (function () { (arguments => { arguments = 2; r = arguments; })(0); return arguments[0]; })(1)', about: value}]
  gives: '`undefined`'
  should: '`1`'
  match: [{kind: value}, {kind: scope, case: 'scope-[\w-]+/arrow/arguments/(none|simple|other-default)/'}]
default-misses-rest:
  title: a default does not see a later rest parameter
  clause: 10.2.11
  engines: [swc's minifier]
  test262: none
  cases: [{source: '(function (x) { return ((get = () => x, ...x) => typeof get())(); })(1)', about: value}]
  gives: '`"number"`'
  should: '`"object"`'
  match: [{kind: value}, {kind: closure, case: 'default-captures-a-parameter/.*/rest(-array|-object)?/closure/'}]
eval-misses-dropped-write:
  title: an assignment that only direct eval reads is dropped
  clause: 19.2.1.1
  engines: [UglifyJS]
  test262: none
  cases: [{source: '(function () { var get = eval(''0''); (function (x) { get = function () { return eval(''x''); }; x += 1; })(1); return get(); })()', about: value}]
  gives: '`1`'
  should: '`2`'
  match:
    - {kind: value}
    - {kind: closure, case: captured-across-a-pause/.*/var/eval}
    - {kind: closure, case: captured-in-a-block/.*/(catch-default|missing-argument)/eval}
default-with-eval-inlined:
  title: a call whose default has direct eval is inlined, so the eval runs in the scope around it
  clause: 10.2.11
  engines: [UglifyJS]
  test262: none
  cases: [{source: '(function () { var x = 1; ((a = eval(''var x = 2'')) => {})(); return x; })()', about: value}]
  gives: '`2`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: scope, case: 'declared-by-eval/.*/in-an-arrow-default/|found-by-an-odd-name/arguments/[\w-]+/eval-in-a-default/'}
result-for-eval-dropped:
  title: the `return` of a function is dropped, though direct eval calls it
  clause: 19.2.1.1
  engines: [UglifyJS]
  test262: none
  cases: [{source: 'var r; (function () { function keep(f) { return f; } r = eval(''keep(1)''); })(); r', about: value}]
  gives: '`undefined`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: closure, case: captured-in-a-block/eval/called-too-early/}
    - {kind: tail-call, case: not-a-tail-position/eval/.*/returns/}
    - {kind: scope, case: 'found-through-two/(let-in-eval|eval-var[\w-]*)/|(found-by-an-odd-name/\w+|deleted-through-a-scope)/(let-in-eval|eval-var[\w-]*)/'}
eval-moved-out-of-a-block:
  title: direct eval is moved out of the block whose `let` it uses
  clause: 19.2.1.1
  engines: [terser, UglifyJS]
  test262: none
  cases: [{source: 'var r; (function () { var x; switch (1) { case 0: let x; case 1: try { eval(''x''); r = ''nothing''; } catch (e) { r = ''threw''; } } })(); r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: closure, case: captured-in-a-block/.*/skipped-declaration/eval}
    - {kind: closure, case: captured-in-a-loop/.*/do-while/eval}
eval-variable-undeletable:
  title: '`delete` of a variable that eval declared is folded to `false`'
  clause: 13.5.1.2
  engines: [swc's minifier]
  test262: none
  cases: [{source: '(function (a) { return (function () { eval(''var a''); return delete a; })(); })()', about: value}]
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: value}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/[\w-]+/(var-|function-)?deleted/'}
    - {kind: scope, case: 'deleted-through-a-scope/eval-var[\w-]*/(same|function)/'}
deleted-constant-folded:
  title: '`delete` of a variable is `true` once the variable is inlined'
  clause: 13.5.1.2
  engines: [Oxc's minifier]
  test262: none
  cases: [{source: '(function () { var b = ''b''; return (function () { try { throw 0; } catch (e) { return delete b; } })(); })()', about: value}]
  gives: '`true`'
  should: '`false`'
  match: [{kind: value}]
method-with-eval-becomes-arrow:
  title: a method that uses `this` or `super` only in direct eval becomes an arrow
  clause: 19.2.1.1
  engines: [swc's minifier, UglifyJS]
  test262: none
  cases: [{source: '({ m() { return eval(''typeof this.m''); } }).m()', about: value}]
  gives: '`"undefined"`'
  should: '`"function"`'
  match:
    - {kind: value}
    - {kind: this, case: after-resuming/async-arrow/.*/eval/}
    - {kind: this, case: 'lexical(-arguments)?/([\w-]*method|method-parameter|generator-parameter|computed-key)/[\w-]*eval'}
    - {kind: rejects-valid, case: allowed-in-eval/(new-target|super-property)/.*/method}
    - {kind: this, case: lexical-through-two/method/.*eval.*/(this|super|arguments)/}
eval-misses-renamed-parameter:
  title: a parameter that the body declares again is renamed, though a default has direct eval
  clause: 19.2.1.1
  engines: [esbuild]
  test262: none
  cases: [{source: '(function (a, get = () => eval(''a'')) { var a; return get(); })(1)', about: value}]
  gives: ReferenceError
  should: '`1`'
  match:
    - {kind: value}
    - {kind: closure, case: default-captures-a-parameter/.*/eval/.*/beside-a-var/}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/eval-(too-early|var-and-[\w-]+)/(var|function)/'}
    - {kind: scope, case: 'scope-[\w-]+/[\w-]+/\w+/closure-from-eval/var-in-catch/'}
eval-misses-class-name:
  title: a class's own name is changed, though direct eval in it uses that name
  clause: 15.7.14
  engines: [esbuild]
  test262: none
  cases: [{source: '(class K { static m() { return eval(''typeof K'') + typeof K; } }).m()', about: value}]
  gives: '`"undefinedfunction"`'
  should: '`"functionfunction"`'
  match: [{kind: value}, {kind: closure, case: eval-keeps-what-a-binding-is/.*/class-name}]
loop-variable-for-eval-shared:
  title: the `let` of a loop becomes a `var`, though closures reach it through eval
  clause: 14.7.5.7
  engines: [UglifyJS]
  test262: none
  cases: [{source: '(function () { var kept = []; for (let x of [0, 1]) kept.push(() => eval(''x'')); return kept[0](); })()', about: value}]
  gives: '`1`'
  should: '`0`'
  match: [{kind: value}, {kind: closure, case: 'captured-in-a-loop/[\w-]+/(?!do-while)[\w-]+/eval'}]
switch-subject-enters-scope:
  title: direct eval in the subject of a `switch` sees the declarations of its cases
  clause: 14.12.4
  engines: [UglifyJS]
  test262: none
  cases: [{source: '(function () { var x = ''outer'', get; switch (get = () => eval(''x'')) { default: let x = ''case''; } return get(); })()', about: value}]
  gives: '`"case"`'
  should: '`"outer"`'
  match: [{kind: value}, {kind: closure, case: captured-in-a-block/.*/switch-subject/eval}]
case-test-leaves-scope:
  title: the test of a `case` is moved out of the scope of the `switch`
  clause: 14.12.4
  engines: [swc's minifier, terser]
  test262: {test: language/statements/switch/scope-lex-open-case.js, fails_on: swc-minify}
  cases: [{source: '(function () { var x = ''outer'', get; switch (0) { case get = () => x: default: let x = ''inner''; } return get(); })()', about: value}]
  gives: '`"outer"` or ReferenceError'
  should: '`"inner"`'
  match: [{kind: value}, {kind: closure, case: captured-in-a-block/.*/switch-test/}]
loop-body-leaves-scope:
  title: code before a `break` moves into the loop's test, away from a `let` that it captures
  clause: 14.2.2
  engines: [Oxc's minifier, swc's minifier, terser, UglifyJS]
  test262: none
  cases: [{source: '(function () { var get; for (var i = 0; i < 2; i++) { get = get || (() => x); if (i) break; let x = i; } return get(); })()', about: value}]
  gives: ReferenceError or a function
  should: '`0`'
  match: [{kind: value}, {kind: closure, case: captured-in-a-loop/.*/uninitialized-each-round/}]
inlined-parameter-shared:
  title: a call in the head of a loop is inlined, so its closures share one parameter
  clause: 10.2.11
  engines: [swc's minifier, UglifyJS]
  test262: none
  cases:
    - {source: '(function () { var kept = []; for (let x = 0; kept.push((v => () => v)(x)), x < 1; x++); return kept[0](); })()', about: value}
    - {source: '(function () { var kept = []; for (let [x, y = kept.push((v => () => v)(x))] of [[0], [1]]); return kept[0](); })()', about: value}
  gives: '`1`'
  should: '`0`'
  match: [{kind: value}, {kind: closure, case: captured-in-a-loop/.*/for-(test|update|of-default)/(generator|field)/}]
field-is-no-closure:
  title: a field's initializer is not seen as a closure, so its variables are shared or lose assignments
  clause: 15.7.10
  engines: [UglifyJS]
  test262: none
  cases: [{source: '(function () { var kept = []; for (let x of [0, 1]) kept.push(class { f = x; }); return new kept[0]().f; })()', about: value}]
  gives: '`1`'
  should: '`0`'
  match: [{kind: value}, {kind: closure, case: 'captured-[\w-]+/.*/field/'}]
with-ignored:
  title: a name inside `with` is taken for the variable outside
  clause: '14.11'
  engines: [swc's minifier]
  test262: {test: language/expressions/yield/from-with.js, fails_on: swc-minify}
  cases: [{source: '(function () { var x = 1; with ({ x: 2 }) return x; })()', about: value}]
  gives: '`1`'
  should: '`2`'
  match:
    - {kind: value}
    - {kind: scope, case: assigned-through-a-scope/.*/with-that-has-it/read/}
    - {kind: scope, case: 'found-by-an-odd-name/inherited/let/with/|deleted-through-a-scope/([\w-]+/with|frozen-with)/'}
comma-in-with-gives-receiver:
  title: '`(0, m)()` inside `with` becomes `m()`, which has a receiver'
  clause: 13.3.6.2
  engines: [terser, UglifyJS]
  test262: none
  cases: [{source: '(function (o) { with (o) return (0, m)() === o; })({ m() { ''use strict''; return this; } })', about: value}]
  gives: '`true`'
  should: '`false`'
  match: [{kind: value}, {kind: this, case: this-through-with/comma/}]
constant-assigned:
  title: an assignment to a `const` does not throw
  clause: 9.1.1.1.5
  engines: [swc, swc's minifier]
  test262: {test: language/statements/const/syntax/const-invalid-assignment-statement-body-for-of.js, fails_on: swc-minify}
  cases: [{source: '(function () { const c = 1; try { c = 2; } catch (e) { return ''threw''; } return ''nothing''; })()', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: closure, case: captured-through-two/.*/const-assigned/}
    - {kind: closure, case: captured-in-a-loop/.*/(class|for-of-const)/writer/}
    - {kind: closure|scope, case: assigned-through-a-scope/const/|captured-through-two/.*/const-assigned/|captured-in-a-(loop|block)/.*const/writer/}
dead-zone-ignored:
  title: a use of a `let` before its declaration does not throw
  clause: 9.1.1.1.6
  engines: [swc, terser]
  test262: {test: language/statements/let/function-local-use-before-initialization-in-prior-statement.js, fails_on: terser}
  cases: [{source: 'var r = ''nothing''; try { (function () { x; let x; })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  note: The minifiers of swc and Oxc document that they assume this of their input. terser's list of assumptions does not.
  match:
    - {kind: value}
    - {kind: scope, case: assigned-through-a-scope/later-let/}
    - {kind: closure, case: captured-through-two/.*too-early/}
    - {kind: async-generator|await|generator, case: '[\w-]+-inside/.*/uninitialized/'}
    - {kind: closure, case: 'captured-in-a-(loop|block)/[\w-]+/(for-(of|in)-subject|uninitialized-each-round|called-too-early|skipped-declaration)/|(async-)?(yield|await)-inside/\w+/uninitialized/'}
    - {kind: await|closure|scope, case: (captured-through-two|eval-keeps-what-a-binding-is|parameters-before-suspending|scope-of-parameters)/.*too-early|assigned-through-a-scope/later-let/}
    - {kind: scope, case: 'scope-[\w-]+/.*let/', diagnosis: {missing_error: ReferenceError}}
    - {kind: class-definition|scope, case: scope-of-parameters/.*/own-default/|class-binding/(anonymous/|\w+/heritage/)}
    - {kind: scope, case: 'found-through-two/(later-let|let-in-with)/(?!default/)'}
    - {kind: scope, case: found-through-two/(later-let|let-in-with)/, diagnosis: {missing_error: ReferenceError}}
own-name-assigned-in-a-class:
  title: an assignment to a function's own name does not throw in the strict code of a class
  clause: '15.7'
  engines: [terser]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { (function g() { (class { static p = g = 0; }); })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match:
    - {kind: value}
    - {kind: own-name, case: own-name/.*/in-a-class/}
    - {kind: class-definition, case: class-is-strict/.*/own-name/}
private-name-leaves-class:
  title: a computed key with a private name is moved out of its unused class
  clause: 15.7.14
  engines: [Oxc's minifier, terser, UglifyJS]
  test262: {test: language/statements/class/elements/private-field-is-visible-in-computed-properties.js, fails_on: oxc-minify}
  cases: ['(function (o) { class K { [o.#p]() {} #p; } })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: private-in-a-key/}]
unused-private-method-dropped:
  title: an unused private method is dropped, so an object can be initialised twice
  clause: 7.3.28
  engines: [Oxc's minifier]
  test262: {test: language/statements/class/elements/private-method-double-initialisation-get.js, fails_on: oxc-minify}
  cases: [{source: 'var r = ''nothing''; try { (function () { class A { constructor(o) { return o; } } class B extends A { #m() {} } var o = {}; new B(o); new B(o); })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"nothing"`'
  should: '`"threw"`'
  match: [{kind: value}, {kind: construct, case: elements-are-set-up/only-a-private-method/parent-returns-the-same-twice/}]
static-prototype-key-folded:
  title: a static member with the key `['prototype']` loses its brackets or its TypeError
  clause: 15.7.14
  engines: [Oxc's minifier, swc's minifier, terser, UglifyJS]
  test262: {test: language/computed-property-names/class/static/method-prototype.js, fails_on: oxc-minify}
  cases:
    - {source: 'var r = ''nothing''; try { (class { static [''prototype'']() {} }); } catch (e) { r = ''threw''; } r', about: value}
    - {source: 'var r; try { r = class { static [''prototype'']() {} }; } catch (e) { r = ''threw''; } r', about: value}
  gives: '`"nothing"`'
  should: '`"threw"`'
  match: [{kind: rejects-valid|value}]
heritage-of-static-super-dropped:
  title: an unused class loses its heritage, though a static block uses `super`
  clause: 15.7.14
  engines: [UglifyJS]
  test262: none
  cases: [{source: 'var r; (function () { function B() {} B.p = 1; (class extends B { static { r = super.p; } }); })(); r', about: value}]
  gives: '`undefined`'
  should: '`1`'
  match: [{kind: value}, {kind: this, case: 'lexical[\w-]*/static-(field|block)/(?![\w-]*eval).*/super/'}]
arguments-in-a-class-key-missed:
  title: '`arguments` in the computed key of a field is not seen as the function''s'
  clause: 15.7.10
  engines: [swc's minifier]
  test262: none
  cases: [{source: 'var r; (function () { (class { [r = arguments[0]]; }); })(1); r', about: value}]
  gives: ReferenceError
  should: '`1`'
  match:
    - {kind: value}
    - {kind: this, case: lexical-arguments/field-key/}
    - {kind: this, case: lexical-through-two/constructor/class-key/(same|arrow)/arguments/}
class-name-in-a-key-throws:
  title: a class's own name in a computed key always throws, even in a closure that runs later
  clause: 15.7.14
  engines: [esbuild]
  test262: {test: staging/sm/PrivateName/nested-class-in-computed-property-key.js, fails_on: esbuild}
  cases: [{source: 'var get, made = class K { [(get = () => K, ''k'')]() {} }; typeof get()', about: value}]
  gives: ReferenceError
  should: '`"function"`'
  match:
    - {kind: value}
    - {kind: class-definition|rejects-valid, case: class-binding/\w+/(closure-in-a-key|method-key|field-key)/}
class-as-a-tag-loses-parentheses:
  title: a class that is inlined as a tag starts a statement without parentheses
  clause: '14.5'
  engines: [swc's minifier]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { (class {})``; } catch (e) { r = ''threw''; } r', about: value}]
  gives: SyntaxError
  should: '`"threw"`'
  match:
    - {kind: rejects-valid, case: class-called-as-a-function/.*/template/}
    - {kind: rejects-valid, case: value-as-a-target/class/tag}
class-in-an-array-panics:
  title: taking an element of an array literal that also holds a class aborts the process
  clause: 13.2.4
  engines: [swc's minifier]
  test262: none
  cases: ['[function () {}, class {}][0]']
  gives: a panic
  should: a function
  match: [{kind: crash}]
proto-method-becomes-arrow:
  title: a method named `__proto__` becomes the object's prototype
  clause: 13.2.5.5
  engines: [swc's minifier, terser]
  test262: none
  cases: [{source: 'Object.keys({ __proto__() { return 1; } }).length', about: value}]
  gives: '`0`'
  should: '`1`'
  match: [{kind: value}, {kind: wrong-error, case: method/object/method/proto}]
throwing-call-folded:
  title: a call that returns nothing is folded into a string, and its effects are lost
  clause: 13.15.3
  engines: [swc's minifier]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { (function () { function g() { null.p; } r = ''+'' + g(); })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`"+undefined"`'
  should: '`"threw"`'
  match: [{kind: value}, {kind: tail-call, case: not-a-tail-position/(operand|template)/.*/throws/}]
string-property-folded:
  title: an unknown property of a string literal is folded to `undefined`
  clause: 6.2.5.5
  engines: [swc's minifier]
  test262: {test: language/types/reference/get-value-prop-base-primitive.js, fails_on: swc-minify}
  cases: [{source: 'Object.defineProperty(String.prototype, ''m'', { value: 1 }); ''''.m', about: value}]
  gives: '`undefined`'
  should: '`1`'
  match: [{kind: value}, {kind: this, case: this-of-a-primitive-base/getter/}]
unused-spread-dropped:
  title: an unused array literal does not run the generator that it spreads
  clause: 13.2.4.1
  engines: [terser]
  test262: {test: language/expressions/array/spread-err-sngl-err-itr-get-call.js, fails_on: terser}
  cases: [{source: 'var r = 0; [...(function* () { r = 1; })()]; r', about: value}]
  gives: '`0`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: closure|this, case: (after-resuming|captured-across-a-pause)/generator/}
    - {kind: invocation, case: operand-of-a-call/receiver-of-a-generator/}
yield-moved-into-a-constructor:
  title: an argument with `yield` is moved into the function that `new` calls
  clause: '15.5'
  engines: [terser]
  test262: none
  cases: ['function f() {} (function* () { new (function (a) { f(a); })(yield 0); })']
  gives: SyntaxError
  should: a function
  match: [{kind: generator|rejects-valid, case: '(async-)?yield-inside/\w+/new/'}]
returned-undefined-not-awaited:
  title: '`return undefined` in an async generator becomes `return`, which is a tick earlier'
  clause: 14.10.1
  engines: [swc's minifier, terser, UglifyJS]
  test262: {test: language/statements/async-generator/return-undefined-implicit-and-explicit.js, fails_on: swc-minify}
  cases: [{source: 'var log = ''''; (async function* () { return undefined; })().next().then(() => { log += ''a''; }); Promise.resolve().then(() => { log += ''b''; }).then(() => log)', about: value}]
  gives: '`"ab"`'
  should: '`"ba"`'
  match:
    - {kind: value}
    - {kind: async-generator, case: async-generator-ends/\w+/(undefined|void)/}
    - {kind: async-generator, case: awaited-by-a-generator/\w+/undefined/return/}
await-of-a-constant-dropped:
  title: an `await` whose value is known is dropped, and with it a tick
  clause: 27.7.5.3
  engines: [UglifyJS]
  test262: none
  cases: [{source: 'var log = ''''; (async function () { await 0; })().then(() => { log += ''a''; }); Promise.resolve().then(() => { log += ''b''; }).then(() => log)', about: value}]
  gives: '`"ab"`'
  should: '`"ba"`'
  match:
    - {kind: value}
    - {kind: await, case: await-after-await/}
    - {kind: await, case: awaited/\w+/(undefined|primitive)/caught/}
    - {kind: async-generator, case: sent-to-an-async-generator/.*/ending/}
arguments-read-from-parameter:
  title: '`arguments[0]` is replaced by a parameter that is not mapped to it'
  clause: 10.4.4
  engines: [UglifyJS]
  test262: {test: language/arguments-object/mapped/enumerable-configurable-accessor-descriptor.js, fails_on: uglify-js}
  cases: [{source: '(function (a) { Reflect.defineProperty(arguments, 0, { value: 2 }); return arguments[0]; })()', about: value}]
  gives: '`undefined`'
  should: '`2`'
  match:
    - {kind: value}
    - {kind: arguments, case: argument-at-an-index/}
    - {kind: arguments, case: 'arguments/\w+/[\w-]+/(deleted|deleted-and-defined|made-writable-again)/'}
name-helper-after-assignment:
  title: the helper that keeps a function's name is applied after its variable has changed
  clause: 10.2.11
  engines: [esbuild]
  test262: {test: language/statements/function/S13_A19_T1.js, fails_on: esbuild}
  cases: [{source: '(function () { var f = 1; function f() {} return f; })()', about: value}]
  gives: TypeError
  should: '`1`'
  match:
    - {kind: value}
    - {kind: scope, case: declared-globally/(function|repeated|beside-a-var)/}
    - {kind: scope, case: declared-in-a-block/.*/beside-a-var/}
    - {kind: scope, case: 'declared-in-a-block/(generator|async[\w-]*)/copied-where-it-stands/'}
default-named-after-new-name:
  title: a function that is a default is named after its renamed parameter
  clause: 8.6.3
  engines: [esbuild]
  test262: none
  cases: ['((n = ((n = function () {}) => n)()) => n)()']
  gives: name `n2`
  should: name `n`
  match: [{kind: name}, {kind: parameters, case: nested-pattern/.*/named-default/undefined/, diagnosis: {label: a}}]
instanceof-folded:
  title: '`instanceof` is folded to `false`, though a proxy''s trap would run'
  clause: 7.3.21
  engines: [UglifyJS]
  test262: none
  cases: [{source: 'var r = ''nothing''; try { (function () { function F() {} r = new Proxy({}, { getPrototypeOf() { throw 0; } }) instanceof F; })(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`false`'
  should: '`"threw"`'
  match: [{kind: value}, {kind: instanceof, case: instance-in-a-chain/.*trap}]
default-becomes-a-pattern:
  title: an unused default becomes `...[]`, which calls the iterator of arrays
  clause: 10.2.11
  engines: [UglifyJS]
  test262: none
  cases: [{source: 'Array.prototype[Symbol.iterator] = 1; (function (a = 0) { return arguments.length; })(1)', about: value}]
  gives: TypeError
  should: '`1`'
  match: [{kind: value}, {kind: arguments, case: arguments-keep-the-first-iterator/with-a-default/}]
string-becomes-directive:
  title: a string after a dropped declaration becomes a directive
  clause: 11.2.1
  engines: [swc's minifier]
  test262: {test: language/directive-prologue/14.1-16-s.js, fails_on: swc-minify}
  cases: [{source: '(function () { function f() {} ''use strict''; return typeof this; })()', about: value}]
  gives: '`"undefined"`'
  should: '`"object"`'
  match:
    - {kind: value}
    - {kind: this, case: almost-use-strict/after-a-declaration/}
    - {kind: this, case: almost-use-strict/after-(an-empty-statement|a-number)/}
expression-taken-for-directive:
  title: an expression that starts with "use strict" and goes on in the next line is taken for a directive
  clause: 11.2.1
  engines: [swc, swc's minifier, terser]
  test262: none
  cases: ["(function () { 'use strict'\n+ 1; return 010; })"]
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: strictness-reaches/.*/(part-of-an-expression|member-of-it)}]
parenthesized-directive:
  title: '"use strict" in parentheses is taken for a directive'
  clause: 11.2.1
  engines: [esbuild]
  test262: none
  cases: ['(function () { (''use strict''); return 010; })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: strictness-reaches/.*/in-parentheses}]
strictness-outlasts-function:
  title: the token after a strict function or a class is read as strict code
  clause: 11.2.2
  engines: [terser, UglifyJS]
  test262: none
  cases: ['(function () { function f() { ''use strict''; } 010; })']
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: word-after-an-inner-function/.*/strict-function/octal}
    - {kind: rejects-valid, case: 'word-after-an-inner-function/.*/class(-with-a-field)?/octal'}
label-in-static-block-refused:
  title: a static block cannot reuse a label from outside its class
  clause: 15.7.1
  engines: [esbuild, rollup, swc, swc's minifier, terser, UglifyJS]
  test262: none
  cases: ['(function () { out: for (;;) (class { static { out: ; } }); })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: jump-out-of-a-function/same-label/static-block}]
arrow-body-continues:
  title: a `*`, `/` or `in` on the line after an arrow's block is taken for an operator
  clause: '12.10'
  engines: [rollup, swc, swc's minifier, terser, UglifyJS]
  test262: none
  cases: ["(class { f = () => {}\n*g() {} })"]
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: token-after-a-field/arrow/line-break/}
    - {kind: rejects-valid, case: token-after-a-function/.*arrow.*/regexp-on-the-next-line}
field-before-in-refused:
  title: a field cannot end at a line break before a field named `in` or `instanceof`
  clause: '12.10'
  engines: [terser]
  test262: none
  cases: ["(class { f\nin })"]
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: token-after-a-field/(bare|private|computed)/line-break/in}]
for-in-initializer-refused:
  title: an initializer in the head of a `for`-`in` loop is refused
  clause: B.3.5
  engines: [swc, swc's minifier]
  test262: {test: annexB/language/statements/for-in/nonstrict-initializer.js, fails_on: swc-minify}
  cases: ['(function () { for (var v = function () {} in {}); })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: token-before-a-function/.*/for-in-initializer}]
for-in-arrow-takes-in:
  title: an arrow as the initializer of a `for`-`in` variable takes in the `in`
  clause: '15.3'
  engines: [terser, UglifyJS]
  test262: none
  cases: ['(function () { for (var v = a => a in {}); })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: token-before-a-function/arrow/for-in-initializer}]
async-before-a-line-break:
  title: '`async` before a line break still makes the function after it async'
  clause: '15.8'
  engines: [terser, UglifyJS]
  test262: {test: language/statements/async-function/syntax-declaration-no-line-terminator.js, fails_on: terser}
  cases:
    - {source: "Object.keys(new (class { async\nm() {} })()).length", about: value}
    - "async\nfunction f() {}\nvar async; f"
  gives: '`0`'
  should: '`1`'
  match:
    - {kind: value}
    - {kind: constructor|prototype|rejects-valid|wrong-error, case: trivia/(async-declaration|static-async-method)/.*/(everywhere|gap-5)$}
    - {kind: class-definition, case: word-as-a-field/async/}
regexp-after-await-refused:
  title: a regular expression after `await` is read as a division
  clause: '12'
  engines: [terser]
  test262: none
  cases: ['(async () => { await /[(]/; })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: token-around-a-pause/.*/await/regexp}]
await-as-a-name-refused:
  title: '`await` as a name in a script is refused'
  clause: '13.1'
  engines: [esbuild, terser]
  test262: {test: language/statements/class/class-name-ident-await.js, fails_on: esbuild}
  cases: ['''use strict''; ((await) => {})']
  gives: SyntaxError
  should: a function
  match:
    - {kind: rejects-valid, case: early-anywhere/await-(parameter|in-arrow-default)/arrow/}
    - {kind: rejects-valid, case: word/await/(class-name|arrow-parameter)}
    - {kind: rejects-valid, case: word-in-an-inner-function/.*/await/.*/async-declaration-name}
    - {kind: rejects-valid, case: mistake-in-a-pattern/arrow/.*/await-in-a-key/}
function-named-yield-refused:
  title: a generator declaration named `yield` is refused, and so is such a function expression in a generator
  clause: '15.5'
  engines: [terser]
  test262: {test: language/statements/generators/yield-as-generator-declaration-binding-identifier.js, fails_on: terser}
  cases: ['(function () { function* yield() {} })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: word-in-an-inner-function/.*/yield/.*-name$}]
loop-variable-redeclared:
  title: a `let` that is moved out of a loop's head clashes with a parameter
  clause: 14.7.4
  engines: [terser]
  test262: none
  cases: ['(function (x) { for (let x = 0, y = f();;) g(x); })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid}]
astral-name-joins-keyword:
  title: no space is left between a name outside the BMP and `in`
  clause: '12.7'
  engines: [terser]
  test262: none
  cases: ['(function () { for (𝒜 in 0); })']
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid}]
html-comment-breaks-output:
  title: a line that starts with `-->` after `var` or `=` ends up in the output
  clause: B.1.1
  engines: [swc, swc's minifier]
  test262: none
  cases:
    - "function f() {} var\n--> c\nasync; f"
    - {source: "0,\n-->\nasync => 1; 1", about: value}
  gives: SyntaxError
  should: a function
  match: [{kind: rejects-valid, case: trivia/.*/html-close-comment/}]
throwing-built-in-dropped:
  title: an unused call of `Object.getOwnPropertyDescriptor` is dropped, though it throws
  clause: 20.1.2.8
  engines: [rollup]
  documented: rollup says under `treeshake.tryCatchDeoptimization` that it assumes that built-ins do not throw, outside a `try`.
  cases: [{source: 'function f() { Object.getOwnPropertyDescriptor(undefined, ''x''); return 1; } function g() { return f(); } try { var r = g(); } catch (e) { r = ''threw''; } r', about: value}]
  gives: '`1`'
  should: '`"threw"`'
  match: [{kind: value}]
block-function-before-a-let-refused:
  title: a function in a block is refused before a `let` of its name
  clause: B.3.2.1
  engines: [Oxc's transformer, terser]
  test262: none
  cases: [{source: '(function () { { function f() {} } let f = 1; return f; })()', about: value}]
  gives: SyntaxError
  should: '`1`'
  match: [{kind: rejects-valid, case: declared-in-a-block/.*/before-a-let-at-the-top/|block-function-beside-a-let/before/}]
own-name-in-with-dropped:
  title: an assignment to a function's own name is dropped inside `with`, whose object has that name
  clause: 9.1.1.2.5
  engines: [UglifyJS]
  test262: none
  cases: [{source: '(function valueOf() { var o = {}; with (o) valueOf = 2; return typeof o.valueOf; })()', about: value}]
  gives: '`"function"`'
  should: '`"number"`'
  match: [{kind: value}, {kind: scope, case: found-by-an-odd-name/inherited/own-name/with/}]
loop-constant-replaced-by-var:
  title: a `let` that copies the `var` of a `for`-`of` loop is replaced by it, so closures share it
  clause: 14.3.1.2
  engines: [swc's minifier]
  test262: none
  cases: [{source: '(function () { var all = []; for (var i of [0, 1]) { let x = i; all.push(() => x); } return all[0](); })()', about: value}]
  gives: '`1`'
  should: '`0`'
  match: [{kind: value}, {kind: closure, case: scope-entered-again/.*/for-of/}]
unused-instanceof-changed:
  title: an unused `instanceof` is dropped or gets another operand, though `Symbol.hasInstance` runs
  clause: 13.10.2
  engines: [rollup, terser, UglifyJS]
  test262: {test: language/expressions/instanceof/symbol-hasinstance-invocation.js, fails_on: terser}
  cases: [{source: 'var r = ''nothing''; (function () { var v = 0; v instanceof class { static [Symbol.hasInstance](w) { r = typeof w; } }; })(); r', about: value}]
  gives: '`"nothing"`'
  should: '`"number"`'
  match: [{kind: value}, {kind: invocation, case: operand-of-a-call/candidate/}]
private-field-for-in-dropped:
  title: a static private field that only `#f in` uses is dropped
  clause: 13.10.1
  engines: [UglifyJS]
  test262: none
  cases: [{source: 'var r; (function () { (class { static #f; static { r = #f in {}; } }); })(); r', about: value}]
  gives: SyntaxError
  should: '`false`'
  match: [{kind: rejects-valid, case: operand-of-a-call/private-holder/}]
array-literal-not-iterated:
  title: a spread or a pattern of an array literal is resolved without its iterator or inherited elements
  clause: 13.3.8.1
  engines: [swc's minifier, terser, UglifyJS]
  test262: {test: language/statements/variable/dstr/ary-init-iter-get-err-array-prototype.js, fails_on: uglify-js}
  cases: [{source: 'var r, p = Object.getPrototypeOf([].values()), next = p.next; p.next = () => ({ done: true }); r = Math.max(...[1, 2]); p.next = next; String(r)', about: value}]
  gives: '`"2"`'
  should: '`"-Infinity"`'
  match: [{kind: value, case: under-a-changed-built-in/(array-iterator-(next|return)|inherited-index)/}]
new-of-a-chain-loses-parentheses:
  title: a computed optional chain after `new` loses its parentheses
  clause: 13.3.5
  engines: [UglifyJS]
  test262: none
  cases: [{source: '(function () { var k = ''p'', o = { p: Object }; return typeof new (o?.[k])(1); })()', about: value}]
  gives: SyntaxError
  should: '`"object"`'
  match: [{kind: rejects-valid, case: reference-used/optional-computed/new-of-parentheses/}]
unfinished-escape-in-a-template:
  title: an unfinished `\u` at the end of a part of a tagged template is refused
  clause: 12.9.6
  engines: [terser]
  test262: {test: language/expressions/tagged-template/invalid-escape-sequences.js, fails_on: terser}
  cases: [{source: '(s => s.raw[1])`${0}\u`', about: value}]
  gives: SyntaxError
  should: '`"\\u"`'
  match: [{kind: rejects-valid, case: template-parts/.*invalid}]
