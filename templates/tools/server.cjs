// Keeps a build tool loaded, and puts many files through it: `server.cjs ADAPTER TOOL`.
// TOOL is the folder of its npm package, or else its program. Each line of standard input names a job's file;
// see harness/runner/tool_server.py.
"use strict";
const fs = require("fs"), path = require("path"), readline = require("readline");
const { createRequire } = require("module");
const { pathToFileURL } = require("url");
const [adapterPath, place] = process.argv.slice(2);

function describeTool() {
  if (!fs.statSync(place).isDirectory()) return { program: place, load: () => { throw new Error(`${place} is in no npm package`); } };
  const manifest = path.join(place, "package.json"), { name, version } = JSON.parse(fs.readFileSync(manifest, "utf8"));
  const theirRequire = createRequire(manifest);
  function resolve(wanted) {
    try {
      return theirRequire.resolve(wanted);
    } catch (error) {  // a checkout without `exports` cannot find itself by name
      if (wanted !== name) throw error;
      return theirRequire.resolve(place);
    }
  }
  async function load(wanted = name) {
    try {
      return theirRequire(resolve(wanted));
    } catch (error) {
      if (!/^ERR_REQUIRE_/.test(error.code)) throw error;
      return import(pathToFileURL(resolve(wanted)).href);
    }
  }
  return { folder: place, version, load, resolve };
}

// The errors that JavaScript and Rust raise for a slip in the tool's own code. Any other refuses the input.
function isBreakdown(error) {
  return /^(Type|Reference|Range|Internal|Assertion)Error$/.test(error.name) || /^(failed to handle|panic)|\bpanicked\b/.test(error.message);
}

async function answer(transform, file, options) {
  const warnings = [];
  try {
    const code = await transform({ ...file, options: JSON.parse(JSON.stringify(options)), warn: text => void warnings.push(text) });
    return { code: typeof code === "string" ? code : "", words: warnings.join("\n") };
  } catch (thrown) {
    const error = Object(thrown), words = String(error.message || thrown).trim();
    return isBreakdown(error) ? { breakdown: true, words: `${error.name}: ${words}` } : { refusal: true, words };
  }
}

// At once, so that a file on which the tool hangs or dies is the first one without an answer.
function print(text) {
  for (let bytes = Buffer.from(text), sent = 0; sent < bytes.length;) {
    try { sent += fs.writeSync(1, bytes, sent); } catch (error) { if (error.code !== "EAGAIN") throw error; }
  }
}

async function serve() {
  const transform = await require(adapterPath)(describeTool());
  print("the tool is loaded\n");
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const job = JSON.parse(fs.readFileSync(JSON.parse(line), "utf8"));
    for (const file of job.files) {
      const result = await answer(transform, file, file.isModule ? job.moduleOptions : job.options);
      print(`${job.mark}<${JSON.stringify(result)}>${job.mark}\n`);
    }
  }
  process.exit(0);
}

serve().catch(error => {
  console.error(String(error.message).split("\n")[0]);
  process.exit(1);
});
