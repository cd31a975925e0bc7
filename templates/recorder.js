// Runs before a user's script, and notes each function that the script shows. It is ES5, and takes all
// that it needs first. harness/scripts/marking.py writes the calls of `$fndiff` that a marked copy makes.
(function (global, hook, run, builtins, place) {
  "use strict";
  var isCopy = run === "copy";  // or else "unchanged", or "bare" for a run that is only timed
  var uncurry = Function.prototype.bind.bind(Function.prototype.call), quote = hook.quote;
  var apply = uncurry(Function.prototype.apply), replace = uncurry(String.prototype.replace);
  var isInstance = uncurry(Object.prototype.isPrototypeOf), toText = String, isArray = Array.isArray;
  var describe = Object.getOwnPropertyDescriptor, define = Object.defineProperty, create = Object.create;
  var keysOf = Object.keys, namesOf = Object.getOwnPropertyNames, prototypeOf = Object.getPrototypeOf;
  var FunctionPrototype = Function.prototype, realToString = FunctionPrototype.toString;
  var HostProxy = global.Proxy, HostPromise = global.Promise, Reflect = global.Reflect;
  var construct = Reflect && Reflect.construct, then = HostPromise && uncurry(HostPromise.prototype.then);
  var INSERTION = / \/\*<fndiff\d*\*\/[\s\S]*?\/\*fndiff>\*\//g, MOST_NOTES = 20000, MOST_TIMERS = 1000, MOST_TURNS = 5;

  function optional(make) { try { return make(); } catch (absent) { return undefined; } }
  function isFunction(value) { return typeof value === "function"; }

  function json(value) {
    if (typeof value === "string") return quote(value);
    if (typeof value === "number" && value - value !== 0) return '"' + value + '"';
    if (typeof value !== "object" || !value) return value === undefined ? "null" : "" + value;
    for (var keys = keysOf(value), list = isArray(value), out = "", i = 0; i < keys.length; i++) {
      out += (i ? "," : "") + (list ? "" : '"' + keys[i] + '":') + json(value[keys[i]]);
    }
    return list ? "[" + out + "]" : "{" + out + "}";
  }

  var noted = create(null), notes = 0;
  function note(kind, key, make) {
    if (noted[kind + key] || notes > MOST_NOTES) return;
    noted[kind + key] = true;
    hook.note(json(++notes > MOST_NOTES ? ["full", true] : [kind, make()]));
  }

  // What is known of each function. Engines without WeakMap get a list.
  var table = global.WeakMap ? new WeakMap() : { known: [], facts: [],
    get: function (key) { return this.facts[this.known.indexOf(key)]; },
    set: function (key, value) { this.facts[this.known.push(key) - 1] = value; } };
  var lookUp = uncurry(table.get), store = uncurry(table.set), count = 0;
  function factsOf(subject) {
    var facts = lookUp(table, subject);
    if (!facts) { store(table, subject, facts = create(null)); facts.id = count++; }
    return facts;
  }
  function unwrapped(value) { return isFunction(value) && factsOf(value).standsFor || value; }

  function outcome(call, stage) {
    try { var text = call(); } catch (error) {
      return { throws: toText(error && error.name), stage: stage, message: toText(error && error.message) };
    }
    return { text: typeof text === "string" ? text : null };
  }
  function textOf(subject) { return outcome(function () { return apply(realToString, subject, []); }, "toString"); }

  function ownOf(subject, key) {
    var handler = factsOf(subject).handler;  // a trap is the script's code, and a revoked proxy throws
    return optional(function () {
      if (handler && (prototypeOf(handler) !== Object.prototype || namesOf(handler).length)) return null;
      return describe(subject, key) || { value: handler ? null : describe(FunctionPrototype, key).value };
    });
  }

  function portrait(subject, actual) {
    var facts = factsOf(subject), seen = { actual: actual || textOf(subject), builtin: facts.builtin, host: facts.host,
      anonymous: facts.anonymous, dynamic: facts.dynamic, bound: facts.bound, proxy: !!facts.handler, redefined: [], odd: [] };
    for (var i = 0; i < 2; i++) {
      var key = i ? "length" : "name", own = ownOf(subject, key);
      if (!own && facts.handler) return seen;
      if (facts[key]) seen.redefined[seen.redefined.length] = key;
      if (!own || own.writable !== false) seen.odd[seen.odd.length] = key;
      seen.actual[key] = own && typeof own.value === (i ? "number" : "string") ? own.value : null;
    }
    if (facts.target) seen.target = portrait(unwrapped(facts.target));
    return seen;
  }

  var began = false, isInsideReplacement = false;

  // What a later look at a function gives is noted too, if it differs from the last.
  function turn(facts, how, value) {
    if (!facts[how + " turn"] || (facts[how + " last"] !== value && facts[how + " turn"] < MOST_TURNS)) {
      facts[how + " turn"] = (facts[how + " turn"] || 0) + 1;
    }
    facts[how + " last"] = value;
    return facts[how + " turn"];
  }

  // For what only the copy sees. `at` is null where the script itself is not looking.
  function show(subject, how, more, actual, at) {
    if (at === undefined) at = isInsideReplacement ? null : place;
    if (!isCopy || at === null || !isFunction(subject = unwrapped(subject)) || factsOf(subject).isOurs) return;
    var facts = factsOf(subject), own = (how === "name" || how === "length") && ownOf(subject, how);
    note("shown", how + facts.id + " " + turn(facts, how, own && own.value), function () {
      return { how: how, at: at, id: facts.id, seen: portrait(subject, actual), more: more };
    });
  }

  // For what the unchanged script sees too, which is what counts.
  function showPaired(subject, how, actual, at) {
    var facts = factsOf(subject), number = turn(facts, "paired " + how, actual.text);
    if (facts.isOurs) return;
    note(number > 1 ? "later" : "paired", how + facts.id + " " + number, function () { return { how: how, id: facts.id, actual: actual }; });
    show(subject, how, actual, how === "text" && actual, at);
  }

  // A proxy keeps the function's own properties, and its not being a constructor.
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

  var constructors = {};
  if (isCopy) {
    builtins.forEach(function (entry) {
      var found = optional(function () { return (0, global["eval"])(entry[1]); });
      if (isFunction(found)) factsOf(found).builtin = (factsOf(found).builtin || []).concat(entry[0]);
      if (isFunction(found) && /^%?(Async)?(Generator)?Function%?$/.test(entry[0])) constructors[entry[0]] = found;
    });
    (function markHost(holder, depth) {
      if (isFunction(holder)) factsOf(holder).host = true;
      if (depth && holder === Object(holder)) (optional(function () { return namesOf(holder); }) || []).forEach(function (key) {
        var own = optional(function () { return describe(holder, key); });
        if (own && own.value !== global) markHost(own.value, depth - 1);
      });
    })(global, 3);
  }

  var ownToString = run !== "bare" && put(FunctionPrototype, "toString", wrap(realToString, function (self, values, made) {
    if (made) return construct(realToString, values);
    var text, failure, actual = outcome(function () {
      try { return text = apply(realToString, self = unwrapped(self), []); } catch (error) { throw failure = error; }
    }, "toString");
    if (isFunction(self)) showPaired(self, "text", actual);
    else if (isCopy) note("receiver", place, function () { return { at: place, actual: actual }; });
    if (actual.throws) throw failure;
    return isCopy && typeof text === "string" ? replace(text, INSERTION, "") : text;
  }));

  [[Object, "getOwnPropertyNames"], [Reflect, "ownKeys"]].forEach(function (entry) {
    after(entry[0], entry[1], function (subject, unused, keys) {
      if (!isFunction(subject)) return;
      for (var names = "", i = 0; i < keys.length; i++) if (typeof keys[i] === "string") names += (i ? "," : "") + keys[i];
      showPaired(unwrapped(subject), "keys", { value: names });
    });
  });

  var eachOfMap = optional(function () { return uncurry(Map.prototype.forEach); });
  var eachOfSet = optional(function () { return uncurry(Set.prototype.forEach); });
  function showPrinted(value, depth) {
    if (isFunction(value)) return showPaired(value = unwrapped(value), "text", textOf(value), place || 0);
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
  function printing(self, values) { for (var i = 0; i < values.length; i++) showPrinted(values[i], 3); }
  if (!global.console) put(global, "console", {});
  ["log", "info", "warn", "error", "debug", "dir", "table", "assert"].forEach(function (key) { supply(global.console, key, printing); });
  ["print", "alert"].forEach(function (key) { supply(global, key, printing); });
  // The engines' own test suites have these. The verdicts are fndiff's, so they check nothing.
  ["assert", "assertEq", "assertEquals", "assertTrue", "assertFalse"].forEach(function (key) { supply(global, key, function () {}); });

  // A host that is not like node has no timers, or may not wait for them. These run in order, at once.
  var timers = [], now = 0, runs = 0, hostTimeout = global.setTimeout;
  if (!global.process) {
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
    var ending = outcome(function () { apply(timer.call, global, timer.values); }, "evaluate");
    if (ending.throws) note("thrown", "", function () { return ending; });
    return true;
  }
  hook.finish = function () {
    var jobs = 0;
    function next() {
      if (++jobs % 100 || runTimer()) then(HostPromise.resolve(), next);
      else if (global.document) hostTimeout(hook.end, 100);  // a page never exits
    }
    if (global.process) return;
    if (!then || optional(function () { next(); return true; }) !== true) while (runTimer());
  };

  if (!isCopy) return;

  function isAsked(key) { return key === "name" || key === "length"; }
  function redefine(subject, key) { if (isFunction(subject) && isAsked(key)) factsOf(unwrapped(subject))[key] = true; }
  function redefineThrough(subject, key) {
    redefine(subject, key);
    if (isFunction(subject) && factsOf(subject).handler) redefineThrough(factsOf(subject).target, key);
  }
  function read(subject, key) { if (isAsked(key)) show(subject, key); }

  [Object, Reflect].forEach(function (holder) {
    after(holder, "defineProperty", redefineThrough);
    after(holder, "getOwnPropertyDescriptor", read);
  });
  after(Reflect, "deleteProperty", redefineThrough);
  after(Reflect, "get", read);
  after(Object, "hasOwn", read);
  after(Object.prototype, "hasOwnProperty", function (key, unused, result, self) { read(self, key); });
  after(Object.prototype, "__defineGetter__", function (key, unused, result, self) { redefineThrough(self, key); });
  after(Object, "getOwnPropertyDescriptors", function (subject) { read(subject, "name"); read(subject, "length"); });
  after(Object, "defineProperties", function (subject, properties) {
    if (describe(properties, "name")) redefineThrough(subject, "name");
    if (describe(properties, "length")) redefineThrough(subject, "length");
  });
  after(FunctionPrototype, "bind", function (self, unused, result, target, values) {
    factsOf(result).target = target;
    factsOf(result).bound = values.length ? values.length - 1 : 0;
  });

  function proxied(target, handler, result) {
    if (isFunction(result)) { factsOf(result).target = target; factsOf(result).handler = handler; }
  }
  function anonymous(subject, length, isCertain) {
    if (isFunction(subject) && !factsOf(subject).anonymous) factsOf(subject).anonymous = [length, isCertain];
  }
  after(HostProxy, "revocable", function (target, handler, pair) { proxied(target, handler, pair.proxy); anonymous(pair.revoke, 0, true); });
  if (hasProxies) after(global, "Proxy", proxied);
  after(HostPromise, "withResolvers", function (a, b, made, self) {
    anonymous(made.resolve, 1, self === HostPromise);
    anonymous(made.reject, 1, self === HostPromise);
  });

  keysOf(constructors).forEach(function (name) {
    var real = constructors[name], wrapper = wrap(real, function (self, values, made) {
      for (var parts = [name], texts = [], i = 0; i < values.length; i++) {
        parts[i + 1] = texts[i] = typeof values[i] === "symbol" ? values[i] : toText(values[i]);
      }
      var result, failure, ending = outcome(function () {
        try { result = made ? construct(real, texts, made) : apply(real, self, texts); } catch (error) { throw failure = error; }
      }, "evaluate");
      if (result || ending.throws === "SyntaxError") note("made", json(parts), function () { return { at: place, parts: parts, actual: ending }; });
      if (!result) throw failure;
      factsOf(result).dynamic = parts;
      return result;
    });
    put(real.prototype, "constructor", wrapper);
    if (name === "Function") put(global, name, wrapper);
  });

  function wrapReplacement(replacement) {
    return wrap(replacement, function (self) {
      var wasInside = isInsideReplacement, result, failure;
      isInsideReplacement = true;
      var actual = outcome(function () {
        try { return result = apply(replacement, unwrapped(self), []); } catch (error) { throw failure = error; }
      }, "toString");
      isInsideReplacement = wasInside;
      show(self, "replaced", { actual: actual, by: textOf(replacement).text });
      if (actual.throws) throw failure;
      return result;
    });
  }

  // A null place is a package that loads, which converts functions for ends of its own.
  hook.at = function (offset, value) {
    var current = FunctionPrototype.toString;
    if (!began) note("began", "", function () { return began = true; });
    place = offset;
    if (current !== ownToString && isFunction(current)) {
      ownToString = factsOf(current).standsFor ? current : put(FunctionPrototype, "toString", wrapReplacement(current));
    }
    return value;
  };
  hook.read = function (subject, key) {
    if (!isFunction(subject)) return subject;
    // Another realm has a toString of its own.
    var isForeign = key === "toString" && subject !== FunctionPrototype && !factsOf(subject).handler && !isInstance(FunctionPrototype, subject);
    if (isForeign) show(subject, "text");
    read(subject, key);
    return subject;
  };
  var held = create(null);
  hook.hold = function (subject, site) { return held[site] = subject; };
  hook.pick = function (key, site) {
    if (typeof key === "string") hook.read(held[site], key);
    return key;
  };
  // A pattern reads this key first, and only a function has it.
  hook.spy = function (key) {
    var spy = "$fndiff " + key, property = create(null);
    property.configurable = true;
    property.get = function () { delete FunctionPrototype[spy]; read(this, key); };
    factsOf(property.get).isOurs = true;
    optional(function () { define(FunctionPrototype, spy, property); });
    return spy;
  };
  hook.link = function (value) { return value === null || value === undefined ? value : [value]; };
  hook.ends = function (subject) { show(subject, "text"); return subject; };
  hook.required = function (value, cache) {
    (optional(function () { return keysOf(cache); }) || []).forEach(function (path) { note("file", path, function () { return path; }); });
    return value;
  };
  hook.code = function (text) {
    if (typeof text === "string") note("code", text, function () { return text; });
    return text;
  };
  hook.key = function (key, number) {
    var name = typeof key !== "symbol" ? (key === Object(key) ? null : toText(key))
      : !("description" in Object(key)) ? null : key.description === undefined ? "" : "[" + key.description + "]";
    note("key", number + json(name), function () { return [number, name]; });
    return key;
  };
  // What a promise's machinery may have passed. One function alone, given to `then`, can be finally's thunk.
  hook.given = function (length, values, isThen) {
    if (isArray(values[0])) values = values[0];
    for (var i = 0; i < values.length; i++) anonymous(values[i], isThen && !isFunction(values[1]) ? null : length, false);
  };
})(typeof globalThis === "object" ? globalThis : Function("return this")(), $fndiff, SETTINGS);
