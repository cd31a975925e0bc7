// Through its API where that starts, and else through its program, to which the options are given as flags.
const { spawnSync } = require("child_process");
const { existsSync, readFileSync, statSync } = require("fs");
const { dirname } = require("path");

function isOnDisk(path, source) {
  const hasEnding = /\.[cm]?js$/.test(path);  // by which esbuild chooses its loader
  return hasEnding && existsSync(path) && statSync(path).isFile() && readFileSync(path, "utf8").replace(/^\ufeff/, "") === source;
}

function flagsOf(options) {
  return Object.entries(options).flatMap(([key, value]) => {
    const flag = "--" + key.replace(/[A-Z]/g, letter => "-" + letter.toLowerCase());
    if (value === true && key !== "treeShaking") return [flag];
    if (value === false && key !== "treeShaking") return [];
    if (Array.isArray(value) && key !== "target") return value.map(item => `${flag}:${item}`);
    if (typeof value === "object" && key !== "target") return Object.entries(value).map(([name, item]) => `${flag}:${name}=${item}`);
    return [`${flag}=${value}`];
  });
}

function throughProgram(program) {
  const knowsKeepNames = spawnSync(program, ["--keep-names"], { input: "" }).status === 0;
  return ({ source, path, options }) => {
    if (!knowsKeepNames) delete options.keepNames;
    const settings = { input: source, encoding: "utf8", cwd: dirname(path), maxBuffer: Infinity };
    const done = spawnSync(program, [...flagsOf(options), "--log-level=error"], settings);
    if (done.error) throw done.error;
    if (done.status === 0) return done.stdout;
    if (done.status !== 1) throw new Error(`panic: ${done.signal || done.stderr}`);
    throw new SyntaxError((/error\]?:? (.*)/i.exec(done.stderr) || [done.stderr]).pop());
  };
}

module.exports = async tool => {
  if (tool.program) return throughProgram(tool.program);
  const esbuild = await tool.load();
  return async ({ source, path, isModule, options }) => {
    // A .js file may be a module to esbuild, and a .cjs file is wrapped if another format is asked for.
    const sourcefile = isModule ? "input.mjs" : options.format || options.bundle ? "input.js" : "input.cjs";
    const settings = { logLevel: "silent", ...options };
    try {
      if (!("bundle" in options)) return (await esbuild.transform(source, { sourcefile, ...settings })).code;
      // A file goes under its own name, since one that it imports may import it in turn.
      const stdin = { contents: source, sourcefile, resolveDir: dirname(path) };
      const input = isOnDisk(path, source) ? { entryPoints: [path] } : { stdin };
      return (await esbuild.build({ ...input, ...settings, write: false })).outputFiles[0].text;
    } catch (error) {
      throw error.errors && error.errors.length ? new SyntaxError(error.errors[0].text) : error;
    }
  };
};
