// `transpileModule`, which checks no types. From release 7 on it is a call into the native compiler.
module.exports = async tool => {
  let compiler = await tool.load(), read = options => options;
  if (!compiler.transpileModule) {
    compiler = new (await tool.load("typescript/sync")).API({ cwd: process.cwd() });
    read = options => {
      const parsed = compiler.parseCommandLine(Object.entries(options).flatMap(([key, value]) => [`--${key}`, String(value)]));
      if (parsed.errors && parsed.errors.length) throw new Error(parsed.errors[0].text);
      return parsed.options;
    };
  }
  const settings = new Map();
  return ({ source, isModule, options }) => {
    if (!settings.has(isModule)) settings.set(isModule, read({ allowJs: true, ...options }));
    if (isModule) source += "\n;export {};";  // or a file without imports and exports is taken for a script
    return compiler.transpileModule(source, { fileName: "input.js", compilerOptions: settings.get(isModule) }).outputText;
  };
};
