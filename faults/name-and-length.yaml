element-named-by-index:
  title: a function in an array literal is named after its index
  clause: 8.4.5
  engines: [njs]
  test262: none
  cases: ['[function () {}][0]']
  gives: name `0`
  should: no name
  note: That number literal then is a string everywhere.
  match: [{kind: name}]
parenthesized-target-names:
  title: a target in parentheses gives a function its name
  clause: 13.15.2, 13.15.5
  engines: [JavaScriptCore, QuickJS, Boa]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: {test: language/expressions/assignment/fn-name-lhs-cover.js, fails_on: jsc}
  cases: ['var n; [(n) = () => 0] = []; n', 'var n; (n) = () => 0', 'var n; (n) ??= () => 0']
  gives: name `n`
  should: no name
  match: [{kind: name, diagnosis: {flaw: not-empty, origin: parenthesized-target}}]
bound-name-of-computed-key:
  title: binding loses a name that came from a computed key or a field
  clause: 20.2.3.2
  engines: [JavaScriptCore]
  test262: none
  cases: ["({ ['m']() {} }).m.bind()"]
  gives: name `bound `
  should: '`bound m`'
  match:
    - {kind: name, diagnosis: {origin: bind}, source: '\[.*\]\s*\(|class \{ m ='}
    - {kind: size, case: 'long-name/\d+/bound'}
computed-field-without-name:
  title: a function in a field with a computed key has no `name` at all
  clause: 15.7.10
  engines: [V8 10.2]
  mended: {V8 10.2: node 20.20.2}
  test262: {test: staging/sm/Function/function-name-computed-01.js, fails_on: d8}
  cases: ["(class { static ['n'] = () => 0; }).n"]
  gives: undefined
  should: '`n`'
  note: A class there has an empty name.
  match:
    - {kind: class-definition, case: 'two-members/\w+/\w+/[a-z-]*computed/'}
    - {kind: name, diagnosis: {flaw: not-a-string}, source: 'class.*\] ='}
    - {kind: generator|async-generator|await, case: '(async-yield|yield|await)-inside/\w+/class-keys/'}
    - {kind: name, diagnosis: {flaw: empty, origin: [field-computed-key, field-symbol-key]}, case: 'named/[\w-]+/[\w-]*class'}
    - {kind: value, case: 'operand-as-a-key/(static-)?field/', diagnosis: {got: [undefined, '']}}
    - {kind: class-definition, case: 'class-while-it-is-defined/by-a-field/(frozen/|name-)', diagnosis: {label: [name, name at the end]}}
for-in-initializer-name:
  title: the initializer of a `for`-`in` variable gets no name
  clause: B.3.5
  engines: [QuickJS]
  test262: {test: staging/sm/Function/function-name-for.js, fails_on: quickjs-embedded}
  cases: [{source: 'for (var n = function () {} in {});', subject: n, expect: {text: "function () {}", name: n}}]
  gives: no name
  should: '`n`'
  match: [{kind: name, diagnosis: {flaw: empty}, source: 'for \(var \w+ =.* in '}]
parameter-default-name:
  title: a parameter's default gets no name
  clause: 8.6.3
  engines: [Boa]
  test262: {test: staging/sm/Function/function-name-binding.js, fails_on: boa-embedded}
  cases: ['(function (f = () => 0) { return f; })()']
  gives: no name
  should: '`f`'
  match:
    - {kind: name, diagnosis: {flaw: empty, origin: parameter-default}}
    - {kind: parameters, case: 'nested-pattern/function/(parameter|second-parameter|after-a-pattern)/named-default/undefined/', diagnosis: {label: a}}
rest-pattern-counted:
  title: a rest parameter that is a pattern counts in `length`
  clause: 15.1.5
  engines: [QuickJS]
  test262: none
  cases: ['(...[a]) => 0']
  gives: length 1
  should: '0'
  match: [{kind: length, diagnosis: {origin: rest-pattern}}]
