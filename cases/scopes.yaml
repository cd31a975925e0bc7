description: FunctionDeclarationInstantiation (10.2.11) and the arguments object (10.4.4).
about: scope
tables:
  # Each calls a function with the parameters <<head>>, the arguments <<head.given>> and the statements <<body>>.
  calls:
    function: "(function (<<head>>) { <<body>> })(<<head.given>>)"
    generator: "(function* (<<head>>) { <<body>> })(<<head.given>>).next()"
  async-calls:
    async-function: "(async function (<<head>>) { <<body>> })(<<head.given>>)"
    async-generator: "(async function* (<<head>>) { <<body>> })(<<head.given>>).next()"
  arrows:
    arrow: "((<<head>>) => { <<body>> })(<<head.given>>)"
  async-arrows:
    async-arrow: "(async (<<head>>) => { <<body>> })(<<head.given>>)"
  constructors:
    constructor: "new (class { constructor(<<head>>) { <<body>> } })(<<head.given>>)"

  # A closure that the parameters make is kept in `peek`.
  heads:
    none: {text: "", given: "'given'"}
    simple: {text: "<<name>>", given: "'given'"}
    rest: {text: "x, ...<<name>>", given: "'first', 'given'"}
    pattern: {text: "{ p: <<name>> }", given: "{ p: 'given' }"}
    default: {text: "<<name>> = 'default'", given: ""}
    other-default: {text: "x = 0", given: "'given'"}
    other-rest: {text: "...x", given: "'given'"}
    closure-after: {text: "<<name>>, x = peek = () => <<name>>", given: "'given'"}
    closure-before: {text: "x = peek = () => <<name>>, <<name>>", given: "undefined, 'given'"}
    closure-only: {text: "x, y = peek = () => <<name>>", given: "'given'"}
    closure-in-a-key: {text: "{ [(peek = () => <<name>>, 'p')]: <<name>> }", given: "{ p: 'given' }"}
    closure-from-eval: {text: "x, y = peek = eval('() => <<name>>')", given: "'given'"}
    assigned-in-a-default: {text: "x, y = (<<name>> = 'from a default', peek = () => <<name>>)", given: "'given'"}
  declarations:
    nothing: ""
    var: "var <<name>>;"
    var-with-a-value: "var <<name>> = 'var';"
    let: "let <<name>> = 'let';"
    function: "function <<name>>() {}"
    unreached-block-function: "if (0) { function <<name>>() {} }"
    var-in-catch: "try { throw 0; } catch (<<name>>) { var <<name>> = 'var'; }"
    eval-var: "eval('var <<name>>');"
    eval-var-with-a-value: "eval('var <<name>> = \"eval\"');"
    eval-function: "eval('function <<name>>() {}');"
    eval-block-function: "eval('{ function <<name>>() {} }');"
  block-functions:
    block-function: "{ function <<name>>() {} }"
    block-function-assigned: "{ function <<name>>() {} <<name>> = 'block'; }"
    block-function-and-var: "var <<name>>; { function <<name>>() {} }"
    block-function-under-let: "{ let <<name>>; { function <<name>>() {} } }"
    block-function-in-catch: "try { throw 0; } catch (<<name>>) { { function <<name>>() {} } }"
    block-generator: "{ function* <<name>>() {} }"
  names: {a: a, arguments: arguments}
  watch:
    watched: >-
      try { look('<<name>> at the start', <<name>>); } catch (e) { see('<<name>> at the start', e.name); }
      <<declaration>> look('<<name>> in the body', <<name>>); if (peek) look('<<name>> in the closure', peek());
      <<name>> = 'assigned'; if (peek) look('<<name>> in the closure, once assigned', peek());

  argument-heads:
    simple: {text: "a, b", given: "'given', 'second'"}
    repeated: {text: "a, a", given: "'given', 'second'"}
    repeated-and-missing: {text: "a, a", given: "'given'"}
    missing: {text: "a", given: ""}
    surplus: {text: "a", given: "'given', 'second'"}
    declared-again: {text: "a", given: "'given'", start: "var a;"}
    declared-as-a-function: {text: "a", given: "'given'", start: "function a() {}"}
    strict: {text: "a", given: "'given'", start: "'use strict';"}
    default: {text: "a, b = 0", given: "'given'"}
    rest: {text: "a, ...b", given: "'given'"}
    pattern: {text: "a, {}", given: "'given', {}"}

cases:
  - id: scope-of-a-name
    expand:
      form: [calls, arrows, async-calls, async-arrows]
      name: names
      head: heads
      declaration: declarations
      body: watch
      trace: sloppy-trace
    source: &watched >-
      <<trace>> var a = 'outer', peek; function look(label, v) { see(label, typeof v === 'object' ? 'a list of ' + v[0] : v);
      } <<form>>; look('<<name>> outside', <<name>>); <<trace.end>>
  - id: scope-with-a-block
    expand: {form: [calls, arrows], name: names, head: heads, declaration: block-functions, body: watch, trace: sloppy-trace}
    source: *watched
  - id: scope-in-strict-code
    expand: {form: [constructors, arrows], name: {a: a}, head: heads, declaration: declarations, body: watch, trace: strict-trace}
    source: *watched
  - id: scope-of-parameters
    description: Parameter lists that may throw, which an async function would turn into a rejection.
    expand:
      form: [calls, arrows]
      name: names
      head:
        eval-var: {text: "x = (eval('var <<name>> = \"eval in a default\"'), peek = () => <<name>>)", given: ""}
        eval-var-after-a-closure: "x = peek = () => <<name>>, y = eval('var <<name>> = \"eval in a default\"')"
        eval-var-and-parameter: "<<name>>, x = eval('var <<name>>')"
        eval-var-and-later-parameter: "x = eval('var <<name>>'), <<name>>"
        eval-var-in-a-key: {text: "{ [eval('var <<name>> = \"eval in a key\"')]: x = peek = () => <<name>> }", given: "{}"}
        eval-function: "x = eval('function <<name>>() {}'), y = peek = () => <<name>>"
        eval-block-function-and-parameter: "<<name>> = 'default', x = eval('{ function <<name>>() {} }')"
        read-in-a-default: "x = look('default', <<name>>)"
        own-default: "<<name>> = <<name>>"
        read-too-early: "x = <<name>>, <<name>>"
        typeof-too-early: "x = typeof <<name>>, <<name>>"
        assigned-too-early: "x = <<name>> = 0, <<name>>"
        closure-too-early: "<<name>> = (() => <<name>>)()"
        closure-too-early-in-a-pattern: "[<<name>> = (() => <<name>>)()] = []"
        eval-too-early: "x = eval('<<name>>'), <<name>>"
        repeated: {text: "<<name>>, <<name>>", given: "'first'"}
      declaration:
        nothing: ""
        var: "var <<name>>;"
        let: "let <<name>> = 'let';"
        function: "function <<name>>() {}"
        eval-var: "eval('var <<name>>');"
        deleted: "see('deleted', delete <<name>>);"
      body: watch
      trace: sloppy-trace
    source: *watched
  - id: scope-of-a-function
    expand:
      form: [calls, arrows]
      head: {none: {text: "", given: ""}, default: "x = 0"}
      body:
        labelled: "see('at the start', f); l: function f() {}"
        repeated: "see('which', f.length); function f() {} function f(a) {}"
        as-a-branch: "see('at the start', f); if (1) function f() {} see('after', f);"
        nested-blocks: "{ function f() {} { function f(a) {} } } see('which', f.length);"
        block-after-the-top: "function f() {} see('before', f.length); { function f(a) {} } see('which', f.length);"
        sees-the-body: "let v = 'let'; see('sees', f()); function f() { return v; }"
      trace: sloppy-trace
    source: "<<trace>> var f = 'outer'; <<form>>; see('outside', f); <<trace.end>>"
  - id: scope-of-eval
    spec: sec-evaldeclarationinstantiation
    expand:
      form: [calls, arrows]
      name: names
      head: {none: {text: "", given: "'given'"}, default: "x = 0"}
      declaration:
        var-under-let: "let <<name>> = 'let'; eval('var <<name>>');"
        var-under-a-block: "{ let <<name>>; eval('var <<name>>'); }"
        var-under-catch: "try { throw 0; } catch (<<name>>) { eval('var <<name>> = \"eval\"'); }"
        function-under-let: "let <<name>> = 'let'; eval('function <<name>>() {}');"
        block-function-under-let: "let <<name>> = 'let'; eval('{ function <<name>>() {} }');"
        block-function-under-a-block: "{ let <<name>>; eval('{ function <<name>>() {} }'); }"
        let: "eval('let <<name>> = 0');"
        var-deleted: "eval('var <<name>> = \"eval\"'); see('deleted', delete <<name>>);"
        function-deleted: "eval('function <<name>>() {}'); see('deleted', delete <<name>>);"
        own-var-deleted: "var <<name>> = 'var'; eval('var <<name>>'); see('deleted', delete <<name>>);"
      body: watch
      trace: sloppy-trace
    source: *watched

  - id: arguments
    about: arguments
    expand:
      form: calls
      head: argument-heads
      act:
        parameter-assigned: "a = 'new';"
        element-assigned: "arguments[0] = 'new';"
        second-assigned: "arguments[1] = 'new';"
        assigned-in-a-closure: "(function () { a = 'new'; })();"
        assigned-in-an-arrow: "(() => { arguments[0] = 'new'; })();"
        assigned-in-with: "with ({}) a += '+';"
        assigned-in-eval: "eval('a = \"new\"');"
        assigned-through-an-heir: "Object.create(arguments)[0] = 'new';"
        assigned-as-a-receiver: "Reflect.set({}, 0, 'new', arguments);"
        deleted: "delete arguments[0];"
        deleted-and-defined: "delete arguments[0]; Object.defineProperty(arguments, 0, { value: 'new', writable: true });"
        value-defined: "Object.defineProperty(arguments, 0, { value: 'new' });"
        made-read-only: "a = 'new'; Object.defineProperty(arguments, 0, { writable: false });"
        made-read-only-with-a-value: "Object.defineProperty(arguments, 0, { value: 'new', writable: false });"
        made-writable-again: "Object.defineProperty(arguments, 0, { writable: false }); Object.defineProperty(arguments, 0, { writable: true });"
        made-permanent: "Object.defineProperty(arguments, 0, { configurable: false }); delete arguments[0];"
        made-permanent-then-read-only: "Object.defineProperty(arguments, 0, { configurable: false }); a = 'new'; Object.defineProperty(arguments, 0, { writable: false });"
        made-hidden: "Object.defineProperty(arguments, 0, { enumerable: false });"
        made-an-accessor: "Object.defineProperty(arguments, 0, { get: function () { return 'getter'; } });"
        length-cleared: "arguments.length = 0;"
        not-extensible: "Object.preventExtensions(arguments);"
        sealed: "Object.seal(arguments);"
        frozen: "Object.freeze(arguments);"
        passed-on: "a = 'new'; (function (x) { see('passed on', x); }).apply(null, arguments);"
      body:
        watched: >-
          <<head.start>> try { <<act>> see('parameter', a); see('element', arguments[0]); a = 'later';
          see('element after the parameter changed', arguments[0]); var d = Object.getOwnPropertyDescriptor(arguments,
          0); see('descriptor', d && [typeof d.value, d.value === a, d.writable, d.enumerable,
          d.configurable].join()); arguments[0] = 'last'; see('parameter after the element changed', a);
          } catch (e) { see('threw', e.name); }
      trace: sloppy-trace
    source: "<<trace>> <<form>>; <<trace.end>>"
  - id: parameter-deleted
    expand:
      form: calls
      head: {simple: {text: a, given: "'given'"}, default: {text: "a = 0", given: "'given'"}}
      body:
        alone: "see('deleted', delete a); see('parameter', a);"
        beside-arguments: "see('deleted', delete a); see('parameter', a); see('element', arguments[0]);"
        beside-eval: "see('deleted', eval('delete a')); see('parameter', a);"
      trace: sloppy-trace
    source: "<<trace>> <<form>>; <<trace.end>>"
  - id: arguments-shape
    about: arguments
    spec: sec-createmappedargumentsobject
    expand:
      form: [calls, async-calls]
      head: argument-heads
      body: {kept: "<<head.start>> o = arguments;"}
      fact:
        length: "look('length'); see('count', o.length);"
        callee: "look('callee');"
        iterator: "look(Symbol.iterator); see('is values', o[Symbol.iterator] === Array.prototype.values);"
        inherits: "see('inherits', Object.getPrototypeOf(o) === Object.prototype); see('own caller', o.hasOwnProperty('caller'));"
      trace: sloppy-trace
    source: >-
      <<trace>> var o; <<form>>; function look(key, d) { d = Object.getOwnPropertyDescriptor(o, key);
      see('descriptor', d && [typeof d.value, typeof d.get, d.writable, d.enumerable, d.configurable].join());
      } <<fact>> <<trace.end>>
  - id: arguments-keys
    about: own-keys
    spec: sec-createmappedargumentsobject
    expand:
      head: argument-heads
      history:
        fresh: ""
        extended: "o.x = o[5] = 0;"
        length-assigned: "o.x = 0; o.length = 9;"
        length-made-again: "delete o.length; o.length = 9;"
        element-made-again: "delete o[0]; o[0] = 0;"
        callee-deleted: "delete o.callee;"
    source: >-
      (function (o) { <<history>> return Object.getOwnPropertyNames(o).join(); })((function (<<head>>) {
      <<head.start>> return arguments; })(<<head.given>>))
  - id: arguments-enumerated
    about: arguments
    spec: sec-arguments-exotic-objects-defineownproperty-p-desc
    expand:
      head: argument-heads
      act:
        fresh: ""
        hidden: "Object.defineProperty(arguments, 0, { enumerable: false });"
        deleted: "delete arguments[0];"
        shortened: "arguments.length = 1;"
        assigned: "a = 'new';"
      trace: sloppy-trace
    source: >-
      <<trace>> (function (<<head>>) { <<head.start>> <<act>> see('enumerable keys', Object.keys(arguments).join());
      for (var key in arguments) see('key of for-in', key); see('iterated', [...arguments].map(v => typeof v).join());
      see('copied', typeof { ...arguments }[0]); see('tag', Object.prototype.toString.call(arguments)); })(<<head.given>>); <<trace.end>>
  - id: callee
    about: arguments
    spec: sec-createmappedargumentsobject
    expand:
      form:
        function: "(f = function () { <<body>> })()"
        bound: "(f = function () { <<body>> }).bind()()"
        method: "(f = { m() { <<body>> } }.m)()"
        generator: "(f = function* () { <<body>> })().next()"
        generator-method: "(f = { *m() { <<body>> } }.m)().next()"
        async-function: "(f = async function () { <<body>> })()"
        async-generator: "(f = async function* () { <<body>> })().next()"
      body:
        direct: "see('is the function', arguments.callee === f);"
        arrow: "see('is the function', (() => arguments.callee)() === f);"
      trace: sloppy-trace
    source: "<<trace>> var f; <<form>>; <<trace.end>>"
