description: >-
  How a name is found from inside a function, when other functions, eval code and `with` lie between it and
  its binding. Engines resolve each kind of binding through each kind of scope by different code.
about: scope
sample: 3
tables:
  # Each binds <<name>> around <<path>>. Most give it a function that says which binding it is.
  bindings:
    own-name: "(function <<name>>(again) { if (again) return 'itself'; <<path>> <<look>> })();"
    declared-function: "(function () { function <<name>>(again) { if (again) return 'itself'; <<path>> } <<name>>(); <<look>> })();"
    parameter: "(function (a, <<name>>) { <<path>> <<look>> })(0, say('parameter'));"
    parameter-beside-a-default: "(function (a = 0, <<name>> = say('parameter')) { <<path>> <<look>> })();"
    var: "(function () { var <<name>> = say('var'); <<path>> <<look>> })();"
    let: "{ let <<name>> = say('let'); <<path>> <<look>> }"
    const: "(function () { const <<name>> = say('const'); <<path>> <<look>> })();"
    later-let: "(function () { <<path>> let <<name>>; })();"
    let-in-with: "with ({}) { <<path>> let <<name>>; }"
    let-in-eval: "eval('{ let <<name>> = say(`let`); ' + <<path|quoted>> + <<look|quoted>> + '}');"
    catch: "try { throw say('catch'); } catch (<<name>>) { <<path>> <<look>> }"
    eval-var: "(function () { eval('var <<name>> = say(`eval`)'); <<path>> <<look>> })();"
    eval-var-in-a-default: "(function (a = eval('var <<name>> = say(`default`)')) { <<path>> <<look>> })();"
    eval-var-twice: "(function (a = eval('var <<name>> = say(`default`)')) { eval('var <<name>> = say(`body`)'); <<path>> <<look>> })();"
    with: "with ({ <<name>>: say('with') }) { <<path>> <<look>> }"
    frozen-with: "with (Object.freeze({ <<name>>: say('with') })) { <<path>> <<look>> }"
    unscopable: "(function (<<name>>) { with ({ <<name>>: 0, [Symbol.unscopables]: { <<name>>: true } }) { <<path>> } <<look>> })(say('parameter'));"
  # Each runs <<inner>> at once.
  outer-scopes:
    same: <<inner>>
    function: "(function () { <<inner>> })();"
    strict-function: "(function () { 'use strict'; <<inner>> })();"
    with: "with ({ y: 0 }) { <<inner>> }"
    beside-eval: "(function () { eval('var y'); <<inner>> })();"
    default: "(function (p = (() => { <<inner>> })()) { var x = say('hidden'); })();"
    eval: "eval(<<inner|quoted>>);"
    function-in-eval: "eval('(function () { ' + <<inner|quoted>> + ' })();');"
  # Each runs <<use>> at once.
  inner-scopes:
    same: <<use>>
    arrow: "(() => { <<use>> })();"
    two-arrows: "(() => () => { <<use>> })()();"
    after-a-closure: "(function () { (() => <<name>>); <<use>> })();"
    strict-function: "(function () { 'use strict'; <<use>> })();"
    with: "with ({ z: 0 }) { <<use>> }"
    eval: "eval(<<use|quoted>>);"
    strict-eval: "eval('\"use strict\"; ' + <<use|quoted>>);"
    eval-in-a-default: "(function (p = eval(<<use|quoted>>)) {})();"
    eval-with-a-spread: "eval(...[<<use|quoted>>]);"
  uses:
    read: >-
      try { see('type', typeof <<name>>); } catch (e) { see('type', e.name); } try { <<name>>; see('read', 'done'); }
      catch (e) { see('read', e.name); } try { see('called', <<name>>(1)); } catch (e) { see('called', e.name); }
    write: >-
      try { <<name>> = 2; see('assigned', 'done'); } catch (e) { see('assigned', e.name); }
      try { see('incremented', <<name>>++); } catch (e) { see('incremented', e.name); }
  look:
    afterwards:
      text: "see('afterwards', typeof <<name>> === 'number' ? <<name>> : typeof <<name>>);"
      say: "function say(label) { return function () { 'use strict'; return label + ' on ' + typeof this; }; }"

cases:
  - id: found-through-two
    spec: sec-resolvebinding
    expand: {binding: bindings, path: outer-scopes, inner: inner-scopes, use: uses, name: {x: x}, look: look, trace: sloppy-trace}
    source: &found "<<trace>> <<look.say>> <<binding>> <<trace.end>>"
  - id: found-by-an-odd-name
    description: A name that engines treat apart, or that an object would inherit.
    spec: sec-resolvebinding
    expand:
      name: {arguments: arguments, async: async, inherited: valueOf}
      binding:
        own-name: "(function <<name>>(again) { if (again) return 'itself'; <<path>> <<look>> })();"
        parameter: "(function (a, <<name>>) { <<path>> <<look>> })(0, say('parameter'));"
        outside-an-arrow: "(function (<<name>>) { (() => { eval(''); <<path>> })(); <<look>> })(say('parameter'));"
        let: "{ let <<name>> = say('let'); <<path>> <<look>> }"
        eval-var: "(function () { eval('var <<name>> = say(`eval`)'); <<path>> <<look>> })();"
        with: "with ({ <<name>>: say('with') }) { <<path>> <<look>> }"
      path: inner-scopes
      use: uses
      look: look
      trace: sloppy-trace
    source: *found
  - id: deleted-through-a-scope
    spec: sec-delete-operator-runtime-semantics-evaluation
    expand:
      binding: bindings
      path: {same: <<use>>, function: "(function () { <<use>> })();", with: "with ({}) { <<use>> }", eval-in-an-arrow: "(() => { eval(<<use|quoted>>); })();"}
      use: {deleted: "see('deleted', delete x);"}
      name: {x: x}
      look: look
      trace: sloppy-trace
    source: "<<trace>> <<look.say>> var x = 0; <<binding>> <<trace.end>>"
  - id: found-nowhere
    description: The oracle leaves an unknown global name to the host, so this is pinned.
    spec: sec-getvalue
    expand:
      path: outer-scopes
      inner:
        arrow: "(() => { <<use>> })();"
        function: "(function () { <<use>> })();"
        eval: "eval(<<use|quoted>>);"
      use:
        each: >-
          log += typeof undeclared; try { undeclared(); } catch (e) { log += ' ' + e.name; }
          try { (function () { 'use strict'; undeclared = 1; })(); } catch (e) { log += ' ' + e.name; }
    source: "(function () { var log = '', say = String; <<path>> return log; })()"
    expect: {value: undefined ReferenceError ReferenceError}
  - id: binding-goes-while-assigned
    description: The name is resolved before the value is evaluated.
    spec: sec-object-environment-records-setmutablebinding-n-v-s
    expand:
      use:
        assigned: "x = (delete o.x, 2);"
        compound: "x += (delete o.x, 2);"
        logical: "x &&= (delete o.x, 2);"
        getter-deletes: "Object.defineProperty(o, 'x', { get: () => (delete o.x, 1) }); x += 2;"
        getter-deletes-in-an-increment: "Object.defineProperty(o, 'x', { get: () => (delete o.x, 1) }); x++;"
        appears: "delete o.x; x = (o.x = 1, 2);"
      path: {function: "(function () { <<use>> })();", strict-function: "(function () { 'use strict'; <<use>> })();"}
      trace: sloppy-trace
    source: >-
      <<trace>> var x = 'outer', o = { x: 1 }; try { with (o) <<path>> } catch (e) { see('threw', e.name); }
      see('property', o.x); see('variable', x); <<trace.end>>
  - id: lexical-through-two
    about: this
    spec: sec-getthisenvironment
    expand:
      place:
        method: "({ __proto__: { p: 'inherited' }, p: 'own', m() { <<path>> } }).m('given');"
        constructor: "new (class F extends B { constructor() { super(); <<path>> } })('given');"
        function: "Reflect.construct(function () { this.p = 'own'; <<path>> }, ['given'], B);"
      path:
        arrow: "(() => { <<inner>> })();"
        two-arrows: "(() => () => { <<inner>> })()();"
        arrow-beside-eval: "(() => { eval('var y'); <<inner>> })();"
        arrow-in-a-default: "((p = () => { <<inner>> }) => p())();"
        async-arrow: "(async () => { try { <<inner>> } catch (e) { see('threw', e.name); } })();"
        with: "with ({ this: 0, 'new.target': 0, super: 0 }) { <<inner>> }"
        eval: "eval(<<inner|quoted>>);"
        class-key: "(class { [(() => { <<inner>> })()]() {} });"
      inner: {same: <<use>>, arrow: "(() => { <<use>> })();", eval: "eval(<<use|quoted>>);", arrow-in-eval: "eval('() => { ' + <<use|quoted>> + ' }')();"}
      use:
        this: "see('this', this.p);"
        new-target: "see('new.target', new.target === B || typeof new.target);"
        super: "see('super', super.p);"
        arguments: "see('arguments', arguments[0]);"
      trace: sloppy-trace
    source: "<<trace>> function B() { this.p = 'own'; } B.prototype.p = 'inherited'; <<place>> <<trace.end>>"
  - id: private-name-through-two
    about: private
    spec: sec-resolve-private-identifier
    expand:
      member: {field: "#p = 'field';", method: "#p() {}", accessor: "get #p() { return 'getter'; } set #p(v) { see('set', v); }"}
      path:
        function: "(function () { <<inner>> })();"
        eval: "eval(<<inner|quoted>>);"
        class: "(class { #q; static { <<inner>> } });"
        heritage: "(class extends ((() => { <<inner>> })(), Object) { #p; });"
      inner: {same: <<use>>, arrow: "(() => { <<use>> })();", eval: "eval(<<use|quoted>>);", default: "(function (a = () => { <<use>> }) { a(); })();"}
      use: {read: "see('has', #p in o); see('read', o.#p);", write: "o.#p = 'new'; see('read', o.#p);"}
      trace: sloppy-trace
    source: "<<trace>> new (class { <<member>> constructor() { var o = this; <<path>> } })(); <<trace.end>>"

  - id: declared-by-eval
    spec: sec-evaldeclarationinstantiation
    expand:
      declaration:
        var: var x
        initialised: var x = 1
        function: "function x() {}"
        block-function: "{ function x() {} }"
        block-function-and-let: "{ function x() {} } let x"
        class: "class x {}"
      around:
        nothing: <<call>>
        let: "let x = 'let'; <<call>>"
        block-let: "{ let x = 'let'; <<call>> }"
        catch: "try { throw 'catch'; } catch (x) { <<call>> }"
        with: "with (o) { <<call>> }"
        var: "var x = 'var'; <<call>>"
      call:
        directly: "<<run>>; see('beside', x);"
        in-with: "with ({}) <<run>>; see('beside', x);"
        in-eval: "eval(<<run|quoted>>); see('beside', x);"
        in-a-function: "(function () { <<run>>; see('inside', x); })(); see('beside', x);"
        in-a-default: "(function (a = <<run>>) { see('inside', x); })(); see('beside', x);"
        in-an-arrow-default: "((a = <<run>>, b = see('inside', x)) => {})(); see('beside', x);"
      run: {direct: "eval('<<declaration>>')"}
      trace: sloppy-trace
    source: >-
      <<trace>> var x = 'outer', o = { x: 'property' }; (function () { try { <<around>> } catch (e) { see('threw', e.name); }
      see('after', x); })(); see('property', o.x); see('outside', x); <<trace.end>>
  - id: nothing-declared-on-an-error
    description: The oracle leaves the global object's attributes to the host, so these are pinned.
    spec: sec-evaldeclarationinstantiation
    expand: {first: {var: "var declared;", function: "function declared() {}"}}
    source: "try { (0, eval)('<<first>> function NaN() {}'); } catch (e) {} 'declared' in globalThis"
    expect: {value: false}

  - id: scope-entered-again
    about: closure
    spec: sec-newdeclarativeenvironment
    description: Each round makes new bindings, however the last round's scope was left.
    expand:
      scope:
        block: "{ let x = i; keep(() => x); <<leave>> }"
        with: "with ({ x: i }) { keep(() => x); <<leave>> }"
        block-function: "{ function x() {} x.p = i; keep(() => x.p); <<leave>> }"
        block-generator: "{ function* x() {} x.p = i; keep(() => x.p); <<leave>> }"
        catch: "try { throw i; } catch (x) { keep(() => x); <<leave>> }"
        catch-pattern: "try { throw [i]; } catch ([x]) { keep(() => x); <<leave>> }"
        try: "try { let x = i; keep(() => x); <<leave>> } finally {}"
        finally: "try {} finally { let x = i; keep(() => x); <<leave>> }"
        switch: "switch (0) { default: let x = i; keep(() => x); <<leave>> }"
        for: "for (let x = i, n = 0; n < 1; n++) { keep(() => x); <<leave>> }"
        for-test: "for (let x = i; keep(() => x), false;); <<leave>>"
        for-of: "for (let x of [i]) { keep(() => x); <<leave>> }"
        for-in: "for (let x in { [i]: 0 }) { keep(() => x); <<leave>> }"
        class-name: "keep((class x { static p = i; static m() { return x.p; } }).m); <<leave>>"
        private-field: "keep((class { static #x = i; static m = () => this.#x; }).m); <<leave>>"
        private-method: "keep((class K { static #x() {} static m() { return kept.map(f => #x in f.K).join(); } static { K.m.K = K; } }).m); <<leave>>"
        computed-key: "keep((K => () => Object.keys(new K()).join())(class { [i]; })); <<leave>>"
      leave:
        at-the-end: ""
        continue: "continue out;"
        from-a-loop: "while (1) continue out;"
        from-a-switch: "switch (0) { default: { let y; keep(() => y); break body; } }"
        through-finally: "try { break body; } finally { let y = i; keep(() => y); }"
        error: {text: "throw 0;", guard: "try {", end: "} catch (e) {}"}
      loop: {for: "for (var i = 0; i < 2; i++)", for-of: "for (var i of [0, 1])"}
      trace: sloppy-trace
    source: >-
      <<trace>> var kept = []; function keep(f) { kept.push(f); } out: <<loop>> <<leave.guard>> body: { <<scope>> } <<leave.end>>
      for (var f of kept) see('captured', f()); <<trace.end>>
  - id: variable-after-a-store
    description: Compilers fuse a store with the next read, and must keep the kinds of variable apart.
    spec: sec-putvalue
    expand:
      stored: &variables {parameter: a, local: b, let: c, captured: d}
      store: {assigned: "<<stored>> = 5;", incremented: "<<stored>>++;", decremented: "--<<stored>>;", added: "<<stored>> += 2;", doubled: "<<stored>> += <<stored>>;"}
      read: *variables
    source: >-
      (function (d) { return (function (a) { var b = 20; let c = 30; <<store>> return <<read>> + ' ' + [a, b, c, d].join(); })(10); })(40)
