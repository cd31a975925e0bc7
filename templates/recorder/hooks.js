// Built-ins that show a function, or that tell where one comes from, are wrapped.
// A proxy keeps the built-in's own properties, and its not being a constructor.
var hasProxies = optional(function () { return new HostProxy(json, { apply: function () { return 1; } })() === 1 && construct; });
function wrap(real, call) {
  var traps = create(null), wrapper = function () { return call(this, arguments); };
  traps.apply = function (target, self, values) { return call(self, values); };
  traps.construct = function (target, values, made) { return call(undefined, values, unwrapped(made)); };
  if (hasProxies) wrapper = new HostProxy(real, traps);
  else ["prototype", "name", "length"].forEach(function (key) { put(wrapper, key, real[key]); });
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
    look(values.length > 0 ? values[0] : undefined, values.length > 1 ? values[1] : undefined, result, self, values);
    return result;
  }));
}

var ownToString = put(FunctionPrototype, "toString", wrap(realToString, function (self, values, made) {
  if (made) return construct(realToString, values);
  function tell(convert) {
    if (isPackageLoading()) return;
    if (isFunction(self)) show(self, convert);
    else sendOnce("receiver", { actual: hook.observe(self, "", null, convert) });
  }
  try { var text = apply(realToString, unwrapped(self), []); } catch (error) { tell(function () { throw error; }); throw error; }
  tell(function () { return text; });
  return text;
}));

[[Object, "getOwnPropertyNames"], [Reflect, "ownKeys"]].forEach(function (entry) {
  after(entry[0], entry[1], function (subject, unused, keys) {
    if (!isFunction(subject = unwrapped(subject)) || isPackageLoading() || !hasRoom()) return;
    for (var names = [], i = 0; i < keys.length; i++) if (typeof keys[i] === "string") append(names, keys[i]);
    send("listed", { portrait: portraitNumber(subject), keys: names });
  });
});

function redefine(subject, key) {
  if (!isFunction(subject) || typeof key !== "string") return;
  var facts = factsOf(unwrapped(subject));
  for (var i = 0; i < facts.redefined.length && facts.redefined[i] !== key; i++);
  if (i === facts.redefined.length) append(facts.redefined, key);
  if ((key === "name" || key === "length") && portraitCount < settings.mostFunctions) {
    sendOnce("redefined", { portrait: portraitNumber(unwrapped(subject)) });
  }
  if (facts.handler) redefine(facts.target, key);
}
after(Object, "defineProperty", redefine);
after(Reflect, "defineProperty", redefine);
after(Reflect, "deleteProperty", redefine);
["__defineGetter__", "__defineSetter__"].forEach(function (method) {
  after(ObjectPrototype, method, function (key, unused, result, self) { redefine(self, key); });
});
after(Object, "defineProperties", function (subject, properties) {
  if (!isFunction(subject)) return;
  for (var keys = isProxy(properties) ? ["name", "length"] : keysOf(properties), i = 0; i < keys.length; i++) redefine(subject, keys[i]);
});
after(FunctionPrototype, "bind", function (self, unused, result, target, values) {
  factsOf(result).target = target;
  factsOf(result).bound = values.length ? values.length - 1 : 0;
});

function proxied(target, handler, result) {
  factsOf(result).target = target;
  factsOf(result).handler = handler;
}
// The built-ins that have no name, with the `length` that they should have.
function anonymous(subject, length) { if (isFunction(subject)) factsOf(subject).anonymous = length; }
after(HostProxy, "revocable", function (target, handler, pair) { proxied(target, handler, pair.proxy); anonymous(pair.revoke, 0); });
if (hasProxies) after(global, "Proxy", proxied);
after(HostPromise, "withResolvers", function (first, second, made, self) {
  if (self === HostPromise) { anonymous(made.resolve, 1); anonymous(made.reject, 1); }
});

keysOf(functionConstructors).forEach(function (name) {
  var real = functionConstructors[name], wrapper = wrap(real, function (self, values, made) {
    var parts = [name], texts = [];
    // An object is converted only when the engine asks, since the order of that may be what is wrong.
    function add(value, place) {
      var standIn = create(null);
      standIn.toString = function () { return parts[place] = toText(value); };
      append(parts, isObject(value) ? "" : toText(value));
      append(texts, isObject(value) ? standIn : value);
    }
    for (var i = 0; i < values.length; i++) add(values[i], i + 1);
    try { var result = made ? construct(real, texts, made) : apply(real, self, texts); } catch (error) {
      if (error instanceof HostSyntaxError) sendOnce("made", { parts: parts, actual: hook.thrown(error, "evaluate") });
      throw error;
    }
    sendOnce("made", { parts: parts, actual: '{"parsed":true}' });
    factsOf(result).dynamic = parts;
    return result;
  });
  put(real.prototype, "constructor", wrapper);
  if (name === "Function") put(global, name, wrapper);
});
// The other three inherit from the `Function` that the script sees.
keysOf(functionConstructors).forEach(function (name) {
  var real = functionConstructors[name];
  if (Object.setPrototypeOf && prototypeOf(real) === functionConstructors.Function) Object.setPrototypeOf(real, global.Function);
});
