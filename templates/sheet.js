// Ends each sheet of harness/scripts/making/sheets.py. It is ES5, and hoisted above the calls that use it.
// `make` gives a function, or with `isHeld` an object that has one. Each of its parameters gets a stub,
// which stands for a name that a class or a computed key reads. Nothing here may call the user's code.
function $f(make, isHeld, isClass) {
  var describe = Object.getOwnPropertyDescriptor, all = $f.all = $f.all || [], seen = {}, stubs = [], made, stub;
  // A class may have a static getter for the key, so it is read from descriptors.
  function read(made, key) {
    for (var owner = made; owner; owner = Object.getPrototypeOf(owner)) {
      if (describe(owner, key)) return describe(owner, key).value;
    }
  }
  try {
    if (make.length) {
      stub = new Proxy(function () {}.bind(), {
        get: function (target, key) { return key === Symbol.toPrimitive ? function () { return "$stub"; } : stub; }
      });
    }
    while (stubs.length < make.length) stubs.push(stub);
    var holder = made = make.apply(undefined, stubs);
    var keys = isHeld ? Object.getOwnPropertyNames(holder) : [];
    keys.concat(isHeld && Object.getOwnPropertySymbols ? Object.getOwnPropertySymbols(holder) : []).forEach(function (key) {
      var own = describe(holder, key), found = (own.value || own.get || own.set);
      if (typeof found !== "function" || found.prototype === holder) return;
      made = found;
      seen.key = typeof key === "string" ? key : "[" + String(key).slice("Symbol(".length, -1) + "]";
    });
    if (typeof made !== "function" || (isHeld && made === holder)) throw new Error("it is no function");
  } catch (error) {
    return all.push({ unsupported: "it cannot be created apart from the running file: " + error });
  }
  seen.actual = $fndiff.observe(made, "nl", isClass && read);
  seen.replaced = ["name", "length"].filter(function (key) { return (describe(made, key) || {}).writable !== false; });
  all.push(seen);
}
