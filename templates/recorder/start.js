// The recorder runs before a user's script, and tells harness/scripts/running/messages.py what the script shows.
// The files of this folder are the body of one strict function, whose parameters are `global`, the driver's
// `hook`, `settings`, and `makeAssertions`; see harness/scripts/running/recorder.py. They are ES5.

// All that is needed is taken first, since the script may change any built-in.
var uncurry = Function.prototype.bind.bind(Function.prototype.call), quote = hook.quote;
var apply = uncurry(Function.prototype.apply), toText = String, isArray = Array.isArray;
var describe = Object.getOwnPropertyDescriptor, define = Object.defineProperty, create = Object.create;
var keysOf = Object.keys, namesOf = Object.getOwnPropertyNames, symbolsOf = Object.getOwnPropertySymbols;
var prototypeOf = Object.getPrototypeOf, isView = global.ArrayBuffer && ArrayBuffer.isView;
var ObjectPrototype = Object.prototype, hasOwn = uncurry(ObjectPrototype.hasOwnProperty);
var FunctionPrototype = Function.prototype, realToString = FunctionPrototype.toString;
var HostProxy = global.Proxy, HostPromise = global.Promise, Reflect = global.Reflect, process = global.process;
var construct = Reflect && Reflect.construct, then = HostPromise && uncurry(HostPromise.prototype.then);
var HostSyntaxError = SyntaxError, indexOf = uncurry(String.prototype.indexOf);

function optional(make) { try { return make(); } catch (absent) { return undefined; } }
function isFunction(value) { return typeof value === "function"; }
function isObject(value) { return isFunction(value) || typeof value === "object" && value !== null; }

// Assignment would run a setter that the script has put on a prototype.
function append(list, item) {
  var plain = create(null);
  plain.value = item;
  plain.enumerable = plain.writable = plain.configurable = true;
  define(list, list.length, plain);
}

function json(value) {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number" && value - value !== 0) return '"' + value + '"';
  if (typeof value !== "object" || !value) return value === undefined ? "null" : "" + value;
  for (var keys = keysOf(value), list = isArray(value), out = "", i = 0; i < keys.length; i++) {
    out += (i ? "," : "") + (list ? "" : quote(keys[i]) + ":") + json(value[keys[i]]);
  }
  return list ? "[" + out + "]" : "{" + out + "}";
}

function send(kind, data) { hook.note(json([kind, data || {}])); }

var sent = create(null), sentOnce = 0;
function sendOnce(kind, data) {
  var line = json([kind, data || {}]);
  if (sent[line] || sentOnce++ > settings.mostFunctions) return;
  sent[line] = true;
  hook.note(line);
}

// Whether the trace has room for one more entry.
var entries = 0, hasThrown = false;
function hasRoom() {
  if (hasThrown) return false;
  if (entries++ === settings.mostEntries) send("overflow");
  return entries <= settings.mostEntries;
}

// Bun keeps these behind a proxy, whose descriptors inherit from `Object.prototype`, so only the names are asked for.
var loadedFiles = hook.loadedFiles && optional(hook.loadedFiles) || {}, knownFiles = create(null);
namesOf(loadedFiles).forEach(function (path) { knownFiles[path] = true; });
function sendLoadedFiles() {
  for (var paths = namesOf(loadedFiles), i = 0; i < paths.length; i++) {
    if (!knownFiles[paths[i]]) send("loaded", { path: paths[i] });
    knownFiles[paths[i]] = true;
  }
}

// While a package loads, it converts functions for ends of its own.
function isPackageLoading() {
  for (var paths = namesOf(loadedFiles), i = 0; i < paths.length; i++) {
    var path = paths[i];
    if (indexOf(path, "/node_modules/") >= 0 && loadedFiles[path].loaded === false && path !== process.argv[1]) return true;
  }
  return false;
}
