// Runs the output of `qjsc -b` in the qjs of the same quickjs-ng build.
(function (path) {
  const bytes = std.loadFile(path, { binary: true });
  const code = bjson.read(bytes.buffer, 0, bytes.length, bjson.READ_OBJ_BYTECODE);
  return std.evalScript(code, path.endsWith(".mjs") ? { eval_module: true } : { eval_function: true });
})(scriptArgs[1]);
