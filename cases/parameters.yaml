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

  - id: default-that-may-throw
    description: A compiler moves it into the body of an async function, and must still stop counting `length` there.
    expand:
      form:
        async: "(async function (a, b = unknown, c) {})"
        async-arrow: "(async (a, b = unknown, c) => {})"
        async-generator: "(async function* (a, b = unknown, c) {})"
    source: <<form>>

  - id: parameter-bound
    sample: 6
    about: parameters
    spec: sec-runtime-semantics-iteratorbindinginitialization
    expand:
      form:
        function: "(function (<<head>>) { look(a, b); })(<<head.given>>)"
        arrow: "((<<head>>) => look(a, b))(<<head.given>>)"
        generator: "(function* (<<head>>) { look(a, b); })(<<head.given>>).next()"
        async-arrow: "(async (<<head>>) => look(a, b))(<<head.given>>).catch(() => {})"
        constructor: "new (class { constructor(<<head>>) { look(a, b); } })(<<head.given>>)"
      head:
        missing: {text: "a, b", given: "1"}
        default-for-undefined: {text: "a = see('default', 1), b = see('default', a + 1)", given: "undefined"}
        no-default-for-null: {text: "a = see('default', 1), b = see('default', 2)", given: "null, 0"}
        default-assigns-an-earlier-one: {text: "a, b = a = 2", given: "1"}
        default-changes-arguments: {text: "a = arguments[1] = 'new', b", given: "undefined, 2"}
        empty-rest: {text: "a, c, ...b", given: "1"}
        rest: {text: "a, ...b", given: "1, undefined, 3"}
        rest-pattern: {text: "...[a, b = 'default']", given: "1"}
        rest-object-pattern: {text: "...{ length: a, 1: b }", given: "1, 2"}
        empty-array: {text: "[], a, b", given: "steps(1)"}
        elisions: {text: "[, a, , ], b", given: "steps(4)"}
        closed: {text: "[a], b = see('default', 0)", given: "steps(2)"}
        exhausted: {text: "[a, b = 'default', c]", given: "steps(1)"}
        inner-rest: {text: "[a, ...b]", given: "steps(3)"}
        inner-rest-when-exhausted: {text: "[a, ...b]", given: "steps(0)"}
        nested-arrays: {text: "[[a], [b] = steps(2)]", given: "[steps(2)]"}
        closed-by-an-error: {text: "[{ a, b }]", given: "steps(2, null)"}
        closed-by-a-default: {text: "[a = null.p, b]", given: "steps(2, undefined)"}
        next-throws: {text: "[a, b]", given: "{ __proto__: steps(1), next() { throw new RangeError(); } }"}
        value-throws: {text: "[a, b]", given: "{ __proto__: steps(1), next: () => ({ get value() { throw new RangeError(); } }) }"}
        return-gives-a-primitive: {text: "[a], b", given: "{ __proto__: steps(2), return: () => 1 }"}
        not-iterable: {text: "[a, b]", given: "{ 0: 1, length: 1 }"}
        string: {text: "[a], { length: b }", given: "'xy', 'xy'"}
        empty-object-of-null: {text: "{}, a, b", given: "null"}
        pattern-default: {text: "{ a } = { a: 1 }, [b] = [2]", given: ""}
        pattern-default-and-null: {text: "{ a } = { a: 1 }, b", given: "null"}
        getters-in-order: {text: "{ q: a = see('default', 1), [see('key', 'p')]: b }", given: "{ get p() { return see('read', 'p'); }, get q() { see('read', 'q'); } }"}
        nested-objects: {text: "{ p: { a } = { a: 1 }, q: [b] }", given: "{ q: [2] }"}
        object-rest-after-a-pattern: {text: "{ p: [a], ['q']: {}, ...b }", given: "{ p: [1], q: 2, r: 3 }"}
        object-rest: {text: "{ p: a, ['q']: c, 0: d, ...b }", given: "{ __proto__: { inherited: 1 }, 0: 0, p: 1, q: 2, get r() { return see('read', 'r'); } }"}
      trace: sloppy-trace
    source: >-
      <<trace>> function steps(n, ...value) { return { [Symbol.iterator]() { return this; }, return: () => see('closed', {}),
      next: () => ({ done: see('step', n--) < 1, value: value.length ? value[0] : n }) }; }
      function look(a, b) { see('a', a); see('b', Object(b) === b ? Object.keys(b).join() + ' of ' + b.length : b); } <<form>>; <<trace.end>>
  - id: setter-parameter
    about: parameters
    spec: sec-runtime-semantics-methoddefinitionevaluation
    expand:
      head: {simple: a, default: "a = 'default'", pattern: "[a] = ['pattern']"}
      trace: sloppy-trace
    source: >-
      <<trace>> see('result', ({ set m(<<head>>) { see('a', a); see('count', arguments.length); return 1; } }).m = undefined); <<trace.end>>
  - id: returned
    about: value
    spec: sec-return-statement-runtime-semantics-evaluation
    expand:
      form: {function: "(function () { <<body>> })()", arrow: "(() => { <<body>> })()", getter: "({ get m() { <<body>> } }).m", generator: "(function* () { <<body>> })().next().value"}
      body:
        line-break: "return\n1;"
        comma: "return 1, 2;"
        before-finally: "var v = 1; try { return v; } finally { v = 2; }"
        replaced-in-finally: "try { return 1; } finally { return 2; }"
        cancelled-in-finally: "out: try { return 1; } finally { break out; }"
        kept-past-an-inner-return: "try { return 1; } finally { out: try { return 2; } finally { break out; } }"
        from-catch: "try { throw 1; } catch (e) { return e; } finally { see('finally', 'ran'); }"
        from-loops: "for (var a of closing('outer')) for (var k in { p: 0 }) switch (k) { default: for (var b of closing('inner')) return k; }"
        closed-before-finally: "try { for (var a of closing('inner')) try { return 1; } finally { see('finally', 'inner'); } } finally { see('finally', 'outer'); }"
        call-in-try: "try { return (() => null.p)(); } catch (e) { return e.name; }"
      trace: [sloppy-trace, strict-trace]
    source: >-
      <<trace>> var closing = name => ({ [Symbol.iterator]: () => ({ next: () => ({}), return: () => (see('closed', name), {}) }) });
      see('result', <<form>>); <<trace.end>>
