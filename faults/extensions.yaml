setter-trailing-comma:
  title: a setter's parameter may have a trailing comma
  clause: '15.4'
  engines: [V8, QuickJS]
  allowed: &extension Clause 17 lets an engine extend the grammar.
  cases: ['({ set m(a,) {} })']
  match: [{kind: accepts-invalid, diagnosis: {rule: {has: setter's parameter cannot have a trailing comma}}}]
setter-rest-parameter:
  title: a setter may have a rest parameter
  clause: '15.4'
  engines: [QuickJS]
  allowed: *extension
  cases: ['({ set m(...a) {} })']
  note: Not in Bellard's.
  match: [{kind: accepts-invalid, diagnosis: {rule: {has: ^Setter}}, source: 'set m\((\w, )?\.\.\.'}]
private-accessor-parameters:
  title: some accessors of a class may have any number of parameters
  clause: '15.4'
  engines: [Boa]
  allowed: *extension
  cases: ['(class { get #p(a) {} })', '(class { set t() {} })']
  match: [{kind: accepts-invalid, diagnosis: {rule: {has: '^[GS]etter must'}}, source: 'class.*[gs]et '}]
method-with-arrow-body:
  title: a method of an object literal may have an arrow's body
  clause: '15.4'
  engines: [QuickJS]
  allowed: *extension
  cases: ['({ a() => b })']
  match: [{kind: accepts-invalid}]
pattern-without-colon:
  title: any token stands for the colon of a binding pattern
  clause: 14.3.3
  engines: [QuickJS]
  allowed: *extension
  cases: ['(function ({ [a] b c }) {})']
  match: [{kind: accepts-invalid}]
let-before-of:
  title: the target of `for`-`of` may start with `let`
  clause: 14.7.5
  engines: [QuickJS, Boa]
  allowed: *extension
  cases: ['(function () { for (let.p of []); })']
  match: [{kind: accepts-invalid, diagnosis: {rule: {has: for-of loop cannot start with let}}}]
await-before-power:
  title: '`await a ** 2` needs no parentheses'
  clause: '13.6'
  engines: [JavaScriptCore]
  allowed: *extension
  cases: ['(async function () { await a ** 2; })']
  match: [{kind: accepts-invalid, case: 'token-around-a-pause/[\w-]+/await/power'}]
async-star-before-a-value:
  title: '`async *` may precede a property with a value'
  clause: 13.2.5
  engines: [JavaScriptCore]
  allowed: *extension
  cases: ['(() => ({ async *m: 1 }))']
  match: [{kind: accepts-invalid, case: 'word-in-an-object/async-star/'}]
new-super:
  title: '`new super()` passes the parser, and then fails with an internal error'
  clause: '13.3'
  engines: [QuickJS]
  allowed: *extension
  cases: ['(class extends Object { constructor() { new super(); } })']
  match: [{kind: accepts-invalid|wrong-error, case: 'allowed-inside/new-super/'}]
new-with-optional-chain:
  title: '`new` may take an optional chain'
  clause: '13.3'
  engines: [QuickJS, Boa]
  allowed: *extension
  cases: ['(() => new o?.F())']
  match:
    - {kind: construct, case: 'new-binds-tighter/optional-inside/'}
    - {kind: accepts-invalid}
    - {kind: accepts-invalid, case: reference-used/, source: 'new o(\.me)?\?\.'}
arrow-parameter-is-an-expression:
  title: an arrow's parameter may be a compound assignment, or hold a member
  clause: 15.3.1
  engines: [Boa]
  allowed: *extension
  cases: ['(() => (a += 1) => {})']
  match:
    - {kind: accepts-invalid, case: 'odd-parameters/(compound-default|member-in-a-pattern)/'}
    - {kind: accepts-invalid, case: 'mistake-in-a-pattern/arrow/[\w-]+/member/'}
for-await-outside-async:
  title: '`for await` passes in a static block'
  clause: 14.7.5
  engines: [Boa]
  allowed: *extension
  cases: ['(class { static { if (0) for await (a of b); } })']
  match: [{kind: accepts-invalid, case: 'token-around-a-pause/static-block/await/for'}]
rest-pattern-with-a-default:
  title: a rest parameter that is a pattern may have a default
  clause: '15.1'
  engines: [QuickJS]
  allowed: *extension
  cases: ['(function (...[a] = []) {})']
  match: [{kind: accepts-invalid, case: mistake-in-a-rest/, source: '\.\.\.(\[a?\]|\{ a \}) = '}]
pattern-without-comma:
  title: the names of an object binding pattern need no comma between them
  clause: 14.3.3
  engines: [Boa]
  allowed: *extension
  cases: ['(function ({ a b }) {})']
  match: [{kind: accepts-invalid}]
