spec: sec-parameter-lists
tables:
  forms:
    function: "(function (<<parameters>>) {})"
    declaration: {text: "function f(<<parameters>>) {}", subject: f}
    generator: "(function* (<<parameters>>) {})"
    async-function: "(async function (<<parameters>>) {})"
    async-generator: "(async function* (<<parameters>>) {})"
    arrow: "(<<parameters>>) => 0"
    async-arrow: "async (<<parameters>>) => 0"
    method: "({ m(<<parameters>>) {} }).m"
    generator-method: "({ *m(<<parameters>>) {} }).m"
    async-method: "({ async m(<<parameters>>) {} }).m"
    async-generator-method: "({ async *m(<<parameters>>) {} }).m"
    getter: "Object.getOwnPropertyDescriptor({ get m(<<parameters>>) {} }, 'm').get"
    setter: "Object.getOwnPropertyDescriptor({ set m(<<parameters>>) {} }, 'm').set"
    static-method: "(class { static m(<<parameters>>) {} }).m"
    constructor: "(class { constructor(<<parameters>>) {} })"
    derived-constructor: "(class extends Object { constructor(<<parameters>>) { super(); } })"
    lazy-function: "(function () { return function (<<parameters>>) {}; })()"
    lazy-arrow: "(function () { return (<<parameters>>) => 0; })()"
    dynamic: "Function(<<parameters|quoted>>, '')"
    bound: "(function (<<parameters>>) {}).bind(null, 0)"
  shapes:
    none: ""
    comment-only: "/* a, b */"
    one: a
    three: a, b, c
    many: a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t
    trailing-comma: a,
    default: a = 1
    default-in-the-middle: a, b = 1, c
    default-with-parentheses: a, b = (1, ')')
    default-function: a = function (b, c) {}
    default-arrow: a, b = c => c
    default-class: a = class { constructor(b) {} }
    default-template: "a = `${')'}`"
    default-regexp: a = /[)]/
    rest: ...a
    rest-after-two: a, b, ...c
    rest-pattern: "a, ...[b, c]"
    array-pattern: "[a, , b]"
    object-pattern: "{ a, b: c }"
    empty-patterns: "[], {}"
    default-inside-pattern: "[a = 1], { b = 2 }"
    pattern-with-default: "a, { b } = {}"
    computed-pattern: "{ ['a']: b }"
    rest-property: "{ a, ...b }"
    contextual-keywords: async, get, of
    escaped: '\u0061, b\u{62}'
cases:
  - id: parameters
    description: Some pairs are errors, such as a getter with a parameter; the oracle tells which.
    expand: {form: forms, parameters: shapes, strictness: strictness}
    source: <<strictness>><<form>>
    subject: <<form.subject>>

  - id: default-of-undefined
    description: It changes no call, so a minifier may drop it, but it does change `length`.
    source: "(function (a = undefined) { return a; })"
