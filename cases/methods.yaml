spec: sec-method-definitions
tables:
  kinds:
    method: {text: "<<key>>(a) { return a; }", part: value}
    generator: {text: "*<<key>>(a) {}", part: value}
    async: {text: "async <<key>>(a) {}", part: value}
    async-generator: {text: "async *<<key>>(a) {}", part: value}
    getter: {text: "get <<key>>() { return 1; }", part: get}
    setter: {text: "set <<key>>(a) {}", part: set}
  holders:
    object: "{ before: 0, <<kind>>, after: 0 }"
    class: "(class { before() {} <<kind>> after() {} }).prototype"
    static: "class { static before() {}; static <<kind>>; }"
  # `lookup` finds the property again.
  keys:
    identifier: {text: m, lookup: "'m'"}
    keyword: {text: function, lookup: "'function'"}
    get: {text: get, lookup: "'get'"}
    set: {text: set, lookup: "'set'"}
    async: {text: async, lookup: "'async'"}
    static: {text: static, lookup: "'static'"}
    await: {text: await, lookup: "'await'"}
    name: {text: name, lookup: "'name'"}
    proto: {text: __proto__, lookup: "'__proto__'"}
    escaped: {text: '\u006d', lookup: "'m'"}
    escaped-keyword: {text: '\u0069f', lookup: "'if'"}
    non-ascii: {text: "\u6728", lookup: "'\u6728'"}
    astral: {text: "\U0001D49C", lookup: "'\U0001D49C'"}
    string: {text: '"a b"', lookup: "'a b'"}
    empty-string: {text: "''", lookup: "''"}
    escaped-string: {text: '"\x6d\n"', lookup: '"m\n"'}
    parenthesis-string: {text: "'('", lookup: "'('"}
    index-string: {text: "'0'", lookup: "0"}
    integer: {text: "1", lookup: "1"}
    fraction: {text: ".50", lookup: "0.5"}
    hexadecimal: {text: "0x10", lookup: "16"}
    large-number: {text: "1e21", lookup: "1e21"}
    small-number: {text: "0.0000001", lookup: "1e-7"}
    past-index-range: {text: "4294967296", lookup: "4294967296"}
    bigint: {text: "0x10n", lookup: "16"}
    computed-string: {text: "[ 'm' ]", lookup: "'m'"}
    computed-sum: {text: "['a' + /* c */ 1]", lookup: "'a1'"}
    computed-number: {text: "[-0]", lookup: "0"}
    computed-template: {text: "[`m`]", lookup: "'m'"}
    computed-object: {text: "[{ toString() { return 'm'; } }]", lookup: "'m'"}
    computed-with-function: {text: "[(function () { return 'm'; })()]", lookup: "'m'"}
    computed-constructor: {text: "['constructor']", lookup: "'constructor'"}
    well-known-symbol: {text: "[Symbol.iterator]", lookup: "Symbol.iterator"}
    registered-symbol: {text: "[Symbol.for('a b')]", lookup: "Symbol.for('a b')"}
    symbol-without-description: {text: "[s = Symbol()]", lookup: s}
    symbol-with-empty-description: {text: "[s = Symbol('')]", lookup: s}
cases:
  - id: method
    expand: {holder: holders, kind: kinds, key: keys}
    source: "var s, o = <<holder>>;"
    subject: "Object.getOwnPropertyDescriptor(o, <<key.lookup>>).<<kind.part>>"
  - id: private-method
    description: No program can get hold of a private accessor, so there are no cases for those.
    expand:
      holder:
        instance: "new (class { <<kind>><<key>>(a) {} read() { return this.<<key>>; } })().read()"
        static: "(class { static <<kind>><<key>>(a) {} static read() { return this.<<key>>; } }).read()"
      kind: {method: "", generator: "*", async: "async ", async-generator: "async *"}
      key: {plain: "#m", keyword: "#static", escaped: '#\u006d', non-ascii: "#\u6728", astral: "#\U0001D49C"}
    always: true
    source: <<holder>>
  - id: static-method
    source: "class K { static /* a */ m(x) {} }"
    subject: K.m
  - id: static-without-space
    expand:
      member: {generator: "static*m(){}", computed: "static['m'](){}", string: "static'm'(){}"}
    source: "(class{<<member>>}).m"
  - id: accessor-pair
    expand: {part: {getter: get, setter: set}}
    source: "var o = { get p() { return 1; }, set p(v) {} };"
    subject: "Object.getOwnPropertyDescriptor(o, 'p').<<part>>"
  - id: method-replaced-by-a-later-one
    source: "({ m(first) {}, m(second, third) {} }).m"
  - id: method-using-super
    source: "({ m() { return super.m; } }).m"
  - id: method-named-constructor-in-object
    source: "({ constructor(a) {} }).constructor"
  - id: method-after-field-named-static
    source: "(class { static; m() {} }).prototype.m"
  - id: method-after-field-named-async
    source: "(class { async\n m() {} }).prototype.m"
  - id: generator-after-field-named-get
    source: "(class { get\n *m() {} }).prototype.m"
