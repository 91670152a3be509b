# The scripts of .ci/run, side by side.
name: CI

on:
  pull_request:
  # The release workflow runs this one for each push to main.
  workflow_call:

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  check:
    name: ${{ matrix.script }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        script:
          - test
          - test:node22
          - test:node24
          - lint
          - typecheck
          - faults table
          - interop
          - check:api
          - check:docs
          - check:installs
          - check:release
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: pnpm
      - if: matrix.script == 'interop'
        run: bash .ci/install-interop-programs
      - run: pnpm install --frozen-lockfile
      - run: pnpm run build
      - run: pnpm run ${{ matrix.script }}

  # The cases are other people's work, and live in a repository of their own.
  conformance:
    if: vars.CONFORMANCE_REPOSITORY != ''
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.CONFORMANCE_REPOSITORY }}
          path: conformance-data
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: pnpm
      - run: pnpm install --frozen-lockfile
      - run: pnpm run conformance
        env:
          CONFORMANCE_DATA: ${{ github.workspace }}/conformance-data
