description: The program itself asks the question, so that a build tool or a loader can fold or inline the answer.
about: value
tables:
  # Each holds <<definition>>, some statements, and gives the value of <<question>>.
  places:
    top-level: "<<definition>>; <<question>>"
    in-a-function: "(function () { <<definition>>; return <<question>>; })()"
    in-strict-code: "(function () { 'use strict'; <<definition>>; return <<question>>; })()"
  # Each defines `f`, which the question uses once.
  definitions:
    const-arrow: "const f = (<<parameters>>) => {}"
    let-arrow: "let f = async (<<parameters>>) => {}"
    var-function: "var f = function (<<parameters>>) {}"
    named-function: "const f = function g(<<parameters>>) {}"
    declaration: "function f(<<parameters>>) {}"
    generator: "function* f(<<parameters>>) {}"
    async-function: "async function f(<<parameters>>) {}"
    class: "class f { constructor(<<parameters>>) {} }"
    const-class: "const f = class { constructor(<<parameters>>) {} }"
    assigned: "var f; f = function (<<parameters>>) {}"
    alias: "const g = function (<<parameters>>) {}, f = g"
    method: "const f = ({ m(<<parameters>>) {} }).m"
    property: "const o = { p: (<<parameters>>) => {} }, f = o.p"
    default: "const { f = function (<<parameters>>) {} } = {}"
    unnamed-by-a-comma: "const f = (0, function (<<parameters>>) {})"
    unnamed-by-a-condition: "const f = true ? function (<<parameters>>) {} : 0"
    unnamed-by-an-array: "const f = [function (<<parameters>>) {}][0]"
    unnamed-by-a-call: "const f = (() => function (<<parameters>>) {})()"
    bound: "const f = function g(<<parameters>>) {}.bind(0, 1)"
  parameter-lists:
    unused: "a, b"
    after-a-default: "a = 2, b"
    default-of-undefined: "a, b = undefined"
    rest: "a, ...b"
    patterns: "{}, [], { c } = {}"

cases:
  - id: read-once
    tags: [top-level]
    expand:
      place: places
      definition: definitions
      question: {name: f.name, through-an-array: "[f][0].name"}
      parameters: {none: ""}
    source: <<place>>
    spec: sec-setfunctionname
  - id: name-of-a-constant-used-once
    always: true
    tags: [top-level]
    expand:
      place: places
      definition: {arrow: "const f = () => {}", class: "const f = class {}"}
      question: {name: f.name}
    source: <<place>>
    spec: sec-setfunctionname
  - id: length-read-once
    tags: [top-level]
    expand:
      place: places
      definition: definitions
      parameters: parameter-lists
      question: {length: f.length}
    source: <<place>>
    spec: sec-setfunctionlength
  - id: text-read-once
    tags: [top-level]
    needs: [source-text]
    expand:
      place: places
      definition: {arrow: "const f = a => /* kept */ a", declaration: "function f(a) { return a; }", class: "class f {}"}
      question: {method: f.toString(), concatenated: "'' + f", template: "`${f}`", converted: String(f)}
    source: <<place>>
    spec: sec-function.prototype.tostring
  - id: identity-after-inlining
    always: true
    tags: [top-level]
    expand:
      use:
        one-function-for-every-call: {definition: "function f() {} function get() { return f; }", question: "get() === get()"}
        a-function-for-each-call: {definition: "const make = () => () => {}", question: "make() === make()"}
        one-class-in-a-loop: {definition: "class A {} var seen = {}; for (var i = 0; i < 2; i++) seen[i] = A", question: "seen[0] === seen[1]"}
        own-name: {definition: "const f = function g() { return g; }", question: "f() === f"}
        prototype: {definition: "function F() {}", question: "new F().constructor === F"}
    source: "(function () { <<use.definition>>; return <<use.question>>; })()"
  - id: called-once
    always: true
    tags: [top-level]
    expand:
      place:
        top-level: "<<call.definition>>; <<call.question>>"
        in-a-function: "(function () { <<call.definition>>; return <<call.question>>; })()"
      call:
        arguments-length: {definition: "function f(a) { return arguments.length; }", question: "f(1, 2, undefined)"}
        mapped-argument: {definition: "function f(a) { a = 2; return arguments[0]; }", question: "f(1)"}
        mapped-parameter: {definition: "function f(a) { arguments[0] = 2; return a; }", question: "f(1)"}
        unmapped-by-a-default: {definition: "function f(a, b = 0) { a = 2; return arguments[0]; }", question: "f(1)"}
        unmapped-by-a-rest: {definition: "function f(a, ...b) { a = 2; return arguments[0]; }", question: "f(1)"}
        unmapped-by-a-pattern: {definition: "function f(a, {}) { a = 2; return arguments[0]; }", question: "f(1, {})"}
        unmapped-when-missing: {definition: "function f(a) { a = 2; return arguments[0]; }", question: "f()"}
        strict-this: {definition: "function f() { 'use strict'; return typeof this; }", question: "f()"}
        strict-this-of-a-call: {definition: "function f() { 'use strict'; return typeof this; }", question: "f.call(1)"}
        boxed-this: {definition: "function f() { return typeof this; }", question: "f.call(1)"}
        this-lost-by-an-alias: {definition: "const o = { m() { 'use strict'; return typeof this; } }, f = o.m", question: "f()"}
        this-lost-by-a-comma: {definition: "const o = { m() { 'use strict'; return typeof this; } }", question: "(0, o.m)()"}
        this-lost-by-a-condition: {definition: "const o = { m() { 'use strict'; return typeof this; } }", question: "(true ? o.m : 0)()"}
        this-lost-by-a-tag: {definition: "const o = { m() { 'use strict'; return typeof this; } }", question: "(true && o.m)``"}
        this-lost-by-a-return: {definition: "const o = { m() { 'use strict'; return typeof this; } }, f = () => o.m", question: "f()()"}
        this-of-an-array: {definition: "function f() { return this.length; }", question: "[f, 0][0]()"}
        this-of-a-chain: {definition: "const o = { p: 1, m() { return this.p; } }", question: "(o?.m)()"}
        new-target: {definition: "function f() { return typeof new.target; }", question: "f()"}
        new-target-of-an-inner-call: {definition: "function F() { this.p = (function () { return typeof new.target; })(); }", question: "new F().p"}
        constructor-returns-a-primitive: {definition: "function F() { return 1; }", question: "typeof new F()"}
        default-for-undefined: {definition: "function f(a = 1) { return a; }", question: "f(undefined)"}
        no-default-for-null: {definition: "function f(a = 1) { return a; }", question: "f(null)"}
        unused-default-runs: {definition: "var n = 0; function f(a = n++) {} f()", question: "n"}
        unused-pattern-reads: {definition: "var n = 0; function f({ a }) {} f({ get a() { n++; } })", question: "n"}
        unused-pattern-throws: {definition: "var r = 'nothing'; function f({}) {} try { f(); } catch (e) { r = 'threw'; }", question: "r"}
        generator-default-runs-first: {definition: "var n = 0; function* f(a = n++) {} f()", question: "n"}
        generator-body-waits: {definition: "var n = 0; function* f() { n++; } f()", question: "n"}
        async-result: {definition: "async function f() { return 1; }", question: "typeof f()"}
        default-sees-the-outer-name: {definition: "var v = 'outer'; function f(a = () => v) { var v = 'inner'; return a(); }", question: "f()"}
        body-copies-the-parameter: {definition: "function f(a, get = () => a) { var a = 2; return get(); }", question: "f(1)"}
        var-keeps-the-argument: {definition: "function f(a) { var a; return a; }", question: "f(1)"}
        declaration-replaces-the-argument: {definition: "function f(a) { function a() {} return typeof a; }", question: "f(1)"}
        last-duplicate-wins: {definition: "function f(a, a) { return a; }", question: "f(1)"}
        fresh-var-in-a-loop: {definition: "var r = ''; function f() { var v; r += typeof v; v = 1; } for (var i = 0; i < 2; i++) f()", question: "r"}
        arguments-before-the-body: {definition: "var n = 1; function f(a) { n = 2; return a; }", question: "f(n)"}
        arguments-in-order: {definition: "var r = ''; function f(a, b) { return b + a; }", question: "f(r += 'a', r += 'b')"}
        spread-shifts-arguments: {definition: "function f(a, b) { return b; }", question: "f(...[], 1, 2)"}
        own-name-is-constant: {definition: "const f = function g() { g = 1; return typeof g; }", question: "f()"}
        class-is-not-callable: {definition: "var r = 'nothing'; class f {} try { f(); } catch (e) { r = 'threw'; }", question: "r"}
        arrow-is-no-constructor: {definition: "var r = 'nothing'; const f = () => {}; try { new f(); } catch (e) { r = 'threw'; }", question: "r"}
        static-field-runs: {definition: "var n = 0; class A { static p = n++; static { n++; } [n++]() {} }", question: "n"}
        field-runs: {definition: "var n = 0; class A { p = n++; } new A()", question: "n"}
        home-object: {definition: "const f = ({ __proto__: { p: 1 }, m() { return super.p; } }).m", question: "f()"}
    source: <<place>>
