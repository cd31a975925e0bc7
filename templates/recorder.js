// Runs before a user's script, and tells harness/scripts/messages.py of each function that the script shows.
// It is ES5, and takes all that it needs first, since the script may change any built-in.
(function (global, hook, builtins) {
  "use strict";
  var uncurry = Function.prototype.bind.bind(Function.prototype.call), quote = hook.quote;
  var apply = uncurry(Function.prototype.apply), toText = String, isArray = Array.isArray;
  var describe = Object.getOwnPropertyDescriptor, define = Object.defineProperty, create = Object.create;
  var keysOf = Object.keys, namesOf = Object.getOwnPropertyNames, symbolsOf = Object.getOwnPropertySymbols;
  var prototypeOf = Object.getPrototypeOf, isView = global.ArrayBuffer && ArrayBuffer.isView;
  var FunctionPrototype = Function.prototype, realToString = FunctionPrototype.toString;
  var HostProxy = global.Proxy, HostPromise = global.Promise, Reflect = global.Reflect, process = global.process;
  var construct = Reflect && Reflect.construct, then = HostPromise && uncurry(HostPromise.prototype.then);
  var MOST_MESSAGES = 20000, MOST_TIMERS = 1000, MOST_CHANGES = 5;

  function optional(make) { try { return make(); } catch (absent) { return undefined; } }
  function isFunction(value) { return typeof value === "function"; }

  // Messages

  function json(value) {
    if (typeof value === "string") return quote(value);
    if (typeof value === "number" && value - value !== 0) return '"' + value + '"';
    if (typeof value !== "object" || !value) return value === undefined ? "null" : "" + value;
    for (var keys = keysOf(value), list = isArray(value), out = "", i = 0; i < keys.length; i++) {
      out += (i ? "," : "") + (list ? "" : '"' + keys[i] + '":') + json(value[keys[i]]);
    }
    return list ? "[" + out + "]" : "{" + out + "}";
  }

  var sent = create(null), messages = 0;
  // A message is sent once for each key, and `make` is called only then.
  function send(kind, key, make) {
    if (sent[kind + key] || messages > MOST_MESSAGES) return;
    sent[kind + key] = true;
    hook.note(json(++messages > MOST_MESSAGES ? ["overflow", {}] : [kind, make ? make() : {}]));
  }

  var loadedFiles = hook.loadedFiles && optional(hook.loadedFiles) || {}, filesBefore = create(null);
  keysOf(loadedFiles).forEach(function (path) { filesBefore[path] = true; });
  function sendLoadedFiles() {
    for (var paths = keysOf(loadedFiles), i = 0; i < paths.length; i++) {
      if (!filesBefore[paths[i]]) send("loaded", paths[i], function () { return { path: paths[i] }; });
    }
  }
  // While a package loads, it converts functions for ends of its own.
  var indexOf = uncurry(String.prototype.indexOf);
  function isPackageLoading() {
    for (var paths = keysOf(loadedFiles), i = 0; i < paths.length; i++) {
      var path = paths[i];
      if (indexOf(path, "/node_modules/") >= 0 && loadedFiles[path].loaded === false && path !== process.argv[1]) return true;
    }
    return false;
  }

  // What is known of each function. Engines without WeakMap get a list.

  var table = global.WeakMap ? new WeakMap() : { known: [], facts: [],
    get: function (key) { return this.facts[this.known.indexOf(key)]; },
    set: function (key, value) { this.facts[this.known.push(key) - 1] = value; } };
  var lookUp = uncurry(table.get), store = uncurry(table.set), count = 0;
  function factsOf(subject) {
    var facts = lookUp(table, subject);
    if (!facts) { store(table, subject, facts = create(null)); facts.id = count++; facts.redefined = []; }
    return facts;
  }
  function unwrapped(value) { return isFunction(value) && factsOf(value).standsFor || value; }

  function failure(error, stage) {
    function part(key) { return optional(function () { return toText(error[key] || ""); }) || ""; }
    return { throws: part("name") || "a value that is not an error", stage: stage, message: part("message") };
  }
  function textOf(subject) {
    try { var text = apply(realToString, subject, []); } catch (error) { return failure(error, "toString"); }
    return { text: typeof text === "string" ? text : null };
  }

  // By its descriptor, so that no getter and no trap of the script's runs.
  function ownProperty(subject, key) {
    var handler = factsOf(subject).handler;
    return optional(function () {
      if (handler && (prototypeOf(handler) !== Object.prototype || namesOf(handler).length)) return null;
      return describe(subject, key) || { value: handler ? null : describe(FunctionPrototype, key).value };
    });
  }

  function portrait(subject, actual) {
    var facts = factsOf(subject), seen = { actual: actual || textOf(subject), builtin: facts.builtin, host: facts.host,
      anonymous: facts.anonymous, dynamic: facts.dynamic, bound: facts.bound, proxy: !!facts.handler,
      redefined: facts.redefined, unusual: [] };
    for (var i = 0; i < 2; i++) {
      var key = i ? "length" : "name", own = ownProperty(subject, key);
      if (!own && facts.handler) return seen;
      if (!own || own.writable !== false) seen.unusual[seen.unusual.length] = key;
      seen.actual[key] = own && typeof own.value === (i ? "number" : "string") ? own.value : null;
    }
    if (facts.target) seen.target = portrait(unwrapped(facts.target));
    return seen;
  }

  // A function is reported again when it gives something else than the last time.
  function report(kind, subject, given, make) {
    var facts = factsOf(subject), state = facts[kind] = facts[kind] || { changes: 0, last: given };
    if (facts.isOurs) return;
    if (state.last !== given && state.changes < MOST_CHANGES) state.changes++;
    state.last = given;
    send(kind, facts.id + " " + state.changes, function () { sendLoadedFiles(); return make(); });
  }
  function show(subject, actual) {
    if (!isFunction(subject = unwrapped(subject))) return;
    actual = actual || textOf(subject);
    report("shown", subject, actual.text, function () { return { portrait: portrait(subject, actual) }; });
  }

  // Hooks. A proxy keeps the function's own properties, and its not being a constructor.

  var hasProxies = optional(function () { return new HostProxy(json, { apply: function () { return 1; } })() === 1 && construct; });
  function wrap(real, call) {
    var traps = create(null), wrapper = function () { return call(this, arguments); };
    traps.apply = function (target, self, values) { return call(self, values); };
    traps.construct = function (target, values, made) { return call(undefined, values, made === wrapper ? real : made); };
    if (hasProxies) wrapper = new HostProxy(real, traps);
    else wrapper.prototype = real.prototype;
    factsOf(wrapper).standsFor = unwrapped(real);
    return wrapper;
  }
  function put(holder, key, value) {
    var own = describe(holder, key);
    optional(function () { define(holder, key, own && "value" in own ? { value: value } : { value: value, writable: true, configurable: true }); });
    return value;
  }
  function after(holder, key, look) {
    var real = holder && holder[key];
    if (isFunction(real)) put(holder, key, wrap(real, function (self, values, made) {
      var result = made ? construct(real, values, made) : apply(real, self, values);
      look(values[0], values[1], result, self, values);
      return result;
    }));
  }

  // Calls `visit` for each function that the roots lead to. It reads descriptors, so no getter runs.
  var walks = 0;
  function walk(roots, depth, visit) {
    var mark = "walk " + walks++, level = roots;
    for (; level.length && depth >= 0; depth--) {
      for (var next = [], i = 0; i < level.length; i++) {
        var holder = level[i];
        if (holder !== Object(holder) || factsOf(holder)[mark]) continue;
        factsOf(holder)[mark] = true;
        if (isFunction(holder)) visit(holder);
        if (depth) optional(function () { addParts(holder, next); });
      }
      level = next;
    }
  }
  function addParts(holder, parts) {
    parts[parts.length] = prototypeOf(holder);
    if (isView && isView(holder)) return;
    for (var keys = namesOf(holder).concat(symbolsOf ? symbolsOf(holder) : []), i = 0; i < keys.length; i++) {
      var own = optional(function () { return describe(holder, keys[i]); });
      if (own) { parts[parts.length] = own.value || own.get; parts[parts.length] = own.set; }
    }
  }

  var constructors = {};
  builtins.forEach(function (entry) {
    var found = optional(function () { return (0, global["eval"])(entry[1]); });
    if (isFunction(found)) factsOf(found).builtin = (factsOf(found).builtin || []).concat(entry[0]);
    if (isFunction(found) && /^%?(Async)?(Generator)?Function%?$/.test(entry[0])) constructors[entry[0]] = found;
  });
  walk([global], 3, function (found) { factsOf(found).host = true; });

  var ownToString = put(FunctionPrototype, "toString", wrap(realToString, function (self, values, made) {
    if (made) return construct(realToString, values);
    function tell(actual) {
      if (isPackageLoading()) return;
      if (isFunction(self)) show(self, actual);
      else send("receiver", actual.throws, function () { return { actual: actual }; });
    }
    try { var text = apply(realToString, unwrapped(self), []); } catch (error) { tell(failure(error, "toString")); throw error; }
    tell({ text: typeof text === "string" ? text : null });
    return text;
  }));

  [[Object, "getOwnPropertyNames"], [Reflect, "ownKeys"]].forEach(function (entry) {
    after(entry[0], entry[1], function (subject, unused, keys) {
      if (!isFunction(subject = unwrapped(subject)) || isPackageLoading()) return;
      for (var names = "", i = 0; i < keys.length; i++) if (typeof keys[i] === "string") names += (i ? "," : "") + keys[i];
      report("listed", subject, names, function () { return { portrait: portrait(subject), keys: names }; });
    });
  });

  function redefine(subject, key) {
    if (!isFunction(subject) || typeof key !== "string") return;
    var facts = factsOf(unwrapped(subject));
    for (var i = 0; i < facts.redefined.length && facts.redefined[i] !== key; i++);
    facts.redefined[i] = key;
    if (key === "name" || key === "length") report("redefined", subject, key, function () { return { portrait: portrait(unwrapped(subject)) }; });
    if (facts.handler) redefine(facts.target, key);
  }
  after(Object, "defineProperty", redefine);
  after(Reflect, "defineProperty", redefine);
  after(Reflect, "deleteProperty", redefine);
  ["__defineGetter__", "__defineSetter__"].forEach(function (method) {
    after(Object.prototype, method, function (key, unused, result, self) { redefine(self, key); });
  });
  after(Object, "defineProperties", function (subject, properties) {
    for (var keys = isFunction(subject) ? keysOf(properties) : [], i = 0; i < keys.length; i++) redefine(subject, keys[i]);
  });
  after(FunctionPrototype, "bind", function (self, unused, result, target, values) {
    factsOf(result).target = target;
    factsOf(result).bound = values.length ? values.length - 1 : 0;
  });

  function proxied(target, handler, result) {
    if (isFunction(result)) { factsOf(result).target = target; factsOf(result).handler = handler; }
  }
  // The built-ins that have no name, with the `length` that they should have.
  function anonymous(subject, length) { if (isFunction(subject)) factsOf(subject).anonymous = length; }
  after(HostProxy, "revocable", function (target, handler, pair) { proxied(target, handler, pair.proxy); anonymous(pair.revoke, 0); });
  if (hasProxies) after(global, "Proxy", proxied);
  after(HostPromise, "withResolvers", function (first, second, made, self) {
    if (self === HostPromise) { anonymous(made.resolve, 1); anonymous(made.reject, 1); }
  });

  keysOf(constructors).forEach(function (name) {
    var real = constructors[name], wrapper = wrap(real, function (self, values, made) {
      for (var parts = [name], texts = [], i = 0; i < values.length; i++) {
        parts[i + 1] = texts[i] = typeof values[i] === "symbol" ? values[i] : toText(values[i]);
      }
      function tell(actual) { send("made", json(parts), function () { return { parts: parts, actual: actual }; }); }
      try { var result = made ? construct(real, texts, made) : apply(real, self, texts); } catch (error) {
        if (failure(error).throws === "SyntaxError") tell(failure(error, "evaluate"));
        throw error;
      }
      tell({ parsed: true });
      factsOf(result).dynamic = parts;
      return result;
    });
    put(real.prototype, "constructor", wrapper);
    if (name === "Function") put(global, name, wrapper);
  });

  // What a script may expect of any host

  var eachOfMap = optional(function () { return uncurry(Map.prototype.forEach); });
  var eachOfSet = optional(function () { return uncurry(Set.prototype.forEach); });
  function showPrinted(value, depth) {
    if (isFunction(value)) return show(value);
    if (!depth || value !== Object(value)) return;
    function inner(item) { showPrinted(item, depth - 1); }
    optional(function () {
      var prototype = prototypeOf(value);
      if (isArray(value) || prototype === Object.prototype) {
        for (var keys = keysOf(value), i = 0; i < keys.length; i++) inner(describe(value, keys[i]).value);
      } else if (prototype === Map.prototype) eachOfMap(value, inner);
      else if (prototype === Set.prototype) eachOfSet(value, inner);
    });
  }
  function supply(holder, key, call) {
    var real = optional(function () { return holder[key]; });
    if (!isFunction(real)) factsOf(real = function () {}).isOurs = true;
    put(holder, key, wrap(real, call));
  }
  function printing(self, values) {
    sendLoadedFiles();
    if (describe(FunctionPrototype, "toString").value !== ownToString) send("replaced", "");
    for (var i = 0; i < values.length; i++) showPrinted(values[i], 3);
  }
  if (!global.console) put(global, "console", {});
  ["log", "info", "warn", "error", "debug", "dir", "table", "assert"].forEach(function (key) { supply(global.console, key, printing); });
  ["print", "alert"].forEach(function (key) { supply(global, key, printing); });
  // The engines' own test suites have these. The verdicts are fndiff's, so they check nothing.
  ["assert", "assertEq", "assertEquals", "assertTrue", "assertFalse"].forEach(function (key) { supply(global, key, function () {}); });

  // A host that is not like node has no timers, or may not wait for them. These run in order, at once.
  var timers = [], now = 0, runs = 0, hostTimeout = global.setTimeout;
  if (!process) {
    ["setTimeout", "setInterval", "setImmediate"].forEach(function (key, kind) {
      supply(global, key, function (self, values) {
        var delay = kind < 2 && +values[1] || 0;
        return timers.push({ call: values[0], values: [].slice.call(values, kind < 2 ? 2 : 1), due: now + delay, every: kind === 1 && (delay || 1) });
      });
      supply(global, key.replace("set", "clear"), function (self, values) { if (timers[values[0] - 1]) timers[values[0] - 1] = null; });
    });
    if (then) supply(global, "queueMicrotask", function (self, values) { then(HostPromise.resolve(), values[0]); });
  }
  function runTimer() {
    for (var first = -1, i = 0; i < timers.length; i++) {
      if (timers[i] && (first < 0 || timers[i].due < timers[first].due)) first = i;
    }
    if (first < 0 || runs++ > MOST_TIMERS) return false;
    var timer = timers[first];
    now = timer.due;
    if (timer.every) timer.due += timer.every; else timers[first] = null;
    try { apply(timer.call, global, timer.values); } catch (error) { uncaught(error); }
    return true;
  }

  // How the script ends

  function uncaught(error) { send("thrown", "", function () { return { actual: failure(error, "evaluate") }; }); }
  function returned() { send("returned", ""); sendLoadedFiles(); }
  if (process && process.on) process.on("uncaughtExceptionMonitor", function (error) {
    if (!process.listenerCount("uncaughtException")) uncaught(error);
  });

  hook.show = hook.completed = function (value) { show(value); };
  hook.awaitModule = function (loading) {
    then(loading, function (namespace) { show(namespace["default"]); }, uncaught);
  };
  // Called after the script's top level or, where the shell itself starts the script, just before it.
  hook.finish = function () {
    if (process) return void optional(function () { hostTimeout(returned, 0); });
    var jobs = 0;
    function next() {
      if (++jobs % 100 || runTimer()) then(HostPromise.resolve(), next);
      else if (global.document) hostTimeout(hook.end, 100);  // a page never exits
    }
    returned();
    if (!then || optional(function () { next(); return true; }) !== true) while (runTimer());
  };

  // For `scan --load`: every function that was not there before the file was loaded.
  hook.beforeLoading = function () {
    global.module = { exports: global.exports = {} };
    walk([global], Infinity, function (found) { factsOf(found).host = true; });
  };
  hook.showReachable = function (roots) {
    MOST_MESSAGES = Infinity;
    walk(roots.concat([global]), Infinity, function (found) { if (!factsOf(unwrapped(found)).host) show(found); });
  };
})(typeof globalThis === "object" ? globalThis : Function("return this")(), $fndiff, BUILTINS);
