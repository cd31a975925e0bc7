// Ends each sheet of harness/scripts/sheets.py. It is ES5, and hoisted above the calls that use it.
// `make` gives a function, or with `isHeld` an object that has one. As its `this` it gets a scope in which
// every name but `ownName` is a stub, for what a class or a computed key evaluates.
function $f(make, isHeld, ownName) {
  var describe = Object.getOwnPropertyDescriptor, all = $f.all = $f.all || [], seen = {}, made, scope;
  try {
    if (ownName !== undefined) {
      var stub = new Proxy(function () {}, {
        get: function (target, key) { return key === Symbol.toPrimitive ? function () { return "$stub"; } : key === "prototype" ? {} : stub; },
        set: function () { return true; },
        apply: function () { return stub; },
        construct: function () { return stub; }
      });
      scope = new Proxy({}, {
        has: function (target, key) { return key !== ownName && key !== "$v" && key !== "Symbol"; },
        get: function (target, key) { return key === Symbol.unscopables ? undefined : stub; }
      });
    }
    var holder = made = make.call(scope || {});
    var keys = isHeld ? Object.getOwnPropertyNames(holder) : [];
    keys.concat(isHeld && Object.getOwnPropertySymbols ? Object.getOwnPropertySymbols(holder) : []).forEach(function (key) {
      var own = describe(holder, key), found = (own.value || own.get || own.set);
      if (typeof found !== "function" || found.prototype === holder) return;
      made = found;
      seen.key = typeof key === "string" ? key : "[" + (String(key).slice("Symbol(".length, -1) || "$stub") + "]";
    });
    if (typeof made !== "function" || (isHeld && made === holder)) throw new Error("it is no function");
  } catch (error) {
    return all.push({ unsupported: String(error) });
  }
  try {
    var text = Function.prototype.toString.call(made);
    seen.text = typeof text === "string" ? text : null;
    seen.name = typeof made.name === "string" ? made.name : null;
    seen.length = typeof made.length === "number" ? made.length : null;
    seen.odd = ["name", "length"].filter(function (key) { return (describe(made, key) || {}).writable !== false; });
  } catch (error) {
    seen = { throws: String(error.name), stage: "toString", message: String(error.message) };
  }
  all.push(seen);
}
