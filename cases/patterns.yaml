description: Patterns in parameters, one inside another, with each kind of argument and each early error (14.3.3, 8.6.2).
sample: 3
tables:
  # Each holds <<element>>, and has an argument that gives it `v`.
  positions:
    parameter: {text: "<<element>>", given: v}
    second-parameter: {text: "x, <<element>>", given: "0, v"}
    after-a-pattern: {text: "[x], <<element>>", given: "[0], v"}
    element: {text: "[x, <<element>>]", given: "[0, v]"}
    element-of-the-rest: {text: "...[x, <<element>>]", given: "0, v"}
    property: {text: "{ x, p: <<element>> }", given: "{ p: v }"}
    computed-property: {text: "{ [key]: <<element>>, x }", given: "{ p: v }"}
    computed-before-a-rest: {text: "{ [key]: <<element>>, ...x }", given: "{ p: v, q: 0 }"}
    two-deep: {text: "{ x, p: [<<element>>] }", given: "{ p: [v] }"}
  forms:
    function: "function (<<position>>) { <<body>> }"
    arrow: "(<<position>>) => { <<body>> }"

cases:
  - id: nested-pattern
    about: parameters
    expand:
      form: forms
      position: positions
      element:
        default: "a = see('default', 1)"
        named-default: "a = () => 0"
        empty-object: "{}"
        empty-object-with-a-default: "{} = see('default', {})"
        empty-array-with-a-default: "[] = see('default', [])"
        object: "{ length: a = 'inner' } = see('default', {})"
        array: "[a = 'inner'] = see('default', [])"
        inner-rest: "[...[a]]"
        object-rest: "{ 0: b, ...a }"
      value: {undefined: undefined, null-value: "null", string: "'cd'", array: "[undefined, 2]"}
      body: {seen: "see('a', typeof a === 'function' ? a.name : JSON.stringify(a)); see('x', JSON.stringify(x));"}
      trace: sloppy-trace
    source: >-
      <<trace>> var a = 'outer', x = 'outer', v = <<value>>, key = { toString: () => see('converted', 'p') }; (<<form>>)(<<position.given>>); <<trace.end>>
  - id: mistake-in-a-pattern
    spec: sec-destructuring-binding-patterns
    expand:
      form:
        function: "function (<<position>>) { <<element.body>> }"
        arrow: "(<<position>>) => { <<element.body>> }"
        async-generator-method: "{ async *m(<<position>>) { <<element.body>> } }.m"
      position: positions
      element:
        repeated: x
        repeated-in-an-array: "[x]"
        repeated-in-an-object: "{ x }"
        repeated-in-a-rest: "[...x]"
        repeated-in-an-object-rest: "{ ...x }"
        declared-again: {text: a, body: "let a;"}
        before-use-strict: {text: a, body: "'use strict';"}
        eval: eval
        reserved-when-strict: "{ static }"
        yield-in-a-default: "[a = yield]"
        await-in-a-key: "{ [await]: a }"
        member: "[a.b]"
        parenthesized: "[(a)]"
        comma-after-a-rest: "[...[a],]"
        default-on-a-rest: "[...a = []]"
        pattern-as-an-object-rest: "{ ...{ a } }"
      strictness: strictness
    source: "<<strictness>>(<<form>>)"
  - id: mistake-in-a-rest
    spec: sec-parameter-lists
    expand:
      form: {function: "function (<<list>>) { <<after.body>> }", arrow: "(<<list>>) => { <<after.body>> }", async-arrow: "async (<<list>>) => { <<after.body>> }", setter: "{ set m(<<list>>) { <<after.body>> } }, Object"}
      rest: {name: a, array: "[a]", object: "{ a }", empty: "[]"}
      after: {nothing: "", comma: ",", parameter: ", b", default: " = []", directive: {body: "'use strict';"}}
      list: {alone: "...<<rest>><<after>>", second: "c, ...<<rest>><<after>>"}
    source: "(<<form>>)"
