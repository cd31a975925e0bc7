description: >-
  Counts and lengths on both sides of 8, 256 and 65,536, where an engine may change its representation.
  Only texts, offsets and lines go as far as 65,536: engines limit parameters, arguments and variables just below it,
  and the depth of their stack is their own choice. Each case builds its text, so that it stays short.
about: size
sample: 2
tables:
  tiny: {"1": "1", "2": "2", "3": "3", "4": "4", "5": "5"}
  small: {"7": "7", "8": "8", "9": "9"}
  medium: {"255": "255", "256": "256", "257": "257"}
  large: {"65535": "65535", "65536": "65536", "65537": "65537"}
  # `list('a', '', ',')` is 'a0,a1,a2' and so on, with `n` items, and `last` is the last number.
  lists:
    numbered: >-
      var n = <<n>>, last = n - 1; function list(before, after, between) { for (var i = 0, s = ''; i < n; i++)
      s += (i ? between : '') + before + i + after; return s; }
  # Each makes the text of an expression that calls a function with the parameters `head`, the statements `body` and the arguments `given`.
  calls:
    function: "'(function (' + head + ') {' + body + '})(' + given + ')'"
    generator: "'(function* (' + head + ') {' + body + '})(' + given + ').next()'"
    async-function: "'(async function (' + head + ') {' + body + '})(' + given + ')'"
    arrow: "'((' + head + ') => {' + body + '})(' + given + ')'"
    constructor: "'new (class { constructor(' + head + ') {' + body + '} })(' + given + ')'"

cases:
  - id: long-text
    spec: sec-function.prototype.tostring
    expand:
      form:
        function: {text: "'function (a) {' + pad + '}'"}
        arrow: {text: "'a =>' + pad + 'a'"}
        class: {text: "'class { m() {}' + pad + '}'"}
        method: {text: "'async *m() {' + pad + '}'", before: "{", after: "}.m"}
      n: [medium, large]
      place:
        inside: {inside: "' '.repeat(<<n>> - 16)", before: "''"}
        wide-inside: {inside: "'/*' + '\\u6728'.repeat(<<n>>) + '*/'", before: "''"}
        columns-before: {inside: "' '", before: "' '.repeat(<<n>> - 1)"}
        lines-before: {inside: "' '", before: "'\\n'.repeat(<<n>> - 1)"}
      trace: sloppy-trace
    source: >-
      <<trace>> var pad = <<place.inside>>, text = <<form>>, shown = String((0, eval)(<<place.before>> + '(<<form.before>>' + text + '<<form.after>>)'));
      see('length of the text', shown.length); see('is the text', shown === text); <<trace.end>>
  - id: long-dynamic-text
    spec: sec-createdynamicfunction
    expand: {n: [medium, large], part: {body: "'a', pad", parameters: "pad + 'a', ''"}}
    source: "var pad = ' '.repeat(<<n>>); String(Function(<<part>>)).length"
  - id: long-name
    spec: sec-setfunctionname
    expand:
      n: [small, medium]
      form:
        own: "(0, eval)('(function ' + name + '() {})')"
        private: "(0, eval)('(class { static #' + name + '() {} static f = this.#' + name + ' }).f')"
        computed: "({ [name]() {} })[name]"
        getter: "Object.getOwnPropertyDescriptor({ get [name]() {} }, name).get"
        symbol: "(s => ({ [s]: class {} })[s])(Symbol(name))"
        bound: "({ [name]() {} })[name].bind()"
    source: "var name = 'a'.repeat(<<n>> - 1) + 'z'; (<<form>>).name"

  - id: many-parameters
    expand:
      form: calls
      n: [tiny, small, medium]
      fact:
        last: {head: "list('a', '', ',')", body: "`see('last', a${last}); see('first', a0);`"}
        assigned: {head: "list('a', '', ',')", body: "`a${last} = 'put'; see('last', a${last}); see('value', a${last} = 'set'); see('all', [${head}].join());`"}
        captured: {head: "list('a', '', ',')", body: "`(() => a${last}++)(); see('last', a${last}); see('first', a0);`"}
        mapped: {head: "list('a', '', ',')", body: "`a${last} = 'new'; see('element', arguments[last]); arguments[last] = 0; see('last', a${last});`"}
        missing: {head: "list('a', '', ',') + ', b, c = 1'", body: "`see('missing', b); see('default', c);`"}
        rest: {head: "list('a', '', ',') + ', ...b'", body: "`see('rest', b.length);`"}
        all-in-the-rest: {head: "'a, ...b'", body: "`see('rest', b.length); see('all', b.join());`"}
        repeated: {head: "list('a', '', ',') + ', a' + last", body: "`see('last', a${last});`"}
        declared-again: {head: "list('a', '', ',')", body: "`let a${last};`"}
      list: lists
      trace: sloppy-trace
    source: >-
      <<trace>> <<list>> var head = <<fact.head>>, body = <<fact.body>>, given = list('', '', ','); eval(<<form>>); <<trace.end>>
  - id: length-of-many-parameters
    spec: sec-static-semantics-expectedargumentcount
    expand:
      n: [small, medium]
      form:
        function: "(0, eval)('(function (' + head + ', b = 0) {})')"
        class: "(0, eval)('(class { constructor(' + head + ') {} })')"
        dynamic: "Function(...head.split(','), '')"
        bound: "Function(head, '').bind(null, 0)"
        bound-to-all: "Function(head + ', b', '').bind(null, ...head.split(','))"
      list: lists
    source: "<<list>> var head = list('a', '', ','); (<<form>>).length"
  - id: many-arguments
    spec: sec-runtime-semantics-argumentlistevaluation
    expand:
      n: [small, medium]
      form:
        function: "function () { look(arguments); }"
        strict-function: "function (a) { 'use strict'; look(arguments); }"
        rest: "function (...list) { look(list); }"
        generator: "function* (a = look(arguments)) {}"
      way:
        call: "f.call(null, ...given)"
        apply: "f.apply(null, given)"
        bound: "f.bind(null, ...given)('more')"
        after-bound: "f.bind(null, 'first')(...given)"
        new-bound: "new (f.bind(null, ...given))('more')"
        default-constructor: "new (class extends f {})(...given)"
        template: "eval('f`' + list('${', '}', '') + '`')"
      list: lists
      trace: sloppy-trace
    source: >-
      <<trace>> <<list>> function look(a) { see('count', a.length); see('first', a[0]); see('last', a[a.length - 1]); }
      var f = <<form>>, given = list('', '', ',').split(','); <<way>>; <<trace.end>>
  - id: many-in-a-body
    expand:
      n: [tiny, small, medium]
      body:
        assigned: "`var ${list('v', ' = i++', ',')}; see('value', v${last} = 'set'); see('all', [${list('v', '', ',')}].join());`"
        assigned-in-a-closure: "`var ${list('v', '', ',')}; (() => { ${list('v', ' = i++', ';')}; see('value', v${last} = 'set'); })(); see('all', [${list('v', '', ',')}].join());`"
        updated: "`var ${list('v', ' = i++', ',')}; ${list('v', '++', ';')}; ${list('v', ' += 2', ';')}; ${list('--v', '', ';')}; see('all', [${list('v', '', ',')}].join());`"
        passed-on: "`((...a) => see('all', a.join()))(${list('', '', ',')});`"
        variables: "`var ${list('v', ' = i++', ',')}; see('last', v${last}); see('first', v0);`"
        captured: "`let ${list('v', ' = i++', ',')}; (() => () => { ${list('v', '++', ';')}; })()(); see('last', v${last}); see('first', v0);`"
        seen-by-eval: "`const ${list('v', ' = i++', ',')}; see('last', eval('v${last}'));`"
        blocks: "`var fs = []; ${list('{ let v = ', '; fs[i++] = () => v; }', '')} see('last', fs[last]()); see('first', fs[0]());`"
        functions: "`see('last', f${last}.name); see('first', f0.name); ${list('function f', '() {}', '')}`"
        yields: "`see('last', [...(function* () { ${list('yield ', '', ';')} })()][last]);`"
        methods: "`see('last', new (class { ${list('m', '() {}', '')} })().m${last}.name);`"
        fields: "`see('last', new (class { ${list('[', '] = i++;', '')} })()[last]);`"
        private-names: "`see('last', new (class { ${list('#p', ' = i++;', '')} p = this.#p${last} + this.#p0; })().p);`"
        static-blocks: "`(class { ${list('static { i = ', '; }', '')} }); see('last', i);`"
      list: lists
      trace: sloppy-trace
    source: "<<trace>> <<list>> Function('see', 'last', 'i', <<body>>)(see, last, 0); <<trace.end>>"
  - id: after-many
    description: Ordinary code in a function that has already numbered many of something.
    expand:
      n: {"9": "9", "257": "257"}
      before:
        variables: {head: "''", text: "`var ${list('v', '', ',')};`"}
        lexical-names: {head: "''", text: "`let ${list('v', '', ',')};`"}
        captured-names: {head: "''", text: "`var ${list('v', '', ',')}; (() => [${list('v', '', ',')}]);`"}
        parameters: {head: "list('v', '', ',') + ','", text: "''"}
        blocks: {head: "''", text: "list('{ let v', '; }', '')"}
        functions: {head: "''", text: "list('(() => ', ');', '')"}
      code:
        loop-binding: "var fs = []; for (let i = 0; i < 2; i++) fs.push(() => i); see('captured', fs[0]());"
        block-binding: "var fs = []; for (var i of [0, 1]) { let x = i; fs.push(() => x); } see('captured', fs[0]());"
        too-early: "try { x; } catch (e) { see('read', e.name); } try { (() => x = 1)(); } catch (e) { see('assigned', e.name); } let x;"
        counted: "var x = 1; x++; x += 2; p = x; see('value', p); see('captured', (() => p + x)());"
        with-and-eval: "var x = 1; with ({}) x += 1, p = x; see('value', eval('x + p'));"
        hoisted: "see('name', f.name + typeof p); function f() {} function p() {} { function g() {} } see('name', g.name);"
        class: "class K extends Object { #q = 1; ['f'] = this.#q; } see('field', new K().f); see('count', (() => arguments.length)());"
      list: lists
      trace: sloppy-trace
    source: "<<trace>> <<list>> Function('see', <<before.head>> + 'p', <<before>> + <<code|quoted>>)(see); <<trace.end>>"
  - id: deep-nesting
    expand:
      n: {"7": "7", "8": "8", "9": "9", "17": "17"}
      level:
        function: {open: "(function () { let v; return ", close: "; })()"}
        arrow: {open: "(() => ", close: ")()"}
        default: {open: "((a = ", close: ") => a)()"}
        field: {open: "new (class { f = ", close: "; })().f"}
        generator: {open: "(function* () { yield ", close: "; })().next().value"}
      use: {variable: outer, this: "typeof this", text: "String(a => a)", eval: "eval('outer')"}
    source: >-
      (function (outer) { return eval(<<level.open|quoted>>.repeat(<<n>>) + <<use|quoted>> + <<level.close|quoted>>.repeat(<<n>>)); }).call({}, 'reached')
  - id: long-chain
    expand:
      n: {"7": "7", "8": "8", "9": "9", "33": "33"}
      link:
        bound: {text: "f = f.bind(null, i)", use: "see('name', f.name.length); see('is an instance', new f() instanceof f);"}
        subclass: {text: "f = class extends f { ['f' + i] = i; }", use: "see('is an instance', new f(1) instanceof F);"}
        heir: {text: "f = Object.create(i ? f : F.prototype)", use: "see('is an instance', f instanceof F);"}
        delegation: {text: "f = (function* (inner) { return yield* inner; })(i ? f : ['value'])", use: "see('value', f.next().value); see('done', f.return().done);"}
      trace: sloppy-trace
    source: >-
      <<trace>> function F() { see('count', arguments.length); } var f = F; for (let i = 0; i < <<n>>; i++) <<link>>;
      <<link.use>> <<trace.end>>
  - id: long-queue
    about: async-generator
    spec: sec-asyncgeneratorenqueue
    expand: {n: [small, medium]}
    source: >-
      var g = (async function* () { for (var i = 0; ; ) yield i++; })(), last; for (var i = 0; i < <<n>>; i++) last = g.next();
      last.then(result => result.value)
