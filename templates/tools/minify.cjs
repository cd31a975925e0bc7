// terser and uglify-js, which have the same `minify`. Older releases return the error that newer ones throw.
module.exports = async tool => {
  const { minify } = await tool.load();
  return async ({ source, options }) => {
    // Releases from before an option was added refuse it, even when it is switched off.
    let result = await minify(source, { ...options });
    if (result.error && result.error.name === "DefaultsError" && options.module === false) {
      delete options.module;
      result = await minify(source, options);
    }
    if (result.error) throw result.error;
    return result.code;
  };
};
