# Valid against the schema, and its steps are run by tests/test_action.py, but it has not run on GitHub.
# No script below holds an expression: inputs reach it through `env`, and so stay text.
name: fndiff
description: Test Function.prototype.toString and the rest of functions on your JavaScript engine, against a baseline.

inputs:
  engine:
    description: The engine's name and the path of your build, as in quickjs=build/qjs.
    required: true
  baseline:
    description: The file of known failures. The default is baselines/NAME.yaml. Until it exists, no failure counts.
    default: ""
  engines-file:
    description: A file that describes your engine, if fndiff does not know it.
    default: ""
  options:
    description: More options of `fndiff run`, such as --full. Quotes group words, and nothing is expanded.
    default: ""
  label:
    description: The name of this build in reports.
    default: ${{ github.sha }}
  name:
    description: A word to add to the artifact's name.
    default: ""

outputs:
  verdict:
    description: One of green, red, no-baseline and broken.
    value: ${{ steps.run.outputs.verdict || 'broken' }}
  report:
    description: The path of the HTML report.
    value: ${{ steps.run.outputs.report }}
  proposed-baseline:
    description: The path of the baseline that would accept these results.
    value: ${{ steps.run.outputs.proposed-baseline }}
  artifact:
    description: The name of the artifact that holds both.
    value: ${{ steps.prepare.outputs.artifact }}

runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v7
      with:
        python-version: "3.12"
        update-environment: false # the job's later steps keep their own Python

    - id: install
      name: Install fndiff
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        if [ "$RUNNER_OS" = Windows ]; then
          echo "::error::fndiff does not run on Windows."
          exit 2
        fi
        home=$(mktemp -d "$RUNNER_TEMP/fndiff.XXXXXX")
        "$PYTHON" -I -m venv "$home/venv"
        "$home/venv/bin/python" -I -m pip install --quiet --disable-pip-version-check "$GITHUB_ACTION_PATH"
        echo "home=$home" >>"$GITHUB_OUTPUT"

    - id: prepare
      name: Name the cache and the artifact
      shell: bash
      env:
        FNDIFF_HOME: ${{ steps.install.outputs.home }}
        FNDIFF_ACTION_ENGINE: ${{ inputs.engine }}
        FNDIFF_ACTION_BASELINE: ${{ inputs.baseline }}
        FNDIFF_ACTION_ENGINES_FILE: ${{ inputs.engines-file }}
        FNDIFF_ACTION_OPTIONS: ${{ inputs.options }}
        FNDIFF_ACTION_LABEL: ${{ inputs.label }}
        FNDIFF_ACTION_NAME: ${{ inputs.name }}
        FNDIFF_ACTION_MATRIX: ${{ toJSON(matrix) }}
      run: |
        "$FNDIFF_HOME/venv/bin/fndiff" nightly prepare-action

    - id: restore
      uses: actions/cache/restore@v5
      continue-on-error: true # without the cache a run is only slower
      with:
        path: ${{ runner.temp }}/fndiff-cache/fndiff/oracle
        key: ${{ steps.prepare.outputs.cache-key }}

    - id: run
      name: Run fndiff
      shell: bash
      env:
        FNDIFF_HOME: ${{ steps.install.outputs.home }}
        XDG_CACHE_HOME: ${{ runner.temp }}/fndiff-cache
        FNDIFF_ACTION_ENGINE: ${{ inputs.engine }}
        FNDIFF_ACTION_BASELINE: ${{ inputs.baseline }}
        FNDIFF_ACTION_ENGINES_FILE: ${{ inputs.engines-file }}
        FNDIFF_ACTION_OPTIONS: ${{ inputs.options }}
        FNDIFF_ACTION_LABEL: ${{ inputs.label }}
        ARTIFACT: ${{ steps.prepare.outputs.artifact }}
      run: |
        "$FNDIFF_HOME/venv/bin/fndiff" nightly run-action "$FNDIFF_HOME/nightly" "$ARTIFACT"

    - uses: actions/upload-artifact@v7
      if: ${{ !cancelled() && steps.prepare.outcome == 'success' }}
      with:
        name: ${{ steps.prepare.outputs.artifact }}
        path: ${{ steps.install.outputs.home }}/nightly
        overwrite: true
        if-no-files-found: ignore

    - uses: actions/cache/save@v5
      # Only a run that has a report came to its end, and has filled the cache.
      if: ${{ !cancelled() && steps.run.outputs.report != '' && steps.restore.outputs.cache-hit != 'true' }}
      continue-on-error: true
      with:
        path: ${{ runner.temp }}/fndiff-cache/fndiff/oracle
        key: ${{ steps.prepare.outputs.cache-key }}
