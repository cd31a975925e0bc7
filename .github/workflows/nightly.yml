# Valid against the workflow schema, but it has not run on GitHub. See docs/nightly.md.
name: Nightly

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read
  actions: read

jobs:
  run:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        engine: [node, d8, spidermonkey, quickjs, chromium, firefox]
    env:
      ENGINE: ${{ matrix.engine }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          # On Node 24.16 and later jsvu installs truncated binaries, and still exits 0.
          node-version: ${{ matrix.engine == 'node' && 'latest' || '20' }}
      - name: Install the engine
        # The runner's image has both browsers.
        if: contains(fromJSON('["d8", "spidermonkey", "quickjs"]'), matrix.engine)
        run: npx --yes jsvu --os=linux64 --engines="${ENGINE/d8/v8}"
      - uses: ./
        with:
          engine: ${{ matrix.engine }}
          options: --full
          label: "" # the commit is fndiff's, and says nothing about these builds

  publish:
    needs: run
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      - run: pip install .
      - uses: actions/download-artifact@v8
        continue-on-error: true # `publish` names the engines that are missing
        with:
          pattern: fndiff-*
          merge-multiple: true
          path: nightly
      - name: Fetch the previous night
        env:
          GH_TOKEN: ${{ github.token }}
        # The newest of the workflow runs before this one, so that a re-run does not find itself.
        run: |
          previous=$(gh api "repos/$GITHUB_REPOSITORY/actions/artifacts?name=night&per_page=100" \
            --jq '[.artifacts[] | select(.expired | not) | select(.workflow_run.head_branch == env.GITHUB_REF_NAME)
                   | select(.workflow_run.head_repository_id == .workflow_run.repository_id)
                   | .workflow_run.id | select(. < (env.GITHUB_RUN_ID | tonumber))] | max // empty')
          [ -z "$previous" ] || gh run download "$previous" --name night --dir previous
      - run: >-
          fndiff nightly publish previous
          --expect node --expect d8 --expect spidermonkey --expect quickjs --expect chromium --expect firefox
      - uses: actions/upload-artifact@v7
        # Only once the history has been taken over, since the next night starts from this artifact.
        if: ${{ !cancelled() && hashFiles('nightly/merged/night.json') != '' }}
        with:
          name: night
          overwrite: true
          path: |
            nightly/merged
            nightly/baselines
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: report
          overwrite: true
          path: nightly/site
