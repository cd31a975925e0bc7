# Known failures, written by fndiff. Updates keep `bug`, `note` and comments.
version: 1
engines:
- engine: sample
  mode: batch
  edition: latest
  lacks: '{{builtin:%IteratorHelperPrototype%,builtin:%WrapForValidIteratorPrototype%,builtin:AsyncDisposableStack,builtin:DisposableStack,builtin:Float16Array,builtin:Iterator,builtin:SuppressedError,decorators,direct-eval,dom,regexp-duplicate-names,regexp-modifiers,tail-calls,using},builtin:%AsyncIteratorPrototype%[Symbol.asyncDispose],{builtin:%IteratorHelperPrototype%,builtin:%WrapForValidIteratorPrototype%}.{next,return},builtin:Array.fromAsync,builtin:ArrayBuffer.prototype.{detached,transfer,transferToFixedLength},builtin:AsyncDisposableStack.{prototype.{adopt,defer,disposeAsync,disposed,move,use},prototype[Symbol.asyncDispose]},builtin:Atomics.pause,builtin:DataView.prototype.{getFloat16,setFloat16},builtin:DisposableStack.{prototype.{adopt,defer,dispose,disposed,move,use},prototype[Symbol.dispose]},builtin:Error.isError,builtin:Iterator.{{concat,from,zip,zipKeyed},prototype.{constructor,drop,every,filter,find,flatMap,forEach,map,reduce,some,take,toArray},prototype[Symbol.{dispose],toStringTag]}},builtin:JSON.{isRawJSON,rawJSON},builtin:Map.{groupBy,prototype.{getOrInsert,getOrInsertComputed}},builtin:Math.{f16round,sumPrecise},builtin:Object.groupBy,builtin:Promise.{try,withResolvers},builtin:RegExp.escape,builtin:Set.prototype.{difference,intersection,isDisjointFrom,isSubsetOf,isSupersetOf,symmetricDifference,union},builtin:Symbol.{asyncDispose,dispose},builtin:Uint8Array.{{fromBase64,fromHex},prototype.{setFromBase64,setFromHex,toBase64,toHex}},builtin:WeakMap.prototype.{getOrInsert,getOrInsertComputed},builtin:get ArrayBuffer.prototype.detached,{builtin:get AsyncDisposableStack,builtin:get DisposableStack}.prototype.disposed,{builtin:get Iterator,builtin:set Iterator}.{prototype.constructor,prototype[Symbol.toStringTag]}}'
  checks: '{accepts-invalid,arguments,attributes,class-call,class-definition,construct,constructor,edition-rule,home-object,inheritance,length,line-terminators,name,native-name,native-syntax,own-keys,own-name,prototype,rejects-valid,reprinted,restricted,scope,slice-end,slice-start,source-hidden,tail-call,this,value,wrong-error}'
  files:
  - cases.yaml
  findings:
  - verdict: crash
    kind: exit
    cause: 'exited with status 3: fatal: no room'
    finding: 6ed6f26a
    bug: https://bugs.example/1
    count: 1
    cases:
    - exits
    answers: all:447ce4
    gave: eNqLrlZKyUxNUbJSSq3ILFHSUUpJLUnMzIHyU1MUyjNLMhSKSxJLSosVjJVqYwGXyBCa
  - verdict: crash
    kind: signal
    cause: killed by signal 9 (Killed)
    finding: 63f34ddd
    bug: https://bugs.example/1
    count: 1
    cases:
    - killed
    answers: all:005589
    gave: eNqLrlZKyUxNUbJSKs5Mz0vMUdJRSkktSczMAYpkZ+bkpKYoJFUqQOQULBU0vMFimkq1sQA1exMV
  - verdict: fail
    kind: accepts-invalid
    cause: Strict mode function may not have duplicate parameter names
    finding: 3a6c8e54
    bug: https://bugs.example/1
    count: 1
    cases:
    - invalid
    answers: all:0ebb26
    gave: eNqLrlYqSCwqTk1RsiopKk2tjQUAOIgGbg==
  - verdict: fail
    kind: construct
    cause: construction comes to `second` in the place of `first`
    finding: 6b05b0f7
    bug: https://bugs.example/1
    count: 1
    cases:
    - order
    answers: all:c7f15f
    gave: eNqLrlYqS8wpTVWyUipOTc7PS7FOyywqLrFWqo0FAIZxCao=
  - verdict: fail
    kind: inheritance
    cause: the prototype chain gives false for `b`
    finding: 07970fa3
    bug: https://bugs.example/1
    count: 1
    cases:
    - fact
    answers: all:bdde5a
    gave: eNqLrlYqS8wpTVWyUkq0NbROsk1LzClOtVaqjQUAcxwIfw==
  - verdict: fail
    kind: name
    cause: '`name` is empty; it comes from a method''s computed key'
    finding: 0fea6311
    bug: https://bugs.example/1
    count: 1
    cases:
    - key
    answers: all:4a01de
    gave: eNqLrlbKS8xNVbJSUqqNBQAd+QQU
  - verdict: fail
    kind: native-name
    cause: a built-in shows another name
    finding: 978ccc66
    bug: https://bugs.example/1
    count: 1
    cases:
    - native-name
    answers: all:2d8a31
    gave: eNqLrlYqSa0oUbJSSivNSy7JzM9TKE5K1NBUqFaIzkssySxLVUjOT0mNVahVqo0FAGfsD5c=
  - verdict: fail
    kind: native-syntax
    cause: 'function without source: the body is not `{ [native code] }`'
    finding: 82d2c93a
    bug: https://bugs.example/1
    count: 1
    cases:
    - native-syntax
    answers: all:3c5dc4
    gave: eNqLrlYqSa0oUbJSSivNSy7JzM9TiCk1AIK8xNxUDU2F6lql2lgA8KIMWQ==
  - verdict: fail
    kind: own-keys
    cause: the list of own keys lacks `prototype`
    finding: '53780572'
    bug: https://bugs.example/1
    count: 1
    cases:
    - keys
    answers: all:ea84ff
    gave: eNqLrlYqS8wpTVWyUspJzUsvydDJS8xNVaqNBQByrAjf
  - verdict: fail
    kind: rejects-valid
    cause: unexpected `=>`
    finding: dddb67eb
    bug: https://bugs.example/1
    count: 1
    cases:
    - valid
    answers: all:42c3d4
    gave: eNqLrlYqySjKLy9WslIKrswrSaxwLSrKL1LSUSouSUxPBYqmliXmlCaWpAKFclOLiyGCpXmpFQWpySWpKQoJtnYJSrWxALfPGWc=
  - verdict: fail
    kind: reprinted
    cause: comments dropped and body decompiled
    finding: 08327f03
    bug: https://bugs.example/1
    count: 2
    cases:
    - '{comment,renamed}'
    answers: each:eNqr37137blKAA23A+w=
    gave: eNqLrlYqSa0oUbJSSivNSy7JzM9T0NBUqFZQqFWq1cGUyy/JSC0CKahV0lHKS8xNBUqCxYDcnNS89JIMJSuD2lgA0zMcMA==
  - verdict: fail
    kind: scope
    cause: a name in a function throws nothing instead of TypeError for a property of null or undefined
    finding: d3022b1f
    bug: https://bugs.example/1
    count: 1
    cases:
    - quiet
    answers: all:ecc5e3
    gave: eNqLrlYqS8wpTVWyMqiNBQAgVQR8
  - verdict: fail
    kind: slice-end
    cause: ends late, taking in `;`
    finding: a5588153
    bug: https://bugs.example/1
    count: 1
    cases:
    - late
    answers: all:cc3737
    gave: eNqLrlYqSa0oUbJSiik1AAIQx1qpNhYAYeoHyQ==
  - verdict: fail
    kind: slice-start
    cause: starts late, losing `async`
    finding: 3dc7906a
    bug: https://bugs.example/1
    count: 1
    cases:
    - early
    answers: all:07198b
    gave: eNqLrlYqSa0oUbJSiik1AIK8xNxUDU2F6lql2lgAgVcI0w==
  - verdict: fail
    kind: slice-start
    cause: starts late, losing `static`
    finding: 420890cc
    bug: https://bugs.example/1
    count: 1
    cases:
    - listed
    answers: all:4259e7
    gave: eNqLrlYqSa0oUbJS0kjUVKiuVaqNBQA9LAYC
  - verdict: fail
    kind: source-hidden
    cause: a NativeFunction for a class that has source
    finding: 298c2b8b
    bug: https://bugs.example/1
    count: 1
    cases:
    - hidden
    answers: all:5075f5
    gave: eNqLrlYqSa0oUbJSSivNSy7JzM9T0NBUqFaIzkssySxLVUjOT0mNVahVqo0FADVODmE=
  - verdict: fail
    kind: value
    cause: the value is `wrong`, not `right`
    finding: 7aefc96c
    bug: https://bugs.example/1
    count: 1
    cases:
    - value
    answers: all:a2b908
    gave: eNqLrlYqS8wpTVWyUiovys9LV6qNBQBDOwa9
  - verdict: fail
    kind: wrong-error
    cause: '`toString` throws RangeError: too long'
    finding: d7b51571
    bug: https://bugs.example/1
    count: 1
    cases:
    - refused
    answers: all:91cd8d
    gave: eNqLrlYqySjKLy9WslIKSsxLT3UtKsovUtJRKi5JTE8FCpbkB5cUZealA4VyU4uLYYL5Cjn5QMHaWADmthZi
  - verdict: fail
    kind: wrong-error
    cause: "`toString` throws TypeError: Function.prototype.toString requires that \u2026 be a Function"
    finding: 8352b9e1
    bug: https://bugs.example/1
    count: 1
    cases:
    - uninitialised
    answers: all:112259
    gave: eNqLrlYqySjKLy9WslIKqSxIdS0qyi9S0lEqLklMTwWKleQHlxRl5qUDhXJTi4shgm6lecklmfl5egVF+SX5JUBtejB1CkWphaWZRanFCiUZiSUKMaVGBkZmCkmpCokKMF1KtbEAueEp0Q==
