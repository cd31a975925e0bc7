description: Which function a program ends with depends on its scopes and on the order of evaluation.
cases:
  - id: eval-var-shares-a-pattern-parameter
    spec: sec-functiondeclarationinstantiation
    source: '(function ({ p }) { eval("var p"); return p; })({ p() {} })'
  - id: eval-var-shares-a-rest-parameter
    spec: sec-functiondeclarationinstantiation
    source: '((...rest) => { eval("var rest"); return rest[0]; })(function first() {})'
  - id: eval-var-hides-a-parameter-beside-a-default
    spec: sec-functiondeclarationinstantiation
    source: '((p, q = 0) => (eval("var p"), p || function hidden() {}))(function given() {})'
  - id: name-is-resolved-before-its-value
    spec: sec-assignment-operators-runtime-semantics-evaluation
    source: '(function (p) { (() => { p = (eval("var p"), function assigned() {}); })(); return p; })(function given() {})'
  - id: key-is-converted-after-the-value
    spec: sec-putvalue
    source: 'var key = "p", o = { p() {} }; o[{ toString() { return key; } }] = (key = "q", () => 0); o.p'
  - id: literal-key-is-converted-before-the-value
    spec: sec-runtime-semantics-propertydefinitionevaluation
    source: 'var key = "p"; ({ q() {}, [{ toString() { return key; } }]: (key = "q", () => 0) }).q'
  - id: pattern-target-comes-before-the-getter
    spec: sec-runtime-semantics-keyeddestructuringassignmentevaluation
    source: 'var o = {}, before = o; ({ p: o.p } = { get p() { o = {}; return () => 0; } }); before.p'
  - id: private-accessor-without-a-getter
    spec: sec-privateget
    source: '(class { static set #p(v) {} static p = this.#p || (() => 0); }).p'
  - id: one-template-object-for-a-site
    spec: sec-gettemplateobject
    source: 'var site = () => (s => s)`a`; site() === site() && function same() {}'
  - id: escaped-arguments-in-a-field-eval
    spec: sec-performeval
    source: '(class { static p = eval("() => argument\\u0073"); }).p'
  - id: let-as-a-shorthand-in-a-generator
    spec: sec-identifiers
    source: '(function* () { return { let }; })'
  - id: let-cannot-start-a-for-of-target
    spec: sec-for-in-and-for-of-statements
    source: '(function () { for (let.p of []); })'
