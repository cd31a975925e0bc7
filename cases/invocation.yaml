description: Each step of `call`, `apply`, `bind` and `instanceof` (20.2.3, 10.4.1, 13.10.2), and of an argument list (13.3.8).
sample: 3
tables:
  # Each gives `look` its receiver and its arguments.
  callees:
    function: "function (a, b) { look(this, arguments); }"
    strict-function: "function () { 'use strict'; look(this, arguments); }"
    arrow: "(...list) => look('lexical', list)"
    generator: "function* (a = look(this, arguments)) {}"
    async-method: "({ async m(a, ...b) { look(this, [a, ...b]); } }).m"
    class: "class { constructor(...list) { look(this, list); } }"
  look:
    logged: >-
      var o = {}; function look(receiver, list) { see('receiver', receiver === o ? 'the given object' : receiver);
      see('count', list.length); for (var i = 0; i < list.length; i++) see('argument', i in list ? list[i] : 'a hole'); }
  odd-callees:
    undefined: undefined
    object: "{}"
    heir-of-a-function: "Object.create(function () {})"
    function-prototype: Function.prototype
    proxy-of-an-object: "new Proxy({}, {})"
    proxy: "new Proxy(function () { look(this, arguments); }, {})"
    revoked-proxy: "(r => (r.revoke(), r.proxy))(Proxy.revocable(function () {}, {}))"
    built-in: Object

  lists:
    undefined: undefined
    null-value: "null"
    number: "1"
    string: "'ab'"
    boolean: "false"
    symbol: Symbol()
    empty: "[]"
    array: "[1, undefined, 3]"
    holes: "[1, , 3, ,]"
    hole-over-a-parent: "Object.setPrototypeOf([1, , 3], { 1: 'inherited' })"
    lengthened-array: "Object.defineProperty([1], 'length', { value: 3 })"
    array-with-a-getter: "Object.defineProperty([1, 2], 0, { get() { this.length = 1; return see('read', 0); } })"
    array-with-an-iterator: "Object.defineProperty([1], Symbol.iterator, { value: function* () { yield 'iterated'; } })"
    string-object: "Object('ab')"
    function: "function (a, b) {}"
    no-length: "{ 0: 1 }"
    getters: "{ get length() { return see('read', 2); }, get 0() { return see('read', 0); }, get 1() { return see('read', 1); } }"
    length-throws: "{ get length() { throw new RangeError(); } }"
    element-throws: "{ length: 2, get 0() { throw new RangeError(); }, get 1() { see('read', 1); } }"
    length-is-a-string: "{ length: '1', 0: 1, 1: 2 }"
    length-is-a-fraction: "{ length: 1.9, 0: 1, 1: 2 }"
    length-is-negative: "{ length: -4294967295, 0: 1 }"
    length-is-an-object: "{ length: { valueOf: () => see('converted', 1) }, 0: 1 }"
    length-is-a-bigint: "{ length: 1n }"
    mapped-arguments: "(function (a) { a = 'assigned'; return arguments; })(1, 2)"
    shortened-arguments: "(function (a) { arguments.length = 1; return arguments; })(1, 2)"
    shortened-strict-arguments: "(function () { 'use strict'; arguments.length = 1; return arguments; })(1, 2)"
    lengthened-arguments: "(function () { 'use strict'; arguments.length = 3; return arguments; })(1, 2)"
    arguments-with-a-hole: "(function (a) { delete arguments[0]; return arguments; })(1, 2)"

  # What `instanceof` is asked about, where `F` is a plain function.
  candidates:
    instance: "new F()"
    heir-of-an-instance: "Object.create(new F())"
    the-prototype: F.prototype
    orphan: "Object.create(null)"
    function: F
    primitive: "1"
    proxy: "new Proxy(new F(), {})"
    revoked-proxy: "(r => (r.revoke(), r.proxy))(Proxy.revocable(new F(), {}))"

cases:
  - id: applied-list
    about: invocation
    spec: sec-createlistfromarraylike
    expand:
      form: callees
      list: lists
      way: {apply: "f.apply(o, list)", reflect: "Reflect.apply(f, o, list)", construct: "Reflect.construct(f, list)", spread: "f.call(o, 0, ...list)"}
      look: look
      trace: sloppy-trace
    source: "<<trace>> <<look>> var f = <<form>>, list = <<list>>; <<way>>; <<trace.end>>"
  - id: invoked
    about: invocation
    spec: sec-function.prototype.call
    expand:
      form: [callees, odd-callees]
      way:
        call-with-nothing: "call.call(f)"
        call-with-a-receiver: "call.call(f, o)"
        call-with-arguments: "call.call(f, o, 1, undefined)"
        call-of-call: "call.call(call, f, o, 1)"
        call-of-apply: "call.call(apply, f, o, [1])"
        apply-with-nothing: "apply.call(f)"
        apply-with-a-receiver: "apply.call(f, o)"
        apply-with-a-surplus: "apply.call(f, o, [1], [2])"
        apply-checks-first: "apply.call(f, o, { get length() { return see('read', 0); } })"
        bind-checks-first: "bind.call(f, o)"
        uncurried: "bind.call(call, f)(o, 1)"
        arguments-come-first: "f(see('evaluated', 1), see('evaluated', 2))"
        callee-is-read-first: "f(f = 1)"
        trailing-comma: "f(1, 2,)"
        spreads: "f(...[], 1, ...[2, 3], 4, ...'a')"
        new-with-spreads: "new f(...[1], 2)"
        new-without-arguments: "new f"
        optional: "f?.(see('evaluated', 1))"
        template: "f`a${1}b${2}`"
        with: "o.f = f; with (o) f(1)"
      look: look
      trace: sloppy-trace
    source: "<<trace>> <<look>> var { call, apply, bind } = Function.prototype, f = <<form>>; <<way>>; see('threw', 'nothing'); <<trace.end>>"
  - id: proxy-trap
    about: invocation
    spec: sec-proxy-object-internal-methods-and-internal-slots
    description: A proxy shows each internal method that an operation uses on a function, and in which order.
    expand:
      form: {function: "function g(a) {}", arrow: "a => {}", class: "class G {}"}
      use:
        call: "see('result', p(1, 2))"
        apply: "Function.prototype.apply.call(p, null, [1])"
        new: "see('result', new p(1, 2))"
        bind: "see('name', Function.prototype.bind.call(p, null).name)"
        instanceof: "see('answer', {} instanceof p)"
        instance: "see('answer', p instanceof Function); see('answer', p instanceof Array)"
        heritage: "new (class extends p {})(1)"
        new-target: "Reflect.construct(function () {}, [], p)"
        fields: "new (class extends (function () { return p; }) { f = 1; #g = 2; })()"
      trace: sloppy-trace
    source: >-
      <<trace>> var handler = {}, p = new Proxy(<<form>>, handler); for (let trap of ['apply', 'construct', 'get', 'set', 'has',
      'getPrototypeOf', 'getOwnPropertyDescriptor', 'defineProperty']) handler[trap] = (...given) => { see(trap, typeof given[1] ===
      'string' ? given[1] : given.length); return Reflect[trap](...given); }; <<use>>; <<trace.end>>
  - id: construct-trap-result
    about: construct
    spec: sec-proxy-object-internal-methods-and-internal-slots-construct-argumentslist-newtarget
    expand: {result: {primitive: "1", list: list, new-target: target}}
    source: "typeof new (new Proxy(function () {}, { construct: (f, list, target) => <<result>> }))()"
  - id: new-target-is-checked
    about: construct
    spec: sec-reflect.construct
    expand: {form: [anonymous-forms], trace: sloppy-trace}
    source: >-
      <<trace>> Reflect.construct(function () { see('body', 'ran'); }, { get length() { return see('read', 0); } }, <<form>>); <<trace.end>>
  - id: result-passed-on
    about: invocation
    spec: sec-function.prototype.call
    expand:
      way: {call: "f.call()", apply: "f.apply()", apply-with-a-list: "f.apply(null, [])", bind: "f.bind()()", spread: "f(...[])"}
      body: {returns: "return 'result';", throws: "throw new RangeError();", bare-return: "1; return;", falls-off: "1;"}
    source: "function f() { <<body>> } <<way>>"
  - id: spread-argument
    about: invocation
    spec: sec-runtime-semantics-argumentlistevaluation
    expand:
      way: {call: "f(<<list>>)", method: "o.f(<<list>>)", new: "new f(<<list>>)", super: "new (class extends f { constructor() { super(<<list>>); } })()"}
      list:
        in-order: "see('evaluated', 1), ...(function* () { yield see('evaluated', 2); })(), see('evaluated', 3)"
        copied-at-once: "...a, a[0] = 'later'"
        next-throws: "...{ [Symbol.iterator]: () => ({ next() { throw new RangeError(); }, return: () => see('closed', {}) }) }"
        value-throws: "...{ [Symbol.iterator]: () => ({ next: () => ({ get value() { throw new RangeError(); } }), return: () => see('closed', {}) }) }"
        array-iterator-replaced: "...(Array.prototype[Symbol.iterator] = function* () { yield 'replaced'; }, a)"
      look: look
      trace: sloppy-trace
    source: "<<trace>> <<look>> var a = [1], f = o.f = function () { look(this, arguments); }; <<way>>; <<trace.end>>"
  - id: template-argument
    about: invocation
    spec: sec-gettemplateobject
    expand:
      fact:
        strings: "see('cooked', s.join()); see('raw', s.raw.join());"
        frozen: "see('frozen', Object.isFrozen(s)); see('raw is frozen', Object.isFrozen(s.raw)); see('keys', Object.keys(s).join());"
        one-for-a-site: "see('same', s === make()()); see('another site', s === tag`a\\x41${0}b`);"
      trace: sloppy-trace
    source: "<<trace>> var tag = s => s, make = () => () => tag`a\\x41${0}b`, s = make()(); <<fact>> <<trace.end>>"
  - id: eval-call
    about: invocation
    spec: sec-function-calls-runtime-semantics-evaluation
    expand:
      form: running-forms
      call:
        direct: "eval('typeof local', see('evaluated', 2))"
        parenthesized: "(eval)('typeof local')"
        optional: "eval?.('typeof local')"
        comma: "(0, eval)('typeof local')"
        through-call: "eval.call(null, 'typeof local')"
        spread: "eval(...[], 'typeof local')"
        no-arguments: "eval()"
        empty-spread: "eval(...[])"
        not-a-string: "eval(Object('local'))"
        new: "new eval('local')"
        dynamic-function: "Function('return typeof local')()"
      body: {seen: "let local = 0; see('result', <<call>>);"}
      trace: sloppy-trace
    source: "var local = 'global'; <<trace>> <<form>> <<trace.end>>"
  - id: eval-shadowed
    about: invocation
    spec: sec-function-calls-runtime-semantics-evaluation
    expand:
      callee: {other: "function () { 'use strict'; look(this, arguments); }", real: eval}
      call:
        parameter: "(function (eval, local) { see('result', eval('typeof local', 2)); })(f)"
        spread: "(function (eval, local) { see('result', eval(...['typeof o', 2])); })(f)"
        with: "o.eval = f; o.p = 0; with (o) see('result', eval('typeof p'))"
      look: look
      trace: sloppy-trace
    source: "<<trace>> <<look>> var f = <<callee>>; <<call>>; <<trace.end>>"

  - id: bound-call
    about: bound
    spec: sec-bound-function-exotic-objects
    expand:
      form: callees
      binding:
        nothing: "f.bind()"
        receiver: "f.bind(o)"
        primitive: "f.bind(1)"
        arguments: "f.bind(o, 1, 2)"
        twice: "f.bind(o, 1).bind({}, 2)"
      use:
        no-arguments: "b();"
        arguments: "b(3, 4); b(5);"
        other-receiver: "b.call({}, 3);"
        new: "see('is an instance', new b(3, 4) instanceof f);"
        heritage: "b.prototype = {}; new (class extends b {})(3);"
      look: look
      trace: sloppy-trace
    source: "<<trace>> <<look>> var f = <<form>>, b = <<binding>>; <<use>> <<trace.end>>"
  - id: bound-arguments-stay
    about: bound
    spec: sec-bound-function-exotic-objects-call-thisargument-argumentslist
    expand:
      form: {function: "function (a, b) { see('first', a); a = b = 0; }", strict-function: "function (a) { 'use strict'; see('first', a); a = 0; }", arrow: "a => { see('first', a); a = 0; }"}
      way: {bind: "var b = f.bind(null, 1); b(); b();", apply: "var list = [1, 2]; f.apply(null, list); f(...list); see('list', list.join());"}
      trace: sloppy-trace
    source: "<<trace>> var f = <<form>>; <<way>> <<trace.end>>"
  - id: bind-reads
    about: bound
    expand:
      form: {function: "function g(a, b, c) {}", arrow: "(a, b, c) => {}", class: "class G { constructor(a, b, c) {} }", async-generator: "async function* g(a, b, c) {}", bound: "(function g(a, b, c) {}).bind()"}
      change:
        none: ""
        getters: "define('length', { get: () => see('read', 2) }); define('name', { get: () => see('read', 'name') });"
        length-throws: "define('length', { get() { throw new RangeError(); } }); define('name', { get: () => see('read', 'name') });"
        name-throws: "define('name', { get() { throw new RangeError(); } });"
        length-inherited: "delete f.length; Object.setPrototypeOf(f, function (a, b) {});"
        name-inherited: "delete f.name; Object.setPrototypeOf(f, function parent() {});"
        length-is-an-object: "define('length', { value: { valueOf: () => see('converted', 2) } });"
        name-is-an-object: "define('name', { value: { toString: () => see('converted', 'name') } });"
        length-is-a-bigint: "define('length', { value: 2n });"
        length-is-negative-zero: "define('length', { value: -0 });"
        length-is-a-small-fraction: "define('length', { value: -0.5 });"
        length-is-the-least-integer: "define('length', { value: -2147483648 });"
        length-is-past-31-bits: "define('length', { value: 2147483648 });"
        length-is-past-53-bits: "define('length', { value: 1e20 });"
        no-parent: "Object.setPrototypeOf(f, null);"
        frozen: "f.own = 1; Object.freeze(f);"
      given: {nothing: "", receiver: ", null", one: ", null, 1", too-many: ", null, 1, 2, 3, 4"}
      trace: sloppy-trace
    source: >-
      <<trace>> var f = <<form>>; function define(key, d) { Object.defineProperty(f, key, d); } <<change>>
      var b = Function.prototype.bind.call(f<<given>>); see('length', b.length); see('sign of the length', 1 / b.length < 0);
      see('name', b.name); see('extensible', Object.isExtensible(b)); see('copied', b.own); <<trace.end>>
  - id: bound-inherits
    about: inheritance
    spec: sec-boundfunctioncreate
    expand:
      form: {function: "function () {}", derived-class: "class extends Object {}", generator: "function* () {}"}
      change:
        none: ""
        no-parent: "parent = null; Object.setPrototypeOf(f, null);"
        replaced-by-a-getter: "Object.defineProperty(f, 'length', { get() { Object.setPrototypeOf(f, null); } });"
      trace: sloppy-trace
    source: >-
      <<trace>> var f = <<form>>, parent = Object.getPrototypeOf(f); <<change>> see('same parent',
      Object.getPrototypeOf(Function.prototype.bind.call(f)) === parent); <<trace.end>>

  - id: instance-of
    about: instanceof
    expand:
      target:
        function: F
        bound: "F.bind()"
        bound-twice: "F.bind().bind()"
        bound-with-a-prototype: "with_(F.bind(), 'prototype', { value: Object.prototype })"
        proxy: "new Proxy(F, {})"
        arrow: "() => {}"
        arrow-with-a-prototype: "with_(() => {}, 'prototype', { value: F.prototype })"
        primitive-prototype: "with_(function () {}, 'prototype', { value: 1 })"
        prototype-getter: "with_(() => {}, 'prototype', { get: () => see('prototype read', F.prototype) })"
        prototype-throws: "with_(() => {}, 'prototype', { get() { throw new RangeError(); } })"
        inherited-prototype: "Object.setPrototypeOf(() => {}, F)"
        no-parent: "Object.setPrototypeOf(F, null)"
        primitive: "1"
        object: "{ prototype: F.prototype }"
        heir-of-a-function: "Object.create(F)"
        own-method: "{ [Symbol.hasInstance](v) { see('receiver', this === target); see('count', arguments.length); return see('argument', v === value) && 'yes'; } }"
        method-says-no: "with_(F, Symbol.hasInstance, { value: () => 0 })"
        method-is-null: "with_(F, Symbol.hasInstance, { value: null })"
        method-is-not-callable: "with_(F, Symbol.hasInstance, { value: {} })"
        method-cannot-be-read: "with_(F, Symbol.hasInstance, { get() { throw new RangeError(); } })"
        method-of-a-bound-target: "(class { static [Symbol.hasInstance]() { return see('method', 'ran'); } }).bind()"
        method-is-not-assigned: "(F[Symbol.hasInstance] = () => see('method', 'ran'), F)"
      value: candidates
      way: {operator: "value instanceof target", method: "Function.prototype[Symbol.hasInstance].call(target, value)"}
      trace: sloppy-trace
    source: >-
      <<trace>> function F() {} var with_ = Object.defineProperty, value = <<value>>, target = <<target>>;
      see('answer', <<way>>); <<trace.end>>
  - id: instance-of-a-form
    about: instanceof
    expand: {form: [anonymous-forms, named-forms], trace: sloppy-trace}
    source: >-
      <<trace>> var f = <<form>>; see('is a function', f instanceof Function); see('primitive', 1 instanceof f);
      see('heir', Object.create(f.prototype || null) instanceof f.bind()); <<trace.end>>

  - id: dynamic-new-target
    about: inheritance
    spec: sec-createdynamicfunction
    expand:
      kind: &kinds {function: function, generator: "function*", async: async function, async-generator: "async function*"}
      prototype: {object: "{}", primitive: "0", null-value: "null", throws: "null.p"}
      body: {valid: "''", invalid: "'}'"}
      trace: sloppy-trace
    source: >-
      <<trace>> var C = (<<kind>> () {}).constructor, made, text = s => ({ toString: () => see('converted', s) }),
      target = Object.defineProperty(function () {}.bind(), 'prototype', { get: () => made = see('prototype read', <<prototype>>) }),
      f = Reflect.construct(C, [text('a'), text('b'), text(<<body>>)], target); see('is as given', Object.getPrototypeOf(f) === made);
      see('is of the kind', Object.getPrototypeOf(f) === C.prototype); <<trace.end>>
  - id: dynamic-function-runs
    about: scope
    spec: sec-createdynamicfunction
    expand:
      kind: *kinds
      fact: {this: "typeof this", caller-scope: "typeof local", own-name: "typeof anonymous", new-target: "typeof new.target", arguments: arguments.length}
      trace: strict-trace
    source: >-
      var local = 'global', anonymous = 'global'; <<trace>> var local = 0; (<<kind>> () {}).constructor('see', 'a = see("value", ' + <<fact|quoted>> + ')', '')(see); <<trace.end>>
  - id: function-intrinsic
    about: attributes
    spec: sec-ecmascript-standard-built-in-objects
    description: The properties of each kind's constructor, of its prototype, and of what its generators inherit.
    expand:
      kind: *kinds
      property:
        constructor-prototype: "C, 'prototype'"
        constructor-length: "C, 'length'"
        constructor-name: "C, 'name'"
        prototype-constructor: "P, 'constructor'"
        prototype-prototype: "P, 'prototype'"
        prototype-tag: "P, Symbol.toStringTag"
        prototype-name: "P, 'name'"
        prototype-length: "P, 'length'"
        call: "P, 'call'"
        apply: "P, 'apply'"
        bind: "P, 'bind'"
        to-string: "P, 'toString'"
        has-instance: "P, Symbol.hasInstance"
        generator-constructor: "P.prototype || {}, 'constructor'"
        generator-tag: "P.prototype || {}, Symbol.toStringTag"
        next: "P.prototype || {}, 'next'"
        throw: "P.prototype || {}, 'throw'"
        return: "P.prototype || {}, 'return'"
      trace: sloppy-trace
    source: >-
      <<trace>> var P = Object.getPrototypeOf(<<kind>> () {}), C = P.constructor, d = Object.getOwnPropertyDescriptor(<<property>>);
      if (see('own', !!d)) { see('value', d.value === P ? 'the prototype' : d.value); see('writable', d.writable);
      see('enumerable', d.enumerable); see('configurable', d.configurable); } <<trace.end>>
  - id: function-intrinsic-inherits
    about: inheritance
    spec: sec-properties-of-the-function-prototype-object
    expand:
      kind: *kinds
      fact:
        constructor: "see('parent is Function', Object.getPrototypeOf(C) === Function); see('extensible', Object.isExtensible(C));"
        prototype: "see('type', typeof P); see('parent is plain', Object.getPrototypeOf(P) === Object.prototype); see('result', P(1)); new P();"
        tag: "see('tag', Object.prototype.toString.call(f)); see('tag of the result', Object.prototype.toString.call(f()));"
        iterable: "var g = Object(f()); for (var key of [Symbol.iterator, Symbol.asyncIterator]) see('is its own iterator', key in g && g[key]() === g);"
      trace: sloppy-trace
    source: "<<trace>> var f = <<kind>> () {}, P = Object.getPrototypeOf(f), C = P.constructor; <<fact>> <<trace.end>>"
