spec: sec-ecmascript-standard-built-in-objects
tables:
  # Each hands a function of its own making to a thenable.
  promise-callbacks:
    all: {text: "Promise.all.call(C, [thenable])", which: first, spec: sec-performpromiseall}
    all-settled-resolve: {text: "Promise.allSettled.call(C, [thenable])", which: first, spec: sec-performpromiseallsettled}
    all-settled-reject: {text: "Promise.allSettled.call(C, [thenable])", which: second, spec: sec-performpromiseallsettled}
    any: {text: "Promise.any.call(C, [thenable])", which: second, spec: sec-performpromiseany}
    then-finally: {text: "Promise.prototype.finally.call(thenable, Object)", which: first, spec: sec-promise.prototype.finally}
    catch-finally: {text: "Promise.prototype.finally.call(thenable, Object)", which: second, spec: sec-promise.prototype.finally}
cases:
  - id: built-in
    description: Every function in the oracle's table, with accessors, aliases and hidden intrinsics.
    expand: {function: standard-builtins}
    source: <<function>>
  - id: built-in-changed
    description: The text shows [[InitialName]], whatever becomes of `name`.
    expand:
      change:
        renamed: "Object.defineProperty(<<function>>, 'name', { value: 'other' })"
        name-deleted: "delete <<function>>.name; <<function>>"
        name-as-getter: "Object.defineProperty(<<function>>, 'name', { get: function () { throw 1; } })"
      function:
        method: Math.abs
        constructor: Date
        getter: "Object.getOwnPropertyDescriptor(Map.prototype, 'size').get"
    always: true
    source: <<change>>
  - id: built-in-moved
    source: "({ other: Math.abs }).other"
  - id: built-in-made-by-an-algorithm
    expand:
      function:
        resolve: "var f; new Promise(function (resolve) { f = resolve; }); f"
        reject: "var f; new Promise(function (resolve, reject) { f = reject; }); f"
        revoke: "Proxy.revocable({}, {}).revoke"
    source: <<function>>
  - id: built-in-capability-executor
    tags: [tidy]
    source: "var f; Promise.resolve.call(function (executor) { f = executor; executor(Object, Object); });"
    subject: f
    expect: {native: "", name: "", length: 2}
    spec: sec-newpromisecapability
  - id: built-in-promise-callback
    tags: [tidy]
    expand: {function: promise-callbacks}
    source: &callback >-
      var f; function C(executor) { executor(Object, Object); } C.resolve = function (v) { return v; };
      var thenable = { then: function (first, second) { f = <<function.which>>; } }; <<function>>;
    subject: f
    expect: {native: "", name: "", length: 1}
    spec: <<function.spec>>
  - id: built-in-promise-callback-keys
    tags: [tidy]
    about: own-keys
    expand: {function: promise-callbacks}
    source: *callback
    subject: Object.getOwnPropertyNames(f).join()
    expect: {value: "length,name"}
    spec: sec-createbuiltinfunction
  - id: built-in-finally-continuation
    tags: [tidy]
    description: What `finally` passes on to the promise that its callback returns.
    expand: {function: {value-thunk: first, thrower: second}}
    source: >-
      var f, returned = Promise.resolve(); returned.then = function (next) { f = next; };
      Promise.prototype.finally.call({ constructor: Promise, then: function (first, second) { <<function>>(); } }, function () {
      return returned; });
    subject: f
    expect: {native: "", name: "", length: 0}
    spec: sec-promise.prototype.finally
