super-call-in-class-key:
  title: '`super()` in the computed key of a class within a constructor fails'
  clause: 13.3.7.1
  engines: [QuickJS, Boa]
  test262: none
  cases: [{source: 'typeof new (class extends Object { constructor() { (class { [(super(), 0)]() {} }); } })()', about: construct}]
  gives: ReferenceError or SyntaxError
  should: '`"object"`'
  match:
    - {kind: construct|rejects-valid, case: super-call/class-key/}
    - {kind: rejects-valid, case: 'allowed-inside/super-call/class-key/'}
accessor-pair-moves:
  title: a class's accessor takes the place of its second half among the keys
  clause: 15.7.14
  engines: [V8]
  test262: none
  cases: [{source: 'Object.getOwnPropertyNames(class { get [''m'']() {} n() {} set m(v) {} }.prototype).join()', about: class-definition}]
  gives: '`"constructor,n,m"`'
  should: '`"constructor,m,n"`'
  match: [{kind: class-definition, case: class-member-replaced/computed}]
accessor-repeated-moves:
  title: a class's getter that is defined twice takes the later place among the keys
  clause: 15.7.14
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: none
  cases: [{source: 'Object.getOwnPropertyNames(class { get m() {} n() {} get m() {} }.prototype).join()', about: class-definition}]
  gives: '`"constructor,n,m"`'
  should: '`"constructor,m,n"`'
  match: [{kind: class-definition, case: 'class-member-replaced/[gs]etter'}]
derived-return-checked-early:
  title: 'a derived constructor''s `return` looks at `this` at once, before `finally` and inside `try`'
  clause: 10.2.2
  engines: [V8]
  mended: {V8: node 26.15.1}
  test262: {test: language/statements/class/subclass/derived-class-return-override-finally-super.js, fails_on: node}
  cases: [{source: 'typeof new (class extends Object { constructor() { try { return; } finally { super(); } } })()', about: construct}]
  gives: ReferenceError
  should: '`"object"`'
  match:
    - {kind: construct, case: 'returns/derived-[\w-]+/undefined/in-try/'}
    - {kind: construct, case: returns-are-checked-last/}
super-assignment-evaluates-value-first:
  title: '`super.p = value` before `super()` evaluates the value before it throws'
  clause: 13.3.7.1
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: {test: language/expressions/super/prop-expr-uninitialized-this-putvalue.js, fails_on: jsc}
  cases: [{source: 'var ran = false; try { new (class extends Object { constructor() { super.p = ran = true; } })(); } catch (e) {} ran', about: construct}]
  gives: '`true`'
  should: '`false`'
  match: [{kind: construct, case: super-call/.*/super-assignment-before}]
default-constructor-iterates:
  title: a derived class's default constructor runs the array iterator
  clause: 15.7.14
  engines: [V8, JavaScriptCore]
  mended: {V8: node 26.15.1, JavaScriptCore: bun 1.4.2}
  test262: {test: language/statements/class/subclass/default-constructor-spread-override.js, fails_on: node}
  cases: [{source: 'var used = false, it = [][Symbol.iterator]; Array.prototype[Symbol.iterator] = function () { used = true; return it.call(this); }; new (class extends Object {})(); used', about: construct}]
  gives: '`true`'
  should: '`false`'
  match:
    - {kind: construct, case: default-constructor/}
    - {kind: value, case: under-a-changed-built-in/array-iterator-next/default-constructor/, diagnosis: {label: count}}
static-prototype-field-throws-early:
  title: 'a static field with the computed key `prototype` throws when its key is evaluated, not when it is defined'
  clause: 15.7.14
  engines: [V8, JavaScriptCore]
  test262: none
  cases: [{source: 'var ran = false; try { (class { static [''prototype''] = ran = true; }); } catch (e) {} ran', about: class-definition}]
  gives: '`false`'
  should: '`true`'
  match: [{kind: class-definition, case: class-order/.*static-prototype-field}]
heritage-checked-after-keys:
  title: 'a class''s heritage is checked, and its `prototype` read, after the computed keys'
  clause: 15.7.14
  engines: [V8]
  test262: none
  cases: [{source: 'var ran = false; try { (class extends 0 { [ran = true]() {} }); } catch (e) {} ran', about: class-definition}]
  gives: '`true`'
  should: '`false`'
  match: [{kind: class-definition, case: class-heritage/}]
heritage-eval-sees-inner-private-names:
  title: eval code in a class's heritage sees that class's private names
  clause: 15.7.14
  engines: [V8]
  mended: {V8: Chromium 156}
  test262: none
  cases: [{source: '(class O { static #p = 1; static m() { var v; (class extends (v = eval(''O.#p''), null) { #p; }); return v; } }).m()', about: class-definition}]
  gives: TypeError
  should: '`1`'
  match:
    - {kind: class-definition, case: class-private-names/.*heritage/eval/declared-again/, diagnosis: {error: TypeError}}
    - {kind: private, case: 'private-name-through-two/\w+/heritage/eval/', diagnosis: {got: 'false'}}
    - {kind: private, case: 'private-name-through-two/\w+/heritage/eval/', diagnosis: {error: TypeError}}
assignment-before-initialisation-throws-early:
  title: an assignment to a `let` that is not yet initialised throws before the value is evaluated
  clause: 13.15.2
  engines: [JavaScriptCore]
  test262: none
  cases: [{source: 'var ran = false; try { let K = class { static p = K = ran = true; }; } catch (e) {} ran', about: class-definition}]
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: class-definition, case: class-binding/anonymous/static-(block|field)/assign}
    - {kind: class-definition, case: 'class-binding/anonymous/static-(computed|private)-field/assign/', diagnosis: {error: ReferenceError, before: value}}
class-head-eval-is-sloppy:
  title: eval code in a class's heritage or computed key is not strict
  clause: 11.2.2
  engines: [JavaScriptCore, QuickJS, Boa]
  test262: none
  cases: [{source: '(function () { var v = 1; (class { [eval(''var v = 2'')]() {} }); return v; })()', about: class-definition}]
  gives: '`2`'
  should: '`1`'
  match: [{kind: class-definition, case: class-is-strict/(field-key|heritage|method-key)/eval}]
class-head-is-sloppy:
  title: a failed assignment or `delete` in a class's heritage or computed key does not throw
  clause: 11.2.2
  engines: [QuickJS, Boa]
  test262: {test: staging/sm/class/strictExecution.js, fails_on: quickjs-embedded}
  cases: [{source: 'try { (class { [Object.freeze({ p: 0 }).p = 1]() {} }); ''nothing'' } catch (e) { e.name }', about: class-definition}]
  gives: '`"nothing"`'
  should: '`"TypeError"`'
  match: [{kind: class-definition|crash, case: class-is-strict/}]
computed-name-given-late:
  title: a class that a computed key names gets its name only after its static elements have run
  clause: 15.7.14
  engines: [JavaScriptCore, Boa]
  test262: none
  cases: [{source: '({ [''K'']: class { static p = this.name; } }).K.p', about: class-definition}]
  gives: '`""`'
  should: '`"K"`'
  note: 'In Boa the late name also overwrites one that a static block defined, and on a frozen class it panics.'
  match: [{kind: class-definition|crash, case: 'class-while-it-is-defined/by-an?-(computed-key|field|instance-field|private-field)/(name|frozen/)'}]
computed-name-given-again:
  title: a class that a computed key names gets that name again after its static elements have run
  clause: 15.7.14
  engines: [V8 10.2]
  mended: {V8 10.2: node 20.20.2}
  test262: none
  cases:
    - source: "({ ['K']: class { static { Object.defineProperty(this, 'name', { value: 'other' }); } } }).K.name"
      about: class-definition
  gives: '`"K"`'
  should: '`"other"`'
  match: [{kind: class-definition, case: 'class-while-it-is-defined/by-a-computed-key/name-(deleted|redefined)/', diagnosis: {label: name at the end}}]
class-binding-error:
  title: assignment to a class's inner name before it is initialised throws a TypeError
  clause: 9.1.1.1.5
  engines: [QuickJS, Boa]
  test262: none
  cases: [{source: 'try { (class K extends (K = 0, Object) {}) } catch (e) { e.name }', about: class-definition}]
  gives: '`"TypeError"`'
  should: '`"ReferenceError"`'
  match: [{kind: class-definition, case: class-binding/.*/(field-key|heritage|method-key)/(assign|destructure|eval-assign)}]
class-binding-initialised-early:
  title: a class's inner name is initialised before its computed keys are evaluated
  clause: 15.7.14
  engines: [Boa]
  test262: {test: staging/sm/class/innerBinding.js, fails_on: boa-embedded}
  cases: [{source: 'try { (class K { [K.name]() {} }); ''nothing'' } catch (e) { e.name }', about: class-definition}]
  gives: '`"nothing"`'
  should: '`"ReferenceError"`'
  match: [{kind: class-definition, case: class-binding/.*/(field-key|method-key)/}]
closure-in-key-loses-scope:
  title: a closure in a class's computed key cannot see the variables around it
  clause: 15.7.14
  engines: [Boa]
  test262: none
  cases: [{source: '(function () { var v = 1, f; (class { [f = () => v]() {} }); return f(); })()', about: class-definition}]
  gives: ReferenceError
  should: '`1`'
  match:
    - {kind: class-definition, case: 'class-[a-z-]*/(.*/)?closure-in-a-key/'}
    - {kind: class-definition, case: class-is-strict/method-key/own-name}
    - {kind: this, case: 'lexical-through-two/\w+/class-key/[\w-]+/(arguments|new-target)/', diagnosis: {error: ReferenceError}}
static-field-key-converted-late:
  title: a static field's computed key is converted after its value is evaluated
  clause: 15.7.10
  engines: [Boa]
  test262: none
  cases: [{source: 'var t = ''''; (class { static [{ toString() { t += ''key ''; } }] = t += ''value ''; }); t', about: class-definition}]
  gives: '`"value key "`'
  should: '`"key value "`'
  match: [{kind: class-definition, case: class-order/}]
static-field-on-frozen-class:
  title: a static field that cannot be defined throws nothing
  clause: 7.3.32
  engines: [Boa]
  test262: none
  cases: [{source: 'try { (class { static { Object.freeze(this); } static p; }); ''nothing'' } catch (e) { e.name }', about: class-definition}]
  gives: '`"nothing"`'
  should: '`"TypeError"`'
  match: [{kind: class-definition|crash, case: class-while-it-is-defined/.*/frozen-before-a-field}]
private-increment-throws-early:
  title: '`++` on a private getter without a setter throws before it calls the getter'
  clause: 13.4.2.1
  engines: [V8]
  test262: none
  cases:
    - source: 'var ran = false; try { (class { static get #p() { ran = true; } static { this.#p++; } }); } catch (e) {} ran'
      about: private
  gives: '`false`'
  should: '`true`'
  match: [{kind: private, case: 'private-use/getter/\w+/(pre-)?increment/'}]
lone-private-setter-is-absent:
  title: '`#p in o` is false for a private setter without a getter'
  clause: 13.10.1
  engines: [QuickJS]
  test262: none
  cases:
    - source: '(class { static set #p(v) {} static v = #p in this; }).v'
      about: private
  gives: '`false`'
  should: '`true`'
  match:
    - {kind: private, case: 'private-(added/setter|receiver/setter/\w+/has)/'}
    - {kind: private, case: 'private-name-in-two-classes/private/\w+/setter/\w+/assigned/'}
static-private-method-home:
  title: '`super` in a static private method goes wrong when the method is called on another object'
  clause: 15.7.13
  engines: [Boa]
  test262: none
  cases:
    - source: '(class extends (class { static v = 1; }) { static #m() { return super.v; } static w() { return this.#m.call({}); } }).w()'
      about: private
  gives: '`undefined`'
  should: '`1`'
  match: [{kind: private, case: 'private-function/[\w-]+/static/home/'}]
class-declaration-has-a-value:
  title: a class declaration with a static block replaces the completion value
  clause: 15.7.16
  engines: [Boa]
  test262: none
  cases:
    - source: "eval('1; class K { static {} }')"
      about: value
    - source: "eval('1; var a = (function () {})()')"
      about: value
  gives: '`undefined`'
  should: '`1`'
  note: So does a call of a function in a variable's initializer.
  match: [{kind: value, case: 'declaration-has-no-value/class'}]
super-call-in-base-eval:
  title: eval code in a base class's constructor may hold `super()`
  clause: 19.2.1.1
  engines: [JavaScriptCore]
  test262: none
  cases:
    - source: "new (class { constructor() { eval('super()'); } })(); 'accepted'"
      about: construct
  gives: a TypeError
  should: a SyntaxError
  match: [{kind: this|construct, case: 'allowed-in-eval/super-call/[\w-]+/base-constructor|super-call-in-eval/base'}]
static-private-in-key:
  title: a static private method that a computed key uses too early gives a ReferenceError
  clause: 7.3.30
  engines: [JavaScriptCore]
  mended: {JavaScriptCore: bun 1.5.0}
  test262: none
  cases:
    - source: '(class { [({}).#p]() {} static #p() {} })'
      about: private
  gives: a ReferenceError
  should: a TypeError
  match: [{kind: private, case: 'private-in-a-key/[\w-]+/static/'}]
field-eval-key-loses-private-names:
  title: in a field's eval code, a closure in a class's computed key cannot use an outer private name
  clause: 19.2.1.1
  engines: [SpiderMonkey]
  test262: none
  cases:
    - source: "(class { static #p; static v = new (class { f = eval('(class { [(() => this.#p, 0)]() {} })'); }); }); 'accepted'"
      about: private
  gives: a SyntaxError
  should: '`"accepted"`'
  match: [{kind: rejects-valid}]
derived-returns-primitive:
  title: a derived constructor that has read `this` may return a primitive
  clause: 10.2.2
  engines: [Boa]
  test262: none
  cases:
    - source: "new (class extends Object { constructor() { super(); this.p; return 0; } })(); 'went on'"
      about: construct
  gives: '`"went on"`'
  should: a TypeError
  match: [{kind: construct}]
