description: A `using` declaration names an anonymous function as `const` does, and has early errors of its own.
spec: sec-let-and-const-declarations
cases:
  - id: using-names-a-class
    expand:
      place:
        block: "var f; { using r = <<class>>; f = r; } f"
        second: "var f; { using q = null, r = <<class>>; f = r; } f"
        function: "(function () { using r = <<class>>; return r; })()"
        static-block: "(class { static { using r = <<class>>; this.f = r; } }).f"
        module: {text: "using r = <<class>>; export default r;", goal: module}
      class:
        anonymous: "class { static [Symbol.dispose]() {} }"
        parenthesized: "(class { static [Symbol.dispose]() {} })"
        named: "class Own { static [Symbol.dispose]() {} }"
        after-a-comma: "(0, class { static [Symbol.dispose]() {} })"
    source: <<place>>
    goal: <<place.goal>>
  - id: using-names-a-function
    expand:
      form: {function: "function () {}", arrow: "() => {}", async-generator: "async function* () {}"}
    source: "Function.prototype[Symbol.dispose] = Object; (function () { using r = <<form>>; return r; })()"
  - id: using-names-in-a-loop
    source: "(function () { for (using r = class { static [Symbol.dispose]() {} }; ; ) return r; })()"
    expect: {name: r}
    needs: builtin:Symbol.dispose
  - id: await-using-names-a-class
    expand:
      place:
        async-function: "var f; (async function () { await using r = <<class>>; f = r; await new Promise(Object); })(); f"
        module: {text: "await using r = <<class>>; export default r;", goal: module}
      class: {anonymous: "class { static [Symbol.asyncDispose]() {} }"}
    source: <<place>>
    goal: <<place.goal>>
    expect: {name: r}
  - id: using-in-a-function
    description: Most are early errors. In the rest, `using` is a name or the declaration is in its place.
    expand:
      form:
        function: "function (a) { <<statement>> }"
        async-arrow: "async (a) => { <<statement>> }"
        static-block: "() => class { static { <<statement>> } }"
      statement:
        plain: "using r = null;"
        awaited: "await using r = null;"
        no-initializer: "using r;"
        pattern: "using r = null, [s] = null;"
        object-pattern: "using {r} = null;"
        repeated: "using r = null, r = null;"
        parameter-again: "using a = null;"
        var-again: "using r = null; var r;"
        function-again: "using r = null; function r() {}"
        named-let: "using let = null;"
        in-a-case: "switch (0) { case 0: using r = null; }"
        in-a-block-in-a-case: "switch (0) { case 0: { using r = null; } }"
        as-a-branch: "if (0) using r = null;"
        labelled: "l: using r = null;"
        for-in: "for (using r in {});"
        for-of: "for (using r of []);"
        for-of-with-an-initializer: "for (using r = null of []);"
        line-break: "using\nr = null;"
        element-of-a-name: "using [r] = null;"
    always: true
    source: "(<<form>>)"
  - id: using-at-the-top-of-a-script
    source: "using r = null; () => {}"
