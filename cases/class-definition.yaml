description: The order in which a class is evaluated, and its inner binding (15.7.14).
about: class-definition
tables:
  elements:
    method: "[key('method')]() {}"
    getter: "get [key('getter')]() {}"
    generator: "*[key('generator')]() {}"
    static-method: "static [key('static method')]() {}"
    field: "[key('field')] = see('value', 'field');"
    bare-field: "[key('bare field')];"
    static-field: "static [key('static field')] = see('value', 'static field');"
    private-field: "#f = see('value', 'private field');"
    static-private-field: "static #s = see('value', 'static private field');"
    static-block: "static { see('block', Object.keys(this).join()); }"
    throwing-key: "[null.p]() {}"
    throwing-static-field: "static t = null.p;"
    static-prototype-method: "static [key('prototype')]() {}"
    static-prototype-getter: "static get [key('prototype')]() {}"
    static-prototype-field: "static [key('prototype')] = see('value', 'prototype');"
    constructor-method: "[key('constructor')]() { see('method', 'ran'); }"
  # Each evaluates <<use>> at some time in the life of a class.
  moments:
    heritage: {heritage: "extends (<<use>>, Object)"}
    closure-in-the-heritage: {heritage: "extends (later = () => <<use>>, Object)"}
    method-key: "[(<<use>>, 'k')]() {}"
    field-key: "[(<<use>>, 'k')];"
    closure-in-a-key: "[(later = () => <<use>>, 'k')]() {}"
    static-field: "static p = <<use>>;"
    static-private-field: "static #first = <<use>>;"
    static-computed-field: "static ['p'] = <<use>>;"
    static-block: "static { <<use>>; }"
    field: "p = <<use>>;"
    constructor: "constructor() { <<use>>; }"
    method: "static m() { <<use>>; } static { later = this.m; }"

cases:
  - id: class-order
    expand:
      first: elements
      second: elements
      trace: sloppy-trace
    source: >-
      <<trace>> function key(k) { see('key', k); return { toString() { return see('converted', k); } };
      } class K extends (see('heritage', 0), Object) { <<first>> <<second>> } see('class', 'defined'); new K(); see('keys',
      Object.keys(new K()).join()); <<trace.end>>
  - id: class-binding
    expand:
      class:
        declaration: "class K <<moment.heritage>> { <<moment>> } var made = K; K = 'outer';"
        expression: "var K = 'outer', made = class K <<moment.heritage>> { <<moment>> };"
        anonymous: "let K = class <<moment.heritage>> { <<moment>> }, made = K; K = 'outer';"
      moment: moments
      use:
        read: "see('K', K)"
        typeof: "see('typeof K', typeof K)"
        name: "see('name', K === 'outer' || K.name)"
        assign: "(K = see('value', 0))"
        destructure: "([K] = [0])"
        eval: "see('K', eval('K'))"
        eval-assign: "eval('K = 0')"
      trace: sloppy-trace
    source: "<<trace>> var later; <<class>> see('class', 'defined'); new made(); if (later) later(); see('outside', K); <<trace.end>>"
  - id: class-is-strict
    expand:
      moment: moments
      use:
        this: "see('this', (function () { return this; })())"
        read-only: "(Object.freeze({ p: 0 }).p = 1)"
        permanent: "(delete Object.freeze({ p: 0 }).p)"
        eval-var: "(eval('var v = 0'), see('v', v))"
        eval-with: "eval('(function () { with ({}); })')"
        own-name: "(function g() { g = 0; })()"
      trace: sloppy-trace
    source: >-
      <<trace>> var later, v = 'outer'; class K <<moment.heritage>> { <<moment>> } new K(); if (later) later();
      Object.freeze({ p: 0 }).p = 1; see('threw', 'nothing'); <<trace.end>>
  - id: class-private-names
    expand:
      moment: moments
      use:
        has: "see('is the outer name', #p in Outer)"
        read: "see('read', Outer.#p)"
        eval: "see('read', eval('Outer.#p'))"
      inner: {not-declared: "", declared-again: "static #p = 'inner';"}
      trace: sloppy-trace
    source: >-
      <<trace>> var later; class Outer { static #p = 'outer'; static run() { new (class <<moment.heritage>> {
      <<moment>> <<inner>> })(); if (later) later(); } } Outer.run(); <<trace.end>>
  - id: class-heritage
    expand:
      parent:
        null-value: "null"
        undefined: undefined
        number: "0"
        object: "{ prototype: {} }"
        function: "function () {}"
        class: "class {}"
        generator-with-a-getter: "Object.defineProperty((function* () {}).bind(), 'prototype', { get: () => see('prototype read', {}) })"
        bound: "(function () {}).bind()"
        bound-with-a-getter: "Object.defineProperty((function () {}).bind(), 'prototype', { get: () => see('prototype read', null) })"
        null-prototype: "Object.defineProperty(function () {}, 'prototype', { value: null })"
        primitive-prototype: "Object.defineProperty(function () {}, 'prototype', { value: 0 })"
        function-as-prototype: "Object.defineProperty(function () {}, 'prototype', { value: Object })"
        proxy: "new Proxy(function () {}, {})"
      constructor: {default: "", explicit: "constructor() { super(); }"}
      trace: sloppy-trace
    source: >-
      <<trace>> var P = <<parent>>; class K extends P { <<constructor>> [see('key', 'k')]() {} } see('parent',
      Object.getPrototypeOf(K) === (P || Function.prototype)); see('parent of the prototype',
      Object.getPrototypeOf(K.prototype)); see('made', new K()); <<trace.end>>
  - id: class-while-it-is-defined
    expand:
      naming:
        own: "class K { <<element>> }"
        by-a-declaration: "var K = class { <<element>> };"
        by-a-computed-key: "({ ['K']: class { <<element>> } });"
        by-a-field: "(class { static ['K'] = class { <<element>> }; });"
        by-an-instance-field: "new (class { K = class { <<element>> }; })();"
        by-a-private-field: "new (class { #K = class { <<element>> }; })();"
        none: "(class { <<element>> });"
      element:
        name-in-a-field: "static p = see('name', this.name);"
        name-in-a-block: "static { see('name', this.name); }"
        name-replaced-later: "static p = see('name', this.name); static name = 'later';"
        name-deleted: "static { delete this.name; later = this; }"
        name-redefined: "static { later = Object.defineProperty(this, 'name', { value: 'other' }); }"
        frozen: "static { later = Object.freeze(this); }"
        frozen-before-a-field: "static { Object.freeze(this); } static p;"
        later-method: "static p = see('method', this.m); static m() {}"
        later-private-method: "static p = see('method', this.#m); static #m() {}"
        later-private-field: "static p = see('field', this.#f); static #f;"
        constructed-early: "static p = see('field', new this().f); f = 'ready';"
        block-scope: "static { var v = 'first'; } static { see('v', v); var v; }"
      trace: sloppy-trace
    source: "<<trace>> var later; <<naming>> if (later) see('name at the end', later.name); <<trace.end>>"
  - id: class-member-is-defined
    description: A member is defined, so neither a parent's setter nor its read-only property comes in the way.
    expand:
      placement: {prototype: {text: "", holder: K.prototype}, static: {text: static, holder: K}}
      member: {method: "m() {}", getter: "get m() { return 'own'; }", computed: "['m']() {}"}
      inherited: {setter: "{ set(v) { see('setter', v); } }", read-only: "{ value: 0 }"}
      trace: sloppy-trace
    source: >-
      <<trace>> function B() {} for (var o of [B, B.prototype]) for (var key of ['m', 'constructor']) Object.defineProperty(o, key, <<inherited>>);
      class K extends B { <<placement>> <<member>> } see('member', <<placement.holder>>.m); see('constructor', K.prototype.constructor === K); <<trace.end>>
  - id: class-member-replaced
    expand:
      first: &members
        method: "<<place>> m() {}"
        getter: "<<place>> get m() {}"
        setter: "<<place>> set m(v) {}"
        computed-method: "<<place>> ['m']() {}"
        computed-getter: "<<place>> get ['m']() {}"
        computed-setter: "<<place>> set ['m'](v) {}"
      second: *members
      place:
        prototype: {text: "", holder: "(class {", end: "}).prototype"}
        static: {text: static, holder: "class {", end: "}"}
        object: {text: "", holder: "{", comma: ",", end: "}"}
      trace: sloppy-trace
    source: >-
      <<trace>> var o = <<place.holder>> <<first>><<place.comma>> <<place>> n() {}<<place.comma>> <<second>> <<place.end>>,
      d = Object.getOwnPropertyDescriptor(o, 'm'); see('value', d.value); see('get', d.get); see('set', d.set);
      see('enumerable', d.enumerable); Object.defineProperty(o, 'm', { enumerable: true });
      Object.defineProperty(o, 'n', { enumerable: true }); see('keys', Object.keys(o).join()); <<trace.end>>
