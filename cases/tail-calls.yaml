description: Tail positions (15.10), and what looks like one. Only the former need the feature `tail-calls`.
about: tail-call
tables:
  statements:
    return: "return <<call>>;"
    block: "{ ; { return <<call>>; } }"
    block-with-a-closure: "{ let v = () => v; return <<call>>; }"
    then: "if (n) return <<call>>;"
    else: "if (!n); else return <<call>>;"
    labelled: "a: return <<call>>;"
    do-while: "do return <<call>>; while (0);"
    while: "while (n) return <<call>>;"
    for: "for (;;) return <<call>>;"
    for-var: "for (var i = 0; n; i++) return <<call>>;"
    for-let: "for (let i = 0; n; i++) return <<call>>;"
    for-in: "for (var k in { p: 0 }) return <<call>>;"
    for-const-in: "for (const k in { p: 0 }) return <<call>>;"
    case: "switch (0) { case 0: return <<call>>; }"
    default: "switch (0) { case 1: default: return <<call>>; }"
    case-after-default: "switch (0) { default: case 1: return <<call>>; }"
    catch: "try { throw 0; } catch (e) { return <<call>>; }"
    catch-without-a-name: "try { throw 0; } catch { return <<call>>; }"
    finally: "try {} finally { return <<call>>; }"
    finally-after-catch: "try {} catch (e) {} finally { return <<call>>; }"
    finally-after-return: "try { return 0; } finally { return <<call>>; }"
    after-try: "try {} finally {} return <<call>>;"
    parentheses: "return ((<<call>>));"
    comma: "return 0, <<call>>;"
    consequent: "return n ? <<call>> : 0;"
    alternate: "return !n ? 0 : <<call>>;"
    and: "return n && <<call>>;"
    or: "return !n || <<call>>;"
    nullish: "return null ?? <<call>>;"
  calls:
    plain: "f(n - 1)"
    member: "o.f(n - 1)"
    computed: "o['f'](n - 1)"
    result-of-a-call: "(() => f)()(n - 1)"
    more-arguments: "f(n - 1, 1, 2, 3, 4, 5, 6, 7, 8)"
    spread: "f(...[n - 1])"
    optional-call: "f?.(n - 1)"
    optional-member: "o?.f(n - 1)"
    template: "tag`${n - 1}`"
    member-template: "o.tag`${n - 1}`"
    call: "f.call(null, n - 1)"
    apply: "f.apply(null, [n - 1])"
    reflect-apply: "Reflect.apply(f, null, [n - 1])"
    concise-arrow: "(m => f(m))(n - 1)"

cases:
  - id: tail-position
    expand:
      position: statements
      form:
        function: "function (n) { if (!n) return 'done'; <<position>> }"
        arrow: "n => { if (!n) return 'done'; <<position>> }"
      call: {plain: "f(n - 1)"}
    source: &recursion >-
      (function () { 'use strict'; var f = <<form>>, o = { f: f, tag: tag }; function tag(s, n) { return f(n);
      } return f(2e5); })()
  - id: tail-call
    expand:
      call: calls
      form:
        function: "function (n) { if (!n) return 'done'; return <<call>>; }"
        concise-arrow: "n => n ? <<call>> : 'done'"
    source: *recursion
  - id: tail-caller
    expand:
      form:
        method: "({ m(n) { if (n) return f(n - 1); return 'done'; } }).m"
        super-method: "({ __proto__: { m: n => f(n) }, m(n) { if (n) return super.m(n - 1); return 'done'; } }).m"
        static-method: "(class { static m(n) { if (n) return f(n - 1); return 'done'; } }).m"
        private-method: "(class K { static #m(n) { if (n) return K.#m(n - 1); return 'done'; } static m = K.#m; }).m"
        setter: "Object.getOwnPropertyDescriptor({ set m(n) { if (n) return f(n - 1); return 'done'; } }, 'm').set"
        with-arguments: "function () { if (arguments[0]) return f(arguments[0] - 1); return 'done'; }"
        with-a-default: "function (n, m = n - 1) { if (n) return f(m); return 'done'; }"
        with-a-rest: "function (n, ...rest) { if (n) return f(n - 1, 0); return 'done'; }"
        with-missing-arguments: "function (n, a, b, c, d) { if (n) return f(n - 1); return 'done'; }"
        with-new-target: "function (n) { if (n && !new.target) return f(n - 1); return 'done'; }"
    source: *recursion
  - id: tail-call-named-eval
    source: "(function () { var eval = function (n) { 'use strict'; if (n) return eval(n - 1); return 'done'; }; return eval(2e5); })()"

  - id: not-a-tail-position
    description: Something is left to do after the call, so its frame must still be there.
    expand:
      position:
        try: "try { return g(); } catch (e) { return see('caught', e.name); }"
        try-finally: "try { return g(); } finally { see('finally', 'ran'); }"
        catch-finally: "try { throw 0; } catch (e) { return g(); } finally { see('finally', 'ran'); }"
        finally-in-try: "try { try {} finally { return g(); } } catch (e) { return see('caught', e.name); }"
        catch-in-try: "try { try { throw 0; } catch (e) { return g(); } } finally { see('finally', 'ran'); }"
        for-of: "for (var x of closing) return g();"
        catch-in-for-of: "for (var x of closing) try { throw 0; } catch (e) { return g(); }"
        using: "using r = { [Symbol.dispose]() { see('disposed', 'ran'); } }; return g();"
        block-after-using: "using r = { [Symbol.dispose]() { see('disposed', 'ran'); } }; { return g(); }"
        statement: "g();"
        throw: "throw (g(), new RangeError());"
        void: "return void g();"
        typeof: "return typeof g();"
        not: "return !g();"
        left-of-comma: "return g(), 'right';"
        left-of-and: "return g() && 'right';"
        left-of-or: "return g() || 'right';"
        left-of-nullish: "return g() ?? 'right';"
        test: "return g() ? 'yes' : 'no';"
        assignment: "return v = g();"
        logical-assignment: "return v &&= g();"
        operand: "return '+' + g();"
        template: "return `+${g()}`;"
        member: "return g().p;"
        optional-member: "return g()?.p;"
        argument: "return see('argument', g());"
        new: "return new g();"
        eval: "return eval('v = g()');"
      form:
        function: "(function () { <<position>> })()"
        arrow: "(() => { <<position>> })()"
        constructor: "new (function () { <<position>> })()"
        generator: "(function* () { <<position>> })().next().value"
      callee: {returns: "return 'result';", throws: "null.p;"}
      trace: strict-trace
    source: >-
      <<trace>> var v = 'old', rounds = 0, closing = { [Symbol.iterator]: () => ({ next: () => ({ done: rounds++ > 0 }), return: () => see('closed',
      {}) }) }; function g() { see('callee', 'ran'); <<callee>> } see('result', <<form>>); see('v', v); <<trace.end>>
