spec: sec-runtime-semantics-namedevaluation
tables:
  naming-positions:
    var: {text: "var n = <<form>>;", subject: n}
    let: {text: "let n = <<form>>;", subject: n}
    const: {text: "const n = <<form>>;", subject: n}
    second-declarator: {text: "var m, n = <<form>>;", subject: n}
    escaped-name: {text: 'var \u006e = <<form>>;', subject: n}
    parenthesized-value: {text: "var n = ((<<form>>));", subject: n}
    assignment: "var n; n = <<form>>"
    chained-assignment: "var m, n; m = n = <<form>>"
    and-assignment: "var n = 1; n &&= <<form>>"
    or-assignment: "var n; n ||= <<form>>"
    nullish-assignment: "var n; n ??= <<form>>"
    parameter-default: "(function (n = <<form>>) { return n; })()"
    arrow-parameter-default: "((n = <<form>>) => n)()"
    array-binding-default: {text: "var [n = <<form>>] = [];", subject: n}
    object-binding-default: {text: "var { n = <<form>> } = {};", subject: n}
    renamed-binding-default: {text: "var { key: n = <<form>> } = {};", subject: n}
    array-assignment-default: {text: "var n; [n = <<form>>] = [];", subject: n}
    object-assignment-default: {text: "var n; ({ n = <<form>> } = {});", subject: n}
    renamed-assignment-default: {text: "var n; ({ key: n = <<form>> } = {});", subject: n}
    catch-default: "try { throw {}; } catch ({ n = <<form>> }) { n }"
    computed-binding-default: "(function ({ ['key']: n = <<form>> }) { return n; })({})"
    target-named-async: "var async; async = <<form>>"
    property: "({ n: <<form>> }).n"
    string-property: "({ 'a b': <<form>> })['a b']"
    numeric-property: "({ 0x10: <<form>> })[16]"
    fraction-property: "({ 1.50: <<form>> })[1.5]"
    bigint-property: "({ 1n: <<form>> })[1]"
    computed-property: "({ ['n' + 1]: <<form>> }).n1"
    computed-number: "({ [1e21]: <<form>> })[1e21]"
    computed-proto: "({ ['__proto__']: <<form>> })['__proto__']"
    symbol-property: "({ [Symbol.for('s')]: <<form>> })[Symbol.for('s')]"
    bare-symbol-property: "var s = Symbol(); ({ [s]: <<form>> })[s]"
    field: "new (class { n = <<form>>; })().n"
    string-field: "new (class { 'a b' = <<form>>; })()['a b']"
    numeric-field: "new (class { 0x10 = <<form>>; })()[16]"
    computed-field: "new (class { ['n' + 1] = <<form>>; })().n1"
    symbol-field: "new (class { [Symbol.for('s')] = <<form>>; })()[Symbol.for('s')]"
    private-field: "new (class { #n = <<form>>; read() { return this.#n; } })().read()"
    static-field: "(class { static n = <<form>>; }).n"
    static-computed-field: "(class { static ['n'] = <<form>>; }).n"
    static-private-field: "(class { static #n = <<form>>; static read() { return this.#n; } }).read()"
  near-misses:
    comma: {text: "var n = (0, <<form>>);", subject: n}
    conditional: {text: "var n = true ? <<form>> : 0;", subject: n}
    or: {text: "var n = 0 || (<<form>>);", subject: n}
    and: {text: "var n = 1 && (<<form>>);", subject: n}
    nullish: {text: "var n = null ?? (<<form>>);", subject: n}
    member: "var o = {}; o.n = <<form>>"
    member-of-its-namesake: "var n = {}; n.n = <<form>>"
    computed-member: "var o = {}; o['n'] = <<form>>"
    member-or-assignment: "var o = {}; o.n ||= <<form>>"
    private-member: "(class { static #n; static set() { return this.#n = <<form>>; } }).set()"
    parenthesized-target: "var n; (n) = <<form>>"
    parenthesized-logical-target: "var n; (n) ??= <<form>>"
    parenthesized-default-target: {text: "var n; [(n) = <<form>>] = [];", subject: n}
    member-default: {text: "var o = {}; [o.n = <<form>>] = [];", subject: o.n}
    destructured-value: {text: "var [n] = [<<form>>];", subject: n}
    argument: "(function (n) { return n; })(<<form>>)"
    returned: {text: "var n = (function () { return <<form>>; })();", subject: n}
    proto: "Object.getPrototypeOf({ __proto__: <<form>> })"
    string-proto: "Object.getPrototypeOf({ '__proto__': <<form>> })"
    property-after-comma: "({ n: (0, <<form>>) }).n"
    field-after-comma: "new (class { n = (0, <<form>>); })().n"
    eval: {text: 'var n = eval("(" + <<form|quoted>> + ")");', subject: n}
    second-binding: {text: "var m = (0, <<form>>), n = m;", subject: n}
cases:
  - id: named
    expand: {position: naming-positions, form: [anonymous-forms, named-forms], strictness: strictness}
    source: <<strictness>><<position>>
    subject: <<position.subject>>
  - id: unnamed
    expand: {position: near-misses, form: anonymous-forms, strictness: strictness}
    source: <<strictness>><<position>>
    subject: <<position.subject>>
  - id: named-through-a-scope
    sample: 2
    expand:
      position:
        assignment: "n = <<form>>;"
        logical: "n ??= <<form>>;"
        var: "var n = <<form>>;"
        array-default: "[n = <<form>>] = [];"
        object-default: "({ n = <<form>> } = {});"
        renamed-default: "({ key: n = <<form>> } = {});"
      scope:
        with: "with ({}) { <<position>> }"
        closure-in-with: "with ({}) (() => { <<position>> seen = n; })();"
        beside-eval: "eval(''); <<position>>"
        eval: "eval(<<position|quoted>>);"
      form: {arrow: "() => 0", function: "function () {}", class: "class {}"}
    source: "(function (n, seen) { <<scope>> return seen || n; })()"
  - id: awkwardly-named
    expand: {name: awkward-names, form: anonymous-forms}
    source: "({ <<name>>: <<form>> })[<<name>>]"
  - id: named-by-for-in-initializer
    source: "for (var n = function () {} in {});"
    subject: n
    expect: {text: "function () {}", name: n, length: 0}
    needs: [if-functions]  # stands in for Annex B
    spec: sec-initializers-in-forin-statement-heads
  - id: named-by-for-of-default
    source: "for (var [n = function () {}] of [[]]);"
    subject: n
    expect: {text: "function () {}", name: n, length: 0}
