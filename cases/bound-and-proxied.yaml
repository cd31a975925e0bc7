spec: sec-function.prototype.tostring
tables:
  wrappers:
    bound: "(<<target>>).bind()"
    bound-with-arguments: "(<<target>>).bind(null, 1)"
    bound-past-its-length: "(<<target>>).bind(null, 1, 2, 3)"
    bound-twice: "(<<target>>).bind().bind(null, 1)"
    proxy: "new Proxy(<<target>>, {})"
    proxy-of-proxy: "new Proxy(new Proxy(<<target>>, {}), {})"
    proxy-of-bound: "new Proxy((<<target>>).bind(), {})"
    bound-proxy: "new Proxy(<<target>>, {}).bind()"
    proxy-with-traps: "new Proxy(<<target>>, { get() { throw 1; }, getOwnPropertyDescriptor() { throw 1; } })"
    revocable: "Proxy.revocable(<<target>>, {}).proxy"
    revoked: "var r = Proxy.revocable(<<target>>, {}); r.revoke(); r.proxy"
    proxy-of-revoked: "var r = Proxy.revocable(<<target>>, {}), p = new Proxy(r.proxy, {}); r.revoke(); p"
    bound-then-revoked: "var r = Proxy.revocable(<<target>>, {}), b = r.proxy.bind(); r.revoke(); b"
  built-in-targets:
    built-in: Math.max
    built-in-constructor: Object
    built-in-getter: "Object.getOwnPropertyDescriptor(Map.prototype, 'size').get"
    built-in-with-symbol-key: "Function.prototype[Symbol.hasInstance]"
    function-prototype: Function.prototype
cases:
  - id: wrapped
    expand: {wrapper: wrappers, target: [anonymous-forms, named-forms, inner-forms, built-in-targets]}
    source: <<wrapper>>
  - id: wrapped-awkward-name
    expand:
      wrapper: wrappers
      target:
        redefined: "Object.defineProperty(function (a) {}, 'name', { value: <<name>> })"
        method: "({ <<name>>(a) {} })[<<name>>]"
      name: awkward-names
    source: <<wrapper>>
  - id: bound-then-renamed
    expand: {name: awkward-names}
    source: "Object.defineProperty(function () {}.bind(), 'name', { value: <<name>> })"
  - id: bound-over-odd-property
    expand:
      key: {name: "'name'", length: "'length'"}
      value:
        infinity: "{ value: Infinity }"
        negative-infinity: "{ value: -Infinity }"
        not-a-number: "{ value: NaN }"
        fraction: "{ value: 2.7 }"
        negative: "{ value: -1 }"
        past-32-bits: "{ value: 4294967298 }"
        string: "{ value: '3' }"
        symbol: "{ value: Symbol() }"
        undefined: "{ value: undefined }"
        getter: "{ get: function () { return 3; } }"
    always: true
    source: "Object.defineProperty(function f(a, b) {}, <<key>>, <<value>>).bind(null, 1)"
    spec: sec-function.prototype.bind
  - id: bound-over-missing-properties
    source: "var f = function g(a) {}; delete f.name; delete f.length; f.bind()"
    spec: sec-function.prototype.bind
  - id: bound
    source: "(function f(){}).bind()"
  - id: proxied
    source: "new Proxy(function f() {}, {})"
