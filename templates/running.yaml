# Programs that run within the oracle's subset, in the notation of grammar.yaml. Each keeps a trace of what
# it does, and ends in a function that is named by the trace. checks/running_programs.py draws from it.
version: 1
rules:
  program:
    - "(function () { <<setting>> <<steps>> return <<result>> })()"
    - "(function () { <<setting>> <<steps>> return <<result>> })()"
    - "(function () { 'use strict'; <<setting>> <<steps>> return <<result>> })()"
    - "<<setting>> <<steps>> <<result>>"
  setting:
    - >-
      var trace = '', a = function A() {}, b = 'p', c, o = { p: function P() {}, q: 'q' };
      function see(v) { var t = typeof v;
      trace += (t === 'function' ? v.name + v.length : t === 'object' || t === 'symbol' ? t : v) + ';'; return v }
      function tag(s) { return s }
  result: ["(see(a), see(b), see(c), see(o.p), see(o.q), { [trace]() {} })[trace]"]
  steps: ["<<step>>", "<<step>> <<step>>", "<<step>> <<step>> <<step>>"]
  step: ["try { <<statement>> } catch (e) { see('threw') }"]

  name: [a, b, c]
  key: [p, q]
  statement:
    - "see(<<value>>);"
    - "see(<<value>>);"
    - "see(<<assignment>>);"
    - "see(<<call>>);"
    - "see(<<class>>);"
    - "<<declaration>> <<statement>>"
    - "{ <<statement>> <<declaration>> see(<<name>>); }"
    - "if (<<value>>) { <<statement>> } else { <<statement>> }"
    - "try { throw <<value>> } catch (<<binding>>) { <<statement>> }"
    - "try { <<statement>> } finally { <<statement>> }"
  declaration:
    - "var <<name>>;"
    - "var <<binding>> = <<value>>;"
    - "let <<binding>> = <<value>>;"
    - "const <<name>> = <<value>>;"
    - "function <<name>>(x) {}"
    - "class <<name>> { <<element>> }"
  body:
    - "return <<name>>"
    - "<<statement>> return <<value>>"
    - "<<declaration>> return <<value>>"
    - "see(<<name>>); <<declaration>> return <<name>>"
    - "<<eval>>; return <<name>>"
    - "try { return <<value>> } finally { <<statement>> }"

  value:
    - <<name>>
    - <<name>>
    - <<constant>>
    - <<function>>
    - <<object>>
    - <<call>>
    - <<eval>>
    - <<place>>
    - (<<assignment>>)
    - see(<<value>>)
    - "(<<value>>, <<value>>)"
    - "(<<value>> <<operator>> <<value>>)"
    - "[<<value>>, <<value>>]"
    - "`${<<property-key>>}${see(b)}`"
    - "(delete <<holder>>[<<property-key>>])"
    - "Object.getOwnPropertyDescriptor(<<holder>>, <<property-key>>).<<field>>"
    - "Object.defineProperty(<<holder>>, <<property-key>>, { <<attribute>>, <<attribute>> })"
    - "(f => f() === f())(() => <<made>>)"
  constant: ["0", "1", "'p'", "'q'", "null", "undefined", "true", "typeof this"]
  operator: ["||", "&&", "??", "===", "+"]
  made: ["tag`t`", "eval('tag`t`')", "/r/", "Symbol.for('s')", "Symbol('s')", "<<function>>"]
  field: [value, get, set]
  attribute:
    - "value: <<value>>"
    - "get() { return see('got') }"
    - "set: see"
    - "writable: <<constant>>"
    - "get configurable() { return see(<<constant>>) }"
  function:
    - "function () {}"
    - "function F(<<parameters>>) {}"
    - "(() => 0)"
    - "(class {})"
    - "see.bind(<<value>>)"
  object:
    - "({ p: <<name>> })"
    - "({ <<property>>, <<property>> })"
    - "Object.freeze({ <<property>> })"
    - "Object.create(<<holder>>)"
    - "new Proxy(<<holder>>, {})"
  property:
    - "<<key>>: <<value>>"
    - "[<<property-key>>]: <<value>>"
    - "get <<key>>() { see('get'); <<body>> }"
    - "set <<key>>(<<name>>) { see('set'); <<body>> }"
    - "get <<key>>() { return super[<<property-key>>] }"
    - "__proto__: <<holder>>"
  holder: [o, o, see(o), <<object>>, <<function>>]
  property-key:
    - "'<<key>>'"
    - "see('<<key>>')"
    - "'name'"
    - "{ toString() { see(<<value>>); return '<<key>>' } }"
  place: [o.<<key>>, "<<holder>>.<<key>>", "<<holder>>[<<property-key>>]"]

  assignment:
    - "<<name>> = <<value>>"
    - "<<place>> = <<value>>"
    - "<<name>> <<compound>> <<value>>"
    - "<<holder>>.<<key>> <<compound>> <<value>>"
    - "[<<target>>, <<target>>] = [<<value>>]"
    - "[<<target>>, ...<<name>>] = [<<value>>, <<value>>]"
    - "{ <<key>>: <<target>>, [<<property-key>>]: <<target>> } = <<holder>>"
  compound: ["||=", "&&=", "??=", "+="]
  target: [<<name>>, <<place>>, "<<name>> = <<value>>", "<<place>> = <<value>>"]
  binding:
    - <<name>>
    - <<name>>
    - "[<<parameter>>]"
    - "{ <<key>>: <<parameter>> }"
    - "{ [<<property-key>>]: <<parameter>> }"
  parameter: [<<name>>, <<binding>>, "<<binding>> = <<value>>"]
  parameters: ["", <<name>>, <<parameter>>, "<<parameter>>, <<parameter>>", "...<<name>>"]
  arguments: ["", <<value>>, "[<<value>>]", "o, <<value>>", "...[<<value>>]"]
  call:
    - "(() => <<name>>)()"
    - "(function (<<parameters>>) { <<body>> })(<<arguments>>)"
    - "(function <<name>>(<<parameters>>) { <<body>> }).call(o, <<arguments>>)"
    - "((<<parameters>>) => { <<body>> })(<<arguments>>)"
    - "((<<parameters>>) => (<<value>>, <<name>>))(<<arguments>>)"
    - "(function (<<parameters>>) { 'use strict'; return arguments[0] })(<<arguments>>)"
    - "new (function (<<parameters>>) { this.p = new.target; <<body>> })(<<arguments>>).p"
  eval:
    - "eval('var <<name>>')"
    - "eval(<<declaration|quoted>>)"
    - "eval(<<statement|quoted>>)"
    - "eval('typeof arguments')"
  class:
    - "(class { static p = <<value>> }).p"
    - "(class <<name>> { <<element>> <<element>> }).<<key>>"
    - "new (class { <<element>> <<element>> })().<<key>>"
    - "new (class extends (class { <<element>> }) { <<element>> constructor() { <<step>> super() } })().<<key>>"
    - "new (class { <<private>> p = <<private-use>> })().p"
    - "(class { static <<private>> static p = <<private-use>> }).p"
  element:
    - "<<key>> = <<value>>;"
    - "static <<key>> = <<value>>;"
    - "[<<property-key>>] = <<value>>;"
    - "static [<<property-key>>]() {}"
    - "static { <<statement>> }"
    - "get <<key>>() { <<body>> }"
    - "set <<key>>(v) { see('set') }"
  private: ["#x = <<value>>;", "#x() {}", "get #x() { <<body>> }", "set #x(v) { see(v) }"]
  private-use: ["this.#x", "(this.#x = <<value>>)", "(this.#x ??= <<value>>)", "o.#x", "([this.#x] = [<<value>>])"]
