description: What is not callable has no text.
spec: sec-function.prototype.tostring
cases:
  - id: not-callable
    expand:
      value:
        undefined: undefined
        null-value: "null"
        boolean: "true"
        number: "1"
        bigint: "1n"
        string: "'function f() {}'"
        symbol: Symbol()
        object: "({})"
        array: "[]"
        regexp: /a/
        namespace: Math
        heir-of-function-prototype: Object.create(Function.prototype)
        heir-of-a-function: Object.create(function f() {})
        look-alike: "({ name: 'f', length: 0, call: function () {} })"
        prototype-property: (function () {}).prototype
        generator-function-prototype: Object.getPrototypeOf(function* () {})
        async-function-prototype: Object.getPrototypeOf(async function () {})
        instance: new (class {})
        proxy: "new Proxy({}, {})"
        proxy-with-apply-trap: "new Proxy({}, { apply() {} })"
        revoked-proxy: "var r = Proxy.revocable({}, {}); r.revoke(); r.proxy"
    source: <<value>>
