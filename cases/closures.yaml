description: What a function captures in each kind of loop, block and `catch`, and when declarations are made.
about: closure
sample: 4
tables:
  # Each gives `keep` a function that reads `x`.
  captures:
    arrow: "keep(() => x)"
    function: "keep(function () { return x; })"
    through-a-middle-function: "keep((function () { return () => x; })())"
    default-parameter: "keep((a = x) => a)"
    generator: "keep((g => () => g.next().value)((function* () { for (;;) yield x; })()))"
    field: "keep((K => () => new K().f)(class { f = x; }))"
    eval: "keep(eval('() => x'))"
    eval-inside: "keep(() => eval('x'))"
    writer: "keep(() => x += '+')"
  # Calls each kept function twice, so that one which writes shows whose binding it has.
  keepers:
    listed:
      text: "var x = 'outer', kept = []; function keep(f) { return kept[kept.length] = f; }"
      end: "for (var f of [...kept, ...kept]) try { see('captured', f()); } catch (e) { see('captured', e.name); } see('outside', x);"

cases:
  - id: captured-in-a-loop
    expand:
      form: running-forms
      body:
        for-body: "for (let x = 0; x < 2; x++) <<capture>>;"
        for-var: "for (var x = 0; x < 2; x++) <<capture>>;"
        for-const: "for (const x = 0; kept.length < 2;) <<capture>>;"
        for-initializer: "for (let x = 0, y = <<capture>>; x < 2;) x++;"
        for-test: "for (let x = 0; <<capture>>, x < 2; x++);"
        for-update: "for (let x = 0; x < 2; <<capture>>, x++);"
        for-without-update: "for (let x = 0; x < 2;) { <<capture>>; x++; }"
        for-without-test: "for (let x = 0; ; x++) { <<capture>>; if (x) break; }"
        for-pattern: "for (let [y, x] = [0, 0]; x < 2; x++) <<capture>>;"
        for-continue: "for (let x = 0; x < 2; x++) { <<capture>>; continue; }"
        for-continue-outer: "out: for (let x = 0; x < 2; x++) for (let y = 0; ; ) { <<capture>>; continue out; }"
        for-continue-through-finally: "for (let x = 0; x < 2; x++) try { continue; } finally { <<capture>>; }"
        for-of: "for (let x of [0, 1]) <<capture>>;"
        for-of-const: "for (const x of [0, 1]) <<capture>>;"
        for-of-continue: "for (let x of [0, 1]) { <<capture>>; continue; }"
        for-of-default: "for (let [x, y = <<capture>>] of [[0], [1]]);"
        for-of-subject: "for (let x of [<<capture>>]);"
        for-in: "for (let x in { a: 0, b: 0 }) <<capture>>;"
        for-in-subject: "for (let x in { a: <<capture>> });"
        while: "var i = 0; while (i < 2) { let x = i++; <<capture>>; }"
        do-while: "var i = 0; do { let x = i; <<capture>>; continue; } while (++i < 2);"
        fresh-each-round: "for (var i = 0; i < 2; i++) { let x; <<capture>>; if (!i) x = 'first'; }"
        uninitialized-each-round: "for (var i = 0; i < 2; i++) { <<capture>>; if (i) break; let x = i; }"
        left-by-break: "for (var i = 0; i < 2; i++) out: { let x = i; { let y; <<capture>>; break out; } }"
        left-by-an-error: "for (var i = 0; i < 2; i++) try { let x = i; <<capture>>; throw 0; } catch (e) {}"
        catch: "for (var i = 0; i < 2; i++) try { throw i; } catch (x) { <<capture>>; }"
        switch: "for (var i = 0; i < 2; i++) switch (i) { default: let x = i; <<capture>>; break; }"
        class: "for (var i = 0; i < 2; i++) { class x { static toString() { return 'class'; } static f = <<capture>>; } }"
      capture: captures
      keeper: keepers
      trace: sloppy-trace
    source: &kept "<<trace>> <<keeper>> <<form>> <<keeper.end>> <<trace.end>>"
  - id: captured-in-a-block
    expand:
      form: running-forms
      body:
        shared: "let x = 1; <<capture>>; <<capture>>; x = 2;"
        before-the-declaration: "<<capture>>; let x = 1;"
        called-too-early: "<<capture>>(); let x = 1;"
        const: "const x = 1; <<capture>>;"
        hoisted-var: "<<capture>>; { var x = 1; }"
        shadowed: "let x = 1; { let x = 2; <<capture>>; } <<capture>>;"
        sibling-blocks: "{ let x = 1; <<capture>>; } { let x = 2; <<capture>>; } <<capture>>;"
        catch-default: "try { throw [1]; } catch ([x, y = <<capture>>]) { x = 2; }"
        catch-default-and-body: "try { throw []; } catch ([y = <<capture>>]) { let x = 2; <<capture>>; }"
        catch-and-var: "try { throw 1; } catch (x) { var x = 2; <<capture>>; } <<capture>>;"
        switch-subject: "switch (<<capture>>) { default: let x = 1; }"
        switch-test: "switch (0) { case <<capture>>: default: let x = 1; }"
        skipped-declaration: "switch (1) { case 0: let x = 1; case 1: <<capture>>; }"
        parameter: "for (var i = 0; i < 2; i++) (function (y, x) { <<capture>>; })(0, i);"
        missing-argument: "(function (y, x) { <<capture>>; x = 1; })();"
        recursion: "(function r(x) { if (x) r(x - 1); <<capture>>; })(1);"
        function-left-by-an-error: "try { (function () { var x = 1; <<capture>>; null.p; })(); } catch (e) {}"
        eval-var: "(function () { <<capture>>; eval('var x = 1'); })();"
        eval-let: "eval('let x = 1; ' + <<capture|quoted>>); <<capture>>;"
      capture: captures
      keeper: keepers
      trace: sloppy-trace
    source: *kept
  - id: captured-in-with
    spec: sec-object-environment-records
    expand:
      object:
        has-it: "{ x: 1 }"
        lacks-it: "{}"
        inherits-it: "Object.create({ x: 1 })"
        unscopable: "{ x: 1, [Symbol.unscopables]: { x: true } }"
      form:
        inside: "with (o) <<capture>>;"
        deleted-later: "with (o) <<capture>>; delete o.x;"
        under-a-block: "with (o) { let x = 2; <<capture>>; }"
        var: "(function () { with (o) { var x = 2; <<capture>>; } <<capture>>; })();"
      capture: captures
      keeper: keepers
      trace: sloppy-trace
    source: "<<trace>> <<keeper>> var o = <<object>>; <<form>> <<keeper.end>> <<trace.end>>"
  - id: captured-across-a-pause
    expand:
      form:
        generator: {text: "[...(function* () { <<body>> })()]; <<keeper.end>>", pause: yield}
        async-function: {text: "(async function () { <<body>> })().then(() => { <<keeper.end>> });", pause: await 0}
        abandoned-generator: {text: "var g = (function* () { <<body>> })(); g.next(); g.return(); <<keeper.end>>", pause: yield}
      body:
        for: "for (let x = 0; x < 2; x++) { <<capture>>; <<form.pause>>; }"
        var: "var x = 1; <<capture>>; <<form.pause>>; x = 2;"
        catch: "try { throw 1; } catch (x) { <<form.pause>>; <<capture>>; }"
      capture: captures
      keeper: keepers
      trace: timed-trace
    source: "<<trace>> <<keeper>> <<form>> <<trace.end>>"

  - id: declared-in-a-block
    about: scope
    spec: sec-blockdeclarationinstantiation
    expand:
      kind: {function: function, generator: "function*", async: async function, async-generator: "async function*"}
      body:
        block: "see('before', f); { see('inside', f); <<kind>> f() {} }"
        switch: "switch (1) { case 0: <<kind>> f() {} case 1: see('inside', f); }"
        switch-reached: "switch (0) { default: <<kind>> f() {} }"
        try-and-finally: "try { <<kind>> f() {} } finally { see('inside', f); }"
        copied-where-it-stands: "{ f = 1; <<kind>> f() {} f = 2; }"
        each-round: "var first; for (var i = 0; i < 2; i++) { see('same', first === f); first = f; <<kind>> f() {} }"
        sees-the-block: "{ let v = 'block'; f(); <<kind>> f(a = see('sees', v)) {} }"
        under-a-loop-binding: "for (let f of [0]) { <<kind>> f() {} }"
        under-a-catch-pattern: "try { throw [0]; } catch ([f]) { { <<kind>> f() {} } }"
        before-a-let: "{ { <<kind>> f() {} } let f; }"
        before-a-let-at-the-top: "{ <<kind>> f() {} } let f = 'let'; see('inside', f);"
        after-a-return: "see('inside', (function () { return f; <<kind>> f() {} })());"
        beside-a-var: "(function () { see('inside', f); var f = 1; <<kind>> f() {} see('inside', f); })();"
      form:
        function: "(function () { <<body>> see('after', f); })();"
        eval: "(function () { eval(<<body|quoted>>); see('after', f); })();"
      trace: [sloppy-trace, strict-trace]
    source: "<<trace>> var f = 'outer'; <<form>> see('outside', f); <<trace.end>>"
  - id: block-function-beside-a-let
    about: scope
    spec: sec-blockdeclarationinstantiation
    expand:
      code: {before: "{ function f() {} } let f = 'let';", after: "let f = 'let'; { function f() {} }"}
      place: {script: "<<code>> f", eval: "(function () { return eval(<<code|quoted>> + 'f'); })()"}
    source: <<place>>
  - id: declared-globally
    about: scope
    spec: sec-globaldeclarationinstantiation
    expand:
      declaration:
        function: "function declared(a) {}"
        repeated: "function declared() {} function* declared(a, b) {}"
        beside-a-var: "var declared; async function declared(a) {} var declared;"
        in-a-block: "{ function declared(a) {} }"
      way:
        script: <<declaration>>
        eval: "(0, eval)(<<declaration|quoted>>);"
        strict-eval: "(0, eval)('\"use strict\"; ' + <<declaration|quoted>>);"
    source: "var declared = ''; <<way>> declared.length"
  - id: global-function-stays
    description: The oracle leaves the global object's attributes to the host, so these are pinned.
    spec: &global-function sec-createglobalfunctionbinding
    source: "function declared() {} delete globalThis.declared"
    expect: {value: false}
  - id: global-function-of-eval
    spec: *global-function
    expand:
      before: {nothing: "", accessor: "Object.defineProperty(globalThis, 'declared', { set(v) {}, configurable: true });"}
    source: >-
      <<before>> (0, eval)('function declared() {}'); var d = Object.getOwnPropertyDescriptor(globalThis, 'declared');
      [typeof d.value, d.writable, d.enumerable, d.configurable].join()
    expect: {value: "function,true,true,true"}
  - id: global-function-over-a-constant
    spec: sec-candeclareglobalfunction
    about: scope
    source: "(0, eval)('function NaN() {}')"
    expect: {throws: TypeError}
  - id: declaration-has-no-value
    about: value
    spec: sec-function-definitions-runtime-semantics-evaluation
    expand:
      declaration: {function: "function f() {}", generator: "function* f() {}", async: "async function f() {}", class: "class f { static { 2; } }", in-a-block: "{ function f() {} }"}
    source: "(function () { return eval('1; ' + <<declaration|quoted>>); })()"
