empty-handler:
  title: an empty inline event handler has no source
  clause: HTML
  engines: [Chromium]
  test262: none
  cases: [{id: handler/empty}]
  input: <p onclick="">
  gives: a NativeFunction
  should: '`function onclick(event) {⟨LF⟩⟨LF⟩}`'
  match: [{kind: source-hidden, case: handler/empty}]
wasm-import-exported-again:
  title: an import that a WebAssembly module exports again has no name
  clause: WebAssembly JS API
  engines: [JavaScriptCore]
  test262: none
  cases: [{id: wasm/import-exported-again/instance}]
  input: instance.exports.f
  gives: no name
  should: '`0`'
  match: [{kind: native-name|name, case: wasm/import-exported-again/}]
web-api-length:
  title: some Web APIs have another `length` than Web IDL gives them
  clause: Web IDL
  engines: [Node.js, Deno, Bun]
  test262: none
  cases: [{id: web-api/structuredClone}, {id: web-api/fetch}, {id: web-api/addEventListener}]
  input: structuredClone
  gives: length 0 or 2
  should: '1'
  match: [{kind: length, case: web-api/}]
loader-reprints:
  title: the loader reprints every file, and a worker's source
  clause: 20.2.3.5
  engines: [Bun]
  test262: {test: built-ins/Function/prototype/toString/function-expression.js, fails_on: bun}
  cases: [{source: '(function (a) { /**/ })', mode: file}, {id: in-a-worker/function}]
  gives: '`function(a) {}`'
  should: the source
  note: '`fndiff run -e bun --mode file` shows it.'
  match: [{kind: reprinted}, {kind: value|reprinted, case: in-a-worker/}]
symbol-as-rejection-crashes:
  title: the binding crashes on a promise that is rejected with a symbol before it has a handler
  clause: 27.2.1.9
  engines: [PythonMonkey]
  test262: none
  cases: [{source: '(async () => { await Promise.reject(Symbol()); })().catch(e => typeof e)', about: await}]
  gives: a segmentation fault
  should: '`"symbol"`'
  note: The fault is the host's, which tracks such promises. SpiderMonkey's shell and Firefox do not have it.
  match: [{kind: crash, case: 'operand-of-a-pause/rejected(-in-a-generator)?/symbol/'}]
