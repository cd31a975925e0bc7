# Known failures, written by fndiff. Updates keep `bug`, `note` and comments.
version: 1
engines:
- engine: sample
  mode: batch
  edition: latest
  lacks: '{{decorators,global-lexical},builtin:Atomics.waitAsync,builtin:BigInt.prototype.toLocaleString,{builtin:RegExp,builtin:get RegExp}.{$&,$'',$+,$1,$2,$3,$4,$5,$6,$7,$8,$9,$_,$`,input,lastMatch,lastParen,leftContext,rightContext},builtin:set RegExp.{$_,input}}'
  findings:
  - verdict: fail
    kind: native-syntax
    cause: 'bound function: the name is not a PropertyName'
    bug: https://bugs.example/1
    count: 2
    cases:
    - expanded/{bound,twice}
    answers: all:cfbeb3
  - verdict: fail
    kind: rejects-valid
    cause: only with non-ASCII white space
    bug: ''
    count: 2
    cases:
    - gaps/space/{everywhere,gap-1}
    answers: all:b8c41e
