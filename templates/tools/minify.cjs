// terser and uglify-js, which have the same `minify`. Older releases return the error that newer ones throw.
module.exports = async tool => {
  const { minify } = await tool.load();
  async function run(source, options) {
    const result = await minify(source, { ...options });
    if (result.error) throw result.error;
    return result.code;
  }
  return ({ source, options }) => run(source, options).catch(error => {
    // Releases from before that option refuse it, even when it is switched off.
    if (options.module !== false || !/^`module` is not a supported/.test(error.message)) throw error;
    delete options.module;
    return run(source, options);
  });
};
