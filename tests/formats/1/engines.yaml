version: 1
engines:
  sample:
    extends: quickjs-embedded
    env: {SAMPLE: "1"}
    hides_source: false
