description: Words that are keywords only in some places, and scopes that a parser can confuse.
spec: sec-keywords-and-reserved-words
cases:
  - id: word
    description: Some pairs are errors; the oracle tells which.
    expand:
      word:
        async: async
        of: of
        get: get
        let: let
        static: static
        await: await
        yield: yield
        eval: eval
        arguments: arguments
      place:
        arrow-parameter: "(<<word>> => 0)"
        arrow-body: "() => <<word>>"
        called-in-arrow-body: "() => <<word>>(0)"
        divided-in-arrow-body: "() => <<word>> / 1"
        function-name: "(function <<word>>() {})"
        generator-name: "(function* <<word>>() {})"
        async-function-name: "(async function <<word>>() {})"
        name-then-strict: "(function <<word>>() { 'use strict'; })"
        parameter-then-strict: "(function (<<word>>) { 'use strict'; })"
        class-name: "(class <<word>> {})"
        class-name-in-static-field: "(class { static p = class <<word>> {} })"
        last-field: "(class { <<word>> })"
        field-before-line-break: "(class { <<word>>\n})"
        method-after-same-word: "({ async <<word>>(a) {} }).<<word>>"
        class-method: "(class { <<word>>(a) {} }).prototype.<<word>>"
        for-in-target: "(function () { for (<<word>> in {}); })"
        strict-for-in-target: "(class { m() { for (<<word>> in {}); } })"
        catch-pattern: "(function () { try {} catch ([<<word>>]) {} })"
    always: true
    source: <<place>>
  - id: scope
    expand:
      place:
        label-before-comment: "(function () { a /* c */ : ; })"
        class-in-default-then-parameter: "(function (a = class b {}, b) {})"
        pattern-and-lexical: "(function ([a]) { let a; })"
        var-and-class: "(function () { var a; class a {} })"
        var-repeats-default-parameter: "(function (f = () => 0) { var f; return f; })()"
        class-in-computed-key: "(class { #p; [class {}]() {} })"
        named-class-in-computed-key: "(class { [class K {}]() {} })"
        new-target-in-field: "class K { p = new.target } K"
        private-name-in-dead-code: "(function () { return; a.#p; })"
        private-getter-with-parameter: "(class { get #p(a) {} })"
        private-setter-without-parameter: "(class { set #p() {} })"
        pattern-without-colon: "(function ({ [a] b c }) {})"
        rest-object-pattern: "(...{ a }) => 0"
        nested-empty-pattern: "({ 1: {} } = a) => 0"
        super-in-dynamic-parameter: "Function('a = super.b', '')"
        bound-private-method: "(class { static #m() {} static p = this.#m; }).p.bind()"
    source: <<place>>
    spec: sec-ecmascript-language-functions-and-classes
