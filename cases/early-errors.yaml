description: Each early error of clause 15 beside its valid twin. docs/coverage.md maps rules to cases.
spec: sec-ecmascript-language-functions-and-classes
tables:
  twins:
    invalid: <<rule.invalid>>
    valid: <<rule.valid>>

  functions:
    function: {text: function, spec: sec-function-definitions-static-semantics-early-errors}
    generator: {text: function*, spec: sec-generator-function-definitions-static-semantics-early-errors}
    async: {text: async function, spec: sec-async-function-definitions-static-semantics-early-errors}
    async-generator: {text: async function*, spec: sec-async-generator-function-definitions-static-semantics-early-errors}
  # What follows the keywords.
  function-rules:
    duplicate-in-non-simple-list: {invalid: "f(a, a, ...b) {}", valid: "f(a, a, b) {}"}
    duplicate-in-strict-code: {invalid: "f(a, a) { 'use strict'; }", valid: "f(a, b) { 'use strict'; }"}
    strict-name-eval: {invalid: "eval() { 'use strict'; }", valid: "evil() { 'use strict'; }"}
    strict-name-arguments: {invalid: "arguments() { 'use strict'; }", valid: "argument() { 'use strict'; }"}
    use-strict-with-non-simple-list: {invalid: "f(a = 1) { 'use strict'; }", valid: "f(a) { 'use strict'; }"}
    parameter-and-lexical: {invalid: "f(a) { let a; }", valid: "f(a) { var a; }"}
    super-property-in-parameters: {invalid: "f(a = super.b) {}", valid: "f(a = this.b) {}"}
    super-property-in-body: {invalid: "f() { super.b; }", valid: "f() { this.b; }"}
    super-call-in-parameters: {invalid: "f(a = super()) {}", valid: "f(a = this()) {}"}
    super-call-in-body: {invalid: "f() { super(); }", valid: "f() { this(); }"}
    duplicate-lexical: {invalid: "f() { let a; let a; }", valid: "f() { let a; { let a; } }"}
    lexical-and-var: {invalid: "f() { let a; { var a; } }", valid: "f() { var a; { let a; } }"}
    duplicate-label: {invalid: "f() { a: a: ; }", valid: "f() { a: b: ; }"}
    undefined-break-target: {invalid: "f() { a: { break b; } }", valid: "f() { a: { break a; } }"}
    undefined-continue-target: {invalid: "f() { a: { for (;;) continue a; } }", valid: "f() { a: for (;;) continue a; }"}

  methods:
    method: {text: m, spec: sec-method-definitions-static-semantics-early-errors}
    generator: {text: "*m", spec: sec-generator-function-definitions-static-semantics-early-errors}
    async: {text: async m, spec: sec-async-function-definitions-static-semantics-early-errors}
    async-generator: {text: "async *m", spec: sec-async-generator-function-definitions-static-semantics-early-errors}
  method-rules:
    duplicate-parameters: {invalid: "(a, a) {}", valid: "(a, b) {}"}
    use-strict-with-non-simple-list: {invalid: "(...a) { 'use strict'; }", valid: "(a) { 'use strict'; }"}
    parameter-and-lexical: {invalid: "(a) { const a = 0; }", valid: "(a) { { const a = 0; } }"}
    direct-super: {invalid: "() { super(); }", valid: "() { super.m(); }"}

  setter-rules:
    duplicate-parameters: {invalid: "([a, a]) {}", valid: "([a, b]) {}"}
    use-strict-with-non-simple-list: {invalid: "(a = 1) { 'use strict'; }", valid: "(a) { 'use strict'; }"}
    parameter-and-lexical: {invalid: "(a) { let a; }", valid: "(a) { let b; }"}

  suspension-rules:
    yield-in-generator: {invalid: "function* (a = yield) {}", valid: "function* (a) { yield; }"}
    yield-in-generator-method: {invalid: "{ *m(a = yield) {} }.m", valid: "{ *m(a) { yield; } }.m"}
    yield-in-async-generator: {invalid: "async function* (a = yield) {}", valid: "async function* (a) { yield; }"}
    yield-in-async-generator-method: {invalid: "{ async *m(a = yield) {} }.m", valid: "{ async *m(a) { yield; } }.m"}
    await-in-async-function: {invalid: "async function (a = await 1) {}", valid: "async function (a) { await 1; }"}
    await-in-async-method: {invalid: "{ async m(a = await 1) {} }.m", valid: "{ async m(a) { await 1; } }.m"}
    await-in-async-generator: {invalid: "async function* (a = await 1) {}", valid: "async function* (a) { await 1; }"}
    await-in-async-generator-method: {invalid: "{ async *m(a = await 1) {} }.m", valid: "{ async *m(a) { await 1; } }.m"}

  arrows:
    arrow: {text: "", spec: sec-arrow-function-definitions-static-semantics-early-errors}
    async: {text: "async ", spec: sec-async-arrow-function-definitions-static-semantics-early-errors}
  arrow-rules:
    duplicate-parameters: {invalid: "<<kind>>(a, a) => 0", valid: "<<kind>>(a, b) => 0"}
    yield-in-parameters:
      invalid: "function* () { <<kind>>(a = yield) => 0; }"
      valid: "function () { <<kind>>(a = yield) => 0; }"
    await-in-parameters:
      invalid: "async function () { <<kind>>(a = await 1) => 0; }"
      valid: "async function () { <<kind>>(a = 1) => 0; await 1; }"
    use-strict-with-non-simple-list:
      invalid: "<<kind>>([a]) => { 'use strict'; }"
      valid: "<<kind>>(a) => { 'use strict'; }"
    parameter-and-lexical: {invalid: "<<kind>>(a) => { let a; }", valid: "<<kind>>(a) => { var a; }"}
    bare-parameter-and-lexical: {invalid: "<<kind>>a => { let a; }", valid: "<<kind>>a => { var a; }"}
    must-cover-parameters: {invalid: "<<kind>>(a.b) => 0", valid: "<<kind>>(a) => 0"}
    line-break-before-arrow: {invalid: "<<kind>>(a)\n=> 0", valid: "<<kind>>(a) =>\n0"}

  # What follows `class`.
  class-rules:
    super-call-without-heritage:
      invalid: "{ constructor() { super(); } }"
      valid: "extends Object { constructor() { super(); } }"
    two-constructors: {invalid: "{ constructor() {} 'constructor'() {} }", valid: "{ constructor() {} ['constructor']() {} }"}
    duplicate-private-name: {invalid: "{ #a; #a() {} }", valid: "{ #a; #b() {} }"}
    private-accessors-half-static: {invalid: "{ get #a() {} static set #a(v) {} }", valid: "{ get #a() {} set #a(v) {} }"}
    super-call-in-method: {invalid: "extends Object { m() { super(); } }", valid: "extends Object { m() { super.m(); } }"}
    getter-constructor: {invalid: "{ get constructor() {} }", valid: "{ static get constructor() {} }"}
    generator-constructor: {invalid: "{ *constructor() {} }", valid: "{ static *constructor() {} }"}
    async-constructor: {invalid: "{ async constructor() {} }", valid: "{ static async constructor() {} }"}
    super-call-in-static-method:
      invalid: "extends Object { static constructor() { super(); } }"
      valid: "extends Object { static constructor() { super.m(); } }"
    static-prototype-method: {invalid: "{ static prototype() {} }", valid: "{ prototype() {} }"}
    field-named-constructor: {invalid: "{ constructor; }", valid: "{ ['constructor']; }"}
    static-field-named-prototype: {invalid: "{ static prototype; }", valid: "{ prototype; }"}
    static-field-named-constructor: {invalid: "{ static 'constructor'; }", valid: "{ static ['constructor']; }"}
    arguments-in-field: {invalid: "{ a = arguments; }", valid: "{ a = function () { arguments; }; }"}
    arguments-in-field-arrow: {invalid: "{ a = () => arguments; }", valid: "{ a = () => b.arguments; }"}
    super-call-in-field: {invalid: "extends Object { a = super(); }", valid: "extends Object { a = super.a; }"}
    private-constructor: {invalid: "{ #constructor; }", valid: "{ #prototype; }"}
    undeclared-private-name: {invalid: "{ m() { this.#a; } }", valid: "{ m() { this.#a; } #a; }"}
    static-block-duplicate-lexical: {invalid: "{ static { let a; let a; } }", valid: "{ static { let a; } static { let a; } }"}
    static-block-lexical-and-var: {invalid: "{ static { let a; var a; } }", valid: "{ static { var a; var a; } }"}
    static-block-duplicate-label: {invalid: "{ static { a: a: ; } }", valid: "{ static { a: b: ; } }"}
    static-block-undefined-break: {invalid: "{ static { break a; } }", valid: "{ static { if (0) a: break a; } }"}
    static-block-undefined-continue:
      invalid: "{ static { for (;0;) continue a; } }"
      valid: "{ static { if (0) a: for (;0;) continue a; } }"
    static-block-arguments: {invalid: "{ static { arguments; } }", valid: "{ static { (function () { arguments; }); } }"}
    static-block-arguments-in-arrow: {invalid: "{ static { () => arguments } }", valid: "{ static { () => this } }"}
    static-block-super-call: {invalid: "extends Object { static { super(); } }", valid: "extends Object { static { super.keys; } }"}
    static-block-await: {invalid: "{ static { await 0; } }", valid: "{ static { async () => await 0; } }"}
    static-block-return: {invalid: "{ static { return; } }", valid: "{ static { () => { return; }; } }"}

  # The same mistakes in every form and place; the oracle tells which pairs are errors.
  forms:
    function: "function (<<mistake.parameters>>) { <<mistake.body>> }"
    generator: "function* (<<mistake.parameters>>) { <<mistake.body>> }"
    async-function: "async function (<<mistake.parameters>>) { <<mistake.body>> }"
    async-generator: "async function* (<<mistake.parameters>>) { <<mistake.body>> }"
    arrow: "(<<mistake.parameters>>) => { <<mistake.body>> }"
    async-arrow: "async (<<mistake.parameters>>) => { <<mistake.body>> }"
    method: "{ m(<<mistake.parameters>>) { <<mistake.body>> } }.m"
    async-generator-method: "{ async *m(<<mistake.parameters>>) { <<mistake.body>> } }.m"
    constructor: "class { constructor(<<mistake.parameters>>) { <<mistake.body>> } }"
    derived-constructor: "class extends Object { constructor(<<mistake.parameters>>) { <<mistake.body>> } }"
    static-method: "class { static m(<<mistake.parameters>>) { <<mistake.body>> } }.m"
  mistakes:
    duplicates: {parameters: "a, a"}
    duplicates-in-pattern: {parameters: "a, { a }"}
    duplicates-then-strict: {parameters: "a, a", body: "'use strict';"}
    strict-after-other-directive: {parameters: "a = 1", body: "'other'; 'use strict';"}
    escaped-directive: {parameters: "a = 1", body: "'use\\x20strict';"}
    eval-parameter: {parameters: eval}
    eval-parameter-then-strict: {parameters: eval, body: "'use strict';"}
    reserved-parameter-then-strict: {parameters: static, body: "'use strict';"}
    octal-before-strict: {body: "'\\01'; 'use strict';"}
    arguments-parameter: {parameters: arguments}
    arguments-reference: {body: "arguments;"}
    arguments-in-default: {parameters: "a = arguments"}
    yield-parameter: {parameters: yield}
    yield-default: {parameters: "a = yield"}
    await-parameter: {parameters: await}
    await-default: {parameters: "a = await 1"}
    await-in-arrow-default: {parameters: "a = await => 0"}
    rest-with-comma: {parameters: "...a,"}
    rest-with-default: {parameters: "...a = []"}
    parenthesized-parameter: {parameters: "(a)"}
    parameter-and-class: {parameters: a, body: "class a {}"}
    parameter-and-function: {parameters: a, body: "function a() {}"}
    super-property: {body: "super.a;"}
    super-call: {body: "super();"}
    super-call-in-default: {parameters: "a = super()"}
    new-target: {body: "new.target;"}
    break-outside-loop: {body: "break;"}
  places:
    top: "(<<form>>)"
    strict: "'use strict'; (<<form>>)"
    lazy: "(function () { return <<form>>; })()"
    never-called: "(function () { function inner() { (<<form>>); } })"
    in-generator: "(function* () { (<<form>>); })"
    in-async-function: "(async function () { (<<form>>); })"
    in-method: "({ m() { (<<form>>); } }).m"
    in-field: "(class { p = (<<form>>); })"
    in-static-block: "(class { static { (<<form>>); } })"
    indirect-eval: '(0, eval)("(" + <<form|quoted>> + ")")'

cases:
  - id: early-function
    expand: {kind: functions, rule: function-rules, twin: twins}
    always: true
    source: "(<<kind>> <<twin>>)"
    spec: <<kind.spec>>
  - id: early-declaration
    expand: {kind: functions, rule: function-rules, twin: twins}
    always: true
    source: "(function () { <<kind>> <<twin>> })"
    spec: <<kind.spec>>
  - id: early-method
    expand: {kind: methods, rule: method-rules, twin: twins}
    always: true
    source: "({ <<kind>><<twin>> }).m"
    spec: <<kind.spec>>
  - id: early-setter
    expand: {rule: setter-rules, twin: twins}
    always: true
    source: "Object.getOwnPropertyDescriptor({ set m<<twin>> }, 'm').set"
    spec: sec-method-definitions-static-semantics-early-errors
  - id: early-parameters
    expand: {rule: suspension-rules, twin: twins}
    always: true
    source: "(<<twin>>)"
  - id: early-arrow
    expand: {kind: arrows, rule: arrow-rules, twin: twins}
    always: true
    source: "(<<twin>>)"
    spec: <<kind.spec>>
  - id: early-class
    expand: {rule: class-rules, twin: twins}
    always: true
    source: "(class <<twin>>)"
    spec: sec-class-definitions-static-semantics-early-errors
  - id: early-anywhere
    expand: {mistake: mistakes, form: forms, place: places}
    source: <<place>>
  - id: duplicate-arrow-parameters
    source: "(a, a) => 0"
    spec: sec-parameter-lists-static-semantics-early-errors
