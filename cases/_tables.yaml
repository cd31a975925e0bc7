# Tables that every case file can expand over, yours too. docs/cases.md explains `expand`.
version: 1
tables:
  # Each form is an expression whose value is the function under test.
  anonymous-forms:
    function: "function (a, b) { return a; }"
    generator: "function* (a) { yield a; }"
    async-function: "async function (a) { await a; }"
    async-generator: "async function* (a) { yield await a; }"
    arrow: "a => a"
    arrow-with-block: "(a, b) => { return a; }"
    arrow-with-parentheses: "() => (0)"
    async-arrow: "async a => await a"
    async-arrow-with-block: "async (a, b) => {}"
    class: "class {}"
    class-with-constructor: "class { constructor(a) {} m() {} }"
    derived-class: "class extends Object {}"

  named-forms:
    named-function: "function g(a, b) { return a; }"
    named-generator: "function* g(a) { yield a; }"
    named-async-function: "async function g(a) { await a; }"
    named-async-generator: "async function* g(a) { yield await a; }"
    named-class: "class G { m() {} }"

  inner-forms:
    function-declaration: "(function () { function g(a) { return a; } return g; })()"
    generator-declaration: "(function () { function* g(a) {} return g; })()"
    async-declaration: "(function () { async function g(a) {} return g; })()"
    async-generator-declaration: "(function () { async function* g(a) {} return g; })()"
    class-declaration: "(function () { class G { constructor(a) {} } return G; })()"
    method: "({ m(a) { return a; } }).m"
    generator-method: "({ *m(a) {} }).m"
    async-method: "({ async m(a) {} }).m"
    async-generator-method: "({ async *m(a) {} }).m"
    computed-method: "({ ['m'](a) {} }).m"
    getter: "Object.getOwnPropertyDescriptor({ get m() { return 1; } }, 'm').get"
    setter: "Object.getOwnPropertyDescriptor({ set m(a) {} }, 'm').set"
    class-method: "(class { m(a) {} }).prototype.m"
    class-getter: "Object.getOwnPropertyDescriptor((class { get m() {} }).prototype, 'm').get"
    static-method: "(class { static m(a) {} }).m"
    static-async-generator: "(class { static async *m(a) {} }).m"
    static-setter: "Object.getOwnPropertyDescriptor(class { static set m(a) {} }, 'm').set"
    private-method: "new (class { #m(a) {} read() { return this.#m; } })().read()"
    static-private-method: "(class { static async #m(a) {} static read() { return this.#m; } }).read()"
    field-arrow: "new (class { m = a => a; })().m"
    dynamic-function: "Function('a', 'return a')"

  # Each context holds <<form>>, and leaves its value as the completion value or as `subject`.
  script-contexts:
    parentheses: "(<<form>>)"
    last-in-input: "0, <<form>>"
    var: {text: "var f = <<form>>;", subject: f}
    var-last-in-input: {text: "var f = <<form>>", subject: f}
    let: {text: "let f = <<form>>, other = 1;", subject: f}
    array: "[0, <<form>>, 2][1]"
    property: "({ p: <<form>>, q: 0 }).p"
    argument: "(function (v) { return v; })(<<form>>, 0)"
    conditional: "true ? <<form>> : 0"
    block: "{ 0, <<form>> }"
    try: "try { throw 0, <<form>>; } catch (e) { e }"
    default-parameter: "(function (p = <<form>>) { return p; })()"
    arrow-default-parameter: "((p = <<form>>) => p)()"
    object-default: {text: "var { p = <<form>> } = {};", subject: p}
    array-default: {text: "var [p = <<form>>] = [];", subject: p}
    assignment-default: {text: "var p; ({ p = <<form>> } = {});", subject: p}
    field: "new (class { p = <<form>>; })().p"
    field-without-semicolon: "new (class { p = <<form>>\n q = 0 })().p"
    static-field: "(class { static p = <<form>> }).p"
    private-field: "new (class { #p = <<form>>; read() { return this.#p; } })().read()"
    static-block: "(class { static { this.p = <<form>>; } }).p"
    computed-key: {text: "var p; ({ [(p = <<form>>, 'k')]: 0 });", subject: p}
    class-computed-key: {text: "var p; (class { [(p = <<form>>, 'k')]() {} });", subject: p}
    heritage: {text: "var p; (class extends (p = <<form>>, Object) {});", subject: p}
    template-substitution: "((strings, v) => v)`a${<<form>>}b`"
    lazy-function: {text: "function outer() { return 0, <<form>>; }", subject: outer()}
    lazy-twice: {text: "function outer() { function inner() { return 0, <<form>>; } return inner(); }", subject: outer()}
    lazy-second-call: {text: "function outer() { return 0, <<form>>; } outer();", subject: outer()}
    lazy-arrow: "(() => () => <<form>>)()()"
    lazy-method: "({ m() { return 0, <<form>>; } }).m()"
    getter-body: "({ get p() { return 0, <<form>>; } }).p"
    constructor-body: "new (class { constructor() { this.p = <<form>>; } })().p"
    direct-eval: 'eval("0, " + <<form|quoted>>)'
    direct-eval-in-function: '(function () { return eval("(" + <<form|quoted>> + ")"); })()'
    indirect-eval: '(0, eval)("0, " + <<form|quoted>>)'
    beside-eval: '(function () { var f = <<form>>; eval("0"); return f; })()'
    dynamic-body: 'Function("return 0, " + <<form|quoted>>)()'
    dynamic-parameter: 'Function("p = " + <<form|quoted>>, "return p")()'

  module-contexts:
    default-export: {text: "export default (<<form>>);", goal: module, subject: default}
    named-export: {text: "export const f = <<form>>;", goal: module, subject: f}

  strictness:
    sloppy: ""
    strict: '"use strict"; '

  # `<<trace>> STATEMENTS <<trace.end>>` runs them in a function. Its value is what they gave to `see`.
  sloppy-trace:
    sloppy: &trace
      text: "<<trace.log>> try { (function () {"
      log: >-
        var log = ''; function see(label, v) { log += label + '=' + (Object(v) === v ? typeof v : v) + ';'; return v; }
      end: "})('outer'); } catch (e) { see('threw', e.name); } log"
  strict-trace:
    strict: {<<: *trace, text: "<<trace.log>> try { (function () { 'use strict';"}
  # Its value is a promise. A clock ticks once in each round of jobs, and stops after eight quiet rounds.
  timed-trace:
    timed:
      text: "<<trace.log>> try { (function () {"
      log: >-
        var log = '', tick = 0, quiet = 0, clock = new Promise(function wait(end) { Promise.resolve().then(function () {
        tick++; if (quiet++ < 8) wait(end); else end(log); }); }); function see(label, v) { quiet = 0;
        log += label + '=' + (Object(v) === v ? typeof v : v) + ';tick of ' + label + '=' + tick + ';'; return v; }
      end: "})('outer'); } catch (e) { see('threw', e.name); } clock"

  # Each runs the statements <<body>> at once, in a function of its own.
  running-forms:
    function: "(function () { <<body>> })();"
    arrow: "(() => { <<body>> })();"
    generator: "(function* () { <<body>> })().next();"
    async-function: "(async function () { try { <<body>> } catch (e) { see('threw', e.name); } })();"
    constructor: "new (class { constructor() { <<body>> } })();"
    static-block: "(class { static { <<body>> } });"
    eval: "eval(<<body|quoted>>);"

  white-space:
    tab: "\t"
    vertical-tab: "\v"
    form-feed: "\f"
    spaces: "  "
    no-break-space: "\u00A0"
    byte-order-mark: "\uFEFF"
    u1680: "\u1680"
    u2000: "\u2000"
    u2001: "\u2001"
    u2002: "\u2002"
    u2003: "\u2003"
    u2004: "\u2004"
    u2005: "\u2005"
    u2006: "\u2006"
    u2007: "\u2007"
    u2008: "\u2008"
    u2009: "\u2009"
    u200a: "\u200A"
    u202f: "\u202F"
    u205f: "\u205F"
    u3000: "\u3000"

  line-terminators:
    lf: "\n"
    cr: "\r"
    crlf: "\r\n"
    line-separator: "\u2028"
    paragraph-separator: "\u2029"

  comments:
    block-comment: "/* c */"
    empty-comment: "/**/"
    multi-line-comment: "/* c\r\n c */"
    misleading-comment: "/* ) => { } function ( ' */"
    line-comment: "// c\n"
    line-comment-cr: "// c }\r"
    line-comment-separator: "// c\u2028"
    html-open-comment: "<!-- c\n"
    html-close-comment: "\n--> c\n"
    non-ascii-comment: "/* \u00E9\u6728 */"
    astral-comment: "/* \U0001F600 */"
    lone-surrogate-comment: "/* \uD800 */"

  # Text whose length differs in bytes, code units and code points.
  wide-text:
    latin-1: "\u00E9\u00FF"
    cjk: "\u6728\u6797"
    astral: "\U0001F600\U0001D11E"
    combining: "e\u0301\u200D"
    lone-lead: "\uD800"
    lone-trail: "\uDFFF"
    reversed-pair: "\uDC00\uD800"
    noncharacter: "\uFFFE\uFFFF"
    control: "\0\x7F\x85"

  # JavaScript strings that are trouble as a function's name.
  awkward-names:
    empty: "''"
    space: "'a b'"
    keyword: "'function'"
    get: "'get'"
    get-prefix: "'get a'"
    bound-prefix: "'bound '"
    digit: "'1a'"
    number: "'42'"
    hyphen: "'a-b'"
    dot: "'a.b'"
    parenthesis: "'a('"
    brace: "'() {} //'"
    bracket: "'[a'"
    quote: "'\"'"
    comment: "'/*'"
    private: "'#a'"
    star: "'*a'"
    backslash: "'a\\\\'"
    line-feed: "'a\\nb'"
    null-character: "'a\\0b'"
    non-ascii: "'\u00E9\u6728'"
    astral: "'\U0001F600'"
    lone-surrogate: "'\\uD800'"
