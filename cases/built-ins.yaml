spec: sec-ecmascript-standard-built-in-objects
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
    source: "var f; Promise.resolve.call(function (executor) { f = executor; executor(Object, Object); });"
    subject: f
    expect: {native: "", name: "", length: 2}
    spec: sec-newpromisecapability
