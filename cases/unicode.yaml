description: Text whose offsets differ in bytes, code units and code points.
spec: sec-source-text
tables:
  forms:
    function: "function (a) { return '<<text>>'; }"
    arrow: "a => '<<text>>'"
    class: "class { /* <<text>> */ }"
    method: "({ '<<text>>'(a) {} })['<<text>>']"
    regexp: "function () { /<<text>>/; }"
    template: "() => `<<text>>`"
    plain: "function f(a) { return a; }"
  identifiers:
    latin-1: "\u00E9"
    cjk: "\u6728"
    astral: "\U0001D49C"
    joiner: "a\u200Db"
    combining: "e\u0301"
    other-id-start: "\u2118"
    escape: '\u0061'
    escape-inside: 'a\u0062c'
    non-ascii-escape: '\u6728'
    code-point-escape: '\u{61}'
    astral-escape: '\u{1D49C}'
    escaped-surrogate-pair: '\uD835\uDC9C'
    escaped-contextual-keyword: '\u0061sync'
    escaped-keyword: '\u0069f'
cases:
  - id: text-inside
    expand: {context: script-contexts, form: forms, text: wide-text}
    source: <<context>>
    subject: <<context.subject>>
  - id: text-before
    expand:
      before: {comment: "/* <<text>> */ ", string: "'<<text>>'; ", function: "(function () { '<<text>>'; }); "}
      form: [anonymous-forms, named-forms, inner-forms]
      text: wide-text
      place: {top: "(<<form>>)", lazy: "(function () { return <<form>>; })()"}
    source: <<before>><<place>>
  - id: identifier
    expand:
      identifier: identifiers
      place:
        declaration: "(function () { function <<identifier>>() {} return <<identifier>>; })()"
        expression: "(function <<identifier>>() {})"
        parameter: "(function (<<identifier>>) {})"
        arrow-parameter: "<<identifier>> => 0"
        class: "(class <<identifier>> {})"
        method: "({ <<identifier>>() {} }).<<identifier>>"
        binding: "(function () { var <<identifier>> = function () {}; return <<identifier>>; })()"
    source: <<place>>
    spec: sec-names-and-keywords
  - id: escaped-keyword
    description: A keyword of the grammar cannot be written with an escape.
    expand:
      source:
        function: '(\u0066unction () {})'
        class: '(\u0063lass {})'
        async-function: '(\u0061sync function () {})'
        async-arrow: '(\u0061sync () => {})'
        async-method: '({ \u0061sync m() {} })'
        get: '({ \u0067et m() {} })'
        set: '({ \u0073et m(a) {} })'
        static: '(class { \u0073tatic m() {} })'
    source: <<source>>
    spec: sec-terminal-symbols
  - id: escapes-stay-as-written
    source: '(function () { return "\x41\u0041\101\A"; })'
