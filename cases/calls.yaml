description: What a call binds (10.2.1), and what an arrow or eval code takes from outside.
about: this
tables:
  # Each holds <<via>>, an expression, where `this` is an object whose `p` is 'own' and whose parent's is 'inherited'.
  places:
    function: "(function () { <<via>>; }).call(o, 'given');"
    function-parameter: "(function (a, b = <<via>>) {}).call(o, 'given');"
    constructor-function: "function F() { this.p = 'own'; <<via>>; } new F('given');"
    generator: "(function* () { <<via>>; }).call(o, 'given').next();"
    method: "({ __proto__: parent, p: 'own', m() { <<via>>; } }).m('given');"
    method-parameter: "({ __proto__: parent, p: 'own', m(a, b = <<via>>) {} }).m('given');"
    generator-method: "({ __proto__: parent, p: 'own', *m() { <<via>>; } }).m('given').next();"
    async-method: "({ __proto__: parent, p: 'own', async m() { try { <<via>>; } catch (e) { see('threw', e.name); } } }).m('given');"
    generator-parameter: "({ __proto__: parent, p: 'own', async *m(a, b = <<via>>) {} }).m('given');"
    constructor-parameter: "new (class F extends Base { constructor(a, b = super(), c = <<via>>) {} })('given');"
    parameter-before-super: "new (class F extends Base { constructor(a, b = <<via>>) { super(); } })('given');"
    getter: "({ __proto__: parent, p: 'own', get g() { <<via>>; } }).g;"
    function-in-a-method: "({ __proto__: parent, m() { (function () { <<via>>; }).call(o, 'given'); } }).m();"
    derived-constructor: "new (class F extends Base { constructor() { super(); <<via>>; } })('given');"
    before-super: "new (class F extends Base { constructor() { <<via>>; super(); } })('given');"
    static-method: "(class extends Base { static p = 'own'; static m() { <<via>>; } }).m('given');"
    private-method: "new (class extends Base { #m() { <<via>>; } f = this.#m('given'); })();"
    field: "new (class F extends Base { f = <<via>>; })('given');"
    static-field: "(class extends Base { static p = 'own'; static f = <<via>>; });"
    computed-key: "({ __proto__: parent, p: 'own', m() { (class { [(<<via>>, 'k')]() {} }); } }).m('given');"
    field-key: "new (class F extends Base { constructor() { super(); (class { [(<<via>>, 'k')]; }); } })('given');"
    heritage: "new (class F extends Base { constructor() { super(); (class extends (<<via>>, null) {}); } })('given');"
  vias:
    direct: "<<read>>"
    arrow: "(() => <<read>>)()"
    nested-arrow: "(() => () => { <<read>>; })()()"
    arrow-parameter: "((a = <<read>>) => {})()"
    arrow-with-a-receiver: "(() => <<read>>).call({ p: 'other' }, 'other')"
    async-arrow: "(async () => { try { <<read>>; } catch (e) { see('threw', e.name); } })()"
    eval: "eval(<<read|quoted>>)"
    eval-in-an-arrow: "(() => eval(<<read|quoted>>))()"
    eval-in-an-arrow-parameter: "((a = eval(<<read|quoted>>)) => {})()"
    eval-with-a-spread: "eval(...[<<read|quoted>>])"
    arrow-in-eval: "eval('() => ' + <<read|quoted>>)()"
  reads:
    this: "see('this', this.p)"
    new-target: "see('new.target', new.target && new.target.name)"
    super: "see('super', super.p)"

cases:
  - id: this
    expand:
      form:
        function: "function () { look(this); }"
        strict-function: "function () { 'use strict'; look(this); }"
        parameter: "function (a = look(this)) {}"
        arrow-inside: "function () { (() => look(this))(); }"
        eval-inside: "function () { eval('look(this)'); }"
        strict-eval-inside: "function () { eval('\"use strict\"; look(this)'); }"
        generator: "function* (a = look(this)) {}"
        async-function: "async function () { look(this); }"
        async-generator: "async function* (a = look(this)) {}"
        method: "({ m() { look(this); } }).m"
        getter: "Object.getOwnPropertyDescriptor({ get m() { look(this); } }, 'm').get"
        class-method: "(class { static m() { look(this); } }).m"
        dynamic-function: "Function('return this')"
      receiver:
        undefined: undefined
        null-value: "null"
        number: "0"
        string: "''"
        boolean: "false"
        symbol: Symbol()
        bigint: "0n"
        object: "{}"
      way:
        call: "f.call(given)"
        apply: "f.apply(given, [])"
        bind: "f.bind(given)()"
      trace: sloppy-trace
    source: >-
      <<trace>> var given = <<receiver>>, seen, f = <<form>>; function look(v) { seen = [v]; } var result = <<way>>,
      v = seen ? seen[0] : result; see('typeof this', typeof v); see('is as given', v === given);
      if (given === null || given === undefined) see('is global', v === (function () { return this; })());
      else see('wraps it', v.valueOf() === given); <<trace.end>>
  - id: this-is-wrapped-once
    expand:
      other: {again: this, arrow: "(() => this)()", eval: "eval('this')", parameter: {text: first, head: "first = this"}}
      receiver: {number: "0", string: "''", boolean: "false"}
    source: "(function (<<other.head>>) { return this === <<other>>; }).call(<<receiver>>)"
  - id: this-of-a-reference
    spec: sec-evaluatecall
    expand:
      call:
        member: "o.m()"
        computed: "o['m']()"
        parenthesized: "(o.m)()"
        comma: "(0, o.m)()"
        logical: "(o.m || 0)()"
        conditional: "(1 ? o.m : 0)()"
        assigned: "(o.m = o.m)()"
        optional-member: "o?.m()"
        optional-call: "o.m?.()"
        parenthesized-computed-chain: "(o?.['m'])()"
        parenthesized-chain-cut-short: "(null?.m)?.(); (null?.['m'])()"
        parenthesized-chain: "(o?.m)()"
        parenthesized-chain-optional-call: "(o?.m)?.()"
        spread: "o.m(...[])"
        template: "o.m``"
        parenthesized-template: "(o.m)``"
        parenthesized-chain-template: "(o?.m)``"
        plain: "m()"
        returned: "(() => o.m)()()"
        super: "({ __proto__: o, n() { super.m(); } }).n.call(o)"
        super-optional-call: "({ __proto__: o, n() { super.m?.(); } }).n.call(o)"
        super-template: "({ __proto__: o, n() { super['m']``; } }).n.call(o)"
        private: "(class { static #m = m; static { o = this; this.#m(); } })"
        private-chain: "(class { static #m = m; static { o = this; (this?.#m)(); } })"
        private-template: "(class { static #m = m; static { o = this; this.#m``; } })"
        declared-by-eval: "(function () { eval('var n = m'); n(); })()"
        declared-by-eval-in-a-parameter: "(function (a = eval('var n = m'), b = n()) {})()"
        named-eval: "o.eval = m; o.eval('0')"
      trace: [sloppy-trace, strict-trace]
    source: >-
      <<trace>> var n = m; function m() { 'use strict'; see('this', this === o ? 'the holder' : this); } var o = { m: m };
      <<call>>; <<trace.end>>
  - id: this-of-a-primitive-base
    expand:
      use:
        method: "Number.prototype.m = look; (1).m()"
        getter: "Object.defineProperty(String.prototype, 'm', { get: look }); ''.m"
      mode: strictness
    always: true
    source: "function look() { <<mode>>return typeof this; } <<use>>"

  - id: lexical
    spec: sec-arrow-function-definitions
    expand: {place: places, via: vias, read: reads, trace: sloppy-trace}
    source: &placed >-
      <<trace>> var parent = { p: 'inherited' }, o = { p: 'own' }; function Base() { this.p = 'own';
      } Base.p = Base.prototype.p = 'inherited'; <<place>> <<trace.end>>
  - id: lexical-arguments
    spec: sec-arrow-function-definitions
    expand: {place: places, via: vias, read: {first: "see('arguments', arguments[0])"}, trace: sloppy-trace}
    source: *placed
  - id: lexical-in-a-static-block
    spec: sec-runtime-semantics-evaluateclassstaticblockbody
    expand:
      place: {static-block: "(class extends Base { static p = 'own'; static { <<via>>; } });"}
      via: vias
      read: reads
      trace: sloppy-trace
    source: *placed

  - id: home-object
    about: home-object
    expand:
      member:
        method: {text: "m() { <<use>> }", call: "home.m.call(receiver)"}
        generator: {text: "*m() { <<use>> }", call: "home.m.call(receiver).next()"}
        async: {text: "async m() { try { <<use>> } catch (e) { see('threw', e.name); } }", call: "home.m.call(receiver)"}
        getter: {text: "get m() { <<use>> }", call: "Object.getOwnPropertyDescriptor(home, 'm').get.call(receiver)"}
      holder:
        object: "{ <<member>> }"
        class: "(class { <<member>> }).prototype"
        static: "class { static <<member>> }"
      use:
        read: "see('read', super.p);"
        getter: "see('receiver', super.g);"
        assign: "super.p = 'new';"
        assign-to-a-setter: "super.s = 'new';"
        assign-to-read-only: "super.fixed = 'new'; see('own', this.hasOwnProperty('fixed'));"
        assign-on-frozen: "Object.freeze(this); super.p = 'new';"
        compound: "super.p += '+';"
        logical: "super.p &&= 'new';"
        increment: "see('old', super.n++); see('own', this.n);"
        destructure: "[super.p] = ['new'];"
        computed-logical: "see('value', super['n'] ||= 2); see('value', super['q'] ??= 2);"
        computed-increment: "see('old', super['n']--); see('new', ++super['n']);"
        loop-target: "for (super.p of ['new']);"
        object-target: "({ a: super.p } = { a: 'new' });"
        delete: "delete super.p;"
        parent-replaced: "Object.setPrototypeOf(home, { p: 'replaced' }); see('read', super.p);"
        parent-removed: "Object.setPrototypeOf(home, null); see('read', super.p);"
        parent-replaced-by-the-key: "see('read', super[(Object.setPrototypeOf(home, { p: 'replaced' }), 'p')]);"
        parent-replaced-by-the-value: "super.s = (Object.setPrototypeOf(home, {}), 'new');"
        parent-replaced-by-conversion: "see('read', super[{ toString() { Object.setPrototypeOf(home, { p: 'replaced' }); return 'p'; } }]);"
      trace: sloppy-trace
    source: >-
      <<trace>> var home = <<holder>>, receiver = { p: 'own' }, parent = { p: 'inherited', n: 1, get g() {
      return this.p; }, set s(v) { see('setter', this.p); } }; Object.setPrototypeOf(home,
      Object.defineProperty(parent, 'fixed', { value: 0 })); <<member.call>>; see('this.p', receiver.p);
      see('parent.p', parent.p); <<trace.end>>

  - id: own-name
    about: own-name
    expand:
      form:
        function: function
        generator: {text: "function*", start: .next()}
        async-function: async function
        async-generator: {text: "async function*", start: .next()}
      act:
        read: ""
        assign: "g = 'new';"
        assignment-value: "see('value', g = 'new');"
        logical: "g &&= 'new';"
        destructure: "[g] = ['new'];"
        destructure-object: "({ g } = { g: 'new' });"
        for-in: "(function () { for (g in { key: 0 }) return; })();"
        in-with: "eval('with ({}) g = 1');"
        in-with-in-a-function: "eval('(function () { with ({}) g = 1; })()');"
        in-an-arrow: "(() => { g = 'new'; })();"
        in-a-strict-function: "(function () { 'use strict'; g = 'new'; })();"
        in-a-class: "(class { static p = g = 'new'; });"
        in-eval: "eval('g = 1');"
        in-strict-eval: "eval('\"use strict\"; g = 1');"
        eval-var: "eval('var g');"
        eval-var-assigned: "eval('var g = 1');"
        eval-function: "eval('function g() {}');"
        delete: "see('deleted', eval('delete g'));"
        var: {declaration: "var g;"}
        let: {declaration: "let g = 'let';"}
        function: {declaration: "function g() {}"}
        block-function: {declaration: "see('before', g); { function g() {} }"}
        parameter: {head: g}
        parameter-beside-eval: {text: "eval('');", head: g}
        read-in-a-default: {head: "a = see('default', g === f)", declaration: "var g;"}
        eval-read-in-a-default: {head: "a = see('default', eval('g') === f)"}
        eval-var-in-a-default: {head: "a = eval('var g = 1')"}
      trace: [sloppy-trace, strict-trace]
    source: >-
      <<trace>> var g = 'outer', f = <<form>> g(<<act.head>>) { <<act.declaration>> try { <<act>> } catch (e) {
      see('threw', e.name); } see('inside', g === f ? 'itself' : g); }; f()<<form.start>>; see('outside', g);
      <<trace.end>>
  - id: no-own-name
    about: own-name
    description: Only a function expression binds its name inside itself.
    expand:
      form:
        declaration: "(function () { function anonymous() { return anonymous; } var f = anonymous; anonymous = 'outer'; return f; })()"
        method: "({ anonymous() { return anonymous; } }).anonymous"
        named-by-a-key: "({ anonymous: function () { return anonymous; } }).anonymous"
        dynamic-function: "Function('return anonymous')"
    source: "var anonymous = 'outer'; typeof (0, <<form>>)()"
