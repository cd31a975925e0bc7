spec: sec-class-definitions
tables:
  heritages:
    base: ""
    extends-object: " extends Object"
    extends-null: " extends null"
    extends-class: " extends class P { constructor(a, b, c) {} }"
    extends-function: " extends function (a) {}"
    extends-call: " extends (() => Object)()"
  bodies:
    empty: "{}"
    semicolons: "{ ; ; }"
    constructor: "{ constructor(a, b = 1) { /* c */ } }"
    constructor-last: "{ m() {} static s() {} constructor(a) {} }"
    string-constructor: "{ 'constructor'(a, b) {} }"
    computed-constructor: "{ ['constructor'](a) {} }"
    static-constructor: "{ static constructor(a) {} }"
    accessors: "{ get p() {} set p(v) {} }"
    fields: "{ a; b = 1; ['c'] = () => 2\n d }"
    static-fields: "{ static a = 1; static b }"
    private-members: "{ #a = 1; #m() {} get #p() {} static #s; }"
    static-block: "{ static { let a = this; } static {} }"
    static-name-method: "{ static name() {} }"
    static-name-field: "{ static name = 'other'; }"
    static-length-field: "{ static length = 7; }"
    static-to-string: "{ static toString() { return 'other'; } }"
cases:
  - id: class
    expand:
      form:
        declaration: {text: "class K<<heritage>> <<body>>", subject: K}
        anonymous: "(class<<heritage>> <<body>>)"
        named: "(class K<<heritage>> <<body>>)"
        assigned: {text: "var K = class<<heritage>> <<body>>;", subject: K}
        through-prototype: "(class K<<heritage>> <<body>>).prototype.constructor"
      heritage: heritages
      body: bodies
    source: <<form>>
    subject: <<form.subject>>
  - id: class-with-default-constructor
    source: "class K {}"
    subject: K
  - id: class-with-inherited-constructor
    source: "class P { constructor(a) {} } class K extends P {}"
    subject: new K().constructor
  - id: class-in-heritage
    source: "Object.getPrototypeOf(class K extends class P { m() {} } {})"
  - id: class-as-new-target
    source: "new (class K extends (function () { return new.target; }) {})"
  - id: class-text-while-static-elements-run
    description: The class records its own text as its name, before its definition has ended.
    expand:
      element:
        field: "static name = Function.prototype.toString.call(this);"
        block: "static { Object.defineProperty(this, 'name', { value: '' + this }); }"
    source: "(class K { <<element>> })"
  - id: class-whose-definition-throws
    source: "var kept; try { (class K { static a = (kept = this, null.x); }); } catch (e) {}"
    subject: kept
  - id: class-name-seen-by-static-field
    source: "var K = class { static f = { [this.name]() {} }[this.name]; };"
    subject: K.f
  - id: class-called
    source: "(class K {})()"
    spec: sec-ecmascript-function-objects-call-thisargument-argumentslist
