"""A build tool whose faults a test chooses."""

from pathlib import Path

from conftest import need, write_engines

ADAPTER = """
const fs = require("fs");
module.exports = async tool => {
  fs.appendFileSync(tool.folder + "/starts", "x");
  let options;  // an adapter may keep its first
  return ({ source, warn, ...file }) => {
    options ??= file.options;
    if (source.includes("REFUSE")) throw new SyntaxError("no REFUSE here");
    if (source.includes("SLIP")) null.a;
    if (source.includes("EXIT")) process.exit(3);
    if (source.includes("HANG")) { console.error("still thinking"); for (;;); }
    if (source.includes("EMPTY")) return warn("nothing was left");
    for (const [from, to] of Object.entries(options.replace || {})) source = source.split(from).join(to);
    return source;
  };
};
"""


def own_tool(**keys):
    """An engine `own`, whose tool replaces the texts that its options name."""
    need("node")
    Path("node_modules/own").mkdir(parents=True, exist_ok=True)
    Path("node_modules/own/package.json").write_text('{"name": "own", "version": "1.2.3"}')
    Path("adapter.cjs").write_text(ADAPTER)
    entry = {"extends": "node", "package": "own", "adapter": "adapter.cjs", "reprints": True} | keys
    return [*write_engines({"own": entry}), "-e", "own"]
