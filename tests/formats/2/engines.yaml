version: 1
engines:
  sample:
    extends: node
    flags: [--require, "{here}/faults.cjs"]
