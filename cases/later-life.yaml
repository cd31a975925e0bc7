# Engines drop and rebuild a function's code, and its source with it. engines.yaml says how each one collects,
# makes a realm and starts a worker.
version: 1
spec: sec-function.prototype.tostring
tables:
  # `use` runs it, as `f`.
  lives:
    function: {text: "function g(a, /* \xe9 */ b) { return a + 1; }", use: f(1)}
    arrow: {text: "a /* \U0001d49c */ => a + 1", use: f(1)}
    generator: {text: "function* (a) {\r\n yield a; }", use: f(1).next()}
    async-function: {text: "async function (a) { /**/ }", use: f(1)}
    method: {text: "({ m /**/ (a) { return a; } }).m", use: f(1)}
    getter: {text: "Object.getOwnPropertyDescriptor({ get /**/ m() { return 1; } }, 'm').get", use: f()}
    class: {text: "class K { constructor(a) { /**/ } }", use: new f(1)}
    class-with-fields: {text: "class extends Object { a = 1; /**/ }", use: new f}

cases:
  - id: after-running-hot
    tags: tidy
    always: true
    expand: {form: lives}
    source: |-
      (function (f) {
        for (var calls = 0, end = Date.now() + 100; calls < 50000 && Date.now() < end; calls++) <<form.use>>;
        return f;
      })(<<form>>)
    function: 1

  - id: after-deoptimising
    tags: tidy
    source: |-
      (function (f) {
        for (var calls = 0, end = Date.now() + 100; calls < 200000 && Date.now() < end; calls++) f(calls);
        f("a"); f({});
        return f;
      })(function (a) { return a + 1; /**/ })
    function: 1

  - id: made-by-hot-code
    tags: tidy
    source: |-
      (function (make) {
        for (var made, calls = 0, end = Date.now() + 100; calls < 200000 && Date.now() < end; calls++) made = make(calls);
        return made;
      })(function (a) { return function /**/ (b) { return a; }; })
    function: 2

  - id: after-a-collection
    needs: collect
    tags: tidy
    always: true
    expand: {form: lives}
    source: "(function (f) { <<form.use>>; $fndiff.collect(); return f; })(<<form>>)"
    function: 1

  - id: compiled-again-after-a-collection
    needs: collect
    tags: tidy
    always: true
    expand:
      form: {function: "function /**/ (b) {}", arrow: "b => /**/ a", class: "class { /**/ }"}
    source: "(function (make) { make(); $fndiff.collect(); return make(); })(function (a) { '\xe9'; return <<form>>; })"
    function: 2

  - &collected
    id: source-string-collected/eval
    needs: [collect, builtin:eval]
    tags: tidy
    source: "[(0, eval)(['0, function (a)', '/**/', '{}'].join(' ')), $fndiff.collect()][0]"
    expect: {text: "function (a) /**/ {}", length: 1}
  - <<: *collected
    id: source-string-collected/dynamic
    source: "[Function('a', ['/*', '*/'].join('')), $fndiff.collect()][0]"
    expect: {text: "function anonymous(a\n) {\n/**/\n}", name: anonymous, length: 1}
  - <<: *collected
    id: source-string-collected/large
    description: SpiderMonkey compresses a long source when it collects.
    source: "[(0, eval)('/*' + Array(70000).join('\\u20ac') + '*/ 0, function (a) { /**/ }'), $fndiff.collect()][0]"
    expect: {text: "function (a) { /**/ }", length: 1}

  - &realm
    id: from-another-realm/function
    needs: realms
    tags: tidy
    source: "$fndiff.newRealm().eval('(function g(a) { /**/ })')"
    expect: {text: "function g(a) { /**/ }", name: g, length: 1}
  - <<: *realm
    id: from-another-realm/class
    needs: [realms, classes]
    source: "$fndiff.newRealm().eval('(class K { /**/ })')"
    expect: {text: "class K { /**/ }", name: K, length: 0}
  - <<: *realm
    id: from-another-realm/dynamic
    source: "$fndiff.newRealm().Function('a', '/**/')"
    expect: {text: "function anonymous(a\n) {\n/**/\n}", name: anonymous, length: 1}
  - <<: *realm
    id: from-another-realm/built-in
    source: "$fndiff.newRealm().Math.abs"
    expect: {native: abs, name: abs, length: 1}
  - <<: *realm
    id: from-another-realm/after-a-collection
    needs: [realms, collect]
    source: "[$fndiff.newRealm().eval('(function (a) { /**/ })'), $fndiff.collect()][0]"
    expect: {text: "function (a) { /**/ }", length: 1}
  - <<: *realm
    id: read-by-another-realm
    needs: [realms, source-text]
    source: "$fndiff.newRealm().Function.prototype.toString.call(function (a) { /**/ })"
    expect: {value: "function (a) { /**/ }"}

  - &worker
    id: in-a-worker/function
    needs: [workers, source-text]
    tags: tidy
    goal: module
    source: "export default await $fndiff.inWorker('String(function (a) { /* \\xe9\\r\\n */ })')"
    expect: {value: "function (a) { /* \xe9\r\n */ }"}
  - <<: *worker
    id: in-a-worker/class
    source: "export default await $fndiff.inWorker('String(class { static /**/ m() {} }.m)')"
    expect: {value: "m() {}"}
  - <<: *worker
    id: in-a-worker/sent-as-text
    source: "export default await $fndiff.inWorker(`String(${async a => /* \U0001d49c */ await a})`)"
    expect: {value: "async a => /* \U0001d49c */ await a"}

  - id: kept-through-a-collection
    description: What only a suspended or bound function holds is still there after a collection.
    about: closure
    expand:
      holder:
        closure: {text: "(v => () => v)(make())", read: "held()"}
        bound-argument: {text: "(v => v).bind(null, make())", read: "held()"}
        bound-receiver: {text: "function () { return this; }.bind(make())", read: "held()"}
        home-object: {text: "({ __proto__: { v: make() }, m() { return super.v; } }).m", read: "held()"}
        mapped-argument: {text: "(function (v) { return arguments; })(make())", read: "held[0]"}
        generator-argument: {text: "(function* (v) { yield v; })(make())", read: "held.next().value"}
        generator-operand: {text: "(g => (g.next(), g))((function* () { return [make(), yield][0]; })())", read: "held.next().value"}
        awaiting: {text: "(async v => (await 0, v))(make())", read: "held"}
        awaiting-generator: {text: "(async function* (v) { await 0; yield v; })(make()).next()", read: "held.then(r => r.value)"}
    source: >-
      function make() { var o = { p: 'kept' }; return o.cycle = o; } var held = <<holder>>; $fndiff.collect();
      Promise.resolve(<<holder.read>>).then(o => o.cycle.p)
    needs: [collect, promise-jobs]
    expect: {value: kept}
