description: What `yield`, `yield*` and `await` do, and in which tick (15.5.5, 15.6.5, 15.8.5, 27.5 to 27.7).
sample: 2
tables:
  # Each is a call of a function with the statements <<body>>.
  generators:
    function: "(function* () { <<body>> })()"
    method: "(class { static *m() { <<body>> } }).m()"
  async-generators:
    function: "(async function* () { <<body>> })()"
    method: "(class { static async *m() { <<body>> } }).m()"
  async-functions:
    function: "(async function () { <<body>> })()"
    arrow: "(async () => { <<body>> })()"
    method: "(class { static async m() { <<body>> } }).m()"

  # Each makes the <<requests>> of the generator `g`. `throw` sends a RangeError.
  drivers:
    in-turn: >-
      for (var how of [<<requests>>]) try { var result = g[how](how === 'throw' ? new RangeError() : 'sent');
      see('value from ' + how, result.value); see('done', result.done); } catch (e) { see('error from ' + how, e.name); }
  async-drivers:
    queued: &queued
      text: "<<driver.ask>> for (var how of [<<requests>>]) ask(how);"
      ask: >-
        function ask(how) { return g[how](how === 'throw' ? new RangeError() : 'sent').then(function (result) {
        see('value from ' + how, result.value); see('done', result.done); }, function (e) { see('error from ' + how, e.name); }); }
    in-turn: {<<: *queued, text: "<<driver.ask>> (async function () { for (var how of [<<requests>>]) await ask(how); })();"}
  queue:
    queued: *queued
  # Shows how the promise `p` settles.
  watchers:
    watched: "p.then(function (v) { see('fulfilled', v); }, function (e) { see('rejected', e.name); }); see('caller', 'goes on');"

  requests:
    to-the-end: "'next', 'next', 'next', 'next'"
    throw-second: "'next', 'throw', 'next', 'next'"
    return-second: "'next', 'return', 'next', 'next'"
  other-requests:
    throw-first: "'throw', 'next', 'return'"
    return-first: "'return', 'next', 'throw'"
    throw-third: "'next', 'next', 'throw', 'next'"
    return-third: "'next', 'next', 'return', 'next'"
    throw-twice: "'next', 'throw', 'throw', 'next'"
    return-twice: "'next', 'return', 'return', 'next'"
    throw-then-return: "'next', 'throw', 'return', 'next'"
    return-then-throw: "'next', 'return', 'throw', 'next'"

  bodies:
    empty: ""
    returns: "return see('body', 'ran');"
    throws: "null.p;"
    yields: "see('received', yield 1); see('received', yield); return 'end';"
    yields-a-yield: "return yield yield 1;"
    catch: "try { yield 1; } catch (e) { yield see('caught', e.name); } yield 2;"
    finally: "try { yield 1; } finally { see('finally', 'ran'); } yield 2;"
    yield-in-finally: "try { yield 1; } finally { see('received', yield 2); } yield 3;"
    return-in-finally: "try { yield 1; } finally { return 'from finally'; }"
    throw-in-finally: "try { yield 1; } finally { null.p; }"
    break-in-finally: "out: try { yield 1; } finally { break out; } yield 2;"
    return-before-finally: "try { return 'end'; } finally { yield 1; yield 2; }"
    nested-finally: "try { try { yield 1; } finally { yield 2; } } catch (e) { yield e.name; } finally { see('finally', 'ran'); }"
    in-loops: "for (var k in { a: 0, b: 0 }) for (var v of (function* () { try { yield k; } finally { see('closed', k); } })()) yield v;"
    delegates: "see('result', yield* (function* () { try { see('received', yield 1); } catch (e) { yield e.name; } finally { yield 2; } return 'inner'; })());"
    delegates-to-built-ins: "see('result', yield* [1]); see('result', yield* 'ab');"

  # What an inner iterator's method does. `reply` is a result that shows how it is read.
  replies:
    goes-on: "function (v) { see('argument count', arguments.length); see('argument', v); see('receiver', this === inner); return reply(false); }"
    is-done: "function () { return reply(true); }"
    is-done-by-conversion: "function () { return reply('yes'); }"
    gives-no-value: "function () { return { done: true }; }"
    gives-a-primitive: "function () { return 1; }"
    throws: "function () { throw new EvalError(); }"
    done-throws: "function () { return { get done() { throw new EvalError(); } }; }"
    value-throws: "function () { return { done: false, get value() { throw new EvalError(); } }; }"
    last-value-throws: "function () { return { done: true, get value() { throw new EvalError(); } }; }"
    is-undefined: "undefined"
    is-null: "null"
    is-not-callable: "{}"
    cannot-be-read: "null.p"
  async-replies:
    promises-a-result: "function () { return Promise.resolve(reply(false)); }"
    promises-the-end: "function () { return Promise.resolve(reply(true)); }"
    promises-a-primitive: "function () { return Promise.resolve(1); }"
    rejects: "function () { return { then(_, reject) { reject(new EvalError()); } }; }"
    value-is-a-promise: "function () { return { done: false, value: Promise.resolve('awaited') }; }"
    last-value-is-a-promise: "function () { return { done: true, value: Promise.resolve('awaited') }; }"
    value-rejects: "function () { return { done: false, value: { then(_, reject) { reject(new EvalError()); } } }; }"
    last-value-rejects: "function () { return { done: true, value: { then(_, reject) { reject(new EvalError()); } } }; }"
    value-is-a-broken-promise: "function () { return { done: false, value: Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw new EvalError(); } }) }; }"
  # Each gives the inner iterator one method that does <<reply>>. `throw` gives up in the end, since some engines call it for ever.
  inner-methods:
    next: {text: "get next() { see('read', 'next'); return <<reply>>; }", requests: "'next', 'next', 'next'"}
    throw: {text: "reads: 0, get throw() { see('read', 'throw'); return this.reads++ < 3 ? <<reply>> : null; }", requests: "'next', 'throw', 'next'"}
    return: {text: "get return() { see('read', 'return'); return <<reply>>; }", requests: "'next', 'return', 'next'"}
    return-for-throw: {text: "get return() { see('read', 'return'); return <<reply>>; }", requests: "'next', 'throw', 'next'"}
  inner-iterators:
    logged: >-
      function reply(done) { return { get done() { see('read', 'done'); return done; }, get value() { return see('read', 'value'); } }; }
      var inner = { __proto__: { next: () => ({ value: 'inner' }), return: () => see('closed', {}) }, <<protocol>>() { return this; }, <<method>> };
  protocols:
    sync: "[Symbol.iterator]"
    async: "[Symbol.asyncIterator]"
  iterables:
    undefined: undefined
    number: "1"
    no-method: "{}"
    method-throws: "{ [Symbol.iterator]() { throw new EvalError(); } }"
    method-gives-a-primitive: "{ [Symbol.iterator]: () => 1 }"
    both-methods: "{ get [Symbol.iterator]() { see('read', 'sync'); return () => [1].values(); }, get [Symbol.asyncIterator]() { see('read', 'async'); return () => [2].values(); } }"
    async-method-is-null: "{ [Symbol.iterator]: () => [1].values(), [Symbol.asyncIterator]: null }"
    async-method-is-not-callable: "{ [Symbol.iterator]: () => [1].values(), [Symbol.asyncIterator]: 0 }"
    async-method-gives-a-primitive: "{ [Symbol.asyncIterator]: () => 1 }"

  awaited:
    undefined: undefined
    primitive: "'value'"
    object: "{ get then() { return see('read', 'then'); } }"
    fulfilled: "Promise.resolve('value')"
    rejected: "(p => (p.catch(() => {}), p))(Promise.reject(new EvalError()))"
    pending: "Promise.resolve().then().then(() => 'value')"
    thenable: "{ then(resolve, reject) { see('then', [resolve.length, resolve.name, reject.length].join()); resolve('value'); resolve('again'); } }"
    thenable-that-throws: "{ then() { throw new EvalError(); } }"
    then-cannot-be-read: "{ get then() { throw new EvalError(); } }"
    own-then: "Object.defineProperty(Promise.resolve('value'), 'then', { value(resolve) { resolve(see('then', 'own')); } })"
    subclass: "(class extends Promise {}).resolve('value')"
    constructor-is-read: "Object.defineProperty(Promise.resolve('value'), 'constructor', { get: () => see('read', Promise) })"
    constructor-throws: "Object.defineProperty(Promise.resolve('value'), 'constructor', { get() { throw new EvalError(); } })"

  # Each suspends at <<pause>>, which gives 'sent', in the middle of something else.
  positions:
    operand: "var x = 'a'; see('value', x + (x = 'b', <<pause>>) + x);"
    compound-assignment: "var o = { sent: 'a' }; o[<<pause>>] += <<pause>>; see('value', o.sent);"
    argument: "({ p: 'own', m(a, b, c) { see('value', this.p + a + b + c); } }).m(1, <<pause>>, 3);"
    spread: "see('value', [0, ...<<pause>>, { ...[<<pause>>] }[0]].join());"
    new: "new (function (a, b) { see('value', a + b); })(1, <<pause>>);"
    template: "see('value', `a${<<pause>>}b${1}`);"
    optional-chain: "see('value', ({ sent() { return this.p; }, p: 'own' })?.[<<pause>>]?.());"
    method-key: "see('name', ({ a: 0, [<<pause>>]() {} }).sent.name);"
    class-keys: "class K { static [<<pause>>]() {} [<<pause>> + 1] = () => {}; } see('name', K.sent.name + new K().sent1.name);"
    heritage: "class K extends (<<pause>>, Object) { #p = 1; p = this.#p; } see('value', new K().p);"
    sloppy-after-a-class: "(class { [<<pause>>]() {} }); Object.freeze({ p: 0 }).p = 1; see('assigned', 'quietly');"
    array-default: "var [a = <<pause>>, b] = closing(); see('value', a);"
    array-target: "var o = {}; [o[<<pause>>], ...o[<<pause>>]] = closing(); see('value', o.sent.length);"
    object-default: "var { [<<pause>>]: a = <<pause>>, ...b } = { c: 1 }; see('value', a + b.c);"
    catch-default: "try { throw []; } catch ([a = <<pause>>]) { see('value', a); }"
    for-of: "for (var x of closing()) { see('value', <<pause>>); break; }"
    for-of-in-try: "for (var x of closing()) try { for (var y of closing()) return <<pause>>; } finally { see('finally', 'ran'); }"
    for-head: "var fs = []; for (let i = (<<pause>>, 0); i < 2; <<pause>>, i++) fs[i] = () => i; see('value', fs[0]() + ' ' + fs[1]());"
    switch: "switch ('sent') { case 0: case <<pause>>: let v = <<pause>>; see('value', v); }"
    closure: "var v = 1; let w = 1; var change = () => v = w = 2; <<pause>>; change(); <<pause>>; see('value', v + w);"
    uninitialized: "<<pause>>; see('value', v); let v;"
    eval: "var v = 'own'; <<pause>>; see('value', eval('v'));"
    thrown: "throw new EvalError(<<pause>>);"
  closing:
    logged: "function closing() { var n = 0; return { [Symbol.iterator]: () => ({ next: () => ({ done: n++ > 1 }), return: () => see('closed', {}) }) }; }"

  # Each makes `m` with the parameters <<head>> and the statements <<body>>, in an object whose parent's `p` is 'inherited'.
  suspending-methods:
    generator: {text: "*m(<<head>>) { <<body>> }", pause: yield, run: "[...r];"}
    async: {text: "async m(<<head>>) { <<body>> }", pause: await 0, run: "r.catch(e => see('rejected', e.name));"}
    async-generator: {text: "async *m(<<head>>) { <<body>> }", pause: "yield await 0", run: "Promise.all([r.next(), r.next()]).catch(e => see('rejected', e.name));"}
    async-arrow: {text: "m(<<head>>) { return (async () => { <<body>> })(); }", pause: await 0, run: "r.catch(e => see('rejected', e.name));"}

cases:
  - id: generator-resumed
    about: generator
    expand: {form: generators, body: bodies, requests: [requests, other-requests], driver: drivers, trace: sloppy-trace}
    source: &driven "<<trace>> var g = <<form>>; see('called', g); <<driver>> <<trace.end>>"
  - id: async-generator-resumed
    about: async-generator
    expand: {form: async-generators, body: bodies, requests: [requests, other-requests], driver: async-drivers, trace: timed-trace}
    source: *driven

  - id: generator-reentered
    about: generator
    spec: sec-generatorvalidate
    expand:
      form: generators
      how: &methods {next: next, throw: throw, return: return}
      body:
        uncaught: "g.<<how>>(new EvalError()); yield 1;"
        caught: "try { g.<<how>>(new EvalError()); } catch (e) { see('caught', e.name); } yield 1;"
        resumed: "try { yield 1; } finally { try { g.<<how>>(new EvalError()); } catch (e) { see('caught', e.name); } yield 2; }"
        delegating: "yield* (function* () { yield 1; g.<<how>>(new EvalError()); })();"
      requests: requests
      driver: drivers
      trace: sloppy-trace
    source: *driven
  - id: async-generator-reentered
    about: async-generator
    spec: sec-asyncgeneratorenqueue
    expand:
      form: async-generators
      how: *methods
      body:
        running: "ask('<<how>>'); yield 1; yield 2;"
        awaiting: "await 0; ask('<<how>>'); await 0; yield 1; yield 2;"
        ending: "yield 1; ask('<<how>>');"
        from-a-getter-of-then: "yield { get then() { ask('<<how>>'); } }; return { get then() { ask('<<how>>'); } };"
      requests: {once: "'next'", twice: "'next', 'next'"}
      driver: async-drivers
      trace: timed-trace
    source: *driven

  - id: generator-receiver
    about: generator
    spec: sec-generatorvalidate
    expand:
      how: *methods
      receiver: &receivers
        undefined: undefined
        object: "{}"
        heir: "Object.create(g)"
        prototype: "Object.getPrototypeOf(g)"
        generator: "(function* () { yield 1; })()"
        async-generator: "(async function* () { yield 1; })()"
      trace: sloppy-trace
    source: >-
      <<trace>> var g = (function* () {})(), result = g.<<how>>.call(<<receiver>>, new RangeError());
      see('done', result.done); <<trace.end>>
  - id: async-generator-receiver
    about: async-generator
    spec: sec-asyncgeneratorvalidate
    expand: {how: *methods, receiver: *receivers, watcher: watchers, trace: timed-trace}
    source: >-
      <<trace>> var g = (async function* () {})(), p = g.<<how>>.call(<<receiver>>, new RangeError()); <<watcher>> <<trace.end>>
  - id: iterator-result
    about: generator
    spec: sec-createiterresultobject
    expand:
      kind: {generator: "function*", async-generator: "async function*"}
      request: {yielded: "g.next()", ended: "(g.next(), g.next())", returned: "g.return()"}
      trace: timed-trace
    source: >-
      <<trace>> var g = (<<kind>> () { yield; })(), result = <<request>>; see('is a promise', result instanceof Promise);
      Promise.all([result, g.next()]).then(([a, b]) => { see('keys', Object.keys(a).join()); see('is fresh', a !== b);
      see('is plain', Object.getPrototypeOf(a) === Object.prototype); see('is frozen', Object.isSealed(a)); }); <<trace.end>>

  - id: delegation
    about: generator
    spec: &yield sec-generator-function-definitions-runtime-semantics-evaluation
    expand:
      form: generators
      method: inner-methods
      reply: replies
      body: &delegating {guarded: "try { see('result', yield* inner); } catch (e) { see('caught', e.name); } finally { see('finally', 'ran'); }"}
      protocol: {sync: "[Symbol.iterator]"}
      inner: inner-iterators
      requests: &for-the-method {fitting: <<method.requests>>}
      driver: drivers
      trace: sloppy-trace
    source: &delegated "<<trace>> <<inner>> var g = <<form>>; <<driver>> <<trace.end>>"
  - id: async-delegation
    about: async-generator
    spec: *yield
    expand:
      form: async-generators
      method: inner-methods
      reply: [replies, async-replies]
      body: *delegating
      protocol: protocols
      inner: inner-iterators
      requests: *for-the-method
      driver: async-drivers
      trace: timed-trace
    source: *delegated
  - id: delegation-passes-the-result-on
    about: generator
    spec: *yield
    expand: {how: *methods}
    source: >-
      var result = { value: 1 }, give = () => result, g = (function* () { yield* { [Symbol.iterator]: () => ({ next: give,
      throw: give, return: give }) }; })(); g.next(); g.<<how>>() === result
  - id: delegation-to-an-odd-value
    about: generator
    spec: sec-getiterator
    expand:
      form: generators
      iterable: iterables
      body: &odd {guarded: "try { yield* <<iterable>>; } catch (e) { see('caught', e.name); }"}
      requests: &twice {twice: "'next', 'next'"}
      driver: drivers
      trace: sloppy-trace
    source: *driven
  - id: async-delegation-to-an-odd-value
    about: async-generator
    spec: sec-getiterator
    expand: {form: async-generators, iterable: iterables, body: *odd, requests: *twice, driver: queue, trace: timed-trace}
    source: *driven

  - id: for-await
    about: await
    spec: sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset
    expand:
      method:
        next: {text: "get next() { see('read', 'next'); return <<reply>>; }"}
        return: {text: "get return() { see('read', 'return'); return <<reply>>; }"}
      reply: [replies, async-replies]
      protocol: protocols
      exit: {break: "break;", return: "return 'returned';", throw: "throw new RangeError();", continue-outside: "continue out;"}
      inner: inner-iterators
      watcher: watchers
      trace: timed-trace
    source: >-
      <<trace>> <<inner>> var p = (async function () { out: do for await (var v of inner) { see('element', v); <<exit>> } while (0);
      see('loop', 'left'); })(); <<watcher>> <<trace.end>>
  - id: for-await-in-a-generator
    about: async-generator
    spec: sec-asynciteratorclose
    expand:
      form: async-generators
      method: {return: "get return() { see('read', 'return'); return <<reply>>; }"}
      reply: [replies, async-replies]
      protocol: protocols
      body:
        for-await: "for await (var v of inner) yield v;"
        returning: "for await (var v of inner) return v;"
        for-of: "for (var v of { [Symbol.iterator]: () => inner }) yield v;"
      inner: inner-iterators
      requests: {return-second: "'next', 'return', 'next'"}
      driver: async-drivers
      trace: timed-trace
    source: *delegated

  - id: awaited
    about: await
    spec: await
    expand:
      form: async-functions
      value: awaited
      body:
        await: "see('awaited', await v); return 'end';"
        caught: "try { await v; } catch (e) { see('caught', e.name); }"
        return: "try { return v; } catch (e) { see('caught', e.name); } finally { see('finally', 'ran'); }"
        return-await: "try { return await v; } catch (e) { see('caught', e.name); } finally { see('finally', 'ran'); }"
        in-finally: "try { return 'end'; } finally { await v; }"
        in-finally-after-an-error: "try { null.p; } finally { await v; }"
        for-await: "for await (var x of [v, v]) see('element', x);"
      watcher: watchers
      trace: timed-trace
    source: "<<trace>> var v = <<value>>, p = <<form>>; see('is the same promise', p === v); <<watcher>> <<trace.end>>"
  - id: awaited-by-a-generator
    about: async-generator
    spec: sec-asyncgeneratoryield
    expand:
      form: async-generators
      value: awaited
      use:
        await: "see('awaited', await v);"
        yield: "see('received', yield v);"
        return: "return v;"
        delegate: "yield* [v];"
      body:
        bare: <<use>>
        guarded: "try { <<use>> } catch (e) { see('caught', e.name); } finally { see('finally', 'ran'); }"
      requests: *twice
      driver: queue
      trace: timed-trace
    source: "<<trace>> var v = <<value>>, g = <<form>>; <<driver>> <<trace.end>>"
  - id: sent-to-an-async-generator
    about: async-generator
    spec: sec-asyncgeneratorunwrapyieldresumption
    expand:
      how: *methods
      value: awaited
      state:
        not-started: {text: "yield;"}
        suspended: {text: "try { see('received', yield); } catch (e) { see('caught', e === v || e.name); } finally { see('finally', 'ran'); }", before: "g.next();"}
        delegating: {text: "try { yield* (async function* () { try { yield; } finally { see('finally', 'ran'); } })(); } catch (e) { see('caught', e === v || e.name); }", before: "g.next();"}
        delegating-without-return: {text: "try { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({}) }) }; } catch (e) { see('caught', e.name); }", before: "g.next();"}
        ending: {text: "await 0;", before: "g.next();"}
        completed: {text: "", before: "g.next();"}
      follower: {alone: "", followed: "g.next().then(r => see('done afterwards', r.done), e => see('error afterwards', e.name));"}
      trace: timed-trace
    source: >-
      <<trace>> var v = <<value>>, g = (async function* () { <<state>> })(); <<state.before>>
      g.<<how>>(v).then(r => { see('value from <<how>>', r.value); see('done', r.done); }, e => { see('error from <<how>>', e === v || e.name); });
      <<follower>> <<trace.end>>
  - id: async-generator-ends
    about: async-generator
    spec: sec-return-statement-runtime-semantics-evaluation
    expand:
      form: async-generators
      body: {falls-off: "", bare-return: "return;", undefined: "return undefined;", void: "return void 0;", in-finally: "try { return; } finally { await 0; }"}
      requests: *twice
      driver: queue
      trace: timed-trace
    source: *driven

  - id: yield-inside
    about: generator
    expand:
      form: generators
      body: positions
      pause: &yields {yield: "(yield 'out')", delegate: "(yield* (function* () { return yield 'out'; })())"}
      requests: requests
      closing: closing
      driver: drivers
      trace: sloppy-trace
    source: &positioned "<<trace>> <<closing>> var g = <<form>>; <<driver>> <<trace.end>>"
  - id: async-yield-inside
    about: async-generator
    expand: {form: async-generators, body: positions, pause: {yield: "(yield 'out')"}, requests: requests, closing: closing, driver: async-drivers, trace: timed-trace}
    source: *positioned
  - id: await-inside
    about: await
    expand:
      form: async-functions
      body: positions
      pause: {fulfilled: "(await 'sent')", rejected: "(await Promise.reject(new RangeError()))"}
      closing: closing
      watcher: watchers
      trace: timed-trace
    source: "<<trace>> <<closing>> var p = <<form>>; <<watcher>> <<trace.end>>"

  - id: after-resuming
    about: this
    description: The same function is called twice, so that two of its calls are suspended at once.
    expand:
      form: suspending-methods
      head: {simple: "a, b", default: "a, b = () => a", none: ""}
      fact:
        this: "see('this', this.p); see('this in an arrow', (() => this.p)());"
        super: "see('super', super.p); super.q = 1; see('assigned', this.q);"
        new-target: "see('new.target', new.target);"
        arguments: "see('count', arguments.length); see('argument', arguments[0]); see('last', arguments[2]);"
        mapped: "a = 'assigned'; see('argument', arguments[0]); arguments[0] = 'element'; see('parameter', a);"
        eval: "see('in eval', eval('this.p + super.p + arguments[0]'));"
        with: "with ({ w: 1 }) { <<form.pause>>; see('with', w); }"
      body: {paused: "<<form.pause>>; <<fact>>"}
      trace: timed-trace
    source: >-
      <<trace>> var a, o = { __proto__: { p: 'inherited' }, <<form>> }; for (var r of [o.m.call({ p: 'first' }, 1, 2, 3),
      o.m.call({ p: 'second' }, 4)]) <<form.run>> <<trace.end>>
  - id: parameters-before-suspending
    about: await
    description: A generator of either kind throws at the call, and an async function rejects.
    spec: sec-runtime-semantics-evaluateasyncfunctionbody
    expand:
      form:
        generator: "function* (<<head>>) { see('body', 'ran'); }"
        async-generator: "async function* (<<head>>) { see('body', 'ran'); }"
        async-function: "async function (<<head>>) { see('body', 'ran'); }"
        async-arrow: "async (<<head>>) => see('body', 'ran')"
        async-method: "({ async m(<<head>>) { see('body', 'ran'); } }).m"
      head: {default: "a = see('default', 'ran')", throwing-default: "a = null.p", pattern: "{ a }", too-early: "a = b, b", eval: "a = eval('var a')"}
      watcher: watchers
      trace: timed-trace
    source: "<<trace>> var p = (<<form>>)(); if (see('is a promise', p instanceof Promise)) { <<watcher>> } <<trace.end>>"
  - id: async-function-gives-its-own-promise
    about: await
    spec: sec-createresolvingfunctions
    expand: {form: async-functions, body: {returned: "await 0; return p;"}, watcher: watchers, trace: timed-trace}
    source: "<<trace>> var p = <<form>>; <<watcher>> <<trace.end>>"
  - id: async-super-call
    about: construct
    spec: sec-super-keyword-runtime-semantics-evaluation
    expand:
      act: {after: "await 0; super();", argument: "super(await 0);", twice: "super(); await 0; super();", never: "await 0;"}
      watcher: watchers
      trace: timed-trace
    source: >-
      <<trace>> var p; new (class F extends Object { f = see('field', 'ran'); constructor() { p = (async () => { <<act>>
      see('new.target', new.target.name); return this.f; })(); return {}; } })(); <<watcher>> <<trace.end>>
