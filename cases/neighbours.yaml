description: >-
  Each token that may come before and after a function, a field or a private name, and words that mean something
  in one function and not in the next. Many combinations are errors; the oracle tells which.
spec: sec-ecmascript-language-functions-and-classes
tables:
  forms:
    function: "function () {}"
    generator: "function* () {}"
    async-function: "async function () {}"
    arrow: "a => a"
    arrow-with-block: "() => {}"
    async-arrow: "async () => {}"
    class: "class {}"
  declarations:
    function: "function f() {}"
    generator: "function* f() {}"
    async-function: "async function f() {}"
    async-generator: "async function* f() {}"
    class: "class f {}"
  # What may follow an operand, or cannot.
  followers:
    division: "/ 2"
    division-twice: "/ a / g"
    division-assignment: "/= 2"
    regexp-on-the-next-line: "\n/[(]/"
    call: "(0)"
    call-on-the-next-line: "\n(0)"
    index: "[0]"
    member: ".p"
    optional-member: "?.p"
    template: "`t`"
    increment: "++"
    increment-on-the-next-line: "\n++a"
    plus: "+ 1"
    star: "* 2"
    power: "** 2"
    less: "< 1"
    in: "in a"
    instanceof: "instanceof a"
    or: "|| a"
    conditional: "? 1 : 2"
    assignment: "= 1"
    arrow: "=> 1"
    comma: ", 1"
    word: "a"
    word-on-the-next-line: "\na"
    block-on-the-next-line: "\n{}"
  # One for each token that can start a statement, and cannot go on with an expression.
  statements:
    name: "a"
    number: "1"
    string: "'s'"
    block: "{}"
    not: "!a"
    tilde: "~a"
    increment: "++a"
    decrement: "--a"
    var: "var v"
    let: "let v"
    const: "const v = 0"
    function: "function f() {}"
    async: "async function f() {}"
    class: "class C {}"
    if: "if (a);"
    for: "for (;0;);"
    while: "while (0);"
    do: "do; while (0)"
    switch: "switch (a) {}"
    try: "try {} finally {}"
    return: "return typeof this"
    throw: "throw { name: typeof this }"
    with: "with (a);"
    new: "new Object"
    delete: "delete a.p"
    typeof: "typeof a"
    void: "void a"
    this: this
    null-literal: "null"
    true-literal: "true"
    false-literal: "false"
    yield: yield
    reserved-when-strict: "static: ;"
  continuations:
    plus: "+a"
    minus: "-a"
    index: "[0]"
    member: ".length"
    comma: ", a"
    in-operator: "in {}"
    instanceof: "instanceof Object"
    division: "/a/1"
    conditional: "? a : a"
  # Each holds the statements <<body>>.
  holders:
    function: "(function () { <<body>> })"
    strict-function: "(function () { 'use strict'; <<body>> })"
    generator: "(function* () { <<body>> })"
    async-function: "(async function () { <<body>> })"
  more-holders:
    async-generator: "(async function* () { <<body>> })"
    async-arrow: "(async () => { <<body>> })"
    static-block: "(class { static { if (0) { <<body>> } } })"
  plain-holders:
    function: "(function () { <<body>> })"
    strict-function: "(function () { 'use strict'; <<body>> })"
  pauses: {yield: yield, await: await}
  # Each is an element of a class, with the name <<key>>.
  elements:
    field: "<<key>>;"
    method: "<<key>>() {}"
    generator: "*<<key>>() {}"
    async: "async <<key>>() {}"
    async-generator: "async *<<key>>() {}"
    getter: "get <<key>>() {}"
    setter: "set <<key>>(v) {}"
  placements: {instance: "", static: static}

cases:
  - id: token-after-a-function
    expand: {form: forms, token: followers}
    source: "(function () { v = <<form>> <<token>>; })"
  - id: token-after-a-declaration
    expand: {form: declarations, token: followers}
    source: "(function () { <<form>> <<token>>; })"
  - id: token-before-a-function
    expand:
      form: forms
      body:
        nothing: "<<form>>;"
        new: "new <<form>>;"
        not: "!<<form>>;"
        typeof: "typeof <<form>>;"
        plus: "a + <<form>>;"
        division: "a / <<form>>;"
        or: "a || <<form>>;"
        question-mark: "a ? <<form>> : 0;"
        colon: "a ? (b) : <<form>>;"
        compound-assignment: "a += <<form>>;"
        spread: "a(...<<form>>);"
        arrow: "a => <<form>>;"
        return: "return <<form>>;"
        return-and-a-line-break: "return\n<<form>>;"
        throw: "throw <<form>>;"
        case: "switch (a) { case <<form>>: }"
        extends: "(class extends <<form>> {});"
        for-initializer: "for (var v = <<form>>; ;);"
        for-in-initializer: "for (var v = <<form>> in a);"
        of: "for (v of <<form>>);"
        yield: "(function* () { yield <<form>>; });"
        yield-star: "(function* () { yield* <<form>>; });"
        await: "(async function () { await <<form>>; });"
        async: "(async <<form>>);"
        async-and-a-line-break: "(async\n<<form>>);"
        escaped-async: '(\u0061sync <<form>>);'
    source: "(function () { <<body>> })"
  - id: token-before-a-declaration
    expand:
      holder: plain-holders
      form: declarations
      body:
        if: "if (a) <<form>>"
        else: "if (a); else <<form>>"
        label: "l: <<form>>"
        label-in-if: "if (a) l: <<form>>"
        while: "while (a) <<form>>"
        label-in-a-loop: "for (;;) l: <<form>>"
        do: "do <<form>> while (a);"
        with: "with (a) <<form>>"
        case: "switch (a) { case 0: <<form>> }"
        async-and-a-line-break: "async\n<<form>> await;"
        word-and-a-line-break: "a\n<<form>>"
    source: <<holder>>
  - id: declared-twice
    expand:
      first: &declared
        function: "function f() {}"
        generator: "function* f() {}"
        async-function: "async function f() {}"
        class: "class f {}"
        var: "var f;"
        let: "let f;"
      second: *declared
      body:
        top: "<<first>> <<second>>"
        block: "{ <<first>> <<second>> }"
        inner-block: "{ <<first>> { <<second>> } }"
        switch: "switch (0) { case 0: <<first>> default: <<second>> }"
        catch: "try {} catch (f) { <<second>> }"
      holder: plain-holders
    source: <<holder>>
  - id: declared-twice-at-the-top
    expand: {first: *declared, second: *declared, goal: {script: {text: script, export: ""}, module: {text: module, export: export default}}}
    goal: <<goal>>
    source: "<<first>> <<second>> <<goal.export>> (() => {});"
  - id: reserved-name
    spec: sec-identifiers-static-semantics-early-errors
    expand:
      word: {keyword: if, escaped-keyword: '\u0069f', enum: enum, implements: implements, let: let, yield: yield, eval: eval, arguments: arguments}
      body:
        declaration: "function <<word>>() {}"
        strict-declaration: "function <<word>>() { 'use strict'; }"
        class: "class <<word>> {}"
        parameter: "(function (a, <<word>>) {});"
        rest: "(function (...<<word>>) {});"
        pattern: "(function ({ a: <<word>> }) {});"
        arrow-parameter: "<<word>> => {};"
        strict-arrow-parameter: "(a, <<word>>) => { 'use strict'; };"
        strict-setter-parameter: "({ set m(<<word>>) { 'use strict'; } });"
        method: "(class { <<word>>() {} });"
      holder: plain-holders
    source: <<holder>>

  - id: token-after-a-private-name
    expand:
      use: {member: "this.#p", optional: "this?.#p", after-a-call: "a().#p", brand: "#p"}
      token: followers
    source: "(class { #p; m() { <<use>> <<token>>; } })"
  - id: token-before-a-private-name
    expand:
      use:
        delete: "delete this.#p"
        delete-in-parentheses: "delete ((this.#p))"
        delete-optional: "delete this?.#p"
        delete-after-a-chain: "delete this?.a.#p"
        delete-a-member-of-it: "delete this.#p.a"
        super: "super.#p"
        space-after-the-dot: "this. #p"
        space-after-the-hash: "this.# p"
        escaped-hash: 'this.\u0023p'
        escaped-letter: 'this.#\u0070'
        index: "this[#p]"
        key: "({ #p: 0 })"
        method-of-an-object: "({ #p() {} })"
        pattern-key: "var { #p: v } = this"
        variable: "var #p"
        brand: "#p in a"
        brand-after-plus: "1 + #p in a"
        brand-after-and: "a && #p in a"
        brand-after-in: "a in #p in a"
        brand-in-parentheses: "(#p) in a"
        brand-in-a-for-head: "for (#p in a; ;)"
        brand-of-an-arrow: "#p in () => {}"
        new: "new this.#p()"
        in-a-function: "(function () { this.#p; })"
        in-a-heritage: "(class extends (a.#p) { #q; })"
        own-name-in-a-heritage: "(class extends (a.#q) { #q; })"
        after-its-class: "(class { #q; }); a.#q"
      declaration: {field: "#p;", method: "#p() {}", static-getter: "static get #p() {}", undeclared: ""}
    source: "(class { m() { <<use>>; } <<declaration>> })"
  - id: token-after-a-field
    expand:
      field: {bare: "f", private: "#f", computed: "['f']", number: "f = 0", arrow: "f = () => {}", function: "f = function () {}"}
      gap: {space: " ", line-break: "\n"}
      next:
        field: "g"
        private: "#g"
        string: "'g'"
        number: "1"
        computed: "['g']"
        computed-method: "['g']() {}"
        generator: "*g() {}"
        in: "in"
        instanceof: "instanceof\ng"
        static-block: "static {}"
        comma: ", g"
        parentheses: "() {}"
    source: "(() => class { <<field>><<gap>><<next>> })"
  - id: word-as-a-field
    about: class-definition
    spec: sec-class-definitions
    expand:
      word: {get: get, set: set, async: async, static: static, await: await, yield: yield, in: in, escaped-static: 'st\u0061tic', escaped-get: 'g\u0065t', escaped-async: '\u0061sync'}
      placement: placements
      terminator:
        brace: ""
        semicolon: ";"
        value: "= 1"
        arrow: "= () => 1;"
        parentheses: "() {}"
        method: "m() {}"
        private-method: "#m() {}"
        field-on-the-next-line: "\nm"
        method-on-the-next-line: "\nm() {}"
        generator-on-the-next-line: "\n*m() {}"
        computed-on-the-next-line: "\n['m']() {}"
        itself: "<<word>>() {}"
      trace: sloppy-trace
    source: >-
      <<trace>> class K { <<placement>> <<word>> <<terminator>> } see('fields', Object.keys(new K()).join());
      see('static fields', Object.keys(K).join()); see('method', K.prototype.m); see('static method', K.m); <<trace.end>>
  - id: word-in-an-object
    spec: sec-object-initializer
    expand:
      word: {get: get, set: set, async: async, static: static, star: "*", async-star: "async *", escaped-get: 'g\u0065t', escaped-async: '\u0061sync'}
      terminator:
        brace: ""
        comma: ", a"
        colon: ": 1"
        parentheses: "() {}"
        word: "m"
        word-and-colon: "m: 1"
        method: "m() {}"
        method-with-a-parameter: "m(a) {}"
        method-on-the-next-line: "\nm() {}"
        generator: "*m() {}"
        getter: "get m() {}"
    source: "(() => ({ <<word>> <<terminator>> }))"
  - id: special-key
    spec: &class-errors sec-class-definitions-static-semantics-early-errors
    expand:
      key:
        constructor: constructor
        quoted-constructor: "'constructor'"
        escaped-constructor: '\u0063onstructor'
        computed-constructor: "['constructor']"
        private-constructor: "#constructor"
        prototype: prototype
        quoted-prototype: "'prototype'"
        private-prototype: "#prototype"
      placement: placements
      element: elements
    source: "(class { <<placement>> <<element>> })"
  - id: private-name-twice
    spec: *class-errors
    expand:
      first: &private {field: "#p;", method: "#p() {}", getter: "get #p() {}", setter: "set #p(v) {}", both: "get #p() {} set #p(v) {}"}
      second: *private
      placement: placements
      other: placements
    source: "(class { <<placement>> <<first>> <<other>> <<second>> })"

  - id: word-after-an-inner-function
    description: The word belongs to the outer function again as soon as the inner one ends.
    expand:
      holder: holders
      inner:
        function: "function f() {}"
        strict-function: "function f() { 'use strict'; }"
        generator: "function* f() {}"
        async-function: "async function f() {}"
        arrow: "() => {}\n"
        async-arrow: "async () => {}\n"
        concise-async-arrow: "async a => a\n"
        class: "class f {}"
        class-with-a-field: "class f { p = 0 }"
      word: {yield-operator: "yield 1", yield-name: "yield: 1", await-operator: "await 1", await-name: "await: 1", escaped-yield: 'yi\u0065ld: 1', escaped-await: 'aw\u0061it: 1', reserved-when-strict: "static: 1", octal: "010", octal-escape: "'\\01'"}
      body: {after: "<<inner>> <<word>>;"}
    source: <<holder>>
  - id: word-in-an-inner-function
    expand:
      holder: [holders, more-holders]
      word: pauses
      use: {operator: "<<word>> 1", name: <<word>>}
      body:
        function-name: "function <<word>>() {}"
        expression-name: "(function <<word>>() {});"
        generator-name: "(function* <<word>>() {});"
        generator-declaration-name: "function* <<word>>() {}"
        async-name: "(async function <<word>>() {});"
        async-declaration-name: "async function <<word>>() {}"
        async-generator-name: "(async function* <<word>>() {});"
        class-name: "(class <<word>> {});"
        function-body: "(function () { <<use>>; });"
        function-default: "(function (a = <<use>>) {});"
        arrow-body: "() => <<use>>;"
        arrow-default: "(a = <<use>>) => {};"
        arrow-pattern-key: "({ [<<use>>]: a }) => {};"
        arrow-parameter: "<<word>> => {};"
        async-arrow-body: "async () => <<use>>;"
        async-arrow-default: "async (a = <<use>>) => {};"
        async-arrow-parameter: "async <<word>> => {};"
        call-of-async: "async(a = <<use>>);"
        method-key: "({ [<<use>>]() {} });"
        generator-method-key: "({ async *[<<use>>]() {} });"
        getter-body: "({ get m() { <<use>>; } });"
        heritage: "(class extends (<<use>>) {});"
        field-key: "(class { [<<use>>]; });"
        field-value: "(class { f = <<word>> 1; });"
        static-block: "(class { static { <<use>>; } });"
    source: <<holder>>
  - id: token-around-a-pause
    expand:
      holder: [holders, more-holders]
      word: pauses
      body:
        alone: "<<word>>;"
        before-closers: "[(<<word>>), <<word>>, { p: <<word>> }, `${<<word>>}`, <<word>>];"
        in-a-conditional: "a ? <<word>> : <<word>>;"
        as-a-condition: "<<word>> ? a : b;"
        regexp: "<<word>> /[(]/;"
        division: "<<word>> / 2;"
        star: "<<word>> * a;"
        star-on-the-next-line: "<<word>>\n* a;"
        operand-on-the-next-line: "(<<word>>\na);"
        after-an-operator: "a + <<word>> b;"
        after-not: "!<<word>> a;"
        power: "<<word>> a ** 2;"
        assigned: "<<word>> = 1;"
        operand-assigned: "<<word>> a = 1;"
        in-a-for-head: "for (<<word>> a in b; ;);"
        variable: "var <<word>>;"
        let-on-the-line-before: "let\n<<word>> a;"
        label: "<<word>>: a;"
        shorthand: "({ <<word>> });"
        shorthand-pattern: "var { <<word>> } = a;"
        key: "({ <<word>>: a.<<word>> });"
        catch-parameter: "try {} catch (<<word>>) {}"
        for: "for <<word>> (a of b);"
        for-in: "for <<word>> (a in b);"
    source: <<holder>>
  - id: escaped-word
    spec: sec-keywords-and-reserved-words
    expand:
      holder: holders
      body:
        yield: 'yi\u0065ld;'
        yield-operator: 'yi\u0065ld a;'
        await: 'aw\u0061it;'
        await-operator: 'aw\u0061it a;'
        async-declaration: '\u0061sync function f() {}'
        function: '(f\u0075nction () {});'
        new: 'n\u0065w.target;'
        target: 'new.t\u0061rget;'
        eval-parameter: '(function (\u0065val) {});'
    source: <<holder>>

  - id: allowed-inside
    description: Which code may hold `super`, `new.target`, `arguments` and a jump.
    expand:
      use:
        super-call: "super()"
        super-property: "super.p"
        computed-super: "super[0]"
        new-super: "new super()"
        bare-super: "super"
        optional-super: "super?.p"
        new-target: new.target
        new-target-assigned: "new.target = 0"
        arguments: arguments
        arguments-shorthand: "({ arguments })"
      via: {direct: <<use>>, arrow: "() => <<use>>", async-arrow-default: "async (a = <<use>>) => {}", function: "function () { <<use>>; }", class-key: "class { [<<use>>]() {} }"}
      place: &code
        top: "if (0) (<<via>>); (() => {})"
        method: "({ m() { (<<via>>); } }).m"
        base-constructor: "(class { constructor() { (<<via>>); } })"
        derived-constructor: "(class extends Object { constructor() { (<<via>>); } })"
        computed-constructor: "(class extends Object { ['constructor']() { (<<via>>); } })"
        private-method: "(class extends Object { #m() { (<<via>>); } })"
        setter-default: "(class extends Object { set m(a = <<via>>) {} })"
        field: "(class extends Object { f = <<via>>; })"
        static-block: "(class extends Object { static { if (0) (<<via>>); } })"
    source: <<place>>
  - id: allowed-two-deep
    description: Each kind of function either takes these from the code around it, or does not.
    expand:
      use: {super-call: "super()", super-property: "super.p", new-target: new.target, arguments: arguments, yield: "yield 0", await: "await 0"}
      via:
        two-arrows: "() => () => <<use>>"
        getter: "{ get m() { <<use>>; } }"
        setter-default: "{ set m(a = <<use>>) {} }"
        async-generator-method: "{ async *m() { <<use>>; } }"
        generator: "function* () { <<use>>; }"
        async-function: "async function () { <<use>>; }"
        base-constructor: "class { constructor() { <<use>>; } }"
        private-getter: "class { get #m() { <<use>>; } }"
        field: "class { f = <<use>>; }"
        static-block: "class { static { <<use>>; } }"
        heritage: "class extends (<<use>>) {}"
      place:
        indirect-eval: "(0, eval)('() => (' + <<via|quoted>> + ')')"
        function: "(function () { (<<via>>); })"
        derived-constructor: "(class extends Object { constructor() { (<<via>>); } })"
        async-generator-method: "({ async *m() { (<<via>>); } }).m"
    source: <<place>>
  - id: allowed-in-eval
    about: this
    spec: sec-performeval
    expand:
      use: {super-call: "super()", super-property: "super.p", new-target: new.target, private-name: "this.#p", await: "await 0", yield: "yield 0", return: "return"}
      call: &evals
        direct: "eval('if (0) ' + <<use|quoted>>)"
        in-an-arrow: "(() => eval('if (0) ' + <<use|quoted>>))()"
        in-eval: "eval('eval(\"if (0) ' + <<use|quoted>> + '\")')"
        indirect: "(0, eval)('if (0) ' + <<use|quoted>>)"
        dynamic-function: "Function(<<use|quoted>>)"
      place:
        top: "<<call>>;"
        function: "(function () { <<call>>; })();"
        generator: "(function* () { <<call>>; })().next();"
        method: "({ m() { <<call>>; } }).m();"
        base-constructor: "new (class { #p; constructor() { <<call>>; } })();"
        derived-constructor: "new (class extends Object { constructor() { <<call>>; return {}; } })();"
        derived-method: "(class extends Object { static m() { <<call>>; } }).m();"
        field: "new (class extends Object { #p; f = <<call>>; })();"
        function-in-a-field: "new (class { #p; f = function () { <<call>>; }; })().f();"
        static-block: "(class extends Object { static { <<call>>; } });"
    source: "<<place>> 'accepted'"
  - id: super-call-in-eval
    about: construct
    spec: sec-performeval
    expand:
      place: {base-constructor: "constructor() { eval('super()'); }", field: "f = eval('super()');"}
    source: "new (class { <<place>> })(); 'accepted'"
  - id: arguments-in-eval
    about: arguments
    spec: sec-performeval
    expand:
      use: {arguments: arguments}
      call: *evals
      place:
        field: "new (class { f = <<call>>; })();"
        static-field: "(class { static #f = <<call>>; });"
        function-in-a-field: "new (class { f = function () { <<call>>; }; })().f();"
    source: "<<place>> 'accepted'"
  - id: jump-out-of-a-function
    expand:
      jump: {break: "break;", continue: "continue;", labelled-break: "break out;", labelled-continue: "continue out;", same-label: "out: ;"}
      form: {function: "function () { <<jump>> }", arrow: "() => { <<jump>> }", static-block: "class { static { <<jump>> } }"}
    source: "(function () { out: for (;;) (<<form>>); })"
  - id: strictness-reaches
    spec: sec-strict-mode-code
    expand:
      sloppy: {with: "function () { with (a); }", octal: "010", octal-escape: "'\\01'", reserved: "static", delete: "delete a", assigned-eval: "eval = 0", assigned-arguments: "arguments++"}
      place:
        body: "function () { 'use strict'; (<<sloppy>>); }"
        second-directive: "function () { 'other'; \"use strict\"\n;(<<sloppy>>); }"
        without-a-semicolon: "function () { 'use strict'\nv = <<sloppy>>; }"
        after-a-statement: "function () { ; 'use strict'; (<<sloppy>>); }"
        in-parentheses: "function () { ('use strict'); (<<sloppy>>); }"
        part-of-an-expression: "function () { 'use strict'\n+ 1; (<<sloppy>>); }"
        member-of-it: "function () { 'use strict'.length; (<<sloppy>>); }"
        template: "function () { `use strict`; (<<sloppy>>); }"
        in-a-block: "function () { { 'use strict'; (<<sloppy>>); } }"
        arrow: "() => { 'use strict'; (<<sloppy>>); }"
        getter: "{ get m() { 'use strict'; (<<sloppy>>); } }"
        after-a-strict-method: "{ m() { 'use strict'; }, p: <<sloppy>> }"
        heritage: "class extends (<<sloppy>>) {}"
        class-key: "class { [<<sloppy>>]() {} }"
        after-a-class: "class {}, <<sloppy>>"
        after-a-class-in-a-default: "function (a = class {}) { (<<sloppy>>); }"
        after-a-strict-default: "(a = function () { 'use strict'; }, b = <<sloppy>>) => 0"
        after-a-class-in-a-key: "{ [class {}]() { (<<sloppy>>); } }"
    source: "(function () { (<<place>>); })"
  - id: odd-parameters
    spec: sec-parameter-lists
    expand:
      head:
        lone-comma: ","
        two-commas: "a,, b"
        after-the-rest: "...a, b"
        rest-without-a-name: "..."
        number: "1"
        member: "a.b"
        member-in-a-pattern: "[a.b]"
        parenthesized-in-a-pattern: "[(a)]"
        compound-default: "a += 1"
        method-in-a-pattern: "{ a() {} }"
        keyword-shorthand: "{ if }"
        keyword-key: "{ if: a }"
        inner-rest-not-last: "[...a, b]"
        inner-rest-with-a-comma: "[...a,]"
        inner-rest-with-a-default: "[...a = []]"
        object-rest-not-last: "{ ...a, b }"
        object-rest-pattern: "{ ...{ a } }"
        repeated-in-the-rest: "a, ...a"
        repeated-before-a-default: "a, a, b = 0"
        repeated-after-a-pattern: "[a], a"
        repeated-in-an-object-rest: "{ a, ...a }"
        eval-in-a-pattern: "[eval]"
        arguments-shorthand: "{ arguments }"
        arguments-as-the-rest: "...arguments"
        let: "let"
        in-operator: "a = b in c"
      form:
        function: "function (<<head>>) {}"
        arrow: "(<<head>>) => {}"
        async-arrow: "async (<<head>>) => {}"
        setter: "{ set m(<<head>>) {} }"
        class-method: "class { m(<<head>>) {} }"
    source: "(() => (<<form>>))"
  - id: token-after-a-directive
    about: this
    spec: sec-directive-prologues-and-the-use-strict-directive
    description: Whether a semicolon is inserted after "use strict" depends on the next token.
    sample: 8
    expand:
      gap: {line-break: "\n", comment: "/*\n*/", space: " "}
      next: [statements, continuations]
    source: "(function (a) { try { return (function () { 'use strict'<<gap>><<next>>\n; return typeof this; })(); } catch (e) { return e.name; } })(0)"
  - id: statement-after-a-function
    sample: 8
    expand:
      before:
        arrow: "v = () => {}"
        concise-arrow: "v = x => x"
        class-declaration: "class K {}"
        bare-yield: yield
        return: return
        async: async
      next: statements
    source: "(function* () { <<before>>\n<<next>> })"
  - id: name-that-starts-with-a-keyword
    description: A parser that looks ahead must read the whole word.
    sample: 8
    expand:
      word: {function: function, async: async, static: static, get: get, in: in, of: of, await: await, yield: yield, let: let, target: target, import: import, export: export}
      ending: {letter: a, digit: "1", underscore: _, dollar: $, escape: '\u0061', non-ascii: "\u00E9"}
      body:
        async-arrow-parameter: "async <<word>><<ending>> => 0;"
        before-function: "<<word>><<ending>>\nfunction f() {}"
        after-let: "let <<word>><<ending>> = 0;"
        members: "(class { static <<word>><<ending>>() {} async <<word>><<ending>>() {} f\n<<word>><<ending>> });"
        as-a-modifier: "({ <<word>><<ending>> m() {} });"
        after-new: "new.<<word>><<ending>>;"
    source: "(function () { <<body>> })"
  - id: almost-use-strict
    about: this
    spec: sec-directive-prologues-and-the-use-strict-directive
    sample: 4
    expand:
      prologue:
        exact: "'use strict';"
        double-quoted: '"use strict";'
        after-others: "''; 'use strict!'; 'use strict';"
        before-others: "'use strict'; 'use sloppy';"
        longer: "'use strict ';"
        shorter: "'use stric';"
        leading-space: "' use strict';"
        two-spaces: "'use  strict';"
        capitals: "'USE STRICT';"
        same-length: "'use strick';"
        escape: "'use\\x20strict';"
        line-continuation: "'use \\\nstrict';"
        quoted-twice: "\"'use strict'\";"
        in-a-comment: "/* 'use strict'; */"
        after-a-declaration: "function f() {} 'use strict';"
        after-an-empty-statement: "'other';; 'use strict';"
        after-a-number: "0; 'use strict';"
        class-in-the-way: "(class {});"
      form:
        function: "(function () { <<prologue>> return typeof this; })()"
        arrow: "(() => { <<prologue>> return (function () { return typeof this; })(); })()"
        dynamic-function: "Function(<<prologue|quoted>> + 'return typeof this')()"
        eval: "(() => eval(<<prologue|quoted>> + '(function () { return typeof this; })()'))()"
    source: <<form>>
