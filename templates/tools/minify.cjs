// terser and uglify-js, which have the same `minify`. Older releases return the error that newer ones throw.
module.exports = async tool => {
  const { minify } = await tool.load();
  return async ({ source, options }) => {
    let result = await minify(source, { ...options });
    // Releases from before that option refuse it, even when it is switched off.
    if (result.error && options.module === false && /^`module` is not a supported/.test(result.error.message)) {
      delete options.module;
      result = await minify(source, options);
    }
    if (result.error) throw result.error;
    return result.code;
  };
};
