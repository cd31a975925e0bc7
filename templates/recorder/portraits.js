// What is known of each object. Engines without WeakMap get a list.
var table = global.WeakMap ? new WeakMap() : { known: [], facts: [],
  get: function (key) { return this.facts[this.known.indexOf(key)]; },
  set: function (key, value) { this.facts[this.known.push(key) - 1] = value; } };
var lookUp = uncurry(table.get), store = uncurry(table.set);
function factsOf(subject) {
  var facts = lookUp(table, subject);
  if (!facts) { store(table, subject, facts = create(null)); facts.redefined = []; facts.portraits = 0; }
  return facts;
}
function unwrapped(value) { return isFunction(value) && factsOf(value).standsFor || value; }
function isProxy(value) { return !!(lookUp(table, value) && factsOf(value).handler); }

// By its descriptor, so that no getter and no trap of the script's runs.
function ownProperty(subject, key) {
  var handler = factsOf(subject).handler;
  return optional(function () {
    if (handler && (isProxy(handler) || prototypeOf(handler) !== ObjectPrototype || namesOf(handler).length)) return null;
    if (handler && isProxy(factsOf(subject).target) && !ownProperty(factsOf(subject).target, key)) return null;
    return describe(subject, key) || { value: handler ? null : inherited(subject, key) };
  });
}
function inherited(subject, key) {
  for (var holder = subject; holder && !isProxy(holder); holder = prototypeOf(holder)) {
    var own = describe(holder, key);
    if (own) return hasOwn(own, "value") ? own.value : undefined;
  }
}

function ownValue(subject, key) { return (ownProperty(subject, key) || create(null)).value; }

// `convert` repeats what the script's own call of `toString` did.
function portrait(subject, convert) {
  var facts = factsOf(subject), hasTraps = facts.handler && !ownProperty(subject, "name"), name = ownValue(subject, "name");
  var seen = { actual: hook.observe(subject, hasTraps ? "" : "nl", ownValue, convert), name: typeof name === "string" ? name : null,
    builtin: facts.builtin, host: facts.host, anonymous: facts.anonymous, dynamic: facts.dynamic, bound: facts.bound,
    proxy: !!facts.handler, redefined: facts.redefined, unusual: [], target: null };
  if (hasTraps) return seen;
  for (var i = 0; i < 2; i++) {
    var key = i ? "length" : "name", own = ownProperty(subject, key);
    if (!own || own.writable !== false) append(seen.unusual, key);
  }
  if (facts.target) seen.target = portrait(unwrapped(facts.target));
  return seen;
}

// A portrait is sent once, and the entries of the trace give its number.
var portraitNumbers = create(null), portraitCount = 0;
function portraitNumber(subject, convert) {
  var line = json(["portrait", portrait(subject, convert)]);
  if (portraitNumbers[line] === undefined) {
    sendLoadedFiles();
    portraitNumbers[line] = portraitCount++;
    hook.note(line);
  }
  return portraitNumbers[line];
}

// Once the trace is full, a function is shown only if it is new, or gives another text than the last time.
function show(subject, convert) {
  if (!isFunction(subject = unwrapped(subject)) || factsOf(subject).isOurs) return;
  var facts = factsOf(subject), text = convert && optional(convert);
  var isNew = !facts.portraits || facts.lastText !== text && facts.portraits < 5;
  if (isNew) facts.portraits++;
  facts.lastText = text;
  if (hasRoom() || isNew && portraitCount < settings.mostFunctions) send("converted", { portrait: portraitNumber(subject, convert) });
}

// Calls `visit` for each function that the roots lead to. It reads descriptors, so no getter runs.
var walks = 0;
function walk(roots, depth, visit) {
  var mark = "walk " + walks++, level = roots;
  for (; level.length && depth >= 0; depth--) {
    for (var next = [], i = 0; i < level.length; i++) {
      var holder = level[i];
      if (!isObject(holder) || factsOf(holder)[mark]) continue;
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

var functionConstructors = {};
settings.builtins.forEach(function (entry) {
  var found = optional(function () { return (0, global["eval"])(entry[1]); });
  if (isFunction(found)) factsOf(found).builtin = (factsOf(found).builtin || []).concat(entry[0]);
  if (isFunction(found) && /^%?(Async)?(Generator)?Function%?$/.test(entry[0])) functionConstructors[entry[0]] = found;
});
walk([global], 3, function (found) { factsOf(found).host = true; });

// For `scan --load`: every function that was not there before the file was loaded.
hook.beforeLoading = function () {
  global.module = { exports: global.exports = {} };
  walk([global], Infinity, function (found) { factsOf(found).host = true; });
};
hook.showReachable = function (roots) {
  settings.mostFunctions = Infinity;
  walk(roots.concat([global]), Infinity, function (found) { if (!factsOf(unwrapped(found)).host) show(found); });
};
