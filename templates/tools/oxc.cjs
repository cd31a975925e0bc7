// oxc-transform and oxc-minify. The transformer's helpers are put in the place of their imports, as a bundler would.
const fs = require("fs"), { basename, dirname, join } = require("path");

const HELPER = /(?:var|const) (\S+) = require\("(@oxc-project\/runtime\/[^"]+)"\);|import (\S+) from "(@oxc-project\/runtime\/[^"]+)";/g;

// Each file is evaluated once, since helpers know each other's objects by `instanceof`.
function inlined(file) {
  const text = fs.readFileSync(file, "utf8").replace(/require\("(\.[^"]+)"\)/g, (_, name) => inlined(join(dirname(file), name)));
  const slot = `$helpers[${JSON.stringify(basename(file))}]`;
  return `(${slot} || (${slot} = (function (module) {\n${text}\nreturn module.exports; })({ exports: {} })))`;
}

module.exports = async tool => {
  const oxc = await tool.load(), helpers = new Map();
  const minify = oxc.minifySync || oxc.minify, transform = oxc.transformSync || oxc.transform;
  function helper(name) {
    if (!helpers.has(name)) helpers.set(name, inlined(tool.resolve(name)));
    return helpers.get(name);
  }
  return ({ source, isModule, options }) => {
    const result = minify
      ? minify(isModule ? "input.mjs" : "input.js", source, { module: isModule, ...options })
      : transform("input.js", source, { sourceType: isModule ? "module" : "script", ...options });
    const error = (result.errors || []).find(item => item.severity === "Error");
    if (error) throw new SyntaxError(error.message);
    return result.code.replace(HELPER, (_, a, b, c, d) => `var $helpers = $helpers || {}, ${a || c} = ${helper(b || d)};`);
  };
};
