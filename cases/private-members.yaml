description: Each operation on each kind of private member (7.3.26 to 7.3.33).
about: private
sample: 3
tables:
  # Each declares #p.
  members:
    field: "<<placement>> #p = 1;"
    method: "<<placement>> #p() { return 'called'; }"
    async-generator: "<<placement>> async *#p() {}"
    getter: "<<placement>> get #p() { return see('getter', this === target); }"
    setter: "<<placement>> set #p(v) { see('setter', v); see('receiver', this === target); }"
    accessors: "<<placement>> get #p() { return see('getter', 1); } <<placement>> set #p(v) { see('setter', v); }"
    setter-first: "<<placement>> set #p(v) { see('setter', v); } <<placement>> get #p() { return see('getter', null); }"
  # `owner` is what has the members of the class `K`.
  placements:
    instance: {text: "", owner: "new K()", other: "K", heir: "new (class extends K {})()", twin: "new (make())()"}
    static: {text: static, owner: "K", other: "new K()", heir: "class extends K {}", twin: "make()"}
  basic-uses:
    read: "o.#p"
    assign: "o.#p = see('value', 2)"
    has: "#p in o"
    call: "o.#p(see('argument', 0))"
    optional: "o?.#p"

cases:
  - id: private-use
    expand:
      member: members
      placement: placements
      use:
        compound: "o.#p += 1"
        increment: "o.#p++"
        pre-increment: "--o.#p"
        and: "o.#p &&= 2"
        nullish: "o.#p ??= 2"
        array-target: "[o.#p] = [2]"
        rest-target: "[...o.#p] = [2]"
        object-target: "({ a: o.#p = 3 } = { get a() { see('source', 'read'); } })"
        for-of-target: "(() => { for (o.#p of [2]); })()"
        for-in-target: "(() => { for (o.#p in { a: 0 }); })()"
        optional-call: "o.#p?.()"
        after-a-chain: "({ o })?.o.#p"
        template: "o.#p``"
        new: "new o.#p()"
        in-eval: "eval('o.#p = 2')"
        in-a-function: "(function () { return o.#p; })()"
        in-an-inner-class: "(class { #q; static v = o.#p; }).v"
        shadowed: "(class { #p() {} static v = o.#p; }).v"
        public-twin: "(o['#p'] = 2, o.#p)"
      receiver: {owner: <<placement.owner>>, stranger: "{}"}
      trace: sloppy-trace
    source: &used >-
      <<trace>> function make() { return class { <<member>> static use(o) { see('result', <<use>>); see('afterwards', o.#p); } }; }
      var K = make(), target = <<receiver>>; K.use(target); <<trace.end>>
  - id: private-receiver
    expand:
      member: members
      placement: placements
      use: basic-uses
      receiver:
        owner: <<placement.owner>>
        frozen-owner: "Object.freeze(<<placement.owner>>)"
        other-placement: <<placement.other>>
        subclass: <<placement.heir>>
        same-text: <<placement.twin>>
        heir: "Object.create(<<placement.owner>>)"
        proxy: "new Proxy(<<placement.owner>>, {})"
        prototype: K.prototype
        number: "1"
        undefined: undefined
      trace: sloppy-trace
    source: *used
  - id: private-added
    spec: sec-privatemethodoraccessoradd
    expand:
      member: members
      placement: {instance: ""}
      receiver: {object: "{}", function: "function () {}", proxy: "new Proxy({}, {})", array: "[]"}
      times: {once: "new K();", twice: "new K(); new K();", by-two-classes: "new (make())(); new K();"}
      trace: sloppy-trace
    source: >-
      <<trace>> var target = <<receiver>>; function B() { see('before', K.has(target)); return target; }
      function make() { return class extends B { <<member>> static has(o) { return #p in o; } }; }
      var K = make(); <<times>> see('has it', K.has(target)); see('keys', Object.keys(target).join()); <<trace.end>>
  - id: private-function
    expand:
      kind: {method: "", generator: "*", async: async, async-generator: "async *"}
      placement: placements
      fact:
        shared: "see('same', f === K.read(<<placement.owner>>));"
        home: "f.call({});"
        hidden: "see('on the prototype', '#p' in K.prototype); see('on the class', '#p' in K);"
      trace: sloppy-trace
    source: >-
      <<trace>> class B { get v() { return 'instance'; } static v = 'static'; } class K extends B {
      <<placement>> <<kind>> #p(a = see('super', super.v)) {} static read(o) { return o.#p; } }
      var f = K.read(<<placement.owner>>); <<fact>> <<trace.end>>
  - id: private-in-a-key
    expand: {member: members, placement: placements, use: basic-uses, trace: sloppy-trace}
    source: "<<trace>> var o = {}, target; class K { [see('result', <<use>>)]() {} <<member>> } <<trace.end>>"
  - id: private-too-early
    expand:
      placement: placements
      use: basic-uses
      later: {field: "#p = () => 1;", method: "#p() { return 1; }", accessors: "get #p() { return () => 1; }"}
      trace: sloppy-trace
    source: >-
      <<trace>> class K { <<placement>> f = (o => see('result', <<use>>))(this); <<placement>> <<later>> } new K(); <<trace.end>>
