description: Every form in every place where a function can stand.
spec: sec-function.prototype.tostring
cases:
  - id: context
    expand:
      context: script-contexts
      form: [anonymous-forms, named-forms, inner-forms]
      strictness: strictness
    source: <<strictness>><<context>>
    subject: <<context.subject>>
  - id: module-context
    expand:
      context: module-contexts
      form: [anonymous-forms, named-forms, inner-forms]
    goal: module
    source: <<context>>
    subject: <<context.subject>>
  - id: first-in-input
    description: "`function` and `class` start declarations here; a named one is then found by name."
    expand:
      form:
        arrow: "(a, b) => a"
        async-arrow: "async a => a"
        function: {text: "function f(a) {}", subject: f}
        async-generator: {text: "async function* f(a) {}", subject: f}
        class: {text: "class f {}", subject: f}
      start: {nothing: "", byte-order-mark: "\uFEFF", hashbang: "#!interpreter\n", hashbang-cr: "#!\r"}
    always: true
    source: <<start>><<form>>
    subject: <<form.subject>>
