dynamic-parts-not-parsed-alone:
  title: a dynamic function's parameters and body are not parsed apart
  clause: 20.2.1.1.1
  engines: [QuickJS, Boa]
  test262: {test: staging/sm/Function/invalid-parameter-list.js, fails_on: quickjs-embedded}
  cases: ['Function("/*", "*/){")', 'Function("}, function () {")', 'Function("}")']
  match: [{kind: accepts-invalid, diagnosis: {rule: {has: do not parse alone}}}]
super-in-dynamic-parameters:
  title: '`super` or an undeclared private name is allowed in a dynamic function''s parameters'
  clause: 20.2.1.1.1
  engines: [Boa]
  test262: none
  cases:
    - 'Function("a = super.b", "")'
    - 'Function("a = this.#p", "")'
  match: [{kind: accepts-invalid, diagnosis: {rule: {has: ^super property}}, source: Function\(.a = super}]
parameters-before-use-strict:
  title: '"use strict" does not reach back to names in the header'
  clause: 13.1.1
  engines: [JavaScriptCore, Boa]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: {test: staging/sm/misc/future-reserved-words.js, fails_on: jsc}
  cases: ["(static) => { 'use strict'; }", "(eval) => { 'use strict'; }", "static => { 'use strict' }"]
  match:
    - {kind: accepts-invalid, diagnosis: {rule: {has: reserved word in strict|Parameter name eval}}, source: '((\(\w*\)|\w =>)( =>)? \{ |'', '')\\?.use strict'}
    - {kind: accepts-invalid, case: 'reserved-name/\w+/strict-arrow-parameter/|name-before-use-strict/'}
arguments-in-static-block-arrow:
  title: '`arguments` is allowed in an arrow in a static block'
  clause: 15.7.1
  engines: [JavaScriptCore]
  test262: none
  cases: ['(class { static { () => arguments } })']
  match: [{kind: accepts-invalid, diagnosis: {rule: {has: ^arguments is forbidden}}, source: 'static \{.*=>'}]
escaped-arguments-in-field-eval:
  title: an escaped `arguments` is allowed in a field's eval code
  clause: 19.2.1.1
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.4.2}
  test262: none
  cases: ['(class { static p = eval("() => argument\\u0073"); }).p']
  match: [{kind: accepts-invalid}]
eval-as-for-in-target:
  title: strict code may assign to `eval` in `for`-`in`
  clause: 14.7.5.1
  engines: [JavaScriptCore]
  test262: none
  cases: ['(class { m() { for (eval in {}); } })']
  match: [{kind: accepts-invalid, source: 'for \((eval|arguments) in '}]
pattern-parameter-redeclared:
  title: a `let` may repeat a name from a parameter's pattern
  clause: 15.2.1
  engines: [QuickJS]
  test262: none
  cases: ['(function ([a]) { let a; })']
  match:
    - {kind: accepts-invalid, diagnosis: {rule: {has: already been declared}}, source: '(\(\[a\]\) \{ |\{ a'', ''b \}'', '')let a'}
    - {kind: accepts-invalid, diagnosis: {rule: {has: already been declared}}, case: 'mistake-in-a-pattern/[\w-]+/(computed-|element|property|two-deep)[\w-]*/declared-again/'}
    - {kind: accepts-invalid, diagnosis: {rule: {has: already been declared}}, case: 'scope-[a-z-]*/[\w-]+/\w+/(closure-in-a-key|[\w-]*pattern)/let/'}
lexical-redeclared-in-function:
  title: some functions may declare a lexical name twice
  clause: 15.2.1
  engines: [Boa]
  test262: none
  cases: ['(function () { let a; let a; })']
  match:
    - {kind: accepts-invalid, diagnosis: {rule: {has: already been declared}}}
    - {kind: size, case: 'many-parameters/constructor/\d+/declared-again/'}
class-named-eval:
  title: a class may be named `eval` or `arguments`
  clause: 13.1.1
  engines: [QuickJS]
  test262: none
  cases: ['(class eval {})']
  match: [{kind: accepts-invalid, source: 'class (eval|arguments) '}]
await-as-async-arrow-parameter:
  title: an async arrow's lone parameter may be `await`
  clause: 13.1.1
  engines: [QuickJS]
  test262: {test: staging/sm/async-functions/async-contains-unicode-escape.js, fails_on: quickjs-embedded}
  cases: ['async await => {}']
  match: [{kind: accepts-invalid, source: async await =>}]
await-as-catch-parameter:
  title: an async function's catch parameter may be `await`
  clause: 13.1.1
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: none
  cases: ['(async function () { try {} catch (await) {} })']
  match: [{kind: accepts-invalid, source: catch \(await\)}]
private-name-in-dead-code:
  title: an undeclared private name passes in dead code
  clause: 16.1.1
  engines: [QuickJS]
  test262: none
  cases: ['(function () { return; a.#p; })']
  match: [{kind: accepts-invalid}]
use-strict-in-constructor:
  title: a constructor may have "use strict" and non-simple parameters
  clause: 15.4.1
  engines: [Boa]
  test262: none
  cases: ["(class { constructor(...a) { 'use strict'; } })"]
  match: [{kind: accepts-invalid, diagnosis: {rule: {has: non-simple parameter list}}, source: constructor\(}]
await-or-yield-in-parameters:
  title: some async functions allow `await` or `yield` in their parameters
  clause: 15.8.1, 15.9.1
  engines: [Boa]
  test262: none
  cases: ['({ async m(a = await 1) {} })', '(function* () { async (a = yield) => 0; })']
  match: [{kind: accepts-invalid, source: 'async[^(]*\((a = (await 1|yield)|yield)\)'}]
delete-private-chain:
  title: '`delete` may take an optional chain that ends in a private name'
  clause: 13.5.1.1
  engines: [JavaScriptCore, SpiderMonkey 102, QuickJS]
  mended: {JavaScriptCore: bun 1.5.0, SpiderMonkey 102: Firefox 153}
  test262: none
  cases: ['(class { m() { delete this?.#p; } #p; })']
  match:
    - {kind: accepts-invalid, case: 'token-before-a-private-name/delete-(optional|after-a-chain)/'}
    - {kind: accepts-invalid, case: reference-used/, source: 'delete o\?\.(\w+\?\.)?#p'}
private-chain-assigned:
  title: an optional chain that ends in a private name may be assigned to
  clause: 13.15.1
  engines: [V8]
  test262: none
  cases: ['(class { #p; m() { this?.#p = 1; } })']
  match:
    - {kind: accepts-invalid, case: 'token-after-a-private-name/optional/'}
    - {kind: accepts-invalid, case: 'reference-used/[\w-]+/(assigned|compound|logical|increment|\w+-target)/', source: '\?\.#p'}
octal-in-class-head:
  title: a class's heritage or computed key may hold what strict code forbids
  clause: 11.2.2
  engines: [V8, Boa]
  mended: {V8: node 26.15.1}
  test262: none
  cases: ['(function () { (class { [010]() {} }); })']
  note: In V8 that is only octal numbers and escapes.
  match: [{kind: accepts-invalid, case: 'strictness-reaches/[\w-]+/(class-key|heritage)'}]
private-accessor-repeated:
  title: a private accessor may be declared again after its pair
  clause: 15.7.1
  engines: [JavaScriptCore]
  test262: none
  cases: ['(class { get #p() {} set #p(v) {} set #p(v) {} })']
  match: [{kind: accepts-invalid, case: 'private-name-twice/(both|setter)/'}]
arguments-shorthand-in-field:
  title: a field or a static block may hold `{ arguments }`
  clause: 15.7.1
  engines: [JavaScriptCore, QuickJS]
  test262: none
  cases: ['(class { f = { arguments }; })']
  match: [{kind: accepts-invalid, case: 'allowed-inside/arguments-shorthand/'}]
super-in-top-level-key:
  title: a class's computed key outside any method may hold `super.p`
  clause: 16.1.1
  engines: [JavaScriptCore]
  test262: none
  cases: ['if (0) (class { [super.p]() {} }); (() => {})']
  match:
    - {kind: accepts-invalid, case: 'allowed-inside/super-property/[\w-]+/top'}
    - {kind: accepts-invalid, case: 'allowed-inside/computed-super/class-key/top|lexical-through-two/function/class-key/\w+/super/'}
own-name-yield-or-await:
  title: a generator or async function expression within another may be named `yield` or `await`
  clause: 13.1.1
  engines: [QuickJS]
  test262: {test: staging/sm/generators/syntax.js, fails_on: quickjs-embedded}
  cases: ['(function* () { (function* yield() {}); })']
  match: [{kind: accepts-invalid, case: 'word-in-an-inner-function/.*/(async|generator|async-generator)-name'}]
pause-in-a-field:
  title: a field's value may hold the `yield` or `await` of the function around its class
  clause: '15.7'
  engines: [Boa]
  test262: none
  cases: ['(function* () { (class { f = yield 1; }); })']
  match:
    - {kind: accepts-invalid, case: 'word-in-an-inner-function/.*/field-(key|value)'}
    - {kind: accepts-invalid, case: 'allowed-two-deep/(await|yield)/field/async-generator-method'}
async-private-constructor:
  title: 'an async method may be named `#constructor`'
  clause: 15.7.1
  engines: [Boa]
  test262: none
  cases: ['(class { async #constructor() {} })']
  match: [{kind: accepts-invalid, case: 'special-key/private-constructor/'}]
top-level-name-repeated:
  title: a function at the top level may repeat a lexical name
  clause: 16.1.1
  engines: [QuickJS]
  test262: none
  cases: ['let f; function f() {} (() => {})']
  match: [{kind: accepts-invalid, case: 'declared-twice-at-the-top/'}]
arguments-shorthand-parameter:
  title: an arrow in a strict script may have `arguments` or `eval` in a parameter's pattern
  clause: 13.1.1
  engines: [Boa]
  test262: none
  cases: ["'use strict'; (() => (({ arguments }) => 0))"]
  match:
    - {kind: accepts-invalid, case: 'restricted-name-in-strict-code/arguments/shorthand/'}
    - {kind: accepts-invalid, case: 'mistake-in-a-pattern/arrow/(computed-|element|property|two-deep)[\w-]*/eval/strict'}
