# The faults that are known in released engines. docs/findings.md is made from this folder, by
# `python checks/findings_page.py`, and tests/test_faults.py replays it.
#
# Each of the files under `topics` has faults by their ids.
# A fault has a `title`, its `clause` in ECMA-262, the `engines` that have it, `cases` that show it, and what the
# first of them `gives` and `should` give; a `note` if it needs one. A case is a source, a case's keys, or the `id`
# of a shipped one; `input` is what the page shows, if not the first source.
# `match` says which failures of a run are this fault. Each rule has the `kind` (or `crash`; `a|b` for several),
# and takes the fault's own cases. To take more it has fields of the `diagnosis` (see harness/judge/diagnoses.py),
# or regular expressions for the `source` with its subject, or for the start of the `case` id. A field is a value, a
# list of values, or `{has: PATTERN}` for an engine's `message` or the parser's `rule`. In `source` a space stands for
# any white space, or none. A rule with a `case` and no `source` holds only for the fault's engines. Of two faults
# that fit, the earlier is meant.
# Keep rules narrow: a regression must not fit one.
#
# An entry with `allowed` (why the specification permits it) or `documented` (what its makers say) is not counted.
# `mended` gives, for each of the fault's engines whose newest build is free of it, that build.
# `test262` is `none`, or the `test` that catches the fault, with the engine that it `fails_on` if it was run there.
# `formerly` has the ids of entries that became part of this one, which users may have stored.

# For each implementation: what was run, the engines that are it, and the one that the test replays it on.
# `partly` says that it has many more faults, so that one which is not listed is no news. Reports put
# its findings after those of other engines.
engines:
  V8: {ran: "node 20.20.2, deno 2.9.8, mini-racer 0.14.1 and Chromium 156, which is the newest, on every case; the first three on 20,000 generated programs; node 26.15.1 on these faults alone", names: [node, deno, d8, v8-embedded, chromium, node-code-cache, esbuild, terser, uglify-js, babel, swc, swc-minify, typescript, rollup, oxc-transform, oxc-minify], replay: node}
  V8 10.2: {ran: "d8 10.2.154.26 on every case, for faults that node 20 does not have", names: [d8], replay: d8}
  Recent V8: {ran: "mini-racer 0.14.1 and Chromium 156, for faults that node 20 does not have", names: [v8-embedded, deno, chromium], replay: v8-embedded}
  JavaScriptCore: {ran: "jsc 2.50.6, bun 1.4.2 and bun 1.5.0, which is the newest, on every case; the first two on 20,000 generated programs. Bun has its own fork, so WebKit may lack a fix", names: [jsc, bun], replay: jsc}
  Recent JavaScriptCore: {ran: "bun 1.5.0, for faults that jsc 2.50.6 does not have", names: [bun]}
  SpiderMonkey: {ran: "Firefox 153 and pythonmonkey 1.5.1, whose SpiderMonkey 157a1 is the newest, on every case; the latter on 20,000 generated programs", names: [spidermonkey, spidermonkey-embedded, firefox], replay: spidermonkey-embedded}
  SpiderMonkey 102: {ran: the shell of 102.15.1 on every case, names: [spidermonkey], replay: spidermonkey}
  QuickJS:
    ran: quickjs-ng 0.17.0.2 (the Python package) and 0.16.2 on every case; the former on 20,000 generated programs; Bellard's 2025-09-13 only for texts, names and syntax
    names: [quickjs, quickjs-embedded]
    replay: quickjs-embedded
  Boa: {ran: "boabem 0.4.0 on every case and 20,000 generated programs", names: [boa, boa-embedded], replay: boa-embedded}
  engine262: {ran: "0.0.1-d553e7b, on the default corpus only; 0.0.1-feee935 on these faults alone", names: [engine262]}
  Hermes: {ran: "0.12.0, of whose many faults only the placeholder is listed", names: [hermes], replay: hermes, partly: true}
  Duktape: {ran: "2.7.0, likewise", names: [duktape], replay: duktape, partly: true}
  MuJS: {ran: "1.3.2, likewise", names: [mujs], partly: true}
  Rhino: {ran: "1.7.14, of whose many faults none is listed", names: [rhino], partly: true}
  njs: {ran: "0.7.9, with only its main faults listed", names: [njs], replay: njs, partly: true}
  Chromium: {ran: 156.0.8078.159, names: [chromium], replay: chromium}
  Node.js: {ran: 20.20.2; 26.15.1 on these faults alone, names: [node, node-code-cache, esbuild, terser, uglify-js, babel, swc, swc-minify, typescript, rollup, oxc-transform, oxc-minify], replay: node}
  Deno: {ran: 2.9.8, names: [deno], replay: deno}
  PythonMonkey: {ran: 1.5.1, names: [spidermonkey-embedded], replay: spidermonkey-embedded}
  Bun: {ran: 1.4.2 and 1.5.0, names: [bun], replay: bun}
  esbuild: {ran: "0.28.2, as its entry sets it up, on every case and 4,000 generated programs", names: [esbuild], replay: esbuild, partly: true}
  terser: {ran: "5.51.4, as its entry sets it up, on every case and 4,000 generated programs", names: [terser], replay: terser, partly: true}
  UglifyJS: {ran: "3.19.3, as its entry sets it up, on every case and 4,000 generated programs", names: [uglify-js], replay: uglify-js, partly: true}
  Babel: {ran: "8.1.9, as its entry sets it up, on every case and 4,000 generated programs", names: [babel], replay: babel, partly: true}
  swc: {ran: "1.16.31, as its entry sets it up, on every case and 4,000 generated programs", names: [swc], replay: swc, partly: true}
  swc's minifier: {ran: "1.16.31, as its entry sets it up, on every case and 4,000 generated programs", names: [swc-minify], replay: swc-minify, partly: true}
  TypeScript: {ran: "7.1.2, as its entry sets it up, on every case and 4,000 generated programs", names: [typescript], replay: typescript, partly: true}
  rollup: {ran: "4.71.1, as its entry sets it up, on every case and 4,000 generated programs", names: [rollup], replay: rollup, partly: true}
  Oxc's transformer: {ran: "0.158.0, as its entry sets it up, on every case and 4,000 generated programs", names: [oxc-transform], replay: oxc-transform, partly: true}
  Oxc's minifier: {ran: "0.157.0, as its entry sets it up, on every case and 4,000 generated programs", names: [oxc-minify], replay: oxc-minify, partly: true}

# The headings of the list, the most important first, each with the files that hold its faults.
topics:
  Text: [text.yaml]
  Name and length: [name-and-length.yaml]
  The function object: [function-object.yaml]
  Calls and evaluation: [calls.yaml]
  Scopes and `arguments`: [scopes.yaml]
  Classes: [classes.yaml]
  Generators and async functions: [suspension.yaml]
  Crashes: [crashes.yaml]
  Hosts: [hosts.yaml]
  Build tools: [minifiers.yaml, compilers.yaml]
  Valid programs that are rejected: [rejected.yaml]
  Early errors that are missed: [early-errors.yaml]
  Extensions of the grammar: [extensions.yaml]
