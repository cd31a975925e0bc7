# Functions that a host makes. ECMA-262 does not list them, so each answer is pinned from the standard that `spec` names.
version: 1
cases:
  # HTML gives a handler its source text and its parameters, and sets no name.
  - &handler
    id: handler/plain
    needs: dom
    tags: tidy
    spec: https://html.spec.whatwg.org/multipage/webappapis.html#getting-the-current-value-of-the-event-handler
    source: "(e => (e.setAttribute('onclick', 'save(1)'), e.onclick))(document.createElement('p'))"
    expect: {text: "function onclick(event) {\nsave(1)\n}", length: 1}
  - <<: *handler
    id: handler/empty
    source: "(e => (e.setAttribute('onclick', ''), e.onclick))(document.createElement('p'))"
    expect: {text: "function onclick(event) {\n\n}", length: 1}
  - <<: *handler
    id: handler/line-comment
    source: "(e => (e.setAttribute('onclick', 'return 1 // c'), e.onclick))(document.createElement('p'))"
    expect: {text: "function onclick(event) {\nreturn 1 // c\n}", length: 1}
  - <<: *handler
    id: handler/line-terminators
    source: "(e => (e.setAttribute('onclick', ' a\\r\\nb\\rc\\u2028 '), e.onclick))(document.createElement('p'))"
    expect: {text: "function onclick(event) {\n a\r\nb\rc\u2028 \n}", length: 1}
  - <<: *handler
    id: handler/non-ascii
    source: "(e => (e.setAttribute('onclick', '\"\\xe9\\ud835\\udc9c\"'), e.onclick))(document.createElement('p'))"
    expect: {text: "function onclick(event) {\n\"\xe9\U0001d49c\"\n}", length: 1}
  - <<: *handler
    id: handler/strict
    source: "(e => (e.setAttribute('onkeyup', '\"use strict\"; a'), e.onkeyup))(document.createElement('p'))"
    expect: {text: "function onkeyup(event) {\n\"use strict\"; a\n}", length: 1}
  - <<: *handler
    id: handler/from-markup
    source: "(e => (e.innerHTML = '<p onClick=\"a &lt; b\\r\\n\">', e.firstChild.onclick))(document.createElement('div'))"
    description: The HTML parser has by then lowered the name, and replaced the entity and the CRLF.
    expect: {text: "function onclick(event) {\na < b\n\n}", length: 1}
  - <<: *handler
    id: handler/in-a-form
    source: "(e => (e.innerHTML = '<form><input onchange=a>', e.querySelector('input').onchange))(document.createElement('div'))"
    expect: {text: "function onchange(event) {\na\n}", length: 1}
  - <<: *handler
    id: handler/of-a-clone
    source: "(e => (e.setAttribute('onclick', 'a'), e.cloneNode().onclick))(document.createElement('p'))"
    expect: {text: "function onclick(event) {\na\n}", length: 1}
  - <<: *handler
    id: handler/after-its-attribute-changed
    source: "(e => [e.setAttribute('onclick', 'a'), e.onclick, e.setAttribute('onclick', 'b')][1])(document.createElement('p'))"
    expect: {text: "function onclick(event) {\na\n}", length: 1}
  - <<: *handler
    id: handler/inner-function
    source: "(e => (e.setAttribute('onclick', 'return a /**/ => a'), e.onclick()))(document.createElement('p'))"
    expect: {text: "a /**/ => a", name: "", length: 1}
  - <<: *handler
    id: handler/onerror-of-an-element
    source: "(e => (e.setAttribute('onerror', 'a'), e.onerror))(document.createElement('img'))"
    expect: {text: "function onerror(event) {\na\n}", length: 1}
  - <<: *handler
    id: handler/onerror-of-the-window
    source: "(e => [e.setAttribute('onerror', 'a'), e.onerror, e.onerror = null][1])(document.createElement('body'))"
    expect: {text: "function onerror(event, source, lineno, colno, error) {\na\n}", length: 5}
  - <<: *handler
    id: handler/onerror-of-a-frameset
    source: "(e => [e.setAttribute('onerror', 'a'), e.onerror, e.onerror = null][1])(document.createElement('frameset'))"
    expect: {text: "function onerror(event, source, lineno, colno, error) {\na\n}", length: 5}
  - <<: *handler
    id: handler/other-handler-of-the-window
    source: "(e => [e.setAttribute('onresize', 'a'), e.onresize, e.onresize = null][1])(document.createElement('body'))"
    expect: {text: "function onresize(event) {\na\n}", length: 1}

  # Web IDL makes each of these with CreateBuiltinFunction, which fixes the initial name and the length.
  - &operation
    id: operation/regular
    needs: dom
    tags: tidy
    spec: https://webidl.spec.whatwg.org/#js-operations
    source: Node.prototype.insertBefore
    expect: {native: insertBefore, name: insertBefore, length: 2}
  - {<<: *operation, id: operation/optional-argument, source: Node.prototype.cloneNode, expect: {native: cloneNode, name: cloneNode, length: 0}}
  - {<<: *operation, id: operation/variadic, source: Element.prototype.append, expect: {native: append, name: append, length: 0}}
  - {<<: *operation, id: operation/overloaded, source: FormData.prototype.append, expect: {native: append, name: append, length: 2}}
  - {<<: *operation, id: operation/static, source: DOMRect.fromRect, expect: {native: fromRect, name: fromRect, length: 0}}
  - {<<: *operation, id: operation/reserved-word, source: FormData.prototype.delete, expect: {native: delete, name: delete, length: 1}}
  - {<<: *operation, id: operation/global, source: getComputedStyle, expect: {native: getComputedStyle, name: getComputedStyle, length: 1}}
  - {<<: *operation, id: operation/unforgeable, source: location.assign, expect: {native: assign, name: assign, length: 1}}
  - {<<: *operation, id: operation/of-a-namespace, source: CSS.escape, expect: {native: escape, name: escape, length: 1}}
  - <<: *operation
    id: operation/renamed
    tags: []
    source: "Object.defineProperty(Node.prototype.contains, 'name', { value: 'other' })"
    expect: {native: contains, name: other, length: 1}
  - <<: *operation
    id: operation/iterator
    spec: https://webidl.spec.whatwg.org/#js-iterable
    source: FormData.prototype[Symbol.iterator]
    expect: {native: entries, name: entries, length: 0}
  - <<: *operation
    id: operation/for-each
    spec: https://webidl.spec.whatwg.org/#js-iterable
    source: FormData.prototype.forEach
    expect: {native: forEach, name: forEach, length: 1}
  - <<: *operation
    id: operation/stringifier
    spec: https://webidl.spec.whatwg.org/#js-stringifier
    source: DOMTokenList.prototype.toString
    expect: {native: true, name: toString, length: 0}

  - &attribute
    id: attribute/getter
    needs: dom
    tags: tidy
    spec: https://webidl.spec.whatwg.org/#js-attributes
    source: "Object.getOwnPropertyDescriptor(Node.prototype, 'nodeType').get"
    expect: {native: get nodeType, name: get nodeType, length: 0}
  - <<: *attribute
    id: attribute/setter
    source: "Object.getOwnPropertyDescriptor(Node.prototype, 'textContent').set"
    expect: {native: set textContent, name: set textContent, length: 1}
  - <<: *attribute
    id: attribute/forwarding-setter
    source: "Object.getOwnPropertyDescriptor(Element.prototype, 'classList').set"
    expect: {native: set classList, name: set classList, length: 1}
  - <<: *attribute
    id: attribute/global
    source: "Object.getOwnPropertyDescriptor(window, 'navigator').get"
    expect: {native: get navigator, name: get navigator, length: 0}
  - <<: *attribute
    id: attribute/unforgeable
    source: "Object.getOwnPropertyDescriptor(new Event('a'), 'isTrusted').get"
    expect: {native: get isTrusted, name: get isTrusted, length: 0}
  - <<: *attribute
    id: attribute/of-the-location
    source: "Object.getOwnPropertyDescriptor(location, 'href').set"
    expect: {native: set href, name: set href, length: 1}

  - &interface
    id: interface/with-a-constructor
    needs: dom
    tags: tidy
    spec: https://webidl.spec.whatwg.org/#interface-object
    source: MutationObserver
    expect: {native: MutationObserver, name: MutationObserver, length: 1}
  - {<<: *interface, id: interface/without-a-constructor, source: Node, expect: {native: Node, name: Node, length: 0}}
  - {<<: *interface, id: interface/optional-arguments, source: DOMRect, expect: {native: DOMRect, name: DOMRect, length: 0}}
  - {<<: *interface, id: interface/alias, source: webkitURL, expect: {native: URL, name: URL, length: 1}}
  - <<: *interface
    id: interface/legacy-factory
    spec: https://webidl.spec.whatwg.org/#legacy-factory-functions
    source: Image
    expect: {native: Image, name: Image, length: 0}
  - <<: *interface
    id: interface/callback
    spec: https://webidl.spec.whatwg.org/#legacy-callback-interface-object
    source: NodeFilter
    expect: {native: NodeFilter, name: NodeFilter, length: 0}

  # Servers have these too, but may write them in JavaScript and show that, so the text is not judged.
  - {<<: *operation, needs: web-apis, id: web-api/fetch, source: fetch, expect: {name: fetch, length: 1}}
  - {<<: *operation, needs: web-apis, id: web-api/structuredClone, source: structuredClone, expect: {name: structuredClone, length: 1}}
  - {<<: *operation, needs: web-apis, id: web-api/addEventListener, source: EventTarget.prototype.addEventListener, expect: {name: addEventListener, length: 2}}
  - {<<: *interface, needs: web-apis, id: web-api/URL, source: URL, expect: {name: URL, length: 1}}
  - <<: *attribute
    needs: web-apis
    id: web-api/href
    source: "Object.getOwnPropertyDescriptor(URL.prototype, 'href').set"
    expect: {name: set href, length: 1}

  # It is callable, though `typeof` denies it, and so gets the rule for any other callable object.
  - &all
    id: document-all/itself
    needs: dom
    tags: tidy
    spec: https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#the-htmlallcollection-interface
    source: document.all
    expect: {native: true}
  - {<<: *all, id: document-all/bound, source: "(() => {}).bind.call(document.all)"}
  - {<<: *all, id: document-all/proxied, source: "new Proxy(document.all, {})"}

  # The name is the function's index. The module imports m.f and exports it again as `f`. Then it defines `none`,
  # `sum`, and a function that is only in the table `t`.
  - &wasm
    id: wasm/export
    needs: webassembly
    tags: tidy
    spec: https://webassembly.github.io/spec/js-api/#exported-function-exotic-objects
    source: ""
    subject: <<module>>.sum
    expand:
      module:
        instance: |-
          new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array([
          0, 97, 115, 109, 1, 0, 0, 0, 1, 9, 2, 96, 0, 0, 96, 2, 127, 127, 0, 2, 7, 1, 1, 109, 1, 102, 0, 1,
          3, 4, 3, 0, 1, 0, 4, 4, 1, 112, 0, 1,
          7, 22, 4, 4, 110, 111, 110, 101, 0, 1, 3, 115, 117, 109, 0, 2, 1, 102, 0, 0, 1, 116, 1, 0,
          9, 7, 1, 0, 65, 0, 11, 1, 3, 10, 10, 3, 2, 0, 11, 2, 0, 11, 2, 0, 11
          ])), { m: { f: function imported() {} } }).exports
    expect: {native: "2", name: "2", length: 2}
  - {<<: *wasm, id: wasm/no-parameters, subject: <<module>>.none, expect: {native: "1", name: "1", length: 0}}
  - {<<: *wasm, id: wasm/from-a-table, subject: <<module>>.t.get(0), expect: {native: "3", name: "3", length: 0}}
  - {<<: *wasm, id: wasm/import-exported-again, subject: <<module>>.f, expect: {native: "0", name: "0", length: 2}}
  - {<<: *wasm, id: wasm/bound, subject: "<<module>>.sum.bind(null, 1)", expect: {native: true, name: bound 2, length: 1}}
  - {<<: *operation, needs: webassembly, id: wasm/operation, source: WebAssembly.validate, expect: {native: validate, name: validate, length: 1}}
  - {<<: *interface, needs: webassembly, id: wasm/interface, source: WebAssembly.Table, expect: {native: Table, name: Table, length: 1}}
  - <<: *attribute
    needs: webassembly
    id: wasm/attribute
    source: "Object.getOwnPropertyDescriptor(WebAssembly.Memory.prototype, 'buffer').get"
    expect: {native: get buffer, name: get buffer, length: 0}
