// How the script ends.
function uncaught(error) {
  if (hasThrown) return;
  hasThrown = true;
  // An embedded engine's binding, and a host like node for a rejection, may only tell of the value in words.
  var isHearsay = isObject(error) && (error === hook.hearsay || inherited(error, "code") === "ERR_UNHANDLED_REJECTION");
  var value = isHearsay ? UNKNOWN : snapshot(error, 1);
  send("thrown", { actual: hook.thrown(error, "evaluate"), value: value, isAssertion: isAssertionError(error) });
}
function returned() { sendLoadedFiles(); send("returned"); }
if (process && process.on) process.on("uncaughtExceptionMonitor", function (error) {
  if (!process.listenerCount("uncaughtException")) uncaught(error);
});

hook.show = function (value) { show(value); };
hook.threw = uncaught;
hook.completed = function (value) {
  if (isFunction(value)) show(value);
  else if (settings.asksForCompletion && !isObject(value) && value !== undefined) printing(null, [value]);
};
hook.awaitModule = function (loading) { then(loading, function (namespace) { show(namespace["default"]); }, uncaught); };

// Called after the script's top level or, where the shell itself starts the script, just before it.
hook.finish = function () {
  if (process && hasThrown && process.exit) process.exit(0);  // as node does, before any timer runs
  if (process) return void optional(function () { send("runsJobs"); hostTimeout(returned, 0); });
  returned();
  whenIdle = function () {
    send("runsJobs");
    if (global.document) hostTimeout(hook.end, 100);  // a page never exits
  };
  pumpTimers();
  if (isPumping) return;
  while (runTimer());
  if (!settled) whenIdle();
};
