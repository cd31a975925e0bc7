// V8's code cache, as build tools and Electron use it.
//   code-cache.cjs SOURCE PACKAGE   compiles every function, and packs the cache with the source
//   code-cache.cjs PACKAGE          runs from that cache, in a process that has compiled nothing
"use strict";
const fs = require("fs"), v8 = require("v8"), vm = require("vm");
const [input, output] = process.argv.slice(2);
const Unit = input.endsWith(".mjs") ? vm.SourceTextModule : vm.Script;

// A V8 that compiles asm.js makes no cache of a script that holds some. One that does not may lack the flag.
const asm = new vm.Script('(function () { "use asm"; function f() {} return f; })');
if (asm.createCachedData().length === 0) v8.setFlagsFromString("--no-validate-asm");

if (output) {
  const source = fs.readFileSync(input, "utf8");
  v8.setFlagsFromString("--no-lazy");
  const unit = new Unit(source);
  v8.setFlagsFromString("--lazy");  // a cache is refused under other flags than it was stamped with
  fs.writeFileSync(output, v8.serialize({ source, cachedData: unit.createCachedData() }));
} else {
  const { source, cachedData } = v8.deserialize(fs.readFileSync(input));
  const unit = new Unit(source, { cachedData });
  if (unit.cachedDataRejected) {
    console.error("V8 refused its own code cache");
    process.exit(1);
  }
  globalThis.require = require("module").createRequire(input);
  if (Unit === vm.Script) unit.runInThisContext({ displayErrors: false });
  else unit.link(itself).then(() => unit.evaluate());

  function itself(name) {
    if (name !== "./driver.mjs") throw new Error(`a module in the code cache cannot import ${name}`);
    return unit;
  }
}
