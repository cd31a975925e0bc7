description: White space, line terminators and comments in every gap between tokens, and on both sides.
spec: sec-function.prototype.tostring
tables:
  # `var async` keeps a source valid when a line break cuts `async` off as a statement of its own.
  forms:
    function-declaration: {text: "function f(a, b) { return a; }", subject: f}
    generator-declaration: {text: "function* f(a) { yield* a; }", subject: f}
    async-declaration: {text: "async function f(a) { await a; } var async", subject: f}
    async-generator-declaration: {text: "async function* f() {} var async", subject: f}
    class-declaration: {text: "class K extends Object { constructor(a) {} }", subject: K}
    function: "(function (a, b) {})"
    named-function: "(function f() {})"
    generator: "(function* () {})"
    async-function: "(async function () {})"
    async-generator: "(async function* f() {})"
    function-with-patterns: "(function ({ a }, [b] = [], ...c) {})"
    arrow: "a => a"
    arrow-with-parentheses: "(a, b) => (a)"
    arrow-with-block: "() => { a }"
    arrow-in-list: "[a => a + 1, 0][0]"
    async-arrow: "(async a => a)"
    async-arrow-with-parentheses: "(async (a) => {})"
    method: "({ m(a) {} }).m"
    generator-method: "({ *m() {} }).m"
    async-method: "({ async m() {} }).m"
    async-generator-method: "({ async *m() {} }).m"
    computed-method: "({ ['m']() {} }).m"
    string-method: "({ p: 0, 'm'() {}, }).m"
    getter: {text: "var o = { get m() {} }", subject: "Object.getOwnPropertyDescriptor(o, 'm').get"}
    setter: {text: "var o = { set m(a) {} }", subject: "Object.getOwnPropertyDescriptor(o, 'm').set"}
    class: "(class {})"
    class-with-fields: "(class K { a = 1; static { } })"
    class-method: {text: "class K { m() {} n() {} }", subject: K.prototype.n}
    static-method: {text: "class K { static m() {} }", subject: K.m}
    static-generator: {text: "class K { static *m() {} }", subject: K.m}
    static-async-method: {text: "class K { static async m() {} }", subject: K.m}
    static-computed-method: {text: "class K { static ['m']() {} }", subject: K.m}
    static-getter: {text: "class K { static get m() {} }", subject: "Object.getOwnPropertyDescriptor(K, 'm').get"}
    static-private-method: {text: "class K { static #m() {} static p = K.#m }", subject: K.p}
    field-arrow: {text: "class K { static m = a => a; }", subject: K.m}
    lazy-function: "(function () { return (function f() {}) })()"
  not-trivia:
    next-line: "\x85"
    mongolian-vowel-separator: "\u180E"
    zero-width-space: "\u200B"
    late-hashbang: " #!c\n"
cases:
  - id: trivia
    expand: {form: forms}
    gaps: [white-space, line-terminators, comments]
    source: <<form>>
    subject: <<form.subject>>
  - id: trivia-around
    expand:
      context: script-contexts
      form:
        function: "<<trivia>>function () {}<<trivia>>"
        async-generator: "<<trivia>>async function* g() {}<<trivia>>"
        arrow: "<<trivia>>a => a<<trivia>>"
        async-arrow: "<<trivia>>async () => (0)<<trivia>>"
        arrow-with-block: "<<trivia>>() => {}<<trivia>>"
        class: "<<trivia>>class {}<<trivia>>"
        method: "({<<trivia>>m() {}<<trivia>>}).m"
        static-method: "(class { static<<trivia>>m() {}<<trivia>>}).m"
      trivia: [white-space, line-terminators, comments]
    source: <<context>>
    subject: <<context.subject>>
  - id: trivia-in-module
    expand:
      form:
        function: "export default function () {}"
        class: "export default class {}"
        arrow: "export default a => a"
    gaps: {crlf: "\r\n", line-separator: "\u2028", no-break-space: "\u00A0", comment: "/* \U0001F600 */"}
    goal: module
    source: <<form>>
  - id: not-trivia
    gaps: not-trivia
    source: "(function f() {})"
    spec: sec-white-space
  - id: line-terminator
    description: Line terminators stay as written, even in a template, whose value has them converted.
    expand:
      terminator: line-terminators
      place:
        between-statements: "(function () {<<terminator>>a;<<terminator>><<terminator>>b<<terminator>>})"
        in-a-comment: "(function () { /*<<terminator>>*/ })"
        in-a-continuation: "(function () { 'a\\<<terminator>>b'; })"
        in-a-string: "(function () { 'a<<terminator>>b'; })"
        in-a-template: "(function () { `a<<terminator>>b`; })"
        in-a-key: "({ [`<<terminator>>` && 'm']() {} }).m"
        in-a-class: "(class {<<terminator>>m() {}<<terminator>>})"
        many-before: "<<terminator>><<terminator>><<terminator>>(function f() { return 1; })"
    always: true
    source: <<place>>
