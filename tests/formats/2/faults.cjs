// Node, with a fault for each sort of cause. A word in a program sets one off.
const vm = require("vm"), real = Function.prototype.call.bind(Function.prototype.toString);
const texts = [
  [/late/, text => text + ";"],
  [/^async early/, text => text.slice(6)],
  [/comment/, text => text.replace("/* comment */", "")],
  [/hidden/, () => "function () { [native code] }"],
  [/^function abs/, text => text.replace("abs", "sba")],
  [/^function sin/, () => "function sin() {}"],
  [/exits/, () => { require("fs").writeSync(2, "fatal: no room\n"); process.exit(3); }],
  [/killed/, () => process.kill(process.pid, "SIGKILL")],
  [/refused/, () => { throw new RangeError("too long"); }],
];
Function.prototype.toString = { toString() {
  const text = real(this), [, change] = texts.find(([pattern]) => pattern.test(text)) ?? [];
  return change ? change(text) : text;
} }.toString;
const programs = [
  ["(function renamed(a) {})", "(function other() {})"],
  ["({ ['key']() {} }).key", "Object.defineProperty($&, 'name', { value: '' })"],
  ["(twice, twice) => 0", "0"],
  ["valid =>", "=>"],
  ["(class Uninitialised {})", "undefined"],
  ["'right'", "'wrong'"],
  ["'a=1;b=true;'", "'a=1;b=false;'"],
  ["'first;second;'", "'second;first;'"],
  ["null.quiet", "0"],
  ["(function keys() {})", "(() => {})"],
];
const changing = run => source => run(programs.reduce((text, pair) => text.replace(...pair), source));
vm.runInThisContext = changing(vm.runInThisContext);
globalThis.eval = changing(eval);
