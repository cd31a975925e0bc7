description: >-
  Parts that work alone, in twos and threes and in each position of a list: many faults show only on the
  second or last of something, or where one construct stands inside another.
sample: 3
tables:
  # Each holds <<inner>> or <<jump>> in a construct that a jump must leave in good order.
  outer-constructs:
    for-of: "for (var a of closing('outer')) { <<inner>> }"
    for-in: "for (var a in { p: 0 }) { <<inner>> }"
    finally: "try { <<inner>> } finally { see('finally', 'outer'); }"
    catch: "try { <<inner>> } catch (e) { see('caught', e.name); }"
    in-finally: "try { null.p; } finally { <<inner>> }"
    switch: "switch (0) { default: let a = 'case'; kept = () => a; <<inner>> }"
  inner-constructs:
    for-of: "for (let b of closing('inner')) { kept = () => b; <<jump>> }"
    for-in: "for (var b in { p: 0 }) { <<jump>> }"
    finally: "try { <<jump>> } finally { see('finally', 'inner'); }"
    in-catch: "try { null.p; } catch (b) { kept = () => b.name; <<jump>> }"
    in-finally: "try { return 'replaced'; } finally { <<jump>> }"
    switch: "switch (0) { default: <<jump>> }"
    block: "{ let b = i, c = 1; kept = () => b + c; <<jump>> }"
  nests:
    labelled: >-
      var kept = () => 0; function closing(name) { var n = 0; return { [Symbol.iterator]: () => ({ next: () => ({ done: n++ > 0,
      value: name }), return: () => (see('closed', name), {}) }) }; } var f = <<kind>> () { out: for (var i = 0; i < 2; i++) {
      <<outer>> see('round', 'ended'); } see('kept', kept()); return 'end'; };

  # The parameters `a`, `b` and `c`, with an argument for each of the first two.
  first-parameters:
    plain: {text: a, given: "1"}
    default: {text: "a = 'default'", given: undefined}
    array: {text: "[a]", given: "[1]"}
    object: {text: "{ p: a = 'inner' } = {}", given: undefined}
  second-parameters:
    plain: {text: b, given: "2"}
    default: {text: "b = a", given: undefined}
    closure: {text: "b = (() => a)()", given: undefined}
    array: {text: "[, b]", given: "[0, 2]"}
    object: {text: "{ b }", given: "{ b: 2 }"}
  last-parameters:
    plain: c
    default: "c = b"
    array: "[c] = 'd'"
    rest: "...c"
    rest-array: "...[c]"
    rest-object: "...{ length: c }"
  # Each makes a function with the parameters <<head>> and the statements <<body>>.
  functions:
    function: "function (<<head>>) { <<body>> }"
    arrow: "(<<head>>) => { <<body>> }"
    generator-method: "({ *m(<<head>>) { <<body>> } }).m"
    async-function: "async function (<<head>>) { <<body>> }"
    async-arrow: "async (<<head>>) => { <<body>> }"

  steps:
    await: "see('awaited', await 1);"
    rejection: "try { await Promise.reject(new EvalError()); } catch (e) { see('caught', e.name); }"
    error: "try { null.p; } catch (e) { see('awaited', await e.name); }"
    inner-function: "see('awaited', await (async () => await 2)());"
    for-await: "for await (var v of (async function* () { yield 3; yield 4; })()) { see('element', v); break; }"
  yielding-steps:
    yield: "try { see('received', yield 1); } catch (e) { see('caught', e.name); }"
    finally: "out: try { yield 2; } finally { break out; }"
    delegate: "see('result', yield* (function* () { try { yield 3; } catch (e) { return e.name; } })());"

  members:
    method: {text: "<<key>>() { return 'method'; }"}
    getter: {text: "get <<key>>() { return 'getter'; }"}
    field: {text: "<<key>> = 'field';"}
  class-shapes:
    base: "(class { <<elements>> })"
    derived: "(class extends Object { <<elements>> })"
    declaration: "(() => { class K extends null { m() {} <<elements>> } })"
    after-an-inner-class: "(class { static m() { (class extends Object { #a; constructor() { super(); } }); } <<elements>> })"
    in-a-derived-constructor: "(class extends Object { #a; constructor() { (class { <<elements>> }); } })"
    in-a-key: "(class { #a; constructor() {} [class { <<elements>> }]() {} })"
    in-a-heritage: "(class extends (class { <<elements>> }) { #a; constructor() {} })"

cases:
  - id: jump-through-two
    about: value
    spec: sec-return-statement-runtime-semantics-evaluation
    expand:
      kind: {function: function}
      outer: outer-constructs
      inner: inner-constructs
      jump: {return: "return see('value', 1);", bare-return: "return;", throw: "throw new RangeError();", break: "break out;", continue: "continue out;"}
      nest: nests
      trace: [sloppy-trace, strict-trace]
    source: "<<trace>> <<nest>> see('result', f()); <<trace.end>>"
  - id: generator-leaves-two
    about: generator
    expand:
      kind: {generator: "function*"}
      outer: outer-constructs
      inner: inner-constructs
      jump: {yield: "yield 1;", return: "return yield 1;", delegate: "yield* closing('delegate');"}
      how: &methods {next: next, throw: throw, return: return}
      nest: nests
      trace: sloppy-trace
    source: >-
      <<trace>> <<nest>> var g = f(); g.next(); var result = g.<<how>>(new RangeError()); see('value', result.value);
      see('done', result.done); see('kept', kept()); see('done afterwards', g.next().done); <<trace.end>>
  - id: async-generator-leaves-two
    about: async-generator
    expand:
      kind: {async-generator: "async function*"}
      outer: outer-constructs
      inner:
        for-of: "for (var b of closing('inner')) { <<jump>> }"
        for-await: "for await (var b of closing('inner')) { <<jump>> }"
        finally: "try { <<jump>> } finally { see('finally', await 'inner'); }"
      jump: {yield: "yield 1;", return: "return yield 1;"}
      how: *methods
      nest: nests
      trace: timed-trace
    source: >-
      <<trace>> <<nest>> var g = f(); g.next().then(() => g.<<how>>(new RangeError())).then(result => { see('value', result.value);
      see('done', result.done); }, e => { see('rejected', e.name); }); <<trace.end>>
  - id: await-after-await
    about: await
    expand:
      form: {function: "(async function () { <<first>> <<second>> return await 'end'; })()", generator: "(async function* () { <<first>> <<second>> yield 'end'; })().next()"}
      first: steps
      second: steps
      trace: timed-trace
    source: "<<trace>> <<form>>.then(v => { see('fulfilled', v); }, e => { see('rejected', e); }); <<trace.end>>"
  - id: yield-after-yield
    about: generator
    expand:
      kind: {generator: "function*", async-generator: "async function*"}
      first: yielding-steps
      second: yielding-steps
      how: *methods
      then: *methods
      trace: timed-trace
    source: >-
      <<trace>> var g = (<<kind>> () { <<first>> <<second>> yield 'last'; })(); (async function () { for (var how of ['next', '<<how>>', '<<then>>', 'next'])
      try { var result = await g[how](new RangeError()); see('value', result.value); see('done', result.done); } catch (e) { see('error', e.name); } })(); <<trace.end>>

  - id: three-parameters
    about: parameters
    expand:
      form: functions
      first: first-parameters
      second: second-parameters
      last: last-parameters
      more: {missing: "", given: ", '3', '4'"}
      head: {list: "<<first>>, <<second>>, <<last>>"}
      body: {seen: "see('a', a); see('b', b); see('c', String(c));"}
      trace: sloppy-trace
    source: >-
      <<trace>> var f = <<form>>, result = f(<<first.given>>, <<second.given>><<more>>); if (result && result.next) result.next(); <<trace.end>>
  - id: length-of-three-parameters
    spec: sec-static-semantics-expectedargumentcount
    expand:
      form: {function: "function (<<head>>) {}", async-arrow: "async (<<head>>) => {}", class: "class extends Object { constructor(<<head>>) {} }"}
      first: first-parameters
      second: second-parameters
      last: last-parameters
      head: {list: "<<first>>, <<second>>, <<last>>"}
    source: "(<<form>>)"
  - id: parameter-repeated
    spec: sec-parameter-lists-static-semantics-early-errors
    expand:
      form: functions
      head:
        first-and-second: "a, a, b"
        first-and-last: "a, b, a"
        second-and-last: "b, a, a"
        in-the-middle: "b, a, a, c"
        far-apart: "a, b, c, d, a"
        around-a-default: "a, b = 0, a"
        after-a-default: "b = 0, a, a"
        around-a-pattern: "a, [b], a"
        in-two-patterns: "[b, a], { p: a }"
        in-one-pattern: "[a, b, a]"
        nested-and-rest: "{ p: [a] }, b, ...a"
        rest-pattern: "a, b, ...[c, a]"
        only-in-an-inner-function: "a, b = function (a) {}"
      body: {empty: "", directive: "'use strict';"}
      strictness: strictness
    source: "<<strictness>>(<<form>>)"
  - id: parameter-and-declaration
    spec: sec-function-definitions-static-semantics-early-errors
    expand:
      form: functions
      head: {first: "a, b, c", middle: "b, a, c", last: "b, c, a", default: "b, a = 0", beside-a-default: "a, b = 0", rest: "b, ...a"}
      body: {let: "let x, a;", const: "var x; const a = 0;", class: "class a {}", pattern: "let { p: [a] } = x;", function: "function* a() {}", in-a-block: "{ let a; }", loop: "for (let a;;);"}
    source: "(<<form>>)"
  - id: name-before-use-strict
    spec: sec-identifiers-static-semantics-early-errors
    expand:
      word: {eval: eval, arguments: arguments, implements: implements, interface: interface, let: let, package: package, private: private, protected: protected, public: public, static: static, yield: yield}
      head: {own-name: "function <<word>>()", generator-name: "function* <<word>>()", first: "function (<<word>>, a, b)", middle: "function f(a, <<word>>, b)", last: "async function (a, b, <<word>>)", arrow: "<<word>> =>"}
    source: "(<<head>> { 'other'; 'use strict'; })"
  - id: default-is-read-ahead
    description: A parser reads past a default before it knows that it is in a parameter list or a pattern.
    spec: sec-arrow-function-definitions
    expand:
      form:
        arrow: "(a = <<value>>) => a"
        async-arrow: "async (x, [a = <<value>>]) => a"
        function: "function ({ a = <<value>> } = {}, b = <<value>>) {}"
        no-arrow: "() => (a = <<value>>, [b = <<value>>] = a)"
      value:
        two-substitutions: "`${1})${2}`"
        nested-template: "`${`${'}'}`}${{ p: `)` }}`"
        tagged-template: "x`${1}` / 2"
        regexp: "/[)'`]/"
        regexp-after-an-operator: "x + /[)]/ + typeof /[(]/"
        regexp-in-a-substitution: "`${/[}]/}`"
        regexp-after-return: "function () { return /[)}]/; }"
        regexp-that-starts-with-equals: "/=[)]/"
        division-after-a-name: "x / (1) / (2)"
        division-after-closers: "(x) / (x[0] / (1 / 2))"
        division-after-literals: "1 / ('a' / (null / (true / (this / 2))))"
        division-after-increment: "x++ / (x-- / 2)"
        division-after-words: "of / (x.in / 2)"
        strings: "'(' + \"[\\\"\""
        comments: "/* ) */ 1 // ]\n"
        brackets: "[{ p: [(x)] }, ...x]"
        arrows: "(y = (z = 0) => z) => y"
        class: "class { #p = 1; m() { return this.#p / (2 / 1); } }"
        loop: "() => { for (;;) {} }"
        conditional: "x ? (y) : z => z"
    source: "(<<form>>)"

  - id: argument-at-an-index
    about: arguments
    expand:
      index: {first: "0", middle: "1", last: "2", surplus: "3"}
      given: {fewer: "1, 2", as-many: "1, 2, 3", more: "1, 2, 3, 4"}
      act:
        assigned: "arguments[<<index>>] = 'new';"
        defined: "Object.defineProperty(arguments, <<index>>, { value: 'new' });"
        made-read-only: "Object.defineProperty(arguments, <<index>>, { writable: false });"
        made-an-accessor: "Object.defineProperty(arguments, <<index>>, { get: () => 'getter' });"
        deleted: "delete arguments[<<index>>];"
        deleted-and-assigned: "delete arguments[<<index>>]; arguments[<<index>>] = 'new';"
        array-method: "[].splice.call(arguments, <<index>>, 1);"
      trace: [sloppy-trace, strict-trace]
    source: >-
      <<trace>> (function (a, b, c) { <<act>> see('parameters', [a, b, c].join()); see('elements', [].join.call(arguments));
      a = 'a'; b = 'b'; c = 'c'; see('elements afterwards', [...arguments].join()); see('surplus', arguments[3]);
      (function () { see('applied', [].join.call(arguments)); }).apply(null, arguments); })(<<given>>); <<trace.end>>
  - id: three-arguments
    about: invocation
    spec: sec-runtime-semantics-argumentlistevaluation
    expand:
      way:
        call: "f(<<list>>)"
        method: "({ f }).f?.(<<list>>)"
        new: "new f(<<list>>)"
        super: "new (class extends f { p = see('field', 'set'); constructor() { super(<<list>>); } })()"
        bound: "f.bind(null, <<list>>).bind(null, 'second')(<<list>>)"
        new-bound: "new (f.bind(null, <<list>>).bind(null, 'second'))(<<list>>)"
      first: &arguments {plain: "n++", spread: "...[n++, n++]", empty: "...[]"}
      second: *arguments
      third: *arguments
      list: {list: "<<first>>, <<second>>, <<third>>"}
      trace: sloppy-trace
    source: "<<trace>> var n = 0; function f() { see('arguments', [...arguments].join()); see('new.target', new.target === f); } <<way>>; <<trace.end>>"
  - id: bound-length-and-name
    about: bound
    description: As values, since an engine whose text of a bound function is wrong fails the cases on its text whatever these are.
    expand:
      key: {length: length, name: name}
      value:
        zero: "0"
        two: "2"
        fraction: "2.7"
        negative: "-1"
        not-a-number: NaN
        infinity: Infinity
        negative-infinity: "-Infinity"
        past-32-bits: "4294967298"
        string: "'3'"
        empty-string: "''"
        bound-prefix: "'bound g'"
        symbol: "Symbol('s')"
        null-value: "null"
        undefined: undefined
      binding: {nothing: "bind()", one: "bind(null, 1)", three: "bind(null, 1, 2, 3)", twice: "bind(null, 1).bind(null, 2)"}
    source: "Object.defineProperty(function f(a, b) {}, '<<key>>', { value: <<value>> }).<<binding>>.<<key>>"
  - id: instance-in-a-chain
    about: instanceof
    spec: sec-ordinaryhasinstance
    expand:
      near: &links
        object: {text: "Object.create(", end: ")"}
        proxy: {text: "new Proxy(Object.create(", end: "), {})"}
        trap: {text: "(parent => new Proxy({}, { getPrototypeOf: () => see('trap', parent) }))(", end: ")"}
        throwing-trap: {text: "new Proxy(Object.create(", end: "), { getPrototypeOf() { throw new RangeError(); } })"}
      far: *links
      root: {the-prototype: F.prototype, another: Object.prototype, nothing: "null"}
      trace: sloppy-trace
    source: "<<trace>> function F() {} see('answer', <<near>><<far>><<root>><<far.end>><<near.end>> instanceof F); <<trace.end>>"

  - id: class-error-in-a-place
    spec: sec-class-definitions-static-semantics-early-errors
    expand:
      shape: class-shapes
      elements:
        one-constructor: "constructor() {} static constructor() {}"
        two-constructors: "constructor() {} constructor() {}"
        two-constructors-apart: "constructor() {} f; static m() {} 'constructor'() {}"
        super-call: "constructor() { () => super(); }"
        super-call-after-the-constructor: "constructor() {} m() { super(); }"
        super-call-in-a-field: "constructor() {} f = () => super();"
        private-name: "#a;"
        private-method: "static #a() {}"
        private-accessors-apart: "get #a() {} #b; set #a(v) {}"
        private-name-twice-apart: "#b; #a; #c; #a;"
        private-name-used: "m() { this.#a; }"
        private-name-used-early: "m() { () => #b in this; } #b;"
        arguments-in-a-later-field: "f = function () { arguments; }; g = arguments;"
        arguments-after-a-field: "f = 0; m() { arguments; }"
        static-prototype-later: "prototype() {} static get prototype() {}"
    source: <<shape>>
  - id: two-members
    about: class-definition
    expand:
      first: {method: "() { return 'first'; }", field: " = 'first';", function: " = function () {};"}
      second: {method: "() { return 'second'; }", field: " = 'second';", class: " = class {};"}
      keys:
        words: {text: a, other: b, read: o.a, again: o.b}
        computed: {text: "['a']", other: "['b']", read: o.a, again: o.b}
        same-computed: {text: "['a']", other: "['a']", read: o.a, again: o.b}
        private: {text: "#a", other: "#b", read: "#a in o && o.#a", again: "#b in o && o.#b"}
        private-and-computed: {text: "#a", other: "['b']", read: "#a in o && o.#a", again: o.b}
      placement: &placements {instance: "", static: static}
      other: *placements
      heritage: {base: "", derived: "extends Object"}
      trace: sloppy-trace
    source: >-
      <<trace>> function look(label, v) { see(label, typeof v === 'function' ? 'named ' + v.name : v); } class K <<heritage>> {
      <<placement>> <<keys>><<first>> <<other>> <<keys.other>><<second>> static { for (var o of [K, new K(), new K()]) {
      look('first member', <<keys.read>>); look('second member', <<keys.again>>); } } } <<trace.end>>
  - id: private-name-in-two-classes
    about: private
    expand:
      key: {private: "#p"}
      outer: members
      inner: {none: "", field: "<<placement>> #p = 'inner';", method: "<<placement>> #p() {}", setter: "<<placement>> set #p(v) {}"}
      placement: *placements
      place:
        method: "static m(o) { return o.#p; }"
        arrow-in-a-field: "static m = o => (() => o.#p)();"
        eval: "static m(o) { return eval('(() => eval(\"o.#p\"))()'); }"
        assigned: "static m(o) { return (() => (o.#p = 'new', #p in o))(); }"
        third-class: "static m(o) { return (class { #q; static v = o.#p; }).v; }"
      trace: sloppy-trace
    source: >-
      <<trace>> class Outer { <<placement>> <<outer>> static make() { return class { <<place>> <<inner>> }; } } var Inner = Outer.make();
      for (var o of [Outer, new Outer(), Inner, new Inner()]) try { see('read', Inner.m(o)); } catch (e) { see('read', e.name); } <<trace.end>>

  - id: captured-through-two
    about: closure
    spec: sec-getidentifierreference
    expand:
      outer: &levels
        function: {text: "(function (p) { var v = 'middle'; return ", end: "; })('middle')"}
        arrow: {text: "(() => ", end: ")()"}
        default: {text: "((q = ", end: ") => q)()"}
        field: {text: "new (class { f = ", end: "; })().f"}
        beside-eval: {text: "(function () { eval('var w'); return ", end: "; })()"}
      inner: *levels
      use:
        parameter-and-variable: "[a, b, x, y, a = 'new', y = 'new'].join()"
        let-and-const: "[l += '+', c, typeof l].join()"
        const-assigned: "c = 0"
        too-early: "later"
        typeof-too-early: "typeof later"
        assigned-too-early: "later = 0"
        incremented-too-early: "later++"
        own-name: "(g = 0, typeof g)"
        called: "h()"
        eval: "eval('[a, y, l, c, typeof g].join()')"
      trace: [sloppy-trace, strict-trace]
    source: >-
      <<trace>> (function g(a, b) { var x = 'x', y = 'y'; let l = 'l'; const c = 'c'; function h() { 'use strict'; return typeof this; }
      see('inside', <<outer>><<inner>>(<<use>>)<<inner.end>><<outer.end>>); see('outside', [a, b, x, y, l].join()); let later; })('a', 'b'); <<trace.end>>
  - id: assigned-through-a-scope
    about: scope
    spec: sec-putvalue
    expand:
      binding:
        own-name: "(function x() { <<scope>> see('afterwards', x); })();"
        generator-name: "(function* x() { <<scope>> see('afterwards', x); })().next();"
        parameter: "(function (a, x) { <<scope>> see('afterwards', x); see('element', arguments[1]); })(0, 1);"
        parameter-beside-a-default: "(function (a = 0, x = 1) { <<scope>> see('afterwards', x); })();"
        var: "(function () { var x = 1; <<scope>> see('afterwards', x); })();"
        let: "(function () { let x = 1; <<scope>> see('afterwards', x); })();"
        const: "(function () { const x = 1; <<scope>> see('afterwards', x); })();"
        later-let: "(function () { <<scope>> let x; })();"
        class: "(function () { class x {} <<scope>> see('afterwards', x); })();"
        eval-var: "(function () { eval('var x = 1'); <<scope>> see('afterwards', x); })();"
      scope:
        same: "<<use>>"
        with: "with ({}) { <<use>> }"
        with-that-has-it: "with ({ x: 5 }) { <<use>> }"
        closure: "(() => { <<use>> })();"
        closure-in-with: "with ({}) (function () { <<use>> })();"
        with-in-a-closure: "(function () { with ({}) { <<use>> } })();"
        strict-closure: "(function () { 'use strict'; <<use>> })();"
        beside-eval: "(function () { eval('var y'); <<use>> })();"
        eval: "eval(<<use|quoted>>);"
      use:
        read: "see('read', x); see('type', typeof x);"
        assign: "see('value', x = 2);"
        logical: "see('value', x &&= 2);"
        increment: "x++;"
        pattern: "[x] = [2];"
        loop: "for (x of [2]);"
      trace: sloppy-trace
    source: "<<trace>> var x = 'outer'; <<binding>> see('outside', x); <<trace.end>>"
  - id: callee-and-arguments
    about: invocation
    expand:
      callee:
        name: m
        member: this.m
        computed: "this['m']"
        parenthesized: "(this.m)"
        optional-member: this?.m
        optional-computed: "this?.['m']"
        super: super.m
        computed-super: "super['m']"
        private-method: "this.#method"
        private-field: "this.#field"
        private-getter: "this.#getter"
        optional-private: "this?.#method"
        result-of-a-call: "(() => m)()"
      list: {none: "()", plain: "(1, 2)", spread: "(...[1, 2])", mixed: "(1, ...[2], 3)", optional: "?.(1)", optional-spread: "?.(...[1])"}
      use: {value: "see('result', <<callee>><<list>>);", returned: "return <<callee>><<list>>;"}
      trace: sloppy-trace
    source: >-
      <<trace>> function m(...list) { see('receiver', this === o); see('arguments', list.join()); return 'result'; } function B() {}
      B.prototype.m = m; var o = new (class extends B { #field = m; #method(...list) { return m.apply(this, list); }
      get #getter() { return m; } run() { <<use>> } })(); see('returned', o.run()); <<trace.end>>
  - id: home-of-each-member
    about: home-object
    expand:
      key: {word: m, computed: "['m']"}
      member:
        method: {text: "<<key>>() { <<use>> }", call: "home.m()"}
        setter: {text: "set <<key>>(v) { <<use>> }", call: "home.m = 0"}
        getter: {text: "get <<key>>() { <<use>> }", call: home.m}
        async-generator: {text: "async *<<key>>() { <<use>> }", call: "home.m().next()"}
      holder: {object: "{ a: 0, <<member>> }", class: "(class { a() {} <<member>> }).prototype", static: "class { static <<member>> }"}
      use:
        direct: "see('read', super.p);"
        two-arrows: "(() => () => see('read', super.p))()();"
        eval-in-eval: "eval('eval(\"see(`read`, super.p)\")');"
        after-an-inner-method: "({ n() { return super.p; } }).n(); see('read', super.p);"
        in-a-key: "({ [see('read', super.p)]() {} });"
      trace: sloppy-trace
    source: "<<trace>> var home = Object.setPrototypeOf(<<holder>>, { p: 'inherited' }); <<member.call>>; <<trace.end>>"
  - id: declaration-over-a-parameter
    about: scope
    spec: sec-functiondeclarationinstantiation
    expand:
      form: functions
      head: {simple: "a, b, c", default: "a, b = 0, c", pattern: "a, [b], ...c"}
      name: {first: a, middle: b, last: c}
      declaration:
        var: "var <<name>>;"
        function: "function <<name>>(x) {}"
        three-functions: "function <<name>>() {} function <<name>>(x, y, z) {} function <<name>>(x, y) {}"
        var-then-function: "var <<name>>; function* <<name>>(x) {}"
        block-function: "{ function <<name>>(x) {} }"
      body: {seen: "<<declaration>> see('values', [a, b, c].map(v => typeof v + v.length).join());"}
      trace: sloppy-trace
    source: "<<trace>> var result = (<<form>>)('a', 'b', 'c'); if (result && result.next) result.next(); <<trace.end>>"
  - id: disposed-on-leaving
    about: value
    spec: sec-disposeresources
    expand:
      form: {function: "see('result', (function () { <<body>> })());", arrow: "see('result', (() => { <<body>> })());", generator: "see('result', (function* () { <<body>> })().next().value);"}
      exit: {end: "", return: "return see('value', 1);", throw: "throw new RangeError();"}
      body:
        top: "using a = resource('first'), b = resource('second'); <<exit>>"
        in-a-loop: "using a = resource('first'); for (var v of [0]) { using b = resource('second'); <<exit>> }"
      trace: sloppy-trace
    source: "<<trace>> function resource(name) { return { [Symbol.dispose]() { see('disposed', name); } }; } <<form>> <<trace.end>>"
  - id: restricted-name-in-strict-code
    spec: sec-identifiers-static-semantics-early-errors
    expand:
      word: {eval: eval, arguments: arguments, let: let, static: static, yield: yield, ordinary: evaluate}
      form:
        concise-arrow: "<<word>> => 0"
        arrow-with-block: "<<word>> => {}"
        concise-arrow-with-a-list: "(a, <<word>>) => 0"
        concise-async-arrow: "async <<word>> => 0"
        async-arrow-with-a-list: "async (<<word>>) => 0"
        rest: "(...<<word>>) => 0"
        default: "function (<<word>> = 0) {}"
        pattern: "function ([<<word>>]) {}"
        shorthand: "({ <<word>> }) => 0"
        method: "{ async *m(<<word>>) {} }"
        setter: "{ set m(<<word>>) {} }"
        own-name: "async function <<word>>() {}"
      place:
        script: "'use strict'; (() => (<<form>>))"
        function: "(function () { 'use strict'; (<<form>>); })"
        class: "(() => class { f = (<<form>>); })"
        sloppy: "(() => (<<form>>))"
    source: <<place>>
  - id: default-captures-a-parameter
    about: closure
    spec: sec-functiondeclarationinstantiation
    expand:
      form: functions
      parameter: {plain: x, default: "x = 'default'", array: "[x]", object: "{ 0: x }", rest: "...x", rest-array: "...[x]", rest-object: "...{ 0: x }"}
      reader: {closure: "() => x", eval: "() => eval('x')"}
      head: {before: "a, read = <<reader>>, <<parameter>>", in-a-pattern: "a, [read = <<reader>>] = [], <<parameter>>"}
      body: {plain: "see('captured', String(read()));", beside-a-var: "var x; see('copied', String(x)); x = 'body'; see('captured', String(read()));"}
      trace: sloppy-trace
    source: "<<trace>> var x = 'outer', result = (<<form>>)(0, undefined, 'given'); if (result && result.next) result.next(); <<trace.end>>"
  - id: arguments-keep-the-first-iterator
    about: arguments
    spec: sec-createmappedargumentsobject
    expand:
      parameters: {mapped: "(a) {", strict: "(a) { 'use strict';", with-a-default: "(a = 0) {"}
      key: {iterator: Symbol.iterator, values: "'values'"}
      change: {replaced: "Array.prototype[<<key>>] = 1;", deleted: "delete Array.prototype[<<key>>];"}
    source: "var first = [].values; <<change>> (function <<parameters>> return arguments[Symbol.iterator] === first; })(1)"
  - id: default-does-not-see-the-body
    about: closure
    spec: sec-functiondeclarationinstantiation
    expand:
      reader:
        arrow: "() => x"
        eval-in-an-arrow: "() => eval('x')"
        eval-in-a-function: "function () { return eval('x'); }"
        eval-two-deep: "() => (() => eval('x'))()"
        arrow-from-eval: "eval('() => x')"
      inner: {var: "var x = 'body';", let: "let x = 'body';", function: "function x() {}", class: "class x {}"}
      head: {function: "function (read = <<reader>>)", arrow: "(read = <<reader>>) =>", pattern: "function ([read = <<reader>>] = [])"}
    source: "(function () { var x = 'outer'; return String((<<head>> { <<inner>> return read(); })()); })()"
  - id: returned-promise-is-broken
    about: async-generator
    spec: sec-asyncgeneratorawaitreturn
    expand:
      state: {unstarted: "", suspended: "await g.next();", finished: "await g.next(); await g.next();", thrown: "await g.throw(0).catch(() => {});"}
      broken: {constructor: constructor, then: then}
      operand: {promise: Promise.resolve(), object: "{}"}
    source: |-
      (async function () { var g = (async function* () { yield; })(); <<state>>
      var operand = Object.defineProperty(<<operand>>, '<<broken>>', { get() { throw 'broken'; } });
      return g.return(operand).then(() => 'fulfilled', error => 'rejected with ' + error); })()
  - id: eval-keeps-what-a-binding-is
    about: closure
    spec: sec-declarative-environment-records-setmutablebinding-n-v-s
    expand:
      writer:
        eval: "eval('x = 2')"
        arrow-from-eval: "eval('() => { x = 2; }')()"
        function-from-eval: "eval('(function () { x++; })')()"
        eval-in-an-arrow: "(() => eval('x = 2'))()"
        two-deep-from-eval: "eval('() => () => { [x] = [2]; }')()()"
      use: {written: "try { <<writer>>; return typeof x + ' ' + (x === 2); } catch (e) { return e.name; }"}
      binding:
        const: "(function () { const x = 1; <<use>> })()"
        let: "(function () { let x = 1; <<use>> })()"
        too-early: "(function () { <<use>> let x; })()"
        own-name: "(function x() { <<use>> })()"
        own-name-in-strict-code: "(function x() { 'use strict'; <<use>> })()"
        class-name: "(class x { static m() { <<use>> } }).m()"
    source: <<binding>>
  - id: this-through-with
    about: this
    spec: sec-evaluatecall
    expand:
      call: {plain: m(), tagged: "m``", optional: "m?.()", parenthesized: (m)(), parenthesized-tag: "(m)``", spread: "m(...[])", comma: "(0, m)()"}
      place: {directly: <<call>>, in-an-arrow: "(() => <<call>>)()", in-eval: "eval('<<call>>')"}
    source: "(function (o) { with (o) return <<place>> === o; })({ m() { 'use strict'; return this; } })"
  - id: field-is-defined-over-what-it-inherits
    about: class-definition
    spec: sec-definefield
    expand:
      inherited: {setter: "{ set(v) {} }", getter: "{ get() {} }", read-only: "{ value: 0 }"}
      field: {bare: x, initialised: x = 1, computed: "['x']", quoted: "'x'"}
      class:
        instance: "Object.defineProperty(B.prototype, 'x', <<inherited>>); var o = new (class extends B { <<field>> })();"
        static: "Object.defineProperty(B, 'x', <<inherited>>); var o = class extends B { static <<field>> };"
    source: "(function () { class B {} <<class>> return JSON.stringify(Object.getOwnPropertyDescriptor(o, 'x')); })()"
