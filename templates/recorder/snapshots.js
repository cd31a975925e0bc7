// A printed value as [type, text, parts, portrait]. harness/scripts/following/snapshots.py does the same for the
// oracle's values. No getter, trap or `toString` of the script's runs.
var ErrorPrototype = Error.prototype, UNKNOWN = ["unknown", ""];
var RegExpPrototype = RegExp.prototype, regExpToString = uncurry(RegExpPrototype.toString);
var eachOfMap = optional(function () { return uncurry(Map.prototype.forEach); });
var eachOfSet = optional(function () { return uncurry(Set.prototype.forEach); });
var unboxers = ["Boolean", "Number", "String", "Symbol", "BigInt"].map(function (name) {
  return optional(function () { return uncurry(global[name].prototype.valueOf); });
});

function snapshot(value, depth) {
  if (isFunction(value)) return functionSnapshot(unwrapped(value));
  if (value === null) return ["null", "null"];
  if (typeof value !== "object") return [typeof value, value === 0 && 1 / value < 0 ? "-0" : toText(value)];
  if (value === global) return ["global", ""];
  return depth > 0 && optional(function () { return objectSnapshot(value, depth - 1); }) || UNKNOWN;
}

function functionSnapshot(subject) {
  var own = ownProperty(subject, "name"), name = own && typeof own.value === "string" ? own.value : "";
  return ["function", name, [], factsOf(subject).isOurs ? null : portraitNumber(subject)];
}

function objectSnapshot(value, depth) {
  var parts = [], isError = false, i;
  function add(key, part) { if (parts.length < settings.mostParts) append(parts, [key, snapshot(part, depth)]); }
  function addOwn(keys, ignored) {
    for (var i = 0; i < keys.length && parts.length < settings.mostParts; i++) {
      var own = describe(value, keys[i]);
      if (!own || ignored && hasOwn(ignored, keys[i])) continue;
      if (hasOwn(own, "value")) add(keys[i], own.value);
      else append(parts, [keys[i], ["accessor", ""]]);
    }
  }
  for (var holder = value; holder; holder = prototypeOf(holder)) {
    if (isProxy(holder)) return UNKNOWN;
    isError = isError || holder === ErrorPrototype;
  }
  var maker = inherited(value, "constructor"), name = isFunction(maker) && inherited(maker, "name");
  name = typeof name === "string" ? name : "";
  if (isError) {
    add("message", inherited(value, "message"));
    for (i = 0; i < settings.errorKeys.length; i++) {
      var own = describe(value, settings.errorKeys[i]);
      if (own && hasOwn(own, "value") && own.value !== undefined) add(settings.errorKeys[i], own.value);
    }
    addOwn(keysOf(value), settings.ignoredErrorKeys);
    return ["error", name, parts];
  }
  if (prototypeOf(value) !== ObjectPrototype && !isArray(value)) {
    if (optional(function () { eachOfMap(value, function (item, key) { add("key", key); add("value", item); }); return true; })) return ["map", name, parts];
    if (optional(function () { eachOfSet(value, function (item) { add("value", item); }); return true; })) return ["set", name, parts];
    if (prototypeOf(value) === RegExpPrototype) return ["boxed", name, [["value", ["string", regExpToString(value)]]]];
    for (i = 0; i < unboxers.length; i++) {
      if (optional(function () { add("value", unboxers[i](value)); return true; })) return ["boxed", name, parts];
    }
  }
  if (isArray(value)) add("length", value.length);
  addOwn(keysOf(value));
  return [isArray(value) ? "array" : "object", name, parts];
}

function snapshots(values, first) {
  for (var found = [], i = first; i < values.length; i++) append(found, snapshot(values[i], settings.mostDepth));
  return found;
}
