class-in-computed-key-panics:
  title: a class or a function inside a class's computed key panics
  clause: 15.7.14
  engines: [Boa]
  test262: none
  cases: ['(class { [class K {}]() {} })']
  gives: a panic
  should: a class
  match: [{kind: crash, diagnosis: {message: {has: panicked at (declarations|mod)\.rs}}, source: 'class \{ \['}]
spread-in-class-aborts:
  title: node aborts while it reports `...` in a class
  clause: '17'
  engines: [V8]
  mended: {V8: node 26.15.1}
  test262: none
  cases: [{source: '(class{...})', mode: file}]
  gives: an abort in `node::GetErrorSource`
  should: SyntaxError
  note: Only node, and only from a file or `vm.Script`.
  match: [{kind: crash, source: 'class\s*\{\s*\.\.\.'}]
member-as-arrow-parameter:
  title: a member expression as an arrow's parameter crashes
  clause: 15.3.1
  engines: [engine262]
  test262: none
  cases: ['(a.b) => 0']
  gives: a crash
  should: SyntaxError
  match: [{kind: crash}]
arrow-parameter-in-key-panics:
  title: '`this` in an arrow''s default, in a class''s computed key, panics'
  clause: 15.7.14
  engines: [Boa]
  test262: none
  cases: [{source: '({ p: 1, m() { var v; (class { [((a = this.p) => v = a)()]() {} }); return v; } }).m()', about: value}]
  gives: a panic
  should: '`1`'
  match: [{kind: crash, case: 'lexical(-arguments)?/computed-key/'}]
using-in-function-panics:
  title: '`using` is only partly there, and at the top of a function it panics'
  clause: 14.3.1
  engines: [Boa]
  test262: {test: language/statements/using/initializer-disposed-at-end-of-functionbody.js, fails_on: boa-embedded}
  cases:
    - {source: '(function () { using r = null; return typeof r; })()', about: value}
    - {id: using-in-a-function/async-arrow/element-of-a-name}
    - '(function () { using r = null; var r; })'
  gives: a panic
  should: '`"object"`'
  note: 'Boa also rejects one in a `for` head and `using [r] = null`, and accepts one at a script''s top, in a case clause, or beside a `var` of its name.'
  formerly: [using-forms-refused, using-out-of-place]
  match:
    - {kind: crash, case: 'disposed-on-leaving/'}
    - {kind: crash, case: '(await-)?using-names-a-[a-z]*/(?!block|second)'}
    - {kind: crash, case: not-a-tail-position/.*using/}
    - {kind: crash, case: returns-are-checked-last/.*disposal}
    - {kind: rejects-valid|accepts-invalid, case: using-}
delete-private-chain-panics:
  title: '`delete` of an optional chain that ends in a private name panics'
  clause: 13.5.1.1
  engines: [Boa]
  test262: none
  cases: ['(class { #p; m() { delete this?.#p; } })']
  match:
    - {kind: crash, case: 'token-before-a-private-name/delete-'}
    - {kind: crash, diagnosis: {message: {has: deleting private properties}}, source: 'delete o\?\.'}
