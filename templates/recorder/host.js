// What a script may expect of any host. harness/scripts/following/host.py gives the oracle the same.
function supply(holder, key, call) {
  var real = optional(function () { return holder[key]; });
  if (!isFunction(real)) factsOf(real = function () {}).isOurs = true;
  put(real, "length", 0);  // `bind` reads these two, and the oracle must know them
  put(real, "name", key);
  put(holder, key, wrap(real, call));
}

function printing(self, values) {
  if (describe(FunctionPrototype, "toString").value !== ownToString) sendOnce("replaced");
  if (hasRoom()) return send("printed", { values: snapshots(values, 0) });
  for (var i = 0; i < values.length; i++) show(values[i]);
}
if (!global.console) put(global, "console", {});
settings.printingMethods.forEach(function (key) { supply(global.console, key, printing); });
settings.silentMethods.forEach(function (key) { supply(global.console, key, function () {}); });
settings.printingFunctions.forEach(function (key) { supply(global, key, printing); });
if (settings.writesToStdout && process) {
  after(process.stdout, "write", function (text) { if (typeof text === "string") printing(null, [text]); });
}

// Assertions. The arguments after `holds` are the message, and the values that were compared.
var falseAssertions = 0;
function asserted(helper, holds) {
  if (hasRoom() || !holds && falseAssertions++ < 10) send("asserted", { helper: helper, holds: holds, values: holds ? [] : snapshots(arguments, 2) });
}
var assertions = makeAssertions(global, {
  asserted: asserted,
  isInexact: function () {},
  isTest262: settings.isTest262,
  evalScript: hook.evalScript,
  newRealm: hook.newRealm,
  collect: hook.collect
});
settings.assertionNames.forEach(function (name) { put(global, name, assertions.helpers[name]); });
put(global.console, "assert", assertions.consoleAssert);

// A host that has node's module keeps it, with each method watched.
function watched(real, key) {
  return wrap(real, function (self, values) {
    function held(result) { assertions.tell(key, true); return result; }
    function failed(error) {
      if (key === "doesNotThrow" || key === "throws" || isAssertionError(error)) {
        var hasValues = isAssertionError(error) && error.generatedMessage;
        assertions.tell(key, false, hasValues ? undefined : error && error.message, hasValues && [error.actual, error.expected]);
      }
      throw error;
    }
    function call() {
      if (key !== "match") return apply(real, self, values);
      // It tells itself from `doesNotMatch` by looking itself up.
      var ours = hook.assertModule.match;
      hook.assertModule.match = unwrapped(ours);
      try { return apply(real, self, values); } finally { hook.assertModule.match = ours; }
    }
    try { var result = key === "throws" ? assertions.quietly(call) : call(); } catch (error) { failed(error); }
    return isObject(result) && result instanceof HostPromise ? then(result, held, failed) : held(result);
  });
}
function isAssertionError(error) {
  return !!optional(function () { return error.code === "ERR_ASSERTION" || error instanceof assertions.Test262Error; });
}
function watchedModule(module) {
  keysOf(module).forEach(function (key) {
    if (isFunction(module[key]) && key !== "strict" && /^[a-z]/.test(key)) put(module, key, watched(module[key], key));
  });
  return factsOf(module).watched = watched(module, "assert");
}
var hostAssert = settings.loadsAssert && hasProxies && hook.assertModule;
if (hostAssert) {
  if (hostAssert.strict) watchedModule(hostAssert.strict);
  hostAssert = watchedModule(hostAssert);
  // The module is a function too. Only `require` can be made to give a watched one; `import` cannot.
  optional(function () {
    var prototype = prototypeOf(loadedFiles[keysOf(loadedFiles)[0]]), load = prototype.require;
    put(prototype, "require", wrap(load, function (self, values) {
      var module = apply(load, self, values);
      return isFunction(module) && !isPackageLoading() && factsOf(module).watched || module;
    }));
  });
}
// A shell may have a `require` that does not know the module.
if (settings.requiresOnlyAssert && !(hook.assertModule && "require" in global)) put(global, "require", assertions.requireFor(hostAssert));

// A host that is not like node has no timers, or may not wait for them. These run in order, at once.
var timers = [], now = 0, timerRuns = 0, hostTimeout = global.setTimeout;
function startTimer(call, delay, repeats, values, first) {
  var timer = create(null), handle = { ref: function () { return this; }, unref: function () { return this; } };
  timer.call = call;
  timer.values = [];
  for (var i = first; i < values.length; i++) append(timer.values, values[i]);
  timer.due = now + delay;
  timer.every = repeats && (delay || 1);
  timer.handle = handle;
  append(timers, factsOf(handle).timer = timer);
  pumpTimers();
  return handle;
}
function clearTimer(self, values) {
  if (isObject(values[0]) && factsOf(values[0]).timer) factsOf(values[0]).timer.isOver = true;
}
if (!process) {
  supply(global, "setTimeout", function (self, values) { return startTimer(values[0], +values[1] || 0, false, values, 2); });
  supply(global, "setInterval", function (self, values) { return startTimer(values[0], +values[1] || 0, true, values, 2); });
  supply(global, "clearTimeout", clearTimer);
  supply(global, "clearInterval", clearTimer);
  if (!global.setImmediate) {  // a host's promises may be built on its own
    supply(global, "setImmediate", function (self, values) { return startTimer(values[0], 0, false, values, 1); });
    supply(global, "clearImmediate", clearTimer);
  }
  if (then) supply(global, "queueMicrotask", function (self, values) { later(function () { guarded(values[0], undefined, []); }); });
}

// A settled promise that no change to `Promise` or its prototype reaches.
var settled = then && optional(function () { return define(HostPromise.resolve(), "constructor", { value: undefined }); });
function later(job) { then(settled, job); }

function guarded(call, self, values) {
  try { apply(call, self, values); } catch (error) { uncaught(error); }
}
function runTimer() {
  for (var first = null, i = 0; i < timers.length; i++) {
    if (!timers[i].isOver && (!first || timers[i].due < first.due)) first = timers[i];
  }
  if (!first || hasThrown) return false;
  if (timerRuns++ === settings.mostTimers) return sendOnce("endless");
  now = first.due;
  first.due += first.every;
  first.isOver = !first.every;
  guarded(first.call, first.handle, first.values);
  return true;
}

// A chain of jobs runs the timers, and leaves room for the script's own jobs between two of them.
var isPumping = false, whenIdle = null;
function pumpTimers() {
  var jobs = 0;
  function next() {
    if (++jobs % settings.jobsBetweenTimers || runTimer()) return later(next);
    isPumping = false;
    if (whenIdle) whenIdle();
  }
  if (!isPumping) isPumping = !!settled && !!optional(function () { later(next); return true; });
}

// The oracle is told which of the script's global names the host has.
send("globals", { found: settings.globalNames.map(function (name) {
  for (var holder = global; holder; holder = prototypeOf(holder)) {
    var own = describe(holder, name);
    if (own) return [name, holder === global && own.writable && own.configurable ? "plain" : "special"];
  }
  return [name, name in global ? "special" : "absent"];
}) });
