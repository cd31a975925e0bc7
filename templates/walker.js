// Runs before a scanned file, and afterwards lists the functions that the file made reachable.
// It reads descriptors, never values, so none of the file's getters run.
(function (global) {
  "use strict";
  var toString = Function.prototype.call.bind(Function.prototype.toString), stringify = JSON.stringify;
  var describe = Object.getOwnPropertyDescriptor, prototypeOf = Object.getPrototypeOf;
  var names = Object.getOwnPropertyNames, symbols = Object.getOwnPropertySymbols;
  var isView = global.ArrayBuffer && ArrayBuffer.isView, NativeSet = global.Set;

  function newSet() {
    if (NativeSet) return new NativeSet();
    var items = [];
    return { add: function (item) { items.push(item); }, has: function (item) { return items.indexOf(item) >= 0; } };
  }

  function reachableFunctions(roots) {
    var seen = newSet(), queue = [], found = [];
    function visit(value) {
      if (value !== Object(value) || seen.has(value)) return;
      seen.add(value);
      queue.push(value);
      if (typeof value === "function") found.push(value);
    }
    roots.forEach(visit);
    for (var next = 0; next < queue.length; next++) {
      var holder = queue[next], keys = [];
      try {
        visit(prototypeOf(holder));
        if (!(isView && isView(holder))) keys = names(holder).concat(symbols ? symbols(holder) : []);
      } catch (unreadable) {}
      for (var i = 0; i < keys.length; i++) {
        try {
          var property = describe(holder, keys[i]);
          [property.value, property.get, property.set].forEach(visit);
        } catch (unreadable) {}
      }
    }
    return found;
  }

  function textOf(item) {
    try { return toString(item); } catch (unreadable) { return ""; }
  }

  var roots = [global], before = newSet(), canary;
  function quiet() {}
  if (!global.print) global.print = quiet;
  if (!global.console) global.console = {};
  ["log", "info", "warn", "error"].forEach(function (key) { if (!global.console[key]) global.console[key] = quiet; });
  global.module = { exports: global.exports = {} };
  global.$fndiffScan = {
    add: function (sample, module, values) {
      canary = textOf(sample);
      // Under a CommonJS loader, `module` also leads to the loader and to the driver.
      roots = roots.concat([module && module.exports], values);
    },
    walk: function (namespace) {
      var functions = reachableFunctions(roots.concat([namespace])).filter(function (item) { return !before.has(item); });
      return stringify([canary, functions.map(function (item) {
        var name;
        try { name = describe(item, "name").value; } catch (unreadable) {}
        return [textOf(item), typeof name === "string" ? name : ""];
      })]);
    }
  };
  reachableFunctions(roots).forEach(function (item) { before.add(item); });
})(typeof globalThis === "object" ? globalThis : Function("return this")());
