description: Each kind of reference that a function or class adds to the language, under each operation (13.3, 13.15).
sample: 3
tables:
  # Each reads `p` of `o`, or its like, inside a method of `o`.
  references:
    member: o.p
    computed: "o[key]"
    index: "o[0]"
    argument: "arguments[0]"
    super: super.p
    super-computed: "super[key]"
    super-index: "super[0]"
    private: "o.#p"
    private-of-this: "this.#p"
    optional: o?.p
    optional-computed: "o?.[key]"
    optional-private: "o?.#p"
    second-link: o?.self?.p
    second-link-private: "o?.self?.#p"
    second-link-cut-short: "o?.none?.#p"
    link-after-a-call: "o.me?.().p"
  uses:
    call: "<<reference>>(1)"
    optional-call: "<<reference>>?.(1)"
    optional-spread: "<<reference>>?.(...[1], 2,)"
    chained-call: "<<reference>>?.(1)?.length"
    tag: "<<reference>>`a`"
    tag-after-an-optional-call: "<<reference>>?.(1)`a`"
    parenthesized-call: "(<<reference>>)(1)"
    parenthesized-optional-call: "(<<reference>>)?.(1)"
    call-after-a-comma: "(0, <<reference>>)(1)"
    call-after-an-or: "(0 || <<reference>>)(1)"
    call-of-a-branch: "(0 ? 0 : <<reference>>)(1)"
    new: "new <<reference>>(1)"
    new-of-parentheses: "new (<<reference>>)(1)"
    typeof: "typeof <<reference>>"
    delete: "delete <<reference>>"
    assigned: "<<reference>> = 2"
    compound: "<<reference>> |= 2"
    logical: "<<reference>> ??= 2"
    increment: "<<reference>>++"
    array-target: "[<<reference>> = 2] = []"
    rest-target: "[...<<reference>>] = [2]"
    object-target: "{ ['q']: <<reference>>, ...<<reference>> } = { q: 2 }"
  # What is no reference, and so may be read but not assigned.
  values:
    this: this
    new-target: new.target
    private-in: "#p in o"
    arrow: "() => {}"
    function: "function () {}"
    class: "class {}"

cases:
  - id: reference-used
    about: value
    spec: sec-reference-record-specification-type
    expand:
      reference: references
      use: uses
      held: {function: f, nothing: undefined}
      trace: sloppy-trace
    source: >-
      <<trace>> function f(a) { 'use strict'; see('receiver', this === o || typeof this); return 'result'; } var held = <<held>>,
      key = 'p', parent = { p: held, 0: held }; function B() {} B.prototype = parent; var o = new (class extends B { #p = held; self = this;
      me() { return this; } m() { see('value', (<<use>>)); see('private', this.#p); } })(); o.m(held);
      see('own keys', Object.keys(o).join()); see('inherited', parent.p); see('inherited index', parent[0]); <<trace.end>>
  - id: super-key-converted
    about: home-object
    expand:
      use: {read: "super[key]", called: "super[key]?.()", assigned: "super[key] = 2", compound: "super[key] += 2", logical: "super[key] ??= 2", increment: "super[key]++", target: "[super[key]] = [2]"}
      parent: {object: "{}", none: "null"}
      trace: sloppy-trace
    source: >-
      <<trace>> var key = { toString: () => see('converted', 'p') }; ({ __proto__: <<parent>>, m() { see('value', <<use>>); } }).m(); <<trace.end>>
  - id: super-finds
    about: home-object
    expand:
      key: {word: "'p'", index: "0", symbol: Symbol.match, length: "'length'"}
      parent:
        data: "{ [key]: 1 }"
        accessor: "{ get [key]() { return see('getter on', this === o); }, set [key](v) { see('setter on', this === o); } }"
        array: "[1]"
        proxy: "new Proxy({}, { get: (t, k, receiver) => see('get on', receiver === o), set: (t, k, v, receiver) => see('set on', receiver === o) })"
      use: {read: "super[<<key>>]", assigned: "super[<<key>>] = 2", compound: "super[<<key>>] |= 2"}
      trace: sloppy-trace
    source: >-
      <<trace>> var key = <<key>>, o = { __proto__: <<parent>>, m() { see('value', <<use>>); } }; o.m();
      see('is own', Object.getOwnPropertyDescriptor(o, key) !== undefined); <<trace.end>>
  - id: super-without-a-parent
    about: home-object
    expand:
      use: {read: super.p, called: "super.p?.()", assigned: "super.p = see('value', 2)", index: "super[0] = 2", target: "[super.p] = [2]"}
      trace: [sloppy-trace, strict-trace]
    source: "<<trace>> ({ __proto__: null, m() { <<use>>; see('threw', 'nothing'); } }).m(); <<trace.end>>"
  - id: value-as-a-target
    spec: sec-static-semantics-assignmenttargettype
    expand:
      value: values
      use:
        assigned: "<<value>> = 0"
        logical: "<<value>> ??= 0"
        increment: "<<value>>++"
        array-target: "[<<value>>] = []"
        default-target: "[<<value>> = 0] = []"
        rest-target: "[...<<value>>] = []"
        object-target: "{ p: <<value>> } = {}"
        object-rest: "{ ...<<value>> } = {}"
        deleted: "delete <<value>>"
        new: "new <<value>>"
        tag: "<<value>>`a`"
    source: "(class extends Object { #p; constructor(o) { (<<use>>); } })"
  - id: value-under-an-operator
    about: value
    spec: sec-unary-operators
    expand:
      value: {this: this, new-target: new.target, arguments: arguments, call: "Object()", function: "function () {}", class: "class {}"}
      use: {deleted: "delete <<value>>", typeof: "typeof <<value>>", void: "void <<value>>", optional: "<<value>>?.NaN", in-an-arrow: "(() => delete (<<value>>))()"}
      strictness: strictness
    source: "(function () { <<strictness>>return <<use>>; })()"
  - id: private-in-among-operators
    about: private
    spec: sec-relational-operators-runtime-semantics-evaluation
    expand:
      before: {nothing: "", and: "1 &&", equals: "true ===", less: "0 <", plus: "0 +", not: "!", in: "0 in"}
      gap: {space: " ", line-break: "\n"}
      after: {nothing: "", equals: "=== true", in: "in { true: 0 }", instanceof: "instanceof Object", shift: "<< 1", or: "|| 0", conditional: "? 'yes' : 'no'"}
    source: "(class { static #p; static m(o) { return <<before>> #p<<gap>>in o <<after>>; } static v = this.m(this); }).v"

  - id: template-parts
    about: invocation
    spec: sec-gettemplateobject
    expand:
      first:
        empty: ""
        plain: a
        escape: '\n\u{41}'
        invalid-unicode: '\u{'
        invalid-hex: '\xg'
        octal: '\01'
        digit: '\8'
        line-break: "\r"
        two-line-breaks: "\r\n\r"
        continuation: "\\\r\n"
        dollar: "$"
      rest: {none: "", plain: "${0}b", invalid: '${0, 1}\u', nested: "${`${2}`}${3}"}
      trace: sloppy-trace
    source: >-
      <<trace>> (function (s, ...values) { see('cooked', JSON.stringify(s)); see('raw', JSON.stringify(s.raw)); see('values', values.join());
      see('frozen', Object.isFrozen(s) && Object.isFrozen(s.raw)); })`<<first>><<rest>>`; <<trace.end>>
