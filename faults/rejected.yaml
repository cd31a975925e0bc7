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
  cases:
    - "a\u00A0=> a"
    - "(async\u2028function () {})"
    - "(async<!--\nfunction () {})"
    - "'\u2028'; f; async function\u00A0f() {} f"
  note: It also lets `async⟨U+2028⟩function () {}` pass as one expression, and does not hoist `async function⟨U+00A0⟩f() {}`. Bellard's errs only on `<!--`.
  match:
    - {kind: rejects-valid|accepts-invalid|wrong-error, diagnosis: {trivia: [unicode-space, unicode-line-end]}}
    - {kind: rejects-valid|accepts-invalid|wrong-error, diagnosis: {trivia: html-comment}, source: (<|\\u003c)!--}
    - {kind: wrong-error, diagnosis: {error: ReferenceError}, source: '\basync function[\u00A0\uFEFF\u2028\u2029]'}
async-as-a-name:
  title: '`async` is refused as an ordinary name'
  clause: 13.1, 15.3
  engines: [QuickJS, Boa]
  test262: {test: staging/sm/async-functions/async-contains-unicode-escape.js, fails_on: boa-embedded}
  cases: ['async => 0', '() => async(0)']
  match:
    - {kind: rejects-valid, source: '(async|\\u0061sync) =>|class (async|\\u0061sync) |=> async(\(0| /|\s*$)'}
    - {kind: rejects-valid, case: 'word/(escaped-)?async/', diagnosis: {message: {has: unexpected `async`}}}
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
  title: a nested pattern or a default under a numeric or computed key is refused in an arrow
  clause: '15.3'
  engines: [Boa]
  test262: none
  cases:
    - '({ 1: {} } = a) => 0'
    - '({ [k]: a = 0 }) => 0'
  match: [{kind: rejects-valid, diagnosis: {message: {has: ^invalid object binding pattern}}, source: '\{ \[key\]:.*\) =>'}]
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
  match: [{kind: rejects-valid, case: 'word-as-a-field/escaped-\w+/\w+/\w+-on-the-next-line/', diagnosis: {message: {has: '^[Kk]eyword must not contain escaped'}}}]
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
  match:
    - {kind: rejects-valid, case: 'word-in-an-inner-function/.*/call-of-async'}
    - {kind: rejects-valid, case: 'found-by-an-odd-name/async/.*/read/'}
    - {kind: scope, case: 'found-by-an-odd-name/async/.*eval.*/read/', diagnosis: {error: SyntaxError}}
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
private-in-ends-the-comparison:
  title: '`#p in o` cannot be the left side of `in`, `instanceof` or another comparison'
  clause: '13.10'
  engines: [QuickJS, Boa]
  test262: none
  cases: ['(class { #p; m(o) { #p in o in o; } })']
  match: [{kind: rejects-valid, case: private-in-among-operators/, source: '#p in o (in|instanceof)\b'}]
using-in-function-in-case:
  title: a function inside a `case` clause cannot start with `using`
  clause: 14.3.1
  engines: [Bun]
  mended: {Bun: bun 1.5.0}
  test262: none
  cases: [{source: 'switch (0) { default: var f = function () { using r = null; }; }', subject: f}]
  note: The fault is in Bun's JavaScriptCore. The shell jsc 2.50.6 has no `using`.
  match: [{kind: rejects-valid, diagnosis: {message: {has: not allowed directly in a switch case}}, source: '(?s)(case .*|default):.*function.*using '}]
yield-before-private-in:
  title: '`yield` cannot take `#p in o`'
  clause: '15.5'
  engines: [Boa]
  test262: none
  cases: ['(class { #p; *m(o) { yield #p in o; } })']
  match: [{kind: rejects-valid, source: 'yield #\w+ in '}]
