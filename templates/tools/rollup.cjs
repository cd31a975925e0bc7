// The options are rollup's input options, with its output options under `output`.
module.exports = async tool => {
  const { rollup } = await tool.load();
  return async ({ source, path, options: { output, ...input }, warn }) => {
    const entry = {
      name: "entry",
      resolveId: id => (id === path ? id : null),
      load: id => (id === path ? { code: source } : null),
    };
    const onwarn = warning => warn(warning.message);
    const bundle = await rollup({ ...input, input: path, plugins: [entry], onwarn }).catch(error => {
      error.message = error.message.replace(/^\S+ \(\d+:\d+\): /, "");  // the place differs from case to case
      throw error;
    });
    const result = await bundle.generate({ inlineDynamicImports: true, ...output });
    return result.output[0].code;
  };
};
