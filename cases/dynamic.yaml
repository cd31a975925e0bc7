spec: sec-createdynamicfunction
tables:
  constructors:
    function: Function
    generator: "(function* () {}).constructor"
    async: "(async function () {}).constructor"
    async-generator: "(async function* () {}).constructor"
  # Arguments as JavaScript; each list ends in a comma, since the body follows.
  parameters:
    none: ""
    empty: "'', "
    one: "'a', "
    two: "'a', 'b', "
    joined: "'a, b', 'c', "
    padded: "' a ', '\\tb\\n', "
    two-empty: "'', '', "
    trailing-comma: "'a,', "
    empty-last: "'a', '', "
    default: "'a', 'b = 1', "
    rest: "'...a', "
    rest-then-more: "'...a', 'b', "
    pattern-in-two: "'{ a', 'b }', "
    duplicates: "'a', 'a', "
    block-comment: "'/* c */ a /* d */', "
    comment-in-two: "'a /*', '*/, b', "
    line-comment: "'a // c', "
    line-comment-hides-next: "'a // c', 'b', "
    html-open-comment: "'a <!-- c', "
    html-close-comment-first: "'--> c', "
    html-close-comment: "'\\n--> c', "
    open-comment: "'/*', "
    open-template: "'a = `', "
    closes-list: "'a) { return function (b', "
    closes-function: "'a) {}, function (b', "
    opens-function: "'a = function (', "
    line-terminators: "'a\\r\\n', '\\u2028b', "
    non-ascii: "'\u6728', "
    yield: "'yield', "
    yield-default: "'a = yield', "
    await: "'await', "
    await-default: "'a = await 1', "
    eval: "'eval', "
    not-strings: "{ toString: function () { return 'a'; } }, undefined, "
    number: "1, "
  bodies:
    empty: "''"
    statement: "'return a'"
    padded: "'\\n  return 1;  \\n'"
    line-terminators: "'\\r1\\r\\n2\\u2028\\u2029'"
    line-comment: "'// c'"
    html-open-comment: "'<!-- c'"
    html-close-comment: "'--> c'"
    hashbang: "'#!c'"
    open-comment: "'/*'"
    closes-comment: "'*/) {'"
    closes-template: "'`) {'"
    closes-inner-function: "'}) {'"
    closes-early: "'}'"
    closes-and-reopens: "'}, function () {'"
    closes-and-opens-block: "'} {'"
    closes-parenthesis: "'}); (function () {'"
    strict: "'\"use strict\";'"
    strict-with: "'\"use strict\"; with (a) {}'"
    lexical: "'let a'"
    yield: "'yield 1'"
    await: "'await 1'"
    new-target: "'new.target'"
    super: "'super.a'"
    own-name: "'anonymous'"
    astral: "'\"\U0001F600\"'"
    lone-surrogate: "'\"\\uD800\"'"
    null-character: "'\"\\0\"'"
    undefined: undefined
    null-value: "null"
    symbol: Symbol()
cases:
  - id: dynamic
    expand: {constructor: constructors, parameters: parameters, body: bodies}
    source: "<<constructor>>(<<parameters>><<body>>)"
  - id: dynamic-parts-that-need-each-other
    description: Together they make a valid function, but each part must also parse alone.
    expand:
      constructor: constructors
      parts:
        comment: '"/*", "*/){"'
        template: '"a = `", "`) {"'
        inner-function: '"a = function (", "}) {"'
    always: true
    source: "<<constructor>>(<<parts>>)"
  - id: dynamic-call
    expand:
      constructor: constructors
      call:
        no-arguments: "<<constructor>>()"
        body-only: "<<constructor>>('return 1')"
        new: "new (<<constructor>>)('a', 'b', 'return a')"
        apply: "<<constructor>>.apply(null, ['a', 'return a'])"
        bound: "<<constructor>>.bind(null, 'a')('return a')"
        subclass: "new (class extends (<<constructor>>) {})('a', 'return a')"
        other-new-target: "Reflect.construct(<<constructor>>, ['a', ''], Object)"
        proxied: "new Proxy(<<constructor>>, {})('a', '')"
        strict-caller: "(function () { 'use strict'; return <<constructor>>('a', 'a', ''); })()"
        assigned: "var n = <<constructor>>(''); n"
        function-as-body: "<<constructor>>(function f(a) { /* c */ })"
    always: true
    source: <<call>>
