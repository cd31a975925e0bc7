description: Where a concise body ends.
spec: sec-arrow-function-definitions
tables:
  heads:
    bare: {text: "a =>", spec: sec-arrow-function-definitions}
    parenthesized: {text: "(a, b) =>", spec: sec-arrow-function-definitions}
    async-bare: {text: "async a =>", spec: sec-async-arrow-function-definitions}
    async-parenthesized: {text: "async () =>", spec: sec-async-arrow-function-definitions}
  last-tokens:
    identifier: a
    escaped-identifier: '\u0061'
    non-ascii-identifier: "\u6728"
    astral-identifier: "\U0001D49C"
    this: this
    null-literal: "null"
    boolean: "true"
    integer: "1"
    trailing-dot: "1."
    exponent: "1e+3"
    hexadecimal: "0xF"
    separator: "1_0"
    bigint: "1n"
    single-quoted: "'s'"
    double-quoted: '"s\""'
    continued-string: "'s\\\r\n'"
    regexp: "/[/]\\//"
    regexp-with-flags: "/a/gi"
    template: "`t`"
    template-tail: "`t${a}`"
    template-on-two-lines: "`t\r\n`"
    tagged-template: "a`t`"
    parenthesis: "(a)"
    two-parentheses: "((a, a) /* c */ )"
    object: "({})"
    object-operand: "a + {}"
    array: "[a]"
    call: "a(a)"
    index: "a[0]"
    property: "a.b"
    keyword-property: "a.if"
    optional-chain: "a?.b"
    new-without-arguments: "new a"
    increment: "a++"
    decrement: "a --"
    unary: "typeof a"
    binary: "a in a"
    division: "a / a / a"
    conditional: "a ? a : a"
    assignment: "a = (a)"
    function: "function () {}"
    class: "class {}"
    arrow: "b => b"
    arrow-with-block: "b => {}"
    import-call: "import(a)"
    block: "{ a }"
    empty-block: "{}"
  followers:
    end-of-input: "<<head>> <<body>>"
    space: "<<head>> <<body>>  "
    semicolon: "<<head>> <<body>> ;"
    block-comment: "<<head>> <<body>> /* after */"
    line-comment: "<<head>> <<body>> // after"
    new-statement: "<<head>> <<body>>\r\nvar after"
    parenthesis: "( <<head>> <<body>> /* after */ )"
    comma: "[<<head>><<body>>, 0][0]"
    bracket: "[<<head>> <<body>>\n][0]"
    brace: "({ p: <<head>> <<body>>}).p"
    colon: "true ? <<head>> <<body>> : 0"
    template: "((s, v) => v)`${<<head>> <<body>> }after`"
    field-end: "(class { static p = <<head>> <<body>>\n static q }).p"
    lazy: "(function () { return <<head>> <<body>> /* after */ })()"
cases:
  - id: arrow
    expand: {head: heads, body: last-tokens, follower: followers}
    source: <<follower>>
    spec: <<head.spec>>
  - id: arrow-at-end-of-input
    source: "a => a"
  - id: arrow-after-parenthesized-expression
    source: "(0), (a) => a"
  - id: arrow-returned-by-arrow
    source: "(a => b => (a, b))(0)"
  - id: arrow-with-parameter-named-async
    source: "async => async"
  - id: async-arrow-with-parameter-named-async
    source: "async async => async"
    spec: sec-async-arrow-function-definitions
  - id: async-arrow-without-spaces
    source: "async(a)=>await(a)"
    spec: sec-async-arrow-function-definitions
  - id: arrow-after-async-and-a-line-break
    source: "var async; async\na => a"
    spec: sec-async-arrow-function-definitions
  - id: arrow-ending-in-private-name
    source: "(class { static #p; static f = () => this.#p; }).f"
  - id: arrow-ending-in-new-target
    source: "(function () { return () => new.target; })()"
  - id: arrow-ending-in-super-property
    source: "({ m() { return () => super.m; } }).m()"
  - id: arrow-ending-before-in
    source: "var f; for (f = a => a; false;);"
    subject: f
    function: 0
