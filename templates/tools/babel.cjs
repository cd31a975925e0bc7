// Presets and plugins are named as in a configuration file, and found from Babel's own folder.
module.exports = async tool => {
  const babel = await tool.load();
  const settings = new Map();
  return ({ source, isModule, options }) => {
    if (!settings.has(isModule)) {
      const sourceType = isModule ? "module" : "script";
      const own = { sourceType, cwd: tool.folder, configFile: false, babelrc: false, highlightCode: false, ...options };
      settings.set(isModule, (babel.loadOptionsSync || babel.loadOptions)(own));  // which is most of the work
    }
    try {
      return babel.transformSync(source, settings.get(isModule)).code;
    } catch (error) {
      if (typeof error.message === "string") error.message = error.message.replace(/^unknown(?: file)?: /, "");
      throw error;
    }
  };
};
