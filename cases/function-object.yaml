description: A function's own properties and prototypes. Engines make them lazily, so their history matters.
tables:
  other-forms:
    strict-function: "function (a) { 'use strict'; }"
    inherited-strictness: "(function () { 'use strict'; return function g(a) {}; })()"
    function-with-default: "function (a = 0) {}"
    function-with-arguments: "function (a) { return arguments; }"
    named-by-assignment: "(function (g) { return g = function () {}; })()"
    named-by-computed-key: "({ ['m']: function () {} }).m"
    class-named-by-assignment: "(function (g) { return g = class {}; })()"
    class-named-by-computed-key: "({ ['m']: class { static s() {} } }).m"
    class-with-statics: "class { static s() {} static f = 0; static get 1() {} }"
    dynamic-strict-function: "Function('\"use strict\"')"
    dynamic-generator: "(function* () {}).constructor('a', '')"
    dynamic-async-function: "(async function () {}).constructor('a', '')"
    dynamic-async-generator: "(async function* () {}).constructor('a', '')"
    bound-function: "(function g(a) {}).bind()"
    bound-class: "(class G {}).bind()"
    bound-generator: "(function* () {}).bind()"
    revoker: "Proxy.revocable({}, {}).revoke"

  # What happens to f before it is looked at.
  histories:
    fresh: ""
    name-read: "f.name;"
    prototype-read: "f.prototype;"
    all-read-backwards: "f.prototype; f.name; f.length;"
    listed-before: "Object.getOwnPropertyNames(f);"
    bound: "f.bind();"
    constructed: "try { new f(); } catch (e) {} f.x = 0;"
    extended: "f.x = 0;"
    extended-with-index: "f.x = f[0] = 0;"
    extended-then-read: "f.x = 0; f.name; f.length;"
    length-deleted: "delete f.length;"
    name-deleted: "delete f.name;"
    prototype-deleted: "delete f.prototype;"
    length-assigned: "f.length = 9;"
    name-assigned: "f.name = 'other';"
    prototype-assigned: "f.prototype = {};"
    length-redefined: "Object.defineProperty(f, 'length', { value: 9 });"
    name-redefined: "Object.defineProperty(f, 'name', { writable: true, enumerable: true });"
    name-made-a-getter: "Object.defineProperty(f, 'name', { get: function () {} });"
    prototype-locked: "Object.defineProperty(f, 'prototype', { writable: false });"
    length-made-again: "delete f.length; Object.defineProperty(f, 'length', { value: 9 });"
    name-made-again: "delete f.name; f.x = 0; Object.defineProperty(f, 'name', { value: 'other' });"
    name-deleted-and-assigned: "delete f.name; f.name = 'other';"
    orphaned-and-assigned: "Object.setPrototypeOf(f, null); delete f.length; f.length = 9; f.name = 'other';"
    assigned-through-an-heir: "var heir = Object.create(f); heir.prototype = heir.name = heir.length = 9;"
    assigned-as-a-receiver: "Reflect.set({}, 'prototype', 9, f); Reflect.set({}, 'name', 9, f); Reflect.set({}, 'length', 9, f);"
    not-extensible: "Object.preventExtensions(f);"
    sealed: "Object.seal(f);"
    frozen: "Object.freeze(f);"

  statics:
    method: "static m() {}"
    field: "static f;"
    index: "static 1() {}"
    accessor: "static get a() {}"
    private: "static #p() {}"
    block: "static { this.b = 0; }"
    computed: "static ['c']() {}"
    name-method: "static name() {}"
    name-field: "static name = 0;"
    name-getter: "static get name() {}"
    name-computed: "static ['name']() {}"
    length-method: "static length() {}"
    length-computed: "static ['length']() {}"
    length-field: "static length = 0;"
    length-setter: "static set length(v) {}"
    caller-method: "static caller() {}"
    arguments-field: "static arguments = 0;"

cases:
  - id: own-keys
    about: own-keys
    expand: {form: &forms [anonymous-forms, named-forms, inner-forms, other-forms], history: histories}
    source: "(function (f) { <<history>> return Object.getOwnPropertyNames(f).join(); })(<<form>>)"
  - id: own-keys-of-a-class
    about: own-keys
    spec: sec-runtime-semantics-classdefinitionevaluation
    expand:
      class:
        anonymous: "class { <<first>> <<second>> }"
        named: "class K { constructor(a) {} <<first>> <<second>> }"
        named-by-key: "({ ['K']: class extends Object { <<first>> <<second>> } }).K"
      first: statics
      second: {alone: "", field: "static z = 0;", method: "static z() {}", length-method: "static length() {}"}
    source: "Object.getOwnPropertyNames(<<class>>).join()"
  - id: own-keys-of-a-built-in
    about: own-keys
    spec: sec-createbuiltinfunction
    expand:
      function:
        method: Math.max
        global: parseInt
        array-method: Array.prototype.map
        call: Function.prototype.call
        getter: "Object.getOwnPropertyDescriptor(Map.prototype, 'size').get"
        thrower: &thrower "Object.getOwnPropertyDescriptor(function () { 'use strict'; return arguments; }(), 'callee').get"
    source: "Object.getOwnPropertyNames(<<function>>).join()"

  - id: attributes
    about: attributes
    expand: {form: *forms, history: histories, trace: sloppy-trace}
    source: >-
      <<trace>> var f = (0, <<form>>); <<history>> function look(key, d) { d = Object.getOwnPropertyDescriptor(f,
      key); see(key, d ? (d.writable ? 'w' : '-') + (d.enumerable ? 'e' : '-') + (d.configurable ? 'c' : '-') + ' ' + typeof d.value : 'absent');
      } look('prototype'); look('length'); look('name'); <<trace.end>>
  - id: attributes-obeyed
    about: attributes
    expand:
      form: *forms
      act:
        assign-length: "f.length = 9; see('assigned', f.length === 9);"
        assign-name: "f.name = 9; see('assigned', f.name === 9);"
        assign-prototype: "f.prototype = 9; see('assigned', f.prototype === 9);"
        delete-prototype: "see('deleted', delete f.prototype);"
        prototype-as-a-getter: "see('defined', Reflect.defineProperty(f, 'prototype', { get: function () {} }));"
        enumerable-prototype: "see('defined', Reflect.defineProperty(f, 'prototype', { enumerable: true }));"
        enumerate: "see('enumerable keys', Object.keys(f).join());"
        sealed: "Object.seal(f); see('sealed', Object.isSealed(f)); see('frozen', Object.isFrozen(f));"
        integrity: "see('extensible', Object.isExtensible(f)); Object.preventExtensions(f); see('sealed', Object.isSealed(f));"
      trace: strict-trace
    source: "var f = (0, <<form>>); <<trace>> <<act>> <<trace.end>>"
  - id: attributes-of-a-class
    about: attributes
    spec: sec-runtime-semantics-classdefinitionevaluation
    expand: {member: statics, key: {name: name, length: length}, trace: sloppy-trace}
    source: >-
      <<trace>> var K = class { <<member>> }, d = Object.getOwnPropertyDescriptor(K, '<<key>>'); see('value',
      d.value); see('writable', d.writable); see('enumerable', d.enumerable); see('configurable', d.configurable);
      <<trace.end>>
  - id: attributes-of-a-method
    about: attributes
    spec: sec-definemethodproperty
    expand:
      holder: {object: "{ <<member>> }", class: "(class { <<member>> }).prototype", static: "class { static <<member>> }"}
      member:
        method: "m() {}"
        generator: "*m() {}"
        async: "async m() {}"
        async-generator: "async *m() {}"
        getter: "get m() {}"
        setter: "set ['m'](v) {}"
      trace: sloppy-trace
    source: >-
      <<trace>> var d = Object.getOwnPropertyDescriptor(<<holder>>, 'm'); see('writable', d.writable);
      see('enumerable', d.enumerable); see('configurable', d.configurable); <<trace.end>>

  - id: inherits
    about: inheritance
    expand:
      form: *forms
      fact:
        kind: >-
          var p = Object.getPrototypeOf(f); see('is plain', p === Function.prototype); see('kind',
          p.constructor.name); see('above it', Object.getPrototypeOf(p) === Function.prototype);
        prototype-object: >-
          var p = f.hasOwnProperty('prototype') && f.prototype; if (see('prototype', p)) { see('its keys',
          Object.getOwnPropertyNames(p).join()); see('is plain', Object.getPrototypeOf(p) === Object.prototype);
          see('is of the kind', Object.getPrototypeOf(p) === Object.getPrototypeOf(f).prototype); }
        constructor: >-
          var d = f.hasOwnProperty('prototype') && Object.getOwnPropertyDescriptor(f.prototype, 'constructor');
          if (see('constructor', d)) { see('is the function', d.value === f); see('attributes', [d.writable,
          d.enumerable, d.configurable].join()); }
        one-for-each: "var other = make(); see('same function', other === f); see('same prototype', other.prototype === f.prototype);"
      trace: sloppy-trace
    source: "<<trace>> function make() { return <<form>>; } var f = make(); <<fact>> <<trace.end>>"
  - id: generator-inherits
    about: inheritance
    spec: sec-runtime-semantics-evaluategeneratorbody
    expand:
      form:
        generator: "function* (a = <<change.during>> 0) {}"
        async-generator: "async function* (a = <<change.during>> 0) {}"
        method: "({ *m(a = <<change.during>> 0) {} }).m"
      change:
        none: ""
        to-an-object: "f.prototype = {};"
        to-a-primitive: "f.prototype = 1;"
        in-the-parameters: {during: "(f.prototype = {}) &&"}
        to-null-in-the-parameters: {during: "(f.prototype = null) ||"}
      trace: sloppy-trace
    source: >-
      <<trace>> var f = <<form>>, first = f.prototype; <<change>> var p = Object.getPrototypeOf(f());
      see('the first', p === first); see('the latest', p === f.prototype); see('the default',
      p === Object.getPrototypeOf(first)); <<trace.end>>
  - id: dynamic-subclass-inherits
    about: inheritance
    spec: sec-createdynamicfunction
    expand:
      kind: {function: function, generator: "function*", async: async function, async-generator: "async function*"}
      trace: sloppy-trace
    source: >-
      <<trace>> class K extends (<<kind>> () {}).constructor {} var f = new K(''); see('inherits',
      Object.getPrototypeOf(f) === K.prototype); see('has a prototype', f.hasOwnProperty('prototype')); <<trace.end>>

  - id: restricted
    about: restricted
    description: Only a sloppy plain function may have its own `caller` and `arguments`, so all of these are strict or of another kind.
    expand:
      form:
        strict-function: "function () { 'use strict'; }"
        inherited-strictness: "(function () { 'use strict'; return function () {}; })()"
        strict-eval: "eval('\"use strict\"; (function () {})')"
        generator: "function* () {}"
        async-function: "async function () {}"
        async-generator: "async function* () {}"
        arrow: "() => {}"
        async-arrow: "async () => {}"
        class: "class {}"
        derived-class: "class extends Object { constructor() {} }"
        method: "({ m() {} }).m"
        generator-method: "({ *m() {} }).m"
        async-method: "({ async m() {} }).m"
        getter: "Object.getOwnPropertyDescriptor({ get m() {} }, 'm').get"
        setter: "Object.getOwnPropertyDescriptor({ set m(v) {} }, 'm').set"
        static-method: "(class { static m() {} }).m"
        dynamic-strict-function: "Function('\"use strict\"')"
        dynamic-generator: "(function* () {}).constructor()"
        dynamic-async-function: "(async function () {}).constructor()"
        bound: "(function () {}).bind()"
        built-in: "Math.max"
        built-in-constructor: "Array"
      key: {caller: caller, arguments: arguments}
      act:
        own: "see('own', f.hasOwnProperty('<<key>>'));"
        read: "f.<<key>>; see('threw', 'nothing');"
        write: "f.<<key>> = 0; see('threw', 'nothing');"
      trace: sloppy-trace
    source: "<<trace>> var f = <<form>>; <<act>> <<trace.end>>"
  - id: restricted-on-function-prototype
    about: restricted
    spec: sec-addrestrictedfunctionproperties
    expand:
      key: {caller: caller, arguments: arguments}
      fact:
        own: "Function.prototype.hasOwnProperty('<<key>>')"
        enumerable: "Function.prototype.propertyIsEnumerable('<<key>>')"
        read: "Function.prototype.<<key>>"
        configurable: "delete Function.prototype.<<key>>"
        is-the-thrower: "Object.getOwnPropertyDescriptor(Function.prototype, '<<key>>').get === <<thrower>>"
      thrower: {callee: *thrower}
    always: true
    source: <<fact>>
  - id: thrower
    about: restricted
    spec: sec-%throwtypeerror%
    expand:
      fact:
        called: "t();"
        constructed: "new t();"
        frozen: "see('extensible', Object.isExtensible(t)); see('frozen', Object.isFrozen(t));"
        length: "d = Object.getOwnPropertyDescriptor(t, 'length'); see('length', d && [d.value, d.writable, d.enumerable, d.configurable].join());"
        name: "d = Object.getOwnPropertyDescriptor(t, 'name'); see('name', d && [d.value, d.writable, d.enumerable, d.configurable].join());"
        inherits: "see('inherits', Object.getPrototypeOf(t) === Function.prototype);"
        sets-too: "see('is the setter', t === d.set);"
        unique: "see('same', t === Object.getOwnPropertyDescriptor(function (a = 0) { return arguments; }(), 'callee').get);"
      trace: strict-trace
    source: "<<trace>> var d = Object.getOwnPropertyDescriptor(arguments, 'callee'), t = d.get; <<fact>> <<trace.end>>"
