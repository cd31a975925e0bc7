# Programs about a primitive, for `fndiff hunt`, in the notation of grammar.yaml. Each starts from the rule that
# bears its topic's name. Labels are few, since each one that goes wrong makes a finding.
version: 1
rules:
  start:
    - >-
      var log = ''; function see(label, v) { log += label + '=' + (Object(v) === v ? typeof v : v) + ';'; return v; }
      try { (function () { <<mode>>
  end: ["})('outer'); } catch (e) { see('threw', e.name); } log"]
  mode: ["", "", "'use strict';"]

  own-keys: ["(function (f) { <<history>> return Object.getOwnPropertyNames(f).join(); })(<<function>>)"]
  attributes:
    - >-
      <<start>> var f = <<function>>; <<history>> var d = Object.getOwnPropertyDescriptor(f, '<<key>>');
      see('descriptor', d && [typeof d.value, d.writable, d.enumerable, d.configurable].join()); <<end>>
  function:
    - "function () {}"
    - "<<function-keyword>> g(a) { <<mode>> }"
    - "(() => {})"
    - "({ <<method-prefix>> m() {} }).m"
    - "({ ['k']: <<function>> }).k"
    - "class { <<static>> <<static>> }"
    - "class K extends (class { <<static>> }) { constructor() {} <<static>> }"
    - "(<<function>>).bind()"
  function-keyword: [function, function, "function*", async function, "async function*"]
  method-prefix: ["", "*", async]
  static: ["", "static ['<<key>>']() {}", "static get ['<<key>>']() {}", "static x = 0;", "static name;", "static length() {}"]
  key: [name, length, prototype, name, length, x, "0"]
  history: [<<change>>, "<<change>> <<change>>", "<<change>> <<history>>"]
  change:
    - "f['<<key>>'];"
    - "f['<<key>>'] = {};"
    - "delete f['<<key>>'];"
    - "Reflect.defineProperty(f, '<<key>>', { <<attribute>>, <<attribute>> });"
    - "Object.create(f)['<<key>>'] = 0;"
    - "Object.<<whole>>(f);"
  whole: [keys, getOwnPropertyNames, preventExtensions, seal, freeze]
  attribute: ["value: 'defined'", "writable: <<flag>>", "enumerable: <<flag>>", "configurable: <<flag>>"]
  flag: ["true", "false"]

  scope: ["<<start>> var a = 'outer a', b = 'outer b', peek = () => 0; <<call>>; see('closure', peek()); see('outside', a); <<end>>"]
  call:
    - "(function (<<parameters>>) { <<body>> })(<<given>>)"
    - "(function <<name>>(<<parameters>>) { <<body>> })(<<given>>)"
    - "((<<parameters>>) => { <<body>> })(<<given>>)"
    - "(function* (<<parameters>>) { <<body>> })(<<given>>).next()"
    - "(async function (<<parameters>>) { <<body>> })(<<given>>)"
    - "new (class { constructor(<<parameters>>) { <<body>> } })(<<given>>)"
  name: [a, a, b, arguments]
  given: ["", "'given'", "'given', 'second'", "undefined, 'second'"]
  parameters: [a, "", <<parameter>>, "<<parameter>>, <<parameter>>", "<<parameter>>, ...<<name>>"]
  parameter: [<<name>>, "<<name>> = <<value>>", "x = <<value>>", "[<<name>> = <<value>>] = []", "{ [(<<value>>, 'p')]: <<name>> } = {}"]
  value:
    - "'value'"
    - "see('read', <<name>>)"
    - "(peek = () => <<name>>)"
    - "(<<name>> = 'assigned')"
    - "(() => <<value>>)()"
    - "eval(<<value|quoted>>)"
    - "eval(<<declaration|quoted>>)"
  body: ["see('read', <<name>>);", "<<statement>> <<statement>> see('read', <<name>>);", "<<statement>> <<body>>"]
  statement:
    - "<<value>>;"
    - <<declaration>>
    - <<declaration>>
    - "{ <<statement>> <<statement>> }"
    - "try { throw 'thrown'; } catch (<<name>>) { <<statement>> }"
    - "see('deleted', delete <<name>>);"
  declaration: ["var <<name>>;", "var <<name>> = 'var';", "let <<name>> = 'let';", "function <<name>>() {}", "{ function <<name>>() {} }"]

  arguments: ["<<start>> (function (<<simple-parameters>>) { <<uses>> see('parameter', a); see('element', arguments[0]); })(<<given>>); <<end>>"]
  simple-parameters: [a, "a, b", "a, a", "b, a", "a, b = 0"]
  uses: [<<use>>, "<<use>> <<use>>", "<<use>> <<uses>>"]
  use:
    - "a = 'parameter';"
    - "arguments[<<index>>] = 'element';"
    - "delete arguments[<<index>>];"
    - "Reflect.defineProperty(arguments, <<index>>, { <<attribute>>, <<attribute>> });"
    - "Object.<<whole>>(arguments);"
    - "see('element', arguments[<<index>>]);"
    - "(() => { <<use>> })();"
    - "eval(<<use|quoted>>);"
  index: ["0", "0", "1"]

  construct:
    - >-
      <<start>> <<parent>> class F extends B { <<field>> constructor(a = <<act>>) { <<step>> <<step>> <<step>> } }
      see('is an instance', <<new>> instanceof F); <<end>>
  parent: ["function B() { see('parent', new.target.name); }", "class B { <<field>> }", "function B() { return {}; }"]
  field: ["", "f = see('field', new.target);", "#m() {} g = see('field', this.#m);", "f = (() => see('field', eval('this')))();"]
  new: ["new F()", "new F(0)", "new (F.bind())(0)", "new (class G extends F {})(0)", "Reflect.construct(F, [0], B)"]
  step:
    - "<<act>>;"
    - "try { <<act>>; } catch (e) { see('caught', e.name); }"
    - "try { <<step>> } finally { <<step>> }"
    - "try { return <<result>>; } catch (e) { see('caught', e.name); }"
    - "return <<result>>;"
  result: ["", "0", "{}", this, <<act>>]
  act:
    - "super()"
    - "super(<<act>>)"
    - "see('this', this)"
    - "see('new.target', new.target.name)"
    - "see('super', super.constructor)"
    - "(() => <<act>>)()"
    - "((x = <<act>>) => x)()"
    - "eval(<<act|quoted>>)"
    - "(class { [(<<act>>, 'k')]() {} })"

  class-definition: ["<<start>> var K = 'outer', later = () => 0; new (<<class>>)(); later(); <<end>>"]
  class: ["class K { <<element>> }", "class K <<heritage>> { <<element>> <<element>> <<element>> }", "class <<heritage>> { <<element>> <<element>> }"]
  heritage: ["", "extends (<<look>>, Object)", "extends (<<class>>)"]
  element:
    - "[(<<look>>, 'k')]() {}"
    - "static [(<<look>>, '<<key>>')]() {}"
    - "[(<<look>>, 'k')] = <<look>>;"
    - "static [(<<look>>, 'x')] = <<look>>;"
    - "static #s = <<look>>;"
    - "#f = <<look>>;"
    - "static { <<look>>; }"
    - "get [(<<look>>, 'k')]() {}"
  look:
    - "see('step', <<index>>)"
    - "see('K', K)"
    - "see('this', this)"
    - "(K = 0)"
    - "(later = () => <<look>>)"
    - "eval(<<look|quoted>>)"
    - "(<<class>>)"
