async-delegation-awaits-value:
  title: '`yield*` in an async generator awaits each value, which takes a tick more and can loop for ever'
  clause: 15.5.5
  engines: [V8 10.2, JavaScriptCore, SpiderMonkey 102]
  mended: {V8 10.2: node 20.20.2, JavaScriptCore: bun 1.4.2, SpiderMonkey 102: Firefox 153}
  test262: {test: language/statements/async-generator/yield-star-promise-not-unwrapped.js, fails_on: jsc}
  cases:
    - source: '(async function* () { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({ value: Promise.resolve(1) }) }) }; })().next().then(r => typeof r.value)'
      about: async-generator
  gives: '`"number"`'
  should: '`"object"`'
  note: ECMA-262 asked for this until 2022.
  match:
    - {kind: async-generator|timeout, case: 'async-delegation|async-generator-resumed/\w+/delegates|awaited-by-a-generator/.*/delegate/|sent-to-an-async-generator/.*/delegating'}
    - {kind: generator, case: 'yield-after-yield/async-generator/.*delegate/'}
sync-iterator-left-open:
  title: a sync iterator whose value rejects is not closed by `for await` or `yield*`
  clause: 27.1.6.4
  engines: [V8, SpiderMonkey 102, QuickJS]
  mended: {V8: node 26.15.1, SpiderMonkey 102: Firefox 153}
  test262: {test: built-ins/AsyncFromSyncIteratorPrototype/next/yield-next-rejected-promise-close.js, fails_on: node}
  cases:
    - source: 'var closed = false; (async function* () { yield* { [Symbol.iterator]: () => ({ next: () => ({ value: Promise.reject() }), return() { closed = true; } }) }; })().next().catch(() => closed)'
      about: async-generator
  gives: '`false`'
  should: '`true`'
  note: ECMA-262 asks for this since 2025.
  match: [{kind: await|async-generator, case: '(async-delegation/\w+|for-await)/(next|throw)/value-(rejects|is-a-broken-promise)/(guarded/)?sync/'}]
sync-iterator-without-throw:
  title: '`yield*` in an async generator does not close a sync iterator that lacks `throw`'
  clause: 27.1.6.2.3
  engines: [V8]
  mended: {V8: node 26.15.1}
  test262: {test: built-ins/AsyncFromSyncIteratorPrototype/throw/throw-undefined.js, fails_on: node}
  cases:
    - source: 'var g = (async function* () { yield* [1]; })(); g.next(); g.throw(new RangeError()).catch(e => e.name)'
      about: async-generator
  gives: '`"RangeError"`'
  should: '`"TypeError"`'
  note: ECMA-262 asks for this since 2025.
  match: [{kind: async-generator, case: 'async-delegation/\w+/(return-for-throw/.*|throw/is-(null|undefined)/.*)/sync/|async-generator-resumed/\w+/delegates-to-built-ins/throw'}]
sync-iterator-closed-after-next-throws:
  title: '`for await` and `yield*` close a sync iterator whose own `next` or `throw` failed'
  clause: 27.1.6.2.1
  engines: [Recent V8]
  test262: none
  cases:
    - source: 'var closed = false; (async () => { for await (var v of { [Symbol.iterator]: () => ({ next() { throw 0; }, return() { closed = true; } }) }); })().catch(() => closed)'
      about: await
  gives: '`true`'
  should: '`false`'
  match: [{kind: await|async-generator, case: '(async-delegation/\w+|for-await)/(next|throw)/(gives-a-primitive|is-not-callable|is-null|is-undefined|[a-z-]*throws)/(guarded/)?sync/'}]
sync-iterator-getter-throws-early:
  title: an error from a sync iterator's `return` or `throw` getter comes a tick early
  clause: 27.1.6.2.2
  engines: [V8]
  test262: none
  cases:
    - source: 'var n = 0; (async () => { while (n < 9) { await 0; n++; } })(); (async () => { for await (var v of { [Symbol.iterator]: () => ({ next: () => ({}), get return() { throw 0; } }) }) break; })().catch(() => n)'
      about: await
  gives: '`3`'
  should: '`4`'
  match: [{kind: await|async-generator, case: '(async-delegation|for-await)[\w/-]*/(return|throw)/cannot-be-read/(guarded/)?sync/'}]
rejected-return-is-not-thrown-inside:
  title: when the value of `return()` rejects during `yield*`, the generator ends with no error
  clause: 27.6.3.7
  engines: [Recent V8]
  test262: none
  cases:
    - source: "var g = (async function* () { yield* (async function* () { yield; })(); })(); g.next(); g.return({ then() { throw new RangeError(); } }).then(() => 'fulfilled', e => e.name)"
      about: async-generator
  gives: '`"fulfilled"`'
  should: '`"RangeError"`'
  match: [{kind: async-generator, case: 'sent-to-an-async-generator/return/(rejected|then-cannot-be-read|thenable-that-throws)/delegating'}]
closing-error-replaces-thrown:
  title: an error from closing the iterator of `for await` replaces the one that left the loop
  clause: 7.4.13
  engines: [SpiderMonkey]
  test262: none
  cases:
    - source: '(async () => { for await (var v of { [Symbol.asyncIterator]: () => ({ next: () => ({}), return: () => Promise.reject(new EvalError()) }) }) throw new RangeError(); })().catch(e => e.name)'
      about: await
  gives: '`"EvalError"`'
  should: '`"RangeError"`'
  match: [{kind: await, case: 'for-await/return/[\w-]+/a?sync/throw/'}]
queue-stalls-after-broken-promise:
  title: a request that is queued behind `return()` with a promise whose `constructor` throws never settles
  clause: 27.6.3.9
  engines: [SpiderMonkey]
  test262: none
  cases:
    - source: "var state = 'pending', g = (async function* () {})(); g.return(Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 0; } })).catch(() => {}); g.next().then(() => state = 'settled'); (async () => { for (var i = 0; i < 9; i++) await 0; return state; })()"
      about: async-generator
  gives: '`"pending"`'
  should: '`"settled"`'
  match: [{kind: async-generator, case: 'sent-to-an-async-generator/return/constructor-throws/[\w-]+/followed/'}]
broken-promise-throws-at-the-caller:
  title: a promise whose `constructor` throws makes an async generator's method throw, or never settle
  clause: 27.6.3.9
  engines: [V8 10.2, SpiderMonkey 102]
  mended: {V8 10.2: node 20.20.2, SpiderMonkey 102: Firefox 153}
  test262: {test: built-ins/AsyncGeneratorPrototype/return/return-suspendedStart-broken-promise.js, fails_on: spidermonkey}
  cases:
    - source: "try { (async function* () {})().return(Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 0; } })).catch(() => 'rejected'); } catch (e) { 'threw'; }"
      about: async-generator
  gives: '`"threw"`'
  should: '`"rejected"`'
  match:
    - {kind: async-generator, case: '(sent-to-an-async-generator/return|awaited-by-a-generator/\w+)/constructor-throws/'}
    - {kind: async-generator, case: 'returned-promise-is-broken/\w+/constructor/promise'}
async-pattern-throws-at-the-caller:
  title: an async function whose parameter's pattern fails throws at its caller
  clause: 15.8.4
  engines: [SpiderMonkey 102]
  mended: {SpiderMonkey 102: Firefox 153}
  test262: none
  cases:
    - source: "try { (async function ({ a }) {})().catch(() => 'rejected'); } catch (e) { 'threw'; }"
      about: await
  gives: '`"threw"`'
  should: '`"rejected"`'
  match: [{kind: await|parameters, case: 'parameters-before-suspending/async-[a-z]+/pattern/|parameter-bound/async-arrow/'}]
delegation-unwraps-result:
  title: "`yield*` makes a result of its own from the inner iterator's"
  clause: 15.5.5
  engines: [JavaScriptCore]
  test262: {test: language/expressions/yield/star-rhs-iter-nrml-res-done-no-value.js, fails_on: jsc}
  cases:
    - source: '(function* () { yield* { [Symbol.iterator]: () => ({ next: () => ({}) }) }; })().next().done'
      about: generator
  gives: '`false`'
  should: '`undefined`'
  match:
    - {kind: generator, case: 'delegation/|delegation-passes'}
    - {kind: generator, case: 'generator-leaves-two/.*/delegate/return/'}
async-generator-return-not-awaited:
  title: a strict async generator does not await what it returns from a call in tail position
  clause: 14.10.1
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: none
  cases:
    - source: "(async function* () { 'use strict'; return Promise.resolve(1); })().next().then(r => typeof r.value)"
      about: async-generator
  gives: '`"object"`'
  should: '`"number"`'
  match: [{kind: async-generator, case: 'async-generator-resumed/method/returns/'}]
for-await-takes-a-primitive-result:
  title: '`for await` takes a primitive as the result of a sync iterator'
  clause: 27.1.6.2.1
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.4.2}
  test262: none
  cases:
    - source: "(async () => { for await (var v of { [Symbol.iterator]: () => ({ next: () => 1 }) }) return 'went on'; })().catch(e => e.name)"
      about: await
  gives: '`"went on"`'
  should: '`"TypeError"`'
  match: [{kind: await, case: 'for-await/next/gives-a-primitive/sync/'}]
finished-iterator-closed:
  title: '`for await` closes a sync iterator that is done, if its last value rejects'
  clause: 27.1.6.4
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.4.2}
  test262: none
  cases:
    - source: 'var closed = false; (async () => { for await (var v of { [Symbol.iterator]: () => ({ next: () => ({ done: true, value: Promise.reject() }), return() { closed = true; return {}; } }) }); })().catch(() => closed)'
      about: await
  gives: '`true`'
  should: '`false`'
  match: [{kind: await, case: 'for-await/next/last-value-rejects/sync/'}]
for-await-hangs-on-a-rejection:
  title: '`for await` over an array with a rejected promise never ends'
  clause: 27.1.6.4
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.4.2}
  test262: {test: language/expressions/async-generator/named-yield-promise-reject-next-for-await-of-sync-iterator.js, fails_on: jsc}
  cases:
    - source: "var state = 'pending'; (async () => { for await (var v of [{ then() { throw 0; } }]); })().catch(() => state = 'rejected'); (async () => { for (var i = 0; i < 9; i++) await 0; return state; })()"
      about: await
  gives: '`"pending"`'
  should: '`"rejected"`'
  match: [{kind: await, case: 'awaited/\w+/[\w-]+/for-await/'}]
queue-stalls-once-completed:
  title: an async generator that has ended answers only one more of the requests in its queue
  clause: 27.6.3.10
  engines: [QuickJS]
  test262: none
  cases:
    - source: 'var settled = 0, g = (async function* () { await 0; })(); for (var i = 0; i < 3; i++) g.next().then(() => settled++); (async () => { for (var i = 0; i < 9; i++) await 0; return settled; })()'
      about: async-generator
    - source: "var state = 'pending', g = (async function* () {})(); g.return(); g.next().then(() => state = 'settled'); (async () => { for (var i = 0; i < 9; i++) await 0; return state; })()"
      about: async-generator
  gives: '`2`'
  should: '`3`'
  match:
    - {kind: async-generator, case: '(async-(generator-re|yield-inside|delegation)|for-await-in-a-generator).*/queued/|sent-to-an-async-generator/.*/(completed|ending|not-started)/followed/'}
    - {kind: generator, case: 'iterator-result/async-generator/returned/'}
delegated-return-awaited-again:
  title: '`return()` during `yield*` in an async generator awaits its value once more'
  clause: 15.5.5
  engines: [QuickJS]
  test262: none
  cases:
    - source: 'var n = 0; (async () => { while (n < 9) { await 0; n++; } })(); var g = (async function* () { yield* { [Symbol.asyncIterator]: () => ({ next: () => ({}), return: () => ({ done: true }) }) }; })(); g.next(); g.return().then(() => n)'
      about: async-generator
  gives: '`5`'
  should: '`4`'
  match:
    - {kind: async-generator, case: 'async-delegation/\w+/return/|async-generator-resumed/\w+/delegates[\w-]*/return|sent-to-an-async-generator/return/[\w-]+/delegating'}
    - {kind: generator, case: 'yield-after-yield/async-generator/.*delegate/.*return/'}
for-await-closes-a-failed-iterator:
  title: '`for await` closes an iterator whose own `next` failed, and reads the value of its last result'
  clause: 14.7.5.7
  engines: [QuickJS]
  test262: none
  cases:
    - source: 'var closed = false; (async () => { for await (var v of { [Symbol.asyncIterator]: () => ({ next() { throw 0; }, return() { closed = true; } }) }); })().catch(() => closed)'
      about: await
  gives: '`true`'
  should: '`false`'
  match: [{kind: await, case: 'for-await/next/[\w-]+/a?sync/(break|return|continue-outside)/'}]
closing-after-an-error-is-not-awaited:
  title: '`for await` does not wait for its iterator to close after an error'
  clause: 7.4.13
  engines: [QuickJS]
  test262: none
  cases:
    - source: 'var closed = false; (async () => { for await (var v of { [Symbol.asyncIterator]: () => ({ next: () => ({}), return: () => ({ then(r) { Promise.resolve().then().then(() => r(closed = true)); } }) }) }) throw 0; })().catch(() => closed)'
      about: await
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: await, case: 'for-await/\w+/[\w-]+/a?sync/throw/'}
    - {kind: async-generator, case: 'async-generator-leaves-two/.*/for-await/\w+/throw/'}
broken-promise-cannot-be-caught:
  title: an async function cannot catch the error from a promise whose `constructor` throws
  clause: 27.7.5.3
  engines: [QuickJS]
  test262: none
  cases:
    - source: "(async () => { try { await Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 0; } }); } catch (e) { return 'caught'; } })().catch(() => 'rejected')"
      about: await
  gives: '`"rejected"`'
  should: '`"caught"`'
  match: [{kind: await|async-generator, case: 'awaited/\w+/constructor-throws/|sent-to-an-async-generator/return/constructor-throws/'}]
generator-return-leaves-loop-open:
  title: '`return()` on a generator does not close the iterator of its `for`-`of` loop'
  clause: 14.7.5.7
  engines: [Boa]
  test262: {test: staging/sm/generators/yield-iterator-close.js, fails_on: boa-embedded}
  cases:
    - source: 'var closed = false, g = (function* () { for (var v of { [Symbol.iterator]: () => ({ next: () => ({}), return: () => ({ done: closed = true }) }) }) yield; })(); g.next(); g.return(); closed'
      about: generator
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: generator, case: 'generator-resumed/\w+/in-loops/return|yield-inside/\w+/for-of[\w-]*/\w+/return'}
    - {kind: generator, case: 'generator-leaves-two/.*for-of/.*/return/labelled'}
returned-broken-promise-hangs:
  title: an async function that returns a promise whose `constructor` throws never settles
  clause: 27.2.2.2
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.4.2}
  test262: none
  cases:
    - source: "var state = 'pending'; (async () => Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 0; } }))().catch(() => state = 'rejected'); (async () => { for (var i = 0; i < 9; i++) await 0; return state; })()"
      about: await
  gives: '`"pending"`'
  should: '`"rejected"`'
  match: [{kind: await, case: 'awaited/\w+/constructor-throws/return/'}]
