# How `fndiff hunt` changes a part of a shipped case, in the notation of grammar.yaml. ITSELF stands for the part,
# QUOTED_ITSELF for it as a string, and OTHER for another part of the same kind. The oracle judges the result afresh.
version: 1
rules:
  expression:
    - "(0, ITSELF)"
    - "(OTHER)"
    - "(OTHER, ITSELF)"
    - "(() => (ITSELF))()"
    - "((m = ITSELF) => m)()"
    - "(function () { return ITSELF; }).call(this)"
    - "(function* () { yield ITSELF; }).call(this).next().value"
    - "(new (class { m = ITSELF; })().m)"
    - "eval('(' + QUOTED_ITSELF + ')')"
    - "[...[ITSELF]][0]"
    - "(null ?? (ITSELF))"
  pause: ["(ITSELF, ITSELF)", "(OTHER)", "[0, ITSELF][1]", "({ m: ITSELF }).m", "(class { [ITSELF]() {} })"]
  statement:
    - ";"
    - "OTHER"
    - "OTHER ITSELF"
    - "ITSELF OTHER"
    - "ITSELF ITSELF"
    - "'use strict'; ITSELF"
    - "eval(''); ITSELF"
    - "eval(QUOTED_ITSELF);"
    - "{ ITSELF }"
    - "(() => { ITSELF })();"
    - "try { ITSELF } catch (m) {}"
    - "try { ITSELF } finally { OTHER }"
    - "try { OTHER } finally { ITSELF }"
    - "for (let m = 0; m < 2; m++) { ITSELF }"
    - "for (const m of [0]) { ITSELF }"
    - "switch (0) { default: ITSELF }"
    - "with ({}) { ITSELF }"
