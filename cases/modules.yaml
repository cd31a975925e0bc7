spec: sec-exports
cases:
  - id: export-default
    expand:
      form: [anonymous-forms, named-forms]
      shape:
        last-in-input: "export default <<form>>"
        commented: "export /* 1 */ default /* 2 */ <<form>> /* 3 */ ;"
        parenthesized: "export default (<<form>>);"
        after-comma: "export default (0, <<form>>);"
    goal: module
    source: <<shape>>
    subject: default
  - id: export-declaration
    expand:
      declaration:
        function: "function f(a) {}"
        generator: "function* f(a) {}"
        async: "async function f(a) {}"
        async-generator: "async function* f(a) {}"
        class: "class f { constructor(a) {} }"
        const: "const f = a => a"
        var: "var f = function () {}"
      shape:
        direct: {text: "export /* c */ <<declaration>>", subject: f}
        renamed: {text: "<<declaration>>; export { f as g };", subject: f}
        as-default: {text: "<<declaration>>; export { f as default };", subject: default}
    goal: module
    source: <<shape>>
    subject: <<shape.subject>>
  - id: default-export
    goal: module
    source: "export default function (a) {}"
    subject: default
  - id: default-export-method
    goal: module
    source: "export default class { static m(a) {} }"
    subject: default.m
  - id: default-export-with-static-name
    goal: module
    source: "export default class { static name() {} }"
  - id: module-after-hashbang
    goal: module
    source: "#!interpreter\nexport default function () {}"
  - id: module-with-import-meta
    goal: module
    source: "export default () => import.meta"
  - id: module-with-top-level-await
    goal: module
    source: "export default await function f(a) {};"
    function: 0
  - id: module-with-html-comment
    goal: module
    source: "export default function () {\n--> not a comment here\n}"
    spec: sec-html-like-comments
  - id: module-with-await-parameter
    goal: module
    source: "export default function (await) {}"
    spec: sec-identifiers-static-semantics-early-errors
  - id: module-with-repeated-function
    goal: module
    source: "function f() {} function f() {}"
    spec: sec-module-semantics-static-semantics-early-errors
