version: 1
family: sample
spec: sec-function.prototype.tostring
tables:
  forms: {arrow: "a => a", bound: {text: "Math.abs.bind()"}, twice: "Math.max.bind().bind()"}
cases:
  - {id: expanded, expand: {form: forms}, always: true, source: "(<<form>>)", tags: [one]}
  - {id: gaps, gaps: {space: "\u3000"}, source: "a => a"}
  - {id: module, goal: module, source: "export default class {}", subject: default}
  - {id: numbered, source: "for (var f; !f;) f = () => 0;", subject: f, function: 0, needs: [arrows]}
  - {id: pinned, source: "Math.abs", expect: {native: abs, name: abs, length: 1}, description: A pin.}
  - {id: invalid, source: "(a, a) => '\uD800'"}
  - {id: disputed, source: "a => a", disputed: "https://bugs.example/2"}
