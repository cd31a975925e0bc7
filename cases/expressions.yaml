spec: sec-function-definitions
cases:
  - id: expression
    expand:
      kind:
        function: {text: function, spec: sec-function-definitions}
        generator: {text: function*, spec: sec-generator-function-definitions}
        async: {text: async function, spec: sec-async-function-definitions}
        async-generator: {text: async function*, spec: sec-async-generator-function-definitions}
      shape:
        anonymous: "(<<kind>> () {})"
        named: "(<<kind>> f(a) { return f; })"
        tight: "(<<kind>>(a,b){return a+b})"
        loose: "(  <<kind>>   f  (  a  ,  b  )  {  }  )"
        commented: "(/* 1 */ <<kind>> /* 2 */ f /* 3 */ (/* 4 */) /* 5 */ { /* 6 */ } /* 7 */)"
        doubly-parenthesized: "((<<kind>> () {}))"
        several-lines: "(<<kind>> f(\n  a,\n  b\n) {\n\n\treturn a;\n})"
        named-async: "(<<kind>> async() {})"
        named-get: "(<<kind>> get() {})"
        looks-native: "(<<kind>> f() { /* [native code] */ })"
        array-body: "(<<kind>> f() { [native, code] })"
    always: true
    source: <<shape>>
    spec: <<kind.spec>>
  - id: expression-sees-itself
    source: "(function f(a) { return f; })()"
  - id: expression-as-callee
    source: "(function (/* none */) { return arguments.callee; })()"
  - id: expression-as-new-target
    source: "new function f() { return new.target; }"
  - id: expression-as-constructor-property
    source: "new (function f(a) {})().constructor"
  - id: expression-renamed
    description: The text does not follow `name`.
    source: "Object.defineProperty(function f() {}, 'name', { value: 'other' })"
  - id: expression-without-name-or-length
    source: "var f = function g(a) {}; delete f.name; delete f.length;"
    subject: f
  - id: expression-frozen
    source: "Object.freeze(function f(a) {})"
  - id: expression-without-prototype-chain
    source: "Object.setPrototypeOf(function f(a) {}, null)"
  - id: expression-with-own-to-string
    source: "var f = function () {}; f.toString = function () { return 'other'; };"
    subject: f
  - id: expression-under-with
    source: "var f; with ({}) f = function (a) { return a; };"
    subject: f
    function: 0
  - id: expression-yielded
    source: "function* g() { yield function (a) { return a; }; }"
    subject: g().next().value
    function: 1
  - id: expression-made-in-a-loop
    source: "var made = []; for (var i = 0; i < 3; i++) made[i] = function () { return i; };"
    subject: made[2]
    function: 0
