// The assertions of test262, of SpiderMonkey's and V8's shells, of `console` and of node's module.
// Engines and the oracle both run this function, which is ES5. Each assertion goes to `host.asserted`.
// `host.isInexact` makes the oracle stop following, where a real helper might differ from ours.
(function (global, host) {
  "use strict";
  var HostError = Error, isArray = Array.isArray, keysOf = Object.keys, prototypeOf = Object.getPrototypeOf;
  var tagOf = Function.prototype.call.bind(Object.prototype.toString), quiet = 0;

  function Test262Error(message) {
    if (!(this instanceof Test262Error)) return new Test262Error(message);
    this.message = message;
  }
  Test262Error.prototype.name = "Test262Error";
  Test262Error.prototype.toString = function () { return this.name + ": " + this.message; };
  Test262Error.thrower = function (message) { throw new Test262Error(message); };

  function tell(helper, holds, message, values) {
    if (!holds && quiet) return;
    if (!values) host.asserted(helper, holds, message);
    else if (values.length === 1) host.asserted(helper, holds, message, values[0]);
    else host.asserted(helper, holds, message, values[0], values[1]);
  }
  // An assertion may be meant to be false where an exception is expected.
  function quietly(call) {
    quiet++;
    try { return call(); } finally { quiet--; }
  }
  function check(helper, holds, message, values) {
    tell(helper, !!holds, message, values);
    if (holds) return;
    var error = host.isTest262 ? new Test262Error(message) : new HostError(helper + " is false");
    if (!host.isTest262) { error.name = "AssertionError"; error.code = "ERR_ASSERTION"; }
    throw error;
  }
  function cannotCompare() {
    host.isInexact("the comparison of such objects");
    throw new HostError("fndiff's assertions cannot compare such objects");
  }

  // Comparisons

  function isSame(a, b) { return a === b ? a !== 0 || 1 / a === 1 / b : a !== a && b !== b; }
  function isLooselySame(a, b) { return a == b || a !== a && b !== b; }
  function isObject(value) { return typeof value === "object" && value !== null; }
  function hasSameItems(a, b, isAlike) {
    if (a.length !== b.length) return false;
    for (var i = 0; i < a.length; i++) if (!isAlike(a[i], b[i])) return false;
    return true;
  }
  function isSameList(a, b) { return Object(a) === a && Object(b) === b && hasSameItems(a, b, isSame); }
  function deeply(isAlike, minds) {
    return function compare(a, b, depth) {
      function inner(x, y) { return compare(x, y, (depth || 0) + 1); }
      if (!isObject(a) || !isObject(b)) return isObject(a) === isObject(b) && isAlike(a, b);
      if (a === b) return true;
      var tag = tagOf(a);
      if (tag !== tagOf(b) || minds === "prototypes" && prototypeOf(a) !== prototypeOf(b)) return false;
      if (depth > 30) cannotCompare();
      switch (tag) {
        case "[object Boolean]": case "[object Number]": case "[object String]": case "[object Date]":
          return isSame(a.valueOf(), b.valueOf());
        case "[object RegExp]": return "" + a === "" + b;
        case "[object Map]": case "[object Set]":
          return a.size === b.size && (inner(Array.from(a), Array.from(b)) || cannotCompare());
        case "[object Array]":
          if (minds === "items") return hasSameItems(a, b, inner);
          if (a.length !== b.length) return false;
          break;
        case "[object Object]": case "[object Arguments]": break;
        default: cannotCompare();
      }
      if (Object.getOwnPropertySymbols && tag === "[object Object]" && Object.getOwnPropertySymbols(a).length + Object.getOwnPropertySymbols(b).length) {
        host.isInexact("the comparison of objects with symbol keys");
      }
      var keys = keysOf(a).sort();
      if (!hasSameItems(keys, keysOf(b).sort(), isSame)) return false;
      for (var i = 0; i < keys.length; i++) if (!inner(a[keys[i]], b[keys[i]])) return false;
      return true;
    };
  }
  var hasSameContent = deeply(isSame, "items"), isDeeplySame = deeply(isSame, "prototypes"), isDeeplyLoose = deeply(isLooselySame);
  function not(compare) { return function (a, b) { return !compare(a, b); }; }

  function actualFirst(helper, compare) {
    return function (actual, expected, message) { check(helper, compare(actual, expected), message, [actual, expected]); };
  }
  function expectedFirst(helper, compare) {
    return function (expected, actual, message) { check(helper, compare(actual, expected), message, [actual, expected]); };
  }
  function ofOneValue(helper, test) {
    return function (value, message) { check(helper, test(value), message, [value]); };
  }
  function isTruthy(value) { return !!value; }

  // Exceptions

  function run(code) { return typeof code === "string" ? (0, global["eval"])(code) : code(); }
  function checkThrows(helper, code, fits, message) {
    try { quietly(function () { run(code); }); } catch (error) { return check(helper, fits(error), message, [error]); }
    check(helper, false, message === undefined ? "nothing was thrown" : message);
  }
  function checkRuns(helper, code, message) {
    try { var result = run(code); } catch (error) { check(helper, false, message, [error]); }
    check(helper, true);
    return result;
  }
  function checkRejects(helper, promise, fits, message) {
    host.isInexact("the timing of " + helper);
    return (typeof promise === "function" ? promise() : promise).then(
      function () { check(helper, false, message === undefined ? "the promise was fulfilled" : message); },
      function (error) { check(helper, fits(error), message, [error]); });
  }
  function isInstanceOf(type) { return function (error) { return typeof type !== "function" || error instanceof type; }; }
  function isErrorType(value) { return typeof value === "function" && (value === HostError || value === Test262Error || value.prototype instanceof HostError); }
  function fitsForNode(wanted) {
    return function (error) {
      if (wanted instanceof RegExp) return wanted.test(String(error));
      if (typeof wanted === "function") return wanted.prototype && error instanceof wanted || !isErrorType(wanted) && wanted.call({}, error) === true;
      if (!isObject(wanted)) return true;
      return isObject(error) && keysOf(wanted).concat(wanted instanceof HostError ? ["name", "message"] : []).every(function (key) {
        return wanted[key] instanceof RegExp ? wanted[key].test(error[key]) : isDeeplySame(error[key], wanted[key]);
      });
    };
  }

  // node's module, which is also the global `assert`

  function nodeModule(equal, deepEqual) {
    var module = ofOneValue("assert", isTruthy);
    var comparisons = { equal: equal, strictEqual: isSame, deepEqual: deepEqual, deepStrictEqual: isDeeplySame };
    keysOf(comparisons).forEach(function (key) {
      var opposite = "not" + key.charAt(0).toUpperCase() + key.slice(1);
      module[key] = actualFirst(key, comparisons[key]);
      module[opposite] = actualFirst(opposite, not(comparisons[key]));
    });
    module.ok = ofOneValue("ok", isTruthy);
    module.ifError = ofOneValue("ifError", function (value) { return value === undefined || value === null; });
    module.match = actualFirst("match", function (text, pattern) { return pattern.test(text); });
    module.doesNotMatch = actualFirst("doesNotMatch", function (text, pattern) { return !pattern.test(text); });
    module.fail = function (message) { check("fail", false, message); };
    module["throws"] = function (code, wanted, message) { checkThrows("throws", code, fitsForNode(wanted), message); };
    module.doesNotThrow = function (code, message) { checkRuns("doesNotThrow", code, message); };
    module.rejects = function (promise, wanted, message) { return checkRejects("rejects", promise, fitsForNode(wanted), message); };
    return module;
  }
  function requireFor(real) {
    var loose = real || nodeModule(isLooselySame, isDeeplyLoose);
    if (!real) { loose.strict = nodeModule(isSame, isDeeplySame); loose.strict.strict = loose.strict; }
    return function (name) {
      if (name === "assert" || name === "node:assert") return loose;
      if (name === "assert/strict" || name === "node:assert/strict") return loose.strict;
      host.isInexact("loading a module");
      throw new HostError("this host cannot load " + name);
    };
  }

  var assert = nodeModule(isLooselySame, isDeeplyLoose), throwsForNode = assert["throws"];
  function isMadeBy(type) { return function (error) { return isObject(error) && error.constructor === type; }; }
  assert.sameValue = actualFirst("sameValue", isSame);
  assert.notSameValue = actualFirst("notSameValue", not(isSame));
  assert.compareArray = actualFirst("compareArray", isSameList);
  assert._isSameValue = isSame;
  assert._toString = assert._formatIdentityFreeValue = function (value) { return Object(value) === value ? undefined : String(value); };
  // test262 gives the type first, and node the code.
  assert["throws"] = function (first, second, message) {
    var isTypeFirst = host.isTest262 || typeof second === "function" && (isErrorType(first) || first.name.slice(-5) === "Error");
    if (isTypeFirst) checkThrows("throws", second, isMadeBy(first), message);
    else throwsForNode(first, second, message);
  };
  function compareArray(a, b) { return hasSameItems(a, b, isSame); }
  compareArray.format = function (list) { return "[" + Array.prototype.map.call(list, String).join(", ") + "]"; };

  function realmOf(realmGlobal, evalScript) {
    return { global: realmGlobal, evalScript: evalScript, gc: host.collect, createRealm: function () {
      var other = host.newRealm();
      return other.$262 = realmOf(other, function (text) { return other["eval"](text); });
    } };
  }

  var helpers = {
    assert: assert,
    // test262
    Test262Error: Test262Error,
    compareArray: compareArray,
    $DONOTEVALUATE: function () { check("$DONOTEVALUATE", false); },
    $DONE: function (error) { tell("$DONE", !error, undefined, [error]); },
    $262: host.evalScript && realmOf(global, host.evalScript),
    // SpiderMonkey. The wording of an error is each engine's own, so it is not compared.
    assertEq: actualFirst("assertEq", isSame),
    assertDeepEq: actualFirst("assertDeepEq", hasSameContent),
    assertEqArray: actualFirst("assertEqArray", isSameList),
    reportCompare: expectedFirst("reportCompare", function (a, b) { return a === b || isSame(a, b); }),
    assertThrowsInstanceOf: function (code, type, message) { checkThrows("assertThrowsInstanceOf", code, isInstanceOf(type), message); },
    assertThrowsInstanceOfWithMessage: function (code, type) { checkThrows("assertThrowsInstanceOfWithMessage", code, isInstanceOf(type)); },
    assertErrorMessage: function (code, type) { checkThrows("assertErrorMessage", code, isInstanceOf(type)); },
    assertTypeErrorMessage: function (code) { checkThrows("assertTypeErrorMessage", code, isInstanceOf(TypeError)); },
    assertThrowsValue: function (code, value, message) { checkThrows("assertThrowsValue", code, function (error) { return isSame(error, value); }, message); },
    // V8
    assertEquals: expectedFirst("assertEquals", hasSameContent),
    assertNotEquals: expectedFirst("assertNotEquals", not(hasSameContent)),
    assertSame: expectedFirst("assertSame", isSame),
    assertNotSame: expectedFirst("assertNotSame", not(isSame)),
    assertArrayEquals: expectedFirst("assertArrayEquals", function (a, b) { return hasSameItems(a, b, hasSameContent); }),
    assertInstanceof: actualFirst("assertInstanceof", function (value, type) { return value instanceof type; }),
    assertTrue: ofOneValue("assertTrue", function (value) { return value === true; }),
    assertFalse: ofOneValue("assertFalse", function (value) { return value === false; }),
    assertNull: ofOneValue("assertNull", function (value) { return value === null; }),
    assertUndefined: ofOneValue("assertUndefined", function (value) { return value === undefined; }),
    assertNotNull: ofOneValue("assertNotNull", function (value) { return value !== null; }),
    assertUnreachable: function (message) { quiet = 0; check("assertUnreachable", false, message); },
    assertThrows: function (code, type) { checkThrows("assertThrows", code, isInstanceOf(type)); },
    assertThrowsEquals: function (code, value) { checkThrows("assertThrowsEquals", code, function (error) { return isSame(error, value); }); },
    assertThrowsAsync: function (promise, type) { return checkRejects("assertThrowsAsync", promise, isInstanceOf(type)); },
    assertDoesNotThrow: function (code, message) { return checkRuns("assertDoesNotThrow", code, message); },
    assertPromiseResult: function (promise, fulfilled, rejected) {
      return promise.then(fulfilled, rejected).then(
        function () { tell("assertPromiseResult", true); },
        function (error) { tell("assertPromiseResult", false, undefined, [error]); });
    }
  };
  function consoleAssert(value, message) { tell("console.assert", !!value, message, [value]); }

  return { helpers: helpers, consoleAssert: consoleAssert, Test262Error: Test262Error, tell: tell, quietly: quietly, requireFor: requireFor };
})
