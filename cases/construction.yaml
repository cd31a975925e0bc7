description: What `new` does with each kind of constructor (10.2.2, 15.7.14).
about: construct
tables:
  # Each makes F, which runs <<body>> when it is constructed.
  constructors:
    function: "function F() { <<body>> }"
    strict-function: "function F() { 'use strict'; <<body>> }"
    base-class: "class F { constructor() { <<body>> } }"
    base-class-with-a-field: "class F { f; constructor() { <<body>> } }"
    derived-class: "class F extends Object { constructor() { super(); <<body>> } }"
    derived-from-a-class: "class B { constructor() { <<body>> } } class F extends B {}"
    derived-from-a-function: "function B() { <<body>> } class F extends B { constructor() { super(); } }"
  without-this:
    derived-without-super: "class F extends Object { constructor() { <<body>> } }"
    derived-from-null: "class F extends null { constructor() { <<body>> } }"
  elements:
    field: "f = see('field', this.b);"
    private-field: "#f = see('private field', this.b);"
    private-method: "f = see('method', this.#m()); #m() { return 'ready'; }"
    private-accessor: "f = see('accessor', this.#a); get #a() { return 'ready'; }"
    only-a-private-method: "#m() {}"
    later-private-field: "f = see('has it', #g in this); #g;"
    throwing-field: "f = null.p;"

cases:
  - id: returns
    expand:
      constructor: [constructors, without-this]
      value:
        undefined: undefined
        null-value: "null"
        number: "0"
        string: "'s'"
        symbol: Symbol()
        bigint: "1n"
        object: "{ p: 'returned' }"
        function: "function () {}"
      body:
        plain: "return <<value>>;"
        from-a-call: "return (function () { return <<value>>; })();"
        in-try: "try { return <<value>>; } catch (e) { see('caught inside', e.name); }"
        before-finally: "try { return <<value>>; } finally { see('finally', 'ran'); }"
        in-finally: "try { return {}; } finally { return <<value>>; }"
      trace: sloppy-trace
    source: "<<trace>> <<constructor>> var made = see('made', new F()); see('is an instance', made instanceof F); <<trace.end>>"
  - id: returns-are-checked-last
    description: The result and `this` are looked at only after the body has been left.
    expand:
      value: {nothing: "", undefined: undefined, number: "0", object: "{}"}
      body:
        super-in-finally: "try { return <<value>>; } finally { super(); }"
        super-in-an-arrow-in-finally: "try { return <<value>>; } finally { (() => super())(); }"
        super-on-closing: "for (var x of closing(() => (super(), {}))) return <<value>>;"
        error-on-closing: "super(); for (var x of closing(() => { throw new RangeError(); })) return <<value>>;"
        try-in-a-loop: "for (var x of closing(() => see('closed', {}))) try { return <<value>>; } catch (e) { see('caught inside', e.name); }"
        super-on-disposal: "using x = { [Symbol.dispose]: () => super() }; return <<value>>;"
      trace: sloppy-trace
    source: >-
      <<trace>> var rounds = 0; function closing(action) { return { [Symbol.iterator]: () => ({ next: () => ({ done: rounds++ > 0 }),
      return: action }) }; } class F extends Object { constructor() { <<body>> } } see('is an instance',
      new F() instanceof F); <<trace.end>>

  - id: new-target
    expand:
      constructor: constructors
      body:
        direct: "look(new.target, this);"
        arrow: "(() => look(new.target, this))();"
        eval: "look(eval('new.target'), this);"
      way:
        new: "new F"
        spread: "new F(...[])"
        call: "F.call({})"
        reflect: "Reflect.construct(F, [])"
        other-target: "Reflect.construct(F, [], Other)"
        bound: "new (F.bind({}))"
        bound-twice: "new (F.bind().bind())"
        bound-with-other-target: "Reflect.construct(F.bind(), [], Other)"
        bound-target: "Reflect.construct(F, [], Other.bind())"
        proxy: "new (new Proxy(F, {}))"
        subclass: "new (class Sub extends F {})"
        target-without-a-prototype: "Other.prototype = 1; Reflect.construct(F, [], Other)"
        target-with-a-getter: "Reflect.construct(F, [], Object.defineProperty(Other.bind(), 'prototype', { get: () => see('prototype read', {}) }))"
      trace: sloppy-trace
    source: >-
      <<trace>> function Other() {} function look(target, made) { see('new.target', target && target.name);
      see('is F', target === F); made = Object.getPrototypeOf(made); see('prototype',
      made === Object.prototype ? 'default' : made.constructor.name); } <<constructor>> <<way>>; <<trace.end>>
  - id: not-a-constructor
    expand:
      form: [anonymous-forms, inner-forms]
      way:
        new: "new f(see('argument', 'evaluated'))"
        heritage: "(class extends f {})"
        parent: "class K extends Object { constructor() { super(see('argument', 'evaluated')); } } Object.setPrototypeOf(K, f); new K()"
      trace: sloppy-trace
    source: "<<trace>> var f = <<form>>; <<way>>; see('threw', 'nothing'); <<trace.end>>"
  - id: constructor-behind-wrappers
    spec: sec-isconstructor
    sample: 3
    expand:
      form: {function: "function () {}", class: "class {}", arrow: "() => {}", generator: "function* () {}", built-in: Math.abs}
      inner: {bound: "(<<form>>).bind()", proxy: "new Proxy(<<form>>, {})"}
      outer: {alone: <<inner>>, bound: "Function.prototype.bind.call(<<inner>>)", proxy: "new Proxy(<<inner>>, { construct: () => ({}) })"}
      way: {new: "new f()", new-target: "Reflect.construct(Object, [], f)"}
    source: "var f = <<outer>>; typeof <<way>>"
  - id: class-called-as-a-function
    spec: sec-ecmascript-function-objects-call-thisargument-argumentslist
    expand:
      class:
        default: "class { f = see('field', 'ran'); }"
        parameter: "class { constructor(a = see('default', 'ran')) {} }"
        derived-default: "class extends (function () { see('parent', 'ran'); }) {}"
      way: {plain: "K()", call: "K.call({})", bound: "K.bind()()", template: "K``", getter: "Object.defineProperty({}, 'p', { get: K }).p"}
      trace: sloppy-trace
    source: "<<trace>> var K = <<class>>; <<way>>; <<trace.end>>"

  - id: super-call
    spec: sec-super-keyword-runtime-semantics-evaluation
    expand:
      call:
        direct: "super(<<act.given>>)"
        spread: "super(...[<<act.given>>])"
        arrow: "(() => super(<<act.given>>))()"
        arrow-parameter: "((a = super(<<act.given>>)) => a)()"
        eval: "eval('super(' + <<act.given|quoted>> + ')')"
        arrow-in-eval: "eval('() => super(' + <<act.given|quoted>> + ')')()"
        computed-key: "({ [(super(<<act.given>>), 'k')]: 0 })"
        class-key: "(class { [(super(<<act.given>>), 'k')]() {} })"
      act:
        once: "<<call>>; see('this', this.b);"
        value: "see('gives this', <<call>> === this);"
        this-before: "try { this; } catch (e) { see('this before', e.name); } <<call>>;"
        typeof-this-before: "try { typeof this; } catch (e) { see('typeof before', e.name); } <<call>>;"
        delete-before: "try { delete this[see('key', 'k')]; } catch (e) { see('delete before', e.name); } <<call>>;"
        super-key-before: "try { super[see('key', 'k')]; } catch (e) { see('super before', e.name); } <<call>>;"
        super-assignment-before: "try { super.p = see('value', 0); } catch (e) { see('super before', e.name); } <<call>>;"
        closure-made-before: "var peek = () => this; <<call>>; see('closure', peek() === this);"
        this-as-an-argument: {text: "<<call>>;", given: this}
        twice: "<<call>>; var first = this; try { <<call>>; } catch (e) { see('second', e.name); } see('kept', first === this);"
        nested: {text: "<<call>>;", given: "super()"}
        after-a-failure: "fail = true; try { <<call>>; } catch (e) { see('first', e.name); } fail = false; <<call>>;"
        parent-replaced-before: "Object.setPrototypeOf(F, function () { see('parent', 'replaced'); }); <<call>>;"
        parent-replaced-by-an-argument: {text: "<<call>>;", given: "Object.setPrototypeOf(F, function () { see('parent', 'replaced'); })"}
        parent-removed: {text: "Object.setPrototypeOf(F, null); <<call>>;", given: "see('argument', 0)"}
        after-the-return: "later = () => <<call>>; return {};"
        in-a-parameter: {head: "a = <<call>>, b = see('next parameter', this.b)"}
      element: {none: "", fields: "f = see('field', this.b); #m() {}"}
      trace: sloppy-trace
    source: >-
      <<trace>> var fail, later; class B { constructor() { if (fail) null.p; this.b = see('parent', 'ran');
      } } class F extends B { <<element>> constructor(<<act.head>>) { <<act>> } } see('made', new F());
      if (later) later(); <<trace.end>>

  - id: elements-are-set-up
    spec: sec-initializeinstanceelements
    expand:
      element: elements
      class:
        base: "class F { <<element>> constructor(a = see('parameter', 0)) { see('body', 0); } }"
        base-default: "class F { <<element>> }"
        derived: "class F extends B { <<element>> constructor(a = see('parameter', 0)) { see('before', 0); super(); see('after', 0); } }"
        derived-default: "class F extends B { <<element>> }"
        derived-without-super: "class F extends B { <<element>> constructor() { return {}; } }"
        parent-returns-another: "class F extends (function () { return { b: 'other' }; }) { <<element>> }"
        parent-returns-a-function: "class F extends (function () { return B; }) { <<element>> }"
        parent-returns-the-same-twice: "var one = {}; class F extends (function () { return one; }) { <<element>> } new F();"
        inherited: "class G { <<element>> } class F extends G { g = see('own field', 0); }"
      trace: sloppy-trace
    source: "<<trace>> function B() { this.b = see('parent', 'ran'); } <<class>> see('keys', Object.keys(new F()).join()); <<trace.end>>"
  - id: field-is-defined
    spec: sec-definefield
    expand:
      receiver:
        inherited-setter: "Object.create({ set p(v) { see('setter', v); } })"
        inherited-read-only: "Object.create(Object.freeze({ p: 0 }))"
        own-accessor: "{ set p(v) { see('setter', v); } }"
        own-hidden: "Object.defineProperty({}, 'p', { configurable: true })"
        own-permanent: "Object.defineProperty({}, 'p', { writable: true, enumerable: true })"
        frozen: "Object.freeze({ p: 0 })"
        not-extensible: "Object.preventExtensions({})"
        function: "function () {}"
        arguments: "(function (a) { return arguments; })(0)"
      key: {word: {text: p, name: p}, computed: {text: "['p']", name: p}, index: {text: "0", name: "0"}, name: {text: name, name: name}, prototype: {text: prototype, name: prototype}}
      trace: sloppy-trace
    source: >-
      <<trace>> class F extends (function () { return <<receiver>>; }) { <<key>> = see('value', 'new');
      } var d = Object.getOwnPropertyDescriptor(new F(), '<<key.name>>'); see('field', [d.value, d.writable,
      d.enumerable, d.configurable].join()); <<trace.end>>

  - id: default-constructor
    spec: sec-runtime-semantics-classdefinitionevaluation
    expand:
      element: {plain: "", field: "f = see('field', 0);"}
      act:
        forwards: "new F('a', undefined, 'c');"
        forwards-nothing: "new F();"
        follows-a-new-parent: "Object.setPrototypeOf(F, function () { see('parent', 'replaced'); }); new F();"
        parent-is-no-constructor: "Object.setPrototypeOf(F, () => {}); new F();"
        base-ignores-a-parent: "class K { <<element>> } Object.setPrototypeOf(K, B); new K();"
        extends-null: "new (class extends null { <<element>> })();"
        does-not-iterate: "Array.prototype[Symbol.iterator] = function () { see('iterator', 'used'); null.p; }; new F('a');"
        does-not-step: "Object.getPrototypeOf([].values()).next = function () { see('next', 'used'); null.p; }; new F('a');"
      trace: sloppy-trace
    always: true
    source: >-
      <<trace>> function B() { see('count', arguments.length); see('first', arguments[0]); see('new.target',
      new.target.name); } class F extends B { <<element>> } <<act>> <<trace.end>>

  - id: built-in-subclass
    spec: sec-ordinarycreatefromconstructor
    expand:
      parent:
        object: {text: Object, given: "{}"}
        function: {text: Function, given: "'a', ''"}
        array: {text: Array, given: "1, 2"}
        error: {text: RangeError, given: "'message'"}
        promise: {text: Promise, given: "() => {}"}
        map: {text: Map}
        symbol: {text: Symbol}
        proxy: {text: Proxy, given: "{}, {}"}
      constructor: {default: "", explicit: "constructor(...list) { super(...list); }"}
      trace: sloppy-trace
    source: >-
      <<trace>> class K extends <<parent>> { f = 'set'; <<constructor>> } var made = new K(<<parent.given>>);
      see('inherits', Object.getPrototypeOf(made) === K.prototype); see('field', made.f); see('length', made.length); <<trace.end>>
  - id: new-binds-tighter
    spec: sec-new-operator
    expand:
      use:
        member: "new o.F"
        member-then-call: "new o.F().m()"
        twice: "new new F()()"
        twice-without-arguments: "new new F"
        template: "new F`t`"
        optional-after: "new F()?.m"
        optional-inside: "eval('new o?.F()')"
      trace: sloppy-trace
    source: >-
      <<trace>> function F() { see('constructed', !!new.target); return F; } var o = { F }; F.m = F; see('result', <<use>>); <<trace.end>>
  - id: field-value
    spec: sec-definefield
    expand:
      placement: {instance: {text: "", owner: "new K()"}, static: {text: static, owner: K}}
      fields:
        bare: "<<placement>> p;"
        repeated: "<<placement>> p = see('value', 1); <<placement>> q; <<placement>> p = see('value', 2);"
        computed-twice: "<<placement>> [key++] = 1; <<placement>> [key++] = 2;"
        over-a-method: "<<placement>> p = 1; <<placement>> p() {}"
        proto: "<<placement>> __proto__ = null;"
        fresh-each-time: "<<placement>> p = key++;"
        does-not-see-parameters: "<<placement>> p = key; constructor(key = 'parameter') {}"
        eval-var: "<<placement>> p = eval('var key = 9; key'); <<placement>> q = key;"
        symbol-key: "<<placement>> [{ [Symbol.toPrimitive]: hint => (see('hint', hint), Symbol.iterator) }] = 1;"
      trace: sloppy-trace
    source: >-
      <<trace>> var key = 0; class K { <<fields>> } for (var o of [<<placement.owner>>, <<placement.owner>>]) {
      see('keys', Object.keys(o).join()); see('p', o.p); see('q', o.q); } see('key', key); <<trace.end>>
