description: >-
  Each type of value in each role that a call gives it. An engine's fast path for one type often
  takes another along, or leaves a step out.
about: value
sample: 3
tables:
  primitives:
    undefined: undefined
    null-value: "null"
    false-value: "false"
    zero: "0"
    negative-zero: "-0"
    integer: "3"
    fraction: "1.5"
    not-a-number: NaN
    empty-string: "''"
    index-string: "'3'"
    symbol: Symbol('s')
    bigint: "3n"
    large-bigint: "1208925819614629174706176n"
  objects:
    object: "{}"
    array: "[1]"
    wrapper: Object(1)
    function: "function g() {}"
    proxy: "new Proxy({}, {})"
  other-keys:
    large: "4294967295"
    negative: "-1"
    object: "{ toString: () => 'converted' }"
    object-for-a-symbol: "{ [Symbol.toPrimitive]: () => Symbol.iterator }"
  # Each is a `new.target` for `C`, which in the end constructs `F`.
  constructors:
    itself: C
    the-parent: F
    function: "function G() {}"
    class: "class G {}"
    derived-class: "class G extends Object {}"
    bound: "function G() {}.bind()"
    bound-with-a-prototype: "Object.assign(function G() {}.bind(null, 1), { prototype: {} })"
    proxy: "new Proxy(function G() {}, {})"
    built-in: Array
    function-constructor: Function
    null-prototype: "Object.assign(function G() {}, { prototype: null })"
    prototype-throws: "Object.defineProperty(function G() {}.bind(), 'prototype', { get() { throw new RangeError(); } })"
    bound-and-revoked: "(r => [Function.prototype.bind.call(r.proxy), r.revoke()][0])(Proxy.revocable(function G() {}, {}))"
  # Like `timed-trace`, but without the ticks, on which other families dwell.
  settled-trace:
    settled:
      text: >-
        var log = '', quiet = 0, clock = new Promise(function wait(end) { Promise.resolve().then(function () { if (quiet++ < 12) wait(end);
        else end(log); }); }); function see(label, v) { quiet = 0; log += label + '=' + (Object(v) === v ? typeof v : v) + ';'; return v; }
        try { (function () {
      end: "})(); } catch (e) { see('threw', e.name); } clock"
  look:
    same: "function look(label, seen) { see(label, Object.is(seen, v) ? 'as given' : typeof seen); }"

cases:
  - id: operand-of-a-call
    about: invocation
    expand:
      role:
        bound-receiver: "(function () { 'use strict'; look('this', this); }).bind(v).call(1);"
        sloppy-receiver: "(function () { see('this', typeof this); see('is wrapped', this !== v); }).call(v);"
        bound-argument: "(function (a, b) { look('first', a); look('second', b); see('count', arguments.length); }).bind(null, v)(v);"
        receiver-of-a-trap: "Reflect.apply(new Proxy(function () {}, { apply(f, receiver, list) { look('this', receiver); look('argument', list[0]); } }), v, [v]);"
        receiver-through-a-proxy: "Reflect.apply(new Proxy(function () { 'use strict'; look('this', this); }, {}), v, []);"
        trap: "look('result', new Proxy(() => v, { apply: v })());"
        construct-trap: "see('result', new (new Proxy(function () {}, { construct: v }))());"
        result-of-a-construct-trap: "look('result', new (new Proxy(function () {}, { construct: () => v }))());"
        receiver-of-super: "({ __proto__: { get p() { 'use strict'; look('getter', this); }, set p(w) { 'use strict'; look('setter', this); } }, m() { 'use strict'; super.p; super['p']; super.p = 0; } }).m.call(v);"
        holder-for-super: "({ m() { 'use strict'; super.p = 1; see('stored', this.p); } }).m.call(v);"
        sloppy-holder-for-super: "({ m() { super.p = 1; see('stored', this.p); } }).m.call(v ?? {});"
        receiver-of-a-generator: "[...(function* () { 'use strict'; yield; look('this', this); }).call(v)];"
        default: "(function (a = 'default', [b = 'default'], { c = 'default' }) { look('a', a); look('b', b); look('c', c); })(v, [v], { c: v });"
        rest: "(function (...a) { look('element', a[0]); see('count', a.length); })(v);"
        mapped-argument: "(function (a) { arguments[0] = v; look('parameter', a); a = 1; a = v; look('element', arguments[0]); })(1);"
        callee: "v?.(see('argument', 'evaluated')); v(see('argument', 'evaluated'));"
        spread: "(function () { see('count', arguments.length); })(...v);"
        new-target: "see('result', Reflect.construct(function () { look('new.target', new.target); }, [], v));"
        prototype: "function F() {} F.prototype = v; look('parent', Object.getPrototypeOf(new F())); see('is an instance', new F() instanceof F);"
        prototype-for-a-built-in: "function F() {} F.prototype = v; for (var C of [Object, Array, Map, Error, Function]) see('is the default', Object.getPrototypeOf(Reflect.construct(C, [], F)) === C.prototype);"
        prototype-of-a-generator: "function* f() {} f.prototype = v; look('parent', Object.getPrototypeOf(f())); see('has next', 'next' in f());"
        prototype-of-a-heritage: "function F() {} F.prototype = v; look('parent', Object.getPrototypeOf((class extends F {}).prototype));"
        answer-of-has-instance: "see('answer', 1 instanceof { [Symbol.hasInstance]: () => v });"
        candidate: "v instanceof class { static [Symbol.hasInstance](w) { look('argument', w); } }; see('answer', v instanceof Object);"
        field: "look('field', new (class { f = v; })().f); look('private', (class { static #f = v; static g = this.#f; }).g);"
        private-holder: "(class { static #f; static { see('has', #f in v); } });"
        returned-over-fields: "look('result', new (class extends (function () { return v; }) { f = 1; })());"
        thrown: "try { (function () { try { throw v; } finally { see('finally', 'ran'); } })(); } catch (e) { look('caught', e); }"
        parameter-of-a-constructor: "see('length', Function(v, '').length);"
      value: [primitives, objects]
      look: look
      trace: sloppy-trace
    source: "<<trace>> <<look>> var v = <<value>>; <<role>> <<trace.end>>"
  - id: operand-as-a-key
    about: value
    spec: sec-setfunctionname
    expand:
      member:
        arrow: "({ [v]: () => 0 })[v]"
        class: "({ [v]: class {} })[v]"
        method: "({ [v]() {} })[v]"
        getter: "Object.getOwnPropertyDescriptor({ get [v]() {} }, v).get"
        static-method: "(class { static async *[v]() {} })[v]"
        field: "new (class { [v] = function () {}; })()[v]"
        static-field: "(class { static [v] = class {}; })[v]"
      value: [primitives, other-keys]
    source: "var v = <<value>>; <<member>>.name"
  - id: operand-of-a-pause
    about: async-generator
    expand:
      role:
        sent: "var g = (function* () { look('received', yield); })(); g.next(); g.next(v);"
        thrown-in: "var g = (function* () { try { yield; } catch (e) { look('caught', e); } })(); g.next(); g.throw(v);"
        returned-early: "var g = (function* () { try { yield; } finally { yield; } })(); g.next(); g.return(v); look('value', g.next().value);"
        sent-to-a-delegate: "var g = (function* () { yield* inner(Symbol.iterator); })(); g.next(); g.next(v); g.throw(v); g.return(v);"
        sent-to-an-async-delegate: "var g = (async function* () { yield* inner(Symbol.asyncIterator); })(); g.next(); g.next(v); g.throw(v); g.return(v);"
        sent-to-a-wrapped-delegate: "var g = (async function* () { yield* inner(Symbol.iterator); })(); g.next(); g.next(v); g.throw(v); g.return(v);"
        returned-past-a-delegate: "var g = (async function* () { yield* { [Symbol.iterator]: () => ({ next: () => ({}) }) }; })(); g.next(); watch(g.return(v).then(r => r.value));"
        done-flag: "see('done', (function* () { yield* { [Symbol.iterator]: () => ({ next: () => ({ done: v }) }) }; })().next().done === true);"
        result-of-a-delegate: "(function* () { yield* { [Symbol.iterator]: () => ({ next: () => v }) }; })().next(); see('threw', 'nothing');"
        result-of-an-async-delegate: "watch((async function* () { yield* { [Symbol.asyncIterator]: () => ({ next: () => v }) }; })().next());"
        result-in-a-loop: "watch((async function () { var n = 0; for await (var w of { [Symbol.asyncIterator]: () => ({ next: () => n++ ? { done: true } : v }) }) see('element', w); })());"
        result-of-closing: "watch((async function () { for await (var w of { [Symbol.asyncIterator]: () => ({ next: () => ({}), return: () => v }) }) return; })());"
        awaited: "watch((async () => await v)());"
        rejected: "watch((async () => { await Promise.reject(v); return 'went on'; })());"
        rejected-by-a-thenable: "watch((async () => { await { then: (resolve, reject) => reject(v) }; return 'went on'; })());"
        thrown-by-an-async-function: "watch((async () => { await 0; throw v; })());"
        then: "watch((async () => typeof await { then: typeof v === 'function' ? 0 : v })());"
        yielded: "watch((async function* () { yield v; })().next().then(r => r.value));"
        rejected-in-a-generator: "watch((async function* () { yield Promise.reject(v); })().next());"
        thrown-into-an-async-generator: "var g = (async function* () { yield; })(); g.next(); watch(g.throw(v));"
        returned-to-a-finished-generator: "var g = (async function* () {})(); g.next().then(() => watch(g.return(v).then(r => r.value)));"
      value: [primitives, objects]
      look: look
      trace: settled-trace
    source: >-
      <<trace>> <<look>> var v = <<value>>; function watch(p) { p.then(w => look('fulfilled', w), e => e instanceof Error ? see('rejected', e.name) : look('rejected', e)); }
      function inner(key) { function step(w) { look('passed', w); see('count', arguments.length); return {}; } return { [key]: () => ({ next: step, throw: step, return: step }) }; }
      <<role>> <<trace.end>>
  - id: constructed-for-another
    about: construct
    spec: sec-getprototypefromconstructor
    expand:
      callee:
        function: F
        bound: F.bind()
        bound-with-arguments: "F.bind(null, 1)"
        bound-twice: "F.bind().bind(null, 1)"
        proxy: "new Proxy(F, {})"
        proxy-with-a-trap: "new Proxy(F, { construct: Reflect.construct })"
        base-class: "class { constructor() { seen = new.target; } }"
        default-constructor: "class extends F {}"
        over-a-bound-parent: "class extends Object.assign(F.bind(), { prototype: null }) {}"
        super-in-an-arrow: "class extends F { constructor() { (() => super())(); } }"
        spread-in-an-arrow: "class extends F { constructor() { (() => super(...[]))(); } }"
        spread-in-eval: "class extends F { constructor() { eval('super(...[1])'); } }"
        function-constructor: Function
        generator-constructor: "(function* () {}).constructor"
      target: constructors
      trace: sloppy-trace
    source: >-
      <<trace>> var seen; function F() { seen = new.target; } var C = <<callee>>, T = <<target>>, made = Reflect.construct(C, [], T);
      see('new.target is as given', seen === T); see('new.target is the parent', seen === F);
      see('parent is as given', Object.getPrototypeOf(made) === T.prototype); <<trace.end>>
  - id: has-instance-on-the-way
    about: instanceof
    expand:
      holder: {target: F, first-bound: B, second-bound: C, parent: P}
      method: {says-yes: "() => true", says-no: "() => false", built-in: Array.isArray, the-default: "Function.prototype[Symbol.hasInstance]"}
      asked: {target: F, first-bound: B, second-bound: C}
      value: {instance: new F(), array: "[]"}
    source: >-
      class P {} class F extends P {} var B = F.bind(), C = B.bind(); Object.defineProperty(<<holder>>, Symbol.hasInstance, { value: <<method>> });
      <<value>> instanceof <<asked>>
  - id: argument-described
    about: arguments
    spec: sec-arguments-exotic-objects-defineownproperty-p-desc
    expand:
      value: {none: "", value: "value: 'defined',"}
      writable: {none: "", writable: "writable: true,", read-only: "writable: false,"}
      enumerable: {none: "", hidden: "enumerable: false,"}
      configurable: {none: "", configurable: "configurable: true", fixed: "configurable: false"}
      before: {nothing: "", assigned: "a = 'early';"}
      trace: sloppy-trace
    source: >-
      <<trace>> (function (a) { <<before>> Object.defineProperty(arguments, 0, { <<value>> <<writable>> <<enumerable>> <<configurable>> });
      see('parameter', a); a = 'late'; see('element', arguments[0]); see('described', JSON.stringify(Object.getOwnPropertyDescriptor(arguments, 0)));
      arguments[0] = 'last'; see('parameter', a); })('given'); <<trace.end>>
  - id: function-constructor-reached
    about: inheritance
    spec: sec-createdynamicfunction
    expand:
      way:
        called: "Function(body)"
        as-a-method: "(class extends Function { static make = Function; }).make(body)"
        through-call: "Function.call(Array, body)"
        bound: "new (Function.bind(Array, 'a'))(body)"
        subclass: "new (class extends Function {})(body)"
        subclass-with-a-constructor: "new (class extends Function { constructor() { super(body); } })()"
      trace: [sloppy-trace, strict-trace]
    source: >-
      <<trace>> var body = 'return typeof this', f = <<way>>; see('parent is plain', Object.getPrototypeOf(f) === Function.prototype); see('this', f()); <<trace.end>>
  - id: operand-is-a-rope
    description: Engines keep a long concatenation as a rope, which is not their usual kind of string.
    expand:
      role:
        bound-name: "Object.defineProperty(function () {}, 'name', { value: v }).bind().name.length"
        method-key: "({ [v]() {} })[v].name.length"
        property-key: "({ [v]: () => 0 })[v].name.length"
        receiver: "(function () { return typeof this; }).call(v)"
        parameter-list: "Function(v, '').length"
        eval-code: "(function () { return eval('typeof this; //' + v); })()"
        returned-by-a-constructor: "typeof new function () { return v; }"
    source: "var v = 'a'.repeat(9000) + 'b'.repeat(9000); <<role>>"
  - id: arguments-outlive-the-call
    about: arguments
    spec: sec-makeargsetter
    expand:
      maker:
        returned: "(function (x, y) { return [arguments, () => x, v => x = v]; })(1, 2)"
        suspended: "(function* (x, y) { yield [arguments, () => x, v => x = v]; })(1, 2).next().value"
        finished: "(function* (x, y) { return [arguments, () => x, v => x = v]; })(1, 2).next().value"
        through-eval: "(function (x, y) { return eval('[arguments, () => x, v => x = v]'); })(1, 2, 3)"
      change:
        nothing: ""
        other-deleted: "delete list[1];"
        other-defined: "Object.defineProperty(list, 1, { get() {} });"
        far-index: "list[1000] = 0;"
        length-set: "list.length = 0;"
        not-extensible: "Object.preventExtensions(list);"
        sealed: "Object.seal(list);"
        frozen: "Object.freeze(list);"
        parent-removed: "Object.setPrototypeOf(list, null);"
      trace: sloppy-trace
    source: >-
      <<trace>> var [list, read, write] = <<maker>>; <<change>> list[0] = 'element'; see('parameter', read()); write('parameter');
      see('element', list[0]); <<trace.end>>

  - id: under-a-changed-built-in
    about: value
    spec: sec-well-known-intrinsic-objects
    description: The specification uses the original intrinsics, and defines properties where a script would assign them.
    expand:
      change:
        constructor-read-only: "Object.defineProperty(Object.prototype, 'constructor', { writable: false });"
        inherited-setters: "for (var key of ['name', 'length', 'prototype', 'callee', 'value', 'done', 'raw']) Object.defineProperty(Object.prototype, key, { __proto__: null, set(v) { see('setter', 'ran'); }, configurable: true });"
        inherited-index: "Array.prototype[1] = 'inherited';"
        array-iterator-next: "Object.getPrototypeOf([].values()).next = () => ({ done: true });"
        array-iterator-return: "Object.getPrototypeOf([].values()).return = () => see('closed', {});"
        generator-prototype: "Object.defineProperty(Object.getPrototypeOf(function* () {}), 'prototype', { value: {} });"
        generator-next: "Object.getPrototypeOf(function* () {}).prototype.next = () => ({ done: true, value: 'replaced' });"
        call-and-apply: "Function.prototype.call = Function.prototype.apply = () => 'replaced';"
      use:
        function: "function f(a) {} see('own constructor', Object.hasOwn(f.prototype, 'constructor')); see('name', f.name); see('length', f.bind().length);"
        class: "class K { static m() {} } see('own constructor', Object.hasOwn(K.prototype, 'constructor')); see('name', K.m.name);"
        default-constructor: "new (class extends (function () { see('count', arguments.length); }) {})(1, 2);"
        arguments: "(function (a, ...b) { see('count', arguments.length); see('second', arguments[1]); see('rest', b[1]); })(1, 2);"
        spread: "(function (a, b) { see('count', arguments.length); see('second', b); })(...[1, , 3]);"
        plain-spread: "(function (a, b) { see('count', arguments.length); see('second', b); })(...[1, 2]);"
        applied: "var list = [1]; list.length = 2; Reflect.apply(function (a, b) { see('second', b); }, null, list);"
        pattern: "(function ([a, b]) { see('first', a); see('second', b); })([1, , 3]);"
        generator: "function* g() { return yield* (function* () { yield 1; })(); } see('has next', 'next' in g.prototype); see('value', g().next().value);"
        bound: "see('result', (function (a) { return a; }).bind(null, 'given')());"
        tag: "(s => see('raw', s.raw[0]))`a`;"
      trace: sloppy-trace
    source: "<<trace>> <<change>> <<use>> <<trace.end>>"
  - id: list-is-a-proxy
    about: invocation
    spec: sec-createlistfromarraylike
    expand:
      target: {array: "[1, , 3]", object: "{ length: 2 }", lengthened-array: "Object.setPrototypeOf(Object.assign([1], { length: 2 }), { 1: 'inherited' })"}
      list: {plain: target, proxy: "new Proxy(target, handler)", heir: "Object.create(new Proxy(target, handler))"}
      way: {apply: "f.apply(null, list)", reflect: "Reflect.apply(f, null, list)", construct: "Reflect.construct(f, list)"}
      trace: sloppy-trace
    source: >-
      <<trace>> var handler = {}; for (let trap of ['get', 'has', 'getOwnPropertyDescriptor', 'ownKeys']) handler[trap] = (...given) =>
      (see(trap, given[1]), Reflect[trap](...given)); var target = <<target>>, list = <<list>>; function f(a, b) { see('second', b); } <<way>>; <<trace.end>>
  - id: list-is-a-typed-array
    description: The oracle has no typed arrays, so this is pinned.
    about: invocation
    spec: sec-createlistfromarraylike
    source: "Array.of.apply(null, Object.defineProperty(new Uint8Array([5, 6, 7]), 'length', { value: 2 })).join()"
    needs: ["builtin:Uint8Array", "builtin:Array.of"]
    expect: {value: "5,6"}
  - id: bind-asks-a-proxy
    about: bound
    expand: {trap: {has: has, own-property: getOwnPropertyDescriptor, get: get, parent: getPrototypeOf}}
    source: >-
      var asked = []; Function.prototype.bind.call(new Proxy(function (a) {}, { <<trap>>: (...given) => (asked.push(given[1]), Reflect.<<trap>>(...given)) }));
      asked.sort().join()
