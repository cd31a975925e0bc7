spec: sec-function-definitions
tables:
  kinds:
    function: {text: function, spec: sec-function-definitions}
    generator: {text: function*, spec: sec-generator-function-definitions}
    async: {text: async function, spec: sec-async-function-definitions}
    async-generator: {text: async function*, spec: sec-async-generator-function-definitions}
cases:
  - id: declaration
    expand:
      kind: kinds
      place:
        alone: {text: "<<kind>> f(a, b) { return a; }", subject: f}
        between-statements: {text: "0;<<kind>> f(a){}1;", subject: f}
        before-semicolon: {text: "<<kind>> f() {} ;", subject: f}
        before-parentheses: {text: "<<kind>> f() {}\n(0)", subject: f}
        before-regexp: {text: "<<kind>> f() {} /a/", subject: f}
        hoisted: "f; <<kind>> f(a) {}"
        repeated: {text: "<<kind>> f(first) {} <<kind>> f(second, third) {}", subject: f}
        twin-bodies: {text: "<<kind>> f() { 1; } <<kind>> g() { 1; }", subject: g}
        in-a-block: "{ <<kind>> f(a) {} f }"
        after-return: "(function () { return f; <<kind>> f(a) {} })()"
        holding-another: {text: "<<kind>> f() { <<kind>> g() {} }", subject: f}
        strict-body: {text: "<<kind>> f(a) { 'use strict'; }", subject: f}
        strict-script: {text: "'use strict'; <<kind>> f(a) {}", subject: f}
        declared-by-eval: "(function () { eval('<<kind>> f(a) {}'); return f; })()"
        braces-in-strings: {text: "<<kind>> f() { '}'; \"{\"; /[}]/; /* } */ }", subject: f}
        constants: {text: "<<kind>> f() { return 1 + 2, 0x10, 1e3, 'a' + \"b\"; }", subject: f}
        dead-code: {text: "<<kind>> f() { if (false) { gone(); } return; also(); }", subject: f}
    always: true
    source: <<place>>
    subject: <<place.subject>>
    spec: <<kind.spec>>
  - id: block-function-seen-outside
    source: "{ function f(a) {} }"
    subject: f
    spec: sec-block-level-function-declarations-web-legacy-compatibility-semantics
  - id: function-as-if-branch
    source: "if (true) function f(a) {} else function g() {}"
    subject: f
    spec: sec-functiondeclarations-in-ifstatement-statement-clauses
  - id: labelled-function
    source: "label: function f(a) {}"
    subject: f
    spec: sec-labelled-function-declarations
  - id: declaration-in-switch
    source: "var kept; switch (0) { case 0: kept = f; case 1: function f(a) {} }"
    subject: kept
    function: 0
  - id: hot-function
    description: A function keeps its text once it has been compiled and optimised.
    source: "function f(a) { return a /* hot */ + 1; } for (var i = 0; i < 3000; i++) f(i);"
    subject: f
    function: 0
  - id: asm-module
    source: "function f() { 'use asm'; function g() { return 1; } return g; }"
    subject: f
  - id: asm-export
    source: "function f() { 'use asm'; function g() { /* c */ return 1; } return g; }"
    subject: f()
