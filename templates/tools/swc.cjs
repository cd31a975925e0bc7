module.exports = async tool => {
  const swc = await tool.load();
  return ({ source, isModule, options }) => {
    try {
      return swc.transformSync(source, { swcrc: false, isModule, ...options }).code;
    } catch (error) {
      // Its report draws the input around the message.
      const message = /^\s*[x\u00d7] (.*)/m.exec(String(error.message).replace(/\x1b\[[\d;]*m/g, ""));
      throw message ? new SyntaxError(message[1]) : error;
    }
  };
};
